format: 1
id: slider-crank-synthesis
topic: synthesis
level: intermediate
minutes: 30
title: {en: Synthesis of an offset slider-crank, es: Síntesis de un mecanismo de biela y manivela descentrado}
text:
  en: >-
    The ram $B$ of a power hacksaw must make a stroke $stroke$ and come back faster than it goes. A crank $O_2*A$, which makes whole turns
    at constant speed, drives it through the rod $A*B$. The line that $B$ runs on passes at a distance $offset$ from $O_2$.

    The time ratio is the time of the slow stroke over that of the quick one. The transmission angle is the acute angle between the rod and
    the normal to the guide.
  es: >-
    El carro $B$ de una sierra alternativa debe hacer una carrera $stroke$ y volver más deprisa de lo que avanza. Lo mueve, a través de la biela
    $A*B$, una manivela $O_2*A$ que da vueltas completas a velocidad constante. La recta que recorre $B$ pasa a una distancia $offset$ de $O_2$.

    La relación de tiempos es el tiempo de la carrera lenta entre el de la rápida. El ángulo de transmisión es el ángulo agudo que forma la biela con
    la normal a la guía.

given:
  stroke: {symbol: s, from: 80, to: 260, step: 5, unit: mm, must_be: positive, label: {en: Stroke, es: Carrera}}
  time_ratio: {symbol: Q, from: 1.08, to: 1.32, step: 0.005, must_be: positive, label: {en: Time ratio, es: Relación de tiempos}}
  offset: {symbol: e, from: 25, to: 180, step: 5, unit: mm, must_be: positive, label: {en: Offset, es: Descentramiento}}
  new_ratio:
    {symbol: Q′, from: 1.08, to: 1.23, step: 0.005, must_be: positive, part: design,
     label: {en: Time ratio of the new design, es: Relación de tiempos del nuevo diseño}}

possible:
  - test: time_ratio > 1 and time_ratio < 3
    else:
      en: the time ratio of an offset slider-crank is between 1 and 3.
      es: la relación de tiempos de un mecanismo de biela y manivela descentrado está entre 1 y 3.
  - test: offset*tan(between) < stroke
    else:
      en: the offset is too large for this stroke and time ratio.
      es: el descentramiento es demasiado grande para esta carrera y esta relación de tiempos.

require:
  - offset >= 0.25*stroke and offset <= 0.9*stroke
  - transmission >= 30°
  - abs(time_ratio - new_ratio) >= 0.055
  - own_transmission >= 42° and own_coupler <= 1.9*stroke

machine:
  - kind: synthesis
    name: first
    slider_crank: {stroke: stroke, time_ratio: time_ratio, offset: offset}
    figure:
      caption: {en: "The two dead centres, not to scale.", es: Los dos puntos muertos (no está a escala).}
      alt:
        en: The guide passes above O2 at the distance e. At B1 the crank and the rod are stretched out in line, and at B2 they are folded.
        es: La guía pasa por encima de O2 a la distancia e. En B1 la manivela y la biela están alineadas y extendidas, y en B2, plegadas.
  - kind: synthesis
    name: own
    slider_crank: {stroke: stroke, crank: "lengths[1]", coupler: "lengths[2]", offset: "lengths[3]"}

steps:
  between:
    symbol: α
    is: 180°*(time_ratio - 1)/(time_ratio + 1)
    unit: deg
    same_as: abs(mod(first.folded - first.extended, 360°) - 180°)
    why:
      en: >-
        At the dead centres the crank and the rod are in line. If the lines from $O_2$ to $B_1$ and to $B_2$ make an angle $between$, the crank
        turns $180° + between$ in one stroke and $180° - between$ in the other.
      es: >-
        En los puntos muertos la manivela y la biela están alineadas. Si las rectas de $O_2$ a $B_1$ y a $B_2$ forman un ángulo $between$, la manivela
        gira $180° + between$ en una carrera y $180° - between$ en la otra.
  product:
    symbol: p
    is: stroke*offset/sin(between)
    unit: mm^2
    why:
      en: The triangle $O_2*B_1*B_2$ has the sides $rod + crank$ and $rod - crank$. Its area, found in two ways, gives their product $product$.
      es: El triángulo $O_2*B_1*B_2$ tiene los lados $rod + crank$ y $rod - crank$. Su área, calculada de dos maneras, da su producto $product$.
  crank:
    symbol: r
    is: sqrt(stroke^2 - 2*product*(1 - cos(between)))/2
    unit: mm
    same_as: first.crank
    why:
      en: The cosine rule for the side $stroke$ gives the sum of their squares, and with it their difference and their sum.
      es: El teorema del coseno para el lado $stroke$ da la suma de sus cuadrados, y con ella su diferencia y su suma.
  rod: {symbol: l, is: sqrt(stroke^2 + 2*product*(1 + cos(between)))/2, or: sqrt(product + crank^2), unit: mm, same_as: first.coupler}
  far: {symbol: x_1, is: sqrt((rod + crank)^2 - offset^2), unit: mm, same_as: first.far}
  near: {symbol: x_2, is: far - stroke, unit: mm, same_as: first.near}
  transmission:
    symbol: μ_min
    is: acos((crank + offset)/rod)
    unit: deg
    same_as: first.transmission
    why:
      en: The rod is steepest when the crank is square to the guide and points away from it.
      es: La biela se inclina más cuando la manivela es perpendicular a la guía y apunta en sentido contrario a ella.

  new_between:
    symbol: α′
    is: 180°*(new_ratio - 1)/(new_ratio + 1)
    unit: deg
    same_as: abs(mod(own.folded - own.extended, 360°) - 180°)
  new_offset:
    symbol: e′
    is: stroke/2
    unit: mm
    why:
      en: In the new design the offset is a free choice. Try half the stroke, and go on as before.
      es: En el nuevo diseño el descentramiento se elige libremente. Prueba con la mitad de la carrera y sigue como antes.
  new_product: {symbol: p′, is: stroke*new_offset/sin(new_between), unit: mm^2}
  new_crank: {symbol: r′, is: sqrt(stroke^2 - 2*new_product*(1 - cos(new_between)))/2, unit: mm}
  new_rod: {symbol: l′, is: sqrt(new_product + new_crank^2), unit: mm}
  lengths:
    symbol: L′
    is: "[new_crank, new_rod, new_offset]"
    unit: mm
    valid: lengths[1] > 0 mm and lengths[2] > lengths[1]
    exists:
      test: new_between > 0° and new_offset*tan(new_between) < stroke and new_between < 90°
      else: {en: This offset gives no design for these numbers., es: Este descentramiento no da ningún diseño con estos datos.}
    why:
      en: >-
        The least transmission angle is {own_transmission}, and the rod is short enough. If not, another offset would be tried.
        Any other design that meets the conditions is as good.
      es: >-
        El ángulo de transmisión mínimo es {own_transmission}, y la biela no es demasiado larga. Si no fuera así, se probaría otro descentramiento.
        Vale cualquier otro diseño que cumpla las condiciones.

  # From here on, the design is the student's own. Its guide may be on either side of the crank.
  own_crank: {symbol: r′, is: "lengths[1]", unit: mm, shown: false}
  own_coupler: {symbol: l′, is: "lengths[2]", unit: mm, shown: false}
  own_offset: {symbol: e′, is: "abs(lengths[3])", unit: mm, shown: false}
  own_far: {symbol: x′_1, is: sqrt((own_coupler + own_crank)^2 - own_offset^2), unit: mm, same_as: own.far}
  own_stroke:
    is: own_far - sqrt((own_coupler - own_crank)^2 - own_offset^2)
    unit: mm
    same_as: own.stroke
    exists: &it_turns
      test: own_crank > 0 mm and own_coupler > own_crank + own_offset
      else: {en: The crank cannot turn fully., es: La manivela no puede dar vueltas completas.}
  own_between: {is: asin(own_offset/(own_coupler - own_crank)) - asin(own_offset/(own_coupler + own_crank)), unit: deg}
  own_ratio: {is: (180° + own_between)/(180° - own_between), same_as: own.time_ratio, exists: *it_turns}
  own_transmission: {is: acos((own_crank + own_offset)/own_coupler), unit: deg, same_as: own.transmission, exists: *it_turns}

parts:
  offset:
    en: Find the mechanism that has this stroke, time ratio and offset.
    es: Halla el mecanismo que tiene esta carrera, esta relación de tiempos y este descentramiento.
  design:
    en: >-
      Now design another, with the same stroke, the time ratio $new_ratio$ and an offset of your choice. Any design is right if its stroke is
      within 1 % of $stroke$, its time ratio is within 0.01 of $new_ratio$, its transmission angle never falls below 40°, and its rod is no more
      than twice the stroke.
    es: >-
      Diseña ahora otro con la misma carrera, la relación de tiempos $new_ratio$ y el descentramiento que elijas. Vale cualquier diseño cuya carrera
      difiera de $stroke$ en un 1 % como mucho, cuya relación de tiempos difiera de $new_ratio$ en 0,01 como mucho, cuyo ángulo de transmisión nunca
      baje de 40° y cuya biela no pase del doble de la carrera.

ask:
  between:
    part: offset
    points: 1
    within: 0.1 deg
    sense: magnitude
    label: {en: Angle between the lines from $O_2$ to $B_1$ and to $B_2$, es: Ángulo entre las rectas de $O_2$ a $B_1$ y a $B_2$}
  crank: {part: offset, points: 1.75, within: 0.5%, sense: magnitude, label: {en: Length of the crank, es: Longitud de la manivela}}
  rod: {part: offset, points: 1.75, sense: magnitude, label: {en: Length of the rod, es: Longitud de la biela}}
  transmission:
    {part: offset, points: 1, within: 0.6%, sense: magnitude, label: {en: Least transmission angle over a turn, es: Ángulo de transmisión mínimo en una vuelta}}
  new_between:
    {part: design, points: 0.25, within: 0.1 deg, sense: magnitude,
     label: {en: New angle between the lines from $O_2$ to $B_1$ and to $B_2$, es: Nuevo ángulo entre las rectas de $O_2$ a $B_1$ y a $B_2$}}
  lengths:
    part: design
    points: 3.5
    figures: 3
    label: {en: Your design, es: Tu diseño}
    convention: {en: "In this order: crank, rod, offset.", es: "En este orden: manivela, biela y descentramiento."}
    conditions:
      no-length:
        test: min(own_crank, own_coupler) > 0 mm
        else: {en: The crank and the rod must be longer than zero., es: La manivela y la biela deben medir más de cero.}
      cannot-assemble:
        test: own_offset < own_crank + own_coupler
        else:
          en: "It cannot be assembled: the crank and the rod together do not reach the guide."
          es: "No se puede montar: la manivela y la biela juntas no llegan a la guía."
      crank-cannot-turn:
        test: own_crank > 0 mm and own_coupler > own_crank + own_offset
        needs: {en: The crank turns fully, es: La manivela da vueltas completas}
        else:
          en: The crank cannot turn fully. For that, the rod must be longer than the crank and the offset together.
          es: La manivela no puede dar vueltas completas. Para ello, la biela debe ser más larga que la manivela y el descentramiento juntos.
      wrong-stroke:
        test: abs(own_stroke - stroke) <= 0.01*stroke
        needs: {en: "Stroke of {stroke}, within 1 %", es: "Carrera de {stroke}, con un margen del 1 %"}
        found: own_stroke
        else:
          en: Its stroke is {own_stroke}, and not {stroke}. With an offset, the stroke is more than twice the crank.
          es: Su carrera es de {own_stroke}, y no de {stroke}. Con descentramiento, la carrera es más del doble de la manivela.
      wrong-time-ratio:
        test: abs(own_ratio - (180° + new_between)/(180° - new_between)) <= 0.01
        needs: {en: "Time ratio of {new_ratio}, within 0.01", es: "Relación de tiempos de {new_ratio}, con un margen de 0,01"}
        found: own_ratio
        else: {en: "Its time ratio is {own_ratio}, and not {new_ratio}.", es: "Su relación de tiempos es {own_ratio}, y no {new_ratio}."}
      poor-transmission:
        test: own_transmission >= 40°
        needs: {en: Transmission angle of 40° or more, es: Ángulo de transmisión de 40° o más}
        found: own_transmission
        else:
          en: Its transmission angle falls to {own_transmission}, which is under 40°. Try another offset.
          es: Su ángulo de transmisión baja hasta {own_transmission}, que es menos de 40°. Prueba otro descentramiento.
      rod-too-long:
        test: own_coupler <= 2*stroke
        needs: {en: Rod of at most twice the stroke, es: Biela que no pase del doble de la carrera}
        found: own_coupler
        else:
          en: Its rod, of {own_coupler}, is more than twice the stroke. Try a smaller offset.
          es: Su biela, de {own_coupler}, pasa del doble de la carrera. Prueba un descentramiento menor.
  own_far:
    part: design
    points: 0.75
    sense: magnitude
    label:
      en: In your design, distance from $O_2$ to $B_1$, measured along the guide
      es: En tu diseño, distancia de $O_2$ a $B_1$, medida en la dirección de la guía

mistakes:
  angle-doubled:
    instead: {between: 2*between}
    say:
      en: That is the difference between the crank's turns in the two strokes. Each differs from 180° by half of it.
      es: Esa es la diferencia entre los giros de la manivela en las dos carreras. Cada uno difiere de 180° en la mitad.
  half-the-stroke:
    instead: {crank: stroke/2}
    say:
      en: The crank is half the stroke only when there is no offset. With one, it is shorter.
      es: La manivela es la mitad de la carrera solo si no hay descentramiento. Con él, es más corta.
  offset-left-out:
    instead: {transmission: acos(crank/rod)}
    say:
      en: At its lowest, the crank pin is $crank + offset$ from the line of the guide, and not $crank$.
      es: En su posición más baja, el botón de la manivela está a $crank + offset$ de la recta de la guía, y no a $crank$.
