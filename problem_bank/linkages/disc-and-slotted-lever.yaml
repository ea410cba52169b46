format: 1
id: disc-and-slotted-lever
topic: linkages
level: intermediate
minutes: 25
title: {en: Disc and lever with a slider, es: Disco y palanca con deslizadera}
text:
  en: >-
    Disc 2 turns at the constant speed $disc_speed$ about its fixed centre $C$, which is on the $x$ axis. Its pin $P$ carries slider
    3, which runs along lever 4.

    The lever pivots at the origin $O$ and ends at $T$. It rocks to and fro as the disc turns.
  es: >-
    El disco 2 gira con velocidad constante $disc_speed$ en torno a su centro fijo $C$, situado en el eje $x$. En su bulón $P$ se
    articula la deslizadera 3, que recorre la palanca 4.

    La palanca está articulada en el origen $O$ y termina en $T$. Oscila mientras el disco gira.

given:
  centre_distance:
    {symbol: x_C, from: 100, to: 180, step: 5, either_sign: true, unit: mm, label: {en: The $x$ coordinate of $C$, es: Abscisa de $C$}}
  crank_radius: {symbol: r, from: 45, to: 90, step: 5, unit: mm, must_be: positive, label: {en: Radius $CP$, es: Radio $CP$}}
  overhang: {from: 50, to: 80, step: 10, unit: mm, hidden: true}
  lever_length:
    {symbol: L, is: abs(centre_distance) + crank_radius + overhang, step: 10, unit: mm, must_be: positive,
     label: {en: Lever $OT$, es: Palanca $OT$}}
  disc_speed:
    {symbol: n, from: 30, to: 150, step: 5, either_sign: true, unit: rpm, label: {en: Speed of the disc, es: Velocidad del disco}}
  crank_angle:
    {symbol: θ, from: 25, to: 335, step: 5, unit: deg, label: {en: Angle of $CP$, es: Ángulo de $CP$}}

possible:
  - test: slide_distance > crank_radius/10^9
    else:
      en: the pin P is on the lever's pivot, so the lever has no definite direction.
      es: el bulón P coincide con la articulación de la palanca, así que esta no tiene una dirección definida.
  - test: slide_distance <= lever_length*(1 + 1/10^9)
    else:
      en: the pin P is beyond the tip of the lever. lever_length must be at least the distance from O to P.
      es: el bulón P queda más allá del extremo de la palanca. lever_length debe ser al menos la distancia de O a P.

require:
  - abs(centre_distance) >= 1.7*crank_radius
  - abs(centre_distance) <= 2.8*crank_radius  # a smaller disc crowds the figure
  - abs(sin(lever_angle)) > 0.17
  - abs(omega_lever) > 0.05*abs(omega_disc)  # clear of the ends of the swing

prefer:
  - abs(centre_distance) >= 2*crank_radius and abs(sin(lever_angle)) >= 0.3  # the lever and the disc clear the bearings

machine:
  kind: linkage
  ground: {O: [0, 0], C: [centre_distance, 0]}
  links:
    disc: {points: [C, P], length: crank_radius}
    collar: [P]
    lever: {points: [O, T], length: lever_length}
  slides:
    slot: {link: collar, along: lever}
  drivers:
    motor: {link: disc, angle: crank_angle, speed: disc_speed, turns_fully: true}
  figure:
    caption:
      en: The mechanism in the position given. The arrow by $disc_speed$ shows its positive sense.
      es: El mecanismo en la posición dada. La flecha junto a $disc_speed$ indica su sentido positivo.
    alt:
      en: A disc turns about C, on the x axis. Its pin P, at an angle theta from that axis, carries a slider that runs along lever OT, which pivots at the origin.
      es: Un disco gira en torno a C, en el eje x. Su bulón P, a un ángulo theta de ese eje, lleva una deslizadera que recorre la palanca OT, articulada en el origen.
    axes: O
    discs: {disc: {centre: C, radius: 1.4*crank_radius}}
    lines: [{between: [C, P], label: $crank_radius$}]
    dimensions: [{between: [O, C], along: x, label: "|$centre_distance$|"}]
    angles: [{link: disc, label: $crank_angle$}]
    rotations: [{link: disc, label: $disc_speed$}]
    solution: [velocities, accelerations]

steps:
  omega_disc:
    symbol: ω_2
    is: disc_speed
    unit: rad/s
    why: {en: One rpm is $2*pi/60$ rad/s., es: Una rpm son $2*pi/60$ rad/s.}
  pin:
    symbol: r_P
    is: "[centre_distance + crank_radius*cos(crank_angle), crank_radius*sin(crank_angle)]"
    unit: mm
    same_as: P.position
    why:
      en: The disc places the pin, and the lever passes through it.
      es: El disco sitúa el bulón, y la palanca pasa por él.
  slide_distance: {symbol: s, is: norm(pin), unit: mm, same_as: slot.distance}
  lever_angle:
    symbol: φ
    is: "atan2(pin.y, pin.x)"
    or:
      - "if(abs(pin.y) < 0.9999*slide_distance, if(pin.x > 0, asin(pin.y/slide_distance), if(pin.y < 0, -180°, 180°) - asin(pin.y/slide_distance)), atan2(pin.y, pin.x))"
      - "if(abs(pin.x) < 0.9999*slide_distance, sign(pin.y)*acos(pin.x/slide_distance), atan2(pin.y, pin.x))"
    unit: deg
    same_as: lever.angle
  v_pin:
    symbol: v_P
    is: omega_disc*crank_radius*[-sin(crank_angle), cos(crank_angle)]
    unit: mm/s
    same_as: P.velocity
    why: {en: $P$ goes round $C$ with the disc., es: $P$ gira con el disco en torno a $C$.}
  omega_lever:
    symbol: ω_4
    is: (v_pin.y*cos(lever_angle) - v_pin.x*sin(lever_angle))/slide_distance
    or: [omega_disc*crank_radius*cos(crank_angle - lever_angle)/slide_distance, "cross(pin, v_pin)/slide_distance^2"]
    unit: rad/s
    same_as: lever.omega
    why:
      en: With the lever as the moving frame, the part of $v_pin$ across it is the transport velocity, $omega_lever*slide_distance$, and the part along it is the sliding.
      es: Con la palanca como referencia móvil, la componente de $v_pin$ normal a ella es la velocidad de arrastre, $omega_lever*slide_distance$, y la que va a lo largo es la de deslizamiento.
  slide_velocity:
    symbol: v_rel
    is: v_pin.x*cos(lever_angle) + v_pin.y*sin(lever_angle)
    or: [-omega_disc*crank_radius*sin(crank_angle - lever_angle), "dot(pin, v_pin)/slide_distance"]
    unit: mm/s
    same_as: slot.velocity
  lever_relative_to_pin: {symbol: v_43, is: -slide_velocity, unit: mm/s, same_as: -slot.velocity}
  v_tip:
    symbol: v_T
    is: omega_lever*lever_length*[-sin(lever_angle), cos(lever_angle)]
    or: omega_lever*lever_length*perp(pin)/slide_distance
    unit: mm/s
    same_as: T.velocity
    why: {en: $T$ goes round $O$ with the lever., es: $T$ gira con la palanca en torno a $O$.}
  tip_speed: {symbol: v_T, is: norm(v_tip), unit: mm/s, same_as: norm(T.velocity)}
  a_across:
    symbol: a_⊥
    is: -omega_disc^2*crank_radius*sin(crank_angle - lever_angle)
    unit: m/s^2
    same_as: cross(P.position, P.acceleration)/slot.distance
    why:
      en: The disc's speed is constant, so $P$ accelerates towards $C$. Take the component across the lever, 90° counter-clockwise from $OT$.
      es: La velocidad del disco es constante, así que la aceleración de $P$ apunta a $C$. Toma su componente normal a la palanca, a 90° de $OT$ en sentido antihorario.
  a_coriolis:
    symbol: a_Cor
    is: 2*omega_lever*slide_velocity
    unit: m/s^2
    same_as: cross(P.position, slot.coriolis)/slot.distance
    why:
      en: Only two terms act in that direction, the tangential transport term, $alpha_lever*slide_distance$, and the Coriolis term.
      es: En esa dirección solo hay dos términos, el tangencial de arrastre, $alpha_lever*slide_distance$, y el de Coriolis.
  alpha_lever:
    symbol: α_4
    is: (a_across - a_coriolis)/slide_distance
    or: "(-omega_disc^2*cross(pin, polar(crank_radius, crank_angle))/slide_distance - a_coriolis)/slide_distance"
    unit: rad/s^2
    same_as: lever.alpha
  a_tip_tangential:
    symbol: a_t
    is: alpha_lever*lever_length*[-sin(lever_angle), cos(lever_angle)]
    unit: m/s^2
    why:
      en: The acceleration of $T$ has a tangential part and a normal part, towards $O$.
      es: La aceleración de $T$ tiene una componente tangencial y otra normal, hacia $O$.
  a_tip_normal: {symbol: a_n, is: "-omega_lever^2*polar(lever_length, lever_angle)", unit: m/s^2}
  a_tip: {symbol: a_T, is: a_tip_tangential + a_tip_normal, unit: m/s^2, same_as: T.acceleration}

parts:
  position: {en: Solve the position problem., es: Resuelve el problema de posición.}
  velocities: {en: Find the velocities by relative motion., es: Calcula las velocidades por movimiento relativo.}
  accelerations: {en: Find the accelerations., es: Calcula las aceleraciones.}

ask:
  slide_distance: {part: position, points: 0.5, sense: magnitude, label: {en: Distance from $O$ to $P$, es: Distancia de $O$ a $P$}}
  lever_angle:
    part: position
    points: 0.5
    kind: direction
    within: 0.2 deg
    label: {en: "Direction of the lever, from $O$ to $T$", es: "Dirección de la palanca, de $O$ a $T$"}
  v_pin: {part: velocities, points: 1, label: {en: Velocity of $P$, es: Velocidad de $P$}}
  omega_lever: {part: velocities, points: 1.5, sense: ccw, label: {en: Angular velocity of the lever, es: Velocidad angular de la palanca}}
  slide_velocity:
    part: velocities
    points: 1.5
    sense: outward
    label: {en: Velocity of the slider relative to the lever, es: Velocidad de la deslizadera respecto de la palanca}
    convention: {en: Positive away from $O$., es: Positiva si se aleja de $O$.}
  v_tip: {part: velocities, points: 1, label: {en: Velocity of $T$, es: Velocidad de $T$}}
  alpha_lever:
    {part: accelerations, points: 2.5, sense: ccw, label: {en: Angular acceleration of the lever, es: Aceleración angular de la palanca}}
  a_tip: {part: accelerations, points: 1.5, label: {en: Acceleration of $T$, es: Aceleración de $T$}}

mistakes:  # latest step first, so that where two give one value the nearer slip is named
  tip-normal-term-dropped:
    instead: {a_tip_normal: 0*a_tip_normal}
    say:
      en: That is only the tangential part. $T$ also accelerates towards $O$, at $omega_lever^2*lever_length$.
      es: Esa es solo la componente tangencial. $T$ tiene además la aceleración $omega_lever^2*lever_length$ hacia $O$.
  coriolis-dropped:
    instead: {a_coriolis: 0*a_coriolis}
    say:
      en: The Coriolis term is missing. It is not zero, because the slider runs along a lever that turns.
      es: Falta el término de Coriolis. No es nulo, porque la deslizadera recorre una palanca que gira.
  coriolis-without-2:
    instead: {a_coriolis: a_coriolis/2}
    say:
      en: The Coriolis term lacks its factor 2. It is $2*omega_lever*slide_velocity$.
      es: Al término de Coriolis le falta el factor 2. Vale $2*omega_lever*slide_velocity$.
  sliding-left-out:
    instead: {omega_lever: sign(omega_lever)*norm(v_pin)/slide_distance}
    say:
      en: The pin also slides along the lever. Only the part of its velocity across the lever makes the lever turn.
      es: El bulón también desliza sobre la palanca. Solo la componente de su velocidad normal a la palanca la hace girar.
  whole-lever-as-radius:
    instead: {omega_lever: omega_lever*slide_distance/lever_length}
    say:
      en: The transport velocity is that of the lever's point under $P$, so divide by $OP$ and not by the whole length.
      es: La velocidad de arrastre es la del punto de la palanca que coincide con $P$, así que divide por $OP$ y no por toda la longitud.
