format: 1
id: four-bar
topic: linkages
level: basic
minutes: 30
title: {en: Kinematics of a four-bar linkage, es: Cinemática de un cuadrilátero articulado}
# In the texts, $A_$ and $B_$ print the points' names; $A$ and $B$ would print the steps, which are their position vectors.
text:
  en: >-
    In the four-bar linkage of the figure, crank 2 pivots at the origin $O_2$ and rocker 4 at $O_4$, on the $x$ axis. It is
    assembled with {branch}.

    Coupler 3 is a rigid plate that carries the point $P$. The angle $point_angle$ is measured from $AB$ to $AP$, and is negative if
    clockwise. The data give the position and the motion of the crank at one instant.
  es: >-
    En el cuadrilátero articulado de la figura, la manivela 2 está articulada en el origen $O_2$ y el balancín 4 en $O_4$, sobre el
    eje $x$. Está montado con {branch}.

    El acoplador 3 es una placa rígida a la que pertenece el punto $P$. El ángulo $point_angle$ se mide desde $AB$ hasta $AP$, y es
    negativo si va en sentido horario. Los datos dan la posición y el movimiento de la manivela en un instante.

given:
  ground: {symbol: L_1, from: 150, to: 220, step: 10, unit: mm, must_be: positive, label: {en: Frame $O_2$$O_4$, es: Barra fija $O_2$$O_4$}}
  crank: {symbol: L_2, from: 60, to: 90, step: 5, unit: mm, must_be: positive, label: {en: Crank $O_2$$A_$, es: Manivela $O_2$$A_$}}
  coupler: {symbol: L_3, from: 130, to: 200, step: 5, unit: mm, must_be: positive, label: {en: Coupler $AB$, es: Acoplador $AB$}}
  rocker: {symbol: L_4, from: 100, to: 170, step: 5, unit: mm, must_be: positive, label: {en: Rocker $O_4$$B_$, es: Balancín $O_4$$B_$}}
  branch:  # the sheet names the side, because with the crank below the frame it is the "open" assembly whose bars cross
    label: {en: Assembly, es: Montaje}
    words:
      open: {value: 1, en: $B_$ to the left of the line from $A_$ to $O_4$, es: $B_$ a la izquierda de la recta que va de $A_$ a $O_4$}
      crossed: {value: -1, en: $B_$ to the right of the line from $A_$ to $O_4$, es: $B_$ a la derecha de la recta que va de $A_$ a $O_4$}
  theta: {symbol: θ_2, from: 25, to: 335, step: 5, unit: deg, label: {en: Angle of the crank, es: Ángulo de la manivela}}
  omega:
    {symbol: ω_2, from: 4, to: 15, step: 0.5, either_sign: true, unit: rad/s,
     label: {en: Angular velocity of the crank, es: Velocidad angular de la manivela}}
  alpha:
    {symbol: α_2, from: 10, to: 80, step: 5, either_sign: true, unit: rad/s^2,
     label: {en: Angular acceleration of the crank, es: Aceleración angular de la manivela}}
  point_distance:
    {symbol: p, from: 70, to: 130, step: 5, unit: mm, must_be: not-negative, label: {en: Distance $AP$, es: Distancia $AP$}}
  point_size: {from: 30, to: 55, step: 5, unit: deg, hidden: true}
  point_angle:  # P is drawn outside the loop, clear of the rocker
    {symbol: δ, is: branch*point_size, unit: deg, label: {en: Angle from $AB$ to $AP$, es: Ángulo de $AB$ a $AP$}}

possible:
  - test: diagonal <= 1.000000001*(coupler + rocker) and 1.000000001*diagonal >= abs(coupler - rocker)
    else:
      en: joint B cannot be assembled. At this crank angle the coupler and the rocker cannot span the distance from A to O4.
      es: la articulación B no se puede montar. Con este ángulo de manivela, el acoplador y el balancín no cubren la distancia de A a O4.

require:
  - ground + crank < 0.999*(coupler + rocker) and 0.999*abs(ground - crank) > abs(coupler - rocker)  # the crank turns, with no change point
  - abs(sin(theta)) >= 0.4  # this and the next three keep the bars apart in the figure
  - abs(sin(theta_rocker)) >= 0.4
  - abs(sin(theta_coupler - theta)) >= 0.3 and cos(theta_coupler - theta) >= -0.87
  - sin(transmission_angle) >= 0.55
  - branch*sin(theta - theta_coupler) > 0 or cos(theta_coupler + point_angle - theta) > -0.2  # the plate does not cover the crank

prefer:
  - coupler + rocker >= 1.06*(ground + crank) and abs(coupler - rocker) <= 0.85*abs(ground - crank)  # it would run smoothly
  - abs(cos(theta)) >= 0.25  # the crank is clear of the y axis
  - cos(theta_coupler - theta) >= -0.7  # and the coupler of its bearing

machine:
  kind: linkage
  ground: {O2: [0, 0], O4: [ground, 0]}
  links:
    link2: {points: [O2, A], length: crank}
    link3: {points: [A, B], length: coupler, carries: {P: "polar(point_distance, point_angle)"}}
    link4: {points: [O4, B], length: rocker}
  drivers:
    motor: {link: link2, angle: theta, speed: omega, acceleration: alpha, turns_fully: true}
  branch:
    B: {left_of: [A, O4], opposite_if: branch < 0}
  figure:
    caption:
      en: The linkage in the position given. The arrow by $omega$ and $alpha$ shows their positive sense.
      es: El mecanismo en la posición dada. La flecha junto a $omega$ y $alpha$ indica su sentido positivo.
    alt:
      en: Crank 2 runs from the origin O2 to A, and rocker 4 from O4, on the x axis, to B. Coupler 3 is the triangular plate ABP.
      es: La manivela 2 va del origen O2 a A, y el balancín 4 de O4, en el eje x, a B. El acoplador 3 es la placa triangular ABP.
    axes: O2
    angles: [{link: link2, label: $theta$}]
    corners: [{between: [B, A, P], label: "|$point_angle$|"}]
    rotations: [{link: link2, label: "$omega$, $alpha$"}]
    solution: [velocities, accelerations]

steps:
  A: {symbol: r_A, is: "polar(crank, theta)", unit: mm, same_as: A.position}
  diagonal:
    symbol: e
    is: sqrt((ground - A.x)^2 + A.y^2)
    unit: mm
    why:
      en: The diagonal from $A_$ to $O_4$ splits the linkage into two triangles. Find its length and its direction.
      es: La diagonal de $A_$ a $O_4$ divide el cuadrilátero en dos triángulos. Calcula su longitud y su dirección.
  diagonal_angle: {symbol: φ, is: "atan2(-A.y, ground - A.x)", unit: deg}
  corner:
    symbol: β
    is: acos((coupler^2 + diagonal^2 - rocker^2)/(2*coupler*diagonal))
    unit: deg
    why:
      en: The law of cosines gives the angle at $A_$ between the diagonal and the coupler.
      es: El teorema del coseno da el ángulo en $A_$ entre la diagonal y el acoplador.
  theta_coupler:
    symbol: θ_3
    is: >-
      if(branch > 0,
      if(diagonal_angle + corner < 0, diagonal_angle + corner + 360°, diagonal_angle + corner),
      if(diagonal_angle - corner < 0, diagonal_angle - corner + 360°, diagonal_angle - corner))
    or: "direction([ground, 0] + polar(rocker, diagonal_angle + 180° - branch*acos((rocker^2 + diagonal^2 - coupler^2)/(2*rocker*diagonal))) - A)"
    unit: deg
    same_as: link3.direction
    why:
      en: That angle is added when $B_$ is on the left of the diagonal, and subtracted when it is on the right.
      es: Ese ángulo se suma si $B_$ queda a la izquierda de la diagonal y se resta si queda a la derecha.
  B: {symbol: r_B, is: "A + polar(coupler, theta_coupler)", unit: mm, same_as: B.position}
  theta_rocker:
    symbol: θ_4
    is: "direction([B.x - ground, B.y])"
    or:
      - "mod(diagonal_angle + 180° - branch*acos((rocker^2 + diagonal^2 - coupler^2)/(2*rocker*diagonal)), 360°)"
      - "mod(theta_coupler + branch*acos((coupler^2 + rocker^2 - diagonal^2)/(2*coupler*rocker)), 360°)"
      - "if(abs(B.x - ground) < 0.9999*rocker, mod(sign(B.y)*acos((B.x - ground)/rocker), 360°), direction([B.x - ground, B.y]))"
    unit: deg
    same_as: link4.direction
  r_AB: {symbol: r_AB, is: "polar(coupler, theta_coupler)", unit: mm}
  r_4: {symbol: r_4, is: "polar(rocker, theta_rocker)", unit: mm}
  v_A: {symbol: v_A, is: omega*perp(A), unit: m/s, same_as: A.velocity}
  omega_coupler:
    symbol: ω_3
    is: omega*crank*sin(theta_rocker - theta)/(coupler*sin(theta_coupler - theta_rocker))
    or: "dot(v_A, r_4)/cross(r_4, r_AB)"
    unit: rad/s
    same_as: link3.omega
    why:
      en: >-
        $B_$ is on both the coupler and the rocker, so $v_A + omega_coupler*perp(r_AB) = omega_rocker*perp(r_4)$.
        Projecting this on the rocker removes $omega_rocker$, and projecting it on the coupler removes $omega_coupler$.
      es: >-
        $B_$ pertenece al acoplador y al balancín, así que $v_A + omega_coupler*perp(r_AB) = omega_rocker*perp(r_4)$.
        Al proyectar sobre el balancín desaparece $omega_rocker$, y al proyectar sobre el acoplador desaparece $omega_coupler$.
  omega_rocker:
    symbol: ω_4
    is: omega*crank*sin(theta - theta_coupler)/(rocker*sin(theta_rocker - theta_coupler))
    or:  # the first two from omega_coupler, through the x or the y equation
      - "if(abs(r_4.y) > rocker/1000, (omega*A.y + omega_coupler*r_AB.y)/r_4.y, (omega*A.x + omega_coupler*r_AB.x)/r_4.x)"
      - "if(abs(r_4.x) > rocker/1000, (omega*A.x + omega_coupler*r_AB.x)/r_4.x, (omega*A.y + omega_coupler*r_AB.y)/r_4.y)"
      - "dot(v_A, r_AB)/cross(r_4, r_AB)"
      - "dot(v_A, B - A)/cross(B - [ground, 0], B - A)"
    unit: rad/s
    same_as: link4.omega
  a_A:
    symbol: a_A
    is: alpha*perp(A) - omega^2*A
    unit: m/s^2
    same_as: A.acceleration
    why:
      en: $A_$ moves on a circle, with a tangential and a normal acceleration.
      es: $A_$ describe una circunferencia, con aceleración tangencial y normal.
  known:
    symbol: b
    is: a_A - omega_coupler^2*r_AB + omega_rocker^2*r_4
    unit: m/s^2
    why:
      en: >-
        Write the acceleration of $B_$ through the coupler and through the rocker, and gather what is already known in $known$. That leaves
        $known + alpha_coupler*perp(r_AB) = alpha_rocker*perp(r_4)$, which the same two projections solve.
      es: >-
        Escribe la aceleración de $B_$ por el acoplador y por el balancín, y agrupa en $known$ lo que ya conoces. Queda
        $known + alpha_coupler*perp(r_AB) = alpha_rocker*perp(r_4)$, que se resuelve con las mismas dos proyecciones.
  alpha_coupler:
    symbol: α_3
    is: (known.x*cos(theta_rocker) + known.y*sin(theta_rocker))/(coupler*sin(theta_coupler - theta_rocker))
    or: "dot(known, r_4)/cross(r_4, r_AB)"
    unit: rad/s^2
    same_as: link3.alpha
  alpha_rocker:
    symbol: α_4
    is: (known.x*cos(theta_coupler) + known.y*sin(theta_coupler))/(rocker*sin(theta_coupler - theta_rocker))
    or:
      - "if(abs(r_4.y) > rocker/1000, (alpha_coupler*r_AB.y - known.x)/r_4.y, (alpha_coupler*r_AB.x + known.y)/r_4.x)"
      - "if(abs(r_4.x) > rocker/1000, (alpha_coupler*r_AB.x + known.y)/r_4.x, (alpha_coupler*r_AB.y - known.x)/r_4.y)"
      - "dot(known, r_AB)/cross(r_4, r_AB)"
    unit: rad/s^2
    same_as: link4.alpha
  r_AP:
    symbol: r_AP
    is: polar(point_distance, theta_coupler + point_angle)
    unit: mm
    why:
      en: $A_$ and $P$ are both on the coupler, so $P$ moves as $A_$ does, plus a rotation about $A_$.
      es: $A_$ y $P$ son puntos del acoplador, así que $P$ se mueve como $A_$ más un giro en torno a $A_$.
  v_P: {symbol: v_P, is: v_A + omega_coupler*perp(r_AP), unit: m/s, same_as: P.velocity}
  a_P: {symbol: a_P, is: a_A + alpha_coupler*perp(r_AP) - omega_coupler^2*r_AP, unit: m/s^2, same_as: P.acceleration}
  # From here on, for `grader solve` alone.
  v_B: {is: omega_rocker*perp(r_4), unit: m/s, same_as: B.velocity}
  a_B: {is: alpha_rocker*perp(r_4) - omega_rocker^2*r_4, unit: m/s^2, same_as: B.acceleration}
  a_A_magnitude: {is: norm(a_A), unit: m/s^2}
  transmission_angle: {symbol: μ, is: acos((coupler^2 + rocker^2 - diagonal^2)/(2*coupler*rocker)), unit: deg}
  crank_turns_fully:
    is: ground + crank <= 1.000000001*(coupler + rocker) and 1.000000001*abs(ground - crank) >= abs(coupler - rocker)
  torque_ratio:
    is: abs(rocker*sin(theta_rocker - theta_coupler)/(crank*sin(theta - theta_coupler)))
    exists:
      test: abs(sin(theta - theta_coupler)) > 0.000000001
      else:
        en: The crank and the coupler are in line, so the mechanical advantage is infinite.
        es: La manivela y el acoplador están alineados, así que la ventaja mecánica es infinita.
  centre_count: {is: 4*3/2, same_as: count.centres}
  centre_13:
    is: polar(ground*sin(theta_rocker)/sin(theta_rocker - theta), theta)
    unit: mm
    exists:
      test: abs(sin(theta_rocker - theta)) > 0.000000001
      else: {en: "The crank and the rocker are parallel, so it is at infinity.", es: "La manivela y el balancín son paralelos, así que está en el infinito."}
  centre_24:
    is: "[A.x - A.y*cot(theta_coupler), 0]"
    unit: mm
    exists:
      test: abs(sin(theta_coupler)) > 0.000000001
      else: {en: "The coupler is parallel to the frame, so it is at infinity.", es: "El acoplador es paralelo a la barra fija, así que está en el infinito."}

parts:
  position: {en: Solve the position problem., es: Resuelve el problema de posición.}
  velocities: {en: Find the angular velocities., es: Calcula las velocidades angulares.}
  accelerations: {en: Find the angular accelerations., es: Calcula las aceleraciones angulares.}
  point: {en: Find the motion of the coupler point $P$., es: Calcula el movimiento del punto $P$ del acoplador.}

ask:
  theta_coupler:
    {part: position, points: 1, kind: direction, label: {en: "Angle of the coupler, from $A_$ to $B_$", es: "Ángulo del acoplador, de $A_$ a $B_$"}}
  theta_rocker:
    {part: position, points: 1, kind: direction, label: {en: "Angle of the rocker, from $O_4$ to $B_$", es: "Ángulo del balancín, de $O_4$ a $B_$"}}
  omega_coupler: {part: velocities, points: 1, sense: ccw, label: {en: Angular velocity of the coupler, es: Velocidad angular del acoplador}}
  omega_rocker: {part: velocities, points: 1, sense: ccw, label: {en: Angular velocity of the rocker, es: Velocidad angular del balancín}}
  alpha_coupler:
    {part: accelerations, points: 1.5, sense: ccw, label: {en: Angular acceleration of the coupler, es: Aceleración angular del acoplador}}
  alpha_rocker:
    {part: accelerations, points: 1.5, sense: ccw, label: {en: Angular acceleration of the rocker, es: Aceleración angular del balancín}}
  v_P: {part: point, points: 1.5, label: {en: Velocity of $P$, es: Velocidad de $P$}}
  a_P: {part: point, points: 1.5, label: {en: Acceleration of $P$, es: Aceleración de $P$}}

mistakes:  # later steps first: the first mistake that fits an answer is the one reported
  relative-velocity-only:
    instead: {v_P: omega_coupler*perp(r_AP)}
    say:
      en: That is the velocity of $P$ relative to $A_$. Add the velocity of $A_$, which is not a fixed point.
      es: Esa es la velocidad de $P$ respecto de $A_$. Suma la velocidad de $A_$, que no es un punto fijo.
  normal-terms-dropped:
    instead: {known: a_A}
    on: [alpha_rocker]
    say:
      en: The normal accelerations of the coupler and the rocker, $omega_coupler^2*coupler$ and $omega_rocker^2*rocker$, are missing.
      es: Faltan las aceleraciones normales del acoplador y del balancín, $omega_coupler^2*coupler$ y $omega_rocker^2*rocker$.
  speed-not-squared:
    instead: {a_A: "alpha*perp(A) - polar(abs(omega), theta)"}
    on: [alpha_rocker]
    say:
      en: The normal acceleration of $A_$ is its speed squared over the radius, and the square is missing.
      es: La aceleración normal de $A_$ es el cuadrado de su velocidad entre el radio, y falta el cuadrado.
  crank-acceleration-dropped:
    instead: {a_A: -omega^2*A}
    on: [alpha_rocker]
    say:
      en: The crank's speed is not constant, so $A_$ also has the tangential acceleration $alpha*crank$.
      es: La velocidad de la manivela no es constante, así que $A_$ tiene también la aceleración tangencial $alpha*crank$.
  other-assembly:
    instead: {branch: -branch}
    say:
      en: That belongs to the other assembly. Check on which side of the line from $A_$ to $O_4$ joint $B_$ lies.
      es: Ese valor corresponde a la otra configuración. Mira a qué lado de la recta de $A_$ a $O_4$ queda $B_$.
