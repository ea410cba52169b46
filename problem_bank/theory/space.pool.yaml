format: 1
questions:
  freedoms-with-fixed-point:
    topic: space
    text:
      en: Two distinct points of a rigid body in space are held fixed. How many degrees of freedom has it left?
      es: Se fijan dos puntos distintos de un sólido rígido en el espacio. ¿Cuántos grados de libertad le quedan?
    right: "1"
    wrong: ["0", "2", "3"]
    none_of_these: true
    why:
      en: Of its six freedoms the first point takes three and the second only two, as their distance was already fixed. It can turn about the line through them.
      es: De sus seis grados de libertad, el primer punto quita tres y el segundo solo dos, pues su distancia ya era fija. Puede girar en torno a la recta que los une.
  euler-nutation-axis:
    topic: space
    text:
      en: Euler's angles are precession, nutation and spin, in the z-x-z sequence. About which axis is the nutation?
      es: Los ángulos de Euler son precesión, nutación y rotación propia, en la secuencia z-x-z. ¿En torno a qué eje se produce la nutación?
    right: {en: The line of nodes., es: La línea de nodos.}
    wrong:
      - {en: The fixed z axis., es: El eje z fijo.}
      - {en: The body's own z axis., es: El eje z del sólido.}
      - {en: The instantaneous axis of rotation., es: El eje instantáneo de rotación.}
    why:
      en: Precession is about the fixed z axis and spin about the body's. Nutation is about their common perpendicular, the line of nodes.
      es: La precesión es en torno al eje z fijo, y la rotación propia, en torno al del sólido. La nutación es en torno a su perpendicular común, la línea de nodos.
  euler-singularity:
    topic: space
    text:
      en: With z-x-z Euler angles, in which attitude can the three angle rates not be found from the angular velocity?
      es: Con ángulos de Euler z-x-z, ¿en qué orientación no se pueden deducir las derivadas de los tres ángulos a partir de la velocidad angular?
    right: {en: Whenever the nutation is 0°., es: Siempre que la nutación es de 0°.}
    wrong:
      - {en: Whenever the nutation is 90°., es: Siempre que la nutación es de 90°.}
      - {en: Whenever the precession is 90°., es: Siempre que la precesión es de 90°.}
      - {en: Whenever the spin is 0°., es: Siempre que la rotación propia es de 0°.}
    why:
      en: The axes of precession and spin then coincide, and only the sum of their rates is determined.
      es: Los ejes de precesión y de rotación propia coinciden entonces, y solo queda determinada la suma de sus velocidades.
  order-of-rotations:
    topic: space
    text:
      en: Rotations about different axes through one point are combined. For which does the order not matter, in general?
      es: Se componen rotaciones en torno a ejes distintos que pasan por un punto. ¿En cuáles da igual el orden, en general?
    right: {en: "Infinitesimal rotations, but not finite ones.", es: "En las infinitesimales, pero no en las finitas."}
    wrong:
      - {en: "Finite rotations, but not infinitesimal ones.", es: "En las finitas, pero no en las infinitesimales."}
      - {en: Both finite and infinitesimal rotations., es: Tanto en las finitas como en las infinitesimales.}
      - {en: Neither finite nor infinitesimal rotations., es: Ni en las finitas ni en las infinitesimales.}
    why:
      en: Infinitesimal rotations add as vectors, like angular velocities. Finite ones multiply as matrices, which do not commute.
      es: Las infinitesimales se suman como vectores, igual que las velocidades angulares. Las finitas se multiplican como matrices, que no conmutan.
  couple-of-rotations:
    topic: space
    text:
      en: A body has two simultaneous rotations, equal and opposite, about distinct parallel axes. What is its motion at that instant?
      es: Un sólido tiene dos rotaciones simultáneas, iguales y opuestas, en torno a ejes paralelos distintos. ¿Cuál es su movimiento en ese instante?
    right: {en: A translation at right angles to the plane of the axes., es: Una traslación perpendicular al plano que contiene los ejes.}
    wrong:
      - {en: A translation along the direction of the axes., es: Una traslación en la dirección de los ejes.}
      - {en: A rotation about the line midway between the axes., es: Una rotación en torno a la recta media entre los ejes.}
      - {en: "Rest, as the two rotations cancel.", es: "El reposo, pues las rotaciones se anulan."}
    why:
      en: "The angular velocities cancel but their moment does not: every point gets $ω*d$, where $d$ is the distance between the axes."
      es: "Las velocidades angulares se anulan, pero no su momento: todos los puntos tienen velocidad $ω*d$, donde $d$ es la distancia entre los ejes."
  parallel-rotations-axis:
    topic: space
    text:
      en: A body has simultaneous rotations of 1 rad/s and 3 rad/s, in the same sense, about parallel axes. Where is the resultant axis?
      es: Un sólido tiene rotaciones simultáneas de 1 rad/s y 3 rad/s, del mismo sentido, en torno a ejes paralelos. ¿Dónde está el eje resultante?
    right: {en: "Between them, nearer the faster one.", es: "Entre ambos, más cerca del rápido."}
    wrong:
      - {en: "Between them, nearer the slower one.", es: "Entre ambos, más cerca del lento."}
      - {en: "Outside them, on the side of the faster one.", es: "Fuera de ambos, del lado del rápido."}
      - {en: Exactly midway between them., es: Justo a medio camino entre ambos.}
    why:
      en: "They combine like parallel forces: the axis divides the gap in inverse ratio to the speeds."
      es: "Se componen como fuerzas paralelas: el eje divide la distancia en razón inversa de las velocidades."
  concurrent-axodes:
    topic: space
    text:
      en: Two shafts on fixed axes that meet at 60° turn with a constant speed ratio. What are the axodes of their relative motion?
      es: Dos árboles de ejes fijos que se cortan a 60° giran con relación de velocidades constante. ¿Cuáles son los axoides de su movimiento relativo?
    right: {en: Cones with the same apex., es: Conos con el mismo vértice.}
    wrong:
      - {en: Circular cylinders., es: Cilindros circulares.}
      - {en: Hyperboloids of one sheet., es: Hiperboloides de una hoja.}
      - {en: Cones with apexes at different points., es: Conos con vértices en puntos distintos.}
    why:
      en: The relative axis passes through the meeting point at a fixed angle to each shaft. It sweeps the pitch cones of a bevel pair.
      es: El eje relativo pasa por el punto de corte y forma un ángulo fijo con cada árbol. Genera los conos primitivos de un engranaje cónico.
  skew-axodes:
    topic: space
    text:
      en: Two shafts on fixed skew axes turn with a constant speed ratio. How do the axodes of their relative motion move on each other?
      es: Dos árboles de ejes fijos que se cruzan sin cortarse giran con relación de velocidades constante. ¿Cómo se mueven entre sí los axoides de su movimiento relativo?
    right: {en: "They roll, and slide along their common line.", es: Ruedan y deslizan a lo largo de su recta común.}
    wrong:
      - {en: They roll about their common line without any sliding., es: Ruedan en torno a su recta común sin deslizar en absoluto.}
      - {en: "They roll, and slide across their common line.", es: Ruedan y deslizan en perpendicular a su recta común.}
      - {en: They slide without any rolling., es: Deslizan sin rodar en absoluto.}
    why:
      en: The relative motion is a screw about the line on which the two hyperboloids touch. This is why hypoid teeth slide lengthwise.
      es: El movimiento relativo es helicoidal en torno a la recta de contacto de los dos hiperboloides. Por eso los dientes hipoides deslizan a lo largo.
  chasles-theorem:
    topic: space
    text:
      en: By Chasles' theorem, to what can any displacement of a rigid body be reduced?
      es: Según el teorema de Chasles, ¿a qué se puede reducir cualquier desplazamiento de un sólido rígido?
    right: {en: A turn about an axis and a slide along it., es: A un giro y una traslación según su eje.}
    wrong:
      - {en: A turn about an axis and a slide at right angles to it., es: A un giro y una traslación perpendicular a su eje.}
      - {en: A single turn about a suitably chosen axis., es: A un único giro en torno a un eje bien elegido.}
      - {en: Two successive turns about axes that meet., es: A dos giros sucesivos en torno a ejes que se cortan.}
    why:
      en: Moving the axis absorbs any translation at right angles to it, but not the part along it. What is left is a screw.
      es: Al desplazar el eje se absorbe la traslación perpendicular a él, pero no la paralela. Lo que queda es un movimiento helicoidal.
  velocity-invariants:
    topic: space
    text:
      en: A rigid body is in general motion in space. At one instant, which of these are the same whichever of its points is the reference?
      es: Un sólido rígido tiene un movimiento general en el espacio. En un instante, ¿qué magnitudes no dependen del punto suyo que se tome como referencia?
    right:
      - {en: The angular velocity $ω$., es: La velocidad angular $ω$.}
      - {en: The projection of the point's velocity on $ω$., es: La proyección de la velocidad del punto sobre $ω$.}
    wrong:
      - {en: The magnitude of the point's velocity., es: El módulo de la velocidad del punto.}
      - {en: The angle between the point's velocity and $ω$., es: El ángulo entre la velocidad del punto y $ω$.}
    why:
      en: The velocities of two points differ by a vector at right angles to $ω$, so the component along $ω$ is shared.
      es: Las velocidades de dos puntos difieren en un vector perpendicular a $ω$, así que comparten la componente según $ω$.
  slowest-points:
    topic: space
    text:
      en: A body's instantaneous motion is a screw of non-zero pitch. What is true of the points on the screw axis?
      es: El movimiento instantáneo de un sólido es helicoidal, de paso no nulo. ¿Qué cumplen los puntos del eje instantáneo?
    right: {en: They have the least speed in the body., es: Tienen la menor rapidez del sólido.}
    wrong:
      - {en: They have zero velocity at that instant., es: Tienen velocidad nula en ese instante.}
      - {en: They have the greatest speed in the body., es: Tienen la mayor rapidez del sólido.}
      - {en: They move at right angles to the axis., es: Se mueven en perpendicular al eje.}
    why:
      en: They have just the sliding velocity. Every other point adds to it a perpendicular part due to the rotation.
      es: Solo tienen la velocidad de deslizamiento. Los demás puntos le suman una parte perpendicular, debida al giro.
  spin-and-precession:
    topic: space
    text:
      en: A disc spins at a constant $ω_1$ on a horizontal axle, which turns about the vertical at a constant $ω_2$. What is the magnitude of the disc's angular acceleration?
      es: Un disco gira con $ω_1$ constante sobre un eje horizontal, que a su vez gira en torno a la vertical con $ω_2$ constante. ¿Cuánto vale el módulo de la aceleración angular del disco?
    right: $ω_1*ω_2$
    wrong: [$0$, $2*ω_1*ω_2$, $ω_1^2 + ω_2^2$]
    why:
      en: The spin vector keeps its length but turns at $ω_2$, so its derivative is the cross product of the two.
      es: El vector de giro propio conserva su módulo, pero gira con $ω_2$, y su derivada es el producto vectorial de ambos.
  hooke-fluctuation:
    topic: space
    text:
      en: A single Hooke's joint joins two shafts at 20°, and the input speed is constant. What does the output speed do?
      es: Una junta cardan simple une dos árboles que forman 20°, y la velocidad de entrada es constante. ¿Cómo es la de salida?
    right: {en: It goes through two cycles in each turn., es: Oscila dos veces en cada vuelta.}
    wrong:
      - {en: It goes through one cycle in each turn., es: Oscila una vez en cada vuelta.}
      - {en: "It is constant, and equal to that of the input.", es: Es constante e igual a la de entrada.}
      - {en: "It is constant, but below the input's.", es: Es constante y menor que la de entrada.}
    why:
      en: The ratio swings between $cos(20°)$ and its inverse, and the cross repeats its geometry every half turn.
      es: La relación oscila entre $cos(20°)$ y su inverso, y la cruceta repite su geometría cada media vuelta.
