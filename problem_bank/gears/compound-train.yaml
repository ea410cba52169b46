format: 1
id: compound-train
topic: gears
level: basic
minutes: 8
title: {en: Compound gear train, es: Tren de engranajes compuesto}
text:
  en: >-
    A reducer has three stages of external spur gears on fixed shafts. Gear 1 drives gear 2, gear 3 drives gear 4, and gear 5 drives gear 6.

    Gear 1 is on the input shaft I. Gears 2 and 3 are keyed to shaft II, gears 4 and 5 to shaft III, and gear 6 to the output
    shaft IV. Senses of rotation are as seen from the right of the figure.
  es: >-
    Un reductor tiene tres etapas de ruedas rectas de dentado exterior sobre ejes fijos. La rueda 1 conduce a la 2; la 3, a la 4,
    y la 5, a la 6.

    La rueda 1 está en el eje de entrada I. La 2 y la 3 son solidarias del eje II; la 4 y la 5, del eje III, y la 6, del eje de
    salida IV. Los sentidos de giro se dan vistos desde la derecha de la figura.

given:
  z1: {symbol: z_1, from: 18, to: 28, step: 1, must_be: count, label: {en: Teeth of gear 1, es: Dientes de la rueda 1}}
  z2: {symbol: z_2, from: 34, to: 60, step: 1, must_be: count, label: {en: Teeth of gear 2, es: Dientes de la rueda 2}}
  z3: {symbol: z_3, from: 18, to: 28, step: 1, must_be: count, label: {en: Teeth of gear 3, es: Dientes de la rueda 3}}
  z4: {symbol: z_4, from: 34, to: 60, step: 1, must_be: count, label: {en: Teeth of gear 4, es: Dientes de la rueda 4}}
  z5: {symbol: z_5, from: 18, to: 28, step: 1, must_be: count, label: {en: Teeth of gear 5, es: Dientes de la rueda 5}}
  z6: {symbol: z_6, from: 34, to: 60, step: 1, must_be: count, label: {en: Teeth of gear 6, es: Dientes de la rueda 6}}
  input_speed:
    {symbol: n_I, from: 600, to: 3000, step: 50, either_sign: true, unit: rpm, label: {en: Speed of the input, es: Velocidad de entrada}}
  input_torque:
    {symbol: M_I, from: 5, to: 60, step: 1, unit: N*m, must_be: not-negative,
     label: {en: Magnitude of the input torque, es: Valor absoluto del par de entrada}}

machine:
  kind: gear-train
  members: {input: {speed: input_speed}, second: {}, third: {}, output: {}}
  gears:
    g1: {member: input, teeth: z1}
    g2: {member: second, teeth: z2}
    g3: {member: second, teeth: z3}
    g4: {member: third, teeth: z4}
    g5: {member: third, teeth: z5}
    g6: {member: output, teeth: z6}
  meshes:
    - {kind: external, gears: [g1, g2]}
    - {kind: external, gears: [g3, g4]}
    - {kind: external, gears: [g5, g6]}
  figure:
    caption:
      en: Section along the shafts. The arrows mark the positive sense.
      es: Sección por los ejes. Las flechas marcan el sentido positivo.
    alt:
      en: Parallel shafts, one below another. On each intermediate shaft, a driven gear is fixed to the pinion of the next stage.
      es: Ejes paralelos, uno bajo otro. En cada eje intermedio, una rueda conducida es solidaria del piñón de la etapa siguiente.
    gears: {g1: $z1$, g2: $z2$, g3: $z3$, g4: $z4$, g5: $z5$, g6: $z6$}
    members: {second: II, third: III}
    arrows: {input: $input_speed$, output: $output_speed$}
    height: 80

steps:
  second_speed:
    symbol: n_II
    is: -input_speed*z1/z2
    unit: rpm
    same_as: second.speed
    why:
      en: In each mesh the speeds are in the inverse ratio of the teeth. An external mesh reverses the sense, and an internal one keeps it.
      es: En cada engrane las velocidades están en razón inversa de los dientes. Un engrane exterior invierte el sentido y uno interior lo conserva.
  third_speed:
    symbol: n_III
    is: -second_speed*z3/z4
    unit: rpm
    same_as: third.speed
    why: {en: Gear 3 turns with gear 2., es: La rueda 3 gira con la 2.}
  output_speed: {symbol: n_IV, is: -third_speed*z5/z6, unit: rpm, same_as: output.speed}
  shaft_speeds: {symbol: n, is: "[input_speed, second_speed, third_speed, output_speed]", unit: rpm}
  reduction:
    symbol: i
    is: if(input_speed == 0, -z2*z4*z6/(z1*z3*z5), input_speed/output_speed)
    or: -z2*z4*z6/(z1*z3*z5)
    same_as: 1/output.per.input
    why:
      en: The magnitude of the ratio is also the product of the driven gears' teeth over that of the driving ones.
      es: En valor absoluto, la relación es también el producto de los dientes de las ruedas conducidas entre el de las conductoras.
  output_torque:
    symbol: M_IV
    is: input_torque*abs(reduction)
    unit: N*m
    same_as: input_torque/abs(output.per.input)
    why:
      en: The power that goes in comes out, so the torque grows as much as the speed falls.
      es: La potencia que entra es la que sale, así que el par crece tanto como baja la velocidad.

parts:
  speeds: {en: Find the speed of every shaft., es: Calcula la velocidad de cada eje.}
  whole:
    en: Find the overall ratio and the output torque, neglecting losses.
    es: Calcula la relación total y el par de salida, despreciando las pérdidas.

ask:
  second_speed: {part: speeds, points: 2, sense: ccw, label: {en: Speed of shaft II, es: Velocidad del eje II}}
  third_speed: {part: speeds, points: 2, sense: ccw, label: {en: Speed of shaft III, es: Velocidad del eje III}}
  output_speed: {part: speeds, points: 2, sense: ccw, label: {en: Speed of the output, es: Velocidad de salida}}
  reduction:
    part: whole
    points: 2
    label: {en: Overall ratio, es: Relación de transmisión total}
    convention: {en: "Input speed over output speed, with its sign.", es: "Velocidad de entrada entre la de salida, con su signo."}
  output_torque: {part: whole, points: 2, sense: magnitude, label: {en: Torque at the output, es: Par de salida}}

mistakes:
  reversals-miscounted:
    instead: {third_speed: -third_speed}
    say:
      en: Count the reversals again. Each external mesh reverses the sense, and an internal mesh keeps it.
      es: Vuelve a contar los cambios de sentido. Cada engrane exterior lo invierte y uno interior lo conserva.
  treated-as-idler:
    instead: {third_speed: -second_speed*z2/z4}
    say:
      en: Gear 2 is not an idler. It is gear 3, on the same shaft, that drives gear 4, so its teeth do not cancel.
      es: La rueda 2 no es parásita. Quien conduce a la 4 es la 3, en el mismo eje, así que sus dientes no se cancelan.
  torque-falls-with-speed:
    instead: {output_torque: input_torque/abs(reduction)}
    say:
      en: Torque times speed is the same at both ends, so the slower shaft carries the greater torque.
      es: El par por la velocidad es igual en los dos extremos, así que el eje más lento transmite el par mayor.

cases:
  three-stages: {}
  ring-output:
    text:
      en: >-
        A reducer has three stages of spur gears on fixed shafts. Gear 1 drives gear 2, gear 3 drives gear 4, and gear 5 drives
        the ring 6, the only gear with internal teeth.

        Gear 1 is on the input shaft I. Gears 2 and 3 are keyed to shaft II, gears 4 and 5 to shaft III, and the ring to the
        output shaft IV. Senses of rotation are as seen from the right of the figure.
      es: >-
        Un reductor tiene tres etapas de ruedas de dientes rectos sobre ejes fijos. La rueda 1 conduce a la 2; la 3, a la 4, y la
        5, a la corona 6, la única de dentado interior.

        La rueda 1 está en el eje de entrada I. La 2 y la 3 son solidarias del eje II; la 4 y la 5, del eje III, y la corona,
        del eje de salida IV. Los sentidos de giro se dan vistos desde la derecha de la figura.
    given: {z6: {from: 64, to: 90, label: {en: Teeth of the ring 6, es: Dientes de la corona 6}}}
    machine:
      meshes:
        - {kind: external, gears: [g1, g2]}
        - {kind: external, gears: [g3, g4]}
        - {kind: internal, gears: [g5, g6]}
    steps:
      output_speed: {is: third_speed*z5/z6}
      reduction: {is: "if(input_speed == 0, z2*z4*z6/(z1*z3*z5), input_speed/output_speed)", or: z2*z4*z6/(z1*z3*z5)}
  two-stages:
    text:
      en: >-
        A reducer has two stages of external spur gears on fixed shafts. Gear 1 drives gear 2, and gear 3 drives gear 4.

        Gear 1 is on the input shaft I. Gears 2 and 3 are keyed to shaft II, and gear 4 to the output shaft III. Senses of
        rotation are as seen from the right of the figure.
      es: >-
        Un reductor tiene dos etapas de ruedas rectas de dentado exterior sobre ejes fijos. La rueda 1 conduce a la 2, y la 3,
        a la 4.

        La rueda 1 está en el eje de entrada I. La 2 y la 3 son solidarias del eje II, y la 4, del eje de salida III. Los
        sentidos de giro se dan vistos desde la derecha de la figura.
    given: {z2: {to: 80}, z4: {to: 80}, z5: null, z6: null}
    machine:
      members: {third: null}
      gears: {g4: {member: output}, g5: null, g6: null}
      meshes: [{kind: external, gears: [g1, g2]}, {kind: external, gears: [g3, g4]}]
      figure: {gears: {g5: null, g6: null}, members: {third: null}, arrows: {output: $third_speed$}, height: 65}
    steps:
      third_speed: {same_as: output.speed}
      output_speed: {symbol: ω_III, is: third_speed, unit: rad/s}
      shaft_speeds: {is: "[input_speed, second_speed, third_speed]"}
      reduction: {is: "if(input_speed == 0, z2*z4/(z1*z3), input_speed/third_speed)", or: z2*z4/(z1*z3)}
      output_torque: {symbol: M_III}
    ask:
      output_speed: {label: {en: "Angular velocity of shaft III, in rad/s", es: "Velocidad angular del eje III, en rad/s"}}
