(define (problem warehouse)
  (:domain warehouse)
  (:objects
    city1 city2 city3 city4 city5 city6 - city
    package1 package2 - package
    table1 table2 - table)
  (:shared-data
    ((pos ?p - package) - city))
  (:init
    (exchange city4)
    (clear table1)
    (= (pos package2) table2)
    (clear package2))
  (:global-goal (and
    (= (pos package1) table1)
    (= (pos package2) city5))))
