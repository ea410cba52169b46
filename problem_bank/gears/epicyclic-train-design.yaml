format: 1
id: epicyclic-train-design
topic: gears
level: advanced
minutes: 25
title: {en: Design of an epicyclic train, es: Diseño de un tren epicicloidal}
text:
  en: >-
    Design an epicyclic train of four external spur gears that gives exactly the ratio $ratio = ω_1/ω_c$, sign included.

    The input is the carrier, which holds a stepped planet made of gears 2 and 3. Gear 2 meshes with the central gear 1, which
    is the output, and gear 3 with the central gear 4, which is held. Each mesh may have its own module. Use standard centre
    distances, and neglect undercutting.
  es: >-
    Diseña un tren epicicloidal de cuatro ruedas rectas de dentado exterior que dé exactamente la relación $ratio = ω_1/ω_c$,
    signo incluido.

    La entrada es el portasatélites, que lleva un satélite doble formado por las ruedas 2 y 3. La 2 engrana con la rueda central
    1, que es la salida, y la 3 con la rueda central 4, que está fija. Cada engrane puede tener su propio módulo. Usa las
    distancias nominales entre ejes y desprecia la interferencia de tallado.

given:
  # The ratio is drawn from a train, so that it has a design.
  output_size: {from: 13, to: 41, step: 1, hidden: true}
  output_step: {from: 1, to: 7, step: 1, either_sign: true, hidden: true}
  planet_size: {from: 23, to: 71, step: 1, hidden: true}
  planet_step: {from: 1, to: 12, step: 1, either_sign: true, hidden: true}
  denominator: {is: output_size*planet_size, hidden: true}
  numerator: {is: output_size*planet_size - (output_size + output_step)*(planet_size + planet_step), hidden: true}
  ratio:
    {symbol: τ, is: numerator/denominator, fraction: true,
     label: {en: Ratio wanted, es: Relación deseada}}
  least_teeth: {one_of: [10], must_be: count, hidden: true}
  most_teeth: {one_of: [100], must_be: count, hidden: true}
  teeth_range:
    {symbol: z_lim, is: "[least_teeth, most_teeth]", must_be: count,
     label: {en: "Teeth per gear (least, most)", es: "Dientes por rueda (mínimo y máximo)"}}
  stage_limit:
    {symbol: u_max, one_of: [5], must_be: positive,
     label: {en: Greatest ratio of one mesh, es: Relación máxima de un engrane}}
  carrier_speed: {symbol: n_c, from: 300, to: 1500, step: 50, unit: rpm, label: {en: Speed of the carrier, es: Velocidad del portasatélites}}

possible:
  - test: ratio < 1
    else:
      en: with four external gears and one of them held, the ratio is always less than 1.
      es: con cuatro ruedas de dentado exterior y una de ellas fija, la relación es siempre menor que 1.
  - test: z_min <= z_max and z_max <= 500
    else:
      en: teeth_range must list the least teeth and then the most, which cannot be over 500.
      es: teeth_range debe dar primero el mínimo de dientes y después el máximo, que no puede pasar de 500.
  - test: z1 > 0
    else:
      en: no four gears within the limits give this ratio exactly.
      es: no hay cuatro ruedas dentro de los límites que den exactamente esta relación.

require:
  - den(ratio) > z_max  # one pair would not do
  - abs(ratio) <= 0.4

machine:
  - kind: tooth-search
    ratio: 1/(1 - ratio)
    stages: 2
    teeth: ["teeth_range[1]", "teeth_range[2]"]
    stage_limit: stage_limit
    figure:
      layout: epicyclic
      caption:
        en: The layout, not to scale. The arrows mark the positive sense; hatched parts are fixed.
        es: Esquema (no está a escala). Las flechas marcan el sentido positivo; lo rayado está fijo.
      alt:
        en: Gears 1 and 4 share the carrier's axis. The carrier holds a planet made of gears 2 and 3, which mesh with 1 and 4. Gear 4 is held.
        es: Las ruedas 1 y 4 son coaxiales con el portasatélites, que lleva un satélite formado por las ruedas 2 y 3, engranadas con la 1 y la 4. La rueda 4 está fija.
  - kind: gear-train
    members: {output: {}, planet: {carrier: carrier}, fixed: {speed: 0}, carrier: {speed: carrier_speed}}
    gears:
      g1: {member: output, teeth: "search.teeth[1]"}
      g2: {member: planet, teeth: "search.teeth[2]"}
      g3: {member: planet, teeth: "search.teeth[3]"}
      g4: {member: fixed, teeth: "search.teeth[4]"}
    meshes: [{kind: external, gears: [g1, g2]}, {kind: external, gears: [g3, g4]}]
    least_teeth: teeth_range[1]

steps:
  apparent_ratio:
    symbol: μ
    is: 1/(1 - ratio)
    valid: max(num(apparent_ratio), den(apparent_ratio)) > teeth_range[2]  # an easy ratio of one's own is not carried
    same_as: carrier.willis.fixed.output
    why:
      en: Put $ω_4 = 0$ in Willis's equation, and divide above and below by $ω_c$, which leaves $apparent_ratio = (0 - 1)/(ratio - 1)$.
      es: Haz $ω_4 = 0$ en la fórmula de Willis y divide arriba y abajo por $ω_c$; queda $apparent_ratio = (0 - 1)/(ratio - 1)$.
  z_min: {symbol: z_min, is: "teeth_range[1]"}
  z_max: {symbol: z_max, is: "teeth_range[2]"}
  teeth:
    symbol: z
    is: gear_train(1/(1 - ratio), teeth_range[1], teeth_range[2], stage_limit)  # a rounded apparent ratio would have no design
    or: gear_train(apparent_ratio, teeth_range[1], teeth_range[2], stage_limit)
    valid: teeth > 0 and teeth == round(teeth) and (teeth[1] != teeth[2] or teeth[3] != teeth[4])
    why:
      en: >-
        Seen from the carrier it is an ordinary train, with $apparent_ratio = z1*z3/(z2*z4)$. Split the numerator and the denominator into
        prime factors, and share each lot between two gears. If a gear comes out too small, multiply both by the same number.
        Here is one design; any other that meets the conditions is as good.
      es: >-
        Visto desde el portasatélites es un tren ordinario, con $apparent_ratio = z1*z3/(z2*z4)$. Descompón el numerador y el denominador
        en factores primos y reparte cada grupo entre dos ruedas. Si alguna queda demasiado pequeña, multiplica los dos por un mismo número.
        Este es un diseño; vale cualquier otro que cumpla las condiciones.
  z1: {symbol: z_1, is: "teeth[1]"}
  z2: {symbol: z_2, is: "teeth[2]"}
  z3: {symbol: z_3, is: "teeth[3]"}
  z4: {symbol: z_4, is: "teeth[4]"}
  larger_1: {is: "max(z1, z2)"}
  smaller_1: {is: "min(z1, z2)"}
  larger_2: {is: "max(z3, z4)"}
  smaller_2: {is: "min(z3, z4)"}
  largest_stage_ratio: {symbol: u, is: "max(larger_1/smaller_1, larger_2/smaller_2)", same_as: search.largest_stage}
  train_ratio: {symbol: τ, is: 1 - z2*z4/(z1*z3), same_as: output.per.carrier}
  module_ratio:
    symbol: k
    is: (teeth[1] + teeth[2])/(teeth[3] + teeth[4])
    same_as: g3.g4.module_ratio
    why:
      en: Both meshes span the same distance, so $m_12*(z1 + z2) = m_34*(z3 + z4)$.
      es: Los dos engranes salvan la misma distancia, así que $m_12*(z1 + z2) = m_34*(z3 + z4)$.
  planet_speed:
    symbol: n_3
    is: carrier_speed*(1 + teeth[4]/teeth[3])
    or: carrier_speed + carrier_speed*(1 - ratio)*z1/z2
    unit: rpm
    same_as: planet.speed
    why:
      en: For the mesh with the held gear, Willis's equation is $(planet_speed - carrier_speed)/(0 - carrier_speed) = -z4/z3$.
      es: Para el engrane con la rueda fija, la fórmula de Willis es $(planet_speed - carrier_speed)/(0 - carrier_speed) = -z4/z3$.

parts:
  apparent:
    en: Find the ratio that the train must have when it is seen from the carrier.
    es: Calcula la relación que debe tener el tren visto desde el portasatélites.
  design:
    en: >-
      Choose the teeth, within the limits $teeth_range$. In each mesh, the larger gear may have at most {stage_limit} times the
      teeth of the smaller. Any design that meets these conditions is right.
    es: >-
      Elige los dientes, dentro de los límites $teeth_range$. En cada engrane, la rueda mayor puede tener como mucho
      {stage_limit} veces los dientes de la menor. Vale cualquier diseño que cumpla estas condiciones.
  own:
    en: For your own design, find the ratio of the modules and the speed of the planet.
    es: Para tu propio diseño, calcula la relación entre los módulos y la velocidad del satélite.

ask:
  apparent_ratio:
    part: apparent
    points: 3
    kind: exact
    label: {en: Apparent ratio, es: Relación aparente}
    convention: {en: "($ω_4$ − $ω_c$)/($ω_1$ − $ω_c$), with its sign.", es: "($ω_4$ − $ω_c$)/($ω_1$ − $ω_c$), con su signo."}
  teeth:
    part: design
    points: 4
    label: {en: Teeth of the four gears, es: Dientes de las cuatro ruedas}
    convention: {en: "In the order $z1$, $z2$, $z3$, $z4$.", es: "En el orden $z1$, $z2$, $z3$, $z4$."}
    conditions:
      wrong-ratio:
        test: z1*z3/(z2*z4) == apparent_ratio
        else:
          en: These teeth give the apparent ratio ({z1} · {z3})/({z2} · {z4}), and the train needs {apparent_ratio}.
          es: Estos dientes dan la relación aparente ({z1} · {z3})/({z2} · {z4}), y el tren necesita {apparent_ratio}.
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
  module_ratio:
    part: own
    points: 1.5
    label: {en: Ratio of the modules, es: Relación entre los módulos}
    convention: {en: Module of gears 3 and 4 over that of gears 1 and 2., es: Módulo de las ruedas 3 y 4 entre el de las ruedas 1 y 2.}
  planet_speed:
    part: own
    points: 1.5
    label: {en: Absolute speed of the planet, es: Velocidad absoluta del satélite}
    convention: {en: Positive in the sense of the carrier., es: Positiva en el sentido del portasatélites.}

mistakes:
  held-gear-sign:
    instead: {apparent_ratio: 1/(ratio - 1)}
    say:
      en: Seen from the carrier, the held gear turns backwards, so the numerator of the apparent ratio is −$ω_c$.
      es: Vista desde el portasatélites, la rueda fija gira hacia atrás, así que el numerador de la relación aparente es −$ω_c$.
  real-for-apparent:
    instead: {apparent_ratio: ratio}
    say:
      en: That is the real ratio. The apparent one compares speeds measured from the carrier.
      es: Esa es la relación real. La aparente compara velocidades medidas desde el portasatélites.
  carrier-not-added-back:
    instead: {planet_speed: carrier_speed*z4/z3}
    say:
      en: That is the planet's speed relative to the carrier. Add $carrier_speed$ to it.
      es: Esa es la velocidad del satélite respecto del portasatélites. Súmale $carrier_speed$.
