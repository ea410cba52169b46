format: 1
id: critical-speed
topic: vibration
level: advanced
minutes: 30
title: {en: Critical speed of a shaft, es: Velocidad crítica de un árbol}
text:
  en: |-
    A solid steel shaft of diameter $diameter$ runs in two self-aligning bearings, $A$ and $B$, which act as simple supports. Neglect its own mass and all damping, and take the discs as point masses. A force $F$ at the distances $a$ from $A$ and $b$ from $B$ deflects the point at $x$ from $A$, for $x <= a$, by
    $y = F*b*x*(length^2 - b^2 - x^2)/(6*modulus*I*length)$
    Here $I$ is the second moment of area of the section. The deflection is the same if the force and the point change places.
  es: |-
    Un árbol macizo de acero, de diámetro $diameter$, gira en dos rodamientos de rótula, $A$ y $B$, que actúan como apoyos simples. Desprecia su masa y el amortiguamiento, y toma los discos como masas puntuales. Una fuerza $F$ situada a las distancias $a$ de $A$ y $b$ de $B$ produce, a la distancia $x$ de $A$ y para $x <= a$, la flecha
    $y = F*b*x*(length^2 - b^2 - x^2)/(6*modulus*I*length)$
    Aquí $I$ es el momento de inercia de la sección. La flecha no cambia si se intercambian la fuerza y el punto.

given:
  length: {symbol: L, from: 600, to: 1200, step: 25, unit: mm, must_be: positive, label: {en: Span, es: Distancia entre apoyos}}
  diameter: {symbol: d, from: 28, to: 50, step: 1, unit: mm, must_be: positive, label: {en: Diameter of the shaft, es: Diámetro del árbol}}
  modulus: {symbol: E, one_of: [200000, 205000, 210000], unit: N/mm^2, must_be: positive, label: {en: Young's modulus, es: Módulo de elasticidad}}
  m1: {symbol: m_1, from: 15, to: 60, step: 1, unit: kg, must_be: positive, label: {en: Mass of disc 1, es: Masa del disco 1}}
  m2: {symbol: m_2, from: 15, to: 60, step: 1, unit: kg, must_be: positive, label: {en: Mass of disc 2, es: Masa del disco 2}}
  first_share: {from: 0.22, to: 0.4, step: 0.02, hidden: true}
  second_share: {from: 0.48, to: 0.68, step: 0.02, hidden: true}
  x1: {symbol: x_1, is: first_share*length, step: 10, unit: mm, must_be: positive, label: {en: From $A$ to disc 1, es: Distancia de $A$ al disco 1}}
  x2:
    {symbol: x_2, is: x1 + second_share*(length - x1), step: 10, unit: mm, must_be: positive,
     label: {en: From $A$ to disc 2, es: Distancia de $A$ al disco 2}}
  g: {one_of: [9.81], unit: m/s^2, must_be: positive, label: {en: Gravity, es: Gravedad}}
  eccentricity: {symbol: e, from: 0.04, to: 0.2, step: 0.01, unit: mm, must_be: not-negative, label: {en: Eccentricity of disc 1, es: Excentricidad del disco 1}}
  tuning: {one_of: [0.5, 0.55, 0.6, 0.65, 0.7, 0.75, 0.8, 1.25, 1.3, 1.4, 1.5, 1.6], hidden: true}
  speed:
    symbol: n
    is: tuning*sqrt(0.147*modulus*diameter^4*length/m1)/(x1*(length - x1))
    step: 50
    unit: rpm
    must_be: not-negative
    label: {en: Running speed, es: Velocidad de servicio}

possible:
  - test: x1 <= x2 and x2 < length
    else:
      en: the discs must lie between the bearings, with disc 1 nearer to A.
      es: los discos deben estar entre los apoyos, con el disco 1 más cerca de A.
require:
  - n1 <= 4500 rpm and dunkerley >= 600 rpm

machine:
  - kind: whirling-shaft
    length: length
    diameter: diameter
    modulus: modulus
    supports: &pinned {A: {at: 0}, B: {at: length}}
    discs: &both {disc1: {at: x1, mass: m1}, disc2: {at: x2, mass: m2}}
    gravity: g
    figure: &figure
      caption: {en: The shaft with both of its discs., es: El árbol con sus dos discos.}
      alt:
        en: A level shaft between the bearings A and B carries two discs.
        es: Un árbol horizontal, entre los apoyos A y B, lleva dos discos.
      labels: {A: $A$, B: $B$, disc1: $m1$, disc2: $m2$, shaft: Ø $diameter$}
      lengths: {disc1: $x1$, disc2: $x2$, shaft: $length$}
  - &only-disc-1
    kind: whirling-shaft
    length: length
    diameter: diameter
    modulus: modulus
    supports: *pinned
    discs: &alone {single: {at: x1, mass: m1, eccentricity: eccentricity}}
    speed: speed

steps:
  second_moment:
    symbol: I
    is: pi*diameter^4/64
    unit: mm^4
    why:
      en: The shaft bends, so its section counts with its second moment about a diameter.
      es: El árbol trabaja a flexión, así que interviene el momento de inercia de su sección respecto de un diámetro.
  b1: {symbol: b_1, is: length - x1, unit: mm}
  flexibility_11:
    symbol: α_11
    is: x1^2*b1^2/(3*modulus*second_moment*length)
    unit: mm/N
    why:
      en: Put $x = a$ in the formula, to get the deflection under a unit force at disc 1.
      es: Haz $x = a$ en la fórmula, para obtener la flecha bajo una fuerza unidad en el disco 1.
  stiffness: {symbol: k_1, is: 1/flexibility_11, unit: N/mm, same_as: single.stiffness}
  n1:
    symbol: n_1
    is: sqrt(stiffness/m1)
    unit: rpm
    same_as: single.speed_alone
    why:
      en: The critical speed is the natural frequency of the disc on the shaft.
      es: La velocidad crítica coincide con la frecuencia natural del disco sobre el árbol.
  ratio: {symbol: r, is: speed/n1}
  whirl:
    symbol: ρ
    is: eccentricity*ratio^2/abs(1 - ratio^2)
    unit: mm
    same_as: abs(single.whirl)
    why:
      en: The shaft's elastic force balances the centrifugal force of the disc, whose centre of mass turns at $ρ + e$ below the critical speed, and at $ρ - e$ above it.
      es: La fuerza elástica del árbol equilibra la fuerza centrífuga del disco, cuyo centro de masas gira con radio $ρ + e$ por debajo de la velocidad crítica, y $ρ - e$ por encima.
  b2: {symbol: b_2, is: length - x2, unit: mm, why: {en: Now take disc 2 alone., es: Considera ahora el disco 2 solo.}}
  flexibility_22: {symbol: α_22, is: x2^2*b2^2/(3*modulus*second_moment*length), unit: mm/N}
  n2: {symbol: n_2, is: sqrt(1/(flexibility_22*m2)), unit: rpm, same_as: disc2.speed_alone}
  # The steps with a 3 in their names are for the last case. The others remove them.
  b3: {symbol: b_3, is: length - x3, unit: mm, why: {en: And disc 3 alone., es: Y el disco 3 solo.}}
  flexibility_33: {symbol: α_33, is: x3^2*b3^2/(3*modulus*second_moment*length), unit: mm/N}
  n3: {symbol: n_3, is: sqrt(1/(flexibility_33*m3)), unit: rpm, same_as: disc3.speed_alone}
  dunkerley:
    symbol: n_D
    is: 1/sqrt(1/n1^2 + 1/n2^2)
    unit: rpm
    same_as: estimate.dunkerley
    why:
      en: Dunkerley adds the inverse squares of the speeds that the discs have alone. It always falls short of the true speed.
      es: Dunkerley suma las inversas de los cuadrados de las velocidades de cada disco solo. Siempre queda por debajo de la velocidad real.
  flexibility_12:
    symbol: α_12
    is: b2*x1*(length^2 - b2^2 - x1^2)/(6*modulus*second_moment*length)
    unit: mm/N
    why:
      en: Each weight also deflects the rest of the shaft. A unit force at one disc deflects another by
      es: Cada peso flexiona también el resto del árbol. Una fuerza unidad en un disco produce en otro la flecha
  flexibility_13: {symbol: α_13, is: b3*x1*(length^2 - b3^2 - x1^2)/(6*modulus*second_moment*length), unit: mm/N}
  flexibility_23: {symbol: α_23, is: b3*x2*(length^2 - b3^2 - x2^2)/(6*modulus*second_moment*length), unit: mm/N}
  y1: {symbol: y_1, is: g*(m1*flexibility_11 + m2*flexibility_12), or: g*(m1/stiffness + m2*flexibility_12), unit: mm, same_as: disc1.deflection}
  y2: {symbol: y_2, is: g*(m1*flexibility_12 + m2*flexibility_22), or: g*(m1*flexibility_12 + 1/n2^2), unit: mm, same_as: disc2.deflection}
  y3: {symbol: y_3, is: g*(m1*flexibility_13 + m2*flexibility_23 + m3*flexibility_33), unit: mm, same_as: disc3.deflection}
  rayleigh:
    symbol: n_R
    is: sqrt(g*(m1*y1 + m2*y2)/(m1*y1^2 + m2*y2^2))
    unit: rpm
    same_as: estimate.rayleigh
    why:
      en: Rayleigh takes the static line for the mode, and equates its greatest strain and kinetic energies. It is never below the true speed.
      es: Rayleigh toma la deformada estática como modo, e iguala sus energías elástica y cinética máximas. Nunca queda por debajo de la velocidad real.

parts:
  one:
    en: At first the shaft carries only disc 1, whose centre of mass is $eccentricity$ from the centre of the shaft.
    es: Al principio el árbol solo lleva el disco 1, cuyo centro de masas dista $eccentricity$ del centro del árbol.
  dunkerley:
    en: Disc 2 is added. Estimate the first critical speed by Dunkerley's formula.
    es: Se añade el disco 2. Estima la primera velocidad crítica con la fórmula de Dunkerley.
  rayleigh:
    en: Estimate the first critical speed by Rayleigh's method, from the static deflections under all the weights together.
    es: Estima la primera velocidad crítica por el método de Rayleigh, a partir de las flechas estáticas bajo todos los pesos a la vez.

ask:
  stiffness: {part: one, points: 1.5, sense: magnitude, label: {en: Stiffness of the shaft at disc 1, es: Rigidez del árbol en el disco 1}}
  n1: {part: one, points: 1, sense: magnitude, label: {en: Critical speed, es: Velocidad crítica}}
  whirl:
    part: one
    points: 1.5
    sense: magnitude
    label:
      en: At the speed $speed$, radius of the circle that the shaft's centre describes at the disc
      es: A la velocidad $speed$, radio de la órbita que describe el centro del árbol en el disco
  n2: {part: dunkerley, points: 1, sense: magnitude, label: {en: Critical speed with disc 2 alone, es: Velocidad crítica solo con el disco 2}}
  dunkerley: {part: dunkerley, points: 1.5, sense: magnitude, label: {en: Dunkerley's estimate, es: Estimación de Dunkerley}}
  y1: {part: rayleigh, points: 1, sense: magnitude, label: {en: Deflection at disc 1, es: Flecha en el disco 1}}
  y2: {part: rayleigh, points: 1, sense: magnitude, label: {en: Deflection at disc 2, es: Flecha en el disco 2}}
  rayleigh: {part: rayleigh, points: 1.5, sense: magnitude, label: {en: Rayleigh's estimate, es: Estimación de Rayleigh}}

mistakes:
  polar-moment:
    instead: {second_moment: pi*diameter^4/32}
    on: stiffness
    say:
      en: $pi*diameter^4/32$ is the polar moment, for torsion. Bending takes $pi*diameter^4/64$.
      es: $pi*diameter^4/32$ es el momento polar, que se usa en torsión. En flexión se usa $pi*diameter^4/64$.
  orbit-of-the-mass-centre:
    instead: {whirl: eccentricity/abs(1 - ratio^2)}
    say:
      en: That is the circle of the disc's centre of mass. The centre of the shaft is $eccentricity$ away from it.
      es: Esa es la órbita del centro de masas del disco. El centro del árbol dista de él $eccentricity$.
  speeds-not-squared:
    instead: {dunkerley: 1/(1/n1 + 1/n2)}
    say:
      en: Dunkerley's formula adds the inverses of the squares of the speeds.
      es: La fórmula de Dunkerley suma las inversas de los cuadrados de las velocidades.
  own-weight-only:
    instead: {y1: g*m1*flexibility_11, y2: g*m2*flexibility_22}
    say:
      en: That is the deflection under the disc's own weight. Any other weight on the shaft adds to it.
      es: Esa es la flecha debida al peso del propio disco. Hay que sumarle la que producen los demás pesos.

cases:
  simply-supported:
    steps: {b3: null, flexibility_33: null, n3: null, flexibility_13: null, flexibility_23: null, y3: null}
  built-in:
    text:
      en: |-
        A solid steel shaft of diameter $diameter$ runs in two long bearings, $A$ and $B$, which hold its ends as if they were built in. Neglect its own mass and all damping, and take the discs as point masses. A force $F$ at the distances $a$ from $A$ and $b$ from $B$ deflects the point at $x$ from $A$, for $x <= a$, by
        $y = F*b^2*x^2*(3*a*length - (3*a + b)*x)/(6*modulus*I*length^3)$
        Here $I$ is the second moment of area of the section. The deflection is the same if the force and the point change places.
      es: |-
        Un árbol macizo de acero, de diámetro $diameter$, gira en dos cojinetes largos, $A$ y $B$, que actúan como empotramientos. Desprecia su masa y el amortiguamiento, y toma los discos como masas puntuales. Una fuerza $F$ situada a las distancias $a$ de $A$ y $b$ de $B$ produce, a la distancia $x$ de $A$ y para $x <= a$, la flecha
        $y = F*b^2*x^2*(3*a*length - (3*a + b)*x)/(6*modulus*I*length^3)$
        Aquí $I$ es el momento de inercia de la sección. La flecha no cambia si se intercambian la fuerza y el punto.
    given:
      length: {from: 900, to: 1500}
      diameter: {from: 25, to: 42}
      first_share: {from: 0.26}
      second_share: {from: 0.4, to: 0.6}
      speed: {is: tuning*sqrt(0.147*modulus*diameter^4*length^3/(m1*(x1*(length - x1))^3))}
    machine:
      - kind: whirling-shaft
        length: length
        diameter: diameter
        modulus: modulus
        supports: &built-in {A: {at: 0, built_in: true}, B: {at: length, built_in: true}}
        discs: *both
        gravity: g
        figure: *figure
      - {kind: whirling-shaft, length: length, diameter: diameter, modulus: modulus, supports: *built-in, discs: *alone, speed: speed}
    steps:
      b3: null
      flexibility_33: null
      n3: null
      flexibility_13: null
      flexibility_23: null
      y3: null
      flexibility_11: {is: x1^3*b1^3/(3*modulus*second_moment*length^3)}
      flexibility_22: {is: x2^3*b2^3/(3*modulus*second_moment*length^3)}
      flexibility_12: {is: b2^2*x1^2*(3*x2*length - (3*x2 + b2)*x1)/(6*modulus*second_moment*length^3)}
  three-discs:
    on_request: true  # it takes a quarter of an hour longer than the others
    given:
      length: {from: 800, to: 1400}
      m1: {to: 40}
      m2: {to: 40}
      first_share: {from: 0.18, to: 0.28}
      second_share: {from: 0.3, to: 0.42}
      m3: {symbol: m_3, from: 15, to: 40, step: 1, unit: kg, must_be: positive, label: {en: Mass of disc 3, es: Masa del disco 3}}
      third_share: {from: 0.48, to: 0.62, step: 0.02, hidden: true}
      x3:
        {symbol: x_3, is: x2 + third_share*(length - x2), step: 10, unit: mm, must_be: positive,
         label: {en: From $A$ to disc 3, es: Distancia de $A$ al disco 3}}
    possible:
      - test: x1 <= x2 and x2 <= x3 and x3 < length
        else:
          en: the discs must lie between the bearings, in order from A.
          es: los discos deben estar entre los apoyos, en orden desde A.
    machine:
      - kind: whirling-shaft
        length: length
        diameter: diameter
        modulus: modulus
        supports: *pinned
        discs: {disc1: {at: x1, mass: m1}, disc2: {at: x2, mass: m2}, disc3: {at: x3, mass: m3}}
        gravity: g
        figure:
          caption: {en: The shaft with all its discs., es: El árbol con todos sus discos.}
          alt:
            en: A level shaft between the bearings A and B carries three discs.
            es: Un árbol horizontal, entre los apoyos A y B, lleva tres discos.
          labels: {A: $A$, B: $B$, disc1: $m1$, disc2: $m2$, disc3: $m3$, shaft: Ø $diameter$}
          lengths: {disc1: $x1$, disc2: $x2$, disc3: $x3$, shaft: $length$}
      - *only-disc-1
    steps:
      dunkerley: {is: 1/sqrt(1/n1^2 + 1/n2^2 + 1/n3^2)}
      y1: {is: g*(m1*flexibility_11 + m2*flexibility_12 + m3*flexibility_13), or: g*(m1/stiffness + m2*flexibility_12 + m3*flexibility_13)}
      y2: {is: g*(m1*flexibility_12 + m2*flexibility_22 + m3*flexibility_23), or: g*(m1*flexibility_12 + 1/n2^2 + m3*flexibility_23)}
      rayleigh: {is: sqrt(g*(m1*y1 + m2*y2 + m3*y3)/(m1*y1^2 + m2*y2^2 + m3*y3^2))}
    parts:
      dunkerley:
        en: Discs 2 and 3 are added. Estimate the first critical speed by Dunkerley's formula.
        es: Se añaden los discos 2 y 3. Estima la primera velocidad crítica con la fórmula de Dunkerley.
    mistakes:
      speeds-not-squared: {instead: {dunkerley: 1/(1/n1 + 1/n2 + 1/n3)}}
      own-weight-only: {instead: {y3: g*m3*flexibility_33}, on: [y1, y2]}
