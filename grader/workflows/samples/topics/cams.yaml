id: cams                  # a short name, which goes in every answer file
title: Cams
language: en              # es or en

weigh: time               # shares 10 points by time; a problem with its own "points" keeps them
problems:                 # "grader bank list" shows every id
  - {id: cam-harmonic}
  - {id: cam-cycloidal}
  - {id: cam-profile}
  - {id: theory, topics: [cams], draw: 5}
