id: exam1
title: Examen de mecanismos
language: es
problems:
  - {id: water-pump, points: 7}
  - {id: rotor-two-plane, points: 2}
  - {id: theory, draw: 10, points: 1}
