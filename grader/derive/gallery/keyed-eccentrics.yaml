# grader bank new my-id --from keyed-eccentrics --ask A.mass --ask D.mass --ask D.angle --ask D.position
kind: rotor
masses:
  A: {radius: 80 mm, angle: 200 deg, z: 0, unknown: mass}
  B: {mass: 16 kg, radius: 60 mm, angle: 0, z: 120 mm}
  C: {mass: 11 kg, radius: 70 mm, angle: 110 deg, z: 320 mm}
  D: {radius: 90 mm, unknown: [mass, angle, z]}
figure:
  caption: {en: Four eccentrics with a plane to be found, es: Cuatro excéntricas con un plano por determinar}
