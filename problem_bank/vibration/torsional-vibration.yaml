format: 1
id: torsional-vibration
topic: vibration
level: intermediate
minutes: 22
title: {en: Torsional vibration of a geared drive, es: Vibración torsional de una transmisión con engranajes}
text:
  en: >-
    A motor drives a machine through shaft 1, a pair of gears and shaft 2. The motor turns $reduction$ times as fast as the machine.
    Both shafts are solid and of steel. Neglect the inertia of the shafts and the gears, the flexibility and backlash of the teeth,
    and all damping. The drive is free to turn, and vibrates in torsion.
  es: >-
    Un motor acciona una máquina a través del árbol 1, un par de ruedas dentadas y el árbol 2. El motor gira $reduction$ veces más
    deprisa que la máquina. Los dos árboles son macizos y de acero. Desprecia la inercia de árboles y ruedas, la flexibilidad y la
    holgura de los dientes, y el amortiguamiento. El conjunto puede girar libremente, y vibra a torsión.

given:
  I_motor: {symbol: I_1, from: 0.4, to: 2.4, step: 0.05, unit: kg*m^2, must_be: positive, label: {en: Inertia of the motor, es: Momento de inercia del motor}}
  I_load: {symbol: I_2, from: 6, to: 40, step: 0.5, unit: kg*m^2, must_be: positive, label: {en: Inertia of the machine, es: Momento de inercia de la máquina}}
  reduction: {symbol: i, from: 2.25, to: 4.5, step: 0.25, must_be: positive, label: {en: Reduction, es: Reducción}}
  G: {one_of: [79000, 80000, 81000], unit: N/mm^2, must_be: positive, label: {en: Shear modulus, es: Módulo de elasticidad transversal}}
  L1: {symbol: L_1, from: 400, to: 1000, step: 25, unit: mm, must_be: positive, label: {en: Length of shaft 1, es: Longitud del árbol 1}}
  d1: {symbol: d_1, from: 30, to: 50, step: 1, unit: mm, must_be: positive, label: {en: Diameter of shaft 1, es: Diámetro del árbol 1}}
  L2: {symbol: L_2, from: 500, to: 1400, step: 25, unit: mm, must_be: positive, label: {en: Length of shaft 2, es: Longitud del árbol 2}}
  thicker: {from: 1.4, to: 2, step: 0.05, hidden: true}
  d2: {symbol: d_2, is: thicker*d1, step: 1, unit: mm, must_be: positive, label: {en: Diameter of shaft 2, es: Diámetro del árbol 2}}

require:
  - abs(reach - L1) >= 0.1*L1  # the node is clear of the gears

machine:
  kind: vibration
  rotors:
    motor: {inertia: I_motor}
    pinion: {}
    wheel: {geared_to: pinion, reduction: reduction}
    load: {inertia: I_load}
  shafts:
    shaft1: {between: [motor, pinion], length: L1, diameter: d1, shear_modulus: G}
    shaft2: {between: [wheel, load], length: L2, diameter: d2, shear_modulus: G}
  figure:
    caption: {en: "The drive, not to scale.", es: La transmisión (no está a escala).}
    alt:
      en: The motor's rotor is on the left of shaft 1, and a pinion on its right. The pinion meshes with a wheel, which shaft 2 joins to the machine's rotor.
      es: El rotor del motor está a la izquierda del árbol 1, y un piñón a su derecha. El piñón engrana con una rueda, que el árbol 2 une al rotor de la máquina.
    labels:
      motor: {en: "Motor, $I_motor$", es: "Motor, $I_motor$"}
      load: {en: "Machine, $I_load$", es: "Máquina, $I_load$"}
      shaft1: Ø $d1$
      shaft2: Ø $d2$
    lengths: {shaft1: $L1$, shaft2: $L2$}

steps:
  k1:
    symbol: k_1
    is: pi*d1^4*G/(32*L1)
    unit: N*m/rad
    same_as: shaft1.torsional_stiffness
    why:
      en: A shaft's torsional stiffness is $G*J/L$, where $J = pi*d^4/32$ is the polar moment of its section.
      es: La rigidez torsional de un árbol es $G*J/L$, donde $J = pi*d^4/32$ es el momento polar de su sección.
  k2: {symbol: k_2, is: pi*d2^4*G/(32*L2), unit: N*m/rad, same_as: shaft2.torsional_stiffness}
  I_referred:
    symbol: I_2r
    is: I_load/reduction^2
    unit: kg*m^2
    same_as: I_motor*mode1.motor.shape/(reduction*mode1.load.shape)
    why:
      en: Behind the gears every angle is $reduction$ times smaller. To keep their energies, divide inertias and stiffnesses by $reduction^2$.
      es: Tras los engranajes, todos los ángulos son $reduction$ veces menores. Para conservar sus energías, divide inercias y rigideces por $reduction^2$.
  k_referred: {symbol: k_2r, is: k2/reduction^2, unit: N*m/rad}
  k_equivalent:
    symbol: k_eq
    is: k1*k_referred/(k1 + k_referred)
    unit: N*m/rad
    same_as: I_motor*mode1.frequency^2*mode1.motor.shape/(mode1.motor.shape + reduction*mode1.load.shape)
    why:
      en: Once referred, both shafts carry the same torque, so they are in series.
      es: Una vez reducidos, los dos árboles soportan el mismo par, así que están en serie.
  omega_n:
    symbol: ω_n
    is: sqrt(k_equivalent*(1/I_motor + 1/I_referred))
    unit: rad/s
    same_as: mode1.frequency
    why:
      en: That leaves two rotors on one shaft, which swing against each other.
      es: Quedan así dos rotores unidos por un árbol, que oscilan en oposición.
  amplitude_ratio:
    symbol: λ
    is: I_motor/(I_referred*reduction)
    same_as: abs(mode1.load.shape/mode1.motor.shape)
    why:
      en: Their angular momenta cancel, so the referred amplitudes are in the inverse ratio of the inertias. The machine's real one is $reduction$ times smaller.
      es: Sus momentos cinéticos se compensan, así que las amplitudes reducidas están en razón inversa de las inercias. La real de la máquina es $reduction$ veces menor.
  reach:
    symbol: l_1
    is: L1*k1/(I_motor*omega_n^2)
    unit: mm
    why:
      en: The node stands still, so each rotor vibrates as if its shaft were built in there. The motor would need this length of shaft 1.
      es: El nodo no gira, así que cada rotor vibra como si su árbol estuviera empotrado allí. El motor necesitaría esta longitud del árbol 1.
  node_shaft:
    is: if(0.999999*reach <= L1, 1, 2)
    same_as: if(mode1.pinion.shape/mode1.motor.shape <= 0.000001, 1, 2)
    why:
      en: If $reach$ is more than $L1$, the node is beyond the gears, and is found in the same way from the machine's end.
      es: Si $reach$ supera $L1$, el nodo está más allá de los engranajes, y se halla del mismo modo desde el lado de la máquina.
  node:
    symbol: l
    is: if(node_shaft == 1, reach, L2*k2/(I_load*omega_n^2))
    unit: mm
    same_as: if(mode1.pinion.shape/mode1.motor.shape <= 0.000001, mode1.shaft1.node, L2 - mode1.shaft2.node)

parts:
  referred: {en: Refer the drive to the motor's shaft., es: Reduce el sistema al árbol del motor.}
  mode:
    en: Find its mode of vibration. The node is the section that does not vibrate.
    es: Calcula su modo de vibración. El nodo es la sección que no vibra.

ask:
  k1: {part: referred, points: 1, sense: magnitude, label: {en: Torsional stiffness of shaft 1, es: Rigidez torsional del árbol 1}}
  I_referred: {part: referred, points: 1, sense: magnitude, label: {en: Referred inertia of the machine, es: Momento de inercia reducido de la máquina}}
  k_equivalent:
    {part: referred, points: 2, sense: magnitude, label: {en: Equivalent stiffness of both shafts together, es: Rigidez equivalente del conjunto de los dos árboles}}
  omega_n: {part: mode, points: 2, sense: magnitude, label: {en: Natural frequency, es: Frecuencia natural}}
  amplitude_ratio:
    part: mode
    points: 1.5
    sense: magnitude
    label: {en: "Actual amplitude of the machine, not referred, over that of the motor", es: "Amplitud real de la máquina, sin reducir, dividida por la del motor"}
  node_shaft:
    part: mode
    points: 0.5
    label: {en: The node is in, es: El nodo está en}
    options: [{en: shaft 1, es: el árbol 1}, {en: shaft 2, es: el árbol 2}]
  node:
    part: mode
    points: 2
    sense: magnitude
    label:
      en: Actual distance from the node to the rotor on its own shaft (the motor or the machine)
      es: Distancia real del nodo al rotor de su mismo árbol (el motor o la máquina)

mistakes:
  bending-moment-of-area:
    instead: {k1: k1/2, k2: k2/2}
    say:
      en: $pi*d^4/64$ is for bending. Torsion takes the polar moment, $pi*d^4/32$.
      es: $pi*d^4/64$ se usa en flexión. En torsión se usa el momento polar, $pi*d^4/32$.
  ratio-not-squared:
    instead: {I_referred: I_load/reduction, k_referred: k2/reduction}
    say:
      en: Inertias and stiffnesses are referred with the square of the ratio, as their energies go with the square of the motion.
      es: Las inercias y las rigideces se reducen con el cuadrado de la relación, porque sus energías van con el cuadrado del movimiento.
  stiffness-not-referred:
    instead: {k_referred: k2}
    say:
      en: Shaft 2 is behind the gears too, so divide its stiffness by $reduction^2$.
      es: El árbol 2 también está tras los engranajes, así que divide su rigidez por $reduction^2$.
  shafts-in-parallel:
    instead: {k_equivalent: k1 + k_referred}
    say:
      en: The twists of the shafts add, so they are in series. Add the inverses of their stiffnesses.
      es: Los giros de torsión de los árboles se suman, así que están en serie. Suma las inversas de sus rigideces.
  referred-amplitude:
    instead: {amplitude_ratio: I_motor/I_referred}
    say:
      en: That is the amplitude referred to the motor's shaft. The machine really swings $reduction$ times less.
      es: Esa es la amplitud reducida al árbol del motor. La máquina oscila en realidad $reduction$ veces menos.
