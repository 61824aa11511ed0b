(define (problem haulier3)
  (:domain haulier)
  (:objects
    city1 city2 city3 city4 city5 city6 - city
    package1 package2 - package
    truck3 - truck)
  (:shared-data
    ((pos ?p - package) - city))
  (:init
    (= (area) {city3 city4})
    (= (at truck3) city3)
    (= (roads truck3 city3) {city4})
    (= (roads truck3 city4) {city3}))
  (:global-goal (and
    (= (pos package2) city5))))
