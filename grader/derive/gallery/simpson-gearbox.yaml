# grader bank new my-id --from simpson-gearbox --ask suns.speed --ask output.speed --ask output.torque --ask brake.torque
kind: gear-train
members:
  input: {speed: 2000 rpm, torque: 180 N*m}
  suns: {}
  front: {carrier: output}
  rear: {carrier: brake}
  output: {output: true, planets: 3}
  brake: {speed: 0, planets: 3}
gears:
  g1: {member: suns, teeth: 33}
  g2: {member: front, between: [g1, g3]}
  g3: {member: input, teeth: 75}
  g4: {member: suns, teeth: 30}
  g5: {member: rear, between: [g4, g6]}
  g6: {member: output, teeth: 72}
meshes:
  - {kind: external, gears: [g1, g2]}
  - {kind: internal, gears: [g2, g3]}
  - {kind: external, gears: [g4, g5]}
  - {kind: internal, gears: [g5, g6]}
figure:
  caption: {en: First gear of a Simpson gearbox, es: Primera marcha de una caja Simpson}
