format: 1
id: vee-belt
topic: friction
level: intermediate
minutes: 25
title: {en: V-belt drive, es: Transmisión por correas trapeciales}
text:
  en: >-
    Pulley 1 must pass the power $power$ to pulley 2 through several equal V-belts, side by side, which share it evenly. The drive
    is open, and both pulleys have grooves of the angle $groove_angle$.

    The stress in a belt may not exceed $stress$, counting the centrifugal tension. Neglect the belts' bending and creep.
  es: >-
    La polea 1 debe transmitir la potencia $power$ a la polea 2 mediante varias correas trapeciales iguales, en paralelo, que se la
    reparten por igual. La transmisión es abierta, y las dos poleas tienen gargantas de ángulo $groove_angle$.

    La tensión normal en la sección de una correa no puede superar $stress$, incluido el efecto
    centrífugo. Desprecia la flexión y el deslizamiento elástico de las correas.

given:
  d1: {symbol: d_1, from: 140, to: 280, step: 10, unit: mm, must_be: positive, label: {en: Pitch diameter of pulley 1, es: Diámetro primitivo de la polea 1}}
  d2: {symbol: d_2, from: 320, to: 720, step: 20, unit: mm, must_be: positive, label: {en: Pitch diameter of pulley 2, es: Diámetro primitivo de la polea 2}}
  centres: {symbol: C, from: 600, to: 1400, step: 50, unit: mm, must_be: positive, label: {en: Centre distance, es: Distancia entre ejes}}
  speed: {symbol: ω_1, from: 950, to: 1800, step: 25, unit: rpm, must_be: positive, label: {en: Speed of pulley 1, es: Velocidad de la polea 1}}
  power: {symbol: P, one_of: [7.5, 9, 11, 15, 18.5, 22, 30, 37], unit: kW, must_be: positive, label: {en: Power to transmit, es: Potencia que se transmite}}
  groove_angle: {symbol: β, one_of: [34, 36, 38, 40], unit: deg, must_be: positive, label: {en: Included angle of the groove, es: Ángulo total de la garganta}}
  mu: {symbol: μ, from: 0.12, to: 0.28, step: 0.01, must_be: positive, label: {en: Coefficient of friction, es: Coeficiente de rozamiento}}
  section: {symbol: A, from: 80, to: 240, step: 10, unit: mm^2, must_be: positive, label: {en: Cross-section of one belt, es: Sección de una correa}}
  density: {symbol: ρ, from: 1050, to: 1350, step: 50, unit: kg/m^3, must_be: positive, label: {en: Density of the belts, es: Densidad de las correas}}
  stress: {symbol: σ, from: 1.8, to: 3.4, step: 0.1, unit: MPa, must_be: positive, label: {en: Stress allowed, es: Tensión normal admisible}}

possible:
  - test: 2*centres > d1 + d2
    else:
      en: the pulleys overlap. The centre distance must be more than the sum of their radii.
      es: las poleas se solapan. La distancia entre ejes debe ser mayor que la suma de sus radios.
  - test: groove_angle <= 180°
    else: {en: the groove's angle cannot be more than 180°., es: el ángulo de la garganta no puede superar los 180°.}
  - test: centrifugal < tight
    else:
      en: the belts are so fast that the centrifugal tension alone exceeds the stress allowed.
      es: las correas van tan deprisa que la tensión centrífuga supera por sí sola la admisible.
require:
  - centres >= 0.9*(d1 + d2) and centres <= 2*(d1 + d2) and d2 <= 3.5*d1
  - belts >= 2 and belts <= 9 and belts - belts_exact >= 0.12 and belts - belts_exact <= 0.88
  - belt_speed <= 0.8*best_belt_speed

machine:
  kind: belt-drive
  pulleys:
    driver: {diameter: d1}
    driven: {diameter: d2, at: [centres, 0]}
  speed: speed
  friction: mu
  groove_angle: groove_angle
  mass_per_length: density*section
  tight: stress*section
  power: power
  figure:
    caption: {en: "The drive, to scale, and one belt in its groove.", es: "La transmisión, a escala, y una correa en su garganta."}
    alt:
      en: An open belt runs from the small pulley 1 to the large pulley 2. In section, it is wedged between the two flanks of a groove.
      es: Una correa abierta va de la polea pequeña 1 a la grande 2. En sección, queda acuñada entre los dos flancos de una garganta.
    pulleys:
      driver: {label: "1", diameter: $d1$}
      driven: {label: "2", diameter: $d2$}
    centres: $centres$
    speed: $speed$
    groove_angle: $groove_angle$

steps:
  belt_speed: {symbol: v, is: speed*d1/2, unit: m/s, same_as: belt.speed}
  wrap:
    symbol: θ
    is: 180° - 2*asin(if(d2 >= d1, d2 - d1, d1 - d2)/(2*centres))
    unit: deg
    same_as: min(driver.wrap, driven.wrap)
    why: {en: "The belts slip first on the smaller pulley, which they wrap less.", es: "Las correas patinan antes en la polea menor, en la que abrazan menos."}
  tight: {symbol: T_1, is: stress*section, unit: N, why: {en: The tight side carries the stress allowed., es: El ramal tenso trabaja a la tensión normal admisible.}}
  mass_per_length: {symbol: m, is: density*section, unit: kg/m}
  centrifugal:
    symbol: T_c
    is: mass_per_length*belt_speed^2
    unit: N
    same_as: belt.centrifugal
    why:
      en: This much of the tension only keeps the belt on its curved path, and does not press it on the pulley.
      es: Esta parte de la tensión solo mantiene la correa en su trayectoria curva, y no la aprieta contra la polea.
  groove_mu:
    symbol: μ_e
    is: mu/sin(groove_angle/2)
    why:
      en: The groove wedges the belt, so it grips like a flat belt with a greater coefficient.
      es: La garganta acuña la correa, que agarra como una plana con un coeficiente mayor.
  ratio: {symbol: k, is: exp(groove_mu*wrap), same_as: belt.ratio}
  slack:
    symbol: T_2
    is: centrifugal + (tight - centrifugal)/ratio
    unit: N
    same_as: belt.slack
    why:
      en: The ratio holds between what is left of the two tensions, once the centrifugal one is taken from each.
      es: La relación se cumple entre lo que queda de las dos tensiones al restarles la centrífuga.
  belt_power:
    symbol: P_1
    is: (tight - slack)*belt_speed
    or: (tight - centrifugal)*(1 - 1/ratio)*belt_speed
    unit: kW
    same_as: belt.power
  belts_exact: {symbol: x, is: power/belt_power}
  belts:
    symbol: z
    is: if(belts_exact == floor(belts_exact), belts_exact, floor(belts_exact) + 1)
    same_as: belt.needed
    why: {en: "Round up, or the belts would slip.", es: "Redondea por exceso, o las correas patinarían."}
  best_belt_speed:
    symbol: v_opt
    is: sqrt(tight/(3*mass_per_length))
    unit: m/s
    same_as: belt.best_speed
    why:
      en: The power goes as $(tight - mass_per_length*v^2)*v$. Its derivative is zero when the centrifugal tension is a third of $tight$.
      es: La potencia es proporcional a $(tight - mass_per_length*v^2)*v$. Su derivada se anula cuando la tensión centrífuga es un tercio de $tight$.
  best_speed: {symbol: ω_opt, is: 2*best_belt_speed/d1, unit: rpm, same_as: driver.best_omega}
  greatest_power:
    symbol: P_max
    is: 2*tight/3*(1 - 1/ratio)*best_belt_speed
    or: tight/3*(1 - 1/ratio)*best_speed*d1
    unit: kW
    same_as: belt.greatest_power

parts:
  one-belt:
    en: Take one belt that is about to slip, with its tight side at the stress $stress$.
    es: Considera una correa a punto de patinar, con la tensión normal admisible en su ramal tenso.
  best:
    en: Now let pulley 1 turn at any speed, with the same pulleys and the same stress.
    es: Supón ahora que la polea 1 puede girar a cualquier velocidad, con las mismas poleas y la misma tensión admisible.

ask:
  wrap:
    {part: one-belt, points: 1, within: 0.3 deg, sense: magnitude,
     label: {en: Angle of wrap on the smaller pulley, es: Ángulo abrazado en la polea menor}}
  centrifugal: {part: one-belt, points: 1.5, sense: magnitude, label: {en: Centrifugal tension, es: Tensión centrífuga}}
  slack:
    {part: one-belt, points: 2.5, sense: magnitude,
     label: {en: "Total tension of the slack side, centrifugal tension included", es: "Tensión total del ramal flojo, incluida la centrífuga"}}
  belt_power: {part: one-belt, points: 1.5, sense: magnitude, label: {en: Power that one belt transmits, es: Potencia que transmite una correa}}
  belts: {part: one-belt, points: 1, kind: integer, label: {en: Least number of belts for $power$, es: Número mínimo de correas para $power$}}
  best_speed:
    {part: best, points: 1.5, sense: magnitude,
     label: {en: Speed of pulley 1 that gives the greatest power, es: Velocidad de la polea 1 que da la máxima potencia}}
  greatest_power: {part: best, points: 1, sense: magnitude, label: {en: Power of one belt at that speed, es: Potencia de una correa a esa velocidad}}

mistakes:
  whole-groove-angle:
    instead: {groove_mu: mu/sin(groove_angle)}
    on: slack
    say:
      en: Each flank leans by half the groove's angle, so divide $mu$ by $sin(groove_angle/2)$.
      es: Cada flanco se inclina la mitad del ángulo de la garganta, así que divide $mu$ por $sin(groove_angle/2)$.
  taken-as-flat:
    instead: {groove_mu: mu}
    on: slack
    say:
      en: That is a flat belt. The groove wedges a V-belt, so divide $mu$ by $sin(groove_angle/2)$.
      es: Eso vale para una correa plana. La garganta acuña la trapecial, así que divide $mu$ por $sin(groove_angle/2)$.
  centrifugal-left-out:
    instead: {slack: tight/ratio}
    say:
      en: The centrifugal tension gives no grip. Take it from both sides before you apply the ratio.
      es: La tensión centrífuga no da agarre. Réstala de los dos ramales antes de aplicar la relación.
  centrifugal-not-added:
    instead: {slack: slack - centrifugal}
    say:
      en: That is the part that presses on the pulley. The whole tension has the centrifugal one too.
      es: Esa es la parte que aprieta contra la polea. La tensión total incluye también la centrífuga.
  rounded-down:
    instead: {belts: belts - 1}
    say:
      en: With that many the belts would slip. Round up.
      es: Con ese número las correas patinarían. Redondea por exceso.
  speed-of-no-grip:
    instead: {best_belt_speed: sqrt(tight/mass_per_length)}
    on: best_speed
    say:
      en: At that speed the centrifugal tension is all of $tight$, and the power is zero. It is greatest when that tension is a third.
      es: A esa velocidad la tensión centrífuga iguala a $tight$ y la potencia es nula. Es máxima cuando esa tensión vale un tercio.
