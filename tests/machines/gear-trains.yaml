pump:
  kind: gear-train
  members:
    housing: {speed: diff_carrier_speed}
    spider: {carrier: housing}
    right_axle: {speed: 0}
    worm: {}
    sun: {}
    planet: {carrier: carrier}
    ring: {speed: 0}
    carrier: {}
  gears:  # from left to right in the figure
    worm: {member: worm, teeth: worm_starts}
    wheel: {member: sun, teeth: wheel_teeth}
    # The differential's own tooth counts cancel, as its side gears are equal.
    left_side: {member: worm, teeth: 16}
    pinion: {member: spider, teeth: 12}
    right_side: {member: right_axle, teeth: 16}
    sun: {member: sun, teeth: sun_teeth}
    planet: {member: planet, between: [sun, ring]}
    ring: {member: ring, teeth: ring_teeth}
  meshes:
    - {kind: bevel, gears: [left_side, pinion], sense: same}
    - {kind: bevel, gears: [right_side, pinion], sense: opposite}
    - {kind: worm, gears: [worm, wheel], sense: same}
    - {kind: external, gears: [sun, planet]}
    - {kind: internal, gears: [planet, ring]}
  figure:
    caption:
      en: The drive train. Both views show the same worm and wheel. Arrows mark the positive senses; hatched parts are fixed.
      es: La transmisión. El sinfín y su rueda son los mismos en las dos vistas. Las flechas marcan los sentidos positivos; lo rayado está fijo.
    alt:
      en: >-
        A bevel differential with its carrier driven and its right side gear held. The left side gear turns a worm.
        The worm wheel shares a shaft with the sun of a planetary set, whose ring is held and whose carrier is the output.
      es: >-
        Un diferencial cónico con la caja accionada y el planetario derecho fijo. El planetario izquierdo mueve un tornillo sin fin.
        Su rueda comparte eje con el sol de un tren epicicloidal, que tiene la corona fija y la salida en el portasatélites.
    titles:
      - {en: Differential and worm, es: Diferencial y tornillo sin fin}
      - {en: Section along the wheel's shaft, es: Sección por el eje de la rueda}
    gears:
      worm: {en: "worm, $worm_starts$", es: "sinfín, $worm_starts$"}
      wheel: {en: "wheel, $wheel_teeth$", es: "rueda, $wheel_teeth$"}
      sun: {en: "sun, $sun_teeth$", es: "sol, $sun_teeth$"}
      planet: {en: planet, es: satélite}
      ring: {en: "ring, $ring_teeth$", es: "corona, $ring_teeth$"}
    members:
      housing: {en: differential carrier, es: caja del diferencial}
      right_axle: {en: held, es: fijo}
      carrier: {en: carrier, es: portasatélites}
    arrows:
      housing: $diff_carrier_speed$
      worm: $ω_w$
      sun: $ω_s$
      carrier: $ω_c$

pair:
  kind: gear-train
  members: {input: {speed: speed}, output: {}}
  gears: {g1: {member: input, teeth: z1}, g2: {member: output, teeth: z2}}
  meshes: [{kind: external, gears: [g1, g2]}]
  figure: {caption: Pair, alt: Pair, gears: {g1: $z_1$, g2: $z_2$}, arrows: {input: $ω_1$}}

idler:
  kind: gear-train
  members: {input: {speed: speed}, idler: {}, output: {}}
  gears: {g1: {member: input, teeth: z1}, g2: {member: idler, teeth: z2}, g3: {member: output, teeth: z3}}
  meshes: [{kind: external, gears: [g1, g2]}, {kind: external, gears: [g2, g3]}]
  figure: {caption: Idler, alt: Idler, gears: {g1: $z_1$, g2: $z_2$, g3: $z_3$}, arrows: {input: $ω_1$}}

reverted:
  kind: gear-train
  members: {input: {speed: speed}, lay: {}, output: {}}
  gears:
    g1: {member: input, teeth: z1}
    g2: {member: lay, teeth: z2}
    g3: {member: lay, teeth: z3}
    g4: {member: output, teeth: z4}
  meshes: &two-stages [{kind: external, gears: [g1, g2]}, {kind: external, gears: [g3, g4]}]
  figure:
    caption: Reverted
    alt: Reverted
    gears: &four-labels {g1: $z_1$, g2: $z_2$, g3: $z_3$, g4: $z_4$}
    arrows: {input: $ω_1$, output: $ω_4$}
  coaxial: [[input, output]]

compound:
  kind: gear-train
  members: {input: {speed: speed}, second: {}, third: {}, output: {}}
  gears:
    g1: {member: input, teeth: z1}
    g2: {member: second, teeth: z2}
    g3: {member: second, teeth: z3}
    g4: {member: third, teeth: z4}
    g5: {member: third, teeth: z5}
    g6: {member: output, teeth: z6}
  meshes: [{kind: external, gears: [g1, g2]}, {kind: external, gears: [g3, g4]}, {kind: external, gears: [g5, g6]}]
  figure:
    caption: Compound
    alt: Compound
    gears: {g1: $z_1$, g2: $z_2$, g3: $z_3$, g4: $z_4$, g5: $z_5$, g6: $z_6$}
    arrows: {input: $ω_1$, output: $ω_6$}

planetary:
  kind: gear-train
  members: {sun: {}, planet: {carrier: carrier}, ring: {speed: ring_speed}, carrier: {speed: speed}}
  gears:
    sun: {member: sun, teeth: z1}
    planet: {member: planet, between: [sun, ring]}
    ring: {member: ring, teeth: z2}
  meshes: [{kind: external, gears: [sun, planet]}, {kind: internal, gears: [planet, ring]}]
  figure:
    caption: Planetary
    alt: Planetary
    gears: {sun: $z_1$, ring: $z_2$}
    arrows: {sun: $ω_s$, ring: $ω_r$, carrier: $ω_c$}

stepped:
  kind: gear-train
  members: {fixed: {speed: 0}, planet: {carrier: carrier}, output: {}, carrier: {speed: speed}}
  gears:
    g1: {member: fixed, teeth: z1}
    g2: {member: planet, teeth: z2}
    g3: {member: planet, teeth: z3}
    g4: {member: output, teeth: z4}
  meshes: *two-stages
  figure: {caption: Stepped, alt: Stepped, gears: *four-labels, arrows: {carrier: $ω_c$, output: $ω_4$}}

ferguson:
  kind: gear-train
  members: {fixed: {speed: 0}, second: {}, third: {}, planet: {carrier: carrier}, carrier: {speed: speed}}
  gears:
    g1: {member: fixed, teeth: z1}
    g2: {member: second, teeth: z2}
    g3: {member: third, teeth: z3}
    g4: {member: planet, teeth: z4}
  meshes: [{kind: external, gears: [g1, g4]}, {kind: external, gears: [g2, g4]}, {kind: external, gears: [g3, g4]}]
  figure: {caption: Ferguson, alt: Ferguson, gears: *four-labels, arrows: {carrier: $ω_c$}}

axle:
  kind: gear-train
  members: {input: {speed: speed}, housing: {}, spider: {carrier: housing}, left: {}, right: {speed: right_speed}}
  gears:
    drive: {member: input, teeth: z1}
    crown: {member: housing, teeth: z2}
    left: {member: left, teeth: 16}
    pinion: {member: spider, teeth: 10}
    right: {member: right, teeth: 16}
  meshes:
    - {kind: bevel, gears: [drive, crown], sense: same}
    - {kind: bevel, gears: [left, pinion], sense: same}
    - {kind: bevel, gears: [right, pinion], sense: opposite}
  figure: {caption: Axle, alt: Axle, gears: {drive: $z_1$, crown: $z_2$}, arrows: {input: $ω_1$, left: $ω_l$, right: $ω_r$}}
