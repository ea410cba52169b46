# grader bank new my-id --from pump-jack --ask beam.omega --ask H.velocity --ask H.acceleration --ask motor.effort --ask beam.stroke --ask beam.time_ratio
kind: linkage
ground: {O2: [0, 0], O4: [1.8 m, 2.2 m]}
links:
  crank: {points: [O2, A], length: 0.7 m}
  pitman: {points: [A, B], length: 2.5 m}
  beam: {points: [O4, B], length: 1.6 m, carries: {H: [-2 m, 0]}}
drivers:
  motor: {link: crank, angle: 150 deg, speed: 10 rpm}
branch:
  B: {left_of: [A, O4]}
loads:
  - {link: beam, at: H, force: [0, -25 kN]}
figure:
  caption: {en: Pump jack, es: Bomba de varilla}
