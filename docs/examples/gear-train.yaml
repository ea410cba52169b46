# The power split of a hybrid car: a planetary set with two inputs.
kind: gear-train
members:
  sun: {}
  planet: {carrier: arm}
  ring: {speed: 2665 rpm}
  arm: {speed: 3000 rpm, planets: 4}
gears:
  sun: {member: sun, teeth: 30}
  planet: {member: planet, between: [sun, ring]}
  ring: {member: ring, teeth: 78}
meshes:
  - {kind: external, gears: [sun, planet]}
  - {kind: internal, gears: [planet, ring]}
