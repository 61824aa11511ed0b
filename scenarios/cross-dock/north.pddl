; North has a large truck in Hanover and a small one in Brunswick.
(define (problem North)
  (:domain haulier)
  (:objects beer flour glass paper steel tiles - order
            hanover brunswick goettingen - town
            (:private elk fox - truck))
  (:init (= (price-per-km) 1.40) (pump hanover) (pump brunswick)

         (parked elk hanover) (= (room elk) 18)
         (= (fuel elk) 150) (= (tank elk) 200) (= (litres-per-km elk) 0.3)

         (parked fox brunswick) (= (room fox) 8)
         (= (fuel fox) 70) (= (tank fox) 90) (= (litres-per-km fox) 0.2)

         (road hanover brunswick)    (= (km hanover brunswick) 65)     (= (minutes hanover brunswick) 55)
         (road brunswick hanover)    (= (km brunswick hanover) 65)     (= (minutes brunswick hanover) 55)
         (road hanover goettingen)   (= (km hanover goettingen) 120)   (= (minutes hanover goettingen) 95)
         (road goettingen hanover)   (= (km goettingen hanover) 120)   (= (minutes goettingen hanover) 95)
         (road brunswick goettingen) (= (km brunswick goettingen) 110) (= (minutes brunswick goettingen) 90)
         (road goettingen brunswick) (= (km goettingen brunswick) 110) (= (minutes goettingen brunswick) 90)
         (road goettingen dock)      (= (km goettingen dock) 50)       (= (minutes goettingen dock) 45)
         (road dock goettingen)      (= (km dock goettingen) 50)       (= (minutes dock goettingen) 45))
  (:goal (and (parked elk hanover) (parked fox brunswick)))  ; home for the night
  (:metric minimize (total-cost)))
