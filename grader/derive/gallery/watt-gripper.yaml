# grader bank new my-id --from watt-gripper --ask coupler.omega --ask tip.omega --ask P.velocity --ask P.acceleration
kind: linkage
ground: {O2: [0, 0], O4: [200 mm, 0]}
links:
  crank: {points: [O2, A], length: 80 mm}
  coupler: {points: [A, B], length: 190 mm, carries: {C: "polar(130 mm, 40 deg)"}}
  rocker: {points: [O4, B], length: 150 mm, carries: {E: "polar(170 mm, -45 deg)"}}
  rod: {points: [C, D], length: 230 mm}
  tip: {points: [E, D], length: 170 mm, carries: {P: [260 mm, 0]}}
drivers:
  motor: {link: crank, angle: 70 deg, speed: 6 rad/s}
branch:
  B: {left_of: [A, O4]}
  D: {left_of: [C, E]}
figure:
  caption: {en: Watt six-bar on a moving base, es: Mecanismo de Watt con el segundo lazo móvil}
