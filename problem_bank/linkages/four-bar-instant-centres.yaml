format: 1
id: four-bar-instant-centres
topic: linkages
level: intermediate
minutes: 20
title: {en: Instant centres of a four-bar linkage, es: Centros instantáneos de un cuadrilátero articulado}
# In the texts, $A_$ and $B_$ print the points' names; $A$ and $B$ would print the steps, which are their position vectors.
text:
  en: >-
    In the four-bar linkage of the figure, crank 2 turns at constant speed about the origin $O_2$. Coupler 3 joins it to rocker 4,
    which pivots at $O_4$, on the $x$ axis. The linkage is assembled with {branch}.

    The frame is link 1, and $I_ij$ stands for the instant centre of links $i$ and $j$.
  es: >-
    En el cuadrilátero articulado de la figura, la manivela 2 gira con velocidad constante en torno al origen $O_2$. El acoplador 3
    la une al balancín 4, articulado en $O_4$, sobre el eje $x$. El mecanismo está montado con {branch}.

    La barra fija es el eslabón 1, e $I_ij$ designa el centro instantáneo de rotación (CIR) relativo de los eslabones $i$ y $j$.

given:
  ground: {symbol: L_1, from: 150, to: 220, step: 10, unit: mm, must_be: positive, label: {en: Frame $O_2$$O_4$, es: Barra fija $O_2$$O_4$}}
  crank: {symbol: L_2, from: 60, to: 90, step: 5, unit: mm, must_be: positive, label: {en: Crank $O_2$$A_$, es: Manivela $O_2$$A_$}}
  coupler: {symbol: L_3, from: 130, to: 200, step: 5, unit: mm, must_be: positive, label: {en: Coupler $AB$, es: Acoplador $AB$}}
  rocker: {symbol: L_4, from: 100, to: 170, step: 5, unit: mm, must_be: positive, label: {en: Rocker $O_4$$B_$, es: Balancín $O_4$$B_$}}
  branch:  # the sheet names the side, because with the crank below the frame it is the "open" assembly whose bars cross
    label: {en: Assembly, es: Montaje}
    words:
      open: {value: 1, en: $B_$ to the left of the line from $A_$ to $O_4$, es: $B_$ a la izquierda de la recta que va de $A_$ a $O_4$}
      crossed: {value: -1, en: $B_$ to the right of the line from $A_$ to $O_4$, es: $B_$ a la derecha de la recta que va de $A_$ a $O_4$}
  theta: {symbol: θ_2, from: 25, to: 335, step: 5, unit: deg, label: {en: Angle of the crank, es: Ángulo de la manivela}}
  omega:
    {symbol: ω_2, from: 5, to: 30, step: 1, either_sign: true, unit: rad/s,
     label: {en: Angular velocity of the crank, es: Velocidad angular de la manivela}}

possible:
  - test: diagonal <= 1.000000001*(coupler + rocker) and 1.000000001*diagonal >= abs(coupler - rocker)
    else:
      en: joint B cannot be assembled. At this crank angle the coupler and the rocker cannot span the distance from A to O4.
      es: la articulación B no se puede montar. Con este ángulo de manivela, el acoplador y el balancín no cubren la distancia de A a O4.

require:
  - ground + crank < 0.999*(coupler + rocker) and 0.999*abs(ground - crank) > abs(coupler - rocker)  # the crank turns, with no change point
  - abs(sin(theta)) >= 0.4  # this and the next three keep the bars apart in the figure
  - abs(sin(theta_rocker)) >= 0.4
  - abs(sin(theta_coupler - theta)) >= 0.3 and cos(theta_coupler - theta) >= -0.87
  - sin(transmission_angle) >= 0.55
  - norm(centre_13) <= 2.2*ground  # both centres fit on the student's paper
  - abs(centre_24.x) <= 1.8*ground

prefer:
  - coupler + rocker >= 1.06*(ground + crank) and abs(coupler - rocker) <= 0.85*abs(ground - crank)  # it would run smoothly
  - abs(cos(theta)) >= 0.25  # the crank is clear of the y axis
  - cos(theta_coupler - theta) >= -0.7  # and the coupler of its bearing

machine:
  kind: linkage
  ground: {O2: [0, 0], O4: [ground, 0]}
  links:
    link2: {points: [O2, A], length: crank}
    link3: {points: [A, B], length: coupler}
    link4: {points: [O4, B], length: rocker}
  drivers:
    motor: {link: link2, angle: theta, speed: omega, turns_fully: true}
  branch:
    B: {left_of: [A, O4], opposite_if: branch < 0}
  figure:
    caption:
      en: The linkage in the position given. The arrow by $omega$ shows its positive sense.
      es: El mecanismo en la posición dada. La flecha junto a $omega$ indica su sentido positivo.
    alt:
      en: Crank 2 runs from the origin O2 to A, coupler 3 from A to B, and rocker 4 from B to O4, on the x axis.
      es: La manivela 2 va del origen O2 a A, el acoplador 3 de A a B, y el balancín 4 de B a O4, en el eje x.
    axes: O2
    angles: [{link: link2, label: $theta$}]
    rotations: [{link: link2, label: $omega$}]
    solution: [centres]

steps:
  links: {symbol: n, is: 4}
  centre_count:
    symbol: N
    is: links*(links - 1)/2
    same_as: count.centres
    why:
      en: Each pair of links has one centre, and the frame counts as a link. Four of them are the pins.
      es: Cada pareja de eslabones tiene un centro, y la barra fija cuenta como eslabón. Cuatro de ellos son las articulaciones.
  A: {symbol: r_A, is: "polar(crank, theta)", unit: mm, same_as: A.position}
  diagonal:
    symbol: e
    is: sqrt((ground - A.x)^2 + A.y^2)
    unit: mm
    why:
      en: The diagonal from $A_$ to $O_4$ splits the linkage into two triangles. Find its length and its direction.
      es: La diagonal de $A_$ a $O_4$ divide el cuadrilátero en dos triángulos. Calcula su longitud y su dirección.
  diagonal_angle: {symbol: φ, is: "atan2(-A.y, ground - A.x)", unit: deg}
  corner:
    symbol: β
    is: acos((coupler^2 + diagonal^2 - rocker^2)/(2*coupler*diagonal))
    unit: deg
    why:
      en: The law of cosines gives the angle at $A_$ between the diagonal and the coupler.
      es: El teorema del coseno da el ángulo en $A_$ entre la diagonal y el acoplador.
  theta_coupler:
    symbol: θ_3
    is: >-
      if(branch > 0,
      if(diagonal_angle + corner < 0, diagonal_angle + corner + 360°, diagonal_angle + corner),
      if(diagonal_angle - corner < 0, diagonal_angle - corner + 360°, diagonal_angle - corner))
    unit: deg
    same_as: link3.direction
    why:
      en: That angle is added when $B_$ is on the left of the diagonal, and subtracted when it is on the right.
      es: Ese ángulo se suma si $B_$ queda a la izquierda de la diagonal y se resta si queda a la derecha.
  B:
    symbol: r_B
    is: "A + polar(coupler, theta_coupler)"
    or:
      - "[ground, 0] + polar(rocker, diagonal_angle + 180° - branch*acos((rocker^2 + diagonal^2 - coupler^2)/(2*rocker*diagonal)))"
      - "A + coupler*(cos(corner)*([ground, 0] - A) + branch*sin(corner)*perp([ground, 0] - A))/diagonal"
    unit: mm
    same_as: B.position
  theta_rocker: {symbol: θ_4, is: "direction([B.x - ground, B.y])", unit: deg, same_as: link4.direction}
  along_crank:
    symbol: λ
    is: ground*sin(theta_rocker)/sin(theta_rocker - theta)
    unit: mm
    exists:
      test: abs(sin(theta_rocker - theta)) > 0.000000001
      else: {en: "The crank and the rocker are parallel, so it is at infinity.", es: "La manivela y el balancín son paralelos, así que está en el infinito."}
    why:
      en: >-
        By Kennedy's theorem, $I_13$ is in line with $I_12 = O_2$ and $I_23 = A_$, and also with $I_14 = O_4$ and $I_34 = B_$.
        The law of sines gives its signed distance from $O_2$ along the crank.
      es: >-
        Por el teorema de Kennedy, $I_13$ está alineado con $I_12 = O_2$ e $I_23 = A_$, y también con $I_14 = O_4$ e $I_34 = B_$.
        El teorema del seno da su distancia a $O_2$, con signo, sobre la recta de la manivela.
  centre_13:
    symbol: I_13
    is: polar(along_crank, theta)
    or:
      - "A*ground*B.y/cross(A, B - [ground, 0])"
      - "polar(ground/(cos(theta) - sin(theta)/tan(diagonal_angle + 180° - branch*acos((rocker^2 + diagonal^2 - coupler^2)/(2*rocker*diagonal)))), theta)"
    unit: mm
    same_as: centre.link3.ground
    exists:
      test: abs(sin(theta_rocker - theta)) > 0.000000001
      else: {en: "The crank and the rocker are parallel, so it is at infinity.", es: "La manivela y el balancín son paralelos, así que está en el infinito."}
  centre_24:
    symbol: I_24
    is: "[A.x - A.y*(B.x - A.x)/(B.y - A.y), 0]"
    or: "[A.x - A.y*cot(theta_coupler), 0]"
    unit: mm
    same_as: centre.link2.link4
    exists:
      test: abs(sin(theta_coupler)) > 0.000000001
      else: {en: "The coupler is parallel to the frame, so it is at infinity.", es: "El acoplador es paralelo a la barra fija, así que está en el infinito."}
    why:
      en: Likewise, $I_24$ is where the line of the coupler meets the line of the fixed pivots.
      es: Del mismo modo, $I_24$ está donde la recta del acoplador corta a la de las articulaciones fijas.
  radius_A: {symbol: ρ_A, is: norm(A - centre_13), unit: mm}
  omega_coupler:
    symbol: ω_3
    is: >-
      if(abs(sin(theta_rocker - theta)) > 0.000000001,
      if(dot(A, A - centre_13) > 0, omega*crank/radius_A, -omega*crank/radius_A), 0*omega)
    or:
      - "if(abs(sin(theta_rocker - theta)) > 0.000000001, omega*crank/(crank - sign(dot(A, centre_13))*norm(centre_13)), 0*omega)"
      - "if(abs(sin(theta_rocker - theta)) > 0.000000001, omega*if(abs(A.x) > crank/100, A.x/(A.x - centre_13.x), A.y/(A.y - centre_13.y)), 0*omega)"
      - omega*crank*sin(theta_rocker - theta)/(coupler*sin(theta_coupler - theta_rocker))
    unit: rad/s
    same_as: link3.omega
    why:
      en: $A_$ turns about $O_2$ with the crank and about $I_13$ with the coupler. The senses are opposite when $A_$ lies between those two points.
      es: $A_$ gira en torno a $O_2$ con la manivela y en torno a $I_13$ con el acoplador. Los sentidos son opuestos si $A_$ queda entre esos dos puntos.
  speed_ratio:
    symbol: τ
    is: if(abs(sin(theta_coupler)) > 0.000000001, centre_24.x/(centre_24.x - ground), 1)
    or:
      - "if(omega != 0, omega_coupler/omega*dot(B - centre_13, B - [ground, 0])/rocker^2, centre_24.x/(centre_24.x - ground))"
      - crank*sin(theta - theta_coupler)/(rocker*sin(theta_rocker - theta_coupler))
      - "if(omega != 0 and abs(sin(theta_rocker - theta)) > 0.000000001, omega_coupler/omega*sign(dot(B - centre_13, B - [ground, 0]))*norm(B - centre_13)/rocker, cross(A, B - A)/cross(B - [ground, 0], B - A))"
    same_as: dot(A.position, perp(B.position - A.position))/dot(B.position - O4.position, perp(B.position - A.position))
    why:
      en: $I_24$ has the same velocity on the crank as on the rocker, so their speeds are in inverse ratio to its signed distances from their pivots.
      es: $I_24$ tiene la misma velocidad en la manivela y en el balancín, así que sus velocidades angulares están en razón inversa de las distancias, con signo, a sus articulaciones fijas.
  omega_rocker:
    symbol: ω_4
    is: speed_ratio*omega
    or: omega_coupler*dot(B - centre_13, B - [ground, 0])/rocker^2
    unit: rad/s
    same_as: link4.omega
  v_B:
    symbol: v_B
    is: omega_rocker*[-B.y, B.x - ground]
    or:
      - omega_coupler*perp(B - centre_13)
      - omega*perp(A) + omega_coupler*perp(B - A)
      - "omega_rocker*perp(polar(rocker, theta_rocker))"
    unit: m/s
    same_as: B.velocity
    why:
      en: $B_$ turns about $O_4$ with the rocker. Turning it about $I_13$ with the coupler gives the same velocity.
      es: $B_$ gira en torno a $O_4$ con el balancín. Si lo giras en torno a $I_13$ con el acoplador, obtienes la misma velocidad.
  # From here on, for `grader solve` alone.
  transmission_angle: {symbol: μ, is: acos((coupler^2 + rocker^2 - diagonal^2)/(2*coupler*rocker)), unit: deg}
  crank_turns_fully:
    is: ground + crank <= 1.000000001*(coupler + rocker) and 1.000000001*abs(ground - crank) >= abs(coupler - rocker)
  torque_ratio:
    is: abs(rocker*sin(theta_rocker - theta_coupler)/(crank*sin(theta - theta_coupler)))
    exists:
      test: abs(sin(theta - theta_coupler)) > 0.000000001
      else:
        en: The crank and the coupler are in line, so the mechanical advantage is infinite.
        es: La manivela y el acoplador están alineados, así que la ventaja mecánica es infinita.
  a_A_magnitude: {is: omega^2*crank, unit: m/s^2, same_as: norm(A.acceleration)}
  alpha_coupler:
    is: (omega^2*crank*cos(theta - theta_rocker) + omega_coupler^2*coupler*cos(theta_coupler - theta_rocker) - omega_rocker^2*rocker)/(coupler*sin(theta_rocker - theta_coupler))
    unit: rad/s^2
    same_as: link3.alpha
  alpha_rocker:
    is: (omega^2*crank*cos(theta - theta_coupler) + omega_coupler^2*coupler - omega_rocker^2*rocker*cos(theta_rocker - theta_coupler))/(rocker*sin(theta_rocker - theta_coupler))
    unit: rad/s^2
    same_as: link4.alpha
  a_B: {is: "alpha_rocker*perp(B - [ground, 0]) - omega_rocker^2*(B - [ground, 0])", unit: m/s^2, same_as: B.acceleration}

parts:
  centres:
    en: Count the instant centres. Then place $B_$, and use Kennedy's theorem to locate $I_13$ and $I_24$.
    es: Cuenta los CIR. Después sitúa $B_$ y localiza $I_13$ e $I_24$ con el teorema de Kennedy.
  speeds: {en: Use those centres to find the velocities., es: Calcula las velocidades a partir de esos centros.}

ask:
  centre_count:
    {part: centres, points: 0.5, kind: integer, label: {en: Number of instant centres of the linkage, es: Número de CIR del mecanismo}}
  B: {part: centres, points: 2, label: {en: Position of $B_$, es: Posición de $B_$}}
  centre_13: {part: centres, points: 2, label: {en: Position of $I_13$, es: Posición de $I_13$}}
  centre_24: {part: centres, points: 1.5, label: {en: Position of $I_24$, es: Posición de $I_24$}}
  omega_coupler: {part: speeds, points: 1.5, sense: ccw, label: {en: Angular velocity of the coupler, es: Velocidad angular del acoplador}}
  speed_ratio:
    part: speeds
    points: 1.5
    label: {en: Speed ratio $omega_rocker/omega$, es: Relación de velocidades $omega_rocker/omega$}
    convention: {en: Positive if the rocker and the crank turn the same way., es: Positiva si el balancín y la manivela giran en el mismo sentido.}
  v_B: {part: speeds, points: 1, label: {en: Velocity of $B_$, es: Velocidad de $B_$}}

mistakes:  # later steps first: the first mistake that fits an answer is the one reported
  distances-swapped:
    instead: {speed_ratio: 1/speed_ratio}
    say:
      en: Each link's angular velocity goes with the distance from its own pivot to $I_24$, so the link with the farther pivot is the slower.
      es: Cada velocidad angular multiplica a la distancia de su propia articulación fija a $I_24$, así que gira más despacio el eslabón que la tiene más lejos.
  coupler-about-its-pin:
    instead: {radius_A: coupler}
    say:
      en: The coupler turns about $I_13$, so divide the speed of $A_$ by its distance from that centre, not by the coupler's length.
      es: El acoplador gira en torno a $I_13$, así que divide la velocidad de $A_$ entre su distancia a ese centro, no entre la longitud del acoplador.
  other-assembly:
    instead: {branch: -branch}
    say:
      en: That belongs to the other assembly. Check on which side of the line from $A_$ to $O_4$ joint $B_$ lies.
      es: Ese valor corresponde a la otra configuración. Mira a qué lado de la recta de $A_$ a $O_4$ queda $B_$.
  only-the-pins:
    instead: {centre_count: 4}
    say:
      en: Links that are not joined also have an instant centre. Count every pair of links.
      es: Los eslabones que no están unidos también tienen un CIR. Cuenta todas las parejas de eslabones.
  frame-not-counted:
    instead: {links: 3}
    say:
      en: The frame is a link too, and it has an instant centre with each of the others.
      es: La barra fija también es un eslabón, y tiene un CIR con cada uno de los demás.
