format: 1
id: theory
topic: exam
level: basic
minutes: 15
title: {en: Theory, es: Teoría}
text:
  en: Give the letter of the right option. There is only one, unless the question says otherwise.
  es: Indica la letra de la opción correcta. Solo hay una, salvo que la pregunta diga otra cosa.

draw: 10
pools: ../theory

# The exam's ten ideas. They are drawn before any from the pools, unless an assignment names topics.
questions:
  toggle-position:
    topic: linkages
    first: true
    text:
      en: In a frictionless four-bar linkage, when does the mechanical advantage (output torque over input torque) grow without limit?
      es: En un cuadrilátero articulado sin rozamiento, ¿cuándo crece sin límite la ventaja mecánica (par de salida entre par de entrada)?
    right: {en: When the input link lines up with the coupler., es: Cuando la barra de entrada se alinea con el acoplador.}
    wrong:
      - {en: When the output link lines up with the coupler., es: Cuando la barra de salida se alinea con el acoplador.}
      - {en: When the transmission angle is a right angle., es: Cuando el ángulo de transmisión es recto.}
      - {en: When the input link is at right angles to the coupler., es: Cuando la barra de entrada es perpendicular al acoplador.}
    why:
      en: In that toggle position the output stops for an instant while the input moves, so by power balance the torque ratio is unbounded.
      es: En ese punto muerto la salida se detiene un instante mientras la entrada se mueve, y por el balance de potencias la relación de pares no tiene límite.
  coriolis-when:
    topic: relative-motion
    first: true
    text:
      en: In plane motion, a point $P$ is studied from a guide that it lies on. In which case does its acceleration have a Coriolis term?
      es: En movimiento plano, se estudia un punto $P$ desde la guía en la que se encuentra. ¿En qué caso tiene su aceleración un término de Coriolis?
    right: {en: $P$ slides along a guide that is rotating., es: $P$ desliza por una guía que está girando.}
    wrong:
      - {en: $P$ slides along a curved guide that is fixed., es: $P$ desliza por una guía curva que está fija.}
      - {en: $P$ slides along a guide that translates with acceleration., es: $P$ desliza por una guía que se traslada con aceleración.}
      - {en: $P$ is at rest on a guide that rotates with acceleration., es: $P$ está en reposo sobre una guía que gira con aceleración.}
    none_of_these: true
    why:
      en: The term is twice the guide's angular velocity crossed with the relative velocity, so it needs both.
      es: El término es el doble del producto vectorial de la velocidad angular de la guía por la velocidad relativa, así que hacen falta las dos.
  grashof-condition:
    topic: linkages
    first: true
    text:
      en: A four-bar linkage has shortest link $s$, longest link $l$, and other links $p$ and $q$. Which is Grashof's condition for one link to turn fully?
      es: Un cuadrilátero articulado tiene una barra más corta $s$, una más larga $l$ y otras dos, $p$ y $q$. ¿Cuál es la condición de Grashof para que alguna dé vueltas completas?
    right: $s + l <= p + q$
    wrong: [$s + l > p + q$, $s + p <= l + q$, $l <= s + p + q$]
    why:
      en: The shortest and the longest links together must not exceed the other two together.
      es: La suma de la barra más corta y la más larga no debe superar la suma de las otras dos.
  gruebler-count:
    topic: mobility
    first: true
    text:
      en: A planar mechanism has $n$ links, counting the frame, and $J$ pairs of one degree of freedom each. It has no other pairs and no redundant constraints. What is its mobility?
      es: Un mecanismo plano tiene $n$ eslabones, contando el fijo, y $J$ pares de un grado de libertad. No tiene otros pares ni restricciones redundantes. ¿Cuántos grados de libertad tiene?
    right: $3*(n - 1) - 2*J$
    wrong: [$3*n - 2*J$, $3*(n - 1) - J$, $6*(n - 1) - 5*J$]
    none_of_these: true
    why:
      en: Each moving link has three degrees of freedom in the plane, and each such pair removes two.
      es: Cada eslabón móvil tiene tres grados de libertad en el plano, y cada uno de esos pares quita dos.
  skew-shafts:
    topic: gears
    first: true
    text:
      en: Which gears join two shafts whose axes are neither parallel nor intersecting?
      es: ¿Qué engranaje une dos ejes que no son paralelos ni se cortan en un punto?
    right: {en: A worm and its wheel., es: Un tornillo sin fin y su rueda.}
    wrong:
      - {en: Two straight bevel gears., es: Dos ruedas cónicas de dientes rectos.}
      - {en: Two external spur gears., es: Dos ruedas cilíndricas de dientes rectos.}
      - {en: A pinion and an internal gear., es: Un piñón y una corona interior.}
    why:
      en: Spur and internal gears need parallel axes, and straight bevel gears need axes that meet.
      es: Las ruedas cilíndricas rectas, exteriores o interiores, necesitan ejes paralelos, y las cónicas rectas, ejes que se corten.
  pitch-over-module:
    topic: gears
    first: true
    text:
      en: What is the circular pitch of a spur gear with $z$ teeth, divided by its module?
      es: ¿Cuánto vale el paso circular de una rueda cilíndrica recta de $z$ dientes, dividido por su módulo?
    right: $pi$
    wrong: [$2*pi$, $z$, $pi*z$]
    none_of_these: true
    why:
      en: The pitch is $pi*d/z$ and the module is $d/z$, where $d$ is the pitch diameter.
      es: El paso es $pi*d/z$ y el módulo es $d/z$, donde $d$ es el diámetro primitivo.
  epicyclic-train:
    topic: gear-trains
    first: true
    text:
      en: What do we call a gear train in which the axis of some gear moves relative to the frame?
      es: ¿Cómo se llama un tren de engranajes en el que el eje de alguna rueda se mueve respecto del bastidor?
    right: {en: An epicyclic train., es: Tren epicicloidal.}
    wrong:
      - {en: A simple ordinary train., es: Tren ordinario simple.}
      - {en: A compound ordinary train., es: Tren ordinario compuesto.}
      - {en: A reverted train., es: Tren recurrente.}
    why:
      en: In an epicyclic train a carrier takes the planets' axes round with it. In an ordinary train every axis is fixed.
      es: En un tren epicicloidal el portasatélites arrastra los ejes de los satélites. En uno ordinario todos los ejes son fijos.
  idler-effect:
    topic: gear-trains
    first: true
    text:
      en: An idler is put between two external gears on fixed axes. What changes at the output?
      es: Se intercala una rueda parásita entre dos ruedas de dentado exterior y ejes fijos. ¿Qué cambia en la salida?
    right: {en: "The sense of rotation, but not the speed.", es: "El sentido de giro, pero no la rapidez."}
    wrong:
      - {en: "The speed, but not the sense of rotation.", es: "La rapidez, pero no el sentido de giro."}
      - {en: Both the speed and the sense of rotation., es: Tanto la rapidez como el sentido de giro.}
      - {en: Neither the speed nor the sense of rotation., es: Ni la rapidez ni el sentido de giro.}
    why:
      en: The idler's teeth cancel out of the ratio, and the extra external mesh reverses the sense.
      es: Los dientes de la rueda parásita se cancelan en la relación, y el engrane exterior añadido invierte el sentido.
  inline-crank-layout:
    topic: balancing
    first: true
    text:
      en: The pistons of an in-line engine shake its frame. With enough cylinders and the best crank layout, what can be cancelled?
      es: Los pistones de un motor en línea sacuden su bancada. Con suficientes cilindros y la mejor disposición de manivelas, ¿qué se puede anular?
    right: {en: Primary and secondary forces and moments., es: Las fuerzas y los momentos primarios y secundarios.}
    wrong:
      - {en: "Primary forces and moments only.", es: "Las fuerzas y los momentos primarios, y nada más."}
      - {en: "Primary and secondary forces only, with no moment.", es: "Las fuerzas primarias y secundarias, y ningún momento."}
      - {en: "Secondary forces and moments only.", es: "Las fuerzas y los momentos secundarios, y nada más."}
    why:
      en: All four sums can vanish at once, as they do in an in-line six.
      es: Las cuatro sumas pueden anularse a la vez, como ocurre en un seis cilindros en línea.
  dynamic-balance:
    topic: balancing
    first: true
    text:
      en: A rigid rotor carries masses in several planes. Which condition is enough for it to be dynamically balanced?
      es: Un rotor rígido lleva masas en varios planos. ¿Qué condición basta para que esté equilibrado dinámicamente?
    right: {en: The force and the moment polygons both close., es: Que cierren el polígono de fuerzas y el de momentos.}
    wrong:
      - {en: Its centre of mass lies on the axis of rotation., es: Que su centro de masas esté sobre el eje de giro.}
      - {en: The polygon of moments about one plane closes., es: Que cierre el polígono de momentos respecto de un plano.}
      - {en: It stays at rest at any angle on level knife edges., es: Que quede en reposo en cualquier ángulo sobre dos cuchillas.}
    none_of_these: true
    why:
      en: A closed force polygon gives only static balance. The bearings are free of rotating loads when the moments cancel too.
      es: Si solo cierra el polígono de fuerzas, el equilibrado es estático. Los apoyos no sufren cargas giratorias cuando también se anulan los momentos.
