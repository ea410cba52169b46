format: 1
id: rolling-spool
topic: dynamics
level: intermediate
minutes: 25
title: {en: A spool pulled by its cord, es: Carrete del que se tira con un cable}
text:
  en: >-
    A spool rests on a level floor, on its rims of radius $radius$. Its centre of mass $G$ is on its axis. A light cord is wound on
    its hub, and leaves it from below. The cord is pulled with the force $pull$, at the angle $angle$ above the horizontal.

    Study the instant at which it starts from rest. Neglect rolling resistance, and take $g = 9.81 m/s^2$.
  es: >-
    Un carrete descansa en un suelo horizontal sobre sus llantas, de radio $radius$. Su centro de masas $G$ está en su eje. En su
    núcleo se enrolla un cable ligero, que sale por debajo. Se tira del cable con una fuerza $pull$, que forma un ángulo $angle$ por
    encima de la horizontal.

    Estudia el instante en que parte del reposo. Desprecia la resistencia a la rodadura y toma $g = 9.81 m/s^2$.

given:
  mass: {symbol: m, from: 20, to: 80, step: 2, unit: kg, must_be: positive, label: {en: Mass, es: Masa}}
  radius: {symbol: R, from: 0.25, to: 0.6, step: 0.05, unit: m, must_be: positive, label: {en: Radius of the rims, es: Radio de las llantas}}
  hub_share: {from: 0.42, to: 0.7, step: 0.02, hidden: true}
  hub_radius:
    {symbol: r, is: hub_share*radius, step: 0.01, unit: m, must_be: not-negative, label: {en: Radius of the hub, es: Radio del núcleo}}
  gyration_share: {from: 0.52, to: 0.72, step: 0.02, hidden: true}
  gyration:
    {symbol: k, is: gyration_share*radius, step: 0.01, unit: m, must_be: positive,
     label: {en: Radius of gyration about $G$, es: Radio de giro respecto de $G$}}
  pull_share: {from: 0.2, to: 0.6, step: 0.02, hidden: true}
  pull: {symbol: P, is: pull_share*mass*(9.81 m/s^2), step: 5, unit: N, must_be: positive, label: {en: Pull on the cord, es: Fuerza en el cable}}
  angle: {symbol: β, from: 15, to: 75, step: 5, unit: deg, label: {en: Angle of the cord, es: Ángulo del cable}}
  mu_static:
    {symbol: μ_s, from: 0.2, to: 0.5, step: 0.01, must_be: not-negative, label: {en: Static coefficient of friction, es: Coeficiente de rozamiento estático}}
  kinetic_share: {from: 0.7, to: 0.85, step: 0.05, hidden: true}
  mu_kinetic:
    {symbol: μ_k, is: kinetic_share*mu_static, step: 0.01, must_be: not-negative,
     label: {en: Kinetic coefficient of friction, es: Coeficiente de rozamiento dinámico}}

possible:
  - test: normal_force > 0
    else: {en: the cord lifts the spool off the floor., es: el cable levanta el carrete del suelo.}
  - test: mu_kinetic <= mu_static
    else: {en: the kinetic friction cannot exceed the static., es: el rozamiento dinámico no puede superar al estático.}
  - test: abs(angle) <= 90°
    else: {en: the cord's angle must be between −90° and 90°., es: el ángulo del cable debe estar entre −90° y 90°.}
require:
  - least_mu <= 0.92*mu_static
  - &clear abs(rolling_acceleration) >= 0.15 m/s^2 and abs(acceleration) >= 0.15 m/s^2 and abs(alpha) >= 0.4 rad/s^2 and least_mu >= 0.05
prefer:
  - gyration >= 0.8*hub_radius  # a solid hub alone has 0.71, and the rims add to it

machine:
  kind: rolling-body
  mass: mass
  inertia: mass*gyration^2
  radius: radius
  static_friction: mu_static
  kinetic_friction: mu_kinetic
  pulls:
    cord: {force: pull, angle: angle, radius: hub_radius, leaves: under}
  figure:
    caption: {en: "The spool, seen along its axis.", es: "El carrete, visto según su eje."}
    alt:
      en: A spool on a level floor. A cord leaves the underside of its hub, and is pulled upwards and to the right.
      es: Un carrete sobre un suelo horizontal. Un cable sale por debajo de su núcleo, y se tira de él hacia arriba y a la derecha.
    pulls:
      cord: {label: $pull$, angle: $angle$, radius: $hub_radius$}

steps:
  inertia: {symbol: I_G, is: mass*gyration^2, unit: kg*m^2}
  weight: {symbol: W, is: mass*(9.81 m/s^2), unit: N}
  normal_force:
    symbol: N
    is: weight - pull*sin(angle)
    unit: N
    same_as: body.normal_force
    why: {en: "$G$ does not move vertically, and the cord carries part of the weight.", es: "$G$ no se mueve en vertical, y el cable sostiene parte del peso."}
  rolling_acceleration:
    symbol: a_r
    is: pull*radius*(radius*cos(angle) - hub_radius)/(inertia + mass*radius^2)
    unit: m/s^2
    same_as: rolling.acceleration
    why:
      en: >-
        Suppose that it rolls. Take moments about the point of contact, where the inertia is $inertia + mass*radius^2$ and the cord's arm
        is $radius*cos(angle) - hub_radius$. The acceleration of $G$ is $radius$ times the angular one.
      es: >-
        Supón que rueda. Toma momentos respecto del punto de contacto, donde el momento de inercia es $inertia + mass*radius^2$ y el
        brazo del cable es $radius*cos(angle) - hub_radius$. La aceleración de $G$ es $radius$ por la angular.
  friction_needed:
    symbol: F_r
    is: mass*rolling_acceleration - pull*cos(angle)
    unit: N
    same_as: rolling.friction_force
    why: {en: The horizontal forces give $G$ that acceleration., es: Las fuerzas horizontales dan a $G$ esa aceleración.}
  least_mu: {symbol: μ_min, is: abs(friction_needed)/normal_force, same_as: rolling.least_friction}
  motion:
    symbol: K
    is: if(least_mu <= mu_static, 1, 2)
    same_as: 1 + body.slips
    why:
      en: It rolls if the floor can give that friction, which is when $least_mu <= mu_static$.
      es: Rueda si el suelo puede dar ese rozamiento, es decir, si $least_mu <= mu_static$.
  friction_force:
    symbol: F
    is: if(motion == 1, friction_needed, if(friction_needed > 0, mu_kinetic*normal_force, -mu_kinetic*normal_force))
    unit: N
    same_as: body.friction_force
    why:
      en: While it rolls, the friction is what rolling needs. If it slips, the friction keeps that sense, but is only $mu_kinetic*normal_force$.
      es: Si rueda, el rozamiento es el que exige la rodadura. Si desliza, conserva ese sentido, pero solo vale $mu_kinetic*normal_force$.
  acceleration:
    symbol: a_G
    is: if(motion == 1, rolling_acceleration, (pull*cos(angle) + friction_force)/mass)
    or: (pull*cos(angle) + friction_force)/mass
    unit: m/s^2
    same_as: body.acceleration
  alpha:
    symbol: α
    is: if(motion == 1, -acceleration/radius, (friction_force*radius + pull*hub_radius)/inertia)
    or: (friction_force*radius + pull*hub_radius)/inertia
    unit: rad/s^2
    same_as: body.alpha
    why:
      en: Rolling to the right is turning clockwise. If it slips, that link is lost, so take moments about $G$.
      es: Rodar hacia la derecha es girar en sentido horario. Si desliza, esa relación se pierde, y hay que tomar momentos respecto de $G$.
  slipping_pull:
    symbol: P_max
    is: mu_static*weight/(abs(friction_needed)/pull + mu_static*sin(angle))
    unit: N
    same_as: cord.slipping_force
    exists:
      test: abs(friction_needed)/pull + mu_static*sin(angle) > 0
      else: {en: No pull at this angle makes it slip., es: Ninguna fuerza con este ángulo lo hace deslizar.}
    why:
      en: The friction needed grows in proportion to the pull, while the normal force falls. At the limit their ratio is $mu_static$.
      es: El rozamiento necesario crece en proporción a la fuerza, mientras que la normal disminuye. En el límite su cociente es $mu_static$.

parts:
  supposed: {en: First suppose that it rolls without slipping., es: Supón primero que rueda sin deslizar.}
  real: {en: "Now find what it really does, with the friction given.", es: "Determina ahora qué hace en realidad, con el rozamiento dado."}

ask:
  normal_force: {part: supposed, points: 1, sense: magnitude, label: {en: Normal force of the floor, es: Fuerza normal del suelo}}
  friction_needed:
    {part: supposed, points: 2.5, sense: right, label: {en: Friction force needed on the spool, es: Fuerza de rozamiento necesaria sobre el carrete}}
  least_mu:
    {part: supposed, points: 0.75, sense: magnitude,
     label: {en: Least static coefficient of friction for it to roll, es: Coeficiente de rozamiento estático mínimo para que ruede}}
  motion:
    part: real
    points: 0.75
    label: {en: With the pull $pull$ the spool, es: Con la fuerza $pull$ el carrete}
    options: [{en: Rolls without slipping, es: Rueda sin deslizar}, {en: Slips, es: Desliza}]
  acceleration: {part: real, points: 2, sense: right, label: {en: Acceleration of $G$, es: Aceleración de $G$}}
  alpha: {part: real, points: 1.5, sense: ccw, label: {en: Angular acceleration, es: Aceleración angular}}
  slipping_pull:
    {part: real, points: 1.5, sense: magnitude,
     label: {en: "Greatest pull, at the same angle, with which it rolls without slipping", es: "Fuerza máxima, con el mismo ángulo, con la que rueda sin deslizar"}}

mistakes:
  normal-is-the-weight:
    instead: {normal_force: weight}
    say:
      en: The cord pulls upwards too, so the floor carries less than the weight.
      es: El cable también tira hacia arriba, así que el suelo soporta menos que el peso.
  friction-at-its-limit:
    instead: {friction_needed: sign(friction_needed)*mu_static*normal_force}
    say:
      en: $mu_static*normal_force$ is only the most that the floor can give. In rolling, the friction comes from the equations of motion.
      es: $mu_static*normal_force$ es solo lo máximo que puede dar el suelo. En la rodadura, el rozamiento sale de las ecuaciones del movimiento.
  inertia-about-the-centre:
    instead: {rolling_acceleration: rolling_acceleration*(inertia + mass*radius^2)/inertia}
    on: friction_needed
    say:
      en: With moments about the point of contact, the inertia must be about that point too. Add $mass*radius^2$.
      es: Si tomas momentos respecto del punto de contacto, el momento de inercia debe ser respecto de ese punto. Suma $mass*radius^2$.

# The cases share out the spools that roll and those that slip. Their sheets read alike, and each solves any numbers.
cases:
  under-rolls: {}
  under-slips:
    given: {pull_share: {from: 0.36, to: 0.7}, mu_static: {to: 0.4}}
    require: &slipping [least_mu >= 1.08*mu_static, *clear]
    mistakes: &of-slipping
      static-while-slipping:
        instead: {friction_force: sign(friction_needed)*mu_static*normal_force}
        on: acceleration
        say:
          en: Once it slips, the friction goes with the kinetic coefficient.
          es: Una vez que desliza, el rozamiento depende del coeficiente dinámico.
      rolling-while-slipping:
        instead: {alpha: -acceleration/radius}
        say:
          en: That link between the two accelerations holds only in rolling. Take moments about $G$.
          es: Esa relación entre las dos aceleraciones solo vale si rueda. Toma momentos respecto de $G$.
  over-rolls:
    text: &over
      en: >-
        A spool rests on a level floor, on its rims of radius $radius$. Its centre of mass $G$ is on its axis. A light cord is wound on
        its hub, and leaves it from above. The cord is pulled with the force $pull$, at the angle $angle$ above the horizontal.

        Study the instant at which it starts from rest. Neglect rolling resistance, and take $g = 9.81 m/s^2$.
      es: >-
        Un carrete descansa en un suelo horizontal sobre sus llantas, de radio $radius$. Su centro de masas $G$ está en su eje. En su
        núcleo se enrolla un cable ligero, que sale por encima. Se tira del cable con una fuerza $pull$, que forma un ángulo $angle$ por
        encima de la horizontal.

        Estudia el instante en que parte del reposo. Desprecia la resistencia a la rodadura y toma $g = 9.81 m/s^2$.
    given: &smoother
      hub_share: {from: 0.56, to: 0.76}
      pull_share: {from: 0.24, to: 0.56}
      angle: {from: 20, to: 60}
      mu_static: {from: 0.1, to: 0.26}
    machine: &from-above
      pulls: {cord: {leaves: over}}
      figure:
        alt:
          en: A spool on a level floor. A cord leaves the top of its hub, and is pulled upwards and to the right.
          es: Un carrete sobre un suelo horizontal. Un cable sale por encima de su núcleo, y se tira de él hacia arriba y a la derecha.
    steps: &cord-above
      rolling_acceleration:
        is: pull*radius*(radius*cos(angle) + hub_radius)/(inertia + mass*radius^2)
        why:
          en: >-
            Suppose that it rolls. Take moments about the point of contact, where the inertia is $inertia + mass*radius^2$ and the cord's
            arm is $radius*cos(angle) + hub_radius$. The acceleration of $G$ is $radius$ times the angular one.
          es: >-
            Supón que rueda. Toma momentos respecto del punto de contacto, donde el momento de inercia es $inertia + mass*radius^2$ y el
            brazo del cable es $radius*cos(angle) + hub_radius$. La aceleración de $G$ es $radius$ por la angular.
      alpha:
        is: if(motion == 1, -acceleration/radius, (friction_force*radius - pull*hub_radius)/inertia)
        or: (friction_force*radius - pull*hub_radius)/inertia
  over-slips:
    text: *over
    given: *smoother
    require: *slipping
    machine: *from-above
    steps: *cord-above
    mistakes: *of-slipping
