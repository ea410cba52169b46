id: rolling               # a short name, which goes in every answer file
title: Rolling contact
language: en              # es or en

weigh: time               # shares 10 points by time; a problem with its own "points" keeps them
problems:                 # "grader bank list" shows every id
  - {id: rolling-disc}
  - {id: rolling-spool}
  - {id: theory, topics: [rolling], draw: 4}
