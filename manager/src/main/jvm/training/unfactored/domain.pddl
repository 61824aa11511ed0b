(define (domain errands)
  (:requirements :typing :multi-agent :unfactored-privacy :action-costs)
  (:types courier parcel place)
  (:predicates
    (lies ?parcel - parcel ?place - place)
    (:private ?agent - courier
      (stands ?agent - courier ?place - place)
      (knows ?agent - courier ?place - place)
      (holds ?agent - courier ?parcel - parcel)))
  (:functions (total-cost) - number (toll ?place - place) - number)
  (:action walk
    :agent ?me - courier
    :parameters (?from ?to - place)
    :precondition (and (stands ?me ?from) (knows ?me ?to))
    :effect (and (not (stands ?me ?from)) (stands ?me ?to) (increase (total-cost) (toll ?to))))
  (:action take
    :agent ?me - courier
    :parameters (?parcel - parcel ?place - place)
    :precondition (and (stands ?me ?place) (lies ?parcel ?place))
    :effect (and (not (lies ?parcel ?place)) (holds ?me ?parcel) (increase (total-cost) 1)))
  (:action leave
    :agent ?me - courier
    :parameters (?parcel - parcel ?place - place)
    :precondition (and (stands ?me ?place) (holds ?me ?parcel))
    :effect (and (not (holds ?me ?parcel)) (lies ?parcel ?place) (increase (total-cost) 1))))
