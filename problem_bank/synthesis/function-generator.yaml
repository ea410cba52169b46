format: 1
id: function-generator
topic: synthesis
level: advanced
minutes: 50
title: {en: A four-bar function generator, es: Cuadrilátero generador de función}
text:
  en: >-
    A four-bar linkage is to generate {law} from $x_start$ to $x_end$. Over that range the input link turns through $input_turn$ from $input_from$,
    and the output link through $output_turn$ from $output_from$. The angle $φ$ is linear in $x$, and $ψ$ is linear in $y$. Both are
    counter-clockwise from the line $O_2*O_4$, and neither link need turn fully.

    Use three precision points with Chebyshev spacing, numbered by increasing $x$, and Freudenstein's equation in the form

    $K1*cos(ψ) - K2*cos(φ) + K3 = cos(φ - ψ)$

    where $K1 = ground/crank$, $K2 = ground/rocker$ and

    $K3 = (ground^2 + crank^2 - coupler^2 + rocker^2)/(2*crank*rocker)$

    Keep five figures in the cosines.
  es: >-
    Un cuadrilátero articulado debe generar {law} desde $x_start$ hasta $x_end$. En ese intervalo la barra de entrada gira $input_turn$ a partir de $input_from$,
    y la de salida, $output_turn$ a partir de $output_from$. El ángulo $φ$ es lineal en $x$, y $ψ$ es lineal en $y$. Los dos se miden en sentido
    antihorario desde la recta $O_2*O_4$, y no hace falta que ninguna barra dé vueltas completas.

    Usa tres puntos de precisión con el espaciado de Chebyshev, numerados en orden creciente de $x$, y la ecuación de Freudenstein en la forma

    $K1*cos(ψ) - K2*cos(φ) + K3 = cos(φ - ψ)$

    donde $K1 = ground/crank$, $K2 = ground/rocker$ y

    $K3 = (ground^2 + crank^2 - coupler^2 + rocker^2)/(2*crank*rocker)$

    Conserva cinco cifras en los cosenos.

given:
  law:
    label: {en: Function, es: Función}
    words:
      logarithm: {value: 1, en: $y = ln(x)$, es: $y = ln(x)$}
      root: {value: 2, en: $y = sqrt(x)$, es: $y = sqrt(x)$}
      reciprocal: {value: 3, en: $y = 1/x$, es: $y = 1/x$}
  x_start: {symbol: x_a, from: 1.5, to: 6, step: 0.5, must_be: positive, label: {en: Start of the range, es: Principio del intervalo}}
  spread: {from: 0.7, to: 1.7, step: 0.1, hidden: true}
  x_end: {symbol: x_b, is: "x_start*(1 + spread*if(law == 3, 0.5, if(law == 1, 1, 2)))", step: 0.5, must_be: positive, label: {en: End of the range, es: Final del intervalo}}
  input_from: {symbol: φ_a, from: 60, to: 130, step: 5, unit: deg, label: {en: First angle of the input, es: Ángulo inicial de la entrada}}
  input_turn: {symbol: Δφ, from: 90, to: 130, step: 5, unit: deg, must_be: not-zero, label: {en: Turn of the input, es: Giro de la entrada}}
  lag: {from: 5, to: 60, step: 5, unit: deg, hidden: true}
  output_from: {symbol: ψ_a, is: input_from - lag, unit: deg, label: {en: First angle of the output, es: Ángulo inicial de la salida}}
  output_turn: {symbol: Δψ, from: 50, to: 85, step: 5, unit: deg, must_be: not-zero, label: {en: Turn of the output, es: Giro de la salida}}
  ground: {symbol: L_1, from: 30, to: 90, step: 5, unit: mm, must_be: positive, label: {en: Distance between the pivots, es: Distancia entre los apoyos}}

possible:
  - test: x_end > x_start
    else: {en: the range must end above its start., es: el intervalo debe acabar por encima de su principio.}

require:
  - min(K1, K2) >= 0.45 and max(K1, K2) <= 4 and abs(K3) >= 0.2
  - coupler >= 0.4*ground and coupler <= 2.5*ground
  - first_reach < 0.96 and first_sides == 3
  - own_shortest >= 0.22*ground and own_longest <= 2.8*ground
  - own_miss <= 0.01° and own_transmission >= 28°

machine:
  - kind: synthesis
    name: first
    function:
      y: &y if(law == 1, ln(x), if(law == 2, sqrt(x), 1/x))
      x: [x_start, x_end]
      input_from: input_from
      input_turn: input_turn
      output_from: output_from
      output_turn: output_turn
      ground: ground
    figure:
      caption: {en: "The links and their angles, not to scale.", es: Las barras y sus ángulos (no está a escala).}
      alt:
        en: The input link L2 turns about O2 and the output link L4 about O4, to its right. The coupler L3 joins their ends A and B.
        es: La barra de entrada L2 gira alrededor de O2 y la de salida L4, alrededor de O4, a su derecha. El acoplador L3 une sus extremos A y B.
  - kind: synthesis
    name: own
    function:
      y: *y
      x: [x_start, x_end]
      input_from: input_from
      input_turn: input_turn
      output_turn: output_turn
      ground: ground
      crank: lengths[1]
      coupler: lengths[2]
      rocker: lengths[3]

steps:
  x2:
    symbol: x_2
    is: (x_start + x_end)/2
    same_as: first.points[2]
    why:
      en: Chebyshev's three points are the middle of the range, and $cos(30°)$ times half the range to each side of it.
      es: Los tres puntos de Chebyshev son el centro del intervalo y los que distan de él $cos(30°)$ por medio intervalo.
  x1: {symbol: x_1, is: x2 - cos(30°)*(x_end - x_start)/2, same_as: "first.points[1]"}
  x3: {symbol: x_3, is: x2 + cos(30°)*(x_end - x_start)/2, same_as: "first.points[3]"}
  phi1:
    symbol: φ_1
    is: input_from + input_turn*(x1 - x_start)/(x_end - x_start)
    unit: deg
    why:
      en: Each link makes the same share of its turn as its variable does of its range.
      es: Cada barra recorre la misma fracción de su giro que su variable de su intervalo.
  phi2: {symbol: φ_2, is: input_from + input_turn/2, unit: deg}
  phi3: {symbol: φ_3, is: input_from + input_turn*(x3 - x_start)/(x_end - x_start), unit: deg}
  y_start: {symbol: y_a, is: "if(law == 1, ln(x_start), if(law == 2, sqrt(x_start), 1/x_start))"}
  y_end: {symbol: y_b, is: "if(law == 1, ln(x_end), if(law == 2, sqrt(x_end), 1/x_end))"}
  y1: {symbol: y_1, is: "if(law == 1, ln(x1), if(law == 2, sqrt(x1), 1/x1))"}
  y2: {symbol: y_2, is: "if(law == 1, ln(x2), if(law == 2, sqrt(x2), 1/x2))"}
  y3: {symbol: y_3, is: "if(law == 1, ln(x3), if(law == 2, sqrt(x3), 1/x3))"}
  psi1: {symbol: ψ_1, is: output_from + output_turn*(y1 - y_start)/(y_end - y_start), unit: deg, same_as: "first.outputs[1]"}
  psi2: {symbol: ψ_2, is: output_from + output_turn*(y2 - y_start)/(y_end - y_start), unit: deg, same_as: "first.outputs[2]"}
  psi3: {symbol: ψ_3, is: output_from + output_turn*(y3 - y_start)/(y_end - y_start), unit: deg, same_as: "first.outputs[3]"}
  u:
    symbol: u
    is: "[cos(psi2) - cos(psi1), cos(psi3) - cos(psi1)]"
    why:
      en: Write the equation at the three points, and take the first from the other two to remove $K3$. That leaves $K1*u - K2*v = w$.
      es: Escribe la ecuación en los tres puntos y resta la primera de las otras dos para eliminar $K3$. Queda $K1*u - K2*v = w$.
  v: {symbol: v, is: "[cos(phi2) - cos(phi1), cos(phi3) - cos(phi1)]"}
  w: {symbol: w, is: "[cos(phi2 - psi2) - cos(phi1 - psi1), cos(phi3 - psi3) - cos(phi1 - psi1)]"}
  K1: {symbol: K_1, is: "(w[1]*v[2] - w[2]*v[1])/(u[1]*v[2] - u[2]*v[1])", same_as: ground/first.crank}
  K2: {symbol: K_2, is: "(w[1]*u[2] - w[2]*u[1])/(u[1]*v[2] - u[2]*v[1])", or: "(K1*u[1] - w[1])/v[1]", same_as: ground/first.rocker}
  K3:
    symbol: K_3
    is: cos(phi1 - psi1) - K1*cos(psi1) + K2*cos(phi1)
    or: [cos(phi2 - psi2) - K1*cos(psi2) + K2*cos(phi2), cos(phi3 - psi3) - K1*cos(psi3) + K2*cos(phi3)]
    same_as: (ground^2 + first.crank^2 - first.coupler^2 + first.rocker^2)/(2*first.crank*first.rocker)
  crank: {symbol: L_2, is: ground/K1, unit: mm, same_as: first.crank}
  rocker: {symbol: L_4, is: ground/K2, unit: mm, same_as: first.rocker}
  coupler: {symbol: L_3, is: sqrt(ground^2 + crank^2 + rocker^2 - 2*crank*rocker*K3), unit: mm, same_as: first.coupler}
  # These only choose the numbers: that linkage must cover the range, on one branch.
  middle: {is: acos(cos(phi2)), unit: deg}
  cosines: {is: "cos([max(middle - abs(input_turn)/2, 0°), min(middle + abs(input_turn)/2, 180°)])"}  # of φ, at its nearest to the frame and its farthest
  first_reach:
    is: >-
      max(coupler^2 + rocker^2 - ground^2 - crank^2 + 2*ground*crank*cosines[1],
      ground^2 + crank^2 - coupler^2 - rocker^2 - 2*ground*crank*cosines[2])/(2*coupler*rocker)
  first_sides:
    is: >-
      abs(sign(ground*sin(psi1) - crank*sin(psi1 - phi1)) + sign(ground*sin(psi2) - crank*sin(psi2 - phi2))
      + sign(ground*sin(psi3) - crank*sin(psi3 - phi3)))

  shift:
    symbol: δ
    is: 15°
    unit: deg
    why:
      en: For the new design, try adding $shift$ to every angle of the output, and solve again. The vector $v$ does not change.
      es: Para el nuevo diseño, prueba a sumar $shift$ a todos los ángulos de la salida y vuelve a resolver. El vector $v$ no cambia.
  new_u: {symbol: u′, is: "[cos(psi2 + shift) - cos(psi1 + shift), cos(psi3 + shift) - cos(psi1 + shift)]"}
  new_w: {symbol: w′, is: "[cos(phi2 - psi2 - shift) - cos(phi1 - psi1 - shift), cos(phi3 - psi3 - shift) - cos(phi1 - psi1 - shift)]"}
  new_K1: {symbol: K′_1, is: "(new_w[1]*v[2] - new_w[2]*v[1])/(new_u[1]*v[2] - new_u[2]*v[1])"}
  new_K2: {symbol: K′_2, is: "(new_w[1]*new_u[2] - new_w[2]*new_u[1])/(new_u[1]*v[2] - new_u[2]*v[1])"}
  new_K3: {symbol: K′_3, is: cos(phi1 - psi1 - shift) - new_K1*cos(psi1 + shift) + new_K2*cos(phi1)}
  new_crank: {symbol: L′_2, is: ground/new_K1, unit: mm}
  new_rocker: {symbol: L′_4, is: ground/new_K2, unit: mm}
  new_coupler: {symbol: L′_3, is: sqrt(ground^2 + new_crank^2 + new_rocker^2 - 2*new_crank*new_rocker*new_K3), unit: mm}
  lengths:
    symbol: L′
    is: "[new_crank, new_coupler, new_rocker]"
    unit: mm
    valid: lengths > 0 mm
    exists:
      test: min(new_K1, new_K2) > 0
      else: {en: This choice gives a link of negative length., es: Esta elección da una barra de longitud negativa.}
    why:
      en: >-
        The lengths are within the limits, the three points are on one branch, and the transmission angle is never under {own_transmission}.
        If not, another $shift$ would be tried. Any other design that meets the conditions is as good.
      es: >-
        Las longitudes están dentro de los límites, los tres puntos quedan en la misma rama y el ángulo de transmisión no baja de {own_transmission}.
        Si no fuera así, se probaría otro $shift$. Vale cualquier otro diseño que cumpla las condiciones.

  # From here on, the design is the student's own. It is assembled both ways at each precision point.
  own_crank: {symbol: L′_2, is: "lengths[1]", unit: mm, shown: false}
  own_coupler: {symbol: L′_3, is: "lengths[2]", unit: mm, shown: false}
  own_rocker: {symbol: L′_4, is: "lengths[3]", unit: mm, shown: false}
  own_shortest: {is: "min(own_crank, own_coupler, own_rocker)", unit: mm}
  own_longest: {is: "max(own_crank, own_coupler, own_rocker)", unit: mm}
  to_A1: {is: "polar(own_crank, phi1) - [ground, 0 mm]", unit: mm}
  to_A2: {is: "polar(own_crank, phi2) - [ground, 0 mm]", unit: mm}
  to_A3: {is: "polar(own_crank, phi3) - [ground, 0 mm]", unit: mm}
  bearings: {is: "[direction(to_A1), direction(to_A2), direction(to_A3)]", unit: deg}
  openings:
    is: >-
      acos([(own_rocker^2 - own_coupler^2 + norm(to_A1)^2)/norm(to_A1), (own_rocker^2 - own_coupler^2 + norm(to_A2)^2)/norm(to_A2),
      (own_rocker^2 - own_coupler^2 + norm(to_A3)^2)/norm(to_A3)]/(2*own_rocker))
    unit: deg
  left: {is: "bearings - openings - [psi1, psi2, psi3]", unit: deg}  # the shift of the output that each point implies
  right: {is: "bearings + openings - [psi1, psi2, psi3]", unit: deg}
  left_fit: {is: "min(cos(left[2] - left[1]), cos(left[3] - left[1]))"}
  right_fit: {is: "min(cos(right[2] - right[1]), cos(right[3] - right[1]))"}
  mixed_fit:
    is: >-
      max(min(max(cos(left[2] - left[1]), cos(right[2] - left[1])), max(cos(left[3] - left[1]), cos(right[3] - left[1]))),
      min(max(cos(left[2] - right[1]), cos(right[2] - right[1])), max(cos(left[3] - right[1]), cos(right[3] - right[1]))))
  own_miss: {is: "acos(max(left_fit, right_fit))", unit: deg}
  own_shift: {is: "acos(cos(if(left_fit >= right_fit, left[1], right[1])))", unit: deg}
  own_outputs: {is: "[psi1, psi2, psi3] + if(left_fit >= right_fit, left[1], right[1])*[1, 1, 1]", unit: deg, same_as: own.outputs, exists: {test: own_miss <= 1°, else: {en: It misses a precision point., es: No pasa por algún punto de precisión.}}}
  own_transmission:
    is: >-
      acos(max(own_coupler^2 + own_rocker^2 - ground^2 - own_crank^2 + 2*ground*own_crank*cosines[1],
      ground^2 + own_crank^2 - own_coupler^2 - own_rocker^2 - 2*ground*own_crank*cosines[2])/(2*own_coupler*own_rocker))
    unit: deg
    same_as: own.transmission
  own_angle:
    symbol: μ_2
    is: acos((own_coupler^2 + own_rocker^2 - ground^2 - own_crank^2 + 2*ground*own_crank*cos(phi2))/(2*own_coupler*own_rocker))
    unit: deg
    same_as: >-
      acos(cos(own.outputs[2] - direction([ground, 0 mm] + polar(own.rocker, own.outputs[2]) - polar(own.crank, own.inputs[2]))))
    why:
      en: The diagonal $A*O_4$ is a side of two triangles. The cosine rule in both gives the angle at $B$.
      es: La diagonal $A*O_4$ es lado de dos triángulos. El teorema del coseno en ambos da el ángulo en $B$.

parts:
  points: {en: Find the precision points., es: Halla los puntos de precisión.}
  links: {en: Find the linkage that passes through them., es: Halla el cuadrilátero que pasa por ellos.}
  design:
    en: >-
      The output's dial can be set at any angle, so $output_from$ is in fact a free choice. Design another generator, with the same $ground$, angles of
      the input and $output_turn$, but with $output_from$ changed by 10° or more. Any design is right if:

      • its three moving links are from 0.2 to 3 times as long as $ground$;

      • without being taken apart, its output turns from the first precision point to each of the other two as it should, within 1°;

      • over the whole range, the angle at $B$, between $B*A$ and $B*O_4$, stays between 20° and 160°.
    es: >-
      La escala de la salida puede calarse en cualquier ángulo, así que en realidad $output_from$ se elige libremente. Diseña otro generador con los mismos
      $ground$, ángulos de entrada y $output_turn$, pero cambiando $output_from$ en 10° o más. Vale cualquier diseño si:

      • sus tres barras móviles miden entre 0,2 y 3 veces $ground$;

      • sin desmontarlo, su salida gira lo que debe desde el primer punto de precisión hasta cada uno de los otros dos, con un margen de 1°;

      • en todo el intervalo, el ángulo en $B$, entre $B*A$ y $B*O_4$, se mantiene entre 20° y 160°.

ask:
  x1: {part: points, points: 0.5, within: 0.5%, sense: magnitude, label: {en: First precision point, es: Primer punto de precisión}}
  x3: {part: points, points: 0.25, within: 0.5%, sense: magnitude, label: {en: Third precision point, es: Tercer punto de precisión}}
  psi1: {part: points, points: 0.5, kind: direction, within: 0.2 deg, label: {en: Output angle at the first point, es: Ángulo de salida en el primer punto}}
  psi2: {part: points, points: 0.5, kind: direction, within: 0.2 deg, label: {en: Output angle at the second point, es: Ángulo de salida en el segundo punto}}
  psi3: {part: points, points: 0.5, kind: direction, within: 0.2 deg, label: {en: Output angle at the third point, es: Ángulo de salida en el tercer punto}}
  K1: {part: links, points: 1, within: 2%, convention: &signed {en: With its sign., es: Con su signo.}, label: {en: First constant, es: Primera constante}}
  K2: {part: links, points: 1, within: 2%, convention: *signed, label: {en: Second constant, es: Segunda constante}}
  K3: {part: links, points: 0.5, within: 2%, convention: *signed, label: {en: Third constant, es: Tercera constante}}
  crank: {part: links, points: 0.25, within: 2%, sense: magnitude, label: {en: Length of the input link, es: Longitud de la barra de entrada}}
  rocker: {part: links, points: 0.25, within: 2%, sense: magnitude, label: {en: Length of the output link, es: Longitud de la barra de salida}}
  coupler: {part: links, points: 0.75, within: 2%, sense: magnitude, label: {en: Length of the coupler, es: Longitud del acoplador}}
  lengths:
    part: design
    points: 3.5
    figures: 3
    label: {en: Your design, es: Tu diseño}
    convention: {en: "In this order: input link, coupler, output link.", es: "En este orden: barra de entrada, acoplador y barra de salida."}
    conditions:
      no-length:
        test: own_shortest > 0 mm
        else:
          en: Every length must be greater than zero. A negative one means a link that points the opposite way, so try another first angle.
          es: Todas las longitudes deben ser mayores que cero. Una negativa indica una barra que apunta en sentido contrario, así que prueba otro ángulo inicial.
      cannot-assemble:
        test: openings >= 0°
        needs: {en: It can be assembled at the three points, es: Se puede montar en los tres puntos}
        else:
          en: "It cannot be assembled at every precision point: the coupler and the output link do not reach $A$."
          es: "No se puede montar en todos los puntos de precisión: el acoplador y la barra de salida no llegan a $A$."
      wrong-branch:
        test: own_miss <= 1° or not (mixed_fit >= cos(1°))
        else:
          en: "Its precision points are on different branches: it meets Freudenstein's equation at all three, but only if it is taken apart on the way."
          es: "Sus puntos de precisión están en ramas distintas: cumple la ecuación de Freudenstein en los tres, pero solo si se desmonta por el camino."
      misses-a-point:
        test: own_miss <= 1°
        needs: {en: "It passes through the three points on one branch, within 1°", es: "Pasa por los tres puntos en una misma rama, con un margen de 1°"}
        found: own_miss
        else: {en: "Its output misses a precision point by {own_miss}.", es: "Su salida se desvía {own_miss} en un punto de precisión."}
      same-start:
        test: own_shift >= 10°
        needs: {en: $output_from$ changed by 10° or more, es: $output_from$ cambiado en 10° o más}
        found: own_shift
        else:
          en: Its output starts only {own_shift} from $output_from$. Change that angle by 10° or more.
          es: Su salida empieza a solo {own_shift} de $output_from$. Cambia ese ángulo en 10° o más.
      links-out-of-range:
        test: own_shortest >= 0.2*ground and own_longest <= 3*ground
        needs: {en: Links from 0.2 to 3 times $ground$, es: "Barras de entre 0,2 y 3 veces $ground$"}
        else:
          en: Its links run from {own_shortest} to {own_longest}, and they must be from 0.2 to 3 times {ground}.
          es: Sus barras van de {own_shortest} a {own_longest}, y deben medir entre 0,2 y 3 veces {ground}.
      locks:
        test: own_transmission > 0°
        else:
          en: It locks before it covers the range, where the coupler and the output link fall in line.
          es: Se bloquea antes de cubrir el intervalo, donde el acoplador y la barra de salida se alinean.
      poor-transmission:
        test: own_transmission >= 20°
        needs: {en: Angle at $B$ at least 20° from a straight line, es: Ángulo en $B$ a 20° o más de la alineación}
        found: own_transmission
        else:
          en: The coupler and the output link come within {own_transmission} of being in line, and the limit is 20°.
          es: El acoplador y la barra de salida llegan a estar a {own_transmission} de alinearse, y el límite es 20°.
  own_angle:
    part: design
    points: 0.5
    within: 1 deg
    label: {en: "In your design, the angle at $B$ at the second precision point", es: "En tu diseño, ángulo en $B$ en el segundo punto de precisión"}
    convention: {en: Between 0° and 180°., es: Entre 0° y 180°.}

mistakes:
  sine-for-cosine:
    instead: {x1: x2 - sin(30°)*(x_end - x_start)/2, x3: x2 + sin(30°)*(x_end - x_start)/2}
    say:
      en: Chebyshev's outer points are near the ends of the range, at $cos(30°)$ times half of it from the middle.
      es: Los puntos exteriores de Chebyshev quedan cerca de los extremos del intervalo, a $cos(30°)$ por medio intervalo del centro.
  output-linear-in-x:
    instead: {psi2: output_from + output_turn/2}
    say:
      en: The output's angle follows $y$, and not $x$. At the middle of the range, $y$ is not halfway between its ends.
      es: El ángulo de la salida sigue a $y$, y no a $x$. En el centro del intervalo, $y$ no está a medio camino entre sus extremos.
  constant-upside-down:
    instead: {crank: ground*K1, rocker: ground*K2}
    say:
      en: The first two constants are the frame over a link, so divide $ground$ by them.
      es: Las dos primeras constantes son la barra fija entre otra barra, así que divide $ground$ entre ellas.
