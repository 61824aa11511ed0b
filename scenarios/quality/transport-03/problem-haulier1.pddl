(define (problem haulier1)
  (:domain haulier)
  (:objects
    city1 city2 city3 city4 city5 - city
    package1 package2 - package
    truck1 - truck)
  (:shared-data
    ((pos ?p - package) - city))
  (:init
    (= (area) {city1 city2 city3})
    (= (pos package1) city2)
    (= (at truck1) city1)
    (= (roads truck1 city1) {city2})
    (= (roads truck1 city2) {city1 city3})
    (= (roads truck1 city3) {city2}))
  (:global-goal (and
    (= (pos package2) city4))))
