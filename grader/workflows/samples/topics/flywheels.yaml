id: flywheels             # a short name, which goes in every answer file
title: Flywheels and governors
language: en              # es or en

weigh: time               # shares 10 points by time; a problem with its own "points" keeps them
problems:                 # "grader bank list" shows every id
  - {id: flywheel-diagram}
  - {id: flywheel-press}
  - {id: porter-governor}
  - {id: theory, topics: [flywheels, governors], draw: 4}
