# grader bank new my-id --from planet-and-slider --ask planet.omega --ask B.velocity --ask rod.omega --ask way.velocity --ask way.acceleration
kind: linkage
ground: {O: [0, 0]}
links:
  arm: {points: [O, A], length: 200 mm}
  planet: {points: [A, B], length: 55 mm, radius: 80 mm}
  rod: {points: [B, C], length: 450 mm}
  slider: [C]
slides:
  way: {link: slider}
gears:
  mesh: {link: planet, on_centre: O}
drivers:
  motor: {link: arm, angle: 55 deg, speed: 5 rad/s}
placed_by: [{link: planet, angle: 25 deg}]
branch:
  C: {right_of: B}
figure:
  caption: {en: Planet that drives a slider, es: Satélite que mueve una deslizadera}
