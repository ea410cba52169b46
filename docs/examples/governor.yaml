# A Porter governor with friction at its sleeve.
kind: governor
arms: {length: 250 mm}
links: {length: 250 mm, offset: 35 mm}
ball: 4 kg
sleeve: 25 kg
friction: 20 N
radii: {low: 140 mm, high: 180 mm}
