format: 1
on_request: true
questions:
  rolling-condition:
    topic: rolling
    text:
      en: A disc rolls without slipping on a moving body. What is sure to be the same for the disc and for the body?
      es: Un disco rueda sin deslizar sobre un cuerpo móvil. ¿Qué es con seguridad igual para el disco y para el cuerpo?
    right: {en: The velocity of their points in contact., es: La velocidad de sus puntos en contacto.}
    wrong:
      - {en: The acceleration of their points in contact., es: La aceleración de sus puntos en contacto.}
      - {en: The path of their points in contact., es: La trayectoria de sus puntos en contacto.}
      - {en: The size of their angular velocities., es: El módulo de sus velocidades angulares.}
    why:
      en: No slip means no relative velocity at the contact. The two points part an instant later, so their accelerations and paths differ.
      es: Que no haya deslizamiento significa que la velocidad relativa en el contacto es nula. Los dos puntos se separan un instante después, así que sus aceleraciones y trayectorias difieren.
  front-of-a-wheel:
    topic: rolling
    text:
      en: A wheel rolls without slipping on a level floor, and its centre moves at speed $v$. How fast is the foremost point of its rim moving?
      es: Una rueda avanza sin deslizar por un suelo horizontal, y su centro lleva velocidad $v$. ¿Qué rapidez tiene el punto más adelantado de su llanta?
    right: $sqrt(2)*v$
    wrong: [$v$, $2*v$, $v/2$]
    none_of_these: true
    why:
      en: The wheel turns about its point of contact, and that point of the rim is $sqrt(2)$ radii from it.
      es: La rueda gira en torno a su punto de contacto, y ese punto de la llanta dista de él $sqrt(2)$ radios.
  disc-on-a-plank:
    topic: rolling
    text:
      en: A plank moves to the right at 2 m/s. On top of it a disc of radius 0.5 m rolls without slipping, and turns clockwise at 6 rad/s. What is the speed of the disc's centre over the ground?
      es: Un tablón avanza hacia la derecha a 2 m/s. Encima de él rueda sin deslizar un disco de 0,5 m de radio, que gira en sentido horario a 6 rad/s. ¿Qué rapidez tiene el centro del disco respecto del suelo?
    right: 5 m/s
    wrong: [1 m/s, 3 m/s, 8 m/s]
    none_of_these: true
    why:
      en: The contact point moves with the plank at 2 m/s, and the centre moves 3 m/s to the right relative to it.
      es: El punto de contacto se mueve con el tablón a 2 m/s, y el centro avanza respecto de él a 3 m/s hacia la derecha.
  freedoms-lost-by-rolling:
    topic: rolling
    text:
      en: Two links in a plane stay in contact and roll on each other without slipping. How many of their three relative degrees of freedom does that remove?
      es: Dos eslabones de un plano se mantienen en contacto y ruedan uno sobre otro sin deslizar. ¿Cuántos de sus tres grados de libertad relativos se pierden?
    right: 2
    wrong: [0, 1, 3]
    why:
      en: Contact removes one and the lack of slip another, so in Grübler's count the pair is like a pin.
      es: El contacto quita uno y la ausencia de deslizamiento otro, así que en la fórmula de Grübler el par cuenta como una articulación.
  rolling-round-a-disc:
    topic: rolling
    text:
      en: A disc of radius $r$ rolls without slipping round the outside of a fixed disc of radius $3*r$. How many turns does it make, relative to the frame, while its centre goes round once?
      es: Un disco de radio $r$ rueda sin deslizar por el exterior de otro fijo de radio $3*r$. ¿Cuántas vueltas da respecto del bastidor mientras su centro da una?
    wrong: [1, 2, 3, 6]
    none_of_these: true
    why:
      en: It makes 4. Its centre travels round a circle of radius $4*r$, and advances $2*pi*r$ for each turn of the disc.
      es: Da 4. Su centro recorre una circunferencia de radio $4*r$, y avanza $2*pi*r$ por cada vuelta del disco.
  friction-wheels:
    topic: rolling
    text:
      en: Two wheels of different radii, on fixed parallel axes, roll on each other without slipping while they speed up. Which of these are equal in size for the two?
      es: Dos ruedas de radios distintos y ejes fijos paralelos ruedan una sobre otra sin deslizar mientras aceleran. ¿Qué tiene el mismo módulo en las dos?
    right:
      - {en: The speed of a point of the rim., es: La velocidad de un punto de la llanta.}
      - {en: The tangential acceleration of a point of the rim., es: La aceleración tangencial de un punto de la llanta.}
    wrong:
      - {en: The normal acceleration of a point of the rim., es: La aceleración normal de un punto de la llanta.}
      - {en: The angular acceleration of the wheel., es: La aceleración angular de la rueda.}
    why:
      en: The rim speeds are equal at every instant, and so are their rates of change. The normal and angular accelerations go inversely with the radius.
      es: Las velocidades de las llantas son iguales en todo instante, y también sus derivadas. Las aceleraciones normal y angular son inversamente proporcionales al radio.
  spool-and-cord:
    topic: rolling
    text:
      en: A spool rolls without slipping on a level floor. A cord leaves the underside of its hub, of half the outer radius, and is pulled horizontally at speed $v$. How does the spool's centre move?
      es: Un carrete rueda sin deslizar por un suelo horizontal. De la parte inferior de su núcleo, cuyo radio es la mitad del exterior, sale un hilo del que se tira en horizontal con velocidad $v$. ¿Cómo se mueve el centro del carrete?
    right: {en: "At $2*v$, in the direction of the pull.", es: "A $2*v$, en el sentido en que se tira."}
    wrong:
      - {en: "At $2*v$, against the direction of the pull.", es: "A $2*v$, en sentido contrario."}
      - {en: "At $v/2$, in the direction of the pull.", es: "A $v/2$, en el sentido en que se tira."}
      - {en: "At $v/2$, against the direction of the pull.", es: "A $v/2$, en sentido contrario."}
    why:
      en: The spool turns about its contact with the floor. The centre is twice as high above it as the cord, and on the same side.
      es: El carrete gira en torno a su contacto con el suelo. El centro está al doble de altura que el hilo, y al mismo lado.
  rolling-in-a-bowl:
    topic: rolling
    text:
      en: A disc of radius $r$ rolls without slipping inside a fixed circular track of radius $R$. Its centre has constant speed $v$. What is the acceleration of its centre?
      es: Un disco de radio $r$ rueda sin deslizar por el interior de una pista circular fija de radio $R$. Su centro lleva rapidez constante $v$. ¿Cuánto vale la aceleración de su centro?
    right: $v^2/(R - r)$
    wrong: [$v^2/(R + r)$, $v^2/R$, $v^2/r - v^2/R$]
    why:
      en: The centre moves steadily round a circle of radius $R - r$, so it has only that normal acceleration.
      es: El centro recorre con rapidez constante una circunferencia de radio $R - r$, así que solo tiene esa aceleración normal.
  centre-of-a-rolling-pair:
    topic: rolling
    text:
      en: A disc rolls without slipping along a bar that swings about a fixed pivot. Which instant centre is sure to be at their point of contact?
      es: Un disco rueda sin deslizar a lo largo de una barra que oscila en torno a un apoyo fijo. ¿Qué centro instantáneo está con seguridad en su punto de contacto?
    right: {en: That of the disc relative to the bar., es: El del disco respecto de la barra.}
    wrong:
      - {en: That of the disc relative to the frame., es: El del disco respecto del bastidor.}
      - {en: That of the bar relative to the frame., es: El de la barra respecto del bastidor.}
      - {en: The disc's centre of accelerations., es: El polo de aceleraciones del disco.}
    why:
      en: The two points in contact have one velocity, which is not zero because the bar moves.
      es: Los dos puntos en contacto tienen la misma velocidad, que no es nula porque la barra se mueve.
