format: 1
id: quick-return
topic: linkages
level: advanced
minutes: 35
title: {en: Quick-return mechanism, es: Mecanismo de retorno rápido}
# In the texts, $A_$ and $B_$ print the points' names; $A$ and $B$ would print the givens, which are their position vectors.
text:
  en: >-
    In a shaping machine, the crank turns about $B_$ at the constant speed $omega$. Its pin 1 carries a slider that runs along a
    lever, which pivots at $A_$ and ends at point 2. A second slider on the lever is pinned at 3 to the ram, which runs on the fixed
    horizontal guide $CD$.

    The mechanism is modelled with the coordinates $q = [x1, y1, x2, y2, x3, y3, theta]$ and the constraints

    $Φ = [[(x1 - xB)^2 + (y1 - yB)^2 - crank^2], [(x2 - xA)^2 + (y2 - yA)^2 - lever^2], [(x1 - xA)*(y2 - yA) - (y1 - yA)*(x2 - xA)],
    [(x3 - xA)*(y2 - yA) - (y3 - yA)*(x2 - xA)], [(x3 - xC)*(yD - yC) - (y3 - yC)*(xD - xC)], [x1 - xB - crank*cos(theta)], [y1 - yB
    - crank*sin(theta)]] = 0$
  es: >-
    En una limadora, la manivela gira en torno a $B_$ con velocidad constante $omega$. Su bulón 1 lleva una deslizadera que recorre
    una palanca articulada en $A_$, cuyo extremo es el punto 2. Otra deslizadera de la palanca se articula en 3 al carro, que se
    mueve sobre la guía horizontal fija $CD$.

    El mecanismo se modeliza con las coordenadas $q = [x1, y1, x2, y2, x3, y3, theta]$ y las ecuaciones de restricción

    $Φ = [[(x1 - xB)^2 + (y1 - yB)^2 - crank^2], [(x2 - xA)^2 + (y2 - yA)^2 - lever^2], [(x1 - xA)*(y2 - yA) - (y1 - yA)*(x2 - xA)],
    [(x3 - xA)*(y2 - yA) - (y3 - yA)*(x2 - xA)], [(x3 - xC)*(yD - yC) - (y3 - yC)*(xD - xC)], [x1 - xB - crank*cos(theta)], [y1 - yB
    - crank*sin(theta)]] = 0$

given:
  pivot_height: {from: 0.3, to: 0.45, step: 0.01, unit: m, hidden: true}
  throw: {from: 0.38, to: 0.52, step: 0.01, hidden: true}
  clearance: {from: 0.12, to: 0.16, step: 0.02, unit: m, hidden: true}
  guide_height: {is: pivot_height*(1 + throw) + clearance, step: 0.05, unit: m, hidden: true}
  A: {symbol: r_A, is: "[0, 0]", unit: m, label: {en: Position of $A_$, es: Posición de $A_$}}
  B: {symbol: r_B, is: "[0, pivot_height]", unit: m, label: {en: Position of $B_$, es: Posición de $B_$}}
  C: {symbol: r_C, is: "[-0.8*guide_height, guide_height]", unit: m, label: {en: Position of $C_$, es: Posición de $C_$}}
  D: {symbol: r_D, is: "[0.8*guide_height, guide_height]", unit: m, label: {en: Position of $D_$, es: Posición de $D_$}}
  crank: {symbol: r, is: throw*pivot_height, step: 0.01, unit: m, must_be: positive, label: {en: Length of the crank, es: Longitud de la manivela}}
  lever: {symbol: L, is: guide_height/sqrt(1 - throw^2) + 0.18 m, step: 0.05, unit: m, must_be: positive, label: {en: Length of the lever, es: Longitud de la palanca}}
  theta: {symbol: θ, from: 20, to: 340, step: 5, unit: deg, label: {en: Angle of the crank, es: Ángulo de la manivela}}
  omega:
    {symbol: ω, from: 2.5, to: 6, step: 0.25, either_sign: true, unit: rad/s,
     label: {en: Angular velocity of the crank, es: Velocidad angular de la manivela}}

possible:
  - test: C.y == D.y and C.x != D.x
    else: {en: C and D must be two points of one horizontal line., es: C y D deben ser dos puntos de una misma recta horizontal.}
  - test: C.y != A.y
    else: {en: the ram's guide cannot pass through the lever's pivot., es: la guía no puede pasar por la articulación de la palanca.}
  - test: y1 != yA
    else: {en: "the lever is horizontal, so it does not cross the ram's guide.", es: la palanca está horizontal y no corta la guía.}

require:
  - lever*cos(half_swing) > abs(y3 - yA)  # the lever always reaches the guide
  - abs(C.y - B.y) >= crank + 0.1 m  # the crank clears the guide
  - abs(x1 - xA) >= 0.7*crank  # the lever does not hide the crank
  - abs(omega_lever) >= 0.06*abs(omega)  # the ram is not at the end of its stroke

prefer:
  - abs(arm.x) >= 0.31*norm(arm)  # the lever clears the crank's bearing
  - abs(sin(theta)) >= 0.15 and theta < 270°
  - abs(x3 - xA) <= 0.65*abs(xD - xA)  # the ram is clear of the ends of its guide

machine:
  kind: linkage
  ground: {A: [A.x, A.y], B: [B.x, B.y], C: [C.x, C.y], D: [D.x, D.y]}
  links:
    crank: {points: [B, P1], length: crank}
    block: [P1]
    lever: {points: [A, P2], length: lever}
    shoe: [P3]
    ram: [P3]
  slides:
    lower: {link: block, along: lever}
    upper: {link: shoe, along: lever, two_sided: true}
    way: {link: ram, through: C}
  drivers:
    motor: {link: crank, angle: theta, speed: omega, turns_fully: true}
  equations:
    coordinates:
      {x1: P1.position.x, y1: P1.position.y, x2: P2.position.x, y2: P2.position.y, x3: P3.position.x, y3: P3.position.y,
       theta: crank.angle}
    constraints:
      - (x1 - B.x)^2 + (y1 - B.y)^2 - crank^2
      - (x2 - A.x)^2 + (y2 - A.y)^2 - lever^2
      - cross([x1, y1] - A, [x2, y2] - A)
      - cross([x3, y3] - A, [x2, y2] - A)
      - cross([x3, y3] - C, D - C)
      - x1 - B.x - crank*cos(theta)
      - y1 - B.y - crank*sin(theta)
  figure:
    caption:
      en: The mechanism in the position given, with the ram in grey. The curved arrow shows the positive sense of $theta$ and $omega$.
      es: El mecanismo en la posición dada, con el carro en gris. La flecha curva indica el sentido positivo de $theta$ y de $omega$.
    alt:
      en: A crank pivoted at B drives, through sliding pin 1, a lever pivoted at A. The lever drives pin 3 along the horizontal line CD.
      es: Una manivela articulada en B mueve, con el bulón 1, una palanca articulada en A. La palanca lleva el bulón 3 por la recta horizontal CD.
    numbered: false
    solution: []
    names: {P1: "1", P2: "2", P3: "3"}
    axes: A
    angles: [{link: crank, label: "$theta$, $omega$"}]  # the crank is too short for a second arrow

steps:
  xA: {symbol: x_A, is: A.x, unit: m, shown: false}
  yA: {symbol: y_A, is: A.y, unit: m, shown: false}
  xB: {symbol: x_B, is: B.x, unit: m, shown: false}
  yB: {symbol: y_B, is: B.y, unit: m, shown: false}
  xC: {symbol: x_C, is: C.x, unit: m, shown: false}
  yC: {symbol: y_C, is: C.y, unit: m, shown: false}
  xD: {symbol: x_D, is: D.x, unit: m, shown: false}
  yD: {symbol: y_D, is: D.y, unit: m, shown: false}
  x1:
    symbol: x_1
    is: xB + crank*cos(theta)
    unit: m
    why: {en: The last two constraints place pin 1., es: Las dos últimas restricciones sitúan el bulón 1.}
  y1: {symbol: y_1, is: yB + crank*sin(theta), unit: m}
  p1: {symbol: r_1, is: "[x1, y1]", unit: m, same_as: P1.position}
  arm: {symbol: r_A1, is: "[x1 - xA, y1 - yA]", unit: m}
  x2:
    symbol: x_2
    is: xA + lever*arm.x/norm(arm)
    unit: m
    why: {en: Points 2 and 3 lie on the line from $A_$ to pin 1., es: Los puntos 2 y 3 están sobre la recta que une $A_$ con el bulón 1.}
  y2: {symbol: y_2, is: yA + lever*arm.y/norm(arm), unit: m}
  p2: {symbol: r_2, is: "[x2, y2]", unit: m, same_as: P2.position}
  y3: {symbol: y_3, is: yC, unit: m}
  x3: {symbol: x_3, is: xA + (y3 - yA)*arm.x/arm.y, unit: m}
  p3: {symbol: r_3, is: "[x3, y3]", unit: m, same_as: P3.position}
  jacobian:
    symbol: Φ_q
    is:
      - [2*(x1 - xB), 2*(y1 - yB), 0, 0, 0, 0, 0]
      - [0, 0, 2*(x2 - xA), 2*(y2 - yA), 0, 0, 0]
      - [y2 - yA, xA - x2, yA - y1, x1 - xA, 0, 0, 0]
      - [0, 0, yA - y3, x3 - xA, y2 - yA, xA - x2, 0]
      - [0, 0, 0, 0, yD - yC, xC - xD, 0]
      - [1, 0, 0, 0, 0, 0, crank*sin(theta)]
      - [0, 1, 0, 0, 0, 0, -crank*cos(theta)]
    units:
      - [m, m, m, m, m, m, m^2]
      - [m, m, m, m, m, m, m^2]
      - [m, m, m, m, m, m, m^2]
      - [m, m, m, m, m, m, m^2]
      - [m, m, m, m, m, m, m^2]
      - [1, 1, 1, 1, 1, 1, m]
      - [1, 1, 1, 1, 1, 1, m]
    same_as: equations.jacobian
    why:
      en: Each row holds the partial derivatives of one constraint with respect to the coordinates, in order.
      es: Cada fila contiene las derivadas parciales de una restricción respecto de las coordenadas, por orden.
  jacobian_rank:
    symbol: k
    is: 7 - 1
    same_as: equations.rank
    why:
      en: >-
        The last two constraints imply the first, so one row is redundant. The rank is the seven coordinates less the one degree
        of freedom.
      es: >-
        Las dos últimas restricciones implican la primera, así que hay una fila redundante. El rango es el número de coordenadas,
        siete, menos el único grado de libertad.
  v1:
    symbol: v_1
    is: omega*crank*[-sin(theta), cos(theta)]
    unit: m/s
    same_as: P1.velocity
    why:
      en: The last two rows of the velocity equations give the velocity of pin 1.
      es: Las dos últimas filas de las ecuaciones de velocidad dan la velocidad del bulón 1.
  omega_lever:
    symbol: Ω
    is: cross(arm, v1)/norm(arm)^2
    unit: rad/s
    same_as: lever.omega
    why:
      en: Only the part of $v1$ at right angles to the lever turns it. The rest is sliding.
      es: Solo la componente de $v1$ perpendicular a la palanca la hace girar. El resto es deslizamiento.
  v_ram:
    symbol: ẋ_3
    is: -omega_lever*((x3 - xA)^2 + (y3 - yA)^2)/(y3 - yA)
    unit: m/s
    same_as: P3.velocity.x
    why:
      en: Pin 3 moves horizontally, and across the lever it keeps pace with the point of the lever under it.
      es: El bulón 3 se mueve en horizontal, y su velocidad perpendicular a la palanca es la de arrastre.
  alpha_lever:
    symbol: α
    is: (omega^2*cross(arm, B - p1) - 2*omega_lever*dot(arm, v1))/norm(arm)^2
    unit: rad/s^2
    same_as: lever.alpha
  a_ram:
    symbol: ẍ_3
    is: -(alpha_lever*norm(p3 - A)^2 + 2*omega_lever*(x3 - xA)*v_ram)/(y3 - yA)
    unit: m/s^2
    same_as: P3.acceleration.x
  half_swing:
    symbol: γ
    is: asin(crank/norm(B - A))
    unit: deg
    why:
      en: The ram reverses when the lever is tangent to the crank's circle, at $half_swing$ to either side of the line from $A_$ to $B_$.
      es: El carro invierte su marcha cuando la palanca es tangente a la circunferencia de la manivela, a $half_swing$ a cada lado de la recta que une $A_$ y $B_$.
  time_ratio:
    symbol: Q
    is: (180° + 2*half_swing)/(180° - 2*half_swing)
    same_as: way.time_ratio
    exists: &swings
      test: abs(yB - yA) > crank
      else:
        en: the lever becomes parallel to the ram's guide, so the crank cannot turn fully.
        es: la palanca llega a ser paralela a la guía, así que la manivela no puede dar vueltas completas.
    why:
      en: The crank turns steadily, so each stroke takes a time proportional to the angle that the crank sweeps.
      es: La manivela gira con velocidad constante, así que cada carrera dura un tiempo proporcional al ángulo que barre.
  mean_angle: {symbol: ψ, is: direction(B - A), unit: deg, shown: false}
  stroke:
    symbol: s
    is: >-
      if(xB == xA, 2*abs(yC - yA)*tan(half_swing),
      abs((yC - yA)*(cot(mean_angle - half_swing) - cot(mean_angle + half_swing))))
    unit: m
    same_as: way.stroke
    exists: *swings

parts:
  jacobian:
    en: Differentiate the constraints as they are printed, without scaling or reordering them.
    es: Deriva las restricciones tal como están escritas, sin multiplicarlas por un factor ni reordenarlas.
  speeds: {en: Find the speeds in the position given., es: Calcula las velocidades en la posición dada.}
  cycle: {en: Now consider a whole turn of the crank., es: Considera ahora una vuelta completa de la manivela.}

ask:
  jacobian:
    part: jacobian
    points: 3.5
    symbols: [x1, y1, x2, y2, x3, y3, theta, crank, lever, xA, yA, xB, yB, xC, yC, xD, yD]
    vary: [theta]
    label: {en: "Jacobian, for any position", es: "Matriz jacobiana, para una posición cualquiera"}
    convention:
      en: You may also put in the coordinates of $A_$, $B_$, $C_$ and $D_$ from the table. Rows in the order of $Φ$ and columns in that of $q$. Most entries are 0.
      es: También puedes sustituir las coordenadas de $A_$, $B_$, $C_$ y $D_$ de la tabla. Filas en el orden de $Φ$ y columnas en el de $q$. La mayoría de los elementos valen 0.
  jacobian_rank: {part: jacobian, points: 0.5, kind: integer, label: {en: Rank of the Jacobian in the position given, es: Rango de la matriz jacobiana en la posición dada}}
  omega_lever: {part: speeds, points: 1.5, sense: ccw, label: {en: Angular velocity of the lever, es: Velocidad angular de la palanca}}
  v_ram: {part: speeds, points: 1.5, sense: right, label: {en: Velocity of the ram, es: Velocidad del carro}}
  time_ratio:
    part: cycle
    points: 1.5
    sense: magnitude
    within: 0.5%
    label: {en: Ratio of the time of the slow stroke to that of the quick one, es: Cociente entre el tiempo de la carrera lenta y el de la rápida}
  stroke: {part: cycle, points: 1.5, sense: magnitude, label: {en: Length of the ram's stroke, es: Longitud de la carrera del carro}}

mistakes:
  cross-product-sign:
    instead:
      jacobian:
        - [2*(x1 - xB), 2*(y1 - yB), 0, 0, 0, 0, 0]
        - [0, 0, 2*(x2 - xA), 2*(y2 - yA), 0, 0, 0]
        - [y2 - yA, x2 - xA, y1 - yA, x1 - xA, 0, 0, 0]
        - [0, 0, y3 - yA, x3 - xA, y2 - yA, x2 - xA, 0]
        - [0, 0, 0, 0, yD - yC, xD - xC, 0]
        - [1, 0, 0, 0, 0, 0, crank*sin(theta)]
        - [0, 1, 0, 0, 0, 0, -crank*cos(theta)]
    say:
      en: In rows 3 to 5 the second product is subtracted, so its derivatives keep the minus sign.
      es: En las filas 3 a 5 el segundo producto va restando, así que sus derivadas conservan el signo menos.
  cosine-derivative-sign:
    instead:
      jacobian:
        - [2*(x1 - xB), 2*(y1 - yB), 0, 0, 0, 0, 0]
        - [0, 0, 2*(x2 - xA), 2*(y2 - yA), 0, 0, 0]
        - [y2 - yA, xA - x2, yA - y1, x1 - xA, 0, 0, 0]
        - [0, 0, yA - y3, x3 - xA, y2 - yA, xA - x2, 0]
        - [0, 0, 0, 0, yD - yC, xC - xD, 0]
        - [1, 0, 0, 0, 0, 0, -crank*sin(theta)]
        - [0, 1, 0, 0, 0, 0, -crank*cos(theta)]
    say:
      en: In row 6, the derivative of $-crank*cos(theta)$ is $+crank*sin(theta)$.
      es: En la fila 6, la derivada de $-crank*cos(theta)$ es $+crank*sin(theta)$.
  every-row-independent:
    instead: {jacobian_rank: 7}
    say:
      en: With rank 7 the seven coordinates could not move at all. Look for a constraint that follows from two others.
      es: Con rango 7 las siete coordenadas no podrían moverse. Busca una restricción que se deduzca de otras dos.
  sliding-left-out:
    instead: {v_ram: -omega_lever*(y3 - yA)}
    say:
      en: That is the horizontal velocity of the lever's point under pin 3. The pin also slides along the lever.
      es: Esa es la componente horizontal de la velocidad de arrastre. El bulón 3 también desliza sobre la palanca.
  reversal-at-horizontal-crank:
    instead: {half_swing: atan(crank/norm(B - A))}
    on: time_ratio
    say:
      en: The ram reverses when the crank is at right angles to the lever, not when the crank is horizontal.
      es: El carro invierte su marcha cuando la manivela es perpendicular a la palanca, no cuando está horizontal.
