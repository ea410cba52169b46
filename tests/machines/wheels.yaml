# Linkages with wheels, gears, springs and dampers. Each has a `phase`, so that its position follows from q alone.
# The driver is `motor`, at q with speed w and acceleration a.
disc-on-floor:
  ground: {O: [0, 0.3], D: [1.3, 0.25]}
  links:
    crank: {points: [O, A], length: 0.15, mass: 1}
    rod: {points: [A, C], length: 0.5, mass: 2}
    disc: {points: [C], radius: 0.1, mass: 5, carries: {P: [0, 0.1]}}
  rolling: {floor: {link: disc, angle: 5°, phase: 0}}
  springs: {coil: {between: [D, C], stiffness: 200, free_length: 0.6}}
  dampers: {shock: {between: [C, D], damping: 9}}
  drivers: {motor: {link: crank, angle: q, speed: w, acceleration: a}}
  branch: {C: {right_of: A}}
  gravity: 9.81
disc-under-bar:
  ground: {O: [0, 0]}
  links:
    bar: {points: [O, T], length: 0.8, mass: 3}
    disc: {points: [C], radius: 0.12, mass: 4}
    wedge: {points: [W], mass: 2, carries: {V: [0.7, 0]}}
  slides: {way: {link: wedge, through: [0, -0.1]}}
  rolling:
    top: {link: disc, on: bar, side: right, phase: 0}
    deck: {link: disc, on: wedge, two_sided: true, phase: 1}
  springs: {hinge: {link: bar, stiffness: 30, free_angle: -10°}}
  dampers: {bearing: {link: bar, damping: 0.4}}
  drivers: {motor: {link: bar, angle: q/4, speed: w/4, acceleration: a/4}}
  gravity: 9.81
bowl:
  ground: {O: [0, 0]}
  links:
    disc: {points: [C, A], length: 0.06, radius: 0.1, mass: 3, centre_of_mass: [0.02, 0.01]}
    rod: {points: [A, B], length: 0.7, mass: 1}
    block: {points: [B], mass: 1}
  slides: {guide: {link: block, angle: 90°}}
  rolling: {bowl: {link: disc, on_centre: O, on_radius: 0.45, inside: true, phase: 0}}
  drivers: {motor: {link: bowl, angle: q - 2, speed: w, acceleration: a}}
  branch: {B: {above: A}}
  gravity: 9.81
bar-on-drum:
  ground: {O: [0, 0]}
  links:
    plank: {points: [A, B], length: 1, mass: 4}
  rolling: {seat: {link: ground, centre: O, radius: 0.2, on: plank, side: right, phase: -2.5}}
  drivers: {motor: {link: plank, angle: q - 0.7, speed: w, acceleration: a}}
  gravity: 9.81
roller-on-cam:
  ground: {O: [0, 0], Q: [0.5, 0.3]}
  links:
    cam: {points: [O, E], length: 0.04, mass: 2}
    lever: {points: [Q, C], length: 0.45, mass: 1}
    roller: {points: [C], radius: 0.06, mass: 1}
  rolling: {rim: {link: roller, on: cam, on_centre: E, on_radius: 0.15, phase: 0}}
  drivers: {motor: {link: cam, angle: q, speed: w, acceleration: a}}
  branch: {C: {left_of: [E, Q]}}
  gravity: 9.81
hoop:
  ground: {O: [0, 0]}
  links:
    peg: {points: [O], radius: 0.05, mass: 1}
    hoop: {points: [C], radius: 0.2, mass: 2, inertia: 0.08}
  rolling: {peg_rim: {link: hoop, on: peg, inside: true, phase: 0}}
  drivers:
    motor: {link: peg_rim, angle: q - 2, speed: w, acceleration: a}
    spin: {link: peg, angle: 2*q, speed: 2*w, acceleration: 2*a}
  gravity: 9.81
planet:
  ground: {O: [0, 0]}
  links:
    arm: {points: [O, C], length: 0.15, mass: 1}
    planet: {points: [C, A], length: 0.04, radius: 0.05, mass: 2}
    rod: {points: [A, B], length: 0.45, mass: 1}
    piston: {points: [B], mass: 1}
  slides: {bore: {link: piston}}
  gears: {mesh: {link: planet, on_centre: O, teeth: [20, 40], phase: 0}}
  loads: [{link: piston, at: B, force: [-80, 0]}]
  drivers: {motor: {link: arm, angle: q, speed: w, acceleration: a}}
  branch: {B: {right_of: A}}
  gravity: 9.81
epicyclic:
  ground: {O: [0, 0]}
  links:
    sun: {points: [O], radius: 0.06, mass: 1}
    arm: {points: [O, C], length: 0.1, mass: 1}
    planet: {points: [C], radius: 0.04, mass: 0.5}
  gears:
    inner: {link: planet, on: sun, phase: 0}
    outer: {link: planet, on_centre: O, inside: true, pressure_angle: 25°, phase: 0}
  loads: [{link: arm, torque: -7}]
  drivers: {motor: {link: sun, angle: q, speed: w, acceleration: a}}
  gravity: 9.81
geared-crank:
  ground: {O: [0, 0], Q: [-0.112, 0.084]}
  links:
    pinion: {points: [Q], inertia: 0.002}
    wheel: {points: [O, A], length: 0.07, radius: 0.1, mass: 3}
    rod: {points: [A, B], length: 0.3, mass: 1}
    piston: {points: [B], mass: 2}
  slides: {bore: {link: piston, through: [0, -0.03]}}
  gears: {mesh: {link: wheel, on: pinion, teeth: [50, 20], phase: 1}}
  drivers: {motor: {link: pinion, angle: q, speed: w, acceleration: a}}
  branch: {B: {right_of: A}}
rack:
  ground: {O: [0, 0], Q: [0.62, 0.08]}
  links:
    crank: {points: [O, A], length: 0.1, mass: 1}
    rod: {points: [A, B], length: 0.35, mass: 1}
    rack: {points: [B], mass: 2}
    pinion: {points: [Q], mass: 2, radius: 0.08}
  slides: {guide: {link: rack}}
  gears: {mesh: {link: pinion, on: rack, phase: 0}}
  loads: [{link: pinion, torque: 4}]
  drivers: {motor: {link: crank, angle: q, speed: w, acceleration: a}}
  branch: {B: {right_of: A}}
doubler:
  ground: {O: [0, 0]}
  links:
    crank: {points: [O, A], length: 0.1, mass: 1}
    rod: {points: [A, C], length: 0.4, mass: 1}
    pinion: {points: [C], mass: 2, radius: 0.07}
    table: {points: [T], mass: 3}
  slides: {way: {link: table, through: [0, 0.07]}}
  rolling: {bed: {link: pinion, through: [0, -0.07], phase: 0}}
  gears: {mesh: {link: pinion, on: table, phase: -9}}
  loads: [{link: table, at: T, force: [-30, 0]}]
  drivers: {motor: {link: crank, angle: q, speed: w, acceleration: a}}
  branch: {C: {right_of: A}}
  gravity: 9.81
swinging-rack:
  ground: {O: [0, 0], Q: [0.4, 0]}
  links:
    crank: {points: [O, A], length: 0.12, mass: 1}
    rack: {points: [A, E], length: 0.65, mass: 2}
    pinion: {points: [Q], mass: 2, radius: 0.08}
    yoke: [Q]
  slides: {guide: {link: yoke, along: rack, through: [0, -0.08]}}
  gears: {mesh: {link: pinion, on: rack, phase: 0}}
  loads: [{link: pinion, torque: 4}]
  drivers: {motor: {link: crank, angle: q, speed: w, acceleration: a}}
  figure: {hidden: [yoke]}
rim-pin:
  ground: {O: [0, 0.35]}
  links:
    crank: {points: [O, A], length: 0.06, mass: 1}
    rod: {points: [A, B], length: 0.6, mass: 1}
    disc: {points: [C, B], length: 0.08, radius: 0.15, mass: 4}
  rolling: {floor: {link: disc, phase: 5.3}}
  drivers: {motor: {link: crank, angle: q, speed: w, acceleration: a}}
  branch: {C: {near: [0.55, 0.15]}}
  gravity: 9.81
