; Upland works between the market and the warehouse's gate. Its lorry, its roads and its quarry are secret.
(define (problem Upland)
  (:domain haulier)
  (:objects Coast Upland Store - agent
            salt cheese - crate
            harbour market gate - stop
            quarry - yard
            ram - lorry)
  (:shared-data ((whereabouts ?c - crate) - stop) - (either Coast Store))
  (:init (= (parked ram) gate) (unladen ram)
         (= (roads gate) {market quarry})
         (= (roads market) {gate})
         (= (roads quarry) {gate}))
  (:global-goal (= (whereabouts cheese) market)))
