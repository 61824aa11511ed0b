(define (problem sweet) (:domain kitchen) (:init) (:goal (sweet)))
