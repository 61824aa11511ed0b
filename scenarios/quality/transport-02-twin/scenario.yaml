# Written by: baton generate transport --agents 2 --cities 4 --trucks 2 --packages 3 --seed 1 --twin
version: 1
description: One company plans for all the trucks and the warehouse.
agents:
  - {name: company, domain: company.pddl, problem: problem-company.pddl}
