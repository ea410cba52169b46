format: 1
id: planetary-train
topic: gears
level: intermediate
minutes: 12
title: {en: Power split of a hybrid car, es: Reparto de potencia en un coche híbrido}
text:
  en: >-
    In a hybrid car, the engine turns the carrier (4) of a planetary set. The ring (3) is geared to the car's driving axle, and
    the sun (1) is coupled to a motor-generator.

    The carrier has three identical planets (2), and all the gears have the same module and no profile shift. The senses of speeds
    and torques are as seen from the right of the figure.
  es: >-
    En un coche híbrido, el motor térmico mueve el portasatélites (4) de un tren epicicloidal. La corona (3) va unida al eje
    motriz del coche, y el sol (1), a un motor-generador.

    El portasatélites lleva tres satélites iguales (2), y todas las ruedas dentadas tienen el mismo módulo y están talladas sin
    desplazamiento. Los sentidos de las velocidades y los pares se dan vistos desde la derecha de la figura.

given:
  sun_teeth: {symbol: z_1, from: 20, to: 48, step: 1, must_be: count, label: {en: Teeth of the sun, es: Dientes del sol}}
  # Sun and ring add up to a multiple of 6, so that three whole planets can be spaced evenly.
  planet_size: {from: 18, to: 39, step: 3, must_be: count, hidden: true}
  ring_teeth:
    {symbol: z_3, is: "sun_teeth + 2*(planet_size + mod(-sun_teeth, 3))", must_be: count, label: {en: Teeth of the ring, es: Dientes de la corona}}
  ring_speed: {symbol: n_3, from: -900, to: 4500, step: 25, unit: rpm, label: {en: Speed of the ring, es: Velocidad de la corona}}
  carrier_speed:
    {symbol: n_4, from: 1000, to: 3600, step: 50, unit: rpm, label: {en: Speed of the carrier, es: Velocidad del portasatélites}}
  carrier_torque:
    {symbol: M_4, from: 40, to: 160, step: 5, unit: N*m,
     label: {en: Torque of the engine on the carrier, es: Par del motor térmico sobre el portasatélites}}

possible:
  - test: ring_teeth > sun_teeth
    else: {en: the ring must have more teeth than the sun., es: la corona debe tener más dientes que el sol.}

require:
  - mod(ring_teeth - sun_teeth, 2) == 0  # whole planets
  - mod(ring_teeth + sun_teeth, 3) == 0  # three planets, evenly spaced
  - abs(sun_speed) <= 10000 rpm and abs(sun_speed) >= 200 rpm
  - abs(planet_speed) >= 200 rpm
  - abs(ring_speed - carrier_speed) >= 200 rpm

machine:
  kind: gear-train
  members:
    sun: {}
    planet: {carrier: carrier}
    ring: {speed: ring_speed}
    carrier: {speed: carrier_speed, planets: 3}
  gears:
    sun: {member: sun, teeth: sun_teeth}
    planet: {member: planet, between: [sun, ring]}
    ring: {member: ring, teeth: ring_teeth}
  meshes:
    - {kind: external, gears: [sun, planet]}
    - {kind: internal, gears: [planet, ring]}
  figure:
    caption:
      en: Section through the planetary set. The arrows mark the positive sense.
      es: Sección del tren epicicloidal. Las flechas marcan el sentido positivo.
    alt:
      en: A sun and a ring on one axis, with planets between them on a carrier. All three turn.
      es: Un sol y una corona coaxiales, con satélites entre ambos montados en un portasatélites. Los tres giran.
    gears:
      sun: $sun_teeth$
      planet: $z_2$
      ring: {en: "ring, $ring_teeth$", es: "corona, $ring_teeth$"}
    members: {carrier: {en: carrier, es: portasatélites}}
    arrows: {sun: $sun_speed$, ring: $ring_speed$, carrier: $carrier_speed$}
    height: 65
    working: {unit: rpm, symbols: {sun: n_1, planet: n_2, ring: n_3, carrier: n_4}}

steps:
  planet_teeth:
    symbol: z_2
    is: (ring_teeth - sun_teeth)/2
    same_as: planet.teeth
    why:
      en: The ring's pitch diameter spans the sun and two planets.
      es: El diámetro primitivo de la corona abarca el sol y dos satélites.
  fixed_carrier_ratio:
    symbol: μ
    is: -ring_teeth/sun_teeth
    same_as: carrier.willis.sun.ring
    why:
      en: Seen from the carrier, the planet is an idler between one external mesh and one internal.
      es: Visto desde el portasatélites, el satélite es una rueda parásita entre un engrane exterior y otro interior.
  sun_speed:
    symbol: n_1
    is: carrier_speed + fixed_carrier_ratio*(ring_speed - carrier_speed)
    unit: rpm
    same_as: sun.speed
    why:
      en: Willis's equation is $(sun_speed - carrier_speed)/(ring_speed - carrier_speed) = fixed_carrier_ratio$.
      es: La fórmula de Willis es $(sun_speed - carrier_speed)/(ring_speed - carrier_speed) = fixed_carrier_ratio$.
  planet_spin:
    symbol: n_2/4
    is: -(sun_speed - carrier_speed)*sun_teeth/planet_teeth
    or: (ring_speed - carrier_speed)*ring_teeth/planet_teeth
    unit: rpm
    same_as: planet.speed - carrier.speed
    why:
      en: The same holds for the mesh of the sun with a planet.
      es: Lo mismo vale para el engrane del sol con un satélite.
  planet_speed: {symbol: n_2, is: carrier_speed + planet_spin, unit: rpm, same_as: planet.speed}
  sun_torque:
    symbol: M_1
    is: -carrier_torque/(1 - fixed_carrier_ratio)
    or:
      - -carrier_torque*sun_teeth/(2*(sun_teeth + planet_teeth))
      - "if(abs(sun_speed - ring_speed) > 1 rpm, -carrier_torque*(carrier_speed - ring_speed)/(sun_speed - ring_speed), -carrier_torque/(1 - fixed_carrier_ratio))"
    unit: N*m
    same_as: -carrier_torque/sun.per.carrier
    why:
      en: By virtual work with the ring held, the sun makes $1 - fixed_carrier_ratio$ turns for one of the carrier, and the two works cancel.
      es: Por trabajos virtuales con la corona fija, el sol da $1 - fixed_carrier_ratio$ vueltas por cada una del portasatélites, y los dos trabajos se anulan.

parts:
  set:
    en: Find the planets' number of teeth and the basic ratio of the set.
    es: Calcula el número de dientes de los satélites y la relación básica del tren.
  speeds: {en: Find the speeds of the sun and the planets., es: Calcula las velocidades del sol y de los satélites.}
  torque:
    en: Find the motor-generator's torque, with constant speeds and no losses.
    es: Calcula el par del motor-generador, con velocidades constantes y sin pérdidas.

ask:
  planet_teeth: {part: set, points: 1, kind: integer, label: {en: Teeth of a planet, es: Dientes de un satélite}}
  fixed_carrier_ratio:
    part: set
    points: 1.5
    within: 0.5%
    label: {en: Ratio with the carrier held, es: Relación de transmisión con el portasatélites fijo}
    convention: {en: "Sun's speed over ring's, with its sign.", es: "Velocidad del sol entre la de la corona, con su signo."}
  sun_speed: {part: speeds, points: 2.5, sense: ccw, label: {en: Speed of the sun, es: Velocidad del sol}}
  planet_spin:
    {part: speeds, points: 1.5, sense: ccw, label: {en: Speed of a planet relative to the carrier, es: Velocidad de un satélite respecto del portasatélites}}
  planet_speed: {part: speeds, points: 1.5, sense: ccw, label: {en: Absolute speed of a planet, es: Velocidad absoluta de un satélite}}
  sun_torque:
    {part: torque, points: 2, sense: ccw, label: {en: Torque that the motor-generator applies to the sun, es: Par que el motor-generador aplica al sol}}

mistakes:
  one-planet-in-the-gap:
    instead: {planet_teeth: ring_teeth - sun_teeth}
    say:
      en: There is a planet on each side of the sun, so each takes half of the difference in teeth.
      es: Hay un satélite a cada lado del sol, así que a cada uno le toca la mitad de la diferencia de dientes.
  willis-wrong-sign:
    instead: {fixed_carrier_ratio: ring_teeth/sun_teeth}
    on: [fixed_carrier_ratio, sun_speed]
    say:
      en: Seen from the carrier, the sun and the ring turn in opposite senses, so the ratio is negative.
      es: Vistos desde el portasatélites, el sol y la corona giran en sentidos opuestos, así que la relación es negativa.
  planetary-as-fixed-axes:
    instead: {sun_speed: fixed_carrier_ratio*ring_speed}
    say:
      en: The tooth ratio relates speeds measured from the carrier, so subtract $carrier_speed$ from both before using it.
      es: La relación de dientes liga velocidades relativas al portasatélites, así que resta $carrier_speed$ a las dos antes de usarla.
  carrier-not-added-back:
    instead: {sun_speed: fixed_carrier_ratio*(ring_speed - carrier_speed)}
    say:
      en: That is the sun's speed relative to the carrier. Add $carrier_speed$ to it.
      es: Esa es la velocidad del sol respecto del portasatélites. Súmale $carrier_speed$.
