# Helical gears with profile shift, under load. The first drives, and is right-handed.
kind: spur-pair
module: 3 mm
teeth: [14, 60]
shift: [0.3, 0]
helix_angle: 25 deg
face_width: 36 mm
speed: 1450 rpm
power: 7.5 kW
