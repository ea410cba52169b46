id: linkages              # a short name, which goes in every answer file
title: Planar mechanisms
language: en              # es or en

weigh: time               # shares 10 points by time; a problem with its own "points" keeps them
problems:                 # "grader bank list" shows every id
  - {id: mobility}
  - {id: four-bar}
  - {id: slider-crank}
  - {id: disc-and-slotted-lever}
  - {id: theory, topics: [mobility, linkages, instant-centres], draw: 4}
