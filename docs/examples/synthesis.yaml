# The four-bar that carries a tray through three positions.
kind: synthesis
three_positions:
  length: 115 mm
  positions:
    - {at: [-6 mm, 106 mm], angle: 23 deg}
    - {at: [67 mm, 122 mm], angle: 16 deg}
    - {at: [112 mm, 89 mm], angle: 6 deg}
