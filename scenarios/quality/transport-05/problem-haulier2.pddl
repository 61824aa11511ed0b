(define (problem haulier2)
  (:domain haulier)
  (:objects
    city1 city2 city3 city4 city5 - city
    package1 package2 - package
    truck2 - truck)
  (:shared-data
    ((pos ?p - package) - city))
  (:init
    (= (area) {city3 city4})
    (= (at truck2) city3)
    (= (roads truck2 city3) {city4})
    (= (roads truck2 city4) {city3}))
  (:global-goal (and
    (= (pos package2) city4))))
