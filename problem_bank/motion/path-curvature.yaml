format: 1
id: path-curvature
topic: motion
level: intermediate
minutes: 15
title: {en: Intrinsic components and curvature, es: Componentes intrínsecas y curvatura}
text:
  en: >-
    A point $P$ follows the parabola $y = k*x^2$, and the horizontal component of its velocity, $vx$, is constant. Study the
    instant when it passes the abscissa $x$.
  es: >-
    Un punto $P$ recorre la parábola $y = k*x^2$, y la componente horizontal de su velocidad, $vx$, es constante. Estudia el
    instante en que pasa por la abscisa $x$.

given:
  k: {from: 0.1, to: 0.8, step: 0.05, either_sign: true, unit: m^-1, label: {en: Coefficient of the parabola, es: Coeficiente de la parábola}}
  x: {from: 0.5, to: 4, step: 0.25, either_sign: true, unit: m, label: {en: Abscissa of $P$, es: Abscisa de $P$}}
  vx: {symbol: v_x, from: 1.2, to: 3.6, step: 0.2, either_sign: true, unit: m/s, label: {en: Horizontal velocity, es: Velocidad horizontal}}

require:
  - abs(2*k*x) >= 0.5 and abs(2*k*x) <= 2.5
  - &distinct abs(abs(a_tangential) - a_normal) >= 0.15*a_normal  # so that one number does not answer both

machine:
  kind: frames
  points:
    P: {path: [x + vx*t, k*(x + vx*t)^2]}
  figure:
    caption: {en: The path. The arrow shows the sense of travel., es: La trayectoria. La flecha indica el sentido del movimiento.}
    alt:
      en: A parabola with its vertex at the origin, and the point P on it.
      es: Una parábola con el vértice en el origen, y el punto P sobre ella.
    view: xy
    axes: {to: [1.4*abs(x), 1.2*k*x^2]}
    curves: [{path: [t, k*t^2], from: -0.8*x, to: 1.15*x}]
    lines: [{through: [P, [x, 0]], pen: dashed}, {through: [[-1.15*abs(x), 0], [0, 0]], pen: thin}]
    dimensions: [{between: ["[if(k*x > 0, x, 0), 0]", "[if(k*x > 0, 0, x), 0]"], mm: 6, label: "|$x$|"}]  # away from the curve
    arrows: [{at: P, direction: P.velocity, mm: 16, label: $v$}]
    points: [{at: P, label: $P$}, {at: [0, 0], label: $O$}]
    solution:
      - caption:
          en: The acceleration, the tangent and the normal, and the circle that fits the path at P.
          es: La aceleración, la tangente y la normal, y la circunferencia osculatriz en P.
        alt:
          en: The parabola and an arc of the circle that fits it at P, with its centre C on the inner side of the path.
          es: La parábola y un arco de su circunferencia osculatriz en P, con el centro C en el lado cóncavo de la trayectoria.
        view: xy
        curves:
          - {path: [t, k*t^2], from: -1.25*x, to: 1.25*x}
          - path: P.centre_of_curvature + P.radius_of_curvature*(sin(t)*P.tangent - cos(t)*P.normal)
            from: -40°
            to: 40°
            pen: dashed
        lines: [{through: [P, P.centre_of_curvature], pen: thin, label: $radius_of_curvature$}]
        arrows: &intrinsic
          - {at: P, direction: P.tangent, pen: solid, mm: 10, label: $tangent$}
          - {at: P, direction: P.normal, pen: solid, mm: 10, label: $normal$}
          - {at: P, direction: P.acceleration, mm: 16, label: $acceleration$}
        points: [{at: P, label: $P$}, {at: P.centre_of_curvature, label: $C$}]

steps:
  position: {symbol: r, is: "[x, k*x^2]", unit: m}
  velocity:
    symbol: v
    is: "[vx, 2*k*x*vx]"
    unit: m/s
    why:
      en: Differentiate the position in time. By the chain rule, each derivative of $x$ brings a factor $vx$.
      es: Deriva la posición respecto del tiempo. Por la regla de la cadena, cada derivada de $x$ aporta un factor $vx$.
  acceleration: {symbol: a, is: "[0, 2*k*vx^2]", unit: m/s^2}
  speed: {symbol: v, is: norm(velocity), unit: m/s, same_as: P.speed}
  tangent:
    symbol: u_t
    is: velocity/speed
    exists: &moving
      test: speed > 0
      else:
        en: The point is at rest, so its velocity gives no tangent.
        es: El punto está en reposo, así que su velocidad no define una tangente.
  a_tangential:
    symbol: a_t
    is: "dot(acceleration, tangent)"
    unit: m/s^2
    same_as: P.tangential_acceleration
    exists: *moving
    why:
      en: The tangential acceleration is the projection of the acceleration on the direction of the velocity.
      es: La aceleración tangencial es la proyección de la aceleración sobre la dirección de la velocidad.
  a_normal_vector:
    symbol: a_n
    is: acceleration - a_tangential*tangent
    unit: m/s^2
    why:
      en: What is left of the acceleration is normal to the path, and points to the centre of curvature.
      es: Lo que queda de la aceleración es normal a la trayectoria y apunta al centro de curvatura.
  a_normal:
    symbol: a_n
    is: norm(a_normal_vector)
    # Each route holds only away from a straight path, where the difference of squares loses its digits.
    or:
      - "if(norm(a_normal_vector) > 0.01*norm(acceleration), sqrt(norm(acceleration)^2 - a_tangential^2), norm(a_normal_vector))"
      - "norm(cross(velocity, acceleration)*[1, 0])/speed"
      - speed^2*abs(2*k)/(1 + (2*k*x)^2)^1.5
    unit: m/s^2
    same_as: P.normal_acceleration
    exists: *moving
  radius_of_curvature:
    symbol: ρ
    is: speed^2/a_normal
    or:
      - "speed^3/abs(cross(velocity, acceleration))"
      - (1 + (2*k*x)^2)^1.5/abs(2*k)
    unit: m
    same_as: P.radius_of_curvature
    exists: &curving
      test: a_normal > 0
      else:
        en: The point is at rest or goes straight, so its motion gives no centre of curvature.
        es: El punto está en reposo o va en línea recta, así que su movimiento no define un centro de curvatura.
    why:
      en: The normal acceleration is $speed^2/radius_of_curvature$.
      es: La aceleración normal vale $speed^2/radius_of_curvature$.
  normal:
    symbol: u_n
    is: "if(k*vx > 0, [-tangent.y, tangent.x], [tangent.y, -tangent.x])"
    why:
      en: The principal normal is the tangent turned 90° towards the inner side of the path.
      es: La normal principal es la tangente girada 90° hacia el lado cóncavo de la trayectoria.
  centre_of_curvature:
    symbol: r_C
    is: position + radius_of_curvature*normal
    or:
      - "position + radius_of_curvature*sign(k)*[-2*k*x, 1]/sqrt(1 + (2*k*x)^2)"
      - "position + (1 + (2*k*x)^2)/(2*k)*[-2*k*x, 1]"
    unit: m
    same_as: "[P.centre_of_curvature.x, P.centre_of_curvature.y]"
    exists: *curving

parts:
  components:
    en: Find the speed and the intrinsic components of the acceleration.
    es: Calcula el módulo de la velocidad y las componentes intrínsecas de la aceleración.
  curvature: {en: Find how the path curves at $P$., es: Determina la curvatura de la trayectoria en $P$.}

ask:
  speed: {part: components, points: 1, sense: magnitude, label: {en: Speed, es: Módulo de la velocidad}}
  a_tangential:
    part: components
    points: 2.5
    label: {en: Tangential acceleration, es: Aceleración tangencial}
    convention: {en: Positive if the speed is growing., es: Positiva si el módulo de la velocidad crece.}
  a_normal: {part: components, points: 2.5, sense: magnitude, label: {en: Normal acceleration, es: Aceleración normal}}
  radius_of_curvature: {part: curvature, points: 2, sense: magnitude, label: {en: Radius of curvature, es: Radio de curvatura}}
  centre_of_curvature:
    {part: curvature, points: 2, label: {en: Position of the centre of curvature, es: Posición del centro de curvatura}}

mistakes:
  all-of-it-normal:
    instead: {a_tangential: 0 m/s^2}
    on: [a_tangential, a_normal, radius_of_curvature]
    say:
      en: That takes the whole acceleration as normal, but the speed changes, so part of it is tangential.
      es: Has tomado toda la aceleración como normal, pero el módulo de la velocidad cambia, así que una parte es tangencial.
  centre-on-the-outside:
    instead: {centre_of_curvature: position - radius_of_curvature*normal}
    say:
      en: The centre of curvature is on the inner side of the path, where the normal acceleration points.
      es: El centro de curvatura está en el lado cóncavo de la trayectoria, hacia donde apunta la aceleración normal.
  centre-measured-from-the-point:
    instead: {centre_of_curvature: radius_of_curvature*normal}
    say:
      en: That is the vector from $P$ to the centre. Add the position of $P$.
      es: Ese es el vector que va de $P$ al centro. Súmale la posición de $P$.

cases:
  parabola: {}
  helix:
    text:
      en: >-
        A point $P$ moves on a cylinder of radius $radius$, with the position $[radius*cos(theta), radius*sin(theta), z]$. Its
        height $z$ changes at the constant rate $climb_rate$.

        Study the instant when $θ = 0$ and $z = 0$. The first and second time derivatives of $θ$ are then $omega$ and $alpha$.
      es: >-
        Un punto $P$ se mueve sobre un cilindro de radio $radius$, y su posición es $[radius*cos(theta), radius*sin(theta), z]$.
        Su altura $z$ varía con velocidad constante $climb_rate$.

        Estudia el instante en que $θ = 0$ y $z = 0$. Las derivadas primera y segunda de $θ$ respecto del tiempo valen entonces
        $omega$ y $alpha$.
    given:
      k: null
      x: null
      vx: null
      radius: {symbol: R, from: 0.5, to: 2, step: 0.1, unit: m, must_be: positive, label: {en: Radius of the cylinder, es: Radio del cilindro}}
      omega: {symbol: ω, from: 1.2, to: 3, step: 0.2, either_sign: true, unit: rad/s, label: {en: Angular velocity, es: Velocidad angular}}
      alpha:
        {symbol: α, from: 1.5, to: 6, step: 0.5, either_sign: true, unit: rad/s^2, label: {en: Angular acceleration, es: Aceleración angular}}
      climb_rate: {symbol: v_z, from: 0.6, to: 4, step: 0.2, either_sign: true, unit: m/s, label: {en: Vertical velocity, es: Velocidad vertical}}
    require:
      - abs(climb_rate) >= 0.25*abs(omega)*radius and abs(climb_rate) <= abs(omega)*radius
      - abs(alpha) <= 1.5*omega^2
      - *distinct
    machine:
      frames:
        arm: {omega: omega, alpha: alpha, velocity: [0, 0, climb_rate]}
      points:
        P: {path: null, on: arm, at: [radius, 0, 0]}
      figure:
        caption:
          en: The path near $P$. The straight arrow shows the sense of travel, and the curved one the positive sense of $θ$.
          es: La trayectoria cerca de $P$. La flecha recta indica el sentido del movimiento, y la flecha curva, el sentido positivo de $θ$.
        alt:
          en: A cylinder about the z axis, and a path that winds on it through the point P of the x axis.
          es: Un cilindro de eje z, y una trayectoria que se enrolla en él y pasa por el punto P del eje x.
        view: z-up
        size: [90, 80]
        axes: {to: [2*radius, 1.2*radius, 2.2*radius]}
        dimensions: []
        rotations: [{at: [0, 0, 2.1*radius], label: $θ$}]
        cylinders: [{between: [[0, 0, -1.3*radius], [0, 0, 1.3*radius]], radius: radius}]
        curves:
          # Here t is the angle round the near side of the cylinder, on the helix that has the path's slope at P.
          - path: radius*[cos(t), sin(t), t*P.tangent.z/P.tangent.y]
            from: -min(0.8, 1.3*abs(P.tangent.y/P.tangent.z))
            to: min(1.8, 1.3*abs(P.tangent.y/P.tangent.z))
        lines:
          - {through: [[0, 0, -1.3*radius], [0, radius, -1.3*radius]], pen: thin, label: $radius$}
          - {through: [[0, 0, -1.3*radius], [0, 0, 0]], pen: centre}
        solution:
          - caption:
              en: The acceleration, the tangent and the principal normal, and the centre of curvature.
              es: La aceleración, la tangente y la normal principal, y el centro de curvatura.
            alt:
              en: The circle that fits the path at P, with its centre C.
              es: La circunferencia osculatriz de la trayectoria en P, con su centro C.
            axes: {to: [1.5*radius, radius, radius]}
            circles: [{at: P.centre_of_curvature, axis: "cross(P.tangent, P.normal)", radius: P.radius_of_curvature, pen: dashed}]
            lines: [{through: [P, P.centre_of_curvature], pen: thin}]
            arrows: *intrinsic
            points: [{at: P, label: $P$}, {at: P.centre_of_curvature, label: $C$}]
    steps:
      theta: {symbol: θ, is: 0°, unit: deg}
      position: {is: "[radius, 0, 0]"}
      velocity:
        is: "[0, radius*omega, climb_rate]"
        why:
          en: Differentiate the position twice in time, and then put $θ = 0$.
          es: Deriva dos veces la posición respecto del tiempo y haz después $θ = 0$.
      acceleration: {is: "[-radius*omega^2, radius*alpha, 0]"}
      a_normal:
        or:
          - "if(norm(a_normal_vector) > 0.01*norm(acceleration), sqrt(norm(acceleration)^2 - a_tangential^2), norm(a_normal_vector))"
          - "norm(cross(velocity, acceleration))/speed"
      normal:
        is: a_normal_vector/norm(a_normal_vector)
        why:
          en: The principal normal is the direction of the normal acceleration.
          es: La normal principal es la dirección de la aceleración normal.
      radius_of_curvature: {or: "speed^3/norm(cross(velocity, acceleration))"}
      centre_of_curvature: {or: [], same_as: P.centre_of_curvature}
    mistakes:
      radius-of-the-cylinder:
        instead: {radius_of_curvature: radius}
        say:
          en: That is the radius of the cylinder. The path also advances along it, so it is not that circle.
          es: Ese es el radio del cilindro. La trayectoria también avanza a lo largo de él, así que no es esa circunferencia.
