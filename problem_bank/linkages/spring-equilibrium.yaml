format: 1
id: spring-equilibrium
topic: linkages
level: intermediate
minutes: 25
title: {en: A balanced arm held by a spring, es: Brazo articulado sostenido por un muelle}
text:
  en: >-
    A tool hangs from a parallelogram in a vertical plane. Arms 2 and 4 are equal uniform bars, which pivot at $O$ and at $D$,
    directly above it. They keep the light bracket 3 upright, and the tool's centre of mass is at its point $G$.

    A linear spring joins $D$ to the point $E$ of the lower arm. The angle $theta$ of the arms is positive above the horizontal.
    Neglect friction, and take $g = 9.81 m/s^2$.
  es: >-
    Una herramienta cuelga de un paralelogramo articulado situado en un plano vertical. Los brazos 2 y 4 son barras homogéneas
    iguales, articuladas en $O$ y en $D$, que está justo encima de $O$. Mantienen vertical el soporte 3, de masa despreciable, y el
    centro de masas de la herramienta está en su punto $G$.

    Un muelle lineal une $D$ con el punto $E$ del brazo inferior. El ángulo $theta$ de los brazos es positivo por encima de la
    horizontal. Desprecia el rozamiento y toma $g = 9.81 m/s^2$.

given:
  arm: {symbol: L, from: 450, to: 600, step: 10, unit: mm, must_be: positive, label: {en: Arms $OA$ and $DB$, es: Brazos $OA$ y $DB$}}
  height: {symbol: h, from: 150, to: 260, step: 10, unit: mm, must_be: positive, label: {en: Distances $OD$ and $AB$, es: Distancias $OD$ y $AB$}}
  anchor: {symbol: b, from: 280, to: 420, step: 10, unit: mm, must_be: positive, label: {en: Distance $OE$, es: Distancia $OE$}}
  overhang: {symbol: e, from: 90, to: 150, step: 10, unit: mm, label: {en: Distance of $G$ from $AB$, es: Distancia de $G$ a $AB$}}
  tool_mass: {symbol: m, from: 3, to: 12, step: 0.5, unit: kg, must_be: positive, label: {en: Mass of the tool, es: Masa de la herramienta}}
  arm_mass: {symbol: m_b, from: 1.2, to: 2.4, step: 0.2, unit: kg, must_be: not-negative, label: {en: Mass of each arm, es: Masa de cada brazo}}
  free_length:
    {symbol: l_0, from: 180, to: 260, step: 10, unit: mm, must_be: positive, label: {en: Free length of the spring, es: Longitud natural del muelle}}
  aim: {from: 10, to: 35, step: 1, either_sign: true, unit: deg, hidden: true}
  stiffness:
    symbol: k
    is: (tool_mass + arm_mass)*(9.81 m/s^2)*arm/(anchor*height*(1 - free_length/sqrt(anchor^2 + height^2 - 2*anchor*height*sin(aim))))
    step: 50
    unit: N/m
    must_be: positive
    label: {en: Stiffness of the spring, es: Rigidez del muelle}
  theta: {symbol: θ, from: 15, to: 35, step: 1, either_sign: true, unit: deg, label: {en: Angle at which it is held, es: Ángulo en el que se sujeta}}

possible:
  - test: abs(theta) < 90°
    else: {en: the arms must be between −90° and 90°., es: los brazos deben estar entre −90° y 90°.}
  - test: stiffness*anchor*height > weight*arm and rest_length < anchor + height and rest_length > abs(anchor - height)
    else:
      en: the spring balances the weights at no angle between −90° and 90°.
      es: el muelle no equilibra los pesos en ningún ángulo entre −90° y 90°.
require:
  - anchor <= 0.75*arm and anchor >= 1.3*height
  - spring_length > 1.2*free_length and spring_length < 2.2*free_length and rest_length > 1.3*free_length and rest_length < 2.2*free_length
  - abs(rest_angle) > 8° and abs(rest_angle) < 40°
  - abs(torque) > 0.12*weight*arm  # not a small difference of large terms

machine:
  - kind: linkage
    ground: &ground {O: [0, 0], D: [0, height]}
    links: &links
      lower: {points: [O, A], length: arm, mass: arm_mass, carries: {E: [anchor, 0]}}
      bracket:
        {points: [A, B], length: height, carries: {G: [height/2, -overhang]}, mass: tool_mass, centre_of_mass: [height/2, -overhang]}
      upper: {points: [D, B], length: arm, mass: arm_mass}
    springs: &springs
      coil: {between: [D, E], stiffness: stiffness, free_length: free_length}
    drivers:
      hand: {link: lower, angle: theta, turns_fully: false}
    branch: &branch
      B: {left_of: [D, A]}
    gravity: 9.81 m/s^2
    figure:
      caption: {en: The arms held at the angle $theta$ of the data., es: Los brazos sujetos en el ángulo $theta$ de los datos.}
      alt:
        en: Two parallel arms pivot at O and at D, above it, and carry a bracket AB with the tool's centre of mass G. A spring runs from D to the point E of the lower arm.
        es: Dos brazos paralelos, articulados en O y en D, encima de O, llevan un soporte AB con el centro de masas G de la herramienta. Un muelle va de D al punto E del brazo inferior.
      names: {coil: $stiffness$}
      dimensions: [{between: [O, D], along: y, label: $height$}]
      angles: [{link: lower, signed: true, label: $theta$}]
      arrows: [{at: G, direction: [0, -1], outward: true, label: $mg$}]
      solution: []
      animated: false
  - kind: linkage
    ground: *ground
    links: *links
    springs: *springs
    drivers:
      resting: {link: lower, angle: hand.equilibrium, turns_fully: false}
    branch: *branch
    gravity: 9.81 m/s^2

steps:
  g: {symbol: g, is: 9.81 m/s^2, unit: m/s^2, shown: false}
  spring_length:
    symbol: l
    is: sqrt(anchor^2 + height^2 - 2*anchor*height*sin(theta))
    unit: mm
    same_as: coil.length
    why:
      en: Apply the law of cosines to the triangle $ODE$, whose angle at $O$ is $90° - theta$.
      es: Aplica el teorema del coseno al triángulo $ODE$, cuyo ángulo en $O$ es $90° - theta$.
  spring_force: {symbol: F, is: stiffness*(spring_length - free_length), unit: N, same_as: coil.force}
  spring_ratio:
    symbol: l′
    is: -anchor*height*cos(theta)/spring_length
    unit: mm
    same_as: "cross(E.position, E.position - D.position)/coil.length"
    why:
      en: Turn the arms by a small angle $δθ$. Differentiating $spring_length^2$ shows that the spring grows by $spring_ratio$ $δθ$.
      es: Gira los brazos un ángulo pequeño $δθ$. Al derivar $spring_length^2$ se ve que el muelle se alarga $spring_ratio$ $δθ$.
  weight:
    symbol: W
    is: (tool_mass + arm_mass)*g
    unit: N
    why:
      en: The bracket does not turn, so $G$ rises as $A$ does, by $arm*cos(theta)$ $δθ$, whatever $overhang$ is. Each arm's centre rises half as much, so the weights do the work of one, $weight$, at $A$.
      es: El soporte no gira, así que $G$ sube lo mismo que $A$, $arm*cos(theta)$ $δθ$, valga lo que valga $overhang$. El centro de cada brazo sube la mitad, de modo que los pesos trabajan como uno solo, $weight$, en $A$.
  torque:
    symbol: M
    is: weight*arm*cos(theta) + spring_force*spring_ratio
    unit: N*m
    same_as: hand.effort
    why:
      en: The virtual work of the torque, the weights and the spring adds up to zero. The spring's is $-spring_force*spring_ratio$ $δθ$.
      es: Los trabajos virtuales del par, de los pesos y del muelle suman cero. El del muelle es $-spring_force*spring_ratio$ $δθ$.
  rest_length:
    symbol: l_e
    is: free_length/(1 - weight*arm/(stiffness*anchor*height))
    unit: mm
    same_as: "norm(polar(anchor, hand.equilibrium) - D.position)"
    why:
      en: With no torque, $cos(theta)$ cancels and leaves $weight*arm = stiffness*anchor*height*(1 - free_length/rest_length)$.
      es: Sin par, $cos(theta)$ se simplifica y queda $weight*arm = stiffness*anchor*height*(1 - free_length/rest_length)$.
  rest_angle:
    symbol: θ_e
    is: asin((anchor^2 + height^2 - rest_length^2)/(2*anchor*height))
    unit: deg
    same_as: hand.equilibrium
    why: {en: The law of cosines now gives the angle., es: El teorema del coseno da ahora el ángulo.}
  rest_stiffness:
    symbol: k_θ
    is: stiffness*free_length*(anchor*height*cos(rest_angle))^2/rest_length^3
    unit: N*m/rad
    same_as: resting.reduced_stiffness
    why:
      en: Differentiate $torque = (weight*arm - stiffness*anchor*height*(1 - free_length/spring_length))*cos(theta)$. The bracket is zero at rest, so only its derivative counts. The result is positive, so the equilibrium is stable.
      es: Deriva $torque = (weight*arm - stiffness*anchor*height*(1 - free_length/spring_length))*cos(theta)$. El paréntesis es nulo en el equilibrio, así que solo cuenta su derivada. El resultado es positivo, de modo que el equilibrio es estable.

parts:
  held:
    en: A torque $torque$ on the lower arm holds it at the angle given. Find that torque by virtual work.
    es: Un par $torque$ aplicado al brazo inferior lo mantiene en el ángulo dado. Calcula ese par por trabajos virtuales.
  released:
    en: The torque is removed. Find the position of equilibrium, between −90° and 90°, and the stiffness of the mechanism there.
    es: Se retira el par. Halla la posición de equilibrio, entre −90° y 90°, y la rigidez del mecanismo en ella.

ask:
  spring_length: {part: held, points: 1, sense: magnitude, label: {en: Length of the spring, es: Longitud del muelle}}
  spring_force: {part: held, points: 1, sense: magnitude, label: {en: Force in the spring, es: Fuerza del muelle}}
  spring_ratio:
    part: held
    points: 1.5
    label: {en: "Derivative of the spring's length with respect to $theta$, per radian", es: "Derivada de la longitud del muelle respecto de $theta$, por radián"}
    convention: {en: Positive if the spring lengthens as the arms rise., es: Positiva si el muelle se alarga al subir los brazos.}
  torque: {part: held, points: 2.5, sense: ccw, label: {en: Torque on the lower arm, es: Par sobre el brazo inferior}}
  rest_length: {part: released, points: 1.5, sense: magnitude, label: {en: Length of the spring at rest, es: Longitud del muelle en el equilibrio}}
  rest_angle:
    part: released
    points: 1
    within: 0.3 deg
    sense: ccw
    label: {en: Angle of the arms at rest, es: Ángulo de los brazos en el equilibrio}
  rest_stiffness:
    part: released
    points: 1.5
    label: {en: Derivative of $torque$ with respect to $theta$ there, es: Derivada de $torque$ respecto de $theta$ en esa posición}
    convention: {en: Positive if the equilibrium is stable., es: Positiva si el equilibrio es estable.}

mistakes:
  overhang-counted:
    instead: {torque: torque + tool_mass*g*overhang}
    say:
      en: The bracket does not turn, so the overhang $overhang$ does no work. Its moment is taken by the two arms as a pair of forces.
      es: El soporte no gira, así que el voladizo $overhang$ no influye en el trabajo. Su momento lo absorben los dos brazos como un par de fuerzas.
  arms-weighed-at-their-tips:
    instead: {weight: (tool_mass + 2*arm_mass)*g}
    say:
      en: An arm's weight acts at its middle, which rises only half as much as $A$.
      es: El peso de un brazo actúa en su punto medio, que solo sube la mitad que $A$.
  arms-left-out:
    instead: {weight: tool_mass*g}
    say:
      en: The weights of the two arms do work too. Together they count as one arm's weight at $A$.
      es: Los pesos de los dos brazos también trabajan. Juntos equivalen al peso de un brazo aplicado en $A$.
  whole-length-as-stretch:
    instead: {spring_force: stiffness*spring_length}
    say:
      en: A spring's force goes with its stretch, $spring_length - free_length$, and not with its whole length.
      es: La fuerza de un muelle es proporcional a su alargamiento, $spring_length - free_length$, y no a toda su longitud.
