format: 1
id: porter-governor
topic: dynamics
level: intermediate
minutes: 25
title: {en: Porter governor, es: Regulador de Porter}
text:
  en: >-
    A Porter governor has two balls of mass $ball$, and a loaded sleeve of mass $sleeve$ that slides on its upright spindle. The
    four arms are light, and all have the length $arm$. The upper ones are pinned on the axis, and the lower ones to the sleeve,
    at $offset$ from the axis. The balls are at the radius $r_low$ when the sleeve is lowest, and at $r_high$ when it is highest.
  es: >-
    Un regulador de Porter tiene dos bolas de masa $ball$ y un manguito lastrado, de masa $sleeve$, que desliza sobre su árbol
    vertical. Los cuatro brazos tienen masa despreciable y longitud $arm$. Los superiores se articulan en el eje de giro, y los
    inferiores en el manguito, a la distancia $offset$ del eje. Las bolas giran con radio $r_low$ cuando el manguito está en su
    posición más baja, y con radio $r_high$ en la más alta.

given:
  arm: {symbol: l, from: 200, to: 360, step: 10, unit: mm, must_be: positive, label: {en: Length of each arm, es: Longitud de cada brazo}}
  offset:
    {symbol: e, from: 30, to: 50, step: 5, unit: mm, must_be: not-negative, label: {en: Offset of the lower pins, es: Distancia de los pasadores inferiores al eje}}
  ball: {symbol: m, from: 2, to: 6, step: 0.25, unit: kg, must_be: positive, label: {en: Mass of each ball, es: Masa de cada bola}}
  sleeve: {symbol: M, from: 14, to: 45, step: 1, unit: kg, must_be: not-negative, label: {en: Mass of the sleeve, es: Masa del manguito}}
  opening: {from: 0.52, to: 0.62, step: 0.01, hidden: true}
  travel: {from: 0.12, to: 0.2, step: 0.01, hidden: true}
  r_low: {symbol: r_1, is: opening*arm, step: 5, unit: mm, must_be: positive, label: {en: Least radius, es: Radio mínimo}}
  r_high: {symbol: r_2, is: r_low + travel*(arm - r_low)/0.43, step: 5, unit: mm, must_be: positive, label: {en: Greatest radius, es: Radio máximo}}
  g: {one_of: [9.81], unit: m/s^2, must_be: positive, label: {en: Gravity, es: Gravedad}}
  drag: {from: 0.035, to: 0.065, step: 0.005, hidden: true}
  friction:
    {symbol: f, is: drag*(sleeve + ball)*g, step: 1, if_not_set: 0, unit: N, must_be: not-negative,
     label: {en: Friction on the sleeve, es: Rozamiento en el manguito}}

possible:
  - test: max(r_low, r_high, offset - r_low, offset - r_high) < arm
    else: &too-far
      en: the arms are too short to hold the balls at that radius.
      es: los brazos son demasiado cortos para llevar las bolas a ese radio.

machine:
  kind: governor
  arms: {length: arm}
  links: {length: arm, offset: offset}
  ball: ball
  sleeve: sleeve
  friction: friction
  radii: {low: r_low, high: r_high}
  gravity: g
  figure:
    caption: {en: "The governor, with its balls at a radius $r$.", es: "El regulador, con las bolas a un radio $r$."}
    alt:
      en: An upright spindle. On each side, a ball hangs from an arm pinned at its top, and a second arm joins the ball to a sleeve below.
      es: Un árbol vertical. A cada lado, una bola cuelga de un brazo articulado arriba, y otro brazo la une a un manguito situado debajo.
    ball: $ball$
    sleeve: $sleeve$
    speed: $n$
    radius: $r$
    arm: $arm$
    link: $arm$
    link_offset: $offset$
    arm_angle: $α$
    link_angle: $β$

steps:
  alpha_low:
    symbol: α_1
    is: asin(r_low/arm)
    unit: deg
    why:
      en: Start with the angles that the arms make with the vertical, in each position.
      es: Empieza por los ángulos que forman los brazos con la vertical en cada posición.
  beta_low: {symbol: β_1, is: asin((r_low - offset)/arm), unit: deg}
  alpha_high: {symbol: α_2, is: asin(r_high/arm), unit: deg}
  beta_high: {symbol: β_2, is: asin((r_high - offset)/arm), unit: deg}
  lift:
    symbol: s
    is: arm*(cos(alpha_low) + cos(beta_low) - cos(alpha_high) - cos(beta_high))
    unit: mm
    same_as: high.lift
    why:
      en: The sleeve rises by the height that the upper and the lower arm lose together.
      es: El manguito sube la altura que pierden entre el brazo superior y el inferior.
  pull_low:
    symbol: λ_1
    is: (tan(alpha_low) + tan(beta_low))/2
    why:
      en: >-
        Each lower arm carries half of any load on the sleeve. Resolve the forces on a ball, vertically and radially, and
        eliminate the tension of its upper arm. Each newton on the sleeve then pulls the ball inwards with $λ$ newtons.
      es: >-
        Cada brazo inferior soporta la mitad de la carga del manguito. Plantea el equilibrio vertical y radial de una bola, y
        elimina la tensión de su brazo superior. Cada newton sobre el manguito tira entonces de la bola hacia dentro con $λ$ newtons.
  force_low:
    symbol: F_1
    is: ball*g*tan(alpha_low) + pull_low*sleeve*g
    unit: N
    same_as: low.controlling_force
    why:
      en: The ball's own weight adds to that. The total must equal the centrifugal force, $m*ω^2*r$.
      es: A eso se suma el efecto del peso de la bola. El total debe igualar la fuerza centrífuga, $m*ω^2*r$.
  n_low: {symbol: n_1, is: sqrt(force_low/(ball*r_low)), unit: rpm, same_as: low.speed}
  pull_high:
    symbol: λ_2
    is: (tan(alpha_high) + tan(beta_high))/2
    why: {en: Do the same in the highest position., es: Haz lo mismo en la posición más alta.}
  force_high: {symbol: F_2, is: ball*g*tan(alpha_high) + pull_high*sleeve*g, unit: N, same_as: high.controlling_force}
  n_high: {symbol: n_2, is: sqrt(force_high/(ball*r_high)), unit: rpm, same_as: high.speed}
  speed_range: {symbol: Δn, is: n_high - n_low, unit: rpm, same_as: governor.range}
  n_least:
    symbol: n_min
    is: sqrt((force_low - pull_low*friction)/(ball*r_low))
    or: n_low*sqrt(1 - pull_low*friction/force_low)
    unit: rpm
    same_as: low.falling_speed
    why:
      en: Friction opposes the motion. On a sleeve that is coming down it acts upwards, and takes away from the load.
      es: El rozamiento se opone al movimiento. Si el manguito baja, actúa hacia arriba y se resta de la carga.
  n_greatest:
    symbol: n_max
    is: sqrt((force_high + pull_high*friction)/(ball*r_high))
    or: n_high*sqrt(1 + pull_high*friction/force_high)
    unit: rpm
    same_as: high.rising_speed
    why:
      en: On a sleeve that is going up it adds to the load. So friction widens the range at both ends.
      es: Si el manguito sube, se suma a la carga. Así, el rozamiento ensancha el intervalo por sus dos extremos.
  range_with_friction: {symbol: Δn_f, is: n_greatest - n_least, unit: rpm, same_as: governor.range_with_friction}

parts:
  smooth: {en: First neglect friction., es: Desprecia primero el rozamiento.}
  friction:
    en: Now a friction force $friction$ opposes the sleeve's motion along the spindle.
    es: Ahora una fuerza de rozamiento $friction$ se opone al deslizamiento del manguito sobre el árbol.

ask:
  lift: {part: smooth, points: 1.5, sense: magnitude, label: {en: Travel of the sleeve, es: Carrera del manguito}}
  n_low: {part: smooth, points: 2.5, sense: magnitude, label: {en: Equilibrium speed at $r_low$, es: Velocidad de equilibrio con radio $r_low$}}
  n_high: {part: smooth, points: 2, sense: magnitude, label: {en: Equilibrium speed at $r_high$, es: Velocidad de equilibrio con radio $r_high$}}
  speed_range:
    {part: smooth, points: 0.5, sense: magnitude, within: 2%, label: {en: "Range of speed, $n_high - n_low$", es: "Intervalo de velocidades, $n_high - n_low$"}}
  n_least:
    part: friction
    points: 1.5
    sense: magnitude
    label: {en: "Speed of the spindle at which the sleeve, coming down, reaches its lowest position", es: "Velocidad de giro a la que el manguito, bajando, llega a su posición más baja"}
  n_greatest:
    part: friction
    points: 1.5
    sense: magnitude
    label: {en: "Speed of the spindle at which the sleeve, going up, reaches its highest position", es: "Velocidad de giro a la que el manguito, subiendo, llega a su posición más alta"}
  range_with_friction:
    {part: friction, points: 0.5, sense: magnitude, within: 2%, label: {en: Range of speed with friction, es: Intervalo de velocidades con rozamiento}}

mistakes:
  whole-sleeve-on-each-ball:
    instead: {pull_low: 2*pull_low, pull_high: 2*pull_high}
    say:
      en: The two balls share the load on the sleeve, so each carries half of it.
      es: Las dos bolas se reparten la carga del manguito, así que cada una soporta la mitad.
  offset-ignored:
    instead: {beta_low: alpha_low, beta_high: alpha_high}
    on: [lift, n_low]
    say:
      en: The lower arms are pinned off the axis, so they are steeper than the upper ones. Their sine is $(r - offset)/arm$.
      es: Los brazos inferiores se articulan fuera del eje, así que están más verticales que los superiores. Su seno es $(r - offset)/arm$.
  friction-reversed:
    instead: {friction: -friction}
    say:
      en: Friction opposes the sleeve's motion. It lightens a sleeve that is coming down, and loads one that is going up.
      es: El rozamiento se opone al movimiento del manguito. Lo aligera cuando baja, y lo carga cuando sube.

cases:
  porter:
  watt:
    title: {en: Watt governor, es: Regulador de Watt}
    text:
      en: >-
        A Watt governor has two balls of mass $ball$, which lift a light sleeve along its upright spindle. The four arms are
        light, all have the length $arm$, and all are pinned on the axis. The balls are at the radius $r_low$ when the sleeve is
        lowest, and at $r_high$ when it is highest.
      es: >-
        Un regulador de Watt tiene dos bolas de masa $ball$, que elevan un manguito de masa despreciable a lo largo de su árbol
        vertical. Los cuatro brazos tienen masa despreciable y longitud $arm$, y se articulan en el eje de giro. Las bolas giran
        con radio $r_low$ cuando el manguito está en su posición más baja, y con radio $r_high$ en la más alta.
    given:
      arm: {from: 160, to: 450}
      offset: null
      sleeve: null
      ball: {from: 3, to: 8}
      friction: {is: drag*ball*g, step: 0.25}
    possible: [{test: "max(r_low, r_high) < arm", else: *too-far}]
    machine:
      links: {offset: null}
      sleeve: null
      figure: {sleeve: null, link_offset: null, link_angle: null}
    steps:
      beta_low: null
      beta_high: null
      lift: {is: 2*arm*(cos(alpha_low) - cos(alpha_high))}
      force_low:
        is: ball*g*tan(alpha_low)
        why:
          en: With no load on the sleeve, each ball is a conical pendulum. Its arm pulls it inwards with a force that must equal $m*ω^2*r$.
          es: Sin carga en el manguito, cada bola es un péndulo cónico. Su brazo tira de ella hacia dentro con una fuerza que debe igualar $m*ω^2*r$.
      force_high: {is: ball*g*tan(alpha_high)}
      pull_low: null
      pull_high: null
      n_least:
        is: sqrt((force_low - friction*tan(alpha_low))/(ball*r_low))
        or: n_low*sqrt(1 - friction/(ball*g))
        why:
          en: >-
            The sleeve moves twice as far as the balls do, and two balls share its friction, so $friction$ counts like a change of
            $friction$ in each ball's weight. On a sleeve that is coming down it acts upwards.
          es: >-
            El manguito se desplaza el doble que las bolas, y estas se reparten su rozamiento, así que $friction$ equivale a variar en
            $friction$ el peso de cada bola. Si el manguito baja, actúa hacia arriba.
      n_greatest:
        is: sqrt((force_high + friction*tan(alpha_high))/(ball*r_high))
        or: n_high*sqrt(1 + friction/(ball*g))
    mistakes:
      whole-sleeve-on-each-ball: null
      offset-ignored: null
      rise-of-the-balls:
        instead: {lift: lift/2}
        say:
          en: That is the rise of the balls. The lower arms fold as much as the upper ones, so the sleeve rises twice as far.
          es: Eso es lo que suben las bolas. Los brazos inferiores se pliegan tanto como los superiores, así que el manguito sube el doble.
      arm-as-height:
        instead: {force_low: ball*g*sin(alpha_low), force_high: ball*g*sin(alpha_high)}
        say:
          en: In $ω^2 = g/h$, the height $h$ is measured along the axis. It is $arm*cos(α)$, and not the length of the arm.
          es: En $ω^2 = g/h$, la altura $h$ se mide sobre el eje. Es $arm*cos(α)$, y no la longitud del brazo.
  hartnell:
    title: {en: Hartnell governor, es: Regulador de Hartnell}
    text:
      en: >-
        In a Hartnell governor, two light bell cranks are pinned to the turning frame at $offset$ from its upright axis. Each has a
        ball of mass $ball$ on its arm $arm$ and, at right angles to it, an arm $sleeve_arm$ that lifts a sleeve of mass $sleeve$
        against a spring. The balls are at the radius $r_low$ when the sleeve is lowest, and the spring then presses on it with
        the force $spring_force$. They are at $r_high$ when the sleeve is highest. Neglect the moment of the balls' weight about the pins.
      es: >-
        En un regulador de Hartnell, dos palancas acodadas de masa despreciable se articulan en el bastidor giratorio, a la
        distancia $offset$ de su eje vertical. Cada una lleva una bola de masa $ball$ en su brazo $arm$ y, en ángulo recto con él,
        un brazo $sleeve_arm$ que eleva un manguito de masa $sleeve$ contra un muelle. Las bolas giran con radio $r_low$ cuando el
        manguito está en su posición más baja, y el muelle lo empuja entonces con la fuerza $spring_force$. En la más alta, giran con radio
        $r_high$. Desprecia el momento del peso de las bolas respecto de las articulaciones.
    given:
      arm: {symbol: a, from: 100, to: 140, step: 5, label: {en: Arm of the ball, es: Brazo de la bola}}
      offset: {symbol: r_0, from: 105, to: 135, step: 5, label: {en: Radius of the pins, es: Radio de las articulaciones}}
      ball: {from: 1.25, to: 3.5}
      sleeve: {from: 3, to: 8, step: 0.5}
      opening: {from: 0.08, to: 0.2}
      travel: {from: 0.08, to: 0.2}
      r_low: {is: offset - opening*arm}
      r_high: {is: offset + travel*arm}
      drag: {from: 30, to: 60, step: 5}
      friction: {is: drag*(1 N)}
      clearance: {from: 25, to: 40, step: 5, unit: mm, hidden: true}
      sleeve_arm: {symbol: b, is: offset - clearance, unit: mm, must_be: positive, label: {en: Arm of the sleeve, es: Brazo del manguito}}
      spring_force:
        {symbol: S_1, from: 400, to: 900, step: 20, unit: N, must_be: not-negative, label: {en: Least force of the spring, es: Fuerza mínima del muelle}}
      stiffness: {symbol: k, from: 12, to: 24, step: 1, unit: N/mm, must_be: not-negative, label: {en: Stiffness of the spring, es: Rigidez del muelle}}
    possible: [{test: "max(abs(r_low - offset), abs(r_high - offset)) < arm", else: *too-far}]
    require:
      - n_high >= 1.06*n_low and n_high <= 1.25*n_low  # stable, and still of use as a governor
      - arm >= 1.15*sleeve_arm
    machine:
      arms: {offset: offset}
      links: null
      sleeve_arms: sleeve_arm
      ball_weight: false
      spring: {force: spring_force, stiffness: stiffness}
      figure:
        caption: {en: "The governor, with the arms of its balls upright.", es: "El regulador, con los brazos de las bolas verticales."}
        alt:
          en: A frame on an upright spindle carries two bell cranks. Each has a ball on its upright arm, and lifts a sleeve against a spring with its level arm.
          es: Un bastidor, sobre un árbol vertical, lleva dos palancas acodadas. Cada una tiene una bola en su brazo vertical, y con el horizontal eleva un manguito contra un muelle.
        spring: $stiffness$
        arm_offset: $offset$
        sleeve_arm: $sleeve_arm$
    steps:
      alpha_low: null
      beta_low: null
      alpha_high: null
      beta_high: null
      lift:
        is: (r_high - r_low)*sleeve_arm/arm
        why:
          en: Both arms of a bell crank turn through the same angle, so their ends move in the ratio of their lengths.
          es: Los dos brazos de una palanca giran el mismo ángulo, así que sus extremos se desplazan en la proporción de sus longitudes.
      pull_low:
        symbol: λ
        is: sleeve_arm/(2*arm)
        why:
          en: Each bell crank carries half of the load on the sleeve. By moments about its pin, each newton of that load pulls the ball inwards with $λ$ newtons.
          es: Cada palanca soporta la mitad de la carga del manguito. Tomando momentos respecto de su articulación, cada newton de esa carga tira de la bola hacia dentro con $λ$ newtons.
      force_low:
        is: pull_low*(sleeve*g + spring_force)
        why:
          en: The load is the sleeve's weight and the spring's force. Its pull must equal the centrifugal force, $m*ω^2*r$.
          es: La carga es el peso del manguito más la fuerza del muelle. Su efecto debe igualar la fuerza centrífuga, $m*ω^2*r$.
      pull_high: null
      force_high:
        is: pull_low*(sleeve*g + spring_force + stiffness*lift)
        why:
          en: In the highest position, the spring is shorter by the travel of the sleeve.
          es: En la posición más alta, el muelle se ha acortado la carrera del manguito.
      n_greatest:
        is: sqrt((force_high + pull_low*friction)/(ball*r_high))
        or: n_high*sqrt(1 + pull_low*friction/force_high)
    mistakes:
      whole-sleeve-on-each-ball: {instead: {pull_high: null}}
      offset-ignored: null
      arms-swapped:
        instead: {lift: (r_high - r_low)*arm/sleeve_arm}
        say:
          en: The ratio of the arms is upside down. The sleeve is on the arm $sleeve_arm$.
          es: La relación de brazos está invertida. El manguito va en el brazo $sleeve_arm$.
