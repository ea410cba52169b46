# A Watt six-bar: the rocker of one four-bar is a bell crank that drives a second.
#   grader analyze watt-six-bar.yaml --figure watt-six-bar.html
kind: linkage
values:
  theta: 60 deg
  omega: 300 rpm
  alpha: 2 rad/s^2
ground: {O2: [0, 0], O4: [100 mm, 0], O6: [200 mm, 0]}
links:
  crank: {points: [O2, A], length: 30 mm, mass: 0.2 kg}
  coupler: {points: [A, B], length: 90 mm, mass: 0.4 kg}
  bell_crank: {points: [O4, B], length: 70 mm, carries: {C: "polar(55 mm, -45 deg)"}, mass: 0.6 kg}
  rod: {points: [C, D], length: 100 mm, mass: 0.4 kg}
  output: {points: [O6, D], length: 75 mm, mass: 0.3 kg}
drivers:
  motor: {link: crank, angle: theta, speed: omega, acceleration: alpha}
branch:
  B: {left_of: [A, O4]}
  D: {left_of: [C, O6]}
loads:
  - {link: output, torque: -12 N*m}
gravity: 9.81 m/s^2
figure:
  caption: A Watt six-bar.
  angles: [{link: crank, label: "{theta}"}]
  rotations: [{link: output, sense: -1, label: $T$}]
