format: 1
id: free-vibration
topic: vibration
level: intermediate
minutes: 22
title: {en: Damped free vibration, es: Vibración libre amortiguada}
text:
  en: >-
    A uniform rigid bar of mass $bar_mass$ is pinned at $O$, and has a point mass $mass$ at its end. A spring, which can push and pull,
    holds it level, and it has a viscous damper. The vibrations are small, and $x$ is the rise of the point mass from where it rests.
  es: >-
    Una barra rígida y homogénea, de masa $bar_mass$, está articulada en $O$ y lleva en su extremo una masa puntual $mass$. La mantiene
    horizontal un muelle, que trabaja a tracción y a compresión, y tiene un amortiguador viscoso. Considera pequeñas vibraciones, y toma como coordenada el
    desplazamiento vertical $x$ de la masa puntual desde su posición de equilibrio.

given:
  mass: {symbol: m, from: 2, to: 12, step: 0.5, unit: kg, must_be: not-negative, label: {en: Point mass, es: Masa puntual}}
  bar_mass: {symbol: m_b, from: 2, to: 7.5, step: 0.5, unit: kg, must_be: positive, label: {en: Mass of the bar, es: Masa de la barra}}
  length: {symbol: L, from: 500, to: 950, step: 25, unit: mm, must_be: positive, label: {en: From $O$ to the point mass, es: Distancia de $O$ a la masa}}
  inner_share: {from: 0.3, to: 0.5, step: 0.02, hidden: true}
  outer_share: {from: 0.68, to: 0.82, step: 0.02, hidden: true}
  spring_is_inner: {one_of: [0, 1], hidden: true}
  spring_share: {is: "if(spring_is_inner == 1, inner_share, outer_share)", hidden: true}
  damper_share: {is: inner_share + outer_share - spring_share, hidden: true}
  spring_arm: {symbol: a, is: spring_share*length, step: 10, unit: mm, must_be: positive, label: {en: From $O$ to the spring, es: Distancia de $O$ al muelle}}
  damper_arm: {symbol: b, is: damper_share*length, step: 10, unit: mm, must_be: positive, label: {en: From $O$ to the damper, es: Distancia de $O$ al amortiguador}}
  k1: {symbol: k, from: 8, to: 40, step: 1, unit: kN/m, must_be: positive, label: {en: Stiffness of the spring, es: Rigidez del muelle}}
  # A square of the plot is 1 mm, and a fair reading is within a quarter of one. The cycles are counted.
  first_peak: {part: decay, symbol: x_A, from: 20, to: 24, step: 1, plotted: 0.25, unit: mm, must_be: positive, label: {en: Peak $A$, es: Máximo $A$}}
  last_peak: {part: decay, symbol: x_B, from: 3, to: 9, step: 1, plotted: 0.25, unit: mm, must_be: positive, label: {en: Peak $B$, es: Máximo $B$}}
  cycles:
    {part: decay, symbol: n, one_of: [2, 2, 3, 3, 4, 5, 6, 7, 8], plotted: 0.001, must_be: count,
     label: {en: Cycles from $A$ to $B$, es: Ciclos entre $A$ y $B$}}

possible:
  - test: last_peak < first_peak
    else: {en: a damped motion cannot grow., es: un movimiento amortiguado no puede crecer.}
require:
  - abs(spring_arm - damper_arm) >= 0.2*length

machine:
  kind: vibration
  lever: {to: length, mass: bar_mass}
  masses: {weight: {mass: mass, at: length}}
  springs: {spring: {between: [ground, lever], at: spring_arm, stiffness: k1}}
  dampers: {damper: {between: [ground, lever], at: damper_arm}}
  decay: {of: weight, from: first_peak, to: last_peak, cycles: cycles}
  figure:
    caption: {en: "The bar at rest, and the record of $x$ after it is let go.", es: "La barra en equilibrio, y el registro de $x$ después de soltarla."}
    alt:
      en: A level bar on a pivot, with a mass at its end, on springs and a damper. Below, a plot of its decaying motion, with two peaks marked A and B.
      es: Una barra horizontal articulada, con una masa en su extremo, sobre muelles y un amortiguador. Debajo, la gráfica de su movimiento amortiguado, con dos máximos A y B.
    labels: {pivot: $O$, weight: $mass$, lever: $bar_mass$, spring: $k1$, damper: $c$}
    lengths: {weight: $length$, spring: $spring_arm$, damper: $damper_arm$}
    motions: {weight: $x$}
    peaks: [$A$, $B$]

steps:
  bar_inertia:
    symbol: I_O
    is: bar_mass*length^2/3
    unit: kg*m^2
    why:
      en: The equivalent mass has the system's kinetic energy when it moves with $x$. The bar turns through $x/length$ about $O$.
      es: La masa equivalente tiene la energía cinética del sistema cuando se mueve con $x$. La barra gira el ángulo $x/length$ en torno a $O$.
  equivalent_mass: {symbol: m_eq, is: mass + bar_inertia/length^2, unit: kg, same_as: mode1.weight.mass}
  spring_stiffness: {symbol: k, is: k1, unit: kN/m, shown: false}
  equivalent_stiffness:
    symbol: k_eq
    is: spring_stiffness*(spring_arm/length)^2
    unit: kN/m
    same_as: mode1.weight.stiffness
    why:
      en: >-
        The equivalent spring stores the same energy. A spring at $spring_arm$ moves only $spring_arm/length$ times $x$, and energy goes
        with the square of that. The weights are balanced by the springs' force at rest, so they drop out.
      es: >-
        El muelle equivalente almacena la misma energía. Un muelle situado en $spring_arm$ solo se desplaza $spring_arm/length$ veces
        $x$, y la energía va con el cuadrado. Los pesos se compensan con la fuerza de los muelles en equilibrio, así que no intervienen.
  omega_n: {symbol: ω_n, is: sqrt(equivalent_stiffness/equivalent_mass), unit: rad/s, same_as: mode1.frequency}
  critical_damping:
    symbol: c_cr
    is: 2*equivalent_mass*omega_n*(length/damper_arm)^2
    or: 2*sqrt(equivalent_mass*equivalent_stiffness)*(length/damper_arm)^2
    unit: N*s/m
    same_as: damper.damping/mode1.damping_ratio
    why:
      en: At the point mass, the critical damping is $2*equivalent_mass*omega_n$. The damper counts there as $c*(damper_arm/length)^2$, like a spring.
      es: En la masa puntual, el amortiguamiento crítico es $2*equivalent_mass*omega_n$. El amortiguador cuenta allí como $c*(damper_arm/length)^2$, igual que un muelle.
  decrement:
    symbol: δ
    is: ln(first_peak/last_peak)/cycles
    same_as: mode1.decrement
    why:
      en: Each cycle divides the amplitude by the same factor. Taking several cycles together makes the reading more precise.
      es: Cada ciclo divide la amplitud por el mismo factor. Tomar varios ciclos a la vez hace más precisa la lectura.
  damping_ratio: {symbol: ζ, is: decrement/sqrt(4*pi^2 + decrement^2), same_as: mode1.damping_ratio}
  damping: {symbol: c, is: damping_ratio*critical_damping, unit: N*s/m, same_as: damper.damping}

parts:
  model:
    en: Reduce the system to one mass on one spring, both at the point mass.
    es: Reduce el sistema a una sola masa sobre un solo muelle, situados en la masa puntual.
  decay:
    en: The point mass is lifted and let go from rest, and the plot records its motion. Read the peaks $A$ and $B$, and count the cycles between them.
    es: Se levanta la masa puntual y se suelta desde el reposo; la gráfica registra su movimiento. Lee los máximos $A$ y $B$, y cuenta los ciclos que los separan.

ask:
  equivalent_mass: {part: model, points: 1.5, sense: magnitude, label: {en: Equivalent mass, es: Masa equivalente}}
  equivalent_stiffness: {part: model, points: 2, sense: magnitude, label: {en: Equivalent stiffness, es: Rigidez equivalente}}
  omega_n: {part: model, points: 1, sense: magnitude, label: {en: Undamped natural frequency, es: Frecuencia natural no amortiguada}}
  critical_damping:
    part: model
    points: 1.5
    sense: magnitude
    label: {en: Coefficient that the damper would need for critical damping, es: Coeficiente que necesitaría el amortiguador para el amortiguamiento crítico}
  decrement: {part: decay, points: 2, sense: magnitude, within: 5%, label: {en: Logarithmic decrement for one cycle, es: Decremento logarítmico de un ciclo}}
  damping_ratio: {part: decay, points: 1, sense: magnitude, within: 5%, label: {en: Damping ratio, es: Factor de amortiguamiento}}
  damping: {part: decay, points: 1, sense: magnitude, within: 5%, label: {en: Coefficient of the damper, es: Coeficiente del amortiguador}}

mistakes:
  whole-bar-at-the-end:
    instead: {equivalent_mass: mass + bar_mass}
    say:
      en: Most of the bar moves less than its end does. It counts as its moment of inertia about $O$ over $length^2$.
      es: Casi toda la barra se mueve menos que su extremo. Cuenta como su momento de inercia respecto de $O$ dividido por $length^2$.
  lever-ratio-not-squared:
    instead: {equivalent_stiffness: spring_stiffness*spring_arm/length}
    say:
      en: "The ratio of the arms comes in twice: once in the spring's stretch, and once in the moment of its force."
      es: "La relación de brazos interviene dos veces: en el alargamiento del muelle y en el momento de su fuerza."
  damper-at-the-mass:
    instead: {critical_damping: 2*equivalent_mass*omega_n}
    say:
      en: That is for a damper under the point mass. This one is nearer $O$, so it needs $(length/damper_arm)^2$ times as much.
      es: Eso valdría para un amortiguador situado bajo la masa puntual. Este está más cerca de $O$, así que necesita $(length/damper_arm)^2$ veces más.
  cycles-not-divided:
    instead: {decrement: ln(first_peak/last_peak)}
    say:
      en: That is the decay over all the cycles from $A$ to $B$. Divide it by their number.
      es: Ese es el decremento de todos los ciclos entre $A$ y $B$. Divídelo por su número.
  peaks-counted:
    instead: {decrement: ln(first_peak/last_peak)/(cycles + 1)}
    say:
      en: Count the cycles from $A$ to $B$, and not the peaks. There is one cycle fewer.
      es: Cuenta los ciclos entre $A$ y $B$, y no los máximos. Hay un ciclo menos.
  decimal-logarithm:
    instead: {decrement: decrement/ln(10)}
    say:
      en: The decrement takes the natural logarithm, and not the one to base 10.
      es: El decremento lleva el logaritmo neperiano, y no el decimal.

cases:
  one-spring:
  springs-in-series:
    text:
      en: >-
        A uniform rigid bar of mass $bar_mass$ is pinned at $O$, and has a point mass $mass$ at its end. Two light springs, joined end
        to end, hold it level, and it has a viscous damper. The springs can push and pull. The vibrations are small, and $x$ is the rise of the
        point mass from where it rests.
      es: >-
        Una barra rígida y homogénea, de masa $bar_mass$, está articulada en $O$ y lleva en su extremo una masa puntual $mass$.
        La mantienen horizontal dos muelles sin masa, unidos uno tras otro, que trabajan a tracción y a compresión. Tiene además un amortiguador viscoso. Considera pequeñas
        vibraciones, y toma como coordenada el desplazamiento vertical $x$ de la masa puntual desde su posición de equilibrio.
    given:
      spring_arm: {label: {en: From $O$ to the springs, es: Distancia de $O$ a los muelles}}
      k1: {symbol: k_1, from: 15, to: 60, label: &first {en: Stiffness of spring 1, es: Rigidez del muelle 1}}
      k2: {symbol: k_2, from: 15, to: 60, step: 1, unit: kN/m, must_be: positive, label: &second {en: Stiffness of spring 2, es: Rigidez del muelle 2}}
    machine:
      masses: {joint: {}}
      springs:
        spring: {between: [joint, lever]}
        lower: {between: [ground, joint], stiffness: k2}
      figure: {labels: {lower: $k2$}}
    steps:
      spring_stiffness:
        symbol: k_s
        is: k1*k2/(k1 + k2)
        shown: true
        why:
          en: The two springs carry the same force, so they are in series, and their flexibilities add.
          es: Los dos muelles soportan la misma fuerza, así que están en serie y sus flexibilidades se suman.
    mistakes:
      series-as-parallel:
        instead: {spring_stiffness: k1 + k2}
        say:
          en: These springs are in series, so add the inverses of their stiffnesses.
          es: Estos muelles están en serie, así que suma las inversas de sus rigideces.
  overhang:
    text:
      en: >-
        A uniform rigid bar of mass $bar_mass$ is pinned at $O$. It has a point mass $mass$ at one end, and reaches $overhang$ beyond
        $O$ at the other. It is held level by two springs, which can push and pull, and has a viscous damper. The vibrations are small,
        and $x$ is the rise of the point mass from where it rests.
      es: >-
        Una barra rígida y homogénea, de masa $bar_mass$, está articulada en $O$. Lleva en un extremo una masa puntual $mass$, y por el
        otro sobresale de $O$ la longitud $overhang$. La mantienen horizontal dos muelles, que trabajan a tracción y a compresión, y
        tiene un amortiguador viscoso. Considera pequeñas vibraciones, y toma como coordenada el desplazamiento vertical $x$ de la masa
        puntual desde su posición de equilibrio.
    given:
      spring_arm: {label: {en: From $O$ to spring 1, es: Distancia de $O$ al muelle 1}}
      k1: {symbol: k_1, from: 5, to: 25, label: *first}
      k2: {symbol: k_2, from: 8, to: 30, step: 1, unit: kN/m, must_be: positive, label: *second}
      overhang_share: {from: 0.28, to: 0.42, step: 0.02, hidden: true}
      overhang: {symbol: d, is: overhang_share*length, step: 10, unit: mm, must_be: positive, label: {en: From $O$ to spring 2, es: Distancia de $O$ al muelle 2}}
    require:
      - abs(spring_arm - damper_arm) >= 0.26*length
    machine:
      lever: {from: -overhang}
      springs: {tail: {between: [ground, lever], at: -overhang, stiffness: k2}}
      figure: {labels: {tail: $k2$}, lengths: {tail: $overhang$}}
    steps:
      bar_inertia: {is: bar_mass*((length + overhang)^2/12 + ((length - overhang)/2)^2)}
      equivalent_stiffness: {is: k1*(spring_arm/length)^2 + k2*(overhang/length)^2}
      spring_stiffness: null
    mistakes:
      lever-ratio-not-squared: {instead: {equivalent_stiffness: (k1*spring_arm + k2*overhang)/length}}
      springs-subtracted:
        instead: {equivalent_stiffness: k1*(spring_arm/length)^2 - k2*(overhang/length)^2}
        say:
          en: The springs are on opposite sides of $O$, but both turn the bar back towards the level. Their effects add.
          es: Los muelles están a lados opuestos de $O$, pero los dos devuelven la barra a la horizontal. Sus efectos se suman.
