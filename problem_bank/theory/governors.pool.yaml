format: 1
on_request: true
questions:
  what-a-governor-does:
    topic: governors
    text:
      en: The load on an engine drops, and stays low. How does its centrifugal governor keep the speed from running away?
      es: La carga de un motor disminuye y se mantiene baja. ¿Cómo evita su regulador centrífugo que se embale?
    right: {en: It cuts down the fuel or steam that the engine gets., es: Reduce el combustible o el vapor que recibe el motor.}
    wrong:
      - {en: It stores the surplus energy in its balls., es: Almacena en sus bolas la energía que sobra.}
      - {en: It wastes the surplus power as friction., es: Disipa por rozamiento la potencia que sobra.}
      - {en: It adds to the inertia of the engine's shaft., es: Aumenta la inercia del eje del motor.}
    why:
      en: Its sleeve moves a valve, so that the mean driving torque matches the load. Storing energy, as a flywheel does, cannot meet a lasting change.
      es: Su manguito mueve una válvula para que el par motor medio iguale al resistente. Almacenar energía, como hace un volante, no sirve ante un cambio duradero.
  watt-height:
    topic: governors
    text:
      en: The arms of a simple Watt governor are pivoted on its axis, and only its balls have mass. Its height, from the balls' plane up to the pivot, is 200 mm. What is it at twice the speed?
      es: Los brazos de un regulador de Watt simple se articulan en su eje, y solo sus bolas tienen masa. Su altura, del plano de las bolas a la articulación, es de 200 mm. ¿Cuál es al doble de velocidad?
    right: 50 mm
    wrong: [100 mm, 141 mm, 400 mm]
    none_of_these: true
    why:
      en: The height is $g/ω^2$.
      es: La altura es $g/ω^2$.
  heavier-watt-balls:
    topic: governors
    text:
      en: In a frictionless Watt governor only the balls have mass. That mass is doubled. What happens to the speed that holds them at a given radius?
      es: En un regulador de Watt sin rozamiento solo las bolas tienen masa. Se duplica esa masa. ¿Qué le ocurre a la velocidad que las mantiene a un radio dado?
    right: {en: It stays as it was before., es: Sigue siendo la misma de antes.}
    wrong:
      - {en: It is divided by $sqrt(2)$., es: Se divide por $sqrt(2)$.}
      - {en: It is multiplied by $sqrt(2)$., es: Se multiplica por $sqrt(2)$.}
      - {en: It falls to half., es: Se reduce a la mitad.}
    why:
      en: The weight and the centrifugal force are both proportional to the mass, which cancels.
      es: El peso y la fuerza centrífuga son proporcionales a la masa, que se cancela.
  porter-load:
    topic: governors
    text:
      en: Which changes, each made alone, raise the speed at which a frictionless Porter governor holds its balls at a given radius?
      es: ¿Qué cambios, cada uno por separado, aumentan la velocidad a la que un regulador de Porter sin rozamiento mantiene sus bolas a un radio dado?
    right:
      - {en: A heavier load on the sleeve., es: Una carga mayor en el manguito.}
      - {en: Lighter balls., es: Unas bolas más ligeras.}
    wrong:
      - {en: A lighter load on the sleeve., es: Una carga menor en el manguito.}
      - {en: Heavier balls., es: Unas bolas más pesadas.}
    why:
      en: The square of the speed grows with the ratio of the sleeve's mass to a ball's. With equal arms pivoted on the axis it is $(1 + M/m)*g/h$.
      es: El cuadrado de la velocidad crece con el cociente entre la masa del manguito y la de una bola. Con brazos iguales articulados en el eje vale $(1 + M/m)*g/h$.
  isochronous-governor:
    topic: governors
    text:
      en: The controlling force $F$ on a governor's ball depends on its radius $r$. With positive constants $a$ and $b$, which law makes the governor isochronous?
      es: La fuerza centrípeta $F$ que un regulador ejerce sobre una bola depende de su radio $r$. Con $a$ y $b$ constantes positivas, ¿qué ley lo hace isócrono?
    right: $F = a*r$
    wrong: [$F = a*r + b$, $F = a*r - b$, $F = b$]
    why:
      en: In equilibrium $F = m*ω^2*r$, so the speed is the same at every radius when $F/r$ is constant.
      es: En equilibrio $F = m*ω^2*r$, así que la velocidad es la misma para todos los radios cuando $F/r$ es constante.
  stable-governor:
    topic: governors
    text:
      en: What makes a centrifugal governor statically stable?
      es: ¿Qué hace estáticamente estable a un regulador centrífugo?
    right: {en: Its equilibrium speed rises as the balls move out., es: Que su velocidad de equilibrio crezca al abrirse las bolas.}
    wrong:
      - {en: Its equilibrium speed falls as the balls move out., es: Que su velocidad de equilibrio baje al abrirse las bolas.}
      - {en: Its equilibrium speed is the same wherever the balls are., es: Que su velocidad de equilibrio no dependa del radio de las bolas.}
      - {en: Its controlling force is the same wherever the balls are., es: Que su fuerza centrípeta no dependa del radio de las bolas.}
    why:
      en: A ball that strays outwards then needs more speed than it has to stay there, and comes back.
      es: Así, una bola que se aparta hacia fuera necesitaría más velocidad de la que tiene para quedarse ahí, y vuelve.
  friction-at-the-sleeve:
    topic: governors
    text:
      en: A governor's sleeve has dry friction. Compared with the frictionless speed for its position, at what speeds does the sleeve start to rise and to fall?
      es: El manguito de un regulador tiene rozamiento seco. Respecto de la velocidad sin rozamiento para su posición, ¿a qué velocidades empieza a subir y a bajar?
    right: {en: "It rises at a higher speed, and falls at a lower one.", es: Sube a una velocidad mayor y baja a una menor.}
    wrong:
      - {en: "It rises at a lower speed, and falls at a higher one.", es: Sube a una velocidad menor y baja a una mayor.}
      - {en: "It both rises and falls at a single, higher speed.", es: "Sube y baja a una misma velocidad, que es mayor."}
      - {en: "It both rises and falls at a single, lower speed.", es: "Sube y baja a una misma velocidad, que es menor."}
    why:
      en: Friction opposes either motion, so there is a band of speeds in which the sleeve does not respond.
      es: El rozamiento se opone a los dos movimientos, así que hay una banda de velocidades en la que el manguito no responde.
  hunting:
    topic: governors
    text:
      en: "An engine hunts: its governor keeps overshooting, and the speed swings above and below the mean. Which fault of the governor is the classic cause?"
      es: El regulador de un motor corrige en exceso una y otra vez, y la velocidad oscila sin cesar en torno a la media. ¿Qué defecto del regulador es la causa clásica?
    right: {en: It is too close to being isochronous., es: Está demasiado cerca de ser isócrono.}
    wrong:
      - {en: Its range of speeds is too wide., es: Su intervalo de velocidades es demasiado amplio.}
      - {en: Its sleeve moves too little for a change of speed., es: Su manguito se mueve demasiado poco al cambiar la velocidad.}
      - {en: Its balls are not exactly equal in mass., es: Sus bolas no tienen la misma masa.}
    why:
      en: So sensitive a governor throws its sleeve from one stop to the other at the least change of speed.
      es: Un regulador tan sensible lleva el manguito de un tope al otro con el menor cambio de velocidad.
  hartnell-spring:
    topic: governors
    text:
      en: The nut of a Hartnell governor is tightened, which compresses its spring further. What happens to the equilibrium speeds at the least and the greatest radius?
      es: Se aprieta la tuerca de un regulador de Hartnell, con lo que su muelle se comprime más. ¿Qué les ocurre a las velocidades de equilibrio con el radio mínimo y con el máximo?
    right: {en: Both of them rise., es: Las dos aumentan.}
    wrong:
      - {en: Both of them fall., es: Las dos disminuyen.}
      - {en: The first rises and the second falls., es: La primera aumenta y la segunda disminuye.}
      - {en: The first falls and the second rises., es: La primera disminuye y la segunda aumenta.}
    why:
      en: The spring pushes harder at every position, so the balls need more centrifugal force at every radius.
      es: El muelle empuja más en todas las posiciones, así que las bolas necesitan más fuerza centrífuga con cualquier radio.
