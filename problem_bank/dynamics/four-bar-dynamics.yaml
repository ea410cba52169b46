format: 1
id: four-bar-dynamics
topic: dynamics
level: advanced
minutes: 30
title: {en: Dynamic forces in a four-bar linkage, es: Fuerzas dinámicas en un cuadrilátero articulado}

text:
  en: >-
    A four-bar linkage drives the comb of a carding machine. It moves in a horizontal plane, so weight plays no part, and its pins have no
    friction. Crank 2 is balanced about its pivot $O$, and makes whole turns counter-clockwise at the constant speed $omega$. Coupler 3 and
    rocker 4 are uniform slender bars, with their centres of mass at $G_3$ and $G_4$.

    At the instant shown, the coupler is parallel to the $x$ axis, and the crank and the rocker are at $theta$ and $phi$ from $+x$. The comb
    resists the rocker with the clockwise couple $load$. Angles and their rates are positive counter-clockwise.
  es: >-
    Un cuadrilátero articulado mueve el peine de una carda. Trabaja en un plano horizontal, así que el peso no interviene, y sus
    articulaciones no tienen rozamiento. La manivela 2 está equilibrada respecto de su eje $O$ y da vueltas completas en sentido antihorario con
    velocidad constante $omega$. El acoplador 3 y el balancín 4 son barras delgadas homogéneas, con centros de masas $G_3$ y $G_4$.

    En el instante de la figura, el acoplador es paralelo al eje $x$, y la manivela y el balancín forman los ángulos $theta$ y $phi$ con $+x$.
    El peine se opone al balancín con el par horario $load$. Los ángulos y sus derivadas son positivos en sentido antihorario.

given:
  crank: {symbol: L_2, from: 80, to: 120, step: 5, unit: mm, must_be: positive, label: {en: Crank $OA$, es: Manivela $OA$}}
  coupler: {symbol: L_3, from: 300, to: 400, step: 10, unit: mm, must_be: positive, label: {en: Coupler $AB$, es: Acoplador $AB$}}
  rocker: {symbol: L_4, from: 220, to: 300, step: 10, unit: mm, must_be: positive, label: {en: Rocker $QB$, es: Balancín $QB$}}
  theta: {symbol: θ_2, from: 110, to: 144, step: 2, unit: deg, label: {en: Angle of the crank, es: Ángulo de la manivela}}
  phi: {symbol: θ_4, from: 60, to: 80, step: 2, unit: deg, label: {en: Angle of the rocker, es: Ángulo del balancín}}
  omega: {symbol: ω_2, from: 240, to: 420, step: 10, unit: rpm, must_be: positive, label: {en: Speed of the crank, es: Velocidad de la manivela}}
  m3: {symbol: m_3, from: 1.4, to: 2.8, step: 0.1, unit: kg, must_be: positive, label: {en: Mass of the coupler, es: Masa del acoplador}}
  m4: {symbol: m_4, from: 1.2, to: 2.6, step: 0.1, unit: kg, must_be: positive, label: {en: Mass of the rocker, es: Masa del balancín}}
  load: {symbol: M_4, from: 10, to: 40, step: 2, unit: N*m, label: {en: Couple on the rocker, es: Par resistente en el balancín}}

possible:
  - test: abs(sin(phi)) > 0.000001
    else: {en: the coupler and the rocker are in line., es: el acoplador y el balancín están alineados.}

require:
  - frame + crank < 0.93*(coupler + rocker) and 0.8*(frame - crank) > abs(coupler - rocker)  # the crank turns fully, and smoothly
  - abs(alpha3) > 0.05*omega^2 and abs(alpha4) > 0.05*omega^2
  - abs(torque) > 0.25*crank*norm(at_A)

machine:
  kind: linkage
  ground: {O: [0, 0], Q: "polar(crank, theta) + [coupler, 0] - polar(rocker, phi)"}
  links:
    link2: {points: [O, A], length: crank}
    link3: {points: [A, B], length: coupler, mass: m3, carries: {G3: [coupler/2, 0]}}
    link4: {points: [Q, B], length: rocker, mass: m4, carries: {G4: [rocker/2, 0]}}
  drivers:
    motor: {link: link2, angle: theta, speed: omega, turns_fully: true}
  branch:
    B: {left_of: [A, Q], opposite_if: sin(phi) < 0}
  loads: [{link: link4, torque: -load}]
  figure:
    caption: {en: "The linkage from above, at the instant given.", es: "El mecanismo visto desde arriba, en el instante dado."}
    alt:
      en: Crank OA and rocker QB are joined by the coupler AB, which is parallel to the x axis. A clockwise couple acts on the rocker.
      es: La manivela OA y el balancín QB están unidos por el acoplador AB, paralelo al eje x. Sobre el balancín actúa un par horario.
    axes: O
    angles: [{link: link2, label: $theta$}, {link: link4, label: $phi$}]
    rotations: [{link: link2, label: $omega$}, {link: link4, sense: -1, label: $load$}]
    solution: [accelerations]

steps:
  r_A: {symbol: r_OA, is: "polar(crank, theta)", unit: mm}
  r_QB: {symbol: r_QB, is: "polar(rocker, phi)", unit: mm}
  frame: {is: "norm(r_A + [coupler, 0] - r_QB)", unit: mm}
  omega4:
    symbol: ω_4
    is: omega*r_A.y/r_QB.y
    unit: rad/s
    same_as: link4.omega
    why:
      en: The coupler lies along $x$, so $A$ and $B$ have the same velocity in $x$. The difference in $y$ turns the coupler.
      es: El acoplador es paralelo a $x$, así que $A$ y $B$ tienen la misma velocidad según $x$. La diferencia según $y$ lo hace girar.
  omega3: {symbol: ω_3, is: (omega4*r_QB.x - omega*r_A.x)/coupler, unit: rad/s, same_as: link3.omega}
  a_A: {symbol: a_A, is: -omega^2*r_A, unit: m/s^2, same_as: A.acceleration}
  alpha4:
    symbol: α_4
    is: (omega3^2*coupler - a_A.x - omega4^2*r_QB.x)/r_QB.y
    unit: rad/s^2
    same_as: link4.alpha
    why:
      en: Write the acceleration of $B$ through the coupler and through the rocker. The $x$ components give $alpha4$, and the $y$ components $alpha3$.
      es: Escribe la aceleración de $B$ por el acoplador y por el balancín. Las componentes $x$ dan $alpha4$, y las $y$, $alpha3$.
  a_B: {symbol: a_B, is: alpha4*perp(r_QB) - omega4^2*r_QB, unit: m/s^2, same_as: B.acceleration}
  alpha3: {symbol: α_3, is: (a_B.y - a_A.y)/coupler, unit: rad/s^2, same_as: link3.alpha}
  inertia3:
    symbol: F_i3
    is: -m3*(a_A + a_B)/2
    or: "-m3*(a_A + [-omega3^2*coupler/2, alpha3*coupler/2])"
    unit: N
    same_as: -m3*G3.acceleration
    why:
      en: The midpoint of a bar has the mean of the accelerations of its ends.
      es: La aceleración del punto medio de una barra es la media de las de sus extremos.
  inertia4: {symbol: F_i4, is: -m4*a_B/2, unit: N, same_as: -m4*G4.acceleration}
  couple3:
    symbol: M_i3
    is: -m3*coupler^2*alpha3/12
    unit: N*m
    why:
      en: Each bar also has an inertia couple, against its angular acceleration. With these, each link is in equilibrium.
      es: Cada barra tiene además un par de inercia, opuesto a su aceleración angular. Con ellos, cada eslabón está en equilibrio.
  couple4: {symbol: M_i4, is: -m4*rocker^2*alpha4/12, unit: N*m}
  across:
    symbol: F_34y
    is: inertia3.y/2 + couple3/coupler
    unit: N
    same_as: B.force.link4.y
    why: {en: Take moments about $A$ on the coupler., es: Aísla el acoplador y toma momentos en $A$.}
  along:
    symbol: F_34x
    is: "(r_QB.x*across + cross(r_QB, inertia4)/2 + couple4 - load)/r_QB.y"
    unit: N
    same_as: B.force.link4.x
    why: {en: Take moments about $Q$ on the rocker., es: Aísla el balancín y toma momentos en $Q$.}
  at_B: {symbol: F_34, is: "[along, across]", unit: N, same_as: B.force.link4}
  at_A:
    symbol: F_23
    is: at_B - inertia3
    unit: N
    same_as: A.force.link3
    why: {en: The forces on each bar add up to zero., es: Las fuerzas sobre cada barra suman cero.}
  at_Q: {symbol: F_14, is: -at_B - inertia4, unit: N, same_as: Q.force.link4}
  torque:
    symbol: M_2
    is: cross(r_A, at_A)
    or: "((load - couple4)*omega4 - couple3*omega3 - dot(inertia3, omega*perp(r_A) + omega4*perp(r_QB))/2 - dot(inertia4, omega4*perp(r_QB))/2)/omega"
    unit: N*m
    same_as: motor.effort
    why:
      en: The crank has no inertia force or couple, so the motor only balances the moment of $-at_A$ about $O$.
      es: La manivela no tiene fuerza ni par de inercia, así que el motor solo equilibra el momento de $-at_A$ respecto de $O$.
  shaking:
    symbol: F_s
    is: inertia3 + inertia4
    or: -at_A - at_Q
    unit: N
    same_as: -O.force.link2 - Q.force.link4
    why:
      en: The frame takes $-at_A$ at $O$ and $-at_Q$ at $Q$. Their sum is that of the inertia forces.
      es: La bancada recibe $-at_A$ en $O$ y $-at_Q$ en $Q$. Su suma es la de las fuerzas de inercia.

parts:
  inertia:
    en: Find the accelerations, and each bar's inertia force, $-m*a_G$.
    es: Calcula las aceleraciones y la fuerza de inercia de cada barra, $-m*a_G$.
  pins: {en: Find the forces at the pins., es: Calcula las fuerzas en las articulaciones.}
  frame:
    en: Find the driving torque and the shaking force, which is the resultant of the forces that the linkage exerts on the frame.
    es: Calcula el par motor y la fuerza de trepidación, que es la resultante de las fuerzas que el mecanismo ejerce sobre la bancada.

ask:
  alpha4: {part: inertia, points: 1.25, sense: ccw, label: {en: Angular acceleration of the rocker, es: Aceleración angular del balancín}}
  alpha3: {part: inertia, points: 1, sense: ccw, label: {en: Angular acceleration of the coupler, es: Aceleración angular del acoplador}}
  inertia3: {part: inertia, points: 1, label: {en: Inertia force of the coupler, es: Fuerza de inercia del acoplador}}
  inertia4: {part: inertia, points: 1, label: {en: Inertia force of the rocker, es: Fuerza de inercia del balancín}}
  at_B: {part: pins, points: 2.25, label: {en: Force of the coupler on the rocker at $B$, es: Fuerza del acoplador sobre el balancín en $B$}}
  at_A: {part: pins, points: 0.75, label: {en: Force of the crank on the coupler at $A$, es: Fuerza de la manivela sobre el acoplador en $A$}}
  at_Q: {part: pins, points: 0.75, label: {en: Force of the frame on the rocker at $Q$, es: Fuerza de la bancada sobre el balancín en $Q$}}
  torque: {part: frame, points: 1.25, sense: ccw, label: {en: Driving torque on the crank, es: Par motor sobre la manivela}}
  shaking: {part: frame, points: 0.75, label: {en: Shaking force, es: Fuerza de trepidación}}

mistakes:
  inertia-couples-dropped:
    instead: {couple3: 0*couple3, couple4: 0*couple4}
    on: at_B
    say:
      en: The inertia couples are missing. Each bar has one, $-I_G*α$, as well as its inertia force.
      es: Faltan los pares de inercia. Cada barra tiene uno, $-I_G*α$, además de su fuerza de inercia.
  inertia-about-the-end:
    instead: {couple3: 4*couple3, couple4: 4*couple4}
    on: at_B
    say:
      en: With the inertia force at the centre of mass, the couple takes the moment of inertia about that centre, $m*L^2/12$, not about an end.
      es: Con la fuerza de inercia en el centro de masas, el par lleva el momento de inercia respecto de ese centro, $m*L^2/12$, y no respecto de un extremo.
  coupler-as-two-force-member:
    instead: {across: 0*across}
    on: at_B
    say:
      en: The coupler has mass, so it is not a two-force member, and its force at $B$ does not lie along it.
      es: El acoplador tiene masa, así que no es una barra sometida a dos fuerzas, y su fuerza en $B$ no lleva su dirección.
