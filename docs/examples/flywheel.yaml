# A single-cylinder four-stroke engine against a constant load, with each stroke's torque taken as a triangle.
kind: flywheel
drive:
  angles: [0 deg, 90 deg, 180 deg, 330 deg, 360 deg, 400 deg, 540 deg, 630 deg, 720 deg]
  torques: [0 N*m, -20 N*m, 0 N*m, -150 N*m, 0 N*m, 700 N*m, 0 N*m, -30 N*m, 0 N*m]
speed: 1500 rpm
fluctuation: 0.02
