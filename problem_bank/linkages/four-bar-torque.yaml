format: 1
id: four-bar-torque
topic: linkages
level: intermediate
minutes: 25
title: {en: Torque and transmission angle in a four-bar linkage, es: Par y ángulo de transmisión en un cuadrilátero articulado}
# In the texts, $A_$ and $B_$ print the points' names; $A$ and $B$ would print the steps, which are their position vectors.
text:
  en: >-
    In the four-bar linkage of the figure, crank 2 turns at constant speed about the origin $O_2$. Through coupler 3 it drives
    rocker 4, which pivots at $O_4$, on the $x$ axis. The linkage is assembled with {branch}.

    A load applies the torque $load_torque$ to the rocker, and a torque $holding_torque$ on the crank balances it. Neglect friction,
    weight and inertia. The transmission angle $transmission_angle$ is the inside angle at $B_$ between the coupler and the rocker.
  es: >-
    En el cuadrilátero articulado de la figura, la manivela 2 gira con velocidad constante en torno al origen $O_2$. Mediante el
    acoplador 3 mueve el balancín 4, articulado en $O_4$, sobre el eje $x$. El mecanismo está montado con {branch}.

    Una carga ejerce sobre el balancín el par $load_torque$, que se equilibra con un par $holding_torque$ en la manivela. Desprecia
    el rozamiento, el peso y la inercia. El ángulo de transmisión $transmission_angle$ es el ángulo interior en $B_$ entre el
    acoplador y el balancín.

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
    {symbol: ω_2, from: 2.5, to: 12, step: 0.5, either_sign: true, unit: rad/s,
     label: {en: Angular velocity of the crank, es: Velocidad angular de la manivela}}
  load_torque:
    {symbol: M_4, from: 16, to: 96, step: 2, either_sign: true, unit: N*m,
     label: {en: External torque on the rocker, es: Par exterior sobre el balancín}}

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
  - least_transmission_angle >= 20°
  - load_torque*omega_rocker <= 0  # the load resists the motion

prefer:
  - coupler + rocker >= 1.06*(ground + crank) and abs(coupler - rocker) <= 0.85*abs(ground - crank)  # it would run smoothly
  - abs(cos(theta)) >= 0.25  # the crank is clear of the y axis
  - cos(theta_coupler - theta) >= -0.7  # and the coupler of its bearing

machine:
  kind: linkage
  ground: {O2: [0, 0], O4: [ground, 0]}
  links:
    link2: {points: [O2, A], length: crank}
    link3: {points: [A, B], length: coupler}
    link4: {points: [O4, B], length: rocker}
  drivers:
    motor: {link: link2, angle: theta, speed: omega, turns_fully: true}
  branch:
    B: {left_of: [A, O4], opposite_if: branch < 0}
  loads: [{link: link4, torque: load_torque}]
  figure:
    caption:
      en: The linkage in the position given. The arrows by $omega$, $holding_torque$ and $load_torque$ show their positive senses.
      es: El mecanismo en la posición dada. Las flechas junto a $omega$, $holding_torque$ y $load_torque$ indican sus sentidos positivos.
    alt:
      en: >-
        Crank 2 runs from the origin O2 to A, coupler 3 from A to B, and rocker 4 from B to O4, on the x axis. A torque acts on
        the crank and another on the rocker. The transmission angle is marked at B.
      es: >-
        La manivela 2 va del origen O2 a A, el acoplador 3 de A a B, y el balancín 4 de B a O4, en el eje x. Actúa un par sobre
        la manivela y otro sobre el balancín. El ángulo de transmisión está marcado en B.
    axes: O2
    angles: [{link: link2, label: $theta$}]
    corners: [{between: [A, B, O4], label: $transmission_angle$}]
    rotations: [{link: link2, label: "$omega$, $holding_torque$"}, {link: link4, label: $load_torque$}]
    solution: [velocities]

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
  sum_of_squares:
    symbol: S
    is: coupler^2 + rocker^2
    unit: mm^2
    why:
      en: Both transmission angles come from the law of cosines with the coupler and the rocker as sides, so these two terms serve twice.
      es: Los dos ángulos de transmisión salen del teorema del coseno con el acoplador y el balancín como lados, así que estos dos términos sirven dos veces.
  twice_product: {symbol: D, is: 2*coupler*rocker, unit: mm^2}
  transmission_angle:
    symbol: μ
    is: acos((sum_of_squares - diagonal^2)/twice_product)
    or: acos(cos(theta_rocker - theta_coupler))
    unit: deg
    same_as: atan2(abs(sin(link4.angle - link3.angle)), cos(link4.angle - link3.angle))
    why:
      en: In the same triangle, the transmission angle is the one opposite the diagonal.
      es: En el mismo triángulo, el ángulo de transmisión es el opuesto a la diagonal.
  crank_turns_fully:
    is: ground + crank <= 1.000000001*(coupler + rocker) and 1.000000001*abs(ground - crank) >= abs(coupler - rocker)
  least_transmission_angle:
    symbol: μ_min
    is: acos((sum_of_squares - (ground - crank)^2)/twice_product)
    unit: deg
    same_as: 2*atan(sqrt(((ground - crank)^2 - (coupler - rocker)^2)/((coupler + rocker)^2 - (ground - crank)^2)))
    exists:
      test: abs(ground - crank) > 1.000000001*abs(coupler - rocker)
      else:
        en: The coupler folds onto the rocker at a dead point, where the angle falls to zero.
        es: El acoplador se pliega sobre el balancín en un punto muerto, donde el ángulo se anula.
    why:
      en: The angle is least when the diagonal is shortest, which is when the crank points at $O_4$.
      es: El ángulo es mínimo cuando la diagonal es mínima, es decir, cuando la manivela apunta hacia $O_4$.
  speed_ratio:
    symbol: τ
    is: crank*sin(theta - theta_coupler)/(rocker*sin(theta_rocker - theta_coupler))
    why:
      en: The coupler is rigid, so $A_$ and $B_$ have the same velocity along it. That gives the ratio $speed_ratio = omega_rocker/omega$.
      es: El acoplador es rígido, así que $A_$ y $B_$ tienen la misma velocidad en su dirección. De ahí sale la relación $speed_ratio = omega_rocker/omega$.
  omega_rocker:
    symbol: ω_4
    is: speed_ratio*omega
    or:
      - omega*crank*sin(theta - theta_coupler)/(branch*rocker*sin(transmission_angle))
      - "omega*cross(A, B - A)/cross(B - [ground, 0], B - A)"
    unit: rad/s
    same_as: link4.omega
  torque_ratio:
    symbol: m
    is: if(omega != 0, abs(omega/omega_rocker), 1/abs(speed_ratio))
    or: [1/abs(speed_ratio), rocker*sin(transmission_angle)/(crank*abs(sin(theta - theta_coupler)))]
    same_as: abs(load_torque/motor.effort)
    exists:
      test: abs(sin(theta - theta_coupler)) > 0.000000001
      else:
        en: The crank and the coupler are in line, so the mechanical advantage is infinite.
        es: La manivela y el acoplador están alineados, así que la ventaja mecánica es infinita.
    why:
      en: With no losses, $holding_torque*omega + load_torque*omega_rocker = 0$, so the torques are in inverse ratio to the speeds.
      es: Sin pérdidas, $holding_torque*omega + load_torque*omega_rocker = 0$, así que los pares están en razón inversa de las velocidades.
  coupler_force:
    symbol: F
    is: abs(load_torque)/(rocker*sin(transmission_angle))
    or:
      - abs(load_torque/(rocker*sin(theta_rocker - theta_coupler)))
      - "abs(load_torque*coupler/cross(B - [ground, 0], B - A))"
    unit: N
    same_as: norm(B.force.link4)
    why:
      en: The coupler is loaded only at its two pins, so its force acts along it. Its arm about $O_4$ is $rocker*sin(transmission_angle)$.
      es: El acoplador solo está cargado en sus dos articulaciones, así que la fuerza lleva su dirección. Su brazo respecto de $O_4$ es $rocker*sin(transmission_angle)$.
  holding_torque:
    symbol: M_2
    is: if(omega != 0, -load_torque*omega_rocker/omega, -load_torque*speed_ratio)
    or:
      - -load_torque*speed_ratio
      - -sign(speed_ratio)*load_torque/torque_ratio
      - -sign(load_torque)*branch*coupler_force*crank*sin(theta - theta_coupler)
    unit: N*m
    same_as: motor.effort
    why:
      en: Solve the same balance of power for $holding_torque$, with each speed and torque carrying its sign.
      es: Despeja $holding_torque$ del mismo balance de potencias, con cada velocidad y cada par con su signo.
  # From here on, for `grader solve` alone.
  omega_coupler: {is: omega*crank*sin(theta_rocker - theta)/(coupler*sin(theta_coupler - theta_rocker)), unit: rad/s, same_as: link3.omega}
  v_B: {is: "omega_rocker*[-B.y, B.x - ground]", unit: m/s, same_as: B.velocity}
  a_A_magnitude: {is: omega^2*crank, unit: m/s^2, same_as: norm(A.acceleration)}
  alpha_coupler:
    is: (omega^2*crank*cos(theta - theta_rocker) + omega_coupler^2*coupler*cos(theta_coupler - theta_rocker) - omega_rocker^2*rocker)/(coupler*sin(theta_rocker - theta_coupler))
    unit: rad/s^2
    same_as: link3.alpha
  alpha_rocker:
    is: (omega^2*crank*cos(theta - theta_coupler) + omega_coupler^2*coupler - omega_rocker^2*rocker*cos(theta_rocker - theta_coupler))/(rocker*sin(theta_rocker - theta_coupler))
    unit: rad/s^2
    same_as: link4.alpha
  a_B: {is: "alpha_rocker*perp(B - [ground, 0]) - omega_rocker^2*(B - [ground, 0])", unit: m/s^2, same_as: B.acceleration}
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
  position: {en: Solve the position problem and find the transmission angle., es: Resuelve el problema de posición y calcula el ángulo de transmisión.}
  advantage: {en: Find the mechanical advantage in the position given., es: Calcula la ventaja mecánica en la posición dada.}
  forces: {en: Find the force and the torque that balance the load., es: Calcula la fuerza y el par que equilibran la carga.}

ask:
  theta_coupler:
    {part: position, points: 1, kind: direction, label: {en: "Angle of the coupler, from $A_$ to $B_$", es: "Ángulo del acoplador, de $A_$ a $B_$"}}
  theta_rocker:
    {part: position, points: 1, kind: direction, label: {en: "Angle of the rocker, from $O_4$ to $B_$", es: "Ángulo del balancín, de $O_4$ a $B_$"}}
  transmission_angle:
    part: position
    points: 1
    within: 0.5 deg
    label: {en: Transmission angle, es: Ángulo de transmisión}
    convention: {en: Between 0° and 180°., es: Entre 0° y 180°.}
  least_transmission_angle:
    part: position
    points: 1
    within: 0.3 deg
    label: {en: Least value of $transmission_angle$ in a whole turn of the crank, es: Valor mínimo de $transmission_angle$ en una vuelta de la manivela}
    convention: {en: "Of the inside angle, not of its supplement.", es: "Del ángulo interior, no de su suplementario."}
  omega_rocker: {part: advantage, points: 1.5, sense: ccw, label: {en: Angular velocity of the rocker, es: Velocidad angular del balancín}}
  torque_ratio:
    part: advantage
    points: 1.5
    sense: magnitude
    label: {en: Mechanical advantage $abs(load_torque/holding_torque)$, es: Ventaja mecánica $abs(load_torque/holding_torque)$}
  coupler_force: {part: forces, points: 1.5, sense: magnitude, label: {en: Force along the coupler, es: Fuerza que transmite el acoplador}}
  holding_torque:
    {part: forces, points: 1.5, sense: ccw, label: {en: Torque that must be applied to the crank, es: Par equilibrante que hay que aplicar a la manivela}}

mistakes:  # later steps first: the first mistake that fits an answer is the one reported
  advantage-multiplied:
    instead: {holding_torque: holding_torque*torque_ratio^2}
    say:
      en: The faster link carries the smaller torque, so divide the load by the mechanical advantage.
      es: El eslabón más rápido soporta el par menor, así que divide la carga entre la ventaja mecánica.
  cosine-for-sine:
    instead: {coupler_force: abs(load_torque/(rocker*cos(transmission_angle)))}
    say:
      en: Only the part of the force at right angles to the rocker has a moment, and that part goes with the sine of $transmission_angle$.
      es: Solo da momento la componente de la fuerza perpendicular al balancín, que va con el seno de $transmission_angle$.
  ratio-of-lengths:
    instead: {torque_ratio: rocker/crank}
    say:
      en: The arms of the coupler's force are not the lengths of the links, but the perpendicular distances from the pivots to the coupler.
      es: Los brazos de la fuerza del acoplador no son las longitudes de las barras, sino las distancias de las articulaciones fijas a la recta del acoplador.
  outside-angle:
    instead: {transmission_angle: 180° - transmission_angle}
    say:
      en: That is the supplement. The sheet asks for the inside angle at $B_$, even when it is obtuse.
      es: Ese es el suplementario. Se pide el ángulo interior en $B_$, aunque sea obtuso.
  other-assembly:
    instead: {branch: -branch}
    say:
      en: That belongs to the other assembly. Check on which side of the line from $A_$ to $O_4$ joint $B_$ lies.
      es: Ese valor corresponde a la otra configuración. Mira a qué lado de la recta de $A_$ a $O_4$ queda $B_$.

examples:  # the least angle between coupler and rocker, with the linkage assembled at every second degree of the crank
  - given: {ground: 200, crank: 80, coupler: 160, rocker: 140}
    answers: {least_transmission_angle: 46.6°}
