# An engine and its flywheel drive a pump through a gear stage.
kind: vibration
rotors:
  engine: {inertia: 0.6 kg*m^2}
  flywheel: {inertia: 2.5 kg*m^2}
  pinion: {}
  wheel: {geared_to: pinion, reduction: 2.5, inertia: 0.4 kg*m^2}
  pump: {inertia: 9 kg*m^2}
shafts:
  crankshaft: {between: [engine, flywheel], length: 300 mm, stiffness: 250 kN*m/rad}
  fast: {between: [flywheel, pinion], length: 500 mm, diameter: 45 mm, shear_modulus: 80 GPa}
  slow: {between: [wheel, pump], length: 800 mm, diameter: 70 mm, bore: 40 mm, shear_modulus: 80 GPa}
excitation: {on: engine, frequency: 50 Hz, torque: 200 N*m}
