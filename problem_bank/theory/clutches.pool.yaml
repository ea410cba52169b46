format: 1
on_request: true
questions:
  pressure-after-wear:
    topic: clutches
    text:
      en: The annular lining of a plate clutch has bedded in, and wears uniformly. Where is the pressure on it greatest?
      es: El forro anular de un embrague de disco ya se ha asentado y se desgasta de manera uniforme. ¿Dónde es máxima la presión?
    right: {en: At the inner radius., es: En el radio interior.}
    wrong:
      - {en: At the outer radius., es: En el radio exterior.}
      - {en: At the mean radius., es: En el radio medio.}
      - {en: It is the same all over., es: Es igual en todo el forro.}
    why:
      en: Wear goes with pressure times sliding speed, so $p*r$ is constant.
      es: El desgaste es proporcional a la presión por la velocidad de deslizamiento, así que $p*r$ es constante.
  wear-against-pressure:
    topic: clutches
    text:
      en: For the same lining, axial force and friction, how does a clutch's torque under uniform wear compare with that under uniform pressure?
      es: Con el mismo forro, la misma fuerza axial y el mismo rozamiento, ¿cómo es el par de un embrague con desgaste uniforme, comparado con el de presión uniforme?
    right: {en: "It is lower, whatever the radii.", es: "Es menor, sean cuales sean los radios."}
    wrong:
      - {en: "It is higher, whatever the radii.", es: "Es mayor, sean cuales sean los radios."}
      - {en: "It is the same, whatever the radii.", es: "Es igual, sean cuales sean los radios."}
      - {en: "It is higher or lower, by the radii.", es: "Es mayor o menor, según los radios."}
    why:
      en: Wear shifts the load inwards, where friction has a shorter arm. That makes it the safe assumption for a clutch.
      es: El desgaste desplaza la carga hacia dentro, donde el rozamiento tiene menos brazo. Por eso es la hipótesis segura para un embrague.
  torque-of-one-face:
    topic: clutches
    text:
      en: One friction face has radii of 60 mm and 140 mm, a coefficient of 0.3 and an axial force of 1000 N. What torque can it carry under uniform wear?
      es: Una cara de fricción tiene radios de 60 mm y 140 mm, un coeficiente de 0,3 y una fuerza axial de 1000 N. ¿Qué par puede transmitir con desgaste uniforme?
    right: 30 N·m
    wrong: [24 N·m, 42 N·m, 60 N·m]
    none_of_these: true
    why:
      en: Under uniform wear the friction force of 300 N acts at the mean radius, 100 mm.
      es: Con desgaste uniforme, la fuerza de rozamiento de 300 N actúa en el radio medio, de 100 mm.
  counting-faces:
    topic: clutches
    text:
      en: A clutch has a stack of 4 driving plates and 3 driven plates, placed alternately. At how many pairs of faces is torque passed by friction?
      es: Un embrague tiene un paquete de 4 discos conductores y 3 conducidos, alternados. ¿En cuántos pares de caras se transmite par por rozamiento?
    wrong: [3, 7, 12, 14]
    none_of_these: true
    why:
      en: There are 6, one between each two neighbours in a stack of 7 plates.
      es: Son 6, uno entre cada dos discos contiguos de un paquete de 7.
  force-on-each-face:
    topic: clutches
    text:
      en: A spring presses a stack of free-sliding clutch plates together with a force $F$. The stack has $n$ pairs of friction faces. What normal force does each pair bear?
      es: Un muelle aprieta con una fuerza $F$ un paquete de discos de embrague que deslizan libremente según el eje. El paquete tiene $n$ pares de caras de fricción. ¿Qué fuerza normal soporta cada par?
    right: $F$
    wrong: [$F/n$, $F/(n + 1)$, $n*F$]
    why:
      en: The plates are in series, so the whole force passes through each. That is why more plates give more torque.
      es: Los discos están en serie, así que toda la fuerza pasa por cada uno. Por eso más discos dan más par.
  cone-clutch:
    topic: clutches
    text:
      en: A cone clutch's face makes an angle $α$ with its axis. By what is its torque multiplied, compared with one flat face of the same radii, axial force and friction?
      es: La generatriz de un embrague cónico forma un ángulo $α$ con su eje. ¿Por cuánto se multiplica su par, comparado con una cara plana de iguales radios, fuerza axial y rozamiento?
    right: $1/sin(α)$
    wrong: [$1/cos(α)$, $sin(α)$, $cos(α)$]
    why:
      en: The wedge makes the total normal force $F/sin(α)$.
      es: El efecto de cuña hace que la fuerza normal total sea $F/sin(α)$.
  kept-during-engagement:
    topic: clutches
    text:
      en: A friction clutch joins two coaxial rotors that spin freely at different speeds. What is the same before and after it engages?
      es: Un embrague de fricción une dos rotores coaxiales que giran libres a velocidades distintas. ¿Qué vale lo mismo antes y después de embragar?
    right: {en: The sum of their angular momenta., es: La suma de sus momentos cinéticos.}
    wrong:
      - {en: The sum of their kinetic energies., es: La suma de sus energías cinéticas.}
      - {en: The sum of their angular speeds., es: La suma de sus velocidades.}
      - {en: The ratio of their angular speeds., es: El cociente de sus velocidades.}
    why:
      en: The friction torques on the two are equal and opposite. Slipping turns some of the energy into heat.
      es: Los pares de rozamiento sobre los dos son iguales y opuestos. El deslizamiento convierte parte de la energía en calor.
  harder-engagement:
    topic: clutches
    text:
      en: Two freely spinning rotors are brought to one speed by a clutch. What happens to the time of slipping and to the heat, if the clutch's torque is doubled?
      es: Un embrague iguala las velocidades de dos rotores que giran libres. ¿Qué les ocurre al tiempo de deslizamiento y al calor producido si se duplica el par del embrague?
    right: {en: "The time is halved, and the heat is the same.", es: "El tiempo se reduce a la mitad, y el calor no cambia."}
    wrong:
      - {en: "The time is halved, and the heat is doubled.", es: "El tiempo se reduce a la mitad, y el calor se duplica."}
      - {en: "The time is halved, and the heat is halved too.", es: El tiempo y el calor se reducen a la mitad.}
      - {en: "The time is the same, and the heat is doubled.", es: "El tiempo no cambia, y el calor se duplica."}
    why:
      en: The final speed follows from the angular momentum alone, so the energy lost is fixed. Twice the torque gets there in half the time.
      es: La velocidad final solo depende del momento cinético, así que la energía perdida está fijada. Con el doble de par se alcanza en la mitad de tiempo.
