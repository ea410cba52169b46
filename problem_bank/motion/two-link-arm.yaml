format: 1
id: two-link-arm
topic: motion
level: intermediate
minutes: 20
title: {en: Two-link arm, es: Brazo de dos eslabones}
text:
  en: >-
    A robot's arm lies in the $xy$ plane, with $z$ towards you. Link 1 runs from the fixed pivot $O$ to the elbow $A$, and link 2
    from $A$ to the tip $B$. The angles $theta_1$ and $theta_2$ are both measured from $+x$.

    At this instant, link 1 has the angular velocity $omega_1$ and the angular acceleration $alpha_1$. Link 2 has $omega_2$ and
    $alpha_2$ relative to link 1. The plane of the arm can also turn about the $y$ axis.
  es: >-
    El brazo de un robot está en el plano $xy$, con $z$ hacia ti. El eslabón 1 va del apoyo fijo $O$ al codo $A$, y el 2, de $A$ al
    extremo $B$. Los ángulos $theta_1$ y $theta_2$ se miden los dos desde $+x$.

    En este instante, el eslabón 1 tiene velocidad angular $omega_1$ y aceleración angular $alpha_1$. El eslabón 2 tiene $omega_2$ y
    $alpha_2$ respecto del 1. Además, el plano del brazo puede girar en torno al eje $y$.

given:
  OA: {symbol: L_1, from: 30, to: 50, step: 5, unit: cm, must_be: positive, label: {en: Length of link 1, es: Longitud del eslabón 1}}
  AB: {symbol: L_2, from: 20, to: 40, step: 5, unit: cm, must_be: positive, label: {en: Length of link 2, es: Longitud del eslabón 2}}
  theta_1: {symbol: θ_1, one_of: [30, 40, 50, 60, 120, 130, 140, 150], unit: deg, label: {en: Angle of link 1, es: Ángulo del eslabón 1}}
  theta_2: {symbol: θ_2, from: 30, to: 330, step: 10, unit: deg, label: {en: Angle of link 2, es: Ángulo del eslabón 2}}
  omega_1:
    {symbol: ω_1, from: 1.2, to: 2.8, step: 0.2, either_sign: true, unit: rad/s,
     label: {en: Angular velocity of link 1, es: Velocidad angular del eslabón 1}}
  alpha_1:
    {symbol: α_1, from: 1.5, to: 6, step: 0.5, either_sign: true, unit: rad/s^2,
     label: {en: Angular acceleration of link 1, es: Aceleración angular del eslabón 1}}
  omega_2:
    {symbol: ω_2/1, from: 0.6, to: 3, step: 0.2, either_sign: true, unit: rad/s,
     label: {en: Angular velocity of 2 relative to 1, es: Velocidad angular de 2 respecto de 1}}
  alpha_2:
    {symbol: α_2/1, from: 1.5, to: 6, step: 0.5, either_sign: true, unit: rad/s^2,
     label: {en: Angular acceleration of 2 relative to 1, es: Aceleración angular de 2 respecto de 1}}
  omega_3:
    {symbol: ω_3, from: 1.2, to: 2.4, step: 0.1, either_sign: true, unit: rad/s,
     label: {en: Angular velocity of the plane (about $+y$), es: Velocidad angular del plano (según $+y$)}}

require:
  - cos(theta_2 - theta_1) <= cos(30°) and cos(theta_2 - theta_1) >= cos(120°)
  - AB <= OA and abs(r_B.x) >= 0.3*OA
  - abs(omega_AB_planar) >= 0.5 rad/s and alpha_AB_planar != 0

prefer:
  - abs(sin(2*theta_2)) >= 0.3  # a level or upright link would hide a term
  - AB >= 0.6*OA and r_B.x*r_A.x > 0  # the figure has room, and the arm is clear of the y axis

machine:
  - kind: frames
    frames:
      plane: {axis: [0, 1, 0], omega: omega_3}
      first: {on: plane, angle: theta_1, omega: omega_1, alpha: alpha_1}
      second: {on: first, at: [OA, 0], angle: theta_2 - theta_1, omega: omega_2, alpha: alpha_2}
    points:
      A: {on: second}
      B: {on: second, at: [AB, 0]}
    figure:
      caption: {en: The arm. The curved arrows show the positive senses., es: El brazo. Las flechas curvas indican los sentidos positivos.}
      alt:
        en: Link 1 runs from the fixed pivot O to the joint A, and link 2 from A to the tip B. Their plane can spin about the y axis.
        es: El eslabón 1 va del apoyo fijo O a la articulación A, y el 2, de A al extremo B. Su plano puede girar en torno al eje y.
      view: xy
      axes: {to: ["max(A.x, 0.3*OA)", "max(A.y, B.y, 0.5*OA) + 0.3*OA"]}
      lines:
        - {through: [[0, 0], A], pen: heavy, label: "1"}
        - {through: [A, B], pen: heavy, label: "2"}
        - {through: [A, "A + [0.35*OA, 0, 0]"], pen: thin}
      angles:
        - {from: [1, 0], to: first.x_axis, axis: [0, 0, 1], mm: 8, label: $theta_1$}
        - {at: A, from: [1, 0], to: second.x_axis, axis: [0, 0, 1], mm: 8, label: $theta_2$}
      rotations:
        - {at: [0, "max(A.y, B.y, 0.5*OA) + 0.27*OA"], axis: [0, 1, 0], label: $omega_3$}
        - {axis: [0, 0, 1], towards: first.x_axis, mm: 18, label: "$omega_1$, $alpha_1$"}
        - {at: A, axis: [0, 0, 1], towards: second.x_axis, mm: 18, label: "$omega_2$, $alpha_2$"}
      points: [{at: [0, 0], shape: support, label: $O$}, {at: A, shape: pin, label: $A$}, {at: B, label: $B$}]

steps:
  r_A: {symbol: r_OA, is: "OA*[cos(theta_1), sin(theta_1), 0]", unit: cm}
  r_AB: {symbol: r_AB, is: "AB*[cos(theta_2), sin(theta_2), 0]", unit: cm}
  v_A:
    symbol: v_A
    is: "cross([0, 0, omega_1], r_A)"
    unit: cm/s
    same_as: A.plane.relative_velocity
    why: {en: $A$ goes round $O$ with link 1., es: $A$ gira en torno a $O$ con el eslabón 1.}
  omega_AB_planar:
    symbol: ω_AB
    is: omega_1 + omega_2
    unit: rad/s
    same_as: second.omega.z
    why:
      en: Link 2 has the rotation of link 1 plus its own. In a plane, angular accelerations add in the same way.
      es: El eslabón 2 tiene el giro del 1 más el suyo propio. En el plano, las aceleraciones angulares se suman igual.
  alpha_AB_planar: {symbol: α_AB, is: alpha_1 + alpha_2, unit: rad/s^2, same_as: second.alpha.z}
  v_B_planar: {symbol: v_B0, is: "v_A + cross([0, 0, omega_AB_planar], r_AB)", unit: cm/s, same_as: B.plane.relative_velocity}
  a_A:
    symbol: a_A
    is: "cross([0, 0, alpha_1], r_A) - omega_1^2*r_A"
    unit: cm/s^2
    same_as: A.plane.relative_acceleration
    why: {en: Each link adds a tangential and a centripetal term., es: Cada eslabón añade un término tangencial y otro centrípeto.}
  a_BA: {symbol: a_BA, is: "cross([0, 0, alpha_AB_planar], r_AB) - omega_AB_planar^2*r_AB", unit: cm/s^2}
  a_B_planar: {symbol: a_B0, is: a_A + a_BA, unit: cm/s^2, same_as: B.plane.relative_acceleration}
  r_B:
    symbol: r_OB
    is: r_A + r_AB
    unit: cm
    why:
      en: When the plane spins, take it as the moving frame. Then $v_B_planar$ and $a_B_planar$ are the motion of $B$ relative to that plane.
      es: Cuando el plano gira, tómalo como referencia móvil. Entonces $v_B_planar$ y $a_B_planar$ son el movimiento de $B$ relativo a ese plano.
  v_transport: {symbol: v_e, is: "cross([0, omega_3, 0], r_B)", unit: cm/s, same_as: B.plane.transport_velocity}
  v_B: {symbol: v_B, is: v_B_planar + v_transport, unit: cm/s, same_as: B.velocity}
  a_transport: {symbol: a_e, is: "cross([0, omega_3, 0], v_transport)", unit: cm/s^2, same_as: B.plane.transport_acceleration}
  a_coriolis: {symbol: a_Cor, is: "2*cross([0, omega_3, 0], v_B_planar)", unit: cm/s^2, same_as: B.plane.coriolis}
  a_B: {symbol: a_B, is: a_B_planar + a_transport + a_coriolis, unit: cm/s^2, same_as: B.acceleration}
  omega_AB: {symbol: ω_abs, is: "[0, omega_3, omega_AB_planar]", unit: rad/s, same_as: second.omega}
  alpha_AB:
    symbol: α_abs
    is: "[0, 0, alpha_AB_planar] + cross([0, omega_3, 0], [0, 0, omega_AB_planar])"
    unit: rad/s^2
    same_as: second.alpha
    why:
      en: The spin swings the link's axis of rotation round, and that change of direction is an angular acceleration too.
      es: El giro del plano arrastra el eje de rotación del eslabón, y ese cambio de dirección también es aceleración angular.

parts:
  planar: {en: "First the plane of the arm is at rest, with $omega_3 = 0$.", es: "Primero, el plano del brazo está en reposo, con $omega_3 = 0$."}
  spinning:
    en: Now that plane also spins about the fixed $y$ axis at the constant rate $omega_3$, and is passing through the position drawn.
    es: Ahora ese plano gira además en torno al eje fijo $y$ con velocidad constante $omega_3$, y está pasando por la posición dibujada.

ask:
  v_A: {part: planar, points: 1, label: {en: Velocity of $A$, es: Velocidad de $A$}}
  v_B_planar: {part: planar, points: 1.5, label: {en: Velocity of $B$ with the plane at rest, es: Velocidad de $B$ con el plano en reposo}}
  a_A: {part: planar, points: 1, label: {en: Acceleration of $A$, es: Aceleración de $A$}}
  a_B_planar:
    {part: planar, points: 1.5, label: {en: Acceleration of $B$ with the plane at rest, es: Aceleración de $B$ con el plano en reposo}}
  v_B: {part: spinning, points: 1, label: {en: Absolute velocity of $B$, es: Velocidad absoluta de $B$}}
  a_coriolis:
    part: spinning
    points: 1.5
    label: {en: "Coriolis acceleration of $B$, with the plane as the moving frame", es: "Aceleración de Coriolis de $B$, con el plano como referencia móvil"}
  a_B: {part: spinning, points: 1.5, label: {en: Absolute acceleration of $B$, es: Aceleración absoluta de $B$}}
  alpha_AB:
    {part: spinning, points: 1, label: {en: Absolute angular acceleration of link 2, es: Aceleración angular absoluta del eslabón 2}}

mistakes:
  relative-rate-as-absolute:
    instead: {omega_AB_planar: omega_2, alpha_AB_planar: alpha_2}
    on: [v_B_planar, a_B_planar]
    say:
      en: $omega_2$ and $alpha_2$ are measured from link 1. Add $omega_1$ and $alpha_1$ to get those of link 2.
      es: $omega_2$ y $alpha_2$ son relativas al eslabón 1. Súmales $omega_1$ y $alpha_1$ para tener las del eslabón 2.
  centripetal-left-out:
    instead: {a_A: "cross([0, 0, alpha_1], r_A)"}
    say:
      en: The centripetal term is missing. $A$ also accelerates towards $O$ at $omega_1^2*OA$.
      es: Falta el término centrípeto. $A$ también acelera hacia $O$ con $omega_1^2*OA$.
  coriolis-without-2:
    instead: {a_coriolis: a_coriolis/2}
    on: [a_coriolis, a_B]
    say:
      en: The Coriolis term lacks its factor 2.
      es: Al término de Coriolis le falta el factor 2.
  coriolis-dropped:
    instead: {a_coriolis: 0*a_coriolis}
    on: [a_coriolis, a_B]
    say:
      en: The Coriolis term is missing. It is not zero, because $B$ moves towards or away from the axis of the spin.
      es: Falta el término de Coriolis. No es nulo, porque $B$ se acerca al eje de giro del plano o se aleja de él.
  turning-axis-ignored:
    instead: {alpha_AB: "[0, 0, alpha_AB_planar]"}
    say:
      en: The link's axis of rotation turns with the plane. Add the cross product of the spin and the link's relative angular velocity.
      es: El eje de rotación del eslabón gira con el plano. Suma el producto vectorial de ese giro por la velocidad angular relativa del eslabón.
