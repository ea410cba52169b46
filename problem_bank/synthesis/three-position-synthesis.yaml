format: 1
id: three-position-synthesis
topic: synthesis
level: advanced
minutes: 45
title: {en: A four-bar through three positions, es: Cuadrilátero articulado por tres posiciones}
text:
  en: >-
    The tray $A*B$ of a transfer machine must pass through three positions, in the order 1, 2, 3, as the coupler of a four-bar linkage.
    In position $i$, its end $A$ is at $A_i$, and the line from $A$ to $B$ makes the angle $θ_i$ with $+x$, positive counter-clockwise.
    The driving link need not turn fully.
  es: >-
    La bandeja $A*B$ de una máquina de transferencia debe pasar por tres posiciones, en el orden 1, 2, 3, como acoplador de un cuadrilátero articulado.
    En la posición $i$, su extremo $A$ está en $A_i$, y la recta de $A$ a $B$ forma con $+x$ el ángulo $θ_i$, positivo en sentido antihorario.
    No hace falta que la barra motriz dé vueltas completas.

given:
  # The positions are those of a four-bar, rounded, so that most draws have a believable answer.
  near: {from: 25, to: 70, step: 5, components: 2, unit: mm, hidden: true}
  span: {from: 70, to: 150, step: 10, unit: mm, hidden: true}
  tilt: {from: -20, to: 20, step: 5, unit: deg, hidden: true}
  far: {is: "near + polar(span, tilt)", unit: mm, hidden: true}
  arm: {from: 60, to: 100, step: 5, unit: mm, hidden: true}
  lever: {from: 70, to: 120, step: 5, unit: mm, hidden: true}
  start: {from: 125, to: 160, step: 5, unit: deg, hidden: true}
  turns: {from: 38, to: 56, step: 3, components: 2, unit: deg, hidden: true}
  length: {symbol: L, from: 70, to: 130, step: 5, unit: mm, must_be: positive, label: {en: Length of the tray, es: Longitud de la bandeja}}
  A1: {symbol: A_1, is: "near + polar(arm, start)", step: 1, unit: mm, label: {en: $A$ in position 1, es: $A$ en la posición 1}}
  A2: {symbol: A_2, is: "near + polar(arm, start - turns[1])", step: 1, unit: mm, label: {en: $A$ in position 2, es: $A$ en la posición 2}}
  A3: {symbol: A_3, is: "near + polar(arm, start - turns[1] - turns[2])", step: 1, unit: mm, label: {en: $A$ in position 3, es: $A$ en la posición 3}}
  theta1:
    symbol: θ_1
    is: atan2(far.y - A1.y, far.x - A1.x) + acos((length^2 + norm(far - A1)^2 - lever^2)/(2*length*norm(far - A1)))
    step: 1
    unit: deg
    label: {en: Angle in position 1, es: Ángulo en la posición 1}
  theta2:
    symbol: θ_2
    is: atan2(far.y - A2.y, far.x - A2.x) + acos((length^2 + norm(far - A2)^2 - lever^2)/(2*length*norm(far - A2)))
    step: 1
    unit: deg
    label: {en: Angle in position 2, es: Ángulo en la posición 2}
  theta3:
    symbol: θ_3
    is: atan2(far.y - A3.y, far.x - A3.x) + acos((length^2 + norm(far - A3)^2 - lever^2)/(2*length*norm(far - A3)))
    step: 1
    unit: deg
    label: {en: Angle in position 3, es: Ángulo en la posición 3}

possible:
  - test: cross(A2 - A1, A3 - A1) != 0 mm^2 and cross(B2 - B1, B3 - B1) != 0 mm^2
    else:
      en: the three places of a pin are in line, so it needs a slide and has no fixed pivot.
      es: las tres posiciones de una articulación están alineadas, así que necesita una guía y no tiene apoyo fijo.

require:
  - min(abs(theta1 - theta2), abs(theta2 - theta3)) >= 4° and max(abs(theta1), abs(theta2), abs(theta3)) >= 20°
  - min(norm(A1), norm(B1 - A2), norm(B1 - A3), norm(B2 - A3), norm(B2 - B1), norm(B3 - B2)) >= 25 mm
  - rocker <= 160 mm
  - own_shortest >= 45 mm and own_longest <= 250 mm
  - own_sides == 3 and own_transmission >= 24°

machine:
  - kind: synthesis
    name: first
    three_positions:
      length: length
      positions: &positions [{at: A1, angle: theta1}, {at: A2, angle: theta2}, {at: A3, angle: theta3}]
    figure:
      caption: {en: "The three positions, to scale.", es: "Las tres posiciones, a escala."}
      alt:
        en: A bar AB is drawn in three positions, A1B1, A2B2 and A3B3, from left to right. The x axis points right and the y axis up.
        es: Una barra AB aparece en tres posiciones, A1B1, A2B2 y A3B3, de izquierda a derecha. El eje x apunta a la derecha y el eje y, hacia arriba.
  - kind: synthesis
    name: own
    three_positions:
      length: length
      positions: *positions
      crank_pivot: pivots[1]
      crank_pin: pivots[2]
      rocker_pin: pivots[3]
      rocker_pivot: pivots[4]

steps:
  B1: {symbol: B_1, is: "A1 + length*[cos(theta1), sin(theta1)]", unit: mm, same_as: first.B1}
  B2: {symbol: B_2, is: "A2 + length*[cos(theta2), sin(theta2)]", unit: mm, same_as: first.B2}
  B3: {symbol: B_3, is: "A3 + length*[cos(theta3), sin(theta3)]", unit: mm, same_as: first.B3}
  a2:
    symbol: a_2
    is: A2 - A1
    unit: mm
    why:
      en: >-
        A fixed pivot is the centre of the circle through the three places of its pin, so it lies on the perpendicular bisector of each chord.
        For a chord $a2$ from $A1$, that is $dot(a2, O2 - A1) = norm(a2)^2/2$. Two chords give two linear equations, with the chords as the rows of their matrix.
      es: >-
        Un apoyo fijo es el centro de la circunferencia que pasa por las tres posiciones de su articulación, así que está en la mediatriz de cada cuerda.
        Para una cuerda $a2$ que sale de $A1$, esta es $dot(a2, O2 - A1) = norm(a2)^2/2$. Dos cuerdas dan dos ecuaciones lineales, cuya matriz tiene las cuerdas por filas.
  a3: {symbol: a_3, is: A3 - A1, unit: mm}
  Ma: {symbol: M_A, is: "[a2, a3]", unit: mm}
  ka: {symbol: k_A, is: "[norm(a2)^2/2, norm(a3)^2/2]", unit: mm^2}
  O2: {symbol: O_2, is: "A1 + solve(Ma, ka)", unit: mm, same_as: first.O2}
  b2: {symbol: b_2, is: B2 - B1, unit: mm, why: {en: Do the same for $B$., es: Haz lo mismo con $B$.}}
  b3: {symbol: b_3, is: B3 - B1, unit: mm}
  Mb: {symbol: M_B, is: "[b2, b3]", unit: mm}
  kb: {symbol: k_B, is: "[norm(b2)^2/2, norm(b3)^2/2]", unit: mm^2}
  O4: {symbol: O_4, is: "B1 + solve(Mb, kb)", unit: mm, same_as: first.O4}
  crank: {symbol: L_2, is: norm(A1 - O2), or: [norm(A2 - O2), norm(A3 - O2)], unit: mm, same_as: first.crank}
  rocker: {symbol: L_4, is: norm(B1 - O4), or: [norm(B2 - O4), norm(B3 - O4)], unit: mm, same_as: first.rocker}

  aside:
    symbol: h
    is: 40 mm
    unit: mm
    why:
      en: >-
        Any point of the tray can be a pin. Keep the driving link, with $C$ at $A$, and try $D$ at a distance $aside$ from $B$, square to the
        tray and to its right. Follow $D$ through the three positions, and find the centre of its circle.
      es: >-
        Cualquier punto de la bandeja puede ser una articulación. Conserva la barra motriz, con $C$ en $A$, y prueba con $D$ a una distancia $aside$ de $B$,
        en la perpendicular a la bandeja y a su derecha. Sigue a $D$ por las tres posiciones y halla el centro de su circunferencia.
  D1: {symbol: D_1, is: "B1 + aside*[sin(theta1), -cos(theta1)]", unit: mm}
  d2: {symbol: d_2, is: "B2 + aside*[sin(theta2), -cos(theta2)] - D1", unit: mm}
  d3: {symbol: d_3, is: "B3 + aside*[sin(theta3), -cos(theta3)] - D1", unit: mm}
  Md: {symbol: M_D, is: "[d2, d3]", unit: mm}
  kd: {symbol: k_D, is: "[norm(d2)^2/2, norm(d3)^2/2]", unit: mm^2}
  new_O4: {symbol: O′_4, is: "D1 + solve(Md, kd)", unit: mm}
  pivots:
    symbol: P
    is: "[O2, A1, D1, new_O4]"
    unit: mm
    why:
      en: >-
        $D$ stays on one side of the line from $C$ to $new_O4$, so the three positions are on one branch, and the transmission angle is never under
        {own_transmission}. If not, another point would be tried. Any other design that meets the conditions is as good.
      es: >-
        $D$ queda siempre al mismo lado de la recta de $C$ a $new_O4$, así que las tres posiciones están en la misma rama, y el ángulo de transmisión no baja
        de {own_transmission}. Si no fuera así, se probaría otro punto. Vale cualquier otro diseño que cumpla las condiciones.

  # From here on, the design is the student's own. Its pins move with the tray.
  own_O2: {symbol: O′_2, is: "pivots[1]", unit: mm, shown: false}
  own_C1: {symbol: C_1, is: "pivots[2]", unit: mm, shown: false}
  own_D1: {symbol: D_1, is: "pivots[3]", unit: mm, shown: false}
  own_O4: {symbol: O′_4, is: "pivots[4]", unit: mm, shown: false}
  own_C2: {symbol: C_2, is: A2 + cos(theta2 - theta1)*(own_C1 - A1) + sin(theta2 - theta1)*perp(own_C1 - A1), unit: mm, shown: false}
  own_C3: {is: A3 + cos(theta3 - theta1)*(own_C1 - A1) + sin(theta3 - theta1)*perp(own_C1 - A1), unit: mm}
  own_D2: {symbol: D_2, is: A2 + cos(theta2 - theta1)*(own_D1 - A1) + sin(theta2 - theta1)*perp(own_D1 - A1), unit: mm, same_as: own.B2, shown: false}
  own_D3: {is: A3 + cos(theta3 - theta1)*(own_D1 - A1) + sin(theta3 - theta1)*perp(own_D1 - A1), unit: mm, same_as: own.B3}
  own_crank: {is: norm(own_C1 - own_O2), unit: mm}
  own_coupler: {symbol: L′_3, is: norm(own_D1 - own_C1), unit: mm}
  own_rocker: {symbol: L′_4, is: norm(own_D1 - own_O4), unit: mm}
  own_ground: {is: norm(own_O4 - own_O2), unit: mm}
  own_shortest: {is: "min(own_crank, own_coupler, own_rocker, own_ground)", unit: mm}
  own_longest: {is: "max(own_crank, own_coupler, own_rocker, own_ground)", unit: mm}
  end_of_tray: {is: "A1 + polar(length, theta1)", unit: mm}
  clearance: {is: "min(norm(own_C1 - end_of_tray), norm(own_D1 - end_of_tray))", unit: mm}
  crank_change: {is: "max(abs(norm(own_C2 - own_O2) - own_crank), abs(norm(own_C3 - own_O2) - own_crank))", unit: mm}
  rocker_change: {is: "max(abs(norm(own_D2 - own_O4) - own_rocker), abs(norm(own_D3 - own_O4) - own_rocker))", unit: mm}
  own_sides:  # 3 if D is on the same side of the line from C to its pivot in all three positions
    is: >-
      abs(sign(cross(own_D1 - own_C1, own_O4 - own_C1)) + sign(cross(own_D2 - own_C2, own_O4 - own_C2))
      + sign(cross(own_D3 - own_C3, own_O4 - own_C3)))
  own_start: {is: direction(own_C1 - own_O2), unit: deg}
  own_ahead: {is: "mod(direction(own_C3 - own_O2) - own_start, 360°)", unit: deg}
  own_turn: {is: "if(mod(direction(own_C2 - own_O2) - own_start, 360°) <= own_ahead, own_ahead, own_ahead - 360°)", unit: deg, same_as: own.turn}
  own_middle: {is: acos(cos(own_start + own_turn/2 - direction(own_O4 - own_O2))), unit: deg}  # of that turn, from the frame
  own_cosines:  # of the angle at D, where C is nearest to the other pivot and farthest from it
    is: >-
      ((own_coupler^2 + own_rocker^2 - own_ground^2 - own_crank^2)*[1, 1] + 2*own_ground*own_crank*
      cos([max(own_middle - abs(own_turn)/2, 0°), min(own_middle + abs(own_turn)/2, 180°)]))/(2*own_coupler*own_rocker)
  own_transmission: {is: "acos(max(own_cosines[1], -own_cosines[2]))", unit: deg, same_as: own.transmission}
  own_diagonal:
    symbol: f
    is: norm(own_C2 - own_O4)
    unit: mm
    why:
      en: The cosine rule in the triangle $C*D*own_O4$ gives the angle at $D$.
      es: El teorema del coseno en el triángulo $C*D*own_O4$ da el ángulo en $D$.
  own_angle:
    symbol: μ_2
    is: acos((own_coupler^2 + own_rocker^2 - own_diagonal^2)/(2*own_coupler*own_rocker))
    unit: deg
    same_as: abs(mod(direction(own.O2 + polar(own.crank, own.inputs[2]) - own.B2) - direction(own.O4 - own.B2) + 180°, 360°) - 180°)

parts:
  ends:
    en: First put the pins at the ends of the tray. The driving link joins $A$ to the fixed pivot $O2$, and the other link joins $B$ to $O4$.
    es: Coloca primero las articulaciones en los extremos de la bandeja. La barra motriz une $A$ al apoyo fijo $O2$, y la otra barra une $B$ a $O4$.
  design:
    en: >-
      There is no room for a pin at $B$. Design another four-bar $own_O2*C*D*own_O4$, driven by $own_O2*C$, with its pins $C$ and $D$ at any points
      that move with the tray, on the line $A*B$ or off it. You may keep the driving link that you have. Any design is right if:

      • neither pin is within 30 mm of $B$, and all four links, with the frame, are from 40 mm to 300 mm long;

      • in positions 2 and 3, each pin is as far from its fixed pivot as in position 1, within 1 mm;

      • it goes from 1, through 2, to 3 without being taken apart, and the angle at $D$, between $D*C$ and $D*own_O4$, stays between 20° and 160°.
    es: >-
      No hay sitio para una articulación en $B$. Diseña otro cuadrilátero $own_O2*C*D*own_O4$, movido por $own_O2*C$, con sus articulaciones $C$ y $D$ en
      puntos cualesquiera solidarios de la bandeja, en la recta $A*B$ o fuera de ella. Puedes conservar la barra motriz que ya tienes. Vale cualquier diseño si:

      • ni $C$ ni $D$ quedan a menos de 30 mm de $B$, y las cuatro barras, incluida la fija, miden entre 40 mm y 300 mm;

      • en las posiciones 2 y 3, $C$ y $D$ distan de sus apoyos fijos lo mismo que en la 1, con un margen de 1 mm;

      • va de 1 a 3, pasando por 2, sin desmontarlo, y el ángulo en $D$, entre $D*C$ y $D*own_O4$, se mantiene entre 20° y 160°.

ask:
  B2: {part: ends, points: 0.5, within: 0.5 mm, label: {en: $B$ in position 2, es: $B$ en la posición 2}}
  O2: {part: ends, points: 1.75, within: 1 mm, label: {en: Fixed pivot of the driving link, es: Apoyo fijo de la barra motriz}}
  crank: {part: ends, points: 0.5, sense: magnitude, label: {en: Length of the driving link, es: Longitud de la barra motriz}}
  O4: {part: ends, points: 2, within: 1 mm, label: {en: Fixed pivot of the other link, es: Apoyo fijo de la otra barra}}
  rocker: {part: ends, points: 0.5, sense: magnitude, label: {en: Length of the other link, es: Longitud de la otra barra}}
  pivots:
    part: design
    points: 4
    figures: 3
    label: {en: Your design, es: Tu diseño}
    convention:
      en: "A row $x$, $y$ for each point, in this order: $own_O2$, $C$ in position 1, $D$ in position 1, $own_O4$."
      es: "Una fila $x$, $y$ por punto, en este orden: $own_O2$, $C$ en la posición 1, $D$ en la posición 1 y $own_O4$."
    conditions:
      link-too-short:
        test: own_shortest >= 40 mm
        needs: {en: No link under 40 mm, es: Ninguna barra de menos de 40 mm}
        found: own_shortest
        else: {en: "One of its links is only {own_shortest} long, which is under 40 mm.", es: "Una de sus barras mide solo {own_shortest}, que es menos de 40 mm."}
      link-too-long:
        test: own_longest <= 300 mm
        needs: {en: No link over 300 mm, es: Ninguna barra de más de 300 mm}
        found: own_longest
        else: {en: "One of its links is {own_longest} long, which is over 300 mm.", es: "Una de sus barras mide {own_longest}, que es más de 300 mm."}
      pin-at-b:
        test: clearance >= 30 mm
        needs: {en: Both pins at least 30 mm from $B$, es: Las dos articulaciones a 30 mm de $B$ o más}
        found: clearance
        else: {en: "One of its pins is only {clearance} from $B$.", es: "Una de sus articulaciones está a solo {clearance} de $B$."}
      wrong-driving-pivot:
        # The second half lets a student keep the pivot that they found before, right or wrong.
        test: crank_change <= 1 mm or norm(own_C1 - A1) + norm(own_O2 - O2) <= 1.5 mm
        needs: {en: "$C$ keeps its distance from $own_O2$, within 1 mm", es: "$C$ mantiene su distancia a $own_O2$, con un margen de 1 mm"}
        found: crank_change
        else:
          en: "It misses a position: the distance from $own_O2$ to $C$ would have to change by {crank_change}."
          es: "No alcanza alguna posición: la distancia de $own_O2$ a $C$ tendría que cambiar {crank_change}."
      wrong-other-pivot:
        test: rocker_change <= 1 mm
        needs: {en: "$D$ keeps its distance from $own_O4$, within 1 mm", es: "$D$ mantiene su distancia a $own_O4$, con un margen de 1 mm"}
        found: rocker_change
        else:
          en: "It misses a position: the distance from $own_O4$ to $D$ would have to change by {rocker_change}. Remember that $D$ turns with the tray."
          es: "No alcanza alguna posición: la distancia de $own_O4$ a $D$ tendría que cambiar {rocker_change}. Recuerda que $D$ gira con la bandeja."
      wrong-branch:
        test: own_sides == 3
        needs: {en: All three positions on one branch, es: Las tres posiciones en la misma rama}
        else:
          en: "The positions are on different branches: $D$ changes sides of the line from $C$ to $own_O4$, so the driving link cannot take it through them all."
          es: "Las posiciones están en ramas distintas: $D$ cambia de lado respecto de la recta de $C$ a $own_O4$, así que la barra motriz no puede llevarlo por todas."
      locks:
        test: own_transmission > 0°
        else:
          en: It locks between two positions, where the coupler and the other link fall in line.
          es: Se bloquea entre dos posiciones, donde el acoplador y la otra barra se alinean.
      poor-transmission:
        test: own_transmission >= 20°
        needs: {en: Angle at $D$ at least 20° from a straight line, es: Ángulo en $D$ a 20° o más de la alineación}
        found: own_transmission
        else:
          en: The coupler and the other link come within {own_transmission} of being in line, and the limit is 20°.
          es: El acoplador y la otra barra llegan a estar a {own_transmission} de alinearse, y el límite es 20°.
  own_angle:
    part: design
    points: 0.75
    within: 1.5 deg
    label: {en: "In your design, the angle at $D$ in position 2", es: "En tu diseño, ángulo en $D$ en la posición 2"}
    convention: {en: Between 0° and 180°., es: Entre 0° y 180°.}

mistakes:
  middle-of-the-chord:
    instead: {O2: (A1 + A3)/2}
    say:
      en: The middle of the chord from $A1$ to $A3$ is equally far from those two, but not from $A2$. Cross two perpendicular bisectors.
      es: El punto medio de la cuerda de $A1$ a $A3$ equidista de esos dos, pero no de $A2$. Corta dos mediatrices.
  half-left-out:
    instead: {ka: 2*ka, kb: 2*kb}
    say:
      en: A perpendicular bisector passes through the middle of its chord, so its equation has half the square of the chord.
      es: La mediatriz pasa por el punto medio de su cuerda, así que en su ecuación aparece la mitad del cuadrado de la cuerda.
  tray-not-turned:
    instead: {B2: "A2 + length*[cos(theta1), sin(theta1)]"}
    say:
      en: The tray turns as well as moving along. In position 2 its angle is $theta2$.
      es: La bandeja gira además de trasladarse. En la posición 2 su ángulo es $theta2$.
