format: 1
questions:
  natural-coordinates:
    topic: coordinates
    text:
      en: What are the natural coordinates of a planar mechanism?
      es: ¿Qué son las coordenadas naturales de un mecanismo plano?
    right: {en: "Cartesian coordinates of points, mostly at pairs.", es: "Las cartesianas de puntos, casi todos en los pares."}
    wrong:
      - {en: The angle or slide of each link relative to the one before., es: El ángulo o el desplazamiento de cada eslabón respecto del anterior.}
      - {en: "The position of each link's centre of mass, with its angle.", es: La posición del centro de masas de cada eslabón y su ángulo.}
      - {en: One independent variable for each degree of freedom., es: Una variable independiente por cada grado de libertad.}
    why:
      en: Links share the points at their joints, so pins need no equations and no angles are required.
      es: Los eslabones comparten los puntos de sus articulaciones, así que estas no necesitan ecuaciones ni hacen falta ángulos.
  redundant-equations:
    topic: coordinates
    text:
      en: A model has 8 coordinates and 7 constraint equations. Its Jacobian has rank 6 throughout the motion. How many degrees of freedom has it?
      es: Un modelo tiene 8 coordenadas y 7 ecuaciones de restricción. Su jacobiano tiene rango 6 en todo el movimiento. ¿Cuántos grados de libertad tiene?
    right: "2"
    wrong: ["1", "6", "0"]
    none_of_these: true
    why:
      en: "Only six equations are independent, and one is redundant: $8 - 6 = 2$."
      es: "Solo seis ecuaciones son independientes, y una es redundante: $8 - 6 = 2$."
  linear-problems:
    topic: coordinates
    text:
      en: A linkage is modelled by constraint equations, and its input motion is known. Which problems are, in general, linear in their unknowns?
      es: Un mecanismo se modela con ecuaciones de restricción, y se conoce el movimiento de entrada. ¿Qué problemas son, en general, lineales en sus incógnitas?
    right:
      - {en: The velocity problem., es: El problema de velocidades.}
      - {en: The acceleration problem., es: El problema de aceleraciones.}
    wrong:
      - {en: The initial position problem., es: El problema de posición inicial.}
      - {en: The finite displacement problem., es: El problema de desplazamientos finitos.}
    why:
      en: Differentiating the constraints gives linear systems, both with the Jacobian as their matrix. The constraints themselves are not linear.
      es: Al derivar las restricciones se obtienen sistemas lineales, ambos con el jacobiano como matriz. Las propias restricciones no son lineales.
  collinear-points:
    topic: coordinates
    text:
      en: Three points of one planar link lie on a straight line. Why are the three distances between them a poor set of constraints?
      es: Tres puntos de un eslabón plano están alineados. ¿Por qué las tres distancias entre ellos son un mal conjunto de restricciones?
    right: {en: Their rows of the Jacobian are dependent., es: Sus filas del jacobiano son dependientes.}
    wrong:
      - {en: Three points need four equations., es: Tres puntos exigen cuatro ecuaciones.}
      - {en: They stop the link from rotating., es: Impiden que el eslabón gire.}
      - {en: They have no real solution., es: No tienen solución real.}
    why:
      en: To first order they let the middle point move sideways. Use one distance and two linear equations of proportion.
      es: En primer orden dejan que el punto intermedio se mueva de lado. Se usan una distancia y dos ecuaciones lineales de proporcionalidad.
  slider-constraint:
    topic: coordinates
    text:
      en: In a plane, point $P$ slides on the line through points $A$ and $B$ of another link. Which constraint says so?
      es: En un plano, el punto $P$ desliza por la recta que pasa por los puntos $A$ y $B$ de otro eslabón. ¿Qué restricción lo expresa?
    right: {en: The cross product of AP and AB is zero., es: El producto vectorial de AP y AB es nulo.}
    wrong:
      - {en: The dot product of AP and AB is zero., es: El producto escalar de AP y AB es nulo.}
      - {en: AP and AB have the same length., es: AP y AB tienen la misma longitud.}
      - {en: The length of AP stays constant., es: La longitud de AP es constante.}
    why:
      en: A zero cross product keeps the two vectors parallel and leaves $P$ free along the line.
      es: El producto vectorial nulo mantiene paralelos los dos vectores y deja libre a $P$ a lo largo de la recta.
  singular-position:
    topic: coordinates
    text:
      en: A parallelogram four-bar reaches the position where all its links are in line. What happens to the Jacobian of its geometric constraints?
      es: Un paralelogramo articulado llega a la posición en que todas sus barras están alineadas. ¿Qué le ocurre al jacobiano de sus restricciones geométricas?
    right: {en: Its rank falls by one., es: Su rango baja en uno.}
    wrong:
      - {en: Its rank rises by one., es: Su rango sube en uno.}
      - {en: Its rank is unchanged., es: Su rango no cambia.}
      - {en: All of its entries become zero., es: Todos sus elementos se anulan.}
    why:
      en: The position is singular. The linkage gains a freedom for an instant, and can go on as a parallelogram or crossed.
      es: La posición es singular. El mecanismo gana por un instante un grado de libertad, y puede seguir como paralelogramo o cruzado.
  newton-branch:
    topic: coordinates
    text:
      en: The position equations of a linkage have several solutions. What decides which one Newton-Raphson converges to?
      es: Las ecuaciones de posición de un mecanismo tienen varias soluciones. ¿Qué decide a cuál converge el método de Newton-Raphson?
    right: {en: The estimate it starts from., es: La aproximación de la que parte.}
    wrong:
      - {en: The order in which the equations are written., es: El orden en que se escriben las ecuaciones.}
      - {en: The velocity of the input link., es: La velocidad de la barra de entrada.}
      - {en: The stopping tolerance., es: La tolerancia de parada.}
    why:
      en: Each step depends only on the current estimate, so the start selects the assembly.
      es: Cada paso depende solo de la aproximación actual, así que el punto de partida elige el montaje.
  newton-convergence:
    topic: coordinates
    text:
      en: Newton-Raphson is close to a solution at which the Jacobian is regular. How does the error typically change in one step?
      es: El método de Newton-Raphson está cerca de una solución en la que el jacobiano es regular. ¿Cómo suele cambiar el error en una iteración?
    right: {en: It becomes proportional to its square., es: Pasa a ser proporcional a su cuadrado.}
    wrong:
      - {en: It falls to half of what it was., es: Se reduce a la mitad.}
      - {en: It falls by a fixed amount., es: Baja en una cantidad fija.}
      - {en: It becomes exactly zero., es: Se hace exactamente cero.}
    why:
      en: The step neglects terms of second order, so the number of correct figures roughly doubles.
      es: La iteración desprecia los términos de segundo orden, así que el número de cifras correctas casi se duplica.
  adding-an-angle:
    topic: coordinates
    text:
      en: A model already describes a linkage fully. The angle of a crank is added to it as one more coordinate. What else changes in the model?
      es: Un modelo ya describe por completo un mecanismo. Se le añade el ángulo de una manivela como una coordenada más. ¿Qué más cambia en el modelo?
    right: {en: It needs one more independent equation., es: Necesita una ecuación independiente más.}
    wrong:
      - {en: It has one more degree of freedom., es: Tiene un grado de libertad más.}
      - {en: It needs two more independent equations., es: Necesita dos ecuaciones independientes más.}
      - {en: It has one degree of freedom fewer., es: Tiene un grado de libertad menos.}
    why:
      en: The mechanism is the same, so the new coordinate must be tied to the others by one constraint.
      es: El mecanismo es el mismo, así que la nueva coordenada debe ligarse a las demás con una restricción.
  natural-mass-matrix:
    topic: coordinates
    text:
      en: A planar rigid bar is described by the Cartesian coordinates of its two ends. What is true of its mass matrix?
      es: Una barra rígida plana se describe con las coordenadas cartesianas de sus dos extremos. ¿Qué cumple su matriz de masas?
    right:
      - {en: It is symmetric., es: Es simétrica.}
      - {en: It is the same in every position., es: Es la misma en cualquier posición.}
    wrong:
      - {en: It is diagonal for a uniform bar., es: Es diagonal si la barra es uniforme.}
      - {en: It depends on the velocities., es: Depende de las velocidades.}
    why:
      en: "Each point of the bar is a fixed linear combination of the coordinates. The ends are coupled: by $m/6$ in a uniform bar."
      es: "Cada punto de la barra es una combinación lineal fija de las coordenadas. Los extremos están acoplados: por $m/6$ en una barra uniforme."
