two-plane:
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

disc:
  kind: rotor
  masses:
    mass1: {mass: m1, radius: r1, angle: angle1}
    mass2: {mass: m2, radius: r2, angle: angle2}
    mass3: {mass: m1 + m2, radius: r4, angle: angle1 + 20 deg}
  corrections:
    added: {radius: r3}
  figure:
    caption: Disc
    alt: Disc
    masses:
      mass1: {label: $m_1$, angle: $θ_1$}
      mass2: {label: $m_2$, angle: $θ_2$}
      mass3: {label: $m_3$, angle: $θ_3$}
