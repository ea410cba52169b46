format: 1
questions:
  virtual-work-statement:
    topic: statics
    text:
      en: A mechanism with ideal constraints is at rest in equilibrium. What does the principle of virtual work say?
      es: Un mecanismo con enlaces ideales está en reposo y en equilibrio. ¿Qué afirma el principio de los trabajos virtuales?
    right: {en: The applied loads do no net work in any compatible virtual displacement., es: El trabajo total de las cargas es nulo en todo desplazamiento virtual compatible.}
    wrong:
      - {en: Each applied load on its own does no work in any compatible virtual displacement., es: El trabajo de cada carga por separado es nulo en todo desplazamiento virtual compatible.}
      - {en: "The applied loads add up to zero, without counting the reactions.", es: "La suma de las cargas aplicadas es nula, sin contar las reacciones."}
      - {en: The applied loads do positive net work in some compatible virtual displacement., es: El trabajo total de las cargas es positivo en algún desplazamiento virtual compatible.}
    why:
      en: Ideal reactions do no work in a displacement that the constraints allow, so the works of the loads must cancel.
      es: Las reacciones ideales no trabajan en un desplazamiento que los enlaces permitan, así que los trabajos de las cargas deben compensarse.
  workless-forces:
    topic: statics
    text:
      en: Virtual work is applied to a whole mechanism. Which of these drop out of the equation?
      es: Se aplican los trabajos virtuales a un mecanismo completo. ¿Qué fuerzas desaparecen de la ecuación?
    right:
      - {en: The forces in a frictionless pin., es: Las fuerzas en una articulación sin rozamiento.}
      - {en: The normal force of a fixed guide., es: La fuerza normal de una guía fija.}
      - {en: Friction on a wheel that rolls without slip on fixed ground., es: El rozamiento de una rueda que rueda sin deslizar sobre un suelo fijo.}
    wrong:
      - {en: Friction on a block that slides along a fixed guide., es: El rozamiento de un bloque que desliza por una guía fija.}
      - {en: The force of a loaded spring that changes length., es: La fuerza de un muelle cargado que cambia de longitud.}
    why:
      en: A force drops out if its work cancels with its partner's, if it is normal to the motion, or if its point is at rest.
      es: Una fuerza desaparece si su trabajo se cancela con el de su pareja, si es normal al movimiento o si su punto está en reposo.
  two-force-member:
    topic: statics
    text:
      en: A curved link of negligible mass has a frictionless pin at each end and no other load. Which way do the pin forces act?
      es: Un eslabón curvo de masa despreciable tiene una articulación sin rozamiento en cada extremo y ninguna otra carga. ¿Qué dirección tienen las fuerzas en ellas?
    right: {en: Along the line through the two pins., es: La de la recta que une las articulaciones.}
    wrong:
      - {en: Along the tangent to the link at each pin., es: La de la tangente al eslabón en cada articulación.}
      - {en: At right angles to the line through the pins., es: La perpendicular a la recta que las une.}
      - {en: Along the velocity of each pin., es: La de la velocidad de cada articulación.}
    why:
      en: Two forces balance only if they are equal, opposite and on one line, whatever the link's shape.
      es: Dos fuerzas solo se equilibran si son iguales, opuestas y están sobre una misma recta, sea cual sea la forma del eslabón.
  three-force-member:
    topic: statics
    text:
      en: A link is in equilibrium under three coplanar forces, no two of them parallel, and no couple. What must be true?
      es: Un eslabón está en equilibrio bajo tres fuerzas coplanarias, sin dos paralelas, y ningún par. ¿Qué debe cumplirse?
    right: {en: Their lines of action all meet., es: Sus líneas de acción concurren.}
    wrong:
      - {en: They make angles of 120° with one another., es: Forman ángulos de 120° unas con otras.}
      - {en: Their lines of action pass through the centre of mass., es: Sus líneas de acción pasan por el centro de masas.}
      - {en: The largest is as large as the other two magnitudes added., es: El módulo de la mayor es la suma de los otros dos.}
    why:
      en: The third force can have no moment about the point where the other two cross.
      es: La tercera fuerza no puede dar momento respecto del punto de corte de las otras dos.
  torque-from-power:
    topic: statics
    text:
      en: A slider moves at 0.5 m/s against a force of 200 N when its crank turns at 10 rad/s. Without friction, weight or inertia, what torque drives the crank?
      es: Una deslizadera avanza a 0,5 m/s contra una fuerza de 200 N cuando su manivela gira a 10 rad/s. Sin rozamiento, peso ni inercia, ¿qué par mueve la manivela?
    right: 10 N·m
    wrong: [100 N·m, 20 N·m, 4000 N·m]
    why:
      en: "The powers are equal: 100 W divided by 10 rad/s."
      es: "Las potencias son iguales: 100 W divididos por 10 rad/s."
  ideal-reducer:
    topic: statics
    text:
      en: A lossless reducer turns its output at a fifth of the input speed, steadily. How do the output torque and power compare with the input's?
      es: Un reductor sin pérdidas mueve su salida a un quinto de la velocidad de entrada, en régimen permanente. ¿Cómo son el par y la potencia de salida respecto de los de entrada?
    right: {en: "Five times the torque, the same power.", es: "El par, cinco veces mayor; la potencia, igual."}
    wrong:
      - {en: "A fifth of the torque, the same power.", es: "El par, cinco veces menor; la potencia, igual."}
      - {en: "Five times the torque, five times the power.", es: "El par y la potencia, ambos cinco veces mayores."}
      - {en: "The same torque, a fifth of the power.", es: "El par, igual; la potencia, cinco veces menor."}
    why:
      en: Power is torque times speed, and none is lost. The casing takes the difference in torque.
      es: La potencia es par por velocidad, y no se pierde nada. La carcasa soporta la diferencia de par.
  dead-centre-load:
    topic: statics
    text:
      en: An in-line slider-crank is at a dead centre, with a force $F$ on the piston along its guide. Without friction or weight, what is true?
      es: Un mecanismo de biela y manivela centrado está en un punto muerto, con una fuerza $F$ sobre el pistón según su guía. Sin rozamiento ni peso, ¿qué se cumple?
    right: {en: "The rod carries all of $F$, and the crank needs no torque.", es: La biela soporta toda la fuerza $F$ y no hace falta ningún par.}
    wrong:
      - {en: "The rod carries $F$, and the torque needed is at its peak.", es: La biela soporta $F$ y el par necesario es máximo.}
      - {en: "The rod carries nothing, and no torque is needed.", es: La biela no soporta nada y no hace falta par.}
      - {en: The rod's force is unbounded., es: La fuerza en la biela es infinita.}
    why:
      en: The force passes along the rod and the crank straight through the pivot, so it has no moment.
      es: La fuerza pasa por la biela y la manivela directamente hasta el apoyo, así que no da momento.
  virtual-work-equations:
    topic: statics
    text:
      en: A planar mechanism has 7 links, counting the frame, and 2 degrees of freedom. How many independent equilibrium equations does virtual work give, with displacements that its pairs allow?
      es: Un mecanismo plano tiene 7 eslabones, contando el fijo, y 2 grados de libertad. ¿Cuántas ecuaciones de equilibrio independientes dan los trabajos virtuales, con desplazamientos compatibles con sus pares?
    right: "2"
    wrong: ["1", "6", "18"]
    why:
      en: There is one for each independent virtual displacement. Free-body diagrams give 18, but bring in the reactions.
      es: Hay una por cada desplazamiento virtual independiente. Los diagramas de sólido libre dan 18, pero introducen las reacciones.
