format: 1
id: slider-crank-torque
topic: linkages
level: intermediate
minutes: 20
title: {en: Equilibrium of a slider-crank, es: Equilibrio de un mecanismo de biela y manivela}
text:
  en: >-
    Crank 2 pivots at the origin $O$, and connecting rod 3 joins it to slider 4. The slider's pin $B$ moves along the
    horizontal line $y = offset$, and the mechanism is assembled with {side}.

    A horizontal force $force_x$ acts on the slider at $B$, and a torque $torque$ on the crank holds the mechanism at rest. The
    guide can push the slider up or down. Neglect friction and weight.
  es: >-
    La manivela 2 está articulada en el origen $O$, y la biela 3 la une a la deslizadera 4. La articulación $B$ de la
    deslizadera recorre la recta horizontal $y = offset$, y el mecanismo está montado con {side}.

    Sobre la deslizadera actúa en $B$ una fuerza horizontal $force_x$, y un par $torque$ aplicado a la manivela mantiene el
    mecanismo en reposo. La guía puede empujar la deslizadera hacia arriba o hacia abajo. Desprecia el rozamiento y el peso.

given:
  crank: {symbol: r, from: 60, to: 110, step: 5, unit: mm, must_be: positive, label: {en: Crank $OA$, es: Manivela $OA$}}
  rod: {symbol: L, from: 140, to: 260, step: 10, unit: mm, must_be: positive, label: {en: Connecting rod $AB$, es: Biela $AB$}}
  offset:
    {symbol: e, from: 30, to: 60, step: 5, either_sign: true, unit: mm, label: {en: Offset of the guide, es: Descentramiento de la guía}}
  theta: {symbol: θ, from: 20, to: 340, step: 5, unit: deg, label: {en: Angle of the crank, es: Ángulo de la manivela}}
  force_x:
    {symbol: F, from: 400, to: 5000, step: 100, either_sign: true, unit: N,
     label: {en: Force on the slider (along $+x$), es: Fuerza sobre la deslizadera (según $+x$)}}
  side:
    label: {en: Assembly, es: Montaje}
    words: {right: {value: 1, en: $B$ to the right of $A$, es: $B$ a la derecha de $A$}}

possible:
  - test: abs(offset - crank*sin(theta)) < rod
    else:
      en: joint B cannot be assembled, as the rod does not reach past the guide. rod must exceed |offset - crank*sin(theta)|.
      es: la articulación B no se puede montar, porque la biela no rebasa la guía. rod debe superar |offset - crank*sin(theta)|.

require:
  - rod >= 1.25*(crank + abs(offset))
  - rod <= 3*crank and abs(sin(theta - rod_angle)) > 0.45  # the figure has room round the crank
  - abs(sin(theta)) > 0.4 and abs(cos(theta)) > 0.15
  - abs(velocity_ratio) > 0.15*crank  # clear of the dead centres

prefer:
  - abs(cos(theta)) >= 0.4  # the crank is clear of the y axis
  - abs(cross(polar(1, rod_angle), polar(crank, theta))) >= 0.6*crank  # and the rod of the pivot
  - cos(theta - rod_angle) > -0.5  # folded back, they would crowd it

machine:
  kind: linkage
  ground: {O: [0, 0]}
  links:
    crank: {points: [O, A], length: crank}
    rod: {points: [A, B], length: rod}
    slider: [B]
  slides:
    guide: {link: slider, through: [0, offset]}
  drivers:
    motor: {link: crank, angle: theta, turns_fully: true}
  branch:
    B: {right_of: A, opposite_if: side < 0}
  loads:
    - {link: slider, at: B, force: [force_x, 0]}
  figure:
    caption:
      en: The mechanism in the position given. The arrows by $torque$ and $force_x$ show their positive senses.
      es: El mecanismo en la posición dada. Las flechas junto a $torque$ y $force_x$ indican sus sentidos positivos.
    alt:
      en: >-
        Crank OA pivots at the origin, at an angle theta from the x axis, and carries a torque. Rod AB joins it to a slider on a
        horizontal guide that misses O. A horizontal force acts on the slider.
      es: >-
        La manivela OA, articulada en el origen, forma un ángulo theta con el eje x y soporta un par. La biela AB la une a una
        deslizadera cuya guía horizontal no pasa por O. Sobre la deslizadera actúa una fuerza horizontal.
    axes: O
    names: {B: $B$ (4), slider: ""}  # between the walls there is room for one label
    dimensions: [{between: [O, [0, offset]], along: y, label: "|$offset$|"}]
    angles: [{link: crank, label: $theta$}]
    rotations: [{link: crank, label: $torque$}]
    arrows: [{at: B, direction: [1, 0], label: $force_x$}]
    solution: [slider-forces]

steps:
  pin:
    symbol: r_A
    is: "polar(crank, theta)"
    unit: mm
    why:
      en: The crank places $A$.
      es: La manivela sitúa el punto $A$.
  rod_angle:
    symbol: φ
    is: "if(side > 0, asin((offset - pin.y)/rod), 180° - asin((offset - pin.y)/rod))"
    unit: deg
    same_as: rod.angle
    why:
      en: The loop closes along $y$ when $crank*sin(theta) + rod*sin(rod_angle) = offset$. Of its two roots, take the one that puts {side}.
      es: La ecuación de cierre según $y$ es $crank*sin(theta) + rod*sin(rod_angle) = offset$. De sus dos soluciones, toma la que deja {side}.
  along_rod:
    symbol: u
    is: "[cos(rod_angle), sin(rod_angle)]"
    why:
      en: The unit vector from $A$ to $B$ serves for the motion and for the forces.
      es: El vector unitario de $A$ a $B$ sirve para el movimiento y para las fuerzas.
  rod_ratio:
    symbol: k_3
    is: -pin.x/(rod*along_rod.x)
    why:
      en: Turn the crank by a small angle $δθ$. $B$ stays on its guide, so the rod turns by $rod_ratio$ $δθ$.
      es: Gira la manivela un ángulo pequeño $δθ$. Como $B$ no sale de la guía, la biela gira $rod_ratio$ $δθ$.
  velocity_ratio:
    symbol: k_B
    is: -pin.y - rod*rod_ratio*along_rod.y
    or:
      - crank*sin(rod_angle - theta)/cos(rod_angle)
      - -pin.y - rod_ratio*(offset - pin.y)
    unit: mm
    same_as: -centre.crank.slider.y
    why:
      en: The slider is at $x_B = crank*cos(theta) + rod*cos(rod_angle)$, so it moves by $velocity_ratio$ $δθ$.
      es: La deslizadera está en $x_B = crank*cos(theta) + rod*cos(rod_angle)$, así que se desplaza $velocity_ratio$ $δθ$.
  rod_force:
    symbol: C
    is: -force_x/along_rod.x
    unit: N
    same_as: dot(B.force.slider, B.position - A.position)/rod
    why:
      en: The rod is loaded only at its two pins, so its force on the slider, $F_34$, acts along $AB$. Call it $rod_force$, positive in compression. On the slider, $force_x + rod_force*cos(rod_angle) = 0$.
      es: La biela solo está cargada en sus dos articulaciones, así que su fuerza sobre la deslizadera, $F_34$, sigue la recta $AB$. Llámala $rod_force$, positiva si es de compresión. En la deslizadera, $force_x + rod_force*cos(rod_angle) = 0$.
  guide_force_y:
    symbol: F_14
    is: -rod_force*along_rod.y
    or: force_x*tan(rod_angle)
    unit: N
    same_as: guide.force.y
    why:
      en: The guide balances the vertical part of the rod's force.
      es: La guía equilibra la componente vertical de la fuerza de la biela.
  torque:
    symbol: M
    is: -force_x*velocity_ratio
    or:
      - rod_force*crank*sin(rod_angle - theta)
      - -crank*(guide_force_y*cos(theta) - force_x*sin(theta))
      - "rod_force*cross(pin, along_rod)"
    unit: N*m
    same_as: motor.effort
    why:
      en: >-
        The reactions do no work, so virtual work gives $torque$ $δθ$ + $force_x*velocity_ratio$ $δθ$ = 0. Moments about $O$ on the crank,
        $torque = rod_force*crank*sin(rod_angle - theta)$, give the same.
      es: >-
        Las reacciones no trabajan, así que los trabajos virtuales dan $torque$ $δθ$ + $force_x*velocity_ratio$ $δθ$ = 0. Los momentos respecto
        de $O$ en la manivela, $torque = rod_force*crank*sin(rod_angle - theta)$, dan lo mismo.

parts:
  kinematics:
    en: Find the position of the rod, and how the slider moves when the crank turns.
    es: Halla la posición de la biela y cómo se mueve la deslizadera cuando gira la manivela.
  forces: {en: Isolate the slider and find the forces on it., es: Aísla la deslizadera y calcula las fuerzas que actúan sobre ella.}
  work: {en: Apply the principle of virtual work., es: Aplica el principio de los trabajos virtuales.}

ask:
  rod_angle:
    part: kinematics
    points: 1.5
    kind: direction
    within: 0.2 deg
    label: {en: "Direction of the rod, from $A$ to $B$", es: "Dirección de la biela, de $A$ a $B$"}
  velocity_ratio:
    part: kinematics
    points: 3
    sense: right
    label: {en: Velocity of $B$ divided by the crank's angular velocity, es: Cociente entre la velocidad de $B$ y la velocidad angular de la manivela}
    convention:
      en: Positive if $B$ moves right when the crank turns counter-clockwise.
      es: Positivo si $B$ va hacia la derecha cuando la manivela gira en sentido antihorario.
  rod_force:
    part: forces
    points: 2
    label: {en: Axial force in the rod, es: Esfuerzo axil en la biela}
    convention: {en: "Positive in compression, negative in tension.", es: "Positivo si es de compresión, negativo si es de tracción."}
  guide_force_y: {part: forces, points: 1.5, sense: up, label: {en: Vertical force of the guide on the slider, es: Fuerza vertical de la guía sobre la deslizadera}}
  torque:
    part: work
    points: 2
    sense: ccw
    label: {en: Torque that must be applied to the crank, es: Par equilibrante que hay que aplicar a la manivela}

mistakes:  # latest step first, so that where two give one value the nearer slip is named
  force-times-cosine:
    instead: {rod_force: -force_x*cos(rod_angle)}
    say:
      en: $force_x$ balances a component of the rod's force, and not the other way round, so divide by the cosine.
      es: $force_x$ equilibra una componente de la fuerza de la biela, y no al revés, así que hay que dividir por el coseno.
  rod-force-taken-as-the-load:
    instead: {rod_force: -force_x*sign(cos(rod_angle))}
    say:
      en: The rod is inclined, so only the horizontal part of its force balances $force_x$.
      es: La biela está inclinada, así que solo la componente horizontal de su fuerza equilibra $force_x$.
  rod-rotation-left-out:
    instead: {velocity_ratio: -crank*sin(theta)}
    on: [velocity_ratio, torque]
    say:
      en: That treats $B$ as moving like $A$ along $x$. The rod is inclined and it turns, which moves the slider too.
      es: Así $B$ se movería igual que $A$ según $x$. La biela está inclinada y gira, lo que también desplaza la deslizadera.
  offset-on-wrong-side:
    instead: {offset: -offset}
    on: rod_angle
    say:
      en: The offset has the wrong sign. From $A$ to $B$ the rod rises by $offset - crank*sin(theta)$, with $offset$ signed as in the data.
      es: El descentramiento tiene el signo cambiado. De $A$ a $B$ la biela sube $offset - crank*sin(theta)$, con $offset$ con el signo de los datos.

cases:
  right: {}
  left:
    given:
      side:
        words: {right: null, left: {value: -1, en: $B$ to the left of $A$, es: $B$ a la izquierda de $A$}}
