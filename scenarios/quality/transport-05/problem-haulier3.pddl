(define (problem haulier3)
  (:domain haulier)
  (:objects
    city1 city2 city3 city4 city5 - city
    package1 package2 - package
    truck3 - truck)
  (:shared-data
    ((pos ?p - package) - city))
  (:init
    (= (area) {city4 city5})
    (= (at truck3) city4)
    (= (roads truck3 city4) {city5})
    (= (roads truck3 city5) {city4}))
  (:global-goal (and
    (= (pos package2) city4))))
