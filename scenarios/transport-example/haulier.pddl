; What a haulier can do. A lorry carries one crate at a time, and only on its owner's roads.
(define (domain haulier)
  (:requirements :typing :fluents)
  (:types agent crate lorry place - object
          stop yard - place)
  (:predicates (unladen ?l - lorry))
  (:functions (whereabouts ?c - crate) - (either stop lorry)
              (parked ?l - lorry) - place)
  (:multi-functions (roads ?from - place) - place)

  (:action collect
    :parameters (?l - lorry ?c - crate ?s - stop)
    :precondition (and (= (parked ?l) ?s) (= (whereabouts ?c) ?s) (unladen ?l))
    :effect (and (assign (whereabouts ?c) ?l) (not (unladen ?l))))

  (:action haul
    :parameters (?l - lorry ?from ?to - place)
    :precondition (and (= (parked ?l) ?from) (member (roads ?from) ?to))
    :effect (assign (parked ?l) ?to))

  (:action set-down
    :parameters (?l - lorry ?c - crate ?s - stop)
    :precondition (and (= (parked ?l) ?s) (= (whereabouts ?c) ?l))
    :effect (and (assign (whereabouts ?c) ?s) (unladen ?l))))
