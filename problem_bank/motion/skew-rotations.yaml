format: 1
id: skew-rotations
topic: motion
level: advanced
minutes: 20
title: {en: Rotations about skew axes, es: Rotaciones en torno a ejes que se cruzan}
text:
  en: >-
    An arm turns with the angular velocity $omega_1$ about a fixed axis through $A$. It carries a rotor, which turns with
    $omega_2$ relative to the arm about an axis through $B$.

    The two axes are skew, so at each instant the rotor moves like a screw. All vectors are given at one instant, in fixed axes
    with the origin $O$.
  es: >-
    Un brazo gira con velocidad angular $omega_1$ en torno a un eje fijo que pasa por $A$. Lleva un rotor, que gira con
    $omega_2$ respecto del brazo en torno a un eje que pasa por $B$.

    Los dos ejes se cruzan sin cortarse, así que el movimiento instantáneo del rotor es helicoidal. Todos los vectores están dados
    en un mismo instante, en unos ejes fijos de origen $O$.

given:
  arm_rate: {from: 2, to: 6, step: 1, either_sign: true, unit: rad/s, hidden: true}
  omega_1: {symbol: ω_1, is: "[0, 0, arm_rate]", unit: rad/s, label: {en: Angular velocity of the arm, es: Velocidad angular del brazo}}
  foot: {from: 0.3, to: 0.6, step: 0.1, unit: m, hidden: true}
  point_1: {symbol: r_A, is: "[0, foot, 0]", unit: m, label: {en: Position of $A$, es: Posición de $A$}}
  omega_2:
    {symbol: ω_2, components: 3, from: -6, to: 6, step: 1, unit: rad/s,
     label: {en: Relative angular velocity of the rotor, es: Velocidad angular relativa del rotor}}
  reach_x: {from: -0.3, to: 0.4, step: 0.1, unit: m, hidden: true}
  reach_y: {from: 0.6, to: 1, step: 0.1, unit: m, hidden: true}
  height: {from: 0.2, to: 0.6, step: 0.1, unit: m, hidden: true}
  point_2: {symbol: r_B, is: "[reach_x, foot + reach_y, height]", unit: m, label: {en: Position of $B$, es: Posición de $B$}}

require:
  - norm(omega_2) >= 3 and norm(omega) >= 3
  - abs(dot(cross(omega_1, omega_2), point_2 - point_1)) >= 0.3*norm(omega_1)*norm(omega_2)*norm(point_2 - point_1)  # well skew
  - norm(axis_point) >= 0.2 m

machine:
  kind: frames
  frames:
    arm: {at: point_1, omega: omega_1}
    rotor: {on: arm, at: point_2 - point_1, omega: omega_2}
  figure:
    caption:
      en: The arm and the rotor. The arrows show the directions of the angular velocities.
      es: El brazo y el rotor. Las flechas indican las direcciones de las velocidades angulares.
    alt:
      en: An arm that turns about an axis through A reaches the point B, where it carries a disc on a second axis.
      es: Un brazo que gira en torno a un eje que pasa por A llega al punto B, donde lleva un disco sobre un segundo eje.
    axes: {to: ["max(point_2.x, 0.3*norm(point_2))", point_2.y, point_2.z]}
    circles: [{at: point_2, axis: omega_2, radius: 0.16*norm(point_2), fill: white}]
    centre_lines: [{at: point_1, direction: omega_1}]
    lines:
      - {through: [point_1, point_2], pen: heavy}
      - {through: ["point_2 - 0.3*norm(point_2)*omega_2/norm(omega_2)", point_2], pen: centre}
      - {through: [point_2, [point_2.x, point_2.y, 0], [0, point_2.y, 0]], pen: dashed}
    arrows:
      - {at: point_1, direction: omega_1, label: $omega_1$}
      - {at: point_2, direction: omega_2, mm: 15, label: $omega_2$}
    points: [{at: [0, 0, 0], label: $O$}, {at: point_1, shape: pin, label: $A$}, {at: point_2, label: $B$}]
    solution:
      - caption:
          en: The two axes of rotation, and the screw axis that they give.
          es: Los dos ejes de rotación y el eje instantáneo resultante.
        alt:
          en: The two axes of rotation, and the screw axis through E.
          es: Los dos ejes de rotación, y el eje instantáneo, que pasa por E.
        centre_lines:
          - {at: point_1, direction: omega_1}
          - {at: point_2, direction: omega_2}
          - {at: rotor.axis_point, direction: rotor.omega}
        lines: [{through: [[0, 0, 0], rotor.axis_point], pen: dashed}]
        arrows:
          - {at: point_1, direction: omega_1, pen: solid, label: $omega_1$}
          - {at: point_2, direction: omega_2, pen: solid, label: $omega_2$}
          - {at: rotor.axis_point, direction: rotor.omega, mm: 16, label: $omega$}
        points: [{at: [0, 0, 0], label: $O$}, {at: point_1, label: $A$}, {at: point_2, label: $B$}, {at: rotor.axis_point, label: $E$}]

steps:
  omega:
    symbol: ω
    is: omega_1 + omega_2
    unit: rad/s
    same_as: rotor.omega
    why:
      en: Angular velocities add as vectors, wherever their axes are.
      es: Las velocidades angulares se suman como vectores, estén donde estén sus ejes.
  v_from_1:
    symbol: v_1
    is: "cross(omega_1, -point_1)"
    unit: m/s
    why:
      en: Each rotation moves the rotor's point at $O$ round its own axis. The vector from $A$ to $O$ is $-point_1$.
      es: Cada rotación mueve en torno a su propio eje el punto del rotor situado en $O$. El vector de $A$ a $O$ es $-point_1$.
  v_from_2: {symbol: v_2, is: "cross(omega_2, -point_2)", unit: m/s}
  v_origin: {symbol: v_O, is: v_from_1 + v_from_2, unit: m/s, same_as: rotor.velocity_at_fixed_origin}
  omega_magnitude: {symbol: ω, is: norm(omega), unit: rad/s}
  slide_speed:
    symbol: v_s
    is: "dot(v_origin, omega)/omega_magnitude"
    or: "dot(cross(omega_1, point_2 - point_1), omega)/omega_magnitude"
    unit: m/s
    same_as: rotor.slide_speed
    exists: &turning
      test: omega_magnitude > 0
      else:
        en: The rotations cancel, so the rotor has no screw axis.
        es: Las rotaciones se anulan, así que el rotor no tiene eje instantáneo.
    why:
      en: All points have the same velocity along $omega$. It would be zero if the axes met or were parallel.
      es: Todos los puntos tienen la misma velocidad en la dirección de $omega$. Sería nula si los ejes se cortasen o fuesen paralelos.
  pitch:
    symbol: h
    is: slide_speed/omega_magnitude
    or: "dot(v_origin, omega)/dot(omega, omega)"
    unit: m/rad
    same_as: rotor.pitch
    exists: *turning
  axis_point:
    symbol: r_E
    is: "cross(omega, v_origin)/omega_magnitude^2"
    or: "cross(omega, v_origin)/dot(omega, omega)"
    unit: m
    same_as: rotor.axis_point
    exists: *turning
    why:
      en: At $E$ the turning cancels the part of $v_origin$ that is at right angles to $omega$.
      es: En $E$, el giro compensa la parte de $v_origin$ que es perpendicular a $omega$.
  v_on_axis:
    symbol: v_E
    is: slide_speed*omega/omega_magnitude
    or: [pitch*omega, "v_origin + cross(omega, axis_point)"]
    unit: m/s
    same_as: rotor.axis_velocity
    exists: *turning

parts:
  reduce: {en: Reduce the two rotations to the origin., es: Reduce las dos rotaciones al origen.}
  screw:
    en: Find the rotor's screw motion. $E$ is the point of its screw axis nearest to $O$.
    es: Determina el movimiento helicoidal del rotor. $E$ es el punto de su eje instantáneo más próximo a $O$.

ask:
  omega: {part: reduce, points: 1, label: {en: Absolute angular velocity of the rotor, es: Velocidad angular absoluta del rotor}}
  v_origin:
    part: reduce
    points: 2.5
    label: {en: Velocity of a point at $O$ that moves with the rotor, es: Velocidad de un punto situado en $O$ y ligado al rotor}
  slide_speed:
    part: screw
    points: 2
    label: {en: Sliding velocity, es: Velocidad de deslizamiento}
    convention: {en: Positive in the sense of $omega$., es: Positiva en el sentido de $omega$.}
  pitch:
    part: screw
    points: 1
    label: {en: "Pitch, as the advance for each radian", es: "Paso, como avance por radián"}
    convention: {en: With the sign of $slide_speed$., es: Con el signo de $slide_speed$.}
  axis_point: {part: screw, points: 2.5, label: {en: Position of $E$, es: Posición de $E$}}
  v_on_axis: {part: screw, points: 1, label: {en: Velocity of $E$, es: Velocidad de $E$}}

mistakes:
  arms-reversed:
    instead: {v_origin: -v_origin}
    say:
      en: Each cross product takes the vector from the axis to $O$, which is minus the position given.
      es: Cada producto vectorial lleva el vector que va del eje a $O$, que es el opuesto de la posición dada.
  arm-rotation-left-out:
    instead: {v_origin: v_from_2}
    say:
      en: The arm's rotation is missing. Its axis does not pass through $O$, so it moves that point too.
      es: Falta la rotación del brazo. Su eje no pasa por $O$, así que también mueve ese punto.
  no-sliding:
    instead: {slide_speed: 0*slide_speed}
    say:
      en: Two rotations make a pure rotation only if their axes meet or are parallel. With skew axes the rotor also slides.
      es: Dos rotaciones solo dan una rotación pura si sus ejes se cortan o son paralelos. Si se cruzan, el rotor también desliza.
  omega-not-squared:
    instead: {axis_point: "cross(omega, v_origin)/omega_magnitude*(1 s)"}
    say:
      en: Divide $cross(omega, v_origin)$ by the square of the angular speed, or the result is not a length.
      es: Divide $cross(omega, v_origin)$ por el cuadrado de la velocidad angular; si no, el resultado no es una longitud.
