# A point that moves inwards along a radius of a turntable.
kind: frames
frames:
  table: {omega: 2 rad/s}
points:
  P: {on: table, at: [1.5 m, 0], velocity: [-0.5 m/s, 0]}
