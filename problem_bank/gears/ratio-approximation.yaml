format: 1
id: ratio-approximation
topic: gears
level: intermediate
minutes: 20
title: {en: A ratio by continued fractions, es: Una relación por fracciones continuas}
text:
  en: |-
    Gear 1 drives gear 2, and their speed ratio $z1/z2$ should be $target$. No pair within the limits gives it exactly, so approximate it by the continued fraction
    $target = a_0 + 1/(a_1 + 1/(a_2 + tail))$
    Convergent $k$ is the fraction that is left when the expansion stops at $a_k$. The error of a fraction is its distance from $target$.
  es: |-
    La rueda 1 conduce a la 2, y su relación de velocidades $z1/z2$ debería valer $target$. Ninguna pareja dentro de los límites la da exactamente, así que aproxímala con la fracción continua
    $target = a_0 + 1/(a_1 + 1/(a_2 + tail))$
    La reducida $k$ es la fracción que queda al cortar el desarrollo en $a_k$. El error de una fracción es su distancia a $target$.

given:
  # The target is drawn by its partial quotients, so that its expansion is as long for everybody.
  term_1: {from: 1, to: 4, step: 1, hidden: true}
  term_2: {from: 1, to: 4, step: 1, hidden: true}
  term_3: {from: 1, to: 3, step: 1, hidden: true}
  term_4: {from: 1, to: 4, step: 1, hidden: true}
  term_5: {one_of: [1, 1, 2, 3, 4], hidden: true}
  term_6: {from: 2, to: 7, step: 1, hidden: true}
  term_7: {from: 2, to: 6, step: 1, hidden: true}
  # A formula cannot hold dots, so the text borrows this symbol for the rest of the expansion.
  tail: {symbol: ⋯, is: term_4 + 1/(term_5 + 1/(term_6 + 1/term_7)), fraction: true, hidden: true}
  numerator: {is: num(1/(term_1 + 1/(term_2 + 1/(term_3 + 1/tail)))), hidden: true}
  denominator: {is: den(1/(term_1 + 1/(term_2 + 1/(term_3 + 1/tail)))), hidden: true}
  target:
    {symbol: τ, is: numerator/denominator, fraction: true, must_be: positive, label: {en: Ratio wanted, es: Relación deseada}}
  tolerance:
    {symbol: e_max, one_of: [0.00005, 0.0001, 0.0002, 0.0005], must_be: not-negative,
     label: {en: Greatest absolute error, es: Error absoluto máximo}}
  least_teeth: {one_of: [10], must_be: count, hidden: true}
  most_teeth: {one_of: [100], must_be: count, hidden: true}
  teeth_range:
    {symbol: z_lim, is: "[least_teeth, most_teeth]", must_be: count,
     label: {en: "Teeth per gear (least, most)", es: "Dientes por rueda (mínimo y máximo)"}}

possible:
  - test: z_min <= z_max and z_max <= 500
    else:
      en: teeth_range must list the least teeth and then the most, which cannot be over 500.
      es: teeth_range debe dar primero el mínimo de dientes y después el máximo, que no puede pasar de 500.

require:
  - q > z_max  # no pair is exact
  - q < 10000
  - error_3 > tolerance and error_5 <= tolerance
  - multiple*max(chosen[1], chosen[2]) <= z_max
prefer:
  - multiple > 1  # or the teeth would only repeat the convergent

machine:
  kind: tooth-search
  ratio: target
  tolerance: tolerance
  teeth: ["teeth_range[1]", "teeth_range[2]"]
  terms: 5
  figure:
    caption: {en: "The pair, not to scale. The arrow marks the driver.", es: "El engranaje (no está a escala). La flecha señala la rueda conductora."}
    alt: {en: Two external gears in mesh on parallel shafts., es: Dos ruedas de dentado exterior engranadas entre sí y montadas en ejes paralelos.}

steps:
  a0: {symbol: a_0, is: floor(target), same_as: fraction.whole_part}
  p: {symbol: p, is: num(target)}
  q: {symbol: q, is: den(target)}
  rest_0:
    symbol: r_0
    is: p - a0*q
    why:
      en: The partial quotients are those of Euclid's algorithm. Divide, keep the remainder, and then divide the last divisor by it.
      es: Los cocientes incompletos son los del algoritmo de Euclides. Divide, guarda el resto y divide por él el último divisor.
  rest_1: {symbol: r_1, is: q - rest_0*floor(q/rest_0)}
  rest_2: {symbol: r_2, is: rest_0 - rest_1*floor(rest_0/rest_1)}
  rest_3: {symbol: r_3, is: rest_1 - rest_2*floor(rest_1/rest_2)}
  rest_4: {symbol: r_4, is: rest_2 - rest_3*floor(rest_2/rest_3)}
  first_quotients:
    symbol: a
    is: "[floor(q/rest_0), floor(rest_0/rest_1), floor(rest_1/rest_2), floor(rest_2/rest_3), floor(rest_3/rest_4)]"
    same_as: fraction.quotients
    valid: first_quotients > 0
    exists: &long-enough
      test: rest_4 > 0
      else:
        en: The continued fraction has fewer than five partial quotients; partial_quotients and convergents list all there are.
        es: La fracción continua tiene menos de cinco cocientes; partial_quotients y convergents dan todos los que hay.
  c1:
    symbol: c_1
    is: "[a0*first_quotients[1] + 1, first_quotients[1]]"
    why:
      en: Write each convergent as (numerator, denominator). It is its quotient times the last convergent, plus the one before that.
      es: Escribe cada reducida como (numerador; denominador). Es su cociente por la reducida anterior, más la que precede a esta.
  c2: {symbol: c_2, is: "first_quotients[2]*c1 + [a0, 1]"}
  c3: {symbol: c_3, is: "first_quotients[3]*c2 + c1", same_as: "fraction.convergents[3]"}
  c4: {symbol: c_4, is: "first_quotients[4]*c3 + c2", same_as: "fraction.convergents[4]"}
  c5: {symbol: c_5, is: "first_quotients[5]*c4 + c3", same_as: "fraction.convergents[5]"}
  third_convergent:
    {symbol: τ_3, is: "c3[1]/c3[2]", same_as: "fraction.convergents[3, 1]/fraction.convergents[3, 2]", exists: *long-enough}
  error_3: {symbol: e_3, is: abs(third_convergent - target)}
  error_4: {symbol: e_4, is: "abs(c4[1]/c4[2] - target)"}
  error_5: {symbol: e_5, is: "abs(c5[1]/c5[2] - target)"}
  chosen:
    symbol: g
    is: >-
      if(error_3 > tolerance and error_4 <= tolerance, c4,
      if(error_4 > tolerance and error_5 <= tolerance, c5, convergent(target, tolerance)))
    same_as: fraction.chosen
    shown: false
  chosen_ratio:
    symbol: τ_c
    is: >-
      if(error_3 > tolerance and error_4 <= tolerance, c4[1]/c4[2],
      if(error_4 > tolerance and error_5 <= tolerance, c5[1]/c5[2], chosen[1]/chosen[2]))
    same_as: fraction.chosen[1]/fraction.chosen[2]
    why:
      en: Each convergent is closer than the last. Take the first whose error is no more than $tolerance$.
      es: Cada reducida se acerca más que la anterior. Toma la primera cuyo error no pasa de $tolerance$.
  z_min: {symbol: z_min, is: "teeth_range[1]", shown: false}
  z_max: {symbol: z_max, is: "teeth_range[2]", shown: false}
  multiple: {symbol: n, is: "floor((z_min - 1)/min(chosen[1], chosen[2])) + 1", shown: false}
  teeth:
    symbol: z
    is: >-
      if(multiple*max(chosen[1], chosen[2]) <= z_max, multiple*convergent(target, tolerance),
      gear_pair(target, z_min, z_max, tolerance))
    why:
      en: Its numerator and denominator are the teeth; if one is too small, multiply both by the same number. Any other pair within the limits is as good.
      es: Su numerador y su denominador son los dientes; si alguno no llega al mínimo, multiplica los dos por un mismo número. Vale cualquier otra pareja dentro de los límites.
    valid: teeth > 0 and teeth == round(teeth)
    exists: &has-a-pair
      test: gear_pair(target, z_min, z_max, tolerance) > 0
      else:
        en: No pair within the limits comes close enough.
        es: Ninguna pareja dentro de los límites se acerca lo bastante.
  z1: {symbol: z_1, is: "teeth[1]"}
  z2: {symbol: z_2, is: "teeth[2]"}
  pair_error:
    symbol: e
    is: abs(teeth[1]/teeth[2] - target)
    exists: *has-a-pair
    same_as: >-  # the convergent's error if a multiple of it fits the limits, or else that of the search's first pair
      if(floor(teeth_range[2]/max(fraction.chosen[1], fraction.chosen[2]))*min(fraction.chosen[1], fraction.chosen[2]) >= teeth_range[1],
      abs(fraction.chosen[1]/fraction.chosen[2] - target), search.error)
  partial_quotients: {is: quotients(target)}
  convergents: {is: convergents(target)}
  errors: {is: convergent_errors(target)}
  all_pairs: {is: "gear_pairs(target, z_min, z_max, tolerance)", exists: *has-a-pair}

parts:
  expand: {en: Expand the ratio as a continued fraction., es: Desarrolla la relación en fracción continua.}
  design:
    en: Choose the teeth. Any pair within the limits of teeth and of error is right.
    es: Elige los dientes. Vale cualquier pareja que respete los límites de dientes y de error.

ask:
  first_quotients:
    part: expand
    points: 3
    kind: integer
    label: {en: The first five partial quotients, es: Los cinco primeros cocientes incompletos}
    convention: {en: "From $a_1$ to $a_5$, without $a_0$.", es: "De $a_1$ a $a_5$; no incluyas $a_0$."}
  third_convergent: {part: expand, points: 1.5, kind: exact, sense: magnitude, label: {en: The convergent that stops at $a_3$, es: La reducida que llega hasta $a_3$}}
  chosen_ratio:
    part: expand
    points: 2
    kind: exact
    sense: magnitude
    label: {en: The first convergent whose error is allowed, es: La primera reducida con un error admisible}
  teeth:
    part: design
    points: 2
    label: {en: Teeth of the two gears, es: Dientes de las dos ruedas}
    convention: {en: "In the order $z1$, $z2$.", es: "En el orden $z1$, $z2$."}
    conditions:
      error-too-large:
        test: pair_error <= tolerance
        else:
          en: "{z1}/{z2} is {pair_error} away from {target}, which is more than {tolerance}."
          es: "{z1}/{z2} dista {pair_error} de {target}, que es más de {tolerance}."
      teeth-out-of-range:
        test: min(z1, z2) >= z_min and max(z1, z2) <= z_max
        else:
          en: Each gear must have from {z_min} to {z_max} teeth.
          es: Cada rueda debe tener entre {z_min} y {z_max} dientes.
  pair_error: {part: design, points: 1.5, sense: magnitude, label: {en: Absolute error of your own pair, es: Error absoluto de tu engranaje}}

mistakes:
  whole-part-listed:
    instead: {first_quotients: "[a0, first_quotients[1], first_quotients[2], first_quotients[3], first_quotients[4]]"}
    on: first_quotients
    say:
      en: The list starts at $a_1$. Leave out the whole part, $a_0$.
      es: La lista empieza en $a_1$. No incluyas la parte entera, $a_0$.
  stopped-one-early:
    instead: {third_convergent: "c2[1]/c2[2]"}
    say:
      en: That is convergent 2. Convergent 3 goes as far as $a_3$; the whole part is not counted.
      es: Esa es la reducida 2. La reducida 3 llega hasta $a_3$; la parte entera no cuenta.
  relative-error:
    instead: {pair_error: pair_error/target}
    say:
      en: That is the relative error. The one asked for is the absolute error, not divided by $target$.
      es: Ese es el error relativo. Se pide el absoluto, sin dividir por $target$.
