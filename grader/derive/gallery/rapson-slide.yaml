# grader bank new my-id --from rapson-slide --ask tiller.angle --ask tiller.omega --ask tiller.alpha --ask push.effort
kind: linkage
ground: {O: [0, 0]}
links:
  tiller: {points: [O, T], length: 800 mm}
  block: [A]
  ram: [A]
slides:
  slot: {link: block, along: tiller}
  way: {link: ram, through: [0, 500 mm]}
drivers:
  push: {slide: way, distance: 280 mm, speed: 50 mm/s}
loads:
  - {link: tiller, torque: 40 kN*m}
figure:
  caption: {en: Rapson's slide of a steering gear, es: Servomotor de timón de Rapson}
