# A planetary reducer under load, with losses in its meshes.
kind: gear-train
members:
  sun: {speed: 1500 rpm, power: 10 kW}
  planet: {carrier: arm}
  ring: {speed: 0}
  arm: {output: true, planets: 3}
gears:
  sun: {member: sun, teeth: 18}
  planet: {member: planet, between: [sun, ring]}
  ring: {member: ring, teeth: 72}
meshes:
  - {kind: external, gears: [sun, planet], efficiency: 0.98}
  - {kind: internal, gears: [planet, ring], efficiency: 0.99}
