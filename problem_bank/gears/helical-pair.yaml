format: 1
id: helical-pair
topic: gears
level: intermediate
minutes: 16
title: {en: Geometry and forces of a helical pair, es: Geometría y fuerzas de un engranaje helicoidal}
text:
  en: >-
    A motor turns pinion 1, which drives wheel 2 on a parallel shaft. Both are external helical gears with involute teeth and no
    profile shift, mounted at the standard centre distance. The module and the pressure angle are those of the cutter, in the plane
    normal to the teeth.

    The pinion has a {hand} helix, and turns counter-clockwise as seen from the right of the figure. Neglect friction, and take
    the force between the teeth to act at the pitch point.
  es: >-
    Un motor mueve el piñón 1, que conduce a la rueda 2, de eje paralelo. Los dos tienen dentado helicoidal exterior de evolvente,
    tallado sin desplazamiento, y están montados a la distancia nominal entre ejes. El módulo y el ángulo de presión son los de la
    herramienta, en el plano normal a los dientes.

    El piñón tiene hélice {hand} y gira en sentido antihorario visto desde la derecha de la figura. Desprecia el rozamiento
    y supón que la fuerza entre los dientes actúa en el punto primitivo.

given:
  z1: {symbol: z_1, from: 17, to: 32, step: 1, must_be: count, label: {en: Teeth of the pinion, es: Dientes del piñón}}
  z2: {symbol: z_2, from: 35, to: 96, step: 1, must_be: count, label: {en: Teeth of the wheel, es: Dientes de la rueda}}
  normal_module:
    {symbol: m_n, one_of: [2, 2.5, 3, 3.5, 4, 4.5, 5, 6], unit: mm, must_be: positive, label: {en: Normal module, es: Módulo normal}}
  normal_pressure_angle:
    {symbol: φ_n, one_of: [17.5, 20, 20, 22.5, 25], unit: deg, must_be: positive,
     label: {en: Normal pressure angle, es: Ángulo de presión normal}}
  helix_angle: {symbol: β, from: 14, to: 35, step: 1, unit: deg, must_be: not-negative, label: {en: Helix angle, es: Ángulo de hélice}}
  width_in_modules: {from: 8, to: 15, step: 1, hidden: true}
  face_width:
    {symbol: b, is: width_in_modules*normal_module, unit: mm, must_be: positive, label: {en: Face width, es: Ancho del dentado}}
  power:
    {symbol: P, one_of: [3, 4, 5.5, 7.5, 11, 15, 18.5, 22, 30, 37, 45, 55, 75], unit: kW, must_be: positive,
     label: {en: Power transmitted, es: Potencia transmitida}}
  speed:
    {symbol: n_1, one_of: [720, 735, 960, 975, 1440, 1460, 1480, 2900, 2950], unit: rpm, must_be: positive,
     label: {en: Speed of the pinion, es: Velocidad del piñón}}
  hand:
    words: {right: {value: 1, en: right-handed, es: a derechas}, left: {value: -1, en: left-handed, es: a izquierdas}}
    label: {en: Hand of the pinion's helix, es: Sentido de la hélice del piñón}

possible:
  - test: helix_angle < 90 deg and normal_pressure_angle < 90 deg
    else: {en: the helix and pressure angles must be less than 90°., es: los ángulos de hélice y de presión deben ser menores de 90°.}

require:
  - z2 >= 1.5*z1 and z2 <= 3.6*z1
prefer:
  - overlap_ratio >= 1
  - tangential/(face_width*normal_module) >= 4 MPa and tangential/(face_width*normal_module) <= 45 MPa  # a load that steel teeth carry

machine:
  kind: spur-pair
  module: normal_module
  teeth: [z1, z2]
  pressure_angle: normal_pressure_angle
  helix_angle: hand*helix_angle
  face_width: face_width
  speed: speed
  power: power
  figure:
    view: helix
    caption:
      en: The gears from the side, and on the right the pinion's pitch cylinder unrolled, with the normal ($p_n$) and transverse ($p_t$) pitches.
      es: Las ruedas vistas de lado; a la derecha, el cilindro primitivo del piñón desarrollado, con los pasos normal ($p_n$) y transversal ($p_t$).
    alt:
      en: The pinion lies above the wheel, on horizontal shafts, and their teeth slant opposite ways. Unrolled, the teeth make the helix angle with the axis.
      es: El piñón está sobre la rueda, con los ejes horizontales, y sus dientes se inclinan en sentidos opuestos. Desarrollados, los dientes forman el ángulo de hélice con el eje.

steps:
  transverse_module:
    symbol: m_t
    is: normal_module/cos(helix_angle)
    unit: mm
    same_as: pair.transverse_module
    why:
      en: On the unrolled cylinder, $p_n = p_t*cos(helix_angle)$, and each module is its pitch over π.
      es: En el cilindro desarrollado, $p_n = p_t*cos(helix_angle)$, y cada módulo es su paso entre π.
  transverse_pressure_angle:
    symbol: φ_t
    is: atan(tan(normal_pressure_angle)/cos(helix_angle))
    unit: deg
    same_as: pair.working_pressure_angle
    why:
      en: A tooth is just as high in both planes, but wider in the transverse one by the same factor as the pitch.
      es: El diente tiene la misma altura en los dos planos, pero en el transversal es más ancho, en la misma proporción que el paso.
  d1:
    symbol: d_1
    is: transverse_module*z1
    unit: mm
    same_as: 2*driver.working_radius
    why:
      en: The pitch circles lie in the transverse plane, so they take the transverse module.
      es: Las circunferencias primitivas están en el plano transversal, así que se calculan con el módulo transversal.
  d2: {symbol: d_2, is: transverse_module*z2, unit: mm, same_as: 2*driven.working_radius}
  centre_distance: {symbol: a, is: (d1 + d2)/2, unit: mm, same_as: pair.centre_distance}
  tip_diameter_1: {symbol: d_a1, is: d1 + 2*normal_module, unit: mm, same_as: 2*driver.tip_radius}
  tip_diameter_2: {symbol: d_a2, is: d2 + 2*normal_module, unit: mm, same_as: 2*driven.tip_radius}
  root_diameter_1: {symbol: d_f1, is: d1 - 2.5*normal_module, unit: mm, same_as: 2*driver.root_radius}
  least_width:
    symbol: p_x
    is: pi*normal_module/sin(helix_angle)
    unit: mm
    same_as: pair.axial_pitch
    exists: &slanted
      test: helix_angle > 0
      else: {en: The teeth are straight., es: Los dientes son rectos.}
  overlap_ratio:
    symbol: ε_β
    is: face_width*tan(helix_angle)/(pi*transverse_module)
    same_as: pair.overlap_ratio
    why:
      en: From one face to the other, a tooth advances $face_width*tan(helix_angle)$ round the pitch cylinder. The overlap ratio counts that in transverse pitches.
      es: De una cara a la otra, el diente avanza $face_width*tan(helix_angle)$ sobre el cilindro primitivo. El recubrimiento del salto mide ese avance en pasos transversales.
  torque: {symbol: M_1, is: power/speed, unit: N*m, same_as: driver.torque}
  tangential:
    symbol: F_t
    is: 2*torque/d1
    unit: N
    same_as: pair.tangential_force
    why:
      en: Only the tangential component has a moment about the shaft.
      es: Solo la componente tangencial da momento respecto del eje.
  radial:
    symbol: F_r
    is: tangential*tan(transverse_pressure_angle)
    or: tangential*tan(normal_pressure_angle)/cos(helix_angle)
    unit: N
    same_as: pair.radial_force
    why:
      en: Seen along the shaft, the force lies on the transverse line of action.
      es: Vista a lo largo del eje, la fuerza sigue la línea de engrane transversal.
  axial:
    symbol: F_a
    is: tangential*tan(helix_angle)
    unit: N
    same_as: pair.axial_force
    why:
      en: Seen on the unrolled cylinder, it is square to the tooth.
      es: Vista sobre el cilindro desarrollado, es perpendicular al diente.
  normal_force:
    symbol: F
    is: tangential/(cos(normal_pressure_angle)*cos(helix_angle))
    or: sqrt(tangential^2 + radial^2 + axial^2)
    unit: N
    same_as: pair.normal_force
  thrust:
    is: if(hand > 0, 1, 2)
    same_as: if(driver.force.z > 0, 1, 2)
    exists: *slanted
    why:
      en: The wheel holds the driving pinion back as a fixed nut would. Turning counter-clockwise as seen from the right, a right-hand screw advances to the right, and a left-hand one to the left.
      es: La rueda retiene al piñón conductor como lo haría una tuerca fija. Girando en sentido antihorario visto desde la derecha, un tornillo a derechas avanza hacia la derecha, y uno a izquierdas, hacia la izquierda.

parts:
  geometry:
    en: Find the geometry in the transverse plane (square to the shafts), and the overlap ratio.
    es: Calcula la geometría en el plano transversal o aparente, perpendicular a los ejes, y el recubrimiento del salto.
  forces:
    en: Find the force that the wheel puts on the pinion's teeth.
    es: Calcula la fuerza que ejerce la rueda sobre los dientes del piñón.

ask:
  transverse_module: {part: geometry, points: 1, within: 0.3%, sense: magnitude, label: {en: Transverse module, es: Módulo transversal}}
  transverse_pressure_angle:
    {part: geometry, points: 1, within: 0.1 deg, sense: magnitude, label: {en: Transverse pressure angle, es: Ángulo de presión transversal}}
  centre_distance: {part: geometry, points: 1, within: 0.3%, sense: magnitude, label: {en: Centre distance, es: Distancia entre ejes}}
  overlap_ratio:
    {part: geometry, points: 1.5, sense: magnitude, label: {en: Overlap ratio (face contact ratio), es: Recubrimiento del salto (o de la hélice)}}
  tangential: {part: forces, points: 2, sense: magnitude, label: {en: Tangential component, es: Componente tangencial}}
  radial: {part: forces, points: 1, sense: magnitude, label: {en: Radial component, es: Componente radial}}
  axial: {part: forces, points: 1, sense: magnitude, label: {en: Axial component, es: Componente axial}}
  normal_force: {part: forces, points: 1, sense: magnitude, label: {en: Total force, es: Fuerza total}}
  thrust:
    part: forces
    points: 0.5
    label: {en: Direction of the axial force on the pinion, es: Sentido de la fuerza axial sobre el piñón}
    options:
      - {en: To the right of the figure, es: Hacia la derecha de la figura}
      - {en: To the left of the figure, es: Hacia la izquierda de la figura}

mistakes:
  cosine-multiplied:
    instead: {transverse_module: normal_module*cos(helix_angle)}
    say:
      en: The normal pitch is the shortest way from one tooth to the next, so the transverse module is the greater. Divide by $cos(helix_angle)$.
      es: El paso normal es la distancia más corta entre dos dientes, así que el módulo transversal es el mayor. Divide por $cos(helix_angle)$.
  normal-module-for-diameters:
    instead: {d1: normal_module*z1, d2: normal_module*z2}
    on: [centre_distance, tangential]
    say:
      en: The pitch diameter is the number of teeth times the transverse module, not the normal one.
      es: El diámetro primitivo es el número de dientes por el módulo transversal, no por el normal.
  diameter-as-lever:
    instead: {tangential: torque/d1}
    say:
      en: The lever arm of the tangential force is the pitch radius, not the diameter.
      es: El brazo de la fuerza tangencial es el radio primitivo, no el diámetro.
  normal-angle-for-radial:
    instead: {radial: tangential*tan(normal_pressure_angle)}
    say:
      en: The tangential and radial components lie in the transverse plane, so their ratio takes the transverse pressure angle.
      es: Las componentes tangencial y radial están en el plano transversal, así que se relacionan con el ángulo de presión transversal.
  sine-for-axial:
    instead: {axial: tangential*sin(helix_angle)}
    say:
      en: The tangential force is a side of the triangle of forces, not its hypotenuse, so the axial one takes $tan(helix_angle)$.
      es: La fuerza tangencial es un cateto del triángulo de fuerzas, no su hipotenusa, así que la axial se obtiene con $tan(helix_angle)$.
