format: 1
id: plate-clutch
topic: friction
level: intermediate
minutes: 25
title: {en: Plate clutch, es: Embrague de discos}
text:
  en: >-
    A plate clutch has $faces$ pairs of annular faces in contact, all pressed together by one axial force $force$. The
    pressure on the linings may nowhere exceed $p_max$. The driving shaft turns at $speed$.
  es: >-
    Un embrague de discos tiene $faces$ superficies de fricción anulares (parejas de caras en contacto), apretadas todas por una misma fuerza axial
    $force$. La presión en los forros no puede superar $p_max$ en ningún punto. El árbol motor gira a $speed$.

given:
  outer_radius: {symbol: r_e, from: 90, to: 170, step: 5, unit: mm, must_be: positive, label: {en: Outer radius, es: Radio exterior}}
  bore_share: {from: 0.52, to: 0.72, step: 0.02, hidden: true}
  inner_radius:
    {symbol: r_i, is: bore_share*outer_radius, step: 1, unit: mm, must_be: positive, label: {en: Inner radius, es: Radio interior}}
  half_angle: {symbol: α, from: 11, to: 18, step: 0.5, unit: deg, must_be: positive, label: {en: Half-angle of the cone, es: Semiángulo del cono}}
  faces: {symbol: z, one_of: [2, 4, 6], must_be: count, label: {en: Pairs of faces in contact, es: Superficies de fricción}}
  p_max: {symbol: p_max, from: 100, to: 300, step: 10, unit: kPa, must_be: positive, label: {en: Greatest pressure allowed, es: Presión máxima admisible}}
  mu: {symbol: μ, from: 0.2, to: 0.4, step: 0.01, must_be: positive, label: {en: Coefficient of friction, es: Coeficiente de rozamiento}}
  speed:
    {symbol: ω, from: 600, to: 1800, step: 50, unit: rpm, must_be: positive, label: {en: Speed of the driving shaft, es: Velocidad del árbol motor}}
  I_driving:
    {part: slipping, symbol: I_1, from: 2.5, to: 9, step: 0.25, unit: kg*m^2, must_be: positive,
     label: {en: Inertia of the driving side, es: Inercia del lado motor}}
  I_driven:
    {part: slipping, symbol: I_2, from: 1.25, to: 6, step: 0.25, unit: kg*m^2, must_be: positive,
     label: {en: Inertia of the driven side, es: Inercia del lado conducido}}
  coast_time:
    {part: slipping, symbol: t_1, from: 2, to: 20, step: 1, unit: s, must_be: positive, label: {en: Time since disconnection, es: Tiempo desde la desconexión}}

possible:
  - test: outer_radius > inner_radius
    else: {en: the outer radius must be greater than the inner., es: el radio exterior debe ser mayor que el interior.}
prefer:
  - power <= 150 kW and slip_time >= 0.2 s and slip_time <= 4 s

machine:
  - kind: friction-faces
    greatest_pressure: p_max
    speed: speed
    faces:
      worn: {inner_radius: inner_radius, outer_radius: outer_radius, friction: mu, pairs: faces}
    figure:
      caption:
        en: The clutch in section, with its linings in black, and one friction face.
        es: El embrague en sección, con los forros en negro, y una de las superficies de fricción.
      alt:
        en: Plates that turn with the rotor I1 alternate with plates that turn with the rotor I2. An axial force presses them together.
        es: Los discos que giran con el rotor I1 se alternan con los que giran con el rotor I2. Una fuerza axial los aprieta.
      outer_radius: $outer_radius$
      driving_rotor: $I_driving$
      driven_rotor: $I_driven$
  - kind: friction-faces
    greatest_pressure: p_max
    faces:
      new: {inner_radius: inner_radius, outer_radius: outer_radius, friction: mu, pairs: faces, uniform: pressure}
  - &engagement
    kind: drive-train
    shafts:
      driving: {inertia: I_driving, speed: speed}
      driven: {inertia: I_driven, clutch: worn.torque}

steps:
  force:
    symbol: F
    is: 2*pi*p_max*inner_radius*(outer_radius - inner_radius)
    unit: N
    same_as: total.force
    why:
      en: With uniform wear $p*r$ is constant, so the pressure is greatest at the inner radius. Add up $p$ over rings of area $2*pi*r*dr$.
      es: Con desgaste uniforme $p*r$ es constante, así que la presión es máxima en el radio interior. Suma $p$ en anillos de área $2*pi*r*dr$.
  mean_radius:
    symbol: r_m
    is: (outer_radius + inner_radius)/2
    unit: mm
    why:
      en: Rings of equal width then carry equal forces, so the friction acts at the mean radius.
      es: Los anillos de igual anchura soportan entonces la misma fuerza, así que el rozamiento actúa en el radio medio.
  torque:
    symbol: T
    is: faces*mu*force*mean_radius
    unit: N*m
    same_as: worn.torque
    why: {en: The whole force passes through every pair of faces., es: La fuerza pasa entera por cada superficie de fricción.}
  power: {symbol: P, is: torque*speed, unit: kW, same_as: total.power}
  p_min: {symbol: p_min, is: p_max*inner_radius/outer_radius, unit: kPa, same_as: worn.least_pressure}
  p_mean: {symbol: p_m, is: p_max*inner_radius/mean_radius, unit: kPa, same_as: worn.mean_pressure}
  new_force:
    symbol: F_n
    is: pi*p_max*(outer_radius^2 - inner_radius^2)
    unit: N
    same_as: new.normal_force
    why: {en: With uniform pressure the force is the pressure times the area., es: Con presión uniforme la fuerza es la presión por el área.}
  new_radius:
    symbol: r_n
    is: 2*(outer_radius^3 - inner_radius^3)/(3*(outer_radius^2 - inner_radius^2))
    unit: mm
    why:
      en: The outer rings now carry more, so the friction acts a little further out.
      es: Los anillos exteriores soportan ahora más fuerza, así que el rozamiento actúa algo más lejos del eje.
  new_torque: {symbol: T_n, is: faces*mu*new_force*new_radius, unit: N*m, same_as: new.torque}
  new_power: {symbol: P_n, is: new_torque*speed, unit: kW}
  final_speed:
    symbol: ω_f
    is: I_driving*speed/(I_driving + I_driven)
    unit: rpm
    same_as: driven.speed
    why:
      en: The friction is internal to the two rotors, so their angular momentum is kept.
      es: El rozamiento es interior al conjunto de los dos rotores, así que se conserva su momento cinético.
  slip_time:
    symbol: t
    is: I_driven*final_speed/torque
    or: I_driving*I_driven*speed/((I_driving + I_driven)*torque)
    unit: s
    same_as: run.time
    why:
      en: While it slips, the clutch speeds the driven side up with the constant torque $torque$.
      es: Mientras patina, el embrague acelera el lado conducido con el par constante $torque$.
  energy_lost:
    symbol: Q
    is: torque*speed*slip_time/2
    or:
      - (I_driving*speed^2 - (I_driving + I_driven)*final_speed^2)/2
      - I_driving*I_driven*speed^2/(2*(I_driving + I_driven))
    unit: kJ
    same_as: run.heat
    why:
      en: The speed of slipping falls steadily from $speed$ to zero, and the torque works through that angle. It is the kinetic energy lost.
      es: La velocidad de deslizamiento baja linealmente de $speed$ a cero, y el par trabaja en ese ángulo. Es la energía cinética perdida.

parts:
  worn:
    en: The faces have run in, so assume uniform wear. The greatest pressure is $p_max$.
    es: Las superficies ya han hecho el rodaje, así que supón desgaste uniforme. La presión máxima es $p_max$.
  new:
    en: Now suppose that the faces are new, and that the pressure is $p_max$ all over them.
    es: Supón ahora que las superficies son nuevas y que la presión vale $p_max$ en todos sus puntos.
  slipping:
    en: >-
      Go back to uniform wear and the force $force$. The clutch is engaged suddenly while the driving side coasts at $speed$ and the driven side
      is at rest. No other torque acts on either.
    es: >-
      Vuelve al desgaste uniforme y a la fuerza $force$. El embrague se acopla de
      golpe cuando el lado motor gira libremente a $speed$ y el conducido
      está parado. Sobre ninguno de los dos actúa otro par.

ask:
  force: {part: worn, points: 1.5, sense: magnitude, label: {en: Axial force, es: Fuerza axial}}
  torque: {part: worn, points: 1.5, sense: magnitude, label: {en: Greatest torque that it can transmit, es: Par máximo que puede transmitir}}
  power: {part: worn, points: 1, sense: magnitude, label: {en: Power with that torque at $speed$, es: Potencia con ese par a $speed$}}
  new_force: {part: new, points: 1, sense: magnitude, label: {en: Axial force, es: Fuerza axial}}
  new_torque: {part: new, points: 1.5, sense: magnitude, label: {en: Greatest torque that it can transmit, es: Par máximo que puede transmitir}}
  final_speed: {part: slipping, points: 1, sense: magnitude, label: {en: Common speed when the slipping ends, es: Velocidad común al dejar de patinar}}
  slip_time: {part: slipping, points: 1.25, sense: magnitude, label: {en: Duration of the slipping, es: Tiempo durante el que patina}}
  energy_lost: {part: slipping, points: 1.25, sense: magnitude, label: {en: Energy turned into heat, es: Energía disipada en forma de calor}}

mistakes:
  greatest-pressure-outside:
    instead: {force: force*outer_radius/inner_radius}
    say:
      en: With uniform wear $p*r$ is constant, so the greatest pressure is at the inner radius, not the outer.
      es: Con desgaste uniforme $p*r$ es constante, así que la presión máxima está en el radio interior, no en el exterior.
  one-face:
    instead: {torque: torque/faces}
    say:
      en: That is one pair of faces. Each of the $faces$ pairs carries the whole force, and adds its torque.
      es: Ese es el par de una sola superficie. Cada una de las $faces$ soporta la fuerza entera y aporta su par.
  energy-kept:
    instead: {final_speed: speed*sqrt(I_driving/(I_driving + I_driven))}
    say:
      en: The kinetic energy is not kept, since the clutch slips. The angular momentum is.
      es: La energía cinética no se conserva, porque el embrague patina. Se conserva el momento cinético.
  driving-speed-constant:
    instead: {slip_time: I_driven*speed/torque}
    say:
      en: The driving side slows down meanwhile, so the driven side has only to reach the common speed.
      es: El lado motor se frena mientras tanto, así que el conducido solo tiene que alcanzar la velocidad común.

cases:
  plates:
    given: {half_angle: null, coast_time: null}
  cone:
    title: {en: Cone clutch, es: Embrague cónico}
    text:
      en: >-
        The axial force $force$ holds the cone of a clutch in its cup. They touch between the radii $inner_radius$ and
        $outer_radius$, and the pressure there may nowhere exceed $p_max$. The driving shaft turns at $speed$. All the friction acts
        round the cone, and none along its slope.
      es: >-
        La fuerza axial $force$ mantiene el cono de un embrague contra su campana. El contacto se extiende entre los radios $inner_radius$ y
        $outer_radius$, y la presión no puede superar $p_max$ en ningún punto. El árbol motor gira a $speed$. Todo el rozamiento es
        circunferencial: no lo hay a lo largo de la generatriz.
    given:
      faces: null
      coast_time: null
      outer_radius: {from: 120, to: 220}
      bore_share: {from: 0.84, to: 0.9, step: 0.01}
      p_max: {from: 80, to: 200}
      mu: {from: 0.15, to: 0.28}
    require: [tan(half_angle) >= mu]  # or the cone would stick in its cup
    machine:
      - kind: friction-faces
        greatest_pressure: p_max
        speed: speed
        faces:
          worn: {inner_radius: inner_radius, outer_radius: outer_radius, friction: mu, half_angle: half_angle}
        figure:
          caption:
            en: The clutch in section, and its friction face seen along the axis.
            es: El embrague en sección, y su superficie de fricción vista según el eje.
          alt:
            en: A cup turns with the rotor I1. A cone of half-angle alpha turns with the rotor I2, and an axial force pushes it into the cup.
            es: Una campana gira con el rotor I1. Un cono de semiángulo alfa gira con el rotor I2, y una fuerza axial lo empuja contra ella.
          outer_radius: $outer_radius$
          driving_rotor: $I_driving$
          driven_rotor: $I_driven$
      - kind: friction-faces
        greatest_pressure: p_max
        faces:
          new: {inner_radius: inner_radius, outer_radius: outer_radius, friction: mu, half_angle: half_angle, uniform: pressure}
      - *engagement
    steps:
      force:
        why:
          en: >-
            With uniform wear $p*r$ is constant, so the pressure is greatest at the inner radius. Along the axis, it acts as if on
            the flat ring that the cone projects.
          es: >-
            Con desgaste uniforme $p*r$ es constante, así que la presión es máxima en el radio interior. En la dirección del eje,
            actúa como sobre la corona plana en que se proyecta el cono.
      torque:
        is: mu*force*mean_radius/sin(half_angle)
        why:
          en: The cone is a wedge, so the normal force is $force/sin(half_angle)$.
          es: El cono es una cuña, así que la fuerza normal vale $force/sin(half_angle)$.
      new_force:
        same_as: new.normal_force*sin(half_angle)
        why:
          en: With uniform pressure the force is the pressure times the projected area.
          es: Con presión uniforme la fuerza es la presión por el área proyectada.
      new_torque: {is: mu*new_force*new_radius/sin(half_angle)}
    mistakes:
      one-face: null
      wedge-left-out:
        instead: {torque: torque*sin(half_angle)}
        say:
          en: That is a flat plate. On a cone the normal force is $force/sin(half_angle)$.
          es: Eso vale para un disco plano. En un cono la fuerza normal es $force/sin(half_angle)$.
  collar:
    title: {en: Collar thrust bearing, es: Cojinete axial de collarines}
    text:
      en: >-
        A shaft turns at $speed$, and carries the thrust $force$ on $faces$ equal collars, which share it evenly. Each rubs on a
        fixed ring, and the pressure there may nowhere exceed $p_max$.
      es: >-
        Un árbol gira a $speed$ y soporta el empuje axial $force$ con $faces$ collarines iguales, que se lo reparten por igual.
        Cada uno roza contra un anillo fijo, y la presión no puede superar $p_max$ en ningún punto.
    given:
      half_angle: null
      I_driven: null
      outer_radius: {from: 70, to: 150}
      faces: {one_of: [2, 3, 4], label: {en: Number of collars, es: Número de collarines}}
      p_max: {from: 250, to: 500}
      mu: {from: 0.03, to: 0.07, step: 0.005}
      speed: {from: 90, to: 360, step: 10, label: {en: Speed of the shaft, es: Velocidad del árbol}}
      I_driving: {symbol: I, from: 30, to: 150, step: 5, label: {en: Inertia of the shaft and its rotor, es: Inercia del árbol con su rotor}}
    require: [coast_time >= 0.15*slip_time and coast_time <= 0.7*slip_time]
    prefer: []
    machine:
      - kind: friction-faces
        greatest_pressure: p_max
        speed: speed
        faces:
          worn: {inner_radius: inner_radius, outer_radius: outer_radius, friction: mu, collars: faces}
        figure:
          caption:
            en: The bearing in section, with the rubbing faces in black, and one of those faces.
            es: El cojinete en sección, con las superficies de roce en negro, y una de esas superficies.
          alt:
            en: A thrust pushes a shaft to the right, and its collars bear on the rings of a fixed housing.
            es: Un empuje actúa sobre un árbol hacia la derecha, y sus collarines se apoyan en los anillos de una carcasa fija.
          outer_radius: $outer_radius$
      - kind: friction-faces
        greatest_pressure: p_max
        faces:
          new: {inner_radius: inner_radius, outer_radius: outer_radius, friction: mu, collars: faces, uniform: pressure}
      - kind: drive-train
        shafts: {rotor: {inertia: I_driving, speed: speed, friction: worn.torque}}
        until: {shaft: rotor, speed: 0}
      - kind: drive-train
        name: part_way
        shafts: {slowing: {inertia: I_driving, speed: speed, friction: worn.torque}}
        until: {time: "if(coast_time < run.time, coast_time, run.time/2)"}
    steps:
      force:
        is: 2*pi*faces*p_max*inner_radius*(outer_radius - inner_radius)
        why:
          en: >-
            With uniform wear $p*r$ is constant, so the pressure is greatest at the inner radius. Add up $p$ over rings of area
            $2*pi*r*dr$, on every collar.
          es: >-
            Con desgaste uniforme $p*r$ es constante, así que la presión es máxima en el radio interior. Suma $p$ en anillos de área
            $2*pi*r*dr$, en todos los collarines.
      torque:
        is: mu*force*mean_radius
        why:
          en: The collars share the thrust, so for a given thrust their number does not change the torque.
          es: Los collarines se reparten el empuje, así que, para un empuje dado, su número no cambia el par.
      new_force: {is: pi*faces*p_max*(outer_radius^2 - inner_radius^2), same_as: faces*new.normal_force}
      new_torque: {is: mu*new_force*new_radius}
      final_speed:
        symbol: ω_1
        is: speed - torque*coast_time/I_driving
        same_as: slowing.speed
        exists:
          test: torque*coast_time < I_driving*speed
          else: {en: The shaft has stopped by then., es: El árbol ya se ha parado.}
        why:
          en: The friction torque is constant, so the shaft slows at the steady rate $torque/I_driving$.
          es: El par de rozamiento es constante, así que el árbol frena con deceleración constante $torque/I_driving$.
      slip_time: {is: I_driving*speed/torque, or: speed*coast_time/(speed - final_speed), why: null}
      energy_lost:
        is: I_driving*speed^2/2
        or: torque*speed*slip_time/2
        why: {en: All the kinetic energy becomes heat., es: Toda la energía cinética se convierte en calor.}
    parts:
      slipping:
        en: Go back to uniform wear and the thrust $force$. The drive is disconnected while the shaft turns at $speed$, and the bearing's friction alone stops it.
        es: Vuelve al desgaste uniforme y al empuje $force$. Se desconecta el motor cuando el árbol gira a $speed$, y solo lo frena el rozamiento del cojinete.
    ask:
      force: {label: {en: Total thrust, es: Empuje total}}
      torque: {label: &friction-torque {en: Friction torque, es: Par de rozamiento}}
      power: {label: {en: Power lost, es: Potencia perdida}}
      new_force: {label: {en: Total thrust, es: Empuje total}}
      new_torque: {label: *friction-torque}
      final_speed: {label: {en: Speed after the time $coast_time$, es: Velocidad al cabo del tiempo $coast_time$}}
      slip_time: {label: {en: Time from disconnection until it stops, es: Tiempo desde la desconexión hasta que se para}}
      energy_lost: {label: {en: Energy turned into heat until it stops, es: Energía disipada en calor hasta que se para}}
    mistakes:
      one-face: null
      energy-kept: null
      driving-speed-constant: null
      collars-counted-twice:
        instead: {torque: faces*torque}
        say:
          en: Unlike the plates of a clutch, the collars share the thrust. With the whole thrust, do not multiply by $faces$ again.
          es: A diferencia de los discos de un embrague, los collarines se reparten el empuje. Con el empuje total, no multipliques otra vez por $faces$.
