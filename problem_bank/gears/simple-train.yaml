format: 1
id: simple-train
topic: gears
level: basic
minutes: 6
title: {en: Simple gear train, es: Tren de engranajes simple}
text:
  en: >-
    Three external spur gears of the same module turn on fixed, parallel shafts that lie in one plane. Gear 1 is the input, gear
    2 is an idler and gear 3 is the output. Senses of rotation are as seen from the right of the figure.
  es: >-
    Tres ruedas rectas de dentado exterior y del mismo módulo giran sobre ejes fijos, paralelos y coplanarios. La rueda 1 es
    la entrada, la 2 es una rueda parásita y la 3 es la salida. Los sentidos de giro se dan vistos desde la derecha de la figura.

given:
  z1: {symbol: z_1, from: 17, to: 45, step: 1, must_be: count, label: {en: Teeth of gear 1, es: Dientes de la rueda 1}}
  z2: {symbol: z_2, from: 20, to: 48, step: 1, must_be: count, label: {en: Teeth of gear 2, es: Dientes de la rueda 2}}
  z3: {symbol: z_3, from: 22, to: 80, step: 1, must_be: count, label: {en: Teeth of gear 3, es: Dientes de la rueda 3}}
  z4: {symbol: z_4, from: 24, to: 60, step: 1, must_be: count, label: {en: Teeth of gear 4, es: Dientes de la rueda 4}}
  module: {symbol: m, one_of: [1.5, 2, 2.5, 3, 4, 5, 6], unit: mm, must_be: positive, label: {en: Module, es: Módulo}}
  input_speed:
    {symbol: n_1, from: 300, to: 1800, step: 50, either_sign: true, unit: rpm, label: {en: Speed of gear 1, es: Velocidad de la rueda 1}}

require:
  - abs(abs(reduction) - 1) > 0.15

machine:
  kind: gear-train
  members: {input: {speed: input_speed}, second: {}, output: {}}
  gears:
    g1: {member: input, teeth: z1}
    g2: {member: second, teeth: z2}
    g3: {member: output, teeth: z3}
  meshes:
    - {kind: external, gears: [g1, g2]}
    - {kind: external, gears: [g2, g3]}
  figure:
    caption:
      en: Section along the shafts. The arrows mark the positive sense.
      es: Sección por los ejes. Las flechas marcan el sentido positivo.
    alt:
      en: Gears in a row, each on its own fixed shaft and each in mesh with the next.
      es: Ruedas en fila, cada una sobre su propio eje fijo y engranada con la siguiente.
    gears: {g1: $z1$, g2: $z2$, g3: $z3$}
    arrows: {input: $input_speed$, output: $output_speed$}
    height: 70

steps:
  second_speed:
    symbol: n_2
    is: -input_speed*z1/z2
    unit: rpm
    same_as: second.speed
    why:
      en: Two gears in mesh pass the same number of teeth each minute, and two external gears turn in opposite senses.
      es: Dos ruedas que engranan hacen pasar el mismo número de dientes por minuto, y si son exteriores giran en sentidos opuestos.
  reduction:
    symbol: i
    is: (-z2/z1)*(-z3/z2)
    same_as: 1/output.per.input
    why:
      en: Multiply the ratios of the meshes. An idler's teeth cancel, so it changes only the sense.
      es: Se multiplican las relaciones de los engranes. Los dientes de una rueda parásita se cancelan, así que solo cambia el sentido.
  output_speed: {symbol: n_3, is: input_speed/reduction, or: -second_speed*z2/z3, unit: rpm, same_as: output.speed}
  omega1: {symbol: ω_1, is: input_speed, unit: rad/s}
  pitch_radii:
    symbol: r
    is: "[module*z1/2, module*z2/2, module*z3/2]"
    unit: mm
    why:
      en: A pitch radius is half the module times the number of teeth.
      es: El radio primitivo es la mitad del módulo por el número de dientes.
  pitch_line_speed:
    symbol: v
    is: abs(omega1)*pitch_radii[1]
    or: abs(second_speed)*pitch_radii[2]
    unit: m/s
    same_as: abs(second.speed)*module*g2.teeth/2
    why:
      en: The pitch circles roll on one another without slipping, so all have the same pitch-line speed.
      es: Las circunferencias primitivas ruedan unas sobre otras sin deslizar, así que todas tienen la misma velocidad tangencial.
  shaft_distance:
    symbol: d
    is: pitch_radii[1] + 2*pitch_radii[2] + pitch_radii[3]
    unit: mm
    same_as: module*(g1.g2.distance + g2.g3.distance)
    why:
      en: Add up the centre distances.
      es: Se suman las distancias entre ejes.

parts:
  speeds: {en: Find the speeds and the ratio of the train., es: Calcula las velocidades y la relación de transmisión del tren.}
  sizes: {en: Find the pitch-line speed and the size of the train., es: Calcula la velocidad tangencial y el tamaño del tren.}

ask:
  second_speed: {part: speeds, points: 2, sense: ccw, label: {en: Speed of gear 2, es: Velocidad de la rueda 2}}
  reduction:
    part: speeds
    points: 2
    label: {en: Ratio of the train, es: Relación de transmisión}
    convention: {en: "Input speed over output speed, with its sign.", es: "Velocidad de entrada entre la de salida, con su signo."}
  output_speed: {part: speeds, points: 2, sense: ccw, label: {en: Speed of the output, es: Velocidad de salida}}
  pitch_line_speed:
    {part: sizes, points: 2, sense: magnitude, label: {en: Pitch-line speed, es: Velocidad tangencial en las circunferencias primitivas}}
  shaft_distance:
    {part: sizes, points: 2, sense: magnitude, label: {en: Distance between the input and output shafts, es: Distancia entre los ejes de entrada y de salida}}

mistakes:
  speed-grows-with-teeth:
    instead: {second_speed: -input_speed*z2/z1}
    say:
      en: The gear with more teeth turns more slowly, so the speeds are in the inverse ratio of the teeth.
      es: La rueda con más dientes gira más despacio, así que las velocidades están en razón inversa de los dientes.
  reversals-miscounted:
    instead: {reduction: -reduction}
    on: [reduction, output_speed]
    say:
      en: Count the reversals again. Each external mesh reverses the sense, and an internal mesh keeps it.
      es: Vuelve a contar los cambios de sentido. Cada engrane exterior lo invierte y uno interior lo conserva.
  diameter-for-radius:
    instead: {pitch_line_speed: 2*pitch_line_speed, shaft_distance: 2*shaft_distance}
    say:
      en: The module times the number of teeth is the pitch diameter. The radius is half of it.
      es: El módulo por el número de dientes es el diámetro primitivo. El radio es la mitad.

cases:
  one-idler:
    given: {z4: null}
  two-idlers:
    text:
      en: >-
        Four external spur gears of the same module turn on fixed, parallel shafts that lie in one plane. Gear 1 is the input,
        gears 2 and 3 are idlers and gear 4 is the output. Senses of rotation are as seen from the right of the figure.
      es: >-
        Cuatro ruedas rectas de dentado exterior y del mismo módulo giran sobre ejes fijos, paralelos y coplanarios. La rueda
        1 es la entrada, la 2 y la 3 son ruedas parásitas y la 4 es la salida. Los sentidos de giro se dan vistos desde la derecha de
        la figura.
    given:
      z1: {from: 22, to: 40}
      z2: {from: 24, to: 40}
      z3: {from: 24, to: 40}
    machine:
      members: {third: {}}
      gears: {g3: {member: third}, g4: {member: output, teeth: z4}}
      meshes:
        - {kind: external, gears: [g1, g2]}
        - {kind: external, gears: [g2, g3]}
        - {kind: external, gears: [g3, g4]}
      figure: {gears: {g4: $z4$}, height: 90}
    steps:
      reduction: {is: (-z2/z1)*(-z3/z2)*(-z4/z3)}
      output_speed: {symbol: n_4, or: second_speed*z2/z4}
      pitch_radii: {is: "[module*z1/2, module*z2/2, module*z3/2, module*z4/2]"}
      shaft_distance:
        is: pitch_radii[1] + 2*pitch_radii[2] + 2*pitch_radii[3] + pitch_radii[4]
        same_as: module*(g1.g2.distance + g2.g3.distance + g3.g4.distance)
  two-gears:
    text:
      en: >-
        Two external spur gears mesh on fixed, parallel shafts. Gear 1 is the input and gear 2 the output. Senses of rotation
        are as seen from the right of the figure.
      es: >-
        Dos ruedas rectas de dentado exterior engranan entre sí, montadas en ejes fijos y paralelos. La rueda 1 es la entrada y la 2 es la
        salida. Los sentidos de giro se dan vistos desde la derecha de la figura.
    given: {z2: {to: 80}, z3: null, z4: null}
    machine:
      members: {second: null}
      gears: {g2: {member: output}, g3: null}
      meshes: [{kind: external, gears: [g1, g2]}]
      figure: {gears: {g3: null}, arrows: {output: $second_speed$}, height: 55}
    steps:
      second_speed: {same_as: output.speed}
      reduction: {is: -z2/z1, why: null}
      output_speed: {symbol: ω_2, is: second_speed, or: input_speed/reduction, unit: rad/s}
      pitch_radii: {is: "[module*z1/2, module*z2/2]"}
      pitch_line_speed: {same_as: abs(output.speed)*module*g2.teeth/2}
      shaft_distance:
        is: pitch_radii[1] + pitch_radii[2]
        same_as: module*g1.g2.distance
        why: {en: The pitch circles touch., es: Las circunferencias primitivas son tangentes.}
    ask:
      output_speed: {label: {en: "Angular velocity of gear 2, in rad/s", es: "Velocidad angular de la rueda 2, en rad/s"}}
    mistakes:
      reversals-miscounted:
        on: reduction
        say:
          en: Two external gears turn in opposite senses, so their ratio is negative.
          es: Dos ruedas de dentado exterior giran en sentidos opuestos, así que su relación es negativa.
