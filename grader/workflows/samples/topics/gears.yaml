id: gears                 # a short name, which goes in every answer file
title: Gears
language: en              # es or en

weigh: time               # shares 10 points by time; a problem with its own "points" keeps them
problems:                 # "grader bank list" shows every id
  - {id: spur-pair}
  - {id: compound-train}
  - {id: planetary-train}
  - {id: reverted-train-design}
  - {id: theory, topics: [gears, gear-trains], draw: 4}
