format: 1
id: shaper
topic: linkages
level: advanced
minutes: 35
title: {en: Quick-return drive of a shaper, es: Mecanismo de retorno rápido de una limadora}

given:
  omega:
    {symbol: ω_2, from: 30, to: 80, step: 5, either_sign: true, unit: rpm,
     label: {en: Angular velocity of the crank, es: Velocidad angular de la manivela}}

machine:
  kind: linkage
  ground: {Q: [0, 0], O: [0, centres]}
  drivers:
    motor: {link: link2, angle: theta, speed: omega, turns_fully: true}
  branch:
    C: {right_of: B}
  figure:
    caption:
      en: The mechanism at the instant given. The arrow by $omega$ shows its positive sense.
      es: El mecanismo en el instante dado. La flecha junto a $omega$ indica su sentido positivo.
    angles: [{link: link2, label: $theta$}]
    rotations: [{link: link2, label: $omega$}]
    solution: [velocities, accelerations]

steps:
  r_OA: {symbol: r_OA, is: "polar(crank, theta)", unit: mm}
  r_A:
    symbol: r_A
    is: "[r_OA.x, centres + r_OA.y]"
    unit: mm
    same_as: A.position
    why: {en: "The crank places $A$, and the lever passes through it.", es: "La manivela sitúa el punto $A$, y la palanca pasa por él."}
  reach: {symbol: s, is: norm(r_A), unit: mm, same_as: slot.distance}
  lever_angle: {symbol: θ_4, is: direction(r_A), unit: deg, same_as: link4.direction}
  u: {symbol: u, is: "polar(1, lever_angle)"}
  r_B: {symbol: r_B, is: lever*u, unit: mm, same_as: B.position}
  rise:
    symbol: Δy
    is: height - r_B.y
    unit: mm
    why: {en: The rod must reach from $B$ to the ram's guide., es: La biela debe llegar desde $B$ hasta la guía del carro.}
  r_BC: {symbol: r_BC, is: "[sqrt(rod^2 - rise^2), rise]", unit: mm, same_as: C.position - B.position}
  v_A: {symbol: v_A, is: omega*perp(r_OA), unit: m/s, same_as: A.velocity}
  slip:
    symbol: ṡ
    is: dot(v_A, u)
    unit: m/s
    same_as: slot.velocity
    why:
      en: $A$ slides along the lever and is carried round by it, so $v_A = slip*u + omega_lever*reach*perp(u)$. Project along the lever and across it.
      es: $A$ desliza por la palanca y es arrastrado por ella, así que $v_A = slip*u + omega_lever*reach*perp(u)$. Proyecta sobre la palanca y sobre su perpendicular.
  omega_lever: {symbol: ω_4, is: "cross(u, v_A)/reach", or: omega*crank*cos(theta - lever_angle)/reach, unit: rad/s, same_as: link4.omega}
  v_B: {symbol: v_B, is: omega_lever*perp(r_B), unit: m/s, same_as: B.velocity}
  omega_rod:
    symbol: ω_5
    is: -v_B.y/r_BC.x
    unit: rad/s
    same_as: link5.omega
    why:
      en: The velocity of $C$ is $v_B + omega_rod*perp(r_BC)$, and it has no vertical component.
      es: La velocidad de $C$ es $v_B + omega_rod*perp(r_BC)$, y no tiene componente vertical.
  v_ram: {symbol: v_C, is: v_B.x - omega_rod*r_BC.y, unit: m/s, same_as: guide.velocity}
  a_A: {symbol: a_A, is: -omega^2*r_OA, unit: m/s^2, same_as: A.acceleration}
  coriolis:
    symbol: a_cor
    is: 2*omega_lever*slip*perp(u)
    unit: m/s^2
    same_as: slot.coriolis
    why: {en: The block slides on a guide that turns., es: El dado desliza sobre una guía que gira.}
  alpha_lever:
    symbol: α_4
    is: "cross(u, a_A - coriolis)/reach"
    or: (omega^2*crank*sin(lever_angle - theta) - 2*omega_lever*slip)/reach
    unit: rad/s^2
    same_as: link4.alpha
    why:
      en: Across the lever, $a_A$ is made up of the tangential term $alpha_lever*reach$ and the Coriolis term. The others lie along it.
      es: En la perpendicular a la palanca, $a_A$ se compone del término tangencial $alpha_lever*reach$ y del de Coriolis. Los demás van según la palanca.
  a_B: {symbol: a_B, is: alpha_lever*perp(r_B) - omega_lever^2*r_B, unit: m/s^2, same_as: B.acceleration}
  a_ram:
    symbol: a_C
    is: "(dot(a_B, r_BC) - omega_rod^2*rod^2)/r_BC.x"
    unit: m/s^2
    same_as: guide.acceleration
    why:
      en: $C$ accelerates along the guide. Projecting on $BC$ removes the rod's tangential term, and leaves its normal one.
      es: $C$ acelera a lo largo de la guía. Al proyectar sobre $BC$ desaparece el término tangencial de la biela y queda el normal.
  quick: {symbol: β, unit: deg}
  stroke: {symbol: H, unit: mm, same_as: guide.stroke}
  time_ratio:
    symbol: R_t
    is: (360° - quick)/quick
    same_as: guide.time_ratio
    why: {en: The times are as the angles that the crank turns., es: Los tiempos son proporcionales a los ángulos que gira la manivela.}

parts:
  velocities:
    en: Find the position of the lever, and the velocities by relative motion.
    es: Calcula la posición de la palanca y, por movimiento relativo, las velocidades.
  accelerations: {en: Find the accelerations., es: Calcula las aceleraciones.}
  cycle: {en: Now consider a whole turn of the crank., es: Considera ahora una vuelta completa de la manivela.}

ask:
  lever_angle:
    {part: velocities, points: 0.5, kind: direction, within: 0.2 deg,
     label: {en: "Direction of the lever, from $Q$ to $A$", es: "Dirección de la palanca, de $Q$ a $A$"}}
  slip:
    part: velocities
    points: 1
    convention: {en: Positive away from $Q$., es: Positiva si se aleja de $Q$.}
    label: {en: Velocity of the block along the lever, es: Velocidad del dado respecto de la palanca}
  omega_lever: {part: velocities, points: 1, sense: ccw, label: {en: Angular velocity of the lever, es: Velocidad angular de la palanca}}
  v_ram: {part: velocities, points: 1.5, sense: right, label: {en: Velocity of the ram, es: Velocidad del carro}}
  coriolis:
    {part: accelerations, points: 1,
     label: {en: Coriolis acceleration of $A$ on the lever, es: Aceleración de Coriolis de $A$ sobre la palanca}}
  alpha_lever:
    {part: accelerations, points: 1.5, sense: ccw, label: {en: Angular acceleration of the lever, es: Aceleración angular de la palanca}}
  a_ram: {part: accelerations, points: 1.75, sense: right, label: {en: Acceleration of the ram, es: Aceleración del carro}}
  stroke: {part: cycle, points: 0.75, sense: magnitude, label: {en: Stroke of the ram, es: Carrera del carro}}
  time_ratio:
    {part: cycle, points: 1, sense: magnitude,
     label: {en: "Time ratio, slow stroke over quick", es: "Relación de tiempos, carrera lenta entre rápida"}}

mistakes:
  coriolis-not-doubled:
    instead: {coriolis: coriolis/2}
    say:
      en: The Coriolis acceleration is $2*omega_lever*slip$, and the factor 2 is missing.
      es: La aceleración de Coriolis vale $2*omega_lever*slip$, y falta el factor 2.
  coriolis-dropped:
    instead: {alpha_lever: "cross(u, a_A)/reach"}
    say:
      en: The block slides on a lever that turns, so the Coriolis term must be taken from $a_A$ first.
      es: El dado desliza sobre una palanca que gira, así que antes hay que restar de $a_A$ el término de Coriolis.
  lever-normal-term-dropped:
    instead: {a_B: alpha_lever*perp(r_B)}
    say:
      en: $B$ moves on a circle, so it also accelerates towards $Q$ at $omega_lever^2*lever$.
      es: $B$ describe una circunferencia, así que acelera además hacia $Q$ con $omega_lever^2*lever$.
  ratio-inverted:
    instead: {time_ratio: 1/time_ratio}
    say:
      en: That is the quick stroke over the slow one. The ratio asked for is greater than 1.
      es: Eso es la carrera rápida entre la lenta. La razón que se pide es mayor que 1.

cases:
  crank-shaper:
    text:
      en: >-
        In a crank shaper, crank 2 makes whole turns about $O$ at the constant angular velocity $omega$. Its pin $A$ carries block 3, which slides
        along lever 4. The lever rocks about the origin $Q$, straight below $O$. Rod 5 joins its end $B$ to ram 6, which runs on the
        horizontal line $y = height$, with $C$ to the right of $B$.

        The $x$ axis points right and $y$ up. Angles are measured from $+x$, and they and their rates are positive counter-clockwise.
      es: >-
        En una limadora, la manivela 2 da vueltas completas en torno a $O$ con velocidad angular constante $omega$. Su bulón $A$ lleva el dado 3,
        que desliza por la palanca 4. Esta oscila en torno al origen $Q$, situado justo debajo de $O$. La biela 5 une su extremo $B$ al
        carro 6, que recorre la horizontal $y = height$, con $C$ a la derecha de $B$.

        El eje $x$ apunta a la derecha y el $y$ hacia arriba. Los ángulos se miden desde $+x$; tanto ellos como sus derivadas son positivos en sentido antihorario.
    given:
      centres: {symbol: d, from: 330, to: 400, step: 10, unit: mm, must_be: positive, label: {en: Distance $QO$, es: Distancia $QO$}}
      crank: {symbol: r, from: 150, to: 190, step: 5, unit: mm, must_be: positive, label: {en: Crank $OA$, es: Manivela $OA$}}
      lever: {symbol: L_4, from: 640, to: 720, step: 10, unit: mm, must_be: positive, label: {en: Lever $QB$, es: Palanca $QB$}}
      rod: {symbol: L_5, from: 240, to: 320, step: 10, unit: mm, must_be: positive, label: {en: Rod $BC$, es: Biela $BC$}}
      height: {symbol: h, from: 680, to: 760, step: 10, unit: mm, label: {en: Height of the ram's guide, es: Altura de la guía del carro}}
      theta: {symbol: θ, from: 20, to: 50, step: 2, unit: deg, label: {en: Angle of the crank, es: Ángulo de la manivela}}
    possible:
      - test: crank < centres
        else:
          en: the crank must be shorter than QO, or the lever revolves. Set case=whitworth for that.
          es: la manivela debe ser más corta que QO; si no, la palanca da vueltas. Usa case=whitworth para eso.
      - &reaches
        test: abs(rise) < rod
        else: {en: the rod does not reach the ram's guide., es: la biela no llega a la guía del carro.}
    require:
      - lever > centres + crank + 70 mm  # the block stays on the lever
      - height >= lever + 10 mm and height - lever*cos(asin(crank/centres)) < 0.55*rod
      - abs(a_ram) > 0.15*omega^2*crank
    machine:
      links:
        link2: {points: [O, A], length: crank}
        block: [A]
        link4: {points: [Q, B], length: lever}
        link5: {points: [B, C], length: rod}
        ram: [C]
      slides:
        slot: {link: block, along: link4}
        guide: {link: ram, through: [0, height]}
      figure:
        alt:
          en: A lever pivots at Q, below the pivot O of the crank, whose pin A slides along it. A rod joins the lever's top B to a ram C on a horizontal guide.
          es: Una palanca está articulada en Q, bajo el eje O de la manivela, cuyo bulón A desliza por ella. Una biela une su extremo superior B a un carro C con guía horizontal.
        axes: Q
        dimensions:
          - {between: [Q, O], along: y, label: $centres$}
          - {between: [Q, [0, height]], along: y, label: $height$}
    steps:
      quick:
        is: 2*acos(crank/centres)
        why:
          en: The ram turns back when the lever is tangent to the crank's circle. The crank turns through $quick$ in the quick stroke.
          es: El carro invierte su marcha cuando la palanca es tangente a la circunferencia de la manivela. Esta gira $quick$ en la carrera rápida.
      stroke:
        is: 2*lever*crank/centres
        why:
          en: $B$ is at the same height in both limit positions, so the ram travels as far as $B$ does.
          es: $B$ está a la misma altura en las dos posiciones límite, así que el carro recorre lo mismo que $B$.

  whitworth:
    text:
      en: >-
        In a Whitworth drive, crank 2 makes whole turns about $O$ at the constant angular velocity $omega$. Its pin $A$ carries block 3, which
        slides along lever 4. The lever revolves about the origin $Q$, straight below $O$, and extends beyond $Q$ to $B$. Rod 5 joins $B$ to
        ram 6, which runs on the $x$ axis, with $C$ to the right of $B$.

        The $x$ axis points right and $y$ up. Angles are measured from $+x$, and they and their rates are positive counter-clockwise.
      es: >-
        En un mecanismo de Whitworth, la manivela 2 da vueltas completas en torno a $O$ con velocidad angular constante $omega$. Su bulón $A$ lleva
        el dado 3, que desliza por la palanca 4. Esta gira en torno al origen $Q$, situado justo debajo de $O$, y se prolonga más allá de $Q$ hasta
        $B$. La biela 5 une $B$ al carro 6, que recorre el eje $x$, con $C$ a la derecha de $B$.

        El eje $x$ apunta a la derecha y el $y$ hacia arriba. Los ángulos se miden desde $+x$; tanto ellos como sus derivadas son positivos en sentido antihorario.
    given:
      centres: {symbol: d, from: 100, to: 125, step: 5, unit: mm, must_be: positive, label: {en: Distance $QO$, es: Distancia $QO$}}
      crank: {symbol: r, from: 170, to: 210, step: 5, unit: mm, must_be: positive, label: {en: Crank $OA$, es: Manivela $OA$}}
      lever: {symbol: L_4, from: 110, to: 150, step: 5, unit: mm, must_be: positive, label: {en: Distance $QB$, es: Distancia $QB$}}
      rod: {symbol: L_5, from: 270, to: 330, step: 10, unit: mm, must_be: positive, label: {en: Rod $BC$, es: Biela $BC$}}
      theta: {symbol: θ, from: 140, to: 166, step: 2, unit: deg, label: {en: Angle of the crank, es: Ángulo de la manivela}}
    possible:
      - test: crank > centres
        else:
          en: the crank must be longer than QO, or the lever only rocks.
          es: la manivela debe ser más larga que QO; si no, la palanca solo oscila.
      - *reaches
    require:
      - rod > 2.1*lever
      - abs(a_ram) > 0.1*omega^2*crank
    machine:
      links:
        link2: {points: [O, A], length: crank}
        block: [A]
        link4: {points: [Q], carries: {B: [-lever, 0]}}
        link5: {points: [B, C], length: rod}
        ram: [C]
      slides:
        slot: {link: block, along: link4}
        guide: {link: ram}
      figure:
        alt:
          en: A lever pivots at Q, just below the pivot O of the crank, whose pin A slides along it. A rod joins the lever's other end B to a ram C level with Q.
          es: Una palanca está articulada en Q, poco más abajo que el eje O de la manivela, cuyo bulón A desliza por ella. Una biela une su otro extremo B a un carro C a la altura de Q.
        dimensions: [{between: [Q, O], along: y, label: $centres$}]
    steps:
      r_B: {is: -lever*u}
      rise: {is: -r_B.y}
      quick:
        is: 2*acos(centres/crank)
        why:
          en: The ram turns back when the lever is horizontal. The crank turns through $quick$ while $A$ is below that line, in the quick stroke.
          es: El carro invierte su marcha cuando la palanca está horizontal. La manivela gira $quick$ mientras $A$ está bajo esa recta, en la carrera rápida.
      stroke:
        is: 2*lever
        why:
          en: $QB$ and the rod make a slider-crank with no offset.
          es: $QB$ y la biela forman un mecanismo de biela y manivela centrado.
