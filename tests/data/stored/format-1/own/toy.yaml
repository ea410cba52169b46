format: 1
id: toy
topic: tests
title: Toy
text: Start from $x$.
few_variants: It is a toy.
given:
  x: {one_of: [2], unit: m, label: Length}
  turn: {one_of: [10], unit: deg, label: Angle}
steps:
  a: {is: 2*x, unit: m, same_as: x + x}
  b: {is: 2*a, unit: m, same_as: 4*x, valid: b < 100 m}
  c: {is: b + a, unit: m, same_as: 6*x}
  zero: {is: a*cos(90°), unit: m, same_as: 0*x}
  angle: {is: turn, unit: deg, same_as: turn}
  pair: {is: "[25*a, a/100]", unit: m, same_as: "[50*x, x/50]"}
  ratio: {is: a/(101*a), same_as: 1/101}
  count: {is: a/x + 1, same_as: 3}
ask:
  a: {label: A, sense: right, within: 10%}
  b: {label: B, sense: magnitude}
  c: {label: C, sense: right}
  zero: {label: Z, sense: right, floor: 0.01}
  angle: {label: T, kind: direction}
  pair: {label: V, carry: false}
  ratio: {label: R, kind: exact, sense: magnitude}
  count: {label: N, kind: integer}
mistakes:
  tripled: {instead: {b: 3*a}, say: It is doubled and not tripled., credit: 25%}
