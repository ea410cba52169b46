format: 1
id: newton-step
topic: linkages
level: advanced
minutes: 25
title: {en: The position problem by Newton-Raphson, es: El problema de posición por Newton-Raphson}
text:
  en: >-
    A four-bar has fixed pivots at $A = [0, 0]$ and $B = [ground, 0]$, and its crank is held at the angle $theta$. The positions of
    joints 1 and 2 are to be found by the Newton-Raphson method, starting from the estimate $guess$.

    The unknowns are $q = [x1, y1, x2, y2]$, in metres. Use the constraints as they are printed:

    $Φ = [[x1^2 + y1^2 - crank^2], [(x2 - x1)^2 + (y2 - y1)^2 - coupler^2], [(x2 - ground)^2 + y2^2 - rocker^2], [x1 -
    crank*cos(theta)]] = 0$
  es: >-
    Un cuadrilátero articulado tiene fijos los puntos $A = [0, 0]$ y $B = [ground, 0]$, y su manivela se mantiene en el ángulo
    $theta$. Se quiere hallar la posición de los puntos 1 y 2 por el método de Newton-Raphson, partiendo de la aproximación inicial
    $guess$.

    Las incógnitas son $q = [x1, y1, x2, y2]$, en metros. Usa las ecuaciones de restricción tal como están escritas:

    $Φ = [[x1^2 + y1^2 - crank^2], [(x2 - x1)^2 + (y2 - y1)^2 - coupler^2], [(x2 - ground)^2 + y2^2 - rocker^2], [x1 -
    crank*cos(theta)]] = 0$

given:
  crank: {symbol: L_1, from: 0.2, to: 0.4, step: 0.05, unit: m, must_be: positive, label: {en: Crank $A$-1, es: Manivela $A$-1}}
  coupler: {symbol: L_2, from: 0.7, to: 0.95, step: 0.05, unit: m, must_be: positive, label: {en: Coupler 1-2, es: Acoplador 1-2}}
  rocker: {symbol: L_3, from: 0.45, to: 0.7, step: 0.05, unit: m, must_be: positive, label: {en: Rocker $B$-2, es: Balancín $B$-2}}
  ground: {symbol: L_0, from: 0.7, to: 0.95, step: 0.05, unit: m, must_be: positive, label: {en: Frame $AB$, es: Barra fija $AB$}}
  theta: {symbol: θ, from: 40, to: 140, step: 5, unit: deg, label: {en: Angle of the crank, es: Ángulo de la manivela}}
  # The estimate is the true position on either branch, moved a little and rounded.
  elbow: {one_of: [1, 1, -1], hidden: true}
  pin: {is: "polar(crank, theta)", unit: m, hidden: true}
  reach: {is: "[ground, 0] - pin", unit: m, hidden: true}
  opening: {is: "(coupler^2 + norm(reach)^2 - rocker^2)/(2*coupler*max(norm(reach), 0.001*coupler))", hidden: true}
  knee: {is: "pin + polar(coupler, atan2(reach.y, reach.x) + elbow*acos(max(-1, min(1, opening))))", unit: m, hidden: true}
  miss: {from: 0.04, to: 0.1, step: 0.03, either_sign: true, components: 4, unit: m, hidden: true}
  guess:
    {symbol: q_0, is: "[pin.x, pin.y, knee.x, knee.y] + miss*coupler/(0.8 m)", step: 0.05, unit: m,
     label: {en: Initial estimate, es: Aproximación inicial}}

possible:
  - test: norm([ground, 0] - polar(crank, theta)) < coupler + rocker and norm([ground, 0] - polar(crank, theta)) > abs(coupler - rocker)
    else:
      en: the coupler and the rocker cannot be assembled at this crank angle, other than in line.
      es: con este ángulo de la manivela, el acoplador y el balancín no pueden montarse, salvo alineados.

require:
  - abs(y1) >= 0.4*crank
  - abs(cross(joint2 - joint1, joint2 - [ground, 0])) >= 0.6*coupler*rocker  # well away from the other branch
  - abs(joint2.y) >= 0.3*rocker and abs(residual[4]) >= 0.05*crank
  - dot(joint1, joint1 - joint2) <= crank*coupler*cos(15°)  # the coupler does not lie over the crank
  - norm(second_iterate - converged) <= 0.02*coupler

prefer:
  - ground + crank < 0.98*(coupler + rocker) and 0.98*abs(ground - crank) > abs(coupler - rocker)  # the crank could turn
  - cos(theta) != 0

machine:
  - kind: linkage
    ground: {A: [0, 0], B: [ground, 0]}
    links:
      crank: {points: [A, P1], length: crank}
      coupler: {points: [P1, P2], length: coupler}
      rocker: {points: [B, P2], length: rocker}
    drivers:
      motor: {link: crank, angle: theta}
    branch:
      P2: {left_of: [P1, B], opposite_if: "cross([ground, 0] - polar(crank, theta), [guess[3] - ground, guess[4]]) < 0"}
    equations:
      coordinates: {x1: P1.position.x, y1: P1.position.y, x2: P2.position.x, y2: P2.position.y}
      constraints:
        - x1^2 + y1^2 - crank^2
        - (x2 - x1)^2 + (y2 - y1)^2 - coupler^2
        - (x2 - ground)^2 + y2^2 - rocker^2
        - x1 - crank*cos(theta)
      guess: guess
  - kind: linkage  # the same sketch for everybody, since the true position is an answer
    ground: {left: [0, 0], right: [0.9, 0]}
    links:
      first: {points: [left, S1], length: 0.35}
      second: {points: [S1, S2], length: 0.65}
      third: {points: [right, S2], length: 0.55}
    drivers:
      turn: {link: first, angle: 58°}
    branch:
      S2: {left_of: [S1, right]}
    figure:
      caption:
        en: Sketch for the notation only. It is not to scale, and your assembly may be the other one.
        es: Esquema solo para la notación. No está a escala, y tu configuración puede ser la otra.
      alt:
        en: A four-bar with fixed pivots A and B on the x axis. The crank runs from A to joint 1, at an angle theta, and the rocker from B to joint 2.
        es: Un cuadrilátero con los puntos fijos A y B en el eje x. La manivela va de A al punto 1, con un ángulo theta, y el balancín de B al punto 2.
      numbered: false
      animated: false
      solution: []
      axes: left
      names: {left: $A$, right: $B$, S1: "1", S2: "2", first: $crank$, second: $coupler$, third: $rocker$}
      angles: [{link: first, label: $theta$}]
      dimensions: [{between: [left, right], label: $ground$}]

steps:
  x1: {symbol: x_1, is: "guess[1]", unit: m, shown: false}
  y1: {symbol: y_1, is: "guess[2]", unit: m, shown: false}
  x2: {symbol: x_2, is: "guess[3]", unit: m, shown: false}
  y2: {symbol: y_2, is: "guess[4]", unit: m, shown: false}
  error1:
    symbol: Φ_1
    is: x1^2 + y1^2 - crank^2
    unit: m^2
    why: {en: The residual is what each constraint gives at the estimate in place of zero., es: El residuo es lo que vale cada restricción en la aproximación inicial en lugar de cero.}
  coupler_dx:
    symbol: Δx_2
    is: x2 - x1
    unit: m
    why:
      en: The projections of the coupler and the rocker go into both the residual and the Jacobian.
      es: Las proyecciones del acoplador y del balancín entran tanto en el residuo como en el jacobiano.
  coupler_dy: {symbol: Δy_2, is: y2 - y1, unit: m}
  rocker_dx: {symbol: Δx_3, is: x2 - ground, unit: m}
  error2: {symbol: Φ_2, is: coupler_dx^2 + coupler_dy^2 - coupler^2, unit: m^2}
  error3: {symbol: Φ_3, is: rocker_dx^2 + y2^2 - rocker^2, unit: m^2}
  error4: {symbol: Φ_4, is: x1 - crank*cos(theta), unit: m}
  residual: {symbol: Φ, is: [error1, error2, error3, error4], units: [m^2, m^2, m^2, m], same_as: equations.residual}
  jacobian:
    symbol: Φ_q
    is:
      - [2*x1, 2*y1, 0, 0]
      - [-2*coupler_dx, -2*coupler_dy, 2*coupler_dx, 2*coupler_dy]
      - [0, 0, 2*rocker_dx, 2*y2]
      - [1, 0, 0, 0]
    units: [[m, m, m, m], [m, m, m, m], [m, m, m, m], [1, 1, 1, 1]]
    same_as: equations.jacobian_at_guess
  correction:
    symbol: Δq
    is: -solve(jacobian, residual)
    unit: m
    why:
      en: >-
        Linearised, the constraints are $matmul(jacobian, correction) = -residual$. Row 4 gives the change in $x1$, row 1 then that
        in $y1$, and rows 2 and 3 the other two.
      es: >-
        Las restricciones linealizadas son $matmul(jacobian, correction) = -residual$. La fila 4 da el incremento de $x1$; la fila 1,
        el de $y1$; y las filas 2 y 3, los otros dos.
  first_iterate:
    symbol: q_1
    is: guess + correction
    unit: m
    same_as: equations.first_iterate
    exists:
      test: y1 != 0 and cross([x2 - x1, y2 - y1], [x2 - ground, y2]) != 0
      else: {en: the Jacobian is singular at this estimate., es: la matriz jacobiana es singular en esta aproximación.}
  step_equations:  # a*x2 + b*y2 = c for the coupler and the rocker, with the new joint 1 put in
    is:
      - ["jacobian[2, 3]", "jacobian[2, 4]",
         "jacobian[2, 3]*x2 + jacobian[2, 4]*y2 - residual[2] - jacobian[2, 1]*correction[1] - jacobian[2, 2]*correction[2]"]
      - ["jacobian[3, 3]", "jacobian[3, 4]", "jacobian[3, 3]*x2 + jacobian[3, 4]*y2 - residual[3]"]
    units: [[m, m, m^2], [m, m, m^2]]
  a:
    is: "[first_iterate[1], first_iterate[2]]"
    unit: m
    why:
      en: The second step does the same from $first_iterate$, where the bars are the vectors $a$, $b$ and $c$.
      es: La segunda iteración repite el cálculo desde $first_iterate$, donde las barras son los vectores $a$, $b$ y $c$.
  b: {is: "[first_iterate[3], first_iterate[4]] - a", unit: m}
  c: {is: "a + b - [ground, 0]", unit: m}
  next_error1: {symbol: Φ_1(q_1), is: norm(a)^2 - crank^2, unit: m^2}
  next_error2: {symbol: Φ_2(q_1), is: norm(b)^2 - coupler^2, unit: m^2}
  next_error3: {symbol: Φ_3(q_1), is: norm(c)^2 - rocker^2, unit: m^2}
  next_jacobian:
    symbol: J
    is: [[2*a.x, 2*a.y, 0, 0], [-2*b.x, -2*b.y, 2*b.x, 2*b.y], [0, 0, 2*c.x, 2*c.y], [1, 0, 0, 0]]
    units: [[m, m, m, m], [m, m, m, m], [m, m, m, m], [1, 1, 1, 1]]
    why:
      en: The fourth constraint is linear, so it already holds. The new Jacobian and the second iterate are
      es: La cuarta restricción es lineal, así que ya se cumple. La nueva matriz jacobiana y la segunda iteración son
  second_iterate: {symbol: q_2, is: "first_iterate - solve(next_jacobian, [next_error1, next_error2, next_error3, 0])", unit: m}
  joint1:
    symbol: r_1
    is: if(a.y*sin(theta) >= 0, polar(crank, theta), polar(crank, -theta))
    unit: m
    why:
      en: >-
        One or two more steps settle the figures. The limit can be checked by solving the triangle 1-2-$B$, on the branch that the
        iterates approach.
      es: >-
        Con una o dos iteraciones más las cifras ya no cambian. El límite se comprueba resolviendo el triángulo 1-2-$B$, en la
        configuración a la que se acercan las iteraciones.
  diagonal: {symbol: d, is: "[ground, 0] - joint1", unit: m}
  corner: {symbol: γ, is: acos((coupler^2 + norm(diagonal)^2 - rocker^2)/(2*coupler*norm(diagonal))), unit: deg}
  coupler_angle:
    symbol: ψ
    is: >-
      if(cross(diagonal, [second_iterate[3] - ground, second_iterate[4]]) > 0,
      atan2(diagonal.y, diagonal.x) + corner, atan2(diagonal.y, diagonal.x) - corner)
    unit: deg
  joint2: {symbol: r_2, is: "joint1 + polar(coupler, coupler_angle)", unit: m}
  converged:
    symbol: q
    is: [joint1.x, joint1.y, joint2.x, joint2.y]
    unit: m
    same_as: equations.converged
    exists:  # what is left of the error in joint 1 must be too small to throw joint 2 across the diagonal
      test: >-
        abs(second_iterate[2] - joint1.y) < abs(joint1.y) and
        abs(second_iterate[2] - joint1.y)*(1 + norm(second_iterate - [0, 0, ground, 0])/norm(diagonal)) < coupler*sin(corner)
      else:
        en: the estimate is too poor, or the position too near a singular one, to tell which assembly the iteration reaches.
        es: la aproximación es demasiado mala, o la posición casi singular, y no se sabe a qué configuración llega la iteración.

parts:
  estimate: {en: Evaluate the constraints and their Jacobian at $guess$., es: Evalúa las restricciones y su matriz jacobiana en $guess$.}
  iterate:
    en: Take one full Newton-Raphson step, and then go on until the position no longer changes.
    es: Haz una iteración completa de Newton-Raphson y continúa después hasta que la posición deje de cambiar.

ask:
  residual:
    part: estimate
    points: 2
    label: {en: Residual, es: Residuo}
    convention: {en: "The signed values of $Φ$, in order and in SI.", es: "Los valores de $Φ$, con signo, por orden y en el SI."}
  jacobian:
    part: estimate
    points: 2
    label: {en: Jacobian, es: Matriz jacobiana}
    convention:
      en: Numbers in SI; rows in the order of $Φ$ and columns in that of $q$.
      es: Valores en el SI; filas en el orden de $Φ$ y columnas en el de $q$.
  first_iterate:
    part: iterate
    points: 3.5
    label: {en: Position after one step, es: Posición tras la primera iteración}
    convention: &order {en: "In the order $[x1, y1, x2, y2]$.", es: "En el orden $[x1, y1, x2, y2]$."}
  converged:
    part: iterate
    points: 2.5
    within: 0.5%
    carry: false
    label: {en: Position to which the method converges, es: Posición a la que converge el método}
    convention: *order

mistakes:
  minus-sign-lost:
    instead: {correction: -correction}
    say:
      en: The step must cancel the residual, so the right side of the linear system is $-residual$.
      es: La iteración debe anular el residuo, así que el segundo miembro del sistema lineal es $-residual$.
  residual-left-out:
    instead: {correction: "-solve(jacobian, [residual[1], 0, 0, residual[4]])"}
    say:
      en: The rows of the coupler and the rocker need their residuals on the right side too, as the estimate satisfies neither.
      es: Las filas del acoplador y del balancín también llevan su residuo en el segundo miembro, porque la aproximación no las cumple.
  correction-for-position:
    instead: {first_iterate: correction}
    say:
      en: That is the correction $correction$. Add it to $guess$ to get the new position.
      es: Ese es el incremento $correction$. Súmalo a $guess$ para obtener la nueva posición.
  stopped-after-one-step:
    instead: {converged: first_iterate}
    say:
      en: One step solves only the linearised constraints. Repeat it until the residual is negligible.
      es: Una iteración solo resuelve las restricciones linealizadas. Repítela hasta que el residuo sea despreciable.
