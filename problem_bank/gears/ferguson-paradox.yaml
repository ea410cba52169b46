format: 1
id: ferguson-paradox
topic: gears
level: intermediate
minutes: 15
title: {en: Ferguson's paradox, es: La paradoja de Ferguson}
text:
  en: >-
    Three external gears, 1, 2 and 3, share the axis of a carrier and all mesh with its one wide planet, 4. Profile shift makes
    up for their slightly different numbers of teeth. Gear 1 is held, and gears 2 and 3 turn freely.

    Use the tabular method to find what one positive turn of the carrier does. Senses of rotation are as seen from the right of
    the figure.
  es: >-
    Tres ruedas de dentado exterior, 1, 2 y 3, son coaxiales con un portasatélites y engranan con su único satélite ancho, 4. El
    desplazamiento del dentado compensa sus pequeñas diferencias en el número de dientes. La rueda 1 está fija, y la 2 y la 3
    giran libres.

    Halla por el método tabular qué ocurre cuando el portasatélites da una vuelta positiva. Los sentidos de giro se dan vistos desde
    la derecha de la figura.

given:
  z1: {symbol: z_1, from: 50, to: 120, step: 1, must_be: count, label: {en: Teeth of gear 1, es: Dientes de la rueda 1}}
  step_2: {one_of: [1, 2], either_sign: true, hidden: true}
  step_3: {one_of: [1, 2], hidden: true}
  z2: {symbol: z_2, is: z1 + step_2, must_be: count, label: {en: Teeth of gear 2, es: Dientes de la rueda 2}}
  z3: {symbol: z_3, is: z1 - sign(step_2)*step_3, must_be: count, label: {en: Teeth of gear 3, es: Dientes de la rueda 3}}
  z4: {symbol: z_4, from: 20, to: 40, step: 1, must_be: count, label: {en: Teeth of the planet, es: Dientes del satélite}}

require:
  - max(z1, z2, z3) - min(z1, z2, z3) <= 3  # more than this, and profile shift cannot make up the difference

machine:
  kind: gear-train
  members: {fixed: {speed: 0}, second: {}, third: {}, planet: {carrier: carrier}, carrier: {speed: 1 rev}}
  gears:
    g1: {member: fixed, teeth: z1}
    g2: {member: second, teeth: z2}
    g3: {member: third, teeth: z3}
    g4: {member: planet, teeth: z4}
  meshes:
    - {kind: external, gears: [g1, g4]}
    - {kind: external, gears: [g4, g2]}
    - {kind: external, gears: [g4, g3]}
  slack: 3
  figure:
    caption:
      en: Section through the train. The arrow marks the positive sense; hatched parts are fixed.
      es: Sección del tren. La flecha marca el sentido positivo; lo rayado está fijo.
    alt:
      en: Three gears of nearly one size, side by side on one axis, mesh with one wide planet on a carrier. The first is held.
      es: Tres ruedas casi iguales, una junto a otra sobre el mismo eje, engranan con un satélite ancho montado en un portasatélites. La primera está fija.
    gears: {g1: $z1$, g2: $z2$, g3: $z3$, g4: $z4$}
    members: {carrier: {en: carrier, es: portasatélites}}
    arrows: {carrier: $N_c$}
    height: 65
    working: {unit: rev, symbols: {fixed: N_1, second: N_2, third: N_3, planet: N_4, carrier: N_c}}

steps:
  carrier_turns:
    symbol: N_c
    is: 1 rev
    unit: rev
    why: {en: "In the first motion, every member makes the carrier's turn.", es: "En el primer movimiento, todos los miembros dan la vuelta del portasatélites."}
  held_1:
    symbol: N′_1
    is: -carrier_turns
    unit: rev
    why:
      en: In the second, the carrier is held and gear 1 is turned back to where it was. The axes are fixed, and each mesh reverses the sense.
      es: En el segundo, se sujeta el portasatélites y se devuelve la rueda 1 a su sitio. Los ejes están fijos y cada engrane invierte el sentido.
  held_4: {symbol: N′_4, is: -held_1*z1/z4, unit: rev, same_as: planet.speed - carrier.speed}
  held_2: {symbol: N′_2, is: -held_4*z4/z2, unit: rev, same_as: second.speed - carrier.speed}
  held_3: {symbol: N′_3, is: -held_4*z4/z3, or: held_2*z2/z3, unit: rev, same_as: third.speed - carrier.speed}
  turns_4:
    symbol: N_4
    is: carrier_turns + held_4
    unit: rev
    same_as: planet.speed
    why: {en: The real motion is the sum of the two., es: El movimiento real es la suma de los dos.}
  turns_2:
    symbol: N_2
    is: carrier_turns + held_2
    unit: rev
    same_as: second.speed
    why:
      en: A gear with more teeth than the held one creeps forward, and one with fewer creeps back, although one planet drives both.
      es: Una rueda con más dientes que la fija avanza despacio, y una con menos retrocede, aunque las mueva el mismo satélite.
  turns_3: {symbol: N_3, is: carrier_turns + held_3, unit: rev, same_as: third.speed}

parts:
  held:
    en: >-
      The method adds two motions. In the first, the whole train makes one positive turn, locked to the carrier. In the second, the
      carrier is held and gear 1 makes −1 turn. Find the turns in this second motion alone. Give exact fractions.
    es: >-
      El método suma dos movimientos. En el primero, todo el tren da una vuelta positiva, solidario del portasatélites. En el segundo, el
      portasatélites está fijo y la rueda 1 da −1 vuelta. Calcula las vueltas solo en este segundo movimiento. Da fracciones exactas.
  total: {en: "Find the turns in the real motion, with gear 1 held. Give exact fractions.", es: "Calcula las vueltas en el movimiento real, con la rueda 1 fija. Da fracciones exactas."}

ask:
  held_4: {part: held, points: 1.5, kind: exact, sense: ccw, label: &planet {en: Turns of the planet, es: Vueltas del satélite}}
  held_2: {part: held, points: 1.5, kind: exact, sense: ccw, label: &second {en: Turns of gear 2, es: Vueltas de la rueda 2}}
  held_3: {part: held, points: 1.5, kind: exact, sense: ccw, label: &third {en: Turns of gear 3, es: Vueltas de la rueda 3}}
  turns_4: {part: total, points: 1.5, kind: exact, sense: ccw, label: *planet}
  turns_2: {part: total, points: 2, kind: exact, sense: ccw, label: *second}
  turns_3: {part: total, points: 2, kind: exact, sense: ccw, label: *third}

mistakes:
  planet-not-reversed:
    instead: {held_4: held_1*z1/z4}
    on: [held_4, turns_4]
    say:
      en: With the carrier held, gear 1 turns backwards and the external mesh turns the planet forwards.
      es: Con el portasatélites fijo, la rueda 1 gira hacia atrás y el engrane exterior hace girar el satélite hacia delante.
  wrong-denominator:
    instead: {turns_2: carrier_turns*(z2 - z1)/z1, turns_3: carrier_turns*(z3 - z1)/z1}
    say:
      en: That is close, but not equal. The difference in teeth is divided by the teeth of the gear that moves, not by $z1$.
      es: Se parece, pero no es igual. La diferencia de dientes se divide por los dientes de la rueda que se mueve, no por $z1$.
  first-row-left-out:
    instead: {turns_4: held_4, turns_2: held_2, turns_3: held_3}
    say:
      en: Those are the turns relative to the carrier. Add the turn that the whole train makes with it.
      es: Esas son las vueltas respecto del portasatélites. Suma la vuelta que todo el tren da con él.
