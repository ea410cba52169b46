format: 1
id: coriolis-earth
topic: motion
level: intermediate
minutes: 15
title: {en: A train on a meridian, es: Un tren sobre un meridiano}
text:
  en: >-
    A train $P$ runs {heading} along a meridian, at the constant speed $speed$ relative to the ground. Take the Earth as a
    sphere of radius $earth_radius$ whose centre is at rest, and which turns from west to east at the constant rate
    $earth_rate$.

    Use the Earth as the moving frame. Give every vector in the local axes at $P$: $x$ to the east, $y$ to the north and $z$
    vertically up.
  es: >-
    Un tren $P$ circula {heading} por un meridiano, con velocidad de módulo constante $speed$ respecto del suelo. Considera la
    Tierra una esfera de radio $earth_radius$, con el centro en reposo, que gira de oeste a este con velocidad angular constante
    $earth_rate$.

    Toma la Tierra como referencia móvil. Da todos los vectores en los ejes locales de $P$: $x$ hacia el este, $y$ hacia el
    norte y $z$ vertical hacia arriba.

given:
  latitude:
    {symbol: λ, from: 15, to: 62, step: 1, either_sign: true, unit: deg,
     label: {en: "Latitude, positive north", es: "Latitud, positiva al norte"}}
  speed: {symbol: v, from: 120, to: 350, step: 10, unit: km/h, label: {en: Speed of the train, es: Velocidad del tren}}
  heading:
    label: {en: Direction of travel, es: Sentido de marcha}
    symbol: s
    words:
      north: {value: 1, en: northwards, es: hacia el norte}
      south: {value: -1, en: southwards, es: hacia el sur}
  mass: {symbol: m, from: 200, to: 600, step: 20, unit: t, must_be: positive, label: {en: Mass of the train, es: Masa del tren}}
  earth_radius: {symbol: R, one_of: [6370], unit: km, must_be: positive, label: {en: Radius of the Earth, es: Radio de la Tierra}}
  earth_rate: {symbol: Ω, one_of: [0.00007292], unit: rad/s, label: {en: Angular velocity of the Earth, es: Velocidad angular de la Tierra}}

possible:
  - test: abs(latitude) <= 90°
    else: {en: a latitude lies between -90° and 90°., es: una latitud está entre -90° y 90°.}

machine:
  kind: frames
  frames:  # The fixed y axis points at the north pole, so the local axes are the fixed ones at the equator.
    earth: {axis: [0, 1, 0], omega: earth_rate}
    local: {on: earth, axis: [-1, 0, 0], angle: latitude, omega: heading*speed/earth_radius}
  points:
    P: {on: local, at: [0, 0, earth_radius]}
  figure:
    caption:
      en: The plane of the meridian. The $x$ axis points into the page.
      es: El plano del meridiano. El eje $x$ entra en el papel.
    alt:
      en: A section of the Earth through its axis, with the train P at the latitude lambda and its axes y, to the north, and z, up.
      es: Una sección de la Tierra por su eje, con el tren P a la latitud lambda y sus ejes y, hacia el norte, y z, hacia arriba.
    view: zy
    circles: [{axis: [1, 0, 0], radius: earth_radius, fill: white}]
    lines:
      - {through: [[0, -1.1*earth_radius, 0], [0, 1.45*earth_radius, 0]], pen: centre}
      - {through: [[0, 0, -earth_radius], [0, 0, 0]], pen: dashed, label: {en: equator, es: ecuador}}
      - {through: [[0, 0, 0], [0, 0, earth_radius]], pen: dashed}
      - {through: [[0, 0, 0], P], pen: thin, label: $earth_radius$}
    angles: [{from: [0, 0, 1], to: P, mm: 12, label: $latitude$}]
    rotations: [{at: [0, 1.3*earth_radius, 0], axis: [0, 1, 0], label: $earth_rate$}]
    arrows:
      - {at: P, direction: local.y_axis, pen: solid, mm: 9, label: $y$}
      - {at: P, direction: local.z_axis, pen: solid, mm: 9, label: $z$}
    points:
      - {at: P, label: $P$}
      - {at: [0, earth_radius, 0], label: N}
      - {at: [0, -earth_radius, 0], label: S}

steps:
  speed_in_si:
    symbol: v_SI
    is: speed*((1000 m)/(1 km))*((1 h)/(3600 s))
    unit: m/s
    why: {en: First put the speed in m/s., es: Pasa primero la velocidad a m/s.}
  northward_speed:
    symbol: v_y
    is: if(heading > 0, speed_in_si, -speed_in_si)
    unit: m/s
    why: {en: The relative velocity is positive towards the north., es: La velocidad relativa es positiva hacia el norte.}
  v_relative: {symbol: v_rel, is: "[0, northward_speed, 0]", unit: m/s}
  latitude_cosine: {symbol: c_λ, is: cos(latitude)}
  omega:
    symbol: Ω
    is: "earth_rate*[0, latitude_cosine, sin(latitude)]"
    unit: rad/s
    same_as: "matmul(transpose(local.rotation), earth.omega)"
    why:
      en: The Earth's angular velocity points from the south pole to the north pole, which at $P$ is partly north and partly vertical.
      es: La velocidad angular de la Tierra apunta del polo sur al polo norte, y en $P$ tiene una componente norte y otra vertical.
  v_transport:
    symbol: v_e
    is: "[earth_rate*earth_radius*latitude_cosine, 0, 0]"
    unit: m/s
    same_as: "matmul(transpose(local.rotation), P.earth.transport_velocity)"
    why:
      en: The ground under the train goes east round a parallel of radius $earth_radius*cos(latitude)$.
      es: El suelo bajo el tren recorre hacia el este un paralelo de radio $earth_radius*cos(latitude)$.
  velocity: {symbol: v_P, is: v_transport + v_relative, unit: m/s, same_as: "matmul(transpose(local.rotation), P.velocity)"}
  a_relative:
    symbol: a_rel
    is: "[0, 0, -northward_speed^2/earth_radius]"
    unit: mm/s^2
    same_as: "matmul(transpose(local.rotation), P.earth.relative_acceleration)"
    why:
      en: Seen from the Earth, the train follows a circle. Its speed is constant but its direction changes, so it has only a normal acceleration, towards the centre.
      es: Visto desde la Tierra, el tren describe una circunferencia. Su velocidad no cambia de módulo, pero sí de dirección, así que solo hay aceleración normal, hacia el centro.
  a_transport:
    symbol: a_e
    is: "cross(omega, v_transport)"
    or: "earth_rate*velocity.x*[0, sin(latitude), -latitude_cosine]"
    unit: mm/s^2
    same_as: "matmul(transpose(local.rotation), P.earth.transport_acceleration)"
    why:
      en: The ground accelerates towards the centre of its parallel, which is on the Earth's axis.
      es: El suelo acelera hacia el centro de su paralelo, que está en el eje de la Tierra.
  a_coriolis:
    symbol: a_Cor
    is: "2*cross(omega, v_relative)"
    or: "[-2*earth_rate*velocity.y*sin(latitude), 0, 0]"
    unit: mm/s^2
    same_as: "matmul(transpose(local.rotation), P.earth.coriolis)"
    why:
      en: Only the vertical part of $omega$ counts, since its northward part is parallel to the track.
      es: Solo cuenta la componente vertical de $omega$, porque la componente norte es paralela a la vía.
  acceleration:
    symbol: a_P
    is: a_relative + a_transport + a_coriolis
    unit: mm/s^2
    same_as: "matmul(transpose(local.rotation), P.acceleration)"
  side_force:
    symbol: F_x
    is: mass*a_coriolis.x
    or: mass*acceleration.x
    unit: N
    same_as: "mass*dot(P.acceleration, local.x_axis)"
    why:
      en: Only the rails can push the train east or west, and only the Coriolis term has that direction.
      es: Solo los carriles pueden empujar el tren hacia el este o el oeste, y solo el término de Coriolis tiene esa dirección.

parts:
  velocity: {en: Find the velocity of the train., es: Calcula la velocidad del tren.}
  acceleration: {en: "Find its acceleration, term by term.", es: "Calcula su aceleración, término a término."}
  force: {en: Find the sideways force that keeps it on the meridian., es: Calcula la fuerza lateral que lo mantiene en el meridiano.}

ask:
  velocity: {part: velocity, points: 1.5, label: {en: Absolute velocity, es: Velocidad absoluta}}
  a_relative: {part: acceleration, points: 1.5, label: {en: Relative acceleration, es: Aceleración relativa}}
  a_transport: {part: acceleration, points: 2, label: {en: Transport acceleration, es: Aceleración de arrastre}}
  a_coriolis: {part: acceleration, points: 2.5, label: {en: Coriolis acceleration, es: Aceleración de Coriolis}}
  acceleration: {part: acceleration, points: 1, label: {en: Absolute acceleration, es: Aceleración absoluta}}
  side_force:
    part: force
    points: 1.5
    label: {en: Sideways force of the rails on the train, es: Fuerza lateral de los carriles sobre el tren}
    convention: {en: Positive to the east., es: Positiva hacia el este.}

mistakes:
  track-taken-as-straight:
    instead: {a_relative: 0*a_relative}
    say:
      en: The speed is constant, but the meridian is a circle, so the train has a normal acceleration relative to the Earth.
      es: La velocidad tiene módulo constante, pero el meridiano es una circunferencia, así que hay aceleración normal relativa.
  transport-towards-the-centre:
    instead: {a_transport: "[0, 0, -norm(a_transport)]"}
    say:
      en: The transport acceleration points at the Earth's axis, not at its centre, so it also has a $y$ component.
      es: La aceleración de arrastre apunta al eje de la Tierra, no a su centro, así que también tiene componente $y$.
  coriolis-without-2:
    instead: {a_coriolis: a_coriolis/2}
    on: [a_coriolis, side_force]
    say:
      en: The Coriolis term lacks its factor 2. It is $2*cross(omega, v_relative)$.
      es: Al término de Coriolis le falta el factor 2. Vale $2*cross(omega, v_relative)$.
  coriolis-with-cosine:
    instead: {a_coriolis: "[-2*earth_rate*northward_speed*cos(latitude), 0, 0]"}
    say:
      en: The track makes the angle $latitude$ with the Earth's axis, so the cross product takes $sin(latitude)$. It is zero at the equator.
      es: La vía forma el ángulo $latitude$ con el eje de la Tierra, así que el producto vectorial lleva $sin(latitude)$. Se anula en el ecuador.
