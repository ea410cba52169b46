# A slider-crank with a force on its piston.
kind: linkage
ground: {O: [0, 0]}
links:
  crank: {points: [O, A], length: 50 mm}
  rod: {points: [A, B], length: 180 mm}
  piston: [B]
slides:
  bore: {link: piston}
drivers:
  motor: {link: crank, angle: 60 deg, speed: 300 rpm}
branch:
  B: {right_of: A}
loads:
  - {link: piston, at: B, force: [-2 kN, 0]}
