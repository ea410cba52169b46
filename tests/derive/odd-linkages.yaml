# Linkages that each take another path through the deriver. None is in the gallery.
scotch-yoke:
  ground: {O: [0, 0]}
  links: {crank: {points: [O, A], length: 80 mm}, block: [A], yoke: {points: [Y], mass: 6 kg}}
  slides: {slot: {link: block, along: yoke, angle: 90 deg, two_sided: true}, way: {link: yoke}}
  drivers: {motor: {link: crank, angle: 35 deg, speed: 200 rpm}}
  loads: [{link: yoke, at: Y, force: [-300 N, 0]}]
ladder:
  links: {bar: {points: [A, B], length: 2 m, mass: 10 kg}, foot: [A], head: [B]}
  slides: {floor: {link: foot}, wall: {link: head, angle: 90 deg}}
  drivers: {push: {slide: floor, distance: 1.1 m, speed: 0.5 m/s, acceleration: -0.2 m/s^2}}
  branch: {B: {above: A}}
  gravity: 9.81 m/s^2
whitworth:
  ground: {O4: [0, 0], O2: [0, -60 mm]}
  links:
    crank: {points: [O2, A], length: 130 mm}
    block: [A]
    lever: {points: [O4, T], length: 240 mm, carries: {B: [-90 mm, 0]}}
    rod: {points: [B, C], length: 300 mm}
    ram: [C]
  slides: {slot: {link: block, along: lever}, way: {link: ram}}
  drivers: {motor: {link: crank, angle: 60 deg, speed: 50 rpm}}
  branch: {C: {left_of: B}}
  loads: [{link: ram, at: C, force: [900 N, 0]}]
offset-slot-in-inches:
  ground: {O2: [0, 0], O4: [9 in, 0]}
  links: {crank: {points: [O2, A], length: 3 in}, lever: {points: [O4], mass: 4 lb, inertia: 30 lb*in^2}, block: [A]}
  slides: {slot: {link: block, along: lever, through: [0, -1.5 in]}}
  drivers: {motor: {link: crank, angle: 70 deg, speed: 90 rpm}}
  loads: [{link: lever, torque: 120 lbf*in}]
offset-slider:
  ground: {O: [0, 0]}
  links: {crank: {points: [O, A], length: 50 mm}, rod: {points: [B, A], length: 180 mm}, piston: [B]}
  slides: {bore: {link: piston, through: [0, 30 mm], angle: 10 deg}}
  drivers: {motor: {link: crank, angle: 120 deg}}
  branch: {B: {right_of: A}}
  loads: [{link: piston, at: B, force: "polar(2 kN, 160 deg)"}]
scissor-with-cylinder-between-arms:
  ground: {A: [0, 0]}
  links:
    arm: {points: [A, E], length: 1.6 m, carries: {C: [0.8 m, 0], G: [0.3 m, 0]}, mass: 20 kg}
    brace: {points: [B, D], length: 1.6 m, carries: {C: [0.8 m, 0], H: [1.25 m, 0]}, mass: 20 kg}
    foot: [B]
    table: {points: [D, T], length: 1.8 m, mass: 300 kg}
    shoe: [E]
  slides: {floor: {link: foot}, rail: {link: shoe, along: table}}
  drivers: {ram: {cylinder: [G, H], distance: 0.55 m, speed: 0.03 m/s}}
  branch: {C: {near: [0.65 m, 0.45 m]}, D: {near: [0, 0.9 m]}}
  gravity: 9.81 m/s^2
scissor-placed-by-its-angle:
  ground: {A: [0, 0], G: [0.9 m, -0.2 m]}
  links:
    arm: {points: [A, E], length: 1.6 m, carries: {C: [0.8 m, 0]}}
    brace: {points: [B, D], length: 1.6 m, carries: {C: [0.8 m, 0]}}
    foot: [B]
  slides: {floor: {link: foot}}
  drivers: {ram: {cylinder: [G, C]}}
  placed_by: [{link: arm, angle: 35 deg}]
  branch: {B: {right_of: C}}
  loads: [{link: brace, at: D, force: [0, -2 kN]}, {link: arm, at: E, force: [0, -3 kN]}]
stephenson-driven-at-its-dyad:
  ground: {O2: [0, 0], O6: [300 mm, 0]}
  links:
    crank: {points: [O2, A], length: 60 mm}
    plate: {points: [A, B], length: 150 mm, carries: {C: [60 mm, 110 mm]}, mass: 2 kg}
    lower: {points: [B, D], length: 120 mm}
    upper: {points: [C, E], length: 210 mm}
    rocker: {points: [O6, D], length: 110 mm, carries: {E: [200 mm, -20 mm]}}
  drivers: {motor: {link: crank, angle: 70 deg, speed: 5 rad/s}}
  branch: {B: {near: [170 mm, 50 mm]}, D: {near: [280 mm, 105 mm]}}
  loads: [{link: rocker, torque: 20 N*m}]
parallelogram:
  ground: {O2: [0, 0], O4: [300 mm, 0]}
  links:
    crank: {points: [O2, A], length: 200 mm, mass: 3 kg}
    seat: {points: [A, B], length: 300 mm, mass: 8 kg}
    follower: {points: [O4, B], length: 200 mm}
  drivers: {motor: {link: crank, angle: 55 deg, speed: 3 rad/s}}
  branch: {B: {left_of: [A, O4]}}
  gravity: 9.81 m/s^2
excavator:
  ground: {O: [0, 0], G: [0.6 m, -0.5 m]}
  links:
    boom: {points: [O, A], length: 3 m, carries: {H: [1.5 m, -0.2 m], J: [1.8 m, 0.45 m]}, mass: 400 kg}
    stick: {points: [A, P], length: 2 m, carries: {K: [-0.6 m, 0.15 m]}}
  drivers:
    lift: {cylinder: [G, H], distance: 1.5 m, speed: 0.1 m/s}
    crowd: {cylinder: [J, K], distance: 1.4 m, speed: -0.08 m/s}
  branch: {H: {left_of: [O, G]}, K: {left_of: [J, A]}}
  loads: [{link: stick, at: P, force: [4 kN, -9 kN]}]
  gravity: 9.81 m/s^2
driven-at-a-joint:
  ground: {O2: [0, 0], O4: [240 mm, 0]}
  links:
    crank: {points: [O2, A], length: 100 mm}
    coupler: {points: [A, B], length: 220 mm}
    rocker: {points: [O4, B], length: 170 mm}
  drivers: {motor: {link: coupler, relative_to: crank, angle: -55 deg, speed: 4 rad/s}}
  branch: {B: {left_of: [O2, O4]}}
  loads: [{link: rocker, torque: 15 N*m}]
released-pendulums:
  ground: {O: [0, 0]}
  links: {upper: {points: [O, A], length: 0.6 m, mass: 2 kg}, lower: {points: [A, B], length: 0.4 m, mass: 3 kg}}
  drivers:
    shoulder: {link: upper, angle: -50 deg, speed: 2 rad/s, effort: 0}
    elbow: {link: lower, angle: -20 deg, speed: -3 rad/s, effort: 0}
  gravity: 9.81 m/s^2
drag-link-with-a-slider:
  ground: {a0: [0, 0], b0: [1 in, 0]}
  links:
    input: {points: [a0, a], length: 3 in}
    drag: {points: [a, b], length: 3.5 in}
    output: {points: [b0, b], length: 4 in}
    rod: {points: [b, c], length: 12 in}
    ram: [c]
  slides: {way: {link: ram, through: [0, 0.5 in]}}
  drivers: {motor: {link: input, angle: 90 deg, speed: 1 rad/s}}
  branch: {b: {near: [3.5 in, 3 in]}, c: {right_of: b}}
hoeken:
  ground: {O: [0, 0], Q: [80 mm, 0]}
  links:
    crank: {points: [O, A], length: 40 mm}
    coupler: {points: [A, B], length: 100 mm, carries: {P: [200 mm, 0]}}
    rocker: {points: [Q, B], length: 100 mm}
  drivers: {motor: {link: crank, angle: 150 deg, speed: 1 rad/s}}
  branch: {B: {above: Q}}
pinion-with-only-an-inertia:
  ground: {O: [0, 0]}
  links: {pinion: {points: [O], radius: 40 mm, inertia: 0.002 kg*m^2}, rack: {points: [R], mass: 12 kg}}
  slides: {way: {link: rack, through: [0, -40 mm]}}
  gears: {mesh: {link: pinion, on: rack}}
  drivers: {motor: {link: pinion, angle: 0, speed: 90 rpm, acceleration: 4 rad/s^2}}
  loads: [{link: rack, at: R, force: [-600 N, 0]}]
  gravity: 9.81 m/s^2
three-evenly-spaced-cranks:
  ground: {A: [0, 0], B: [1, 0], C: [2, 0]}
  links:
    first: {points: [A, D], length: 0.4}
    second: {points: [B, E], length: 0.4}
    third: {points: [C, F], length: 0.4}
    rod: {points: [D, F], length: 2, carries: {E: [1, 0]}, mass: 30}
  redundant: 1
  drivers: {motor: {link: first, angle: 45 deg, speed: 3 rad/s}}
two-stage-scissor:
  ground: {A: [0, 0]}
  links:
    a1: {points: [A, D], length: 1.2 m, carries: {M: [0.6 m, 0], K: [0.3 m, 0]}}
    a2: {points: [B, C], length: 1.2 m, carries: {M: [0.6 m, 0]}}
    a3: {points: [C, E], length: 1.2 m, carries: {N: [0.6 m, 0], J: [0.9 m, 0]}}
    a4: {points: [D, F], length: 1.2 m, carries: {N: [0.6 m, 0]}}
    foot: [B]
  slides: {floor: {link: foot}}
  drivers: {ram: {cylinder: [K, J], distance: 1.05 m, speed: 0.05 m/s}}
  branch: {B: {right_of: A}, D: {above: A}, N: {above: D}}
  loads: [{link: a4, at: F, force: [0, -3 kN]}]
