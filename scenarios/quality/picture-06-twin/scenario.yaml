# Written by: baton generate picture --agents 4 --rooms 10 --tools 3 --pictures 3 --seed 1 --twin
version: 1
description: One worker hangs all the pictures.
agents:
  - {name: worker1, domain: worker.pddl, problem: problem-worker1.pddl}
