; West's direct road to the dock is the faster one, but the steel waits in Paderborn.
(define (problem West)
  (:domain haulier)
  (:objects beer flour glass paper steel tiles - order
            dortmund paderborn - town
            (:private boar - truck))
  (:init (= (price-per-km) 1.55) (pump dortmund)

         (parked boar dortmund) (= (room boar) 20)
         (= (fuel boar) 180) (= (tank boar) 240) (= (litres-per-km boar) 0.32)

         (road dortmund paderborn) (= (km dortmund paderborn) 100) (= (minutes dortmund paderborn) 80)
         (road paderborn dortmund) (= (km paderborn dortmund) 100) (= (minutes paderborn dortmund) 80)
         (road dortmund dock)      (= (km dortmund dock) 165)      (= (minutes dortmund dock) 125)
         (road dock dortmund)      (= (km dock dortmund) 165)      (= (minutes dock dortmund) 125)
         (road paderborn dock)     (= (km paderborn dock) 85)      (= (minutes paderborn dock) 70)
         (road dock paderborn)     (= (km dock paderborn) 85)      (= (minutes dock paderborn) 70))
  (:goal (parked boar dortmund))  ; home for the night
  (:metric minimize (total-cost)))
