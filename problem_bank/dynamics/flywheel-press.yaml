format: 1
id: flywheel-press
topic: dynamics
level: basic
minutes: 20
title: {en: Flywheel of a punching press, es: Volante de una prensa punzonadora}
text:
  en: >-
    The motor of a punching press gives a constant power $power$, both while a hole is punched and afterwards, until the flywheel is back
    at the speed $speed_before$. Each punching takes an energy $energy$, lasts a time $duration$ and begins with the flywheel at $speed_before$.

    Neglect friction, and every inertia but the flywheel's.
  es: >-
    El motor de una punzonadora da una potencia constante $power$, tanto durante el punzonado como después, hasta que el volante recupera
    la velocidad $speed_before$. Cada punzonado consume una energía $energy$, dura un
    tiempo $duration$ y empieza con el volante a $speed_before$.

    Desprecia el rozamiento y todas las inercias, salvo la del volante.

given:
  energy: {symbol: E, from: 5, to: 30, step: 0.5, unit: kJ, must_be: positive, label: {en: Energy for one hole, es: Energía por agujero}}
  duration: {symbol: t_p, from: 0.4, to: 1.5, step: 0.05, unit: s, must_be: positive, label: {en: Time of punching, es: Duración del punzonado}}
  motor_share: {from: 0.14, to: 0.32, step: 0.01, hidden: true}
  power: {symbol: P, is: motor_share*energy/duration, step: 0.1, unit: kW, must_be: positive, label: {en: Power of the motor, es: Potencia del motor}}
  speed_before: {symbol: n_1, from: 180, to: 420, step: 10, unit: rpm, must_be: positive, label: {en: Initial speed of the flywheel, es: Velocidad inicial del volante}}
  gyration: {symbol: k, from: 0.4, to: 0.8, step: 0.02, unit: m, must_be: positive, label: {en: Its radius of gyration, es: Radio de giro del volante}}
  energy_spent: {from: 0.16, to: 0.38, step: 0.01, hidden: true}
  mass:
    {symbol: m, is: 2*(energy - power*duration)/(energy_spent*gyration^2*speed_before^2), step: 10, unit: kg, must_be: positive,
     label: {en: Its mass, es: Masa del volante}}
  haste: {from: 1.2, to: 1.6, step: 0.05, hidden: true}
  rate:
    {symbol: N, is: haste*power*(1 min)/energy, step: 1, must_be: positive, if_not_set: 10, part: redesign,
     label: {en: Holes each minute, es: Agujeros por minuto}}
  allowed_drop:
    {symbol: c, from: 6, to: 15, step: 1, unit: "%", must_be: positive, part: redesign,
     label: {en: Greatest drop in speed, es: Caída de velocidad admisible}}

possible:
  - test: mass*gyration^2*speed_before^2/2 + power*duration > energy
    else:
      en: the press stalls, as the flywheel and the motor together have less energy than a hole takes.
      es: la prensa se para, porque entre el volante y el motor no reúnen la energía que consume un agujero.
  - test: allowed_drop < 1
    else: {en: the speed cannot drop by 100% or more., es: la velocidad no puede caer un 100 % o más.}

prefer:
  - gyration*speed_before < 27 m/s  # a cast-iron rim
  - mass > 80 kg and mass < 1500 kg and rate <= 50

machine:
  - kind: drive-train  # The ratios only make the picture: no result depends on them.
    name: punching
    shafts:
      motor: {power: power}
      wheel: {ratio: 4, inertia: mass*gyration^2, speed: speed_before}
      crank: {ratio: 8, power: -energy/duration}
    until: {time: duration}
    figure:
      caption: {en: "The motor, the flywheel and the press. Not to scale.", es: "El motor, el volante y la prensa. No está a escala."}
      alt:
        en: A motor drives a flywheel through gears. More gears drive a crank, whose ram pushes a punch down through a plate.
        es: Un motor mueve un volante mediante un engranaje. Otro engranaje mueve un cigüeñal, cuya deslizadera empuja un punzón contra una chapa.
      shafts:
        motor: {label: "Motor, $power$"}
        wheel: {label: {en: "Flywheel, $mass$, $gyration$", es: "Volante, $mass$, $gyration$"}}
        crank: {look: press, label: {en: Press, es: Prensa}}
      charted: wheel
  - kind: drive-train
    name: recovery
    shafts:
      recovering: {inertia: mass*gyration^2, power: power, speed: wheel.speed}
    until: {shaft: recovering, speed: "max(speed_before, wheel.speed)"}
  - kind: flywheel  # The angle is that of a steady clock, so that a constant power is a constant torque.
    speed: speed_before*(1 - allowed_drop/2)
    fluctuation: allowed_drop/(1 - allowed_drop/2)
    load:
      angles:
        - 0
        - &punched speed_before*(1 - allowed_drop/2)*min(duration, 1 min/rate)
        - *punched
        - speed_before*(1 - allowed_drop/2)*(1 min)/rate
      torques: [&punching "energy/(speed_before*(1 - allowed_drop/2)*min(duration, 1 min/rate))", *punching, 0, 0]

steps:
  given_up:
    symbol: ΔE
    is: energy - power*duration
    unit: kJ
    same_as: punching.start_energy - punching.end_energy
    why:
      en: The motor goes on working during the punching, so the flywheel supplies only the rest.
      es: El motor sigue trabajando durante el punzonado, así que el volante solo aporta el resto.
  inertia: {symbol: I, is: mass*gyration^2, unit: kg*m^2, same_as: wheel.equivalent_inertia}
  speed_after:
    symbol: n_2
    is: sqrt(speed_before^2 - 2*given_up/inertia)
    unit: rpm
    same_as: wheel.speed
    why:
      en: "That is the kinetic energy that it loses: $given_up = inertia*(speed_before^2 - speed_after^2)/2$, with the speeds in rad/s."
      es: "Esa es la energía cinética que pierde: $given_up = inertia*(speed_before^2 - speed_after^2)/2$, con las velocidades en rad/s."
  drop: {symbol: Δn, is: speed_before - speed_after, unit: rpm, same_as: speed_before - wheel.speed}
  recovery_time:
    symbol: t_r
    is: given_up/power
    unit: s
    same_as: recovery.time
    exists:
      test: energy >= power*duration
      else: {en: The motor alone supplies the hole., es: El motor basta por sí solo para hacer el agujero.}
    why:
      en: After the hole, all the motor's power goes into the flywheel.
      es: Terminado el agujero, toda la potencia del motor va al volante.
  period: {symbol: T, is: 60 s/rate, unit: s}
  new_power:
    symbol: P′
    is: energy/period
    unit: kW
    same_as: flywheel.power
    why:
      en: The least power is that of a motor which never rests, and supplies one hole's energy in each whole cycle.
      es: La potencia mínima es la de un motor que no descansa nunca y que aporta la energía de un agujero en cada ciclo completo.
  new_given_up: {symbol: ΔE′, is: energy - new_power*duration, unit: kJ}
  least_speed: {symbol: n_min, is: (1 - allowed_drop)*speed_before, unit: rpm}
  new_mass:
    symbol: m′
    is: 2*new_given_up/(gyration^2*(speed_before^2 - least_speed^2))
    unit: kg
    same_as: flywheel.inertia/gyration^2
    exists:
      test: duration < period
      else: {en: One hole is not finished when the next begins., es: Un agujero no ha terminado cuando empieza el siguiente.}
    why:
      en: The flywheel must give up $new_given_up$ between $speed_before$ and $least_speed$.
      es: El volante debe ceder $new_given_up$ entre $speed_before$ y $least_speed$.

parts:
  hole: {en: Study one hole., es: Estudia un punzonado.}
  redesign:
    en: >-
      The press is to punch $rate$ holes a minute, with a new motor and a new flywheel of the same radius of gyration. $energy$, $duration$
      and $speed_before$ stay the same, and the speed may fall by no more than the fraction $allowed_drop$ of $speed_before$.
    es: >-
      Se quiere que la prensa haga $rate$ agujeros por minuto, con otro motor y otro volante del mismo radio de giro. $energy$, $duration$ y
      $speed_before$ no cambian, y la velocidad no debe caer en más de una fracción $allowed_drop$ de $speed_before$.

ask:
  given_up: {part: hole, points: 1.5, sense: magnitude, label: {en: Energy that the flywheel gives up, es: Energía que cede el volante}}
  speed_after:
    {part: hole, points: 2.5, sense: magnitude, within: 0.2%, label: {en: Speed of the flywheel as the hole is finished, es: Velocidad del volante al terminar el agujero}}
  drop: {part: hole, points: 0.5, sense: magnitude, within: 2%, label: {en: Drop in its speed, es: Caída de su velocidad}}
  recovery_time:
    part: hole
    points: 1.5
    sense: magnitude
    label: {en: Time from then until it is back at $speed_before$, es: Tiempo que tarda desde entonces en recuperar $speed_before$}
  new_power: {part: redesign, points: 1.5, sense: magnitude, label: {en: Least power of the motor, es: Potencia mínima del motor}}
  new_mass: {part: redesign, points: 2.5, sense: magnitude, label: {en: "Least mass of the flywheel, with that motor", es: "Masa mínima del volante, con ese motor"}}

mistakes:
  motor-left-out:
    instead: {given_up: energy}
    say: &motor_works
      en: The motor works during the punching too, so the flywheel supplies less than $energy$.
      es: El motor también trabaja durante el punzonado, así que el volante aporta menos que $energy$.
  new-motor-left-out:
    instead: {new_given_up: energy}
    say: *motor_works
  half-left-out:
    instead: {speed_after: sqrt(speed_before^2 - given_up/inertia)}
    say:
      en: The kinetic energy is $inertia*ω^2/2$. The half is missing.
      es: La energía cinética es $inertia*ω^2/2$. Falta el factor un medio.
  square-of-the-difference:
    instead: {speed_after: speed_before - sqrt(2*given_up/inertia)}
    say:
      en: The energy lost goes with the difference of the squares of the speeds, not with the square of their difference.
      es: La energía perdida va con la diferencia de los cuadrados de las velocidades, no con el cuadrado de su diferencia.
  power-of-the-stroke:
    instead: {new_power: energy/duration}
    on: new_power
    say:
      en: That is the power with no flywheel. With one, the motor has the whole cycle to supply the energy.
      es: Esa es la potencia sin volante. Con él, el motor dispone de todo el ciclo para aportar la energía.
  old-motor-kept:
    instead: {new_given_up: given_up}
    say:
      en: The new motor supplies more during the punching, so work out the flywheel's share again with $new_power$.
      es: El nuevo motor aporta más durante el punzonado, así que vuelve a calcular con $new_power$ lo que cede el volante.
