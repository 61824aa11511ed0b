version: 1
domain: kitchen.pddl
problem: hot.pddl
