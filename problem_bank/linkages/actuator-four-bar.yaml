format: 1
id: actuator-four-bar
topic: linkages
level: advanced
minutes: 25
title: {en: Four-bar driven by a cylinder, es: Cuadrilátero accionado por un cilindro}
# In the texts, $A_$ and $B_$ print the points' names; $A$ and $B$ would print the givens, which are their position vectors.
text:
  en: >-
    The four-bar $A_$-1-2-$B_$ has fixed pivots at $A_$ and $B_$, and bars of lengths $L1$, $L2$ and $L3$. It is driven by a
    hydraulic cylinder that joins $A_$ to joint 2. The cylinder's length $distance$ changes at the rate $extension_rate$, which is
    positive as it extends.

    The mechanism is modelled with the coordinates $q = [x_1, y_1, x_2, y_2, distance]$, in metres, and the constraints

    $Φ = [[(x_1 - x_A)^2 + (y_1 - y_A)^2 - L1^2], [(x_2 - x_1)^2 + (y_2 - y_1)^2 - L2^2], [(x_2 - x_B)^2 + (y_2 - y_B)^2 - L3^2],
    [(x_2 - x_A)^2 + (y_2 - y_A)^2 - distance^2]] = 0$
  es: >-
    El cuadrilátero articulado $A_$-1-2-$B_$ tiene fijos los puntos $A_$ y $B_$, y sus barras miden $L1$, $L2$ y $L3$. Lo acciona un
    cilindro hidráulico que une $A_$ con el punto 2. La longitud $distance$ del cilindro varía con velocidad $extension_rate$,
    positiva si se alarga.

    El mecanismo se modeliza con las coordenadas $q = [x_1, y_1, x_2, y_2, distance]$, en metros, y las ecuaciones de restricción

    $Φ = [[(x_1 - x_A)^2 + (y_1 - y_A)^2 - L1^2], [(x_2 - x_1)^2 + (y_2 - y_1)^2 - L2^2], [(x_2 - x_B)^2 + (y_2 - y_B)^2 - L3^2],
    [(x_2 - x_A)^2 + (y_2 - y_A)^2 - distance^2]] = 0$

given:
  hand: {one_of: [1, -1], hidden: true}
  span: {from: 0.8, to: 1.8, step: 0.1, unit: m, hidden: true}
  across1: {from: -0.4, to: 0.3, step: 0.1, unit: m, hidden: true}
  up1: {from: 0.7, to: 1.3, step: 0.1, unit: m, hidden: true}
  across2: {from: 0.9, to: 1.7, step: 0.1, unit: m, hidden: true}
  up2: {from: 0.7, to: 1.4, step: 0.1, unit: m, hidden: true}
  A: {symbol: r_A, is: "[0, 0]", unit: m, label: {en: Position of $A_$, es: Posición de $A_$}}
  B: {symbol: r_B, is: "[hand*span, 0]", unit: m, label: {en: Position of $B_$, es: Posición de $B_$}}
  p1: {symbol: r_1, is: "[hand*across1, up1]", unit: m, label: {en: Position of joint 1, es: Posición del punto 1}}
  p2: {symbol: r_2, is: "[hand*across2, up2]", unit: m, label: {en: Position of joint 2, es: Posición del punto 2}}
  extension_rate:
    {symbol: ḋ, from: 0.06, to: 0.3, step: 0.01, either_sign: true, unit: m/s,
     label: {en: Speed of the cylinder, es: Velocidad del cilindro}}

possible:
  - test: cross(r4, r3) != 0
    else:
      en: with A, B and joint 2 in line, the cylinder cannot turn the bar B-2.
      es: con A, B y el punto 2 alineados, el cilindro no puede hacer girar la barra B-2.
  - test: cross(r1, r2) != 0
    else:
      en: with A, joint 1 and joint 2 in line, the cylinder does not determine the motion of joint 1.
      es: con A y los puntos 1 y 2 alineados, el cilindro no determina el movimiento del punto 1.

require:
  - abs(cross(r1, r4)) >= 0.5*L1*distance and abs(cross(r4, r3)) >= 0.25*distance*L3
  - abs(cross(r2, r3)) >= 0.3*L2*L3 and abs(cross(r1, r3)) >= 0.15*L1*L3  # every bar turns

prefer:
  - abs(r1.x) >= 0.15*L1 and r3.x != 0 and r2.y != 0  # a level or upright bar would hide a term

machine:
  kind: linkage
  ground: {A: [A.x, A.y], B: [B.x, B.y]}
  links:
    crank: {points: [A, P1], length: norm(p1 - A)}
    coupler: {points: [P1, P2], length: norm(p2 - p1)}
    rocker: {points: [B, P2], length: norm(p2 - B)}
  drivers:
    ram: {cylinder: [A, P2], speed: extension_rate}
  placed_by: [{link: rocker, angle: direction(p2 - B)}]
  branch:
    P1: {near: p1}
  equations:
    coordinates: {x1: P1.position.x, y1: P1.position.y, x2: P2.position.x, y2: P2.position.y, d: ram.distance}
    constraints:
      - (x1 - A.x)^2 + (y1 - A.y)^2 - dot(p1 - A, p1 - A)
      - (x2 - x1)^2 + (y2 - y1)^2 - dot(p2 - p1, p2 - p1)
      - (x2 - B.x)^2 + (y2 - B.y)^2 - dot(p2 - B, p2 - B)
      - (x2 - A.x)^2 + (y2 - A.y)^2 - d^2
  figure:
    caption: {en: The four-bar and its cylinder., es: El cuadrilátero y su cilindro.}
    alt:
      en: A four-bar with fixed pivots A and B and moving joints 1 and 2. A cylinder lies along the diagonal from A to joint 2.
      es: Un cuadrilátero con puntos fijos A y B y móviles 1 y 2. Un cilindro ocupa la diagonal que va de A al punto 2.
    numbered: false
    solution: []
    axes: A
    names: {P1: "1", P2: "2", crank: $L1$, coupler: $L2$, rocker: $L3$, ram_barrel: $distance$}

steps:
  r1:
    symbol: a
    is: p1 - A
    unit: m
    why: {en: Take a vector along each bar and one along the cylinder., es: Toma un vector sobre cada barra y otro sobre el cilindro.}
  r2: {symbol: b, is: p2 - p1, unit: m}
  r3: {symbol: c, is: p2 - B, unit: m}
  r4: {symbol: e, is: p2 - A, unit: m}
  L1: {symbol: L_1, is: norm(r1), unit: m}
  L2: {symbol: L_2, is: norm(r2), unit: m}
  L3: {symbol: L_3, is: norm(r3), unit: m}
  distance: {symbol: d, is: norm(r4), unit: m, same_as: ram.distance}
  jacobian:
    symbol: Φ_q
    is:
      - [2*r1.x, 2*r1.y, 0, 0, 0]
      - [-2*r2.x, -2*r2.y, 2*r2.x, 2*r2.y, 0]
      - [0, 0, 2*r3.x, 2*r3.y, 0]
      - [0, 0, 2*r4.x, 2*r4.y, -2*distance]
    unit: m
    same_as: equations.jacobian
    why:
      en: The cylinder's length is a coordinate, so it has a column of its own. The bars' lengths are constants.
      es: La longitud del cilindro es una coordenada, así que tiene su propia columna. Las longitudes de las barras son constantes.
  v2:
    symbol: v_2
    is: solve([[jacobian[3, 3], jacobian[3, 4]], [jacobian[4, 3], jacobian[4, 4]]], [0, -jacobian[4, 5]*extension_rate])
    unit: m/s
    same_as: P2.velocity
    why:
      en: The velocities satisfy $matmul(jacobian, q_dot) = 0$. With $extension_rate$ known, rows 3 and 4 hold only the velocity of joint 2.
      es: Las velocidades cumplen $matmul(jacobian, q_dot) = 0$. Conocida $extension_rate$, las filas 3 y 4 solo contienen la velocidad del punto 2.
  v1:
    symbol: v_1
    is: >-
      solve([[jacobian[1, 1], jacobian[1, 2]], [jacobian[2, 1], jacobian[2, 2]]], [0, -jacobian[2, 3]*v2.x - jacobian[2, 4]*v2.y])
    or: ["dot(v2, r2)/cross(r1, r2)*perp(r1)"]
    unit: m/s
    same_as: P1.velocity
    why: {en: Rows 1 and 2 then give the velocity of joint 1., es: "Después, las filas 1 y 2 dan la velocidad del punto 1."}
  q_dot: {symbol: q̇, is: [v1.x, v1.y, v2.x, v2.y, extension_rate], unit: m/s, same_as: equations.q_dot}
  omega_A1:
    symbol: ω_1
    is: cross(r1, v1)/L1^2
    or:
      - "if(abs(r1.y) > L1/100, -v1.x/r1.y, v1.y/r1.x)"
      - "if(abs(r1.x) > L1/100, v1.y/r1.x, -v1.x/r1.y)"
      - "sign(cross(r1, v1))*norm(v1)/L1"
    unit: rad/s
    same_as: crank.omega
    why:
      en: A bar's angular velocity is the velocity of one end relative to the other, across the bar, over its length.
      es: La velocidad angular de una barra es la velocidad de un extremo respecto del otro, perpendicular a ella, dividida por su longitud.
  omega_12:
    symbol: ω_2
    is: "cross(r2, v2 - v1)/L2^2"
    or:
      - "if(abs(r2.y) > L2/100, -(v2.x - v1.x)/r2.y, (v2.y - v1.y)/r2.x)"
      - "if(abs(r2.x) > L2/100, (v2.y - v1.y)/r2.x, -(v2.x - v1.x)/r2.y)"
      - "sign(cross(r2, v2 - v1))*norm(v2 - v1)/L2"
    unit: rad/s
    same_as: coupler.omega
  omega_B2:
    symbol: ω_3
    is: "cross(r3, v2)/L3^2"
    or:
      - "if(abs(r3.y) > L3/100, -v2.x/r3.y, v2.y/r3.x)"
      - "if(abs(r3.x) > L3/100, v2.y/r3.x, -v2.x/r3.y)"
      - "sign(cross(r3, v2))*norm(v2)/L3"
    unit: rad/s
    same_as: rocker.omega

parts:
  model:
    en: Evaluate the Jacobian in the position given. Use the constraints as they are printed, without scaling them.
    es: Evalúa la matriz jacobiana en la posición dada. Usa las restricciones tal como están escritas, sin multiplicarlas por un factor.
  velocities: {en: Solve the velocity problem., es: Resuelve el problema de velocidades.}
  bars: {en: Use those velocities to find how each bar turns., es: Con esas velocidades calcula cómo gira cada barra.}

ask:
  jacobian:
    part: model
    points: 3
    label: {en: Jacobian, es: Matriz jacobiana}
    convention: {en: Rows in the order of $Φ$ and columns in that of $q$., es: Filas en el orden de $Φ$ y columnas en el de $q$.}
  v2: {part: velocities, points: 2, label: {en: Velocity of joint 2, es: Velocidad del punto 2}}
  v1: {part: velocities, points: 2, label: {en: Velocity of joint 1, es: Velocidad del punto 1}}
  omega_A1: {part: bars, points: 1, sense: ccw, label: {en: Angular velocity of bar $A_$-1, es: Velocidad angular de la barra $A_$-1}}
  omega_12: {part: bars, points: 1, sense: ccw, label: {en: Angular velocity of bar 1-2, es: Velocidad angular de la barra 1-2}}
  omega_B2: {part: bars, points: 1, sense: ccw, label: {en: Angular velocity of bar $B_$-2, es: Velocidad angular de la barra $B_$-2}}

mistakes:
  cylinder-column-sign:
    instead: {jacobian: "[jacobian[1], jacobian[2], jacobian[3], [0, 0, 2*r4.x, 2*r4.y, 2*distance]]"}
    say:
      en: The last constraint subtracts $distance^2$, so its derivative with respect to $distance$ is $-2*distance$.
      es: En la última restricción $distance^2$ va restando, así que su derivada respecto de $distance$ es $-2*distance$.
  row-negated:
    instead: {jacobian: "[jacobian[1], jacobian[2], -jacobian[3], jacobian[4]]"}
    say:
      en: Row 3 has its signs reversed. The velocities do not change, but the derivative with respect to $x_2$ is $2*(x_2 - x_B)$.
      es: La fila 3 tiene los signos cambiados. Las velocidades no varían, pero la derivada respecto de $x_2$ es $2*(x_2 - x_B)$.
  joint-moves-along-cylinder:
    instead: {v2: extension_rate*r4/distance}
    say:
      en: That is only the part of $v2$ along the cylinder. The cylinder also swings, because joint 2 must go round $B_$.
      es: Esa es solo la componente de $v2$ en la dirección del cilindro. El cilindro también gira, porque el punto 2 describe un arco en torno a $B_$.
  coupler-about-fixed-end:
    instead: {omega_12: "cross(r2, v2)/L2^2"}
    say:
      en: Both ends of bar 1-2 move, so its angular velocity comes from $v2 - v1$.
      es: Los dos extremos de la barra 1-2 se mueven, así que su velocidad angular se obtiene de $v2 - v1$.
