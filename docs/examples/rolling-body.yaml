# A spool that is pulled up a slope by a cord from the top of its hub.
kind: rolling-body
mass: 40 kg
inertia: 2.5 kg*m^2
radius: 400 mm
slope: 15 deg
static_friction: 0.3
kinetic_friction: 0.25
pulls:
  cord: {force: 120 N, angle: 20 deg, radius: 250 mm, leaves: over}
time: 2 s
