# Written by: baton generate picture --agents 2 --rooms 8 --tools 2 --pictures 2 --seed 2 --twin
version: 1
description: One worker hangs all the pictures.
agents:
  - {name: worker1, domain: worker.pddl, problem: problem-worker1.pddl}
