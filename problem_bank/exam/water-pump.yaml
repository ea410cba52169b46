format: 1
id: water-pump
topic: exam
level: advanced
minutes: 50
title: {en: Water pump, es: Bomba de agua}
text:
  en: >-
    The figures show a piston pump and its drive. The motor reverses at the end of each stroke, so lever 2 rocks to and fro. This
    problem studies one instant of a stroke, during which the motor's speed is constant.

    The motor turns the housing of a symmetric bevel differential at the speed $diff_carrier_speed$. The right side gear is held,
    and the left one turns a worm. When the worm turns in the sense of $diff_carrier_speed$, its wheel turns counter-clockwise in
    the left-hand view.

    The wheel is fixed to the sun of a planetary set whose ring is held. The planet carrier is fixed to the lever, which pivots at
    $O$ and is seen from the same side as the wheel.

    Slider 3 runs along the lever. It is pinned at $A$ to piston rod 4, which moves along the vertical line $x = guide_x$. The point
    $B$ is on the piston, and $A_2$ is the point of the lever that coincides with $A$ at this instant.
  es: >-
    Las figuras muestran una bomba de pistón y su transmisión. El motor invierte el giro al final de cada carrera, de modo que la
    palanca 2 oscila. Se estudia un instante de una carrera, durante la cual la velocidad del motor es constante.

    El motor hace girar la caja de un diferencial cónico simétrico con velocidad $diff_carrier_speed$. La rueda lateral derecha está
    fija y la izquierda mueve un tornillo sin fin. Cuando el sinfín gira en el sentido de $diff_carrier_speed$, su rueda gira en
    sentido antihorario en la vista de la izquierda.

    Esa rueda es solidaria del sol de un tren epicicloidal de corona fija. El portasatélites es solidario de la palanca, que está
    articulada en $O$ y se ve desde el mismo lado que la rueda.

    La deslizadera 3 recorre la palanca. Se articula en $A$ al vástago 4, que se mueve sobre la recta vertical $x = guide_x$. El
    punto $B$ pertenece al pistón, y $A_2$ es el punto de la palanca que coincide con $A$ en este instante.

given:
  diff_carrier_speed:
    {symbol: ω_d, from: 40, to: 100, step: 2, unit: rad/s,
     label: {en: Speed of the differential housing, es: Velocidad de la caja del diferencial}}
  worm_starts: {symbol: z_w, one_of: [2, 3], must_be: count, label: {en: Number of starts on the worm, es: Entradas del sinfín}}
  wheel_teeth:
    {symbol: z_g, from: 70, to: 110, step: 2, must_be: count, label: {en: Teeth of the worm wheel, es: Dientes de la rueda del sinfín}}
  sun_teeth: {symbol: z_s, from: 18, to: 32, step: 1, must_be: count, label: {en: Teeth of the sun, es: Dientes del sol}}
  planet_size: {from: 22, to: 40, step: 1, must_be: count, hidden: true}
  ring_teeth: {symbol: z_r, is: sun_teeth + 2*planet_size, must_be: count, label: {en: Teeth of the ring, es: Dientes de la corona}}
  guide_x:
    {symbol: x_A, from: 2.5, to: 5, step: 0.5, either_sign: true, unit: dm, must_be: not-zero,
     label: {en: Position of the rod's guide, es: Abscisa de la guía del vástago}}
  theta: {symbol: θ, from: 30, to: 150, step: 2, unit: deg, label: {en: Angle of the lever, es: Ángulo de la palanca}}
  force_y:
    {symbol: F, from: 100, to: 900, step: 20, either_sign: true, unit: N,
     label: {en: Force on the piston (along $+y$), es: Fuerza sobre el pistón (según $+y$)}}

possible:
  - test: guide_x*cos(theta) > 0
    else:
      en: the lever does not cross the rod's guide. guide_x and cos(theta) must have the same sign.
      es: la palanca no corta la guía del vástago. guide_x y cos(theta) deben tener el mismo signo.
  - test: ring_teeth > sun_teeth
    else: {en: the ring must have more teeth than the sun., es: la corona debe tener más dientes que el sol.}

require:
  - mod(ring_teeth - sun_teeth, 2) == 0  # whole planets
  - ring_teeth - sun_teeth >= 34
  - abs(cos(theta)) >= cos(68°)
  - force_y*guide_x < 0  # the water resists the piston

prefer:
  - abs(carrier_speed - 1 rad/s) >= 0.1 rad/s  # near 1, its square would pass for it
  - norm(v_B) <= 1.5 m/s and norm(a_B) <= 5 m/s^2  # what a piston pump can stand
  - abs(cos(theta)) >= cos(62°)  # the figure has room between the lever and the rod

machine:
  - kind: gear-train
    members:
      housing: {speed: diff_carrier_speed}
      spider: {carrier: housing}
      right_axle: {speed: 0}
      worm: {}
      sun: {}
      planet: {carrier: carrier}
      ring: {speed: 0}
      carrier: {}
    gears:  # from left to right in the figure
      worm: {member: worm, teeth: worm_starts}
      wheel: {member: sun, teeth: wheel_teeth}
      # The differential's own tooth counts cancel, as its side gears are equal.
      left_side: {member: worm, teeth: 16}
      pinion: {member: spider, teeth: 12}
      right_side: {member: right_axle, teeth: 16}
      sun: {member: sun, teeth: sun_teeth}
      planet: {member: planet, between: [sun, ring]}
      ring: {member: ring, teeth: ring_teeth}
    meshes:
      - {kind: bevel, gears: [left_side, pinion], sense: same}
      - {kind: bevel, gears: [right_side, pinion], sense: opposite}
      - {kind: worm, gears: [worm, wheel], sense: same}
      - {kind: external, gears: [sun, planet]}
      - {kind: internal, gears: [planet, ring]}
    figure:
      caption:
        en: The drive train. Both views show the same worm and wheel. Arrows mark the positive senses; hatched parts are fixed.
        es: La transmisión. El sinfín y su rueda son los mismos en las dos vistas. Las flechas marcan los sentidos positivos; lo rayado está fijo.
      alt:
        en: >-
          A bevel differential with its housing driven and its right side gear held. The left side gear turns a worm.
          The worm wheel shares a shaft with the sun of a planetary set, whose ring is held and whose carrier is the output.
        es: >-
          Un diferencial cónico con la caja accionada y la rueda lateral derecha fija. La izquierda mueve un tornillo sin fin.
          Su rueda comparte eje con el sol de un tren epicicloidal, que tiene la corona fija y la salida en el portasatélites.
      titles:
        - {en: Differential and worm, es: Diferencial y tornillo sin fin}
        - {en: Section along the wheel's shaft, es: Sección por el eje de la rueda}
      gears:
        worm: {en: "worm, $worm_starts$", es: "sinfín, $worm_starts$"}
        wheel: {en: "wheel, $wheel_teeth$", es: "rueda, $wheel_teeth$"}
        sun: {en: "sun, $sun_teeth$", es: "sol, $sun_teeth$"}
        planet: {en: planet, es: satélite}
        ring: {en: "ring, $ring_teeth$", es: "corona, $ring_teeth$"}
      members:
        housing: {en: housing, es: caja del diferencial}
        right_axle: {en: held, es: fijo}
        carrier: {en: carrier, es: portasatélites}
      arrows:
        housing: "motor, $diff_carrier_speed$"
        worm: $ω_w$
        sun: $ω_s$
        carrier: $ω_c$
  - kind: linkage
    ground: {O: [0, 0]}
    links:
      lever: [O]
      block: [A]
      rod:  # B is on the side of A away from the x axis; how far changes only the picture
        points: [A]
        carries: {B: ["if(sin(theta) < 0, -0.6, 0.6) * abs(guide_x) / max(abs(cos(theta)), 0.01)", 0]}
    slides:
      slot: {link: block, along: lever}
      guide: {link: rod, through: [guide_x, 0], angle: 90°}
    drivers:
      motor: {link: lever, angle: theta, speed: carrier.speed, turns_fully: false}
    loads:
      - {link: rod, at: B, force: [0, force_y]}
    figure:
      caption:
        en: Lever, slider and piston rod. The arrows by $ω_c$ and $force_y$ show their positive senses.
        es: Palanca, deslizadera y vástago del pistón. Las flechas junto a $ω_c$ y $force_y$ indican sus sentidos positivos.
      alt:
        en: >-
          Lever 2 pivots at the origin O, at an angle theta from the x axis. Slider 3 runs along it and is pinned at A
          to rod 4, which moves on a vertical line and carries the piston at B. A vertical force acts on the piston.
        es: >-
          La palanca 2 gira en torno al origen O y forma un ángulo theta con el eje x. La deslizadera 3 la recorre
          y se articula en A al vástago 4, que se mueve sobre una recta vertical y lleva el pistón en B. Sobre el
          pistón actúa una fuerza vertical.
      axes: O
      pistons: [B]
      dimensions:
        - {between: [O, [guide_x, 0]], along: x, label: "|$guide_x$|"}
      angles:
        - {link: lever, label: $theta$}
      rotations:
        - {link: lever, label: $ω_c$}
      arrows:
        - {at: B, direction: [0, 1], label: $force_y$}

steps:
  worm_speed:
    symbol: ω_w
    is: 2*diff_carrier_speed
    unit: rad/s
    same_as: worm.speed
    why:
      en: The housing of a differential turns at the mean speed of its side gears, and one of them is held.
      es: La caja de un diferencial gira a la media de las velocidades de sus ruedas laterales, y una de ellas está fija.
  sun_speed:
    symbol: ω_s
    is: worm_speed*worm_starts/wheel_teeth
    unit: rad/s
    same_as: sun.speed
    why:
      en: Each turn of the worm moves the wheel on by one tooth for each start.
      es: Cada vuelta del sinfín hace avanzar la rueda un diente por cada entrada.
  carrier_speed:
    symbol: ω_c
    is: sun_speed*sun_teeth/(sun_teeth + ring_teeth)
    unit: rad/s
    same_as: carrier.speed
    why:
      en: Willis's equation with the ring held is $(0 - carrier_speed)/(sun_speed - carrier_speed) = -sun_teeth/ring_teeth$.
      es: La fórmula de Willis con la corona fija es $(0 - carrier_speed)/(sun_speed - carrier_speed) = -sun_teeth/ring_teeth$.
  planet_teeth: {symbol: z_p, is: (ring_teeth - sun_teeth)/2}
  planet_speed: {symbol: ω_p, is: carrier_speed - (sun_speed - carrier_speed)*sun_teeth/planet_teeth, unit: rad/s, same_as: planet.speed}
  slide_distance_of_theta:
    symbol: s(θ)
    is: guide_x/cos(theta)
    unit: dm
    same_as: slot.distance
    why:
      en: The loop closes when $s*cos(theta) = guide_x$ and $s*sin(theta) = y_A$.
      es: Las ecuaciones de cierre son $s*cos(theta) = guide_x$ y $s*sin(theta) = y_A$.
  y_A_of_theta: {symbol: y_A(θ), is: slide_distance_of_theta*sin(theta), unit: dm, same_as: A.position.y}
  slide_distance: {symbol: s, is: slide_distance_of_theta, unit: dm, same_as: slot.distance}
  y_A: {symbol: y_A, is: slide_distance*sin(theta), unit: dm, same_as: A.position.y}
  v_A2:
    symbol: v_A2
    is: carrier_speed*slide_distance*[-sin(theta), cos(theta)]
    unit: dm/s
    same_as: slot.transport_velocity
    why:
      en: $A_2$ goes round $O$ with the lever, so it moves at right angles to it.
      es: $A_2$ gira con la palanca en torno a $O$, así que su velocidad es perpendicular a ella.
  slide_velocity:
    symbol: v_rel
    is: -v_A2.x/cos(theta)
    or: carrier_speed*slide_distance*tan(theta)
    unit: dm/s
    same_as: slot.velocity
    why:
      en: The velocity of $A$ is that of $A_2$ plus the sliding along the lever, and it has no $x$ component.
      es: La velocidad de $A$ es la de arrastre más la de deslizamiento sobre la palanca, y no tiene componente $x$.
  slide_velocity_vector: {symbol: v_rel, is: "polar(slide_velocity, theta)", unit: dm/s, same_as: slot.relative_velocity}
  instant_centre_distance:
    symbol: d
    is: slide_distance/abs(cos(theta))
    unit: dm
    same_as: norm(centre.lever.rod)
    why:
      en: By Kennedy's theorem, $I_24$ is where the normal to the lever at $A$ meets the horizontal through $O$.
      es: Por el teorema de Kennedy, $I_24$ está donde la normal a la palanca por $A$ corta a la horizontal por $O$.
  instant_centre_24: {symbol: I_24, is: "[sign(guide_x)*instant_centre_distance, 0]", unit: dm, same_as: centre.lever.rod}
  v_B:
    symbol: v_B
    is: "[0, v_A2.y + slide_velocity*sin(theta)]"
    or: ["[0, carrier_speed*instant_centre_24.x]", "[0, v_A2.y/cos(theta)^2]"]
    unit: dm/s
    same_as: B.velocity
    why:
      en: The rod translates, so $B$ has the velocity of $A$.
      es: El vástago se traslada, así que $B$ tiene la velocidad de $A$.
  speed_ratio_B_to_A2:
    symbol: k
    is: instant_centre_distance/slide_distance
    or: norm(v_B)/norm(v_A2)
    same_as: norm(centre.lever.rod)/norm(A.position)
    why:
      en: The whole rod moves like the lever's point at $I_24$, and speeds on the lever grow with the distance from $O$.
      es: Todo el vástago se mueve como el punto de la palanca situado en $I_24$, y en la palanca la velocidad crece con la distancia a $O$.
  a_A2:
    symbol: a_A2
    is: -carrier_speed^2*slide_distance*[cos(theta), sin(theta)]
    unit: dm/s^2
    same_as: slot.transport_acceleration
    why:
      en: The lever turns at constant speed, so $A_2$ has only its centripetal acceleration.
      es: La palanca gira con velocidad constante, así que $A_2$ solo tiene aceleración centrípeta.
  a_coriolis:
    symbol: a_Cor
    is: 2*carrier_speed*slide_velocity*[-sin(theta), cos(theta)]
    unit: dm/s^2
    same_as: slot.coriolis
    why:
      en: The slider runs along a lever that turns, which adds a term at right angles to the lever.
      es: La deslizadera recorre una palanca que gira, lo que añade un término perpendicular a la palanca.
  slide_acceleration:
    symbol: a_rel
    is: -(a_A2.x + a_coriolis.x)/cos(theta)
    unit: dm/s^2
    same_as: slot.acceleration
    why:
      en: The transport, Coriolis and sliding terms add up to the acceleration of $A$, which has no $x$ component.
      es: Los términos de arrastre, de Coriolis y de deslizamiento suman la aceleración de $A$, que no tiene componente $x$.
  a_B:
    symbol: a_B
    is: "[0, a_A2.y + a_coriolis.y + slide_acceleration*sin(theta)]"
    or: "[0, a_coriolis.y/cos(theta)^2]"
    unit: dm/s^2
    same_as: B.acceleration
  block_force_magnitude:
    symbol: N
    is: abs(force_y/cos(theta))
    unit: N
    same_as: norm(slot.force)
    why:
      en: With no friction the lever pushes at right angles to itself, and the vertical part of that push balances $force_y$.
      es: Sin rozamiento, la fuerza de la palanca es perpendicular a ella, y su componente vertical equilibra $force_y$.
  force_on_rod_from_block: {symbol: F_34, is: "force_y*[tan(theta), -1]", unit: N, same_as: A.force.rod}
  guide_force_x: {symbol: F_14, is: -force_on_rod_from_block.x, unit: N, same_as: guide.force.x}
  pivot_force_magnitude: {symbol: F_12, is: block_force_magnitude, unit: N, same_as: norm(O.force.lever)}
  torque:
    symbol: M
    is: "if(force_y*guide_x < 0, block_force_magnitude*slide_distance, -block_force_magnitude*slide_distance)"
    or: [-force_y*v_B.y/carrier_speed, -force_y*instant_centre_24.x]
    unit: N*dm
    same_as: motor.effort
    why:
      en: The drive balances the moment of that force about $O$. Virtual power, $torque*carrier_speed + force_y*v_B.y = 0$, gives the same.
      es: El par equilibra el momento de esa fuerza respecto de $O$. Las potencias virtuales, $torque*carrier_speed + force_y*v_B.y = 0$, dan lo mismo.

parts:
  speeds: {en: Find the speeds along the drive train., es: Calcula las velocidades de la transmisión.}
  velocities:
    en: Find the velocities in the position given, by relative motion.
    es: Calcula las velocidades en la posición dada, por movimiento relativo.
  centres:
    en: With Kennedy's theorem, locate $I_24$, the instant centre of the lever and the rod. Use it to compare speeds.
    es: Con el teorema de Kennedy, localiza $I_24$, el centro instantáneo relativo de la palanca y el vástago. Úsalo para comparar velocidades.
  accelerations:
    en: Find the accelerations, with the lever as the moving frame.
    es: Calcula las aceleraciones, tomando la palanca como referencia móvil.
  closure:
    en: Write the loop-closure equations and solve them as functions of $theta$.
    es: Plantea las ecuaciones de cierre y resuélvelas en función de $theta$.
  forces:
    en: The water pushes the piston with the vertical force $force_y$. Neglect friction, weight and inertia.
    es: El agua ejerce sobre el pistón la fuerza vertical $force_y$. Desprecia el rozamiento, el peso y la inercia.

ask:
  worm_speed:
    part: speeds
    points: 0.5
    label: {en: Speed of the worm, es: Velocidad del sinfín}
    convention: {en: Positive in the sense of $diff_carrier_speed$., es: Positiva en el sentido de $diff_carrier_speed$.}
  sun_speed: {part: speeds, points: 0.5, sense: ccw, label: {en: Speed of the sun, es: Velocidad del sol}}
  carrier_speed:
    part: speeds
    points: 0.5
    sense: ccw
    label: {en: Speed of the planet carrier and the lever, es: Velocidad del portasatélites y de la palanca}
  v_A2: {part: velocities, points: 0.3, label: {en: Velocity of $A_2$, es: Velocidad de $A_2$ (de arrastre)}}
  slide_velocity:
    part: velocities
    points: 0.3
    sense: outward
    label: {en: Velocity of the slider along the lever, es: Velocidad de la deslizadera respecto de la palanca}
    convention: {en: Positive away from $O$., es: Positiva si se aleja de $O$.}
  v_B: {part: velocities, points: 0.4, label: {en: Velocity of $B$, es: Velocidad de $B$}}
  instant_centre_distance:
    {part: centres, points: 0.5, sense: magnitude, label: {en: Distance from $O$ to $I_24$, es: Distancia de $O$ a $I_24$}}
  speed_ratio_B_to_A2:
    part: centres
    points: 0.5
    sense: magnitude
    label: {en: The ratio $norm(v_B)/norm(v_A2)$, es: El cociente $norm(v_B)/norm(v_A2)$}
  a_coriolis:
    {part: accelerations, points: 0.75, label: {en: Coriolis acceleration of $A$, es: Aceleración de Coriolis de $A$}}
  a_B: {part: accelerations, points: 0.75, label: {en: Acceleration of $B$, es: Aceleración de $B$}}
  slide_distance_of_theta:
    part: closure
    points: 0.25
    symbols: [theta, guide_x]
    vary: [theta]
    label: {en: Distance from $O$ to $A$, es: Distancia de $O$ a $A$}
  y_A_of_theta:
    part: closure
    points: 0.25
    symbols: [theta, guide_x]
    vary: [theta]
    sense: up
    label: {en: The $y$ coordinate of $A$, es: Ordenada de $A$}
  block_force_magnitude:
    part: forces
    points: 0.75
    sense: magnitude
    label: {en: Force between the lever and the slider, es: Fuerza entre la palanca y la deslizadera}
  torque:
    part: forces
    points: 0.75
    sense: ccw
    label: {en: Torque that the drive must apply to the lever, es: Par equilibrante que hay que aplicar a la palanca}

mistakes:
  differential-as-one-shaft:
    instead: {worm_speed: diff_carrier_speed}
    say:
      en: The side gear does not turn with the housing. With the other side gear held, it turns twice as fast.
      es: La rueda lateral no gira con la caja. Si la otra está fija, gira al doble de velocidad.
  willis-without-carrier:
    instead: {carrier_speed: sun_speed*sun_teeth/ring_teeth}
    say:
      en: The tooth ratio relates speeds measured from the carrier, so subtract $carrier_speed$ from both before using it.
      es: La relación de dientes liga velocidades relativas al portasatélites, así que resta $carrier_speed$ a las dos antes de usarla.
  planetary-as-fixed-axes:
    instead: {carrier_speed: -sun_speed*sun_teeth/ring_teeth}
    say:
      en: That is the ring's speed with the carrier held. Here the ring is held and the carrier turns, so use Willis's equation.
      es: Esa es la velocidad de la corona con el portasatélites fijo. Aquí la fija es la corona, así que usa la fórmula de Willis.
  willis-wrong-sign:
    instead: {carrier_speed: sun_speed*sun_teeth/(sun_teeth - ring_teeth)}
    say:
      en: Seen from the carrier, the sun and the ring turn in opposite senses, so the ratio in Willis's equation is negative.
      es: Vistos desde el portasatélites, el sol y la corona giran en sentidos opuestos, así que la relación de Willis es negativa.
  sliding-left-out:
    instead: {v_B: "[0, v_A2.y]"}
    say:
      en: The rod's velocity is not just the vertical part of $v_A2$. Add the sliding along the lever.
      es: La velocidad del vástago no es solo la componente vertical de $v_A2$. Suma el deslizamiento sobre la palanca.
  coriolis-dropped:
    instead: {a_coriolis: "[0, 0]"}
    on: [a_coriolis, a_B]
    say:
      en: The Coriolis term is missing. It is not zero, because the slider runs along a lever that turns.
      es: Falta el término de Coriolis. No es nulo, porque la deslizadera recorre una palanca que gira.
  coriolis-without-2:
    instead: {a_coriolis: a_coriolis/2}
    on: [a_coriolis, a_B]
    say:
      en: The Coriolis term lacks its factor 2. Its magnitude is $2*carrier_speed*slide_velocity$.
      es: Al término de Coriolis le falta el factor 2. Su valor es $2*carrier_speed*slide_velocity$.
  force-times-cosine:
    instead: {block_force_magnitude: abs(force_y*cos(theta))}
    on: [block_force_magnitude, torque]
    say:
      en: $force_y$ is a component of the force on the slider, and not the other way round, so divide by the cosine.
      es: $force_y$ es una componente de la fuerza sobre la deslizadera, y no al revés, así que hay que dividir por el coseno.
