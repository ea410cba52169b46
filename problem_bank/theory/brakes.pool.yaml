format: 1
on_request: true
questions:
  torque-of-a-band:
    topic: brakes
    text:
      en: A brake band on a drum of 400 mm diameter has tensions of 3000 N and 1000 N at its ends. What is the braking torque?
      es: La cinta de un freno, sobre un tambor de 400 mm de diámetro, tiene tensiones de 3000 N y 1000 N en sus extremos. ¿Cuál es el par de frenado?
    right: 400 N·m
    wrong: [200 N·m, 600 N·m, 800 N·m]
    none_of_these: true
    why:
      en: It is the difference of the tensions times the drum's radius.
      es: Es la diferencia de las tensiones por el radio del tambor.
  tight-end-of-a-band:
    topic: brakes
    text:
      en: A drum turns inside a brake band. Where is the band's tension greatest?
      es: Un tambor gira dentro de la cinta de un freno. ¿Dónde es máxima la tensión de la cinta?
    right: {en: Where the drum's surface comes into contact with it., es: Donde la superficie del tambor entra en contacto con ella.}
    wrong:
      - {en: Where the drum's surface goes out of contact with it., es: Donde la superficie del tambor deja de tocarla.}
      - {en: Halfway along its arc of contact with the drum., es: En el punto medio de su arco de contacto con el tambor.}
      - {en: "At the end tied to the lever, whichever way the drum turns.", es: "En el extremo unido a la palanca, gire como gire el tambor."}
    why:
      en: Friction drags the band along with the drum, away from the end where the surface arrives. That end holds all the drag.
      es: El rozamiento arrastra la cinta con el tambor y la aleja del extremo por el que llega la superficie. Ese extremo aguanta todo el arrastre.
  larger-drum:
    topic: brakes
    text:
      en: A band brake gets a drum of twice the radius, with the same wrap angle, friction and slack-end tension. What happens to the tight-end tension and to the torque?
      es: En un freno de cinta se monta un tambor de radio doble, con el mismo ángulo abrazado, rozamiento y tensión en el extremo flojo. ¿Qué les ocurre a la tensión del extremo tenso y al par?
    right: {en: "The tension is the same, and the torque doubles.", es: "La tensión no cambia, y el par se duplica."}
    wrong:
      - {en: "The tension doubles, and the torque doubles.", es: "La tensión se duplica, y el par se duplica."}
      - {en: "The tension doubles, and the torque quadruples.", es: "La tensión se duplica, y el par se cuadruplica."}
      - {en: "The tension halves, and the torque is the same.", es: "La tensión baja a la mitad, y el par no cambia."}
    why:
      en: The ratio of the tensions, $exp(μ*θ)$, does not contain the radius. The torque is their difference times the radius.
      es: El cociente de las tensiones, $exp(μ*θ)$, no contiene el radio. El par es su diferencia por el radio.
  self-energising-shoe:
    topic: brakes
    text:
      en: When is a brake shoe on a pivoted lever self-energising?
      es: ¿Cuándo es autoenergizante una zapata montada en una palanca articulada?
    right: {en: When friction's moment about the pivot presses it on., es: Cuando el momento del rozamiento en la articulación la aprieta.}
    wrong:
      - {en: When friction's moment about the pivot lifts it off., es: Cuando el momento del rozamiento en la articulación la separa.}
      - {en: When friction has no moment at all about the pivot., es: Cuando el rozamiento no da momento en la articulación.}
      - {en: When the applied force has a longer arm than the shoe has., es: Cuando la fuerza aplicada tiene más brazo que la propia zapata.}
    why:
      en: Friction then helps the applied force, so less force gives the same torque. Reversing the drum reverses the effect.
      es: Entonces el rozamiento ayuda a la fuerza aplicada, y basta menos fuerza para el mismo par. Al invertir el giro, el efecto se invierte.
  same-in-both-senses:
    topic: brakes
    text:
      en: A short brake block is fixed to a pivoted lever. Where must the pivot be for one applied force to give the same torque in both senses of rotation?
      es: Una zapata corta va fija a una palanca articulada. ¿Dónde debe estar la articulación para que una misma fuerza dé igual par en los dos sentidos de giro?
    right: {en: On the tangent to the drum at the block., es: En la tangente al tambor en la zapata.}
    wrong:
      - {en: On the radius of the drum through the block., es: En el radio del tambor que pasa por la zapata.}
      - {en: On the diameter at right angles to the block's radius., es: En el diámetro perpendicular al radio de la zapata.}
      - {en: One drum radius away from the block., es: A un radio de distancia de la zapata.}
    why:
      en: The friction force acts along that tangent, so it has no moment about the pivot whichever way it points.
      es: La fuerza de rozamiento actúa según esa tangente, así que no da momento en la articulación, apunte hacia donde apunte.
  self-locking-block:
    topic: brakes
    text:
      en: About the pivot of a short block's lever, the normal force has an arm $a$, and the friction force has an arm $c$ and helps to apply the brake. With coefficient $μ$, when exactly is the brake self-locking?
      es: Respecto de la articulación de la palanca de una zapata corta, la fuerza normal tiene brazo $a$, y la de rozamiento tiene brazo $c$ y ayuda a frenar. Con coeficiente $μ$, ¿cuál es la condición de autobloqueo del freno?
    right: $μ*c >= a$
    wrong: [$μ*c <= a$, $μ*a >= c$, $μ*a <= c$]
    why:
      en: The applied force must supply a moment $N*(a - μ*c)$. When that is not positive, the block holds itself on.
      es: La fuerza aplicada debe dar un momento $N*(a - μ*c)$. Cuando no es positivo, la zapata se mantiene apretada sola.
  stopping-from-twice-the-speed:
    topic: brakes
    text:
      en: A brake of constant torque stops a flywheel. If the flywheel starts twice as fast, by what are the stopping time and the number of turns multiplied?
      es: Un freno de par constante detiene un volante. Si el volante parte del doble de velocidad, ¿por cuánto se multiplican el tiempo de frenado y el número de vueltas?
    right: {en: "The time by 2, and the turns by 4.", es: El tiempo por 2 y las vueltas por 4.}
    wrong:
      - {en: "The time by 2, and the turns by 2.", es: El tiempo por 2 y las vueltas por 2.}
      - {en: "The time by 4, and the turns by 2.", es: El tiempo por 4 y las vueltas por 2.}
      - {en: "The time by 4, and the turns by 4.", es: El tiempo por 4 y las vueltas por 4.}
    why:
      en: The time goes with the angular momentum, and the angle with the kinetic energy.
      es: El tiempo es proporcional al momento cinético, y el ángulo, a la energía cinética.
  two-opposed-blocks:
    topic: brakes
    text:
      en: One brake block is replaced by two, on opposite sides of the drum and equally loaded, which give the same total torque. What becomes smaller?
      es: Una zapata se sustituye por dos, en lados opuestos del tambor e igual de cargadas, que dan el mismo par total. ¿Qué disminuye?
    right: {en: The side load on the drum's bearings., es: La carga transversal en los cojinetes del tambor.}
    wrong:
      - {en: The total heat produced in one stop., es: El calor total producido en una frenada.}
      - {en: The time that the drum takes to stop., es: El tiempo que tarda el tambor en detenerse.}
      - {en: The twist in the shaft that carries the drum., es: La torsión del eje en el que va montado el tambor.}
    why:
      en: The forces of the two blocks cancel, while their moments add. The other three depend on the torque or the energy, which are unchanged.
      es: Las fuerzas de las dos zapatas se anulan, y sus momentos se suman. Lo demás depende del par o de la energía, que no cambian.
