# Edit this file and roster.csv, then run:
#   grader generate assignment.yaml --roster roster.csv --out issued
# A line that starts with # is ignored. Remove the # to use a setting.

id: exam1                 # a short name, which goes in every answer file
title: Mechanisms exam
language: en              # es or en

weigh: time               # shares 10 points by time; a problem with its own "points" keeps them
problems:                 # "grader bank list" shows every id
  - {id: water-pump}
  - {id: rotor-two-plane}
  - {id: theory, draw: 10}

# These head each sheet. If you change them later, generate prints the sheets again with the same numbers.
# institution: School of Engineering
# course: Theory of Machines
# date: 2027-03-02        # the day of an exam; for a deadline, use due
# paper: letter           # in place of a4
# For a logo, put a PNG, JPEG or SVG file beside this one, and add a line like "logo: logo.png".

# instructions: Show your working on paper too.   # printed at the top of each sheet
# tolerance: 2%           # in place of 1%

# These only steer marking. You can change them later and run generate again.
# scale: {to: 10, decimals: 1}                    # halves are rounded up
# follow_through: 50%     # credit for right working from an earlier slip; 100% if left out
# partial_credit: {sign-flipped: 50%}             # credit for named mistakes; none if left out
# reveal: verdicts        # the most that feedback shows: solutions, keys or verdicts
# due: 2027-03-02 23:59
# timezone: Europe/Madrid
# late: {per_day: 10%, at_most: 50%}
# checks: 3               # on the page of "grader serve": how often each answer can be checked
# solutions: after-due    # when that page shows solutions: never, after-due or a date
