id: theory                # a short name, which goes in every answer file
title: Theory questions
language: en              # es or en

problems:                 # "grader bank list" shows every id
  - id: theory
    draw: 22
    points: 11
    topics: [mobility, linkages, instant-centres, relative-motion, coordinates, statics, space, gears, gear-trains, cams, balancing]
