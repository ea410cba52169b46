# Three cylinders in line: the forces cancel and the moments do not.
kind: engine
speed: 3000 rpm
mass: 0.5 kg
crank: 40 mm
rod: 140 mm
spacing: 90 mm
cylinders:
  c1: {phase: 0 deg}
  c2: {phase: 120 deg}
  c3: {phase: 240 deg}
