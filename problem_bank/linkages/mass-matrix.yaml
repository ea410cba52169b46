format: 1
id: mass-matrix
topic: linkages
level: advanced
minutes: 30
title: {en: Mass matrix of a slider-crank, es: Matriz de masas de un mecanismo biela-manivela}
text:
  en: >-
    A uniform disc turns about its fixed centre $O$ and carries pin 1. A uniform slender rod joins the pin to slider 2, which runs
    on a horizontal guide under the force $force_x$. The slider's mass is {slider}, and gravity acts along $-y$. The natural
    coordinates are $x_1$, $y_1$ and $x_2$.

    Model the disc and the rod as elements of two points, $i$ and $j$. Their mass matrices are then constant, because the position
    of any particle of an element can be written with two coefficients, $c_1$ and $c_2$, that do not change as it moves:

    $x = x_i + c_1*(x_j - x_i) - c_2*(y_j - y_i)$

    $y = y_i + c_1*(y_j - y_i) + c_2*(x_j - x_i)$
  es: >-
    Un disco homogéneo gira en torno a su centro fijo $O$ y lleva el bulón 1. Una biela delgada y homogénea une el bulón con la
    deslizadera 2, que recorre una guía horizontal y está sometida a la fuerza $force_x$. La masa de la deslizadera es {slider}, y
    la gravedad actúa según $-y$. Las coordenadas naturales son $x_1$, $y_1$ y $x_2$.

    Modeliza el disco y la biela como elementos de dos puntos, $i$ y $j$. Así sus matrices de masas son constantes, porque la
    posición de cualquier partícula de un elemento se expresa con dos coeficientes, $c_1$ y $c_2$, que no varían con el movimiento:

    $x = x_i + c_1*(x_j - x_i) - c_2*(y_j - y_i)$

    $y = y_i + c_1*(y_j - y_i) + c_2*(x_j - x_i)$

given:
  disc_mass: {symbol: m_d, from: 4, to: 16, step: 0.5, unit: kg, must_be: not-negative, label: {en: Mass of the disc, es: Masa del disco}}
  disc_radius: {symbol: R, from: 80, to: 150, step: 5, unit: mm, must_be: positive, label: {en: Radius of the disc, es: Radio del disco}}
  pin_radius: {symbol: a, from: 35, to: 125, step: 5, unit: mm, must_be: positive, label: {en: Distance from $O$ to pin 1, es: Distancia de $O$ al bulón 1}}
  rod_mass: {symbol: m_b, from: 0.8, to: 3, step: 0.1, unit: kg, must_be: not-negative, label: {en: Mass of the rod, es: Masa de la biela}}
  slider:
    words: {massless: {value: 0, en: negligible, es: despreciable}}
    label: {en: Mass of the slider, es: Masa de la deslizadera}
  force_x:
    {symbol: F, from: 10, to: 80, step: 5, either_sign: true, unit: N,
     label: {en: Force on the slider (along $+x$), es: Fuerza sobre la deslizadera (según $+x$)}}
  g: {one_of: [9.81], unit: m/s^2, must_be: not-negative, label: {en: Acceleration of gravity, es: Aceleración de la gravedad}}

possible:
  - test: pin_radius <= disc_radius
    else: {en: "the pin must be on the disc, so pin_radius cannot exceed disc_radius.", es: "el bulón debe estar en el disco: pin_radius no puede superar disc_radius."}

require:
  - pin_radius >= 0.55*disc_radius and pin_radius <= 0.85*disc_radius

prefer:
  - disc_mass <= 12 kg*(disc_radius/(100 mm))^3  # in steel, it is no thicker than half its radius

machine:  # the rod's length and the disc's angle change only the picture
  kind: linkage
  ground: {O: [0, 0]}
  gravity: g
  links:
    disc: {points: [O, P1], length: pin_radius, mass: disc_mass, centre_of_mass: [0, 0], inertia: disc_mass*disc_radius^2/2}
    rod: {points: [P1, P2], length: 2.8*disc_radius, mass: rod_mass}
    block: {points: [P2]}
  slides:
    guide: {link: block}
  drivers:
    motor: {link: disc, angle: 60°, turns_fully: true}
  branch:
    P2: {right_of: P1}
  loads:
    - {link: block, at: P2, force: [force_x, 0]}
  equations:
    coordinates: {x1: P1.position.x, y1: P1.position.y, x2: P2.position.x}
  figure:
    caption:
      en: Disc, rod and slider. The arrow shows the positive sense of the force.
      es: Disco, biela y deslizadera. La flecha indica el sentido positivo de la fuerza.
    alt:
      en: A disc pivoted at its centre O carries pin 1. A rod joins the pin to slider 2, on which a horizontal force acts.
      es: Un disco articulado en su centro O lleva el bulón 1. Una biela lo une a la deslizadera 2, sobre la que actúa una fuerza horizontal.
    numbered: false
    solution: []
    axes: O
    names: {P1: "1", P2: "2"}
    discs: {disc: {centre: O, radius: disc_radius}}
    arrows: [{at: P2, direction: [1, 0], label: $force_x$}]

steps:
  disc_inertia: {symbol: I_O, is: disc_mass*disc_radius^2/2, unit: kg*mm^2}
  reduced_mass:
    symbol: μ
    is: disc_inertia/pin_radius^2
    unit: kg
    why:
      en: >-
        The disc's centre of mass is its point $i$, and it turns at $abs(v_j - v_i)/pin_radius$. So twice its kinetic energy is
        $disc_mass*v_i^2 + reduced_mass*abs(v_j - v_i)^2$, with
      es: >-
        El centro de masas del disco es su punto $i$, y su velocidad angular es $abs(v_j - v_i)/pin_radius$. Así, el doble de su
        energía cinética es $disc_mass*v_i^2 + reduced_mass*abs(v_j - v_i)^2$, con
  disc_element:
    symbol: D
    is:
      - [disc_mass + reduced_mass, 0, -reduced_mass, 0]
      - [0, disc_mass + reduced_mass, 0, -reduced_mass]
      - [-reduced_mass, 0, reduced_mass, 0]
      - [0, -reduced_mass, 0, reduced_mass]
    unit: kg
    same_as: disc.mass_matrix
  rod_element:
    symbol: B
    is: rod_mass/6*[[2, 0, 1, 0], [0, 2, 0, 1], [1, 0, 2, 0], [0, 1, 0, 2]]
    unit: kg
    same_as: rod.mass_matrix
    why:
      en: Along the rod $c_2 = 0$, and $c_1$ runs from 0 to 1. The means of $(1 - c_1)^2$ and $c_1^2$ are 1/3, and that of $c_1*(1 - c_1)$ is 1/6.
      es: En la biela $c_2 = 0$ y $c_1$ va de 0 a 1. Los valores medios de $(1 - c_1)^2$ y $c_1^2$ son 1/3, y el de $c_1*(1 - c_1)$ es 1/6.
  on_slider:
    symbol: m_2
    is: rod_element[3, 3]
    unit: kg
    why:
      en: Drop the rows and columns of $O$ and of $y_2$, which do not move, and add the entries that share a coordinate.
      es: Se eliminan las filas y columnas de $O$ y de $y_2$, que no varían, y se suman los términos que comparten coordenada.
  mass_matrix:
    symbol: M
    is: >-
      [[disc_element[3, 3] + rod_element[1, 1], 0, rod_element[1, 3]], [0, disc_element[4, 4] + rod_element[2, 2], 0],
      [rod_element[3, 1], 0, on_slider]]
    unit: kg
    same_as: equations.mass_matrix
  carried_mass:
    symbol: m_1
    is: rod_mass/2
    unit: kg
    why:
      en: The rod's weight acts at its middle, so half goes to each end. Weights at $O$ and at the slider do no work.
      es: El peso de la biela actúa en su punto medio, así que va la mitad a cada extremo. Los pesos aplicados en $O$ y en la deslizadera no trabajan.
  generalised_force: {symbol: Q, is: [0, -carried_mass*g, force_x], unit: N, same_as: equations.generalised_force}

parts:
  elements: {en: Find the mass matrix of each element., es: Calcula la matriz de masas de cada elemento.}
  mechanism: {en: Assemble the mechanism in its natural coordinates., es: Ensambla el mecanismo en sus coordenadas naturales.}

ask:
  disc_element:
    part: elements
    points: 2.5
    label: {en: "Matrix of the disc, with $i$ at $O$ and $j$ at pin 1", es: "Matriz del disco, con $i$ en $O$ y $j$ en el bulón 1"}
    convention: &element {en: "In the order $[x_i, y_i, x_j, y_j]$.", es: "En el orden $[x_i, y_i, x_j, y_j]$."}
  rod_element:
    part: elements
    points: 2
    label: {en: "Matrix of the rod, with $i$ at pin 1 and $j$ at slider 2", es: "Matriz de la biela, con $i$ en el bulón 1 y $j$ en la deslizadera 2"}
    convention: *element
  mass_matrix:
    part: mechanism
    points: 3
    label: {en: Mass matrix, es: Matriz de masas}
    convention: &order {en: "In the order $[x_1, y_1, x_2]$.", es: "En el orden $[x_1, y_1, x_2]$."}
  generalised_force:
    part: mechanism
    points: 2.5
    label: {en: Generalised forces of $force_x$ and the weights, es: Fuerzas generalizadas de $force_x$ y de los pesos}
    convention: *order

mistakes:
  disc-radius-for-element-length:
    instead: {reduced_mass: disc_inertia/disc_radius^2}
    say:
      en: The inertia is divided by the square of the distance between the element's two points, $pin_radius$, and not of the disc's radius.
      es: La inercia se divide por el cuadrado de la distancia entre los dos puntos del elemento, $pin_radius$, y no del radio del disco.
  disc-as-ring:
    instead: {disc_inertia: 2*disc_inertia}
    say:
      en: That is the inertia of a thin ring. A uniform disc has $disc_mass*disc_radius^2/2$.
      es: Esa es la inercia de un aro. La de un disco homogéneo es $disc_mass*disc_radius^2/2$.
  rod-mass-lumped:
    instead: {rod_element: "rod_mass/2*[[1, 0, 0, 0], [0, 1, 0, 0], [0, 0, 1, 0], [0, 0, 0, 1]]"}
    say:
      en: Half the mass at each end has three times the rod's moment of inertia. Integrate along the rod instead.
      es: Media masa en cada extremo tiene el triple del momento de inercia de la biela. Integra a lo largo de ella.
  whole-weight-on-pin:
    instead: {carried_mass: rod_mass}
    say:
      en: Only half the rod's weight goes to pin 1. The other half goes to the slider, where the guide bears it.
      es: Al bulón 1 solo va la mitad del peso de la biela. La otra mitad va a la deslizadera, donde la soporta la guía.

cases:
  light-slider:
  heavy-slider:
    given:
      slider:
        {words: null, symbol: m_s, from: 0.5, to: 4, step: 0.5, unit: kg, must_be: not-negative}
    machine:
      links: {block: {mass: slider}}
    steps:
      on_slider: {is: "rod_element[3, 3] + slider"}
