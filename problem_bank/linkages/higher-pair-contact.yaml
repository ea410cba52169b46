format: 1
id: higher-pair-contact
topic: linkages
level: intermediate
minutes: 20
title: {en: Eccentric disc and pivoted follower, es: Excéntrica con seguidor oscilante}
text:
  en: >-
    Disc 2, whose centre is $C$, is an eccentric cam that turns about the origin $O$. It pushes follower 3, a straight bar pivoted
    at $Q$, on the $x$ axis. The frame is link 1.

    A spring, which is not drawn, holds the bar in contact at $P$. The bar passes {side}. Neglect its thickness.
  es: >-
    El disco 2, de centro $C$, es una leva excéntrica que gira en torno al origen $O$. Empuja al seguidor 3, una barra recta
    articulada en $Q$, sobre el eje $x$. El bastidor es el eslabón 1.

    Un muelle, que no está dibujado, mantiene la barra en contacto en $P$. La barra pasa {side}. Desprecia su espesor.

given:
  radius: {symbol: R, from: 40, to: 60, step: 2, unit: mm, must_be: positive, label: {en: Radius of the disc, es: Radio del disco}}
  eccentricity:
    {symbol: e, from: 20, to: 36, step: 2, unit: mm, must_be: positive, label: {en: Eccentricity $OC$, es: Excentricidad $OC$}}
  pivot_x:
    {symbol: x_Q, from: 95, to: 150, step: 5, either_sign: true, unit: mm, must_be: not-zero, label: {en: The $x$ coordinate of $Q$, es: Abscisa de $Q$}}
  side:
    label: {en: Position of the follower, es: Posición del seguidor}
    words:
      above: {value: 1, en: above the disc, es: por encima del disco}
      below: {value: -1, en: below the disc, es: por debajo del disco}
  theta: {symbol: θ, from: 25, to: 335, step: 5, unit: deg, label: {en: Angle of $OC$, es: Ángulo de $OC$}}
  disc_speed: {symbol: n_2, from: 60, to: 400, step: 10, either_sign: true, unit: rpm, label: {en: Speed of the disc, es: Velocidad del disco}}

possible:
  - test: abs(QC.x) > radius
    else:
      en: the follower's pivot must lie to the left or to the right of the whole disc. Move pivot_x farther out.
      es: la articulación del seguidor debe quedar a la izquierda o a la derecha de todo el disco. Aleja pivot_x.

require:
  - abs(pivot_x) >= radius + eccentricity + 15 mm  # the disc clears the pivot all the way round
  - radius >= eccentricity + 12 mm
  - abs(sin(theta)) >= 0.4
  - abs(centre_23_x) >= 8 mm

prefer:
  - abs(cos(theta)) >= 0.3  # the centre is clear of the y axis
  - radius >= eccentricity + 22 mm  # and the bearing of the rim

machine:  # the centre of the disc stays one radius from the face, as if it were pinned to a block that slides there
  kind: linkage
  ground: {O: [0, 0], Q: [pivot_x, 0]}
  links:
    disc: {points: [O, C], length: eccentricity}
    follower:
      points: [Q, T]
      length: norm(polar(eccentricity, theta) - [pivot_x, 0]) + 0.5*radius
      carries: {P: ["sqrt(norm(polar(eccentricity, theta) - [pivot_x, 0])^2 - radius^2)", 0]}
    block: [C]
  slides:
    face: {link: block, along: follower, through: [0, "side*sign(pivot_x - eccentricity*cos(theta))*radius"]}
  drivers:
    motor: {link: disc, angle: theta, speed: disc_speed, turns_fully: true}
  figure:
    caption:
      en: The mechanism in the position given. The arrow by $disc_speed$ shows its positive sense.
      es: El mecanismo en la posición dada. La flecha junto a $disc_speed$ indica su sentido positivo.
    alt:
      en: Disc 2, with centre C, pivots off centre at the origin O. Follower 3 is a straight bar that pivots at Q, on the x axis, and touches the disc at P.
      es: El disco 2, de centro C, gira descentrado en torno al origen O. El seguidor 3 es una barra recta articulada en Q, en el eje x, que toca al disco en P.
    axes: O
    discs: {disc: {centre: C, radius: radius}}
    hidden: [block]
    names: {T: ""}
    dimensions: [{between: [O, Q], label: "|$pivot_x$|"}]
    angles: [{link: disc, label: $theta$}]
    rotations: [{link: disc, label: $disc_speed$}]
    solution: [centres]
    animated: false  # P would move with the follower, not with the contact

steps:
  omega_disc: {symbol: ω_2, is: disc_speed, unit: rad/s}
  QC:
    symbol: r_QC
    is: "[eccentricity*cos(theta) - pivot_x, eccentricity*sin(theta)]"
    unit: mm
  contact_distance:
    symbol: t
    is: sqrt(QC.x^2 + QC.y^2 - radius^2)
    unit: mm
    same_as: face.distance
    why:
      en: The radius to the point of contact is at right angles to the follower, so $QPC$ is a right triangle.
      es: El radio del punto de contacto es perpendicular al seguidor, así que el triángulo $QPC$ es rectángulo.
  centre_angle: {symbol: ψ, is: direction(QC), unit: deg}
  half_angle: {symbol: γ, is: atan(radius/contact_distance), unit: deg}
  follower_angle:
    symbol: φ
    is: >-
      if(side*QC.x > 0,
      if(centre_angle + half_angle < 360°, centre_angle + half_angle, centre_angle + half_angle - 360°),
      if(centre_angle < half_angle, centre_angle - half_angle + 360°, centre_angle - half_angle))
    or: "mod(centre_angle + if(side*QC.x > 0, 1, -1)*asin(radius/norm(QC)), 360°)"
    unit: deg
    same_as: follower.direction
    why:
      en: The follower is turned from the line to $C$ by the triangle's angle at $Q$, so as to pass {side}.
      es: El seguidor se separa de la recta que va a $C$ el ángulo del triángulo en $Q$, de modo que pase {side}.
  contact: {symbol: r_P, is: "[pivot_x, 0] + polar(contact_distance, follower_angle)", unit: mm, same_as: P.position}
  centre_23_x:
    symbol: x_I
    is: pivot_x + contact_distance/cos(follower_angle)
    or: eccentricity*cos(theta) + eccentricity*sin(theta)*tan(follower_angle)
    unit: mm
    same_as: centre.disc.follower.x
    why:
      en: >-
        The bodies neither part nor cut into each other, so $I_23$ is on their common normal at $P$. By Kennedy's theorem it is also
        in line with $I_12 = O$ and $I_13 = Q$.
      es: >-
        Los cuerpos no se separan ni se penetran, así que $I_23$ está en la normal común por $P$. Por el teorema de Kennedy, también está
        alineado con $I_12 = O$ e $I_13 = Q$.
  speed_ratio:
    symbol: τ
    is: centre_23_x/(centre_23_x - pivot_x)
    or: eccentricity*cos(theta - follower_angle)/contact_distance
    same_as: follower.omega/disc_speed
    why:
      en: $I_23$ has the same velocity on both bodies, so $omega_disc*centre_23_x = omega_follower*(centre_23_x - pivot_x)$.
      es: $I_23$ tiene la misma velocidad en los dos cuerpos, así que $omega_disc*centre_23_x = omega_follower*(centre_23_x - pivot_x)$.
  omega_follower:
    symbol: ω_3
    is: speed_ratio*omega_disc
    or: omega_disc*eccentricity*cos(theta - follower_angle)/contact_distance
    unit: rad/s
    same_as: follower.omega
  sliding_radius: {symbol: ρ, is: "sqrt((contact.x - centre_23_x)^2 + contact.y^2)", unit: mm}
  sliding_speed:
    symbol: v_s
    is: abs(omega_disc - omega_follower)*sliding_radius
    or:
      - abs(omega_disc*(contact.x*sin(follower_angle) - contact.y*cos(follower_angle)))
      - abs((omega_disc - omega_follower)*contact_distance*tan(follower_angle))
      - norm(omega_disc*contact - omega_follower*(contact - [pivot_x, 0]))
    unit: m/s
    same_as: abs(face.velocity + side*sign(pivot_x - C.position.x)*(disc.omega - follower.omega)*radius)
    why:
      en: Seen from the follower, the disc turns about $I_23$ at their relative angular velocity, and $P$ is $sliding_radius$ from that centre.
      es: Visto desde el seguidor, el disco gira en torno a $I_23$ con la velocidad angular relativa, y $P$ dista $sliding_radius$ de ese centro.

parts:
  position: {en: Find the position of the follower., es: Calcula la posición del seguidor.}
  centre:
    en: Locate $I_23$, the instant centre of the disc and the follower, and use it to find the velocities.
    es: Localiza $I_23$, el centro instantáneo de rotación relativo del disco y el seguidor, y úsalo para calcular las velocidades.

ask:
  contact_distance: {part: position, points: 1.5, sense: magnitude, label: {en: Distance from $Q$ to $P$, es: Distancia de $Q$ a $P$}}
  follower_angle:
    {part: position, points: 1.5, kind: direction, label: {en: "Angle of the follower, from $Q$ to $P$", es: "Ángulo del seguidor, de $Q$ a $P$"}}
  centre_23_x: {part: centre, points: 2.5, sense: right, label: {en: The $x$ coordinate of $I_23$, es: Abscisa de $I_23$}}
  speed_ratio:
    part: centre
    points: 1.5
    label: {en: Speed ratio $omega_follower/omega_disc$ (follower over disc), es: Relación de velocidades $omega_follower/omega_disc$ (seguidor entre disco)}
    convention: {en: Positive if they turn the same way., es: Positiva si giran en el mismo sentido.}
  omega_follower: {part: centre, points: 1, sense: ccw, label: {en: Angular velocity of the follower, es: Velocidad angular del seguidor}}
  sliding_speed: {part: centre, points: 2, sense: magnitude, label: {en: Sliding speed at $P$, es: Velocidad de deslizamiento en $P$}}

mistakes:  # later steps first: the first mistake that fits an answer is the one reported
  follower-taken-as-still:
    instead: {sliding_speed: abs(omega_disc)*sliding_radius}
    say:
      en: Sliding depends on the relative angular velocity, $omega_disc - omega_follower$, and not on the disc's alone.
      es: El deslizamiento depende de la velocidad angular relativa, $omega_disc - omega_follower$, y no solo de la del disco.
  distances-swapped:
    instead: {speed_ratio: 1/speed_ratio}
    say:
      en: The angular velocities are in inverse ratio to the distances from the pivots to $I_23$.
      es: Las velocidades angulares están en razón inversa de las distancias de las articulaciones a $I_23$.
  centre-under-contact:
    instead: {centre_23_x: contact.x}
    say:
      en: That is the $x$ coordinate of $P$. The bodies slide there, so follow the common normal from $P$ to the line of the pivots.
      es: Esa es la abscisa de $P$. Ahí los cuerpos deslizan, así que sigue la normal común desde $P$ hasta la recta de las articulaciones.
  wrong-hypotenuse:
    instead: {contact_distance: sqrt(QC.x^2 + QC.y^2 + radius^2)}
    say:
      en: The right angle is at $P$, so the line from $Q$ to $C$ is the hypotenuse.
      es: El ángulo recto está en $P$, así que la hipotenusa es el segmento de $Q$ a $C$.
