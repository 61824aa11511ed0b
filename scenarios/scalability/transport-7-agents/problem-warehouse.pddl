(define (problem warehouse)
  (:domain warehouse)
  (:objects
    city1 city2 city3 city4 city5 city6 city7 city8 city9 city10 - city
    package1 - package
    truck1 - truck
    table1 - table)
  (:shared-data
    ((pos ?p - package) - truck) ((at ?t - truck) - city)
    ((pos ?p - package) - city))
  (:init
    (exchange city7)
    (clear table1))
  (:global-goal (and
    (= (pos package1) table1))))
