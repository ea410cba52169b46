# A shaper's quick-return mechanism. One block slides in the lever on the crank pin, and another on the ram's pin.
kind: linkage
ground: {A: [0, 0], B: [0, 300 mm]}
links:
  crank: {points: [B, P], length: 100 mm}
  lever: {points: [A, T], length: 600 mm}
  block: [P]
  ram_block: [R]
  ram: [R]
slides:
  slot: {link: block, along: lever}
  upper_slot: {link: ram_block, along: lever}
  way: {link: ram, through: [0, 500 mm]}
drivers:
  motor: {link: crank, angle: 30 deg, speed: 10 rad/s}
loads:
  - {link: ram, at: R, force: [800 N, 0]}
