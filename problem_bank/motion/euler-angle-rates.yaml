format: 1
id: euler-angle-rates
topic: motion
level: intermediate
minutes: 12
title: {en: Euler angles and angular velocity, es: Ángulos de Euler y velocidad angular}
text:
  en: >-
    A rotor in gimbals moves about the fixed point $O$. Its own axes $x′$, $y′$, $z′$ come from the fixed axes $x$, $y$, $z$ by
    three turns, each positive by the right-hand rule.

    The precession $angles1$ about $z$ takes $x$ to the line of nodes $n$. The nutation $angles2$ about $n$ takes $z$ to $z′$.
    The spin $angles3$ about $z′$ takes $n$ to $x′$. The three angles change at constant rates.
  es: >-
    Un rotor en suspensión cardán se mueve en torno al punto fijo $O$. Sus ejes propios $x′$, $y′$, $z′$ se obtienen de los ejes
    fijos $x$, $y$, $z$ con tres giros, positivos según la regla de la mano derecha.

    La precesión $angles1$, en torno a $z$, lleva $x$ a la línea de nodos $n$. La nutación $angles2$, en torno a $n$, lleva $z$
    a $z′$. La rotación propia $angles3$, en torno a $z′$, lleva $n$ a $x′$. Los tres ángulos varían con velocidad constante.

given:  # A greater precession or nutation would point z′ at the reader, and hide the nutation in the figure.
  angles1: {symbol: φ, from: 25, to: 75, step: 5, unit: deg, label: {en: Precession, es: Precesión}}
  angles2: {symbol: θ, from: 25, to: 55, step: 5, unit: deg, label: {en: Nutation, es: Nutación}}
  angles3: {symbol: ψ, from: 20, to: 80, step: 5, unit: deg, label: {en: Spin, es: Rotación propia}}
  rates1:
    {symbol: φ̇, from: 1.5, to: 6, step: 0.5, either_sign: true, unit: rad/s, label: {en: Rate of precession, es: Velocidad de precesión}}
  rates2:
    {symbol: θ̇, from: 0.5, to: 3, step: 0.25, either_sign: true, unit: rad/s, label: {en: Rate of nutation, es: Velocidad de nutación}}
  rates3:
    {symbol: ψ̇, from: 5, to: 20, step: 1, either_sign: true, unit: rad/s, label: {en: Rate of spin, es: Velocidad de rotación propia}}

require:
  - abs(cos(angles3)) > 0.1
prefer:
  - angles3 <= 40°  # with more spin, y′ is seen close to z′ from every side that shows the three angles

machine:
  kind: frames
  frames:
    outer: {angle: angles1, omega: rates1}
    inner: {on: outer, axis: [1, 0, 0], angle: angles2, omega: rates2}
    rotor: {on: inner, angle: angles3, omega: rates3}
  figure:
    caption:
      en: The three angles. The rotor lies in the plane of $x′$ and $y′$, which cuts the plane $xy$ along $n$.
      es: Los tres ángulos. El rotor está en el plano de $x′$ e $y′$, que corta al plano $xy$ según $n$.
    alt:
      en: Fixed axes x, y, z and a tilted disc with its own axes. The line of nodes is where the disc cuts the plane xy.
      es: Los ejes fijos x, y, z y un disco inclinado con sus ejes propios. La línea de nodos es donde el disco corta al plano xy.
    size: [94, 84]
    axes: {to: [1.25, 1.2, 1.1]}
    circles: [{axis: rotor.z_axis, radius: 0.5, fill: white}]  # small, so that the arcs and their labels lie outside
    vectors:
      - {value: 1.45*outer.x_axis, pen: dashed, label: $n$}
      - {value: 1.35*rotor.x_axis, label: $x′$}
      - {value: 1.1*rotor.y_axis, label: $y′$}
      - {value: 1.35*rotor.z_axis, label: $z′$}
    angles:
      - {from: [1, 0, 0], to: outer.x_axis, axis: [0, 0, 1], mm: 28, label: $angles1$}
      - {from: [0, 0, 1], to: rotor.z_axis, axis: outer.x_axis, mm: 23, label: $angles2$}
      - {from: outer.x_axis, to: rotor.x_axis, axis: rotor.z_axis, mm: 23, label: $angles3$}
    points: [{at: [0, 0, 0], label: $O$}]

steps:
  node_line:
    symbol: u_n
    is: "[cos(angles1), sin(angles1), 0]"
    same_as: outer.x_axis
    why:
      en: Each rate turns the rotor about its own axis, $z$, $n$ or $z′$. First write those directions in the fixed axes.
      es: Cada velocidad hace girar el rotor en torno a su eje, $z$, $n$ o $z′$. Escribe primero esas direcciones en los ejes fijos.
  spin_axis: {symbol: u, is: "[sin(angles2)*sin(angles1), -sin(angles2)*cos(angles1), cos(angles2)]", same_as: rotor.z_axis}
  omega_precession: {symbol: ω_φ, is: "[0, 0, rates1]", unit: rad/s}
  omega_nutation: {symbol: ω_θ, is: rates2*node_line, unit: rad/s}
  omega_spin: {symbol: ω_ψ, is: rates3*spin_axis, unit: rad/s}
  omega_fixed:
    symbol: ω
    is: omega_precession + omega_nutation + omega_spin
    unit: rad/s
    same_as: rotor.omega
    why: {en: Angular velocities add as vectors., es: Las velocidades angulares se suman como vectores.}
  z_in_body:
    symbol: u′_z
    is: "[sin(angles2)*sin(angles3), sin(angles2)*cos(angles3), cos(angles2)]"
    why:
      en: Now write the same directions in the rotor's axes. The line of nodes is $angles3$ behind $x′$, so its $y′$ component is $-sin(angles3)$.
      es: Escribe ahora las mismas direcciones en los ejes del rotor. La línea de nodos va un ángulo $angles3$ por detrás de $x′$, así que su componente $y′$ es $-sin(angles3)$.
  node_in_body: {symbol: u′_n, is: "[cos(angles3), -sin(angles3), 0]"}
  omega_body:
    symbol: ω′
    is: "rates1*z_in_body + rates2*node_in_body + [0, 0, rates3]"
    or: "[dot(omega_fixed, cos(angles3)*node_line + sin(angles3)*cross(spin_axis, node_line)), dot(omega_fixed, cos(angles3)*cross(spin_axis, node_line) - sin(angles3)*node_line), dot(omega_fixed, spin_axis)]"
    unit: rad/s
    same_as: rotor.omega_in_own_axes
  omega_magnitude:
    symbol: ω
    is: norm(omega_body)
    or: norm(omega_fixed)
    unit: rad/s
    same_as: norm(rotor.omega)
    why:
      en: It is one vector in two sets of axes, so both give the same magnitude.
      es: Es un mismo vector en dos triedros, así que los dos dan el mismo módulo.
  alpha_of_nutation:
    symbol: α_θ
    is: "cross(omega_precession, omega_nutation)"
    unit: rad/s^2
    why:
      en: The rates are constant, but their axes move. The precession turns $n$, and the precession and the nutation turn $z′$.
      es: Las velocidades son constantes, pero sus ejes se mueven. La precesión hace girar $n$, y la precesión y la nutación hacen girar $z′$.
  alpha_of_spin:
    symbol: α_ψ
    is: "cross(omega_precession + omega_nutation, omega_spin)"
    or: "cross(omega_fixed, omega_spin)"
    unit: rad/s^2
  alpha_fixed:
    symbol: α
    is: alpha_of_nutation + alpha_of_spin
    or: "alpha_of_nutation + cross(omega_fixed, omega_spin)"
    unit: rad/s^2
    same_as: rotor.alpha

parts:
  omega: {en: Find the rotor's angular velocity., es: Calcula la velocidad angular del rotor.}
  alpha: {en: Find its angular acceleration., es: Calcula su aceleración angular.}

ask:
  spin_axis: {part: omega, points: 1, label: {en: "Unit vector of $z′$, in the fixed axes", es: "Vector unitario de $z′$, en los ejes fijos"}}
  omega_fixed: {part: omega, points: 2.5, label: {en: Angular velocity in the fixed axes, es: Velocidad angular en los ejes fijos}}
  omega_body:
    part: omega
    points: 3
    label: {en: Angular velocity in the rotor's axes, es: Velocidad angular en los ejes del rotor}
    convention: {en: "Signed components $(x′, y′, z′)$.", es: "Componentes $(x′, y′, z′)$, con signo."}
  omega_magnitude:
    {part: omega, points: 1, sense: magnitude, label: {en: Magnitude of the angular velocity, es: Módulo de la velocidad angular}}
  alpha_fixed: {part: alpha, points: 2.5, label: {en: Angular acceleration in the fixed axes, es: Aceleración angular en los ejes fijos}}

mistakes:
  y-repeats-x:
    instead: {omega_body: "[omega_body.x, omega_body.x, omega_body.z]"}
    say:
      en: The $y′$ component repeats the $x′$ one. It is $rates1*sin(angles2)*cos(angles3) - rates2*sin(angles3)$.
      es: La componente $y′$ repite la $x′$. Vale $rates1*sin(angles2)*cos(angles3) - rates2*sin(angles3)$.
  nutation-sign:
    instead: {node_in_body: "[cos(angles3), sin(angles3), 0]"}
    say:
      en: The line of nodes makes the angle $90° + angles3$ with $y′$, so the nutation adds $-rates2*sin(angles3)$ to that component.
      es: La línea de nodos forma el ángulo $90° + angles3$ con $y′$, así que la nutación aporta $-rates2*sin(angles3)$ a esa componente.
  rates-as-perpendicular:
    instead: {omega_magnitude: sqrt(rates1^2 + rates2^2 + rates3^2)}
    say:
      en: The three rates are not components on perpendicular axes, because $z$ and $z′$ make the angle $angles2$.
      es: Las tres velocidades no son componentes en ejes perpendiculares, porque $z$ y $z′$ forman el ángulo $angles2$.
  constant-rates-no-acceleration:
    instead: {alpha_fixed: 0*alpha_fixed}
    say:
      en: The rates are constant, but the axes $n$ and $z′$ turn, so the angular velocity changes.
      es: Las velocidades son constantes, pero los ejes $n$ y $z′$ giran, así que la velocidad angular cambia.
