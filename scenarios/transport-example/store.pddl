; The hauliers see crates come and go at the gate, and nothing of the bays or the stock behind it.
; The salt has to be stocked. That Store would rather have it in the dry loft is a private goal.
(define (problem Store)
  (:domain warehouse)
  (:objects Coast Upland Store - agent
            salt cheese - crate
            harbour market gate - stop
            cellar loft - bay)
  (:shared-data ((whereabouts ?c - crate) - stop) - (either Coast Upland))
  (:init (dock gate)
         (= (whereabouts cheese) cellar) (stocked cheese) (not (stocked salt))
         (not (vacant cellar)) (vacant loft))
  (:global-goal (and (= (whereabouts cheese) market) (stocked salt)))
  (:private-goal (= (whereabouts salt) loft)))
