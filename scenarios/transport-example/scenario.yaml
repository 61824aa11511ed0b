version: 1
description: >
  Two rival hauliers and a warehouse bring salt in from the harbour and cheese out to the market.
agents:
  - {name: Coast, domain: haulier.pddl, problem: coast.pddl}
  - {name: Upland, domain: haulier.pddl, problem: upland.pddl}
  - {name: Store, domain: warehouse.pddl, problem: store.pddl}
options:
  timeout: 120
