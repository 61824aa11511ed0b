# Written by: baton generate transport --agents 2 --cities 4 --trucks 2 --packages 3 --seed 1
version: 1
description: Hauliers carry packages to and from a warehouse, each within its own area.
agents:
  - {name: haulier1, domain: haulier.pddl, problem: problem-haulier1.pddl}
  - {name: warehouse, domain: warehouse.pddl, problem: problem-warehouse.pddl}
