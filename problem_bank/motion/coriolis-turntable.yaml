format: 1
id: coriolis-turntable
topic: motion
level: intermediate
minutes: 15
title: {en: A point on a turntable, es: Un punto sobre una plataforma giratoria}
text:
  en: >-
    A turntable spins about $O$ with the constant angular velocity $omega$. A small carriage $P$ runs along a radial rail on it,
    with the constant velocity $radial_speed$ relative to the table.

    At this instant the rail lies along $+x$, and $P$ is at the distance $radius$ from $O$. Take the table as the moving frame,
    and give every vector in the fixed axes.
  es: >-
    Una plataforma gira en torno a $O$ con velocidad angular constante $omega$. Un pequeño carro $P$ recorre un carril radial
    montado en ella, con velocidad constante $radial_speed$ respecto de la plataforma.

    En este instante el carril coincide con $+x$, y $P$ está a la distancia $radius$ de $O$. Toma la plataforma como referencia
    móvil y da todos los vectores en los ejes fijos.

given:
  omega:
    {symbol: ω, from: 1.2, to: 3.2, step: 0.1, either_sign: true, unit: rad/s,
     label: {en: Angular velocity of the table, es: Velocidad angular de la plataforma}}
  radius: {symbol: r, from: 0.4, to: 1.5, step: 0.05, unit: m, must_be: not-negative, label: {en: Distance $OP$, es: Distancia $OP$}}
  radial_speed:
    {symbol: u, from: 0.2, to: 1.6, step: 0.1, either_sign: true, unit: m/s,
     label: {en: "Relative velocity, positive outwards", es: "Velocidad relativa, positiva hacia fuera"}}

require:
  - norm(a_coriolis) >= 0.2*norm(a_transport) and norm(a_coriolis) <= 3*norm(a_transport)

machine:
  kind: frames
  frames:
    table: {omega: omega}
  points:
    P: {on: table, at: [radius, 0], velocity: [radial_speed, 0]}
  figure:
    caption:
      en: The turntable, from above. The arrows show the positive senses.
      es: La plataforma, vista desde arriba. Las flechas indican los sentidos positivos.
    alt:
      en: A disc that turns about the origin O, with the point P on one of its radii.
      es: Un disco que gira en torno al origen O, con el punto P sobre uno de sus radios.
    view: xy
    size: [84, 74]
    axes: {to: [2*radius, 2*radius]}
    circles: [{radius: 2*radius, fill: white}]
    lines: [{through: [[0, 0], 2*P], pen: thick}]
    arrows: [{at: 1.15*P + 0.22*radius*table.y_axis, direction: table.x_axis, mm: 8, pen: solid, label: $radial_speed$}]
    rotations: [{mm: 17, towards: -P + 0.8*radius*table.y_axis, label: $omega$}]
    dimensions: [{between: [[0, 0], P], mm: -5, label: $radius$}]
    points: [{at: [0, 0], shape: pin, label: $O$}, {at: P, label: $P$}]
    solution:
      - caption:
          en: The terms of the acceleration and their sum, to scale.
          es: Los términos de la aceleración y su suma, a escala.
        alt:
          en: The transport and Coriolis accelerations, head to tail, and the absolute acceleration that closes the triangle.
          es: Las aceleraciones de arrastre y de Coriolis, una tras otra, y la aceleración absoluta, que cierra el triángulo.
        view: xy
        size: [70, 50]
        vectors:
          - {value: P.table.transport_acceleration, pen: solid, label: $a_transport$}
          - {at: P.table.transport_acceleration, value: P.table.coriolis, pen: solid, label: $a_coriolis$}
          - {value: P.acceleration, label: $acceleration$}

steps:
  position: {symbol: r, is: "[radius, 0]", unit: m}
  v_relative: {symbol: v_rel, is: "[radial_speed, 0]", unit: m/s}
  v_transport:
    symbol: v_e
    is: omega*perp(position)
    unit: m/s
    same_as: "[P.table.transport_velocity.x, P.table.transport_velocity.y]"
    why:
      en: The transport velocity is that of the table's point under $P$. The unit vector $k$ points at you.
      es: La velocidad de arrastre es la del punto de la plataforma que coincide con $P$. El vector unitario $k$ apunta hacia ti.
  velocity: {symbol: v, is: v_transport + v_relative, unit: m/s, same_as: "[P.velocity.x, P.velocity.y]"}
  a_transport:
    symbol: a_e
    is: -omega^2*position
    or: omega*perp(v_transport)
    unit: m/s^2
    same_as: "[P.table.transport_acceleration.x, P.table.transport_acceleration.y]"
    why:
      en: The table turns steadily, so its points have only a centripetal acceleration.
      es: La plataforma gira con velocidad constante, así que sus puntos solo tienen aceleración centrípeta.
  a_coriolis:
    symbol: a_Cor
    is: 2*omega*perp(v_relative)
    unit: m/s^2
    same_as: "[P.table.coriolis.x, P.table.coriolis.y]"
    why:
      en: The Coriolis term is twice the cross product of the table's angular velocity and the relative velocity.
      es: El término de Coriolis es el doble del producto vectorial de la velocidad angular de la plataforma por la velocidad relativa.
  acceleration:
    symbol: a
    is: a_transport + a_coriolis
    unit: m/s^2
    same_as: "[P.acceleration.x, P.acceleration.y]"
    why:
      en: On the table $P$ goes straight at a constant speed, so there is no relative acceleration to add.
      es: Sobre la plataforma, $P$ va en línea recta con velocidad constante, así que no hay aceleración relativa que sumar.
  acceleration_magnitude: {symbol: a, is: norm(acceleration), unit: m/s^2, same_as: norm(P.acceleration)}

parts:
  velocity: {en: Find the velocity of $P$., es: Calcula la velocidad de $P$.}
  acceleration: {en: "Find the acceleration of $P$, term by term.", es: "Calcula la aceleración de $P$, término a término."}

ask:
  v_transport: {part: velocity, points: 1.5, label: {en: Transport velocity, es: Velocidad de arrastre}}
  velocity: {part: velocity, points: 1.5, label: {en: Absolute velocity, es: Velocidad absoluta}}
  a_transport: {part: acceleration, points: 2, label: {en: Transport acceleration, es: Aceleración de arrastre}}
  a_coriolis: {part: acceleration, points: 2.5, label: {en: Coriolis acceleration, es: Aceleración de Coriolis}}
  acceleration: {part: acceleration, points: 1.5, label: {en: Absolute acceleration, es: Aceleración absoluta}}
  acceleration_magnitude:
    {part: acceleration, points: 1, sense: magnitude, label: {en: Magnitude of the absolute acceleration, es: Módulo de la aceleración absoluta}}

mistakes:
  coriolis-dropped:
    instead: {a_coriolis: 0*a_coriolis}
    on: [a_coriolis, acceleration]
    say:
      en: The Coriolis term is missing. It is not zero, because $P$ moves on a table that turns.
      es: Falta el término de Coriolis. No es nulo, porque $P$ se mueve sobre una plataforma que gira.
  coriolis-without-2:
    instead: {a_coriolis: a_coriolis/2}
    on: [a_coriolis, acceleration]
    say:
      en: The Coriolis term lacks its factor 2. Its magnitude is $abs(2*omega*radial_speed)$.
      es: Al término de Coriolis le falta el factor 2. Su módulo es $abs(2*omega*radial_speed)$.
  coriolis-with-absolute-velocity:
    instead: {a_coriolis: 2*omega*perp(velocity)}
    say:
      en: The Coriolis term takes the velocity relative to the table, not the absolute one.
      es: En el término de Coriolis entra la velocidad relativa a la plataforma, no la absoluta.
  centrifugal:
    instead: {a_transport: -a_transport}
    say:
      en: The transport acceleration is centripetal. It points at $O$, whichever way the table turns.
      es: La aceleración de arrastre es centrípeta. Apunta hacia $O$, gire hacia donde gire la plataforma.

cases:
  on-the-x-axis: {}
  at-an-angle:
    text:
      en: >-
        A turntable spins about $O$ with the constant angular velocity $omega$. A small carriage $P$ runs along a radial rail on
        it, with the constant velocity $radial_speed$ relative to the table.

        At this instant the rail makes the angle $theta$ with $+x$, and $P$ is at the distance $radius$ from $O$. Take the table
        as the moving frame, and give every vector in the fixed axes.
      es: >-
        Una plataforma gira en torno a $O$ con velocidad angular constante $omega$. Un pequeño carro $P$ recorre un carril
        radial montado en ella, con velocidad constante $radial_speed$ respecto de la plataforma.

        En este instante el carril forma el ángulo $theta$ con $+x$, y $P$ está a la distancia $radius$ de $O$. Toma la
        plataforma como referencia móvil y da todos los vectores en los ejes fijos.
    given:
      theta:
        {symbol: θ, one_of: [30, 40, 60, 120, 130, 150, 210, 220, 240, 300, 320], unit: deg,
         label: {en: Angle of the rail, es: Ángulo del carril}}
    machine:
      frames:
        table: {angle: theta}
      figure:
        angles: [{from: [1, 0], to: table.x_axis, axis: [0, 0, 1], mm: 7, label: $theta$}]
        dimensions: [{between: [[0, 0], P], mm: 4, label: $radius$}]
    steps:
      position: {is: "polar(radius, theta)"}
      v_relative: {is: "polar(radial_speed, theta)"}
