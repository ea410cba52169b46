format: 1
id: connecting-rod-inertia
topic: dynamics
level: intermediate
minutes: 25
title: {en: Inertia of a connecting rod by a pendulum test, es: Inercia de una biela por el método del péndulo}
text:
  en: >-
    A connecting rod has its small end centred at $A$ and its big end at $B$. Its centre of mass $G$ is on the line $AB$. It is laid level on
    two scales, which support it exactly under $A$ and under $B$, and they read $reading_small$ and $reading_big$.

    It is then hung on a knife edge $K$, which touches the top of the small end's bore, and swings in its own plane through a small angle.
    It makes $swings$ whole oscillations, there and back, in a time $time_small$. Take
    every moment of inertia about an axis square to the plane of the swing.
  es: >-
    Una biela tiene el centro del pie en $A$ y el de la cabeza en $B$. Su centro de masas $G$ está en la recta $AB$. Se coloca horizontal sobre
    dos balanzas, que la sostienen justo bajo $A$ y bajo $B$, y que marcan $reading_small$ y $reading_big$.

    Después se cuelga de una cuchilla $K$, que toca el punto más alto del agujero del pie, y oscila en su plano con poca amplitud. Hace
    $swings$ oscilaciones completas, de ida y vuelta, en un tiempo $time_small$. Toma los
    momentos de inercia respecto de ejes perpendiculares al plano de oscilación.

given:
  centres: {symbol: L, from: 180, to: 420, step: 5, unit: mm, must_be: positive, label: {en: Distance $AB$, es: Distancia $AB$}}
  small_share: {from: 0.16, to: 0.2, step: 0.005, hidden: true}
  small_bore: {symbol: d_A, is: small_share*centres, step: 2, unit: mm, must_be: not-negative, label: {en: Bore of the small end, es: Diámetro del agujero del pie}}
  big_share: {from: 0.27, to: 0.34, step: 0.01, hidden: true}
  big_bore: null  # each null keeps a place for the second case
  solidity: {from: 130, to: 200, step: 2, unit: kg/m^3, hidden: true}
  mass: null
  balance: {from: 0.64, to: 0.74, step: 0.005, hidden: true}
  spread: {from: 0.33, to: 0.4, step: 0.005, hidden: true}
  swings: {symbol: N, one_of: [40, 50, 60, 80, 100], must_be: count, label: {en: Number of oscillations, es: Número de oscilaciones}}
  time_small:
    symbol: t
    is: 2*pi*swings*sqrt(centres/(9.81 m/s^2)*(balance + small_share/2 + spread^2/(balance + small_share/2)))
    step: 0.1
    unit: s
    must_be: positive
    label: {en: Total time, es: Tiempo total}
  time_big: null
  reading_small:
    {symbol: R_A, is: solidity*centres^3*(1 - balance), step: 0.01, unit: kg, must_be: positive, label: {en: Reading under $A$, es: Lectura bajo $A$}}
  reading_big: {symbol: R_B, is: solidity*centres^3*balance, step: 0.01, unit: kg, must_be: positive, label: {en: Reading under $B$, es: Lectura bajo $B$}}
  g: {one_of: [9.81], unit: m/s^2, must_be: positive, label: {en: Gravity, es: Gravedad}}

possible:
  - test: inertia > 0 and to_centre > 0 and to_centre < centres
    else:
      en: no rod with its centre of mass between the ends swings like that. Check the time and the count of whole oscillations.
      es: ninguna biela con el centro de masas entre sus extremos oscila así. Revisa el tiempo y el número de oscilaciones completas.

require:
  - excess > 0.25*inertia

machine:
  kind: rigid-body
  gravity: g
  points: {K: [0, small_bore/2], A: [0, 0], B: [0, -centres]}
  weighed: {A: reading_small, B: reading_big}
  periods: {K: time_small/swings}
  lumped_at: [A, B]
  parts:
    small_end: {disc: [0, 0], diameter: 1.45*small_bore}
    big_end: {disc: [0, -centres], diameter: 0.44*centres}
    shank: {polygon: [[-0.05*centres, 0], [0.05*centres, 0], [0.08*centres, -centres], [-0.08*centres, -centres]]}
    small_hole: {disc: [0, 0], diameter: small_bore, hole: true}
    big_hole: {disc: [0, -centres], diameter: 0.3*centres, hole: true}
  figure:
    caption: {en: The rod on its knife edge., es: La biela sobre la cuchilla.}
    alt:
      en: A connecting rod hangs with its small end A at the top, from a knife edge K inside that bore. The big end B is a distance L below A.
      es: Una biela cuelga con el pie A arriba, de una cuchilla K situada dentro de ese agujero. La cabeza B queda a una distancia L por debajo de A.
    one_piece: true
    knife_edge: K
    dimensions:
      - {between: [[0, 0], [0, -centres]], side: right, label: $centres$}
      - &small_bore {between: [[0, small_bore/2], [0, -small_bore/2]], side: left, label: $small_bore$}

steps:
  period: {symbol: T, is: time_small/swings, unit: s}
  rod_mass: {symbol: m, is: reading_small + reading_big, unit: kg, same_as: body.mass}
  length_small: null
  length_big: null
  span: null
  hang:
    symbol: h
    is: centres*reading_big/rod_mass + small_bore/2
    unit: mm
    same_as: K.distance
    why:
      en: On the scales, moments about $A$ give the distance $AG$. The knife edge is half a bore beyond $A$.
      es: Sobre las balanzas, los momentos respecto de $A$ dan la distancia $AG$. La cuchilla queda medio diámetro más allá de $A$.
  pivot_inertia:
    symbol: I_K
    is: rod_mass*g*hang*period^2/(4*pi^2)
    unit: kg*m^2
    same_as: K.inertia
    why:
      en: The rod is a compound pendulum, with $period = 2*pi*sqrt(pivot_inertia/(rod_mass*g*hang))$.
      es: La biela es un péndulo compuesto, con $period = 2*pi*sqrt(pivot_inertia/(rod_mass*g*hang))$.
  inertia:
    symbol: I_G
    is: pivot_inertia - rod_mass*hang^2
    unit: kg*m^2
    same_as: body.inertia
    why:
      en: The parallel-axis theorem takes that to the centre of mass.
      es: El teorema de Steiner lo traslada al centro de masas.
  radius_of_gyration: {symbol: k, is: sqrt(inertia/rod_mass), unit: mm, same_as: body.gyration}
  to_centre:
    symbol: a
    is: hang - small_bore/2
    unit: mm
    same_as: A.distance
    why:
      en: In the engine the rod turns about $A$, and not about the knife edge, so measure from $A$.
      es: En el motor la biela gira en torno a $A$, y no a la cuchilla, así que mide desde $A$.
  percussion:
    symbol: l
    is: to_centre + radius_of_gyration^2/to_centre
    or: to_centre + inertia/(rod_mass*to_centre)
    unit: mm
    same_as: A.percussion_distance
    why:
      en: Two masses on opposite sides of $G$ have the rod's inertia if the product of their distances from $G$ is $radius_of_gyration^2$. With one at $A$, the other is at the centre of percussion $P$.
      es: Dos masas a uno y otro lado de $G$ tienen la inercia de la biela si el producto de sus distancias a $G$ es $radius_of_gyration^2$. Con una en $A$, la otra queda en el centro de percusión $P$.
  m_other:
    symbol: m_P
    is: rod_mass*to_centre/percussion
    unit: kg
    same_as: A.partner_mass
    why:
      en: They must also have the rod's mass, and its centre of mass.
      es: Además, deben tener la masa de la biela y su mismo centro de masas.
  m_small: {symbol: m_A, is: rod_mass - m_other, or: rod_mass*(percussion - to_centre)/percussion, unit: kg, same_as: A.own_mass}
  excess:
    symbol: ΔI
    is: rod_mass*to_centre*(centres - to_centre) - inertia
    unit: kg*m^2
    same_as: -body.inertia_left
    why:
      en: Masses at $A$ and $B$ that keep $G$ in place have the inertia $rod_mass*to_centre*(centres - to_centre)$ about it. The difference, times the rod's angular acceleration, is the correction couple.
      es: Dos masas en $A$ y $B$ que conservan $G$ tienen respecto de él la inercia $rod_mass*to_centre*(centres - to_centre)$. La diferencia, multiplicada por la aceleración angular de la biela, es el par de corrección.

parts:
  test: {en: Find the rod's centre of mass and inertia from the measurements., es: Deduce de las medidas el centro de masas y la inercia de la biela.}
  equivalent:
    en: Replace the rod by two particles with its mass, centre of mass and inertia. One is at $A$, and the other at a point $P$ of $AB$.
    es: Sustituye la biela por dos masas puntuales con su misma masa, centro de masas y momento de inercia. Una está en $A$, y la otra, en un punto $P$ de $AB$.
  ends:
    en: In practice the two particles are put at $A$ and $B$, which keeps only the mass and the centre of mass.
    es: En la práctica, las dos masas se colocan en $A$ y en $B$, con lo que solo se conservan la masa y el centro de masas.

ask:
  hang: {part: test, points: 2, sense: magnitude, within: 0.3%, label: {en: Distance from $K$ to $G$, es: Distancia de $K$ a $G$}}
  pivot_inertia: {part: test, points: 1.5, sense: magnitude, label: {en: Moment of inertia about $K$, es: Momento de inercia respecto de $K$}}
  inertia: {part: test, points: 1.5, sense: magnitude, within: 1.5%, label: {en: Moment of inertia about $G$, es: Momento de inercia respecto de $G$}}
  radius_of_gyration: {part: test, points: 0.5, sense: magnitude, label: {en: Radius of gyration about $G$, es: Radio de giro respecto de $G$}}
  percussion:
    part: equivalent
    points: 1.5
    sense: magnitude
    label: {en: "Distance from $A$ to $P$, the centre of percussion for $A$", es: "Distancia de $A$ a $P$, centro de percusión respecto de $A$"}
  m_other: {part: equivalent, points: 1, sense: magnitude, label: {en: Mass at $P$, es: Masa en $P$}}
  m_small: {part: equivalent, points: 0.5, sense: magnitude, within: 1.5%, label: {en: Mass at $A$, es: Masa en $A$}}
  excess:
    part: ends
    points: 1.5
    sense: magnitude
    within: 4%
    label: {en: How much their inertia about $G$ exceeds the rod's, es: Exceso de su momento de inercia respecto de $G$ sobre el de la biela}

mistakes:
  bore-left-out:
    instead: {hang: hang - small_bore/2}
    say:
      en: That is the distance from $A$. The rod swings about the knife edge, which is half a bore further from $G$.
      es: Esa es la distancia desde $A$. La biela oscila en torno a la cuchilla, que está medio diámetro más lejos de $G$.
  readings-swapped:
    instead: {hang: centres*reading_small/rod_mass + small_bore/2}
    say:
      en: $G$ is nearer the scale that reads more. Moments about $A$ involve the reading under $B$.
      es: $G$ está más cerca de la balanza que marca más. En los momentos respecto de $A$ interviene la lectura bajo $B$.
  simple-pendulum:
    instead: {pivot_inertia: rod_mass*hang^2}
    say:
      en: That treats the rod as a particle at $G$. Its inertia about $K$ comes from the period.
      es: Así la biela sería una masa puntual en $G$. Su momento de inercia respecto de $K$ se obtiene del periodo.
  transfer-added:
    instead: {inertia: pivot_inertia + rod_mass*hang^2}
    say:
      en: The inertia is least about the centre of mass, so subtract $rod_mass*hang^2$.
      es: El momento de inercia es mínimo respecto del centro de masas, así que hay que restar $rod_mass*hang^2$.
  measured-from-the-centre:
    instead: {percussion: radius_of_gyration^2/to_centre}
    say:
      en: That is the distance from $G$ to $P$. Add the distance from $A$ to $G$.
      es: Esa es la distancia de $G$ a $P$. Súmale la de $A$ a $G$.
  percussion-for-the-knife-edge:
    instead: {percussion: hang + radius_of_gyration^2/hang}
    say:
      en: That is the length of the equivalent simple pendulum, from $K$. The centre of percussion depends on the pivot, which is now $A$.
      es: Esa es la longitud del péndulo simple equivalente, desde $K$. El centro de percusión depende del punto de giro, que ahora es $A$.

cases:
  weighed: {}
  swung-twice:
    text:
      en: >-
        A connecting rod of mass $mass$ has its small end centred at $A$ and its big end at $B$. Its centre of mass $G$ is on the line $AB$.

        It is hung on a knife edge $K$, which touches the top of the small end's bore, and swings in its own plane through a small angle. It makes
        $swings$ whole oscillations, there and back, in a time $time_small$. Turned upside down and hung in the same way from the point $Q$ of the big
        end's bore, it takes $time_big$ for as many. Take every moment of inertia about an axis square to the plane of the swing.
      es: >-
        Una biela de masa $mass$ tiene el centro del pie en $A$ y el de la cabeza en $B$. Su centro de masas $G$ está en la recta $AB$.

        Se cuelga de una cuchilla $K$, que toca el punto más alto del agujero del pie, y oscila en su plano con poca amplitud. Hace $swings$
        oscilaciones completas, de ida y vuelta, en un tiempo $time_small$. Invertida y colgada del mismo modo del punto $Q$ del agujero de la cabeza,
        tarda $time_big$ en hacer otras tantas. Toma los momentos de inercia respecto de ejes perpendiculares al plano de oscilación.
    given:
      reading_small: null
      reading_big: null
      time_small: {symbol: t_K, label: {en: "Total time, hung from $K$", es: "Tiempo total, colgada de $K$"}}
      time_big:
        symbol: t_Q
        is: 2*pi*swings*sqrt(centres/(9.81 m/s^2)*(1 - balance + big_share/2 + spread^2/(1 - balance + big_share/2)))
        step: 0.1
        unit: s
        must_be: positive
        label: {en: "Total time, hung from $Q$", es: "Tiempo total, colgada de $Q$"}
      big_bore: {symbol: d_B, is: big_share*centres, step: 2, unit: mm, must_be: not-negative, label: {en: Bore of the big end, es: Diámetro del agujero de la cabeza}}
      mass: {symbol: m, is: solidity*centres^3, step: 0.05, unit: kg, must_be: positive, label: {en: Mass of the rod, es: Masa de la biela}}
    machine:
      points: {Q: [0, -centres - big_bore/2]}
      weighed: null
      mass: mass
      periods: {Q: time_big/swings}
      parts:
        big_end: {diameter: 1.45*big_bore}
        big_hole: {diameter: big_bore}
      figure:
        dimensions:
          - {between: [[0, 0], [0, -centres]], side: right, label: $centres$}
          - *small_bore
          - {between: [[0, -centres + big_bore/2], [0, -centres - big_bore/2]], side: left, label: $big_bore$}
    steps:
      period: {symbol: T_K}
      rod_mass: {is: mass, shown: false}
      length_small:
        symbol: l_K
        is: g*period^2/(4*pi^2)
        unit: mm
        why:
          en: Each test gives the length of the simple pendulum that has the same period.
          es: Cada ensayo da la longitud del péndulo simple que tiene el mismo periodo.
      length_big: {symbol: l_Q, is: g*(time_big/swings)^2/(4*pi^2), unit: mm}
      span: {symbol: s, is: centres + (small_bore + big_bore)/2, unit: mm}
      hang:
        is: span*(span - length_big)/(2*span - length_small - length_big)
        why:
          en: The two pivots are $span$ apart. Both tests must give the same radius of gyration, so $k^2 = hang*(length_small - hang) = (span - hang)*(length_big - span + hang)$.
          es: Los dos puntos de suspensión distan $span$. Los dos ensayos deben dar el mismo radio de giro, así que $k^2 = hang*(length_small - hang) = (span - hang)*(length_big - span + hang)$.
    mistakes:
      readings-swapped: null
      bores-left-out:
        instead: {span: centres}
        say:
          en: The pivots are on the far sides of the bores, so they are further apart than $A$ and $B$.
          es: Los puntos de suspensión están en los lados más alejados de los agujeros, así que distan más que $A$ y $B$.
