format: 1
id: reverted-train-design
topic: gears
level: advanced
minutes: 20
title: {en: Design of a reverted train, es: Diseño de un tren recurrente}
text:
  en: >-
    Design a train of four external spur gears, with its input and output shafts in line, that gives exactly the ratio $ratio =
    ω_4/ω_1$.

    Gear 1 is the input and drives gear 2. Gear 3 turns with gear 2 on the countershaft and drives gear 4, the output. Each
    stage may have its own module, and that of the second need not be a standard one. Use standard centre distances, and neglect undercutting.
  es: >-
    Diseña un tren de cuatro ruedas rectas de dentado exterior, con los ejes de entrada y de salida alineados, que dé
    exactamente la relación $ratio = ω_4/ω_1$.

    La rueda 1 es la entrada y conduce a la 2. La 3 gira con la 2 en el eje intermedio y conduce a la 4, que es la salida. Cada
    etapa puede tener su propio módulo, y el de la segunda no tiene por qué ser normalizado. Usa las distancias nominales entre
    ejes y desprecia la interferencia de tallado.

given:
  # The ratio is drawn from a train, so that it has a design.
  driving_1: {from: 11, to: 31, step: 1, hidden: true}
  driven_1: {from: 29, to: 97, step: 1, hidden: true}
  driving_2: {from: 11, to: 37, step: 1, hidden: true}
  driven_2: {from: 15, to: 79, step: 1, hidden: true}
  numerator: {is: driving_1*driving_2, hidden: true}
  denominator: {is: driven_1*driven_2, hidden: true}
  ratio:
    {symbol: τ, is: numerator/denominator, fraction: true, must_be: positive,
     label: {en: Ratio wanted, es: Relación deseada}}
  least_teeth: {one_of: [10], must_be: count, hidden: true}
  most_teeth: {one_of: [100], must_be: count, hidden: true}
  teeth_range:
    {symbol: z_lim, is: "[least_teeth, most_teeth]", must_be: count,
     label: {en: "Teeth per gear (least, most)", es: "Dientes por rueda (mínimo y máximo)"}}
  stage_limit:
    {symbol: u_max, one_of: [5], must_be: positive,
     label: {en: Greatest ratio of one mesh, es: Relación máxima de un engrane}}
  first_module:
    {symbol: m_1, one_of: [1, 1.25, 1.5, 2, 2.5, 3, 4], unit: mm, must_be: positive,
     label: {en: Module of gears 1 and 2, es: Módulo de las ruedas 1 y 2}}
  input_speed: {symbol: n_1, from: 600, to: 3000, step: 50, unit: rpm, label: {en: Speed of the input, es: Velocidad de entrada}}

possible:
  - test: z_min <= z_max and z_max <= 500
    else:
      en: teeth_range must list the least teeth and then the most, which cannot be over 500.
      es: teeth_range debe dar primero el mínimo de dientes y después el máximo, que no puede pasar de 500.
  - test: z1 > 0
    else:
      en: no four gears within the limits give this ratio exactly.
      es: no hay cuatro ruedas dentro de los límites que den exactamente esta relación.

require:
  - max(num(ratio), den(ratio)) > z_max  # one pair would not do

machine:
  - kind: tooth-search
    ratio: ratio
    stages: 2
    teeth: ["teeth_range[1]", "teeth_range[2]"]
    stage_limit: stage_limit
    figure:
      layout: reverted
      caption:
        en: The layout, not to scale. The arrows mark the positive sense.
        es: Esquema (no está a escala). Las flechas marcan el sentido positivo.
      alt:
        en: Gears 1 and 4 turn on one axis. They mesh with gears 2 and 3, which are fixed to one countershaft.
        es: Las ruedas 1 y 4 son coaxiales. Engranan con las ruedas 2 y 3, solidarias de un mismo eje intermedio.
  - kind: gear-train
    members: {input: {speed: input_speed}, counter: {}, output: {}}
    gears:
      g1: {member: input, teeth: "search.teeth[1]"}
      g2: {member: counter, teeth: "search.teeth[2]"}
      g3: {member: counter, teeth: "search.teeth[3]"}
      g4: {member: output, teeth: "search.teeth[4]"}
    meshes: [{kind: external, gears: [g1, g2]}, {kind: external, gears: [g3, g4]}]
    coaxial: [[input, output]]
    least_teeth: teeth_range[1]

steps:
  z_min: {symbol: z_min, is: "teeth_range[1]"}
  z_max: {symbol: z_max, is: "teeth_range[2]"}
  teeth:
    symbol: z
    is: gear_train(ratio, teeth_range[1], teeth_range[2], stage_limit)
    valid: teeth > 0 and teeth == round(teeth) and (teeth[1] != teeth[2] or teeth[3] != teeth[4])
    why:
      en: >-
        The train gives $ratio = z1*z3/(z2*z4)$. Split the numerator and the denominator into prime factors, and share each lot between two
        gears. If a gear comes out too small, multiply both by the same number. Pair the gears so that no mesh passes the limit.
        Here is one design; any other that meets the conditions is as good.
      es: >-
        El tren da $ratio = z1*z3/(z2*z4)$. Descompón el numerador y el denominador en factores primos y reparte cada grupo entre dos
        ruedas. Si alguna queda demasiado pequeña, multiplica los dos por un mismo número. Empareja las ruedas sin que ningún engrane
        pase del límite. Este es un diseño; vale cualquier otro que cumpla las condiciones.
  z1: {symbol: z_1, is: "teeth[1]"}
  z2: {symbol: z_2, is: "teeth[2]"}
  z3: {symbol: z_3, is: "teeth[3]"}
  z4: {symbol: z_4, is: "teeth[4]"}
  larger_1: {is: "max(z1, z2)"}
  smaller_1: {is: "min(z1, z2)"}
  larger_2: {is: "max(z3, z4)"}
  smaller_2: {is: "min(z3, z4)"}
  largest_stage_ratio: {symbol: u, is: "max(larger_1/smaller_1, larger_2/smaller_2)", same_as: search.largest_stage}
  train_ratio: {symbol: τ, is: z1*z3/(z2*z4), same_as: output.per.input}
  centre_distance: {symbol: a, is: "first_module*(teeth[1] + teeth[2])/2", unit: mm, same_as: first_module*g1.g2.distance}
  module_ratio:
    symbol: k
    is: (teeth[1] + teeth[2])/(teeth[3] + teeth[4])
    or: 2*centre_distance/(first_module*(z3 + z4))
    same_as: g3.g4.module_ratio
    why:
      en: Both stages span the same distance, so $first_module*(z1 + z2) = m_2*(z3 + z4)$.
      es: Las dos etapas salvan la misma distancia, así que $first_module*(z1 + z2) = m_2*(z3 + z4)$.
  counter_speed: {symbol: n_2, is: "-input_speed*teeth[1]/teeth[2]", unit: rpm, same_as: counter.speed}

parts:
  design:
    en: >-
      Choose the teeth, within the limits $teeth_range$. In each mesh, the larger gear may have at most {stage_limit} times the
      teeth of the smaller. Any design that meets these conditions is right.
    es: >-
      Elige los dientes, dentro de los límites $teeth_range$. En cada engrane, la rueda mayor puede tener como mucho
      {stage_limit} veces los dientes de la menor. Vale cualquier diseño que cumpla estas condiciones.
  own:
    en: For your own design, find the sizes and the speed of the countershaft.
    es: Para tu propio diseño, calcula las dimensiones y la velocidad del eje intermedio.

ask:
  teeth:
    part: design
    points: 5
    label: {en: Teeth of the four gears, es: Dientes de las cuatro ruedas}
    convention: {en: "In the order $z1$, $z2$, $z3$, $z4$.", es: "En el orden $z1$, $z2$, $z3$, $z4$."}
    conditions:
      ratio-upside-down:
        test: train_ratio == ratio or train_ratio != 1/ratio
        else:
          en: These teeth give the inverse of {ratio}. Gears 1 and 3 drive, so they go in the numerator.
          es: Estos dientes dan la inversa de {ratio}. Las ruedas 1 y 3 son las conductoras, así que van en el numerador.
      wrong-ratio:
        test: train_ratio == ratio
        else:
          en: These teeth give ({z1} · {z3})/({z2} · {z4}), which is not {ratio}.
          es: Estos dientes dan ({z1} · {z3})/({z2} · {z4}), que no es {ratio}.
      teeth-out-of-range:
        test: min(z1, z2, z3, z4) >= z_min and max(z1, z2, z3, z4) <= z_max
        else:
          en: Every gear must have from {z_min} to {z_max} teeth.
          es: Cada rueda debe tener entre {z_min} y {z_max} dientes.
      first-stage-too-large:
        test: larger_1/smaller_1 <= stage_limit
        else:
          en: In the mesh of gears 1 and 2, {larger_1}/{smaller_1} is above {stage_limit}.
          es: En el engrane de las ruedas 1 y 2, {larger_1}/{smaller_1} es mayor que {stage_limit}.
      second-stage-too-large:
        test: larger_2/smaller_2 <= stage_limit
        else:
          en: In the mesh of gears 3 and 4, {larger_2}/{smaller_2} is above {stage_limit}.
          es: En el engrane de las ruedas 3 y 4, {larger_2}/{smaller_2} es mayor que {stage_limit}.
  centre_distance:
    {part: own, points: 1.5, sense: magnitude, label: {en: Distance from the main axis to the countershaft, es: Distancia del eje principal al intermedio}}
  module_ratio:
    part: own
    points: 2
    label: {en: Ratio of the modules, es: Relación entre los módulos}
    convention: {en: Module of gears 3 and 4 over that of gears 1 and 2., es: Módulo de las ruedas 3 y 4 entre el de las ruedas 1 y 2.}
  counter_speed:
    part: own
    points: 1.5
    label: {en: Speed of the countershaft, es: Velocidad del eje intermedio}
    convention: {en: Positive in the sense of the input., es: Positiva en el sentido de la entrada.}

mistakes:
  diameters-for-radii:
    instead: {centre_distance: first_module*(z1 + z2)}
    say:
      en: The module times the number of teeth is the pitch diameter. The centre distance is the sum of the radii.
      es: El módulo por el número de dientes es el diámetro primitivo. La distancia entre ejes es la suma de los radios.
  more-teeth-larger-module:
    instead: {module_ratio: (z3 + z4)/(z1 + z2)}
    say:
      en: Both stages span the same distance, so the one with more teeth needs the smaller module.
      es: Las dos etapas salvan la misma distancia, así que la que tiene más dientes necesita el módulo menor.
