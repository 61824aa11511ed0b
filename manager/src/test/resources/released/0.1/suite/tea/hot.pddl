(define (problem hot) (:domain kitchen) (:init) (:goal (hot)))
