format: 1
id: two-sliders-on-a-bar
topic: linkages
level: intermediate
minutes: 20
title: {en: Two sliders joined by a bar, es: Dos deslizaderas unidas por una barra}
text:
  en: >-
    Slider $A$ runs on the $y$ axis and slider $B$ on the $x$ axis, and a bar of length $length$ joins them. The angle $theta$ is
    the inside one at $B$, so it grows when the bar turns clockwise. The data give the motion of $A$ at one instant.

    The mechanism is modelled with the coordinates $q = [y_A, x_B, theta]$, in metres and radians, and the constraints

    $Φ = [[x_B^2 + y_A^2 - length^2], [x_B - length*cos(theta)]] = 0$
  es: >-
    La deslizadera $A$ recorre el eje $y$ y la $B$ el eje $x$, y las une una barra de longitud $length$. El ángulo $theta$ es el
    interior en $B$, de modo que crece cuando la barra gira en sentido horario. Los datos dan el movimiento de $A$ en un instante.

    El mecanismo se modeliza con las coordenadas $q = [y_A, x_B, theta]$, en metros y radianes, y las ecuaciones de restricción

    $Φ = [[x_B^2 + y_A^2 - length^2], [x_B - length*cos(theta)]] = 0$

given:
  length: {symbol: L, from: 0.4, to: 0.9, step: 0.02, unit: m, must_be: positive, label: {en: Length of the bar, es: Longitud de la barra}}
  theta: {symbol: θ, from: 20, to: 70, step: 1, unit: deg, label: {en: Angle at $B$, es: Ángulo en $B$}}
  v_A:
    {symbol: ẏ_A, from: 0.2, to: 0.9, step: 0.05, either_sign: true, unit: m/s,
     label: {en: Velocity of $A$ (along $+y$), es: Velocidad de $A$ (según $+y$)}}
  a_A:
    {symbol: ÿ_A, from: 0.6, to: 3, step: 0.2, either_sign: true, unit: m/s^2,
     label: {en: Acceleration of $A$ (along $+y$), es: Aceleración de $A$ (según $+y$)}}

possible:
  - test: cos(theta) != 0
    else:
      en: with the bar vertical, the motion of A does not determine that of B.
      es: con la barra vertical, el movimiento de A no determina el de B.

require:
  - abs(theta - 45°) >= 3°  # or a sine would pass for a cosine
  - abs(y_A*a_A) >= 0.1*(v_A^2 + v_B^2)  # the acceleration of A matters

prefer:
  - abs(a_B) <= 15 m/s^2

machine:
  kind: linkage
  ground: {O: [0, 0]}
  links:
    upper: [A]
    bar: {points: [B, A], length: length}
    lower: [B]
  slides:
    wall: {link: upper, angle: 90°}
    floor: {link: lower}
  drivers:
    push: {slide: wall, speed: v_A, acceleration: a_A}
  placed_by: [{link: bar, angle: 180° - theta}]
  equations:
    coordinates: {y_A: A.position.y, x_B: B.position.x, theta: pi - bar.angle}
    constraints: [x_B^2 + y_A^2 - length^2, x_B - length*cos(theta)]
  figure:
    caption: {en: The bar and its two sliders., es: La barra y sus dos deslizaderas.}
    alt:
      en: A bar joins slider A on the vertical axis to slider B on the horizontal axis. Theta is the inside angle at B.
      es: Una barra une la deslizadera A, en el eje vertical, con la B, en el eje horizontal. Theta es el ángulo interior en B.
    numbered: false
    solution: [velocities, accelerations]
    axes: O
    names: {bar: $length$}
    corners: [{between: [O, B, A], label: $theta$}]

steps:
  y_A: {is: length*sin(theta), unit: m, same_as: A.position.y}
  x_B: {is: length*cos(theta), unit: m, same_as: B.position.x}
  jacobian:
    symbol: Φ_q
    is: [[2*y_A, 2*x_B, 0], [0, 1, length*sin(theta)]]
    or: "[[2*y_A, 2*x_B, 0], [0, 1, y_A]]"
    units: [[m, m, m^2], [1, 1, m]]
    same_as: equations.jacobian
    why:
      en: Each row holds the partial derivatives of one constraint with respect to $y_A$, $x_B$ and $theta$.
      es: Cada fila contiene las derivadas parciales de una restricción respecto de $y_A$, $x_B$ y $theta$.
  constraint:
    symbol: Φ′_2
    is: "[y_A - length*sin(theta)]"
    unit: m
    why:
      en: The height of $A$ is the side opposite $theta$. This constraint could replace the second, but the rest of the solution keeps the printed ones.
      es: La altura de $A$ es el cateto opuesto a $theta$. Esta restricción podría sustituir a la segunda, pero en lo que sigue se usan las del enunciado.
  v_B:
    symbol: ẋ_B
    is: -jacobian[1, 1]*v_A/jacobian[1, 2]
    unit: m/s
    same_as: B.velocity.x
    why:
      en: The velocities satisfy $matmul(jacobian, q_dot) = 0$. Its first row gives $v_B$, and its second then gives $theta_dot$.
      es: Las velocidades cumplen $matmul(jacobian, q_dot) = 0$. La primera fila da $v_B$, y después la segunda da $theta_dot$.
  theta_dot:
    symbol: θ̇
    is: if(y_A == 0, v_A/x_B, -jacobian[2, 2]*v_B/jacobian[2, 3])  # the second row says nothing when the bar is level
    or:
      - v_A/x_B
      - "if(y_A == 0, v_A/x_B, -v_B/y_A)"
    unit: rad/s
    same_as: -bar.omega
  omega_bar_ccw: {symbol: ω, is: -theta_dot, unit: rad/s, same_as: bar.omega}
  q_dot: {symbol: q̇, is: [v_A, v_B, theta_dot], units: [m/s, m/s, rad/s], same_as: equations.q_dot}
  jacobian_dot:
    symbol: Φ̇_q
    is: [[2*v_A, 2*v_B, 0], [0, 0, length*theta_dot*cos(theta)]]
    or:
      - "[[2*v_A, 2*v_B, 0], [0, 0, v_A]]"
      - "[[2*v_A, 2*v_B, 0], [0, 0, x_B*theta_dot]]"
    units: [[m/s, m/s, m^2/s], [1/s, 1/s, m/s]]
    same_as: equations.jacobian_dot
    why:
      en: Differentiate each entry of $jacobian$ with respect to time, by the chain rule.
      es: Se deriva cada elemento de $jacobian$ respecto del tiempo, con la regla de la cadena.
  jacobian_dot_times_q_dot:
    symbol: c
    is: matmul(jacobian_dot, q_dot)
    units: [m^2/s^2, m/s^2]
    same_as: -matmul(equations.jacobian, equations.q_ddot)
    why:
      en: The accelerations satisfy $matmul(jacobian, q_ddot) = -jacobian_dot_times_q_dot$, whose right side holds only velocities.
      es: Las aceleraciones cumplen $matmul(jacobian, q_ddot) = -jacobian_dot_times_q_dot$, cuyo segundo miembro solo contiene velocidades.
  a_B:
    symbol: ẍ_B
    is: -(jacobian[1, 1]*a_A + jacobian_dot_times_q_dot[1])/jacobian[1, 2]
    or: -(y_A*a_A + v_A^2 + v_B^2)/x_B
    unit: m/s^2
    same_as: B.acceleration.x
  theta_ddot:
    symbol: θ̈
    is: if(y_A == 0, a_A/x_B, -(jacobian[2, 2]*a_B + jacobian_dot_times_q_dot[2])/jacobian[2, 3])
    or:
      - (a_A + y_A*theta_dot^2)/x_B
      - "if(y_A == 0, a_A/x_B, -(a_B + x_B*theta_dot^2)/y_A)"
    unit: rad/s^2
    same_as: -bar.alpha
  q_ddot: {symbol: q̈, is: [a_A, a_B, theta_ddot], units: [m/s^2, m/s^2, rad/s^2], same_as: equations.q_ddot}

parts:
  model:
    en: Study the model. For the Jacobian, here and below, use the two constraints as they are printed, without scaling them.
    es: Estudia el modelo. Para la matriz jacobiana, aquí y en lo que sigue, usa las dos restricciones tal como están escritas, sin multiplicarlas por un factor.
  velocities: {en: Solve the velocity problem., es: Resuelve el problema de velocidades.}
  accelerations: {en: Solve the acceleration problem., es: Resuelve el problema de aceleraciones.}

ask:
  jacobian:
    part: model
    points: 2
    label: {en: Jacobian in the position given, es: Matriz jacobiana en la posición dada}
    convention: &order
      en: Numbers in SI; rows in the order of $Φ$ and columns in that of $q$.
      es: Valores en el SI; filas en el orden de $Φ$ y columnas en el de $q$.
  constraint:
    part: model
    points: 1
    symbols: [y_A, theta, length]
    coordinates: [y_A, theta]
    vary: [theta]
    label:
      en: An alternative to the second constraint, which ties $y_A$ to $theta$ in any position without using $x_B$
      es: Una alternativa a la segunda restricción, que ligue $y_A$ con $theta$ en cualquier posición sin usar $x_B$
  v_B: {part: velocities, points: 1.25, sense: right, label: {en: Velocity of $B$, es: Velocidad de $B$}}
  theta_dot:
    part: velocities
    points: 1.25
    sense: cw
    label: {en: Time derivative of $theta$, es: Derivada de $theta$ respecto del tiempo}
  jacobian_dot:
    part: accelerations
    points: 1.5
    label: {en: Time derivative of the Jacobian, es: Derivada de la matriz jacobiana respecto del tiempo}
    convention: *order
  a_B: {part: accelerations, points: 1.5, sense: right, label: {en: Acceleration of $B$, es: Aceleración de $B$}}
  theta_ddot:
    part: accelerations
    points: 1.5
    sense: cw
    label: {en: Second time derivative of $theta$, es: Derivada segunda de $theta$ respecto del tiempo}

mistakes:
  cosine-derivative-sign:
    instead: {jacobian: [[2*y_A, 2*x_B, 0], [0, 1, -length*sin(theta)]]}
    say:
      en: The derivative of $-length*cos(theta)$ is $+length*sin(theta)$.
      es: La derivada de $-length*cos(theta)$ es $+length*sin(theta)$.
  columns-out-of-order:
    instead: {jacobian: [[2*x_B, 2*y_A, 0], [1, 0, length*sin(theta)]]}
    say:
      en: The columns follow the order of $q$, where $y_A$ comes before $x_B$.
      es: Las columnas siguen el orden de $q$, donde $y_A$ va antes que $x_B$.
  chain-rule-left-out:
    instead: {jacobian_dot: [[2*v_A, 2*v_B, 0], [0, 0, length*cos(theta)]]}
    say:
      en: The time derivative of $length*sin(theta)$ has the factor $theta_dot$, by the chain rule.
      es: La derivada de $length*sin(theta)$ respecto del tiempo lleva el factor $theta_dot$, por la regla de la cadena.
  velocity-terms-dropped:
    instead: {jacobian_dot_times_q_dot: [0, 0]}
    on: [a_B, theta_ddot]
    say:
      en: The acceleration equations are not those of velocity over again. Their right side is $-matmul(jacobian_dot, q_dot)$.
      es: Las ecuaciones de aceleración no son iguales que las de velocidad. Su segundo miembro es $-matmul(jacobian_dot, q_dot)$.
