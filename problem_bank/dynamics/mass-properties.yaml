format: 1
id: mass-properties
topic: dynamics
level: basic
minutes: 25
title: {en: Centre of mass and inertia of a composite body, es: Centro de masas y momento de inercia de un sólido compuesto}
text:
  en: >-
    A flat lever is cut from a uniform plate of thickness $thickness$. It is a rectangle with a right triangle joined to one side, and it has a
    round hole through it, centred at $C$.

    It turns in its own plane, so take every moment of inertia about an axis square to the plate.
  es: >-
    Una palanca plana se corta de una chapa homogénea de espesor $thickness$. Está formada por un rectángulo con un triángulo rectángulo adosado
    a un lado, y tiene un agujero circular pasante con centro en $C$.

    La palanca gira en su plano, así que toma todos los momentos de inercia respecto de ejes perpendiculares a la chapa.

given:
  density: {symbol: ρ, one_of: [2700, 7850, 8500], unit: kg/m^3, must_be: positive, label: {en: Density, es: Densidad}}
  thickness: {symbol: e, from: 6, to: 20, step: 2, unit: mm, must_be: positive, label: {en: Thickness, es: Espesor}}
  width: {symbol: a, from: 140, to: 360, step: 10, unit: mm, must_be: positive, label: {en: Base of the rectangle, es: Base del rectángulo}}
  tallness: {from: 0.55, to: 0.9, step: 0.05, hidden: true}
  height: {symbol: h, is: tallness*width, step: 10, unit: mm, must_be: positive, label: {en: Height, es: Altura}}
  reach: {from: 0.5, to: 0.95, step: 0.05, hidden: true}
  nose: {symbol: b, is: reach*width, step: 10, unit: mm, must_be: positive, label: {en: Base of the triangle, es: Base del triángulo}}
  opening: {from: 0.4, to: 0.55, step: 0.01, hidden: true}
  bore: {symbol: d, is: opening*height, step: 5, unit: mm, must_be: not-negative, label: {en: Diameter of the hole, es: Diámetro del agujero}}
  across: {from: 0.34, to: 0.7, step: 0.02, hidden: true}
  hole_x: {symbol: x_C, is: across*width, step: 5, unit: mm, label: {en: Abscissa of $C$, es: Abscisa de $C$}}
  upward: {from: 0.52, to: 0.66, step: 0.02, hidden: true}
  hole_y: {symbol: y_C, is: upward*height, step: 5, unit: mm, label: {en: Ordinate of $C$, es: Ordenada de $C$}}

possible:
  - test: bore/2 <= min(hole_x, hole_y, height - hole_y, (height*(width + nose - hole_x) - nose*hole_y)/sqrt(height^2 + nose^2))
    else: {en: the hole does not lie inside the plate., es: el agujero no queda dentro de la chapa.}

require:
  - min(hole_x, height - hole_y) >= bore/2 + 0.08*height

machine:
  kind: rigid-body
  density: density
  thickness: thickness
  parts:
    first: {rectangle: [[0, 0], [width, height]]}
    second: {polygon: [[width, 0], [width + nose, 0], [width, height]]}
    third: {disc: [hole_x, hole_y], diameter: bore, hole: true}
  points: {O: [0, 0], C: [hole_x, hole_y]}
  figure:
    caption: {en: "The lever, to scale.", es: "La palanca, a escala."}
    alt:
      en: A plate has its lower left corner at the origin O. It is a rectangle with a round hole, and a right triangle on its right side that tapers to a point on the x axis.
      es: Una chapa tiene su esquina inferior izquierda en el origen O. Es un rectángulo con un agujero circular, con un triángulo rectángulo a su derecha que acaba en punta sobre el eje x.
    axes: true
    one_piece: true
    names: {third: Ø $bore$}
    dimensions:
      - {between: [[0, 0], [width, 0]], side: below, label: $width$}
      - {between: [[width, height], [width + nose, 0]], side: below, label: $nose$}
      - {between: [[0, height], [hole_x, hole_y]], side: above, row: 1, label: $hole_x$}
      - {between: [[0, 0], [hole_x, hole_y]], side: left, label: $hole_y$}
      - {between: [[0, 0], [0, height]], side: left, row: 2, label: $height$}

steps:
  area1:
    symbol: A_1
    is: width*height
    unit: m^2
    why:
      en: Take the rectangle (1) and the triangle (2) whole, and the hole (3) as a disc of negative mass.
      es: Toma enteros el rectángulo (1) y el triángulo (2), y el agujero (3) como un disco de masa negativa.
  area2: {symbol: A_2, is: nose*height/2, unit: m^2}
  area3: {symbol: A_3, is: pi*bore^2/4, unit: m^2}
  m1: {symbol: m_1, is: density*thickness*area1, unit: kg, same_as: first.mass}
  m2: {symbol: m_2, is: density*thickness*area2, unit: kg, same_as: second.mass}
  m3: {symbol: m_3, is: -density*thickness*area3, unit: kg, same_as: third.mass}
  mass: {symbol: m, is: m1 + m2 + m3, unit: kg, same_as: body.mass}
  r1:
    symbol: r_1
    is: "[width/2, height/2]"
    unit: mm
    same_as: first.centre
    why:
      en: Place each part's own centre of mass. A right triangle's is a third of each leg from the right angle.
      es: Sitúa el centro de masas de cada parte. El de un triángulo rectángulo está a un tercio de cada cateto desde el ángulo recto.
  r2: {symbol: r_2, is: "[width + nose/3, height/3]", unit: mm, same_as: second.centre}
  r3: {symbol: r_3, is: "[hole_x, hole_y]", unit: mm}
  centre_x:
    symbol: x_G
    is: (m1*r1.x + m2*r2.x + m3*r3.x)/mass
    unit: mm
    same_as: body.centre.x
    why:
      en: The centre of mass of the whole is the mean of those, weighted by their masses.
      es: El centro de masas del conjunto es la media de esos, ponderada con sus masas.
  centre_y: {symbol: y_G, is: (m1*r1.y + m2*r2.y + m3*r3.y)/mass, unit: mm, same_as: body.centre.y}
  I1:
    symbol: I_1
    is: m1*(width^2 + height^2)/12
    unit: kg*m^2
    same_as: first.inertia
    why:
      en: These are the parts' moments of inertia, each about its own centre of mass.
      es: Estos son los momentos de inercia de las partes, cada uno respecto de su propio centro de masas.
  I2: {symbol: I_2, is: m2*(nose^2 + height^2)/18, unit: kg*m^2, same_as: second.inertia}
  I3: {symbol: I_3, is: m3*bore^2/8, unit: kg*m^2, same_as: third.inertia}
  J1:
    symbol: I_O1
    is: I1 + m1*(r1.x^2 + r1.y^2)
    unit: kg*m^2
    why:
      en: The parallel-axis theorem takes each of them to $O$, where they can be added.
      es: El teorema de Steiner traslada cada uno a $O$, donde ya se pueden sumar.
  J2: {symbol: I_O2, is: I2 + m2*(r2.x^2 + r2.y^2), unit: kg*m^2}
  J3: {symbol: I_O3, is: I3 + m3*(r3.x^2 + r3.y^2), unit: kg*m^2}
  origin_inertia: {symbol: I_O, is: J1 + J2 + J3, unit: kg*m^2, same_as: O.inertia}
  inertia:
    symbol: I_G
    is: origin_inertia - mass*(centre_x^2 + centre_y^2)
    unit: kg*m^2
    same_as: body.inertia
    why:
      en: The same theorem, backwards, takes the sum to $G$.
      es: El mismo teorema, aplicado al revés, traslada la suma a $G$.
  gyration: {symbol: k_G, is: sqrt(inertia/mass), unit: mm, same_as: body.gyration}

parts:
  centre: {en: Find the mass and the centre of mass $G$., es: Halla la masa y el centro de masas $G$.}
  inertia:
    en: Find the moments of inertia. About its own centre of mass, a right triangle with legs $p$ and $q$ has $I = m*(p^2 + q^2)/18$.
    es: Halla los momentos de inercia. Respecto de su centro de masas, un triángulo rectángulo de catetos $p$ y $q$ tiene $I = m*(p^2 + q^2)/18$.

ask:
  mass: {part: centre, points: 1.5, sense: magnitude, label: {en: Mass, es: Masa}}
  centre_x: {part: centre, points: 1.5, sense: right, within: 0.5%, label: {en: Abscissa of $G$, es: Abscisa de $G$}}
  centre_y: {part: centre, points: 1.5, sense: up, within: 0.5%, label: {en: Ordinate of $G$, es: Ordenada de $G$}}
  origin_inertia: {part: inertia, points: 3, sense: magnitude, label: {en: Moment of inertia about $O$, es: Momento de inercia respecto de $O$}}
  inertia: {part: inertia, points: 2, sense: magnitude, within: 1.5%, label: {en: Moment of inertia about $G$, es: Momento de inercia respecto de $G$}}
  gyration: {part: inertia, points: 0.5, sense: magnitude, label: {en: Radius of gyration about $G$, es: Radio de giro respecto de $G$}}

mistakes:
  hole-added:
    instead: {m3: -m3}
    say:
      en: The hole is material that is missing, so its mass is subtracted.
      es: El agujero es material que falta, así que su masa se resta.
  centre-at-two-thirds:
    instead: {r2: "[width + 2*nose/3, height/3]"}
    on: centre_x
    say:
      en: A triangle's centre of mass is a third of the way from its base, and two thirds from its tip.
      es: El centro de masas de un triángulo está a un tercio de la base y a dos tercios del vértice.
  not-transferred:
    instead: {origin_inertia: I1 + I2 + I3}
    say:
      en: Those inertias are about different axes. Take each to $O$ with the parallel-axis theorem before adding them.
      es: Esos momentos de inercia son respecto de ejes distintos. Traslada cada uno a $O$ con el teorema de Steiner antes de sumarlos.
  parts-as-particles:
    instead: {origin_inertia: J1 + J2 + J3 - I1 - I2 - I3}
    say:
      en: That treats each part as a particle. Add each one's inertia about its own centre of mass.
      es: Así cada parte sería una masa puntual. Suma el momento de inercia de cada una respecto de su propio centro de masas.
  transfer-added:
    instead: {inertia: origin_inertia + mass*(centre_x^2 + centre_y^2)}
    say:
      en: The inertia is least about the centre of mass, so going from $O$ to $G$ the term is subtracted.
      es: El momento de inercia es mínimo respecto del centro de masas, así que al pasar de $O$ a $G$ el término se resta.

cases:
  plate: {}
  bent-arm:
    text:
      en: >-
        A bent arm is welded from two slender round bars, $OA$ and $AB$, at right angles. At $B$ it is welded to the rim of a flat ring of
        thickness $thickness$, whose centre $C$ is in line with $AB$. All three parts are of the same material.

        The arm turns in its own plane, so take every moment of inertia about an axis square to it. Use the bars' diameter only for their masses.
      es: >-
        Un brazo acodado se forma soldando en ángulo recto dos barras redondas esbeltas, $OA$ y $AB$. En $B$ va soldado al borde de un anillo plano
        de espesor $thickness$, cuyo centro $C$ está alineado con $AB$. Las tres piezas son del mismo material.

        El brazo gira en su plano, así que toma todos los momentos de inercia respecto de ejes perpendiculares a él. Usa el diámetro de las barras
        solo para calcular sus masas.
    given:
      thickness: {to: 14, step: 1, label: {en: Thickness of the ring, es: Espesor del anillo}}
      width: {from: 240, to: 520, label: {en: Length $OA$, es: Longitud $OA$}}
      tallness: {from: 0.4, to: 0.65}
      height: {symbol: b, label: {en: Length $AB$, es: Longitud $AB$}}
      reach: {from: 0.28, to: 0.38, step: 0.01}
      nose: null
      opening: {from: 0.45, to: 0.65}
      bore: null
      across: null
      hole_x: null
      upward: null
      hole_y: null
      bar: {symbol: d_b, is: width/22, step: 1, unit: mm, must_be: positive, label: {en: Diameter of the bars, es: Diámetro de las barras}}
      outer: {symbol: D, is: reach*width, step: 10, unit: mm, must_be: positive, label: {en: Outer diameter of the ring, es: Diámetro exterior del anillo}}
      inner: {symbol: d, is: opening*outer, step: 5, unit: mm, must_be: not-negative, label: {en: Its inner diameter, es: Diámetro interior del anillo}}
    possible:
      - test: inner < outer
        else: {en: the ring's inner diameter must be less than its outer one., es: el diámetro interior del anillo debe ser menor que el exterior.}
    require: []
    machine:
      parts:
        first: {rectangle: null, bar: [[0, 0], [width, 0]], diameter: bar}
        second: {polygon: null, bar: [[width, 0], [width, height]], diameter: bar}
        third: {disc: [width, height + outer/2], diameter: outer, hole: false}
        eye: {disc: [width, height + outer/2], diameter: inner, hole: true}
      points: {A: [width, 0], B: [width, height], C: [width, height + outer/2]}
      figure:
        caption: {en: "The arm, to scale.", es: "El brazo, a escala."}
        alt:
          en: A bar runs from the origin O along the x axis to A. A second bar rises from A to B, where it carries a ring centred at C.
          es: Una barra va desde el origen O, por el eje x, hasta A. Otra sube de A a B, donde lleva un anillo con centro en C.
        one_piece: false
        names: {third: null, eye: Ø $inner$}
        dimensions:
          - {between: [[0, 0], [width, 0]], side: below, label: $width$}
          - {between: [[width, 0], [width, height]], side: right, label: $height$}
          - {between: [[width, height], [width, height + outer]], side: right, label: $outer$}
    steps:
      area1:
        symbol: A_b
        is: pi*bar^2/4
        why:
          en: The parts are the bar $OA$ (1), the bar $AB$ (2) and the ring (3). Their masses need the bars' section and the ring's face.
          es: Las partes son la barra $OA$ (1), la barra $AB$ (2) y el anillo (3). Para sus masas hacen falta la sección de las barras y el área del anillo.
      area2: null
      area3: {is: pi*(outer^2 - inner^2)/4}
      m1: {is: density*area1*width}
      m2: {is: density*area1*height}
      m3: {is: density*thickness*area3, same_as: third.mass + eye.mass}
      r1:
        is: "[width/2, 0 mm]"
        why:
          en: Each part has its own centre of mass at its middle.
          es: Cada parte tiene su centro de masas en su punto medio.
      r2: {is: "[width, height/2]"}
      r3: {is: "[width, height + outer/2]"}
      I1: {is: m1*width^2/12}
      I2: {is: m2*height^2/12}
      I3: {is: m3*(outer^2 + inner^2)/8, same_as: third.inertia + eye.inertia}
    parts:
      inertia: {en: Find the moments of inertia., es: Halla los momentos de inercia.}
    mistakes:
      centre-at-two-thirds: null
      hole-added: null
      ring-taken-as-solid:
        instead: {area3: pi*outer^2/4}
        say:
          en: The ring is hollow, so subtract the disc of diameter $inner$.
          es: El anillo es hueco, así que hay que restar el disco de diámetro $inner$.
      ring-centred-at-the-weld:
        instead: {r3: "[width, height]"}
        on: centre_y
        say:
          en: The bar ends at the ring's rim, so the ring's centre is half a diameter beyond $B$.
          es: La barra termina en el borde del anillo, así que el centro de este queda medio diámetro más allá de $B$.
