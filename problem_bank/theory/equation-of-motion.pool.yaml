format: 1
on_request: true
questions:
  what-reduced-inertia-keeps:
    topic: equation-of-motion
    text:
      en: A machine with one degree of freedom is reduced to a single inertia on its crank. What must that inertia have in common with the whole machine?
      es: Una máquina de un grado de libertad se reduce a una sola inercia en su manivela. ¿Qué debe tener esa inercia en común con toda la máquina?
    right: {en: Its kinetic energy., es: La energía cinética.}
    wrong:
      - {en: Its angular momentum., es: El momento cinético.}
      - {en: Its linear momentum., es: La cantidad de movimiento.}
      - {en: Its total mass., es: La masa total.}
    why:
      en: The reduced inertia $J$ is defined so that $J*ω^2/2$ is the kinetic energy of all the links.
      es: La inercia reducida $J$ se define de modo que $J*ω^2/2$ sea la energía cinética de todos los eslabones.
  what-reduced-torque-keeps:
    topic: equation-of-motion
    text:
      en: The loads on a machine with one degree of freedom are reduced to a single torque on its crank. What must that torque have in common with them?
      es: Las cargas de una máquina de un grado de libertad se reducen a un solo par en su manivela. ¿Qué debe tener ese par en común con ellas?
    right: {en: The power that they deliver., es: La potencia que desarrollan.}
    wrong:
      - {en: Their moment about the crank's pivot., es: El momento respecto del apoyo de la manivela.}
      - {en: The reactions that they cause., es: Las reacciones que producen.}
      - {en: Their resultant force., es: La fuerza resultante.}
    why:
      en: The reduced torque does the same virtual work as the loads, so each load counts by the velocity of its point.
      es: El par reducido realiza el mismo trabajo virtual que las cargas, así que cada una cuenta según la velocidad de su punto de aplicación.
  inertia-through-a-reducer:
    topic: equation-of-motion
    text:
      en: A load of 36 kg·m² is driven through a lossless reducer, and turns at a third of the motor's speed. What inertia does it add at the motor's shaft?
      es: Una carga de 36 kg·m² se mueve mediante un reductor sin pérdidas, y gira a un tercio de la velocidad del motor. ¿Qué inercia añade en el eje del motor?
    right: 4 kg·m²
    wrong: [12 kg·m², 108 kg·m², 324 kg·m²]
    none_of_these: true
    why:
      en: For equal kinetic energy, the inertia is multiplied by the square of the speed ratio, which is 1/9.
      es: Para que la energía cinética sea la misma, la inercia se multiplica por el cuadrado de la relación de velocidades, que es 1/9.
  varying-inertia-equation:
    topic: equation-of-motion
    text:
      en: A machine has reduced inertia $J$, whose derivative with respect to the crank angle is $D$. The reduced torque is $M$, and the crank has speed $ω$ and acceleration $α$. Which is the equation of motion?
      es: Una máquina tiene inercia reducida $J$, cuya derivada respecto del ángulo de la manivela es $D$. El par reducido es $M$, y la manivela tiene velocidad $ω$ y aceleración $α$. ¿Cuál es la ecuación del movimiento?
    right: $M = J*α + D*ω^2/2$
    wrong: [$M = J*α + D*ω^2$, $M = J*α - D*ω^2/2$, $M = J*α - D*ω^2$]
    why:
      en: The torque is the derivative of the kinetic energy, $J*ω^2/2$, with respect to the crank angle.
      es: El par es la derivada de la energía cinética, $J*ω^2/2$, respecto del ángulo de la manivela.
  inertia-at-dead-centre:
    topic: equation-of-motion
    text:
      en: An in-line slider-crank has a crank of radius $r$ and a slider of mass $m$. At a dead centre, what does the slider add to the inertia reduced to the crank?
      es: Un mecanismo de biela y manivela centrado tiene una manivela de radio $r$ y una deslizadera de masa $m$. En un punto muerto, ¿cuánto aporta la deslizadera a la inercia reducida a la manivela?
    right: $0$
    wrong: [$m*r^2$, $m*r^2/2$, $4*m*r^2$]
    why:
      en: It adds its mass times the square of its speed over the crank's, and at a dead centre it is at rest.
      es: Aporta su masa por el cuadrado del cociente entre su velocidad y la de la manivela, y en un punto muerto está parada.
  coasting-linkage:
    topic: equation-of-motion
    text:
      en: A linkage coasts through whole turns in a horizontal plane, with no friction, drive or load. Where does its crank turn fastest?
      es: Un mecanismo da vueltas por inercia en un plano horizontal, sin rozamiento, motor ni carga. ¿Dónde gira más deprisa su manivela?
    right: {en: Where the reduced inertia is least., es: Donde la inercia reducida es mínima.}
    wrong:
      - {en: Where the reduced inertia is greatest., es: Donde la inercia reducida es máxima.}
      - {en: Where the reduced inertia grows fastest., es: Donde la inercia reducida crece más deprisa.}
      - {en: "Nowhere, since its speed is constant.", es: "En ningún sitio: su velocidad es constante."}
    why:
      en: The kinetic energy $J*ω^2/2$ is constant, so the speed is highest where $J$ is lowest.
      es: La energía cinética $J*ω^2/2$ es constante, así que la velocidad es máxima donde $J$ es mínima.
  torque-with-losses:
    topic: equation-of-motion
    text:
      en: A motor steadily drives a load of 400 N·m through a 10:1 reducer whose efficiency is 80%. What torque does the motor give?
      es: Un motor mueve en régimen permanente una carga de 400 N·m mediante un reductor 10:1 con un rendimiento del 80 %. ¿Qué par da el motor?
    right: 50 N·m
    wrong: [32 N·m, 40 N·m, 48 N·m]
    none_of_these: true
    why:
      en: Without losses it would give 40 N·m. It must supply the losses too, so that is divided by 0.8.
      es: Sin pérdidas daría 40 N·m. Como también debe cubrir las pérdidas, se divide por 0,8.
  best-ratio-for-starting:
    topic: equation-of-motion
    text:
      en: A motor of constant torque accelerates a pure inertia, 16 times its own, through a light, lossless reducer. Which reduction gives the load the greatest acceleration?
      es: Un motor de par constante acelera una inercia pura, 16 veces la suya, mediante un reductor ligero y sin pérdidas. ¿Qué reducción da a la carga la mayor aceleración?
    wrong: ["2:1", "8:1", "16:1", "32:1"]
    none_of_these: true
    why:
      en: The load's acceleration goes as $n/(n^2 + 16)$, which is greatest at 4:1. There the load, seen from the motor, equals the motor's own inertia.
      es: La aceleración de la carga es proporcional a $n/(n^2 + 16)$, que es máxima con 4:1. Entonces la carga, vista desde el motor, iguala la inercia de este.
  stable-running-speed:
    topic: equation-of-motion
    text:
      en: The torque-speed curves of a motor and its load cross at some speed. Which condition makes running at that speed stable?
      es: Las curvas de par y velocidad de un motor y de su carga se cortan a cierta velocidad. ¿Qué condición hace estable el funcionamiento a esa velocidad?
    right: {en: "Just above it, the load's torque exceeds the motor's.", es: Que justo por encima el par resistente supere al par motor.}
    wrong:
      - {en: "Just above it, the motor's torque exceeds the load's.", es: Que justo por encima el par motor supere al par resistente.}
      - {en: "At that speed, the motor's torque is at its greatest.", es: Que a esa velocidad el par motor sea máximo.}
      - {en: "At that speed, the load's inertia exceeds the motor's.", es: Que a esa velocidad la carga tenga más inercia que el motor.}
    why:
      en: A small gain of speed then leaves a net braking torque, and a small loss a net driving torque.
      es: Así, un pequeño aumento de velocidad deja un par neto que frena, y una pequeña pérdida, un par neto que acelera.
