# A differential band brake: one end helps the force.
kind: drum-brake
radius: 250 mm
width: 60 mm
friction: 0.25
lever: 700 mm
force: 200 N
band: {wrap: 270 deg, arm: 150 mm, other_arm: -30 mm}
figure: {turns: cw}
