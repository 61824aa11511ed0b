# Written by: baton generate picture --agents 4 --rooms 10 --tools 3 --pictures 3 --seed 1
version: 1
description: Workers fetch tools and hang pictures.
agents:
  - {name: worker1, domain: worker.pddl, problem: problem-worker1.pddl}
  - {name: worker2, domain: worker.pddl, problem: problem-worker2.pddl}
  - {name: worker3, domain: worker.pddl, problem: problem-worker3.pddl}
  - {name: worker4, domain: worker.pddl, problem: problem-worker4.pddl}
