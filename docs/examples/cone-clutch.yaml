# A run-in cone clutch that passes 45 kW at 1000 rpm.
kind: friction-faces
torque: 45 kW/(1000 rpm)
speed: 1000 rpm
faces:
  cone: {inner_radius: 180 mm, outer_radius: 200 mm, half_angle: 12.5 deg, friction: 0.2}
