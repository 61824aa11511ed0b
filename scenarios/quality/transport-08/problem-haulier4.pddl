(define (problem haulier4)
  (:domain haulier)
  (:objects
    city1 city2 city3 city4 city5 - city
    package1 package2 package3 - package
    truck4 - truck)
  (:shared-data
    ((pos ?p - package) - city))
  (:init
    (= (area) {city4 city5})
    (= (at truck4) city5)
    (= (roads truck4 city4) {city5})
    (= (roads truck4 city5) {city4}))
  (:global-goal (and
    (= (pos package2) city4)
    (= (pos package3) city4))))
