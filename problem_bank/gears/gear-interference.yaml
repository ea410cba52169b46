format: 1
id: gear-interference
topic: gears
level: intermediate
minutes: 22
title: {en: Interference and sliding of involute teeth, es: Interferencia y deslizamiento en dientes de evolvente}
text:
  en: >-
    Pinion 1 drives wheel 2. Both are external spur gears with involute teeth and no profile shift, mounted at the standard
    centre distance. Every addendum is one module.

    The line of action touches the base circles at $T_1$ and $T_2$. Along it, two teeth first meet at $A$, pass the pitch point $P$
    and part at $B$. There is interference if the contact would pass beyond $T_1$ or $T_2$.
  es: >-
    El piñón 1 conduce a la rueda 2. Los dos son cilíndricos de dentado exterior, con dientes rectos de evolvente tallados sin
    desplazamiento, y están montados a la distancia nominal entre ejes. Todas las alturas de cabeza son de un módulo.

    La línea de engrane es tangente a las circunferencias base en $T_1$ y $T_2$. Sobre ella, dos dientes entran en contacto en $A$,
    pasan por el punto primitivo $P$ y se separan en $B$. Hay interferencia si el contacto tuviera que rebasar $T_1$ o $T_2$.

given:
  module:
    {symbol: m, one_of: [1.25, 1.5, 2, 2.5, 3, 3.5, 4, 4.5, 5, 6, 7, 8, 10], unit: mm, must_be: positive, label: {en: Module, es: Módulo}}
  z1: {symbol: z_1, from: 15, to: 30, step: 1, must_be: count, label: {en: Teeth of the pinion, es: Dientes del piñón}}
  z2: {symbol: z_2, from: 26, to: 72, step: 1, must_be: count, label: {en: Teeth of the wheel, es: Dientes de la rueda}}
  pressure_angle:
    {symbol: φ, one_of: [17.5, 20, 22.5, 25], unit: deg, must_be: positive, label: {en: Pressure angle, es: Ángulo de presión}}
  speed: {symbol: n_1, from: 300, to: 1800, step: 25, unit: rpm, must_be: positive, label: {en: Speed of the pinion, es: Velocidad del piñón}}

possible:
  - test: z2 >= z1
    else: {en: the pinion cannot have more teeth than the wheel., es: el piñón no puede tener más dientes que la rueda.}

require:
  - z2 >= 1.4*z1 and z2 <= 3.2*z1
  - rack_addendum >= 1.15*module  # no interference, and the figures show A apart from T1
  - abs(teeth_limit - round(teeth_limit)) >= 0.04  # rounding cannot change the whole number
prefer:
  - omega1*r1 <= 10 m/s

machine:
  - kind: spur-pair
    module: module
    teeth: [z1, z2]
    pressure_angle: pressure_angle
    speed: speed
    figure:
      view: teeth
      caption:
        en: The teeth in mesh, with the pitch ($r$) and base ($r_b$) circles. The wheel's centre $O_2$ lies below the figure.
        es: Los dientes engranados, con las circunferencias primitivas ($r$) y base ($r_b$). El centro $O_2$ de la rueda queda por debajo de la figura.
      alt:
        en: The pinion, above, turns counter-clockwise. From left to right, the line of action passes through T1, A, P, B and T2.
        es: El piñón, arriba, gira en sentido antihorario. De izquierda a derecha, la línea de engrane pasa por T1, A, P, B y T2.
  - kind: spur-pair
    module: module
    teeth: z1
    rack: true
    pressure_angle: pressure_angle
    speed: speed
    figure:
      part: rack
      caption: {en: The pinion and the rack., es: El piñón y la cremallera.}
      alt:
        en: The pinion drives a rack below it to the right. The line of action passes through T1, A, P and B.
        es: El piñón mueve hacia la derecha una cremallera situada debajo. La línea de engrane pasa por T1, A, P y B.

steps:
  r1: {symbol: r_1, is: module*z1/2, unit: mm, same_as: driver.working_radius}
  r2: {symbol: r_2, is: module*z2/2, unit: mm, same_as: driven.working_radius}
  between_tangents:
    symbol: L
    is: (r1 + r2)*sin(pressure_angle)
    unit: mm
    same_as: pair.greatest_approach + pair.greatest_recess
    why:
      en: Involutes can touch only between $T_1$ and $T_2$. The distance between those points is
      es: Las evolventes solo pueden tocarse entre $T_1$ y $T_2$. La distancia entre esos dos puntos es
  wheel_addendum:
    symbol: h_2
    is: sqrt((r2*cos(pressure_angle))^2 + between_tangents^2) - r2
    unit: mm
    same_as: driven.greatest_addendum
    why:
      en: At the limit, the wheel's tip circle passes through $T_1$. Its radius is the hypotenuse of the triangle $O_2$, $T_2$, $T_1$.
      es: En el límite, la circunferencia de cabeza de la rueda pasa por $T_1$. Su radio es la hipotenusa del triángulo $O_2$, $T_2$, $T_1$.
  pinion_addendum:
    symbol: h_1
    is: sqrt((r1*cos(pressure_angle))^2 + between_tangents^2) - r1
    unit: mm
    same_as: driver.greatest_addendum
    why:
      en: The pinion's may reach $T_2$. That leaves far more room, so it is always the wheel's tips that interfere first.
      es: La del piñón puede llegar hasta $T_2$. El margen es mucho mayor, así que siempre interfieren antes las cabezas de la rueda.
  teeth_limit:
    symbol: z_lim
    is: z1*module/wheel_addendum
    why:
      en: At the same ratio and module, $wheel_addendum$ is proportional to the number of teeth. It comes down to one module when the pinion has
      es: Con la misma relación y el mismo módulo, $wheel_addendum$ es proporcional al número de dientes. Se reduce a un módulo cuando el piñón tiene
  least_teeth:
    symbol: z_min
    is: round_up(teeth_limit)
    same_as: pair.least_pinion
    why: {en: "Any fewer would interfere, so round up.", es: "Con menos habría interferencia, así que se redondea hacia arriba."}
  approach_length:
    symbol: AP
    is: sqrt((r2 + module)^2 - (r2*cos(pressure_angle))^2) - r2*sin(pressure_angle)
    unit: mm
    same_as: pair.approach_length
    why:
      en: Contact starts on the wheel's tip circle, and ends on the pinion's.
      es: El contacto empieza en la circunferencia de cabeza de la rueda y termina en la del piñón.
  recess_length:
    symbol: PB
    is: sqrt((r1 + module)^2 - (r1*cos(pressure_angle))^2) - r1*sin(pressure_angle)
    unit: mm
    same_as: pair.recess_length
  omega1: {symbol: ω_1, is: speed, unit: rad/s}
  relative_speed:
    symbol: ω_rel
    is: omega1*(1 + z1/z2)
    unit: rad/s
    same_as: driver.speed + driven.speed
    why:
      en: The gears turn in opposite senses, so their relative angular velocity is the sum of the two speeds.
      es: Las ruedas giran en sentidos opuestos, así que su velocidad angular relativa es la suma de las dos velocidades.
  start_sliding:
    symbol: v_A
    is: relative_speed*approach_length
    unit: m/s
    same_as: pair.approach_sliding
    why:
      en: $P$ is the instant centre of one gear relative to the other, so the teeth slide in proportion to their distance from it.
      es: $P$ es el centro instantáneo de rotación de una rueda respecto de la otra, así que el deslizamiento es proporcional a la distancia a él.
  end_sliding: {symbol: v_B, is: relative_speed*recess_length, unit: m/s, same_as: pair.recess_sliding}
  rack_addendum:
    symbol: h_c
    is: r1*sin(pressure_angle)^2
    unit: mm
    same_as: rack.greatest_addendum
    why:
      en: The rack's tips lie on a straight line, which may rise as far as $T_1$. That point is $r1*sin(pressure_angle)$ from $P$, along a line that slopes at $pressure_angle$.
      es: Las cabezas de la cremallera están sobre una recta, que puede subir hasta $T_1$. Ese punto dista $r1*sin(pressure_angle)$ de $P$, sobre una línea inclinada $pressure_angle$.
  rack_teeth_limit:
    symbol: "z_lim,c"
    is: 2/sin(pressure_angle)^2
    why:
      en: That height is one module when the pinion has
      es: Esa altura es de un módulo cuando el piñón tiene
  rack_least_teeth: {symbol: "z_min,c", is: round_up(rack_teeth_limit), same_as: rack.least_teeth}
  rack_approach:
    symbol: AP_c
    is: module/sin(pressure_angle)
    unit: mm
    same_as: rack.approach_length
    why:
      en: Contact starts where the line of action is one module above the rack's pitch line.
      es: El contacto empieza donde la línea de engrane está un módulo por encima de la recta primitiva de la cremallera.
  rack_sliding:
    symbol: "v_A,c"
    is: omega1*rack_approach
    unit: m/s
    same_as: rack.approach_sliding
    why:
      en: A rack does not turn, so the relative angular velocity is the pinion's own.
      es: La cremallera no gira, así que la velocidad angular relativa es la del piñón.

parts:
  limits:
    en: Find the limits that interference sets. Disregard whether the teeth would come to a point.
    es: Calcula los límites que impone la interferencia. No tengas en cuenta si los dientes acabarían en punta.
  sliding:
    en: With the real addendum of one module, find how fast the teeth slide on each other.
    es: Con la altura de cabeza real, de un módulo, calcula la velocidad de deslizamiento entre los dientes.
  rack:
    en: The same pinion, at the same speed, now drives a rack whose addendum is also one module.
    es: El mismo piñón, a la misma velocidad, conduce ahora una cremallera cuya altura de cabeza también es un módulo.

ask:
  wheel_addendum:
    {part: limits, points: 2, sense: magnitude, label: {en: Greatest addendum that the wheel could have, es: Máxima altura de cabeza que podría tener la rueda}}
  pinion_addendum:
    {part: limits, points: 1, sense: magnitude, label: {en: Greatest addendum that the pinion could have, es: Máxima altura de cabeza que podría tener el piñón}}
  least_teeth:
    part: limits
    points: 1.5
    kind: integer
    label:
      en: Fewest pinion teeth with no interference at this ratio $z2/z1$ (the wheel's number need not be whole)
      es: Número mínimo de dientes del piñón, sin interferencia, para esta relación $z2/z1$ (el de la rueda puede no ser entero)
  start_sliding:
    {part: sliding, points: 2, sense: magnitude, label: {en: "Sliding speed where contact starts, at $A$", es: "Velocidad de deslizamiento al empezar el contacto, en $A$"}}
  end_sliding:
    {part: sliding, points: 1, sense: magnitude, label: {en: "Sliding speed where contact ends, at $B$", es: "Velocidad de deslizamiento al terminar el contacto, en $B$"}}
  rack_addendum:
    {part: rack, points: 1, sense: magnitude, label: {en: Greatest addendum that the rack could have, es: Máxima altura de cabeza que podría tener la cremallera}}
  rack_least_teeth:
    part: rack
    points: 0.5
    kind: integer
    label: {en: Fewest teeth of a pinion that is free of interference with this rack, es: Número mínimo de dientes del piñón para que no interfiera con esta cremallera}
  rack_sliding:
    {part: rack, points: 1, sense: magnitude, label: {en: "Sliding speed where contact starts, at $A$", es: "Velocidad de deslizamiento al empezar el contacto, en $A$"}}

mistakes:
  tip-radius-for-addendum:
    instead: {wheel_addendum: wheel_addendum + r2, pinion_addendum: pinion_addendum + r1}
    on: [wheel_addendum, pinion_addendum]
    say:
      en: That is the greatest tip radius. The addendum is measured from the pitch circle, so subtract the pitch radius.
      es: Ese es el máximo radio de cabeza. La altura de cabeza se mide desde la circunferencia primitiva, así que resta el radio primitivo.
  teeth-rounded-down:
    instead: {least_teeth: floor(teeth_limit), rack_least_teeth: floor(rack_teeth_limit)}
    on: [least_teeth, rack_least_teeth]
    say:
      en: With fewer teeth than the limit there is interference, so round up.
      es: Con menos dientes que el límite hay interferencia, así que redondea hacia arriba.
  speeds-subtracted:
    instead: {relative_speed: omega1*(1 - z1/z2)}
    on: [start_sliding, end_sliding]
    say:
      en: External gears turn in opposite senses, so the sizes of their angular velocities add up in the relative motion.
      es: Las ruedas de un engranaje exterior giran en sentidos opuestos, así que en el movimiento relativo sus velocidades angulares se suman.
  approach-from-pinion:
    instead: {approach_length: "sqrt((r1 + module)^2 - (r1*cos(pressure_angle))^2) - r1*sin(pressure_angle)"}
    say:
      en: Contact starts on the tip circle of the driven wheel, so the distance from $A$ to $P$ uses the wheel's radii.
      es: El contacto empieza en la circunferencia de cabeza de la rueda conducida, así que la distancia de $A$ a $P$ se calcula con sus radios.
  sine-not-squared:
    instead: {rack_addendum: r1*sin(pressure_angle)}
    say:
      en: That is the distance from $P$ to $T_1$, along the line of action. The addendum is its part square to the pitch line.
      es: Esa es la distancia de $P$ a $T_1$, sobre la línea de engrane. La altura de cabeza es su proyección perpendicular a la recta primitiva.
