(define (problem haulier4)
  (:domain haulier)
  (:objects
    city1 city2 city3 city4 city5 city6 city7 city8 city9 city10 - city
    package1 - package
    truck1 - truck)
  (:shared-data
    ((pos ?p - package) - truck) ((at ?t - truck) - city)
    ((pos ?p - package) - city))
  (:init
    (= (area) {city6 city7})
    (= (roads truck1 city6) {city7})
    (= (roads truck1 city7) {city6}))
  (:global-goal (and)))
