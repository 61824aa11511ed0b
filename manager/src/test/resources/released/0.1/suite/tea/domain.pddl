(define (domain kitchen)
  (:predicates (hot) (sweet))
  (:action boil :effect (hot)))
