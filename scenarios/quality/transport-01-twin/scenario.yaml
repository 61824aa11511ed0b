# Written by: baton generate transport --agents 2 --cities 6 --trucks 2 --packages 2 --seed 1 --twin
version: 1
description: One company plans for all the trucks and the warehouse.
agents:
  - {name: company, domain: company.pddl, problem: problem-company.pddl}
