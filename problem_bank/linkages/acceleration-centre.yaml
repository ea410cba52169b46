format: 1
id: acceleration-centre
topic: linkages
level: advanced
minutes: 15
title: {en: Centres of velocity and of acceleration, es: Polos de velocidades y de aceleraciones}
text:
  en: >-
    A rigid plate moves in the $xy$ plane. At this instant its point $A$ is at the origin, with velocity $v_ref$ and acceleration
    $a_ref$. The point $P$ is also on the plate.

    The velocity centre $I$ is the point of the plate that has no velocity, and the acceleration centre $J$ is the one that has no
    acceleration. Either may lie outside the plate's outline.
  es: >-
    Una placa rígida se mueve en el plano $xy$. En este instante, su punto $A$ está en el origen, con velocidad $v_ref$ y
    aceleración $a_ref$. El punto $P$ también pertenece a la placa.

    El polo de velocidades o CIR, $I$, es el punto de la placa que tiene velocidad nula, y el polo de aceleraciones, $J$, el que
    tiene aceleración nula. Los dos pueden quedar fuera del contorno de la placa.

given:
  v_ref: {symbol: v_A, from: 0.5, to: 3, step: 0.5, either_sign: true, components: 2, unit: m/s, label: {en: Velocity of $A$, es: Velocidad de $A$}}
  a_ref: {symbol: a_A, from: 1, to: 9, step: 1, either_sign: true, components: 2, unit: m/s^2, label: {en: Acceleration of $A$, es: Aceleración de $A$}}
  omega: {symbol: ω, from: 1.2, to: 3.6, step: 0.2, either_sign: true, unit: rad/s, label: {en: Angular velocity of the plate, es: Velocidad angular de la placa}}
  alpha: {symbol: α, from: 2, to: 10, step: 0.5, either_sign: true, unit: rad/s^2, label: {en: Angular acceleration of the plate, es: Aceleración angular de la placa}}
  point: {symbol: r_P, from: 0.4, to: 1.2, step: 0.1, either_sign: true, components: 2, unit: m, label: {en: Position of $P$, es: Posición de $P$}}

require:
  - lag_angle >= 15° and lag_angle <= 75°
  - centre_distance >= 0.4 m
  - norm(acceleration_centre - point) >= 0.4 m
  - abs(dot(v_ref, perp(a_ref))) >= 0.35*norm(v_ref)*norm(a_ref)  # the arrows stay apart in the figure

prefer:
  - min(abs(v_ref.x), abs(v_ref.y)) >= 0.3*norm(v_ref) and min(abs(a_ref.x), abs(a_ref.y)) >= 0.3*norm(a_ref)  # the arrows are clear of the axes

machine:  # two slides and a pin leave the plate its three freedoms
  kind: linkage
  links:
    plate: {points: [A], carries: {P: point}}
    saddle: [S]
    block: [A]
  slides:
    across: {link: saddle}
    upwards: {link: block, along: saddle, angle: 90°, two_sided: true}
  drivers:
    along_x: {slide: across, distance: 0, speed: v_ref.x, acceleration: a_ref.x}
    along_y: {slide: upwards, distance: 0, speed: v_ref.y, acceleration: a_ref.y}
    spin: {link: plate, angle: 0, speed: omega, acceleration: alpha}
  figure:
    caption:
      en: The straight arrows show directions only. The curved arrow shows the positive sense.
      es: Las flechas rectas solo indican direcciones. La flecha curva indica el sentido positivo.
    alt:
      en: A plate with its point A at the origin and another point P. Arrows at A show the directions of its velocity and its acceleration.
      es: Una placa con su punto A en el origen y otro punto P. Dos flechas en A indican las direcciones de su velocidad y de su aceleración.
    numbered: false
    axes: A
    slabs: [plate]
    hidden: [saddle, block]
    arrows:
      - {at: A, direction: v_ref, outward: true, label: $v_ref$}
      - {at: A, direction: a_ref, outward: true, label: $a_ref$}
    rotations: [{link: plate, label: "$omega$, $alpha$"}]
    solution: [acceleration-centres]
    animated: false

steps:
  velocity_centre:
    symbol: r_I
    is: "[-v_ref.y/omega, v_ref.x/omega]"
    unit: m
    same_as: centre.plate.ground
    exists:
      test: omega != 0
      else: {en: "The plate is not turning, so it has no single point at rest.", es: "La placa no gira, así que no tiene un único punto en reposo."}
    why:
      en: Set the velocity of $I$ to zero, $v_ref + omega*perp(velocity_centre) = 0$, and solve for its position.
      es: Anula la velocidad de $I$, $v_ref + omega*perp(velocity_centre) = 0$, y despeja su posición.
  v_point:
    symbol: v_P
    is: if(omega != 0, omega*perp(point - velocity_centre), v_ref)
    unit: m/s
    same_as: P.velocity
    why: {en: "For velocities, the plate turns about $I$.", es: "A efectos de velocidades, la placa gira en torno a $I$."}
  omega_squared:
    symbol: ω²
    is: omega*omega
    unit: s^-2
    why:
      en: Every normal acceleration has the square of the angular velocity as a factor.
      es: Todas las aceleraciones normales llevan como factor el cuadrado de la velocidad angular.
  lag_angle:
    symbol: γ
    is: if(omega != 0, atan(abs(alpha)/omega_squared), 90°)
    unit: deg
    same_as: >-
      if(norm(a_ref) > 0,
      atan2(abs(dot(a_ref, perp(plate.acceleration_centre))), dot(a_ref, plate.acceleration_centre)), 0/0)
    exists: &turning
      test: omega != 0 or alpha != 0
      else:
        en: All the plate's points have the same acceleration, so there is no acceleration centre.
        es: Todos los puntos de la placa tienen la misma aceleración, así que no hay polo de aceleraciones.
    why:
      en: A point at a distance $r$ from $J$ has the acceleration $omega^2*r$ towards $J$ and $alpha*r$ at right angles. Their ratio is the same for every point.
      es: Un punto a distancia $r$ de $J$ tiene una aceleración $omega^2*r$ hacia $J$ y otra $alpha*r$ perpendicular. Su cociente es el mismo en todos los puntos.
  centre_distance:
    symbol: d
    is: norm(a_ref)/sqrt(omega_squared*omega_squared + alpha^2)
    or: if(omega != 0, norm(a_ref)*cos(lag_angle)/omega_squared, norm(a_ref)/abs(alpha))
    unit: m
    same_as: norm(plate.acceleration_centre)
    exists: *turning
    why:
      en: The magnitude of the acceleration is proportional to the distance from $J$.
      es: El módulo de la aceleración es proporcional a la distancia a $J$.
  bearing:
    symbol: φ
    is: if(alpha < 0, atan2(a_ref.y, a_ref.x) - lag_angle, atan2(a_ref.y, a_ref.x) + lag_angle)
    unit: deg
    exists: *turning
    why:
      en: To point from $A$ to $J$, turn $a_ref$ through $lag_angle$ in the sense of $alpha$.
      es: Para apuntar de $A$ a $J$, gira $a_ref$ el ángulo $lag_angle$ en el sentido de $alpha$.
  acceleration_centre:
    symbol: r_J
    is: polar(centre_distance, bearing)
    unit: m
    same_as: plate.acceleration_centre
    exists: *turning
  a_point:
    symbol: a_P
    is: a_ref + alpha*perp(point) - omega_squared*point
    or: alpha*perp(point - acceleration_centre) - omega_squared*(point - acceleration_centre)
    unit: m/s^2
    same_as: P.acceleration
    why:
      en: Add to the acceleration of $A$ the tangential and normal terms of $P$ about $A$. Taking those two terms about $J$ gives the same.
      es: Suma a la aceleración de $A$ los términos tangencial y normal de $P$ respecto de $A$. Esos dos términos respecto de $J$ dan lo mismo.
  a_velocity_centre:
    symbol: a_I
    is: a_ref + alpha*perp(velocity_centre) - omega_squared*velocity_centre
    or: alpha*perp(velocity_centre - acceleration_centre) - omega_squared*(velocity_centre - acceleration_centre)
    unit: m/s^2
    same_as: -omega*perp(plate.pole_velocity)
    exists:
      test: omega != 0
      else: {en: "The plate is not turning, so it has no velocity centre.", es: "La placa no gira, así que no tiene polo de velocidades."}
    why:
      en: The point at $I$ is at rest only for an instant, so it does have an acceleration.
      es: El punto situado en $I$ solo está en reposo un instante, así que sí tiene aceleración.

parts:
  velocities: {en: Locate the velocity centre and use it to find the velocity of $P$., es: Localiza el polo de velocidades y úsalo para calcular la velocidad de $P$.}
  centre: {en: Locate the acceleration centre., es: Localiza el polo de aceleraciones.}
  accelerations: {en: Find the accelerations of two points of the plate., es: Calcula la aceleración de dos puntos de la placa.}

ask:
  velocity_centre: {part: velocities, points: 1.5, label: {en: Position of $I$, es: Posición de $I$}}
  v_point: {part: velocities, points: 1, label: {en: Velocity of $P$, es: Velocidad de $P$}}
  lag_angle:
    part: centre
    points: 1
    within: 0.3 deg
    label:
      en: Angle between any point's acceleration and the line from that point to $J$
      es: Ángulo entre la aceleración de un punto cualquiera y la recta que va de ese punto a $J$
    convention: {en: Between 0° and 90°., es: Entre 0° y 90°.}
  centre_distance: {part: centre, points: 1.5, sense: magnitude, label: {en: Distance from $A$ to $J$, es: Distancia de $A$ a $J$}}
  acceleration_centre: {part: centre, points: 2, label: {en: Position of $J$, es: Posición de $J$}}
  a_point: {part: accelerations, points: 1.5, label: {en: Acceleration of $P$, es: Aceleración de $P$}}
  a_velocity_centre:
    {part: accelerations, points: 1.5, label: {en: Acceleration of the plate's point at $I$, es: Aceleración del punto de la placa situado en $I$}}

mistakes:  # later steps first: the first mistake that fits an answer is the one reported
  velocity-centre-as-fixed:
    instead: {a_point: alpha*perp(point - velocity_centre) - omega^2*(point - velocity_centre)}
    say:
      en: The point at $I$ has no velocity but it does accelerate, so it is not a fixed pivot. For accelerations, use $J$ or $A$.
      es: El punto situado en $I$ no tiene velocidad, pero sí aceleración, así que no es un punto fijo. Para las aceleraciones, usa $J$ o $A$.
  normal-term-dropped:
    instead: {a_point: a_ref + alpha*perp(point)}
    say:
      en: The normal term is missing. It has the magnitude $omega^2*norm(point)$ and points from $P$ to $A$.
      es: Falta el término normal. Vale $omega^2*norm(point)$ y apunta de $P$ hacia $A$.
  turned-against-alpha:
    instead: {bearing: bearing - 2*sign(alpha)*lag_angle}
    say:
      en: The angle is laid off on the wrong side. Turn $a_ref$ in the sense of $alpha$, whatever the sense of $omega$.
      es: Has llevado el ángulo al lado contrario. Gira $a_ref$ en el sentido de $alpha$, sea cual sea el de $omega$.
  omega-not-squared:
    instead: {lag_angle: atan(abs(alpha/omega))}
    say:
      en: The normal term goes with the square of the angular velocity, so the tangent is $abs(alpha)/omega^2$.
      es: El término normal va con el cuadrado de la velocidad angular, así que la tangente es $abs(alpha)/omega^2$.
