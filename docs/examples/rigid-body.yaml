# A steel crank web: a half disc for a counterweight, an arm, and the bore of the crankpin.
kind: rigid-body
density: 7850 kg/m^3
thickness: 20 mm
parts:
  counterweight: {disc: [0 mm, 0 mm], diameter: 160 mm, between: [180 deg, 360 deg]}
  arm: {rectangle: [[-35 mm, 0 mm], [35 mm, 95 mm]]}
  bore: {disc: [0 mm, 60 mm], diameter: 40 mm, hole: true}
points:
  O: [0 mm, 0 mm]
  A: [0 mm, 60 mm]
