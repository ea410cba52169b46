format: 1
id: toggle-press
topic: linkages
level: intermediate
minutes: 30
title: {en: Toggle press, es: Prensa de rodillera}

text:
  en: >-
    Crank 2 of a coining press pivots at the origin $O$, and makes whole turns clockwise at the constant speed $omega$. Rod 3 pushes the
    knee $B$ of the toggle formed by links 4 and 5. Link 4 hangs from the fixed pivot $Q$, and link 5 drives ram 6 along the vertical
    through $Q$. The frame is link 1.

    At the instant shown, the crank is at $theta$ above $+x$, the rod slopes down at $slope$, and link 4 is at $phi$ to the left of the
    vertical. The work resists the ram with the force $force$. Neglect weight, inertia and friction.
  es: >-
    La manivela 2 de una prensa de acuñar está articulada en el origen $O$ y da vueltas completas en sentido horario con velocidad
    constante $omega$. La biela 3 empuja la rodilla $B$ que forman las barras 4 y 5. La barra 4 cuelga de la articulación fija $Q$, y la
    5 mueve el punzón 6 por la vertical de $Q$. La bancada es el eslabón 1.

    En el instante de la figura, la manivela está un ángulo $theta$ por encima de $+x$, la biela desciende con una inclinación $slope$ y la
    barra 4 está un ángulo $phi$ a la izquierda de la vertical. La pieza se opone al punzón con la fuerza $force$. Desprecia pesos,
    inercias y rozamientos.

given:
  crank: {symbol: L_2, from: 64, to: 80, step: 2, unit: mm, must_be: positive, label: {en: Crank $OA$, es: Manivela $OA$}}
  rod: {symbol: L_3, from: 220, to: 290, step: 10, unit: mm, must_be: positive, label: {en: Rod $AB$, es: Biela $AB$}}
  upper: {symbol: L_4, from: 170, to: 200, step: 5, unit: mm, must_be: positive, label: {en: Upper link $QB$, es: Barra superior $QB$}}
  lower: {symbol: L_5, from: 195, to: 230, step: 5, unit: mm, must_be: positive, label: {en: Lower link $BC$, es: Barra inferior $BC$}}
  theta: {symbol: θ, from: 26, to: 44, step: 2, unit: deg, label: {en: Angle of the crank, es: Ángulo de la manivela}}
  slope: {symbol: δ, from: 23, to: 33, step: 1, unit: deg, label: {en: Slope of the rod, es: Inclinación de la biela}}
  phi: {symbol: φ, from: 12, to: 20, step: 1, unit: deg, label: {en: Angle of link 4, es: Ángulo de la barra 4}}
  omega: {symbol: ω_2, from: 40, to: 90, step: 5, unit: rpm, must_be: positive, label: {en: Speed of the crank, es: Velocidad de la manivela}}
  force:
    {symbol: F, from: 12, to: 40, step: 2, unit: kN, must_be: positive, label: {en: Force on the ram, es: Fuerza sobre el punzón}}

possible:
  - test: upper*abs(sin(phi)) < lower
    else: {en: link 5 does not reach the ram's guide., es: la barra 5 no llega a la guía del punzón.}

require:
  - norm(r_Q) + crank < 0.97*(rod + upper) and lower > upper  # the crank turns fully
  - "norm(r_Q - [0 mm, upper]) > crank + rod"  # the knee never passes the vertical
  - abs(omega_rod) > 0.08*omega and abs(alpha_upper) > 0.04*omega^2 and abs(a_ram) > 0.15*omega^2*crank

machine:
  kind: linkage
  ground: {O: [0, 0], Q: "polar(crank, theta) + polar(rod, -slope) + polar(upper, 90° - phi)"}
  links:
    link2: {points: [O, A], length: crank}
    link3: {points: [A, B], length: rod}
    link4: {points: [Q, B], length: upper}
    link5: {points: [B, C], length: lower}
    ram: [C]
  slides:
    guide: {link: ram, through: Q, angle: -90°}
  drivers:
    motor: {link: link2, angle: theta, speed: -omega, turns_fully: true}
  branch:
    B: {near: "polar(crank, theta) + polar(rod, -slope)"}
    C: {below: B}
  loads: [{link: ram, at: C, force: [0, force]}]
  figure:
    caption: {en: "The press at the instant given, to scale.", es: "La prensa en el instante dado, a escala."}
    alt:
      en: Crank OA and rod AB push the knee B to the right. Link QB hangs from a fixed pivot above, and link BC drives a ram straight below Q.
      es: La manivela OA y la biela AB empujan la rodilla B hacia la derecha. La barra QB cuelga de una articulación fija, y la barra BC mueve un punzón situado bajo Q.
    axes: O
    angles: [{link: link2, label: $theta$}]
    corners:
      - {between: [B, Q, C], label: $phi$}
      - {between: [A, B, "polar(crank, theta) + polar(rod, -slope) - [crank, 0]"], label: $slope$}
    rotations: [{link: link2, sense: -1, label: $omega$}]
    arrows: [{at: C, direction: [0, 1], label: $force$}]
    solution: [centres, velocities, accelerations]

steps:
  r_A:
    symbol: r_A
    is: polar(crank, theta)
    unit: mm
    why: {en: Write each link as a vector., es: Escribe cada barra como un vector.}
  r_AB: {symbol: r_AB, is: "polar(rod, -slope)", unit: mm}
  r_QB: {symbol: r_QB, is: "[-upper*sin(phi), -upper*cos(phi)]", unit: mm}
  r_Q: {symbol: r_Q, is: r_A + r_AB - r_QB, unit: mm}
  r_BC:
    symbol: r_BC
    is: "[-r_QB.x, -sqrt(lower^2 - r_QB.x^2)]"
    unit: mm
    same_as: C.position - B.position
    why: {en: Link 5 comes back to the vertical through $Q$., es: La barra 5 vuelve a la vertical de $Q$.}
  centre_24:
    symbol: I_24
    is: "(cross(r_A, r_AB)/cross(r_Q, r_AB))*r_Q"
    unit: mm
    same_as: centre.link2.link4
    why:
      en: By Kennedy's theorem, $I_24$ is where the lines $OQ$ and $AB$ cross.
      es: Por el teorema de Kennedy, $I_24$ está donde se cortan las rectas $OQ$ y $AB$.
  centre_15:
    symbol: I_15
    is: r_Q + (1 + r_BC.y/r_QB.y)*r_QB
    unit: mm
    same_as: centre.link5.ground
    why:
      en: $I_15$ is where the line $QB$ meets the normal to the guide at $C$, which is horizontal.
      es: $I_15$ está donde la recta $QB$ corta a la normal a la guía en $C$, que es horizontal.
  v_A:
    symbol: v_A
    is: -omega*perp(r_A)
    unit: m/s
    same_as: A.velocity
    why: {en: $A$ goes clockwise round $O$., es: $A$ gira en torno a $O$ en sentido horario.}
  omega_rod:
    symbol: ω_3
    is: "dot(v_A, r_QB)/cross(r_QB, r_AB)"
    unit: rad/s
    same_as: link3.omega
    why:
      en: $B$ is on links 3 and 4, so $v_A + omega_rod*perp(r_AB) = omega_upper*perp(r_QB)$. Project this on $QB$, and then on $AB$.
      es: $B$ es de las barras 3 y 4, así que $v_A + omega_rod*perp(r_AB) = omega_upper*perp(r_QB)$. Proyecta sobre $QB$ y después sobre $AB$.
  omega_upper:
    symbol: ω_4
    is: "dot(v_A, r_AB)/cross(r_QB, r_AB)"
    or: "-omega*dot(centre_24, centre_24 - r_Q)/norm(centre_24 - r_Q)^2"
    unit: rad/s
    same_as: link4.omega
  v_B: {symbol: v_B, is: omega_upper*perp(r_QB), unit: m/s, same_as: B.velocity}
  omega_lower:
    symbol: ω_5
    is: v_B.x/r_BC.y
    unit: rad/s
    same_as: link5.omega
    why:
      en: The velocity of $C$ is $v_B + omega_lower*perp(r_BC)$, and it has no horizontal component.
      es: La velocidad de $C$ es $v_B + omega_lower*perp(r_BC)$, y no tiene componente horizontal.
  v_ram:
    symbol: v_C
    is: -(v_B.y + omega_lower*r_BC.x)
    or: "omega_upper*upper*(r_Q.x - centre_15.x)/norm(r_A + r_AB - centre_15)"
    unit: m/s
    same_as: guide.velocity
  a_A: {symbol: a_A, is: -omega^2*r_A, unit: m/s^2, same_as: A.acceleration}
  known:
    symbol: a_0
    is: a_A - omega_rod^2*r_AB + omega_upper^2*r_QB
    unit: m/s^2
    why:
      en: Write the acceleration of $B$ through both links, and gather the normal terms. Then $known + α_3*perp(r_AB) = alpha_upper*perp(r_QB)$.
      es: Escribe la aceleración de $B$ por las dos barras y agrupa los términos normales. Queda $known + α_3*perp(r_AB) = alpha_upper*perp(r_QB)$.
  alpha_upper: {symbol: α_4, is: "dot(known, r_AB)/cross(r_QB, r_AB)", unit: rad/s^2, same_as: link4.alpha}
  a_B: {symbol: a_B, is: alpha_upper*perp(r_QB) - omega_upper^2*r_QB, unit: m/s^2, same_as: B.acceleration}
  a_ram:
    symbol: a_C
    is: "(omega_lower^2*lower^2 - dot(a_B, r_BC))/r_BC.y"
    unit: m/s^2
    same_as: guide.acceleration
    why:
      en: $C$ accelerates along the guide. Projecting on $BC$ removes the tangential term of link 5, and leaves its normal one.
      es: $C$ acelera a lo largo de la guía. Al proyectar sobre $BC$ desaparece el término tangencial de la barra 5 y queda el normal.
  advantage:
    symbol: R_F
    is: omega*crank/abs(v_ram)
    same_as: abs(force*crank/motor.effort)
    why:
      en: No power is lost, so the forces are in the inverse ratio of the speeds. It grows without limit as the toggle straightens.
      es: No se pierde potencia, así que las fuerzas están en razón inversa de las velocidades. Crece sin límite al enderezarse la rodillera.
  torque: {symbol: M_2, is: force*v_ram/omega, or: force*crank/advantage, unit: N*m, same_as: -motor.effort}

parts:
  centres: {en: Locate two instant centres., es: Sitúa dos centros instantáneos de rotación.}
  velocities: {en: Find the velocities., es: Calcula las velocidades.}
  accelerations: {en: Find the accelerations., es: Calcula las aceleraciones.}
  forces:
    en: The mechanical advantage is $force$ divided by the force that would drive the press if it acted at $A$, square to the crank.
    es: La ventaja mecánica es el cociente entre $force$ y la fuerza que habría que aplicar en $A$, perpendicular a la manivela, para mover la prensa.

ask:
  centre_24:
    {part: centres, points: 1, label: {en: "Position of $I_24$, the centre of links 2 and 4", es: "Posición de $I_24$, el centro relativo de 2 y 4"}}
  centre_15:
    {part: centres, points: 1, label: {en: "Position of $I_15$, the centre of link 5", es: "Posición de $I_15$, el centro de la barra 5"}}
  omega_rod: {part: velocities, points: 1, sense: ccw, label: {en: Angular velocity of the rod, es: Velocidad angular de la biela}}
  omega_upper: {part: velocities, points: 1, sense: ccw, label: {en: Angular velocity of link 4, es: Velocidad angular de la barra 4}}
  v_ram: {part: velocities, points: 1.25, sense: down, label: {en: Velocity of the ram, es: Velocidad del punzón}}
  alpha_upper:
    {part: accelerations, points: 1.5, sense: ccw, label: {en: Angular acceleration of link 4, es: Aceleración angular de la barra 4}}
  a_ram: {part: accelerations, points: 1.75, sense: down, label: {en: Acceleration of the ram, es: Aceleración del punzón}}
  advantage: {part: forces, points: 0.75, sense: magnitude, label: {en: Mechanical advantage, es: Ventaja mecánica}}
  torque: {part: forces, points: 0.75, sense: cw, label: {en: Driving torque on the crank, es: Par motor sobre la manivela}}

mistakes:
  advantage-inverted:
    instead: {advantage: 1/advantage}
    say:
      en: That is the ratio of the speeds, ram over crank pin. The forces are in the inverse ratio.
      es: Esa es la razón de velocidades, la del punzón entre la de $A$. Las fuerzas están en la razón inversa.
  lower-link-not-turning:
    instead: {v_ram: -v_B.y}
    say:
      en: That is only the descent of $B$. Link 5 turns as well, and that lowers $C$ further.
      es: Eso es solo lo que baja $B$. La barra 5 también gira, y con ello $C$ baja más.
  normal-terms-dropped:
    instead: {known: a_A}
    on: alpha_upper
    say:
      en: The normal accelerations of links 3 and 4, $omega_rod^2*rod$ and $omega_upper^2*upper$, are missing.
      es: Faltan las aceleraciones normales de las barras 3 y 4, $omega_rod^2*rod$ y $omega_upper^2*upper$.
  lower-normal-term-dropped:
    instead: {a_ram: "-dot(a_B, r_BC)/r_BC.y"}
    say:
      en: Relative to $B$, $C$ also accelerates towards $B$ at $omega_lower^2*lower$, and that term is missing.
      es: Respecto de $B$, $C$ acelera además hacia $B$ con $omega_lower^2*lower$, y falta ese término.
