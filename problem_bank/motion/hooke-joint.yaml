format: 1
id: hooke-joint
topic: motion
level: intermediate
minutes: 15
title: {en: Hooke's joint, es: Junta Cardan}
text:
  en: >-
    A Hooke's joint couples two shafts whose axes make the angle $shaft_angle$. The input shaft turns at the constant speed
    $input_speed$.

    The shafts' angles $input_angle$ and $output_angle$ are both zero in the position drawn, where the arm of the cross that the
    input yoke holds lies in the plane of the shafts. Both shafts turn in the senses of the arrows, which are the positive ones.
  es: >-
    Una junta Cardan (o de Hooke) une dos árboles cuyos ejes forman el ángulo $shaft_angle$. El árbol de entrada gira con
    velocidad constante $input_speed$.

    Los ángulos $input_angle$ y $output_angle$ de los árboles son nulos en la posición dibujada, en la que el brazo de la
    cruceta sujeto por la horquilla de entrada está en el plano de los ejes. Los dos árboles giran en los sentidos de las
    flechas, que son los positivos.
# The output differs from the input by only a few per cent, and that difference is the point.
tolerance: 0.5%

given:
  shaft_angle: {symbol: β, from: 15, to: 32, step: 1, unit: deg, label: {en: Angle between the shafts, es: Ángulo entre los ejes}}
  input_angle: {symbol: θ_1, from: 10, to: 350, step: 5, unit: deg, label: {en: Angle of the input, es: Ángulo de entrada}}
  input_speed: {symbol: ω_1, from: 20, to: 80, step: 2, unit: rad/s, label: {en: Speed of the input, es: Velocidad de entrada}}

possible:
  - test: cos(shaft_angle) > 0
    else:
      en: the joint cannot turn with its shafts bent by 90° or more.
      es: la junta no puede girar si sus ejes forman 90° o más.

require:
  - abs(sin(2*input_angle)) >= 0.3

machine:
  kind: hooke-joint
  shaft_angle: shaft_angle
  angle: input_angle
  speed: input_speed
  figure:
    caption: {en: The joint when $input_angle = 0$., es: La junta cuando $input_angle = 0$.}
    alt:
      en: Two shafts at the angle beta, each ending in a yoke. A cross joins the yokes, with one arm in the plane of the shafts.
      es: Dos árboles que forman el ángulo beta, terminados en horquillas. Una cruceta las une, con un brazo en el plano de los ejes.
    shaft_angle: $shaft_angle$
    input: {en: "input, $input_angle$", es: "entrada, $input_angle$"}
    output: {en: "output, $output_angle$", es: "salida, $output_angle$"}

steps:
  output_angle:
    symbol: θ_2
    is: "if(abs(cos(input_angle)) > 0.001 and input_angle > 0 and input_angle < 360°, if(input_angle < 90°, atan(tan(input_angle)/cos(shaft_angle)), if(input_angle < 270°, 180° + atan(tan(input_angle)/cos(shaft_angle)), 360° + atan(tan(input_angle)/cos(shaft_angle)))), direction([cos(shaft_angle)*cos(input_angle), sin(input_angle)]))"
    unit: deg
    same_as: output.angle
    why:
      en: >-
        Take $x$ along the input shaft and $y$ in the plane of the shafts, so that the output shaft lies along
        $[cos(shaft_angle), sin(shaft_angle), 0]$. Each arm of the cross turns in the plane normal to its shaft. The input's arm starts
        along $y$, so it is $u_1 = [0, cos(input_angle), sin(input_angle)]$. The output's starts along $z$, so it is
        $u_2 = [sin(shaft_angle)*sin(output_angle), -cos(shaft_angle)*sin(output_angle), cos(output_angle)]$. They stay at right angles,
        so $dot(u_1, u_2) = sin(input_angle)*cos(output_angle) - cos(shaft_angle)*cos(input_angle)*sin(output_angle) = 0$, which gives
        $cos(shaft_angle)*tan(output_angle) = tan(input_angle)$. Both shafts are always in the same quadrant.
      es: >-
        Toma $x$ según el árbol de entrada e $y$ en el plano de los ejes, de modo que el de salida lleve la dirección
        $[cos(shaft_angle), sin(shaft_angle), 0]$. Cada brazo de la cruceta gira en el plano normal a su árbol. El de entrada parte de
        $y$, así que es $u_1 = [0, cos(input_angle), sin(input_angle)]$. El de salida parte de $z$, así que es
        $u_2 = [sin(shaft_angle)*sin(output_angle), -cos(shaft_angle)*sin(output_angle), cos(output_angle)]$. Se mantienen perpendiculares,
        luego $dot(u_1, u_2) = sin(input_angle)*cos(output_angle) - cos(shaft_angle)*cos(input_angle)*sin(output_angle) = 0$, de donde
        $cos(shaft_angle)*tan(output_angle) = tan(input_angle)$. Los dos árboles están siempre en el mismo cuadrante.
  bend_sine_squared:
    symbol: k
    is: sin(shaft_angle)^2
    why:
      en: Differentiate that relation in time, and use it again to remove $output_angle$.
      es: Deriva esa relación respecto del tiempo y vuelve a usarla para eliminar $output_angle$.
  divisor:
    symbol: D
    is: 1 - bend_sine_squared*cos(input_angle)^2
  output_speed:
    symbol: ω_2
    is: input_speed*cos(shaft_angle)/divisor
    or: input_speed*(cos(output_angle)^2/cos(shaft_angle) + sin(output_angle)^2*cos(shaft_angle))
    unit: rad/s
    same_as: output.speed
  output_acceleration:
    symbol: α_2
    is: -output_speed*input_speed*bend_sine_squared*sin(2*input_angle)/divisor
    unit: rad/s^2
    same_as: output.acceleration
    why:
      en: Differentiate once more. The input speed is constant, so only $divisor$ changes.
      es: Deriva otra vez. La velocidad de entrada es constante, así que solo cambia $divisor$.
  max_output_speed:
    symbol: ω_max
    is: "if(input_speed < 0, -input_speed/cos(shaft_angle), input_speed/cos(shaft_angle))"
    unit: rad/s
    same_as: output.greatest_speed
    why:
      en: The output is fastest where $divisor$ is least, at 0° and 180°, and slowest at 90° and 270°.
      es: La salida es más rápida donde $divisor$ es mínimo, en 0° y 180°, y más lenta en 90° y 270°.
  min_output_speed:
    symbol: ω_min
    is: "if(input_speed < 0, -input_speed*cos(shaft_angle), input_speed*cos(shaft_angle))"
    unit: rad/s
    same_as: output.least_speed
  fluctuation:
    symbol: δ
    is: (max_output_speed - min_output_speed)/abs(input_speed)
    or: sin(shaft_angle)*tan(shaft_angle)
    same_as: output.fluctuation
    exists:
      test: input_speed != 0
      else: {en: The shafts are at rest., es: Los árboles están en reposo.}
    why:
      en: Both shafts take the same time for a turn, so the mean output speed is $input_speed$.
      es: Los dos árboles tardan lo mismo en dar una vuelta, así que la velocidad media de salida es $input_speed$.

parts:
  now:
    en: Find the motion of the output shaft when the input is at the angle given.
    es: Calcula el movimiento del árbol de salida cuando el de entrada está en el ángulo dado.
  turn: {en: Find how the output speed varies over a turn., es: Calcula cómo varía la velocidad de salida a lo largo de una vuelta.}

ask:
  output_angle:
    part: now
    points: 2
    kind: direction
    within: 0.2 deg
    label: {en: Angle of the output, es: Ángulo de salida}
    convention:
      en: Positive in the sense of its arrow. It counts as a direction.
      es: Positivo en el sentido de su flecha. Cuenta como una dirección.
  output_speed:
    part: now
    points: 2.5
    label: {en: Speed of the output, es: Velocidad de salida}
    convention: &arrow {en: Positive in the sense of its arrow., es: Positiva en el sentido de su flecha.}
  output_acceleration:
    {part: now, points: 2.5, within: 1%, label: {en: Angular acceleration of the output, es: Aceleración angular de salida}, convention: *arrow}
  max_output_speed: {part: turn, points: 1, sense: magnitude, label: {en: Greatest speed, es: Velocidad máxima}}
  min_output_speed: {part: turn, points: 1, sense: magnitude, label: {en: Least speed, es: Velocidad mínima}}
  fluctuation:
    part: turn
    points: 1
    sense: magnitude
    within: 1%
    label:
      en: Coefficient of fluctuation, $(max_output_speed - min_output_speed)/input_speed$
      es: Grado de irregularidad, $(max_output_speed - min_output_speed)/input_speed$

mistakes:
  other-zero:
    instead:
      output_angle: "direction([cos(input_angle), cos(shaft_angle)*sin(input_angle)])"
      divisor: 1 - sin(shaft_angle)^2*sin(input_angle)^2
    on: [output_angle, output_speed]
    say:
      en: That formula measures the angles from the other arm of the cross. From the position drawn, $tan(output_angle) = tan(input_angle)/cos(shaft_angle)$.
      es: Esa fórmula mide los ángulos desde el otro brazo de la cruceta. Desde la posición dibujada, $tan(output_angle) = tan(input_angle)/cos(shaft_angle)$.
  wrong-quadrant:
    instead: {output_angle: output_angle + 180°}
    say:
      en: That angle has the right tangent but is half a turn away. The output is always in the same quadrant as the input.
      es: Ese ángulo tiene la tangente correcta, pero está a media vuelta. La salida está siempre en el mismo cuadrante que la entrada.
  constant-velocity:
    instead: {output_speed: input_speed}
    say:
      en: A single Hooke's joint does not keep the speed constant. The shafts agree only on average.
      es: Una sola junta Cardan no es homocinética. Las velocidades de los árboles solo coinciden en promedio.
  no-acceleration:
    instead: {output_acceleration: 0*output_acceleration}
    say:
      en: The input speed is constant, but the output speed changes with the angle, so the output accelerates.
      es: La velocidad de entrada es constante, pero la de salida cambia con el ángulo, así que la salida acelera.
