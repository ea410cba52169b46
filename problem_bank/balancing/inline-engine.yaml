format: 1
id: inline-engine
topic: balancing
level: intermediate
minutes: 25
title: {en: Shaking forces of an in-line engine, es: Fuerzas de sacudida de un motor en línea}
text:
  en: |-
    An in-line engine has equal cylinders, a distance $spacing$ apart and numbered in order along the crankshaft, which turns at the constant speed $omega$. At one instant, crank $i$ is at the angle $φ_i$ past its top dead centre. The rotating masses are balanced. As the shaft turns, the reciprocating mass of cylinder 1 shakes the frame, along the cylinder, with the force
    $F_1 = mass*crank*omega^2*(cos(crank_phases1) + crank/rod*cos(2*crank_phases1))$
    and each of the others does the same with its own angle. The first term is the primary force and the second is the secondary force. Give amplitudes, that is, the greatest values over a turn. Take moments about $O$, the point of the shaft midway between the first and last cylinders.
  es: |-
    Un motor en línea tiene cilindros iguales, separados una distancia $spacing$ y numerados por orden a lo largo del cigüeñal, que gira con velocidad constante $omega$. En cierto instante, la manivela $i$ ha girado un ángulo $φ_i$ desde su punto muerto superior. Las masas rotativas están equilibradas. Al girar el cigüeñal, la masa alternativa del cilindro 1 sacude el bastidor, según el eje del cilindro, con la fuerza
    $F_1 = mass*crank*omega^2*(cos(crank_phases1) + crank/rod*cos(2*crank_phases1))$
    y lo mismo hace cada una de las demás con su propio ángulo. El primer término es la fuerza primaria y el segundo, la secundaria. Da las amplitudes, es decir, los valores máximos en una vuelta. Toma momentos respecto de $O$, el punto del cigüeñal equidistante del primer cilindro y del último.

given:
  mass:
    {symbol: m, from: 0.4, to: 1.5, step: 0.05, unit: kg, must_be: not-negative,
     label: {en: Reciprocating mass of each cylinder, es: Masa alternativa de cada cilindro}}
  crank: {symbol: r, from: 0.035, to: 0.06, step: 0.001, unit: m, must_be: positive, label: {en: Crank radius, es: Radio de la manivela}}
  rod_ratio: {from: 3, to: 4.5, step: 0.1, hidden: true}
  rod: {symbol: l, is: rod_ratio*crank, step: 0.005, unit: m, must_be: positive, label: {en: Length of the connecting rod, es: Longitud de la biela}}
  spacing: {symbol: d, from: 0.08, to: 0.15, step: 0.005, unit: m, must_be: positive, label: {en: Spacing of the cylinders, es: Separación entre cilindros}}
  omega: {symbol: ω, from: 150, to: 450, step: 10, unit: rad/s, label: {en: Speed of the crankshaft, es: Velocidad del cigüeñal}}
  crank_phases1: {symbol: φ_1, one_of: [0], unit: deg, label: {en: Angle of crank 1, es: Ángulo de la manivela 1}}
  crank_phases2: {symbol: φ_2, from: 45, to: 315, step: 15, unit: deg, label: {en: Angle of crank 2, es: Ángulo de la manivela 2}}
  crank_phases3: {symbol: φ_3, from: 45, to: 315, step: 15, unit: deg, label: {en: Angle of crank 3, es: Ángulo de la manivela 3}}

possible:
  - test: rod > crank
    else:
      en: the rod must be longer than the crank, or the crank cannot turn.
      es: la biela debe ser más larga que la manivela; si no, esta no puede girar.

require:  # no result is near zero, and neither force is just that of one cylinder
  - min(primary_force/cylinder_primary, secondary_force/cylinder_secondary) >= 0.4
  - min(primary_moment/cylinder_primary, secondary_moment/cylinder_secondary) >= 0.4*spacing
  - min(abs(primary_force/cylinder_primary - 1), abs(secondary_force/cylinder_secondary - 1)) >= 0.1
  - cos(crank_phases2 - crank_phases1) <= cos(50°) and cos(crank_phases3 - crank_phases2) <= cos(50°)

machine:
  kind: engine
  speed: omega
  mass: mass
  crank: crank
  rod: rod
  spacing: spacing
  cylinders: {c1: {phase: crank_phases1}, c2: {phase: crank_phases2}, c3: {phase: crank_phases3}}
  figure:
    caption:
      en: The crankshaft at that instant. Every crank angle is measured like the one shown. Lengths are not to scale.
      es: El cigüeñal en ese instante. Todos los ángulos de manivela se miden como el indicado. Las longitudes no están a escala.
    alt:
      en: >-
        Side view of a crankshaft under a row of evenly spaced upright cylinders, with O at its middle. An end view shows the cranks,
        at angles measured counter-clockwise from the axis of the cylinders.
      es: >-
        Vista lateral de un cigüeñal bajo una fila de cilindros verticales equidistantes, con O en su centro. Una vista frontal muestra
        las manivelas, con sus ángulos medidos en sentido antihorario desde el eje de los cilindros.
    phases: {c2: $crank_phases2$}
    spacing: $spacing$
    rotation: $omega$

steps:
  cylinder_primary:
    symbol: P
    is: mass*crank*omega^2
    unit: N
    same_as: c1.primary_force
    why:
      en: The amplitudes of one cylinder are the factors of the two cosines.
      es: Las amplitudes de un cilindro son los factores de los dos cosenos.
  cylinder_secondary: {symbol: Q, is: cylinder_primary*crank/rod, or: mass*crank^2*omega^2/rod, unit: N, same_as: c1.secondary_force}
  neighbours_couple: {symbol: M_0, is: cylinder_primary*spacing, unit: N*m}  # the scale against which a moment counts as zero
  primary_force_cos:
    symbol: C_I
    is: cos(crank_phases1) + cos(crank_phases2) + cos(crank_phases3)
    why:
      en: Treat each force as the projection of a vector that turns with its crank. The amplitude is the size of their sum, so add the cosines and the sines.
      es: Cada fuerza es la proyección de un vector que gira con su manivela. La amplitud es el módulo de la suma, así que suma los cosenos y los senos.
  primary_force_sin: {symbol: S_I, is: sin(crank_phases1) + sin(crank_phases2) + sin(crank_phases3)}
  primary_force:
    symbol: F_I
    is: cylinder_primary*sqrt(primary_force_cos^2 + primary_force_sin^2)
    or: mass*crank*omega^2*sqrt(primary_force_cos^2 + primary_force_sin^2)
    unit: N
    same_as: primary.force
  primary_moment_cos:
    symbol: A_I
    is: -cos(crank_phases1) + cos(crank_phases3)
    why:
      en: For the moment, weight each term by its signed distance from $O$, counted in spacings.
      es: Para el momento, multiplica cada término por su distancia a $O$, con signo y medida en separaciones entre cilindros.
  primary_moment_sin: {symbol: B_I, is: -sin(crank_phases1) + sin(crank_phases3)}
  primary_moment:
    symbol: M_I
    is: cylinder_primary*spacing*sqrt(primary_moment_cos^2 + primary_moment_sin^2)
    or: mass*crank*omega^2*spacing*sqrt(primary_moment_cos^2 + primary_moment_sin^2)
    unit: N*m
    same_as: primary.moment
  doubled:
    symbol: ψ
    is: "[2*crank_phases1, 2*crank_phases2, 2*crank_phases3]"
    unit: deg
    why:
      en: The secondary vectors turn twice as fast, so every angle is doubled.
      es: Los vectores secundarios giran al doble de velocidad, así que todos los ángulos se duplican.
  secondary_force_cos: {symbol: C_II, is: "cos(doubled[1]) + cos(doubled[2]) + cos(doubled[3])"}
  secondary_force_sin: {symbol: S_II, is: "sin(doubled[1]) + sin(doubled[2]) + sin(doubled[3])"}
  secondary_force:
    symbol: F_II
    is: cylinder_secondary*sqrt(secondary_force_cos^2 + secondary_force_sin^2)
    or: mass*crank*omega^2*crank/rod*sqrt(secondary_force_cos^2 + secondary_force_sin^2)
    unit: N
    same_as: secondary.force
  secondary_moment_cos: {symbol: A_II, is: "-cos(doubled[1]) + cos(doubled[3])"}
  secondary_moment_sin: {symbol: B_II, is: "-sin(doubled[1]) + sin(doubled[3])"}
  secondary_moment:
    symbol: M_II
    is: cylinder_secondary*spacing*sqrt(secondary_moment_cos^2 + secondary_moment_sin^2)
    or: mass*crank*omega^2*crank/rod*spacing*sqrt(secondary_moment_cos^2 + secondary_moment_sin^2)
    unit: N*m
    same_as: secondary.moment

parts:
  cylinder: {en: Find the amplitudes for one cylinder alone., es: Calcula las amplitudes de un solo cilindro.}
  primary: {en: Find the primary amplitudes for the whole engine., es: Calcula las amplitudes primarias del motor completo.}
  secondary: {en: Find the secondary amplitudes for the whole engine., es: Calcula las amplitudes secundarias del motor completo.}

ask:
  cylinder_primary: {part: cylinder, points: 1, sense: magnitude, label: {en: Primary force of one cylinder, es: Fuerza primaria de un cilindro}}
  cylinder_secondary: {part: cylinder, points: 1, sense: magnitude, label: {en: Secondary force of one cylinder, es: Fuerza secundaria de un cilindro}}
  primary_force: {part: primary, points: 2, sense: magnitude, label: {en: Primary force, es: Fuerza primaria}}
  primary_moment: {part: primary, points: 2, sense: magnitude, label: {en: Primary moment about $O$, es: Momento primario respecto de $O$}}
  secondary_force: {part: secondary, points: 2, sense: magnitude, label: {en: Secondary force, es: Fuerza secundaria}}
  secondary_moment: {part: secondary, points: 2, sense: magnitude, label: {en: Secondary moment about $O$, es: Momento secundario respecto de $O$}}

mistakes:
  secondary-times-four:
    instead: {cylinder_secondary: 4*cylinder_secondary}
    say:
      en: The factor $crank/rod$ already allows for the doubled speed, so use $omega$ and not $2*omega$.
      es: El factor $crank/rod$ ya tiene en cuenta la velocidad doble, así que usa $omega$ y no $2*omega$.
  angles-not-doubled:
    instead:
      secondary_force_cos: primary_force_cos
      secondary_force_sin: primary_force_sin
      secondary_moment_cos: primary_moment_cos
      secondary_moment_sin: primary_moment_sin
    say:
      en: The secondary forces vary at twice the speed of the shaft, so double every crank angle before adding them.
      es: Las fuerzas secundarias varían al doble de la velocidad del cigüeñal, así que duplica todos los ángulos antes de sumarlas.
  moments-about-cylinder-1:
    instead:
      primary_moment_cos: cos(crank_phases2) + 2*cos(crank_phases3)
      primary_moment_sin: sin(crank_phases2) + 2*sin(crank_phases3)
      secondary_moment_cos: cos(2*crank_phases2) + 2*cos(2*crank_phases3)
      secondary_moment_sin: sin(2*crank_phases2) + 2*sin(2*crank_phases3)
    say:
      en: That is the moment about cylinder 1. The forces do not cancel, so the point matters. Measure the arms from $O$.
      es: Ese es el momento respecto del cilindro 1. Como las fuerzas no se anulan, el punto importa. Mide los brazos desde $O$.

cases:
  three: {}
  four:
    given:
      crank_phases4: {symbol: φ_4, from: 45, to: 315, step: 15, unit: deg, label: {en: Angle of crank 4, es: Ángulo de la manivela 4}}
    machine:
      cylinders: {c4: {phase: crank_phases4}}
    steps:
      primary_force_cos: {is: cos(crank_phases1) + cos(crank_phases2) + cos(crank_phases3) + cos(crank_phases4)}
      primary_force_sin: {is: sin(crank_phases1) + sin(crank_phases2) + sin(crank_phases3) + sin(crank_phases4)}
      primary_moment_cos: {is: -1.5*cos(crank_phases1) - 0.5*cos(crank_phases2) + 0.5*cos(crank_phases3) + 1.5*cos(crank_phases4)}
      primary_moment_sin: {is: -1.5*sin(crank_phases1) - 0.5*sin(crank_phases2) + 0.5*sin(crank_phases3) + 1.5*sin(crank_phases4)}
      doubled: {is: "[2*crank_phases1, 2*crank_phases2, 2*crank_phases3, 2*crank_phases4]"}
      secondary_force_cos: {is: "cos(doubled[1]) + cos(doubled[2]) + cos(doubled[3]) + cos(doubled[4])"}
      secondary_force_sin: {is: "sin(doubled[1]) + sin(doubled[2]) + sin(doubled[3]) + sin(doubled[4])"}
      secondary_moment_cos: {is: "-1.5*cos(doubled[1]) - 0.5*cos(doubled[2]) + 0.5*cos(doubled[3]) + 1.5*cos(doubled[4])"}
      secondary_moment_sin: {is: "-1.5*sin(doubled[1]) - 0.5*sin(doubled[2]) + 0.5*sin(doubled[3]) + 1.5*sin(doubled[4])"}
    mistakes:
      moments-about-cylinder-1:
        instead:
          primary_moment_cos: cos(crank_phases2) + 2*cos(crank_phases3) + 3*cos(crank_phases4)
          primary_moment_sin: sin(crank_phases2) + 2*sin(crank_phases3) + 3*sin(crank_phases4)
          secondary_moment_cos: cos(2*crank_phases2) + 2*cos(2*crank_phases3) + 3*cos(2*crank_phases4)
          secondary_moment_sin: sin(2*crank_phases2) + 2*sin(2*crank_phases3) + 3*sin(2*crank_phases4)
  five:
    given:
      crank_phases4: {symbol: φ_4, from: 45, to: 315, step: 15, unit: deg, label: {en: Angle of crank 4, es: Ángulo de la manivela 4}}
      crank_phases5: {symbol: φ_5, from: 45, to: 315, step: 15, unit: deg, label: {en: Angle of crank 5, es: Ángulo de la manivela 5}}
    machine:
      cylinders: {c4: {phase: crank_phases4}, c5: {phase: crank_phases5}}
    steps:
      primary_force_cos: {is: cos(crank_phases1) + cos(crank_phases2) + cos(crank_phases3) + cos(crank_phases4) + cos(crank_phases5)}
      primary_force_sin: {is: sin(crank_phases1) + sin(crank_phases2) + sin(crank_phases3) + sin(crank_phases4) + sin(crank_phases5)}
      primary_moment_cos: {is: -2*cos(crank_phases1) - cos(crank_phases2) + cos(crank_phases4) + 2*cos(crank_phases5)}
      primary_moment_sin: {is: -2*sin(crank_phases1) - sin(crank_phases2) + sin(crank_phases4) + 2*sin(crank_phases5)}
      doubled: {is: "[2*crank_phases1, 2*crank_phases2, 2*crank_phases3, 2*crank_phases4, 2*crank_phases5]"}
      secondary_force_cos: {is: "cos(doubled[1]) + cos(doubled[2]) + cos(doubled[3]) + cos(doubled[4]) + cos(doubled[5])"}
      secondary_force_sin: {is: "sin(doubled[1]) + sin(doubled[2]) + sin(doubled[3]) + sin(doubled[4]) + sin(doubled[5])"}
      secondary_moment_cos: {is: "-2*cos(doubled[1]) - cos(doubled[2]) + cos(doubled[4]) + 2*cos(doubled[5])"}
      secondary_moment_sin: {is: "-2*sin(doubled[1]) - sin(doubled[2]) + sin(doubled[4]) + 2*sin(doubled[5])"}
    mistakes:
      moments-about-cylinder-1:
        instead:
          primary_moment_cos: cos(crank_phases2) + 2*cos(crank_phases3) + 3*cos(crank_phases4) + 4*cos(crank_phases5)
          primary_moment_sin: sin(crank_phases2) + 2*sin(crank_phases3) + 3*sin(crank_phases4) + 4*sin(crank_phases5)
          secondary_moment_cos: cos(2*crank_phases2) + 2*cos(2*crank_phases3) + 3*cos(2*crank_phases4) + 4*cos(2*crank_phases5)
          secondary_moment_sin: sin(2*crank_phases2) + 2*sin(2*crank_phases3) + 3*sin(2*crank_phases4) + 4*sin(2*crank_phases5)
