# grader bank new my-id --from five-bar-robot --ask P.position --ask P.velocity --ask P.acceleration --ask left.effort --ask right.effort
kind: linkage
ground: {O2: [0, 0], O5: [200 mm, 0]}
links:
  left_arm: {points: [O2, A], length: 150 mm}
  left_rod: {points: [A, P], length: 260 mm}
  right_rod: {points: [B, P], length: 260 mm}
  right_arm: {points: [O5, B], length: 150 mm}
drivers:
  left: {link: left_arm, angle: 115 deg, speed: 3 rad/s}
  right: {link: right_arm, angle: 70 deg, speed: -5 rad/s}
branch:
  P: {left_of: [A, B]}
loads:
  - {link: left_rod, at: P, force: [30 N, -80 N]}
figure:
  caption: {en: Five-bar robot, es: Robot de cinco barras}
