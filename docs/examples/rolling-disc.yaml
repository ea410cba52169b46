# A crank pushes a disc along the floor, against a spring. The torque is given, and the acceleration is found.
kind: linkage
ground: {O: [0, 300 mm], D: [1200 mm, 140 mm]}
links:
  crank: {points: [O, A], length: 150 mm, mass: 1 kg}
  rod: {points: [A, C], length: 500 mm, mass: 2 kg}
  disc: {points: [C], radius: 140 mm, mass: 8 kg}
rolling:
  floor: {link: disc}
springs:
  coil: {between: [C, D], stiffness: 400 N/m, free_length: 600 mm}
dampers:
  bearing: {link: crank, damping: 0.05 N*m*s/rad}
drivers:
  motor: {link: crank, angle: 60 deg, speed: 4 rad/s, effort: 12 N*m, until: 180 deg}
branch:
  C: {right_of: A}
gravity: 9.81 m/s^2
