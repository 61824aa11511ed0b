(define (problem haulier1)
  (:domain haulier)
  (:objects
    city1 city2 city3 city4 city5 city6 city7 - city
    package1 package2 - package
    truck1 truck2 truck3 - truck)
  (:shared-data
    ((pos ?p - package) - truck) ((at ?t - truck) - city)
    ((pos ?p - package) - city))
  (:init
    (= (area) {city1 city2 city3})
    (= (pos package1) city2)
    (= (roads truck1 city1) {city2})
    (= (roads truck1 city2) {city1 city3})
    (= (roads truck1 city3) {city2})
    (= (roads truck2 city1) {city2})
    (= (roads truck2 city2) {city1 city3})
    (= (roads truck2 city3) {city2})
    (= (roads truck3 city1) {city2})
    (= (roads truck3 city2) {city1 city3})
    (= (roads truck3 city3) {city2}))
  (:global-goal (and
    (= (pos package2) city7))))
