# yaml-language-server: $schema=problem.schema.json
#
# A problem that works as it is. Change it a little at a time, and try it:
#   grader bank show my-problem.yaml --solution --out preview.pdf
#   grader bank check my-problem.yaml
# To set it, name this folder under "banks:" in assignment.yaml. docs/authoring.md describes every key.
# Inside { } or [ ], put "quotes" round anything with a comma. Put them round any text that holds ": " too.

format: 1
id: "my-problem"          # the same as the name of the file
topic: linkages
title: {en: Scotch yoke, es: Yugo escocés}
level: basic              # basic, intermediate or advanced
minutes: 8                # how long a prepared student takes, by hand

# $theta$ prints that quantity's symbol, and {theta} its value. The table of data is printed for you.
# One language is enough: write {es: ...} alone, or {en: ...} alone.
text:
  en: >-
    Crank 2 turns counter-clockwise about $O$ at constant speed. Block 3, pinned to it at $A$, slides in the
    vertical slot of yoke 4, which moves along the $x$ axis.
  es: >-
    La manivela 2 gira en torno a $O$ en sentido antihorario, con velocidad constante. El dado 3, articulado a ella
    en $A$, desliza en la ranura vertical del yugo 4, que se mueve según el eje $x$.

# Each student gets their own draw of these.
given:
  crank: {symbol: r, from: 40, to: 120, step: 5, unit: mm, must_be: positive, label: {en: Crank $OA$, es: Manivela $OA$}}
  theta: {symbol: θ, from: 20, to: 70, step: 2, unit: deg, label: {en: Its angle, es: Su ángulo}}
  speed: {symbol: n, from: 100, to: 400, step: 10, unit: rpm, label: {en: Its speed, es: Su velocidad de giro}}

# A draw that fails one of these tests is made again.
require:
  - abs(theta - 45°) > 2°   # near 45°, a sine in place of a cosine would pass

# The solver works this out by itself, to check your steps, and the figure is drawn from it.
# Links that share a point are pinned there. docs/machines describes each kind of machine.
# With no machine, put your own picture beside this file, and write ![](picture.png) in the text.
machine:
  kind: linkage
  ground: {O: [0, 0]}
  links:
    crank: {points: [O, A], length: crank}
    block: [A]
    yoke: {points: [B, C], length: 1.2*crank}
  slides:
    slot: {link: block, along: yoke, through: B, angle: 90°, two_sided: true}
    guide: {link: yoke}
  drivers:
    motor: {link: crank, angle: theta, speed: speed, turns_fully: true}   # false if it only rocks
  figure:
    caption: {en: The mechanism in the position given., es: El mecanismo en la posición dada.}
    alt:                  # for those who cannot see it
      en: Crank OA carries a block that slides in the vertical slot of a yoke on a horizontal guide.
      es: La manivela OA lleva un dado que desliza en la ranura vertical de un yugo con guía horizontal.
    axes: O
    angles: [{link: crank, label: $theta$}]
    rotations: [{link: crank, label: $speed$}]
    solution: [velocities, accelerations]

# The hand solution. In formulas every name is in SI, whatever unit it is printed in.
# "same_as" checks a step against the machine. With no machine, leave it out and rely on "examples".
steps:
  omega: {symbol: ω, is: speed, unit: rad/s}
  v_yoke:
    symbol: v_4
    is: -omega*crank*sin(theta)
    unit: m/s
    same_as: guide.velocity
    why:
      en: The yoke is at $x = crank*cos(theta)$. Differentiate with respect to time.
      es: El yugo está en $x = crank*cos(theta)$. Deriva respecto al tiempo.
  a_yoke:
    symbol: a_4
    is: -omega^2*crank*cos(theta)
    unit: m/s^2
    same_as: guide.acceleration
    why: {en: "Differentiate again, with $omega$ constant.", es: "Deriva otra vez, con $omega$ constante."}

# The steps that are answers. "sense" says which way is positive.
ask:
  v_yoke: {points: 1, sense: right, label: {en: Velocity of the yoke, es: Velocidad del yugo}}
  a_yoke: {points: 1, sense: right, label: {en: Acceleration of the yoke, es: Aceleración del yugo}}

# Answers that you know from a book or an old exam. The steps must give them, to the last figure.
examples:
  - given: {crank: 100 mm, theta: 30°, speed: 300 rpm}
    answers: {v_yoke: -1.571 m/s, a_yoke: -85.5 m/s^2}

# Wrong formulas that you expect. A student who uses one is told what happened.
mistakes:
  cosine-for-sine:
    instead: {v_yoke: -omega*crank*cos(theta)}
    say:
      en: The derivative of $cos(theta)$ is $-omega*sin(theta)$.
      es: La derivada de $cos(theta)$ es $-omega*sin(theta)$.
