# grader bank new my-id --from stephenson-triad --ask plate.angle --ask plate.omega --ask rocker.omega --ask C.velocity
kind: linkage
ground: {O2: [0, 0], O5: [190 mm, 0], O6: [400 mm, 0]}
links:
  crank: {points: [O2, A], length: 70 mm}
  rod: {points: [A, C], length: 220 mm}
  plate: {points: [B, D], length: 150 mm, carries: {C: "polar(100 mm, 70 deg)"}}
  support: {points: [O5, B], length: 120 mm}
  rocker: {points: [O6, D], length: 160 mm}
drivers:
  motor: {link: crank, angle: 75 deg, speed: 10 rad/s}
branch:
  B: {near: [180 mm, 120 mm]}
  D: {near: [330 mm, 140 mm]}
figure:
  caption: {en: Stephenson six-bar with a triad, es: Mecanismo de Stephenson con una tríada}
