# grader bank new my-id --from worm-winch --ask upright.speed --ask drum.speed --ask drum.torque --ask train.efficiency
kind: gear-train
members:
  motor: {speed: 1440 rpm, power: 3 kW}
  lay: {}
  upright: {}
  drum: {output: true}
gears:
  g1: {member: motor, teeth: 20}
  g2: {member: lay, teeth: 44}
  g3: {member: lay, teeth: 18}
  g4: {member: upright, teeth: 27}
  g5: {member: upright, teeth: 2}
  g6: {member: drum, teeth: 40}
meshes:
  - {kind: external, gears: [g1, g2], efficiency: 0.98}
  - {kind: bevel, gears: [g3, g4], sense: opposite, efficiency: 0.96}
  - {kind: worm, gears: [g5, g6], sense: same, efficiency: 0.75}
figure:
  caption: {en: "Winch with spur, bevel and worm stages", es: "Cabrestante con etapas recta, cónica y de sinfín"}
