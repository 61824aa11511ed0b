; The attic is hidden from the other courier.
(define (problem north)
  (:domain courier)
  (:objects ann bob - agent  box card - parcel  desk door - counter  attic - shelf)
  (:shared-data ((at ?p - parcel) - counter) - bob)
  (:init (= (at box) attic) (= (ways attic) {desk}))
  (:global-goal (= (at box) door)))
