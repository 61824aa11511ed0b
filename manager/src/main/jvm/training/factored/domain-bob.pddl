(define (domain errands)
  (:requirements :typing :factored-privacy)
  (:types courier parcel place)
  (:constants farm bridge town - place)
  (:predicates (lies ?parcel - parcel ?place - place) (:private (rested ?me - courier)))
  (:action carry
    :parameters (?me - courier ?parcel - parcel)
    :precondition (and (rested ?me) (lies ?parcel bridge))
    :effect (and (not (rested ?me)) (not (lies ?parcel bridge)) (lies ?parcel town))))
