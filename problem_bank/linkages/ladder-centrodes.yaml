format: 1
id: ladder-centrodes
topic: linkages
level: advanced
minutes: 15
title: {en: Centrodes of a sliding ladder, es: Base y ruleta de una escalera que desliza}
text:
  en: >-
    The foot $A$ of a ladder slides along the floor, which is the $x$ axis, and its top $B$ along the wall, which is the $y$ axis.
    Neither end loses contact. At this instant the ladder makes the angle $angle$ with the wall, and that angle changes at the rate
    $angle_rate$, positive when the foot moves away from the wall.

    The moving axes are fixed to the ladder, with their origin at $A$. The axis $y_1$ points from $A$ to $B$, and $x_1$ is at right
    angles to it, as in the figure.
  es: >-
    El pie $A$ de una escalera desliza sobre el suelo, que es el eje $x$, y su extremo $B$ sobre la pared, que es el eje $y$.
    Ninguno de los dos pierde el contacto. En este instante la escalera forma el ángulo $angle$ con la pared, y ese ángulo varía con
    velocidad $angle_rate$, positiva si el pie se aleja de la pared.

    Los ejes móviles son solidarios de la escalera y tienen su origen en $A$. El eje $y_1$ va de $A$ hacia $B$, y el $x_1$ es
    perpendicular a él, como en la figura.

given:
  length: {symbol: L, from: 2.2, to: 6, step: 0.1, unit: m, must_be: positive, label: {en: Length of the ladder, es: Longitud de la escalera}}
  angle: {symbol: θ, from: 20, to: 65, step: 1, unit: deg, label: {en: Angle to the wall, es: Ángulo con la pared}}
  angle_rate:
    {symbol: θ̇, from: 0.1, to: 0.5, step: 0.02, either_sign: true, unit: rad/s,
     label: {en: Angular velocity of the ladder, es: Velocidad angular de la escalera}}

machine:
  kind: linkage
  ground: {}
  links:
    ladder: {points: [A, B], length: length}
    foot: [A]
    top: [B]
  slides:
    floor: {link: foot}
    wall: {link: top, angle: 90°}
  drivers:
    fall: {link: ladder, angle: 90° + angle, speed: angle_rate, turns_fully: false}
  figure:
    caption:
      en: The ladder, with its contacts drawn as sliders.
      es: La escalera, con sus apoyos representados como deslizaderas.
    alt:
      en: Ladder AB has its foot A on the x axis and its top B on the y axis, at an angle theta to the wall. Moving axes start at A, with y1 up the ladder and x1 away from the wall.
      es: La escalera AB tiene el pie A en el eje x y el extremo B en el eje y, y forma un ángulo theta con la pared. Los ejes móviles parten de A, con y1 a lo largo de la escalera y x1 alejándose de la pared.
    numbered: false
    axes: [0, 0]
    corners: [{between: [[0, 0], B, A], label: $angle$}]
    arrows:
      - {at: A, direction: "[cos(angle), sin(angle)]", outward: true, label: $x_1$}
      - {at: A, direction: "[-sin(angle), cos(angle)]", outward: true, label: $y_1$}
    solution: [centrodes]

steps:
  centre_fixed:
    symbol: r_I
    is: "[length*sin(angle), length*cos(angle)]"
    unit: m
    same_as: centre.ladder.ground
    why:
      en: $A$ moves along the floor and $B$ along the wall, so $I$ is where the vertical through $A$ meets the horizontal through $B$.
      es: $A$ se mueve sobre el suelo y $B$ sobre la pared, así que $I$ está donde la vertical por $A$ corta a la horizontal por $B$.
  v_top:
    symbol: v_B
    is: -angle_rate*centre_fixed.x
    unit: m/s
    same_as: B.velocity.y
    why:
      en: At this instant the ladder turns about $I$ at $angle_rate$, counter-clockwise positive.
      es: En este instante la escalera gira en torno a $I$ con velocidad $angle_rate$, positiva en sentido antihorario.
  centre_body:
    symbol: r_I1
    is: centre_fixed.y*[sin(angle), cos(angle)]
    or: "[dot(centre_fixed - [length*sin(angle), 0], [cos(angle), sin(angle)]), dot(centre_fixed - [length*sin(angle), 0], [-sin(angle), cos(angle)])]"
    unit: m
    same_as: "[-ladder.centre_in_own_axes.y, ladder.centre_in_own_axes.x]"
    why:
      en: The vector from $A$ to $I$ is vertical. Project it on $x_1$ and $y_1$.
      es: El vector de $A$ a $I$ es vertical. Proyéctalo sobre $x_1$ e $y_1$.
  x:
    symbol: x
    is: length*sin(angle)
    unit: m
    why:
      en: Write the fixed coordinates of $I$ in terms of $angle$. The numbers are those of the position given.
      es: Escribe las coordenadas fijas de $I$ en función de $angle$. Los números son los de la posición dada.
  y: {symbol: y, is: length*cos(angle), unit: m}
  fixed_centrode:
    symbol: Φ
    is: "[x^2 + y^2 - length^2]"
    unit: m^2
    same_as: "[norm(centre.ladder.ground)^2 - length^2]"
    why:
      en: The two formulas hold for any $angle$, and squaring and adding removes it. The fixed centrode is a circle of radius $length$ about the corner.
      es: Las dos fórmulas valen para cualquier $angle$, que desaparece al elevarlas al cuadrado y sumarlas. La base es una circunferencia de radio $length$ con centro en el rincón.
  x1: {symbol: x_1, is: length*sin(angle)*cos(angle), unit: m, why: {en: Do the same with the moving coordinates., es: Haz lo mismo con las coordenadas móviles.}}
  y1: {symbol: y_1, is: length*cos(angle)^2, unit: m}
  moving_centrode:
    symbol: Φ_1
    is: "[x1^2 + (y1 - length/2)^2 - length^2/4]"
    unit: m^2
    same_as: "[dot(centre.ladder.ground - A.position, centre.ladder.ground - B.position)]"
    why:
      en: For any $angle$, $x1 = length/2*sin(2*angle)$ and $y1 - length/2 = length/2*cos(2*angle)$. The moving centrode is the circle whose diameter is the ladder.
      es: Para cualquier $angle$, $x1 = length/2*sin(2*angle)$ e $y1 - length/2 = length/2*cos(2*angle)$. La ruleta es la circunferencia que tiene la escalera por diámetro.
  fixed_centrode_centre: {symbol: C, is: "[0 m, 0 m]", unit: m}
  fixed_centrode_radius: {symbol: R, is: length, unit: m, same_as: norm(centre.ladder.ground)}
  moving_centrode_centre: {symbol: C_1, is: "[0, length/2]", unit: m}
  moving_centrode_radius:
    {symbol: R_1, is: length/2, unit: m, same_as: norm(centre.ladder.ground - (A.position + B.position)/2)}
  pole_speed:
    symbol: u
    is: norm(centre_fixed)*abs(angle_rate)
    unit: m/s
    same_as: norm(ladder.pole_velocity)
    why:
      en: The line from the corner to $I$ makes the angle $angle$ with the wall, so $I$ goes round the fixed centrode at the rate $angle_rate$.
      es: La recta del rincón a $I$ forma el ángulo $angle$ con la pared, así que $I$ recorre la base con velocidad angular $angle_rate$.

parts:
  centre:
    en: Locate the ladder's instant centre $I$ in the position given, and use it to find the velocity of $B$.
    es: Localiza el centro instantáneo de rotación $I$ de la escalera en la posición dada, y úsalo para calcular la velocidad de $B$.
  centrodes:
    en: Find the paths of $I$ as $angle$ varies. Give each as one Cartesian equation in which $angle$ does not appear.
    es: Halla los lugares geométricos de $I$ al variar $angle$. Da cada uno con una ecuación cartesiana en la que no aparezca $angle$.
  rolling:
    en: The moving centrode rolls on the fixed one without slipping, and they touch at $I$. Find how fast that point of contact advances.
    es: La ruleta rueda sin deslizar sobre la base, y se tocan en $I$. Calcula con qué velocidad avanza ese punto de contacto.

ask:
  centre_fixed: {part: centre, points: 1.5, label: {en: Position of $I$ in the fixed axes, es: Posición de $I$ en los ejes fijos}}
  v_top: {part: centre, points: 1, sense: up, label: {en: Vertical velocity of $B$, es: Velocidad vertical de $B$}}
  centre_body:
    part: centre
    points: 2
    label: {en: Position of $I$ in the moving axes, es: Posición de $I$ en los ejes móviles}
    convention: {en: "First $x_1$, then $y_1$, with their signs.", es: "Primero $x_1$ y después $y_1$, con signo."}
  fixed_centrode:
    part: centrodes
    points: 1.5
    symbols: [x, y, length]
    coordinates: [x, y]
    vary: [angle]
    label: {en: "Fixed centrode, in the fixed axes", es: "Base, en los ejes fijos"}
  moving_centrode:
    part: centrodes
    points: 2
    symbols: [x1, y1, length]
    coordinates: [x1, y1]
    vary: [angle]
    label: {en: "Moving centrode, in the moving axes", es: "Ruleta, en los ejes móviles"}
  pole_speed:
    part: rolling
    points: 2
    sense: magnitude
    label: {en: Speed at which $I$ travels along the centrodes, es: Velocidad de sucesión de $I$ sobre la base}

mistakes:
  centre-below-the-floor:
    instead: {centre_fixed: "[centre_fixed.x, -centre_fixed.y]"}
    say:
      en: The offset of $I$ from $A$ has the wrong sign. It is $v_A/angle_rate$ along $+y$, which puts $I$ level with $B$.
      es: La posición de $I$ respecto de $A$ tiene el signo cambiado. Es $v_A/angle_rate$ según $+y$, lo que deja $I$ a la altura de $B$.
  angle-from-the-floor:
    instead: {angle: 90° - angle}
    on: centre_fixed
    say:
      en: $angle$ is measured from the wall, not from the floor, so the foot is at $x = length*sin(angle)$.
      es: $angle$ se mide desde la pared, no desde el suelo, así que el pie está en $x = length*sin(angle)$.
  origin-not-moved:
    instead: {centre_body: "[length*sin(2*angle), length*cos(2*angle)]"}
    say:
      en: The moving axes start at $A$, so subtract the position of $A$ before projecting on them.
      es: Los ejes móviles tienen su origen en $A$, así que resta la posición de $A$ antes de proyectar sobre ellos.
  pole-speed-from-moving-radius:
    instead: {pole_speed: length/2*abs(angle_rate)}
    say:
      en: $I$ goes round the moving centrode at $2*angle_rate$, not at $angle_rate$. Differentiate its fixed coordinates instead.
      es: $I$ recorre la ruleta con velocidad angular $2*angle_rate$, no $angle_rate$. Deriva mejor sus coordenadas fijas.
  pole-taken-as-at-rest:
    instead: {pole_speed: 0*pole_speed}
    say:
      en: The point of the ladder's plane at $I$ is at rest, but $I$ is a different point at each instant, and it moves along the centrodes.
      es: El punto del plano de la escalera que coincide con $I$ está en reposo, pero $I$ es un punto distinto en cada instante y avanza sobre la base.
