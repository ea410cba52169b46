id: synthesis             # a short name, which goes in every answer file
title: Synthesis of linkages
language: en              # es or en

weigh: time               # shares 10 points by time; a problem with its own "points" keeps them
problems:                 # "grader bank list" shows every id
  - {id: slider-crank-synthesis}
  - {id: function-generator}
  - {id: theory, topics: [synthesis], draw: 4}
