# grader bank new my-id --from scissor-table --ask arm.angle --ask D.velocity --ask ram.effort --ask C.force.brace
kind: linkage
ground: {A: [0, 0], G: [420 mm, -160 mm]}
links:
  arm: {points: [A, E], length: 1200 mm, carries: {C: [600 mm, 0], H: [900 mm, 0]}}
  brace: {points: [B, D], length: 1200 mm, carries: {C: [600 mm, 0]}}
  foot: [B]
  table: {points: [D, T], length: 1400 mm, carries: {P: [520 mm, 0]}}
  shoe: [E]
slides:
  floor: {link: foot}
  rail: {link: shoe, along: table}
drivers:
  ram: {cylinder: [G, H], distance: 740 mm, speed: 40 mm/s}
branch:
  H: {left_of: [A, G]}
  B: {right_of: C}
loads:
  - {link: table, at: P, force: [0, -5000 N]}
figure:
  caption: {en: Scissor table, es: Mesa de tijera}
