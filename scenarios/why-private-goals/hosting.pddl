(define (domain hosting)
  (:requirements :typing)
  (:types place)
  (:predicates (stage-up ?p - place) (party-held) (has-key ?p - place) (open ?p - place))

  (:action unlock
    :parameters (?p - place)
    :precondition (has-key ?p)
    :effect (open ?p))

  (:action build-stage
    :parameters (?p - place)
    :precondition (open ?p)
    :effect (stage-up ?p)))
