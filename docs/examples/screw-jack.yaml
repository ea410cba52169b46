# A two-start trapezoidal screw, with a new thrust collar.
kind: friction-faces
force: 10 kN
thread: {mean_diameter: 37 mm, lead: 12 mm, starts: 2, flank_angle: 15 deg, friction: 0.12}
faces:
  collar: {inner_radius: 20 mm, outer_radius: 35 mm, friction: 0.08, uniform: pressure}
