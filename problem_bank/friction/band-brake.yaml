format: 1
id: band-brake
topic: friction
level: intermediate
minutes: 20
title: {en: Band brake, es: Freno de cinta}
text:
  en: >-
    A light, flexible band wraps a drum through the angle $wrap$. One end is fixed at the pivot $O$ of a light lever. The other is
    pinned to the lever at $B$, and pulls square to it. A constant force $force$ acts square to the lever at its end.

    The drum is part of a rotor that coasts at $speed$ when the brake is put on. No other torque acts on it.
  es: >-
    Una cinta flexible y ligera abraza un tambor en un ángulo $wrap$. Un extremo está sujeto en la articulación $O$ de una palanca
    de peso despreciable. El otro se une a la palanca en $B$ y tira perpendicularmente a ella. En el extremo de la palanca actúa una
    fuerza constante $force$, también perpendicular.

    El tambor forma parte de un rotor que gira libremente a $speed$ cuando se aplica el freno. Sobre él no actúa ningún otro par.

given:
  drum_radius: {symbol: r, from: 150, to: 350, step: 10, unit: mm, must_be: positive, label: {en: Radius of the drum, es: Radio del tambor}}
  wrap: {symbol: θ, from: 200, to: 255, step: 5, unit: deg, must_be: positive, label: {en: Angle of wrap, es: Ángulo abrazado}}
  blocks: {symbol: z, from: 12, to: 18, step: 1, must_be: count, label: {en: Number of blocks, es: Número de tacos}}
  block_angle: {symbol: δ, from: 14, to: 22, step: 1, unit: deg, must_be: positive, label: {en: Angle of each block, es: Ángulo de cada taco}}
  mu: {symbol: μ, from: 0.2, to: 0.4, step: 0.01, must_be: positive, label: {en: Coefficient of friction, es: Coeficiente de rozamiento}}
  lever: {symbol: L, from: 500, to: 900, step: 25, unit: mm, must_be: positive, label: {en: Arm of the force, es: Brazo de la fuerza}}
  arm: {symbol: b, from: 90, to: 200, step: 5, unit: mm, must_be: positive, label: {en: Distance $OB$, es: Distancia $OB$}}
  other_arm: {symbol: a, from: 15, to: 35, step: 5, unit: mm, must_be: not-negative, label: {en: Distance $OA$, es: Distancia $OA$}}
  force: {symbol: F, from: 100, to: 350, step: 10, unit: N, must_be: positive, label: {en: Force on the lever, es: Fuerza en la palanca}}
  inertia: {symbol: I, from: 30, to: 200, step: 5, unit: kg*m^2, must_be: positive, label: {en: Inertia of the rotor, es: Momento de inercia del rotor}}
  speed: {symbol: ω, from: 150, to: 480, step: 10, unit: rpm, must_be: positive, label: {en: Speed before braking, es: Velocidad antes de frenar}}

prefer:
  - stopping_time >= 1.5 s and stopping_time <= 15 s

machine:
  - kind: drum-brake
    radius: drum_radius
    friction: mu
    lever: lever
    force: force
    band: {wrap: wrap, arm: arm}
    figure:
      caption: &caption {en: The brake. The lengths are not to scale., es: El freno. Las longitudes no están a escala.}
      alt:
        en: >-
          A drum turns clockwise. The band leaves its left side for the pivot O, and its right side for the point B of the lever.
          The force F pushes the right end of the lever down.
        es: >-
          Un tambor gira en sentido horario. La cinta sale de su lado izquierdo hacia la articulación O, y del derecho hacia el punto
          B de la palanca. La fuerza F empuja hacia abajo el extremo derecho de la palanca.
      turns: cw
  - &stopping
    kind: drive-train
    shafts: {rotor: {inertia: inertia, speed: speed, friction: cw.torque}}
    until: {shaft: rotor, speed: 0}

steps:
  ratio:
    symbol: k
    is: exp(mu*wrap)
    same_as: band.ratio
    why:
      en: The band slips on the drum, so its tension grows exponentially with the angle, taken in radians.
      es: La cinta desliza sobre el tambor, así que su tensión crece exponencialmente con el ángulo, medido en radianes.
  slack:
    symbol: T_2
    is: force*lever/arm
    unit: N
    same_as: cw.slack
    why:
      en: The drum drags the band away from $O$ and towards $B$, so the end at $B$ is the slack one. Take the lever's moments about $O$.
      es: El tambor arrastra la cinta desde $O$ hacia $B$, así que el ramal de $B$ es el flojo. Toma momentos de la palanca respecto de $O$.
  tight: {symbol: T_1, is: ratio*slack, unit: N, same_as: cw.tight}
  torque:
    symbol: M
    is: (tight - slack)*drum_radius
    or: (ratio - 1)*slack*drum_radius
    unit: N*m
    same_as: cw.torque
    why: {en: The two ends pull the drum opposite ways., es: Los dos ramales tiran del tambor en sentidos opuestos.}
  retardation:
    symbol: α
    is: torque/inertia
    unit: rad/s^2
    why: {en: "The torque is constant, and so is the retardation.", es: "El par es constante, y la deceleración también."}
  stopping_time: {symbol: t, is: speed/retardation, unit: s, same_as: run.time}
  turns:
    symbol: φ
    is: speed*stopping_time/2
    or: inertia*speed^2/(2*torque)
    unit: rev
    same_as: rotor.turned
    why: {en: The mean speed is half the first., es: La velocidad media es la mitad de la inicial.}
  reversed_slack:
    symbol: S_2
    is: force*lever/(ratio*arm)
    unit: N
    same_as: ccw.slack
    why:
      en: Turning the other way, the ends change places. The lever now sets the tight one, which is $ratio$ times the slack one.
      es: Con el giro contrario los ramales se intercambian. La palanca fija ahora la tensión del tenso, que es $ratio$ veces la del flojo.
  reversed_torque: {symbol: M_r, is: (ratio - 1)*reversed_slack*drum_radius, unit: N*m, same_as: ccw.torque}

parts:
  forwards: {en: "The drum turns clockwise, as in the figure.", es: "El tambor gira en sentido horario, como en la figura."}
  backwards: {en: "Now it turns counter-clockwise, with the same force on the lever.", es: "Ahora gira en sentido antihorario, con la misma fuerza en la palanca."}

ask:
  ratio:
    {part: forwards, points: 1.5, sense: magnitude,
     label: {en: "Ratio of the tensions, tight over slack", es: "Relación de tensiones, del ramal tenso al flojo"}}
  slack: {part: forwards, points: 2, sense: magnitude, label: {en: Tension of the slack end, es: Tensión del ramal flojo}}
  tight: {part: forwards, points: 0.75, sense: magnitude, label: {en: Tension of the tight end, es: Tensión del ramal tenso}}
  torque: {part: forwards, points: 1.5, sense: magnitude, label: {en: Braking torque, es: Par de frenado}}
  stopping_time: {part: forwards, points: 1.25, sense: magnitude, label: {en: Time to stop, es: Tiempo hasta que se para}}
  turns: {part: forwards, points: 1, sense: magnitude, label: {en: Turns made until it stops, es: Vueltas que da en ese tiempo}}
  reversed_torque: {part: backwards, points: 2, sense: magnitude, label: {en: Braking torque in this sense, es: Par de frenado en este sentido}}

mistakes:
  ends-swapped:
    instead: {slack: force*lever/(ratio*arm)}
    say:
      en: The drum drags the band towards $B$, which slackens that end. The tight end is the other one.
      es: El tambor arrastra la cinta hacia $B$, lo que afloja ese ramal. El tenso es el otro.
  tight-end-alone:
    instead: {torque: tight*drum_radius}
    say:
      en: The slack end pulls the drum the other way, so the torque goes with the difference of the tensions.
      es: El ramal flojo tira del tambor en sentido contrario, así que el par depende de la diferencia de tensiones.
  speed-taken-as-constant:
    instead: {turns: 2*turns}
    say:
      en: The rotor slows steadily, so its mean speed is half of $speed$.
      es: El rotor frena uniformemente, así que su velocidad media es la mitad de $speed$.
  same-both-ways:
    instead: {reversed_torque: torque}
    say:
      en: When the drum turns the other way the tight and slack ends change places, so take the lever's moments again.
      es: Al invertir el giro se intercambian el ramal tenso y el flojo, así que hay que volver a tomar momentos en la palanca.

cases:
  simple:
    given: {blocks: null, block_angle: null, other_arm: null}
  differential:
    title: {en: Differential band brake, es: Freno de cinta diferencial}
    text:
      en: >-
        A light, flexible band wraps a drum through the angle $wrap$. The band's ends are pinned at $A$ and $B$ to a light, rigid lever,
        which is pivoted at $O$. They pull square to $OA$ and $OB$, and tend to turn the lever opposite ways. A constant force $force$ acts
        square to the lever at its end.

        The drum is part of a rotor that coasts at $speed$ when the brake is put on. No other torque acts on it.
      es: >-
        Una cinta flexible y ligera abraza un tambor en un ángulo $wrap$. Los extremos de la cinta se unen en $A$ y $B$ a una palanca rígida de
        peso despreciable, articulada en $O$. Tiran perpendicularmente a $OA$ y $OB$, y tienden a girar la palanca en sentidos
        opuestos. En el extremo libre de la palanca actúa una fuerza constante $force$, perpendicular a ella.

        El tambor forma parte de un rotor que gira libremente a $speed$ cuando se aplica el freno. Sobre él no actúa ningún otro par.
    given: {blocks: null, block_angle: null, wrap: {from: 250, to: 290}, mu: &lower {to: 0.32}, force: &lighter {from: 60, to: 220}}
    possible:
      - &free
        test: arm > ratio*other_arm and arm > other_arm
        else:
          en: the brake is self-locking, so no force on the lever sets its torque. Make the arm of the tight end shorter.
          es: el freno se autobloquea, así que la fuerza en la palanca no determina su par. Acorta el brazo del ramal tenso.
    require: [&clear-of-locking arm >= 1.5*ratio*other_arm]
    machine:
      - kind: drum-brake
        radius: drum_radius
        friction: mu
        lever: lever
        force: force
        band: {wrap: wrap, arm: arm, other_arm: -other_arm}
        figure:
          caption: *caption
          alt: &crossed
            en: >-
              A drum turns clockwise. The band leaves its right side for B, to the left of the pivot O, and its underside for A, above O.
              The force F pushes the right end of the lever up.
            es: >-
              Un tambor gira en sentido horario. La cinta sale de su lado derecho hacia B, a la izquierda de la articulación O, y de su
              parte inferior hacia A, por encima de O. La fuerza F empuja hacia arriba el extremo derecho de la palanca.
          turns: cw
      - *stopping
    steps:
      slack: &both-ends
        is: force*lever/(arm - ratio*other_arm)
        why:
          en: >-
            The drum drags the band from $A$ towards $B$, so the end at $A$ is the tight one, and it helps the force. About $O$,
            $force*lever + tight*other_arm = slack*arm$. The brake would lock itself if $ratio*other_arm$ reached $arm$.
          es: >-
            El tambor arrastra la cinta desde $A$ hacia $B$, así que el ramal de $A$ es el tenso, y ayuda a la fuerza. Respecto de $O$,
            $force*lever + tight*other_arm = slack*arm$. El freno se autobloquearía si $ratio*other_arm$ llegase a valer $arm$.
      reversed_slack: &both-ends-reversed
        is: force*lever/(ratio*arm - other_arm)
        why:
          en: Turning the other way, the ends change places. The slack one is now at $A$, and the tight one at $B$.
          es: Con el giro contrario los ramales se intercambian. El flojo es ahora el de $A$, y el tenso el de $B$.
    mistakes:
      ends-swapped: &swapped {instead: {slack: force*lever/(ratio*arm - other_arm)}}
      both-ends-resist: &resist
        instead: {slack: force*lever/(arm + ratio*other_arm)}
        say:
          en: The two ends turn the lever opposite ways. The one at $A$ helps the force.
          es: Los dos ramales tienden a girar la palanca en sentidos opuestos. El de $A$ ayuda a la fuerza.
  blocks:
    title: {en: Band and block brake, es: Freno de cinta con tacos}
    text:
      en: >-
        A light band is lined with $blocks$ equal blocks, side by side, each of which spans the angle $block_angle$ of a drum. Neglect
        their thickness. The band's ends are pinned at $A$ and $B$ to a light, rigid lever, which is pivoted at $O$. They pull square
        to $OA$ and $OB$, and tend to turn the lever opposite ways. A constant force $force$ acts square to the lever at its end.

        The drum is part of a rotor that coasts at $speed$ when the brake is put on. No other torque acts on it.
      es: >-
        Una cinta ligera lleva $blocks$ tacos iguales y contiguos, cada uno de los cuales abarca un ángulo $block_angle$ de un tambor.
        Desprecia el espesor de los tacos. Los extremos de la cinta se unen en $A$ y $B$ a una palanca rígida de peso despreciable, articulada en
        $O$. Tiran perpendicularmente a $OA$ y $OB$, y tienden a girar la palanca en sentidos opuestos. En el
        extremo libre de la palanca actúa una fuerza constante $force$, perpendicular a ella.

        El tambor forma parte de un rotor que gira libremente a $speed$ cuando se aplica el freno. Sobre él no actúa ningún otro par.
    given: {wrap: null, mu: *lower, force: *lighter}
    possible:
      - test: block_angle < 180° and mu*tan(block_angle/2) < 1
        else: {en: the blocks are so long that they wedge., es: los tacos son tan largos que se acuñan.}
      - *free
    require: [*clear-of-locking, blocks*block_angle >= 250° and blocks*block_angle <= 290°]
    machine:
      - kind: drum-brake
        radius: drum_radius
        friction: mu
        lever: lever
        force: force
        band: {wrap: blocks*block_angle, blocks: blocks, arm: arm, other_arm: -other_arm}
        figure: {caption: *caption, alt: *crossed, turns: cw, angle: $blocks$ $block_angle$}
      - *stopping
    steps:
      ratio:
        is: ((1 + mu*tan(block_angle/2))/(1 - mu*tan(block_angle/2)))^blocks
        why:
          en: >-
            On one block, the sum of the two tensions times $sin(block_angle/2)$ is the normal force, and their difference times
            $cos(block_angle/2)$ is the friction. So each block multiplies the tension by the same factor.
          es: >-
            En un taco, la suma de las dos tensiones por $sin(block_angle/2)$ es la fuerza normal, y su diferencia por
            $cos(block_angle/2)$ es el rozamiento. Así que cada taco multiplica la tensión por un mismo factor.
      slack: *both-ends
      reversed_slack: *both-ends-reversed
    mistakes:
      ends-swapped: *swapped
      both-ends-resist: *resist
