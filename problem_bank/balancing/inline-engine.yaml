format: 1
id: inline-engine
topic: balancing
level: intermediate
minutes: 25
title: {en: Shaking forces of an in-line engine, es: Fuerzas de sacudida de un motor en línea}
text:
  en: |-
    The cylinders of an in-line engine are a distance $spacing$ apart, and its crankshaft turns at the constant speed $omega$. When piston 1 is at top dead centre, crank $i$ is at the angle $φ_i$. The rotating masses are balanced. A reciprocating mass $mass$ whose crank is at the angle $φ$ shakes the frame, along its cylinder, with the force
    $F = mass*crank*omega^2*(cos(φ) + crank/rod*cos(2*φ))$
    The first term is the primary force, and the second is the secondary force.
    In a repair, cylinder 1 has been given a piston that is heavier than the others by $extra_mass$. Find the amplitudes, that is, the greatest values over a turn. Take moments about $O$, the midpoint of the crankshaft.
  es: |-
    Los cilindros de un motor en línea están separados una distancia $spacing$, y su cigüeñal gira con velocidad constante $omega$. Cuando el pistón 1 está en el punto muerto superior, la manivela $i$ forma el ángulo $φ_i$. Las masas rotativas están equilibradas. Una masa alternativa $mass$ cuya manivela forma el ángulo $φ$ sacude la bancada, según el eje de su cilindro, con la fuerza
    $F = mass*crank*omega^2*(cos(φ) + crank/rod*cos(2*φ))$
    El primer término es la fuerza primaria, y el segundo, la secundaria.
    En una reparación se ha montado en el cilindro 1 un pistón cuya masa supera en $extra_mass$ a la de los demás. Calcula las amplitudes, es decir, los valores máximos en una vuelta. Toma momentos respecto de $O$, el punto medio del cigüeñal.

given:
  mass:
    {symbol: m, from: 0.4, to: 1.1, step: 0.05, unit: kg, must_be: not-negative,
     label: {en: Reciprocating mass of a standard cylinder, es: Masa alternativa de un cilindro de serie}}
  # A real crankshaft cancels most of the sums. The odd piston leaves something of each to be worked out.
  extra_share: {from: 0.07, to: 0.15, step: 0.01, hidden: true}
  extra_mass:
    {symbol: Δm, is: extra_share*mass, step: 0.005, if_not_set: 0, unit: kg, must_be: not-negative,
     label: {en: Extra mass in cylinder 1, es: Exceso de masa en el cilindro 1}}
  crank: {symbol: r, from: 0.035, to: 0.052, step: 0.001, unit: m, must_be: positive, label: {en: Crank radius, es: Radio de la manivela}}
  rod_ratio: {from: 3, to: 4, step: 0.1, hidden: true}
  rod: {symbol: l, is: rod_ratio*crank, step: 0.005, unit: m, must_be: positive, label: {en: Length of the connecting rod, es: Longitud de la biela}}
  spacing: {symbol: d, from: 0.088, to: 0.12, step: 0.002, unit: m, must_be: positive, label: {en: Spacing of the cylinders, es: Separación entre cilindros}}
  omega: {symbol: ω, from: 150, to: 450, step: 10, unit: rad/s, label: {en: Speed of the crankshaft, es: Velocidad del cigüeñal}}
  crank_phases1: {symbol: φ_1, one_of: [0], unit: deg, label: {en: Angle of crank 1, es: Ángulo de la manivela 1}}
  crank_phases2: {symbol: φ_2, from: 120, to: 240, step: 120, unit: deg, label: {en: Angle of crank 2, es: Ángulo de la manivela 2}}
  crank_phases3: {symbol: φ_3, is: "mod(-crank_phases2, 360°)", unit: deg, label: {en: Angle of crank 3, es: Ángulo de la manivela 3}}

possible:
  - test: rod > crank
    else:
      en: the rod must be longer than the crank, or the crank cannot turn.
      es: la biela debe ser más larga que la manivela; si no, esta no puede girar.

machine:
  kind: engine
  speed: omega
  mass: mass
  crank: crank
  rod: rod
  spacing: spacing
  cylinders: {c1: {phase: crank_phases1, mass: mass + extra_mass}, c2: {phase: crank_phases2}, c3: {phase: crank_phases3}}
  figure:
    caption:
      en: The crankshaft with piston 1 at top dead centre. Every crank angle is measured like the one shown. Lengths are not to scale.
      es: El cigüeñal con el pistón 1 en el punto muerto superior. Todos los ángulos de manivela se miden como el indicado. Las longitudes no están a escala.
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
    same_as: c2.primary_force
    why:
      en: The amplitudes of one cylinder are the factors of the two cosines.
      es: Las amplitudes de un cilindro son los factores de los dos cosenos.
  cylinder_secondary: {symbol: Q, is: cylinder_primary*crank/rod, or: mass*crank^2*omega^2/rod, unit: N, same_as: c2.secondary_force}
  neighbours_couple: {symbol: M_0, is: cylinder_primary*spacing, unit: N*m}  # the scale against which a moment counts as zero
  first_weight:
    symbol: k
    is: if(extra_mass == 0, 1, 1 + extra_mass/mass)
    why:
      en: The forces of cylinder 1 are greater than the others in the ratio of the masses.
      es: Las fuerzas del cilindro 1 son mayores que las demás en la proporción de las masas.
  primary_force_cos:
    symbol: C_I
    is: first_weight*cos(crank_phases1) + cos(crank_phases2) + cos(crank_phases3)
    why:
      en: Treat each force as the projection of a vector that turns with its crank. The amplitude is the magnitude of their sum, so add the cosines and the sines.
      es: Cada fuerza es la proyección de un vector que gira con su manivela. La amplitud es el módulo de la suma, así que suma los cosenos y los senos.
  primary_force_sin: {symbol: S_I, is: first_weight*sin(crank_phases1) + sin(crank_phases2) + sin(crank_phases3)}
  primary_force:
    symbol: F_I
    is: cylinder_primary*sqrt(primary_force_cos^2 + primary_force_sin^2)
    or: mass*crank*omega^2*sqrt(primary_force_cos^2 + primary_force_sin^2)
    unit: N
    same_as: primary.force
  primary_moment_cos:
    symbol: A_I
    is: -first_weight*cos(crank_phases1) + cos(crank_phases3)
    why:
      en: For the moment, weight each term by its signed distance from $O$, counted in spacings.
      es: Para el momento, multiplica cada término por su distancia a $O$, con signo y medida en separaciones entre cilindros.
  primary_moment_sin: {symbol: B_I, is: -first_weight*sin(crank_phases1) + sin(crank_phases3)}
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
  secondary_force_cos: {symbol: C_II, is: "first_weight*cos(doubled[1]) + cos(doubled[2]) + cos(doubled[3])"}
  secondary_force_sin: {symbol: S_II, is: "first_weight*sin(doubled[1]) + sin(doubled[2]) + sin(doubled[3])"}
  secondary_force:
    symbol: F_II
    is: cylinder_secondary*sqrt(secondary_force_cos^2 + secondary_force_sin^2)
    or: mass*crank*omega^2*crank/rod*sqrt(secondary_force_cos^2 + secondary_force_sin^2)
    unit: N
    same_as: secondary.force
  secondary_moment_cos: {symbol: A_II, is: "-first_weight*cos(doubled[1]) + cos(doubled[3])"}
  secondary_moment_sin: {symbol: B_II, is: "-first_weight*sin(doubled[1]) + sin(doubled[3])"}
  secondary_moment:
    symbol: M_II
    is: cylinder_secondary*spacing*sqrt(secondary_moment_cos^2 + secondary_moment_sin^2)
    or: mass*crank*omega^2*crank/rod*spacing*sqrt(secondary_moment_cos^2 + secondary_moment_sin^2)
    unit: N*m
    same_as: secondary.moment

parts:
  cylinder: {en: Start with one standard cylinder alone., es: Empieza por un solo cilindro de serie.}
  primary: {en: Find the primary shaking of the repaired engine., es: Calcula la sacudida primaria del motor reparado.}
  secondary: {en: Find its secondary shaking., es: Calcula su sacudida secundaria.}

ask:
  cylinder_primary: {part: cylinder, points: 1, sense: magnitude, label: {en: Primary force of one cylinder, es: Fuerza primaria de un cilindro}}
  cylinder_secondary: {part: cylinder, points: 1, sense: magnitude, label: {en: Secondary force of one cylinder, es: Fuerza secundaria de un cilindro}}
  primary_force: {part: primary, points: 1.5, sense: magnitude, label: {en: Primary force, es: Fuerza primaria}}
  primary_moment: {part: primary, points: 2.5, sense: magnitude, label: {en: Primary moment about $O$, es: Momento primario respecto de $O$}}
  secondary_force: {part: secondary, points: 1.5, sense: magnitude, label: {en: Secondary force, es: Fuerza secundaria}}
  secondary_moment: {part: secondary, points: 2.5, sense: magnitude, label: {en: Secondary moment about $O$, es: Momento secundario respecto de $O$}}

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
    on: secondary_moment
    say:
      en: The secondary forces vary at twice the speed of the shaft, so double every crank angle before adding them.
      es: Las fuerzas secundarias varían al doble de la velocidad del cigüeñal, así que duplica todos los ángulos antes de sumarlas.
  moments-about-cylinder-1:
    instead:
      primary_moment_cos: cos(crank_phases2) + 2*cos(crank_phases3)
      primary_moment_sin: sin(crank_phases2) + 2*sin(crank_phases3)
      secondary_moment_cos: cos(2*crank_phases2) + 2*cos(2*crank_phases3)
      secondary_moment_sin: sin(2*crank_phases2) + 2*sin(2*crank_phases3)
    on: primary_moment
    say:
      en: That is the moment about cylinder 1. The forces do not cancel, so the point matters. Measure the arms from $O$.
      es: Ese es el momento respecto del cilindro 1. Como las fuerzas no se anulan, el punto importa. Mide los brazos desde $O$.

cases:
  three:  # cranks at 120°, firing 1-3-2 or 1-2-3
    mistakes:
      angles-not-doubled: null  # doubling only mirrors these cranks
  four:  # a crossplane crankshaft
    given:
      crank_phases2: {from: 90, to: 270, step: 180}
      crank_phases4: {symbol: φ_4, from: 180, to: 180, step: 90, unit: deg, label: &fourth {en: Angle of crank 4, es: Ángulo de la manivela 4}}
    machine: &four-cylinders
      cylinders: {c4: {phase: crank_phases4}}
    steps: &four-terms
      primary_force_cos: {is: first_weight*cos(crank_phases1) + cos(crank_phases2) + cos(crank_phases3) + cos(crank_phases4)}
      primary_force_sin: {is: first_weight*sin(crank_phases1) + sin(crank_phases2) + sin(crank_phases3) + sin(crank_phases4)}
      primary_moment_cos: {is: -1.5*first_weight*cos(crank_phases1) - 0.5*cos(crank_phases2) + 0.5*cos(crank_phases3) + 1.5*cos(crank_phases4)}
      primary_moment_sin: {is: -1.5*first_weight*sin(crank_phases1) - 0.5*sin(crank_phases2) + 0.5*sin(crank_phases3) + 1.5*sin(crank_phases4)}
      doubled: {is: "[2*crank_phases1, 2*crank_phases2, 2*crank_phases3, 2*crank_phases4]"}
      secondary_force_cos: {is: "first_weight*cos(doubled[1]) + cos(doubled[2]) + cos(doubled[3]) + cos(doubled[4])"}
      secondary_force_sin: {is: "first_weight*sin(doubled[1]) + sin(doubled[2]) + sin(doubled[3]) + sin(doubled[4])"}
      secondary_moment_cos: {is: "-1.5*first_weight*cos(doubled[1]) - 0.5*cos(doubled[2]) + 0.5*cos(doubled[3]) + 1.5*cos(doubled[4])"}
      secondary_moment_sin: {is: "-1.5*first_weight*sin(doubled[1]) - 0.5*sin(doubled[2]) + 0.5*sin(doubled[3]) + 1.5*sin(doubled[4])"}
    mistakes:
      moments-about-cylinder-1: &about-the-first
        instead:
          primary_moment_cos: cos(crank_phases2) + 2*cos(crank_phases3) + 3*cos(crank_phases4)
          primary_moment_sin: sin(crank_phases2) + 2*sin(crank_phases3) + 3*sin(crank_phases4)
          secondary_moment_cos: cos(2*crank_phases2) + 2*cos(2*crank_phases3) + 3*cos(2*crank_phases4)
          secondary_moment_sin: sin(2*crank_phases2) + 2*sin(2*crank_phases3) + 3*sin(2*crank_phases4)
  five:  # cranks at 72°, firing 1-2-4-5-3 or the reverse
    given:
      crank_phases2: {from: 144, to: 216, step: 72}
      crank_phases4: {symbol: φ_4, is: "mod(2*crank_phases2, 360°)", unit: deg, label: *fourth}
      crank_phases5: {symbol: φ_5, is: "mod(3*crank_phases2, 360°)", unit: deg, label: {en: Angle of crank 5, es: Ángulo de la manivela 5}}
    machine:
      cylinders: {c4: {phase: crank_phases4}, c5: {phase: crank_phases5}}
    steps:
      primary_force_cos: {is: first_weight*cos(crank_phases1) + cos(crank_phases2) + cos(crank_phases3) + cos(crank_phases4) + cos(crank_phases5)}
      primary_force_sin: {is: first_weight*sin(crank_phases1) + sin(crank_phases2) + sin(crank_phases3) + sin(crank_phases4) + sin(crank_phases5)}
      primary_moment_cos: {is: -2*first_weight*cos(crank_phases1) - cos(crank_phases2) + cos(crank_phases4) + 2*cos(crank_phases5)}
      primary_moment_sin: {is: -2*first_weight*sin(crank_phases1) - sin(crank_phases2) + sin(crank_phases4) + 2*sin(crank_phases5)}
      doubled: {is: "[2*crank_phases1, 2*crank_phases2, 2*crank_phases3, 2*crank_phases4, 2*crank_phases5]"}
      secondary_force_cos: {is: "first_weight*cos(doubled[1]) + cos(doubled[2]) + cos(doubled[3]) + cos(doubled[4]) + cos(doubled[5])"}
      secondary_force_sin: {is: "first_weight*sin(doubled[1]) + sin(doubled[2]) + sin(doubled[3]) + sin(doubled[4]) + sin(doubled[5])"}
      secondary_moment_cos: {is: "-2*first_weight*cos(doubled[1]) - cos(doubled[2]) + cos(doubled[4]) + 2*cos(doubled[5])"}
      secondary_moment_sin: {is: "-2*first_weight*sin(doubled[1]) - sin(doubled[2]) + sin(doubled[4]) + 2*sin(doubled[5])"}
    mistakes:
      moments-about-cylinder-1:
        instead:
          primary_moment_cos: cos(crank_phases2) + 2*cos(crank_phases3) + 3*cos(crank_phases4) + 4*cos(crank_phases5)
          primary_moment_sin: sin(crank_phases2) + 2*sin(crank_phases3) + 3*sin(crank_phases4) + 4*sin(crank_phases5)
          secondary_moment_cos: cos(2*crank_phases2) + 2*cos(2*crank_phases3) + 3*cos(2*crank_phases4) + 4*cos(2*crank_phases5)
          secondary_moment_sin: sin(2*crank_phases2) + 2*sin(2*crank_phases3) + 3*sin(2*crank_phases4) + 4*sin(2*crank_phases5)
  flat-four:  # the flat crankshaft of most cars
    given:
      crank_phases2: {from: 180, to: 180, step: 180}
      crank_phases4: {symbol: φ_4, from: 0, to: 0, step: 180, unit: deg, label: *fourth}
    machine: *four-cylinders
    steps: *four-terms
    mistakes:
      angles-not-doubled: {on: secondary_force}
      moments-about-cylinder-1: *about-the-first
