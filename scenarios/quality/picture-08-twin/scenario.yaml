# Written by: baton generate picture --agents 5 --rooms 8 --tools 5 --pictures 5 --seed 1 --twin
version: 1
description: One worker hangs all the pictures.
agents:
  - {name: worker1, domain: worker.pddl, problem: problem-worker1.pddl}
