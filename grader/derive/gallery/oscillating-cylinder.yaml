# grader bank new my-id --from oscillating-cylinder --ask rod.angle --ask bore.velocity --ask rod.omega --ask bore.coriolis --ask rod.alpha
kind: linkage
ground: {O2: [0, 0], O4: [250 mm, 0]}
links:
  crank: {points: [O2, A], length: 100 mm}
  rod: {points: [A, T], length: 420 mm}
  sleeve: [O4]
slides:
  bore: {link: sleeve, along: rod}
drivers:
  motor: {link: crank, angle: 60 deg, speed: 12 rad/s}
figure:
  caption: {en: Rod through a swinging sleeve, es: Barra que pasa por un collar oscilante}
