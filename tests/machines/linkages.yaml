pump:
  ground: {O: [0, 0]}
  links:
    lever: [O]
    block: [A]
    rod: {points: [A], carries: {B: ["sign(sin(theta)) * abs(guide_x) * (0.5 + sin(theta)^2)", 0]}}
  slides:
    slot: {link: block, along: lever}
    guide: {link: rod, through: [guide_x, 0], angle: 90°}
  drivers:
    motor: {link: lever, angle: theta, speed: omega, acceleration: alpha}
  loads: [{link: rod, at: B, force: [0, force_y]}]
  figure:
    axes: O
    pistons: [B]
    dimensions: [{between: [O, [guide_x, 0]], along: x, label: $x_A$}]
    angles: [{link: lever, label: $θ$}]
    rotations: [{link: lever, label: $ω_2$}]
    arrows: [{at: B, direction: [0, 1], label: $F$}]

four-bar:
  ground: {O2: [0, 0], O4: [ground, 0]}
  links:
    crank: {points: [O2, A], length: crank}
    coupler: {points: [A, B], length: coupler, carries: {P: "polar(0.6 * coupler, 35°)"}}
    rocker: {points: [O4, B], length: rocker}
  drivers:
    motor: {link: crank, angle: theta, speed: omega, acceleration: alpha}
  branch:
    B: {left_of: [A, O4], opposite_if: crossed}
  loads: [{link: rocker, torque: 1}]
  figure:
    axes: O2
    dimensions: [{between: [O2, O4], label: $d$}]
    angles: [{link: crank, label: $θ_2$}, {link: rocker, label: $θ_4$}]
    corners: [{between: [A, B, O4], label: $μ$}]
    rotations: [{link: crank, label: $ω_2$}]

slider-crank:
  ground: {O: [0, 0]}
  links:
    crank: {points: [O, A], length: crank}
    rod: {points: [A, B], length: rod}
    slider: [B]
  slides:
    guide: {link: slider, through: [0, offset]}
  drivers:
    motor: {link: crank, angle: theta, speed: omega, acceleration: alpha}
  branch:
    B: {right_of: A}
  loads: [{link: slider, at: B, force: [force_x, 0]}]
  figure:
    dimensions: [{between: [O, [0, offset]], along: y, label: $e$}, {between: [O, B], along: x, label: $x_B$}]
    angles: [{link: crank, label: $θ$}, {link: rod, signed: true, label: $φ$}]
    rotations: [{link: crank, label: $ω$}]
    arrows: [{at: B, direction: [-1, 0], label: $F$}]

disc-and-lever:
  ground: {O: [0, 0], C: [centre_distance, 0]}
  links:
    disc: {points: [C, P1], length: crank_radius}
    collar: [P1]
    lever: {points: [O, P2], length: lever_length}
  slides:
    slot: {link: collar, along: lever, most: lever_length}
  drivers:
    motor: {link: disc, angle: crank_angle, speed: disc_speed}
  figure:
    discs: {disc: {radius: 1.35 * crank_radius}}
    dimensions: [{between: [O, C], label: $d$}]
    angles: [{link: disc, label: $θ$}]
    rotations: [{link: disc, sense: -1, label: $ω$}]

quick-return:
  ground: {A: [A.x, A.y], B: [B.x, B.y], C: [C.x, C.y], D: [D.x, D.y]}
  links:
    crank: {points: [B, P1], length: crank}
    block: [P1]
    lever: {points: [A, P2], length: lever}
    shoe: [P3]
    ram: [P3]
  slides:
    lower: {link: block, along: lever}
    upper: {link: shoe, along: lever}
    way: {link: ram, through: C}
  drivers:
    motor: {link: crank, angle: theta, speed: omega}
  equations:
    coordinates:
      x1: P1.position.x
      y1: P1.position.y
      x2: P2.position.x
      y2: P2.position.y
      x3: P3.position.x
      y3: P3.position.y
      theta: crank.angle
    constraints:
      - (x1 - B.x)^2 + (y1 - B.y)^2 - crank^2
      - (x2 - A.x)^2 + (y2 - A.y)^2 - lever^2
      - cross([x1, y1] - A, [x2, y2] - A)
      - cross([x3, y3] - A, [x2, y2] - A)
      - cross([x3, y3] - C, D - C)
      - x1 - B.x - crank*cos(theta)
      - y1 - B.y - crank*sin(theta)
  figure:
    angles: [{link: crank, label: $θ$}]

double-slider:
  links:
    upright: [P1]
    bar12: {points: [P1, P2], length: norm(p2 - p1)}
    bar32: {points: [P3, P2], length: norm(p2 - p3)}
    level: [P3]
  slides:
    wall: {link: upright, angle: 90°}
    floor: {link: level}
  drivers:
    first: {slide: wall, distance: p1.y, speed: v1.y, acceleration: a1.y}
    second: {slide: floor, distance: p3.x, speed: v3.x, acceleration: a3.x}
  branch:
    P2: {near: p2}
  figure:
    arrows: [{at: P1, direction: v1, label: $v_1$}, {at: P3, direction: v3, label: $v_3$}]

ladder:
  links:
    top: [A]
    bar: {points: [A, B], length: length}
    foot: [B]
  slides:
    wall: {link: top, angle: 90°}
    floor: {link: foot}
  drivers:
    push: {slide: wall, speed: v_A, acceleration: a_A}
  placed_by: [{link: bar, angle: -theta}]
  equations:
    coordinates: {y_A: A.position.y, x_B: B.position.x, theta: -bar.angle}
    constraints: [x_B^2 + y_A^2 - length^2, x_B - length*cos(theta)]
  figure:
    corners: [{between: [[0, 0], B, A], label: $θ$}]
    arrows: [{at: A, direction: [0, -1], label: $v_A$}]

by-points:
  ground: {A: [A.x, A.y], B: [B.x, B.y]}
  links:
    first: {points: [A, P1], length: norm(p1 - A)}
    second: {points: [P1, P2], length: norm(p2 - p1)}
    third: {points: [B, P2], length: norm(p2 - B)}
  drivers:
    ram: {cylinder: [A, P2], distance: norm(p2 - A), speed: extension_rate}
  branch:
    P1: {near: p1}
    P2: {near: p2}
  figure: {}

thumb:
  ground: {O: [0, 0]}
  links:
    first: {points: [O, A], length: OA}
    second: {points: [A, B], length: AB}
  drivers:
    root: {link: first, angle: theta_1, speed: omega_1, acceleration: alpha_1}
    knuckle: {link: second, relative_to: first, speed: omega_2, acceleration: alpha_2}
  placed_by: [{link: second, angle: theta_2}]
  figure:
    axes: O
    angles: [{link: first, label: $θ_1$}, {link: second, relative_to: first, label: $φ$}]

# A lever with three points in line, driving two sliders.
two-sliders:
  ground: {O: [0, 0]}
  links:
    lever: {points: [O, A], length: 2, carries: {B: [-1.5, 0]}}
    upper: {points: [A, C], length: 4}
    lower: {points: [B, D], length: 4}
    right: [C]
    left: [D]
  slides:
    level: {link: right, through: [0, 1]}
    slope: {link: left, through: [-1, 0], angle: 60°}
  drivers:
    motor: {link: lever, angle: theta, speed: omega, acceleration: alpha}
  branch:
    C: {right_of: A}
    D: {below: B}
  loads: [{link: right, at: C, force: [3, 1]}, {link: lower, at: D, force: [1, -2], torque: 4}]
  figure:
    angles: [{link: lever, label: $θ$}]

watt:
  ground: {O2: [0, 0], O4: [4, 0], O6: [8, 1]}
  links:
    crank: {points: [O2, A], length: 1, mass: 2}
    coupler: {points: [A, B], length: 4, mass: 3, centre_of_mass: [1, 0.5], inertia: 5}
    plate: {points: [O4, B], length: 3, carries: {C: [2, -1.5]}, mass: 4, centre_of_mass: [1.5, -0.5]}
    tie: {points: [C, D], length: 3.5}
    output: {points: [O6, D], length: 3, mass: 1}
  drivers:
    motor: {link: crank, angle: theta, speed: omega, acceleration: alpha}
  branch:
    B: {left_of: [A, O4]}
    D: {left_of: [C, O6]}
  gravity: 9.81
  loads: [{link: output, torque: 7}, {link: plate, at: C, force: [2, -5]}]
  figure:
    rotations: [{link: crank, label: $ω_2$}]

# The plate and its three bars do not come apart into dyads.
triad:
  ground: {O: [0, 0], Q: [8.4, 1.5], R: [2.2, 5.4]}
  links:
    crank: {points: [O, A], length: 0.3}
    first: {points: [A, B], length: 4.2}
    plate: {points: [B, C], length: 2.2, carries: {D: [1.2, 1.6]}}
    second: {points: [Q, C], length: 3}
    third: {points: [R, D], length: 3.2}
  drivers:
    motor: {link: crank, angle: theta, speed: omega, acceleration: alpha}
  branch:
    B: {near: [3.2, 1.7]}
    C: {near: [5.4, 1.5]}
    D: {near: [4.5, 3.2]}
  loads: [{link: plate, at: D, force: [1, 2], torque: -3}]
  figure: {}

yoke:
  ground: {O: [0, 0]}
  links:
    crank: {points: [O, A], length: 1}
    block: [A]
    yoke: {points: [Y, B], length: 3}
  slides:
    slot: {link: block, along: yoke, angle: 80°, two_sided: true}
    way: {link: yoke}
  drivers:
    motor: {link: crank, angle: theta, speed: omega, acceleration: alpha}
  loads: [{link: yoke, at: B, force: [5, 1]}]
  figure:
    names: {Y: ""}

# An eccentric disc under a flat pivoted follower. The disc's centre keeps one radius from the face.
eccentric:
  ground: {O: [0, 0], Q: [-5, 1]}
  links:
    cam: {points: [O, C], length: 0.8}
    follower: {points: [Q, T], length: 8}
    block: [C]
  slides:
    face: {link: block, along: follower, through: [0, -2]}
  drivers:
    motor: {link: cam, angle: theta, speed: omega, acceleration: alpha}
  loads: [{link: follower, at: T, force: [0, -3]}]
  figure:
    discs: {cam: {centre: C, radius: 2}}
    hidden: [block]
    rotations: [{link: cam, label: $ω_2$}]

parallel-bars:
  ground: {O: [0, 0], Q: [2, 0], R: [5, 0]}
  links:
    first: {points: [O, A], length: 1.5}
    second: {points: [Q, B], length: 1.5}
    third: {points: [R, C], length: 1.5}
    beam: {points: [A, B], length: 2, carries: {C: [5, 0]}}
  redundant: 1
  drivers:
    motor: {link: first, angle: theta, speed: omega, acceleration: alpha}
  figure: {}
