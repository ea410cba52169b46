# A stepped steel shaft with two discs between its bearings and an overhung pulley.
kind: whirling-shaft
length: 1100 mm
diameter: 50 mm
steps: [{at: 900 mm, diameter: 40 mm}]
modulus: 210 GPa
density: 7850 kg/m^3
supports: {A: {at: 0}, B: {at: 900 mm}}
discs:
  fan: {at: 300 mm, mass: 45 kg, eccentricity: 0.1 mm}
  gear: {at: 600 mm, mass: 30 kg}
  pulley: {at: 1080 mm, mass: 6 kg}
speed: 1450 rpm
