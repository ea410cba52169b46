format: 1
id: spur-pair
topic: gears
level: intermediate
minutes: 15
title: {en: Contact ratio of a spur pair, es: Grado de recubrimiento de un engranaje recto}
text:
  en: >-
    Gear 1 drives gear 2. Both are external spur gears with involute teeth and no profile shift, mounted at the standard centre
    distance. The addendum is one module.

    The line of action touches the base circles at $T_1$ and $T_2$. Along it, two teeth first meet at $A$, pass the pitch point
    $P$ and part at $B$.
  es: >-
    La rueda 1 conduce a la rueda 2. Las dos son cilíndricas de dentado exterior, con dientes rectos de evolvente tallados sin
    desplazamiento, y están montadas a la distancia nominal entre ejes. La altura de cabeza es un módulo.

    La línea de engrane es tangente a las circunferencias base en $T_1$ y $T_2$. Sobre ella, dos dientes entran en contacto en
    $A$, pasan por el punto primitivo $P$ y se separan en $B$.

given:
  module:
    {symbol: m, one_of: [1, 1.25, 1.5, 1.75, 2, 2.25, 2.5, 2.75, 3, 3.5, 4, 4.5, 5, 5.5, 6, 7, 8, 9, 10, 12], unit: mm,
     must_be: positive, label: {en: Module, es: Módulo}}
  z1: {symbol: z_1, from: 14, to: 48, step: 1, must_be: count, label: {en: Teeth of gear 1, es: Dientes de la rueda 1}}
  z2: {symbol: z_2, from: 18, to: 90, step: 1, must_be: count, label: {en: Teeth of gear 2, es: Dientes de la rueda 2}}
  pressure_angle:
    {symbol: φ, one_of: [14.5, 17.5, 20, 22.5, 25], unit: deg, must_be: positive,
     label: {en: Pressure angle, es: Ángulo de presión}}

require:
  - not interference
  - z1 != z2
  - max(z1, z2) <= 3.5*min(z1, z2)
prefer:
  - min(z1, z2) >= 2/sin(pressure_angle)^2  # a rack cuts both without undercutting
  # The figure shows A apart from T1, and B from T2.
  - min(pitch_radii[1]*sin(pressure_angle) - approach_length, pitch_radii[2]*sin(pressure_angle) - recess_length) >= 0.035*centre_distance

machine:
  kind: spur-pair
  module: module
  teeth: [z1, z2]
  pressure_angle: pressure_angle
  figure:
    caption:
      en: The pitch ($r$), base ($r_b$) and tip ($r_a$) circles, and on the right the zone of contact enlarged. The arrow shows which way gear 1 turns.
      es: Circunferencias primitivas ($r$), base ($r_b$) y de cabeza ($r_a$); a la derecha, la zona de contacto ampliada. La flecha indica el sentido de giro de la rueda 1.
    alt:
      en: >-
        Gear 1 on the left turns counter-clockwise. The line of action touches its base circle at T1 and that of gear 2 at T2.
        It meets the tip circle of gear 2 at A, the line of centres at P and the tip circle of gear 1 at B.
      es: >-
        La rueda 1, a la izquierda, gira en sentido antihorario. La línea de engrane es tangente a su circunferencia base en T1 y a
        la de la rueda 2 en T2. Corta a la circunferencia de cabeza de la rueda 2 en A, a la línea de centros en P y a la
        circunferencia de cabeza de la rueda 1 en B.
    pressure_angle: $pressure_angle$

steps:
  circular_pitch: {symbol: p, is: pi*module, unit: mm, same_as: pair.circular_pitch}
  pitch_radii:
    symbol: r
    is: "[module*z1/2, module*z2/2]"
    unit: mm
    same_as: "[driver.working_radius, driven.working_radius]"
    why:
      en: The module is the pitch diameter for each tooth.
      es: El módulo es el diámetro primitivo que corresponde a cada diente.
  centre_distance: {symbol: a, is: "pitch_radii[1] + pitch_radii[2]", unit: mm, same_as: pair.centre_distance}
  base_radii:
    symbol: r_b
    is: "[pitch_radii[1]*cos(pressure_angle), pitch_radii[2]*cos(pressure_angle)]"
    unit: mm
    same_as: "[driver.base_radius, driven.base_radius]"
    why:
      en: The base circles touch the line of action, so $O_1$, $T_1$ and $P$ make a right triangle, and so do $O_2$, $T_2$ and $P$.
      es: Las circunferencias base son tangentes a la línea de engrane, así que $O_1$, $T_1$ y $P$ forman un triángulo rectángulo, igual que $O_2$, $T_2$ y $P$.
  tip_radii: {symbol: r_a, is: "[pitch_radii[1] + module, pitch_radii[2] + module]", unit: mm, same_as: "[driver.tip_radius, driven.tip_radius]"}
  root_radii: {symbol: r_f, is: "[pitch_radii[1] - 1.25*module, pitch_radii[2] - 1.25*module]", unit: mm, same_as: "[driver.root_radius, driven.root_radius]"}
  base_pitch: {symbol: p_b, is: circular_pitch*cos(pressure_angle), unit: mm, same_as: pair.base_pitch}
  approach_length:
    symbol: AP
    is: sqrt(tip_radii[2]^2 - base_radii[2]^2) - pitch_radii[2]*sin(pressure_angle)
    or: sqrt(tip_radii[2]^2 - base_radii[2]^2) - base_radii[2]*tan(pressure_angle)
    unit: mm
    same_as: pair.approach_length
    why:
      en: Contact starts at the tip of the driven gear's tooth. Take the distance from $T_2$ to $A$, less that from $T_2$ to $P$.
      es: El contacto empieza en la cabeza del diente conducido. A la distancia de $T_2$ a $A$ se le resta la de $T_2$ a $P$.
  recess_length:
    symbol: PB
    is: sqrt(tip_radii[1]^2 - base_radii[1]^2) - pitch_radii[1]*sin(pressure_angle)
    or: sqrt(tip_radii[1]^2 - base_radii[1]^2) - base_radii[1]*tan(pressure_angle)
    unit: mm
    same_as: pair.recess_length
    why:
      en: It ends at the tip of the driver's tooth.
      es: Termina en la cabeza del diente conductor.
  path_of_contact: {symbol: AB, is: approach_length + recess_length, unit: mm, same_as: pair.path_of_contact}
  arc_of_action:
    symbol: s
    is: path_of_contact/cos(pressure_angle)
    unit: mm
    same_as: pair.arc_of_action
    why:
      en: The point of contact moves as far as the base circles roll, and the pitch circles roll further, in the ratio of their radii.
      es: El punto de contacto avanza lo que giran las circunferencias base, y las primitivas recorren más, en la proporción de sus radios.
  contact_ratio:
    symbol: ε
    is: arc_of_action/circular_pitch
    or:
      - path_of_contact/base_pitch
      - path_of_contact/(2*pi*base_radii[1]/z1)
    same_as: pair.contact_ratio
    why:
      en: A new pair of teeth comes in with each pitch, so this is the mean number of pairs in contact.
      es: Con cada paso entra una nueva pareja de dientes, así que este es el número medio de parejas en contacto.
  interference:
    is: approach_length > pitch_radii[1]*sin(pressure_angle) or recess_length > pitch_radii[2]*sin(pressure_angle)
    same_as: pair.interference

parts:
  sizes: {en: Find the sizes of the gears., es: Calcula las dimensiones de las ruedas.}
  contact:
    en: Find the lengths over which a pair of teeth stays in contact, and the contact ratio.
    es: Calcula las longitudes que recorre una pareja de dientes en contacto y el grado de recubrimiento.

ask:
  circular_pitch: {part: sizes, points: 0.5, sense: magnitude, label: {en: Circular pitch, es: Paso circular}}
  pitch_radii:
    part: sizes
    points: 0.5
    label: {en: Pitch radii, es: Radios primitivos}
    convention: &in-order {en: "Gear 1, then gear 2.", es: Primero la rueda 1 y después la 2.}
  base_radii: {part: sizes, points: 1, label: {en: Base radii, es: Radios base}, convention: *in-order}
  tip_radii: {part: sizes, points: 1, within: 0.2%, label: {en: Tip radii, es: Radios de cabeza}, convention: *in-order}
  approach_length:
    {part: contact, points: 2, sense: magnitude, label: {en: "Path of approach, from $A$ to $P$", es: "Longitud de acercamiento, de $A$ a $P$"}}
  recess_length:
    {part: contact, points: 2, sense: magnitude, label: {en: "Path of recess, from $P$ to $B$", es: "Longitud de alejamiento, de $P$ a $B$"}}
  arc_of_action:
    part: contact
    points: 1.5
    sense: magnitude
    label: {en: "Arc of action, on the pitch circle", es: "Arco de conducción, sobre la circunferencia primitiva"}
  contact_ratio: {part: contact, points: 1.5, within: 0.5%, sense: magnitude, label: {en: Contact ratio, es: Grado de recubrimiento}}

mistakes:
  diameters-for-radii:
    instead: {pitch_radii: 2*pitch_radii}
    say:
      en: The module times the number of teeth is the pitch diameter. The radius is half of it.
      es: El módulo por el número de dientes es el diámetro primitivo. El radio es la mitad.
  dedendum-for-addendum:
    instead: {tip_radii: "[pitch_radii[1] + 1.25*module, pitch_radii[2] + 1.25*module]"}
    on: approach_length
    say:
      en: The tips stand one module above the pitch circle. The 1.25 modules are the depth of the roots below it.
      es: La cabeza sobresale un módulo de la circunferencia primitiva. Los 1,25 módulos son la profundidad del pie.
  approach-from-driver:
    instead: {approach_length: "sqrt(tip_radii[1]^2 - base_radii[1]^2) - pitch_radii[1]*sin(pressure_angle)"}
    say:
      en: That is the path of recess. Contact starts on the tip circle of the driven gear, so the approach uses its radii.
      es: Esa es la longitud de alejamiento. El contacto empieza en la circunferencia de cabeza de la rueda conducida, así que usa sus radios.
  recess-from-driven:
    instead: {recess_length: approach_length}
    say:
      en: That is the path of approach. Contact ends on the tip circle of the driver, so the recess uses its radii.
      es: Esa es la longitud de acercamiento. El contacto termina en la circunferencia de cabeza de la rueda conductora, así que usa sus radios.
  path-for-arc:
    instead: {arc_of_action: path_of_contact}
    on: [arc_of_action, contact_ratio]
    say:
      en: The path from $A$ to $B$ goes with the base pitch. For the arc on the pitch circle, divide it by $cos(pressure_angle)$.
      es: El segmento de $A$ a $B$ se compara con el paso base. Para obtener el arco sobre la primitiva, divídelo por $cos(pressure_angle)$.
