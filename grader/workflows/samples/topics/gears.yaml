id: gears                 # a short name, which goes in every answer file
title: Gears
language: en              # es or en

problems:                 # "grader bank list" shows every id
  - {id: spur-pair, points: 2}
  - {id: compound-train, points: 2}
  - {id: planetary-train, points: 2}
  - {id: reverted-train-design, points: 2}
  - {id: theory, topics: [gears, gear-trains], draw: 4, points: 2}
