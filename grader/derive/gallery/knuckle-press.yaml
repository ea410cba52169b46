# grader bank new my-id --from knuckle-press --ask upper.omega --ask way.velocity --ask way.acceleration --ask motor.effort --ask way.normal_force
kind: linkage
ground: {O4: [0, 0], O2: [-330 mm, -170 mm]}
links:
  crank: {points: [O2, A], length: 70 mm}
  coupler: {points: [A, B], length: 220 mm}
  upper: {points: [O4, B], length: 200 mm}
  lower: {points: [B, C], length: 240 mm}
  punch: [C]
slides:
  way: {link: punch, angle: -90 deg}
drivers:
  motor: {link: crank, angle: 70 deg, speed: -90 rpm}
branch:
  B: {right_of: [A, O4]}
  C: {below: B}
loads:
  - {link: punch, at: C, force: [0, 20 kN]}
figure:
  caption: {en: Knuckle press, es: Prensa de rodillera}
