format: 1
id: equation-of-motion
topic: dynamics
level: advanced
minutes: 35
title: {en: Equation of motion of a mechanism, es: Ecuación del movimiento de un mecanismo}

parts:
  equation:
    en: Reduce the mechanism to the coordinate $theta$, and write its equation of motion. Give formulas that hold for any angle $theta$ and any angular velocity $omega$.
    es: Reduce el mecanismo a la coordenada $theta$ y escribe su ecuación del movimiento. Da fórmulas válidas para cualquier ángulo $theta$ y cualquier velocidad angular $omega$.
  from_rest:
    en: The mechanism starts from rest at the angle $theta$ of the data.
    es: El mecanismo parte del reposo en el ángulo $theta$ de los datos.
  energy:
    en: In another run, it passes that angle with the angular velocity $omega$ of the data. Use work and energy from there to $theta_end$.
    es: En otro ensayo, pasa por ese ángulo con la velocidad angular $omega$ de los datos. Aplica el teorema de la energía desde ahí hasta $theta_end$.

ask:
  inertia:
    part: equation
    points: 2
    vary: [theta]
    label: {en: "Reduced moment of inertia, such that the kinetic energy is $inertia*omega^2/2$", es: "Momento de inercia reducido, tal que la energía cinética sea $inertia*omega^2/2$"}
  reduced_torque:
    part: equation
    points: 2
    vary: [theta]
    convention: {en: Positive if it tends to increase $theta$., es: Positivo si tiende a aumentar $theta$.}
  alpha:
    part: equation
    points: 2
    vary: [theta, omega]
    label: {en: "The equation of motion, solved for the second derivative of $theta$", es: "La ecuación del movimiento, con la segunda derivada de $theta$ despejada"}
  alpha_rest: {part: from_rest, points: 1, sense: ccw}
  work: {part: energy, points: 1.5, convention: {en: Positive if it adds kinetic energy., es: Positivo si aumenta la energía cinética.}}
  omega_end: {part: energy, points: 1.5, sense: ccw, label: {en: Angular velocity at $theta_end$, es: Velocidad angular en $theta_end$}}

mistakes:
  inertia-taken-as-constant:
    instead: {omega_end: sqrt(omega^2 + 2*work/inertia)}
    say:
      en: The reduced inertia changes with the position. The final kinetic energy needs its value at $theta_end$.
      es: La inercia reducida cambia con la posición. Para la energía cinética final hace falta su valor en $theta_end$.
  torque-taken-as-constant:
    instead: {work: reduced_torque*(theta_end - theta)}
    say:
      en: The reduced torque changes along the way, so its first value times the angle is not its work. Integrate it, or use the potential energy.
      es: El par reducido cambia por el camino, así que su valor inicial por el ángulo no es su trabajo. Intégralo, o usa la energía potencial.
  speed-term-dropped:
    instead: {alpha: reduced_torque/inertia}
    say:
      en: The inertia depends on $theta$, so the equation has the term $slope*omega^2$ as well, where $slope$ is half the inertia's derivative.
      es: La inercia depende de $theta$, así que la ecuación tiene además el término $slope*omega^2$, donde $slope$ es la mitad de la derivada de la inercia.

cases:
  yoke:
    text:
      en: >-
        A Scotch yoke works in a horizontal plane. A constant counter-clockwise torque $torque$ drives crank 2, which pivots at $O$. Its pin
        $A$ carries the light block 3, which slides along the cross-bar of yoke 4. The cross-bar is square to the yoke's guide.

        The angle $theta$ is measured from the guide. A linear spring, in line with the guide, joins the yoke to the frame, and is
        unstretched when $theta = 90°$. Neglect friction.
      es: >-
        Un yugo escocés trabaja en un plano horizontal. Un par constante $torque$, antihorario, mueve la manivela 2, articulada en $O$. Su
        bulón $A$ lleva el dado 3, de masa despreciable, que desliza por el travesaño del yugo 4. El travesaño es perpendicular a la guía.

        El ángulo $theta$ se mide desde la guía. Un muelle lineal, alineado con ella, une el yugo a la bancada y tiene
        su longitud natural cuando $theta = 90°$. Desprecia el rozamiento.
    given:
      crank: {symbol: r, from: 0.08, to: 0.16, step: 0.01, unit: m, must_be: positive, label: {en: Crank $OA$, es: Manivela $OA$}}
      crank_inertia:
        {symbol: I_2, from: 0.03, to: 0.12, step: 0.005, unit: kg*m^2, must_be: positive,
         label: {en: Inertia of the crank about $O$, es: Inercia de la manivela respecto de $O$}}
      yoke_mass: {symbol: m_4, from: 4, to: 12, step: 0.5, unit: kg, must_be: positive, label: {en: Mass of the yoke, es: Masa del yugo}}
      stiffness: {symbol: k, from: 400, to: 1600, step: 50, unit: N/m, must_be: positive, label: {en: Stiffness of the spring, es: Rigidez del muelle}}
      torque: {symbol: M, from: 4, to: 15, step: 0.5, unit: N*m, label: {en: Torque on the crank, es: Par sobre la manivela}}
      theta: {symbol: θ, from: 30, to: 60, step: 1, unit: deg, label: {en: Initial angle of the crank, es: Ángulo inicial de la manivela}}
      omega: {symbol: ω, from: 5, to: 14, step: 0.5, unit: rad/s, label: {en: Angular velocity in the second run, es: Velocidad angular en el segundo ensayo}}
      theta_end: {symbol: θ_1, from: 75, to: 115, step: 5, unit: deg, label: {en: Final angle, es: Ángulo final}}
    possible:
      - &onward
        test: theta_end > theta and omega >= 0
        else:
          en: the mechanism must be moving towards theta_end, which must be greater than theta.
          es: el mecanismo debe moverse hacia theta_end, que debe ser mayor que theta.
      - &arrives
        test: inertia*omega^2/2 + work > 0
        else: {en: the mechanism stops before it reaches theta_end., es: el mecanismo se detiene antes de llegar a theta_end.}
    require:
      - inertia_end > 1.12*inertia and stiffness*crank^2 > 0.6*torque and stiffness*crank^2 < 4*torque
      - abs(work - reduced_torque*(theta_end - theta)) > 0.05*work
      - abs(alpha) > 0.1*alpha_rest
    machine:
      - kind: linkage
        ground: &yoke_ground {O: [0, 0], D: [3.6*crank, 0]}
        links: &yoke_links
          crank: {points: [O, A], length: crank, inertia: crank_inertia, mass: 0, centre_of_mass: [0, 0]}
          block: [A]
          yoke: {points: [Y, S], length: 1.8*crank, mass: yoke_mass}
        slides: &yoke_slides
          guide: {link: yoke}
          slot: {link: block, along: yoke, angle: 90°, least: -1.4*crank, most: 1.4*crank}
        springs: &yoke_springs
          coil: {between: [S, D], stiffness: stiffness, free_length: 1.8*crank}
        drivers:
          motor: {link: crank, angle: theta, speed: omega, effort: torque, until: theta_end, turns_fully: true}
        figure:
          caption: {en: The mechanism at its initial angle., es: El mecanismo en su ángulo inicial.}
          alt:
            en: Crank OA, at an angle theta, carries a block on the cross-bar of a yoke, which slides horizontally against a spring. A torque acts on the crank.
            es: La manivela OA, con un ángulo theta, lleva un dado sobre el travesaño de un yugo, que desliza en horizontal contra un muelle. Sobre la manivela actúa un par.
          names: {Y: "", S: "", D: "", coil: $stiffness$}
          angles: [{link: crank, label: $theta$}]
          rotations: [{link: crank, label: $torque$}]
          solution: []
      - kind: linkage
        ground: *yoke_ground
        links: *yoke_links
        slides: *yoke_slides
        springs: *yoke_springs
        drivers:
          later: {link: crank, angle: theta_end}
    steps:
      inertia:
        symbol: I
        is: crank_inertia + yoke_mass*crank^2*sin(theta)^2
        unit: kg*m^2
        same_as: motor.reduced_inertia
        why:
          en: The yoke is at $x = crank*cos(theta)$, so its velocity is $-crank*omega*sin(theta)$. Add its kinetic energy to the crank's.
          es: El yugo está en $x = crank*cos(theta)$, así que su velocidad es $-crank*omega*sin(theta)$. Suma su energía cinética a la de la manivela.
      reduced_torque:
        symbol: Q
        is: torque + stiffness*crank^2*sin(theta)*cos(theta)
        unit: N*m
        same_as: motor.effort + motor.reduced_force
        why:
          en: It has the same power as the torque and the spring, whose force on the yoke is $-stiffness*crank*cos(theta)$.
          es: Da la misma potencia que el par y el muelle, cuya fuerza sobre el yugo es $-stiffness*crank*cos(theta)$.
      slope:
        symbol: C
        is: yoke_mass*crank^2*sin(theta)*cos(theta)
        unit: kg*m^2
        same_as: motor.reduced_inertia_slope/2
        why: &slope_why
          en: Call $slope$ half the derivative of the inertia with respect to $theta$.
          es: Llama $slope$ a la mitad de la derivada de la inercia respecto de $theta$.
      alpha: &alpha
        symbol: α
        is: (reduced_torque - slope*omega^2)/inertia
        unit: rad/s^2
        same_as: motor.acceleration
        why:
          en: The kinetic energy grows at the rate of the power put in, which gives $inertia*alpha + slope*omega^2 = reduced_torque$.
          es: La derivada de la energía cinética es igual a la potencia aplicada, lo que da $inertia*alpha + slope*omega^2 = reduced_torque$.
      alpha_rest: &alpha_rest
        symbol: α_0
        is: reduced_torque/inertia
        unit: rad/s^2
        same_as: (motor.effort + motor.reduced_force)/motor.reduced_inertia
        why: {en: At rest the term in $omega^2$ is zero., es: En reposo se anula el término en $omega^2$.}
      work:
        symbol: W
        is: torque*(theta_end - theta) + stiffness*crank^2*(cos(theta)^2 - cos(theta_end)^2)/2
        unit: J
        same_as: &gained later.reduced_inertia*motor.final_speed^2/2 - energy.kinetic
        why:
          en: The torque is constant, and the spring gives up the energy that it loses.
          es: El par es constante, y el muelle entrega la energía elástica que pierde.
      inertia_end: {symbol: I_1, is: crank_inertia + yoke_mass*crank^2*sin(theta_end)^2, unit: kg*m^2, same_as: later.reduced_inertia}
      omega_end: &omega_end
        symbol: ω_1
        is: sqrt((inertia*omega^2 + 2*work)/inertia_end)
        unit: rad/s
        same_as: motor.final_speed
        why:
          en: The work is the gain in kinetic energy, with each end's own inertia.
          es: El trabajo es el aumento de la energía cinética, con la inercia propia de cada posición.
    ask:
      inertia: {symbols: &yoke_symbols [theta, crank, crank_inertia, yoke_mass, stiffness, torque]}
      reduced_torque: {symbols: *yoke_symbols, label: {en: Reduced torque of $torque$ and the spring together, es: Par reducido total de $torque$ y del muelle}}
      alpha: {symbols: [theta, omega, crank, crank_inertia, yoke_mass, stiffness, torque]}
      alpha_rest: {label: {en: Initial angular acceleration of the crank, es: Aceleración angular inicial de la manivela}}
      work: {label: {en: Work of $torque$ and the spring together, es: Trabajo total de $torque$ y del muelle}}
    mistakes:
      mass-at-the-pin:
        instead: {inertia: crank_inertia + yoke_mass*crank^2}
        on: alpha_rest
        say:
          en: That gives the yoke the whole speed of $A$. It has only the part along its guide, $crank*omega*sin(theta)$.
          es: Así el yugo tendría toda la velocidad de $A$. Solo tiene la componente según su guía, $crank*omega*sin(theta)$.

  wheel:
    text:
      en: >-
        The uniform bar 3 moves in a vertical plane. Its end $B$ is pinned to slider 2, on a vertical guide. Its end $A$ is the axle of
        wheel 4, a uniform disc that rolls on the floor without slipping. A constant horizontal force $force$ at $A$ points towards the guide.

        The bar makes the angle $theta$ with the guide, so it turns counter-clockwise as $B$ comes down. The pins and the guide have no
        friction. Take $g = 9.81 m/s^2$.
      es: >-
        La barra homogénea 3 se mueve en un plano vertical. Su extremo $B$ se articula a la deslizadera 2, que recorre una guía vertical.
        Su extremo $A$ es el eje de la rueda 4, un disco homogéneo que rueda sin deslizar sobre el suelo. En $A$ actúa una fuerza
        horizontal constante $force$, dirigida hacia la guía.

        La barra forma un ángulo $theta$ con la guía, de modo que gira en sentido antihorario cuando $B$ baja. No hay rozamiento en las
        articulaciones ni en la guía. Toma $g = 9.81 m/s^2$.
    given:
      length: {symbol: L, from: 0.6, to: 0.95, step: 0.05, unit: m, must_be: positive, label: {en: Length of the bar, es: Longitud de la barra}}
      radius: {symbol: R, from: 0.1, to: 0.14, step: 0.01, unit: m, must_be: positive, label: {en: Radius of the wheel, es: Radio de la rueda}}
      slider_mass: {symbol: m_2, from: 1.5, to: 4, step: 0.5, unit: kg, must_be: positive, label: {en: Mass of the slider, es: Masa de la deslizadera}}
      bar_mass: {symbol: m_3, from: 2, to: 6, step: 0.5, unit: kg, must_be: positive, label: {en: Mass of the bar, es: Masa de la barra}}
      wheel_mass: {symbol: m_4, from: 4, to: 10, step: 0.5, unit: kg, must_be: positive, label: {en: Mass of the wheel, es: Masa de la rueda}}
      force: {symbol: F, from: 6, to: 24, step: 1, unit: N, label: {en: Force at $A$, es: Fuerza en $A$}}
      theta: {symbol: θ, from: 28, to: 42, step: 1, unit: deg, label: {en: Initial angle of the bar, es: Ángulo inicial de la barra}}
      omega: {symbol: ω, from: 0.6, to: 1.8, step: 0.1, unit: rad/s, label: {en: Angular velocity in the second run, es: Velocidad angular en el segundo ensayo}}
      theta_end: {symbol: θ_1, from: 60, to: 80, step: 5, unit: deg, label: {en: Final angle, es: Ángulo final}}
    possible:
      - *onward
      - *arrives
    require:
      - inertia > 1.15*inertia_end
      - reduced_torque > 0.5*force*length*cos(theta)
    machine:
      - kind: linkage
        links: &wheel_links
          slider: {points: [B], mass: slider_mass}
          bar: {points: [B, A], length: length, mass: bar_mass}
          wheel: {points: [A], radius: radius, mass: wheel_mass}
        slides: &wheel_slides
          guide: {link: slider, angle: 90°}
        rolling: &wheel_rolling
          floor: {link: wheel, through: [0, -radius]}
        loads: [{link: wheel, at: A, force: [-force, 0]}]
        drivers:
          motor: {link: bar, angle: theta - 90°, speed: omega, effort: 0, until: theta_end - 90°, turns_fully: false}
        gravity: 9.81 m/s^2
        figure:
          caption: {en: The mechanism at its initial angle., es: El mecanismo en su ángulo inicial.}
          alt:
            en: A bar joins a slider B on a vertical guide to the axle A of a wheel on the floor, at an angle theta to the guide. A horizontal force at A points towards the guide.
            es: Una barra une una deslizadera B, en una guía vertical, con el eje A de una rueda apoyada en el suelo, y forma un ángulo theta con la guía. En A actúa una fuerza horizontal hacia la guía.
          names: {B: $B$ (2), slider: ""}
          corners: [{between: [[0, 0], B, A], label: $theta$}]
          arrows: [{at: A, direction: [-1, 0], label: $force$}]
          solution: []
      - kind: linkage
        links: *wheel_links
        slides: *wheel_slides
        rolling: *wheel_rolling
        drivers:
          later: {link: bar, angle: theta_end - 90°, turns_fully: false}
    steps:
      g: {symbol: g, is: 9.81 m/s^2, unit: m/s^2, shown: false}
      inertia:
        symbol: I
        is: length^2*(bar_mass/3 + slider_mass*sin(theta)^2 + 3/2*wheel_mass*cos(theta)^2)
        unit: kg*m^2
        same_as: motor.reduced_inertia
        why:
          en: $A$ moves at $length*omega*cos(theta)$, $B$ at $length*omega*sin(theta)$, and the bar's centre at $length*omega/2$. The bar turns as well, and so does the wheel, which makes it count as $3/2*wheel_mass$ whatever its radius.
          es: $A$ se mueve a $length*omega*cos(theta)$, $B$ a $length*omega*sin(theta)$ y el centro de la barra a $length*omega/2$. La barra además gira, y la rueda también, por lo que cuenta como $3/2*wheel_mass$ sea cual sea su radio.
      reduced_torque:
        symbol: Q
        is: (slider_mass + bar_mass/2)*g*length*sin(theta) - force*length*cos(theta)
        unit: N*m
        same_as: motor.reduced_force
        why:
          en: It has the same power as the weights and the force. The bar's centre comes down half as fast as $B$, and the floor does no work on a wheel that does not slip.
          es: Da la misma potencia que los pesos y la fuerza. El centro de la barra baja a la mitad de velocidad que $B$, y el suelo no trabaja sobre una rueda que no desliza.
      slope:
        symbol: C
        is: length^2*(slider_mass - 3/2*wheel_mass)*sin(theta)*cos(theta)
        unit: kg*m^2
        same_as: motor.reduced_inertia_slope/2
        why: *slope_why
      alpha: *alpha
      alpha_rest: *alpha_rest
      work:
        symbol: W
        is: (slider_mass + bar_mass/2)*g*length*(cos(theta) - cos(theta_end)) - force*length*(sin(theta_end) - sin(theta))
        unit: J
        same_as: *gained
        why:
          en: The weights come down, and $A$ moves against the force.
          es: Los pesos bajan, y $A$ avanza en contra de la fuerza.
      inertia_end:
        {symbol: I_1, is: length^2*(bar_mass/3 + slider_mass*sin(theta_end)^2 + 3/2*wheel_mass*cos(theta_end)^2), unit: kg*m^2,
         same_as: later.reduced_inertia}
      omega_end: *omega_end
    ask:
      inertia: {symbols: &wheel_symbols [theta, length, radius, slider_mass, bar_mass, wheel_mass, force, g]}
      reduced_torque: {symbols: *wheel_symbols, label: {en: Reduced torque of the weights and $force$ together, es: Par reducido total de los pesos y de $force$}}
      alpha: {symbols: [theta, omega, length, radius, slider_mass, bar_mass, wheel_mass, force, g]}
      alpha_rest: {label: {en: Initial angular acceleration of the bar, es: Aceleración angular inicial de la barra}}
      work: {label: {en: Work of the weights and $force$ together, es: Trabajo total de los pesos y de $force$}}
    mistakes:
      wheel-taken-as-sliding:
        instead: {inertia: inertia - wheel_mass*length^2*cos(theta)^2/2}
        on: alpha_rest
        say:
          en: The wheel turns as well as moving along. Its rotation adds half as much kinetic energy again.
          es: La rueda gira además de avanzar. Su rotación añade una mitad más de energía cinética.
