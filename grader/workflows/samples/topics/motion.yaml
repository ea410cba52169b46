id: motion                # a short name, which goes in every answer file
title: Relative motion and motion in space
language: en              # es or en

problems:                 # "grader bank list" shows every id
  - {id: path-curvature, points: 2}
  - {id: coriolis-turntable, points: 2}
  - {id: euler-angle-rates, points: 2}
  - {id: screw-axis, points: 2}
  - {id: theory, topics: [relative-motion, space], draw: 4, points: 2}
