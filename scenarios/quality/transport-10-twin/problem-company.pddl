(define (problem company)
  (:domain company)
  (:objects
    city1 city2 city3 city4 city5 city6 - city
    package1 package2 - package
    truck1 truck2 truck3 truck4 truck5 - truck
    table1 table2 - table)
  (:init
    (= (area) {city1 city2 city3 city4 city5 city6})
    (= (pos package1) city1)
    (= (at truck1) city1)
    (= (roads truck1 city1) {city2})
    (= (roads truck1 city2) {city1})
    (= (at truck2) city2)
    (= (roads truck2 city2) {city3})
    (= (roads truck2 city3) {city2})
    (= (at truck3) city3)
    (= (roads truck3 city3) {city4})
    (= (roads truck3 city4) {city3})
    (= (at truck4) city4)
    (= (roads truck4 city4) {city5})
    (= (roads truck4 city5) {city4})
    (= (at truck5) city6)
    (= (roads truck5 city5) {city6})
    (= (roads truck5 city6) {city5})
    (exchange city4)
    (clear table1)
    (= (pos package2) table2)
    (clear package2))
  (:global-goal (and
    (= (pos package1) table1)
    (= (pos package2) city5))))
