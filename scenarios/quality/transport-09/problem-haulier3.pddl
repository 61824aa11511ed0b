(define (problem haulier3)
  (:domain haulier)
  (:objects
    city1 city2 city3 city4 city5 city6 city7 - city
    package1 package2 - package
    truck1 truck2 truck3 - truck)
  (:shared-data
    ((pos ?p - package) - truck) ((at ?t - truck) - city)
    ((pos ?p - package) - city))
  (:init
    (= (area) {city4 city5})
    (= (at truck1) city4)
    (= (roads truck1 city4) {city5})
    (= (roads truck1 city5) {city4})
    (= (at truck2) city4)
    (= (roads truck2 city4) {city5})
    (= (roads truck2 city5) {city4})
    (= (roads truck3 city4) {city5})
    (= (roads truck3 city5) {city4}))
  (:global-goal (and
    (= (pos package2) city7))))
