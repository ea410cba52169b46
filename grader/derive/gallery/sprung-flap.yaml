# grader bank new my-id --from sprung-flap --ask coil.force --ask motor.reduced_inertia --ask motor.reduced_force --ask motor.acceleration --ask motor.final_speed
kind: linkage
ground: {O2: [0, 0], O4: [400 mm, 0], S: [700 mm, 120 mm]}
links:
  crank: {points: [O2, A], length: 150 mm, mass: 10 kg, centre_of_mass: [0, 0], inertia: 0.3 kg*m^2}
  coupler: {points: [A, B], length: 380 mm, mass: 3 kg}
  flap: {points: [O4, B], length: 300 mm, mass: 8 kg}
springs:
  coil: {between: [S, B], stiffness: 300 N/m, free_length: 200 mm}
drivers:
  motor: {link: crank, angle: 70 deg, speed: 6 rad/s, effort: 8 N*m, until: 130 deg}
branch:
  B: {left_of: [A, O4]}
gravity: 9.81 m/s^2
figure:
  caption: {en: Flap with a spring, es: Compuerta con muelle}
