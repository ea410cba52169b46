id: cams                  # a short name, which goes in every answer file
title: Cams
language: en              # es or en

problems:                 # "grader bank list" shows every id
  - {id: cam-harmonic, points: 2.5}
  - {id: cam-cycloidal, points: 2.5}
  - {id: cam-profile, points: 2.5}
  - {id: theory, topics: [cams], draw: 5, points: 2.5}
