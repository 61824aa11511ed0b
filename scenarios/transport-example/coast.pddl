; Coast works between the harbour and the market. Its rival learns nothing of its lorry, its roads or its boatyard:
; a crate on board is just "somewhere else".
(define (problem Coast)
  (:domain haulier)
  (:objects Coast Upland Store - agent
            salt cheese - crate
            harbour market gate - stop
            boatyard - yard
            gull - lorry)
  (:shared-data ((whereabouts ?c - crate) - stop) - (either Upland Store))
  (:init (= (whereabouts salt) harbour)
         (= (parked gull) harbour) (unladen gull)
         (= (roads harbour) {market boatyard})
         (= (roads market) {harbour})
         (= (roads boatyard) {harbour}))
  (:global-goal (= (whereabouts cheese) market)))
