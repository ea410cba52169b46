format: 1
id: epicyclic-reducer
topic: gears
level: intermediate
minutes: 12
title: {en: Reducer with a stepped planet, es: Reductor de satélite doble}
text:
  en: >-
    The input of this reducer is the carrier, which holds a stepped planet made of gears 2 and 3. Gear 2 meshes with the central
    gear 1, which is held, and gear 3 with the central gear 4, which is the output.

    All four gears are external, and each pair has the module that fits the distance between the axes. Senses of rotation are as
    seen from the right of the figure.
  es: >-
    La entrada de este reductor es el portasatélites, que lleva un satélite doble formado por las ruedas 2 y 3. La 2 engrana con
    la rueda central 1, que está fija, y la 3 con la rueda central 4, que es la salida.

    Las cuatro ruedas son de dentado exterior, y cada pareja tiene el módulo que exige la distancia entre los ejes. Los sentidos de giro
    se dan vistos desde la derecha de la figura.

given:
  z1: {symbol: z_1, from: 36, to: 101, step: 1, must_be: count, label: {en: Teeth of gear 1, es: Dientes de la rueda 1}}
  z2: {symbol: z_2, from: 30, to: 70, step: 1, must_be: count, label: {en: Teeth of gear 2, es: Dientes de la rueda 2}}
  planet_step: {from: 1, to: 3, step: 1, either_sign: true, hidden: true}
  central_step: {from: 1, to: 3, step: 1, either_sign: true, hidden: true}
  z3: {symbol: z_3, is: z2 + planet_step, must_be: count, label: {en: Teeth of gear 3, es: Dientes de la rueda 3}}
  z4: {symbol: z_4, is: z1 + central_step, must_be: count, label: {en: Teeth of gear 4, es: Dientes de la rueda 4}}

require:
  - output_turns != 0 and abs(output_turns) <= 0.1 rev
  - z1 != z2

machine:
  kind: gear-train
  members: {fixed: {speed: 0}, planet: {carrier: carrier}, output: {}, carrier: {speed: 1 rev}}
  gears:
    g1: {member: fixed, teeth: z1}
    g2: {member: planet, teeth: z2}
    g3: {member: planet, teeth: z3}
    g4: {member: output, teeth: z4}
  meshes: [{kind: external, gears: [g1, g2]}, {kind: external, gears: [g3, g4]}]
  figure:
    caption:
      en: Section through the reducer. The arrows mark the positive sense; hatched parts are fixed.
      es: Sección del reductor. Las flechas marcan el sentido positivo; lo rayado está fijo.
    alt:
      en: Gears 1 and 4 share the carrier's axis. The carrier holds a planet made of gears 2 and 3, which mesh with 1 and 4. Gear 1 is held.
      es: Las ruedas 1 y 4 son coaxiales con el portasatélites, que lleva un satélite formado por las ruedas 2 y 3, engranadas con la 1 y la 4. La rueda 1 está fija.
    gears: {g1: $z1$, g2: $z2$, g3: $z3$, g4: $z4$}
    members: {carrier: {en: carrier, es: portasatélites}}
    arrows: {carrier: $N_c$, output: $output_turns$}
    height: 65
    working: {unit: rev, symbols: {fixed: N_1, planet: N_2, output: N_4, carrier: N_c}}

steps:
  fixed_carrier_ratio:
    symbol: μ
    is: z2*z4/(z1*z3)
    same_as: carrier.willis.fixed.output
    why:
      en: With the carrier held, this is an ordinary compound train, and its two meshes leave the sense unchanged.
      es: Con el portasatélites fijo, es un tren compuesto ordinario, y sus dos engranes dejan el sentido como estaba.
  carrier_turns: {symbol: N_c, is: 1 rev, unit: rev}
  output_turns:
    symbol: N_4
    is: carrier_turns*(1 - 1/fixed_carrier_ratio)
    unit: rev
    same_as: output.speed
    why:
      en: Willis's equation with gear 1 held is $(0 - carrier_turns)/(output_turns - carrier_turns) = fixed_carrier_ratio$.
      es: La fórmula de Willis con la rueda 1 fija es $(0 - carrier_turns)/(output_turns - carrier_turns) = fixed_carrier_ratio$.
  planet_turns:
    symbol: N_2
    is: carrier_turns*(1 + z1/z2)
    unit: rev
    same_as: planet.speed
    why:
      en: The planet makes one turn with the carrier, and adds those of its rolling on gear 1.
      es: El satélite da una vuelta con el portasatélites, a la que se suman las de su rodadura sobre la rueda 1.
  reduction:
    symbol: i
    is: carrier_turns/output_turns
    same_as: 1/output.per.carrier
    exists:
      test: output_turns != 0
      else: {en: The output stands still., es: La salida no se mueve.}
    why:
      en: The nearer $fixed_carrier_ratio$ is to 1, the greater the reduction. That is why it must not be rounded.
      es: Cuanto más se acerca $fixed_carrier_ratio$ a 1, mayor es la reducción. Por eso no se puede redondear.

parts:
  held:
    en: Suppose first that the carrier is held and gear 1 is free.
    es: Supón primero que el portasatélites está fijo y la rueda 1 libre.
  real:
    en: In the real reducer, with gear 1 held, the carrier makes one positive turn.
    es: En el reductor real, con la rueda 1 fija, el portasatélites da una vuelta positiva.

ask:
  fixed_carrier_ratio:
    part: held
    points: 3
    kind: exact
    label: {en: Ratio with the carrier held, es: Relación de transmisión con el portasatélites fijo}
    convention: {en: "Speed of gear 1 over that of gear 4, with its sign.", es: "Velocidad de la rueda 1 entre la de la 4, con su signo."}
  output_turns: {part: real, points: 3, kind: exact, sense: ccw, label: {en: Turns of gear 4, es: Vueltas de la rueda 4}}
  planet_turns:
    {part: real, points: 2, kind: exact, sense: ccw, label: {en: "Turns of the planet, seen from the frame", es: "Vueltas del satélite, vistas desde el bastidor"}}
  reduction:
    part: real
    points: 2
    label: {en: Ratio of the reducer, es: Relación de transmisión del reductor}
    kind: exact
    convention: {en: "Turns of the carrier over those of gear 4, with its sign.", es: "Vueltas del portasatélites entre las de la rueda 4, con su signo."}

mistakes:
  willis-upside-down:
    instead: {output_turns: carrier_turns*(1 - fixed_carrier_ratio)}
    say:
      en: $fixed_carrier_ratio$ has gear 1 on top, so gear 1 must be on top in Willis's equation too.
      es: En $fixed_carrier_ratio$ la rueda 1 va en el numerador, así que también debe ir en el numerador de la fórmula de Willis.
  carrier-turn-left-out:
    instead: {output_turns: output_turns - carrier_turns, planet_turns: planet_turns - carrier_turns}
    say:
      en: Those are the turns relative to the carrier. Add the carrier's own turn.
      es: Esas son las vueltas respecto del portasatélites. Suma la vuelta que da este.
  planet-rolls-backwards:
    instead: {planet_turns: 2*carrier_turns - planet_turns}
    say:
      en: Seen from the carrier, gear 1 makes one turn backwards. An external mesh reverses that sense, and an internal one keeps it.
      es: Vista desde el portasatélites, la rueda 1 da una vuelta hacia atrás. Un engrane exterior invierte ese sentido y uno interior lo conserva.

cases:
  suns: {}
  rings:
    text:
      en: >-
        The input of this reducer is the carrier, which holds a stepped planet made of gears 2 and 3. Gear 2 meshes with the
        ring 1, which is held, and gear 3 with the ring 4, which is the output.

        Both rings have internal teeth, and each pair has the module that fits the distance between the axes. Senses of rotation
        are as seen from the right of the figure.
      es: >-
        La entrada de este reductor es el portasatélites, que lleva un satélite doble formado por las ruedas 2 y 3. La 2 engrana
        con la corona 1, que está fija, y la 3 con la corona 4, que es la salida.

        Las dos coronas son de dentado interior, y cada pareja tiene el módulo que exige la distancia entre los ejes. Los
        sentidos de giro se dan vistos desde la derecha de la figura.
    given: {z1: {from: 90, to: 130}, z2: {from: 24, to: 36}}
    machine:
      meshes: [{kind: internal, gears: [g2, g1]}, {kind: internal, gears: [g3, g4]}]
    steps:
      planet_turns: {is: carrier_turns*(1 - z1/z2)}
