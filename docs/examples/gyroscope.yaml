# A ship's turbine in a turn to port.
kind: gyroscope
rotor: {mass: 2800 kg, gyration: 0.4 m, spin: 2400 rpm}
turn: {speed: 9 m/s, radius: 150 m}
bearings: {aft: -0.8 m, fore: 1.2 m}
