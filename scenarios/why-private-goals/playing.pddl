(define (domain playing)
  (:requirements :typing)
  (:types place)
  (:predicates (stage-up ?p - place) (party-held) (roofed ?p - place) (drums-dry))

  (:action play-indoors
    :parameters (?p - place)
    :precondition (and (stage-up ?p) (roofed ?p))
    :effect (party-held))

  (:action play-outdoors
    :parameters (?p - place)
    :precondition (and (stage-up ?p) (not (roofed ?p)))
    :effect (and (party-held) (not (drums-dry)))))
