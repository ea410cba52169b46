format: 1
id: screw-axis
topic: motion
level: advanced
minutes: 15
title: {en: Instantaneous screw axis, es: Eje instantáneo de rotación y deslizamiento}
text:
  en: >-
    A rigid body has the angular velocity $omega$, and its point at the origin $O$ has the velocity $v_origin$. By Chasles's
    theorem, at this instant the body turns about one line and slides along it, as a screw does.
  es: >-
    Un sólido rígido tiene velocidad angular $omega$, y su punto situado en el origen $O$ tiene velocidad $v_origin$. Por el
    teorema de Chasles, en este instante el sólido gira en torno a una recta y desliza a lo largo de ella, como un tornillo.

given:
  omega:
    {symbol: ω, components: 3, from: 1, to: 5, step: 1, either_sign: true, unit: rad/s, label: {en: Angular velocity, es: Velocidad angular}}
  v_origin: {symbol: v_O, components: 3, from: -8, to: 8, step: 1, unit: m/s, label: {en: Velocity of $O$, es: Velocidad de $O$}}
  point:
    {symbol: r_P, components: 3, from: 0.4, to: 1.2, step: 0.2, either_sign: true, unit: m,
     label: {en: Position of $P$, es: Posición de $P$}}

require:
  - norm(v_origin) >= 4 and norm(v_point) > 0
  - abs(slide_speed) >= 0.25*norm(v_origin) and abs(slide_speed) <= 0.85*norm(v_origin)
prefer:
  - norm(cross(omega, point)) >= sin(25°)*norm(omega)*norm(point)  # P is well off the line of the angular velocity

machine:
  kind: frames
  frames:
    body: {omega: omega, velocity: v_origin}
  points:
    P: {on: body, at: point}
  figure:
    caption:
      en: The directions of $omega$ and $v_origin$, and the point $P$.
      es: Las direcciones de $omega$ y $v_origin$, y el punto $P$.
    alt:
      en: The axes x, y, z, with the angular velocity and the velocity of the origin drawn from the origin, and a point P.
      es: Los ejes x, y, z, con la velocidad angular y la velocidad del origen dibujadas desde el origen, y un punto P.
    axes: {to: ["max(point.x, 0.6*norm(point))", "max(point.y, 0.6*norm(point))", "max(point.z, 0.5*norm(point))"]}
    vectors: [{value: point, pen: thin, components: true}]
    arrows:
      - {direction: omega, mm: 20, label: $omega$}
      - {direction: v_origin, mm: 17, label: $v_origin$}
    points: [{at: [0, 0, 0], label: $O$}, {at: P, label: $P$}]
    solution:
      - caption:
          en: The screw axis. Its points move along it, and every other point also goes round it.
          es: El eje instantáneo. Sus puntos se mueven a lo largo de él, y los demás giran además a su alrededor.
        alt:
          en: The screw axis, parallel to the angular velocity, through the point E nearest the origin.
          es: El eje instantáneo, paralelo a la velocidad angular, por el punto E más próximo al origen.
        axes: {to: "norm(body.axis_point)*[1, 1, 0.7]"}
        centre_lines: [{at: body.axis_point, direction: omega}]
        vectors: [{value: body.axis_point, pen: thin, components: true}]
        rotations: [{at: body.axis_point - 0.8*norm(body.axis_point)*sign(body.slide_speed)*body.axis_direction, axis: omega, label: $omega$}]
        arrows: [{at: body.axis_point, direction: body.axis_velocity, label: $v_on_axis$}]
        points:
          - {at: [0, 0, 0], label: $O$}
          - {at: body.axis_point, label: $E$}

steps:
  v_point:
    symbol: v_P
    is: "v_origin + cross(omega, point)"
    unit: m/s
    same_as: P.velocity
    why:
      en: Any point of the body has the velocity of $O$ plus that of turning about $O$.
      es: Cada punto del sólido tiene la velocidad de $O$ más la de girar en torno a $O$.
  omega_magnitude: {symbol: ω, is: norm(omega), unit: rad/s}
  slide_speed:
    symbol: v_s
    is: "dot(v_origin, omega)/omega_magnitude"
    or: "dot(v_point, omega)/omega_magnitude"
    unit: m/s
    same_as: body.slide_speed
    exists: &turning
      test: omega_magnitude > 0
      else: {en: "The body does not turn, so it has no screw axis.", es: "El sólido no gira, así que no tiene eje instantáneo."}
    why:
      en: Turning adds nothing along $omega$, so all points have the same velocity in that direction.
      es: El giro no añade nada en la dirección de $omega$, así que todos los puntos tienen la misma velocidad en esa dirección.
  pitch:
    symbol: h
    is: slide_speed/omega_magnitude
    or: "dot(v_origin, omega)/dot(omega, omega)"
    unit: m/rad
    same_as: body.pitch
    exists: *turning
  axis_point:
    symbol: r_E
    is: "cross(omega, v_origin)/omega_magnitude^2"
    or: "cross(omega, v_origin)/dot(omega, omega)"
    unit: m
    same_as: body.axis_point
    exists: *turning
    why:
      en: At $E$ the velocity is parallel to $omega$, and $axis_point$ is at right angles to it. Cross $omega$ with $v_origin + cross(omega, axis_point)$ and set that to zero.
      es: En $E$ la velocidad es paralela a $omega$, y $axis_point$ es perpendicular a ella. Multiplica vectorialmente $omega$ por $v_origin + cross(omega, axis_point)$ e iguala a cero.
  v_on_axis:
    symbol: v_E
    is: slide_speed*omega/omega_magnitude
    or: [pitch*omega, "v_origin + cross(omega, axis_point)"]
    unit: m/s
    same_as: body.axis_velocity
    exists: *turning
    why:
      en: The points of the axis only slide, so they are the slowest of the body.
      es: Los puntos del eje solo deslizan, así que son los más lentos del sólido.

parts:
  field: {en: $P$ is another point of the body. Find its velocity., es: $P$ es otro punto del sólido. Calcula su velocidad.}
  screw:
    en: Find the screw motion. $E$ is the point of the screw axis nearest to $O$.
    es: Determina el movimiento helicoidal. $E$ es el punto del eje instantáneo más próximo a $O$.

ask:
  v_point: {part: field, points: 2, label: {en: Velocity of $P$, es: Velocidad de $P$}}
  slide_speed:
    part: screw
    points: 2
    label: {en: Sliding velocity, es: Velocidad de deslizamiento}
    convention: {en: Positive in the sense of $omega$., es: Positiva en el sentido de $omega$.}
  pitch:
    part: screw
    points: 1.5
    label: {en: "Pitch, as the advance for each radian", es: "Paso, como avance por radián"}
    convention: {en: With the sign of $slide_speed$., es: Con el signo de $slide_speed$.}
  axis_point: {part: screw, points: 3, label: {en: Position of $E$, es: Posición de $E$}}
  v_on_axis: {part: screw, points: 1.5, label: {en: Velocity of $E$, es: Velocidad de $E$}}

mistakes:
  cross-product-reversed:
    instead: {v_point: "v_origin + cross(point, omega)"}
    say:
      en: The cross product is the wrong way round. Turning adds $cross(omega, point)$.
      es: El producto vectorial está al revés. El giro añade $cross(omega, point)$.
  projection-without-unit-vector:
    instead: {slide_speed: "dot(v_origin, omega)*(1 s)"}
    say:
      en: To project $v_origin$ on the axis, divide the dot product by the magnitude of $omega$.
      es: Para proyectar $v_origin$ sobre el eje, divide el producto escalar por el módulo de $omega$.
  pitch-for-a-turn:
    instead: {pitch: 2*pi*pitch}
    say:
      en: That is the advance in a whole turn. The sheet asks for the advance in one radian.
      es: Ese es el avance en una vuelta completa. Se pide el avance por radián.
  omega-not-squared:
    instead: {axis_point: "cross(omega, v_origin)/omega_magnitude*(1 s)"}
    say:
      en: Divide $cross(omega, v_origin)$ by the square of the angular speed, or the result is not a length.
      es: Divide $cross(omega, v_origin)$ por el cuadrado de la velocidad angular; si no, el resultado no es una longitud.
