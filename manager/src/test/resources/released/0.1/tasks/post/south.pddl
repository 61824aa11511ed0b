; The safe is hidden from the other courier.
(define (problem south)
  (:domain courier)
  (:objects ann bob - agent  box card - parcel  desk door - counter  safe - shelf)
  (:shared-data ((at ?p - parcel) - counter) - ann)
  (:init (= (at card) desk) (= (ways desk) {door safe}))
  (:global-goal (= (at box) door))
  (:private-goal (= (at card) safe)))
