format: 1
id: grashof
topic: linkages
level: basic
minutes: 12
title: {en: Grashof's law and inversions, es: Ley de Grashof e inversiones}
text:
  en: >-
    Four links are pinned together in a loop, in the order 1, 2, 3, 4, and link 1 is fixed.

    Call the shortest length $shortest$, the longest $longest$, and the other two $p$ and $q$.
  es: >-
    Cuatro barras se articulan formando un cuadrilátero, en el orden 1, 2, 3, 4, y la barra 1 es fija.

    Llama $shortest$ a la longitud menor, $longest$ a la mayor, y $p$ y $q$ a las otras dos.

given:
  ground: {symbol: L_1, from: 70, to: 220, step: 5, unit: mm, must_be: positive, label: {en: Length of link 1, es: Longitud de la barra 1}}
  crank: {symbol: L_2, from: 70, to: 220, step: 5, unit: mm, must_be: positive, label: {en: Length of link 2, es: Longitud de la barra 2}}
  coupler: {symbol: L_3, from: 70, to: 220, step: 5, unit: mm, must_be: positive, label: {en: Length of link 3, es: Longitud de la barra 3}}
  rocker: {symbol: L_4, from: 70, to: 220, step: 5, unit: mm, must_be: positive, label: {en: Length of link 4, es: Longitud de la barra 4}}
  new_frame:
    label: {en: To be fixed in the inversion, es: En la inversión se fija}
    words:
      link2: {value: 2, en: link 2, es: la barra 2}
      link3: {value: 3, en: link 3, es: la barra 3}
      link4: {value: 4, en: link 4, es: la barra 4}

possible:
  - test: 1.000001*longest < shortest + sum_others
    else:
      en: the loop cannot close and move. The longest link must be shorter than the other three together.
      es: el cuadrilátero no puede cerrarse y moverse. La barra más larga debe medir menos que las otras tres juntas.

require:
  - margin > 7 mm
  - &distinct >-
    min(abs(ground - crank), abs(ground - coupler), abs(ground - rocker),
    abs(crank - coupler), abs(crank - rocker), abs(coupler - rocker)) > 1 mm

machine:
  kind: linkage
  ground: {O2: [0, 0], O4: [ground, 0]}
  links:
    link2: {points: [O2, A], length: crank}
    link3: {points: [A, B], length: coupler}
    link4: {points: [O4, B], length: rocker}
  drivers:
    motor:  # drawn with its four pins on one circle, where it is convex and far from every limit position
      link: link2
      angle: acos((ground^2 + crank^2 - coupler^2 - rocker^2)/(2*(ground*crank + coupler*rocker)))
  branch:
    B: {left_of: [A, O4]}
  figure:
    caption: {en: The linkage with link 1 fixed., es: El cuadrilátero con la barra 1 fija.}
    alt:
      en: Link 2 runs from the fixed pivot O2 to A, link 3 from A to B, and link 4 from B to the fixed pivot O4.
      es: La barra 2 va de la articulación fija O2 a A, la barra 3 de A a B, y la barra 4 de B a la articulación fija O4.
    dimensions: [{between: [O2, O4], label: $ground$}]
    solution: []
    animated: false  # it would show which links revolve

# The classes' second routes do not sort the links. They split the four into two pairs in each of the three ways: a link
# in all three shorter pairs is the shortest of a Grashof chain, and if there is none, no link revolves.
steps:
  shortest: {symbol: s, is: "min(ground, crank, coupler, rocker)", unit: mm}
  longest: {symbol: l, is: "max(ground, crank, coupler, rocker)", unit: mm}
  sum_extremes:
    symbol: S
    is: shortest + longest
    unit: mm
    same_as: ground + crank + coupler + rocker - max(min(ground, crank), min(coupler, rocker)) - min(max(ground, crank), max(coupler, rocker))
  sum_others:
    symbol: T
    is: ground + crank + coupler + rocker - sum_extremes
    or: ground + crank + coupler + rocker - shortest - longest
    unit: mm
    same_as: max(min(ground, crank), min(coupler, rocker)) + min(max(ground, crank), max(coupler, rocker))
  margin:
    symbol: Δ
    is: sum_others - sum_extremes
    unit: mm
    why:
      en: Grashof's condition is $sum_extremes <= sum_others$. If it holds, the shortest link can make whole turns relative to the others; if not, no link can.
      es: La condición de Grashof es $sum_extremes <= sum_others$. Si se cumple, la barra más corta puede dar vueltas completas respecto de las demás; si no, ninguna puede.
  linkage_class:
    symbol: K
    is: >-
      if(abs(margin) < longest/10^9, 5, if(margin < 0, 4,
      if(ground <= shortest, 2, if(coupler <= shortest, 3, 1))))
    same_as: >-
      if(min(abs(ground + crank - coupler - rocker), abs(ground + coupler - crank - rocker), abs(ground + rocker - crank - coupler)) < ground/10^9, 5,
      if((ground + crank - coupler - rocker)*(ground + coupler - crank - rocker)*(ground + rocker - crank - coupler) > 0, 4,
      if(motor.turns_fully, if(ground + rocker < crank + coupler, 2, 1), if(ground + coupler < crank + rocker, 3, 1))))
    why:
      en: >-
        A Grashof linkage is a double crank if the shortest link is fixed, a crank-rocker if one of its neighbours is,
        and a double rocker if the opposite link is.
      es: >-
        Un cuadrilátero de Grashof es de doble manivela si la barra fija es la más corta, de manivela y balancín si es una contigua a ella,
        y de doble balancín si es la opuesta.
  longest_allowed:
    symbol: l_max
    is: sum_others - shortest
    or: longest + margin
    unit: mm
    same_as: max(min(ground, crank), min(coupler, rocker)) + min(max(ground, crank), max(coupler, rocker)) - min(ground, crank, coupler, rocker)
    why: {en: At the limit the two sums are equal., es: En el límite las dos sumas son iguales.}
  inversion_class:
    symbol: K_inv
    is: >-
      if(abs(margin) < longest/10^9, 5, if(margin < 0, 4,
      if(if(new_frame == 2, crank, if(new_frame == 3, coupler, rocker)) <= shortest, 2,
      if(if(new_frame == 2, rocker, if(new_frame == 3, ground, crank)) <= shortest, 3, 1))))
    same_as: >-
      if(min(abs(ground + crank - coupler - rocker), abs(ground + coupler - crank - rocker), abs(ground + rocker - crank - coupler)) < ground/10^9, 5,
      if((ground + crank - coupler - rocker)*(ground + coupler - crank - rocker)*(ground + rocker - crank - coupler) > 0, 4,
      if((ground + coupler < crank + rocker) != (new_frame == 3), 1,
      if(if(new_frame == 2, crank < rocker, if(new_frame == 3, coupler < ground, rocker < crank)), 2, 3))))
    why:
      en: Fixing another link changes neither the sums nor the relative motion. Apply the same rule with {new_frame} fixed.
      es: Fijar otra barra no cambia las sumas ni el movimiento relativo. Aplica la misma regla con {new_frame} fija.
  double_crank_frame:
    symbol: N
    is: if(margin < -longest/10^9, 5, if(ground <= shortest, 1, if(crank <= shortest, 2, if(coupler <= shortest, 3, 4))))
    same_as: >-
      if(min(abs(ground + crank - coupler - rocker), abs(ground + coupler - crank - rocker), abs(ground + rocker - crank - coupler)) < ground/10^9, 0/0,
      if((ground + crank - coupler - rocker)*(ground + coupler - crank - rocker)*(ground + rocker - crank - coupler) > 0, 5,
      if(ground + coupler < crank + rocker, if(ground < coupler, 1, 3), if(crank < rocker, 2, 4))))
    why:
      en: Only the shortest link of a Grashof chain revolves relative to all the others, which is why fixing it makes a double crank.
      es: Solo la barra más corta de una cadena de Grashof da vueltas completas respecto de todas las demás. Por eso, al fijarla se obtiene una doble manivela.

parts:
  law: {en: Apply Grashof's law., es: Aplica la ley de Grashof.}
  inversions: {en: Now free link 1 and fix another link in its place., es: Ahora libera la barra 1 y fija otra en su lugar.}

ask:
  sum_extremes:
    {part: law, points: 1.25, within: 0.5 mm, sense: magnitude, label: {en: The sum $shortest + longest$, es: La suma $shortest + longest$}}
  sum_others: {part: law, points: 1.25, within: 0.5 mm, sense: magnitude, label: {en: The sum $p + q$, es: La suma $p + q$}}
  linkage_class:
    part: law
    points: 2
    label: {en: Class of the linkage with link 1 fixed, es: Tipo de cuadrilátero con la barra 1 fija}
    options: &classes
      - {en: Crank-rocker, es: Manivela-balancín}
      - {en: Double crank, es: Doble manivela}
      - {en: Grashof double rocker, es: Doble balancín de Grashof}
      - {en: Non-Grashof (triple rocker), es: No es de Grashof (triple balancín)}
      - {en: Change-point linkage, es: Caso límite (con punto de cambio)}
  longest_allowed:
    part: law
    points: 3
    within: 0.5 mm
    sense: magnitude
    label:
      en: Greatest length that the longest link could have under Grashof's condition, with the others unchanged
      es: Longitud máxima que podría tener la barra más larga cumpliendo la condición de Grashof, sin cambiar las demás
  inversion_class:
    part: inversions
    points: 1
    label: {en: "Class of the linkage with {new_frame} fixed", es: "Tipo de cuadrilátero con {new_frame} fija"}
    options: *classes
  double_crank_frame:
    part: inversions
    points: 1.5
    label:  # it is the one to fix for a double crank, but in those words a class that is asked above would answer it
      en: Link that can make whole turns relative to each of the other three
      es: Barra que puede dar vueltas completas respecto de cada una de las otras tres
    options:
      - {en: Link 1, es: La barra 1}
      - {en: Link 2, es: La barra 2}
      - {en: Link 3, es: La barra 3}
      - {en: Link 4, es: La barra 4}
      - {en: None of them, es: Ninguna}

mistakes:
  inequality-reversed:
    instead: {linkage_class: "if(margin > 0, 4, if(ground <= shortest, 2, if(coupler <= shortest, 3, 1)))"}
    say:
      en: The inequality is the wrong way round. In a Grashof linkage, the shortest and the longest links make the smaller sum.
      es: La desigualdad está al revés. En un cuadrilátero de Grashof, la barra más corta y la más larga dan la suma menor.
  shortest-not-subtracted:
    instead: {longest_allowed: sum_others}
    say:
      en: That limit is for the shortest and the longest links together, so subtract $shortest$.
      es: Ese límite es para la suma de la barra más corta y la más larga, así que resta $shortest$.
  limit-of-assembly:
    instead: {longest_allowed: sum_others + shortest}
    say:
      en: That is the length at which the loop stops closing. Grashof's condition fails well before it.
      es: Con esa longitud el cuadrilátero deja de cerrarse. La condición de Grashof deja de cumplirse mucho antes.

examples:  # worked out from Grashof's law, with the links sorted
  - given: {ground: 100, crank: 40, coupler: 120, rocker: 80, new_frame: link4}
    answers: {sum_extremes: 160, sum_others: 180, linkage_class: 1, longest_allowed: 140, inversion_class: 3, double_crank_frame: 2}
  - case: non-grashof
    given: {ground: 100, crank: 90, coupler: 200, rocker: 70, new_frame: link3}
    answers: {sum_extremes: 270, sum_others: 190, linkage_class: 4, longest_allowed: 120, inversion_class: 1, double_crank_frame: 4}

# The cases share the classes out evenly. Each solves any four lengths. Every inversion of a non-Grashof chain is alike, so
# that chain is shortened first; the Grashof cases say the same, or the wording would give the class away.
cases:
  any:
  non-grashof:
    require: [margin < -7 mm, longest < 0.8*(shortest + sum_others), *distinct]
    parts: &shortened-first
      inversions:
        en: >-
          Some sheets have a Grashof linkage and some do not. If yours is one, keep its lengths; if not, make its longest link
          1 mm shorter than the greatest length that you found. Now free link 1 and fix another link in its place.
        es: >-
          En unas hojas el cuadrilátero es de Grashof y en otras no. Si el tuyo lo es, conserva sus longitudes; si no, deja su barra
          más larga 1 mm por debajo de la longitud máxima que has calculado. Ahora libera la barra 1 y fija otra en su lugar.
    steps: &once-shortened
      inversion_class:
        is: >-
          if(abs(margin) < longest/10^9, 5,
          if(if(new_frame == 2, crank, if(new_frame == 3, coupler, rocker)) <= shortest, 2,
          if(if(new_frame == 2, rocker, if(new_frame == 3, ground, crank)) <= shortest, 3, 1)))
        same_as: >-
          if(min(abs(ground + crank - coupler - rocker), abs(ground + coupler - crank - rocker), abs(ground + rocker - crank - coupler)) < ground/10^9, 5,
          if((min(ground, coupler) < min(crank, rocker)) != (new_frame == 3), 1,
          if(if(new_frame == 2, crank < rocker, if(new_frame == 3, coupler < ground, rocker < crank)), 2, 3)))
        why:
          en: The chain, shortened if it had to be, meets Grashof's condition whichever link is fixed, and its shortest link is the same. Apply the rule with {new_frame} fixed.
          es: La cadena, acortada si hacía falta, cumple la condición de Grashof se fije la barra que se fije, y su barra más corta es la misma. Aplica la regla con {new_frame} fija.
      double_crank_frame:
        is: if(ground <= shortest, 1, if(crank <= shortest, 2, if(coupler <= shortest, 3, 4)))
        same_as: if(min(ground, crank) <= min(coupler, rocker), if(ground <= crank, 1, 2), if(coupler <= rocker, 3, 4))
    mistakes:
      not-shortened:
        instead: {inversion_class: 4, double_crank_frame: 5}
        on: [inversion_class, double_crank_frame]
        say:
          en: That is true of the original lengths. Here the longest link has been shortened, so Grashof's condition holds.
          es: Eso vale para las longitudes originales. Aquí se ha acortado la barra más larga, así que se cumple la condición de Grashof.
  crank-rocker:
    given: {crank: &short {from: 40, to: 65}}
    parts: *shortened-first
    steps: *once-shortened
  double-crank:
    given: {ground: *short}
    parts: *shortened-first
    steps: *once-shortened
    mistakes: &of-inversions
      inversion-changes-nothing:
        instead: {inversion_class: linkage_class}
        say:
          en: An inversion keeps Grashof's condition but not the class, which depends on where the shortest link is relative to the fixed one.
          es: Una inversión conserva la condición de Grashof, pero no el tipo, que depende de dónde queda la barra más corta respecto de la fija.
  double-rocker:
    given: {coupler: *short}
    parts: *shortened-first
    steps: *once-shortened
    mistakes: *of-inversions
