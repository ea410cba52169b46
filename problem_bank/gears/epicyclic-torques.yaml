format: 1
id: epicyclic-torques
topic: gears
level: advanced
minutes: 22
title: {en: Torques and power in an epicyclic train, es: Pares y potencias en un tren epicicloidal}
text:
  en: >-
    A motor drives the sun 1 of this reducer. The ring 3 is held, and the carrier $c$ of the planets 2 drives the load.

    Speeds are constant. Each torque is the one applied to the train from outside: by the motor, the load or the frame. Senses are
    as seen from the right of the figure, with counter-clockwise positive.
  es: >-
    Un motor mueve el sol 1 de este reductor. La corona 3 está fija, y el portasatélites $c$, que lleva los satélites 2, mueve la carga.

    Las velocidades son constantes. Cada par es el que se aplica al tren desde fuera: lo ejercen el motor, la carga o el bastidor.
    Los sentidos se dan vistos desde la derecha de la figura, y es positivo el antihorario.

given:
  input_speed:
    {symbol: n_m, from: 600, to: 3000, step: 20, either_sign: true, unit: rpm, must_be: not-zero,
     label: {en: Speed of the motor, es: Velocidad del motor}}
  power:
    {symbol: P, one_of: [1.5, 2.2, 3, 4, 5.5, 7.5, 11, 15, 18.5, 22, 30, 37, 45], unit: kW, must_be: positive,
     label: {en: Power of the motor, es: Potencia del motor}}
  efficiency:
    {part: losses, symbol: η, from: 95, to: 98, step: 0.5, unit: "%", must_be: positive,
     label: {en: Efficiency of each mesh, es: Rendimiento de cada engrane}}

possible:
  - test: efficiency <= 1
    else: {en: an efficiency cannot be above 100%., es: un rendimiento no puede superar el 100 %.}

steps:
  basic_ratio:
    symbol: μ
    is: -z1/z3
    same_as: arm.willis.held.input
    why:
      en: Seen from the carrier, the ring's speed over the sun's is
      es: Vista desde el portasatélites, la velocidad de la corona entre la del sol es
  middle_speed: {symbol: n_6, is: input_speed*basic_ratio/(basic_ratio - 1), unit: rpm}
  output_speed:
    symbol: n_u
    is: input_speed*basic_ratio/(basic_ratio - 1)
    unit: rpm
    same_as: arm.speed
    why:
      en: Willis's equation, with the held gear at rest, is $(0 - output_speed)/(input_speed - output_speed) = basic_ratio$.
      es: La fórmula de Willis, con la rueda fija en reposo, es $(0 - output_speed)/(input_speed - output_speed) = basic_ratio$.
  input_torque:
    symbol: M_m
    is: power/input_speed
    unit: N*m
    same_as: input.torque
    why:
      en: The motor puts power in, so its torque has the sense of its speed.
      es: El motor aporta potencia, así que su par tiene el sentido de su velocidad.
  output_torque:
    symbol: M_u
    is: -input_torque*input_speed/output_speed
    or: -power/output_speed
    unit: N*m
    same_as: arm.ideal_torque
    why:
      en: The held gear does no work, so with no losses $input_torque*input_speed + output_torque*output_speed = 0$.
      es: La rueda fija no trabaja, así que, sin pérdidas, $input_torque*input_speed + output_torque*output_speed = 0$.
  holding_torque:
    symbol: M_f
    is: -(input_torque + output_torque)
    unit: N*m
    same_as: held.ideal_torque
    why:
      en: The three torques act about one axis, and the train is in equilibrium, so they add up to zero.
      es: Los tres pares actúan sobre un mismo eje y el tren está en equilibrio, así que suman cero.
  inner_power:
    symbol: P_r
    is: input_torque*(input_speed - output_speed)
    unit: kW
    same_as: g1.g2.ideal_power
    why:
      en: Seen from the carrier, the torques are the same but the speeds are relative. The rest of the power passes as through a rigid coupling.
      es: Vistos desde el portasatélites, los pares son los mismos, pero las velocidades son relativas. El resto de la potencia pasa como por un acoplamiento rígido.
  power_lost:
    symbol: ΔP
    is: (1 - efficiency^2)*inner_power
    unit: W
    same_as: train.loss
    why:
      en: Teeth rub only in the motion relative to the carrier. So the losses fall on $inner_power$ alone, which crosses two meshes in a row.
      es: Los dientes solo rozan en el movimiento relativo al portasatélites. Por eso las pérdidas solo afectan a $inner_power$, que atraviesa dos engranes seguidos.
  real_output_torque:
    symbol: M′_u
    is: -(power - power_lost)/output_speed
    unit: N*m
    same_as: arm.torque
    why:
      en: The teeth fix the speeds, so the losses come out of the torque.
      es: Los dientes imponen las velocidades, así que las pérdidas se restan del par.
  real_holding_torque:
    symbol: M′_f
    is: -(input_torque + real_output_torque)
    unit: N*m
    same_as: held.torque
    why:
      en: Friction is internal to the train, so the three torques still add up to zero.
      es: El rozamiento es interior al tren, así que los tres pares siguen sumando cero.

parts:
  ideal: {en: Suppose first that there are no losses., es: Supón primero que no hay pérdidas.}
  losses:
    en: >-
      In the real train the motor has the same speed and power. Seen from the carrier, each mesh passes on
      only the fraction $efficiency$ of the power that it receives. Nothing else has losses.
    es: >-
      En el tren real, el motor tiene la misma velocidad y la misma potencia. Visto desde el portasatélites, cada engrane transmite solo la
      fracción $efficiency$ de la potencia que recibe. No hay otras pérdidas.

ask:
  output_speed: {part: ideal, points: 2, sense: ccw, label: {en: Speed of the output, es: Velocidad de salida}}
  input_torque: {part: ideal, points: 0.5, sense: ccw, label: {en: Torque of the motor, es: Par del motor}}
  output_torque: {part: ideal, points: 1, sense: ccw, label: {en: Torque of the load on the output, es: Par de la carga sobre la salida}}
  holding_torque:
    {part: ideal, points: 1.5, sense: ccw, label: {en: Torque of the frame on the held gear, es: Par del bastidor sobre la rueda fija}}
  inner_power:
    part: ideal
    points: 1.5
    sense: magnitude
    label:
      en: Power that flows through the meshes, as seen from the carrier
      es: Potencia que circula por los engranes, vista desde el portasatélites
  power_lost: {part: losses, points: 1.5, within: 2%, sense: magnitude, label: {en: Power lost, es: Potencia perdida}}
  real_output_torque:
    {part: losses, points: 1, within: 0.4%, sense: ccw, label: {en: Real torque of the load on the output, es: Par real de la carga sobre la salida}}
  real_holding_torque:
    {part: losses, points: 1, sense: ccw, label: {en: Real torque of the frame on the held gear, es: Par real del bastidor sobre la rueda fija}}

mistakes:
  load-torque-with-the-motion:
    instead: {output_torque: -output_torque}
    on: [output_torque, holding_torque]
    say:
      en: That is the torque that the train gives the load. The load's torque on the train opposes the motion of the output.
      es: Ese es el par que el tren entrega a la carga. El de la carga sobre el tren se opone al giro de la salida.
  sizes-added:
    instead: {holding_torque: input_torque - output_torque}
    say:
      en: The three torques add up to zero, each with its sign. The motor's and the load's have opposite senses here, so their sizes are subtracted.
      es: Los tres pares suman cero, cada uno con su signo. Aquí el del motor y el de la carga son opuestos, así que sus valores absolutos se restan.
  losses-on-all-the-power:
    instead: {power_lost: (1 - efficiency^2)*power}
    say:
      en: That would hold with fixed axes. Here the meshes carry the power as seen from the carrier, which is not the motor's.
      es: Eso valdría con ejes fijos. Aquí los engranes transmiten la potencia vista desde el portasatélites, que no es la del motor.
  losses-added:
    instead: {real_output_torque: -(power + power_lost)/output_speed}
    say:
      en: The motor's power is given, so the load gets that power less the losses.
      es: La potencia del motor es un dato, así que a la carga le llega esa potencia menos las pérdidas.

cases:
  ring-held:
    given:
      z1: &sun {symbol: z_1, from: 18, to: 36, step: 1, must_be: count, label: {en: Teeth of the sun 1, es: Dientes del sol 1}}
      planet_size: &planet-size {from: 18, to: 42, step: 1, must_be: count, hidden: true}
      z3: &ring {symbol: z_3, is: z1 + 2*planet_size, must_be: count, label: {en: Teeth of the ring 3, es: Dientes de la corona 3}}
    machine:
      kind: gear-train
      members: {input: {speed: input_speed, power: power}, planet: {carrier: arm}, held: {speed: 0}, arm: {output: true}}
      gears: {g1: {member: input, teeth: z1}, g2: {member: planet, between: [g1, g3]}, g3: {member: held, teeth: z3}}
      meshes:
        - {kind: external, gears: [g1, g2], efficiency: efficiency}
        - {kind: internal, gears: [g2, g3], efficiency: efficiency}
      figure:
        caption: &caption
          en: Section through the train. The arrows mark the positive sense; hatched parts are fixed.
          es: Sección del tren. Las flechas marcan el sentido positivo; lo rayado está fijo.
        alt:
          en: The motor's shaft carries the sun. Planets roll between it and a held ring, and their carrier is the output.
          es: El eje del motor lleva el sol. Los satélites ruedan entre él y una corona fija, y su portasatélites es la salida.
        gears: {g1: "1", g2: "2", g3: "3"}
        members: {arm: $c$}
        arrows: {input: $input_speed$, arm: $output_speed$}
        height: 62
    steps: {middle_speed: null}

  sun-held:
    text:
      en: >-
        A motor drives the ring 4 of this reducer. The carrier $c$ holds a stepped planet: its gear 3 meshes with the ring, and its
        gear 2 with the sun 1, which is held. The carrier drives the load.

        Speeds are constant. Each torque is the one applied to the train from outside: by the motor, the load or the frame. Senses
        are as seen from the right of the figure, with counter-clockwise positive.
      es: >-
        Un motor mueve la corona 4 de este reductor. El portasatélites $c$ lleva un satélite doble: su rueda 3 engrana con la corona, y su
        rueda 2, con el sol 1, que está fijo. El portasatélites mueve la carga.

        Las velocidades son constantes. Cada par es el que se aplica al tren desde fuera: lo ejercen el motor, la carga o el
        bastidor. Los sentidos se dan vistos desde la derecha de la figura, y es positivo el antihorario.
    given:
      z1: {symbol: z_1, from: 28, to: 54, step: 1, must_be: count, label: {en: Teeth of the sun 1, es: Dientes del sol 1}}
      z2: {symbol: z_2, from: 18, to: 34, step: 1, must_be: count, label: {en: Teeth of gear 2, es: Dientes de la rueda 2}}
      z3: {symbol: z_3, from: 18, to: 34, step: 1, must_be: count, label: {en: Teeth of gear 3, es: Dientes de la rueda 3}}
      z4: {symbol: z_4, is: z1 + z2 + z3, must_be: count, label: {en: Teeth of the ring 4, es: Dientes de la corona 4}}
    require: [abs(z2 - z3) >= 4]
    machine:
      kind: gear-train
      members: {input: {speed: input_speed, power: power}, planet: {carrier: arm}, held: {speed: 0}, arm: {output: true}}
      gears:
        g4: {member: input, teeth: z4}
        g3: {member: planet, teeth: z3}
        g2: {member: planet, teeth: z2}
        g1: {member: held, teeth: z1}
      meshes:
        - {kind: internal, gears: [g3, g4], efficiency: efficiency}
        - {kind: external, gears: [g1, g2], efficiency: efficiency}
      figure:
        caption: *caption
        alt:
          en: The motor's shaft carries the ring 4. A stepped planet meshes with it and with the held sun 1, and its carrier is the output.
          es: El eje del motor lleva la corona 4. Un satélite doble engrana con ella y con el sol fijo 1, y su portasatélites es la salida.
        gears: &four {g1: "1", g2: "2", g3: "3", g4: "4"}
        members: {arm: $c$}
        arrows: {input: $input_speed$, arm: $output_speed$}
        height: 66
    steps:
      basic_ratio:
        is: -z4*z2/(z3*z1)
        why:
          en: Seen from the carrier, there is one internal mesh and one external. The sun's speed over the ring's is
          es: Vistos desde el portasatélites, hay un engrane interior y otro exterior. La velocidad del sol entre la de la corona es
      middle_speed: null
      inner_power: {same_as: g4.g3.ideal_power}

  two-suns:
    text:
      en: >-
        A motor drives the carrier $c$ of this reducer, which holds a stepped planet. Its gear 2 meshes with the sun 1, which is held,
        and its gear 3 with the sun 4, which drives the load.

        Speeds are constant. Each torque is the one applied to the train from outside: by the motor, the load or the frame. Senses
        are as seen from the right of the figure, with counter-clockwise positive.
      es: >-
        Un motor mueve el portasatélites $c$ de este reductor, que lleva un satélite doble. Su rueda 2 engrana con el sol 1, que está fijo, y
        su rueda 3, con el sol 4, que mueve la carga.

        Las velocidades son constantes. Cada par es el que se aplica al tren desde fuera: lo ejercen el motor, la carga o el
        bastidor. Los sentidos se dan vistos desde la derecha de la figura, y es positivo el antihorario.
    given:
      power: {one_of: [0.37, 0.55, 0.75, 1.1, 1.5, 2.2, 3, 4, 5.5, 7.5]}
      z1: {symbol: z_1, from: 28, to: 54, step: 1, must_be: count, label: {en: Teeth of the sun 1, es: Dientes del sol 1}}
      z2: {symbol: z_2, from: 24, to: 38, step: 1, must_be: count, label: {en: Teeth of gear 2, es: Dientes de la rueda 2}}
      planet_step: {from: 2, to: 6, step: 1, must_be: count, hidden: true}
      z3: {symbol: z_3, is: z2 - planet_step, must_be: count, label: {en: Teeth of gear 3, es: Dientes de la rueda 3}}
      z4: {symbol: z_4, is: z1 + z2 - z3, must_be: count, label: {en: Teeth of the sun 4, es: Dientes del sol 4}}
    possible:
      - test: efficiency <= 1
        else: {en: an efficiency cannot be above 100%., es: un rendimiento no puede superar el 100 %.}
      - test: basic_ratio != 1
        else: {en: the output would stand still., es: la salida no se movería.}
    machine:
      kind: gear-train
      members: {held: {speed: 0}, planet: {carrier: input}, output: {output: true}, input: {speed: input_speed, power: power}}
      gears:
        g1: {member: held, teeth: z1}
        g2: {member: planet, teeth: z2}
        g3: {member: planet, teeth: z3}
        g4: {member: output, teeth: z4}
      meshes:
        - {kind: external, gears: [g1, g2], efficiency: efficiency}
        - {kind: external, gears: [g3, g4], efficiency: efficiency}
      figure:
        caption: *caption
        alt:
          en: The motor turns the carrier of a stepped planet, which meshes with the held sun 1 and with the sun 4 on the output shaft.
          es: El motor mueve el portasatélites de un satélite doble, que engrana con el sol fijo 1 y con el sol 4 del eje de salida.
        gears: *four
        members: {input: $c$}
        arrows: {input: $input_speed$, output: $output_speed$}
        height: 66
    steps:
      basic_ratio:
        is: z1*z3/(z2*z4)
        same_as: input.willis.output.held
        why:
          en: Seen from the carrier, there are two external meshes. The speed of the sun 4 over that of the sun 1 is
          es: Vistos desde el portasatélites, hay dos engranes exteriores. La velocidad del sol 4 entre la del sol 1 es
      middle_speed: null
      output_speed:
        is: input_speed*(1 - basic_ratio)
        same_as: output.speed
        why:
          en: Willis's equation, with the held gear at rest, is $(output_speed - input_speed)/(0 - input_speed) = basic_ratio$.
          es: La fórmula de Willis, con la rueda fija en reposo, es $(output_speed - input_speed)/(0 - input_speed) = basic_ratio$.
      output_torque: {same_as: output.ideal_torque}
      inner_power:
        is: abs(output_torque*(output_speed - input_speed))
        same_as: abs(g4.g3.ideal_power)
        why:
          en: Seen from the carrier, the torques are the same but the speeds are relative. The power that circulates is then greater than the motor's.
          es: Vistos desde el portasatélites, los pares son los mismos, pero las velocidades son relativas. La potencia que circula resulta mayor que la del motor.
      power_lost:
        is: if(basic_ratio < 1, (1 - efficiency^2)*inner_power/(1 + (1 - efficiency^2)*inner_power/power), (1 - efficiency^2)*inner_power/(efficiency^2 + (1 - efficiency^2)*inner_power/power))
        why:
          en: >-
            Seen from the carrier, the sun 4 drives if its torque and its relative speed have the same sign, as they do when $basic_ratio$
            is below 1. Its power falls with its torque, to $inner_power*(1 - power_lost/power)$, and the two meshes lose the share
            $1 - efficiency^2$ of what enters them. Solve that for $power_lost$.
          es: >-
            Visto desde el portasatélites, el sol 4 es el conductor si su par y su velocidad relativa tienen el mismo signo, como ocurre cuando
            $basic_ratio$ es menor que 1. Su potencia baja con su par, hasta $inner_power*(1 - power_lost/power)$, y los dos engranes
            pierden la fracción $1 - efficiency^2$ de la que reciben. De ahí se despeja $power_lost$.
      real_output_torque: {same_as: output.torque}

  two-stages:
    text:
      en: >-
        A motor drives the shaft of the suns 1 and 4. The planets 2 of the first set roll inside the ring 3, which is held, and their
        carrier is fixed to the ring 6 of the second set. The carrier $c$ of the planets 5 drives the load.

        Speeds are constant. Each torque is the one applied to the train from outside: by the motor, the load or the frame. Senses
        are as seen from the right of the figure, with counter-clockwise positive.
      es: >-
        Un motor mueve el eje de los soles 1 y 4. Los satélites 2 del primer tren ruedan dentro de la corona 3, que está fija, y su
        portasatélites es solidario de la corona 6 del segundo. El portasatélites $c$ de los satélites 5 mueve la carga.

        Las velocidades son constantes. Cada par es el que se aplica al tren desde fuera: lo ejercen el motor, la carga o el
        bastidor. Los sentidos se dan vistos desde la derecha de la figura, y es positivo el antihorario.
    given:
      efficiency: {from: 89, to: 96, step: 1, label: {en: Efficiency of the whole train, es: Rendimiento del tren completo}}
      z1: *sun
      planet_size: *planet-size
      z3: *ring
      z4: {symbol: z_4, from: 18, to: 36, step: 1, must_be: count, label: {en: Teeth of the sun 4, es: Dientes del sol 4}}
      second_planet_size: *planet-size
      z6: {symbol: z_6, is: z4 + 2*second_planet_size, must_be: count, label: {en: Teeth of the ring 6, es: Dientes de la corona 6}}
    machine:
      kind: gear-train
      members:
        input: {speed: input_speed, power: power}
        first_planet: {carrier: middle}
        held: {speed: 0}
        middle: {}
        second_planet: {carrier: arm}
        arm: {output: true}
      gears:
        g1: {member: input, teeth: z1}
        g2: {member: first_planet, between: [g1, g3]}
        g3: {member: held, teeth: z3}
        g4: {member: input, teeth: z4}
        g5: {member: second_planet, between: [g4, g6]}
        g6: {member: middle, teeth: z6}
      meshes:
        - {kind: external, gears: [g1, g2]}
        - {kind: internal, gears: [g2, g3]}
        - {kind: external, gears: [g4, g5]}
        - {kind: internal, gears: [g5, g6]}
      efficiency: efficiency
      figure:
        caption: *caption
        alt:
          en: Two planetary sets with their suns on the motor's shaft. The first has a held ring, and its carrier turns the ring of the second, whose carrier is the output.
          es: Dos trenes epicicloidales con los soles en el eje del motor. El primero tiene la corona fija, y su portasatélites mueve la corona del segundo, cuyo portasatélites es la salida.
        gears: {g1: "1", g2: "2", g3: "3", g4: "4", g5: "5", g6: "6"}
        members: {arm: $c$}
        arrows: {input: $input_speed$, arm: $output_speed$}
        height: 66
    steps:
      basic_ratio:
        same_as: middle.willis.held.input
        why:
          en: Seen from the first carrier, the speed of the ring 3 over that of the sun 1 is
          es: Vista desde el primer portasatélites, la velocidad de la corona 3 entre la del sol 1 es
      middle_speed:
        same_as: middle.speed
        why:
          en: That carrier turns with the ring 6, so Willis's equation is $(0 - middle_speed)/(input_speed - middle_speed) = basic_ratio$.
          es: Ese portasatélites gira con la corona 6, así que la fórmula de Willis es $(0 - middle_speed)/(input_speed - middle_speed) = basic_ratio$.
      output_speed:
        is: (z4*input_speed + z6*middle_speed)/(z4 + z6)
        why:
          en: For the second set it is $(middle_speed - output_speed)/(input_speed - output_speed) = -z4/z6$.
          es: Para el segundo tren es $(middle_speed - output_speed)/(input_speed - output_speed) = -z4/z6$.
      inner_power:
        symbol: P_4
        is: -output_torque*z4/(z4 + z6)*input_speed
        same_as: -g4.g5.ideal_torque*input.speed
        why:
          en: A planet 5 is pushed equally hard by the sun and by the ring, so they share the load's torque in proportion to their teeth. The rest of the motor's power goes round by the first set.
          es: El sol y la corona empujan por igual a cada satélite 5, así que se reparten el par de la carga en proporción a sus dientes. El resto de la potencia del motor pasa por el primer tren.
      power_lost:
        is: (1 - efficiency)*power
        why:
          en: The efficiency is the share of the motor's power that reaches the load.
          es: El rendimiento es la fracción de la potencia del motor que llega a la carga.
    parts:
      losses:
        en: In the real train the motor has the same speed and power, but only the fraction $efficiency$ of it reaches the load. All the losses are in the meshes.
        es: En el tren real, el motor tiene la misma velocidad y la misma potencia, pero a la carga solo llega la fracción $efficiency$. Todas las pérdidas están en los engranes.
    ask:
      inner_power: {label: {en: Power that the motor's shaft gives the sun 4, es: Potencia que el eje del motor entrega al sol 4}}
    mistakes:
      losses-on-all-the-power: null
      second-ring-at-rest:
        instead: {output_speed: z4*input_speed/(z4 + z6)}
        say:
          en: The ring 6 is not at rest. It turns with the first carrier, so its speed enters Willis's equation for the second set.
          es: La corona 6 no está en reposo. Gira con el primer portasatélites, así que su velocidad entra en la fórmula de Willis del segundo tren.
