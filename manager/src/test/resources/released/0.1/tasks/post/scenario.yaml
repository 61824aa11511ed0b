version: 1
description: Two couriers hand over a box and a card.
agents:
  - name: bob
    domain: courier.pddl
    problem: south.pddl
  - name: ann
    domain: courier.pddl
    problem: north.pddl
options:
  strategy: forward
  seed: 7
  timeout: 600
