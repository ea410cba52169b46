# grader bank new my-id --from tipper --ask bed.angle --ask bed.omega --ask bed.alpha --ask ram.effort --ask O.force.bed
kind: linkage
ground: {O: [0, 0], G: [1600 mm, -400 mm]}
links:
  bed: {points: [O, T], length: 3000 mm, carries: {H: [1900 mm, 0], P: [1300 mm, 450 mm]}}
drivers:
  ram: {cylinder: [G, H], distance: 1350 mm, speed: 120 mm/s}
branch:
  H: {left_of: [O, G]}
loads:
  - {link: bed, at: P, force: [0, -40 kN]}
figure:
  caption: {en: Tipping bed, es: Caja basculante}
