# grader bank new my-id --from pulley-shaft --ask left.mass --ask left.angle --ask right.mass --ask right.angle
kind: rotor
masses:
  pulley: {mass: 12 kg, radius: 15 mm, angle: 40 deg, z: -200 mm}
  cam: {mass: 4 kg, radius: 30 mm, angle: 130 deg, z: 250 mm}
  crank: {mass: 6 kg, radius: 45 mm, angle: 250 deg, z: 500 mm}
corrections:
  left: {radius: 90 mm, z: 0}
  right: {radius: 120 mm, z: 750 mm}
figure:
  caption: {en: "Shaft with an overhung mass, balanced in two planes", es: "Eje con una masa en voladizo, equilibrado en dos planos"}
