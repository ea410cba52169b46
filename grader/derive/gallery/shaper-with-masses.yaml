# grader bank new my-id --from shaper-with-masses --ask lever.omega --ask way.velocity --ask slot.coriolis --ask way.acceleration --ask motor.effort
kind: linkage
ground: {O4: [0, 0], O2: [0, 350 mm]}
links:
  crank: {points: [O2, A], length: 150 mm}
  block: [A]
  lever: {points: [O4, B], length: 650 mm, mass: 12 kg}
  rod: {points: [B, C], length: 250 mm}
  ram: {points: [C], mass: 40 kg}
slides:
  slot: {link: block, along: lever}
  way: {link: ram, through: [0, 700 mm]}
drivers:
  motor: {link: crank, angle: 35 deg, speed: 60 rpm}
branch:
  C: {left_of: B}
loads:
  - {link: ram, at: C, force: [1500 N, 0]}
gravity: 9.81 m/s^2
figure:
  caption: {en: Shaper with a heavy ram, es: Limadora con masas}
