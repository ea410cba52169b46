format: 1
id: rolling-disc
topic: linkages
level: advanced
minutes: 40
title: {en: Linkage with a rolling disc, es: Mecanismo con un disco que rueda}

parts:
  mobility:
    en: Count the degrees of freedom with Grübler's formula.
    es: Cuenta los grados de libertad con la fórmula de Grübler.
  centres:
    en: Solve the position problem, and locate two instant centres with Kennedy's theorem. The frame is link 1.
    es: Resuelve el problema de posición y sitúa dos centros instantáneos con el teorema de Kennedy. La bancada es el eslabón 1.
  velocities: {en: Find the velocities., es: Calcula las velocidades.}
  accelerations: {en: Find the accelerations., es: Calcula las aceleraciones.}

ask:
  mobility: {part: mobility, points: 0.25, kind: integer, label: {en: Degrees of freedom, es: Grados de libertad}}
  mobility_slipping:
    {part: mobility, points: 0.25, kind: integer,
     label: {en: Degrees of freedom if the disc could slip at $P$, es: Grados de libertad si el disco pudiera deslizar en $P$}}
  bar_angle: {part: centres, points: 1, kind: direction, within: 0.2 deg}
  floating_centre: {part: centres, points: 1}
  relative_centre: {part: centres, points: 1}
  omega_bar: {part: velocities, points: 1.25, sense: ccw}
  omega_disc: {part: velocities, points: 1.25, sense: ccw, label: {en: Angular velocity of the disc, es: Velocidad angular del disco}}
  rolling_speed: {part: velocities, points: 0.5}
  alpha_bar: {part: accelerations, points: 1.25, sense: ccw}
  alpha_disc: {part: accelerations, points: 1.25, sense: ccw, label: {en: Angular acceleration of the disc, es: Aceleración angular del disco}}
  a_contact:
    {part: accelerations, points: 1, label: {en: Acceleration of the disc's point at $P$, es: Aceleración del punto del disco que está en $P$}}

cases:
  floor:
    text:
      en: >-
        Crank 2 pivots at the origin $O$. Rod 3 joins it to the pin $B$ of disc 4, whose centre is $C$. The disc rolls without
        slipping on the level floor, $y = -height$, and touches it at $P$. $B$ is to the right of $A$.

        Study the instant shown, when the crank has the angular velocity $omega$ and the angular acceleration $alpha$. Angles are
        measured from $+x$, and they and their rates are positive counter-clockwise.
      es: >-
        La manivela 2 está articulada en el origen $O$. La biela 3 la une al bulón $B$ del disco 4, de centro $C$, que rueda sin
        deslizar sobre el suelo horizontal, $y = -height$, y lo toca en $P$. $B$ queda a la derecha de $A$.

        Estudia el instante de la figura, en el que la manivela tiene velocidad angular $omega$ y aceleración angular $alpha$. Los
        ángulos se miden desde $+x$; tanto ellos como sus derivadas son positivos en sentido antihorario.
    given:
      crank: {symbol: r, from: 130, to: 170, step: 5, unit: mm, must_be: positive, label: {en: Crank $OA$, es: Manivela $OA$}}
      rod: {symbol: L, from: 260, to: 340, step: 10, unit: mm, must_be: positive, label: {en: Rod $AB$, es: Biela $AB$}}
      radius: {symbol: R, from: 110, to: 140, step: 5, unit: mm, must_be: positive, label: {en: Radius of the disc, es: Radio del disco}}
      pin_radius: {symbol: b, from: 75, to: 105, step: 5, unit: mm, must_be: positive, label: {en: Distance $CB$, es: Distancia $CB$}}
      height: {symbol: h, from: 160, to: 240, step: 10, unit: mm, label: {en: Height of $O$ above the floor, es: Altura de $O$ sobre el suelo}}
      theta: {symbol: θ, from: 30, to: 70, step: 5, unit: deg, label: {en: Angle of the crank, es: Ángulo de la manivela}}
      phi: {symbol: φ, from: 55, to: 150, step: 5, unit: deg, label: {en: Angle of $CB$, es: Ángulo de $CB$}}
      omega: &omega
        {symbol: ω_2, from: 2.5, to: 8, step: 0.5, either_sign: true, unit: rad/s,
         label: {en: Angular velocity of the crank, es: Velocidad angular de la manivela}}
      alpha: &alpha
        {symbol: α_2, from: 3, to: 20, step: 1, either_sign: true, unit: rad/s^2,
         label: {en: Angular acceleration of the crank, es: Aceleración angular de la manivela}}
    possible:
      - test: abs(radius - height + pin_radius*sin(phi) - crank*sin(theta)) < rod
        else:
          en: the rod does not reach from A to the height of B.
          es: la biela no llega desde A hasta la altura de B.
    require:
      - pin_radius <= 0.8*radius and pin_radius >= 0.64*radius
      - abs(cos(theta)) > 0.3 and abs(cos(phi)) > 0.3
      - bar_angle < -12° and bar_angle > -40°
      - norm(floating_centre) < 12*crank and norm(relative_centre) < 12*crank  # the lines cross at a fair angle
      - abs(omega_bar) > 0.08*abs(omega) and abs(alpha_bar) > 0.06*omega^2 and abs(alpha_disc) > 0.06*omega^2
    machine:
      kind: linkage
      ground: {O: [0, 0]}
      links:
        crank: {points: [O, A], length: crank}
        rod: {points: [A, B], length: rod}
        disc: {points: [C, B], length: pin_radius, radius: radius}
      rolling:
        floor: {link: disc, through: [0, -height]}
      drivers:
        motor: {link: crank, angle: theta, speed: omega, acceleration: alpha, turns_fully: false}
      placed_by: [{link: disc, angle: phi}]
      branch:
        B: {right_of: A}
      figure:
        caption: &caption
          en: The mechanism at the instant given. The arrow by $omega$ shows its positive sense.
          es: El mecanismo en el instante dado. La flecha junto a $omega$ indica su sentido positivo.
        alt:
          en: Crank OA pivots at the origin, above a level floor. Rod AB joins it to a pin on a disc of centre C, which rolls on the floor at P.
          es: La manivela OA está articulada en el origen, por encima de un suelo horizontal. La biela AB la une a un bulón de un disco de centro C, que rueda sobre el suelo en P.
        axes: O
        names: {floor: $P$}
        dimensions: [{between: [O, floor.point], along: y, label: $height$}]
        angles: [{link: crank, label: $theta$}, {link: disc, label: $phi$}]
        rotations: [{link: crank, label: $omega$}]
        solution: [centres, velocities]
    steps:
      mobility: &mobility
        symbol: G
        is: 3*(4 - 1) - 2*3 - 2
        same_as: count.mobility
        why:
          en: There are four links with the frame, and three pins. Rolling without slip takes away two freedoms, as a pin does.
          es: Hay cuatro eslabones con la bancada y tres articulaciones. La rodadura sin deslizamiento quita dos grados de libertad, igual que una articulación.
      mobility_slipping: &slipping
        symbol: G_s
        is: 3*(4 - 1) - 2*3 - 1
        same_as: count.mobility + count.rolling
        why:
          en: A contact that can slip takes away only one, so the disc could spin as well.
          es: Un contacto que puede deslizar solo quita uno, así que el disco podría además patinar.
      r_A: {symbol: r_A, is: "polar(crank, theta)", unit: mm, why: {en: The crank places $A$., es: La manivela sitúa el punto $A$.}}
      r_PB:
        symbol: r_PB
        is: "[pin_radius*cos(phi), radius + pin_radius*sin(phi)]"
        unit: mm
        why: {en: Go from $P$ up to $C$ and then to $B$., es: Ve de $P$ a $C$ y de ahí a $B$.}
      bar_angle:
        symbol: θ_3
        is: asin((r_PB.y - height - r_A.y)/rod)
        unit: deg
        same_as: rod.angle
        why: {en: The rod must reach the height of $B$., es: La biela debe llegar a la altura de $B$.}
      r_AB: {symbol: r_AB, is: "polar(rod, bar_angle)", unit: mm}
      r_P: {symbol: r_P, is: r_A + r_AB - r_PB, unit: mm, same_as: floor.point}
      floating_centre:
        symbol: I_13
        is: "(cross(r_P, r_PB)/cross(r_A, r_PB))*r_A"
        unit: mm
        same_as: centre.rod.ground
        why:
          en: The disc does not slip, so $P$ is its centre $I_14$. Then $I_13$ is where the lines $OA$ and $PB$ cross.
          es: El disco no desliza, así que $P$ es su centro $I_14$. Entonces $I_13$ está donde se cortan las rectas $OA$ y $PB$.
      relative_centre:
        symbol: I_24
        is: "(cross(r_A, r_AB)/cross(r_P, r_AB))*r_P"
        unit: mm
        same_as: centre.crank.disc
        why: {en: $I_24$ is where the lines $OP$ and $AB$ cross., es: $I_24$ está donde se cortan las rectas $OP$ y $AB$.}
      v_A: {symbol: v_A, is: omega*perp(r_A), unit: m/s, why: {en: $A$ goes round $O$., es: $A$ gira en torno a $O$.}}
      omega_bar:
        symbol: ω_3
        is: "dot(v_A, r_PB)/cross(r_PB, r_AB)"
        or: "omega*dot(r_A, r_A - floating_centre)/norm(r_A - floating_centre)^2"
        unit: rad/s
        same_as: rod.omega
        why:
          en: $B$ is on the rod and on the disc, which turns about $P$, so $v_A + omega_bar*perp(r_AB) = omega_disc*perp(r_PB)$. Projecting on $PB$ removes $omega_disc$.
          es: $B$ es de la biela y del disco, que gira en torno a $P$, así que $v_A + omega_bar*perp(r_AB) = omega_disc*perp(r_PB)$. Al proyectar sobre $PB$ desaparece $omega_disc$.
      omega_disc:
        symbol: ω_4
        is: "dot(v_A, r_AB)/cross(r_PB, r_AB)"
        or:
          - "omega*dot(relative_centre, relative_centre - r_P)/norm(relative_centre - r_P)^2"
          - "-(v_A.x - omega_bar*r_AB.y)/r_PB.y"
        unit: rad/s
        same_as: disc.omega
        why: {en: Projecting on $AB$ removes $omega_bar$., es: Al proyectar sobre $AB$ desaparece $omega_bar$.}
      rolling_speed:
        symbol: v_C
        is: -omega_disc*radius
        unit: m/s
        same_as: C.velocity.x
        why: {en: A disc that turns counter-clockwise rolls to the left., es: Un disco que gira en sentido antihorario rueda hacia la izquierda.}
      a_A: {symbol: a_A, is: alpha*perp(r_A) - omega^2*r_A, unit: m/s^2, same_as: A.acceleration}
      a_contact:
        symbol: a_P
        is: "[0 m/s^2, omega_disc^2*radius]"
        unit: m/s^2
        same_as: floor.point_acceleration
        why:
          en: The disc's point at $P$ is at rest for an instant, but it accelerates towards $C$.
          es: El punto del disco que está en $P$ tiene velocidad nula en este instante, pero acelera hacia $C$.
      known:
        symbol: a_0
        is: a_A - omega_bar^2*r_AB - a_contact + omega_disc^2*r_PB
        unit: m/s^2
        why:
          en: Write the acceleration of $B$ from $A$ and from $P$, and gather the terms that are known. Then $known + alpha_bar*perp(r_AB) = alpha_disc*perp(r_PB)$.
          es: Escribe la aceleración de $B$ desde $A$ y desde $P$, y agrupa los términos conocidos. Queda $known + alpha_bar*perp(r_AB) = alpha_disc*perp(r_PB)$.
      alpha_bar:
        symbol: α_3
        is: "dot(known, r_PB)/cross(r_PB, r_AB)"
        unit: rad/s^2
        same_as: rod.alpha
        why: {en: Project as for the velocities., es: Proyecta igual que con las velocidades.}
      alpha_disc:
        symbol: α_4
        is: "dot(known, r_AB)/cross(r_PB, r_AB)"
        or: "-(known.x - alpha_bar*r_AB.y)/r_PB.y"
        unit: rad/s^2
        same_as: disc.alpha
    ask:
      bar_angle: {label: {en: "Direction of the rod, from $A$ to $B$", es: "Dirección de la biela, de $A$ a $B$"}}
      floating_centre: {label: {en: "Position of $I_13$, the rod's instant centre", es: "Posición de $I_13$, el centro instantáneo de la biela"}}
      relative_centre: {label: {en: "Position of $I_24$, that of the crank and the disc", es: "Posición de $I_24$, el relativo de la manivela y el disco"}}
      omega_bar: {label: {en: Angular velocity of the rod, es: Velocidad angular de la biela}}
      rolling_speed: {sense: right, label: {en: Velocity of $C$ along the floor, es: Velocidad de $C$ a lo largo del suelo}}
      alpha_bar: {label: {en: Angular acceleration of the rod, es: Aceleración angular de la biela}}
    mistakes:
      contact-taken-as-a-pivot:
        instead: {known: known + a_contact}
        on: alpha_bar
        say:
          en: That treats $P$ as a fixed pivot. It has no velocity, but the disc's point there accelerates towards $C$ at $omega_disc^2*radius$.
          es: Así $P$ sería una articulación fija. No tiene velocidad, pero ese punto del disco acelera hacia $C$ con $omega_disc^2*radius$.
      rod-normal-term-dropped:
        instead: {known: known + omega_bar^2*r_AB}
        on: alpha_disc
        say:
          en: The rod's normal term is missing. Relative to $A$, $B$ accelerates towards $A$ at $omega_bar^2*rod$.
          es: Falta el término normal de la biela. Respecto de $A$, $B$ acelera hacia $A$ con $omega_bar^2*rod$.
      centre-taken-as-fixed:
        instead: {omega_bar: "dot(v_A, polar(1, phi))/cross(polar(1, phi), r_AB)"}
        say:
          en: That turns the disc about $C$, as if it were on a fixed axle. It rolls, so it turns about $P$, and $B$ moves square to $PB$.
          es: Así el disco giraría en torno a $C$, como si tuviera un eje fijo. Al rodar gira en torno a $P$, y $B$ se mueve perpendicularmente a $PB$.

  lever:
    text:
      en: >-
        Crank 2 pivots at the origin $O$, and its end $C$ is the axle of disc 4. Lever 3 pivots at $Q$, on the $x$ axis to the left of
        $O$, and rests on top of the disc at $P$. The disc rolls on the lever without slipping. Neglect the lever's thickness.

        Study the instant shown, when the crank has the angular velocity $omega$ and the angular acceleration $alpha$. Angles are
        measured from $+x$, and they and their rates are positive counter-clockwise.
      es: >-
        La manivela 2 está articulada en el origen $O$, y su extremo $C$ es el eje del disco 4. La palanca 3 está articulada en
        $Q$, en el eje $x$ a la izquierda de $O$, y se apoya sobre el disco en $P$. El disco rueda sin deslizar sobre la palanca.
        Desprecia el espesor de esta.

        Estudia el instante de la figura, en el que la manivela tiene velocidad angular $omega$ y aceleración angular $alpha$. Los
        ángulos se miden desde $+x$; tanto ellos como sus derivadas son positivos en sentido antihorario.
    given:
      crank: {symbol: r, from: 160, to: 210, step: 5, unit: mm, must_be: positive, label: {en: Crank $OC$, es: Manivela $OC$}}
      radius: {symbol: R, from: 65, to: 90, step: 5, unit: mm, must_be: positive, label: {en: Radius of the disc, es: Radio del disco}}
      ground: {symbol: d, from: 220, to: 320, step: 10, unit: mm, must_be: positive, label: {en: Distance $QO$, es: Distancia $QO$}}
      theta: {symbol: θ, from: 35, to: 70, step: 1, unit: deg, label: {en: Angle of the crank, es: Ángulo de la manivela}}
      omega: *omega
      alpha: *alpha
    possible:
      - test: norm(r_QC) > radius
        else: {en: the lever's pivot is inside the disc., es: la articulación de la palanca queda dentro del disco.}
    require:
      - norm(floating_centre) < 4*crank and norm(relative_centre) < 12*crank  # the lines cross at a fair angle
      - abs(omega_disc) > 0.15*abs(omega) and abs(rolling_speed) > 0.2*abs(omega)*crank
      - abs(alpha_bar) > 0.04*omega^2 and abs(alpha_disc) > 0.2*omega^2
    machine:
      kind: linkage
      ground: {O: [0, 0], Q: [-ground, 0]}
      links:
        crank: {points: [O, C], length: crank}
        lever: [Q]
        disc: {points: [C], radius: radius}
      rolling:
        seat: {link: disc, on: lever, side: right}
      drivers:
        motor: {link: crank, angle: theta, speed: omega, acceleration: alpha, turns_fully: false}
      figure:
        caption: *caption
        alt:
          en: Crank OC pivots at the origin and carries a disc on its end. A lever pivots at Q, to the left of O, and rests on top of the disc at P.
          es: La manivela OC está articulada en el origen y lleva un disco en su extremo. Una palanca articulada en Q, a la izquierda de O, se apoya sobre el disco en P.
        axes: O
        names: {seat: $P$}
        dimensions: [{between: [Q, O], along: x, label: $ground$}]
        angles: [{link: crank, label: $theta$}]
        rotations: [{link: crank, label: $omega$}]
        solution: [centres, velocities]
    steps:
      mobility: *mobility
      mobility_slipping: *slipping
      r_C: {symbol: r_C, is: "polar(crank, theta)", unit: mm, why: {en: The crank places $C$., es: La manivela sitúa el punto $C$.}}
      r_QC: {symbol: r_QC, is: "[ground + r_C.x, r_C.y]", unit: mm}
      reach:
        symbol: s
        is: sqrt(norm(r_QC)^2 - radius^2)
        unit: mm
        same_as: seat.distance
        why:
          en: The lever is tangent to the disc, so the triangle $QPC$ has a right angle at $P$. Call $reach$ the length $QP$.
          es: La palanca es tangente al disco, así que el triángulo $QPC$ es rectángulo en $P$. Llama $reach$ a la longitud $QP$.
      bar_angle: {symbol: θ_3, is: "atan2(r_QC.y, r_QC.x) + atan(radius/reach)", unit: deg, same_as: lever.angle}
      along:
        symbol: u
        is: "[cos(bar_angle), sin(bar_angle)]"
        why: {en: Take unit vectors along the lever and across it., es: Toma vectores unitarios en la dirección de la palanca y en la normal.}
      across: {symbol: n, is: perp(along)}
      floating_centre:
        symbol: I_14
        is: "(ground*along.y/cross(along, r_C))*r_C"
        unit: mm
        same_as: centre.disc.ground
        why:
          en: The disc does not slip, so $P$ is $I_34$. Then $I_14$ is where the lines $OC$ and $QP$ cross.
          es: El disco no desliza, así que $P$ es $I_34$. Entonces $I_14$ está donde se cortan las rectas $OC$ y $QP$.
      relative_centre:
        symbol: I_23
        is: "[r_C.x + r_C.y*tan(bar_angle), 0 m]"
        unit: mm
        same_as: centre.crank.lever
        why: {en: $I_23$ is where the lines $QO$ and $PC$ cross., es: $I_23$ está donde se cortan las rectas $QO$ y $PC$.}
      v_C: {symbol: v_C, is: omega*perp(r_C), unit: m/s, why: {en: $C$ goes round $O$., es: $C$ gira en torno a $O$.}}
      omega_bar:
        symbol: ω_3
        is: "dot(v_C, across)/reach"
        or: omega*relative_centre.x/(relative_centre.x + ground)
        unit: rad/s
        same_as: lever.omega
        why:
          en: Seen from the lever, $C$ runs along a straight line, so $v_C = omega_bar*perp(r_QC) + rolling_speed*along$. Project across the lever, and then along it.
          es: Visto desde la palanca, $C$ recorre una recta, así que $v_C = omega_bar*perp(r_QC) + rolling_speed*along$. Proyecta sobre la normal a la palanca, y después sobre ella.
      rolling_speed:
        symbol: v_rel
        is: "dot(v_C, along) - omega_bar*radius"
        unit: m/s
        same_as: seat.velocity
      omega_disc:
        symbol: ω_4
        is: omega_bar + rolling_speed/radius
        or: ["dot(v_C, along)/radius", "omega*dot(r_C, r_C - floating_centre)/norm(r_C - floating_centre)^2"]
        unit: rad/s
        same_as: disc.omega
        why:
          en: Rolling gives the disc's turning relative to the lever, so add the lever's own.
          es: La rodadura da el giro del disco respecto de la palanca, así que hay que sumar el de esta.
      a_C: {symbol: a_C, is: alpha*perp(r_C) - omega^2*r_C, unit: m/s^2, same_as: C.acceleration}
      a_coriolis:
        symbol: a_Cor
        is: 2*omega_bar*rolling_speed
        unit: m/s^2
        why: {en: The Coriolis term is along $across$., es: El término de Coriolis va según $across$.}
      alpha_bar:
        symbol: α_3
        is: "(dot(a_C, across) - omega_bar^2*radius - a_coriolis)/reach"
        unit: rad/s^2
        same_as: lever.alpha
        why:
          en: Project $a_C = alpha_bar*perp(r_QC) - omega_bar^2*r_QC + a_relative*along + a_coriolis*across$ in the same two directions.
          es: Proyecta $a_C = alpha_bar*perp(r_QC) - omega_bar^2*r_QC + a_relative*along + a_coriolis*across$ en las mismas dos direcciones.
      a_relative: {symbol: a_rel, is: "dot(a_C, along) - alpha_bar*radius + omega_bar^2*reach", unit: m/s^2, same_as: seat.acceleration}
      alpha_disc:
        symbol: α_4
        is: alpha_bar + a_relative/radius
        unit: rad/s^2
        same_as: disc.alpha
        why:
          en: The rolling condition holds at every instant, so it can be differentiated.
          es: La condición de rodadura se cumple en todo instante, así que se puede derivar.
      a_contact:
        symbol: a_P
        is: a_C - alpha_disc*radius*along - omega_disc^2*radius*across
        unit: m/s^2
        same_as: seat.point_acceleration
        why: {en: Go from $C$ to $P$ on the disc., es: Pasa de $C$ a $P$ dentro del disco.}
    ask:
      bar_angle: {label: {en: "Direction of the lever, from $Q$ to $P$", es: "Dirección de la palanca, de $Q$ a $P$"}}
      floating_centre: {label: {en: "Position of $I_14$, the disc's instant centre", es: "Posición de $I_14$, el centro instantáneo del disco"}}
      relative_centre: {label: {en: "Position of $I_23$, that of the crank and the lever", es: "Posición de $I_23$, el relativo de la manivela y la palanca"}}
      omega_bar: {label: {en: Angular velocity of the lever, es: Velocidad angular de la palanca}}
      rolling_speed:
        sense: outward
        label: {en: Velocity of $C$ relative to the lever, es: Velocidad de $C$ respecto de la palanca}
        convention: {en: Positive away from $Q$., es: Positiva si se aleja de $Q$.}
      alpha_bar: {label: {en: Angular acceleration of the lever, es: Aceleración angular de la palanca}}
    mistakes:
      same-acceleration-as-the-lever:
        instead: {a_contact: reach*(alpha_bar*across - omega_bar^2*along)}
        say:
          en: That is the acceleration of the lever's point at $P$. Without slip the two points share their velocity, but not their acceleration.
          es: Esa es la aceleración del punto de la palanca que está en $P$. Sin deslizamiento, los dos puntos tienen la misma velocidad, pero no la misma aceleración.
      coriolis-dropped:
        instead: {a_coriolis: 0*a_coriolis}
        say:
          en: The Coriolis term is missing. It is not zero, because $C$ moves along a lever that turns.
          es: Falta el término de Coriolis. No es nulo, porque $C$ se desplaza a lo largo de una palanca que gira.
      track-taken-as-fixed:
        instead: {omega_disc: rolling_speed/radius}
        say:
          en: That is the disc's angular velocity relative to the lever. The lever turns too, so add $omega_bar$.
          es: Esa es la velocidad angular del disco respecto de la palanca. Esta también gira, así que hay que sumar $omega_bar$.
