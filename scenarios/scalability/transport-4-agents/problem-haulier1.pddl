(define (problem haulier1)
  (:domain haulier)
  (:objects
    city1 city2 city3 city4 city5 city6 city7 city8 city9 city10 - city
    package1 - package
    truck1 - truck)
  (:shared-data
    ((pos ?p - package) - truck) ((at ?t - truck) - city)
    ((pos ?p - package) - city))
  (:init
    (= (area) {city1 city2 city3 city4})
    (= (pos package1) city2)
    (= (roads truck1 city1) {city2 city3})
    (= (roads truck1 city2) {city1 city3})
    (= (roads truck1 city3) {city1 city2 city4})
    (= (roads truck1 city4) {city3}))
  (:global-goal (and)))
