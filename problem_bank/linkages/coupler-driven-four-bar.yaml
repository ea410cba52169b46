format: 1
id: coupler-driven-four-bar
topic: linkages
level: advanced
minutes: 25
title: {en: Four-bar driven at a moving joint, es: Cuadrilátero accionado en una articulación móvil}
# In the texts, $A_$ and $B_$ print the points' names; $A$ and $B$ would print the givens, which are their position vectors.
text:
  en: >-
    The four-bar $A_$-1-2-$B_$ has fixed pivots at $A_$ and $B_$, and bars of lengths $L1$, $L2$ and $L3$. A servomotor at joint 1
    sets the relative angle $phi$, which is measured counter-clockwise from the direction 1→2 to the direction $A_$→1. The data are
    for one instant of its stroke.

    The mechanism is modelled with the coordinates $q = [x_1, y_1, x_2, y_2, phi]$, in metres and radians, and the constraints

    $Φ = [[(x_1 - x_A)^2 + (y_1 - y_A)^2 - L1^2], [(x_2 - x_1)^2 + (y_2 - y_1)^2 - L2^2], [(x_2 - x_B)^2 + (y_2 - y_B)^2 - L3^2],
    [(x_1 - x_A)*(x_2 - x_1) + (y_1 - y_A)*(y_2 - y_1) - L1*L2*cos(phi)]] = 0$
  es: >-
    El cuadrilátero articulado $A_$-1-2-$B_$ tiene fijos los puntos $A_$ y $B_$, y sus barras miden $L1$, $L2$ y $L3$. Un servomotor
    situado en la articulación 1 gobierna el ángulo relativo $phi$, que se mide en sentido antihorario desde la dirección 1→2 hasta
    la dirección $A_$→1. Los datos corresponden a un instante de su recorrido.

    El mecanismo se modeliza con las coordenadas $q = [x_1, y_1, x_2, y_2, phi]$, en metros y radianes, y las ecuaciones de
    restricción

    $Φ = [[(x_1 - x_A)^2 + (y_1 - y_A)^2 - L1^2], [(x_2 - x_1)^2 + (y_2 - y_1)^2 - L2^2], [(x_2 - x_B)^2 + (y_2 - y_B)^2 - L3^2],
    [(x_1 - x_A)*(x_2 - x_1) + (y_1 - y_A)*(y_2 - y_1) - L1*L2*cos(phi)]] = 0$

given:
  span: {from: 0.6, to: 0.9, step: 0.05, unit: m, hidden: true}
  across1: {from: -0.2, to: 0.4, step: 0.05, unit: m, hidden: true}
  up1: {from: 0.25, to: 0.6, step: 0.05, unit: m, hidden: true}
  across2: {from: 0.5, to: 1.1, step: 0.05, unit: m, hidden: true}
  up2: {from: 0.3, to: 0.9, step: 0.05, unit: m, hidden: true}
  A: {symbol: r_A, is: "[0, 0]", unit: m, label: {en: Position of $A_$, es: Posición de $A_$}}
  B: {symbol: r_B, is: "[span, 0]", unit: m, label: {en: Position of $B_$, es: Posición de $B_$}}
  p1: {symbol: r_1, is: "[across1, up1]", unit: m, label: {en: Position of joint 1, es: Posición del punto 1}}
  p2: {symbol: r_2, is: "[across2, up2]", unit: m, label: {en: Position of joint 2, es: Posición del punto 2}}
  phi_dot:
    {symbol: φ̇, from: 0.6, to: 3, step: 0.2, either_sign: true, unit: rad/s, label: {en: Angular velocity of the motor, es: Velocidad angular del motor}}

possible:
  - test: L1 > 0 and L2 > 0 and L3 > 0
    else: {en: the two ends of a bar cannot coincide., es: los dos extremos de una barra no pueden coincidir.}
  - test: cross(p2 - A, r3) != 0
    else:
      en: with A, B and joint 2 in line, the motor does not determine the motion.
      es: con A, B y el punto 2 alineados, el motor no determina el movimiento.

require:
  - r2.x >= 0.3*norm(B - A) and r2.x <= 1.7*norm(B - A) and r2.y != 0
  - abs(sin(phi)) >= 0.4  # the cosine constraint is weak when the bars are nearly in line
  - abs(cross(r2, r3)) >= 0.4*L2*L3 and abs(cross(r1, r3)) >= 0.15*L1*L3  # every bar turns

prefer:
  - abs(r1.x) >= 0.15*L1 and r3.x != 0 and r2.y != 0  # a level or upright bar would hide a term

machine:
  kind: linkage
  ground: {A: [A.x, A.y], B: [B.x, B.y]}
  links:
    crank: {points: [A, P1], length: norm(p1 - A)}
    coupler: {points: [P1, P2], length: norm(p2 - p1)}
    rocker: {points: [B, P2], length: norm(p2 - B)}
  drivers:
    motor: {link: crank, relative_to: coupler, angle: direction(p1 - A) - direction(p2 - p1), speed: phi_dot, turns_fully: false}
  branch:
    P2: {near: p2}
  equations:
    coordinates: {x1: P1.position.x, y1: P1.position.y, x2: P2.position.x, y2: P2.position.y, phi: crank.angle - coupler.angle}
    constraints:
      - (x1 - A.x)^2 + (y1 - A.y)^2 - dot(p1 - A, p1 - A)
      - (x2 - x1)^2 + (y2 - y1)^2 - dot(p2 - p1, p2 - p1)
      - (x2 - B.x)^2 + (y2 - B.y)^2 - dot(p2 - B, p2 - B)
      - dot([x1, y1] - A, [x2 - x1, y2 - y1]) - norm(p1 - A)*norm(p2 - p1)*cos(phi)
  figure:
    caption: {en: The four-bar and its driven angle., es: El cuadrilátero y el ángulo que gobierna el motor.}
    alt:
      en: A four-bar with fixed pivots A and B and moving joints 1 and 2. Phi is the angle at joint 1 from the coupler to the first bar produced.
      es: Un cuadrilátero con puntos fijos A y B y móviles 1 y 2. Phi es el ángulo en 1 desde el acoplador hasta la prolongación de la primera barra.
    numbered: false
    solution: [velocities]
    axes: A
    names: {P1: "1", P2: "2", crank: $L1$, coupler: $L2$, rocker: $L3$}
    angles: [{link: crank, relative_to: coupler, at: P1, signed: true, label: $phi$}]

steps:
  r1: {symbol: a, is: p1 - A, unit: m, why: {en: Take a vector along each bar., es: Toma un vector sobre cada barra.}}
  r2: {symbol: b, is: p2 - p1, unit: m}
  r3: {symbol: c, is: p2 - B, unit: m}
  L1: {symbol: L_1, is: norm(r1), unit: m}
  L2: {symbol: L_2, is: norm(r2), unit: m}
  L3: {symbol: L_3, is: norm(r3), unit: m}
  phi:
    symbol: φ
    is: atan2(cross(r2, r1), dot(r2, r1))
    or: "if(abs(dot(r2, r1)) < 0.9999*L1*L2, sign(cross(r2, r1))*acos(dot(r2, r1)/(L1*L2)), atan2(cross(r2, r1), dot(r2, r1)))"
    unit: deg
    same_as: crank.angle - coupler.angle
    why:
      en: The dot product gives the cosine of $phi$, and the cross product its sine, and so its sign.
      es: El producto escalar da el coseno de $phi$, y el vectorial su seno y, por tanto, su signo.
  jacobian:
    symbol: Φ_q
    is:
      - [2*r1.x, 2*r1.y, 0, 0, 0]
      - [-2*r2.x, -2*r2.y, 2*r2.x, 2*r2.y, 0]
      - [0, 0, 2*r3.x, 2*r3.y, 0]
      - [r2.x - r1.x, r2.y - r1.y, r1.x, r1.y, L1*L2*sin(phi)]
    units: [[m, m, m, m, m^2], [m, m, m, m, m^2], [m, m, m, m, m^2], [m, m, m, m, m^2]]
    same_as: equations.jacobian
    why:
      en: In the last constraint, $x_1$ and $y_1$ stand in both factors of a product, so each of their derivatives has two terms.
      es: En la última restricción, $x_1$ e $y_1$ aparecen en los dos factores de un producto, así que sus derivadas tienen dos términos.
  system:
    symbol: K
    is: "[jacobian[1], jacobian[2], jacobian[3], jacobian[4], [0, 0, 0, 0, 1]]"
    units: [[m, m, m, m, m^2], [m, m, m, m, m^2], [m, m, m, m, m^2], [m, m, m, m, m^2], [1/m, 1/m, 1/m, 1/m, 1]]
    why:
      en: The velocities satisfy $matmul(jacobian, q_dot) = 0$. One more row, which sets $phi_dot$, makes the system square.
      es: Las velocidades cumplen $matmul(jacobian, q_dot) = 0$. Con una fila más, que impone $phi_dot$, el sistema es cuadrado.
  q_dot:
    symbol: q̇
    # With the first two bars in line the cosine constraint says nothing, and the loop of velocities takes its place.
    is: >-
      if(sin(phi) != 0, solve(system, [0, 0, 0, 0, phi_dot]),
      phi_dot*[-r1.y*cross(r2, r3), r1.x*cross(r2, r3), 0, 0, cross(r1 + r2, r3)]/cross(r1 + r2, r3))
    units: [m/s, m/s, m/s, m/s, rad/s]
    same_as: equations.q_dot
  v1: {symbol: v_1, is: "[q_dot[1], q_dot[2]]", unit: m/s, same_as: P1.velocity}
  v2:
    symbol: v_2
    is: "[q_dot[3], q_dot[4]]"
    or: ["v1 + (cross(r1, v1)/L1^2 - phi_dot)*perp(r2)", "dot(v1, r2)/cross(r3, r2)*perp(r3)"]
    unit: m/s
    same_as: P2.velocity
  omega_A1:
    symbol: ω_1
    is: cross(r1, v1)/L1^2
    or:
      - "if(abs(r1.y) > L1/100, -v1.x/r1.y, v1.y/r1.x)"
      - "if(abs(r1.x) > L1/100, v1.y/r1.x, -v1.x/r1.y)"
      - "sign(cross(r1, v1))*norm(v1)/L1"
    unit: rad/s
    same_as: crank.omega
    why:
      en: A bar's angular velocity is the velocity of one end relative to the other, across the bar, over its length.
      es: La velocidad angular de una barra es la velocidad de un extremo respecto del otro, perpendicular a ella, dividida por su longitud.
  omega_12:
    symbol: ω_2
    is: "cross(r2, v2 - v1)/L2^2"
    or:
      - omega_A1 - phi_dot
      - "if(abs(r2.y) > L2/100, -(v2.x - v1.x)/r2.y, (v2.y - v1.y)/r2.x)"
      - "if(abs(r2.x) > L2/100, (v2.y - v1.y)/r2.x, -(v2.x - v1.x)/r2.y)"
    unit: rad/s
    same_as: coupler.omega
  omega_B2:
    symbol: ω_3
    is: "cross(r3, v2)/L3^2"
    or:
      - "if(abs(r3.y) > L3/100, -v2.x/r3.y, v2.y/r3.x)"
      - "if(abs(r3.x) > L3/100, v2.y/r3.x, -v2.x/r3.y)"
      - "sign(cross(r3, v2))*norm(v2)/L3"
    unit: rad/s
    same_as: rocker.omega

parts:
  model:
    en: Evaluate the model in the position given. Use the constraints as they are printed, without scaling them.
    es: Evalúa el modelo en la posición dada. Usa las restricciones tal como están escritas, sin multiplicarlas por un factor.
  velocities: {en: Solve the velocity problem., es: Resuelve el problema de velocidades.}
  bars: {en: Use those velocities to find how each bar turns., es: Con esas velocidades calcula cómo gira cada barra.}

ask:
  phi:
    part: model
    points: 1
    kind: direction
    label: {en: Relative angle, es: Ángulo relativo}
    convention: {en: "From 1→2 to $A_$→1, counter-clockwise positive.", es: "De 1→2 a $A_$→1, positivo en sentido antihorario."}
  jacobian:
    part: model
    points: 3
    label: {en: Jacobian, es: Matriz jacobiana}
    convention:
      en: Numbers in SI; rows in the order of $Φ$ and columns in that of $q$.
      es: Valores en el SI; filas en el orden de $Φ$ y columnas en el de $q$.
  v1: {part: velocities, points: 1.5, label: {en: Velocity of joint 1, es: Velocidad del punto 1}}
  v2: {part: velocities, points: 1.5, label: {en: Velocity of joint 2, es: Velocidad del punto 2}}
  omega_A1: {part: bars, points: 1, sense: ccw, label: {en: Angular velocity of bar $A_$-1, es: Velocidad angular de la barra $A_$-1}}
  omega_12: {part: bars, points: 1, sense: ccw, label: {en: Angular velocity of bar 1-2, es: Velocidad angular de la barra 1-2}}
  omega_B2: {part: bars, points: 1, sense: ccw, label: {en: Angular velocity of bar $B_$-2, es: Velocidad angular de la barra $B_$-2}}

mistakes:
  inside-angle:
    instead: {phi: sign(phi)*180° - phi}
    say:
      en: That is the inside angle between the bars. $phi$ is measured to the direction $A_$→1, which is the first bar produced beyond joint 1.
      es: Ese es el ángulo interior entre las barras. $phi$ se mide hasta la dirección $A_$→1, que es la prolongación de la primera barra.
  product-rule-left-out:
    instead:
      jacobian: "[jacobian[1], jacobian[2], jacobian[3], [r2.x, r2.y, r1.x, r1.y, jacobian[4, 5]]]"
    say:
      en: In the last constraint $x_1$ and $y_1$ stand in both factors, so use the product rule.
      es: En la última restricción $x_1$ e $y_1$ aparecen en los dos factores, así que aplica la regla del producto.
  cosine-derivative-sign:
    instead:
      jacobian: "[jacobian[1], jacobian[2], jacobian[3], [jacobian[4, 1], jacobian[4, 2], r1.x, r1.y, -jacobian[4, 5]]]"
    say:
      en: The derivative of $-L1*L2*cos(phi)$ is $+L1*L2*sin(phi)$.
      es: La derivada de $-L1*L2*cos(phi)$ es $+L1*L2*sin(phi)$.
  relative-speed-as-absolute:
    instead: {v1: phi_dot*perp(r1)}
    say:
      en: $phi_dot$ is the speed of bar $A_$-1 relative to bar 1-2, which also turns, and not relative to the ground.
      es: $phi_dot$ es la velocidad de la barra $A_$-1 respecto de la barra 1-2, que también gira, y no respecto del suelo.
