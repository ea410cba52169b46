format: 1
id: gyroscope-precession
topic: dynamics
level: intermediate
minutes: 20
title: {en: Precession and the rate gyroscope, es: Precesión y giróscopo de velocidad angular}
text:
  en: A couple on a spinning rotor makes its axis turn, and turning its axis takes a couple. Each part shows one of the two.
  es: Un par aplicado a un rotor que gira desvía su eje, y desviar su eje exige un par. Cada parte muestra uno de los dos efectos.

given:
  mass: {part: top, symbol: m, from: 1.5, to: 5, step: 0.25, unit: kg, must_be: positive, label: {en: Mass of the disc, es: Masa del disco}}
  diameter: {part: top, symbol: D, from: 180, to: 300, step: 10, unit: mm, must_be: positive, label: {en: Its diameter, es: Diámetro del disco}}
  spin: {part: top, symbol: ω, from: 1500, to: 3600, step: 50, unit: rpm, must_be: positive, label: {en: Its spin, es: Velocidad del disco}}
  arm: {part: top, symbol: l, from: 200, to: 320, step: 10, unit: mm, must_be: positive, label: {en: From $O$ to the disc, es: Distancia de $O$ al disco}}
  counterweight:
    {part: top, symbol: m_c, from: 1.5, to: 7, step: 0.25, if_not_set: 0, unit: kg, must_be: not-negative,
     label: {en: Mass of the counterweight, es: Masa del contrapeso}}
  counter_arm:
    {part: top, symbol: c, from: 140, to: 260, step: 10, unit: mm, must_be: not-negative,
     label: {en: From $O$ to the counterweight, es: Distancia de $O$ al contrapeso}}
  g: {part: top, one_of: [9.81], unit: m/s^2, must_be: positive, label: {en: Gravity, es: Gravedad}}
  spin_sense:
    part: top
    if_not_set: 1
    label: {en: Sense of the spin, es: Sentido de giro del disco}
    words: &senses
      counter-clockwise: {value: 1, en: counter-clockwise, es: antihorario}
      clockwise: {value: -1, en: clockwise, es: horario}
  rotor_mass: {part: gimbal, symbol: m_r, from: 150, to: 400, step: 10, unit: g, must_be: positive, label: {en: Mass of the rotor, es: Masa del rotor}}
  gyration: {part: gimbal, symbol: ρ, from: 16, to: 26, step: 1, unit: mm, must_be: positive, label: {en: Its radius of gyration, es: Radio de giro del rotor}}
  rotor_spin: {part: gimbal, symbol: ω_r, from: 9000, to: 24000, step: 500, unit: rpm, must_be: positive, label: {en: Its spin, es: Velocidad del rotor}}
  spring: {part: gimbal, symbol: k, from: 400, to: 1000, step: 25, unit: N/m, must_be: positive, label: {en: Stiffness of each spring, es: Rigidez de cada muelle}}
  spring_arm: {part: gimbal, symbol: s, from: 40, to: 60, step: 1, unit: mm, must_be: positive, label: {en: Arm of each spring, es: Brazo de cada muelle}}
  turn_rate: {part: gimbal, symbol: Ω_p, from: 12, to: 48, step: 2, unit: deg/s, must_be: positive, label: {en: Speed of the platform, es: Velocidad de la plataforma}}
  stop: {part: gimbal, symbol: θ_max, from: 4, to: 7, step: 0.5, unit: deg, must_be: positive, label: {en: Tilt at the stops, es: Inclinación en los topes}}
  rotor_sense: {part: gimbal, label: {en: Sense of the rotor's spin, es: Sentido de giro del rotor}, words: *senses}
  turn_sense: {part: gimbal, label: {en: Sense of the platform's turn, es: Sentido de giro de la plataforma}, words: *senses}

require:
  - abs(moment) >= 0.2*mass*g*arm and abs(precession) <= spin/50
  - abs(tilt) >= 0.8° and abs(tilt) <= 0.85*stop

machine:
  - kind: gyroscope
    rotor: {mass: mass, diameter: diameter, spin: spin_sense*spin}
    pivot: {arm: arm, counterweight: counterweight, counter_arm: counter_arm}
    gravity: g
    figure:
      part: top
      caption: {en: "The arrow of $Ω$ only shows its positive sense.", es: "La flecha de $Ω$ solo indica su sentido positivo."}
      alt:
        en: A level arm rests on a post at O. It has a spinning disc at one end and a counterweight at the other.
        es: Un brazo horizontal se apoya en O sobre una columna. Lleva en un extremo un disco que gira, y en el otro un contrapeso.
      labels: {rotor: $mass$, spin: $spin$, rate: $Ω$, pivot: $O$, arm: $arm$, counterweight: $counterweight$, counter_arm: $counter_arm$}
  - kind: gyroscope
    rotor: {mass: rotor_mass, gyration: gyration, spin: rotor_sense*rotor_spin}
    yaw: turn_sense*turn_rate
    gimbal: {spring: spring, arm: spring_arm}
    figure:
      part: gimbal
      caption: {en: "The rate gyroscope, with its gimbal level.", es: "El giróscopo de velocidad angular, con el marco horizontal."}
      alt:
        en: A level frame on two posts holds a rotor between its ends A and B. A spring joins each end to the platform, which turns about the vertical.
        es: Un marco horizontal, sobre dos columnas, sostiene un rotor entre sus extremos A y B. Un muelle une cada extremo a la plataforma, que gira en torno a la vertical.
      labels: {spin: $rotor_spin$, rate: $turn_rate$, front: $A$, rear: $B$, spring: $spring$, arm: $spring_arm$}

steps:
  inertia:
    symbol: I
    is: mass*diameter^2/8
    unit: kg*m^2
    same_as: rotor.inertia
    why: {en: "For a uniform disc, $I = m*R^2/2$.", es: "En un disco homogéneo, $I = m*R^2/2$."}
  momentum: {symbol: H, is: inertia*spin, unit: kg*m^2/s, same_as: abs(rotor.momentum)}
  moment:
    symbol: M_O
    is: g*(mass*arm - counterweight*counter_arm)
    unit: N*m
    same_as: pivot.moment
    why: {en: The two weights turn the arm opposite ways., es: Los dos pesos tienden a girar el brazo en sentidos opuestos.}
  precession:
    symbol: Ω
    is: if(spin_sense > 0, moment/momentum, -moment/momentum)
    unit: rad/s
    same_as: pivot.precession
    why:
      en: >-
        The moment is the rate of change of the angular momentum, $cross(Ω, H)$, so the tip of $H$ moves the way that the moment's vector
        points. If $H$ points from $O$ to the disc, a moment that would lower the disc turns the arm counter-clockwise.
      es: >-
        El momento es la derivada del momento cinético, $cross(Ω, H)$, así que el extremo de $H$ avanza hacia donde apunta el vector
        momento. Si $H$ apunta de $O$ al disco, un momento que tiende a bajar el disco hace girar el brazo en sentido antihorario.
  rotor_inertia:
    symbol: I_r
    is: rotor_mass*gyration^2
    unit: kg*m^2
    why: {en: Now the rate gyroscope., es: Pasa ahora al giróscopo de velocidad angular.}
  couple:
    symbol: C
    is: rotor_inertia*rotor_spin*turn_rate
    unit: N*m
    same_as: norm(rotor.couple)
    why:
      en: The rotor's axis has to turn with the platform, and the springs must supply the couple for that.
      es: El eje del rotor tiene que girar con la plataforma, y los muelles deben aportar el par necesario.
  gimbal_stiffness:
    symbol: k_t
    is: 2*spring*spring_arm^2
    unit: N*m/rad
    same_as: gimbal.torsional_stiffness
    why:
      en: A tilt $θ$ changes the length of each spring by $s*θ$, and each force has the arm $s$.
      es: Una inclinación $θ$ cambia en $s*θ$ la longitud de cada muelle, y cada fuerza tiene brazo $s$.
  tilt:
    symbol: θ
    is: if(rotor_sense*turn_sense > 0, couple/gimbal_stiffness, -couple/gimbal_stiffness)
    unit: deg
    same_as: gimbal.small_angle
    why:
      en: The gimbal tilts so as to turn the vector $ω_r$ towards the vector $Ω_p$. So $A$ rises if both senses are alike, and sinks if they differ.
      es: El marco se inclina de modo que el vector $ω_r$ se acerque al vector $Ω_p$. Así, $A$ sube si los dos sentidos coinciden, y baja si no.
  greatest_rate:
    symbol: Ω_max
    is: turn_rate*stop/abs(tilt)
    or: gimbal_stiffness*stop/(rotor_inertia*rotor_spin)
    unit: deg/s
    same_as: stop/abs(gimbal.sensitivity)
    why:
      en: The tilt is proportional to the platform's speed, which is how the instrument measures it.
      es: La inclinación es proporcional a la velocidad de la plataforma, y por eso el instrumento puede medirla.

parts:
  top:
    en: >-
      A light arm is free to swing in any direction about $O$. It carries a counterweight and a thin uniform disc, which spins about
      the arm at $spin$, {spin_sense} as seen from the disc's end of the arm. The arm stays level, and precesses steadily about the vertical.
    es: >-
      Un brazo de masa despreciable puede girar libremente en torno a $O$ en cualquier dirección. Lleva un contrapeso y un disco
      delgado y homogéneo, que gira en torno al brazo con velocidad $spin$, en sentido {spin_sense} visto desde ese extremo del brazo. El brazo se
      mantiene horizontal, en precesión estacionaria en torno a la vertical.
  gimbal:
    en: >-
      The rotor of a rate gyroscope spins at $rotor_spin$ about the axis $AB$ of a gimbal, {rotor_sense} as seen from $A$. The gimbal
      can tilt about a level axis through the rotor's centre and square to $AB$, against a spring at $A$ and another at $B$. Both springs can push and
      pull. The gimbal stands on a platform, which turns steadily at $turn_rate$, {turn_sense} as seen from above. Take the tilt as small, with $cos(θ) = 1$.
    es: >-
      El rotor de un giróscopo de velocidad angular gira con velocidad $rotor_spin$ en torno al eje $AB$ de un marco, en sentido {rotor_sense}
      visto desde $A$. El marco puede inclinarse en torno a un eje horizontal perpendicular a $AB$ por el centro del rotor, contra un muelle en
      $A$ y otro en $B$, que trabajan a tracción y a compresión. El conjunto va sobre una plataforma que gira con velocidad constante $turn_rate$, en sentido
      {turn_sense} visto desde arriba. Supón que la inclinación es pequeña, con $cos(θ) = 1$.

ask:
  momentum: {part: top, points: 1.5, sense: magnitude, label: {en: Angular momentum of the disc's spin, es: Momento cinético del giro propio del disco}}
  moment:
    part: top
    points: 1
    convention: {en: Positive if it would lower the disc., es: Positivo si tiende a bajar el disco.}
    label: {en: Moment of the weights about $O$, es: Momento de los pesos respecto de $O$}
  precession:
    part: top
    points: 2.5
    sense: ccw
    convention: {en: Positive if counter-clockwise from above., es: Positiva si es antihoraria vista desde arriba.}
    label: {en: Rate of precession, es: Velocidad de precesión}
  couple: {part: gimbal, points: 1.5, sense: magnitude, label: {en: Gyroscopic couple, es: Par giroscópico}}
  tilt:
    part: gimbal
    points: 2.5
    convention: {en: Positive if $A$ rises., es: Positiva si $A$ sube.}
    label: {en: Steady tilt of the gimbal, es: Inclinación de equilibrio del marco}
  greatest_rate:
    part: gimbal
    points: 1
    sense: magnitude
    label: {en: Speed of the platform at which the gimbal meets its stops, es: Velocidad de la plataforma con la que el marco llega a los topes}

mistakes:
  diameter-as-radius:
    instead: {inertia: mass*diameter^2/2}
    say:
      en: $diameter$ is the disc's diameter. Its inertia is $m*R^2/2$, with the radius.
      es: $diameter$ es el diámetro del disco. Su momento de inercia es $m*R^2/2$, con el radio.
  disc-as-ring:
    instead: {inertia: mass*diameter^2/4}
    say:
      en: $m*R^2$ is the inertia of a ring. A uniform disc has half of that.
      es: $m*R^2$ es el momento de inercia de un aro. El de un disco homogéneo es la mitad.
  counterweight-ignored:
    instead: {moment: g*mass*arm}
    say:
      en: The counterweight has a moment about $O$ too, against that of the disc.
      es: El contrapeso también da momento respecto de $O$, opuesto al del disco.
  one-spring:
    instead: {gimbal_stiffness: spring*spring_arm^2}
    say:
      en: Both springs resist the tilt. One is stretched as much as the other is shortened.
      es: Los dos muelles se oponen a la inclinación. Uno se alarga tanto como se acorta el otro.
