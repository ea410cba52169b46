format: 1
id: cam-parabolic
topic: cams
level: basic
minutes: 15
title: {en: Cam with parabolic motion, es: Leva con movimiento parabólico}
text:
  en: >-
    A disc cam turns at the constant speed $omega$. It lifts its follower by $lift$ while it turns through $rise_angle$, lowers it
    again over the next $return_angle$, and lets it dwell for the rest of the turn. The cam angle $cam_angle$ is the angle that
    the cam has turned since the rise began.

    Both strokes are parabolic. When a fraction $fraction$ of a stroke's angle has gone by, the follower has covered
    $2*lift*fraction^2$ if that is in the first half of the stroke, and $lift*(1 - 2*(1 - fraction)^2)$ if it is in the second.
  es: >-
    Una leva de disco gira con velocidad constante $omega$. Eleva el seguidor una altura $lift$ mientras gira un ángulo
    $rise_angle$, lo hace descender durante el ángulo siguiente, $return_angle$, y lo deja en reposo el resto de la vuelta. El
    ángulo de leva $cam_angle$ es el que ha girado la leva desde que empezó la subida.

    Los dos tramos son parabólicos. Cuando ha pasado una fracción $fraction$ del ángulo de un tramo, el seguidor ha recorrido
    $2*lift*fraction^2$ si está en la primera mitad del tramo, y $lift*(1 - 2*(1 - fraction)^2)$ si está en la segunda.

given:
  lift: {symbol: h, from: 10, to: 40, step: 1, unit: mm, must_be: positive, label: {en: Lift, es: Alzada}}
  rise_angle: {symbol: β_1, from: 80, to: 160, step: 5, unit: deg, must_be: positive, label: {en: Angle of the rise, es: Ángulo de subida}}
  usual_return: {from: 80, to: 160, step: 5, unit: deg, hidden: true}
  return_angle:
    {symbol: β_2, is: "if(rise_angle <= 180°, usual_return, abs(360° - rise_angle)/2)", unit: deg, must_be: positive,
     label: {en: Angle of the return, es: Ángulo de descenso}}
  omega: {symbol: ω, from: 5, to: 25, step: 1, unit: rad/s, label: {en: Speed of the cam, es: Velocidad de la leva}}
  share: {from: 0.12, to: 0.88, step: 0.02, hidden: true}
  # It falls in the return, because all through the rise the acceleration is as great as its peak.
  cam_angle: {symbol: θ, is: rise_angle + share*return_angle, step: 1, unit: deg, label: {en: Cam angle, es: Ángulo de leva}}

possible:
  - test: rise_angle < 360°
    else:
      en: the rise must take less than a turn, to leave room for the return.
      es: la subida debe ocupar menos de una vuelta, para dejar sitio al descenso.
  - test: rise_angle + return_angle <= 360°
    else:
      en: the rise and the return take more than one turn.
      es: la subida y el descenso ocupan más de una vuelta.
  - test: fraction >= 0 and fraction <= 1 + 1e-12
    else:
      en: cam_angle is outside the rise and the return. It must be between 0 and rise_angle + return_angle.
      es: cam_angle queda fuera de la subida y del descenso. Debe estar entre 0 y rise_angle + return_angle.

require:
  - abs(fraction - 0.5) >= 0.05  # clear of the jump in acceleration

machine:
  kind: cam
  speed: omega
  angle: cam_angle
  base_radius: 2*lift  # this changes only the picture
  programme:
    rise: {motion: rise, law: parabolic, lift: lift, angle: rise_angle}
    fall: {motion: return, law: parabolic, angle: return_angle}
    bottom: {motion: dwell}
  figure:
    caption:
      en: The cam at the start of the rise. Its size does not affect the answers.
      es: La leva al comienzo de la subida. Su tamaño no influye en las respuestas.
    alt:
      en: A disc cam turns counter-clockwise about O under a vertical follower, whose tip P is on the base circle. Arcs mark the rise and the return.
      es: >-
        Una leva de disco gira en sentido antihorario en torno a O bajo un seguidor vertical, cuya punta P está sobre la circunferencia
        base. Unos arcos marcan la subida y el descenso.
    segments:
      rise: {en: "rise, $rise_angle$", es: "subida, $rise_angle$"}
      fall: {en: "return, $return_angle$", es: "descenso, $return_angle$"}
      bottom: {en: dwell, es: reposo}
    rotation: $omega$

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
      en: In the rise $fraction$ goes from 0 to 1 in that time, so each derivative with respect to time brings a factor $rate = omega/rise_radians$.
      es: En la subida $fraction$ pasa de 0 a 1 en ese tiempo, así que cada derivada respecto del tiempo aporta un factor $rate = omega/rise_radians$.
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
      en: The acceleration has the same magnitude all through the rise.
      es: La aceleración tiene el mismo valor absoluto durante toda la subida.
  fraction:
    symbol: u
    is: if(cam_angle <= rise_angle, cam_angle/rise_angle, (cam_angle - rise_angle)/return_angle)
    why:
      en: See which stroke $cam_angle$ falls in, and measure it from the start of that stroke.
      es: Mira en qué tramo cae $cam_angle$ y mídelo desde el comienzo de ese tramo.
  stroke_rate:
    symbol: w
    is: if(cam_angle <= rise_angle, rate, rate*rise_angle/return_angle)
    unit: s^-1
    why:
      en: In this stroke $fraction$ grows at the rate $stroke_rate$, which is $omega$ over the stroke's own angle.
      es: En este tramo $fraction$ crece a razón de $stroke_rate$, que es $omega$ entre el ángulo del propio tramo.
  covered:
    symbol: c
    is: if(fraction <= 0.5 + 1e-10, 2*lift*fraction^2, lift*(1 - 2*(1 - fraction)^2))
    unit: mm
    why:
      en: The distance covered in the stroke depends on whether $fraction$ is below or above one half.
      es: La distancia recorrida en el tramo depende de si $fraction$ es menor o mayor que un medio.
  displacement: {symbol: s, is: "if(cam_angle <= rise_angle, covered, lift - covered)", unit: mm, same_as: follower.displacement}
  velocity:
    symbol: v
    is: >-
      if(cam_angle <= rise_angle, if(fraction <= 0.5, 4*lift*fraction*stroke_rate, 4*lift*(1 - fraction)*stroke_rate),
      if(fraction <= 0.5, -4*lift*fraction*stroke_rate, -4*lift*(1 - fraction)*stroke_rate))
    or:
      - if(cam_angle <= rise_angle, 1, -rise_angle/return_angle)*sign(omega)*2*peak_velocity*min(fraction, 1 - fraction)
      - if(cam_angle <= rise_angle, 1, -rise_angle/return_angle)*peak_acceleration*min(fraction, 1 - fraction)/rate
      - if(cam_angle <= rise_angle, 1/rise_angle, -1/return_angle)*4*lift*omega*min(fraction, 1 - fraction)
    unit: mm/s
    same_as: follower.velocity
  acceleration:
    symbol: a
    is: if((cam_angle <= rise_angle) == (fraction <= 0.5 + 1e-10), 4*lift*stroke_rate^2, -4*lift*stroke_rate^2)
    or: if(cam_angle <= rise_angle, 1, -(rise_angle/return_angle)^2)*if(fraction <= 0.5 + 1e-10, peak_acceleration, -peak_acceleration)
    unit: mm/s^2
    same_as: follower.acceleration
    why:
      en: The follower speeds up in the first half of a stroke and slows down in the second. In the return, it moves downwards.
      es: El seguidor acelera en la primera mitad de cada tramo y frena en la segunda. En el descenso se mueve hacia abajo.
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
  peak_velocity: {part: peaks, points: 1.5, sense: magnitude, label: {en: Greatest speed, es: Velocidad máxima}}
  peak_acceleration: {part: peaks, points: 1.5, sense: magnitude, label: {en: Greatest acceleration, es: Aceleración máxima}}
  displacement: {part: instant, points: 2, sense: up, label: {en: Height above the lowest position, es: Altura sobre la posición más baja}}
  velocity: {part: instant, points: 2, sense: up, label: {en: Velocity, es: Velocidad}}
  acceleration: {part: instant, points: 2, sense: up, label: {en: Acceleration, es: Aceleración}}

mistakes:
  derivative-by-angle:
    instead: {rate: 1/rise_angle}
    say:
      en: That is a derivative with respect to the cam angle. Each derivative with respect to time also brings a factor $omega$.
      es: Esa es una derivada respecto del ángulo de leva. Cada derivada respecto del tiempo aporta además un factor $omega$.
  rise-angle-left-out:
    instead: {rate: omega}
    say:
      en: In the rise $fraction$ is $cam_angle/rise_angle$, so each derivative brings $omega/rise_angle$, and not $omega$ alone.
      es: En la subida $fraction$ es $cam_angle/rise_angle$, así que cada derivada aporta $omega/rise_angle$, y no solo $omega$.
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
      covered: if(fraction > 0.5, 2*lift*fraction^2, lift*(1 - 2*(1 - fraction)^2))
      velocity: if(cam_angle <= rise_angle, 4, -4)*lift*max(fraction, 1 - fraction)*stroke_rate
    say:
      en: That formula belongs to the other half of the stroke. Compare $fraction$ with one half first.
      es: Esa fórmula es la de la otra mitad del tramo. Compara primero $fraction$ con un medio.
