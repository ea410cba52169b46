id: dynamics              # a short name, which goes in every answer file
title: Dynamics of machines
language: en              # es or en

weigh: time               # shares 10 points by time; a problem with its own "points" keeps them
problems:                 # "grader bank list" shows every id
  - {id: connecting-rod-inertia}
  - {id: engine-forces}
  - {id: equation-of-motion}
  - {id: theory, topics: [mass-properties, linkage-dynamics, equation-of-motion], draw: 6}
