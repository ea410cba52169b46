id: gear-design           # a short name, which goes in every answer file
title: Gear design
language: en              # es or en

weigh: time               # shares 10 points by time; a problem with its own "points" keeps them
problems:                 # "grader bank list" shows every id
  - {id: gear-interference}
  - {id: profile-shift}
  - {id: helical-pair}
  - {id: epicyclic-torques}
  - {id: theory, topics: [gear-design], draw: 4}
