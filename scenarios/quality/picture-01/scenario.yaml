# Written by: baton generate picture --agents 2 --rooms 8 --tools 2 --pictures 2 --seed 2
version: 1
description: Workers fetch tools and hang pictures.
agents:
  - {name: worker1, domain: worker.pddl, problem: problem-worker1.pddl}
  - {name: worker2, domain: worker.pddl, problem: problem-worker2.pddl}
