format: 1
id: rotor-unknown-planes
topic: balancing
level: advanced
minutes: 35
title: {en: Complete balance with unknown planes and angles, es: Equilibrado completo con planos y ángulos desconocidos}
text:
  en: >-
    Four eccentric masses are to be keyed to a rigid shaft so that it is in complete balance, static and dynamic. Mass $m_i$ is at the radius $r_i$, at
    the angle $θ_i$ and at the axial position $z_i$. Mass 2 lies along $+x$, so $θ_2 = 0$. Mass 1 has yet to be made.
    Angles are from $+x$, counter-clockwise in the end view.
  es: >-
    Hay que calar cuatro masas excéntricas en un eje rígido de modo que quede completamente equilibrado, estática y dinámicamente. La masa $m_i$ está a un
    radio $r_i$, en el ángulo $θ_i$ y en la posición axial $z_i$. La masa 2 está sobre $+x$, de modo que $θ_2 = 0$. La masa 1 está aún por fabricar.
    Los ángulos se miden desde $+x$, en sentido antihorario en la vista frontal.

given:
  m2: {symbol: m_2, from: 6, to: 14, step: 0.5, unit: kg, must_be: positive, label: {en: Mass 2, es: Masa 2}}
  m3: {symbol: m_3, from: 5, to: 11, step: 0.5, unit: kg, must_be: positive, label: {en: Mass 3, es: Masa 3}}
  m4: {symbol: m_4, from: 4, to: 10, step: 0.5, unit: kg, must_be: positive, label: {en: Mass 4, es: Masa 4}}
  r1: {symbol: r_1, from: 10, to: 20, step: 1, unit: cm, must_be: positive, label: {en: Radius of mass 1, es: Radio de la masa 1}}
  r2: {symbol: r_2, from: 10, to: 22, step: 1, unit: cm, must_be: positive, label: {en: Radius of mass 2, es: Radio de la masa 2}}
  r3: {symbol: r_3, from: 10, to: 20, step: 1, unit: cm, must_be: positive, label: {en: Radius of mass 3, es: Radio de la masa 3}}
  r4: {symbol: r_4, from: 10, to: 18, step: 1, unit: cm, must_be: positive, label: {en: Radius of mass 4, es: Radio de la masa 4}}
  angle3: {symbol: θ_3, from: 60, to: 150, step: 5, unit: deg, part: planes, label: {en: Angle of mass 3, es: Ángulo de la masa 3}}
  angle4: {symbol: θ_4, from: 170, to: 320, step: 5, unit: deg, part: planes, label: {en: Angle of mass 4, es: Ángulo de la masa 4}}
  z3: {symbol: z_3, from: 20, to: 50, step: 5, unit: cm, must_be: not-zero, part: planes, label: {en: Position of mass 3, es: Posición de la masa 3}}
  new_z2: {symbol: z′_2, from: 30, to: 45, step: 5, unit: cm, must_be: positive, part: angles, label: {en: Position of mass 2, es: Posición de la masa 2}}
  new_z3: {symbol: z′_3, from: 55, to: 65, step: 5, unit: cm, must_be: positive, part: angles, label: {en: Position of mass 3, es: Posición de la masa 3}}
  new_z4: {symbol: z′_4, from: 75, to: 95, step: 5, unit: cm, must_be: positive, part: angles, label: {en: Position of mass 4, es: Posición de la masa 4}}

possible:
  - test: cross(unbalance_1, unbalance_4) != 0*size_4^2
    else:
      en: masses 1 and 4 come out in line, so the moments do not fix their planes.
      es: las masas 1 y 4 resultan alineadas, así que los momentos no determinan sus planos.
  - test: 2*max(moment_2, moment_3, moment_4) < moment_2 + moment_3 + moment_4
    else:
      en: on the second shaft one moment is greater than the other two together, so no angles balance it.
      es: en el segundo eje un momento es mayor que los otros dos juntos, así que no hay ángulos que lo equilibren.

require:
  - min(mass_1, new_mass_1) >= 2 kg and max(mass_1, new_mass_1) <= 20 kg
  - abs(sin(angle_1 - angle4)) >= 0.4 and angle4 - angle3 >= 45°
  - max(abs(z_1), abs(z_4)) <= 100 cm
  - min(abs(z_1), abs(z_4), abs(z_1 - z3), abs(z_4 - z3), abs(z_1 - z_4)) >= 6 cm  # the masses do not collide
  - new_angle_3 >= 50° and new_angle_3 <= 155°

machine:
  - kind: rotor
    masses:
      mass1: {radius: r1, unknown: [mass, angle, z]}
      mass2: {mass: m2, radius: r2, angle: 0, z: 0}
      mass3: {mass: m3, radius: r3, angle: angle3, z: z3}
      mass4: {mass: m4, radius: r4, angle: angle4, unknown: z}
    figure:
      caption:
        en: What is known of the first shaft. Mass 1, and the plane of mass 4, are not shown. Radii are not to scale.
        es: Lo que se conoce del primer eje. No aparecen la masa 1 ni el plano de la masa 4. Los radios no están a escala.
      alt:
        en: End view of masses 2, 3 and 4, with x to the right, y up and z towards the viewer. A side view has mass 2 at z = 0 and mass 3 to its right.
        es: Vista frontal de las masas 2, 3 y 4, con x hacia la derecha, y hacia arriba y z hacia el observador. En la vista lateral, la masa 2 está en z = 0 y la 3, a su derecha.
      masses:
        mass2: {label: $m2$, z: "0"}
        mass3: {label: $m3$, angle: $angle3$, z: $z3$}
        mass4: {label: $m4$, angle: $angle4$}
  - kind: rotor
    masses:
      new1: {radius: r1, z: 0, unknown: [mass, angle]}
      new2: {mass: m2, radius: r2, angle: 0, z: new_z2}
      new3: {mass: m3, radius: r3, z: new_z3, unknown: angle, angle_between: [0°, 180°]}
      new4: {mass: m4, radius: r4, z: new_z4, unknown: angle}
    figure:
      part: angles
      caption:
        en: What is known of the second shaft. The dashed lines are the planes of masses 1, 3 and 4.
        es: Lo que se conoce del segundo eje. Las líneas de trazos son los planos de las masas 1, 3 y 4.
      alt:
        en: Mass 2 lies along x. In the side view the planes of masses 1, 2, 3 and 4 follow one another along z, the first at z = 0.
        es: La masa 2 está sobre el eje x. En la vista lateral, los planos de las masas 1, 2, 3 y 4 se suceden a lo largo de z, el primero en z = 0.
      masses:
        new1: {label: $m_1$, z: "0"}
        new2: {label: $m2$, z: $new_z2$}
        new3: {label: $m3$, z: $new_z3$}
        new4: {label: $m4$, z: $new_z4$}

steps:
  size_2:
    symbol: u_2
    is: m2*r2
    unit: kg*cm
    why:
      en: Each mass pulls on the shaft in proportion to its unbalance, which is its mass times its radius.
      es: Cada masa tira del eje en proporción a su desequilibrio, que es el producto de la masa por su radio.
  size_3: {symbol: u_3, is: m3*r3, unit: kg*cm}
  size_4: {symbol: u_4, is: m4*r4, unit: kg*cm}
  unbalance_3: {symbol: U_3, is: "size_3*[cos(angle3), sin(angle3)]", unit: kg*cm}
  unbalance_4: {symbol: U_4, is: "size_4*[cos(angle4), sin(angle4)]", unit: kg*cm}
  unbalance_1:
    symbol: U_1
    is: "-([size_2, 0] + unbalance_3 + unbalance_4)"
    unit: kg*cm
    why:
      en: The forces do not depend on the planes, so start with them. Mass 1 must close their polygon.
      es: Las fuerzas no dependen de los planos, así que empieza por ellas. La masa 1 debe cerrar su polígono.
  mass_1: {symbol: m_1, is: norm(unbalance_1)/r1, unit: kg, same_as: mass1.mass}
  angle_1: {symbol: θ_1, is: direction(unbalance_1), unit: deg, same_as: mass1.angle}
  z_1:
    symbol: z_1
    is: size_3*z3*sin(angle3 - angle4)/(mass_1*r1*sin(angle4 - angle_1))
    unit: cm
    same_as: mass1.position
    why:
      en: >-
        Moments about plane 2 give $z_1*unbalance_1 = -z3*unbalance_3 - z_4*unbalance_4$. Resolved square to mass 4, that has only $z_1$ unknown,
        and square to mass 1, only $z_4$. A negative result is on the other side of plane 2 from mass 3.
      es: >-
        Los momentos respecto del plano 2 dan $z_1*unbalance_1 = -z3*unbalance_3 - z_4*unbalance_4$. Proyectada sobre la perpendicular a la masa 4, la única
        incógnita es $z_1$, y sobre la perpendicular a la masa 1, $z_4$. Un resultado negativo queda al otro lado del plano 2 que la masa 3.
  z_4:
    symbol: z_4
    is: size_3*z3*sin(angle_1 - angle3)/(size_4*sin(angle4 - angle_1))
    or: "-dot(z_1*polar(mass_1*r1, angle_1) + z3*unbalance_3, unbalance_4)/size_4^2"
    unit: cm
    same_as: mass4.position

  moment_2:
    symbol: M_2
    is: size_2*new_z2
    unit: kg*cm^2
    why:
      en: On the second shaft, take moments about plane 1, where the unknown mass has none. The other three are known in size, and must close a triangle.
      es: En el segundo eje, toma momentos respecto del plano 1, donde la masa desconocida no da momento. De los otros tres se conoce el módulo, y deben cerrar un triángulo.
  moment_3: {symbol: M_3, is: size_3*new_z3, unit: kg*cm^2}
  moment_4: {symbol: M_4, is: size_4*new_z4, unit: kg*cm^2}
  new_angle_3:
    symbol: θ′_3
    is: acos((moment_4^2 - moment_2^2 - moment_3^2)/(2*moment_2*moment_3))
    unit: deg
    same_as: new3.angle
    why:
      en: The first two add up to a vector as long as the third. The mirror image of the triangle closes too, but has mass 3 beyond 180°.
      es: Los dos primeros suman un vector tan largo como el tercero. El triángulo simétrico también cierra, pero deja la masa 3 más allá de 180°.
  new_angle_4:
    symbol: θ′_4
    is: direction(-[moment_2 + moment_3*cos(new_angle_3), moment_3*sin(new_angle_3)])
    unit: deg
    same_as: new4.angle
  new_unbalance_1:
    symbol: U′_1
    is: "-([size_2, 0] + size_3*[cos(new_angle_3), sin(new_angle_3)] + size_4*[cos(new_angle_4), sin(new_angle_4)])"
    unit: kg*cm
    why: {en: Mass 1 now closes the polygon of forces., es: La masa 1 cierra ahora el polígono de fuerzas.}
  new_mass_1: {symbol: m′_1, is: norm(new_unbalance_1)/r1, unit: kg, same_as: new1.mass}
  new_angle_1: {symbol: θ′_1, is: direction(new_unbalance_1), unit: deg, same_as: new1.angle}

parts:
  planes:
    en: On a first shaft, masses 2 and 3 are in place, with mass 2 at $z = 0$. Mass 4 has its angle, but can slide along the shaft.
    es: En un primer eje, las masas 2 y 3 ya están colocadas, con la 2 en $z = 0$. La masa 4 tiene fijado su ángulo, pero puede deslizar a lo largo del eje.
  angles:
    en: >-
      On a second shaft, with the same masses 2, 3 and 4 and the same radii, all four planes are fixed, with mass 1 at $z = 0$, but masses 1, 3 and 4
      can be turned to any angle. Of the two solutions, give the one that has mass 3 between 0° and 180°.
    es: >-
      En un segundo eje, con las mismas masas 2, 3 y 4 y los mismos radios, están fijados los cuatro planos, con la masa 1 en $z = 0$, pero las masas 1, 3 y 4
      pueden calarse en cualquier ángulo. De las dos soluciones, da la que tiene la masa 3 entre 0° y 180°.

ask:
  mass_1: {part: planes, points: 1.25, sense: magnitude, label: {en: Mass 1, es: Masa 1}}
  angle_1:
    part: planes
    points: 0.75
    kind: direction
    sense: ccw
    label: {en: Angle of mass 1, es: Ángulo de la masa 1}
    convention: &from_x
      en: Angles are from $+x$, counter-clockwise in the end view.
      es: Los ángulos se miden desde $+x$, en sentido antihorario en la vista frontal.
  z_1:
    part: planes
    points: 1.5
    label: {en: Position of mass 1, es: Posición de la masa 1}
    convention: &along_z {en: "From plane 2, positive along $+z$.", es: "Desde el plano 2, positiva según $+z$."}
  z_4: {part: planes, points: 1.5, convention: *along_z, label: {en: Position of mass 4, es: Posición de la masa 4}}
  new_angle_3: {part: angles, points: 1.75, kind: direction, sense: ccw, convention: *from_x, label: {en: Angle of mass 3, es: Ángulo de la masa 3}}
  new_angle_4: {part: angles, points: 1.25, kind: direction, sense: ccw, convention: *from_x, label: {en: Angle of mass 4, es: Ángulo de la masa 4}}
  new_mass_1: {part: angles, points: 1.25, sense: magnitude, label: {en: Mass 1, es: Masa 1}}
  new_angle_1: {part: angles, points: 0.75, kind: direction, sense: ccw, convention: *from_x, label: {en: Angle of mass 1, es: Ángulo de la masa 1}}

mistakes:
  resultant-not-reversed:
    instead: {unbalance_1: -unbalance_1}
    on: angle_1
    say:
      en: That is the direction of the resultant of the other three. Mass 1 must cancel it, so it goes opposite.
      es: Esa es la dirección de la resultante de las otras tres. La masa 1 debe anularla, así que va en sentido opuesto.
  masses-for-unbalances:
    instead: {size_2: m2*r1, size_3: m3*r1, size_4: m4*r1}
    on: mass_1
    say:
      en: The masses are at different radii, so what must cancel is each mass times its own radius.
      es: Las masas están a radios distintos, así que lo que debe anularse es el producto de cada masa por su radio.
  inside-angle:
    instead: {new_angle_3: 180° - new_angle_3}
    say:
      en: That is the inside angle of the triangle of moments. Drawn from one point, the two vectors make its supplement.
      es: Ese es el ángulo interior del triángulo de momentos. Llevados a un mismo origen, los dos vectores forman el suplementario.
  mirror-image:
    instead: {new_angle_3: 360° - new_angle_3}
    say:
      en: That is the other solution, the mirror image. The one asked for has mass 3 between 0° and 180°.
      es: Esa es la otra solución, la simétrica. La que se pide tiene la masa 3 entre 0° y 180°.
