version: 1
description: >
  A host and a band put on a party. The garden is quickest, but the band would rather stay dry and does not want to say so.
agents:
  - {name: Band, domain: playing.pddl, problem: band.pddl}
  - {name: Host, domain: hosting.pddl, problem: host.pddl}
