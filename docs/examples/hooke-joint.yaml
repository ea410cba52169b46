# A universal joint between shafts 25 degrees out of line.
kind: hooke-joint
shaft_angle: 25 deg
angle: 40 deg
speed: 100 rad/s
