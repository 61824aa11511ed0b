(define (domain milling)
  (:requirements :typing)
  (:types mill)
  (:predicates (flour-delivered) (cake-ready) (own ?m - mill) (working ?m - mill) (may-use ?m - mill) (flour-ground))

  (:action rent
    :parameters (?m - mill)
    :precondition (not (own ?m))
    :effect (may-use ?m))

  (:action grind
    :parameters (?m - mill)
    :precondition (and (may-use ?m) (working ?m))
    :effect (flour-ground))

  (:action deliver
    :parameters ()
    :precondition (flour-ground)
    :effect (flour-delivered)))
