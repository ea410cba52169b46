format: 1
id: gyroscope-vehicle
topic: dynamics
level: intermediate
minutes: 18
title: {en: Gyroscopic couple on a ship, es: Par giroscópico en un buque}
text:
  en: >-
    The rotor of a ship's turbine lies fore and aft, in the bearings $A$ and $B$. Its centre of mass is $G$. It spins at $spin$,
    {spin_sense} as seen from the stern. The ship sails at $speed$, without heeling, and turns {way} on a curve of radius $radius$.
  es: >-
    El rotor de la turbina de un buque tiene su eje en dirección proa-popa, apoyado en los cojinetes $A$ y $B$. Su centro de masas
    es $G$. Gira con velocidad $spin$, en sentido {spin_sense} visto desde popa. El buque navega a velocidad $speed$, sin escorar, y vira
    {way} describiendo una curva de radio $radius$.

given:
  mass: {symbol: m, from: 1200, to: 6000, step: 100, unit: kg, must_be: positive, label: {en: Mass of the rotor, es: Masa del rotor}}
  gyration: {symbol: k, from: 0.32, to: 0.58, step: 0.02, unit: m, must_be: positive, label: {en: Its radius of gyration, es: Radio de giro del rotor}}
  spin: {symbol: ω, from: 1800, to: 4200, step: 100, unit: rpm, must_be: positive, label: {en: Speed of the rotor, es: Velocidad del rotor}}
  speed: {symbol: v, from: 22, to: 50, step: 1, unit: km/h, must_be: positive, label: {en: Speed of the ship, es: Velocidad del buque}}
  radius: {symbol: R, from: 100, to: 300, step: 10, unit: m, must_be: positive, label: {en: Radius of the curve, es: Radio de la curva}}
  behind: {symbol: a, from: 0.8, to: 1.3, step: 0.05, unit: m, must_be: positive, label: {en: From $A$ to $G$, es: Distancia de $A$ a $G$}}
  longer: {from: 0.15, to: 0.35, step: 0.05, either_sign: true, unit: m, hidden: true}
  ahead: {symbol: b, is: "max(behind + longer, behind/2)", unit: m, must_be: positive, label: {en: From $G$ to $B$, es: Distancia de $G$ a $B$}}
  g: {one_of: [9.81], unit: m/s^2, must_be: not-negative, label: {en: Gravity, es: Gravedad}}
  spin_sense:
    label: {en: Spin seen from the stern, es: Giro visto desde popa}
    words:
      clockwise: {value: 1, en: clockwise, es: horario}
      counter-clockwise: {value: -1, en: counter-clockwise, es: antihorario}
  way:
    label: {en: Side of the turn, es: Banda del viraje}
    words:
      port: {value: 1, en: to port (its left), es: a babor (su izquierda)}
      starboard: {value: -1, en: to starboard (its right), es: a estribor (su derecha)}

require:
  - bearing_force >= 0.15*mass*g/2
  - min(abs(load_stern), abs(load_bow)) >= 0.08*mass*g

machine:
  kind: gyroscope
  rotor: {mass: mass, gyration: gyration, spin: spin_sense*spin}
  turn: {speed: speed, radius: way*radius}
  bearings: {A: -behind, B: ahead}
  gravity: g
  figure:
    caption: {en: "The ship from above, with its rotor much enlarged.", es: "El buque visto desde arriba, con el rotor muy ampliado."}
    alt:
      en: Plan of a ship on a curve. Its rotor lies along it, between the bearing A towards the stern and B towards the bow. An end view shows the spin.
      es: Planta de un buque que describe una curva. Su rotor va a lo largo, entre el cojinete A, a popa, y el B, a proa. Otra vista muestra su giro.
    labels:
      rotor: $G$
      A: $A$
      B: $B$
      spin: $spin$
      speed: $speed$
      radius: $radius$
      front: {en: bow, es: proa}
      rear: {en: stern, es: popa}
      left: {en: port, es: babor}
      right: {en: starboard, es: estribor}
      end_view: {en: From the stern, es: Desde popa}
    lengths: {A: $behind$, B: $ahead$}

steps:
  inertia: {symbol: I, is: mass*gyration^2, unit: kg*m^2, same_as: rotor.inertia}
  momentum:
    symbol: H
    is: inertia*spin
    unit: kg*m^2/s
    same_as: abs(rotor.momentum)
    why:
      en: The rotor's angular momentum lies along its shaft. By the right-hand rule, it points to the bow if the spin is clockwise from the stern.
      es: El momento cinético del rotor lleva la dirección de su eje. Por la regla de la mano derecha, apunta a proa si el giro es horario visto desde popa.
  precession:
    symbol: Ω
    is: speed/radius
    unit: rad/s
    same_as: norm(carrier.rate)
    why:
      en: The shaft turns with the ship, about the vertical. As a vector, $Ω$ points up in a turn to port, and down in one to starboard.
      es: El eje gira con el buque en torno a la vertical. Como vector, $Ω$ apunta hacia arriba al virar a babor, y hacia abajo al virar a estribor.
  couple:
    symbol: C
    is: momentum*precession
    unit: kN*m
    same_as: norm(rotor.couple)
    why:
      en: To turn that momentum, the bearings must apply to the rotor the couple $cross(Ω, H)$. The two vectors are at right angles.
      es: Para hacer girar ese momento cinético, los cojinetes deben aplicar al rotor el par $cross(Ω, H)$. Los dos vectores son perpendiculares.
  effect:
    is: if(spin_sense*way > 0, 1, 2)
    same_as: if(abs(carrier.couple.y) > abs(carrier.couple.z), if(carrier.couple.y < 0, 1, 2), if(carrier.couple.z > 0, 3, 4))
    why:
      en: The ship takes the opposite couple. It tends to turn the vector $H$ towards the vector $Ω$, and the hull with it.
      es: El buque recibe el par opuesto, que tiende a llevar el vector $H$ hacia el vector $Ω$, y con él el casco.
  bearing_force:
    symbol: F
    is: couple/(behind + ahead)
    unit: kN
    same_as: norm(A.gyroscopic_force)
    why:
      en: The bearings make the couple with two equal and opposite forces.
      es: Los cojinetes forman el par con dos fuerzas iguales y opuestas.
  weight_stern:
    symbol: W_A
    is: mass*g*ahead/(behind + ahead)
    unit: kN
    why: {en: The bearings also share the rotor's weight., es: Los cojinetes se reparten además el peso del rotor.}
  weight_bow: {symbol: W_B, is: mass*g*behind/(behind + ahead), unit: kN}
  load_stern:
    symbol: R_A
    is: if(effect == 1, weight_stern + bearing_force, weight_stern - bearing_force)
    unit: kN
    same_as: A.force.z
    why:
      en: The rotor bears down harder at the end of the ship that it tends to sink, and less at the other.
      es: El rotor carga más sobre el extremo del buque que tiende a hundir, y menos sobre el otro.
  load_bow: {symbol: R_B, is: "if(effect == 1, weight_bow - bearing_force, weight_bow + bearing_force)", unit: kN, same_as: B.force.z}

parts:
  couple: {en: Find the gyroscopic couple and what it does to the ship., es: Calcula el par giroscópico y su efecto sobre el buque.}
  bearings:
    en: Find the forces of the bearings on the shaft. The last two include the rotor's weight.
    es: Calcula las fuerzas de los cojinetes sobre el eje. Las dos últimas incluyen el peso del rotor.

ask:
  precession: {part: couple, points: 1, sense: magnitude, label: {en: Angular velocity of the ship, es: Velocidad angular del buque}}
  couple: {part: couple, points: 2.5, sense: magnitude, label: {en: Gyroscopic couple, es: Par giroscópico}}
  effect:
    part: couple
    points: 1.5
    label: {en: The couple that the rotor exerts on the ship tends to, es: El par que el rotor ejerce sobre el buque tiende a}
    options:
      - {en: raise the bow and sink the stern, es: levantar la proa y hundir la popa}
      - {en: sink the bow and raise the stern, es: hundir la proa y levantar la popa}
      - {en: turn the bow to port, es: desviar la proa a babor}
      - {en: turn the bow to starboard, es: desviar la proa a estribor}
  bearing_force:
    {part: bearings, points: 1.5, sense: magnitude, label: {en: Force at each bearing from the couple alone, es: Fuerza en cada cojinete debida solo al par}}
  load_stern:
    part: bearings
    points: 2
    sense: up
    convention: &upwards {en: Positive upwards., es: Positiva hacia arriba.}
    label: {en: Vertical component of the force of $A$ on the shaft, es: Componente vertical de la fuerza de $A$ sobre el eje}
  load_bow:
    {part: bearings, points: 1.5, sense: up, convention: *upwards,
     label: {en: Vertical component of the force of $B$ on the shaft, es: Componente vertical de la fuerza de $B$ sobre el eje}}

mistakes:
  speed-in-km-h:
    instead: {precession: 3.6*precession}
    say:
      en: Put the ship's speed in m/s before dividing by the radius.
      es: Pasa la velocidad del buque a m/s antes de dividir por el radio.
  rotor-as-disc:
    instead: {inertia: mass*gyration^2/2}
    say:
      en: $gyration$ is a radius of gyration, and not the radius of a disc, so $I = mass*gyration^2$, with no ½.
      es: $gyration$ es un radio de giro, y no el radio de un disco, así que $I = mass*gyration^2$, sin el ½.
  couple-on-the-rotor:
    instead: {effect: "if(effect > 2, 7 - effect, 3 - effect)"}
    say:
      en: That is the couple that the ship applies to the rotor. The rotor answers with the opposite one.
      es: Ese es el par que el buque aplica al rotor. El rotor responde con el opuesto.
  weight-in-halves:
    instead: {weight_stern: mass*g/2, weight_bow: mass*g/2}
    say:
      en: $G$ is not midway between the bearings, so the nearer one carries more of the weight.
      es: $G$ no equidista de los cojinetes, así que el más cercano soporta más peso.

cases:
  turn:
  pitching:
    text:
      en: >-
        The rotor of a ship's turbine lies fore and aft, in the bearings $A$ and $B$. It spins at $spin$, {spin_sense} as seen from
        the stern. The ship holds its course, and pitches harmonically about the rotor's centre of mass $G$, by $amplitude$ to each
        side of the level, with the period $period$. Take the instant at which it is level, with its bow {way}.
      es: >-
        El rotor de la turbina de un buque tiene su eje en dirección proa-popa, apoyado en los cojinetes $A$ y $B$. Gira con velocidad $spin$,
        en sentido {spin_sense} visto desde popa. El buque mantiene el rumbo y cabecea con movimiento armónico en torno al centro de
        masas $G$ del rotor, con amplitud $amplitude$ a cada lado de la horizontal y periodo $period$. Considera el instante en que
        pasa por la horizontal con la proa {way}.
    given:
      speed: null
      radius: null
      way:
        label: {en: The bow is, es: La proa va}
        words:
          port: null
          starboard: null
          down: {value: 1, en: going down, es: bajando}
          up: {value: -1, en: going up, es: subiendo}
      amplitude: {symbol: φ_0, from: 4, to: 8, step: 0.5, unit: deg, must_be: positive, label: {en: Amplitude of the pitching, es: Amplitud del cabeceo}}
      period: {symbol: T, from: 7, to: 13, step: 0.5, unit: s, must_be: positive, label: {en: Its period, es: Periodo del cabeceo}}
    require:
      - bearing_force >= 0.3*mass*g/2
    machine:
      turn: null
      pitch: {amplitude: way*amplitude, period: period}
      figure:
        caption: {en: "The ship from starboard, with its rotor much enlarged.", es: "El buque visto desde estribor, con el rotor muy ampliado."}
        alt:
          en: Side view of a ship that pitches. Its rotor lies along it, between the bearing A towards the stern and B towards the bow. An end view shows the spin.
          es: Vista lateral de un buque que cabecea. Su rotor va a lo largo, entre el cojinete A, a popa, y el B, a proa. Otra vista muestra su giro.
        labels: {speed: null, radius: null, rate: $Ω$}
    steps:
      precession:
        is: amplitude*2*pi/period
        why:
          en: >-
            The pitch is $φ = amplitude*sin(2*pi*t/period)$, and its rate is greatest as the ship passes level. As a vector, $Ω$ points
            to port while the bow goes down, and to starboard while it goes up.
          es: >-
            El ángulo de cabeceo es $φ = amplitude*sin(2*pi*t/period)$, y su derivada es máxima al pasar por la horizontal. Como
            vector, $Ω$ apunta a babor mientras la proa baja, y a estribor mientras sube.
      effect: {is: "if(spin_sense*way > 0, 3, 4)"}
      load_stern:
        is: sqrt(weight_stern^2 + bearing_force^2)
        same_as: norm(A.force)
        why:
          en: This couple is about the vertical, so its forces are horizontal, at right angles to the weight.
          es: Este par tiene dirección vertical, así que sus fuerzas son horizontales, perpendiculares al peso.
      load_bow: {is: sqrt(weight_bow^2 + bearing_force^2), same_as: norm(B.force)}
    ask:
      load_stern: {sense: magnitude, convention: null, label: {en: Resultant force of $A$ on the shaft, es: Fuerza resultante de $A$ sobre el eje}}
      load_bow: {sense: magnitude, convention: null, label: {en: Resultant force of $B$ on the shaft, es: Fuerza resultante de $B$ sobre el eje}}
    mistakes:
      speed-in-km-h: null
      mean-rate:
        instead: {precession: 4*amplitude/period}
        say:
          en: That is the mean rate over a swing. A harmonic motion is fastest at its middle, where its rate is the amplitude times $2*pi/period$.
          es: Esa es la velocidad media de una oscilación. En un movimiento armónico, la velocidad en el centro es la amplitud por $2*pi/period$.
      forces-in-line:
        instead: {load_stern: weight_stern + bearing_force}
        say:
          en: In pitching the gyroscopic forces are horizontal, so add them to the weight as vectors.
          es: En el cabeceo las fuerzas giroscópicas son horizontales, así que súmalas al peso como vectores.
