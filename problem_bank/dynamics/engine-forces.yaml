format: 1
id: engine-forces
topic: dynamics
level: intermediate
minutes: 25
title: {en: Forces in an engine and its turning moment, es: Fuerzas y par motor en una máquina alternativa}
text:
  en: >-
    A horizontal single-cylinder engine runs at a constant speed $speed$. On the working stroke, its crank has turned $theta$ from top dead
    centre, where the piston is farthest from $O$. The gas then presses on the piston with the gauge pressure $pressure$, and a friction
    force $friction$ opposes the piston's motion.

    The mass $m_recip$ includes the piston and its share of the rod, so treat the rod as massless. Neglect weight and any other friction.
    Use the usual approximation with two harmonics for the piston's acceleration, and the exact angle of the rod for the forces.
  es: >-
    Un motor monocilíndrico horizontal gira con velocidad constante $speed$. En la carrera de trabajo, la manivela ha girado $theta$ desde el
    punto muerto superior, donde el pistón está más lejos de $O$. En ese instante el gas ejerce sobre el pistón la presión manométrica
    $pressure$, y una fuerza de rozamiento $friction$ se opone al movimiento del pistón.

    La masa alternativa $m_recip$ incluye el pistón y su parte de la biela, así que considera la biela sin masa. Desprecia el peso y los demás
    rozamientos. Usa la aproximación habitual con dos armónicos para la aceleración del pistón, y el ángulo exacto de la biela para las fuerzas.

given:
  bore: {symbol: D, from: 100, to: 200, step: 5, unit: mm, must_be: positive, label: {en: Bore, es: Diámetro del cilindro}}
  throw: {from: 0.52, to: 0.7, step: 0.02, hidden: true}
  crank: {symbol: r, is: throw*bore, step: 5, unit: mm, must_be: positive, label: {en: Crank $OA$, es: Manivela $OA$}}
  slenderness: {from: 3.2, to: 4.2, step: 0.1, hidden: true}
  rod: {symbol: L, is: slenderness*crank, step: 10, unit: mm, must_be: positive, label: {en: Connecting rod $AB$, es: Biela $AB$}}
  theta: {symbol: θ, from: 30, to: 140, step: 5, unit: deg, label: {en: Angle of the crank, es: Ángulo de la manivela}}
  pin_speed: {from: 9, to: 13, step: 0.5, unit: m/s, hidden: true}
  speed: {symbol: n, is: pin_speed/crank, step: 20, unit: rpm, label: {en: Speed of the crank, es: Velocidad de giro}}
  solidity: {from: 1800, to: 2800, step: 100, unit: kg/m^3, hidden: true}
  m_recip: {symbol: m, is: solidity*bore^3, step: 0.1, unit: kg, must_be: not-negative, label: {en: Reciprocating mass, es: Masa alternativa}}
  charge: {from: 500, to: 900, step: 20, unit: kPa, hidden: true}
  pressure: {symbol: p, is: charge/(1.25 - cos(theta)), step: 10, unit: kPa, label: {en: Pressure of the gas, es: Presión del gas}}
  drag: {from: 18, to: 32, step: 1, unit: kPa, hidden: true}
  friction:
    {symbol: F_r, is: drag*bore^2, step: 10, unit: N, must_be: not-negative, if_not_set: 0, label: {en: Friction on the piston, es: Rozamiento en el pistón}}

possible:
  - &turns
    test: rod > crank
    else: {en: the crank cannot turn. rod must be longer than crank., es: la manivela no puede girar. rod debe ser mayor que crank.}

require:
  - net_force > 0.25*gas_force
  - abs(cos(theta + rod_angle)) > 0.12
  - abs(acceleration) > 0.12*crank*speed^2

machine:
  - &piston_face
    kind: rigid-body
    parts:
      face: {disc: [0, 0], diameter: bore, mass: 1 kg}
  - &reciprocating  # The inertia force, from the first two harmonics of the piston's position.
    kind: engine
    cylinders: {only: {phase: 0}}
    mass: m_recip
    crank: crank
    rod: rod
    speed: speed
    angle: theta
  - kind: linkage
    ground: {O: [0, 0]}
    links: &links
      crank: {points: [O, A], length: crank}
      rod: {points: [A, B], length: rod}
      piston: [B]
    slides: {cylinder: {link: piston}}
    drivers: {shaft: {link: crank, angle: theta, turns_fully: true}}
    branch: {B: {right_of: A}}
    loads:
      - {link: piston, at: B, force: [-pressure*face.area, 0]}
      - {link: piston, at: B, force: [total.force, 0]}
      - {link: piston, at: B, force: ["if(sin(theta) >= 0, friction, -friction)", 0]}
    figure: &horizontal
      caption: &caption {en: The crank turns the way that $theta$ grows., es: La manivela gira en el sentido en que crece $theta$.}
      alt:
        en: Crank OA is at an angle theta from the horizontal axis of a cylinder. Rod AB joins it to a piston on the right, which the gas pushes towards O.
        es: La manivela OA forma un ángulo theta con el eje horizontal de un cilindro. La biela AB la une a un pistón situado a la derecha, al que el gas empuja hacia O.
      numbered: false
      names: {crank: $crank$, rod: $rod$}
      pistons: [B]
      angles: [{link: crank, label: $theta$}]
      arrows: [{at: B, direction: [-1, 0], label: $pressure$}]
      solution: []

steps:
  lam: {symbol: λ, is: crank/rod}
  acceleration:
    symbol: a
    is: crank*speed^2*(cos(theta) + lam*cos(2*theta))
    unit: m/s^2
    same_as: total.force/m_recip
    why:
      en: These are the first two harmonics of the piston's acceleration, positive towards $O$.
      es: Estos son los dos primeros armónicos de la aceleración del pistón, positiva hacia $O$.
  gas_force: {symbol: F_g, is: pi/4*pressure*bore^2, unit: N, same_as: pressure*face.area}
  inertia_force: {symbol: F_i, is: m_recip*acceleration, unit: N, same_as: total.force}
  net_force:
    symbol: F
    is: "if(sin(theta) >= 0, gas_force - inertia_force - friction, gas_force - inertia_force + friction)"
    unit: N
    same_as: B.force.piston.x
    why:
      en: Part of the gas force goes to accelerate the piston, and part to overcome friction. The rest is the piston effort, which reaches the rod.
      es: Parte de la fuerza del gas se emplea en acelerar el pistón, y otra parte, en vencer el rozamiento. El resto es la fuerza neta que llega a la biela.
  piston_effort: {symbol: F, is: abs(net_force), unit: N, same_as: abs(B.force.piston.x)}
  rod_angle:
    symbol: φ
    is: asin(lam*sin(theta))
    unit: deg
    why:
      en: The rod makes an angle $rod_angle$ with the cylinder's axis, and $rod*sin(rod_angle) = crank*sin(theta)$.
      es: La biela forma un ángulo $rod_angle$ con el eje del cilindro, y $rod*sin(rod_angle) = crank*sin(theta)$.
  rod_force:
    symbol: F_b
    is: net_force/cos(rod_angle)
    unit: N
    same_as: dot(B.force.piston, B.position - A.position)/rod
    why:
      en: A massless rod pushes only along itself. On the piston, its component along the axis balances $net_force$, and the wall of the cylinder balances the other.
      es: Una biela sin masa solo empuja según su eje. En el pistón, su componente según el eje del cilindro equilibra $net_force$, y la otra la equilibra la pared.
  side_force:
    symbol: N
    is: abs(net_force*tan(rod_angle))
    or: abs(rod_force*sin(rod_angle))
    unit: N
    same_as: norm(cylinder.force)
  bearing_thrust:
    symbol: F_n
    is: rod_force*cos(theta + rod_angle)
    unit: N
    same_as: -dot(A.force.crank, A.position)/crank
    why:
      en: At $A$ the rod's line makes an angle $theta + rod_angle$ with the crank. The part of its force along the crank loads the bearings, and the part across it turns the shaft.
      es: En $A$, la línea de la biela forma un ángulo $theta + rod_angle$ con la manivela. La componente de su fuerza según la manivela carga los cojinetes, y la perpendicular hace girar el cigüeñal.
  torque:
    symbol: M
    is: rod_force*crank*sin(theta + rod_angle)
    or: net_force*crank*sin(theta + rod_angle)/cos(rod_angle)
    unit: N*m
    same_as: -shaft.effort

parts:
  piston: {en: Isolate the piston., es: Aísla el pistón.}
  crank: {en: Now consider the force of the rod on the crank., es: Estudia ahora la fuerza que la biela ejerce sobre la manivela.}

ask:
  acceleration:
    part: piston
    points: 2
    convention: &towards {en: Positive towards $O$., es: Signo positivo hacia $O$.}
    label: {en: Acceleration of the piston, es: Aceleración del pistón}
  net_force:
    part: piston
    points: 2
    convention: *towards
    label:
      en: "Piston effort: the net force that the piston passes to the rod, along the cylinder's axis"
      es: Fuerza neta que el pistón transmite a la biela, según el eje del cilindro
  rod_force:
    part: piston
    points: 1.5
    within: 0.5%
    convention: {en: Positive in compression., es: Positivo si es de compresión.}
    label: {en: Axial force in the rod, es: Esfuerzo axil en la biela}
  side_force: {part: piston, points: 1, sense: magnitude, label: {en: Side force on the wall of the cylinder, es: Empuje lateral sobre la pared del cilindro}}
  bearing_thrust:
    part: crank
    points: 1.5
    convention: *towards
    label: {en: Component of the rod's force along the crank, es: Componente de la fuerza de la biela según la manivela}
  torque:
    part: crank
    points: 2
    convention: {en: Positive in the sense of rotation., es: Positivo en el sentido de giro.}
    label: {en: Turning moment on the crankshaft, es: Par motor sobre el cigüeñal}

mistakes:
  second-harmonic-left-out:
    instead: {acceleration: crank*speed^2*cos(theta)}
    say:
      en: That is the first harmonic alone, as if the rod were endless. Add the second, $lam*cos(2*theta)$.
      es: Ese es solo el primer armónico, como si la biela fuese infinita. Suma el segundo, $lam*cos(2*theta)$.
  inertia-added:
    instead: {inertia_force: -inertia_force}
    say:
      en: The inertia force opposes the acceleration, so $m_recip*acceleration$ is taken from the gas force, with its sign.
      es: La fuerza de inercia se opone a la aceleración, así que $m_recip*acceleration$ se resta, con su signo, de la fuerza del gas.
  inertia-left-out:
    instead: {inertia_force: 0*inertia_force}
    say:
      en: The piston is not in equilibrium. Take away the force that accelerates it, $m_recip*acceleration$.
      es: El pistón no está en equilibrio. Resta la fuerza que lo acelera, $m_recip*acceleration$.
  effort-times-cosine:
    instead: {rod_force: net_force*cos(rod_angle)}
    say:
      en: $net_force$ is a component of the rod's force, and not the other way round, so divide by the cosine.
      es: $net_force$ es una componente de la fuerza de la biela, y no al revés, así que hay que dividir por el coseno.
  angles-subtracted:
    instead: {bearing_thrust: rod_force*cos(theta - rod_angle), torque: rod_force*crank*sin(theta - rod_angle)}
    on: bearing_thrust
    say:
      en: The angle between the rod's line and the crank is $theta + rod_angle$, an outside angle of the triangle $OAB$.
      es: El ángulo entre la línea de la biela y la manivela es $theta + rod_angle$, un ángulo exterior del triángulo $OAB$.
  rod-taken-as-parallel:
    instead: {torque: net_force*crank*sin(theta)}
    say:
      en: The force reaches the crank along the rod, which is inclined. Its arm about $O$ is $crank*sin(theta + rod_angle)$.
      es: La fuerza llega a la manivela según la biela, que está inclinada. Su brazo respecto de $O$ es $crank*sin(theta + rod_angle)$.

cases:
  horizontal: {}
  vertical:
    text:
      en: >-
        A vertical double-acting steam engine, with its cylinder on top, runs at a constant speed $speed$. On the down stroke, its crank has
        turned $theta$ from top dead centre. The gauge pressure is then $pressure$ above the piston and $back_pressure$ below it, where the piston
        rod takes up some of the area.

        The mass $m_recip$ includes the piston, its rod, the crosshead $B$ and a share of the connecting rod, so treat that rod as massless. Count the
        weight of $m_recip$, and neglect friction. Use the usual approximation with two harmonics for the piston's acceleration, and the exact angle
        of the connecting rod for the forces.
      es: >-
        Una máquina de vapor vertical de doble efecto, con el cilindro arriba, gira con velocidad constante $speed$. En la carrera de bajada, la
        manivela ha girado $theta$ desde el punto muerto superior. En ese instante la presión manométrica es $pressure$ sobre el pistón y
        $back_pressure$ bajo él, donde el vástago ocupa parte del área.

        La masa alternativa $m_recip$ incluye el pistón, el vástago, la cruceta $B$ y una parte de la biela, así que considera la biela sin masa. Ten
        en cuenta el peso de $m_recip$ y desprecia el rozamiento. Usa la aproximación habitual con dos armónicos para la aceleración del pistón, y el
        ángulo exacto de la biela para las fuerzas.
    given:
      bore: {from: 200, to: 360, step: 10}
      throw: {from: 0.6, to: 0.8}
      pin_speed: {from: 3.5, to: 5.5, step: 0.25}
      speed: {step: 10}
      solidity: {from: 5000, to: 8000}
      m_recip: {step: 5}
      charge: {from: 250, to: 500}
      pressure: {is: charge/(1.4 - 0.5*cos(theta)), label: {en: Pressure above the piston, es: Presión sobre el pistón}}
      drag: null
      friction: null
      back_pressure: {symbol: p_2, from: 20, to: 60, step: 5, unit: kPa, label: {en: Pressure below it, es: Presión bajo el pistón}}
      piston_rod: {symbol: d, is: bore/5, step: 5, unit: mm, must_be: not-negative, label: {en: Diameter of the piston rod, es: Diámetro del vástago}}
      g: {one_of: [9.81], unit: m/s^2, must_be: not-negative, label: {en: Gravity, es: Gravedad}}
    possible:
      - *turns
      - test: piston_rod < bore
        else: {en: the piston rod must be thinner than the bore., es: el vástago debe tener menos diámetro que el cilindro.}
    machine:
      - kind: rigid-body
        density: 7850 kg/m^3
        thickness: 1 mm
        parts:
          face: {disc: [0, 0], diameter: bore}
          stem: {disc: [0, 0], diameter: piston_rod, hole: true}
      - *reciprocating
      - kind: linkage
        ground: {O: [0, 0]}
        links: *links
        slides: {cylinder: {link: piston, angle: 90°}}
        drivers: {shaft: {link: crank, angle: 90° + theta, turns_fully: true}}
        branch: {B: {above: A}}
        loads:
          - {link: piston, at: B, force: [0, back_pressure*(face.area - stem.area) - pressure*face.area]}
          - {link: piston, at: B, force: [0, total.force - m_recip*g]}
        figure:
          caption:
            en: The cylinder, which is above $B$, is not drawn. The crank turns the way that $theta$ grows.
            es: No se dibuja el cilindro, que está encima de $B$. La manivela gira en el sentido en que crece $theta$.
          alt:
            en: Crank OA is at an angle theta from the upward vertical. Rod AB joins it to a crosshead above O, which the piston pushes down.
            es: La manivela OA forma un ángulo theta con la vertical ascendente. La biela AB la une a una cruceta situada sobre O, a la que el pistón empuja hacia abajo.
          numbered: false
          names: {crank: $crank$, rod: $rod$}
          angles: [{link: crank, relative_to: piston, at: O, label: $theta$}]
          arrows: [{at: B, direction: [0, -1], label: $net_force$}]
          solution: []
    steps:
      gas_force:
        is: pi/4*(pressure*bore^2 - back_pressure*(bore^2 - piston_rod^2))
        same_as: pressure*face.area - back_pressure*(face.area - stem.area)
        why:
          en: The steam below pushes up on a ring, because the piston rod covers the middle.
          es: El vapor de abajo empuja sobre una corona circular, porque el vástago ocupa el centro.
      net_force:
        is: gas_force + m_recip*g - inertia_force
        same_as: B.force.piston.y
        why:
          en: The weight helps the steam, and part of both goes to accelerate the reciprocating mass. The rest is the piston effort, which reaches the rod.
          es: El peso ayuda al vapor, y una parte de ambos se emplea en acelerar la masa alternativa. El resto es la fuerza neta que llega a la biela.
      piston_effort: {same_as: abs(B.force.piston.y)}
      rod_force:
        why:
          en: A massless rod pushes only along itself. On the crosshead, its vertical component balances $net_force$, and the guide balances the other.
          es: Una biela sin masa solo empuja según su eje. En la cruceta, su componente vertical equilibra $net_force$, y la otra la equilibra la guía.
    parts:
      piston: {en: Isolate the piston with its crosshead., es: Aísla el pistón con su cruceta.}
    ask:
      side_force: {label: {en: Side force on the crosshead's guide, es: Empuje lateral sobre la guía de la cruceta}}
    mistakes:
      weight-left-out:
        instead: {net_force: gas_force - inertia_force}
        say:
          en: The engine is vertical, so the weight $m_recip*g$ pushes the piston towards the crank too.
          es: La máquina es vertical, así que el peso $m_recip*g$ también empuja el pistón hacia la manivela.
