format: 1
id: differential
topic: gears
level: intermediate
minutes: 12
title: {en: Differential of a car, es: Diferencial de un automóvil}
text:
  en: >-
    In the driving axle of a car, the pinion of the drive shaft turns a crown wheel that is bolted to the carrier of a bevel
    differential. The carrier's planets mesh with two equal side gears, one for each road wheel: $A$ on the left and $B$ on the
    right. Speeds are positive when they drive the car forward.
  es: >-
    En el eje motriz de un automóvil, el piñón de ataque del árbol de transmisión mueve una corona atornillada a la caja de un
    diferencial cónico. Los satélites de la caja engranan con dos planetarios iguales, uno solidario de cada rueda del coche: $A$,
    la izquierda, y $B$, la derecha. Las velocidades son positivas cuando hacen avanzar el coche.

given:
  drive_teeth: {symbol: z_1, from: 11, to: 17, step: 1, must_be: count, label: {en: Teeth of the drive pinion, es: Dientes del piñón de ataque}}
  crown_teeth: {symbol: z_2, from: 37, to: 53, step: 1, must_be: count, label: {en: Teeth of the crown wheel, es: Dientes de la corona}}
  side_teeth: {symbol: z_3, from: 16, to: 22, step: 1, must_be: count, label: {en: Teeth of a side gear, es: Dientes de un planetario}}
  planet_teeth: {symbol: z_4, from: 10, to: 14, step: 1, must_be: count, label: {en: Teeth of a planet, es: Dientes de un satélite}}
  diff_carrier_speed:
    {part: ice, symbol: ω_c, from: 12, to: 45, step: 1, unit: rad/s,
     label: {en: Speed of the carrier, es: Velocidad de la caja}}
  grip: {from: 0, to: 0.7, step: 0.1, hidden: true}
  right_gear_speed:
    {part: ice, symbol: ω_B, is: grip*diff_carrier_speed, step: 1, unit: rad/s,
     label: {en: Speed of the right wheel, es: Velocidad de la rueda derecha}}
  car_speed:
    {part: bend, symbol: v, from: 3, to: 6, step: 0.25, unit: m/s,
     label: {en: Speed of $M$, es: Velocidad de $M$}}
  bend_radius:
    {part: bend, symbol: ρ, from: 9, to: 18, step: 0.5, unit: m, must_be: positive,
     label: {en: Radius of the path of $M$, es: Radio de la trayectoria de $M$}}
  bend:
    part: bend
    words: {left: {value: 1, en: left, es: izquierda}, right: {value: -1, en: right, es: derecha}}
    label: {en: Direction of the bend, es: Sentido de la curva}
  track:
    {part: bend, symbol: b, from: 1.3, to: 1.8, step: 0.05, unit: m, must_be: positive, label: {en: Track width, es: Ancho de vía}}
  wheel_radius:
    {part: bend, symbol: r, from: 0.28, to: 0.38, step: 0.01, unit: m, must_be: positive,
     label: {en: Radius of the road wheels, es: Radio de las ruedas}}

require:
  - right_gear_speed != diff_carrier_speed

machine:
  - kind: gear-train
    members:
      shaft: {}
      housing: {speed: diff_carrier_speed, planets: 2}
      spider: {carrier: housing}
      left: {}
      right: {speed: right_gear_speed}
    gears:
      crown: {member: housing, teeth: crown_teeth}
      drive: {member: shaft, teeth: drive_teeth}
      left: {member: left, teeth: side_teeth}
      planet: {member: spider, teeth: planet_teeth}
      right: {member: right, teeth: side_teeth}
    meshes:
      - {kind: bevel, gears: [drive, crown], sense: same}
      - {kind: bevel, gears: [left, planet], sense: same}
      - {kind: bevel, gears: [right, planet], sense: opposite}
    figure:
      caption:
        en: Section through the axle and the drive shaft.
        es: Sección por el eje de las ruedas y el árbol de transmisión.
      alt:
        en: A bevel pinion drives a crown wheel on the differential's carrier. Inside it, two planets mesh with the left and right side gears.
        es: Un piñón cónico mueve una corona unida a la caja del diferencial. Dentro, dos satélites engranan con los planetarios izquierdo y derecho.
      gears: {drive: $drive_teeth$, crown: $crown_teeth$, left: $side_teeth$, planet: $planet_teeth$}
      members:
        housing: {en: carrier, es: caja}
        left: {en: "left, $A$", es: "izquierda, $A$"}
        right: {en: "right, $B$", es: "derecha, $B$"}
      tyres: [left, right]
      height: 68
  - kind: gear-train  # on the bend, where each wheel rolls along its own circle
    members:
      bend_housing: {}
      bend_spider: {carrier: bend_housing}
      bend_left: {speed: car_speed/wheel_radius*(1 - bend*track/(2*bend_radius))}
      bend_right: {speed: car_speed/wheel_radius*(1 + bend*track/(2*bend_radius))}
    gears:
      bend_left: {member: bend_left, teeth: side_teeth}
      bend_planet: {member: bend_spider, teeth: planet_teeth}
      bend_right: {member: bend_right, teeth: side_teeth}
    meshes:
      - {kind: bevel, gears: [bend_left, bend_planet], sense: same}
      - {kind: bevel, gears: [bend_right, bend_planet], sense: opposite}
  - kind: frames  # only for its figure: the axle lies along x, and the car heads along y
    points:
      M: {at: [0, 0]}
      left_tyre: {at: [-track/2, 0]}
      right_tyre: {at: [track/2, 0]}
      C: {at: [-2.2*bend*track, 0]}
    figure:
      part: bend
      caption: {en: "The axle on the bend, from above. Not to scale.", es: "El eje en la curva, visto desde arriba. No está a escala."}
      alt:
        en: An axle with a wheel at each end. Its midpoint M moves forward on a circle whose centre is in line with the axle.
        es: Un eje con una rueda en cada extremo. Su punto medio M avanza por una circunferencia cuyo centro está en la prolongación del eje.
      view: xy
      size: [85, 52]
      curves: [{path: "C + 2.2*track*[bend*cos(t), sin(t), 0]", from: -7°, to: 11°, pen: dashed}]
      lines:
        - {through: [C, M], pen: centre}
        - {through: [left_tyre, right_tyre], pen: heavy}
        - {through: ["left_tyre + track*[-0.07, -0.2, 0]", "left_tyre + track*[0.07, -0.2, 0]", "left_tyre + track*[0.07, 0.2, 0]", "left_tyre + track*[-0.07, 0.2, 0]"],
           fill: grey}
        - {through: ["right_tyre + track*[-0.07, -0.2, 0]", "right_tyre + track*[0.07, -0.2, 0]", "right_tyre + track*[0.07, 0.2, 0]", "right_tyre + track*[-0.07, 0.2, 0]"],
           fill: grey}
      points: [{at: C}, {at: M, label: $M$}]
      arrows: [{at: M, direction: [0, 1], mm: 15, label: $car_speed$}]
      dimensions:
        - {between: [left_tyre, right_tyre], mm: -9, label: $track$}
        - {between: ["[min(C.x, 0), 0]", "[max(C.x, 0), 0]"], mm: -17, label: $bend_radius$}

steps:
  drive_speed:
    symbol: ω_1
    is: abs(diff_carrier_speed)*crown_teeth/drive_teeth
    unit: rad/s
    same_as: abs(shaft.speed)
    why:
      en: The pinion and the crown wheel turn on axes that are fixed to the car.
      es: El piñón y la corona giran sobre ejes fijos al coche.
  left_gear_speed:
    symbol: ω_A
    is: 2*diff_carrier_speed - right_gear_speed
    unit: rad/s
    same_as: left.speed
    why:
      en: >-
        Seen from the carrier, the side gears turn equally fast in opposite senses, so Willis's equation is
        $(left_gear_speed - diff_carrier_speed)/(right_gear_speed - diff_carrier_speed) = -1$.
      es: >-
        Vistos desde la caja, los planetarios giran igual de rápido en sentidos opuestos, así que la fórmula de Willis es
        $(left_gear_speed - diff_carrier_speed)/(right_gear_speed - diff_carrier_speed) = -1$.
  worm_speed: {symbol: ω_w, is: left_gear_speed, unit: rad/s}  # in the water pump, the left side gear turns a worm
  planet_spin:
    symbol: ω_4
    is: abs(left_gear_speed - diff_carrier_speed)*side_teeth/planet_teeth
    or: abs(left_gear_speed - right_gear_speed)/2*side_teeth/planet_teeth
    unit: rad/s
    same_as: abs(spider.speed)
    why:
      en: A planet is turned by a side gear's motion relative to the carrier.
      es: Lo que hace girar a un satélite es el movimiento de un planetario respecto de la caja.
  yaw_rate:
    symbol: Ω
    is: car_speed/bend_radius
    unit: rad/s
    why:
      en: On the bend the whole axle turns about the centre of the path, and the outer wheel rolls along the larger circle.
      es: En la curva, todo el eje gira en torno al centro de la trayectoria, y la rueda exterior recorre la circunferencia mayor.
  half_track:
    symbol: d
    is: track/2
    unit: m
    why:
      en: Each wheel is half of $track$ from the middle of the axle.
      es: Cada rueda está a la mitad de $track$ del centro del eje.
  left_wheel_speed:
    symbol: ω′_A
    is: yaw_rate*if(bend > 0, bend_radius - half_track, bend_radius + half_track)/wheel_radius
    unit: rad/s
    same_as: bend_left.speed
  right_wheel_speed:
    symbol: ω′_B
    is: yaw_rate*if(bend > 0, bend_radius + half_track, bend_radius - half_track)/wheel_radius
    or: 2*car_speed/wheel_radius - left_wheel_speed
    unit: rad/s
    same_as: bend_right.speed
  bend_carrier_speed:
    symbol: ω′_c
    is: (left_wheel_speed + right_wheel_speed)/2
    or: car_speed/wheel_radius
    unit: rad/s
    same_as: bend_housing.speed
    why: {en: The carrier turns at the mean speed of the wheels., es: La caja gira a la media de las velocidades de las ruedas.}

parts:
  ice:
    en: The car moves forward with its left wheel spinning on ice. Find the speeds in the axle.
    es: El coche avanza con la rueda izquierda patinando sobre hielo. Calcula las velocidades de la transmisión.
  bend:
    en: Later the car takes a bend to the {bend}, and neither wheel slips. $M$ is the midpoint of the axle.
    es: Más tarde, el coche toma una curva a la {bend} sin que patine ninguna rueda. $M$ es el punto medio del eje.

ask:
  drive_speed: {part: ice, points: 1.5, sense: magnitude, label: {en: Speed of the drive shaft, es: Velocidad del árbol de transmisión}}
  left_gear_speed:
    part: ice
    points: 2
    label: {en: Speed of the left wheel, es: Velocidad de la rueda izquierda}
    convention: &forward
      en: Speeds are positive when they drive the car forward.
      es: Las velocidades son positivas cuando hacen avanzar el coche.
  planet_spin:
    {part: ice, points: 2, sense: magnitude, label: {en: Speed of a planet relative to the carrier, es: Velocidad de un satélite respecto de la caja}}
  left_wheel_speed: {part: bend, points: 1.5, convention: *forward, label: {en: Speed of the left wheel, es: Velocidad de la rueda izquierda}}
  right_wheel_speed: {part: bend, points: 1.5, convention: *forward, label: {en: Speed of the right wheel, es: Velocidad de la rueda derecha}}
  bend_carrier_speed: {part: bend, points: 1.5, convention: *forward, label: {en: Speed of the carrier, es: Velocidad de la caja}}

mistakes:
  sum-for-mean:
    instead: {left_gear_speed: diff_carrier_speed - right_gear_speed, bend_carrier_speed: left_wheel_speed + right_wheel_speed}
    say:
      en: The carrier turns at the mean of the wheels' speeds, not at their sum.
      es: La caja gira a la media de las velocidades de las ruedas, no a su suma.
  spin-from-absolute-speed:
    instead: {planet_spin: abs(left_gear_speed)*side_teeth/planet_teeth}
    say:
      en: The planet's axis moves with the carrier, so use the side gear's speed relative to the carrier.
      es: El eje del satélite se mueve con la caja, así que usa la velocidad del planetario respecto de la caja.
  inner-for-outer:
    instead: {bend: -bend}
    say:
      en: The wheel on the inside of the bend is the slower one. In a bend to the left, that is the left wheel.
      es: La rueda interior a la curva es la más lenta. En una curva a la izquierda, es la izquierda.
  whole-track:
    instead: {track: 2*track}
    say:
      en: $bend_radius$ is measured to the middle of the axle, so each wheel is only half of $track$ from that path.
      es: $bend_radius$ se mide hasta el centro del eje, así que cada rueda dista de esa trayectoria solo la mitad de $track$.
