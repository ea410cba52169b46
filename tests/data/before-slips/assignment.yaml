id: hw
title: Hooke
language: en
problems:
  - {id: hooke-joint, given: {shaft_angle: 19, input_angle: 20, input_speed: 100}}
