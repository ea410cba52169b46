format: 1
id: crank-rocker-synthesis
topic: synthesis
level: intermediate
minutes: 35
title: {en: Synthesis of a crank-rocker, es: Síntesis de un mecanismo de manivela y balancín}
text:
  en: >-
    The rocker $O_4*B$ of a feed mechanism must swing through the angle $swing$, between the limit positions $B_1$ and $B_2$.
    A crank $O_2*A$, which makes whole turns at constant speed, drives it through the coupler $A*B$.

    The time ratio is the time of the rocker's slow stroke over that of its quick one. The transmission angle is the acute angle between
    the coupler and the rocker.
  es: >-
    El balancín $O_4*B$ de un mecanismo de avance debe oscilar un ángulo $swing$ entre las posiciones límite $B_1$ y $B_2$.
    Lo mueve, a través de la biela $A*B$, una manivela $O_2*A$ que da vueltas completas a velocidad constante.

    La relación de tiempos es el tiempo de la carrera lenta del balancín entre el de la rápida. El ángulo de transmisión es el ángulo agudo
    que forman la biela y el balancín.

given:
  rocker: {symbol: L_4, from: 60, to: 200, step: 5, unit: mm, must_be: positive, label: {en: Length of the rocker, es: Longitud del balancín}}
  swing: {symbol: ψ, from: 36, to: 64, step: 2, unit: deg, must_be: positive, label: {en: Swing of the rocker, es: Oscilación del balancín}}
  ground: {symbol: L_1, from: 80, to: 320, step: 5, unit: mm, must_be: positive, label: {en: Distance between the pivots, es: Distancia entre los apoyos}}
  bisector:
    {symbol: γ, from: 75, to: 120, step: 5, unit: deg,
     label: {en: Direction of the middle of the swing, es: Dirección de la bisectriz de la oscilación}}
  new_ratio:
    {symbol: Q′, from: 1.12, to: 1.3, step: 0.005, must_be: positive, part: design,
     label: {en: Time ratio wanted, es: Relación de tiempos deseada}}

possible:
  - test: swing < 180° and B1.y*B2.y > 0 mm^2
    else:
      en: the rocker of a crank-rocker stays on one side of the line of the pivots, so both limit positions must be on one side.
      es: el balancín no cruza la recta de los apoyos, así que las dos posiciones límite deben quedar al mismo lado de ella.

require:
  - ground >= 1.1*rocker and ground <= 2.2*rocker
  - transmission >= 25°
  - time_ratio >= 1.03 and abs(time_ratio - new_ratio) >= 0.05
  - own_transmission >= 32°

machine:
  - kind: synthesis
    name: first
    crank_rocker: {ground: ground, rocker: rocker, swing: swing, bisector: bisector}
    figure:
      caption:
        en: The limit positions of the rocker. The crank and the coupler (dashed) are not to scale.
        es: Posiciones límite del balancín. La manivela y la biela (a trazos) no están a escala.
      alt:
        en: >-
          O2 is at the left and O4 at the right. The rocker is shown in two positions, B1 and B2, half the swing to each side of a line
          at the angle γ, counter-clockwise from the line from O2 to O4.
        es: >-
          O2 está a la izquierda y O4 a la derecha. El balancín aparece en dos posiciones, B1 y B2, a media oscilación a cada lado de una recta
          que forma el ángulo γ, en sentido antihorario, con la recta que va de O2 a O4.
  - kind: synthesis
    name: own
    crank_rocker: {ground: "lengths[1]", crank: "lengths[2]", coupler: "lengths[3]", rocker: rocker, swing: swing}

steps:
  limit_1:
    symbol: θ_1
    is: bisector - swing/2
    unit: deg
    same_as: first.least
    why:
      en: The rocker goes half the swing to each side of the bisector. Put the origin at $O_2$, with $x$ towards $O_4$.
      es: El balancín recorre media oscilación a cada lado de la bisectriz. Toma el origen en $O_2$, con $x$ hacia $O_4$.
  limit_2: {symbol: θ_2, is: bisector + swing/2, unit: deg, same_as: first.most}
  B1: {symbol: B_1, is: "[ground + rocker*cos(limit_1), rocker*sin(limit_1)]", unit: mm}
  B2: {symbol: B_2, is: "[ground + rocker*cos(limit_2), rocker*sin(limit_2)]", unit: mm}
  reach_1: {symbol: d_1, is: norm(B1), unit: mm, same_as: "norm([ground, 0] + polar(rocker, first.least))"}
  reach_2: {symbol: d_2, is: norm(B2), unit: mm, same_as: "norm([ground, 0] + polar(rocker, first.most))"}
  crank:
    symbol: L_2
    is: abs(reach_1 - reach_2)/2
    unit: mm
    same_as: first.crank
    why:
      en: The rocker stops where the crank and the coupler are in line. Stretched out they span $coupler + crank$, and folded $coupler - crank$.
      es: El balancín se detiene cuando la manivela y la biela se alinean. Extendidas abarcan $coupler + crank$, y plegadas, $coupler - crank$.
  coupler: {symbol: L_3, is: (reach_1 + reach_2)/2, or: "max(reach_1, reach_2) - crank", unit: mm, same_as: first.coupler}
  between:
    symbol: α
    is: abs(direction(B2) - direction(B1))
    unit: deg
    why:
      en: The lines from $O_2$ to $B_1$ and to $B_2$ make an angle $between$, so the crank turns $180° + between$ in one stroke and $180° - between$ in the other.
      es: Las rectas de $O_2$ a $B_1$ y a $B_2$ forman un ángulo $between$, así que la manivela gira $180° + between$ en una carrera y $180° - between$ en la otra.
  time_ratio: {symbol: Q, is: (180° + between)/(180° - between), same_as: first.time_ratio}
  closed:
    symbol: μ_a
    is: acos((coupler^2 + rocker^2 - (ground - crank)^2)/(2*coupler*rocker))
    unit: deg
    why:
      en: The angle at $B$ is least when the crank points at $O_4$, and greatest when it points away.
      es: El ángulo en $B$ es mínimo cuando la manivela apunta a $O_4$, y máximo cuando apunta en sentido contrario.
  opened: {symbol: μ_b, is: acos((coupler^2 + rocker^2 - (ground + crank)^2)/(2*coupler*rocker)), unit: deg}
  transmission: {symbol: μ_min, is: "min(closed, 180° - opened)", unit: deg, same_as: first.transmission}

  new_between:
    symbol: α′
    is: 180°*(new_ratio - 1)/(new_ratio + 1)
    unit: deg
    same_as: 360°*own.time_ratio/(own.time_ratio + 1) - 180°
    why: {en: Now the time ratio gives the angle., es: Ahora es la relación de tiempos la que da el ángulo.}
  chord: {symbol: c, is: 2*rocker*sin(swing/2), unit: mm}
  chosen:
    symbol: β
    is: 18°
    unit: deg
    why:
      en: >-
        $O_2$ may be any point from which the chord $chord$ is seen under $new_between$, so there is one free choice. Take the angle $chosen$
        at $B_1$ between the chord and the line to $O_2$, on the side of $O_4$. The sine rule then gives the distances to $B_1$ and $B_2$.
      es: >-
        $O_2$ puede ser cualquier punto del arco capaz de $new_between$ sobre la cuerda $chord$, así que hay una elección libre. Fija el ángulo $chosen$
        que forman en $B_1$ la cuerda y la recta a $O_2$, hacia el lado de $O_4$. El teorema del seno da entonces las distancias a $B_1$ y $B_2$.
  new_reach_1: {symbol: d′_1, is: chord*sin(new_between + chosen)/sin(new_between), unit: mm}
  new_reach_2: {symbol: d′_2, is: chord*sin(chosen)/sin(new_between), unit: mm}
  new_ground:
    symbol: L′_1
    is: sqrt(new_reach_1^2 + rocker^2 - 2*new_reach_1*rocker*sin(swing/2 + chosen))
    unit: mm
    why:
      en: In the triangle $O_2*B_1*O_4$, the angle at $B_1$ is $90° - swing/2 - chosen$.
      es: En el triángulo $O_2*B_1*O_4$, el ángulo en $B_1$ vale $90° - swing/2 - chosen$.
  lengths:
    symbol: L′
    is: "[new_ground, (new_reach_1 - new_reach_2)/2, (new_reach_1 + new_reach_2)/2]"
    unit: mm
    valid: lengths > 0 mm
    exists:
      test: new_reach_1 > new_reach_2 and new_reach_2 > 0 mm and swing/2 + chosen < 90°
      else: {en: This construction gives no design for these numbers., es: Esta construcción no da ningún diseño con estos datos.}
    why:
      en: >-
        Check the transmission angle as before: its least value is {own_transmission}. If it were too small, another $chosen$ would
        be tried. Any other design that meets the conditions is as good.
      es: >-
        Comprueba el ángulo de transmisión como antes: su mínimo es {own_transmission}. Si fuera demasiado pequeño, se probaría otro
        $chosen$. Vale cualquier otro diseño que cumpla las condiciones.

  # From here on, the design is the student's own.
  own_ground: {symbol: L′_1, is: "lengths[1]", unit: mm, shown: false}
  own_crank: {symbol: L′_2, is: "lengths[2]", unit: mm, shown: false}
  own_coupler: {symbol: L′_3, is: "lengths[3]", unit: mm, shown: false}
  own_far: {symbol: d′_1, is: own_coupler + own_crank, unit: mm, shown: false}
  own_near: {is: own_coupler - own_crank, unit: mm}
  shortest: {is: "min(own_ground, own_crank, own_coupler, rocker)", unit: mm}
  longest: {is: "max(own_ground, own_crank, own_coupler, rocker)", unit: mm}
  extremes: {is: shortest + longest, unit: mm}
  others: {is: own_ground + own_crank + own_coupler + rocker - extremes, unit: mm}
  own_swing:
    is: acos((own_ground^2 + rocker^2 - own_far^2)/(2*own_ground*rocker)) - acos((own_ground^2 + rocker^2 - own_near^2)/(2*own_ground*rocker))
    unit: deg
    same_as: own.swing
    exists: &is_a_crank_rocker
      test: shortest > 0 mm and extremes < others and own_crank <= shortest
      else: {en: It is no crank-rocker., es: No es un mecanismo de manivela y balancín.}
  own_extended:
    symbol: φ_1
    is: acos((own_ground^2 + own_far^2 - rocker^2)/(2*own_ground*own_far))
    unit: deg
    same_as: own.extended
    why:
      en: With the crank and the coupler stretched out, use the cosine rule in the triangle $O_2*B_1*O_4$.
      es: Con la manivela y la biela extendidas, aplica el teorema del coseno al triángulo $O_2*B_1*O_4$.
  own_between: {is: abs(acos((own_ground^2 + own_near^2 - rocker^2)/(2*own_ground*own_near)) - own_extended), unit: deg}
  own_ratio: {is: (180° + own_between)/(180° - own_between), same_as: own.time_ratio, exists: *is_a_crank_rocker}
  own_transmission:
    is: >-
      acos(max(own_coupler^2 + rocker^2 - (own_ground - own_crank)^2,
      (own_ground + own_crank)^2 - own_coupler^2 - rocker^2)/(2*own_coupler*rocker))
    unit: deg
    same_as: own.transmission
    exists: *is_a_crank_rocker

parts:
  limits:
    en: The pivots and the limit positions are as in the figure. Find the crank and the coupler.
    es: Los apoyos y las posiciones límite son los de la figura. Halla la manivela y la biela.
  design:
    en: >-
      Now keep the rocker and its swing, but put $O_2$ wherever you like, and design a crank-rocker with the time ratio $new_ratio$.
      Any design is right if its swing is within 1° of $swing$, its time ratio is within 0.015 of $new_ratio$, and its transmission angle
      never falls below 30°.
    es: >-
      Conserva ahora el balancín y su oscilación, pero coloca $O_2$ donde quieras y diseña un mecanismo de manivela y balancín con la relación de
      tiempos $new_ratio$. Vale cualquier diseño cuya oscilación difiera de $swing$ en 1° como mucho, cuya relación de tiempos difiera de $new_ratio$
      en 0,015 como mucho y cuyo ángulo de transmisión nunca baje de 30°.

ask:
  reach_1: {part: limits, points: 1, sense: magnitude, label: {en: Distance from $O_2$ to $B_1$, es: Distancia de $O_2$ a $B_1$}}
  reach_2: {part: limits, points: 1, sense: magnitude, label: {en: Distance from $O_2$ to $B_2$, es: Distancia de $O_2$ a $B_2$}}
  crank: {part: limits, points: 0.75, sense: magnitude, label: {en: Length of the crank, es: Longitud de la manivela}}
  coupler: {part: limits, points: 0.75, sense: magnitude, label: {en: Length of the coupler, es: Longitud de la biela}}
  time_ratio: {part: limits, points: 1, within: 0.4%, sense: magnitude, label: {en: Time ratio, es: Relación de tiempos}}
  transmission:
    {part: limits, points: 1, sense: magnitude, label: {en: Least transmission angle over a turn, es: Ángulo de transmisión mínimo en una vuelta}}
  new_between:
    part: design
    points: 0.5
    within: 0.1 deg
    sense: magnitude
    label: {en: Angle that the lines from $O_2$ to $B_1$ and to $B_2$ must make, es: Ángulo que deben formar las rectas de $O_2$ a $B_1$ y a $B_2$}
  lengths:
    part: design
    points: 3.5
    figures: 3
    label: {en: Your design, es: Tu diseño}
    convention:
      en: "In this order: distance between the pivots, crank, coupler."
      es: "En este orden: distancia entre los apoyos, manivela y biela."
    conditions:
      no-length:
        test: shortest > 0 mm
        else: {en: Every length must be greater than zero., es: Todas las longitudes deben ser mayores que cero.}
      cannot-assemble:
        test: longest < shortest + others
        else:
          en: "It cannot be assembled: the link of {longest} is no shorter than the other three together."
          es: "No se puede montar: la barra de {longest} no es más corta que las otras tres juntas."
      not-grashof:
        test: extremes < others
        else:
          en: "It fails Grashof's condition: the shortest and the longest links add up to {extremes}, which is not less than the {others} of the other two."
          es: "No cumple la condición de Grashof: la barra más corta y la más larga suman {extremes}, que no es menos que los {others} de las otras dos."
      not-a-crank-rocker:
        test: shortest > 0 mm and extremes < others and own_crank <= shortest
        needs: {en: The crank turns fully and the rocker swings, es: La manivela da vueltas completas y el balancín oscila}
        else:
          en: It is no crank-rocker, because the crank is not the shortest link. Check the order of your lengths.
          es: No es de manivela y balancín, porque la manivela no es la barra más corta. Revisa el orden de las longitudes.
      wrong-swing:
        test: abs(own_swing - swing) <= 1°
        needs: {en: "Swing of {swing}, within 1°", es: "Oscilación de {swing}, con un margen de 1°"}
        found: own_swing
        else: {en: "Its rocker swings through {own_swing}, and not {swing}.", es: "Su balancín oscila {own_swing}, y no {swing}."}
      wrong-time-ratio:
        test: abs(own_ratio - (180° + new_between)/(180° - new_between)) <= 0.015
        needs: {en: "Time ratio of {new_ratio}, within 0.015", es: "Relación de tiempos de {new_ratio}, con un margen de 0,015"}
        found: own_ratio
        else: {en: "Its time ratio is {own_ratio}, and not {new_ratio}.", es: "Su relación de tiempos es {own_ratio}, y no {new_ratio}."}
      poor-transmission:
        test: own_transmission >= 30°
        needs: {en: Transmission angle of 30° or more, es: Ángulo de transmisión de 30° o más}
        found: own_transmission
        else:
          en: Its transmission angle falls to {own_transmission}, which is under 30°. Try another place for $O_2$.
          es: Su ángulo de transmisión baja hasta {own_transmission}, que es menos de 30°. Prueba otra posición de $O_2$.
  own_extended:
    part: design
    points: 0.5
    within: 1 deg
    sense: magnitude
    label:
      en: In your design, angle between the crank and $O_2*O_4$ when the crank and the coupler are stretched out in line
      es: En tu diseño, ángulo entre la manivela y $O_2*O_4$ cuando la manivela y la biela están alineadas y extendidas

mistakes:
  whole-swing-each-side:
    instead: {limit_1: bisector - swing, limit_2: bisector + swing}
    say:
      en: The swing is the whole angle between the limit positions, so each is only half of it from the bisector.
      es: La oscilación es todo el ángulo entre las posiciones límite, así que cada una está solo a la mitad de la bisectriz.
  difference-not-halved:
    instead: {crank: abs(reach_1 - reach_2)}
    say:
      en: The two distances are $coupler + crank$ and $coupler - crank$, so they differ by twice the crank.
      es: Las dos distancias son $coupler + crank$ y $coupler - crank$, así que difieren en el doble de la manivela.
  one-stroke-only:
    instead: {time_ratio: (180° + between)/(180°)}
    say:
      en: The crank angle that one stroke gains, the other loses. Divide by $180° - between$.
      es: El ángulo de manivela que gana una carrera lo pierde la otra. Divide entre $180° - between$.
  angle-doubled:
    instead: {new_between: 2*new_between}
    say:
      en: That is the difference between the crank's turns in the two strokes. Each differs from 180° by half of it.
      es: Esa es la diferencia entre los giros de la manivela en las dos carreras. Cada uno difiere de 180° en la mitad.
