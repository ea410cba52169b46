format: 1
id: inverted-slider-crank
topic: linkages
level: intermediate
minutes: 25
title: {en: Crank and slotted link, es: Manivela y guía móvil}

given:
  crank: {symbol: r, from: 100, to: 140, step: 5, unit: mm, must_be: positive, label: {en: Crank $OA$, es: Manivela $OA$}}
  theta: {symbol: θ, unit: deg, label: {en: Angle of the crank, es: Ángulo de la manivela}}
  omega:
    {symbol: ω_2, from: 4, to: 12, step: 0.5, either_sign: true, unit: rad/s,
     label: {en: Angular velocity of the crank, es: Velocidad angular de la manivela}}
  alpha:
    {symbol: α_2, from: 10, to: 60, step: 5, either_sign: true, unit: rad/s^2,
     label: {en: Angular acceleration of the crank, es: Aceleración angular de la manivela}}

machine:
  kind: linkage
  drivers:
    motor: {link: link2, angle: theta, speed: omega, acceleration: alpha, turns_fully: true}
  figure:
    caption:
      en: The mechanism at the instant given. The arrow by $omega$ shows its positive sense.
      es: El mecanismo en el instante dado. La flecha junto a $omega$ indica su sentido positivo.
    axes: O
    angles: [{link: link2, label: $theta$}]
    rotations: [{link: link2, label: $omega$}]
    solution: [velocities, accelerations]

parts:
  position: {en: Solve the position problem., es: Resuelve el problema de posición.}
  velocities: {en: Find the velocities., es: Calcula las velocidades.}
  accelerations: {en: Find the accelerations., es: Calcula las aceleraciones.}

ask:
  reach: {part: position, points: 1, sense: magnitude, label: {en: Distance $BA$, es: Distancia $BA$}}
  position: {part: position, points: 1.5}
  velocity: {part: velocities, points: 1.5}
  slip:
    part: velocities
    points: 1.5
    convention: &away {en: Positive from $B$ towards $A$., es: Positiva de $B$ hacia $A$.}
    label: {en: Velocity of the block relative to link 4, es: Velocidad del dado respecto del eslabón 4}
  acceleration: {part: accelerations, points: 2.25}
  slip_acceleration:
    part: accelerations
    points: 2.25
    convention: *away
    label: {en: Acceleration of the block relative to link 4, es: Aceleración del dado respecto del eslabón 4}

mistakes:
  crank-acceleration-dropped:
    instead: {a_A: -omega^2*r_A}
    say:
      en: The crank's speed is not constant, so $A$ also has the tangential acceleration $alpha*crank$.
      es: La velocidad de la manivela no es constante, así que $A$ tiene también la aceleración tangencial $alpha*crank$.

cases:
  offset:
    text:
      en: >-
        This inverted slider-crank works the feed of a packing machine. Crank 2 pivots at the origin $O$. Its pin $A$ carries block 3, which
        slides along the long arm of rocker 4. The rocker pivots at $Q$, on the $x$ axis, and is bent at a right angle at $B$, so the
        line of sliding passes at the distance $offset$ from $Q$. It is assembled as drawn, with $B$ above the line $AQ$.

        The data give the crank's motion at one instant. Angles are measured from $+x$, and they and their rates are positive counter-clockwise.
      es: >-
        Esta inversión del mecanismo de biela y manivela mueve el alimentador de una envasadora. La manivela 2 está articulada en el origen
        $O$. Su bulón $A$ lleva el dado 3, que desliza por el brazo largo del balancín 4. Este se articula en $Q$, sobre el eje $x$, y está
        acodado en ángulo recto en $B$, de modo que la recta de deslizamiento pasa a una distancia $offset$ de $Q$. Está montado como en la
        figura, con $B$ por encima de la recta $AQ$.

        Los datos dan el movimiento de la manivela en un instante. Los ángulos se miden desde $+x$; tanto ellos como sus derivadas son positivos en sentido antihorario.
    given:
      theta: {from: 50, to: 125, step: 5}
      ground: {symbol: d, from: 260, to: 340, step: 10, unit: mm, must_be: positive, label: {en: Distance $OQ$, es: Distancia $OQ$}}
      offset: {symbol: e, from: 55, to: 85, step: 5, unit: mm, must_be: not-negative, label: {en: Offset $QB$, es: Excentricidad $QB$}}
    possible:
      - test: norm(r_QA) > offset
        else: {en: "A is nearer to Q than the offset, so the arm cannot pass through it.", es: "A dista de Q menos que la excentricidad, así que el brazo no puede pasar por él."}
    require:
      - ground - crank > offset + 50 mm  # the block never reaches the bend
      - abs(cos(theta)) > 0.25
      - abs(velocity) > 0.06*abs(omega) and abs(acceleration) > 0.06*omega^2 and abs(slip_acceleration) > 0.15*omega^2*crank
    machine:
      ground: {O: [0, 0], Q: [ground, 0]}
      links:
        link2: {points: [O, A], length: crank}
        block: [A]
        link4: {points: [Q], carries: {B: [0, -offset]}}
      slides:
        slot: {link: block, along: link4, through: B}
      figure:
        alt:
          en: Crank OA carries a block that slides on the long arm of an L-shaped rocker. Its short arm runs from the bend B to the pivot Q.
          es: La manivela OA lleva un dado que desliza por el brazo largo de un balancín en L. Su brazo corto va del codo B a la articulación Q.
        dimensions: [{between: [O, Q], along: x, label: $ground$}, {between: [Q, B], label: $offset$}]
    steps:
      r_A: &pin {symbol: r_A, is: "polar(crank, theta)", unit: mm, same_as: A.position}
      r_QA: {symbol: r_QA, is: "[r_A.x - ground, r_A.y]", unit: mm}
      reach:
        symbol: s
        is: sqrt(norm(r_QA)^2 - offset^2)
        unit: mm
        same_as: slot.distance
        why: {en: The triangle $QBA$ has a right angle at $B$., es: El triángulo $QBA$ es rectángulo en $B$.}
      position:
        symbol: θ_4
        is: direction(r_QA) + atan(offset/reach)
        or: direction(r_QA) + asin(offset/norm(r_QA))
        unit: deg
        same_as: link4.direction
      u: {symbol: u, is: "polar(1, position)"}
      v_A: &pin_velocity {symbol: v_A, is: omega*perp(r_A), unit: m/s, same_as: A.velocity}
      velocity:
        symbol: ω_4
        is: cross(u, v_A)/reach
        unit: rad/s
        same_as: link4.omega
        why:
          en: $A$ is carried round $Q$ and slides along the arm, so $v_A = velocity*perp(r_QA) + slip*u$. Project across the arm, and then along it.
          es: $A$ es arrastrado en torno a $Q$ y desliza por el brazo, así que $v_A = velocity*perp(r_QA) + slip*u$. Proyecta sobre la perpendicular al brazo y después sobre él.
      slip: {symbol: ṡ, is: "dot(v_A, u) - velocity*offset", or: "dot(v_A, r_QA)/reach", unit: m/s, same_as: slot.velocity}
      a_A: &pin_acceleration {symbol: a_A, is: alpha*perp(r_A) - omega^2*r_A, unit: m/s^2, same_as: A.acceleration}
      coriolis:
        symbol: a_cor
        is: 2*velocity*slip*perp(u)
        unit: m/s^2
        same_as: slot.coriolis
        why: {en: The block slides on a guide that turns., es: El dado desliza sobre una guía que gira.}
      known:
        symbol: a_0
        is: a_A + velocity^2*r_QA - coriolis
        unit: m/s^2
        why:
          en: Take the normal and Coriolis terms from $a_A$. That leaves $known = acceleration*perp(r_QA) + slip_acceleration*u$, which the same projections solve.
          es: Resta de $a_A$ los términos normal y de Coriolis. Queda $known = acceleration*perp(r_QA) + slip_acceleration*u$, que se resuelve con las mismas proyecciones.
      acceleration: {symbol: α_4, is: "cross(u, known)/reach", unit: rad/s^2, same_as: link4.alpha}
      slip_acceleration:
        {symbol: s̈, is: "dot(known, u) - acceleration*offset", or: "dot(known, r_QA)/reach", unit: m/s^2, same_as: slot.acceleration}
    ask:
      position: {kind: direction, within: 0.2 deg, label: {en: "Direction of the arm, from $B$ to $A$", es: "Dirección del brazo, de $B$ a $A$"}}
      velocity: {sense: ccw, label: {en: Angular velocity of the rocker, es: Velocidad angular del balancín}}
      acceleration: {sense: ccw, label: {en: Angular acceleration of the rocker, es: Aceleración angular del balancín}}
    mistakes:
      offset-ignored:
        instead: {slip: "dot(v_A, u)"}
        say:
          en: The rocker's point under $A$ moves square to $QA$, not to the arm. So it has the velocity $velocity*offset$ along the arm, which must be subtracted.
          es: El punto del balancín que está bajo $A$ se mueve perpendicularmente a $QA$, no al brazo. Tiene por ello una velocidad $velocity*offset$ según el brazo, que hay que restar.
      coriolis-dropped:
        instead: {known: known + coriolis}
        say:
          en: The block slides on an arm that turns, so there is a Coriolis term, $2*velocity*slip$, and it is missing.
          es: El dado desliza sobre un brazo que gira, así que hay un término de Coriolis, $2*velocity*slip$, y falta.

  scotch-yoke:
    text:
      en: >-
        A Scotch yoke drives the plunger of a metering pump. Crank 2 pivots at the origin $O$. Its pin $A$ carries block 3, which slides
        in the slot of yoke 4. The yoke's stem $BT$ runs along the $x$ axis without turning. The slot crosses that axis at $B$, at the fixed angle $slant$.

        The data give the crank's motion at one instant. Angles are measured from $+x$, and they and their rates are positive counter-clockwise.
      es: >-
        Un yugo escocés mueve el émbolo de una bomba dosificadora. La manivela 2 está articulada en el origen $O$. Su bulón $A$ lleva el
        dado 3, que desliza por la ranura del yugo 4. El vástago $BT$ del yugo se traslada a lo largo del eje $x$. La ranura corta a ese eje en $B$, con el
        ángulo fijo $slant$.

        Los datos dan el movimiento de la manivela en un instante. Los ángulos se miden desde $+x$; tanto ellos como sus derivadas son positivos en sentido antihorario.
    given:
      theta: {from: 32, to: 62, step: 2}
      slant: {symbol: β, from: 102, to: 120, step: 2, unit: deg, label: {en: Angle of the slot, es: Ángulo de la ranura}}
    possible:
      - test: abs(sin(slant)) > 0.000001
        else: {en: the slot cannot lie along the x axis., es: la ranura no puede coincidir con el eje x.}
    require:
      - abs(acceleration) > 0.15*omega^2*crank and abs(slip_acceleration) > 0.15*omega^2*crank
      - abs(velocity) > 0.2*abs(omega)*crank
    machine:
      ground: {O: [0, 0]}
      links:
        link2: {points: [O, A], length: crank}
        block: [A]
        link4: {points: [B, T], length: 2.2*crank}
      slides:
        guide: {link: link4}
        slot: {link: block, along: link4, angle: slant, least: -1.25*crank/abs(sin(slant)), most: 1.25*crank/abs(sin(slant))}
      figure:
        alt:
          en: Crank OA carries a block that slides in the slanting slot of a yoke. The yoke's stem runs in a fixed sleeve on the x axis.
          es: La manivela OA lleva un dado que desliza por la ranura inclinada de un yugo. El vástago del yugo corre por un casquillo fijo en el eje x.
        corners: [{between: [T, B, A], label: $slant$}]
    steps:
      r_A: *pin
      reach:
        symbol: s
        is: r_A.y/sin(slant)
        unit: mm
        same_as: slot.distance
        why: {en: The slot must climb from $B$ to the height of $A$., es: La ranura debe subir desde $B$ hasta la altura de $A$.}
      position: {symbol: x_B, is: r_A.x - reach*cos(slant), unit: mm, same_as: guide.distance}
      v_A: *pin_velocity
      slip:
        symbol: ṡ
        is: v_A.y/sin(slant)
        unit: m/s
        same_as: slot.velocity
        why:
          en: $A$ moves with the yoke, and slides along the slot. Only the sliding has a vertical component.
          es: $A$ se mueve con el yugo y desliza por la ranura. Solo el deslizamiento tiene componente vertical.
      velocity: {symbol: v_B, is: v_A.x - slip*cos(slant), unit: m/s, same_as: guide.velocity}
      a_A: *pin_acceleration
      slip_acceleration:
        symbol: s̈
        is: a_A.y/sin(slant)
        unit: m/s^2
        same_as: slot.acceleration
        why:
          en: The yoke does not turn, so there is no Coriolis term, and the acceleration splits as the velocity does.
          es: El yugo no gira, así que no hay término de Coriolis y la aceleración se descompone igual que la velocidad.
      acceleration: {symbol: a_B, is: a_A.x - slip_acceleration*cos(slant), unit: m/s^2, same_as: guide.acceleration}
    ask:
      position: {sense: right, label: {en: "Position of $B$, from $O$", es: "Posición de $B$, desde $O$"}}
      velocity: {sense: right, label: {en: Velocity of the yoke, es: Velocidad del yugo}}
      acceleration: {sense: right, label: {en: Acceleration of the yoke, es: Aceleración del yugo}}
    mistakes:
      slot-taken-as-upright:
        instead: {velocity: v_A.x}
        say:
          en: That holds only for an upright slot. This one slants, so the sliding has a horizontal component too.
          es: Eso solo vale con la ranura vertical. Esta es inclinada, así que el deslizamiento tiene también componente horizontal.
