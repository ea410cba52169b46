# An unbalanced machine on its mounts, with an absorber that is tuned near its speed.
kind: vibration
masses:
  machine: {mass: 120 kg}
  absorber: {mass: 15 kg}
springs:
  mounts: {between: [ground, machine], stiffness: 900 kN/m}
  tuned: {between: [machine, absorber], stiffness: 130 kN/m}
dampers:
  dashpot: {between: [ground, machine], damping: 1500 N*s/m}
excitation: {on: machine, frequency: 900 rpm, unbalance: 0.5 kg*80 mm}
