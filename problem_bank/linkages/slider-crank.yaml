format: 1
id: slider-crank
topic: linkages
level: basic
minutes: 20
title: {en: Offset slider-crank, es: Mecanismo de biela y manivela descentrado}
text:
  en: >-
    Crank 2 turns about the origin $O$ and drives slider 4 through connecting rod 3. The slider's pin $B$ moves along the horizontal
    line $y = offset$, and the mechanism is assembled with {side}.

    The data give the position and the motion of the crank at one instant.
  es: >-
    La manivela 2 gira en torno al origen $O$ y mueve la deslizadera 4 mediante la biela 3. La articulación $B$ de la deslizadera
    recorre la recta horizontal $y = offset$, y el mecanismo está montado con {side}.

    Los datos dan la posición y el movimiento de la manivela en un instante.

given:
  crank: {symbol: r, from: 60, to: 110, step: 2, unit: mm, must_be: positive, label: {en: Crank $OA$, es: Manivela $OA$}}
  rod: {symbol: L, from: 140, to: 260, step: 10, unit: mm, must_be: positive, label: {en: Connecting rod $AB$, es: Biela $AB$}}
  offset:
    {symbol: e, from: 30, to: 70, step: 5, either_sign: true, unit: mm, label: {en: Offset of the guide, es: Descentramiento de la guía}}
  theta: {symbol: θ, from: 20, to: 340, step: 5, unit: deg, label: {en: Angle of the crank, es: Ángulo de la manivela}}
  omega:
    {symbol: ω_2, from: 6, to: 25, step: 1, either_sign: true, unit: rad/s,
     label: {en: Angular velocity of the crank, es: Velocidad angular de la manivela}}
  alpha:
    {symbol: α_2, from: 20, to: 150, step: 10, either_sign: true, unit: rad/s^2,
     label: {en: Angular acceleration of the crank, es: Aceleración angular de la manivela}}
  side:
    label: {en: Assembly, es: Montaje}
    words: {right: {value: 1, en: $B$ to the right of $A$, es: $B$ a la derecha de $A$}}

possible:
  - test: abs(offset - crank*sin(theta)) < rod
    else:
      en: joint B cannot be assembled, as the rod does not reach past the guide. rod must exceed |offset - crank*sin(theta)|.
      es: la articulación B no se puede montar, porque la biela no rebasa la guía. rod debe superar |offset - crank*sin(theta)|.

require:
  - rod >= 1.25*(crank + abs(offset))
  - rod <= 3*crank and abs(sin(theta - rod_angle)) > 0.45  # the figure has room round the crank
  - abs(sin(theta)) > 0.4 and abs(cos(theta)) > 0.15
  - abs(sin(rod_angle)) > 0.07
  - abs(v_slider) > 0.15*abs(omega)*crank  # clear of the dead centres

prefer:
  - abs(cos(theta)) >= 0.4  # the crank is clear of the y axis
  - abs(cross(polar(1, rod_angle), polar(crank, theta))) >= 0.6*crank  # and the rod of the pivot
  - cos(theta - rod_angle) > -0.5  # folded back, they would crowd it

machine:
  kind: linkage
  ground: {O: [0, 0]}
  links:
    crank: {points: [O, A], length: crank}
    rod: {points: [A, B], length: rod}
    slider: [B]
  slides:
    guide: {link: slider, through: [0, offset]}
  drivers:
    motor: {link: crank, angle: theta, speed: omega, acceleration: alpha, turns_fully: true}
  branch:
    B: {right_of: A, opposite_if: side < 0}
  figure:
    caption:
      en: The mechanism in the position given. The arrow by $omega$ and $alpha$ shows their positive sense.
      es: El mecanismo en la posición dada. La flecha junto a $omega$ y $alpha$ indica su sentido positivo.
    alt:
      en: Crank OA turns about the origin, at an angle theta from the x axis. Rod AB joins it to a slider on a horizontal guide that misses O.
      es: La manivela OA gira en torno al origen y forma un ángulo theta con el eje x. La biela AB la une a una deslizadera cuya guía horizontal no pasa por O.
    axes: O
    names: {B: $B$ (4), slider: ""}  # between two walls there is room for one label
    dimensions: [{between: [O, [0, offset]], along: y, label: "|$offset$|"}]
    angles: [{link: crank, label: $theta$}]
    rotations: [{link: crank, label: "$omega$, $alpha$"}]
    solution: [velocities, accelerations]

steps:
  rod_angle:
    symbol: φ
    is: "if(side > 0, asin((offset - crank*sin(theta))/rod), 180° - asin((offset - crank*sin(theta))/rod))"
    unit: deg
    same_as: rod.angle
    why:
      en: The loop closes along $y$ when $crank*sin(theta) + rod*sin(rod_angle) = offset$. Of its two roots, take the one that puts {side}.
      es: La ecuación de cierre según $y$ es $crank*sin(theta) + rod*sin(rod_angle) = offset$. De sus dos soluciones, toma la que deja {side}.
  x_slider:
    symbol: x_B
    is: crank*cos(theta) + rod*cos(rod_angle)
    unit: mm
    same_as: B.position.x
    why: {en: Closing the loop along $x$ places the slider., es: La ecuación de cierre según $x$ sitúa la deslizadera.}
  omega_rod:
    symbol: ω_3
    is: -crank*omega*cos(theta)/(rod*cos(rod_angle))
    or: -crank*omega*cos(theta)/(x_slider - crank*cos(theta))
    unit: rad/s
    same_as: rod.omega
    why:
      en: Differentiate both equations. $B$ has no vertical velocity, so $crank*omega*cos(theta) + rod*omega_rod*cos(rod_angle) = 0$.
      es: Deriva las dos ecuaciones. $B$ no tiene velocidad vertical, así que $crank*omega*cos(theta) + rod*omega_rod*cos(rod_angle) = 0$.
  v_slider:
    symbol: v_B
    is: -crank*omega*sin(theta) - rod*omega_rod*sin(rod_angle)
    or: -crank*omega*sin(theta) - omega_rod*(offset - crank*sin(theta))
    unit: m/s
    same_as: B.velocity.x
  omega_squared: {symbol: ω²_2, is: omega*omega, unit: s^-2}
  a_normal:
    symbol: a_A_n
    is: -omega_squared*polar(crank, theta)
    unit: m/s^2
    why:
      en: The acceleration of $A$ has a normal part, towards $O$, and a tangential part.
      es: La aceleración de $A$ tiene una componente normal, hacia $O$, y otra tangencial.
  a_tangential: {symbol: a_A_t, is: "alpha*crank*[-sin(theta), cos(theta)]", unit: m/s^2}
  a_A: {symbol: a_A, is: a_normal + a_tangential, unit: m/s^2, same_as: A.acceleration}
  a_rod_normal:
    symbol: a_B/A_n
    is: -omega_rod^2*polar(rod, rod_angle)
    unit: m/s^2
    why:
      en: Seen from $A$, $B$ goes round a circle. The normal part of that acceleration, $a_rod_normal$, is already known.
      es: Visto desde $A$, $B$ describe una circunferencia. La componente normal de esa aceleración, $a_rod_normal$, ya se conoce.
  alpha_rod:
    symbol: α_3
    is: -(a_A.y + a_rod_normal.y)/(rod*cos(rod_angle))
    or: -(a_A.y - omega_rod^2*(offset - crank*sin(theta)))/(x_slider - crank*cos(theta))
    unit: rad/s^2
    same_as: rod.alpha
    why:
      en: The tangential part, $alpha_rod*rod$, must leave $B$ with no vertical acceleration.
      es: La componente tangencial, $alpha_rod*rod$, debe dejar a $B$ sin aceleración vertical.
  a_rod_tangential: {symbol: a_B/A_t, is: "alpha_rod*rod*[-sin(rod_angle), cos(rod_angle)]", unit: m/s^2}
  a_slider:
    symbol: a_B
    is: a_A.x + a_rod_normal.x + a_rod_tangential.x
    or: a_A.x - omega_rod^2*(x_slider - crank*cos(theta)) - alpha_rod*(offset - crank*sin(theta))
    unit: m/s^2
    same_as: B.acceleration.x
  far_reach:
    symbol: d_1
    is: sqrt((rod + crank)^2 - offset^2)
    unit: mm
    exists: &turns_fully
      test: rod - crank - abs(offset) > rod/10^9  # the margin keeps rounding from deciding the limit case
      else:
        en: the crank cannot turn fully with the slider on one side, so there is no stroke. rod must exceed crank + |offset|.
        es: la manivela no puede dar la vuelta completa con la deslizadera a un mismo lado, así que no hay carrera. rod debe superar crank + |offset|.
    why:
      en: At the dead centres the crank and the rod are in line, so $OB$ is $rod + crank$ or $rod - crank$. Project each on the guide.
      es: En los puntos muertos la manivela y la biela están alineadas, así que $OB$ vale $rod + crank$ o $rod - crank$. Proyecta cada distancia sobre la guía.
  near_reach: {symbol: d_2, is: sqrt((rod - crank)^2 - offset^2), unit: mm, exists: *turns_fully}
  stroke: {symbol: s, is: far_reach - near_reach, unit: mm, same_as: guide.stroke, exists: *turns_fully}

parts:
  position: {en: Solve the position problem., es: Resuelve el problema de posición.}
  velocities: {en: Find the velocities., es: Calcula las velocidades.}
  accelerations: {en: Find the accelerations., es: Calcula las aceleraciones.}
  cycle: {en: Now let the crank make a full turn., es: Considera ahora una vuelta completa de la manivela.}

ask:
  rod_angle:
    part: position
    points: 1
    kind: direction
    within: 0.2 deg
    label: {en: "Direction of the rod, from $A$ to $B$", es: "Dirección de la biela, de $A$ a $B$"}
  x_slider: {part: position, points: 1, sense: right, label: {en: The $x$ coordinate of $B$, es: Abscisa de $B$}}
  omega_rod: {part: velocities, points: 1.5, sense: ccw, label: {en: Angular velocity of the rod, es: Velocidad angular de la biela}}
  v_slider: {part: velocities, points: 1.5, sense: right, label: {en: Velocity of the slider, es: Velocidad de la deslizadera}}
  alpha_rod:
    {part: accelerations, points: 1.5, sense: ccw, label: {en: Angular acceleration of the rod, es: Aceleración angular de la biela}}
  a_slider: {part: accelerations, points: 2, sense: right, label: {en: Acceleration of the slider, es: Aceleración de la deslizadera}}
  stroke: {part: cycle, points: 1.5, sense: magnitude, within: 0.5%, label: {en: Stroke of the slider, es: Carrera de la deslizadera}}

mistakes:  # latest step first, so that where two give one value the nearer slip is named
  stroke-twice-the-crank:
    instead: {stroke: 2*crank}
    say:
      en: The stroke is $2*crank$ only if the guide passes through $O$. Find the two positions where the crank and the rod are in line.
      es: La carrera solo vale $2*crank$ si la guía pasa por $O$. Busca las dos posiciones en que la manivela y la biela están alineadas.
  rod-normal-term-dropped:
    instead: {a_rod_normal: 0*a_rod_normal}
    on: [alpha_rod, a_slider]
    say:
      en: The acceleration of $B$ relative to $A$ lacks its normal part, $omega_rod^2*rod$, which points from $B$ to $A$.
      es: A la aceleración de $B$ respecto de $A$ le falta la componente normal, $omega_rod^2*rod$, dirigida de $B$ hacia $A$.
  crank-speed-taken-as-constant:
    instead: {a_tangential: 0*a_tangential}
    say:
      en: The crank's speed is not constant, so $A$ also has the tangential acceleration $alpha*crank$.
      es: La velocidad de la manivela no es constante, así que $A$ tiene además la aceleración tangencial $alpha*crank$.
  rod-rotation-left-out:
    instead: {v_slider: -crank*omega*sin(theta)}
    say:
      en: That is only the horizontal velocity of $A$. The rod turns too, so add the velocity of $B$ relative to $A$.
      es: Esa es solo la velocidad horizontal de $A$. La biela también gira, así que suma la velocidad de $B$ respecto de $A$.
  offset-on-wrong-side:
    instead: {offset: -offset}
    on: rod_angle
    say:
      en: The offset has the wrong sign. From $A$ to $B$ the rod rises by $offset - crank*sin(theta)$, with $offset$ signed as in the data.
      es: El descentramiento tiene el signo cambiado. De $A$ a $B$ la biela sube $offset - crank*sin(theta)$, con $offset$ con el signo de los datos.

cases:
  right: {}
  left:
    given:
      side:
        words: {right: null, left: {value: -1, en: $B$ to the left of $A$, es: $B$ a la izquierda de $A$}}
