format: 1
id: forced-vibration
topic: vibration
level: intermediate
minutes: 22
title: {en: Forced vibration and isolation, es: Vibración forzada y aislamiento}
text:
  en: >-
    A fan stands on four equal springs and one viscous damper, and can only move up and down. Its rotor turns at $frequency$, and is
    out of balance by a mass $unbalance_mass$ at the radius $eccentricity$. The total mass $mass$ includes $unbalance_mass$. Take
    the steady vibration, once the start has died away.
  es: >-
    Un ventilador se apoya en cuatro muelles iguales y un amortiguador viscoso, y solo puede moverse en vertical. Su rotor gira a
    $frequency$, y tiene un desequilibrio equivalente a una masa $unbalance_mass$ situada a un radio $eccentricity$. La masa total
    $mass$ incluye $unbalance_mass$. Considera el régimen permanente, una vez extinguido el transitorio.

given:
  mass: {symbol: M, from: 80, to: 400, step: 5, unit: kg, must_be: positive, label: {en: Total mass, es: Masa total}}
  frequency: {symbol: n, from: 600, to: 1500, step: 20, unit: rpm, must_be: positive, label: {en: Speed of the rotor, es: Velocidad del rotor}}
  tuning: {from: 1.3, to: 3, step: 0.05, hidden: true}
  share_of_critical: {from: 0.08, to: 0.35, step: 0.01, hidden: true}
  stiffness:
    {symbol: k, is: mass*(frequency/tuning)^2/4, step: 2, unit: kN/m, must_be: positive,
     label: {en: Stiffness of each spring, es: Rigidez de cada muelle}}
  damping:
    {symbol: c, is: 4*share_of_critical*sqrt(stiffness*mass), step: 50, unit: N*s/m, must_be: not-negative,
     label: {en: Coefficient of the damper, es: Coeficiente del amortiguador}}
  unbalance_mass: {symbol: m_0, from: 0.3, to: 0.9, step: 0.05, unit: kg, must_be: positive, label: {en: Unbalanced mass, es: Masa desequilibrada}}
  eccentricity: {symbol: e, from: 60, to: 200, step: 10, unit: mm, must_be: positive, label: {en: Its radius, es: Radio de esa masa}}
  target:
    {symbol: T_0, from: 5, to: 10, step: 0.5, unit: "%", must_be: positive, label: {en: Transmissibility wanted, es: Transmisibilidad deseada}}

possible:
  - test: damping > 0 or abs(ratio - 1) > 0.000001
    else: {en: "with no damping, a resonance grows without limit.", es: "sin amortiguamiento, una resonancia crece sin límite."}

machine:
  kind: vibration
  masses: {body: {mass: mass}}
  springs:
    left: {between: [ground, body], stiffness: 2*stiffness}
    right: {between: [ground, body], stiffness: 2*stiffness}
  dampers: {damper: {between: [ground, body], damping: damping}}
  excitation: {on: body, frequency: frequency, unbalance: unbalance_mass*eccentricity, isolate_to: target}
  figure:
    caption: {en: Two more springs are hidden behind those shown., es: Hay otros dos muelles ocultos tras los dibujados.}
    alt:
      en: A block on springs and a damper. Inside it, a small mass turns on a circle.
      es: Un bloque sobre muelles y un amortiguador. En su interior, una masa pequeña gira sobre una circunferencia.
    labels:
      {body: $mass$, left: $stiffness$, right: $stiffness$, damper: $damping$, excitation: $unbalance_mass$, eccentricity: $eccentricity$,
       frequency: $frequency$}
    motions: {body: $x$}

steps:
  total_stiffness:
    symbol: K
    is: 4*stiffness
    unit: kN/m
    why:
      en: The four springs move together, so their stiffnesses add.
      es: Los cuatro muelles se deforman por igual, así que sus rigideces se suman.
  omega_n: {symbol: ω_n, is: sqrt(total_stiffness/mass), unit: rad/s, same_as: mode1.frequency}
  damping_ratio:
    {symbol: ζ, is: damping/(2*mass*omega_n), or: damping/(2*sqrt(total_stiffness*mass)), same_as: mode1.damping_ratio}
  omega: {symbol: ω, is: frequency, unit: rad/s}
  ratio:
    symbol: r
    is: omega/omega_n
    why:
      en: The response depends only on $damping_ratio$ and on the ratio of the frequencies.
      es: La respuesta solo depende de $damping_ratio$ y de la relación de frecuencias.
  denominator: {symbol: D, is: sqrt((1 - ratio^2)^2 + (2*damping_ratio*ratio)^2)}
  transmissibility:
    symbol: T
    is: sqrt(1 + (2*damping_ratio*ratio)^2)/denominator
    same_as: ground.transmissibility
    why:
      en: Both the springs and the damper pass the vibration on, and their forces are a quarter of a cycle apart.
      es: Tanto los muelles como el amortiguador transmiten la vibración, y sus fuerzas están desfasadas un cuarto de ciclo.
  exciting_force:
    symbol: F_0
    is: unbalance_mass*eccentricity*omega^2
    unit: N
    same_as: excitation.force
    why:
      en: The vertical part of the centrifugal force is harmonic, with this amplitude.
      es: La componente vertical de la fuerza centrífuga es armónica, con esta amplitud.
  amplitude:
    symbol: X
    is: exciting_force/(total_stiffness*denominator)
    or: unbalance_mass*eccentricity/mass*ratio^2/denominator
    unit: mm
    same_as: body.amplitude
  phase:
    symbol: φ
    is: if(ratio > 1, 180° - atan(2*damping_ratio*ratio/(ratio^2 - 1)), atan2(2*damping_ratio*ratio, 1 - ratio^2))
    unit: deg
    same_as: body.phase
    why:
      en: The lag has $tan(φ) = 2*ζ*r/(1 - r^2)$. Above resonance, it is between 90° and 180°.
      es: El desfase cumple $tan(φ) = 2*ζ*r/(1 - r^2)$. Por encima de la resonancia, está entre 90° y 180°.
  transmitted_force:
    symbol: F_T
    is: transmissibility*exciting_force
    or: amplitude*sqrt(total_stiffness^2 + (damping*omega)^2)
    unit: N
    same_as: ground.force
  ratio_wanted:
    symbol: r_0
    is: sqrt(1 + 1/target)
    why:
      en: With no damping and above resonance, $T = 1/(r^2 - 1)$. Softer springs raise $r$, and so isolate better.
      es: Sin amortiguamiento y por encima de la resonancia, $T = 1/(r^2 - 1)$. Unos muelles más blandos aumentan $r$, y por tanto aíslan mejor.
  soft_stiffness: {symbol: k_0, is: mass*omega^2/(4*ratio_wanted^2), unit: kN/m, same_as: stiffness*isolation.spring_factor}

parts:
  response: {en: Find the response on these supports., es: Calcula la respuesta con estos apoyos.}
  isolation:
    en: The damper is taken away, and four other equal springs are fitted, so that the transmissibility is no more than $target$.
    es: Se retira el amortiguador y se montan otros cuatro muelles iguales, para que la transmisibilidad no supere $target$.

ask:
  omega_n: {part: response, points: 1, sense: magnitude, label: {en: Undamped natural frequency, es: Frecuencia natural no amortiguada}}
  damping_ratio: {part: response, points: 1, sense: magnitude, label: {en: Damping ratio, es: Factor de amortiguamiento}}
  transmissibility:
    part: response
    points: 1.5
    sense: magnitude
    label: {en: "Transmissibility: force on the floor over exciting force", es: "Transmisibilidad: fuerza sobre el suelo entre fuerza excitadora"}
  amplitude: {part: response, points: 2, sense: magnitude, label: {en: Amplitude of the vibration, es: Amplitud de la vibración}}
  phase:
    part: response
    points: 1.5
    within: 0.5 deg
    convention: {en: From 0° to 180°., es: Entre 0° y 180°.}
    label: {en: Angle by which $x$ lags the exciting force, es: Retraso de $x$ respecto de la fuerza excitadora}
  transmitted_force:
    {part: response, points: 1, sense: magnitude, label: {en: Amplitude of the force on the floor, es: Amplitud de la fuerza transmitida al suelo}}
  soft_stiffness:
    {part: isolation, points: 2, sense: magnitude, label: {en: Greatest stiffness of each new spring, es: Rigidez máxima de cada muelle nuevo}}

mistakes:
  one-spring:
    instead: {total_stiffness: stiffness}
    on: omega_n
    say:
      en: $stiffness$ is the stiffness of one spring, and there are four side by side.
      es: $stiffness$ es la rigidez de un muelle, y hay cuatro en paralelo.
  damper-passes-nothing:
    instead: {transmissibility: 1/denominator}
    say:
      en: That is what the springs alone pass on. The damper passes on a force too.
      es: Eso es lo que transmiten solo los muelles. El amortiguador también transmite fuerza.
  phase-in-wrong-quadrant:
    instead: {phase: 180° - phase}
    say:
      en: Above resonance $1 - r^2$ is negative, so the lag is more than 90°. Take the calculator's angle from 180°.
      es: Por encima de la resonancia $1 - r^2$ es negativo, así que el retraso supera los 90°. Resta de 180° el ángulo de la calculadora.
  isolation-sign:
    instead: {ratio_wanted: sqrt(1/target - 1)}
    say:
      en: Above resonance, $T = 1/(r^2 - 1)$, so $r^2 = 1 + 1/T$.
      es: Por encima de la resonancia, $T = 1/(r^2 - 1)$, así que $r^2 = 1 + 1/T$.

cases:
  unbalance:
  force:
    text:
      en: >-
        A compressor stands on four equal springs and one viscous damper, and can only move up and down. Its piston shakes it with the
        vertical force $F = force*sin(ω*t)$, at the frequency $frequency$. Take the steady vibration, once the start has died away.
      es: >-
        Un compresor se apoya en cuatro muelles iguales y un amortiguador viscoso, y solo puede moverse en vertical. Su pistón lo
        sacude con la fuerza vertical $F = force*sin(ω*t)$, de frecuencia $frequency$. Considera el régimen permanente, una vez
        extinguido el transitorio.
    given:
      frequency: {symbol: ω, from: 60, to: 160, step: 2, unit: rad/s, label: {en: Frequency of the force, es: Frecuencia de la fuerza}}
      unbalance_mass: null
      eccentricity: null
      force: {symbol: F_0, from: 400, to: 1500, step: 50, unit: N, must_be: positive, label: {en: Amplitude of the force, es: Amplitud de la fuerza}}
    machine:
      excitation: {unbalance: null, force: force}
      figure:
        alt: {en: "A block on springs and a damper, with an upright force on it.", es: "Un bloque sobre muelles y un amortiguador, con una fuerza vertical."}
        labels: {excitation: $F$, eccentricity: null}
    steps:
      omega: {shown: false}
      exciting_force: null
      amplitude: {is: force/(total_stiffness*denominator), or: force*ratio^2/(mass*omega^2*denominator)}
      transmitted_force: {is: transmissibility*force}
  base:
    text:
      en: >-
        A cabinet of instruments stands on four equal springs and one viscous damper, and can only move up and down. The floor vibrates
        harmonically, with the amplitude $base$ and the frequency $frequency$. Its displacement $y$ and the cabinet's $x$ are both
        absolute. Take the steady vibration, once the start has died away.
      es: >-
        Un armario de instrumentos se apoya en cuatro muelles iguales y un amortiguador viscoso, y solo puede moverse en vertical. El
        suelo vibra con movimiento armónico, de amplitud $base$ y frecuencia $frequency$. Su desplazamiento $y$ y el del armario, $x$,
        son absolutos. Considera el régimen permanente, una vez extinguido el transitorio.
    given:
      mass: {from: 40, to: 160, label: {en: Mass of the cabinet, es: Masa del armario}}
      frequency: {symbol: f, from: 10, to: 24, step: 0.5, unit: Hz, label: {en: Frequency of the floor, es: Frecuencia del suelo}}
      stiffness: {step: 1}
      unbalance_mass: null
      eccentricity: null
      base: {symbol: Y, from: 0.08, to: 0.3, step: 0.01, unit: mm, must_be: positive, label: {en: Amplitude of the floor, es: Amplitud del suelo}}
    machine:
      excitation: {unbalance: null, base: base}
      figure:
        alt: {en: "A block on springs and a damper, on a floor that moves up and down.", es: "Un bloque sobre muelles y un amortiguador, en un suelo que sube y baja."}
        labels: {excitation: $y$, eccentricity: null}
    steps:
      exciting_force: null
      amplitude: {is: transmissibility*base, or: base*sqrt(1 + (2*damping_ratio*ratio)^2)/denominator}
      phase:
        is: if(ratio > 1, 180° - atan(2*damping_ratio*ratio/(ratio^2 - 1)), atan2(2*damping_ratio*ratio, 1 - ratio^2)) - atan(2*damping_ratio*ratio)
        why:
          en: >-
            The floor drives the cabinet with a force that leads $y$ by the angle whose tangent is $2*ζ*r$. The cabinet lags that force
            by the angle whose tangent is $2*ζ*r/(1 - r^2)$, which is over 90° above resonance.
          es: >-
            El suelo excita el armario con una fuerza adelantada respecto de $y$ el ángulo cuya tangente es $2*ζ*r$. El armario se
            retrasa respecto de esa fuerza el ángulo cuya tangente es $2*ζ*r/(1 - r^2)$, mayor de 90° por encima de la resonancia.
      transmitted_force:
        is: mass*omega^2*amplitude
        or: total_stiffness*base*ratio^2*transmissibility
        why:
          en: The supports give the cabinet its acceleration, whose amplitude is $omega^2*X$.
          es: Los apoyos dan al armario su aceleración, cuya amplitud es $omega^2*X$.
    ask:
      transmissibility: {label: {en: "Transmissibility: amplitude of $x$ over that of $y$", es: "Transmisibilidad: amplitud de $x$ entre la de $y$"}}
      amplitude: {label: {en: Amplitude of the cabinet, es: Amplitud del armario}}
      phase: {label: {en: Angle by which $x$ lags $y$, es: Retraso de $x$ respecto de $y$}}
      transmitted_force: {label: {en: Amplitude of the force of the supports on the cabinet, es: Amplitud de la fuerza de los apoyos sobre el armario}}
    mistakes:
      phase-in-wrong-quadrant: null
      lag-of-a-force:
        instead: {phase: phase + atan(2*damping_ratio*ratio)}
        say:
          en: That is the lag behind a force. The floor also drives through the damper, which brings the motion forward.
          es: Ese es el retraso respecto de una fuerza. El suelo también excita a través del amortiguador, lo que adelanta el movimiento.
