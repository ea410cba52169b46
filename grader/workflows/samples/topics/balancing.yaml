id: balancing             # a short name, which goes in every answer file
title: Balancing
language: en              # es or en

problems:                 # "grader bank list" shows every id
  - {id: rotor-single-plane, points: 2.5}
  - {id: rotor-two-plane, points: 2.5}
  - {id: inline-engine, points: 2.5}
  - {id: theory, topics: [balancing], draw: 5, points: 2.5}
