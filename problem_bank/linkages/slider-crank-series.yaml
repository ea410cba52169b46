format: 1
id: slider-crank-series
topic: linkages
level: intermediate
minutes: 20
title: {en: "Piston motion, exact and by two harmonics", es: "Movimiento del pistón, exacto y con dos armónicos"}
text:
  en: >-
    The crank $OA$ of a compressor turns at the constant speed $omega$, and the rod $AB$ drives a piston whose axis passes through
    $O$.

    The crank angle $theta$ and the piston's travel $x$ are measured from top dead centre (TDC), where the piston is farthest from
    $O$. With $lam = crank/rod$, the usual two-harmonic approximation to the travel is

    $x_series = crank*(1 - cos(theta) + lam/2*sin(theta)^2)$

    It is very close to the exact motion, so the tolerances are tight. Work with six significant figures, and give at least five.
  es: >-
    La manivela $OA$ de un compresor gira con velocidad constante $omega$, y la biela $AB$ mueve un pistón cuyo eje pasa por $O$.

    El ángulo $theta$ de la manivela y el desplazamiento $x$ del pistón se miden desde el punto muerto superior (PMS), donde el
    pistón está más lejos de $O$. Con $lam = crank/rod$, la aproximación habitual del desplazamiento, con dos armónicos, es

    $x_series = crank*(1 - cos(theta) + lam/2*sin(theta)^2)$

    Se parece mucho al movimiento exacto, así que las tolerancias son estrechas. Opera con seis cifras significativas y da al menos
    cinco.
tolerance: 0.1%

given:
  crank: {symbol: r, from: 30, to: 70, step: 1, unit: mm, must_be: positive, label: {en: Crank $OA$, es: Manivela $OA$}}
  # A short rod, so that the series is more than two bands from the exact motion.
  slenderness: {from: 2.5, to: 3.6, step: 0.1, hidden: true}
  rod: {symbol: L, is: slenderness*crank, step: 5, unit: mm, must_be: positive, label: {en: Connecting rod $AB$, es: Biela $AB$}}
  theta: {symbol: θ, from: 40, to: 320, step: 2, unit: deg, label: {en: Angle of the crank, es: Ángulo de la manivela}}
  omega:
    {symbol: ω, from: 60, to: 160, step: 5, either_sign: true, unit: rad/s,
     label: {en: Angular velocity of the crank, es: Velocidad angular de la manivela}}

possible:
  - test: crank*abs(sin(theta)) < rod
    else:
      en: joint B cannot be assembled, as the rod does not reach past the piston's axis. rod must exceed crank*|sin(theta)|.
      es: la articulación B no se puede montar, porque la biela no rebasa el eje del pistón. rod debe superar crank*|sin(theta)|.

require:
  - abs(a_exact) > 0.1*crank*omega^2

prefer:
  - x_exact >= 0.6*crank and abs(sin(theta)) >= 0.5  # the figure has room for x, and the rod clears the pivot

machine:
  kind: linkage
  ground: {O: [0, 0], top: [crank + rod, 0]}
  links:
    crank: {points: [O, A], length: crank}
    rod: {points: [A, B], length: rod}
    piston: [B]
  slides:
    bore: {link: piston, through: top, angle: 180°}
  drivers:
    motor: {link: crank, angle: theta, speed: omega, turns_fully: true}
  branch:
    B: {right_of: A}
  figure:
    caption:
      en: $x$ is the distance of $B$ from top dead centre. The curved arrow shows the positive sense of $theta$ and $omega$.
      es: $x$ es la distancia de $B$ al punto muerto superior. La flecha curva indica el sentido positivo de $theta$ y de $omega$.
    alt:
      en: Crank OA is at an angle theta from the cylinder's horizontal axis. Rod AB joins it to a piston on the right, a distance x short of top dead centre.
      es: La manivela OA forma un ángulo theta con el eje horizontal del cilindro. La biela AB la une a un pistón situado a la derecha, a una distancia x del punto muerto superior.
    numbered: false
    names: {crank: $crank$, rod: $rod$, top: {en: TDC, es: PMS}}
    pistons: [B]
    dimensions: [{between: [B, top], along: x, label: $x$}]
    angles: [{link: crank, label: "$theta$, $omega$"}]  # the crank is too short for a second arrow
    solution: []

steps:
  lam: {symbol: λ, is: crank/rod}
  root_series_coefficients: {symbol: c, is: "[1, -1/2, -1/8]"}
  # The second routes to the series take its remainder, rod*(1 - cos(rod.angle))^2/2, away from the machine's motion.
  x_series:
    symbol: x_s
    is: crank*(1 - cos(theta) + lam/2*sin(theta)^2)
    unit: mm
    same_as: bore.distance - rod*(1 - cos(rod.angle))^2/2
  pin_speed:
    symbol: v_A
    is: crank*omega
    unit: m/s
    why:
      en: The velocity of $A$ along its circle is a factor of both velocities.
      es: La velocidad tangencial de $A$ es factor común de las dos velocidades.
  v_series:
    symbol: v_s
    is: pin_speed*(sin(theta) + lam/2*sin(2*theta))
    unit: m/s
    same_as: bore.velocity - rod*(1 - cos(rod.angle))*sin(rod.angle)*rod.omega
    why:
      en: Differentiate with respect to time, with $omega$ constant and $2*sin(theta)*cos(theta) = sin(2*theta)$.
      es: Deriva respecto del tiempo, con $omega$ constante y $2*sin(theta)*cos(theta) = sin(2*theta)$.
  omega_squared:
    symbol: ω²
    is: omega*omega
    unit: s^-2
    why:
      en: The square of the crank's speed is a factor of both accelerations.
      es: El cuadrado de la velocidad de la manivela es factor común de las dos aceleraciones.
  a_series:
    symbol: a_s
    is: crank*omega_squared*(cos(theta) + lam*cos(2*theta))
    unit: m/s^2
    same_as: bore.acceleration - rod*((cos(rod.angle) - cos(2*rod.angle))*rod.omega^2 + (1 - cos(rod.angle))*sin(rod.angle)*rod.alpha)
  root:
    symbol: q
    is: sqrt(1 - lam^2*sin(theta)^2)
    same_as: cos(rod.angle)
    why:
      en: $A$ is $crank*abs(sin(theta))$ from the axis, so the rod's projection on the axis is $rod*root$.
      es: $A$ dista $crank*abs(sin(theta))$ del eje, así que la proyección de la biela sobre el eje es $rod*root$.
  x_exact:
    symbol: x
    is: crank*(1 - cos(theta)) + rod*(1 - root)
    unit: mm
    same_as: bore.distance
    why:
      en: The travel is what the projections of the crank and the rod have lost since dead centre. The approximation replaces the root $root$ by the first two terms of its series, $1 - lam^2*sin(theta)^2/2$.
      es: El desplazamiento es lo que han perdido las proyecciones de la manivela y de la biela desde el punto muerto. La aproximación sustituye la raíz $root$ por los dos primeros términos de su desarrollo en serie, $1 - lam^2*sin(theta)^2/2$.
  v_exact:
    symbol: v
    is: pin_speed*(sin(theta) + lam*sin(2*theta)/(2*root))
    unit: m/s
    same_as: bore.velocity
    why:
      en: Differentiate twice, remembering that $root$ changes with $theta$ too.
      es: Deriva dos veces, sin olvidar que $root$ también varía con $theta$.
  rod_term: {symbol: h, is: lam*(cos(2*theta) + lam^2*sin(theta)^4)/root^3}
  a_exact: {symbol: a, is: crank*omega_squared*(cos(theta) + rod_term), unit: m/s^2, same_as: bore.acceleration}
  a_error:
    symbol: Δa
    is: a_series - a_exact
    unit: m/s^2
    same_as: -rod*((cos(rod.angle) - cos(2*rod.angle))*rod.omega^2 + (1 - cos(rod.angle))*sin(rod.angle)*rod.alpha)
    why:
      en: What the series leaves out is of order $lam^3$, and its higher harmonics grow with each derivative.
      es: Lo que la serie desprecia es del orden de $lam^3$, y sus armónicos superiores crecen con cada derivada.

parts:
  series: {en: Use the approximation and its time derivatives., es: Usa la aproximación y sus derivadas respecto del tiempo.}
  exact: {en: Now find the exact motion., es: Calcula ahora el movimiento exacto.}
  error: {en: Compare the two., es: Compara los dos resultados.}

ask:
  x_series:
    part: series
    points: 1
    sense: left
    convention: &towards_crank {en: Positive towards $O$., es: Signo positivo hacia $O$.}
    label: {en: Approximate travel, es: Desplazamiento aproximado}
  v_series: {part: series, points: 1, sense: left, convention: *towards_crank, label: {en: Approximate velocity, es: Velocidad aproximada}}
  a_series:
    {part: series, points: 1.5, sense: left, convention: *towards_crank, label: {en: Approximate acceleration, es: Aceleración aproximada}}
  x_exact: {part: exact, points: 1.5, sense: left, convention: *towards_crank, label: {en: Exact travel, es: Desplazamiento exacto}}
  v_exact: {part: exact, points: 2, sense: left, convention: *towards_crank, label: {en: Exact velocity, es: Velocidad exacta}}
  a_exact: {part: exact, points: 2.5, sense: left, convention: *towards_crank, label: {en: Exact acceleration, es: Aceleración exacta}}
  a_error:
    part: error
    points: 0.5
    within: 5%
    label: {en: Error in the acceleration, es: Error en la aceleración}
    convention: {en: "$a_series - a_exact$, with its sign.", es: "$a_series - a_exact$, con su signo."}

mistakes:
  # Naming all three under "on" redraws any variant whose bands could not tell the series from the exact motion.
  series-for-exact:
    instead:
      x_exact: crank*(1 - cos(theta) + lam/2*sin(theta)^2)
      v_exact: crank*omega*(sin(theta) + lam/2*sin(2*theta))
      a_exact: crank*omega^2*(cos(theta) + lam*cos(2*theta))
    on: [x_exact, v_exact, a_exact]
    say:
      en: That is the approximation again. The exact motion keeps the root $sqrt(1 - lam^2*sin(theta)^2)$ whole.
      es: Ese es otra vez el valor aproximado. El movimiento exacto conserva la raíz $sqrt(1 - lam^2*sin(theta)^2)$ sin desarrollar.
  exact-for-series:
    instead:
      x_series: crank*(1 - cos(theta)) + rod*(1 - sqrt(1 - lam^2*sin(theta)^2))
      v_series: crank*omega*(sin(theta) + lam*sin(2*theta)/(2*sqrt(1 - lam^2*sin(theta)^2)))
      a_series: crank*omega^2*(cos(theta) + lam*(cos(2*theta) + lam^2*sin(theta)^4)/(1 - lam^2*sin(theta)^2)^1.5)
    on: [x_series, v_series, a_series]
    say:
      en: That is the exact value. Here you are asked for what the approximation and its derivatives give.
      es: Ese es el valor exacto. Aquí se pide lo que dan la aproximación y sus derivadas.
  second-harmonic-halved:
    instead: {a_series: crank*omega^2*(cos(theta) + lam/2*cos(2*theta))}
    say:
      en: Differentiating $sin(2*theta)$ brings out a factor 2, so the second harmonic of the acceleration has $lam$, not $lam/2$.
      es: Al derivar $sin(2*theta)$ sale un factor 2, así que el segundo armónico de la aceleración lleva $lam$, no $lam/2$.
  root-taken-as-constant:
    instead: {rod_term: lam*cos(2*theta)/root}
    say:
      en: The root in the velocity's denominator changes with $theta$, so differentiate that term as a quotient.
      es: La raíz del denominador de la velocidad varía con $theta$, así que deriva ese término como un cociente.
