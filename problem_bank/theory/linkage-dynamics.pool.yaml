format: 1
on_request: true
questions:
  inertia-force-direction:
    topic: linkage-dynamics
    text:
      en: By d'Alembert's principle, an inertia force is added to a link in plane motion. Which way does it point?
      es: Por el principio de d'Alembert, se añade una fuerza de inercia a un eslabón con movimiento plano. ¿Hacia dónde apunta?
    right: {en: Against the acceleration of its centre of mass., es: En contra de la aceleración de su centro de masas.}
    wrong:
      - {en: Along the acceleration of its centre of mass., es: A favor de la aceleración de su centro de masas.}
      - {en: Against the velocity of its centre of mass., es: En contra de la velocidad de su centro de masas.}
      - {en: Along the velocity of its centre of mass., es: A favor de la velocidad de su centro de masas.}
    why:
      en: It is $-m*a_G$, so that it and the real forces add up to zero.
      es: Vale $-m*a_G$, de modo que su suma con las fuerzas reales es nula.
  offset-inertia-force:
    topic: linkage-dynamics
    text:
      en: A link has mass $m$, central moment of inertia $J$, angular acceleration $α$, and acceleration $a$ at its centre of mass. Its inertia force and couple are replaced by one force. How far from the centre of mass does its line pass?
      es: Un eslabón tiene masa $m$, momento de inercia central $J$, aceleración angular $α$ y aceleración $a$ en su centro de masas. Su fuerza y su par de inercia se sustituyen por una sola fuerza. ¿A qué distancia del centro de masas pasa su recta de acción?
    right: $J*α/(m*a)$
    wrong: [$J*α/(2*m*a)$, $a/α$, $a/(2*α)$]
    why:
      en: The moment of the force $m*a$ about the centre of mass must equal the couple $J*α$.
      es: El momento de la fuerza $m*a$ respecto del centro de masas debe ser igual al par $J*α$.
  pin-forces-and-speed:
    topic: linkage-dynamics
    text:
      en: A linkage runs at constant crank speed, loaded only by its own inertia. The speed is tripled. At the same position, by what are the forces in its pins multiplied?
      es: Un mecanismo gira con la manivela a velocidad constante, cargado solo por su propia inercia. Se triplica la velocidad. En la misma posición, ¿por cuánto se multiplican las fuerzas en sus articulaciones?
    right: 9
    wrong: [3, 6, 27]
    why:
      en: Every acceleration goes with the square of the crank's speed, and the pin forces are linear in the inertia forces.
      es: Todas las aceleraciones son proporcionales al cuadrado de la velocidad de la manivela, y las reacciones son lineales en las fuerzas de inercia.
  mean-inertia-torque:
    topic: linkage-dynamics
    text:
      en: A motor keeps the crank of a heavy four-bar at constant speed, with no friction and no load. What is true of the motor's torque over one turn?
      es: Un motor mantiene a velocidad constante la manivela de un cuadrilátero pesado, sin rozamiento ni carga. ¿Cómo es el par del motor a lo largo de una vuelta?
    right: {en: "It varies, and its mean is zero.", es: "Es variable, y su media es nula."}
    wrong:
      - {en: "It varies, and its mean is positive.", es: "Es variable, y su media es positiva."}
      - {en: "It is constant, and positive.", es: Es constante y positivo.}
      - {en: "It is constant, and zero.", es: Es constante y nulo.}
    why:
      en: The links' energy rises and falls, which takes torque. After a turn it is what it was, so the net work is zero.
      es: La energía de las barras sube y baja, lo que exige par. Al cabo de una vuelta es la misma, así que el trabajo neto es nulo.
  no-shaking-force:
    topic: linkage-dynamics
    text:
      en: Which condition makes the resultant shaking force of a planar linkage zero throughout its cycle?
      es: ¿Qué condición anula en todo el ciclo la fuerza de sacudida resultante de un mecanismo plano?
    right: {en: The centre of mass of all its moving links stays still., es: Que el centro de masas del conjunto móvil no se mueva.}
    wrong:
      - {en: The kinetic energy of all its links stays constant., es: Que la energía cinética del conjunto sea constante.}
      - {en: The centre of mass of its crank stays still., es: Que el centro de masas de la manivela no se mueva.}
      - {en: The kinetic energy of its crank stays constant., es: Que la energía cinética de la manivela sea constante.}
    why:
      en: The inertia forces add up to the total mass times the acceleration of the common centre of mass, reversed. A shaking moment may remain.
      es: Las fuerzas de inercia suman la masa total por la aceleración del centro de masas del conjunto, cambiada de signo. Puede quedar un momento de sacudida.
  gas-force-on-the-frame:
    topic: linkage-dynamics
    text:
      en: In a single-cylinder engine that drives an outside load, the gas pushes on the piston and on the cylinder head. Away from the dead centres, and leaving inertia aside, what does that pass to the engine's mountings?
      es: En un motor monocilíndrico que mueve una carga exterior, el gas empuja el pistón y la culata. Fuera de los puntos muertos, y dejando aparte la inercia, ¿qué transmite eso a los soportes del motor?
    right: {en: "A couple, but no resultant force.", es: "Un par, pero ninguna fuerza resultante."}
    wrong:
      - {en: "A resultant force, but no couple.", es: "Una fuerza resultante, pero ningún par."}
      - {en: Both a resultant force and a couple., es: Tanto una fuerza resultante como un par.}
      - {en: Neither a force nor a couple., es: Ni fuerza resultante ni par.}
    why:
      en: The forces along the cylinder cancel within the frame. The side force and the main bearing's reaction form a couple, opposite to the torque on the crank.
      es: Las fuerzas según el cilindro se anulan dentro de la bancada. El empuje lateral y la reacción del cojinete forman un par, opuesto al que recibe el cigüeñal.
  piston-side-force:
    topic: linkage-dynamics
    text:
      en: The net force on a piston along its cylinder is $F$. Its light connecting rod makes an angle $φ$ with the cylinder's axis. Without friction, what is the force on the cylinder wall?
      es: La fuerza neta sobre un pistón según su cilindro es $F$. Su biela, de masa despreciable, forma un ángulo $φ$ con el eje del cilindro. Sin rozamiento, ¿qué fuerza recibe la pared del cilindro?
    right: $F*tan(φ)$
    wrong: [$F*sin(φ)$, $F/cos(φ)$, $F/tan(φ)$]
    none_of_these: true
    why:
      en: The rod carries $F/cos(φ)$, and the wall takes the component of that across the cylinder.
      es: La biela soporta $F/cos(φ)$, y la pared recibe su componente transversal al cilindro.
  masses-at-the-pins:
    topic: linkage-dynamics
    text:
      en: A connecting rod is replaced by two point masses at its pins, which keep its mass and its centre of mass. What does this model get wrong, in general?
      es: Una biela se sustituye por dos masas puntuales en sus articulaciones, que conservan su masa y su centro de masas. ¿En qué se equivoca, en general, este modelo?
    right: {en: The rod's angular momentum., es: En el momento cinético de la biela.}
    wrong:
      - {en: The rod's resultant inertia force., es: En la fuerza de inercia de la biela.}
      - {en: The rod's linear momentum., es: En la cantidad de movimiento de la biela.}
      - {en: The rod's potential energy., es: En la energía potencial de la biela.}
    why:
      en: With both places fixed, two masses cannot also match the moment of inertia. A correction couple makes up the difference.
      es: Con las dos posiciones fijadas, dos masas no pueden igualar además el momento de inercia. La diferencia se compensa con un par corrector.
  friction-under-a-pulled-disc:
    topic: linkage-dynamics
    text:
      en: A uniform disc is pulled at its centre by a horizontal force $F$, and rolls without slipping on a level floor. What is the friction force on it?
      es: De un disco homogéneo se tira por su centro con una fuerza horizontal $F$, y rueda sin deslizar por un suelo horizontal. ¿Qué fuerza de rozamiento recibe?
    right: {en: "$F/3$, against the pull.", es: "$F/3$, en contra de la fuerza."}
    wrong:
      - {en: "$F/3$, along the pull.", es: "$F/3$, a favor de la fuerza."}
      - {en: "$F/2$, against the pull.", es: "$F/2$, en contra de la fuerza."}
      - {en: "$F/2$, along the pull.", es: "$F/2$, a favor de la fuerza."}
    why:
      en: The centre accelerates at $2*F/(3*m)$, so friction takes away a third of the pull. Its moment is what spins the disc up.
      es: El centro acelera a $2*F/(3*m)$, así que el rozamiento resta un tercio de la fuerza. Su momento es lo que hace girar el disco.
