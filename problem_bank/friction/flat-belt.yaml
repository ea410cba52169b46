format: 1
id: flat-belt
topic: friction
level: basic
minutes: 18
title: {en: Flat belt drive, es: Transmisión por correa plana}
text:
  en: >-
    Pulley 1 drives pulley 2 through an open flat belt, whose tension may nowhere exceed $tight$. The coefficient of friction is
    the same on both pulleys. Neglect the belt's thickness, its mass and its creep.
  es: >-
    La polea 1 mueve la polea 2 mediante una correa plana abierta, cuya tensión no puede superar $tight$ en ningún punto. El
    coeficiente de rozamiento es el mismo en las dos poleas. Desprecia el espesor de la correa, su masa y su deslizamiento elástico.

given:
  d1: {symbol: d_1, from: 160, to: 360, step: 10, unit: mm, must_be: positive, label: {en: Diameter of pulley 1, es: Diámetro de la polea 1}}
  d2: {symbol: d_2, from: 400, to: 900, step: 25, unit: mm, must_be: positive, label: {en: Diameter of pulley 2, es: Diámetro de la polea 2}}
  centres: {symbol: C, from: 900, to: 2400, step: 50, unit: mm, must_be: positive, label: {en: Centre distance, es: Distancia entre ejes}}
  speed: {symbol: ω_1, from: 500, to: 1450, step: 25, unit: rpm, must_be: positive, label: {en: Speed of pulley 1, es: Velocidad de la polea 1}}
  tight: {symbol: T_1, from: 800, to: 3000, step: 50, unit: N, must_be: positive, label: {en: Greatest tension allowed, es: Tensión máxima admisible}}
  mu: {symbol: μ, from: 0.2, to: 0.4, step: 0.01, must_be: positive, label: {en: Coefficient of friction, es: Coeficiente de rozamiento}}

possible:
  - test: 2*centres > d1 + d2
    else:
      en: the pulleys overlap. The centre distance must be more than the sum of their radii.
      es: las poleas se solapan. La distancia entre ejes debe ser mayor que la suma de sus radios.
require:
  - centres >= 1.1*(d1 + d2) and centres <= 2.4*(d1 + d2) and abs(span_angle) >= 5°
prefer:
  - belt_speed <= 18 m/s  # slow enough for its mass to matter little

machine:
  kind: belt-drive
  pulleys:
    driver: {diameter: d1}
    driven: {diameter: d2, at: [centres, 0]}
  speed: speed
  friction: mu
  tight: tight
  figure:
    caption: {en: "The drive, to scale.", es: "La transmisión, a escala."}
    alt:
      en: An open belt runs from the small pulley 1, which turns clockwise, to the large pulley 2.
      es: Una correa abierta va de la polea pequeña 1, que gira en sentido horario, a la polea grande 2.
    pulleys:
      driver: {label: "1", diameter: $d1$}
      driven: {label: "2", diameter: $d2$}
    centres: $centres$
    speed: $speed$

steps:
  span_angle:
    symbol: γ
    is: asin((d2 - d1)/(2*centres))
    unit: deg
    why:
      en: Each span is tangent to both pulleys. It leans from the line of centres, since one radius is longer than the other.
      es: Cada ramal es tangente a las dos poleas. Se inclina respecto de la línea de centros porque un radio es mayor que el otro.
  wrap:
    symbol: θ
    is: if(d2 >= d1, 180° - 2*span_angle, 180° + 2*span_angle)
    unit: deg
    same_as: min(driver.wrap, driven.wrap)
  length:
    symbol: L
    is: 2*centres*cos(span_angle) + pi*(d1 + d2)/2 + span_angle*(d2 - d1)
    or: 2*centres*sin(wrap/2) + wrap*min(d1, d2)/2 + (360° - wrap)*max(d1, d2)/2
    unit: mm
    same_as: belt.length
    why:
      en: Add the two spans and the two arcs. The large pulley has $2*span_angle$ more than half a turn, and the small one as much less.
      es: Suma los dos ramales y los dos arcos. En la polea grande hay $2*span_angle$ más de media vuelta, y en la pequeña otro tanto menos.
  belt_speed: {symbol: v, is: speed*d1/2, unit: m/s, same_as: belt.speed}
  driven_speed:
    symbol: ω_2
    is: speed*d1/d2
    or: 2*belt_speed/d2
    unit: rpm
    same_as: driven.omega
    why: {en: Both rims move with the belt., es: Las dos llantas se mueven con la correa.}
  ratio:
    symbol: k
    is: exp(mu*wrap)
    same_as: belt.ratio
    why:
      en: The belt slips first where it wraps least. There the tensions are in this ratio, with the angle in radians.
      es: La correa patina antes donde abraza menos. Allí las tensiones guardan esta relación, con el ángulo en radianes.
  slack: {symbol: T_2, is: tight/ratio, unit: N, same_as: belt.slack}
  power:
    symbol: P
    is: (tight - slack)*belt_speed
    unit: kW
    same_as: belt.power
    why: {en: The slack side pulls against the tight side., es: El ramal flojo tira en contra del tenso.}
  initial_tension: {symbol: T_0, is: (tight + slack)/2, unit: N, same_as: belt.initial_tension}
  shaft_load:
    symbol: R
    is: sqrt(tight^2 + slack^2 + 2*tight*slack*cos(2*span_angle))
    or: sqrt(tight^2 + slack^2 - 2*tight*slack*cos(wrap))
    unit: N
    same_as: driver.shaft_load
    why:
      en: Add the two tensions as vectors. The angle between the spans is $2*span_angle$.
      es: Suma las dos tensiones como vectores. Los ramales forman entre sí el ángulo $2*span_angle$.

parts:
  geometry: {en: Find the belt's geometry and the speeds., es: Calcula la geometría de la correa y las velocidades.}
  limit:
    en: The tight side carries $tight$, and the belt is about to slip.
    es: El ramal tenso soporta $tight$, y la correa está a punto de patinar.

ask:
  wrap:
    {part: geometry, points: 1.5, within: 0.3 deg, sense: magnitude,
     label: {en: Angle of wrap on the smaller pulley, es: Ángulo abrazado en la polea menor}}
  length: {part: geometry, points: 2, within: 0.2%, sense: magnitude, label: {en: Length of the belt, es: Longitud de la correa}}
  belt_speed: {part: geometry, points: 0.75, sense: magnitude, label: {en: Speed of the belt, es: Velocidad de la correa}}
  driven_speed:
    part: geometry
    points: 0.75
    label: {en: Speed of pulley 2, es: Velocidad de la polea 2}
    convention: {en: Positive if it turns the same way as pulley 1., es: Positiva si gira en el mismo sentido que la polea 1.}
  slack: {part: limit, points: 2, sense: magnitude, label: {en: Tension of the slack side, es: Tensión del ramal flojo}}
  power: {part: limit, points: 1.5, sense: magnitude, label: {en: Power transmitted, es: Potencia transmitida}}
  shaft_load:
    part: limit
    points: 1.5
    within: 0.5%
    sense: magnitude
    label:
      en: Resultant pull of the belt on shaft 1, with the spans at their true angles
      es: Fuerza resultante de la correa sobre el árbol 1, con la inclinación real de los ramales

mistakes:
  larger-wrap:
    instead: {ratio: exp(mu*(360° - wrap))}
    say:
      en: That is the wrap on the larger pulley. The belt slips first on the smaller, where it wraps less.
      es: Ese es el ángulo abrazado en la polea mayor. La correa patina antes en la menor, donde abraza menos.
  diameter-for-radius:
    instead: {belt_speed: 2*belt_speed}
    say:
      en: A rim moves at the angular speed times the radius, not the diameter.
      es: La llanta se mueve con la velocidad angular por el radio, no por el diámetro.
  tight-side-alone:
    instead: {power: tight*belt_speed}
    say:
      en: The slack side pulls back, so the power goes with the difference of the tensions.
      es: El ramal flojo tira en contra, así que la potencia depende de la diferencia de tensiones.

cases:
  open: {}
  crossed:
    text:
      en: >-
        Pulley 1 drives pulley 2 through a crossed flat belt, whose tension may nowhere exceed $tight$. The coefficient of friction is
        the same on both pulleys. Neglect the belt's thickness, its mass and its creep.
      es: >-
        La polea 1 mueve la polea 2 mediante una correa plana cruzada, cuya tensión no puede superar $tight$ en ningún punto. El
        coeficiente de rozamiento es el mismo en las dos poleas. Desprecia el espesor de la correa, su masa y su deslizamiento elástico.
    require:
      - centres >= 1.4*(d1 + d2) and centres <= 2.4*(d1 + d2)
    machine:
      pulleys: {driven: {turns: ccw}}
      figure:
        alt:
          en: A crossed belt runs from the small pulley 1, which turns clockwise, to the large pulley 2.
          es: Una correa cruzada va de la polea pequeña 1, que gira en sentido horario, a la polea grande 2.
    steps:
      span_angle:
        is: asin((d1 + d2)/(2*centres))
        why:
          en: Each span is tangent to the pulleys on opposite sides, so its slope goes with the sum of the radii.
          es: Cada ramal es tangente a las poleas por lados opuestos, así que su inclinación depende de la suma de los radios.
      wrap: {is: 180° + 2*span_angle}
      length:
        is: 2*centres*cos(span_angle) + wrap*(d1 + d2)/2
        or: 2*centres*sin(wrap/2) + wrap*(d1 + d2)/2
        why:
          en: Add the two spans and the two arcs. The belt wraps both pulleys through the same angle.
          es: Suma los dos ramales y los dos arcos. La correa abraza el mismo ángulo en las dos poleas.
      driven_speed:
        is: -speed*d1/d2
        or: -2*belt_speed/d2
        same_as: -driven.omega
        why:
          en: Both rims move with the belt, and crossing it reverses the sense.
          es: Las dos llantas se mueven con la correa, y al cruzarla se invierte el sentido de giro.
      ratio:
        why:
          en: When the belt is about to slip, the tensions are in this ratio, with the angle in radians.
          es: Cuando la correa está a punto de patinar, las tensiones guardan esta relación, con el ángulo en radianes.
    mistakes:
      larger-wrap: null
      taken-as-open:
        instead: {wrap: 180° - 2*asin(abs(d2 - d1)/(2*centres))}
        on: wrap
        say:
          en: That is an open belt. A crossed one wraps more than half a turn, by an angle that goes with the sum of the radii.
          es: Eso vale para una correa abierta. La cruzada abraza más de media vuelta, en un ángulo que depende de la suma de los radios.
      tensions-added:
        instead: {shaft_load: tight + slack}
        say:
          en: The spans are not parallel, so add their tensions as vectors.
          es: Los ramales no son paralelos, así que suma sus tensiones como vectores.
