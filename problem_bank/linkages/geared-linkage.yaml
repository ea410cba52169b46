format: 1
id: geared-linkage
topic: linkages
level: advanced
minutes: 35
title: {en: A gear that drives a slider, es: Rueda dentada que mueve una deslizadera}

given:
  module: {symbol: m, one_of: [4, 5, 6], unit: mm, must_be: positive, label: {en: Module, es: Módulo}}
  sun_teeth: {symbol: z_1, from: 20, to: 32, step: 1, must_be: count, label: {en: Teeth of gear 1, es: Dientes de la rueda 1}}
  teeth: {symbol: z_3, from: 24, to: 36, step: 1, must_be: count, label: {en: Teeth of gear 3, es: Dientes de la rueda 3}}
  pin_share: {from: 0.68, to: 0.78, step: 0.02, hidden: true}
  pin_radius: {symbol: e, is: pin_share*module*teeth/2, step: 1, unit: mm, must_be: positive}
  rod_share: {from: 2.6, to: 3.4, step: 0.1, hidden: true}
  rod: {symbol: L, is: rod_share*module*teeth/2, step: 10, unit: mm, must_be: positive, label: {en: Rod $AB$, es: Biela $AB$}}
  phi: {symbol: φ, from: 40, to: 130, step: 5, unit: deg}
  force: {symbol: F, from: 200, to: 1500, step: 50, unit: N, label: {en: Force on the slider, es: Fuerza sobre la deslizadera}}

possible:
  - test: abs(r_A.y) < rod
    else: {en: the rod does not reach from A to the guide., es: la biela no llega desde A hasta la guía.}

parts:
  velocities: {en: Find the velocities., es: Calcula las velocidades.}
  accelerations: {en: Find the accelerations., es: Calcula las aceleraciones.}
  forces:
    en: Find the forces at this instant. The pressure angle is 20°. Neglect mass and friction.
    es: Calcula las fuerzas en este instante. El ángulo de presión es de 20°. Desprecia las masas y el rozamiento.

ask:
  omega_gear: {part: velocities, points: 1.5, sense: ccw, label: {en: Angular velocity of gear 3, es: Velocidad angular de la rueda 3}}
  v_A: {part: velocities, points: 1, label: {en: Velocity of $A$, es: Velocidad de $A$}}
  omega_rod: {part: velocities, points: 1, sense: ccw, label: {en: Angular velocity of the rod, es: Velocidad angular de la biela}}
  v_B: {part: velocities, points: 1, sense: right, label: {en: Velocity of the slider, es: Velocidad de la deslizadera}}
  a_A: {part: accelerations, points: 1.5, label: {en: Acceleration of $A$, es: Aceleración de $A$}}
  a_B: {part: accelerations, points: 1.5, sense: right, label: {en: Acceleration of the slider, es: Aceleración de la deslizadera}}
  effort: {part: forces, points: 1, sense: ccw, label: {en: Torque that must be applied to the arm, es: Par que hay que aplicar al brazo}}
  tooth_force:
    {part: forces, points: 1.5, sense: magnitude,
     label: {en: "Whole force between the teeth, along the line of action", es: "Fuerza total entre los dientes, según la línea de engrane"}}

mistakes:
  tangential-part-only:
    instead: {tooth_force: abs(tangential)}
    say:
      en: That is only the tangential part. The teeth push along the line of action, so divide by $cos(20°)$.
      es: Esa es solo la componente tangencial. Los dientes se empujan según la línea de engrane, así que divide por $cos(20°)$.
  rod-normal-term-dropped:
    instead: {a_B: a_A.x + a_A.y*r_AB.y/r_AB.x}
    say:
      en: The rod's normal term is missing. Relative to $A$, $B$ accelerates towards $A$ at $omega_rod^2*rod$.
      es: Falta el término normal de la biela. Respecto de $A$, $B$ acelera hacia $A$ con $omega_rod^2*rod$.

cases:
  planet:
    text:
      en: >-
        Gear 1 is fixed, with its centre at the origin $O$. Arm 2 turns about $O$ and carries the planet gear 3, of centre $C$, which meshes with
        the outside of gear 1. Rod 4 joins the planet's pin $A$ to slider 5, whose pin $B$ runs along the $x$ axis, to the right of $A$. The force
        $force$ pushes the slider to the left.

        Study the instant shown, when the arm has the angular velocity $omega$ and no angular acceleration. Angles are measured from
        $+x$, and they and their rates are positive counter-clockwise.
      es: >-
        La rueda 1 es fija y tiene su centro en el origen $O$. El brazo 2 gira en torno a $O$ y lleva el satélite 3, de centro $C$, que engrana por fuera con la
        rueda 1. La biela 4 une el bulón $A$ del satélite a la deslizadera 5, cuya articulación $B$ recorre el eje $x$, a la derecha de
        $A$. La fuerza $force$ empuja la deslizadera hacia la izquierda.

        Estudia el instante de la figura, en el que el brazo tiene velocidad angular $omega$ y aceleración angular nula. Los ángulos se
        miden desde $+x$; tanto ellos como sus derivadas son positivos en sentido antihorario.
    given:
      pin_radius: {label: {en: Distance $CA$, es: Distancia $CA$}}
      rod_share: {from: 3.2, to: 3.7}
      phi: {from: 20, to: 50, label: {en: Angle of $CA$, es: Ángulo de $CA$}}
      theta: {symbol: θ, from: 55, to: 72, step: 1, unit: deg, label: {en: Angle of the arm, es: Ángulo del brazo}}
      omega:
        {symbol: ω_2, from: 2.5, to: 9, step: 0.5, either_sign: true, unit: rad/s,
         label: {en: Angular velocity of the arm, es: Velocidad angular del brazo}}
    require:
      - rod >= 1.08*(arm + pin_radius)  # the arm can go all the way round
      - sun_teeth >= 0.8*teeth and sun_teeth <= 1.1*teeth
      - abs(phi - theta) >= 20° and abs(r_A.y) < 0.72*rod
      - abs(omega_rod) > 0.06*abs(omega) and abs(a_B) > 0.25*norm(a_A)
    machine:
      kind: linkage
      ground: {O: [0, 0]}
      links:
        arm: {points: [O, C], length: module*(sun_teeth + teeth)/2}
        gear: {points: [C, A], length: pin_radius}
        rod: {points: [A, B], length: rod}
        slider: [B]
      slides:
        guide: {link: slider}
      gears:
        mesh: {link: gear, on_centre: O, teeth: [teeth, sun_teeth]}
      drivers:
        motor: {link: arm, angle: theta, speed: omega, turns_fully: false}
      placed_by: [{link: gear, angle: phi}]
      branch:
        B: {right_of: A}
      loads: [{link: slider, at: B, force: [-force, 0]}]
      figure:
        caption:
          en: The mechanism at the instant given. The teeth are schematic.
          es: El mecanismo en el instante dado. El dentado es esquemático.
        alt:
          en: Arm OC carries a planet round a fixed gear at the origin. A rod joins the planet's pin A to a slider on the x axis, which a force pushes to the left.
          es: El brazo OC lleva un satélite alrededor de una rueda fija en el origen. Una biela une el bulón A del satélite a una deslizadera en el eje x, que una fuerza empuja hacia la izquierda.
        axes: O
        angles: [{link: arm, label: $theta$}, {link: gear, label: $phi$}]
        arrows: [{at: B, direction: [-1, 0], beside: true, label: $force$}]
        solution: [velocities]
    steps:
      pitch_radius: &pitch
        symbol: R_3
        is: module*teeth/2
        unit: mm
        why: {en: A pitch diameter is the module times the teeth., es: El diámetro primitivo es el módulo por el número de dientes.}
      arm: {symbol: R_2, is: module*(sun_teeth + teeth)/2, unit: mm, why: {en: The arm is the sum of the two pitch radii., es: El brazo mide la suma de los dos radios primitivos.}}
      r_C: {symbol: r_C, is: "polar(arm, theta)", unit: mm}
      r_CA: {symbol: r_CA, is: "polar(pin_radius, phi)", unit: mm}
      r_A: {symbol: r_A, is: r_C + r_CA, unit: mm, same_as: A.position}
      r_AB: &rod
        symbol: r_AB
        is: "[sqrt(rod^2 - r_A.y^2), -r_A.y]"
        unit: mm
        why: {en: The rod comes down to the $x$ axis., es: La biela baja hasta el eje $x$.}
      omega_gear:
        symbol: ω_3
        is: omega*(1 + sun_teeth/teeth)
        unit: rad/s
        same_as: gear.omega
        why:
          en: Seen from the arm the two gears are an ordinary pair, so $(omega_gear - omega)*teeth = omega*sun_teeth$ (Willis).
          es: Vistas desde el brazo, las dos ruedas forman un engranaje ordinario, así que $(omega_gear - omega)*teeth = omega*sun_teeth$ (Willis).
      v_A:
        symbol: v_A
        is: omega*perp(r_C) + omega_gear*perp(r_CA)
        unit: m/s
        same_as: A.velocity
        why: {en: $C$ moves with the arm and $A$ turns about it with the planet., es: $C$ se mueve con el brazo y $A$ gira en torno a él con el satélite.}
      omega_rod: &omega_rod
        symbol: ω_4
        is: -v_A.y/r_AB.x
        unit: rad/s
        same_as: rod.omega
        why:
          en: The velocity of $B$, $v_A + omega_rod*perp(r_AB)$, has no vertical part.
          es: La velocidad de $B$, $v_A + omega_rod*perp(r_AB)$, no tiene componente vertical.
      v_B: &v_B {symbol: v_B, is: v_A.x - omega_rod*r_AB.y, unit: m/s, same_as: B.velocity.x}
      a_A:
        symbol: a_A
        is: -omega^2*r_C - omega_gear^2*r_CA
        unit: m/s^2
        same_as: A.acceleration
        why:
          en: The ratio is constant, so the planet has no angular acceleration either. Only the two normal terms are left.
          es: La relación es constante, así que el satélite tampoco tiene aceleración angular. Solo quedan los dos términos normales.
      alpha_rod: &alpha_rod
        symbol: α_4
        is: (omega_rod^2*r_AB.y - a_A.y)/r_AB.x
        unit: rad/s^2
        same_as: rod.alpha
        why:
          en: The acceleration of $B$, $a_A + alpha_rod*perp(r_AB) - omega_rod^2*r_AB$, has no vertical part.
          es: La aceleración de $B$, $a_A + alpha_rod*perp(r_AB) - omega_rod^2*r_AB$, no tiene componente vertical.
      a_B: &a_B {symbol: a_B, is: a_A.x - alpha_rod*r_AB.y - omega_rod^2*r_AB.x, unit: m/s^2, same_as: B.acceleration.x}
      effort:
        symbol: M
        is: force*v_B/omega
        unit: N*m
        same_as: motor.effort
        why:
          en: No power is lost or stored, so $effort*omega - force*v_B = 0$.
          es: No se pierde ni se almacena potencia, así que $effort*omega - force*v_B = 0$.
      rod_force: &rod_force
        symbol: F_43
        is: -force*r_AB/r_AB.x
        unit: N
        same_as: A.force.gear
        why:
          en: The rod pushes gear 3 along $BA$, with a horizontal part equal to the load.
          es: La biela empuja la rueda 3 según $BA$, con una componente horizontal igual a la carga.
      tangential:
        symbol: F_t
        is: "-cross(r_CA, rod_force)/pitch_radius"
        unit: N
        same_as: mesh.tangential_force
        why: {en: Take moments on the planet about $C$., es: Toma momentos en el satélite respecto de $C$.}
      tooth_force: &tooth_force {symbol: F_n, is: abs(tangential)/cos(20°), unit: N, same_as: norm(mesh.force)}
    mistakes:
      centre-acceleration-dropped:
        instead: {a_A: -omega_gear^2*r_CA}
        say:
          en: That is only the acceleration of $A$ relative to $C$. Add that of $C$, which goes round $O$ with the arm.
          es: Esa es solo la aceleración de $A$ respecto de $C$. Suma la de $C$, que gira con el brazo en torno a $O$.
      arm-turning-left-out:
        instead: {omega_gear: omega*sun_teeth/teeth}
        say:
          en: That is the planet's speed relative to the arm. The arm carries it round as well, so add $omega$.
          es: Esa es la velocidad del satélite respecto del brazo. El brazo también lo arrastra, así que hay que sumar $omega$.

  rack:
    text:
      en: >-
        Rack 2 slides vertically and meshes with the left side of gear 3, which turns about the origin $O$. Rod 4 joins the gear's pin
        $A$ to slider 5, whose pin $B$ runs along the $x$ axis, to the right of $A$. The force $force$ pushes the slider to the left.

        Study the instant shown, when the rack has the velocity $speed$ and the acceleration $acceleration$, both positive upwards. Angles
        are measured from $+x$, and they and their rates are positive counter-clockwise.
      es: >-
        La cremallera 2 desliza en vertical y engrana con el lado izquierdo de la rueda 3, que gira en torno al origen $O$. La biela 4
        une el bulón $A$ de la rueda a la deslizadera 5, cuya articulación $B$ recorre el eje $x$, a la derecha de $A$. La fuerza
        $force$ empuja la deslizadera hacia la izquierda.

        Estudia el instante de la figura, en el que la cremallera tiene velocidad $speed$ y aceleración $acceleration$, ambas positivas
        hacia arriba. Los ángulos se miden desde $+x$; tanto ellos como sus derivadas son positivos en sentido antihorario.
    given:
      sun_teeth: null
      pin_radius: {label: {en: Distance $OA$, es: Distancia $OA$}}
      phi: {label: {en: Angle of $OA$, es: Ángulo de $OA$}}
      speed: {symbol: v, from: 0.2, to: 0.8, step: 0.05, either_sign: true, unit: m/s, label: {en: Velocity of the rack, es: Velocidad de la cremallera}}
      acceleration:
        {symbol: a, from: 0.6, to: 3, step: 0.2, either_sign: true, unit: m/s^2, label: {en: Acceleration of the rack, es: Aceleración de la cremallera}}
    require:
      - abs(cos(phi)) > 0.4
      - abs(a_B) > 0.25*norm(a_A) and omega_rod^2*rod > 0.025*abs(a_B)
    machine:
      kind: linkage
      ground: {O: [0, 0]}
      links:
        rack: [K]
        gear: {points: [O, A], length: pin_radius}
        rod: {points: [A, B], length: rod}
        slider: [B]
      slides:
        way: {link: rack, through: [-module*teeth/2, 0], angle: 90°}
        guide: {link: slider}
      gears:
        mesh: {link: gear, on: rack}
      drivers:
        motor: {slide: way, speed: speed, acceleration: acceleration}
      placed_by: [{link: gear, angle: phi}]
      branch:
        B: {right_of: A}
      loads: [{link: slider, at: B, force: [-force, 0]}]
      figure:
        caption:
          en: The mechanism at the instant given. The arrow by $speed$ shows its positive sense. The teeth are schematic.
          es: El mecanismo en el instante dado. La flecha junto a $speed$ indica su sentido positivo. El dentado es esquemático.
        alt:
          en: A vertical rack meshes with the left side of a gear at the origin. A rod joins the gear's pin A to a slider on the x axis, which a force pushes to the left.
          es: Una cremallera vertical engrana con el lado izquierdo de una rueda situada en el origen. Una biela une el bulón A de la rueda a una deslizadera en el eje x, que una fuerza empuja hacia la izquierda.
        axes: O
        hidden: [K]
        angles: [{link: gear, label: $phi$}]
        arrows:
          - {at: B, direction: [-1, 0], label: $force$}
          - {at: "[-0.53*module*teeth, 0.6*module*teeth]", direction: [0, 1], outward: true, label: $speed$}
        solution: [velocities]
    steps:
      pitch_radius: *pitch
      r_A: {symbol: r_A, is: "polar(pin_radius, phi)", unit: mm, same_as: A.position}
      r_AB: *rod
      omega_gear:
        symbol: ω_3
        is: -speed/pitch_radius
        unit: rad/s
        same_as: gear.omega
        why:
          en: The pitch circle rolls on the rack without slipping. Its left side goes up when it turns clockwise.
          es: La circunferencia primitiva rueda sin deslizar sobre la cremallera. Su lado izquierdo sube cuando gira en sentido horario.
      v_A: {symbol: v_A, is: omega_gear*perp(r_A), unit: m/s, same_as: A.velocity}
      omega_rod: *omega_rod
      v_B: *v_B
      alpha_gear:
        symbol: α_3
        is: -acceleration/pitch_radius
        unit: rad/s^2
        same_as: gear.alpha
        why: {en: The same ratio holds for the accelerations., es: La misma relación vale para las aceleraciones.}
      a_A: {symbol: a_A, is: alpha_gear*perp(r_A) - omega_gear^2*r_A, unit: m/s^2, same_as: A.acceleration}
      alpha_rod: *alpha_rod
      a_B: *a_B
      effort:
        symbol: P
        is: force*v_B/speed
        unit: N
        same_as: motor.effort
        why:
          en: No power is lost or stored, so $effort*speed - force*v_B = 0$.
          es: No se pierde ni se almacena potencia, así que $effort*speed - force*v_B = 0$.
      tangential:
        symbol: F_t
        is: effort
        unit: N
        why:
          en: Along its guide, the rack is held only by the tangential force of the teeth.
          es: En la dirección de su guía, a la cremallera solo la retiene la fuerza tangencial de los dientes.
      tooth_force: *tooth_force
    ask:
      effort: {sense: up, label: {en: Vertical force that must be applied to the rack, es: Fuerza vertical que hay que aplicar a la cremallera}}
    mistakes:
      tangential-term-dropped:
        instead: {alpha_gear: 0*alpha_gear}
        say:
          en: That is only the normal part. The rack accelerates, so the gear does too, and $A$ has a tangential part.
          es: Esa es solo la componente normal. La cremallera acelera, así que la rueda también, y $A$ tiene componente tangencial.
      pin-radius-for-pitch-radius:
        instead: {omega_gear: -speed/pin_radius}
        say:
          en: The rack moves with the pitch circle, of radius $module*teeth/2$, and not with the pin.
          es: La cremallera se mueve con la circunferencia primitiva, de radio $module*teeth/2$, y no con el bulón.
