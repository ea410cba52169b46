format: 1
id: cam-harmonic
topic: cams
level: basic
minutes: 15
title: {en: Cam with simple harmonic motion, es: Leva con movimiento armónico simple}
text:
  en: |-
    A disc cam turns at the constant speed $omega$. After a dwell, it lifts its follower by $lift$ with simple harmonic motion while it turns through $rise_angle$, and then the follower dwells again.
    The cam angle $cam_angle$ is the angle that the cam has turned since the rise began. With $fraction = cam_angle/rise_angle$, the follower's height above its lowest position is
    $displacement = lift/2*(1 - cos(pi*fraction))$
  es: |-
    Una leva de disco gira con velocidad constante $omega$. Tras un reposo, eleva el seguidor una altura $lift$ con movimiento armónico simple mientras gira un ángulo $rise_angle$, y después el seguidor vuelve a quedar en reposo.
    El ángulo de leva $cam_angle$ es el que ha girado la leva desde que empezó la subida. Con $fraction = cam_angle/rise_angle$, la altura del seguidor sobre su posición más baja es
    $displacement = lift/2*(1 - cos(pi*fraction))$

given:
  lift: {symbol: h, from: 10, to: 40, step: 1, unit: mm, must_be: positive, label: {en: Lift, es: Alzada}}
  rise_angle: {symbol: β, from: 80, to: 160, step: 5, unit: deg, must_be: positive, label: {en: Angle of the rise, es: Ángulo de subida}}
  omega: {symbol: ω, from: 5, to: 25, step: 1, unit: rad/s, label: {en: Speed of the cam, es: Velocidad de la leva}}
  share: {from: 0.12, to: 0.88, step: 0.02, hidden: true}
  cam_angle: {symbol: θ, is: share*rise_angle, step: 1, unit: deg, label: {en: Cam angle, es: Ángulo de leva}}

possible:
  - test: rise_angle < 360°
    else:
      en: the rise must take less than a turn, to leave room for the return.
      es: la subida debe ocupar menos de una vuelta, para dejar sitio al descenso.
  - test: fraction >= 0 and fraction <= 1 + 1e-12
    else:
      en: cam_angle is outside the rise. It must be between 0 and rise_angle.
      es: cam_angle queda fuera de la subida. Debe estar entre 0 y rise_angle.

require:
  - abs(fraction - 0.5) >= 0.05  # the acceleration is not near zero

machine:
  kind: cam
  speed: omega
  angle: cam_angle
  base_radius: 2*lift  # this and all that follows the rise change only the picture
  programme:
    rise: {motion: rise, law: harmonic, lift: lift, angle: rise_angle}
    top: {motion: dwell, angle: (360° - rise_angle)/4}
    fall: {motion: return, law: harmonic, angle: (360° - rise_angle)/2}
    bottom: {motion: dwell}
  figure:
    caption:
      en: The cam at the start of the rise. Its size and its return do not affect the answers.
      es: La leva al comienzo de la subida. Su tamaño y su descenso no influyen en las respuestas.
    alt:
      en: A disc cam turns counter-clockwise about O under a vertical follower, whose tip P is on the base circle. An arc marks the rise.
      es: >-
        Una leva de disco gira en sentido antihorario en torno a O bajo un seguidor vertical, cuya punta P está sobre la circunferencia
        base. Un arco marca la subida.
    segments:
      rise: {en: "rise, $rise_angle$", es: "subida, $rise_angle$"}
      top: {en: dwell, es: reposo}
      fall: {en: return, es: descenso}
      bottom: {en: dwell, es: reposo}
    rotation: $omega$
    motion_of: rise

steps:
  rise_radians:
    symbol: β_rad
    is: rise_angle*pi/(180°)
    unit: rad
    why:
      en: $omega$ is in rad/s, so first put the angle of the rise in radians.
      es: $omega$ está en rad/s, así que pasa primero el ángulo de subida a radianes.
  rise_time:
    symbol: T
    is: if(omega > 0, rise_radians/omega, -rise_radians/omega)
    unit: s
    same_as: rise.duration
    exists: {test: omega != 0, else: {en: The cam is at rest., es: La leva está parada.}}
    why:
      en: The cam turns steadily, so the time is the angle over the speed.
      es: La leva gira con velocidad constante, así que el tiempo es el ángulo entre la velocidad.
  rate:
    symbol: u̇
    is: if(omega > 0, 1/rise_time, omega/rise_radians)
    unit: s^-1
    why:
      en: $fraction$ goes from 0 to 1 in that time, so each derivative with respect to time brings a factor $rate = omega/rise_radians$.
      es: $fraction$ pasa de 0 a 1 en ese tiempo, así que cada derivada respecto del tiempo aporta un factor $rate = omega/rise_radians$.
  peak_velocity:
    symbol: v_max
    is: if(omega < 0, -pi*lift*rate/2, pi*lift*rate/2)
    unit: mm/s
    same_as: rise.peak_velocity
    why:
      en: Differentiating gives $velocity = pi*lift*rate/2*sin(pi*fraction)$, which is greatest at the middle of the rise.
      es: Al derivar queda $velocity = pi*lift*rate/2*sin(pi*fraction)$, que es máxima en el centro de la subida.
  peak_acceleration:
    symbol: a_max
    is: pi^2*lift*rate^2/2
    or: pi*peak_velocity*abs(rate)
    unit: mm/s^2
    same_as: rise.peak_acceleration
    why:
      en: Differentiating again gives $acceleration = pi^2*lift*rate^2/2*cos(pi*fraction)$, which is greatest in magnitude at both ends.
      es: Al derivar otra vez queda $acceleration = pi^2*lift*rate^2/2*cos(pi*fraction)$, de valor absoluto máximo en los dos extremos.
  peak_jerk: {symbol: j_max, is: pi*abs(rate)*peak_acceleration, unit: mm/s^3, same_as: rise.peak_jerk}
  fraction: {symbol: u, is: cam_angle/rise_angle}
  phase:
    symbol: ψ
    is: 180°*fraction
    unit: deg
    why:
      en: The angle in the cosine is $pi*fraction$ radians. Since $pi$ radians are 180°, a calculator set to degrees needs
      es: El ángulo del coseno es de $pi*fraction$ radianes. Como $pi$ radianes son 180°, con la calculadora en grados hay que usar
  displacement: {symbol: s, is: lift/2*(1 - cos(phase)), unit: mm, same_as: follower.displacement}
  velocity:
    symbol: v
    is: if(omega < 0, -peak_velocity*sin(phase), peak_velocity*sin(phase))
    or: pi*lift*rate/2*sin(phase)
    unit: mm/s
    same_as: follower.velocity
  acceleration:
    symbol: a
    is: peak_acceleration*cos(phase)
    or: [pi^2*lift*rate^2/2*cos(phase), pi^2*rate^2*(lift/2 - displacement)]
    unit: mm/s^2
    same_as: follower.acceleration
  jerk:
    symbol: j
    is: -pi*rate*peak_acceleration*sin(phase)
    or: [-pi^3*lift*rate^3/2*sin(phase), -pi^2*rate^2*velocity]
    unit: mm/s^3
    same_as: follower.jerk
    exists:
      test: omega == 0 or min(fraction, 1 - fraction) > 1e-10
      else: {en: "The acceleration jumps here, so the jerk is unbounded.", es: "Aquí la aceleración da un salto, así que la sobreaceleración es infinita."}
    why:
      en: The jerk is the derivative of the acceleration. It is finite within the rise, but not where the rise meets a dwell.
      es: La sobreaceleración es la derivada de la aceleración. Es finita dentro de la subida, pero no donde esta se une a un reposo.

parts:
  peaks:
    en: Find how long the rise lasts, and the follower's greatest speed and acceleration during it.
    es: Calcula cuánto dura la subida, y la velocidad y la aceleración máximas del seguidor durante ella.
  instant:
    en: Find the follower's motion at the cam angle $cam_angle$.
    es: Calcula el movimiento del seguidor en el ángulo de leva $cam_angle$.

ask:
  rise_time: {part: peaks, points: 1, sense: magnitude, label: {en: Duration of the rise, es: Duración de la subida}}
  peak_velocity: {part: peaks, points: 1.5, sense: magnitude, label: {en: Greatest speed, es: Velocidad máxima}}
  peak_acceleration: {part: peaks, points: 1.5, sense: magnitude, label: {en: Greatest acceleration, es: Aceleración máxima}}
  displacement: {part: instant, points: 1.5, sense: up, label: {en: Height above the lowest position, es: Altura sobre la posición más baja}}
  velocity: {part: instant, points: 1.5, sense: up, label: {en: Velocity, es: Velocidad}}
  acceleration: {part: instant, points: 1.5, sense: up, label: {en: Acceleration, es: Aceleración}}
  jerk:
    {part: instant, points: 1.5, sense: up,
     label: {en: "Jerk, the rate of change of the acceleration", es: "Sobreaceleración (derivada de la aceleración)"}}

mistakes:
  derivative-by-angle:
    instead: {rate: 1/rise_angle}
    say:
      en: That is a derivative with respect to the cam angle. Each derivative with respect to time also brings a factor $omega$.
      es: Esa es una derivada respecto del ángulo de leva. Cada derivada respecto del tiempo aporta además un factor $omega$.
  rise-angle-left-out:
    instead: {rate: omega}
    say:
      en: $fraction$ is $cam_angle/rise_angle$, so each derivative brings $omega/rise_angle$, and not $omega$ alone.
      es: $fraction$ es $cam_angle/rise_angle$, así que cada derivada aporta $omega/rise_angle$, y no solo $omega$.
  lift-as-amplitude:
    instead: {peak_velocity: 2*peak_velocity, peak_acceleration: 2*peak_acceleration}
    say:
      en: The amplitude of the harmonic motion is half of the lift, not all of it.
      es: La amplitud del movimiento armónico es la mitad de la alzada, no la alzada entera.
  parabolic-peak:
    instead: {peak_acceleration: 4*lift*rate^2}
    say:
      en: The factor 4 belongs to parabolic motion, which has the lowest peak acceleration. Here it is $pi^2/2$.
      es: El factor 4 es el del movimiento parabólico, que tiene la menor aceleración máxima. Aquí es $pi^2/2$.
  calculator-in-degrees:
    instead: {phase: phase*pi/180}
    say:
      en: The angle $pi*fraction$ is in radians, but it was entered with the calculator in degrees.
      es: El ángulo $pi*fraction$ está en radianes, pero lo has introducido con la calculadora en grados.
