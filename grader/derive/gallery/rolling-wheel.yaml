# grader bank new my-id --from rolling-wheel --ask rod.omega --ask disc.omega --ask disc.alpha --ask P.velocity --ask floor.tangential_force
kind: linkage
ground: {O: [0, 300 mm]}
links:
  crank: {points: [O, A], length: 150 mm}
  rod: {points: [A, C], length: 560 mm}
  disc: {points: [C], radius: 120 mm, carries: {P: [0, 120 mm]}, mass: 15 kg}
rolling:
  floor: {link: disc}
drivers:
  motor: {link: crank, angle: 60 deg, speed: 4 rad/s}
branch:
  C: {right_of: A}
gravity: 9.81 m/s^2
figure:
  caption: {en: Disc rolled by a crank, es: Disco que rueda movido por una manivela}
