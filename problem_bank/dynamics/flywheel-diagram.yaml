format: 1
id: flywheel-diagram
topic: dynamics
level: intermediate
minutes: 30
title: {en: Flywheel from a turning-moment diagram, es: Volante a partir del diagrama de par}
text:
  en: >-
    The figure is the turning-moment diagram of a two-stroke engine with three cylinders, one of which fires weakly. It repeats with every
    turn, and its corners lie on crossings of the grid. The engine drives a load of constant torque, at a mean speed $speed$.

    Read the torques from the diagram. The tolerances allow for errors of reading.
  es: >-
    La figura es el diagrama de par de un motor de dos tiempos y tres cilindros, uno de los cuales rinde poco. Se repite en cada vuelta,
    y sus vértices están en cruces de la cuadrícula. El motor mueve una carga de par resistente constante, con una velocidad media $speed$.

    Lee los pares en el diagrama. Las tolerancias ya cuentan con el error de lectura.
tolerance: 6%

given:
  # The diagram is drawn in squares of its grid: three humps, with one slow wave added to make them unequal.
  square: {one_of: [5, 10, 20, 50, 100, 200], unit: N*m, hidden: true}
  ripple: {from: 4.25, to: 7.25, step: 0.25, hidden: true}
  gap: {from: 1.75, to: 3, step: 0.25, hidden: true}
  raised: {from: 0, to: 1, step: 0.1, hidden: true}
  height: {is: ripple + 0.75*(ripple - gap), hidden: true}
  level: {is: height + raised*(20 - 2*height), hidden: true}
  skew: {from: 10, to: 20, step: 2, either_sign: true, unit: deg, hidden: true}
  phase: {one_of: [0, 120, 240], unit: deg, hidden: true}
  jog0: {from: -0.6, to: 0.6, step: 0.2, hidden: true}
  jog1: {from: -0.6, to: 0.6, step: 0.2, hidden: true}
  jog2: {from: -0.6, to: 0.6, step: 0.2, hidden: true}
  jog3: {from: -0.6, to: 0.6, step: 0.2, hidden: true}
  jog4: {from: -0.6, to: 0.6, step: 0.2, hidden: true}
  jog5: {from: -0.6, to: 0.6, step: 0.2, hidden: true}
  M0:
    {symbol: M_0, is: "square*round(level - ripple + (ripple - gap)*cos(phase + skew) + jog0)", unit: N*m,
     plotted: square/8, label: {en: Torque at 0°, es: Par en 0°}}
  M1:
    {symbol: M_1, is: "square*round(level + ripple + (ripple - gap)*cos(60° - phase - skew) + jog1)", unit: N*m,
     plotted: square/8, label: {en: Torque at 60°, es: Par en 60°}}
  M2:
    {symbol: M_2, is: "square*round(level - ripple + (ripple - gap)*cos(120° - phase - skew) + jog2)", unit: N*m,
     plotted: square/8, label: {en: Torque at 120°, es: Par en 120°}}
  M3:
    {symbol: M_3, is: "square*round(level + ripple + (ripple - gap)*cos(180° - phase - skew) + jog3)", unit: N*m,
     plotted: square/8, label: {en: Torque at 180°, es: Par en 180°}}
  M4:
    {symbol: M_4, is: "square*round(level - ripple + (ripple - gap)*cos(240° - phase - skew) + jog4)", unit: N*m,
     plotted: square/8, label: {en: Torque at 240°, es: Par en 240°}}
  M5:
    {symbol: M_5, is: "square*round(level + ripple + (ripple - gap)*cos(300° - phase - skew) + jog5)", unit: N*m,
     plotted: square/8, label: {en: Torque at 300°, es: Par en 300°}}
  pace: {from: 400, to: 700, step: 20, unit: rpm, hidden: true}  # a larger engine runs more slowly
  speed:
    {symbol: n, is: pace*cbrt(100 N*(1 m)/square), step: 10, unit: rpm, must_be: positive, label: {en: Mean speed, es: Velocidad media}}
  margin:
    {symbol: c, one_of: [0.4, 0.5, 0.6, 0.75, 0.8, 1.2, 1.25, 1.5], unit: "%", must_be: positive, part: flywheel,
     label: {en: Greatest departure from the mean speed, es: Desviación máxima respecto de la velocidad media}}
  rim_speed: {from: 16, to: 26, step: 1, unit: m/s, hidden: true}
  rim_radius:
    {symbol: R, is: rim_speed/speed, step: 10, unit: mm, must_be: positive, part: flywheel, label: {en: Mean radius of the rim, es: Radio medio de la llanta}}

possible:
  - test: max(M0, M2, M4) < mean_torque and mean_torque < min(M1, M3, M5)
    else:
      en: this problem is for a diagram of six loops. M1, M3 and M5 must be above the mean torque, and the others below. For any other diagram, use "grader analyze" on a flywheel.
      es: este problema es para un diagrama de seis lazos. M1, M3 y M5 deben quedar por encima del par medio, y los demás, por debajo. Para otro diagrama, usa «grader analyze» con un volante.
  - test: margin < 1
    else: {en: the speed cannot fall by 100% or more., es: la velocidad no puede caer un 100 % o más.}

require:
  - min(M0, M2, M4) >= -2*square and max(M1, M3, M5) <= 20*square
  - fastest > 0  # no tie
  - max(M0, M2, M4) + square <= mean_torque and mean_torque + square <= min(M1, M3, M5)

machine:
  kind: flywheel
  drive: &diagram
    angles: [0°, 60°, 120°, 180°, 240°, 300°, 360°]
    torques: [M0, M1, M2, M3, M4, M5, M0]
  speed: speed
  fluctuation: 2*margin
  figure:
    caption: {en: Torque of the engine against the crank's angle., es: Par motor en función del ángulo girado por el cigüeñal.}
    alt:
      en: A plot on a grid, over one turn. Straight lines join troughs at 0, 120, 240 and 360 degrees to unequal peaks at 60, 180 and 300 degrees.
      es: Gráfica sobre una cuadrícula, a lo largo de una vuelta. Unos tramos rectos unen valles en 0, 120, 240 y 360 grados con picos desiguales en 60, 180 y 300 grados.
    angle_step: 60°
    torque_step: 2*square

steps:
  spacing: {symbol: Δθ, is: 2*pi/6, unit: rad}
  work:
    symbol: W
    is: spacing*(M0 + M1 + M2 + M3 + M4 + M5)
    unit: J
    same_as: flywheel.work
    why:
      en: The work in a turn is the area under the diagram, with the angle in radians. It is six trapezia, and each corner belongs to two of them.
      es: El trabajo en una vuelta es el área bajo el diagrama, con el ángulo en radianes. Son seis trapecios, y cada vértice pertenece a dos.
  mean_torque:
    symbol: M_m
    is: work/(2*pi)
    unit: N*m
    same_as: flywheel.mean_torque
    why:
      en: The speed repeats with every turn, so the constant torque does the same work.
      es: La velocidad se repite en cada vuelta, así que el par constante hace ese mismo trabajo.
  power: {symbol: P, is: mean_torque*speed, unit: kW, same_as: flywheel.power}
  cross1:
    symbol: θ_1
    is: spacing*(mean_torque - M0)/(M1 - M0)
    unit: rad
    why:
      en: The speed has a maximum or a minimum wherever the diagram crosses the mean torque. Similar triangles give the six crossings.
      es: La velocidad tiene un máximo o un mínimo allí donde el diagrama corta al par medio. Los seis cortes salen por semejanza de triángulos.
  cross2: {symbol: θ_2, is: spacing*(1 + (mean_torque - M1)/(M2 - M1)), unit: rad}
  cross3: {symbol: θ_3, is: spacing*(2 + (mean_torque - M2)/(M3 - M2)), unit: rad}
  cross4: {symbol: θ_4, is: spacing*(3 + (mean_torque - M3)/(M4 - M3)), unit: rad}
  cross5: {symbol: θ_5, is: spacing*(4 + (mean_torque - M4)/(M5 - M4)), unit: rad}
  cross6: {symbol: θ_6, is: spacing*(5 + (mean_torque - M5)/(M0 - M5)), unit: rad}
  loop1:
    symbol: A_1
    is: (M1 - mean_torque)*(cross2 - cross1)/2
    unit: J
    why:
      en: Between two crossings, the shaft gains the area of a triangle, or loses it if the engine's torque is below the mean.
      es: Entre dos cortes, el árbol gana el área de un triángulo, o la pierde si el par motor está por debajo del medio.
  loop2: {symbol: A_2, is: (M2 - mean_torque)*(cross3 - cross2)/2, unit: J}
  loop3: {symbol: A_3, is: (M3 - mean_torque)*(cross4 - cross3)/2, unit: J}
  loop4: {symbol: A_4, is: (M4 - mean_torque)*(cross5 - cross4)/2, unit: J}
  loop5: {symbol: A_5, is: (M5 - mean_torque)*(cross6 - cross5)/2, unit: J}
  loop6: {symbol: A_6, is: (M0 - mean_torque)*(cross1 + 360° - cross6)/2, unit: J}
  E2:
    symbol: E_2
    is: loop1
    unit: J
    why:
      en: Add the loops up in order, from $E_1 = 0$ at the first crossing. The sixth loop brings the energy back to zero.
      es: Acumula los lazos por orden, desde $E_1 = 0$ en el primer corte. El sexto lazo devuelve la energía a cero.
  E3: {symbol: E_3, is: E2 + loop2, unit: J}
  E4: {symbol: E_4, is: E3 + loop3, unit: J}
  E5: {symbol: E_5, is: E4 + loop4, unit: J}
  E6: {symbol: E_6, is: E5 + loop5, unit: J}
  highest: {symbol: E_max, is: "max(E2, E4, E6)", unit: J}
  lowest: {symbol: E_min, is: "min(0 J, E3, E5)", unit: J}
  energy_swing:
    symbol: ΔE
    is: highest - lowest
    unit: J
    same_as: flywheel.energy_swing
    why:
      en: The fluctuation is from the lowest of those levels to the highest, however many loops lie between them.
      es: La fluctuación va del más bajo de esos niveles al más alto, haya los lazos que haya entre ellos.
  fastest:
    is: "if(E2 >= max(E4, E6), 2, if(E4 >= E6, 4, 6))"
    same_as: floor(flywheel.fastest_at/60°) + 1
    exists:
      test: 2*max(E2, E4, E6) + min(E2, E4, E6) - E2 - E4 - E6 > energy_swing/10^6
      else: {en: Two crossings tie for the greatest speed., es: Dos cortes empatan en la velocidad máxima.}
    why:
      en: The shaft is fastest at the crossing where its energy is highest.
      es: El árbol gira más deprisa en el corte en el que su energía es mayor.
  fluctuation:
    symbol: δ
    is: 2*margin
    why:
      en: The coefficient of fluctuation is the whole range of the speed over its mean, so it counts both sides.
      es: El grado de irregularidad es la diferencia entre las velocidades máxima y mínima dividida por la media, así que cuenta los dos lados.
  inertia:
    symbol: I
    is: energy_swing/(fluctuation*speed^2)
    unit: kg*m^2
    same_as: flywheel.inertia
    why:
      en: The kinetic energy changes by $energy_swing = inertia*(n_max^2 - n_min^2)/2 = inertia*fluctuation*speed^2$, with the speeds in rad/s.
      es: La energía cinética varía en $energy_swing = inertia*(n_max^2 - n_min^2)/2 = inertia*fluctuation*speed^2$, con las velocidades en rad/s.
  rim_mass: {symbol: m, is: inertia/rim_radius^2, unit: kg, same_as: flywheel.inertia/rim_radius^2}

parts:
  cycle: {en: Study one turn., es: Estudia una vuelta.}
  flywheel:
    en: The speed must not depart from its mean by more than the fraction $margin$ of it, either above or below. All the inertia is in the flywheel's rim, which is a thin ring.
    es: La velocidad no debe apartarse de la media en más de una fracción $margin$ de esta, ni por encima ni por debajo. Toda la inercia está en la llanta del volante, que es un aro delgado.

ask:
  mean_torque: {part: cycle, points: 1.5, sense: magnitude, within: 3%, label: {en: Mean torque, es: Par medio}}
  power: {part: cycle, points: 1, sense: magnitude, within: 3%, label: {en: Mean power, es: Potencia media}}
  energy_swing:
    part: cycle
    points: 4
    sense: magnitude
    label: {en: "Fluctuation of energy: the greatest kinetic energy less the least", es: "Fluctuación de energía: energía cinética máxima menos mínima"}
  fastest:
    part: cycle
    points: 1
    label: {en: Where the shaft turns fastest, es: Dónde gira más deprisa el árbol}
    in_order: true
    options:
      - {en: Between 0° and 60°, es: Entre 0° y 60°}
      - {en: Between 60° and 120°, es: Entre 60° y 120°}
      - {en: Between 120° and 180°, es: Entre 120° y 180°}
      - {en: Between 180° and 240°, es: Entre 180° y 240°}
      - {en: Between 240° and 300°, es: Entre 240° y 300°}
      - {en: Between 300° and 360°, es: Entre 300° y 360°}
      - {en: Exactly at the highest peak of the diagram, es: Justo en el pico más alto del diagrama}
  inertia: {part: flywheel, points: 2, sense: magnitude, label: {en: Least moment of inertia of the flywheel, es: Momento de inercia mínimo del volante}}
  rim_mass: {part: flywheel, points: 0.5, sense: magnitude, label: {en: Mass of the rim, es: Masa de la llanta}}

mistakes:
  largest-loop:
    instead: {energy_swing: "max(abs(loop1), abs(loop2), abs(loop3), abs(loop4), abs(loop5), abs(loop6))"}
    credit: 25%
    say:
      en: That is the largest single loop. Add the loops up in order, with their signs, and take the highest level less the lowest.
      es: Ese es el mayor de los lazos. Acumula los lazos por orden, con su signo, y resta el nivel más bajo del más alto.
  angle-in-degrees:
    instead: {energy_swing: energy_swing*180/pi}
    credit: 50%
    say:
      en: The areas were measured with the angle in degrees. A torque times an angle is in joules only if the angle is in radians.
      es: Has medido las áreas con el ángulo en grados. Un par por un ángulo solo da julios si el ángulo está en radianes.
  fastest-at-the-peak:
    instead: {fastest: "7"}
    say:
      en: The net torque gives the acceleration, not the speed. The speed is greatest where the net torque is zero, after a gain of energy.
      es: El par neto da la aceleración, no la velocidad. La velocidad es máxima donde el par neto se anula, tras una ganancia de energía.
  one-side-of-the-range:
    instead: {fluctuation: margin}
    say:
      en: The speed may go $margin$ above its mean and as far below, so the coefficient of fluctuation is $2*margin$.
      es: La velocidad puede apartarse $margin$ por encima de la media y otro tanto por debajo, así que el grado de irregularidad es $2*margin$.
  rim-as-a-disc:
    instead: {rim_mass: 2*inertia/rim_radius^2}
    say:
      en: A thin ring has all its mass at the radius $rim_radius$, so $inertia = rim_mass*rim_radius^2$, with no half.
      es: Un aro delgado tiene toda su masa en el radio $rim_radius$, así que $inertia = rim_mass*rim_radius^2$, sin el factor un medio.

cases:
  engine: {}
  machine:
    text:
      en: >-
        The figure shows the torque that a forming machine demands at its main shaft, where three tools work in turn. It repeats with every
        turn, and its corners lie on crossings of the grid. A motor drives the shaft with a constant torque, at a mean speed $speed$.

        Read the torques from the diagram. The tolerances allow for errors of reading.
      es: >-
        La figura muestra el par resistente en el árbol principal de una máquina de conformado, en la que trabajan tres herramientas una tras otra.
        Se repite en cada vuelta, y sus vértices están en cruces de la cuadrícula. Un motor mueve el árbol con par constante y con una velocidad
        media $speed$.

        Lee los pares en el diagrama. Las tolerancias ya cuentan con el error de lectura.
    given:
      square: {one_of: [5, 10, 20, 50, 100]}
      pace: {from: 90, to: 150, step: 5}
      rim_speed: {from: 5, to: 8, step: 0.5}
      margin: {one_of: [1.5, 2, 2.5, 3, 4]}
    require:
      - min(M0, M2, M4) >= 0 and max(M1, M3, M5) <= 20*square
      - fastest > 0
      - max(M0, M2, M4) + square <= mean_torque and mean_torque + square <= min(M1, M3, M5)
    machine:
      drive: null
      load: *diagram
      figure:
        caption: {en: Resisting torque against the shaft's angle., es: Par resistente en función del ángulo girado por el árbol.}
    steps:
      loop1:
        is: (mean_torque - M1)*(cross2 - cross1)/2
        why:
          en: Between two crossings, the shaft loses the area of a triangle, or gains it if the resisting torque is below the mean.
          es: Entre dos cortes, el árbol pierde el área de un triángulo, o la gana si el par resistente está por debajo del medio.
      loop2: {is: (mean_torque - M2)*(cross3 - cross2)/2}
      loop3: {is: (mean_torque - M3)*(cross4 - cross3)/2}
      loop4: {is: (mean_torque - M4)*(cross5 - cross4)/2}
      loop5: {is: (mean_torque - M5)*(cross6 - cross5)/2}
      loop6: {is: (mean_torque - M0)*(cross1 + 360° - cross6)/2}
      highest: {is: "max(0 J, E3, E5)"}
      lowest: {is: "min(E2, E4, E6)"}
      fastest:
        is: "if(max(E3, E5) <= 0, 1, if(E3 >= E5, 3, 5))"
        exists: {test: "2*max(0 J, E3, E5) + min(0 J, E3, E5) - E3 - E5 > energy_swing/10^6"}
