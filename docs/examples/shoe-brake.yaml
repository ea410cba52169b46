# A long shoe that is fixed to its lever.
kind: drum-brake
radius: 200 mm
width: 50 mm
friction: 0.35
lever: 750 mm
torque: 120 N*m
shoe: {along: 300 mm, offset: 80 mm, arc: 90 deg}
