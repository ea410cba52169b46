# A hoist starts to lift 600 kg, through a reducer of two stages.
kind: drive-train
shafts:
  motor: {inertia: 0.08 kg*m^2, torque: 90 N*m}
  layshaft: {ratio: 4, efficiency: 0.96, inertia: 0.3 kg*m^2}
  drum: {ratio: 5, efficiency: 0.95, inertia: 6 kg*m^2, hanging: {mass: 600 kg, radius: 0.2 m}}
until: {shaft: motor, speed: 1450 rpm}
