format: 1
id: profile-shift
topic: gears
level: advanced
minutes: 22
title: {en: Spur gears with profile shift, es: Engranaje recto con desplazamiento de perfil}
text:
  en: >-
    Pinion 1 and wheel 2 are external spur gears, cut by a rack whose straight flanks reach one module beyond its reference
    line. For each gear, that line was moved a distance $x*module$ from the pitch circle; a positive $x$ moves it away from the gear's centre.

    The gears are mounted with no backlash. Their tips are then turned down, so that the clearance at the roots is the same as in
    a pair with no shift and an addendum of one module. Use the involute function, inv $φ = tan(φ) - φ$, with the angle in radians.
  es: >-
    El piñón 1 y la rueda 2 son cilíndricos, de dientes rectos exteriores, y se tallan con una cremallera cuyos flancos
    rectos sobresalen un módulo de su línea de referencia. En cada rueda, esa línea se ha desplazado una distancia $x*module$
    respecto de la circunferencia primitiva; un $x$ positivo la aleja del centro de la rueda.

    Las ruedas se montan sin juego entre flancos. Después se rebajan sus cabezas, para que la holgura en el fondo sea la misma que
    en un engranaje sin desplazamiento y con altura de cabeza de un módulo. Usa la función evolvente, inv $φ = tan(φ) - φ$, con el ángulo en radianes.

given:
  module:
    {symbol: m, one_of: [1.25, 1.5, 2, 2.5, 3, 3.5, 4, 4.5, 5, 6, 7, 8, 10], unit: mm, must_be: positive, label: {en: Module, es: Módulo}}
  z1: {symbol: z_1, from: 10, to: 18, step: 1, must_be: count, label: {en: Teeth of the pinion, es: Dientes del piñón}}
  z2: {symbol: z_2, from: 20, to: 38, step: 1, must_be: count, label: {en: Teeth of the wheel, es: Dientes de la rueda}}
  x1: {symbol: x_1, from: 0.3, to: 0.7, step: 0.01, label: {en: Shift coefficient of the pinion, es: Factor de desplazamiento del piñón}}
  x2: {symbol: x_2, from: 0.1, to: 0.6, step: 0.01, label: {en: Shift coefficient of the wheel, es: Factor de desplazamiento de la rueda}}
  pressure_angle:
    {symbol: φ, one_of: [14.5, 15, 17.5, 18, 20], unit: deg, must_be: positive,
     label: {en: Pressure angle of the rack, es: Ángulo de presión de la cremallera}}

possible:
  - test: pressure_angle < 90 deg
    else: {en: the pressure angle must be less than 90°., es: el ángulo de presión debe ser menor de 90°.}
  - test: working_involute > 0
    else: {en: the shifts are so negative that the backlash can never close., es: los desplazamientos son tan negativos que el juego no puede anularse.}

require:
  - x1 >= least_shift and least_shift >= 0.08  # the pinion needs its shift, and has enough
  - x2 >= 1 - z2*sin(pressure_angle)^2/2
  - tip_thickness >= 0.3*module

machine:
  kind: spur-pair
  module: module
  teeth: [z1, z2]
  shift: [x1, x2]
  shorten_tips: true
  pressure_angle: pressure_angle
  figure:
    view: shift
    caption:
      en: On the left, the rack cuts the pinion, whose pitch radius is $r_1$. On the right, the gears in mesh, with their working circles and line of action.
      es: A la izquierda, la cremallera talla el piñón, de radio primitivo $r_1$. A la derecha, las ruedas engranadas, con sus circunferencias de funcionamiento y la línea de engrane.
    alt:
      en: A rack whose reference line lies outside the pinion's pitch circle. Beside it, the two gears in mesh, with the working pressure angle and the centre distance marked.
      es: Una cremallera cuya línea de referencia queda por fuera de la circunferencia primitiva del piñón. Al lado, las dos ruedas engranadas, con el ángulo de presión de funcionamiento y la distancia entre ejes.

steps:
  least_shift:
    symbol: x_min
    is: 1 - z1*sin(pressure_angle)^2/2
    same_as: driver.least_shift
    why:
      en: The rack's flanks reach $(1 - x)*module$ inside the pitch circle. They undercut if they pass the point where the line of action touches the base circle, at a depth of $r_1*sin(pressure_angle)^2$.
      es: Los flancos de la cremallera entran $(1 - x)*module$ en la circunferencia primitiva. Hay penetración si rebasan el punto de tangencia de la línea de engrane con la circunferencia base, a una profundidad $r_1*sin(pressure_angle)^2$.
  pitch_thickness:
    symbol: s_1
    is: module*(pi/2 + 2*x1*tan(pressure_angle))
    unit: mm
    same_as: driver.pitch_thickness
    why:
      en: The tooth is as thick as the rack's space is wide on the line that rolls on the pitch circle. The shift widens it on both flanks.
      es: El espesor del diente es el hueco de la cremallera sobre la recta que rueda en la circunferencia primitiva. El desplazamiento lo ensancha por los dos flancos.
  involute: {symbol: inv φ, is: tan(pressure_angle) - pressure_angle}
  working_involute:
    symbol: inv φ′
    is: involute + 2*tan(pressure_angle)*(x1 + x2)/(z1 + z2)
    why:
      en: With no backlash, the thicknesses of a tooth of each gear add up to one pitch on the working circles. That gives
      es: Sin juego, los espesores de un diente de cada rueda suman un paso sobre las circunferencias de funcionamiento. De ahí resulta
  working_pressure_angle:
    symbol: φ′
    is: arcinv(working_involute)
    unit: deg
    same_as: pair.working_pressure_angle
    why:
      en: Find the angle by trial, or from a table of involutes. A good first guess is the cube root of $3*working_involute$, in radians.
      es: El ángulo se obtiene por tanteo o con una tabla de evolventes. Un buen primer valor es la raíz cúbica de $3*working_involute$, en radianes.
  standard_distance: {symbol: a, is: module*(z1 + z2)/2, unit: mm, same_as: driver.pitch_radius + driven.pitch_radius}
  centre_distance:
    symbol: a′
    is: standard_distance*cos(pressure_angle)/cos(working_pressure_angle)
    unit: mm
    same_as: pair.centre_distance
    why:
      en: The shift does not change the base circles, and their radii add up to $centre_distance*cos(working_pressure_angle)$.
      es: El desplazamiento no cambia las circunferencias base, y sus radios suman $centre_distance*cos(working_pressure_angle)$.
  r1: {symbol: r_1, is: module*z1/2, unit: mm, same_as: driver.pitch_radius}
  tip_radius:
    symbol: r_a1
    is: centre_distance - module*(z2/2 + x2 - 1)
    unit: mm
    same_as: driver.tip_radius
    why:
      en: To keep the usual clearance, the pinion's tips may pass the wheel's reference line by one module. That line is $module*(z2/2 + x2)$ from $O_2$.
      es: Para conservar la holgura normal, las cabezas del piñón pueden rebasar en un módulo la línea de referencia de la rueda, que dista $module*(z2/2 + x2)$ de $O_2$.
  tip_angle:
    symbol: φ_a
    is: acos(r1*cos(pressure_angle)/tip_radius)
    unit: deg
    why:
      en: At the tip, the pressure angle of the involute is
      es: En la cabeza, el ángulo de presión de la evolvente es
  tip_involute: {symbol: inv φ_a, is: tan(tip_angle) - tip_angle}
  tip_thickness:
    symbol: s_a1
    is: 2*tip_radius*(pitch_thickness/(2*r1) + involute - tip_involute)
    unit: mm
    same_as: driver.tip_thickness
    why:
      en: From the pitch circle to the tip, each flank closes in on the middle of the tooth by the growth of the involute function.
      es: De la circunferencia primitiva a la de cabeza, cada flanco se acerca al centro del diente un ángulo igual a lo que crece la función evolvente.

parts:
  cutting: {en: First consider the cutting of the pinion., es: Estudia primero la talla del piñón.}
  mounting: {en: Now consider the two gears in mesh., es: Estudia ahora las dos ruedas engranadas.}
  tips:
    en: Check the pinion's tips, once they are turned down. Keep five or six figures in your working.
    es: Comprueba las cabezas del piñón, una vez rebajadas. Conserva cinco o seis cifras en los cálculos.

ask:
  least_shift:
    part: cutting
    points: 1
    label: {en: Least shift coefficient that avoids undercut, es: Mínimo factor de desplazamiento que evita la penetración}
    convention: {en: Positive away from the centre., es: Positivo hacia fuera.}
  pitch_thickness:
    part: cutting
    points: 1.5
    sense: magnitude
    label: {en: "Tooth thickness, as an arc of the pitch circle", es: "Espesor del diente, como arco de la circunferencia primitiva"}
  working_pressure_angle:
    {part: mounting, points: 2.5, within: 0.1 deg, sense: magnitude, label: {en: Working pressure angle, es: Ángulo de presión de funcionamiento}}
  centre_distance: {part: mounting, points: 1.5, within: 0.1%, sense: magnitude, label: {en: Centre distance, es: Distancia entre ejes}}
  tip_radius: {part: tips, points: 1.5, within: 0.3%, sense: magnitude, label: {en: Tip radius, es: Radio de cabeza}}
  tip_thickness:
    part: tips
    points: 2
    within: 5%
    sense: magnitude
    label: {en: "Tooth thickness, as an arc of the tip circle", es: "Espesor del diente, como arco de la circunferencia de cabeza"}

mistakes:
  one-flank-shifted:
    instead: {pitch_thickness: module*(pi/2 + x1*tan(pressure_angle))}
    say:
      en: The shift adds $x1*module*tan(pressure_angle)$ to each of the tooth's two flanks.
      es: El desplazamiento añade $x1*module*tan(pressure_angle)$ a cada uno de los dos flancos del diente.
  pinion-shift-only:
    instead: {working_involute: involute + 2*tan(pressure_angle)*x1/(z1 + z2)}
    say:
      en: The teeth of both gears are thicker, so the working pressure angle depends on the sum of the two shifts.
      es: Los dientes de las dos ruedas son más gruesos, así que el ángulo de funcionamiento depende de la suma de los dos desplazamientos.
  shifts-added-to-distance:
    instead: {centre_distance: standard_distance + (x1 + x2)*module}
    say:
      en: Moved apart by the whole of both shifts, the gears would have backlash. Find the distance from the working pressure angle.
      es: Si los ejes se separan la suma de los dos desplazamientos, queda juego entre los flancos. Calcula la distancia con el ángulo de funcionamiento.
  tips-not-shortened:
    instead: {tip_radius: r1 + module*(1 + x1)}
    say:
      en: That is the radius before the tips are turned down. The centres move apart by less than the two shifts, so it leaves too little clearance.
      es: Ese es el radio antes de rebajar las cabezas. Los ejes se separan menos que la suma de los desplazamientos, así que deja poca holgura.
