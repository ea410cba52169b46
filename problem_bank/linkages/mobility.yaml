format: 1
id: mobility
topic: linkages
title: {en: Mobility of a planar chain, es: Movilidad de una cadena cinemática plana}
level: basic
minutes: 10
few_variants: The answers are counts, which depend on the topology alone. The atlas has 600 topologies.

# Students are given the last four cases, which draw from the atlas of chains. The named machines before them are set with "cases".
on_request: true

given:
  nudge: {from: -8, to: 8, step: 4, unit: deg, hidden: true}  # of the pose that is drawn

steps:
  moving_links: {symbol: n_m, same_as: count.links - 1}
  pins: {symbol: j_R, same_as: count.pins}
  slides: {symbol: j_P, same_as: count.slides}
  lower_pairs: {symbol: j, is: pins + slides, same_as: count.pairs}
  higher_pairs:
    symbol: h
    is: chain_contacts(chain)
    same_as: count.contacts
    why:
      en: A tip on a cam can slide and turn, so it is a higher pair. No other pair is.
      es: Una punta sobre una leva puede deslizar y girar, así que es un par superior. Ningún otro par lo es.
  redundant:
    symbol: r
    is: chain_redundant(chain)
    same_as: count.mobility - count.gruebler
    why:
      en: >-
        A constraint is redundant if the others already impose it. So is the third of three equal, parallel bars, and so is a bar added
        to what is already rigid.
      es: >-
        Una restricción es redundante si ya la imponen las demás. Lo es la tercera de tres barras iguales y paralelas, y también una
        barra añadida a lo que ya es rígido.
  mobility:
    symbol: M
    is: 3*moving_links - 2*lower_pairs
    same_as: count.gruebler
    why:
      en: Each of the $moving_links$ moving links has three freedoms in the plane, and each pin or slide takes two away.
      es: Cada uno de los $moving_links$ eslabones móviles tiene tres grados de libertad en el plano, y cada par de rotación o prismático quita dos.
  freedoms:
    symbol: F
    is: mobility
    same_as: count.mobility
    why:
      en: No constraint repeats what the others impose, so Grübler's count is the true one.
      es: Ninguna restricción repite lo que ya imponen las demás, así que la fórmula de Grübler da el valor real.

parts:
  count:
    en: >-
      Count the links and the pairs. All that is hatched is the frame, and every other rigid body is one link. Each small white
      circle is a pin through all the links that meet there. A pair joins exactly two links.
    es: >-
      Cuenta los eslabones y los pares cinemáticos. Todo lo rayado es el bastidor, y cualquier otro sólido rígido es un eslabón. Cada
      círculo blanco pequeño es un pasador que une todos los eslabones que concurren en él. Un par une exactamente dos eslabones.
  mobility: {en: Find the mobility., es: Calcula la movilidad.}

ask:
  moving_links:
    {part: count, points: 3, kind: integer, label: {en: Links other than the frame, es: "Eslabones, sin contar el bastidor"}}
  pins: {part: count, points: 3, kind: integer, label: {en: Turning pairs, es: Pares de rotación}}
  slides: {part: count, points: 1, kind: integer, label: {en: Sliding pairs, es: Pares prismáticos}}
  lower_pairs: {part: count, points: 0.5, kind: integer, label: {en: Lower pairs in all, es: Total de pares inferiores}}
  mobility: {part: mobility, points: 2, kind: integer, label: {en: Mobility by Grübler's formula, es: Movilidad según la fórmula de Grübler}}
  freedoms:
    {part: mobility, points: 0.5, kind: integer, label: {en: Degrees of freedom that it really has, es: Grados de libertad que tiene en realidad}}

mistakes:
  frame-as-moving-link:
    instead: {moving_links: moving_links + 1}
    on: [moving_links, mobility]
    say:
      en: There is one link too many. The frame does not move, so it adds no freedoms.
      es: Sobra un eslabón. El bastidor no se mueve, así que no aporta grados de libertad.
  pair-takes-one-freedom:
    instead: {mobility: 3*moving_links - lower_pairs}
    say:
      en: A lower pair leaves one freedom of the three, so it takes away two.
      es: Un par inferior deja un grado de libertad de los tres, así que quita dos.

cases:
  radial-engine:
    text:
      en: >-
        A radial engine has $cylinders$ cylinders round one crank. The master rod, shaded, joins the crank pin to one piston. Each of the other
        pistons has a link rod, which hangs on a pin of its own on the master rod. The figure shows only three cylinders: count for the whole engine.
      es: >-
        Un motor en estrella tiene $cylinders$ cilindros en torno a una sola manivela. La biela maestra, sombreada, une la muñequilla con un pistón.
        Cada uno de los demás pistones lleva una bieleta, articulada a la biela maestra en un pasador propio. La figura solo muestra tres cilindros:
        cuenta los elementos del motor completo.
    given:
      cylinders: {symbol: z, one_of: [5, 7, 9, 11], must_be: count, label: {en: Cylinders, es: Cilindros}}
    machine:  # three cylinders; the second routes add one rod, one piston, two pins and one slide for each of the rest
      kind: linkage
      ground: {O: [0, 0]}
      links:
        crank: {points: [O, A], length: 1.3}
        master:
          points: [A, B]
          length: 5.4
          carries: {C: "polar(1.5, 360°/min(max(cylinders, 3), 7))", E: "polar(1.5, -360°/min(max(cylinders, 3), 7))"}
        left_rod: {points: [C, D], length: 4}
        right_rod: {points: [E, F], length: 4}
        piston: [B]
        left_piston: [D]
        right_piston: [F]
      slides:
        bore: {link: piston, angle: 90°, least: 0}
        left_bore: {link: left_piston, angle: "90° + 360°/min(max(cylinders, 3), 7)", least: 0}
        right_bore: {link: right_piston, angle: "90° - 360°/min(max(cylinders, 3), 7)", least: 0}
      drivers: {motor: {link: crank, angle: 65° + nudge}}
      figure:
        caption: {en: "The master cylinder and two of the others, not to scale.", es: "El cilindro maestro y dos de los demás, sin escala."}
        alt:
          en: Crank OA carries the master rod, which drives a piston at B. Link rods CD and EF are pinned to the master rod and drive pistons at D and F.
          es: La manivela OA lleva la biela maestra, que mueve un pistón en B. Las bieletas CD y EF se articulan a ella y mueven los pistones D y F.
        numbered: false
        pistons: [B, D, F]
        solution: []
        animated: false
    steps:
      <<: &lower-pairs-only {higher_pairs: null, redundant: null}
      moving_links:
        is: 1 + 2*cylinders
        same_as: count.links - 1 + 2*(cylinders - 3)
        why: {en: "One crank, and a rod and a piston for each cylinder.", es: "Una manivela, y una biela y un pistón por cilindro."}
      pins:
        is: 1 + 2*cylinders
        same_as: count.pins + 2*(cylinders - 3)
        why: {en: "The crank's bearing, and a pin at each end of each rod.", es: "El apoyo de la manivela y un pasador en cada extremo de cada biela."}
      slides:
        is: cylinders
        same_as: count.slides + cylinders - 3
        why: {en: Each piston slides in its cylinder., es: Cada pistón desliza en su cilindro.}
      lower_pairs: {same_as: count.pairs + 3*(cylinders - 3)}
    mistakes: &of-slides
      slides-left-out:
        instead: {lower_pairs: pins}
        say:
          en: A slide is a lower pair too, and takes away two freedoms as a pin does.
          es: Un par prismático también es un par inferior, y quita dos grados de libertad igual que uno de rotación.

  toggle-press:
    text:
      en: In this toggle press, a crank and a connecting rod move the knee $B$, which drives the ram $C$ along its guide.
      es: En esta prensa de rodillera, una manivela y una biela mueven la rodilla $B$, que desplaza la deslizadera $C$ por su guía.
    machine: &toggle-press
      kind: linkage
      ground: {O: [-7, -1.5], Q: [0, 3]}
      links:
        crank: {points: [O, A], length: 1.3}
        rod: {points: [A, B], length: 4.6}
        upper: {points: [Q, B], length: 4}
        lower: {points: [B, C], length: 4}
        ram: [C]
      slides: {guide: {link: ram, angle: 90°}}
      drivers: {motor: {link: crank, angle: 60° + nudge}}
      branch: {B: {right_of: [A, Q]}, C: {below: B}}
      figure:
        caption: {en: Toggle press., es: Prensa de rodillera.}
        alt:
          en: Bars OA, AB, QB and BC, with O and Q fixed. A block at C slides on a fixed vertical guide.
          es: Barras OA, AB, QB y BC, con O y Q fijos. Una deslizadera en C desliza por una guía vertical fija.
        numbered: false
        solution: []
        animated: false
    steps:
      <<: *lower-pairs-only
      moving_links: {is: 4 + 1, why: {en: Four bars and the ram., es: Cuatro barras y la deslizadera.}}
      pins:
        is: 4 + 2
        why:
          en: There is one pair at each of $O$, $A$, $Q$ and $C$. Three links meet at $B$, which makes two pairs.
          es: Hay un par en $O$, $A$, $Q$ y $C$. En $B$ concurren tres eslabones, que forman dos pares.
      slides: {is: 1, why: {en: The ram slides on the frame., es: La deslizadera desliza sobre el bastidor.}}
    mistakes:
      shared-pin-counted-once:
        instead: {pins: 5}
        say: &shared-pin
          en: A pin through three links makes two pairs, not one.
          es: Un pasador que une tres eslabones forma dos pares, no uno.

  shaper:
    text:
      en: In this shaper, the block at $A$ slides along the lever $QB$, which drives the ram $C$ through a short rod.
      es: En esta limadora, la deslizadera $A$ desliza sobre la palanca $QB$, que mueve el carro $C$ mediante una biela corta.
    machine: &shaper
      kind: linkage
      ground: {Q: [0, 0], O: [0, 4]}
      links:
        crank: {points: [O, A], length: 2}
        lever: {points: [Q, B], length: 8}
        block: [A]
        rod: {points: [B, C], length: 4.5}
        ram: [C]
      slides:
        slot: {link: block, along: lever}
        guide: {link: ram, through: [0, 6.4]}
      drivers: {motor: {link: crank, angle: 25° + nudge}}
      branch: {C: {left_of: B}}
      figure:
        caption: {en: Shaper., es: Limadora.}
        alt:
          en: Crank OA is pinned to a block that slides along lever QB, with O and Q fixed. Rod BC drives a block at C along a fixed horizontal guide.
          es: La manivela OA se articula a una deslizadera que desliza sobre la palanca QB, con O y Q fijos. La biela BC mueve una deslizadera en C por una guía horizontal fija.
        numbered: false
        solution: []
        animated: false
    steps:
      <<: *lower-pairs-only
      moving_links:
        is: 3 + 2
        why: {en: "The crank, the lever and the rod, and two blocks.", es: "La manivela, la palanca y la biela, y dos deslizaderas."}
      pins: {is: 5, why: {en: "There is one pair at each of $O$, $A$, $Q$, $B$ and $C$.", es: "Hay un par en $O$, $A$, $Q$, $B$ y $C$."}}
      slides:
        is: 2
        why: {en: One block slides on the lever and the other on the frame., es: Una deslizadera desliza sobre la palanca y la otra sobre el bastidor.}
    mistakes: *of-slides

  two-crank-press:
    text:
      en: In this press, the ram $E$ hangs from a plate. Crank $OA$ is pinned to the plate, and crank $QC$ moves it through the rod $CB$.
      es: En esta prensa, la deslizadera $E$ cuelga de una placa. La manivela $OA$ se articula a la placa, y la manivela $QC$ la mueve mediante la biela $CB$.
    machine: &two-crank-press
      kind: linkage
      ground: {O: [0, 0], Q: [9, 0]}
      links:
        left_crank: {points: [O, A], length: 1.6}
        right_crank: {points: [Q, C], length: 1.6}
        plate: {points: [A, B], length: 5, carries: {D: [3.5, -2]}}
        tie: {points: [C, B], length: 5.5}
        rod: {points: [D, E], length: 4}
        ram: [E]
      slides: {guide: {link: ram, through: [5, 0], angle: 90°}}
      drivers: {left_motor: {link: left_crank, angle: 75° + nudge}, right_motor: {link: right_crank, angle: 60°}}
      branch: {B: {left_of: [A, C]}, E: {below: D}}
      figure:
        caption: {en: Press with two cranks., es: Prensa de dos manivelas.}
        alt:
          en: Bars OA, QC, CB and DE, and the plate ABD, with O and Q fixed. A block at E slides on a fixed vertical guide.
          es: Barras OA, QC, CB y DE, y la placa ABD, con O y Q fijos. Una deslizadera en E desliza por una guía vertical fija.
        numbered: false
        solution: []
        animated: false
    steps:
      <<: *lower-pairs-only
      moving_links: {is: 4 + 1 + 1, why: {en: "Four bars, the plate and the ram.", es: "Cuatro barras, la placa y la deslizadera."}}
      pins:
        is: 7
        why: {en: Each lettered pin joins two links., es: Cada pasador señalado con una letra une dos eslabones.}
      slides: {is: 1, why: {en: The ram slides on the frame., es: La deslizadera desliza sobre el bastidor.}}
    mistakes: *of-slides

  excavator:
    text:
      en: >-
        The arm of this excavator has a boom, a stick and a bucket, all shaded. Each is moved by a hydraulic cylinder, which is two links:
        a barrel, and a piston rod that slides in it. The tip $T$ of the bucket is free.
      es: >-
        El brazo de esta excavadora tiene pluma, balancín y cazo, los tres sombreados. A cada uno lo mueve un cilindro hidráulico, que consta de dos
        eslabones: la camisa y el vástago que desliza en ella. La punta $T$ del cazo está libre.
    machine: &excavator
      kind: linkage
      ground: {O: [0, 0], Q: [2.4, -0.8]}
      links:
        boom: {points: [O, A], length: 8, carries: {B: [4.4, -0.5], C: [3.2, 1.2]}}
        stick: {points: [A, F], length: 5.5, carries: {D: [-2.6, 0.3], E: [0.2, 1.3]}}
        bucket: {points: [F, T], length: 2.4, carries: {G: [-1.4, 1.7]}}
      drivers:
        lift: {cylinder: [Q, B]}
        reach: {cylinder: [C, D]}
        curl: {cylinder: [E, G]}
      placed_by: [{link: boom, angle: 42°}, {link: stick, angle: -60°}, {link: bucket, angle: -125° + nudge}]
      figure:
        caption: {en: Excavator arm., es: Brazo de excavadora.}
        alt:
          en: The boom pivots at O, the stick on the boom at A, and the bucket on the stick at F. Cylinders join Q to B, C to D and E to G, with Q fixed.
          es: La pluma se articula en O, el balancín a la pluma en A y el cazo al balancín en F. Los cilindros unen Q con B, C con D y E con G, y Q es fijo.
        numbered: false
        solution: []
        animated: false
    steps:
      <<: *lower-pairs-only
      moving_links: {is: 3 + 2*3, why: {en: "Three plates, and two links in each cylinder.", es: "Tres placas y dos eslabones por cilindro."}}
      pins:
        is: 3 + 2*3
        why: {en: "The pivots $O$, $A$ and $F$, and both ends of each cylinder.", es: "Las articulaciones $O$, $A$ y $F$, y los dos extremos de cada cilindro."}
      slides: {is: 3, why: {en: Each piston rod slides in its barrel., es: Cada vástago desliza en su camisa.}}
    mistakes: *of-slides

  walking-leg:
    text:
      en: This is one leg of a walking machine, with its body taken as the frame. The foot $T$ is off the ground.
      es: Esta es una pata de una máquina andante, cuyo cuerpo se toma como bastidor. El pie $T$ está en el aire.
    machine: &walking-leg
      kind: linkage
      ground: {Q: [0, 0], O: [38, 8]}
      links:
        crank: {points: [O, A], length: 15}
        upper_rod: {points: [A, B], length: 50}
        lower_rod: {points: [A, C], length: 62}
        hip: {points: [Q, B], length: 41.5, carries: {D: "polar(40, 86°)"}}
        front: {points: [Q, C], length: 39.5}
        back: {points: [D, E], length: 39.5}
        foot: {points: [C, E], length: 36.5, carries: {T: "polar(49, 99°)"}}
      drivers: {motor: {link: crank, angle: 110° + nudge}}
      branch: {B: {left_of: [Q, A]}, C: {right_of: [Q, A]}, E: {right_of: [D, C]}}
      figure:
        caption: {en: Leg of a walking machine., es: Pata de una máquina andante.}
        alt:
          en: Bars OA, AB, AC, QC and DE, and the plates QBD and CET, with O and Q fixed.
          es: Barras OA, AB, AC, QC y DE, y las placas QBD y CET, con O y Q fijos.
        numbered: false
        solution: []
        animated: false
    steps:
      <<: *lower-pairs-only
      moving_links: {is: 5 + 2, why: {en: Five bars and two plates., es: Cinco barras y dos placas.}}
      pins:
        is: 4 + 2*3
        why:
          en: There is one pair at each of $O$, $B$, $D$ and $E$. Three links meet at $A$, at $C$ and (with the frame) at $Q$, which makes two pairs at each.
          es: Hay un par en $O$, $B$, $D$ y $E$. En $A$, en $C$ y en $Q$ (con el bastidor) concurren tres eslabones, que forman dos pares en cada punto.
      slides: &none {is: 0, why: {en: Nothing slides., es: Nada desliza.}}
    mistakes:
      shared-pin-counted-once: {instead: {pins: 7}, say: *shared-pin}

  bracket:
    text:
      en: The parts in the figure are pinned to each other and to the frame.
      es: Las piezas de la figura se articulan entre sí y al bastidor.
    machine:
      kind: linkage
      ground: {O: [0, 0], Q: [4.5, 0], S: [9.5, 0]}
      links:
        plate: {points: [O, A], length: 4, carries: {B: [6, 1.8]}}
        prop: {points: [Q, A], length: 3.6}
        top: {points: [B, C], length: 4.8}
        post: {points: [Q, C], length: 6.5}
        tie: {points: [C, D], length: 4}
        stay: {points: [S, D], length: 4.5}
      branch: {A: {above: O}, C: {left_of: [B, Q]}, D: {left_of: [C, S]}}
      figure:
        caption: {en: Plate and bars., es: Placa y barras.}
        alt:
          en: The plate OAB and bars QA, BC, QC, CD and SD, with O, Q and S fixed.
          es: La placa OAB y las barras QA, BC, QC, CD y SD, con O, Q y S fijos.
        numbered: false
        solution: []
        animated: false
    steps:
      <<: *lower-pairs-only
      moving_links: {is: 5 + 1, why: {en: Five bars and the plate., es: Cinco barras y la placa.}}
      pins:
        is: 5 + 2*2
        why:
          en: There is one pair at each of $O$, $A$, $B$, $D$ and $S$. Three links meet at $C$ and (with the frame) at $Q$, which makes two pairs at each.
          es: Hay un par en $O$, $A$, $B$, $D$ y $S$. En $C$ y en $Q$ (con el bastidor) concurren tres eslabones, que forman dos pares en cada punto.
      slides: *none
      freedoms:
        why: {en: "No constraint is redundant, so this is a structure.", es: "Ninguna restricción es redundante, así que es una estructura."}
    mistakes:
      shared-pin-counted-once: {instead: {pins: 7}, say: *shared-pin}

  parallel-cranks:
    text:
      en: In the figure, the distances $OA$, $QB$ and $SC$ are equal, and those lines are parallel.
      es: En la figura, las distancias $OA$, $QB$ y $SC$ son iguales, y esas rectas son paralelas.
    machine: &parallel-cranks
      kind: linkage
      ground: {O: [0, 0], Q: [8, 0], S: [4, -1.5]}
      links:
        first: {points: [O, A], length: 4}
        plate: {points: [A, B], length: 8, carries: {C: [4, -1.5]}}
        second: {points: [Q, B], length: 4}
        third: {points: [S, C], length: 4}
      redundant: 1
      drivers: {motor: {link: first, angle: 65° + nudge}}
      figure:
        caption: {en: Plate on parallel bars., es: Placa sobre barras paralelas.}
        alt:
          en: The plate ABC and the equal, parallel bars OA, QB and SC, with O, Q and S fixed.
          es: La placa ABC y las barras iguales y paralelas OA, QB y SC, con O, Q y S fijos.
        numbered: false
        solution: []
        animated: false
    steps:
      <<: *lower-pairs-only
      moving_links: {is: 3 + 1, why: {en: Three bars and the plate., es: Tres barras y la placa.}}
      pins: {is: 2*3, why: {en: Each bar has a pair at each end., es: Cada barra tiene un par en cada extremo.}}
      slides: *none
      freedoms:
        is: mobility + 1
        why:
          en: With two of the bars, the plate translates and $C$ already goes round $S$. The third bar is redundant, which Grübler's formula cannot see.
          es: Con dos de las barras, la placa se traslada y $C$ ya gira en torno a $S$. La tercera barra es redundante, y la fórmula de Grübler no lo detecta.
    mistakes:
      geometry-ignored:
        instead: {freedoms: mobility}
        say:
          en: Grübler's formula ignores the dimensions. Equal, parallel bars let the plate move, because one of them is redundant.
          es: La fórmula de Grübler no tiene en cuenta las dimensiones. Con barras iguales y paralelas la placa se mueve, porque una es redundante.

  # From here on, the figure shows a small machine of the kind, and the text says how large the student's is. The second
  # routes start from the solver's counts for the one that is drawn.
  press-line:
    text:
      en: >-
        A press line has $presses$ toggle presses like this one on one frame. Their cranks $OA$ are keyed to $shafts$ separate crankshafts,
        with at least one on each. A crankshaft with all its cranks is one link, and makes one pair with the frame. Count for the whole line.
      es: >-
        Una línea tiene $presses$ prensas de rodillera como esta en un mismo bastidor. Sus manivelas $OA$ se reparten entre $shafts$ cigüeñales
        independientes, con una al menos en cada uno. Un cigüeñal con todas sus manivelas es un eslabón, y forma un solo par con el bastidor.
        Cuenta los elementos de toda la línea.
    given:
      presses: {symbol: z, from: 3, to: 12, step: 1, must_be: count, label: {en: Presses, es: Prensas}}
      shafts: {symbol: c, from: 2, to: 6, step: 1, must_be: count, label: {en: Crankshafts, es: Cigüeñales}}
    possible:
      - test: shafts <= presses
        else: {en: "there cannot be more crankshafts than presses.", es: "no puede haber más cigüeñales que prensas."}
    machine: *toggle-press
    steps:
      <<: *lower-pairs-only
      moving_links:
        is: shafts + 4*presses
        same_as: shafts + presses*(count.links - 2)
        why:
          en: "The crankshafts, and three bars and a ram in each press."
          es: "Los cigüeñales, y tres barras y una deslizadera por prensa."
      pins:
        is: shafts + 5*presses
        same_as: shafts + presses*(count.pins - 1)
        why:
          en: "One bearing for each crankshaft. Each press has one pair at each of $A$, $Q$ and $C$, and two at $B$."
          es: "Un apoyo por cigüeñal. Cada prensa tiene un par en $A$, en $Q$ y en $C$, y dos en $B$."
      slides:
        is: presses
        same_as: presses*count.slides
        why:
          en: "Each ram slides on the frame."
          es: "Cada deslizadera desliza sobre el bastidor."
      lower_pairs: {same_as: shafts + presses*(count.pairs - 1)}
      mobility: {same_as: shafts + presses*(count.gruebler - 1)}
      freedoms: {same_as: shafts + presses*(count.mobility - 1)}
    mistakes: *of-slides

  walking-machine:
    text:
      en: >-
        A walking machine has $legs$ legs like this one, with its body taken as the frame and every foot $T$ off the ground. The cranks $OA$
        are keyed to $shafts$ separate crankshafts, with at least one on each. A crankshaft with all its cranks is one link, and makes one pair
        with the frame. Count for the whole machine.
      es: >-
        Una máquina andante tiene $legs$ patas como esta; su cuerpo se toma como bastidor y todos los pies $T$ están en el aire. Las manivelas
        $OA$ se reparten entre $shafts$ cigüeñales independientes, con una al menos en cada uno. Un cigüeñal con todas sus manivelas es un
        eslabón, y forma un solo par con el bastidor. Cuenta los elementos de toda la máquina.
    given:
      legs: {symbol: z, from: 2, to: 10, step: 1, must_be: count, label: {en: Legs, es: Patas}}
      shafts: {symbol: c, from: 2, to: 6, step: 1, must_be: count, label: {en: Crankshafts, es: Cigüeñales}}
    possible:
      - test: shafts <= legs
        else: {en: "there cannot be more crankshafts than legs.", es: "no puede haber más cigüeñales que patas."}
    machine: *walking-leg
    steps:
      <<: *lower-pairs-only
      moving_links:
        is: shafts + 6*legs
        same_as: shafts + legs*(count.links - 2)
        why:
          en: "The crankshafts, and four bars and two plates in each leg."
          es: "Los cigüeñales, y cuatro barras y dos placas por pata."
      pins:
        is: shafts + 9*legs
        same_as: shafts + legs*(count.pins - 1)
        why:
          en: "One bearing for each crankshaft. Each leg has one pair at each of $B$, $D$ and $E$, and two at each of $A$, $C$ and $Q$."
          es: "Un apoyo por cigüeñal. Cada pata tiene un par en $B$, en $D$ y en $E$, y dos en $A$, en $C$ y en $Q$."
      slides:
        is: 0
        same_as: count.slides
        why:
          en: "Nothing slides."
          es: "Nada desliza."
      lower_pairs: {same_as: shafts + legs*(count.pairs - 1)}
      mobility: {same_as: shafts + legs*(count.gruebler - 1)}
      freedoms: {same_as: shafts + legs*(count.mobility - 1)}
    mistakes:
      shared-pin-counted-once: {instead: {pins: shafts + 6*legs}, say: *shared-pin}

  shaper-heads:
    text:
      en: >-
        A machine has $heads$ shaper heads like this one on one frame. In each, the block at $A$ slides along the lever $QB$. The cranks $OA$
        are keyed to $shafts$ separate crankshafts, with at least one on each. A crankshaft with all its cranks is one link, and makes one pair
        with the frame. Count for the whole machine.
      es: >-
        Una máquina tiene $heads$ cabezales de limadora como este en un mismo bastidor. En cada uno, la deslizadera $A$ desliza sobre la palanca
        $QB$. Las manivelas $OA$ se reparten entre $shafts$ cigüeñales independientes, con una al menos en cada uno. Un cigüeñal con todas sus
        manivelas es un eslabón, y forma un solo par con el bastidor. Cuenta los elementos de toda la máquina.
    given:
      heads: {symbol: z, from: 2, to: 10, step: 1, must_be: count, label: {en: Heads, es: Cabezales}}
      shafts: {symbol: c, from: 2, to: 5, step: 1, must_be: count, label: {en: Crankshafts, es: Cigüeñales}}
    possible:
      - test: shafts <= heads
        else: {en: "there cannot be more crankshafts than heads.", es: "no puede haber más cigüeñales que cabezales."}
    machine: *shaper
    steps:
      <<: *lower-pairs-only
      moving_links:
        is: shafts + 4*heads
        same_as: shafts + heads*(count.links - 2)
        why:
          en: "The crankshafts, and a lever, a rod and two blocks in each head."
          es: "Los cigüeñales, y una palanca, una biela y dos deslizaderas por cabezal."
      pins:
        is: shafts + 4*heads
        same_as: shafts + heads*(count.pins - 1)
        why:
          en: "One bearing for each crankshaft. Each head has one pair at each of $A$, $Q$, $B$ and $C$."
          es: "Un apoyo por cigüeñal. Cada cabezal tiene un par en $A$, $Q$, $B$ y $C$."
      slides:
        is: 2*heads
        same_as: heads*count.slides
        why:
          en: "In each head, one block slides on the lever and the other on the frame."
          es: "En cada cabezal, una deslizadera desliza sobre la palanca y la otra sobre el bastidor."
      lower_pairs: {same_as: shafts + heads*(count.pairs - 1)}
      mobility: {same_as: shafts + heads*(count.gruebler - 1)}
      freedoms: {same_as: shafts + heads*(count.mobility - 1)}
    mistakes: *of-slides

  transfer-press:
    text:
      en: >-
        A transfer press has $stations$ stations like this one on one frame. All the cranks $OA$ are keyed to one crankshaft, which is one link
        with them and makes one pair with the frame. Each crank $QC$ turns by itself. Count for the whole press.
      es: >-
        Una prensa de transferencia tiene $stations$ estaciones como esta en un mismo bastidor. Todas las manivelas $OA$ son solidarias de un
        cigüeñal, que es con ellas un solo eslabón y forma un solo par con el bastidor. Cada manivela $QC$ gira por separado. Cuenta los
        elementos de toda la prensa.
    given:
      stations: {symbol: z, from: 2, to: 10, step: 1, must_be: count, label: {en: Stations, es: Estaciones}}
    machine: *two-crank-press
    steps:
      <<: *lower-pairs-only
      moving_links:
        is: 1 + 5*stations
        same_as: 1 + stations*(count.links - 2)
        why:
          en: "The crankshaft, and three bars, a plate and a ram in each station."
          es: "El cigüeñal, y tres barras, una placa y una deslizadera por estación."
      pins:
        is: 1 + 6*stations
        same_as: 1 + stations*(count.pins - 1)
        why:
          en: "The crankshaft's bearing, and one pair at each of the other six pins of each station."
          es: "El apoyo del cigüeñal y un par en cada uno de los otros seis pasadores de cada estación."
      slides:
        is: stations
        same_as: stations*count.slides
        why:
          en: "Each ram slides on the frame."
          es: "Cada deslizadera desliza sobre el bastidor."
      lower_pairs: {same_as: 1 + stations*(count.pairs - 1)}
      mobility: {same_as: 1 + stations*(count.gruebler - 1)}
      freedoms: {same_as: 1 + stations*(count.mobility - 1)}
    mistakes: *of-slides

  folding-boom:
    text:
      en: >-
        The boom of a concrete pump is built like this excavator arm, but it has $sections$ shaded sections in place of three. Each section is
        pinned to the one before, or the first to the frame, and is moved by one hydraulic cylinder. A cylinder is two links: a barrel, and a
        piston rod that slides in it. Count for the whole boom.
      es: >-
        La pluma de una bomba de hormigón es como este brazo de excavadora, pero tiene $sections$ tramos sombreados en vez de tres. Cada tramo
        se articula al anterior, o el primero al bastidor, y lo mueve un cilindro hidráulico. Un cilindro consta de dos eslabones: la camisa y
        el vástago que desliza en ella. Cuenta los elementos de toda la pluma.
    given:
      sections: {symbol: z, from: 4, to: 8, step: 1, must_be: count, label: {en: Sections, es: Tramos}}
    machine: *excavator
    steps:
      <<: *lower-pairs-only
      moving_links:
        is: 3*sections
        same_as: sections*(count.links - 1)/3
        why:
          en: "A plate, a barrel and a piston rod for each section."
          es: "Una placa, una camisa y un vástago por tramo."
      pins:
        is: 3*sections
        same_as: sections*count.pins/3
        why:
          en: "Each section's pivot, and both ends of its cylinder."
          es: "La articulación de cada tramo y los dos extremos de su cilindro."
      slides:
        is: sections
        same_as: sections*count.slides/3
        why:
          en: "Each piston rod slides in its barrel."
          es: "Cada vástago desliza en su camisa."
      lower_pairs: {same_as: sections*count.pairs/3}
      mobility: {same_as: sections*count.gruebler/3}
      freedoms: {same_as: sections*count.mobility/3}
    mistakes: *of-slides

  robot-hand:
    text:
      en: >-
        A flat robot hand has $fingers$ fingers, each pinned to the palm, which is the frame. Each finger is a chain of $phalanges$ bars pinned
        end to end, with a free tip. The figure shows two fingers of three bars: count for the whole hand.
      es: >-
        Una mano robótica plana tiene $fingers$ dedos, articulados a la palma, que es el bastidor. Cada dedo es una cadena de $phalanges$
        barras articuladas una tras otra, con la punta libre. La figura muestra dos dedos de tres barras: cuenta los elementos de toda la mano.
    given:
      fingers: {symbol: z, from: 3, to: 7, step: 1, must_be: count, label: {en: Fingers, es: Dedos}}
      phalanges: {symbol: k, from: 3, to: 6, step: 1, must_be: count, label: {en: Bars in each finger, es: Barras por dedo}}
    machine:
      kind: linkage
      ground: {O: [0, 0], Q: [4, 0]}
      links:
        left_1: {points: [O, A], length: 3.4}
        left_2: {points: [A, B], length: 3}
        left_3: {points: [B, T], length: 2.4}
        right_1: {points: [Q, C], length: 3.4}
        right_2: {points: [C, D], length: 3}
        right_3: {points: [D, U], length: 2.4}
      drivers:
        motor_1: {link: left_1, angle: 130° + nudge}
        motor_2: {link: left_2, angle: 85°}
        motor_3: {link: left_3, angle: 40°}
        motor_4: {link: right_1, angle: 50°}
        motor_5: {link: right_2, angle: 95°}
        motor_6: {link: right_3, angle: 140°}
      figure:
        caption: {en: "Two fingers of three bars.", es: "Dos dedos de tres barras."}
        alt:
          en: Bars OA, AB and BT form one finger, and QC, CD and DU another, with O and Q fixed.
          es: Las barras OA, AB y BT forman un dedo, y QC, CD y DU otro, con O y Q fijos.
        numbered: false
        solution: []
        animated: false
    steps:
      <<: *lower-pairs-only
      moving_links:
        is: fingers*phalanges
        same_as: fingers*phalanges*(count.links - 1)/6
        why:
          en: "Each bar is a link."
          es: "Cada barra es un eslabón."
      pins:
        is: fingers*phalanges
        same_as: fingers*phalanges*count.pins/6
        why:
          en: "Each bar is pinned to the one before it, or to the palm."
          es: "Cada barra se articula a la anterior o a la palma."
      slides:
        is: 0
        same_as: count.slides
        why:
          en: "Nothing slides."
          es: "Nada desliza."
      lower_pairs: {same_as: fingers*phalanges*count.pairs/6}
      mobility: {same_as: fingers*phalanges*count.gruebler/6}
      freedoms: {same_as: fingers*phalanges*count.mobility/6}

  parallel-platform:
    text:
      en: >-
        A plate is joined to the frame by $arms$ arms like $OAB$, each of two bars, and by $rams$ hydraulic cylinders like $QC$. A cylinder is
        two links: a barrel, and a piston rod that slides in it. No two of them share a pin. The figure shows one arm and two cylinders: count
        for the whole machine.
      es: >-
        Una placa se une al bastidor mediante $arms$ brazos como $OAB$, de dos barras cada uno, y $rams$ cilindros hidráulicos como $QC$. Un
        cilindro consta de dos eslabones: la camisa y el vástago que desliza en ella. Ninguno comparte pasador con otro. La figura muestra un
        brazo y dos cilindros: cuenta los elementos de toda la máquina.
    given:
      arms: {symbol: z, from: 2, to: 7, step: 1, must_be: count, label: {en: Arms, es: Brazos}}
      rams: {symbol: k, from: 2, to: 7, step: 1, must_be: count, label: {en: Cylinders, es: Cilindros}}
    machine:
      kind: linkage
      ground: {O: [-1, 0], Q: [4.5, 0], S: [11, 0]}
      links:
        lower: {points: [O, A], length: 4}
        upper: {points: [A, B], length: 4.5}
        plate: {points: [B, D], length: 6, carries: {C: [3, -1.6]}}
      drivers:
        motor: {link: lower, angle: 115° + nudge}
        lift: {cylinder: [Q, C]}
        tilt: {cylinder: [S, D]}
      placed_by: [{link: upper, angle: 45°}, {link: plate, angle: 5°}]
      figure:
        caption: {en: "A plate on one arm and two cylinders.", es: "Placa sobre un brazo y dos cilindros."}
        alt:
          en: Bars OA and AB lead to the plate BCD. Cylinders join Q to C and S to D, with O, Q and S fixed.
          es: Las barras OA y AB llegan a la placa BCD. Los cilindros unen Q con C y S con D, y O, Q y S son fijos.
        numbered: false
        solution: []
        animated: false
    steps:
      <<: *lower-pairs-only
      moving_links:
        is: 1 + 2*arms + 2*rams
        same_as: count.links - 1 + 2*(arms + rams - 3)
        why:
          en: "The plate, and two links in each arm and each cylinder."
          es: "La placa, y dos eslabones por brazo y por cilindro."
      pins:
        is: 3*arms + 2*rams
        same_as: count.pins + 3*(arms - 1) + 2*(rams - 2)
        why:
          en: "Three pairs in each arm, and one at each end of each cylinder."
          es: "Tres pares por brazo y uno en cada extremo de cada cilindro."
      slides:
        is: rams
        same_as: count.slides + rams - 2
        why:
          en: "Each piston rod slides in its barrel."
          es: "Cada vástago desliza en su camisa."
      lower_pairs: {same_as: count.pairs + 3*(arms + rams - 3)}
    mistakes: *of-slides

  hanging-chain:
    text:
      en: >-
        A chain of $bars$ bars, pinned end to end, hangs slack between the fixed pivots $O$ and $Q$. From $hangers$ of the pins between its
        bars hangs one more bar like $BT$, which swings freely. The figure shows a chain of four bars with one hanger: count for the whole
        chain.
      es: >-
        Una cadena de $bars$ barras, articuladas una tras otra, cuelga sin tensar entre las articulaciones fijas $O$ y $Q$. De $hangers$ de los
        pasadores que hay entre sus barras cuelga otra barra como $BT$, que oscila libremente. La figura muestra una cadena de cuatro barras
        con un colgante: cuenta los elementos de toda la cadena.
    given:
      bars: {symbol: z, from: 8, to: 24, step: 1, must_be: count, label: {en: Bars in the chain, es: Barras de la cadena}}
      hangers: {symbol: k, from: 2, to: 7, step: 1, must_be: count, label: {en: Hangers, es: Colgantes}}
    possible:
      - test: bars >= 3 and hangers < bars
        else: {en: "the chain needs three bars or more, and more bars than hangers.", es: "la cadena necesita al menos tres barras, y más barras que colgantes."}
    machine:
      kind: linkage
      ground: {O: [0, 0], Q: [12, 0]}
      links:
        first: {points: [O, A], length: 4}
        second: {points: [A, B], length: 4}
        third: {points: [B, C], length: 4}
        fourth: {points: [Q, C], length: 4}
        hanger: {points: [B, T], length: 3}
      drivers:
        left: {link: first, angle: -58° + nudge/2}
        right: {link: fourth, angle: -128°}
        swing: {link: hanger, angle: -85°}
      branch: {B: {right_of: [A, C]}}
      figure:
        caption: {en: "A chain of four bars with one hanger.", es: "Cadena de cuatro barras con un colgante."}
        alt:
          en: Bars OA, AB, BC and CQ hang between the fixed pivots O and Q. Bar BT hangs from B.
          es: Las barras OA, AB, BC y CQ cuelgan entre las articulaciones fijas O y Q. La barra BT cuelga de B.
        numbered: false
        solution: []
        animated: false
    steps:
      <<: *lower-pairs-only
      moving_links:
        is: bars + hangers
        same_as: count.links - 1 + (bars - 4) + (hangers - 1)
        why:
          en: "Each bar and each hanger is a link."
          es: "Cada barra y cada colgante es un eslabón."
      pins:
        is: bars + 1 + hangers
        same_as: count.pins + (bars - 4) + (hangers - 1)
        why:
          en: "The chain has one pin more than it has bars. A hanger makes three links meet, which adds a pair."
          es: "La cadena tiene un pasador más que barras. Con un colgante concurren tres eslabones, lo que añade un par."
      slides:
        is: 0
        same_as: count.slides
        why:
          en: "Nothing slides."
          es: "Nada desliza."
      lower_pairs: {same_as: count.pairs + (bars - 4) + (hangers - 1)}
      mobility: {same_as: count.gruebler + (bars - 4) + (hangers - 1)}
      freedoms: {same_as: count.mobility + (bars - 4) + (hangers - 1)}
    mistakes:
      shared-pin-counted-once: {instead: {pins: bars + 1}, say: *shared-pin}

  many-parallel-cranks:
    text:
      en: >-
        A plate is carried by $cranks$ bars like $OA$, which are all parallel and of equal length, each with pins of its own. The figure shows
        only three of them: count for the whole machine.
      es: >-
        Una placa está sostenida por $cranks$ barras como $OA$, todas paralelas y de igual longitud, cada una con sus propios pasadores. La
        figura solo muestra tres: cuenta los elementos de toda la máquina.
    given:
      cranks: {symbol: z, from: 9, to: 20, step: 1, must_be: count, label: {en: Bars, es: Barras}}
    possible:
      - test: cranks >= 2
        else: {en: "the plate needs two bars or more.", es: "la placa necesita al menos dos barras."}
    machine: *parallel-cranks
    steps:
      <<: *lower-pairs-only
      moving_links:
        is: cranks + 1
        same_as: count.links - 1 + (cranks - 3)
        why:
          en: "The bars and the plate."
          es: "Las barras y la placa."
      pins:
        is: 2*cranks
        same_as: count.pins + 2*(cranks - 3)
        why:
          en: "Each bar has a pair at each end."
          es: "Cada barra tiene un par en cada extremo."
      slides:
        is: 0
        same_as: count.slides
        why:
          en: "Nothing slides."
          es: "Nada desliza."
      lower_pairs: {same_as: count.pairs + 2*(cranks - 3)}
      mobility: {same_as: count.gruebler - (cranks - 3)}
      freedoms:
        is: mobility + (cranks - 2)
        same_as: count.mobility
        why:
          en: "With two of the bars, the plate translates. Each of the others is redundant, which Grübler's formula cannot see."
          es: "Con dos de las barras, la placa se traslada. Cada una de las demás es redundante, y la fórmula de Grübler no lo detecta."
    mistakes:
      geometry-ignored:
        instead: {freedoms: mobility}
        say:
          en: Grübler's formula ignores the dimensions. Equal, parallel bars let the plate move, because all but two are redundant.
          es: La fórmula de Grübler no tiene en cuenta las dimensiones. Con barras iguales y paralelas la placa se mueve, porque todas menos dos son redundantes.

  # Each of these four takes those chains of the atlas that have one thing to get wrong. They may have the others too.
  shared-pins: &from-the-atlas
    on_request: false
    text:
      en: >-
        The figure shows a planar kinematic chain, which may or may not be able to move.

        These rules hold for every chain, though yours may not need them all. A shaded plate is rigid;
        a block slides on its hatched guide, or along the bar that runs right through it; a
        cylinder's rod slides in its barrel; bars with two ticks are equal and parallel. No other dimension is special.
      es: >-
        La figura muestra una cadena cinemática plana, que puede tener movimiento o no.

        Estas reglas valen para cualquier cadena, aunque quizá no las necesites todas. Una placa sombreada es rígida;
        una deslizadera recorre su guía rayada o la barra que la atraviesa; el vástago de un
        cilindro desliza en su camisa; las barras con dos trazos son iguales y paralelas. Ninguna otra dimensión es especial.
    given:
      chain: &chain {symbol: k, from: 1, to: 150, step: 1, must_be: count, serial: true, label: {en: Number of the figure, es: Número de la figura}}
    possible:
      - test: chain <= 600
        else: {en: "the chains are numbered from 1 to 600.", es: "las cadenas se numeran del 1 al 600."}
    machine:
      kind: chain
      number: chain
      figure:
        caption: {en: Kinematic chain., es: Cadena cinemática.}
        alt: {en: A planar kinematic chain., es: Una cadena cinemática plana.}
    steps:
      moving_links:
        is: chain_links(chain)
        why:
          en: Each bar, plate, block or cam is one link, and each cylinder is two. The figure below numbers them, after the frame.
          es: Cada barra, placa, deslizadera o leva es un eslabón, y cada cilindro son dos. La figura de abajo los numera, tras el bastidor.
      pins:
        is: chain_pins(chain)
        why:
          en: A pin makes one pair fewer than the links that it joins, and at a fixed pivot the frame is one of them. See the table below.
          es: Un pasador forma un par menos que los eslabones que une, y en un apoyo fijo el bastidor es uno de ellos. Mira la tabla de abajo.
      slides:
        is: chain_slides(chain)
        why:
          en: There is one sliding pair for each block, and one for each cylinder.
          es: Hay un par prismático por cada deslizadera y uno por cada cilindro.
      mobility:
        is: 3*moving_links - 2*lower_pairs - higher_pairs
        why:
          en: Each moving link has three freedoms in the plane. A pin or a slide takes two away, and a higher pair one.
          es: Cada eslabón móvil tiene tres grados de libertad en el plano. Un par de rotación o prismático quita dos, y uno superior quita uno.
      freedoms:
        is: mobility + redundant
        why:
          en: Grübler's formula takes a freedom away for a redundant constraint too, so that is given back. With none left, the chain is a structure.
          es: La fórmula de Grübler también resta las restricciones redundantes, así que se vuelven a sumar. Si no queda ningún grado, la cadena es una estructura.
    ask: {slides: &often-zero {zero_is_usual: true}, mobility: *often-zero, freedoms: *often-zero}
    mistakes:
      shared-pin-counted-once: {instead: {pins: chain_circles(chain)}, say: *shared-pin}

  sliders:
    <<: *from-the-atlas
    given:
      chain: {<<: *chain, from: 151, to: 300}
    mistakes: *of-slides

  redundant:
    <<: *from-the-atlas
    given:
      chain: {<<: *chain, from: 301, to: 450}
    mistakes:
      geometry-ignored:
        instead: {freedoms: mobility}
        say:
          en: Grübler's formula counts every constraint, and here one of them only repeats what the others impose.
          es: La fórmula de Grübler cuenta todas las restricciones, y aquí una de ellas solo repite lo que ya imponen las demás.

  cams:
    <<: *from-the-atlas
    text:
      en: >-
        The figure shows a planar kinematic chain, which may or may not be able to move. Each large disc is a cam, and the tip that
        touches it stays in contact while it slides and turns. That contact is not a lower pair, but it counts in the mobility.

        These rules hold for every chain, though yours may not need them all. A shaded plate is rigid;
        a block slides on its hatched guide, or along the bar that runs right through it; a
        cylinder's rod slides in its barrel; bars with two ticks are equal and parallel. No other dimension is special.
      es: >-
        La figura muestra una cadena cinemática plana, que puede tener movimiento o no. Cada disco grande es una leva, y la punta que la
        toca desliza y gira sobre ella sin separarse. Ese contacto no es un par inferior, pero cuenta en la movilidad.

        Estas reglas valen para cualquier cadena, aunque quizá no las necesites todas. Una placa sombreada es rígida;
        una deslizadera recorre su guía rayada o la barra que la atraviesa; el vástago de un
        cilindro desliza en su camisa; las barras con dos trazos son iguales y paralelas. Ninguna otra dimensión es especial.
    given:
      chain: {<<: *chain, from: 451, to: 600}
    mistakes:
      pair-takes-one-freedom: {instead: {mobility: 3*moving_links - lower_pairs - higher_pairs}}
      higher-pair-left-out:
        instead: {mobility: 3*moving_links - 2*lower_pairs}
        say:
          en: The contact with a cam is a pair too, and takes away one freedom.
          es: El contacto con una leva también es un par, y quita un grado de libertad.
      higher-pair-takes-two:
        instead: {mobility: 3*moving_links - 2*lower_pairs - 2*higher_pairs}
        say:
          en: A tip on a cam can both slide and turn, so that pair takes away only one freedom.
          es: Una punta sobre una leva puede deslizar y girar, así que ese par solo quita un grado de libertad.
