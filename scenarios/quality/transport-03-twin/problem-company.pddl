(define (problem company)
  (:domain company)
  (:objects
    city1 city2 city3 city4 city5 - city
    package1 package2 - package
    truck1 truck2 - truck
    table1 table2 - table)
  (:init
    (= (area) {city1 city2 city3 city4 city5})
    (= (pos package1) city2)
    (= (at truck1) city1)
    (= (roads truck1 city1) {city2})
    (= (roads truck1 city2) {city1 city3})
    (= (roads truck1 city3) {city2})
    (= (at truck2) city5)
    (= (roads truck2 city3) {city4})
    (= (roads truck2 city4) {city3 city5})
    (= (roads truck2 city5) {city4})
    (exchange city3)
    (clear table1)
    (= (pos package2) table2)
    (clear package2))
  (:global-goal (and
    (= (pos package1) table1)
    (= (pos package2) city4))))
