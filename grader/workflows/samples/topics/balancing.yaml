id: balancing             # a short name, which goes in every answer file
title: Balancing
language: en              # es or en

weigh: time               # shares 10 points by time; a problem with its own "points" keeps them
problems:                 # "grader bank list" shows every id
  - {id: rotor-single-plane}
  - {id: rotor-two-plane}
  - {id: inline-engine}
  - {id: theory, topics: [balancing], draw: 5}
