# grader bank new my-id --from watt-six-bar --ask rocker.angle --ask rocker.omega --ask output.omega --ask output.alpha
kind: linkage
ground: {O2: [0, 0], O4: [180 mm, 0], O6: [380 mm, 0]}
links:
  crank: {points: [O2, A], length: 70 mm}
  coupler: {points: [A, B], length: 160 mm}
  rocker: {points: [O4, B], length: 140 mm, carries: {C: "polar(110 mm, -50 deg)"}}
  rod: {points: [C, D], length: 170 mm}
  output: {points: [O6, D], length: 150 mm}
drivers:
  motor: {link: crank, angle: 65 deg, speed: 120 rpm}
branch:
  B: {left_of: [A, O4]}
  D: {left_of: [C, O6]}
figure:
  caption: {en: Watt six-bar linkage, es: Mecanismo de seis barras de Watt}
