format: 1
id: geneva-drive
topic: linkages
level: intermediate
minutes: 20
title: {en: Geneva drive, es: Cruz de Malta}

text:
  en: >-
    A Geneva drive indexes the table of a bottling machine. Crank 2 makes whole turns about $O$ at the constant angular velocity $omega$.
    Once in each turn, its pin $P$ enters one of the $slots$ radial slots of wheel 3, and turns the wheel about $Q$. For the rest of the
    turn, the locking disc on the crank holds the wheel still.

    The crank is square to the slot as the pin enters and leaves, so there is no shock. Angular velocities and accelerations are positive
    counter-clockwise.
  es: >-
    Una cruz de Malta hace avanzar la mesa de una embotelladora. La manivela 2 da vueltas completas en torno a $O$ con velocidad angular
    constante $omega$. Una vez por vuelta, su pivote $P$ entra en una de las $slots$ ranuras radiales de la rueda 3 y la hace girar en torno
    a $Q$. Durante el resto de la vuelta, el disco de bloqueo de la manivela mantiene parada la rueda.

    La manivela es perpendicular a la ranura cuando el pivote entra y sale, de modo que no hay choque. Las velocidades y aceleraciones
    angulares son positivas en sentido antihorario.

given:
  slots: {symbol: z, one_of: [5, 6, 8], must_be: count, label: {en: Number of slots, es: Número de ranuras}}
  centres: {symbol: d, from: 110, to: 240, step: 5, unit: mm, must_be: positive, label: {en: Distance $OQ$, es: Distancia $OQ$}}
  omega:
    {symbol: ω_2, from: 20, to: 90, step: 2, either_sign: true, unit: rpm, must_be: not-zero,
     label: {en: Angular velocity of the crank, es: Velocidad angular de la manivela}}
  theta:
    {symbol: θ, from: 22, to: 44, step: 1, unit: deg, label: {en: Angle of the crank from $OQ$, es: Ángulo de la manivela desde $OQ$}}

possible:
  - test: slots >= 3
    else: {en: a Geneva wheel needs at least three slots., es: una cruz de Malta necesita al menos tres ranuras.}
  - test: cos(theta) >= 0.999999999*sin(180°/slots)
    else: {en: the pin is out of the slot at that angle., es: con ese ángulo el pivote está fuera de la ranura.}

require:
  - theta < 82° - 180°/slots  # the pin is well inside the slot

machine:
  - kind: linkage
    ground: {O: [0, 0], Q: [centres, 0]}
    links:
      driver: {points: [O, P], length: centres*sin(180°/slots)}
      wheel: [Q]
      block: [P]
    slides:
      slot: {link: block, along: wheel}
    drivers:
      motor: {link: driver, angle: theta, speed: omega, turns_fully: true}
    figure:
      caption:
        en: The drive at the instant given. The arrow by $omega$ shows its positive sense.
        es: El mecanismo en el instante dado. La flecha junto a $omega$ indica su sentido positivo.
      alt:
        en: A crank with a crescent-shaped locking disc pivots at O. Its pin P is in a slot of the wheel, which pivots at Q, to the right, and has a hollow between each two slots.
        es: Una manivela con un disco de bloqueo en forma de media luna gira en O. Su pivote P está en una ranura de la rueda, que gira en Q, a la derecha, y tiene un rebaje entre cada dos ranuras.
      geneva: {crank: driver, wheel: wheel, slots: slots}
      hidden: [block]
      lines: [{between: [O, Q], label: $centres$}]
      angles: [{link: driver, label: $theta$}]
      rotations: [{link: driver, label: $omega$}]
      solution: []
  - kind: linkage  # the same drive as the pin crosses the line of centres
    ground: {O0: [0, 0], Q0: [centres, 0]}
    links:
      driver0: {points: [O0, P0], length: centres*sin(180°/slots)}
      wheel0: [Q0]
      block0: [P0]
    slides:
      slot0: {link: block0, along: wheel0}
    drivers:
      motor0: {link: driver0, angle: 0, speed: omega, turns_fully: false}

steps:
  crank:
    symbol: r
    is: centres*sin(180°/slots)
    unit: mm
    same_as: norm(P.position)*wheel.stroke*slots/360°  # only the right crank swings the slot through one pitch
    why:
      en: As the pin enters, the triangle $OPQ$ has a right angle at $P$, and its angle at $Q$ is half that between two slots.
      es: Al entrar el pivote, el triángulo $OPQ$ es rectángulo en $P$, y su ángulo en $Q$ es la mitad del que hay entre dos ranuras.
  moving:
    symbol: Δθ
    is: 180° - 360°/slots
    unit: deg
    why:
      en: The same triangle gives the angle that the crank turns while the wheel moves.
      es: El mismo triángulo da el ángulo que gira la manivela mientras la rueda se mueve.
  dwell_ratio: {symbol: R_t, is: (360° - moving)/moving, fraction: true, same_as: wheel.time_ratio}
  dwell:
    symbol: t_0
    is: (360° - moving)/abs(omega)
    or: dwell_ratio/(1 + dwell_ratio)*360°/abs(omega)
    unit: s
    same_as: wheel.time_ratio/(1 + wheel.time_ratio)*360°/abs(omega)
  wheel_angle:
    symbol: β
    is: atan(crank*sin(theta)/(centres - crank*cos(theta)))
    unit: deg
    same_as: 180° - wheel.direction
    why:
      en: While the pin is in the slot, the drive is an inverted slider-crank. Solve the triangle $OPQ$.
      es: Mientras el pivote está en la ranura, el mecanismo es una inversión del de biela y manivela. Resuelve el triángulo $OPQ$.
  reach: {symbol: s, is: sqrt(centres^2 + crank^2 - 2*centres*crank*cos(theta)), unit: mm, same_as: slot.distance}
  omega_wheel:
    symbol: ω_3
    is: -omega*crank*cos(theta + wheel_angle)/reach
    or: omega*crank*(crank - centres*cos(theta))/reach^2
    unit: rad/s
    same_as: wheel.omega
    why:
      en: Split the pin's velocity, $omega*crank$, across the slot and along it. The first part turns the wheel, against the crank's sense.
      es: Descompón la velocidad del pivote, $omega*crank$, según la ranura y su perpendicular. Esta última componente hace girar la rueda, en sentido contrario a la manivela.
  slip: {symbol: ṡ, is: omega*crank*sin(theta + wheel_angle), unit: m/s, same_as: slot.velocity}
  alpha_wheel:
    symbol: α_3
    is: (omega^2*crank*sin(theta + wheel_angle) - 2*omega_wheel*slip)/reach
    or: omega^2*crank*centres*(centres^2 - crank^2)*sin(theta)/reach^4
    unit: rad/s^2
    same_as: wheel.alpha
    why:
      en: The pin accelerates towards $O$. Across the slot, that is the tangential term $alpha_wheel*reach$ plus the Coriolis term.
      es: El pivote acelera hacia $O$. En la perpendicular a la ranura, eso es el término tangencial $alpha_wheel*reach$ más el de Coriolis.
  peak:
    symbol: ω_max
    is: abs(omega)*crank/(centres - crank)
    unit: rad/s
    same_as: abs(wheel0.omega)
    why:
      en: The wheel is quickest as the pin crosses $OQ$. It is then nearest to $Q$, and all its velocity is across the slot.
      es: La rueda va más deprisa cuando el pivote cruza $OQ$. Es entonces cuando está más cerca de $Q$, y toda su velocidad es perpendicular a la ranura.

parts:
  cycle: {en: "Size the crank, and time the cycle.", es: Dimensiona la manivela y calcula los tiempos del ciclo.}
  instant:
    en: Find the motion of the wheel at the instant shown, and then its greatest speed.
    es: Calcula el movimiento de la rueda en el instante de la figura y, después, su velocidad máxima.

ask:
  crank: {part: cycle, points: 1, sense: magnitude, label: {en: Length of the crank $OP$, es: Longitud de la manivela $OP$}}
  dwell_ratio:
    {part: cycle, points: 1, kind: exact, sense: magnitude,
     label: {en: "Dwell ratio, time at rest over time in motion", es: Razón entre el tiempo de reposo y el de movimiento}}
  dwell: {part: cycle, points: 1, sense: magnitude, label: {en: Duration of each rest, es: Duración de cada reposo}}
  wheel_angle:
    {part: instant, points: 1.5, sense: magnitude, within: 0.1 deg,
     label: {en: "Angle of the wheel, between $QO$ and the slot $QP$", es: "Ángulo de la rueda, entre $QO$ y la ranura $QP$"}}
  omega_wheel: {part: instant, points: 2, sense: ccw, label: {en: Angular velocity of the wheel, es: Velocidad angular de la rueda}}
  alpha_wheel: {part: instant, points: 2.5, sense: ccw, label: {en: Angular acceleration of the wheel, es: Aceleración angular de la rueda}}
  peak: {part: instant, points: 1, sense: magnitude, label: {en: Greatest angular speed of the wheel, es: Velocidad angular máxima de la rueda}}

mistakes:
  wheel-step-for-crank-angle:
    instead: {moving: 360°/slots}
    on: dwell
    say:
      en: It is the wheel that turns $360°/slots$ in each step. The crank meanwhile turns 180° less that angle.
      es: La que gira $360°/slots$ en cada paso es la rueda. Entretanto, la manivela gira 180° menos ese ángulo.
  sliding-ignored:
    instead: {omega_wheel: -omega*crank/reach}
    say:
      en: Only the part of the pin's velocity that is across the slot turns the wheel. The rest is sliding.
      es: Solo hace girar la rueda la componente de la velocidad del pivote perpendicular a la ranura. El resto es deslizamiento.
  coriolis-dropped:
    instead: {alpha_wheel: omega^2*crank*sin(theta + wheel_angle)/reach}
    say:
      en: The pin slides in a slot that turns, so there is a Coriolis term, $2*omega_wheel*slip$, and it is missing.
      es: El pivote desliza en una ranura que gira, así que hay un término de Coriolis, $2*omega_wheel*slip$, y falta.
