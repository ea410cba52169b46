format: 1
id: vector-angle
topic: motion
level: basic
minutes: 5
title: {en: Angle between two velocities, es: Ángulo entre dos velocidades}
text:
  en: Two points, $A$ and $B$, move in space. At this instant their velocities are $a$ and $b$, both given in the same fixed, right-handed axes.
  es: Dos puntos, $A$ y $B$, se mueven en el espacio. En este instante sus velocidades son $a$ y $b$, dadas las dos en el mismo triedro fijo y directo.

given:
  a: {symbol: v_A, components: 3, from: 1, to: 8, step: 1, either_sign: true, unit: m/s, label: {en: Velocity of $A$, es: Velocidad de $A$}}
  b: {symbol: v_B, components: 3, from: 1, to: 8, step: 1, either_sign: true, unit: m/s, label: {en: Velocity of $B$, es: Velocidad de $B$}}

require:
  - abs(cosine) >= 0.1 and abs(cosine) <= 0.94
  - min(norm_a, norm_b) >= 0.5*max(norm_a, norm_b)  # both arrows show in the figure
prefer:  # The angle and the boxes of the components can then both be seen from above, clear of each other.
  - abs(a.x*b.y - a.y*b.x) >= 0.45*norm(cross(a, b))
  - abs(a.z) <= 0.75*norm_a and abs(b.z) <= 0.75*norm_b

machine:
  - kind: vectors
    vectors: {a: a, b: b}
    figure:
      caption: {en: "The two velocities, drawn from one point.", es: "Las dos velocidades, llevadas a un mismo punto."}
      alt:
        en: Two vectors from the origin of the axes x, y, z, with the angle theta between them.
        es: Dos vectores que parten del origen de los ejes x, y, z y forman un ángulo theta.
      axes: {to: ["max(a.x, b.x, 0.4*norm(a))", "max(a.y, b.y, 0.4*norm(a))", "max(a.z, b.z, 0.4*norm(a))"]}
      vectors:
        - {value: a, components: true, label: $a$}
        - {value: b, components: true, label: $b$}
      angles: [{from: a, to: b, label: $angle$}]
  - kind: frames
    frames:
      observer: {velocity: a}
    points:
      B: {velocity: b}

steps:
  dot:
    symbol: p
    is: a.x*b.x + a.y*b.y + a.z*b.z
    unit: m^2/s^2
    same_as: a.b.dot
    why:
      en: The dot product $dot(a, b)$ adds the products of like components.
      es: El producto escalar $dot(a, b)$ suma los productos de las componentes homólogas.
  norm_a: {symbol: v_A, is: sqrt(a.x^2 + a.y^2 + a.z^2), unit: m/s, same_as: a.length}
  norm_b: {symbol: v_B, is: sqrt(b.x^2 + b.y^2 + b.z^2), unit: m/s, same_as: b.length}
  cosine:
    symbol: c
    is: dot/(norm_a*norm_b)
    why:
      en: The dot product is also $norm_a*norm_b*cos(angle)$, which gives the cosine.
      es: El producto escalar también vale $norm_a*norm_b*cos(angle)$, de donde sale el coseno.
  angle:
    symbol: θ
    # The arc cosine loses its precision when the vectors are all but parallel.
    is: "if(abs(cosine) < 0.9999, acos(cosine), atan2(norm(cross(a, b)), dot))"
    unit: deg
    same_as: a.b.angle
    exists:
      test: norm_a*norm_b > 0
      else: {en: A zero vector has no direction., es: Un vector nulo no tiene dirección.}
  relative_velocity:
    symbol: v_BA
    is: b - a
    unit: m/s
    same_as: B.observer.relative_velocity
    why:
      en: An observer who translates with $A$ sees every velocity less that of $A$.
      es: Un observador que se traslada con $A$ ve cada velocidad disminuida en la de $A$.
  relative_speed:
    symbol: v_BA
    is: norm(relative_velocity)
    or: [sqrt(abs(norm_a^2 + norm_b^2 - 2*dot)), sqrt(abs(norm_a^2 + norm_b^2 - 2*norm_a*norm_b*cos(angle)))]
    unit: m/s
    same_as: norm(B.observer.relative_velocity)

parts:
  angle: {en: Find the angle between the two velocities., es: Calcula el ángulo que forman las dos velocidades.}
  relative:
    en: Find how $B$ moves as seen by an observer who translates with $A$.
    es: Calcula cómo se mueve $B$ para un observador que se traslada con $A$.

ask:
  dot:
    part: angle
    points: 2
    label: {en: "The dot product $dot(a, b)$", es: "El producto escalar $dot(a, b)$"}
    convention: {en: With its sign., es: Con su signo.}
  norm_a: {part: angle, points: 1, sense: magnitude, within: 0.5%, label: {en: Speed of $A$, es: Módulo de la velocidad de $A$}}
  norm_b: {part: angle, points: 1, sense: magnitude, within: 0.5%, label: {en: Speed of $B$, es: Módulo de la velocidad de $B$}}
  angle:
    part: angle
    points: 3
    within: 0.5 deg
    label: {en: Angle between the velocities, es: Ángulo entre las velocidades}
    convention: {en: Between 0° and 180°., es: Entre 0° y 180°.}
  relative_velocity:
    {part: relative, points: 2, label: {en: Velocity of $B$ relative to $A$, es: Velocidad de $B$ respecto de $A$}}
  relative_speed:
    {part: relative, points: 1, sense: magnitude, label: {en: Magnitude of that velocity, es: Módulo de esa velocidad}}

mistakes:
  z-left-out:
    instead: {dot: a.x*b.x + a.y*b.y}
    say:
      en: The product of the $z$ components is missing. In space the dot product has three terms.
      es: Falta el producto de las componentes $z$. En el espacio, el producto escalar tiene tres sumandos.
  supplementary-angle:
    instead: {angle: 180° - angle}
    say:
      en: That is the supplement. Keep the sign of the dot product, which is negative just when the angle is obtuse.
      es: Ese es el suplementario. Conserva el signo del producto escalar, que es negativo justo cuando el ángulo es obtuso.
  velocities-added:
    instead: {relative_velocity: a + b}
    say:
      en: A relative velocity is a difference. Subtract the velocity of $A$ from that of $B$.
      es: Una velocidad relativa es una diferencia. A la velocidad de $B$ réstale la de $A$.
  speeds-subtracted:
    instead: {relative_speed: abs(norm_b - norm_a)}
    say:
      en: Speeds can be subtracted only when the velocities are parallel. Subtract the vectors, and then take the magnitude.
      es: Los módulos solo se restan si las velocidades son paralelas. Resta los vectores y calcula después el módulo.
