# grader bank new my-id --from wolfrom-reducer --ask arm.speed --ask planet.speed --ask output.speed --ask output.per.sun
kind: gear-train
members:
  sun: {speed: 1450 rpm}
  planet: {carrier: arm}
  casing: {speed: 0}
  output: {}
  arm: {}
gears:
  g1: {member: sun, teeth: 20}
  g2: {member: planet, teeth: 32}
  g3: {member: casing, teeth: 84}
  g4: {member: planet, teeth: 28}
  g5: {member: output, teeth: 80}
meshes:
  - {kind: external, gears: [g1, g2]}
  - {kind: internal, gears: [g2, g3]}
  - {kind: internal, gears: [g4, g5]}
figure:
  caption: {en: Wolfrom's compound epicyclic reducer, es: Reductor epicicloidal compuesto de Wolfrom}
