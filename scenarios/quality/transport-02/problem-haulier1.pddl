(define (problem haulier1)
  (:domain haulier)
  (:objects
    city1 city2 city3 city4 - city
    package1 package2 package3 - package
    truck1 truck2 - truck)
  (:shared-data
    ((pos ?p - package) - city))
  (:init
    (= (area) {city1 city2 city3 city4})
    (= (pos package1) city1)
    (= (pos package3) city1)
    (= (at truck1) city3)
    (= (roads truck1 city1) {city2})
    (= (roads truck1 city2) {city1 city3})
    (= (roads truck1 city3) {city2 city4})
    (= (roads truck1 city4) {city3})
    (= (at truck2) city3)
    (= (roads truck2 city1) {city2})
    (= (roads truck2 city2) {city1 city3})
    (= (roads truck2 city3) {city2 city4})
    (= (roads truck2 city4) {city3}))
  (:global-goal (and
    (= (pos package2) city4)
    (= (pos package3) city2))))
