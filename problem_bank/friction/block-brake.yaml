format: 1
id: block-brake
topic: friction
level: intermediate
minutes: 20
title: {en: Block brake, es: Freno de zapata}
text:
  en: >-
    A short shoe is fixed to a light lever, which is pivoted at $O$. Take it to touch the drum at one point, the highest. The pivot
    lies the distance $offset$ below the tangent there.

    The drum keeps turning, and the vertical force $F$ is set so that the braking torque
    is $torque$. A negative $F$ means that the lever must be held back.
  es: >-
    Una zapata corta está unida rígidamente a una palanca de peso despreciable, articulada en $O$. Supón que toca al tambor en un
    solo punto, el más alto. La articulación queda a una distancia $offset$ por debajo de la tangente en ese punto.

    El tambor sigue girando, y la fuerza vertical $F$ se ajusta para que el par de frenado
    sea $torque$. Una $F$ negativa indica que hay que retener la palanca.

given:
  drum_radius: {symbol: r, from: 140, to: 240, step: 10, unit: mm, must_be: positive, label: {en: Radius of the drum, es: Radio del tambor}}
  shoe_angle: {symbol: θ, from: 35, to: 60, step: 5, unit: deg, must_be: positive, label: {en: Half-angle of the shoe, es: Semiángulo de la zapata}}
  along:
    {symbol: a, from: 220, to: 380, step: 10, unit: mm, must_be: positive,
     label: {en: Horizontal distance to the shoe, es: Distancia horizontal a la zapata}}
  lever: {symbol: L, from: 650, to: 1000, step: 25, unit: mm, must_be: positive, label: {en: Arm of the force, es: Brazo de la fuerza}}
  offset:
    {symbol: c, from: 70, to: 160, step: 5, unit: mm, must_be: not-negative,
     label: {en: Distance from $O$ to the tangent, es: Distancia de $O$ a la tangente}}
  mu: {symbol: μ, from: 0.25, to: 0.45, step: 0.01, must_be: positive, label: {en: Coefficient of friction, es: Coeficiente de rozamiento}}
  torque: {symbol: M, from: 30, to: 150, step: 5, unit: N*m, must_be: positive, label: {en: Braking torque, es: Par de frenado}}

require:
  - along >= drum_radius + 50 mm and lever >= along + drum_radius + 100 mm
prefer:
  - max(force_cw, force_ccw) <= 900 N

machine:
  kind: drum-brake
  radius: drum_radius
  friction: mu
  lever: lever
  torque: torque
  shoe: {along: along, offset: offset}
  figure:
    caption: {en: "The brake, with $F$ in its positive sense.", es: "El freno, con $F$ en su sentido positivo."}
    alt:
      en: A lever is pivoted at O, to the left of a drum. Its shoe rests on top of the drum, and the force F pushes its right end down.
      es: Una palanca está articulada en O, a la izquierda de un tambor. Su zapata se apoya en lo alto del tambor, y la fuerza F empuja hacia abajo su extremo derecho.

steps:
  friction_radius: {symbol: r, is: drum_radius, unit: mm, shown: false, same_as: shoe.friction_radius}
  friction_arm: {symbol: c, is: offset, unit: mm, shown: false}
  friction_force:
    symbol: F_t
    is: torque/friction_radius
    unit: N
    same_as: cw.friction_force
    why: {en: Only the friction has a moment about the drum's axis., es: Solo el rozamiento da momento respecto del eje del tambor.}
  normal_force:
    symbol: N
    is: friction_force/mu
    unit: N
    same_as: cw.normal_force
    why: {en: "The shoe slips, so the friction is $mu*normal_force$.", es: "La zapata desliza, así que el rozamiento vale $mu*normal_force$."}
  force_cw:
    symbol: F_1
    is: (normal_force*along - friction_force*friction_arm)/lever
    or: normal_force*(along - mu*friction_arm)/lever
    unit: N
    same_as: cw.force
    why:
      en: Turning clockwise, the drum drags the shoe to the right. That is above $O$, so it helps the force. Take the lever's moments about $O$.
      es: Al girar en sentido horario, el tambor arrastra la zapata hacia la derecha. Lo hace por encima de $O$, así que ayuda a la fuerza. Toma momentos de la palanca respecto de $O$.
  reaction:
    symbol: R_O
    is: sqrt(friction_force^2 + (normal_force - force_cw)^2)
    or: sqrt((mu*normal_force)^2 + (normal_force - force_cw)^2)
    unit: N
    same_as: cw.reaction
    why:
      en: The pivot balances the friction horizontally, and the normal force less $force_cw$ vertically.
      es: La articulación equilibra el rozamiento en horizontal, y la normal menos $force_cw$ en vertical.
  force_ccw:
    symbol: F_2
    is: (normal_force*along + friction_force*friction_arm)/lever
    or: normal_force*(along + mu*friction_arm)/lever
    unit: N
    same_as: ccw.force
    why:
      en: Turning the other way, only the friction changes its sense.
      es: Con el giro contrario, solo el rozamiento cambia de sentido.
  locking_mu:
    symbol: μ_lim
    is: along/friction_arm
    same_as: cw.locking_friction
    exists:
      test: friction_arm > 0
      else:
        en: The friction has no moment about the pivot, so the brake never locks itself.
        es: El rozamiento no da momento respecto de la articulación, así que el freno nunca se autobloquea.
    why:
      en: The brake locks itself when the friction's moment alone balances the normal force's, so that no force is needed.
      es: El freno se autobloquea cuando el momento del rozamiento basta para equilibrar el de la normal, y no hace falta fuerza.
  behaviour:
    symbol: K
    is: if(force_cw < force_ccw, if(force_cw > 0, 1, 3), if(force_ccw > 0, 2, 4))
    same_as: if(cw.self_locking, 3, if(ccw.self_locking, 4, if(cw.force < ccw.force - 1e-9*ccw.force, 1, 2)))
    why:
      en: It is self-energising in the sense that needs less force, and self-locking if that force is not positive.
      es: Es autoenergizante en el sentido que necesita menos fuerza, y se autobloquea si esa fuerza no es positiva.

parts:
  clockwise: {en: The drum turns clockwise., es: El tambor gira en sentido horario.}
  reversed: {en: "Now it turns counter-clockwise, with the same braking torque.", es: "Ahora gira en sentido antihorario, con el mismo par de frenado."}
  locking: {en: Compare the two senses., es: Compara los dos sentidos de giro.}

ask:
  normal_force: {part: clockwise, points: 1.5, sense: magnitude, label: {en: Normal force on the shoe, es: Fuerza normal sobre la zapata}}
  force_cw: {part: clockwise, points: 2.5, sense: down, label: &force {en: Force on the lever, es: Fuerza en la palanca}}
  reaction: {part: clockwise, points: 1.5, sense: magnitude, label: {en: Magnitude of the reaction at $O$, es: Módulo de la reacción en $O$}}
  force_ccw: {part: reversed, points: 2, sense: down, label: *force}
  locking_mu:
    part: locking
    points: 1.5
    sense: magnitude
    label:
      en: Least coefficient of friction with which it would lock itself in one of the two senses
      es: Coeficiente de rozamiento mínimo con el que se autobloquearía en uno de los dos sentidos
  behaviour:
    part: locking
    points: 1
    label: {en: "With the friction given, the brake is", es: "Con el rozamiento dado, el freno"}
    options:
      - {en: "Self-energising clockwise, without locking", es: "Es autoenergizante en sentido horario, sin bloquearse"}
      - {en: "Self-energising counter-clockwise, without locking", es: "Es autoenergizante en sentido antihorario, sin bloquearse"}
      - {en: Self-locking clockwise, es: Se autobloquea en sentido horario}
      - {en: Self-locking counter-clockwise, es: Se autobloquea en sentido antihorario}

mistakes:
  friction-as-on-the-drum:
    instead: {force_cw: 2*normal_force*along/lever - force_cw}
    say:
      en: That is the friction on the drum. On the shoe it acts the other way, in the direction in which the rim moves.
      es: Ese es el rozamiento sobre el tambor. Sobre la zapata actúa al revés, en el sentido en que se mueve la llanta.
  friction-moment-left-out:
    instead: {force_cw: normal_force*along/lever, force_ccw: normal_force*along/lever}
    on: [force_cw, force_ccw]
    say:
      en: The friction does not pass through $O$, so it has a moment about it too.
      es: El rozamiento no pasa por $O$, así que también da momento respecto de ese punto.
  vertical-reaction-alone:
    instead: {reaction: abs(normal_force - force_cw)}
    say:
      en: That is the vertical component. The pivot also balances the friction, which is horizontal.
      es: Esa es la componente vertical. La articulación también equilibra el rozamiento, que es horizontal.

cases:
  pivot-below:
    given: {shoe_angle: null}
  pivot-above:
    text: &above
      en: >-
        A short shoe is fixed to a light lever, which is pivoted at $O$. Take it to touch the drum at one point, the highest. The pivot
        lies the distance $offset$ above the tangent there.

        The drum keeps turning, and the vertical force $F$ is set so that the braking torque
        is $torque$. A negative $F$ means that the lever must be held back.
      es: >-
        Una zapata corta está unida rígidamente a una palanca de peso despreciable, articulada en $O$. Supón que toca al tambor en un
        solo punto, el más alto. La articulación queda a una distancia $offset$ por encima de la tangente en ese punto.

        El tambor sigue girando, y la fuerza vertical $F$ se ajusta para que el par de frenado
        sea $torque$. Una $F$ negativa indica que hay que retener la palanca.
    given: {shoe_angle: null}
    machine: &raised {shoe: {offset: -offset}}
    steps: &pivot-raised
      force_cw:
        is: (normal_force*along + friction_force*friction_arm)/lever
        or: normal_force*(along + mu*friction_arm)/lever
        why:
          en: Turning clockwise, the drum drags the shoe to the right. That is below $O$, so it opposes the force. Take the lever's moments about $O$.
          es: Al girar en sentido horario, el tambor arrastra la zapata hacia la derecha. Lo hace por debajo de $O$, así que se opone a la fuerza. Toma momentos de la palanca respecto de $O$.
      force_ccw:
        is: (normal_force*along - friction_force*friction_arm)/lever
        or: normal_force*(along - mu*friction_arm)/lever
      locking_mu: {same_as: ccw.locking_friction}
  pivot-high:
    text: *above
    given:
      shoe_angle: null
      along: {from: 70, to: 130, step: 5}
      offset: {from: 200, to: 340, step: 10}
      lever: {from: 500, to: 750}
      mu: {from: 0.35, to: 0.5}
    require: [abs(force_ccw) >= 0.05*force_cw]
    machine: *raised
    steps: *pivot-raised
  long-shoe:
    text:
      en: >-
        A long shoe spans the angle $2*shoe_angle$ of a drum. It is pinned at $A$ to a light lever, which is pivoted at $O$, the
        distance $offset$ below the tangent at the top of the drum. The pressure goes as the cosine of the
        angle from the middle of the shoe, and the pin is placed so that the friction has no moment about it.
        That puts $A$ at this distance above the drum's centre, with $shoe_angle$ in radians:

        $h = 4*drum_radius*sin(shoe_angle)/(2*shoe_angle + sin(2*shoe_angle))$

        The drum keeps turning, and the vertical force $F$ is set so that the braking torque
        is $torque$. A negative $F$ means that the lever must be held back.
      es: >-
        Una zapata larga abarca un ángulo $2*shoe_angle$ de un tambor. Se une con un pasador en $A$ a una palanca de peso despreciable,
        articulada en $O$ a una distancia $offset$ por debajo de la tangente en lo alto del tambor. La
        presión varía como el coseno del ángulo medido desde el centro de la zapata, y el pasador se coloca
        de modo que el rozamiento no dé momento respecto de él. Así, $A$ queda a esta altura
        sobre el centro del tambor, con $shoe_angle$ en radianes:

        $h = 4*drum_radius*sin(shoe_angle)/(2*shoe_angle + sin(2*shoe_angle))$

        El tambor sigue girando, y la fuerza vertical $F$ se ajusta para que el par de frenado
        sea $torque$. Una $F$ negativa indica que hay que retener la palanca.
    possible:
      - test: shoe_angle <= 90°
        else: {en: a shoe can span half the drum at most., es: una zapata puede abarcar como mucho medio tambor.}
    machine:
      shoe: {arc: 2*shoe_angle, pinned: true}
    steps:
      friction_radius:
        symbol: h
        is: 4*drum_radius*sin(shoe_angle)/(2*shoe_angle + sin(2*shoe_angle))
        shown: true
        why:
          en: The pressure adds up to a vertical normal force, and the friction to a horizontal force. Both pass through $A$.
          es: La presión se reduce a una fuerza normal vertical, y el rozamiento a una fuerza horizontal. Las dos pasan por $A$.
      friction_arm:
        symbol: c_A
        is: offset + friction_radius - drum_radius
        shown: true
        why: {en: The friction's arm about $O$ is the height of $A$ above it., es: El brazo del rozamiento respecto de $O$ es la altura de $A$ sobre ese punto.}
    ask:
      normal_force: {label: {en: Resultant normal force on the shoe, es: Fuerza normal resultante sobre la zapata}}
    mistakes:
      taken-as-short:
        instead: {friction_radius: drum_radius}
        on: normal_force
        say:
          en: On a long shoe the resultant friction acts at the pin, further out than the drum's radius.
          es: En una zapata larga la resultante del rozamiento actúa en el pasador, más lejos del centro que el radio del tambor.
