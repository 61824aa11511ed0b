(define (domain warehouse)
  (:requirements :typing :equality :fluents)
  (:types agent city truck surface - object
          package table - surface)
  (:predicates (clear ?s - surface) (exchange ?c - city))
  (:functions (pos ?p - package) - (either city truck surface)
              (at ?t - truck) - city)
  (:multi-functions (area) - city
                    (roads ?t - truck ?from - city) - city)

  (:action stack
    :parameters (?p - package ?c - city ?onto - surface)
    :precondition (and (exchange ?c) (= (pos ?p) ?c) (clear ?onto) (not (= ?p ?onto)))
    :effect (and (assign (pos ?p) ?onto) (clear ?p) (not (clear ?onto))))

  (:action unstack
    :parameters (?p - package ?from - surface ?c - city)
    :precondition (and (exchange ?c) (= (pos ?p) ?from) (clear ?p))
    :effect (and (assign (pos ?p) ?c) (clear ?from) (not (clear ?p))))
)
