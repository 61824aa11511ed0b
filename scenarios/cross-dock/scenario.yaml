version: 1
description: >
  Three hauliers and a cross-dock deliver six orders by their deadlines, with minutes, fuel, pallets and prices.
agents:
  - {name: Dock, domain: cross-dock.pddl, problem: dock.pddl}
  - {name: East, domain: haulier.pddl, problem: east.pddl}
  - {name: North, domain: haulier.pddl, problem: north.pddl}
  - {name: West, domain: haulier.pddl, problem: west.pddl}
options:
  timeout: 120
