# The ready-made course, in the order of teaching. No week needs a later one.
weeks:
  - title: Mechanisms and their mobility
    problems:
      - {id: mobility}
      - {id: grashof}
      - {id: limit-positions}
      - {id: four-bar, parts: [position]}
      - {id: theory, topics: [mobility], draw: 6}
  - title: Velocities and accelerations
    problems:
      - {id: slider-crank}
      - {id: four-bar}
      - {id: slider-crank-series}
      - {id: theory, topics: [linkages], draw: 6}
  - title: Relative motion and Coriolis
    problems:
      - {id: coriolis-turntable}
      - {id: inverted-slider-crank}
      - {id: shaper}
      - {id: theory, topics: [relative-motion], draw: 6}
  - title: Instant centres and rolling
    problems:
      - {id: four-bar-instant-centres}
      - {id: acceleration-centre}
      - {id: rolling-disc}
      - {id: theory, topics: [instant-centres, rolling], draw: 6}
  - title: Synthesis of linkages
    problems:
      - {id: crank-rocker-synthesis}
      - {id: three-position-synthesis}
      - {id: theory, topics: [synthesis], draw: 6}
  - title: Gear teeth
    problems:
      - {id: spur-pair}
      - {id: gear-interference}
      - {id: profile-shift}
      - {id: helical-pair, parts: [geometry]}
      - {id: theory, topics: [gears], draw: 6}
  - title: Gear trains
    problems:
      - {id: compound-train}
      - {id: planetary-train, parts: [set, speeds]}
      - {id: differential}
      - {id: epicyclic-reducer}
      - {id: reverted-train-design}
      - {id: theory, topics: [gear-trains], draw: 6}
  - title: Cams and intermittent motion
    problems:
      - {id: cam-cycloidal}
      - {id: cam-profile}
      - {id: geneva-drive}
      - {id: theory, topics: [cams], draw: 6}
  - title: Static forces in linkages and gears
    problems:
      - {id: slider-crank-torque}
      - {id: scissor-lift}
      - {id: epicyclic-torques}
      - {id: theory, topics: [statics, gear-design], draw: 6}
  - title: Inertia forces
    problems:
      - {id: mass-properties}
      - {id: engine-forces}
      - {id: four-bar-dynamics}
      - {id: theory, topics: [mass-properties, linkage-dynamics], draw: 6}
  - title: The equation of motion, flywheels and governors
    problems:
      - {id: equation-of-motion}
      - {id: flywheel-diagram}
      - {id: porter-governor}
      - {id: theory, topics: [equation-of-motion, flywheels, governors], draw: 6}
  - title: Friction in machines
    problems:
      - {id: power-screw}
      - {id: plate-clutch}
      - {id: band-brake}
      - {id: vee-belt, parts: [one-belt]}
      - {id: theory, topics: [screws, clutches, brakes, belts], draw: 4}
  - title: Balancing and gyroscopes
    problems:
      - {id: rotor-two-plane}
      - {id: inline-engine}
      - {id: gyroscope-vehicle}
      - {id: theory, topics: [balancing, gyroscopes], draw: 6}
  - title: Vibration
    problems:
      - {id: free-vibration}
      - {id: forced-vibration}
      - {id: critical-speed}
      - {id: theory, topics: [vibration], draw: 6}
