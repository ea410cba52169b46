id: linkages              # a short name, which goes in every answer file
title: Planar mechanisms
language: en              # es or en

problems:                 # "grader bank list" shows every id
  - {id: mobility, points: 2}
  - {id: four-bar, points: 2}
  - {id: slider-crank, points: 2}
  - {id: disc-and-slotted-lever, points: 2}
  - {id: theory, topics: [mobility, linkages, instant-centres], draw: 4, points: 2}
