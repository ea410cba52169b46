# A planet rolls round a fixed gear, and a pin on it drives a piston.
kind: linkage
ground: {O: [0, 0]}
links:
  arm: {points: [O, C], length: 150 mm}
  planet: {points: [C, A], length: 40 mm}
  rod: {points: [A, B], length: 400 mm}
  piston: [B]
slides:
  bore: {link: piston}
gears:
  mesh: {link: planet, on_centre: O, teeth: [24, 36]}
drivers:
  motor: {link: arm, angle: 60 deg, speed: 90 rpm}
placed_by: [{link: planet, angle: 20 deg}]
branch:
  B: {right_of: A}
loads: [{link: piston, at: B, force: [-500 N, 0]}]
