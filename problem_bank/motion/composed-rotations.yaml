format: 1
id: composed-rotations
topic: motion
level: intermediate
minutes: 20
title: {en: Composition of rotations, es: Composición de rotaciones}
text:
  en: >-
    In a polishing machine, an arm turns at $omega_1$ about a fixed axis through $O_1$. It carries a plate, which turns at
    $omega_2$ relative to the arm about an axis through $O_2$. Both axes are normal to the plane $xy$, and $P$ is a point of the
    plate.
  es: >-
    En una pulidora, un brazo gira con $omega_1$ en torno a un eje fijo que pasa por $O_1$. Lleva un plato, que gira con
    $omega_2$ respecto del brazo en torno a un eje que pasa por $O_2$. Los dos ejes son normales al plano $xy$, y $P$ es un
    punto del plato.

given:
  omega_1:
    {symbol: ω_1, from: 1.5, to: 4.5, step: 0.25, either_sign: true, unit: rad/s,
     label: {en: Angular velocity of the arm, es: Velocidad angular del brazo}}
  omega_2:
    {symbol: ω_2, from: 2, to: 12, step: 0.5, either_sign: true, unit: rad/s,
     label: {en: Relative angular velocity of the plate, es: Velocidad angular relativa del plato}}
  point_1: {symbol: r_1, components: 2, from: 0.2, to: 0.5, step: 0.1, unit: m, label: {en: Position of $O_1$, es: Posición de $O_1$}}
  reach_x: {from: 0.7, to: 1.2, step: 0.1, unit: m, hidden: true}
  reach_y: {from: 0, to: 0.5, step: 0.1, unit: m, hidden: true}
  point_2: {symbol: r_2, is: "point_1 + [reach_x, reach_y]", unit: m, label: {en: Position of $O_2$, es: Posición de $O_2$}}
  offset: {components: 2, from: 0.15, to: 0.3, step: 0.05, either_sign: true, unit: m, hidden: true}
  point: {symbol: r_P, is: point_2 + offset, unit: m, label: {en: Position of $P$, es: Posición de $P$}}
  omega_3:
    {part: concurrent, symbol: ω_3, from: 2, to: 10, step: 0.5, unit: rad/s,
     label: {en: Angular velocity of the shaft, es: Velocidad angular del árbol}}
  omega_4:
    {part: concurrent, symbol: ω_4, from: 3, to: 16, step: 1, unit: rad/s,
     label: {en: Relative angular velocity of the wheel, es: Velocidad angular relativa de la rueda}}
  axle_angle:
    {part: concurrent, symbol: β, from: 40, to: 110, step: 5, unit: deg, label: {en: Angle of the arm, es: Ángulo del brazo}}

require:
  - abs(omega) >= 0.3*max(abs(omega_1), abs(omega_2))
  - norm(instant_centre) >= 0.1 m and norm(v_point) >= abs(omega)*(0.1 m)
  - abs(cross(point_2 - point_1, offset)) >= 0.4*norm(point_2 - point_1)*norm(offset)  # P is clear of the arm
  - point_2.y >= 1.5*norm(offset) and norm(point_2 - point_1) >= 2.4*norm(offset)  # and the plate of the axis and the pivot
  - min(fixed_cone, moving_cone) >= 12° and max(fixed_cone, moving_cone) <= 68°

machine:
  - kind: frames
    frames:
      arm: {at: point_1, omega: omega_1}
      plate: {on: arm, at: point_2 - point_1, omega: omega_2}
      held: {on: arm, at: point_2 - point_1, omega: -omega_1}
    points:
      P: {on: plate, at: point - point_2}
      Q: {on: held, at: point - point_2}
    figure:
      caption: {en: "The polisher, from above. The arrows show the positive senses.", es: "La pulidora, vista desde arriba. Las flechas indican los sentidos positivos."}
      alt:
        en: An arm from the fixed pivot O1 to the pivot O2 of a round plate, which has a point P.
        es: Un brazo que va del apoyo fijo O1 a la articulación O2 de un plato redondo, que tiene un punto P.
      view: xy
      size: [92, 62]
      axes: {to: point_2}
      circles: [{at: point_2, radius: 1.25*norm(point - point_2), fill: white}]
      lines: [{through: [point_1, point_2], pen: heavy}]
      rotations:
        - {at: point_1, towards: point_2 - point_1, mm: 8, label: $omega_1$}
        - {at: point_2, towards: point_2 - point_1, mm: 5, label: $omega_2$}
      points: [{at: point_1, shape: support, label: $O_1$}, {at: point_2, shape: pin, label: $O_2$}, {at: P, label: $P$}]
  - kind: frames
    frames:
      shaft: {angle: 10°, omega: omega_3}  # turned so that the solution's cones are seen nearly square on
      axle: {on: shaft, axis: [-1, 0, 0], angle: axle_angle}
      wheel: {on: shaft, axis: [0, sin(axle_angle), cos(axle_angle)], omega: omega_4}
    figure:
      part: concurrent
      caption: {en: The mixer., es: La mezcladora.}
      alt:
        en: A vertical shaft in a bearing. An arm is fixed to it at O, at the angle beta, and carries a wheel.
        es: Un árbol vertical en un cojinete. Un brazo, unido a él en O con el ángulo beta, lleva una rueda.
      view: yz  # so that the angle is seen at its true size
      size: [80, 58]
      circles: [{at: "0.8*[0, sin(axle_angle), cos(axle_angle)]", axis: [0.4, sin(axle_angle), cos(axle_angle)], radius: 0.3, fill: grey}]
      lines:
        - {through: [[0, 0, -0.6], [0, 0, 0.7]], pen: heavy}
        - {through: [[0, 0, 0], "1.4*[0, sin(axle_angle), cos(axle_angle)]"], pen: heavy}
      arrows: [{at: [0, 0, 0.7], direction: [0, 0, 1], pen: thin, mm: 8, label: $z$}]
      angles: [{from: [0, 0, 1], to: [0, sin(axle_angle), cos(axle_angle)], mm: 8, label: $axle_angle$}]
      rotations:
        - {at: [0, 0, 0.6], label: $omega_3$}
        - {at: "1.25*[0, sin(axle_angle), cos(axle_angle)]", axis: [0, sin(axle_angle), cos(axle_angle)], label: $omega_4$}
      points: [{at: [0, 0, -0.43], shape: bearing}, {at: [0, 0, 0], label: $O$}]
      solution:
        - caption:
            en: The moving cone rolls on the fixed cone without slipping. They touch along the instantaneous axis.
            es: El cono móvil rueda sin deslizar sobre el cono fijo. Se tocan a lo largo del eje instantáneo.
          alt:
            en: Two cones with their apex at O, which touch along the resultant angular velocity.
            es: Dos conos con el vértice en O, que se tocan a lo largo de la velocidad angular resultante.
          cones:
            - {axis: [0, 0, 1], rim: wheel.axis_direction, label: {en: fixed, es: fijo}}
            - {axis: axle.z_axis, rim: wheel.axis_direction, label: {en: moving, es: móvil}}
          vectors:
            - {value: [0, 0, 1.3], pen: thin, label: $omega_3$}
            - {value: 1.3*axle.z_axis, pen: thin, label: $omega_4$}
            - {value: 1.4*wheel.axis_direction, label: $resultant$}
          points: [{at: [0, 0, 0], label: $O$}]

steps:
  omega:
    symbol: ω
    is: omega_1 + omega_2
    unit: rad/s
    same_as: plate.omega.z
    why: {en: "Rotations about parallel axes add, with their signs.", es: "Las rotaciones de ejes paralelos se suman, con sus signos."}
  between_axes: {symbol: r_12, is: point_2 - point_1, unit: m}
  instant_centre:
    symbol: r_I
    is: point_1 + omega_2/omega*between_axes
    or: (omega_1*point_1 + omega_2*point_2)/omega
    unit: m
    same_as: "[plate.axis_point.x, plate.axis_point.y]"
    exists:
      test: omega != 0
      else:
        en: The rotations are a couple, so the plate translates and has no instant centre.
        es: Las rotaciones forman un par, así que el plato se traslada y no tiene centro instantáneo.
    why:
      en: The two rotations cancel at one point of the line through $O_1$ and $O_2$, which is found like the centre of two parallel forces.
      es: Las dos rotaciones se compensan en un punto de la recta que une $O_1$ y $O_2$, que se halla como el centro de dos fuerzas paralelas.
  v_point:
    symbol: v_P
    is: "if(omega != 0, omega*perp(point - instant_centre), omega_1*perp(between_axes))"
    or:
      - omega_1*perp(between_axes) + omega*perp(point - point_2)
      - omega_1*perp(point - point_1) + omega_2*perp(point - point_2)
    unit: m/s
    same_as: "[P.velocity.x, P.velocity.y]"
    why:
      en: At this instant the plate turns about its instant centre. The unit vector $k$ points at you.
      es: En este instante el plato gira en torno a su centro instantáneo. El vector unitario $k$ apunta hacia ti.
  v_pivot:
    symbol: v_O2
    is: omega_1*perp(between_axes)
    unit: m/s
    why:
      en: A couple of rotations is a translation, so every point of the plate moves like $O_2$, which goes round $O_1$ with the arm.
      es: Un par de rotaciones equivale a una traslación, así que todos los puntos del plato se mueven como $O_2$, que gira con el brazo en torno a $O_1$.
  v_couple: {symbol: v, is: v_pivot, unit: m/s, same_as: "[Q.velocity.x, Q.velocity.y]"}
  resultant_along:
    symbol: Ω_z
    is: omega_3 + omega_4*cos(axle_angle)
    unit: rad/s
    why:
      en: Rotations about axes that meet add as vectors. Take their components along $z$ and across it.
      es: Las rotaciones de ejes concurrentes se suman como vectores. Toma sus componentes según $z$ y según la perpendicular.
  resultant_across: {symbol: Ω_r, is: omega_4*sin(axle_angle), unit: rad/s}
  resultant:
    symbol: Ω
    is: sqrt(resultant_along^2 + resultant_across^2)
    or: sqrt(abs(omega_3^2 + omega_4^2 + 2*omega_3*omega_4*cos(axle_angle)))
    unit: rad/s
    same_as: norm(wheel.omega)
  fixed_cone:
    symbol: γ_1
    is: "if(min(omega_3, resultant_along, resultant_across) > 0, atan(resultant_across/resultant_along), atan2(abs(resultant_across), sign(omega_3)*resultant_along))"
    or:
      - "if(omega_3 > 0 and abs(resultant_along) < 0.999*resultant, acos(resultant_along/resultant), atan2(abs(resultant_across), sign(omega_3)*resultant_along))"
      - "if(min(omega_3, resultant_along) > 0 and abs(resultant_across) < 0.999*resultant, asin(abs(resultant_across)/resultant), atan2(abs(resultant_across), sign(omega_3)*resultant_along))"
    unit: deg
    same_as: wheel.fixed_cone
    exists: &cones
      test: omega_3*omega_4*resultant != 0
      else:
        en: The cones need two rotations that do not cancel.
        es: Para que haya conos hacen falta dos rotaciones que no se anulen.
    why:
      en: The instantaneous axis lies along the resultant. It sweeps the fixed cone round $z$, and the moving cone round the arm.
      es: El eje instantáneo lleva la dirección de la resultante. Describe el cono fijo en torno a $z$, y el móvil en torno al brazo.
  moving_cone:
    symbol: γ_2
    is: "if(min(omega_3, omega_4, axle_angle) > 0 and axle_angle <= 180°, axle_angle - fixed_cone, atan2(abs(sin(axle_angle)), sign(omega_3*omega_4)*cos(axle_angle)) - fixed_cone)"
    or: "if(min(omega_3, omega_4, omega_4 + omega_3*cos(axle_angle)) > 0 and omega_3*abs(sin(axle_angle)) < 0.999*resultant, asin(omega_3*abs(sin(axle_angle))/resultant), atan2(abs(sin(axle_angle)), sign(omega_3*omega_4)*cos(axle_angle)) - fixed_cone)"
    unit: deg
    same_as: wheel.moving_cone
    exists: *cones

parts:
  parallel: {en: Find the absolute motion of the plate., es: Calcula el movimiento absoluto del plato.}
  couple:
    en: The arm keeps the same $omega_1$, but the plate's drive is now set to $omega_2 = -omega_1$.
    es: El brazo mantiene la misma $omega_1$, pero el plato se ajusta ahora a $omega_2 = -omega_1$.
  concurrent:
    en: >-
      Now take a mixer, whose axes of rotation meet. Its shaft turns at $omega_3$ about the fixed $z$ axis. An arm is fixed to the
      shaft at $O$, and makes the angle $axle_angle$ with $+z$. A wheel spins about this arm, at $omega_4$ relative to it. As
      vectors, $omega_3$ points along $+z$, and $omega_4$ along the arm, away from $O$.

      Find the wheel's absolute motion, and the half-angles of the two cones that are its axodes.
    es: >-
      Considera ahora una mezcladora, cuyos ejes de rotación se cortan. Su árbol gira con $omega_3$ en torno al eje fijo $z$. Un
      brazo, unido rígidamente al árbol en $O$, forma el ángulo $axle_angle$ con $+z$. Una rueda gira en torno a ese brazo, con
      $omega_4$ respecto de él. Como vectores, $omega_3$ apunta según $+z$, y $omega_4$ según el brazo, alejándose de $O$.

      Calcula el movimiento absoluto de la rueda y los semiángulos de los dos conos que son sus axoides.

ask:
  omega: {part: parallel, points: 1, sense: ccw, label: {en: Angular velocity of the plate, es: Velocidad angular del plato}}
  instant_centre: {part: parallel, points: 2, label: {en: Position of its instant centre, es: Posición de su centro instantáneo de rotación}}
  v_point: {part: parallel, points: 1.5, label: {en: Velocity of $P$, es: Velocidad de $P$}}
  v_couple: {part: couple, points: 1.5, label: {en: Velocity of $P$, es: Velocidad de $P$}}
  resultant: {part: concurrent, points: 1.5, sense: magnitude, label: {en: Magnitude of its angular velocity, es: Módulo de su velocidad angular}}
  fixed_cone:
    {part: concurrent, points: 1.5, sense: magnitude, within: 0.5 deg, label: {en: Half-angle of the fixed cone, es: Semiángulo del cono fijo}}
  moving_cone:
    {part: concurrent, points: 1, sense: magnitude, within: 0.5 deg, label: {en: Half-angle of the moving cone, es: Semiángulo del cono móvil}}

mistakes:
  relative-rate-as-absolute:
    instead: {omega: omega_2}
    say:
      en: $omega_2$ is measured from the arm, which also turns. Add $omega_1$.
      es: $omega_2$ se mide desde el brazo, que también gira. Súmale $omega_1$.
  weights-swapped:
    instead: {instant_centre: (omega_2*point_1 + omega_1*point_2)/omega}
    say:
      en: The weights are swapped. The instant centre is nearer the axis of the faster rotation.
      es: Los pesos están cambiados. El centro instantáneo queda más cerca del eje de la rotación más rápida.
  couple-as-rest:
    instead: {v_couple: 0*v_couple}
    say:
      en: The plate does not turn, but it is not at rest. The arm still carries it, so it translates.
      es: El plato no gira, pero no está en reposo. El brazo lo sigue arrastrando, así que se traslada.
  speeds-added:
    instead: {resultant: omega_3 + omega_4}
    say:
      en: The axes are not parallel, so add the two rotations as vectors.
      es: Los ejes no son paralelos, así que suma las dos rotaciones como vectores.
  cones-swapped:
    instead: {fixed_cone: axle_angle - fixed_cone}
    say:
      en: That is the moving cone. The fixed cone goes round the fixed axis, $z$.
      es: Ese es el cono móvil. El cono fijo rodea al eje fijo, $z$.
