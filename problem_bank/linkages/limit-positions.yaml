format: 1
id: limit-positions
topic: linkages
level: basic
minutes: 20
title: {en: Limit positions of a crank-rocker, es: Posiciones límite de un mecanismo de manivela y balancín}

text:
  en: >-
    A crank-rocker swings the rake of a bar screen. Crank 2 makes whole turns about the origin $O$ at the constant speed $speed$, and coupler 3
    joins it to rocker 4, which pivots at $Q$, on the $x$ axis. The joint $B$ stays above that axis.

    The crank's angle $θ_2$ is that of the line from $O$ to $A$, and the rocker's angle $θ_4$ that of the line from $Q$ to $B$. Both are
    measured counter-clockwise from $+x$.
  es: >-
    Un mecanismo de manivela y balancín mueve el peine de una reja de desbaste. La manivela 2 da vueltas completas en torno al origen $O$ con
    velocidad constante $speed$, y el acoplador 3 la une al balancín 4, articulado en $Q$, sobre el eje $x$. La articulación $B$ queda siempre por
    encima de ese eje.

    El ángulo $θ_2$ de la manivela es el de la recta que va de $O$ a $A$, y el ángulo $θ_4$ del balancín, el de la que va de $Q$ a $B$. Los dos
    se miden desde $+x$ en sentido antihorario.

given:
  ground: {symbol: L_1, from: 380, to: 560, step: 10, unit: mm, must_be: positive, label: {en: Frame $OQ$, es: Barra fija $OQ$}}
  crank: {symbol: L_2, from: 120, to: 190, step: 5, unit: mm, must_be: positive, label: {en: Crank $OA$, es: Manivela $OA$}}
  coupler: {symbol: L_3, from: 320, to: 520, step: 10, unit: mm, must_be: positive, label: {en: Coupler $AB$, es: Acoplador $AB$}}
  rocker: {symbol: L_4, from: 260, to: 460, step: 10, unit: mm, must_be: positive, label: {en: Rocker $QB$, es: Balancín $QB$}}
  speed: {symbol: n, from: 8, to: 30, step: 1, unit: rpm, must_be: positive, label: {en: Speed of the crank, es: Velocidad de la manivela}}

possible:
  - test: ground + crank < coupler + rocker and ground - crank > abs(coupler - rocker)
    else:
      en: these lengths do not make a crank-rocker. The crank must be the shortest link, and Grashof's condition must hold strictly.
      es: estas longitudes no dan un mecanismo de manivela y balancín. La manivela debe ser la barra más corta y ha de cumplirse estrictamente la condición de Grashof.

require:
  - coupler^2 + rocker^2 - (ground - crank)^2 < 2*coupler*rocker*cos(35°)  # the transmission angle stays between 35° and 140°
  - coupler^2 + rocker^2 - (ground + crank)^2 > 2*coupler*rocker*cos(140°)
  - time_ratio > 1.08

machine:
  kind: linkage
  ground: {O: [0, 0], Q: [ground, 0]}
  links:
    link2: {points: [O, A], length: crank}
    link3: {points: [A, B], length: coupler}
    link4: {points: [Q, B], length: rocker}
  drivers:
    motor: {link: link2, angle: 115°, speed: speed, turns_fully: true}
  branch:
    B: {left_of: [A, Q]}
  figure:
    caption: {en: "The linkage to scale, between its limit positions.", es: "El mecanismo a escala, en una posición intermedia."}
    alt:
      en: Crank OA pivots at the origin, and rocker QB on the x axis. Coupler AB joins them above that axis.
      es: La manivela OA está articulada en el origen, y el balancín QB en el eje x. El acoplador AB los une por encima de ese eje.
    axes: O
    angles: [{link: link2, label: $θ_2$}, {link: link4, label: $θ_4$}]
    rotations: [{link: link2, label: $speed$}]
    solution: [limits]

steps:
  stretched:
    symbol: e_R
    is: coupler + crank
    unit: mm
    why:
      en: The rocker stops when the crank and the coupler are in line. At the right-hand limit they are stretched out, so $OB$ is their sum.
      es: El balancín se detiene cuando la manivela y el acoplador se alinean. En el límite derecho están en prolongación, así que $OB$ es su suma.
  crank_right:
    symbol: θ_2R
    is: acos((ground^2 + stretched^2 - rocker^2)/(2*ground*stretched))
    unit: deg
    same_as: link4.driver_at_least
    why:
      en: The law of cosines gives the angles of the triangle $OQB$. The rocker's angle is the outside one at $Q$.
      es: El teorema del coseno da los ángulos del triángulo $OQB$. El del balancín es el exterior en $Q$.
  rocker_right:
    symbol: θ_4R
    is: 180° - acos((ground^2 + rocker^2 - stretched^2)/(2*ground*rocker))
    or: "direction(polar(stretched, crank_right) - [ground, 0])"
    unit: deg
    same_as: link4.least
  folded:
    symbol: e_L
    is: coupler - crank
    unit: mm
    why:
      en: At the left-hand limit the coupler folds over the crank, which then points away from $B$.
      es: En el límite izquierdo el acoplador se superpone a la manivela, que apunta entonces en sentido contrario a $B$.
  crank_left:
    symbol: θ_2L
    is: 180° + acos((ground^2 + folded^2 - rocker^2)/(2*ground*folded))
    unit: deg
    same_as: link4.driver_at_most
  rocker_left:
    symbol: θ_4L
    is: 180° - acos((ground^2 + rocker^2 - folded^2)/(2*ground*rocker))
    or: "direction(-polar(folded, crank_left) - [ground, 0])"
    unit: deg
    same_as: link4.most
  swing: {symbol: Δθ_4, is: rocker_left - rocker_right, unit: deg, same_as: link4.stroke}
  excess:
    symbol: δ
    is: abs(crank_left - crank_right - 180°)
    unit: deg
    why:
      en: The crank turns $180° + excess$ in one stroke and $180° - excess$ in the other, and the times are as those angles.
      es: La manivela gira $180° + excess$ en una carrera y $180° - excess$ en la otra, y los tiempos son proporcionales a esos ángulos.
  time_ratio: {symbol: R_t, is: (180° + excess)/(180° - excess), same_as: link4.time_ratio}
  slow_time:
    symbol: t
    is: (180° + excess)/speed
    or: time_ratio/(1 + time_ratio)*360°/speed
    unit: s
    same_as: link4.time_ratio/(1 + link4.time_ratio)*360°/speed

parts:
  limits:
    en: Find the two limit positions, in which the rocker is farthest to the right and farthest to the left.
    es: Halla las dos posiciones límite, en las que el balancín está más a la derecha y más a la izquierda.
  strokes: {en: Compare the rocker's two strokes., es: Compara las dos carreras del balancín.}

ask:
  crank_right:
    {part: limits, points: 1.5, kind: direction, within: 0.2 deg,
     label: {en: Angle of the crank at the right-hand limit, es: Ángulo de la manivela en el límite derecho}}
  rocker_right:
    {part: limits, points: 1.5, kind: direction, within: 0.2 deg,
     label: {en: Angle of the rocker at the right-hand limit, es: Ángulo del balancín en el límite derecho}}
  crank_left:
    {part: limits, points: 1.75, kind: direction, within: 0.2 deg,
     label: {en: Angle of the crank at the left-hand limit, es: Ángulo de la manivela en el límite izquierdo}}
  rocker_left:
    {part: limits, points: 1.5, kind: direction, within: 0.2 deg,
     label: {en: Angle of the rocker at the left-hand limit, es: Ángulo del balancín en el límite izquierdo}}
  swing: {part: strokes, points: 1, sense: magnitude, label: {en: Swing of the rocker, es: Ángulo de oscilación del balancín}}
  time_ratio:
    {part: strokes, points: 1.75, sense: magnitude, within: 0.5%,
     label: {en: "Time ratio, slow stroke over quick", es: "Relación de tiempos, carrera lenta entre rápida"}}
  slow_time: {part: strokes, points: 1, sense: magnitude, label: {en: Duration of the slow stroke, es: Duración de la carrera lenta}}

mistakes:
  crank-not-reversed:
    instead: {crank_left: crank_left - 180°}
    say:
      en: That is the direction of $OB$. With the coupler folded over it, the crank points the opposite way.
      es: Esa es la dirección de $OB$. Con el acoplador superpuesto, la manivela apunta en sentido contrario.
  inside-angle:
    instead: {rocker_right: 180° - rocker_right, rocker_left: 180° - rocker_left}
    on: rocker_left
    say:
      en: That is the triangle's inside angle at $Q$. The rocker's angle is measured from $+x$, so it is the supplement.
      es: Ese es el ángulo interior del triángulo en $Q$. El del balancín se mide desde $+x$, así que es su suplementario.
  ratio-inverted:
    instead: {time_ratio: 1/time_ratio}
    say:
      en: That is the quick stroke over the slow one. The ratio asked for is greater than 1.
      es: Eso es la carrera rápida entre la lenta. La razón que se pide es mayor que 1.
