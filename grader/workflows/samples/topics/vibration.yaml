id: vibration             # a short name, which goes in every answer file
title: Vibration
language: en              # es or en

weigh: time               # shares 10 points by time; a problem with its own "points" keeps them
problems:                 # "grader bank list" shows every id
  - {id: free-vibration}
  - {id: forced-vibration}
  - {id: torsional-vibration}
  - {id: theory, topics: [vibration], draw: 4}
