format: 1
id: rotor-single-plane
topic: balancing
level: basic
minutes: 12
title: {en: Balancing a disc in one plane, es: Equilibrado de un disco en un plano}
text:
  en: >-
    A thin disc, itself balanced, turns about its axis and carries four masses in its plane. Mass $m_i$ is at the radius
    $r_i$ and at the angle $θ_i$. Its unbalance is the vector of magnitude $m_i*r_i$ that points from the axis to the mass.
  es: >-
    Un disco delgado, equilibrado por sí solo, gira en torno a su eje y lleva cuatro masas en su plano. La masa $m_i$ está a un
    radio $r_i$ y en el ángulo $θ_i$. Su desequilibrio es el vector de módulo $m_i*r_i$ que apunta del eje a la masa.

given:
  m1: {symbol: m_1, from: 1, to: 12, step: 0.5, unit: kg, must_be: not-negative, label: {en: Mass 1, es: Masa 1}}
  r1: {symbol: r_1, from: 5, to: 25, step: 1, unit: cm, must_be: not-negative, label: {en: Radius of mass 1, es: Radio de la masa 1}}
  angle1: {symbol: θ_1, from: 25, to: 70, step: 5, unit: deg, label: {en: Angle of mass 1, es: Ángulo de la masa 1}}
  m2: {symbol: m_2, from: 1, to: 12, step: 0.5, unit: kg, must_be: not-negative, label: {en: Mass 2, es: Masa 2}}
  r2: {symbol: r_2, from: 5, to: 25, step: 1, unit: cm, must_be: not-negative, label: {en: Radius of mass 2, es: Radio de la masa 2}}
  angle2: {symbol: θ_2, from: 110, to: 160, step: 5, unit: deg, label: {en: Angle of mass 2, es: Ángulo de la masa 2}}
  m3: {symbol: m_3, from: 1, to: 12, step: 0.5, unit: kg, must_be: not-negative, label: {en: Mass 3, es: Masa 3}}
  r3: {symbol: r_3, from: 5, to: 25, step: 1, unit: cm, must_be: not-negative, label: {en: Radius of mass 3, es: Radio de la masa 3}}
  angle3: {symbol: θ_3, from: 200, to: 250, step: 5, unit: deg, label: {en: Angle of mass 3, es: Ángulo de la masa 3}}
  m4: {symbol: m_4, from: 1, to: 12, step: 0.5, unit: kg, must_be: not-negative, label: {en: Mass 4, es: Masa 4}}
  r4: {symbol: r_4, from: 5, to: 25, step: 1, unit: cm, must_be: not-negative, label: {en: Radius of mass 4, es: Radio de la masa 4}}
  angle4: {symbol: θ_4, from: 290, to: 335, step: 5, unit: deg, label: {en: Angle of mass 4, es: Ángulo de la masa 4}}
  r_balance:
    {symbol: r_5, from: 10, to: 30, step: 1, unit: cm, must_be: positive, label: {en: Radius of the correction, es: Radio de la masa correctora}}

require:
  - min(abs(unbalance_x), abs(unbalance_y)) >= 0.04*(unbalance_1 + unbalance_2 + unbalance_3 + unbalance_4)  # no sum nearly cancels
  - min(unbalance_1, unbalance_2, unbalance_3, unbalance_4) >= 0.15*max(unbalance_1, unbalance_2, unbalance_3, unbalance_4)
  - mass >= 0.5 kg and mass <= 15 kg

machine:
  kind: rotor
  masses:
    mass1: {mass: m1, radius: r1, angle: angle1}
    mass2: {mass: m2, radius: r2, angle: angle2}
    mass3: {mass: m3, radius: r3, angle: angle3}
    mass4: {mass: m4, radius: r4, angle: angle4}
  corrections:
    correction: {radius: r_balance}
  figure:
    caption: {en: The four masses. Radii are not to scale., es: Las cuatro masas. Los radios no están a escala.}
    alt:
      en: Four masses round the axis of a disc, with x to the right, y up and angles counter-clockwise from x.
      es: Cuatro masas alrededor del eje de un disco, con x hacia la derecha, y hacia arriba y ángulos en sentido antihorario desde x.
    masses:
      mass1: {label: $m1$, radius: $r1$, angle: $angle1$}
      mass2: {label: $m2$, radius: $r2$, angle: $angle2$}
      mass3: {label: $m3$, radius: $r3$, angle: $angle3$}
      mass4: {label: $m4$, radius: $r4$, angle: $angle4$}

steps:
  unbalance_1:
    symbol: U_1
    is: m1*r1
    unit: kg*cm
    same_as: mass1.unbalance
    why:
      en: Each mass pulls on the shaft with its unbalance times the square of the speed. The speed is the same for all, so only the unbalances matter.
      es: Cada masa tira del eje con su desequilibrio por el cuadrado de la velocidad. La velocidad es la misma para todas, así que solo importan los desequilibrios.
  unbalance_2: {symbol: U_2, is: m2*r2, unit: kg*cm, same_as: mass2.unbalance}
  unbalance_3: {symbol: U_3, is: m3*r3, unit: kg*cm, same_as: mass3.unbalance}
  unbalance_4: {symbol: U_4, is: m4*r4, unit: kg*cm, same_as: mass4.unbalance}
  unbalance_x:
    symbol: U_x
    is: unbalance_1*cos(angle1) + unbalance_2*cos(angle2) + unbalance_3*cos(angle3) + unbalance_4*cos(angle4)
    unit: kg*cm
    same_as: -correction.unbalance*cos(correction.angle)
    why: {en: "They are vectors, so add them by components.", es: "Son vectores, así que se suman por componentes."}
  unbalance_y:
    symbol: U_y
    is: unbalance_1*sin(angle1) + unbalance_2*sin(angle2) + unbalance_3*sin(angle3) + unbalance_4*sin(angle4)
    unit: kg*cm
    same_as: -correction.unbalance*sin(correction.angle)
  unbalance: {symbol: U, is: sqrt(unbalance_x^2 + unbalance_y^2), unit: kg*cm, same_as: correction.unbalance}
  mass:
    symbol: m_5
    is: unbalance/r_balance
    or: sqrt(unbalance_x^2 + unbalance_y^2)/r_balance
    unit: kg
    same_as: correction.mass
    why:
      en: The correction must have an unbalance of the same magnitude as the resultant.
      es: La masa correctora debe tener un desequilibrio del mismo módulo que el resultante.
  angle:
    symbol: θ_5
    is: "direction([-unbalance_x, -unbalance_y])"
    unit: deg
    same_as: correction.angle
    exists:
      test: unbalance > 1e-12*(unbalance_1 + unbalance_2 + unbalance_3 + unbalance_4)
      else: {en: The disc is already balanced., es: El disco ya está equilibrado.}
    why:
      en: It goes in the direction of the vector opposite to the resultant. The signs of the two components tell the quadrant.
      es: Se coloca en la dirección del vector opuesto al resultante. Los signos de las dos componentes dan el cuadrante.

parts:
  resultant: {en: Find the resultant unbalance of the four masses., es: Calcula el desequilibrio resultante de las cuatro masas.}
  correction:
    en: Balance the disc by adding a fifth mass at radius $r_balance$.
    es: Equilibra el disco añadiendo una quinta masa a un radio $r_balance$.

ask:
  unbalance_x: {part: resultant, points: 2.5, sense: right, label: {en: Component along $x$, es: Componente según $x$}}
  unbalance_y: {part: resultant, points: 2.5, sense: up, label: {en: Component along $y$, es: Componente según $y$}}
  unbalance:
    {part: resultant, points: 1, sense: magnitude, label: {en: Magnitude of the resultant unbalance, es: Módulo del desequilibrio resultante}}
  mass: {part: correction, points: 1.5, sense: magnitude, label: {en: Mass to add, es: Masa que se añade}}
  angle: {part: correction, points: 2.5, kind: direction, sense: ccw, label: {en: Angle at which it goes, es: Ángulo en el que se coloca}}

mistakes:
  sizes-added:
    instead: {unbalance: unbalance_1 + unbalance_2 + unbalance_3 + unbalance_4}
    say:
      en: The unbalances point in different directions, so add them as vectors and not by their magnitudes.
      es: Los desequilibrios tienen direcciones distintas, así que súmalos como vectores y no por sus módulos.
  sine-for-cosine:
    instead:
      unbalance_x: unbalance_1*sin(angle1) + unbalance_2*sin(angle2) + unbalance_3*sin(angle3) + unbalance_4*sin(angle4)
      unbalance_y: unbalance_1*cos(angle1) + unbalance_2*cos(angle2) + unbalance_3*cos(angle3) + unbalance_4*cos(angle4)
    say:
      en: The angles are measured from $+x$, so the $x$ components take the cosine and the $y$ components the sine.
      es: Los ángulos se miden desde $+x$, así que las componentes $x$ llevan el coseno y las componentes $y$ el seno.
  on-the-heavy-side:
    instead: {angle: "direction([unbalance_x, unbalance_y])"}
    say:
      en: That is the direction of the resultant, and a mass there would double it. The correction goes 180° away.
      es: Esa es la dirección del resultante, y una masa ahí lo duplicaría. La masa correctora va a 180° de ella.
