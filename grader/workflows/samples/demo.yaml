id: exam1
title: Examen de mecanismos
language: es
institution: Escuela de Ingeniería de Ejemplo
course: Teoría de Máquinas
date: 2 de marzo de 2027
problems:
  - {id: water-pump, points: 7}
  - {id: rotor-two-plane, points: 2}
  - {id: theory, draw: 10, points: 1}
