format: 1
id: cam-parabolic
topic: cams
level: basic
minutes: 15
title: {en: Cam with parabolic motion, es: Leva con movimiento parabólico}
text:
  en: |-
    A disc cam turns at the constant speed $omega$. After a dwell, it lifts its follower by $lift$ with parabolic motion while it turns through $rise_angle$, and then the follower dwells again. The cam angle $cam_angle$ is measured from the start of the rise, in the sense of rotation. With $fraction = cam_angle/rise_angle$, the follower's height above its lowest position is
    $displacement = 2*lift*fraction^2$
    in the first half of the rise, and in the second half it is
    $displacement = lift*(1 - 2*(1 - fraction)^2)$
  es: |-
    Una leva de disco gira con velocidad constante $omega$. Tras un reposo, eleva el seguidor una altura $lift$ con movimiento parabólico mientras gira un ángulo $rise_angle$, y después el seguidor vuelve a quedar en reposo. El ángulo de leva $cam_angle$ se mide desde el comienzo de la subida, en el sentido de giro. Con $fraction = cam_angle/rise_angle$, la altura del seguidor sobre su posición más baja es
    $displacement = 2*lift*fraction^2$
    en la primera mitad de la subida, y en la segunda es
    $displacement = lift*(1 - 2*(1 - fraction)^2)$

given:
  lift: {symbol: h, from: 10, to: 50, step: 1, unit: mm, must_be: positive, label: {en: Lift, es: Alzada}}
  rise_angle: {symbol: β, from: 60, to: 160, step: 10, unit: deg, must_be: positive, label: {en: Angle of the rise, es: Ángulo de subida}}
  omega: {symbol: ω, from: 5, to: 30, step: 1, unit: rad/s, label: {en: Speed of the cam, es: Velocidad de la leva}}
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
  - abs(fraction - 0.5) >= 0.05  # clear of the jump in acceleration

machine:
  kind: cam
  speed: omega
  angle: cam_angle
  base_radius: 2*lift  # this and all that follows the rise change only the picture
  programme:
    rise: {motion: rise, law: parabolic, lift: lift, angle: rise_angle}
    top: {motion: dwell, angle: (360° - rise_angle)/4}
    fall: {motion: return, law: parabolic, angle: (360° - rise_angle)/2}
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
    is: if(omega < 0, -2*lift*rate, 2*lift*rate)
    unit: mm/s
    same_as: rise.peak_velocity
    why:
      en: In the first half the velocity is $4*lift*fraction*rate$. It grows until $fraction = 1/2$, and then falls in the same way.
      es: En la primera mitad la velocidad es $4*lift*fraction*rate$. Crece hasta $fraction = 1/2$ y después decrece del mismo modo.
  peak_acceleration:
    symbol: a_max
    is: 4*lift*rate^2
    or: 2*peak_velocity*abs(rate)
    unit: mm/s^2
    same_as: rise.peak_acceleration
    why:
      en: The acceleration has the same size all through the rise.
      es: La aceleración tiene el mismo valor absoluto durante toda la subida.
  fraction:
    symbol: u
    is: cam_angle/rise_angle
    why:
      en: Which formula holds depends on whether $fraction$ is below or above one half.
      es: La fórmula que hay que usar depende de si $fraction$ es menor o mayor que un medio.
  displacement:
    symbol: s
    is: if(fraction <= 0.5 + 1e-10, 2*lift*fraction^2, lift*(1 - 2*(1 - fraction)^2))
    unit: mm
    same_as: follower.displacement
  velocity:
    symbol: v
    is: if(fraction <= 0.5, 4*lift*fraction*rate, 4*lift*(1 - fraction)*rate)
    or:
      - sign(omega)*2*peak_velocity*min(fraction, 1 - fraction)
      - peak_acceleration*min(fraction, 1 - fraction)/rate
    unit: mm/s
    same_as: follower.velocity
  acceleration:
    symbol: a
    is: if(fraction <= 0.5 + 1e-10, peak_acceleration, -peak_acceleration)
    or: if(fraction <= 0.5 + 1e-10, 4, -4)*lift*rate^2
    unit: mm/s^2
    same_as: follower.acceleration
    why:
      en: >-
        The follower speeds up in the first half and slows down in the second. The jerk is zero, except at the start, the middle and the
        end, where the acceleration jumps.
      es: >-
        El seguidor acelera en la primera mitad y frena en la segunda. La sobreaceleración es nula, salvo al principio, en el centro y al
        final, donde la aceleración da un salto.
  jerk:
    symbol: j
    is: "0"
    unit: mm/s^3
    same_as: follower.jerk
    exists:
      test: omega == 0 or min(fraction, abs(fraction - 0.5), 1 - fraction) > 1e-10
      else: {en: "The acceleration jumps here, so the jerk is unbounded.", es: "Aquí la aceleración da un salto, así que la sobreaceleración es infinita."}

parts:
  peaks:
    en: Find how long the rise lasts, and the follower's greatest speed and acceleration during it.
    es: Calcula cuánto dura la subida, y la velocidad y la aceleración máximas del seguidor durante ella.
  instant:
    en: Find the follower's motion at the cam angle $cam_angle$.
    es: Calcula el movimiento del seguidor en el ángulo de leva $cam_angle$.

ask:
  rise_time: {part: peaks, points: 1, sense: magnitude, label: {en: Duration of the rise, es: Duración de la subida}}
  peak_velocity: {part: peaks, points: 2, sense: magnitude, label: {en: Greatest speed, es: Velocidad máxima}}
  peak_acceleration: {part: peaks, points: 1.5, sense: magnitude, label: {en: Greatest acceleration, es: Aceleración máxima}}
  displacement: {part: instant, points: 2.5, sense: up, label: {en: Displacement, es: Desplazamiento}}
  velocity: {part: instant, points: 2.5, sense: up, label: {en: Velocity, es: Velocidad}}
  # Its size is that of peak_acceleration, so these points are for the sign.
  acceleration: {part: instant, points: 0.5, sense: up, label: {en: Acceleration, es: Aceleración}}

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
  accelerating-all-the-way:
    instead: {peak_acceleration: 2*lift*rate^2}
    say:
      en: The follower speeds up for only half of the time, in which it covers half of the lift.
      es: El seguidor solo acelera durante la mitad del tiempo, en la que recorre la mitad de la alzada.
  mean-speed:
    instead: {peak_velocity: lift*abs(rate)}
    say:
      en: That is the mean speed. The follower starts and ends at rest, and at the middle it moves twice as fast.
      es: Esa es la velocidad media. El seguidor empieza y acaba en reposo, y en el centro va el doble de rápido.
  wrong-half:
    instead:
      displacement: if(fraction > 0.5, 2*lift*fraction^2, lift*(1 - 2*(1 - fraction)^2))
      velocity: 4*lift*max(fraction, 1 - fraction)*rate
    say:
      en: That formula belongs to the other half of the rise. Compare $cam_angle$ with $rise_angle/2$ first.
      es: Esa fórmula es la de la otra mitad de la subida. Compara primero $cam_angle$ con $rise_angle/2$.
