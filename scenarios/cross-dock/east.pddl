; East is the cheapest, but its only truck starts with too little fuel for the day.
(define (problem East)
  (:domain haulier)
  (:objects beer flour glass paper steel tiles - order
            erfurt jena - town
            (:private lynx - truck))
  (:init (= (price-per-km) 1.20) (pump erfurt)

         (parked lynx jena) (= (room lynx) 18)
         (= (fuel lynx) 60) (= (tank lynx) 160) (= (litres-per-km lynx) 0.3)

         (road jena erfurt) (= (km jena erfurt) 45)  (= (minutes jena erfurt) 40)
         (road erfurt jena) (= (km erfurt jena) 45)  (= (minutes erfurt jena) 40)
         (road erfurt dock) (= (km erfurt dock) 140) (= (minutes erfurt dock) 110)
         (road dock erfurt) (= (km dock erfurt) 140) (= (minutes dock erfurt) 110))
  (:goal (parked lynx jena))  ; home for the night
  (:metric minimize (total-cost)))
