id: gyroscopes            # a short name, which goes in every answer file
title: Gyroscopes
language: en              # es or en

weigh: time               # shares 10 points by time; a problem with its own "points" keeps them
problems:                 # "grader bank list" shows every id
  - {id: gyroscope-vehicle}
  - {id: gyroscope-precession}
  - {id: theory, topics: [gyroscopes], draw: 4}
