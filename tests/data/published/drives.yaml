# Published worked examples on the dynamics of machines: their data and their printed answers.
# All are from Khurmi and Gupta, Theory of Machines, as worked in the FOSSEE Python Textbook Companions (commit d34b2ae7).
# `printed` is what the source gives, and `recomputed` the same to seven figures.
rod-gyration-and-accelerations:
  source: Example 15.21
  given: {crank: 55 mm, rod: 250 mm, small_end_to_centre: 175 mm, swing_frequency: 1.05 Hz, speed: 1200 rpm, theta: 40 deg, g: 9.81 m/s^2}
  units: {radius_of_gyration: mm, piston_acceleration: m/s^2, rod_alpha: rad/s^2}
  printed: {radius_of_gyration: 94, piston_acceleration: 698.5, rod_alpha: -2233.1}
  recomputed: {radius_of_gyration: 93.90362, piston_acceleration: 698.5088, rod_alpha: -2233.109}
rod-equivalent-masses:
  source: Example 15.17
  given: {mass: 55 kg, centres: 850 mm, small_bore: 75 mm, big_bore: 100 mm, period_small_end: 1.83 s, period_big_end: 1.68 s, g: 9.81 m/s^2}
  units: {radius_of_gyration: m, inertia: kg*m^2, m_small: kg, m_other: kg}
  printed: {radius_of_gyration: 0.345, inertia: 6.56, m_small: 13.32, m_other: 41.68}
  recomputed: {radius_of_gyration: 0.3452337, inertia: 6.555248, m_small: 13.31543, m_other: 41.68457}
engine-torque-and-flywheel:
  source: Example 15.12
  given: {bore: 250 mm, piston_rod: 50 mm, crank: 200 mm, rod: 600 mm, theta: 45 deg, speed: 120 rpm, m_recip: 60 kg, p_cover: 550 kPa, p_crank: 70 kPa, power: 20 kW, flywheel_mass: 60 kg, gyration: 0.6 m}
  units: {torque: N*m, bearing_thrust: kN, alpha: rad/s^2}
  printed: {torque: 3929.026, bearing_thrust: 11.98, alpha: 108.2}
  recomputed: {torque: 3929.026, bearing_thrust: 11.9759, alpha: 108.2165}
engine-vertical-torque:
  source: Example 15.8
  given: {bore: 300 mm, piston_rod: 50 mm, crank: 225 mm, rod: 1.2 m, theta: 125 deg, speed: 200 rpm, m_recip: 225 kg, p_cover: 30 kPa, p_crank: 1.5 kPa, g: 9.81 m/s^2}
  units: {torque: N*m}
  printed: {torque: 3020}
  recomputed: {torque: 3019.894}
engine-with-friction:
  source: Example 15.10
  given: {bore: 300 mm, crank: 300 mm, rod: 1350 mm, theta: 30 deg, pressure: 0.5 MPa, friction: 600 N, m_recip: 180 kg, piston_acceleration: 36 m/s^2}
  units: {side_force: kN, bearing_thrust: kN, torque: kN*m}
  printed: {side_force: 3, bearing_thrust: 22.9, torque: 5.06}
  recomputed: {side_force: 3.15989, bearing_thrust: 22.89646, torque: 5.060401}
hoist-falling-load:
  source: Example 3.13
  given: {mass: 75 kg, drum_radius: 0.3 m, I_drum: 100 kg*m^2, I_motor: 5 kg*m^2, ratio: 6, efficiency: 0.9, g: 9.81 m/s^2}
  units: {a_ideal: m/s^2, a_lossy: m/s^2}
  printed: {a_ideal: 0.231, a_lossy: 0.216}
  recomputed: {a_ideal: 0.2309241, a_lossy: 0.215868}
best-gear-ratio:
  source: Example 3.14
  given: {torque: 100 N*m, I_motor: 2 kg*m^2, I_load: 32 kg*m^2}
  units: {ratio: '1', alpha_load: rad/s^2, alpha_motor: rad/s^2}
  printed: {ratio: 4, alpha_load: 6.25, alpha_motor: 25}
  recomputed: {ratio: 4.0, alpha_load: 6.25, alpha_motor: 25.0}
clutch-engagement:
  source: Example 3.12
  given: {m1: 60 kg, k1: 140 mm, speed1: 750 rpm, m2: 20 kg, k2: 80 mm, clutch_torque: 150 N*m}
  units: {speed: rad/s, time: s, energy_lost: J}
  printed: {speed: 70.8, time: 0.06, energy_lost: 356}
  recomputed: {speed: 70.83039, time: 0.06044193, energy_lost: 356.0324}
flywheel-trapezoid-load:
  source: Example 16.6
  given: {turns: [0, 0.5, 1.5, 2, 3], torque: [750 N*m, 3000 N*m, 3000 N*m, 750 N*m, 750 N*m], speed: 250 rpm, mass: 500 kg, gyration: 0.6 m}
  units: {power: kW, fluctuation: '1'}
  printed: {power: 49.087, fluctuation: 0.072}
  recomputed: {power: 49.08739, fluctuation: 0.07161972}
flywheel-harmonic-torques:
  source: Example 16.12
  given: {T0: 5000 N*m, drive_2: 600 N*m, load_1: 500 N*m, speed: 150 rpm, mass: 500 kg, gyration: 0.4 m}
  units: {energy_swing: J, fluctuation: '%', greatest_retardation: rad/s^2}
  printed: {energy_swing: 1204, fluctuation: 6.1, greatest_retardation: 12.2}
  recomputed: {energy_swing: 1204.167, fluctuation: 6.10038, greatest_retardation: 12.20299}
flywheel-three-cylinder:
  source: Example 16.13
  given: {T0: 5000 N*m, drive_3: 1500 N*m, inertia: 1000 kg*m^2, speed: 300 rpm}
  units: {power: kW, fluctuation: '%'}
  printed: {power: 157.1, fluctuation: 0.1}
  recomputed: {power: 157.0796, fluctuation: 0.1013212}
