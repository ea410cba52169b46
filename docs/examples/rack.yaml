# A pinion that drives a rack.
kind: spur-pair
module: 5 mm
teeth: [20]
rack: true
speed: 60 rpm
torque: 200 N*m
