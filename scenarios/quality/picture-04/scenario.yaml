# Written by: baton generate picture --agents 3 --rooms 10 --tools 2 --pictures 3 --seed 1
version: 1
description: Workers fetch tools and hang pictures.
agents:
  - {name: worker1, domain: worker.pddl, problem: problem-worker1.pddl}
  - {name: worker2, domain: worker.pddl, problem: problem-worker2.pddl}
  - {name: worker3, domain: worker.pddl, problem: problem-worker3.pddl}
