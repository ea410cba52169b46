# grader bank new my-id --from stephenson-six-bar --ask coupler.omega --ask C.velocity --ask output.omega --ask output.alpha --ask motor.effort
kind: linkage
ground: {O2: [0, 0], O4: [200 mm, 0], O6: [360 mm, 60 mm]}
links:
  crank: {points: [O2, A], length: 70 mm}
  coupler: {points: [A, B], length: 180 mm, carries: {C: "polar(150 mm, 40 deg)"}}
  rocker: {points: [O4, B], length: 130 mm}
  rod: {points: [C, D], length: 240 mm}
  output: {points: [O6, D], length: 160 mm}
drivers:
  motor: {link: crank, angle: 110 deg, speed: 8 rad/s, acceleration: -20 rad/s^2}
branch:
  B: {left_of: [A, O4]}
  D: {left_of: [C, O6]}
loads:
  - {link: output, torque: -30 N*m}
figure:
  caption: {en: Stephenson six-bar linkage, es: Mecanismo de seis barras de Stephenson}
