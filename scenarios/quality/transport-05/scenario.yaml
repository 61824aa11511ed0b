# Written by: baton generate transport --agents 4 --cities 5 --trucks 3 --packages 2 --seed 1
version: 1
description: Hauliers carry packages to and from a warehouse, each within its own area.
agents:
  - {name: haulier1, domain: haulier.pddl, problem: problem-haulier1.pddl}
  - {name: haulier2, domain: haulier.pddl, problem: problem-haulier2.pddl}
  - {name: haulier3, domain: haulier.pddl, problem: problem-haulier3.pddl}
  - {name: warehouse, domain: warehouse.pddl, problem: problem-warehouse.pddl}
