format: 1
id: scissor-lift
topic: linkages
level: intermediate
minutes: 25
title: {en: Scissor lift, es: Mesa elevadora de tijera}

text:
  en: >-
    The arms $AD$ and $BE$ of a scissor lift have the same length $arm$, and are pinned together at their midpoints, $C$. Arm $AD$ pivots on
    the floor at $A$, and its end $D$ slides along the platform. Arm $BE$ is pinned to the platform at $E$, and its end $B$ slides along the
    floor, level with $A$. A hydraulic cylinder joins $A$ to the pin $H$ of arm $BE$.

    The platform carries the load $load$ at $G$. The cylinder extends slowly, at $speed$, and the arms are at $theta$ to the
    horizontal. Treat the lift as one plane frame, and neglect its own weight, inertia and friction. The $x$ axis points right and $y$ up.
  es: >-
    Los brazos $AD$ y $BE$ de una mesa elevadora tienen la misma longitud $arm$ y están articulados entre sí en su punto medio, $C$. El
    brazo $AD$ se articula al suelo en $A$, y su extremo $D$ desliza por la plataforma. El brazo $BE$ se articula a la plataforma en $E$, y
    su extremo $B$ desliza por el suelo, a la altura de $A$. Un cilindro hidráulico une $A$ con el bulón $H$ del brazo $BE$.

    La plataforma soporta la carga $load$ en $G$. El cilindro se extiende despacio, con velocidad $speed$, y los brazos forman un ángulo
    $theta$ con la horizontal. Trata la mesa como un único mecanismo plano, y desprecia su peso propio, las inercias y el rozamiento. El eje $x$
    apunta a la derecha y el $y$ hacia arriba.

given:
  arm: {symbol: L, from: 1100, to: 2000, step: 50, unit: mm, must_be: positive, label: {en: Length of each arm, es: Longitud de cada brazo}}
  mount_share: {from: 0.7, to: 0.8, step: 0.01, hidden: true}
  mount: {symbol: b, is: mount_share*arm, step: 10, unit: mm, must_be: positive, label: {en: Distance $BH$, es: Distancia $BH$}}
  place_share: {from: 0.22, to: 0.33, step: 0.01, hidden: true}
  place: {symbol: a, is: place_share*arm, step: 10, unit: mm, label: {en: Distance $EG$, es: Distancia $EG$}}
  theta: {symbol: θ, from: 28, to: 42, step: 1, unit: deg, label: {en: Angle of the arms, es: Ángulo de los brazos}}
  load: {symbol: W, from: 4, to: 15, step: 0.5, unit: kN, must_be: positive, label: {en: Load, es: Carga}}
  speed:
    {symbol: v, from: 12, to: 40, step: 2, unit: mm/s, must_be: positive,
     label: {en: Speed at which the cylinder extends, es: Velocidad de extensión del cilindro}}

possible:
  - test: 2*mount > arm
    else:
      en: H must be above C, or extending the cylinder does not raise the platform.
      es: H debe estar por encima de C; si no, la plataforma no sube al extenderse el cilindro.
  - test: theta > 0° and theta < 90°
    else: {en: the arms' angle must be between 0° and 90°., es: el ángulo de los brazos debe estar entre 0° y 90°.}

machine:
  kind: linkage
  ground: {A: [0, 0]}
  links:
    first: {points: [A, D], length: arm, carries: {C: [arm/2, 0]}}
    second: {points: [B, E], length: arm, carries: {C: [arm/2, 0], H: [mount, 0]}}
    platform: {points: [E, T], length: 1.05*arm, carries: {G: [place, 0]}}
    foot: [B]
    shoe: [D]
  slides:
    floor: {link: foot}
    rail: {link: shoe, along: platform}
  drivers:
    ram: {cylinder: [A, H], speed: speed}
  placed_by: [{link: first, angle: theta}]
  branch:
    B: {right_of: C}
  loads: [{link: platform, at: G, force: [0, -load]}]
  figure:
    caption: {en: "The lift in the position given, to scale.", es: "La mesa en la posición dada, a escala."}
    alt:
      en: Two arms cross at C under a level platform. On the left they are pinned at A and E, and on the right they slide at B and D. A cylinder runs from A to H, between C and E.
      es: Dos brazos se cruzan en C bajo una plataforma horizontal. A la izquierda están articulados en A y E, y a la derecha deslizan en B y D. Un cilindro va de A a H, entre C y E.
    numbered: false
    names: {T: ""}
    dimensions: [{between: [E, G], along: x, label: $place$}]
    angles: [{link: first, label: $theta$}]
    arrows: [{at: G, direction: [0, -1], inward: true, label: $load$}]
    solution: []

steps:
  r_H:
    symbol: r_AH
    is: "[(arm - mount)*cos(theta), mount*sin(theta)]"
    unit: mm
    same_as: H.position
    why:
      en: $E$ stays straight above $A$, at the height $arm*sin(theta)$, and the platform stays level.
      es: $E$ se mantiene en la vertical de $A$, a la altura $arm*sin(theta)$, y la plataforma sigue horizontal.
  length: {symbol: s, is: norm(r_H), unit: mm, same_as: ram.distance}
  omega:
    symbol: θ̇
    is: speed*length/(arm*(2*mount - arm)*sin(theta)*cos(theta))
    unit: rad/s
    same_as: first.omega
    why:
      en: Differentiate $length^2 = (arm - mount)^2*cos(theta)^2 + mount^2*sin(theta)^2$ with respect to time.
      es: Deriva $length^2 = (arm - mount)^2*cos(theta)^2 + mount^2*sin(theta)^2$ respecto del tiempo.
  rise: {symbol: v_G, is: omega*arm*cos(theta), unit: mm/s, same_as: G.velocity.y}
  thrust:
    symbol: F
    is: load*rise/speed
    or: load*length/((2*mount - arm)*sin(theta))
    unit: kN
    same_as: ram.effort
    why:
      en: By virtual power, the cylinder supplies what the load takes. Where the load stands does not matter.
      es: Por potencias virtuales, el cilindro aporta la potencia que consume la carga. No influye dónde esté colocada.
  span: {symbol: c, is: arm*cos(theta), unit: mm, same_as: rail.distance}
  at_D:
    symbol: N_D
    is: load*place/span
    unit: kN
    same_as: -rail.normal_force
    why:
      en: The force at $D$ is vertical, so that at $E$ is too. Take moments about $E$ on the platform.
      es: La fuerza en $D$ es vertical, así que la de $E$ también. Aísla la plataforma y toma momentos en $E$.
  at_E: {symbol: N_E, is: load - at_D, unit: kN, same_as: E.force.platform.y}
  at_B:
    symbol: N_B
    is: at_D
    unit: kN
    same_as: floor.normal_force
    why:
      en: Moments about $A$ on the whole lift give the same equation for the floor's force at $B$.
      es: Los momentos en $A$ de toda la mesa dan la misma ecuación para la fuerza del suelo en $B$.
  push: {symbol: F_H, is: thrust*r_H/length, unit: kN, same_as: H.force.second}
  at_C:
    symbol: F_C
    is: "[-push.x, at_E - at_B - push.y]"
    unit: kN
    same_as: C.force.second
    why:
      en: The forces on arm $BE$ add up to zero. The cylinder pushes along $AH$, the floor up, and the platform down.
      es: Las fuerzas sobre el brazo $BE$ suman cero. El cilindro empuja según $AH$, el suelo hacia arriba y la plataforma hacia abajo.
  at_A:
    symbol: F_A
    is: "[at_C.x, at_C.y + at_D]"
    unit: kN
    same_as: A.force.first
    why:
      en: Arm $AD$ takes $-at_C$ at $C$, and $at_D$ downwards at $D$.
      es: El brazo $AD$ recibe $-at_C$ en $C$, y $at_D$ hacia abajo en $D$.

parts:
  cylinder: {en: Find the force of the cylinder., es: Calcula la fuerza del cilindro.}
  pins: {en: Isolate each member to find the forces at the joints., es: Aísla cada pieza para calcular las fuerzas en los pares.}

ask:
  length: {part: cylinder, points: 1, sense: magnitude, label: {en: Length $AH$ of the cylinder, es: Longitud $AH$ del cilindro}}
  rise: {part: cylinder, points: 2, sense: up, label: {en: Velocity of the platform, es: Velocidad de la plataforma}}
  thrust: {part: cylinder, points: 2, sense: magnitude, label: {en: Thrust of the cylinder, es: Empuje del cilindro}}
  at_D: {part: pins, points: 1, sense: up, label: {en: Force on the platform at $D$, es: Fuerza sobre la plataforma en $D$}}
  at_E: {part: pins, points: 0.5, sense: up, label: {en: Force on the platform at $E$, es: Fuerza sobre la plataforma en $E$}}
  at_C: {part: pins, points: 2, label: {en: Force of pin $C$ on arm $BE$, es: Fuerza del bulón $C$ sobre el brazo $BE$}}
  at_A: {part: pins, points: 1.5, label: {en: Force of pin $A$ on arm $AD$, es: Fuerza del bulón $A$ sobre el brazo $AD$}}

mistakes:
  cylinder-carries-the-load:
    instead: {thrust: load*length/r_H.y}
    say:
      en: That makes the cylinder's vertical component equal to the load. The arms carry force too, so equate the powers instead.
      es: Así la componente vertical del cilindro sería igual a la carga. Los brazos también transmiten fuerza; iguala las potencias.
  arm-for-span:
    instead: {at_D: load*place/arm}
    say:
      en: The lever arm of the force at $D$ is the horizontal distance $ED$, which is $arm*cos(theta)$.
      es: El brazo de la fuerza en $D$ es la distancia horizontal $ED$, que vale $arm*cos(theta)$.
  floor-force-dropped:
    instead: {at_C: "[-push.x, at_E - push.y]"}
    say:
      en: The floor pushes up on arm $BE$ at $B$, and that force is missing.
      es: El suelo empuja hacia arriba el brazo $BE$ en $B$, y falta esa fuerza.
