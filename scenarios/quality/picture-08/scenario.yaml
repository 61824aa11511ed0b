# Written by: baton generate picture --agents 5 --rooms 8 --tools 5 --pictures 5 --seed 1
version: 1
description: Workers fetch tools and hang pictures.
agents:
  - {name: worker1, domain: worker.pddl, problem: problem-worker1.pddl}
  - {name: worker2, domain: worker.pddl, problem: problem-worker2.pddl}
  - {name: worker3, domain: worker.pddl, problem: problem-worker3.pddl}
  - {name: worker4, domain: worker.pddl, problem: problem-worker4.pddl}
  - {name: worker5, domain: worker.pddl, problem: problem-worker5.pddl}
