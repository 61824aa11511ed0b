(define (problem hand-over)
  (:domain errands)
  (:objects
    letter - parcel
    farm bridge town - place
    (:private ann ann - courier)
    (:private bob bob - courier))
  (:init
    (lies letter farm)
    (stands ann farm) (knows ann farm) (knows ann bridge)
    (stands bob town) (knows bob town) (knows bob bridge)
    (= (total-cost) 0) (= (toll farm) 1) (= (toll bridge) 3) (= (toll town) 2))
  (:goal (and (lies letter town)))
  (:metric minimize (total-cost)))
