id: motion                # a short name, which goes in every answer file
title: Relative motion and motion in space
language: en              # es or en

weigh: time               # shares 10 points by time; a problem with its own "points" keeps them
problems:                 # "grader bank list" shows every id
  - {id: path-curvature}
  - {id: coriolis-turntable}
  - {id: euler-angle-rates}
  - {id: screw-axis}
  - {id: theory, topics: [relative-motion, space], draw: 4}
