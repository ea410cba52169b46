# V-belts from a motor to a fan, with an idler that presses on the back of the slack side.
kind: belt-drive
pulleys:
  motor: {diameter: 200 mm}
  idler: {diameter: 120 mm, at: [280 mm, 120 mm], turns: ccw, idler: true}
  fan: {diameter: 500 mm, at: [900 mm, 0]}
speed: 1450 rpm
friction: 0.2
groove_angle: 38 deg
mass_per_length: 0.19 kg/m
tight: 450 N
power: 18.5 kW
