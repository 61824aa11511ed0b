(define (problem haulier4)
  (:domain haulier)
  (:objects
    city1 city2 city3 city4 city5 city6 city7 - city
    package1 package2 - package
    truck1 truck2 truck3 - truck)
  (:shared-data
    ((pos ?p - package) - truck) ((at ?t - truck) - city)
    ((pos ?p - package) - city))
  (:init
    (= (area) {city5 city6})
    (= (roads truck1 city5) {city6})
    (= (roads truck1 city6) {city5})
    (= (roads truck2 city5) {city6})
    (= (roads truck2 city6) {city5})
    (= (roads truck3 city5) {city6})
    (= (roads truck3 city6) {city5}))
  (:global-goal (and
    (= (pos package2) city7))))
