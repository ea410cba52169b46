format: 1
id: double-slider
topic: linkages
level: intermediate
minutes: 20
title: {en: Two bars driven by two sliders, es: Dos barras movidas por dos deslizaderas}
text:
  en: >-
    Two rigid bars are pinned together at $P_2$. The other end of the first, $P_1$, is pinned to a slider on the $y$ axis. That of
    the second, $P_3$, is pinned to a slider on the $x$ axis.

    The mechanism has two degrees of freedom, and each slider has its own drive. The data give the positions of the three points,
    and the motion of the sliders, at one instant.
  es: >-
    Dos barras rígidas están articuladas entre sí en $P_2$. El otro extremo de la primera, $P_1$, se articula a una deslizadera que
    recorre el eje $y$. El de la segunda, $P_3$, se articula a otra que recorre el eje $x$.

    El mecanismo tiene dos grados de libertad, y cada deslizadera lleva su propio accionamiento. Los datos dan la posición de los
    tres puntos y el movimiento de las deslizaderas en un instante.

given:
  height: {from: 0.5, to: 1.2, step: 0.1, unit: m, hidden: true}
  reach: {from: 0.5, to: 1.2, step: 0.1, either_sign: true, unit: m, hidden: true}
  knee: {components: 2, from: 0.3, to: 1.5, step: 0.1, unit: m, hidden: true}
  speeds: {components: 2, from: 0.3, to: 1.5, step: 0.1, either_sign: true, unit: m/s, hidden: true}
  accelerations: {components: 2, from: 0.5, to: 4, step: 0.5, either_sign: true, unit: m/s^2, hidden: true}
  p1: {symbol: r_P1, is: "[0, height]", unit: m, label: {en: Position of $P_1$, es: Posición de $P_1$}}
  p2: {symbol: r_P2, is: "[sign(reach)*knee.x, knee.y]", unit: m, label: {en: Position of $P_2$, es: Posición de $P_2$}}
  p3: {symbol: r_P3, is: "[reach, 0]", unit: m, label: {en: Position of $P_3$, es: Posición de $P_3$}}
  v1: {symbol: v_P1, is: "[0, speeds.y]", unit: m/s, label: {en: Velocity of $P_1$, es: Velocidad de $P_1$}}
  v3: {symbol: v_P3, is: "[speeds.x, 0]", unit: m/s, label: {en: Velocity of $P_3$, es: Velocidad de $P_3$}}
  a1: {symbol: a_P1, is: "[0, accelerations.y]", unit: m/s^2, label: {en: Acceleration of $P_1$, es: Aceleración de $P_1$}}
  a3: {symbol: a_P3, is: "[accelerations.x, 0]", unit: m/s^2, label: {en: Acceleration of $P_3$, es: Aceleración de $P_3$}}

possible:
  - test: p1.x == 0 and v1.x == 0 and a1.x == 0
    else:
      en: point 1 slides on the y axis, so p1, v1 and a1 must have no x component.
      es: el punto 1 recorre el eje y, así que p1, v1 y a1 no pueden tener componente x.
  - test: p3.y == 0 and v3.y == 0 and a3.y == 0
    else:
      en: point 3 slides on the x axis, so p3, v3 and a3 must have no y component.
      es: el punto 3 recorre el eje x, así que p3, v3 y a3 no pueden tener componente y.
  - test: abs(determinant) > norm(r12)*norm(r32)/10^9
    else:
      en: joint 2 is at a singular position. With p1, p2 and p3 in line, the sliders do not determine its motion.
      es: la articulación 2 está en una posición singular. Con p1, p2 y p3 alineados, las deslizaderas no determinan su movimiento.

require:
  - abs(determinant) > 0.5*norm(r12)*norm(r32)
  - min(norm(r12), norm(r32)) >= 0.5 m
  - min(abs(omega_12), abs(omega_32)) >= 0.3*(1 rad)/(1 s)
  - min(abs(alpha_12), abs(alpha_32)) >= 0.5*(1 rad)/(1 s)^2

prefer:
  - min(abs(r12.x), abs(r12.y), abs(r32.x), abs(r32.y)) >= 0.05 m  # a level or upright bar would hide a term
  - max(abs(alpha_12), abs(alpha_32)) <= 25 rad/s^2

machine:
  kind: linkage
  ground: {}
  links:
    bar12: {points: [P1, P2], length: norm(p2 - p1)}
    bar32: {points: [P3, P2], length: norm(p2 - p3)}
    slider1: [P1]
    slider3: [P3]
  slides:
    upright: {link: slider1, angle: 90°}
    level: {link: slider3}
  drivers:
    first: {slide: upright, distance: p1.y, speed: v1.y, acceleration: a1.y}
    second: {slide: level, distance: p3.x, speed: v3.x, acceleration: a3.x}
  branch:
    P2: {near: [p2.x, p2.y]}
  figure:
    caption:
      en: The mechanism in the position given. The arrows show which way the sliders are moving.
      es: El mecanismo en la posición dada. Las flechas indican hacia dónde se mueven las deslizaderas.
    alt:
      en: A slider P1 on the y axis and a slider P3 on the x axis each carry a bar. The two bars meet at the pin P2.
      es: Una deslizadera P1 en el eje y y otra P3 en el eje x llevan sendas barras, que se unen en la articulación P2.
    numbered: false
    axes: [0, 0]
    arrows:
      - {at: P1, direction: v1, beside: true, label: $v1$}
      - {at: P3, direction: v3, beside: true, label: $v3$}
    solution: [velocities, accelerations]

steps:
  mobility: {symbol: G, is: 3*(5 - 1) - 2*5, same_as: count.mobility}
  r12:
    symbol: r_12
    is: p2 - p1
    unit: m
    why: {en: Write each bar as a vector from its slider to the knee., es: Escribe cada barra como un vector de su deslizadera a $P_2$.}
  r32: {symbol: r_32, is: p2 - p3, unit: m}
  determinant: {symbol: D, is: r12.x*r32.y - r12.y*r32.x, unit: m^2}
  v_gap:
    symbol: u
    is: v3 - v1
    unit: m/s
    why:
      en: The knee has the same velocity on both bars, so $omega_12*perp(r12) - omega_32*perp(r32) = v_gap$, where
      es: $P_2$ tiene la misma velocidad en las dos barras, así que $omega_12*perp(r12) - omega_32*perp(r32) = v_gap$, donde
  omega_12:
    symbol: ω_12
    is: dot(v_gap, r32)/determinant
    unit: rad/s
    same_as: bar12.omega
    why:
      en: A dot product with one bar removes that bar's unknown and leaves the other.
      es: Al multiplicar escalarmente por una barra desaparece su incógnita y queda la otra.
  omega_32:
    symbol: ω_32
    is: dot(v_gap, r12)/determinant
    or:  # the first result put back into the x or the y equation, where that equation holds the second
      - if(abs(r32.y) > norm(r32)/100, (v_gap.x + omega_12*r12.y)/r32.y, dot(v_gap, r12)/determinant)
      - if(abs(r32.x) > norm(r32)/100, (omega_12*r12.x - v_gap.y)/r32.x, dot(v_gap, r12)/determinant)
    unit: rad/s
    same_as: bar32.omega
  v2:
    symbol: v_P2
    is: v1 + omega_12*[-r12.y, r12.x]
    or: v3 + omega_32*perp(r32)
    unit: m/s
    same_as: P2.velocity
    why: {en: Either bar now gives the knee's velocity., es: Cualquiera de las dos barras da ya la velocidad de $P_2$.}
  normal_12:
    symbol: a_P2/P1_n
    is: -omega_12^2*r12
    unit: m/s^2
    why:
      en: Relative to each slider, the knee has a normal acceleration along the bar, which the velocities have fixed.
      es: Respecto de cada deslizadera, $P_2$ tiene una aceleración normal, a lo largo de la barra, que ya fijan las velocidades.
  normal_32: {symbol: a_P2/P3_n, is: -omega_32^2*r32, unit: m/s^2}
  known_12:
    symbol: b_1
    is: a1 + normal_12
    unit: m/s^2
    why: {en: Gather the known terms of each bar., es: Agrupa los términos conocidos de cada barra.}
  known_32: {symbol: b_3, is: a3 + normal_32, unit: m/s^2}
  a_gap:
    symbol: w
    is: known_32 - known_12
    unit: m/s^2
    why:
      en: Equating the knee's acceleration on both bars gives the same system, $alpha_12*perp(r12) - alpha_32*perp(r32) = a_gap$, where
      es: Al igualar la aceleración de $P_2$ en las dos barras sale el mismo sistema, $alpha_12*perp(r12) - alpha_32*perp(r32) = a_gap$, donde
  alpha_12: {symbol: α_12, is: "dot(a_gap, r32)/determinant", unit: rad/s^2, same_as: bar12.alpha}
  alpha_32:
    symbol: α_32
    is: dot(a_gap, r12)/determinant
    or:
      - if(abs(r32.y) > norm(r32)/100, (a_gap.x + alpha_12*r12.y)/r32.y, dot(a_gap, r12)/determinant)
      - if(abs(r32.x) > norm(r32)/100, (alpha_12*r12.x - a_gap.y)/r32.x, dot(a_gap, r12)/determinant)
    unit: rad/s^2
    same_as: bar32.alpha
  a2:
    symbol: a_P2
    is: known_12 + alpha_12*[-r12.y, r12.x]
    or: known_32 + alpha_32*perp(r32)
    unit: m/s^2
    same_as: P2.acceleration

parts:
  velocities: {en: Find the velocities., es: Calcula las velocidades.}
  accelerations: {en: Find the accelerations., es: Calcula las aceleraciones.}

ask:
  omega_12: {part: velocities, points: 1.5, sense: ccw, label: {en: Angular velocity of bar $P_1$$P_2$, es: Velocidad angular de la barra $P_1$$P_2$}}
  omega_32: {part: velocities, points: 1.5, sense: ccw, label: {en: Angular velocity of bar $P_3$$P_2$, es: Velocidad angular de la barra $P_3$$P_2$}}
  v2: {part: velocities, points: 2, label: {en: Velocity of $P_2$, es: Velocidad de $P_2$}}
  alpha_12:
    {part: accelerations, points: 1.5, sense: ccw, label: {en: Angular acceleration of bar $P_1$$P_2$, es: Aceleración angular de la barra $P_1$$P_2$}}
  alpha_32:
    {part: accelerations, points: 1.5, sense: ccw, label: {en: Angular acceleration of bar $P_3$$P_2$, es: Aceleración angular de la barra $P_3$$P_2$}}
  a2: {part: accelerations, points: 2, label: {en: Acceleration of $P_2$, es: Aceleración de $P_2$}}

mistakes:
  slider-velocities-added:
    instead: {v2: v1 + v3}
    say:
      en: The knee's velocity is not the sum of the sliders'. It is that of one slider plus the turning of that slider's bar.
      es: La velocidad de $P_2$ no es la suma de las de las deslizaderas. Es la de una de ellas más la debida al giro de su barra.
  slider-taken-as-a-pivot:
    instead: {v2: omega_12*perp(r12)}
    say:
      en: That is the velocity of $P_2$ relative to $P_1$. The slider moves too, so add $v1$.
      es: Esa es la velocidad de $P_2$ respecto de $P_1$. La deslizadera también se mueve, así que suma $v1$.
  normal-terms-dropped:
    instead: {normal_12: 0*normal_12, normal_32: 0*normal_32}
    say:
      en: The normal terms are missing. Each bar turns, so it adds a term such as $-omega_12^2*r12$, directed from $P_2$ to its slider.
      es: Faltan los términos normales. Cada barra gira, así que añade un término como $-omega_12^2*r12$, dirigido de $P_2$ a su deslizadera.
  normal-terms-outwards:
    instead: {normal_12: -normal_12, normal_32: -normal_32}
    say:
      en: The normal terms are reversed. Each points from $P_2$ towards the slider, whichever way the bar turns.
      es: Los términos normales están al revés. Cada uno apunta de $P_2$ hacia la deslizadera, gire como gire la barra.
