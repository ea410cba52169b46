id: friction              # a short name, which goes in every answer file
title: Friction in machines
language: en              # es or en

weigh: time               # shares 10 points by time; a problem with its own "points" keeps them
problems:                 # "grader bank list" shows every id
  - {id: power-screw}
  - {id: plate-clutch}
  - {id: block-brake}
  - {id: flat-belt}
  - {id: theory, topics: [screws, clutches, brakes, belts], draw: 4}
