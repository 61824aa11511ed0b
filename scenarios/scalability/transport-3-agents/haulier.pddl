(define (domain haulier)
  (:requirements :typing :equality :fluents)
  (:types agent city truck surface - object
          package table - surface)
  (:predicates (clear ?s - surface) (exchange ?c - city))
  (:functions (pos ?p - package) - (either city truck surface)
              (at ?t - truck) - city)
  (:multi-functions (area) - city
                    (roads ?t - truck ?from - city) - city)

  (:action load
    :parameters (?t - truck ?p - package ?c - city)
    :precondition (and (member (area) ?c) (= (at ?t) ?c) (= (pos ?p) ?c))
    :effect (assign (pos ?p) ?t))

  (:action drive
    :parameters (?t - truck ?from ?to - city)
    :precondition (and (member (roads ?t ?from) ?to) (= (at ?t) ?from))
    :effect (assign (at ?t) ?to))

  (:action unload
    :parameters (?t - truck ?p - package ?c - city)
    :precondition (and (member (area) ?c) (= (at ?t) ?c) (= (pos ?p) ?t))
    :effect (assign (pos ?p) ?c))
)
