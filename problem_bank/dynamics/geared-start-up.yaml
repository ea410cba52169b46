format: 1
id: geared-start-up
topic: dynamics
level: intermediate
minutes: 25
title: {en: Starting a machine through a reducer, es: Arranque de una máquina a través de un reductor}
text:
  en: >-
    A motor drives a machine through a reducer, and turns $ratio$ times as fast as the machine. It starts from rest with a constant
    torque $motor_torque$. While the machine turns, it resists with a constant torque $load_torque$ on its own shaft.

    The reducer passes on the fraction $efficiency$ of all the power that enters it, including what goes to accelerate the machine.
    Each moment of inertia includes all that turns with that shaft.
  es: >-
    Un motor mueve una máquina a través de un reductor, y su velocidad es $ratio$ veces la de la máquina. Arranca desde el reposo con un par
    constante $motor_torque$. Mientras gira, la máquina opone en su propio árbol un par resistente constante $load_torque$.

    El reductor transmite la fracción $efficiency$ de toda la potencia que le llega, incluida la que se emplea en acelerar la máquina.
    Cada momento de inercia incluye todo lo que gira con ese árbol.

given:
  ratio: {symbol: i, from: 4, to: 16, step: 0.5, must_be: positive, label: {en: Reduction ratio, es: Relación de reducción}}
  efficiency: {symbol: η, from: 0.78, to: 0.92, step: 0.01, must_be: positive, label: {en: Efficiency of the reducer, es: Rendimiento del reductor}}
  I_motor:
    {symbol: I_1, from: 0.04, to: 0.2, step: 0.005, unit: kg*m^2, must_be: not-negative,
     label: {en: Inertia of the motor's shaft, es: Inercia del árbol del motor}}
  heaviness: {from: 1.5, to: 6, step: 0.1, hidden: true}
  I_machine:
    {symbol: I_2, is: heaviness*ratio^2*I_motor, step: 1, unit: kg*m^2, must_be: not-negative,
     label: {en: Inertia of the machine's shaft, es: Inercia del árbol de la máquina}}
  motor_torque: {symbol: M_m, from: 24, to: 90, step: 2, unit: N*m, must_be: positive, label: {en: Torque of the motor, es: Par motor}}
  loading: {from: 0.3, to: 0.65, step: 0.01, hidden: true}
  load_torque:
    {symbol: M_r, is: loading*efficiency*ratio*motor_torque, step: 5, unit: N*m, must_be: not-negative,
     label: {en: Resisting torque, es: Par resistente}}
  rated_speed: {one_of: [720, 960, 1440], unit: rpm, hidden: true}
  target_speed:
    {symbol: n_2, is: rated_speed/ratio, step: 5, unit: rpm, must_be: positive,
     label: {en: Working speed of the machine, es: Velocidad de régimen de la máquina}}

possible:
  - &at_most_one
    test: efficiency <= 1
    else: {en: an efficiency cannot exceed 1., es: un rendimiento no puede ser mayor que 1.}
  - test: efficiency*ratio*motor_torque > load_torque
    else:
      en: the motor cannot start the machine. efficiency*ratio*motor_torque must exceed load_torque.
      es: el motor no puede arrancar la máquina. efficiency*ratio*motor_torque debe superar load_torque.
  - test: I_motor + I_machine > 0
    else: {en: one of the shafts must have some inertia., es: alguno de los árboles debe tener inercia.}

machine:
  - kind: drive-train
    shafts:
      motor: {inertia: I_motor, torque: motor_torque}
      driven: {ratio: ratio, efficiency: efficiency, inertia: I_machine, friction: load_torque}
    until: {shaft: driven, speed: target_speed}
    figure:
      caption: {en: "The motor, the reducer and the machine.", es: "El motor, el reductor y la máquina."}
      alt:
        en: A motor turns a small gear, which drives a large gear on the shaft of a machine. A driving torque acts on the first shaft and a resisting torque on the second.
        es: Un motor mueve un piñón, que engrana con una rueda montada en el árbol de una máquina. En el primer árbol actúa un par motor, y en el segundo, un par resistente.
      shafts:
        motor: {label: "Motor, $I_motor$", driving: $motor_torque$}
        driven:
          {look: machine, label: {en: "Machine, $I_machine$", es: "Máquina, $I_machine$"}, joint: "$ratio$, $efficiency$", resisting: $load_torque$}
  - kind: drive-train  # at a steady speed
    name: working
    shafts:
      supply: {speed: ratio*target_speed, steady: true}
      pinion: {}
      wheel: {ratio: ratio, efficiency: efficiency, friction: load_torque}
  - kind: drive-train  # with the motor switched off
    name: coasting
    shafts:
      idle: {inertia: I_motor}
      free: {ratio: ratio, efficiency: efficiency, inertia: I_machine, friction: load_torque, speed: target_speed}

steps:
  slow_inertia: {symbol: I_2, is: I_machine, unit: kg*m^2, shown: false}
  slow_torque: {symbol: M_r, is: load_torque, unit: N*m, shown: false}
  inertia:
    symbol: I_eq
    is: I_motor + slow_inertia/ratio^2
    unit: kg*m^2
    same_as: motor.equivalent_inertia
    why:
      en: Kinetic energy goes with the square of the speed, so an inertia on the slow shaft counts $ratio^2$ times less on the motor's.
      es: La energía cinética va con el cuadrado de la velocidad, así que una inercia del árbol lento cuenta $ratio^2$ veces menos en el del motor.
  steady_torque:
    symbol: M_0
    is: slow_torque/(efficiency*ratio)
    unit: N*m
    same_as: pinion.torque_received
    why:
      en: The power that leaves the reducer is $efficiency$ times what enters, so a torque that enters comes out multiplied by $efficiency*ratio$.
      es: Del reductor sale $efficiency$ veces la potencia que entra, así que el par que entra sale multiplicado por $efficiency*ratio$.
  motor_alpha:
    symbol: α_1
    is: (motor_torque - steady_torque)/(I_motor + slow_inertia/(efficiency*ratio^2))
    or: (motor_torque - steady_torque)/(I_motor + (inertia - I_motor)/efficiency)
    unit: rad/s^2
    same_as: motor.acceleration
    why:
      en: >-
        Isolate each shaft. The reducer receives $motor_torque - I_motor*motor_alpha$, and hands on $efficiency*ratio$ times that. This must
        supply $slow_torque + slow_inertia*motor_alpha/ratio$ on the slow shaft, so the losses act on its inertia too.
      es: >-
        Aísla cada árbol. Al reductor le llega $motor_torque - I_motor*motor_alpha$, y entrega ese par multiplicado por $efficiency*ratio$. Con
        él hay que vencer $slow_torque + slow_inertia*motor_alpha/ratio$ en el árbol lento, así que las pérdidas afectan también a su inercia.
  slow_alpha: {symbol: α_2, is: motor_alpha/ratio, unit: rad/s^2, same_as: driven.acceleration}
  time:
    symbol: t
    is: target_speed/slow_alpha
    unit: s
    same_as: run.time
    why:
      en: The torques are constant, and so is the acceleration.
      es: Los pares son constantes, y la aceleración también.
  load_effort:
    symbol: M_2
    is: load_torque + I_machine*slow_alpha
    or: efficiency*ratio*(motor_torque - I_motor*motor_alpha)
    unit: N*m
    same_as: driven.torque_received
    why:
      en: The reducer must both overcome the resistance and accelerate the machine.
      es: El reductor tiene que vencer el par resistente y, además, acelerar la máquina.
  free_acceleration:
    symbol: α_p
    is: load_torque/(I_machine + efficiency*ratio^2*I_motor)
    unit: rad/s^2
    same_as: -free.acceleration
    why:
      en: The motor's rotor now gives up its energy to the machine. The power still crosses the reducer the same way, so put $motor_torque = 0$ in the same equations.
      es: Ahora el rotor del motor cede su energía a la máquina. La potencia sigue atravesando el reductor en el mismo sentido, así que haz $motor_torque = 0$ en las mismas ecuaciones.

parts:
  referred: {en: Refer the drive to the motor's shaft., es: Reduce el sistema al árbol del motor.}
  start: {en: Study the start., es: Estudia el arranque.}
  unpowered:
    en: At the working speed the motor is switched off, and its rotor goes on turning freely with the reducer.
    es: A la velocidad de régimen se desconecta el motor, y su rotor sigue girando libremente con el reductor.

ask:
  inertia:
    part: referred
    points: 1.5
    sense: magnitude
    label:
      en: Equivalent moment of inertia of all that moves, by kinetic energy (without $efficiency$)
      es: Momento de inercia reducido de todo el sistema, por energía cinética (sin $efficiency$)
  steady_torque:
    part: referred
    points: 1.5
    sense: magnitude
    label: {en: Torque that the motor would need at a steady speed, es: Par que necesitaría dar el motor a velocidad constante}
  motor_alpha: {part: start, points: 2.5, sense: magnitude, label: {en: Angular acceleration of the motor, es: Aceleración angular del motor}}
  time: {part: start, points: 1.5, sense: magnitude, label: {en: Time to reach $target_speed$, es: Tiempo que se tarda en alcanzar $target_speed$}}
  load_effort:
    part: start
    points: 1
    sense: magnitude
    label: {en: Torque of the reducer on the machine's shaft, es: Par que ejerce el reductor sobre el árbol de la máquina}
  free_acceleration:
    {part: unpowered, points: 2, sense: magnitude, label: {en: Angular deceleration of the machine, es: Deceleración angular de la máquina}}

mistakes:
  ratio-not-squared:
    instead: {inertia: I_motor + slow_inertia/ratio}
    say:
      en: An inertia is referred to another shaft with the square of the ratio, because kinetic energy goes with the square of the speed.
      es: Una inercia se reduce a otro árbol con el cuadrado de la relación, porque la energía cinética va con el cuadrado de la velocidad.
  efficiency-multiplied:
    instead: {steady_torque: efficiency*slow_torque/ratio}
    say:
      en: The losses make the motor work harder, so divide by the efficiency.
      es: Las pérdidas obligan al motor a dar más par, así que hay que dividir por el rendimiento.
  no-losses-on-the-inertia:
    instead: {motor_alpha: motor_alpha*(I_motor + slow_inertia/(efficiency*ratio^2))/inertia}
    credit: 50%
    say:
      en: The torque that accelerates the slow shaft also crosses the reducer, so its inertia must be divided by $efficiency$ too.
      es: El par que acelera el árbol lento también atraviesa el reductor, así que su inercia hay que dividirla igualmente por $efficiency$.
  speed-of-the-other-shaft:
    instead: {time: time/ratio}
    say:
      en: That divides the slow shaft's speed by the motor's acceleration. Both must be of the same shaft.
      es: Has dividido la velocidad del árbol lento por la aceleración del motor. Las dos deben ser del mismo árbol.
  rotor-left-out:
    instead: {free_acceleration: load_torque/I_machine}
    say:
      en: The motor's rotor is still geared to the slow shaft, so its inertia counts, multiplied by $ratio^2$.
      es: El rotor del motor sigue engranado con el árbol lento, así que su inercia cuenta, multiplicada por $ratio^2$.

cases:
  machine: {}
  hoist:
    title: {en: Starting a hoist, es: Arranque de un torno de elevación}
    text:
      en: >-
        The motor of a hoist drives a drum through a reducer, and turns $ratio$ times as fast as the drum. A load hangs from a light rope
        that does not stretch. Starting from rest, with the load already hanging, the motor lifts it with a constant torque $hoist_torque$.

        The reducer passes on the fraction $efficiency$ of all the power that enters it, whichever way the power flows, and there is no other
        friction. Each moment of inertia includes all that turns with that shaft, but not the load.
      es: >-
        El motor de un torno mueve un tambor a través de un reductor, y su velocidad es $ratio$ veces la del tambor. De un cable ligero e
        inextensible cuelga una carga. Partiendo del reposo, con la carga ya suspendida, el motor la eleva con un par constante $hoist_torque$.

        El reductor transmite la fracción $efficiency$ de toda la potencia que le llega, en cualquiera de los dos sentidos, y no hay más
        rozamientos. Cada momento de inercia incluye todo lo que gira con ese árbol, pero no la carga.
    given:
      ratio: {from: 20, to: 50, step: 1}
      I_motor: {from: 0.03, to: 0.14}
      heaviness: null
      I_machine: null
      motor_torque: null
      loading: null
      load_torque: null
      rated_speed: null
      target_speed: null
      I_drum: {symbol: I_2, from: 4, to: 20, step: 0.5, unit: kg*m^2, must_be: not-negative, label: {en: Inertia of the drum's shaft, es: Inercia del árbol del tambor}}
      drum_radius: {symbol: R, from: 150, to: 300, step: 10, unit: mm, must_be: positive, label: {en: Radius of the drum, es: Radio del tambor}}
      mass: {symbol: m, from: 400, to: 1500, step: 50, unit: kg, must_be: positive, label: {en: Mass of the load, es: Masa de la carga}}
      g: {one_of: [9.81], unit: m/s^2, must_be: positive, label: {en: Gravity, es: Gravedad}}
      reserve: {from: 1.2, to: 1.5, step: 0.01, hidden: true}
      hoist_torque:
        {symbol: M_m, is: reserve*mass*g*drum_radius/(efficiency*ratio), step: 1, unit: N*m, must_be: positive, label: {en: Torque of the motor, es: Par motor}}
      full_speed: {one_of: [960, 1440], unit: rpm, hidden: true}
      lifting_speed:
        {symbol: v, is: full_speed*drum_radius/ratio, step: 0.05, unit: m/s, must_be: positive, label: {en: Lifting speed, es: Velocidad de elevación}}
    possible:
      - *at_most_one
      - test: efficiency*ratio*hoist_torque > mass*g*drum_radius
        else: {en: the motor cannot lift the load., es: el motor no puede elevar la carga.}
    prefer:
      - slow_alpha*drum_radius < 2 m/s^2
      - hoist_torque/I_motor < 1500 rad/s^2  # a strong motor has a heavy rotor
    machine:
      - kind: drive-train
        gravity: g
        shafts:
          motor: {inertia: I_motor, torque: hoist_torque}
          driven: {ratio: ratio, efficiency: efficiency, inertia: I_drum, hanging: &load {mass: mass, radius: drum_radius}}
        until: {shaft: driven, speed: lifting_speed/drum_radius}
        figure:
          caption: {en: "The motor, the reducer and the drum.", es: "El motor, el reductor y el tambor."}
          alt:
            en: A motor turns a small gear, which drives a large gear on the shaft of a drum. A load hangs from a rope wound on the drum.
            es: Un motor mueve un piñón, que engrana con una rueda montada en el árbol de un tambor. De un cable enrollado en el tambor cuelga una carga.
          shafts:
            motor: {label: "Motor, $I_motor$", driving: $hoist_torque$}
            driven: {label: {en: "Drum, $I_drum$", es: "Tambor, $I_drum$"}, joint: "$ratio$, $efficiency$", load: $mass$, radius: $drum_radius$}
      - kind: drive-train  # at a steady speed
        name: working
        gravity: g
        shafts:
          supply: {speed: ratio*lifting_speed/drum_radius, steady: true}
          pinion: {}
          wheel: {ratio: ratio, efficiency: efficiency, hanging: *load}
      - kind: drive-train  # with the motor switched off
        name: falling
        gravity: g
        shafts:
          idle: {inertia: I_motor}
          free: {ratio: ratio, efficiency: efficiency, inertia: I_drum, hanging: *load}
    steps:
      slow_inertia:
        symbol: I_t
        is: I_drum + mass*drum_radius^2
        shown: true
        why:
          en: The load moves with the rim of the drum. So on the drum's shaft it counts as an inertia $mass*drum_radius^2$, and its weight as a torque.
          es: La carga se mueve con la periferia del tambor. Por tanto, en el árbol del tambor cuenta como una inercia $mass*drum_radius^2$, y su peso, como un par.
      slow_torque: {is: mass*g*drum_radius, shown: true}
      motor_alpha:
        is: (hoist_torque - steady_torque)/(I_motor + slow_inertia/(efficiency*ratio^2))
        or: (hoist_torque - steady_torque)/(I_motor + (inertia - I_motor)/efficiency)
        why:
          en: >-
            Isolate each shaft. The reducer receives $hoist_torque - I_motor*motor_alpha$, and hands on $efficiency*ratio$ times that. This must
            supply $slow_torque + slow_inertia*motor_alpha/ratio$ on the slow shaft, so the losses act on its inertia too.
          es: >-
            Aísla cada árbol. Al reductor le llega $hoist_torque - I_motor*motor_alpha$, y entrega ese par multiplicado por $efficiency*ratio$. Con
            él hay que vencer $slow_torque + slow_inertia*motor_alpha/ratio$ en el árbol lento, así que las pérdidas afectan también a su inercia.
      time: {is: lifting_speed/(slow_alpha*drum_radius)}
      load_effort:
        symbol: F
        is: mass*(g + slow_alpha*drum_radius)
        or: mass*(g + lifting_speed/time)
        unit: kN
        same_as: driven.tension
        why:
          en: The rope must both hold the weight and accelerate the load.
          es: El cable tiene que sostener el peso y, además, acelerar la carga.
      free_acceleration:
        symbol: a_c
        is: slow_torque*drum_radius/(slow_inertia + ratio^2*I_motor/efficiency)
        unit: m/s^2
        same_as: -free.load_acceleration
        why:
          en: Now the load drives the motor's rotor. The power crosses the reducer the other way, so it is the rotor's inertia that is divided by $efficiency$.
          es: Ahora es la carga la que arrastra el rotor del motor. La potencia atraviesa el reductor en sentido contrario, así que es la inercia del rotor la que se divide por $efficiency$.
    parts:
      unpowered:
        en: With the load at rest and the motor switched off, the brake is released. The load falls, and turns the motor's rotor.
        es: Con la carga parada y el motor desconectado, se suelta el freno. La carga cae y arrastra el rotor del motor.
    ask:
      steady_torque: {label: {en: Torque that the motor would need to lift at a steady speed, es: Par que necesitaría dar el motor para elevar a velocidad constante}}
      time: {label: {en: Time for the load to reach $lifting_speed$, es: Tiempo que tarda la carga en alcanzar $lifting_speed$}}
      load_effort: {label: {en: Tension in the rope, es: Tensión del cable}}
      free_acceleration: {label: {en: Acceleration of the load, es: Aceleración de la carga}}
    mistakes:
      rotor-left-out:
        instead: {free_acceleration: slow_torque*drum_radius/slow_inertia}
      load-has-no-inertia:
        instead: {slow_inertia: I_drum}
        on: inertia
        say:
          en: The load has kinetic energy too. On the drum's shaft it adds an inertia $mass*drum_radius^2$.
          es: La carga también tiene energía cinética. En el árbol del tambor añade una inercia $mass*drum_radius^2$.
      tension-is-the-weight:
        instead: {load_effort: mass*g}
        say:
          en: The load is accelerating upwards, so the rope pulls with more than its weight.
          es: La carga acelera hacia arriba, así que el cable tira con más fuerza que su peso.
      power-flows-the-other-way:
        instead: {free_acceleration: slow_torque*drum_radius/(slow_inertia + efficiency*ratio^2*I_motor)}
        say:
          en: As the load falls, the power goes from the drum to the motor, so $efficiency$ divides the rotor's inertia.
          es: Cuando la carga cae, la potencia va del tambor al motor, así que $efficiency$ divide la inercia del rotor.
