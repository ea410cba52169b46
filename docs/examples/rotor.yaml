# Two masses on a shaft, balanced in two planes.
kind: rotor
masses:
  m1: {mass: 5 kg, radius: 5 cm, angle: 30 deg, z: 60 cm}
  m2: {mass: 20 kg, radius: 7 cm, angle: 240 deg, z: -30 cm}
corrections:
  left: {radius: 4 cm, z: 0}
  right: {radius: 4 cm, z: 30 cm}
