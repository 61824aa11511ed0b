(define (problem warehouse)
  (:domain warehouse)
  (:objects
    city1 city2 city3 city4 - city
    package1 package2 package3 - package
    table1 table2 - table)
  (:shared-data
    ((pos ?p - package) - city))
  (:init
    (exchange city3)
    (clear table1)
    (= (pos package2) table2)
    (clear package2))
  (:global-goal (and
    (= (pos package1) table1)
    (= (pos package2) city4)
    (= (pos package3) city2))))
