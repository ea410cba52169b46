# A disc cam under an offset roller.
kind: cam
base_radius: 50 mm
follower: {kind: roller, radius: 10 mm, offset: 8 mm}
speed: 10 rad/s
angle: 75 deg
programme:
  rise: {motion: rise, law: cycloidal, lift: 20 mm, angle: 120 deg}
  top: {motion: dwell, angle: 40 deg}
  fall: {motion: return, law: harmonic, angle: 120 deg}
  bottom: {motion: dwell}
