id: exam1
title: Examen
language: es
banks: [own]
due: 2020-01-01
timezone: Europe/Madrid
late: {penalty: 10%}
problems:
  - {id: water-pump, points: 7}
  - {id: rotor-two-plane, points: 2}
  - {id: theory, draw: 10, points: 1}
  - toy
  - four-bar
  - constraint-modelling
  - reverted-train-design
  - spur-pair
  - cam-profile
  - inline-engine
  - two-link-arm
  - vector-angle
  - hooke-joint
