# Trains that stretch the deriver, each with what to ask of it.
one-pair:
  ask: [b.speed]
  members: {a: {speed: 1}, b: {}}
  gears: {A: {member: a, teeth: 12}, B: {member: b, teeth: 36}}
  meshes: [{kind: external, gears: [A, B]}]
both-ends-driven:
  ask: [b.speed, b.per.a]
  members: {a: {speed: 300 rpm}, b: {speed: -100 rpm}}
  gears: {A: {member: a, teeth: 20}, B: {member: b, teeth: 60}}
  meshes: [{kind: external, gears: [A, B]}]
ferguson:
  ask: [fast.speed, slow.speed, planet.speed]
  members: {fixed: {speed: 0}, fast: {}, slow: {}, planet: {carrier: arm}, arm: {speed: 1 rev}}
  gears:
    g1: {member: fixed, teeth: 100}
    g2: {member: fast, teeth: 101}
    g3: {member: slow, teeth: 99}
    g4: {member: planet, teeth: 20}
  meshes: [{kind: external, gears: [g1, g4]}, {kind: external, gears: [g2, g4]}, {kind: external, gears: [g3, g4]}]
ten-thousand-to-one:
  ask: [out.speed, arm.willis.out.fixed, g3.g4.module_ratio]
  members: {fixed: {speed: 0}, planet: {carrier: arm}, out: {}, arm: {speed: 1450 rpm}}
  gears:
    g1: {member: fixed, teeth: 99}
    g2: {member: planet, teeth: 100}
    g3: {member: planet, teeth: 101}
    g4: {member: out, teeth: 100}
  meshes: [{kind: external, gears: [g1, g2]}, {kind: external, gears: [g3, g4]}]
tight-ring:
  ask: [planet.speed]
  members: {ring: {speed: 0}, planet: {carrier: crank}, crank: {speed: 100 rad/s}}
  gears: {pinion: {member: planet, teeth: 38}, ring: {member: ring, teeth: 40}}
  meshes: [{kind: internal, gears: [pinion, ring]}]
half-a-tooth:
  ask: [planet.teeth, arm.speed, ring.torque, arm.torque, train.loss]
  members: {sun: {speed: 900 rpm, torque: 400 lbf*in}, planet: {carrier: arm}, ring: {speed: 0}, arm: {output: true, planets: 5}}
  gears: {sun: {member: sun, teeth: 15}, planet: {member: planet, between: [sun, ring]}, ring: {member: ring, teeth: 64}}
  meshes: [{kind: external, gears: [sun, planet]}, {kind: internal, gears: [planet, ring]}]
  efficiency: 0.9
rear-axle:
  ask: [cage.speed, left.speed, spider.speed, left.torque, right.torque, left.per.shaft]
  members: {shaft: {speed: 1200 rpm, power: 40 kW}, cage: {}, spider: {carrier: cage}, left: {output: true}, right: {speed: 250 rpm}}
  gears:
    drive: {member: shaft, teeth: 11}
    crown: {member: cage, teeth: 43}
    left: {member: left, teeth: 16}
    pinion: {member: spider, teeth: 10}
    right: {member: right, teeth: 16}
  meshes:
    - {kind: bevel, gears: [drive, crown], sense: same}
    - {kind: bevel, gears: [left, pinion], sense: same}
    - {kind: bevel, gears: [right, pinion], sense: opposite}
  figure: {tyres: [left, right]}
humpage:
  ask: [arm.speed, out.speed]
  members: {in: {speed: 500 rpm}, fixed: {speed: 0}, out: {}, arm: {}, planet: {carrier: arm}}
  gears:
    g1: {member: in, teeth: 20}
    g2: {member: planet, teeth: 56}
    g3: {member: fixed, teeth: 76}
    g4: {member: planet, teeth: 24}
    g5: {member: out, teeth: 35}
  meshes:
    - {kind: bevel, gears: [g1, g2], sense: opposite}
    - {kind: bevel, gears: [g2, g3], sense: same}
    - {kind: bevel, gears: [g4, g5], sense: same}
ravigneaux:
  ask: [arm.speed, ring.speed, short.speed, ring.torque, large.torque]
  members:
    {small: {speed: 2000 rpm, torque: 150 N*m}, large: {speed: 0}, ring: {output: true}, arm: {}, short: {carrier: arm}, long: {carrier: arm}}
  gears:
    g1: {member: small, teeth: 26}
    g2: {member: short, teeth: 19}
    g3: {member: long, teeth: 20}
    g4: {member: ring, teeth: 74}
    g5: {member: large, teeth: 34}
  meshes:
    - {kind: external, gears: [g1, g2]}
    - {kind: external, gears: [g2, g3]}
    - {kind: internal, gears: [g3, g4]}
    - {kind: external, gears: [g5, g3]}
twin-layshafts:
  ask: [out.speed, out.torque, train.frame_torque]
  members: {in: {speed: 1000 rpm, power: 20 kW}, upper: {}, lower: {}, out: {output: true}}
  gears:
    g1: {member: in, teeth: 20}
    g2: {member: upper, teeth: 50}
    g3: {member: lower, teeth: 50}
    g4: {member: upper, teeth: 25}
    g5: {member: lower, teeth: 25}
    g6: {member: out, teeth: 45}
  meshes:
    - {kind: external, gears: [g1, g2]}
    - {kind: external, gears: [g1, g3]}
    - {kind: external, gears: [g4, g6]}
    - {kind: external, gears: [g5, g6]}
  coaxial: [[in, out]]
sun-and-planet-engine:
  ask: [flywheel.speed]
  members: {flywheel: {}, planet: {carrier: link, speed: 0}, link: {speed: 30 rpm}}
  gears: {sun: {member: flywheel, teeth: 40}, planet: {member: planet, teeth: 40}}
  meshes: [{kind: external, gears: [sun, planet]}]
