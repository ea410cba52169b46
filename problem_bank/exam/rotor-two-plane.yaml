format: 1
id: rotor-two-plane
topic: exam
level: intermediate
minutes: 25
title: {en: Balancing a rotor in two planes, es: Equilibrado de un rotor en dos planos}
text:
  en: >-
    A rigid rotor carries two unbalanced masses. Mass $m_i$ is at the radius $r_i$, at the angle $θ_i$ and at the axial position
    $z_i$.

    Balance the rotor dynamically by adding one mass in plane 3, at the radius $r3$, and another in plane 4, at the radius $r4$.
    Start by taking moments about plane 3.
  es: >-
    Un rotor rígido lleva dos masas desequilibradas. La masa $m_i$ está a un radio $r_i$, en el ángulo $θ_i$ y en la posición
    axial $z_i$.

    Equilibra dinámicamente el rotor añadiendo una masa en el plano 3, a un radio $r3$, y otra en el plano 4, a un radio $r4$.
    Empieza tomando momentos respecto del plano 3.

given:
  m1: {symbol: m_1, from: 2, to: 12, step: 0.5, unit: kg, must_be: not-negative, label: {en: Mass 1, es: Masa 1}}
  r1: {symbol: r_1, from: 5, to: 20, step: 1, unit: cm, must_be: not-negative, label: {en: Radius of mass 1, es: Radio de la masa 1}}
  angle1: {symbol: θ_1, from: 15, to: 345, step: 15, unit: deg, label: {en: Angle of mass 1, es: Ángulo de la masa 1}}
  z1: {symbol: z_1, from: -40, to: 90, step: 5, unit: cm, label: {en: Position of mass 1, es: Posición de la masa 1}}
  m2: {symbol: m_2, from: 2, to: 12, step: 0.5, unit: kg, must_be: not-negative, label: {en: Mass 2, es: Masa 2}}
  r2: {symbol: r_2, from: 5, to: 20, step: 1, unit: cm, must_be: not-negative, label: {en: Radius of mass 2, es: Radio de la masa 2}}
  angle2: {symbol: θ_2, from: 15, to: 345, step: 15, unit: deg, label: {en: Angle of mass 2, es: Ángulo de la masa 2}}
  z2: {symbol: z_2, from: -40, to: 90, step: 5, unit: cm, label: {en: Position of mass 2, es: Posición de la masa 2}}
  r3: {symbol: r_3, from: 10, to: 25, step: 1, unit: cm, must_be: positive, label: {en: Radius in plane 3, es: Radio en el plano 3}}
  z3: {symbol: z_3, one_of: [0], unit: cm, label: {en: Position of plane 3, es: Posición del plano 3}}
  r4: {symbol: r_4, from: 10, to: 25, step: 1, unit: cm, must_be: positive, label: {en: Radius in plane 4, es: Radio en el plano 4}}
  z4: {symbol: z_4, from: 30, to: 60, step: 5, unit: cm, label: {en: Position of plane 4, es: Posición del plano 4}}

possible:
  - test: z3 != z4
    else:
      en: the two correction planes coincide, so they cannot balance a moment.
      es: los dos planos de corrección coinciden, así que no pueden equilibrar un momento.

require:
  - abs(sin(angle1 - angle2)) >= 0.5  # the polygons are not flat
  - cos(angle1 - angle2) <= cos(45°)
  - min(abs(z1 - z2), abs(z1 - z3), abs(z1 - z4), abs(z2 - z3), abs(z2 - z4)) >= 10 cm
  - min(mass_3, mass_4) >= 0.5 kg
  - max(mass_3, mass_4) <= 30 kg

machine:
  kind: rotor
  masses:
    mass1: {mass: m1, radius: r1, angle: angle1, z: z1}
    mass2: {mass: m2, radius: r2, angle: angle2, z: z2}
  corrections:
    plane3: {radius: r3, z: z3}
    plane4: {radius: r4, z: z4}
  figure:
    caption:
      en: The rotor and its two correction planes (dashed). Radii are not to scale.
      es: El rotor y sus dos planos de corrección (a trazos). Los radios no están a escala.
    alt:
      en: >-
        End view of a rotor with two masses, with x to the right, y up, z towards the viewer and angles counter-clockwise from x.
        A side view shows where the masses and correction planes 3 and 4 lie along z.
      es: >-
        Vista frontal de un rotor con dos masas, con x hacia la derecha, y hacia arriba, z hacia el observador y ángulos en sentido
        antihorario desde x. Una vista lateral sitúa las masas y los planos de corrección 3 y 4 a lo largo de z.
    masses:
      mass1: {label: $m1$, radius: $r1$, angle: $angle1$, z: $z1$}
      mass2: {label: $m2$, radius: $r2$, angle: $angle2$, z: $z2$}
    corrections:
      plane3: {label: {en: plane 3, es: plano 3}, z: $z3$}
      plane4: {label: {en: plane 4, es: plano 4}, z: $z4$}

steps:
  unbalance_size_1:
    symbol: u_1
    is: m1*r1
    unit: kg*cm
    why:
      en: Each mass pulls on the shaft in proportion to its unbalance, which is its mass times its radius.
      es: Cada masa tira del eje en proporción a su desequilibrio, que es el producto de la masa por su radio.
  unbalance_size_2: {symbol: u_2, is: m2*r2, unit: kg*cm}
  unbalance_1:
    symbol: U_1
    is: unbalance_size_1*[cos(angle1), sin(angle1)]
    unit: kg*cm
  unbalance_2: {symbol: U_2, is: "unbalance_size_2*[cos(angle2), sin(angle2)]", unit: kg*cm}
  moment_4_about_plane_3:
    symbol: M_4
    is: -((z1 - z3)*unbalance_1 + (z2 - z3)*unbalance_2)
    unit: kg*cm^2
    why:
      en: Moments about plane 3 must add up to zero, and the mass in plane 3 has none.
      es: Los momentos respecto del plano 3 deben sumar cero, y la masa del plano 3 no da momento.
  unbalance_4: {symbol: U_4, is: moment_4_about_plane_3/(z4 - z3), unit: kg*cm, same_as: "polar(plane4.unbalance, plane4.angle)"}
  mass_4: {symbol: m_4, is: norm(unbalance_4)/r4, unit: kg, same_as: plane4.mass}
  angle_4:
    symbol: θ_4
    is: direction(unbalance_4)
    unit: deg
    same_as: plane4.angle
    exists: {test: mass_4 > 0, else: {en: Plane 4 needs no mass., es: El plano 4 no necesita masa.}}
  unbalance_3:
    symbol: U_3
    is: -(unbalance_1 + unbalance_2 + unbalance_4)
    unit: kg*cm
    same_as: polar(plane3.unbalance, plane3.angle)
    why:
      en: The four unbalances must add up to zero too.
      es: Los cuatro desequilibrios también deben sumar cero.
  mass_3:
    symbol: m_3
    is: norm(unbalance_3)/r3
    or: "norm(unbalance_1 + unbalance_2 + polar(mass_4*r4, angle_4))/r3"
    unit: kg
    same_as: plane3.mass
  angle_3:
    symbol: θ_3
    is: direction(unbalance_3)
    or: "direction(-unbalance_1 - unbalance_2 - polar(mass_4*r4, angle_4))"
    unit: deg
    same_as: plane3.angle
    exists: {test: mass_3 > 0, else: {en: Plane 3 needs no mass., es: El plano 3 no necesita masa.}}

ask:
  mass_4: {points: 0.5, sense: magnitude, label: {en: Mass to add in plane 4, es: Masa que se añade en el plano 4}}
  angle_4:
    points: 0.5
    kind: direction
    sense: ccw
    label: {en: Angle of the mass in plane 4, es: Ángulo de la masa del plano 4}
    convention: &from_x
      en: From $+x$, counter-clockwise in the end view.
      es: Desde $+x$, en sentido antihorario en la vista frontal.
  mass_3: {points: 0.5, sense: magnitude, label: {en: Mass to add in plane 3, es: Masa que se añade en el plano 3}}
  angle_3:
    points: 0.5
    kind: direction
    sense: ccw
    label: {en: Angle of the mass in plane 3, es: Ángulo de la masa del plano 3}
    convention: *from_x

mistakes:
  static-balance-only:
    instead: {unbalance_4: -(unbalance_1 + unbalance_2), unbalance_3: -(unbalance_1 + unbalance_2)}
    say:
      en: That cancels the forces alone, which is static balance. The moments along the shaft must cancel too.
      es: Eso solo anula las fuerzas, que es el equilibrado estático. También deben anularse los momentos a lo largo del eje.
  planes-swapped:
    instead: {unbalance_4: ((z1 - z4)*unbalance_1 + (z2 - z4)*unbalance_2)/(z4 - z3)}
    say:
      en: The two corrections have changed places. Moments about plane 3 give the mass in plane 4.
      es: Las dos correcciones están intercambiadas. Los momentos respecto del plano 3 dan la masa del plano 4.
