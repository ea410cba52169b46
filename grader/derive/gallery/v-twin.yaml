# grader bank new my-id --from v-twin --ask left_bore.velocity --ask right_bore.velocity --ask left_bore.acceleration --ask right_bore.acceleration --ask motor.effort
kind: linkage
ground: {O: [0, 0]}
links:
  crank: {points: [O, A], length: 60 mm}
  master: {points: [A, B], length: 220 mm, carries: {C: "polar(70 mm, 75 deg)"}}
  right_piston: {points: [B], mass: 1.5 kg}
  link_rod: {points: [C, D], length: 230 mm}
  left_piston: {points: [D], mass: 1.5 kg}
slides:
  right_bore: {link: right_piston, angle: 50 deg}
  left_bore: {link: left_piston, angle: 130 deg}
drivers:
  motor: {link: crank, angle: 10 deg, speed: 1500 rpm}
branch:
  B: {above: A}
  D: {above: C}
figure:
  caption: {en: V engine with a link rod, es: Motor en V con bieleta}
