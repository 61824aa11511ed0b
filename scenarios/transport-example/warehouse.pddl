; What a warehouse can do. A bay holds one crate.
(define (domain warehouse)
  (:requirements :typing :fluents)
  (:types agent crate stop bay)
  (:predicates (stocked ?c - crate) (vacant ?b - bay) (dock ?s - stop))
  (:functions (whereabouts ?c - crate) - (either stop bay))

  (:action bring-out
    :parameters (?c - crate ?b - bay ?s - stop)
    :precondition (and (= (whereabouts ?c) ?b) (dock ?s))
    :effect (and (assign (whereabouts ?c) ?s) (vacant ?b) (not (stocked ?c))))

  (:action put-away
    :parameters (?c - crate ?s - stop ?b - bay)
    :precondition (and (= (whereabouts ?c) ?s) (dock ?s) (vacant ?b))
    :effect (and (assign (whereabouts ?c) ?b) (not (vacant ?b)) (stocked ?c))))
