# Two standard spur gears. The first drives.
kind: spur-pair
module: 4 mm
teeth: [20, 50]
pressure_angle: 20 deg
