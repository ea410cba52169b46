# The products of three vectors, and the angles between them.
kind: vectors
vectors:
  a: [2, -3, 5]
  b: [-1, 1, 2]
  c: [3, 4, 1]
