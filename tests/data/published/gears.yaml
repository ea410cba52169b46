# Published examples on gears. `printed` is each answer as its source prints it, and `recomputed` the same to seven figures.
# The books' examples are as worked in github.com/FOSSEE/Python-Textbook-Companions, at commit d34b2ae7.
# `set` holds the givens of the bank's problem, and each answer is in that problem's unit.
- source: Bevan, The Theory of Machines, chapter 10, example 4 (equal gears, and a rack)
  problem: gear-interference
  set: {z1: 20, z2: 20, pressure_angle: 20 deg}
  printed: {least_teeth: "13", rack_least_teeth: "18"}
  recomputed: {least_teeth: 13, rack_least_teeth: 18}
- source: Bevan, The Theory of Machines, chapter 10, example 4 (three to one)
  problem: gear-interference
  set: {z1: 20, z2: 60, pressure_angle: 20 deg}
  printed: {least_teeth: "15"}
  recomputed: {least_teeth: 15}
- source: Khurmi and Gupta, Theory of Machines, example 12.1 (a spur pinion of 250 mm)
  problem: helical-pair
  set: {z1: 25, normal_module: 10 mm, helix_angle: 0 deg, normal_pressure_angle: 20 deg, power: 120 kW, speed: 650 rpm}
  printed: {normal_force: "1.501e4"}
  recomputed: {normal_force: 15008.71}
- source: Jindal, Machine Design, example 26-1
  problem: helical-pair
  set: {z1: 20, z2: 50, normal_module: 4 mm, normal_pressure_angle: 20 deg, helix_angle: 15 deg}
  printed:
    {transverse_module: "4.14", transverse_pressure_angle: "20.647", tip_diameter_1: "90.8", root_diameter_1: "72.8",
     tip_diameter_2: "215", least_width: "48.55"}
  recomputed:
    {transverse_module: 4.141105, transverse_pressure_angle: 20.6469, tip_diameter_1: 90.82209, root_diameter_1: 72.82209,
     tip_diameter_2: 215.0552, least_width: 48.55273}
- source: Khurmi and Gupta, Theory of Machines, example 13.22 (563.8 rad/s is 5384 rpm; the book gives the torque's size)
  problem: epicyclic-torques
  set: {case: sun-held, z1: 25, z2: 20, z3: 15, z4: 60, input_speed: 740 rad/s, power: 130 kW}
  printed: {output_speed: "5384", holding_torque: "54.9"}
  recomputed: {output_speed: 5383.984, holding_torque: 54.89865}
- source: Khurmi and Gupta, Theory of Machines, example 13.23 (the layout is inferred from the equations)
  problem: epicyclic-torques
  set: {case: two-stages, z1: 30, z3: 120, z4: 24, z6: 120, input_speed: 1500 rpm, power: 7.5 kW, efficiency: 80%}
  printed: {output_speed: "500", real_holding_torque: "66.85"}
  recomputed: {output_speed: 500, real_holding_torque: 66.84508}
- source: Khurmi and Gupta, Theory of Machines, example 13.20 (a ring of 64 teeth reduces 5 to 1; 100 N m on the sun)
  problem: epicyclic-torques
  set: {z1: 16, z3: 64, input_speed: 50 rad/s, power: 5 kW}
  printed: {holding_torque: "400"}
  recomputed: {input_torque: 100, output_torque: -500, holding_torque: 400}
