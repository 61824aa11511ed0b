(define (problem haulier4)
  (:domain haulier)
  (:objects
    city1 city2 city3 city4 city5 city6 - city
    package1 package2 - package
    truck4 - truck)
  (:shared-data
    ((pos ?p - package) - city))
  (:init
    (= (area) {city5 city6})
    (= (at truck4) city5)
    (= (roads truck4 city5) {city6})
    (= (roads truck4 city6) {city5}))
  (:global-goal (and
    (= (pos package2) city5))))
