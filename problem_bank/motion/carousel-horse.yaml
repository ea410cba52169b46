format: 1
id: carousel-horse
topic: motion
level: advanced
minutes: 30
title: {en: Carousel horse, es: Caballito de tiovivo}
text:
  en: >-
    A slider-crank lifts a carousel horse. The crank $BA$ is longer than the rod $AC$, so it cannot turn fully, and rocks about the
    origin $B$. In this part of its swing it turns clockwise in the figure, at the constant rate $omega0$. The slider $C$ runs on
    the vertical pole through $B$, and the rider sits at the point $D$ of the rod, with $AD = AC/3$.

    The mechanism rides on a platform that turns about a vertical axis at the constant rate $Omega$. That axis is at the distance
    $axis_distance$ from $D$, on the $-y$ side.

    At this instant the mechanism lies in the $yz$ plane, with $x$ towards you, and $A$ and $C$ are at

    $r_A = [0, sqrt(3)*R/2, -3*R/2]$

    $r_C = [0, 0, -2*R]$
  es: >-
    Un mecanismo de biela y manivela mueve un caballito de tiovivo. La manivela $BA$ es más larga que la biela $AC$, así que no da
    vueltas completas, sino que oscila en torno al origen $B$. En este tramo de la oscilación gira en sentido horario en la figura,
    con velocidad constante $omega0$. La deslizadera $C$ recorre la barra vertical que pasa por $B$, y el jinete va en el punto $D$
    de la biela, con $AD = AC/3$.

    El mecanismo va sobre una plataforma que gira en torno a un eje vertical con velocidad constante $Omega$. Ese eje está a la
    distancia $axis_distance$ de $D$, hacia $-y$.

    En este instante el mecanismo está en el plano $yz$, con $x$ hacia ti, y las posiciones de $A$ y $C$ son

    $r_A = [0, sqrt(3)*R/2, -3*R/2]$

    $r_C = [0, 0, -2*R]$

given:
  R: {from: 0.3, to: 0.5, step: 0.02, unit: m, must_be: positive, label: {en: Length of the rod, es: Longitud de la biela}}
  omega0:
    {symbol: ω_0, from: 0.4, to: 0.8, step: 0.05, unit: rad/s,
     label: {en: Speed of the crank (clockwise), es: Velocidad de la manivela (sentido horario)}}
  Omega:
    {symbol: Ω, from: 0.3, to: 0.6, step: 0.05, either_sign: true, unit: rad/s,
     label: {en: Speed of the platform (about $+z$), es: Velocidad de la plataforma (según $+z$)}}
  axis_distance:
    {symbol: d, from: 2.25, to: 5, step: 0.25, unit: m, must_be: not-negative,
     label: {en: Distance from the platform's axis to $D$, es: Distancia del eje de la plataforma a $D$}}

machine:
  - kind: linkage  # Its x and y are the sheet's y and z.
    ground: {B: [0, 0]}
    links:
      crank: {points: [B, A], length: sqrt(3)*R}
      rod: {points: [A, C], length: R, carries: {D: [R/3, 0]}}
      slider: [C]
    slides:
      guide: {link: slider, angle: 90°}
    drivers:
      motor: {link: crank, angle: -60°, speed: -omega0, turns_fully: false}
    branch:
      C: {below: A}
  - &platform
    kind: frames
    frames:
      platform: {at: [0, D.position.x - axis_distance, 0], omega: Omega}
    points:
      rider:
        on: platform
        at: [0, axis_distance, D.position.y]
        velocity: [0, D.velocity.x, D.velocity.y]
        acceleration: [0, D.acceleration.x, D.acceleration.y]
      pin: {at: [0, A.position.x, A.position.y]}
      slider: {at: [0, C.position.x, C.position.y]}
    figure:
      caption:
        en: The mechanism and the platform's axis, whose distance is not to scale. The curved arrows show the sense in which the crank turns, and the positive sense of $Omega$.
        es: El mecanismo y el eje de la plataforma, cuya distancia no está a escala. Las flechas curvas indican el sentido en que gira la manivela y el sentido positivo de $Omega$.
      alt:
        en: >-
          The crank BA pivots at B, and the rod AC joins it to a slider C below B. D is on the rod.
          The vertical axis of the platform is to the left.
        es: >-
          La manivela BA está articulada en B, y la biela AC la une a una deslizadera C situada bajo B. D está en la biela.
          El eje vertical de la plataforma queda a la izquierda.
      view: yz
      axes: {to: [0, R, 0.4*R]}
      lines:
        - {through: [[0, -1.9*R, -2.6*R], [0, 1.2*R, -2.6*R], [0, 1.2*R, -2.7*R], [0, -1.9*R, -2.7*R]], fill: grey}
        - {through: [[0, -1.5*R, -2.9*R], [0, -1.5*R, 0.5*R]], pen: centre}
        - {through: [[0, 0, -2.6*R], [0, 0, 0]], pen: thick}
        - {through: [[0, 0, 0], pin, slider], pen: heavy}
        - {through: [rider, [0, rider.y, -2.45*R]], pen: thin}
      dimensions: [{between: [[0, -1.5*R, -2.4*R], [0, rider.y, -2.4*R]], label: $axis_distance$}]
      rotations:
        - {at: [0, -1.5*R, 0], label: $Omega$}
        - {axis: [-1, 0, 0], towards: [0, -1, 0], mm: 6, label: $omega0$}
      points:
        - {at: [0, 0, 0], shape: pin, label: $B$}
        - {at: pin, shape: pin, label: $A$}
        - {at: slider, shape: block, label: $C$}
        - {at: rider, label: $D$}

steps:
  r_A: {symbol: r_A, is: "R*[0, sqrt(3)/2, -3/2]", unit: m}
  r_C: {symbol: r_C, is: "R*[0, 0, -2]", unit: m}
  r_AC: {symbol: r_AC, is: r_C - r_A, unit: m}
  v_A:
    symbol: v_A
    is: "cross([-omega0, 0, 0], r_A)"
    unit: m/s
    same_as: "[0, A.velocity.x, A.velocity.y]"
    why:
      en: Start with the platform at rest. Clockwise in the figure is about $-x$.
      es: Empieza con la plataforma parada. El sentido horario de la figura es un giro según $-x$.
  omega_rod:
    symbol: ω_AC
    is: v_A.y/r_AC.z
    unit: rad/s
    same_as: rod.omega
    why:
      en: The slider has no $y$ velocity, so $v_A.y - omega_rod*r_AC.z = 0$.
      es: La deslizadera no tiene velocidad según $y$, así que $v_A.y - omega_rod*r_AC.z = 0$.
  v_C: {symbol: v_C, is: "[0, 0, v_A.z + omega_rod*r_AC.y]", unit: m/s, same_as: "[0, C.velocity.x, C.velocity.y]"}
  v_D:
    symbol: v_D
    is: "v_A + cross([omega_rod, 0, 0], r_AC)/3"
    or: (2*v_A + v_C)/3
    unit: m/s
    same_as: "[0, D.velocity.x, D.velocity.y]"
  a_A:
    symbol: a_A
    is: -omega0^2*r_A
    unit: m/s^2
    same_as: "[0, A.acceleration.x, A.acceleration.y]"
    why:
      en: The crank turns steadily, so $A$ accelerates straight towards $B$.
      es: La manivela gira con velocidad constante, así que $A$ acelera directamente hacia $B$.
  alpha_rod:
    symbol: α_AC
    is: (a_A.y - omega_rod^2*r_AC.y)/r_AC.z
    unit: rad/s^2
    same_as: rod.alpha
    why:
      en: The slider has no $y$ acceleration either, so $a_A.y - alpha_rod*r_AC.z - omega_rod^2*r_AC.y = 0$.
      es: La deslizadera tampoco tiene aceleración según $y$, así que $a_A.y - alpha_rod*r_AC.z - omega_rod^2*r_AC.y = 0$.
  a_CA: {symbol: a_CA, is: "cross([alpha_rod, 0, 0], r_AC) - omega_rod^2*r_AC", unit: m/s^2}
  a_C: {symbol: a_C, is: a_A + a_CA, unit: m/s^2, same_as: "[0, C.acceleration.x, C.acceleration.y]"}
  a_D:
    symbol: a_D
    is: a_A + a_CA/3
    or: "(2*a_A + [0, 0, a_C.z])/3"
    unit: m/s^2
    same_as: "[0, D.acceleration.x, D.acceleration.y]"
    why:
      en: Along the rod, the acceleration relative to $A$ grows with the distance from $A$.
      es: A lo largo de la biela, la aceleración respecto de $A$ crece con la distancia a $A$.
  v_transport:
    symbol: v_e
    is: "[-Omega*axis_distance, 0, 0]"
    unit: m/s
    same_as: rider.platform.transport_velocity
    why:
      en: Now take the platform as the moving frame. It carries $D$ round a horizontal circle of radius $axis_distance$.
      es: Toma ahora la plataforma como referencia móvil. Arrastra a $D$ por una circunferencia horizontal de radio $axis_distance$.
  v_D_abs: {symbol: v_abs, is: v_D + v_transport, unit: m/s, same_as: rider.velocity}
  a_transport: {symbol: a_e, is: "[0, -Omega^2*axis_distance, 0]", unit: m/s^2, same_as: rider.platform.transport_acceleration}
  a_coriolis: {symbol: a_Cor, is: "2*cross([0, 0, Omega], v_D)", unit: m/s^2, same_as: rider.platform.coriolis}
  a_D_abs: {symbol: a_abs, is: a_D + a_transport + a_coriolis, unit: m/s^2, same_as: rider.acceleration}
  speed_formula:
    symbol: v
    is: sqrt(4*omega0^2*R^2 + Omega^2*axis_distance^2)
    unit: m/s
    same_as: rider.speed
    why:
      en: In symbols, $v_D = omega0*R*[0, -1, -sqrt(3)]$, and the transport velocity is at right angles to it.
      es: En forma literal, $v_D = omega0*R*[0, -1, -sqrt(3)]$, y la velocidad de arrastre es perpendicular a ella.

parts:
  relative: {en: Find the motion relative to the platform., es: Calcula el movimiento relativo a la plataforma.}
  absolute:
    en: Find the rider's motion as seen from the ground, with the platform as the moving frame.
    es: Calcula el movimiento del jinete visto desde el suelo, con la plataforma como referencia móvil.
  formula: {en: "For this position, work with symbols.", es: "Para esta posición, trabaja en forma literal."}

ask:
  omega_rod: {part: relative, points: 1, sense: ccw, label: {en: Angular velocity of the rod, es: Velocidad angular de la biela}}
  v_D: {part: relative, points: 1.5, label: {en: Velocity of $D$, es: Velocidad de $D$}}
  alpha_rod: {part: relative, points: 1.5, sense: ccw, label: {en: Angular acceleration of the rod, es: Aceleración angular de la biela}}
  a_D: {part: relative, points: 1.5, label: {en: Acceleration of $D$, es: Aceleración de $D$}}
  v_D_abs: {part: absolute, points: 1, label: {en: Absolute velocity of $D$, es: Velocidad absoluta de $D$}}
  a_coriolis: {part: absolute, points: 1, label: {en: Coriolis acceleration of $D$, es: Aceleración de Coriolis de $D$}}
  a_D_abs: {part: absolute, points: 1.5, label: {en: Absolute acceleration of $D$, es: Aceleración absoluta de $D$}}
  speed_formula:
    part: formula
    points: 1
    symbols: [R, omega0, Omega, axis_distance]
    vary: [omega0, Omega]
    label: {en: Absolute speed of $D$, es: Módulo de la velocidad absoluta de $D$}

mistakes:
  rod-turns-steadily:
    instead: {alpha_rod: 0*alpha_rod}
    on: [alpha_rod, a_D]
    say:
      en: The crank turns steadily, but the rod does not. Its angular acceleration is what keeps $C$ on the guide.
      es: La manivela gira con velocidad constante, pero la biela no. Su aceleración angular es la que mantiene a $C$ en la guía.
  rod-centripetal-left-out:
    instead: {alpha_rod: a_A.y/r_AC.z}
    say:
      en: The acceleration of $C$ relative to $A$ also has the centripetal term $-omega_rod^2*r_AC$.
      es: La aceleración de $C$ respecto de $A$ también tiene el término centrípeto $-omega_rod^2*r_AC$.
  coriolis-without-2:
    instead: {a_coriolis: a_coriolis/2}
    on: [a_coriolis, a_D_abs]
    say:
      en: The Coriolis term lacks its factor 2.
      es: Al término de Coriolis le falta el factor 2.
  transport-left-out:
    instead: {a_transport: 0*a_transport}
    say:
      en: The transport term is missing. The platform turns steadily, but it still accelerates $D$ towards its axis.
      es: Falta el término de arrastre. Aunque la plataforma gira con velocidad constante, acelera a $D$ hacia su eje.

cases:
  long-crank: {}  # it rocks; in the other two it turns
  short-crank:
    text:
      en: >-
        A slider-crank lifts a carousel horse. The crank $BA$ makes whole turns about the origin $B$, clockwise in the figure, at
        the constant rate $omega0$. The slider $C$ runs on the vertical pole through $B$, and the rider sits at the point $D$ of the
        rod, with $AD = AC/3$.

        The mechanism rides on a platform that turns about a vertical axis at the constant rate $Omega$. That axis is at the distance
        $axis_distance$ from $D$, on the $-y$ side.

        At this instant the mechanism lies in the $yz$ plane, with $x$ towards you, and $A$ and $C$ are at

        $r_A = [0, sqrt(3)*R/2, -R/2]$

        $r_C = [0, 0, -2*R]$
      es: >-
        Un mecanismo de biela y manivela mueve un caballito de tiovivo. La manivela $BA$ da vueltas completas en torno al origen
        $B$, en sentido horario en la figura, con velocidad constante $omega0$. La deslizadera $C$ recorre la barra vertical que
        pasa por $B$, y el jinete va en el punto $D$ de la biela, con $AD = AC/3$.

        El mecanismo va sobre una plataforma que gira en torno a un eje vertical con velocidad constante $Omega$. Ese eje está a la
        distancia $axis_distance$ de $D$, hacia $-y$.

        En este instante el mecanismo está en el plano $yz$, con $x$ hacia ti, y las posiciones de $A$ y $C$ son

        $r_A = [0, sqrt(3)*R/2, -R/2]$

        $r_C = [0, 0, -2*R]$
    given: &turning
      R: {from: 0.16, to: 0.3, step: 0.02, label: {en: Length of the crank, es: Longitud de la manivela}}
      omega0: {from: 1.2, to: 2.6, step: 0.1}
    machine:
      - kind: linkage
        ground: {B: [0, 0]}
        links:
          crank: {points: [B, A], length: R}
          rod: {points: [A, C], length: sqrt(3)*R, carries: {D: [R/sqrt(3), 0]}}
          slider: [C]
        slides:
          guide: {link: slider, angle: 90°}
        drivers:
          motor: {link: crank, angle: -30°, speed: -omega0, turns_fully: true}
        branch:
          C: {below: A}
      - *platform
    steps:
      r_A: {is: "R*[0, sqrt(3)/2, -1/2]"}
      speed_formula:
        is: sqrt(28/27*omega0^2*R^2 + Omega^2*axis_distance^2)
        why:
          en: In symbols, $v_D = omega0*R*[0, -1/3, -5*sqrt(3)/9]$, and the transport velocity is at right angles to it.
          es: En forma literal, $v_D = omega0*R*[0, -1/3, -5*sqrt(3)/9]$, y la velocidad de arrastre es perpendicular a ella.
  long-rod:
    text:
      en: >-
        A slider-crank lifts a carousel horse. The crank $BA$ makes whole turns about the origin $B$, clockwise in the figure, at
        the constant rate $omega0$. The slider $C$ runs on the vertical pole through $B$, and the rider sits at the point $D$ of the
        rod, with $AD = AC/3$.

        The mechanism rides on a platform that turns about a vertical axis at the constant rate $Omega$. That axis is at the distance
        $axis_distance$ from $D$, on the $-y$ side.

        At this instant the mechanism lies in the $yz$ plane, with $x$ towards you, and $A$ and $C$ are at

        $r_A = [0, sqrt(3)*R/2, R/2]$

        $r_C = [0, 0, -2*R]$
      es: >-
        Un mecanismo de biela y manivela mueve un caballito de tiovivo. La manivela $BA$ da vueltas completas en torno al origen
        $B$, en sentido horario en la figura, con velocidad constante $omega0$. La deslizadera $C$ recorre la barra vertical que
        pasa por $B$, y el jinete va en el punto $D$ de la biela, con $AD = AC/3$.

        El mecanismo va sobre una plataforma que gira en torno a un eje vertical con velocidad constante $Omega$. Ese eje está a la
        distancia $axis_distance$ de $D$, hacia $-y$.

        En este instante el mecanismo está en el plano $yz$, con $x$ hacia ti, y las posiciones de $A$ y $C$ son

        $r_A = [0, sqrt(3)*R/2, R/2]$

        $r_C = [0, 0, -2*R]$
    given: *turning
    machine:
      - kind: linkage
        ground: {B: [0, 0]}
        links:
          crank: {points: [B, A], length: R}
          rod: {points: [A, C], length: sqrt(7)*R, carries: {D: [sqrt(7)*R/3, 0]}}
          slider: [C]
        slides:
          guide: {link: slider, angle: 90°}
        drivers:
          motor: {link: crank, angle: 30°, speed: -omega0, turns_fully: true}
        branch:
          C: {below: A}
      - *platform
    steps:
      r_A: {is: "R*[0, sqrt(3)/2, 1/2]"}
      speed_formula:
        is: sqrt(172/225*omega0^2*R^2 + Omega^2*axis_distance^2)
        why:
          en: In symbols, $v_D = omega0*R*[0, 1/3, -7*sqrt(3)/15]$, and the transport velocity is at right angles to it.
          es: En forma literal, $v_D = omega0*R*[0, 1/3, -7*sqrt(3)/15]$, y la velocidad de arrastre es perpendicular a ella.
