(define (domain courier)
  (:requirements :typing :fluents)
  (:types agent parcel place - object
          counter shelf - place)
  (:functions (at ?p - parcel) - place)
  (:multi-functions (ways ?from - place) - place)
  (:action carry
    :parameters (?p - parcel ?from ?to - place)
    :precondition (and (= (at ?p) ?from) (member (ways ?from) ?to))
    :effect (assign (at ?p) ?to)))
