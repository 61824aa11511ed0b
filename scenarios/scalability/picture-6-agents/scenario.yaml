# Written by: baton generate picture --agents 6 --rooms 12 --tools 2 --pictures 2 --together --seed 62
version: 1
description: Workers fetch tools and hang pictures.
agents:
  - {name: worker1, domain: worker.pddl, problem: problem-worker1.pddl}
  - {name: worker2, domain: worker.pddl, problem: problem-worker2.pddl}
  - {name: worker3, domain: worker.pddl, problem: problem-worker3.pddl}
  - {name: worker4, domain: worker.pddl, problem: problem-worker4.pddl}
  - {name: worker5, domain: worker.pddl, problem: problem-worker5.pddl}
  - {name: worker6, domain: worker.pddl, problem: problem-worker6.pddl}
