(define (problem haulier5)
  (:domain haulier)
  (:objects
    city1 city2 city3 city4 city5 city6 - city
    package1 package2 - package
    truck5 - truck)
  (:shared-data
    ((pos ?p - package) - city))
  (:init
    (= (area) {city5 city6})
    (= (at truck5) city6)
    (= (roads truck5 city5) {city6})
    (= (roads truck5 city6) {city5}))
  (:global-goal (and
    (= (pos package2) city5))))
