format: 1
id: constraint-modelling
topic: linkages
level: advanced
minutes: 20
title: {en: Modelling in natural coordinates, es: Modelización en coordenadas naturales}
text:
  en: >-
    A straight lever pivots at the origin $O$ and carries the pins 1 and 2, {side}. It rocks to and fro, and drives two sliders.

    One rod joins pin 1 to slider 3, which runs on the horizontal line $y = height$. Another joins pin 2 to slider 4, whose guide
    crosses the $x$ axis at $x = offset$ and makes the angle $slope$ with it.

    The natural coordinates are the $x$ and $y$ of the points 1, 2, 3 and 4, in metres.
  es: >-
    Una palanca recta, articulada en el origen $O$, lleva los bulones 1 y 2, {side}. Al oscilar, mueve dos deslizaderas.

    Una biela une el bulón 1 con la deslizadera 3, que recorre la recta horizontal $y = height$. Otra une el bulón 2 con la
    deslizadera 4, cuya guía corta al eje $x$ en $x = offset$ y forma con él el ángulo $slope$.

    Las coordenadas naturales son la $x$ y la $y$ de los puntos 1, 2, 3 y 4, en metros.

given:
  side:
    words: {opposite: {value: -1, en: on opposite sides of $O$, es: a distinto lado de $O$}}
    label: {en: Pins 1 and 2, es: Bulones 1 y 2}
  arm1: {symbol: a, from: 0.42, to: 0.56, step: 0.02, unit: m, must_be: positive, label: {en: Distance from $O$ to pin 1, es: Distancia de $O$ al bulón 1}}
  arm2: {symbol: b, from: 0.18, to: 0.3, step: 0.02, unit: m, must_be: positive, label: {en: Distance from $O$ to pin 2, es: Distancia de $O$ al bulón 2}}
  rod1: {symbol: L_1, from: 0.62, to: 0.8, step: 0.02, unit: m, must_be: positive, label: {en: Length of rod 1-3, es: Longitud de la biela 1-3}}
  rod2: {symbol: L_2, from: 0.74, to: 0.9, step: 0.02, unit: m, must_be: positive, label: {en: Length of rod 2-4, es: Longitud de la biela 2-4}}
  height: {symbol: h, from: 0.15, to: 0.25, step: 0.05, unit: m, label: {en: Height of the guide of 3, es: Altura de la guía de 3}}
  offset: {symbol: c, from: 0.3, to: 0.5, step: 0.05, unit: m, label: {en: Intercept of the guide of 4, es: Corte de la guía de 4 con el eje $x$}}
  slope: {symbol: β, one_of: [50, 55, 60, 65, 70, 110, 115, 120], unit: deg, label: {en: Angle of the guide of 4, es: Ángulo de la guía de 4}}
  theta:
    {symbol: θ, from: 35, to: 80, step: 5, unit: deg,
     label: {en: Angle of the lever in the figure, es: Ángulo de la palanca en la figura}}
  extra:
    label: {en: Added coordinates, es: Coordenadas añadidas}
    words:
      lever: {value: 1, en: the lever's angle, es: el ángulo de la palanca}
      sliders: {value: 2, en: the travels of both sliders, es: los recorridos de 3 y de 4}
      bars: {value: 3, en: the angles of the three bars, es: los ángulos de las tres barras}

possible:
  - test: abs(height - y1) < rod1
    else: {en: the rod from pin 1 does not reach across the guide of slider 3., es: la biela del bulón 1 no llega a cruzar la guía de 3.}
  - test: abs(gap) < rod2
    else: {en: the rod from pin 2 does not reach across the guide of slider 4., es: la biela del bulón 2 no llega a cruzar la guía de 4.}

require:  # no length can stand in for another
  - rod1 != rod2 and rod1 != offset and rod2 != offset and height != arm2
  - arm1 != offset and arm1 != 2*arm2
  - y1 >= height + 0.1 m  # the first rod comes from above, clear of the guide's hatching
  - abs(gap) <= 0.88*rod2
  - y4 <= -0.15 m

prefer:
  - offset - x1 >= 0.12 m and theta <= 70°  # the figure has room for its angles
  - y4 >= -0.85 m
  - height >= 0.2 m

machine:
  kind: linkage
  ground: {O: [0, 0]}
  links:
    lever: {points: [O, P1], length: arm1, carries: {P2: [side*arm2, 0]}}
    first: {points: [P1, P3], length: rod1}
    second: {points: [P2, P4], length: rod2}
    upper: [P3]
    lower: [P4]
  slides:
    level: {link: upper, through: ["arm1*cos(theta) + rod1/2", height]}
    incline: {link: lower, through: [offset, 0], angle: slope}
  drivers:
    motor: {link: lever, angle: theta, turns_fully: false}
  branch:
    P3: {right_of: P1}
    P4: {near: "[offset, 0] - polar(2*(arm2 + rod2 + abs(offset)), slope)"}
  figure:
    caption: {en: A lever that drives two sliders., es: Una palanca que mueve dos deslizaderas.}
    alt:
      en: A lever pivoted at O carries pins 1 and 2. Rods join them to slider 3 on a horizontal guide and to slider 4 on an inclined one.
      es: Una palanca articulada en O lleva los bulones 1 y 2. Dos bielas los unen a la deslizadera 3, de guía horizontal, y a la 4, de guía inclinada.
    numbered: false
    solution: []
    axes: O
    names: {P1: "1", P2: "2", P3: "3", P4: "4", first: $rod1$, second: $rod2$}
    angles: [{link: lever, label: $theta$}]
    corners: [{between: ["[2*offset, 0]", "[offset, 0]", "[offset, 0] + polar(offset, slope)"], label: $slope$}]
    lines: [{between: ["[offset, 0]", "[x3, 0]"], label: ""}]
    dimensions:
      - &height {between: ["[x3, 0]", P3], along: y, label: $height$}
      - {between: [O, "[offset, 0]"], along: x, label: $offset$}

steps:
  x1: {symbol: x_1, is: arm1*cos(theta), unit: m, same_as: P1.position.x, shown: false}
  y1: {symbol: y_1, is: arm1*sin(theta), unit: m, same_as: P1.position.y, shown: false}
  ratio: {symbol: λ, is: -arm2/arm1, shown: false}
  x2: {symbol: x_2, is: ratio*x1, unit: m, same_as: P2.position.x, shown: false}
  y2: {symbol: y_2, is: ratio*y1, unit: m, same_as: P2.position.y, shown: false}
  y3: {symbol: y_3, is: height, unit: m, same_as: P3.position.y, shown: false}
  x3: {symbol: x_3, is: x1 + sqrt(rod1^2 - (y3 - y1)^2), unit: m, same_as: P3.position.x, shown: false}
  gap: {symbol: e, is: (x2 - offset)*sin(slope) - y2*cos(slope), unit: m, shown: false}
  travel: {symbol: s, is: (x2 - offset)*cos(slope) + y2*sin(slope) - sqrt(rod2^2 - gap^2), unit: m, same_as: incline.distance, shown: false}
  x4: {symbol: x_4, is: offset + travel*cos(slope), unit: m, same_as: P4.position.x, shown: false}
  y4: {symbol: y_4, is: travel*sin(slope), unit: m, same_as: P4.position.y, shown: false}
  lever_constraints:
    symbol: Φ_a
    is: "[x1^2 + y1^2 - arm1^2, x2 + arm2/arm1*x1, y2 + arm2/arm1*y1]"
    units: [m^2, m, m]
    why:
      en: >-
        The lever needs one distance and two equations of proportion. Three distances would not do: with the points in line they
        are not independent.
      es: >-
        La palanca necesita una distancia y dos ecuaciones de proporcionalidad. Tres distancias no sirven: con los puntos
        alineados no son independientes.
  slider_3_constraints:
    symbol: Φ_b
    is: "[x1^2 + y1^2 - arm1^2, (x3 - x1)^2 + (y3 - y1)^2 - rod1^2, y3 - height]"
    units: [m^2, m^2, m]
    why:
      en: In the chain $O$-1-3, two lengths are constant and slider 3 keeps its height.
      es: En la cadena $O$-1-3 hay dos longitudes constantes y la deslizadera 3 mantiene su altura.
  slider_4_constraints:
    symbol: Φ_c
    is: "[x2^2 + y2^2 - arm2^2, (x4 - x2)^2 + (y4 - y2)^2 - rod2^2, (x4 - offset)*sin(slope) - y4*cos(slope)]"
    units: [m^2, m^2, m]
    why:
      en: In the chain $O$-2-4, the vector from $[offset, 0]$ to slider 4 is parallel to the guide, so their cross product is zero.
      es: En la cadena $O$-2-4, el vector que va de $[offset, 0]$ a la deslizadera 4 es paralelo a la guía, así que su producto vectorial es nulo.
  freedoms:
    symbol: G
    is: 3*(6 - 1) - 2*7
    same_as: count.mobility
    why:
      en: There are six links with the ground, five pins and two slides, so Grübler's formula gives
      es: Hay seis eslabones contando el fijo, cinco articulaciones y dos pares prismáticos, así que la fórmula de Grübler da
  coordinate_count:
    symbol: n
    is: if(extra == 1, 2*4 + 1, if(extra == 2, 2*4 + 2, 2*4 + 3))
    same_as: 2*(count.pins - 1) + extra
    why:
      en: Each of the four moving points has two coordinates, and {extra} must be added.
      es: Cada uno de los cuatro puntos móviles tiene dos coordenadas, y hay que añadir {extra}.
  constraint_count:
    symbol: m
    is: coordinate_count - freedoms
    same_as: equations.rank - equations.coordinates + 8 + extra
    why:
      en: Each independent constraint removes one freedom from the coordinates.
      es: Cada restricción independiente quita un grado de libertad a las coordenadas.

parts:
  equations:
    en: >-
      Write the constraint equations of each piece of the mechanism, valid in any position. Each set must stand alone and leave its four coordinates
      just one degree of freedom, so repeat an equation if you need it again. Do not use $theta$.
    es: >-
      Escribe las ecuaciones de restricción de cada parte del mecanismo, válidas en cualquier posición. Cada conjunto debe bastar por sí solo
      para dejar un único grado de libertad a sus cuatro coordenadas, así que repite una ecuación si vuelves a necesitarla. No
      uses $theta$.
  counts:
    en: The whole mechanism is now modelled in mixed coordinates, by adding {extra} to the natural ones.
    es: Se modeliza ahora el mecanismo completo en coordenadas mixtas, añadiendo a las naturales {extra}.

ask:
  lever_constraints:
    part: equations
    points: 3
    symbols: [x1, y1, x2, y2, arm1, arm2]
    coordinates: [x1, y1, x2, y2]
    vary: [theta]
    label: {en: "The lever, with its three points in line", es: "La palanca, con sus tres puntos alineados"}
  slider_3_constraints:
    part: equations
    points: 2
    symbols: [x1, y1, x3, y3, arm1, rod1, height]
    coordinates: [x1, y1, x3, y3]
    vary: [theta]
    label: {en: The slider-crank $O$-1-3, es: El mecanismo biela-manivela $O$-1-3}
  slider_4_constraints:
    part: equations
    points: 3
    symbols: [x2, y2, x4, y4, arm2, rod2, offset, slope]
    coordinates: [x2, y2, x4, y4]
    vary: [theta]
    label: {en: The slider-crank $O$-2-4, es: El mecanismo biela-manivela $O$-2-4}
  coordinate_count: {part: counts, points: 1, kind: integer, label: {en: Number of coordinates, es: Número de coordenadas}}
  constraint_count:
    part: counts
    points: 1
    kind: integer
    label:
      en: Number of independent constraints, not counting the equation that imposes the input motion
      es: Número de restricciones independientes, sin contar la ecuación que impone el movimiento de entrada

mistakes:
  fixed-point-counted:
    instead: {coordinate_count: coordinate_count + 2}
    say:
      en: The pivot $O$ does not move, so its position is data and adds no coordinates.
      es: La articulación $O$ no se mueve, así que su posición es un dato y no añade coordenadas.
  one-constraint-per-coordinate:
    instead: {constraint_count: coordinate_count}
    say:
      en: With as many independent constraints as coordinates nothing could move. Subtract the degrees of freedom.
      es: Con tantas restricciones independientes como coordenadas nada podría moverse. Resta los grados de libertad.
  added-coordinates-left-free:
    instead: {constraint_count: 7}
    say:
      en: Seven constraints serve the natural coordinates alone. Each added coordinate needs one more.
      es: Siete restricciones bastan solo para las coordenadas naturales. Cada coordenada añadida necesita una más.

cases:
  pivot-between:
  pivot-at-end:
    given:
      side: {words: {opposite: null, same: {value: 1, en: on the same side of $O$, es: al mismo lado de $O$}}}
      offset: {from: 0.5, to: 0.65}  # the second rod clears the pivot
      slope: {one_of: [70, 75, 105, 110, 115]}
    machine:  # the second rod would cross a dimension from O, so the guide's intercept is marked as a point
      ground: {K: [offset, 0]}
      figure:
        names: {K: "($offset$, 0)"}
        dimensions: [*height]
    steps:
      ratio: {is: arm2/arm1}
      lever_constraints: {is: "[x1^2 + y1^2 - arm1^2, x2 - ratio*x1, y2 - ratio*y1]"}
