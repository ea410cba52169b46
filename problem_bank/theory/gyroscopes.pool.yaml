format: 1
on_request: true
questions:
  size-of-the-couple:
    topic: gyroscopes
    text:
      en: A rotor of 2 kg·m² spins at 300 rad/s, while its axis is turned at 0.5 rad/s about a line at right angles to it. What is the gyroscopic couple?
      es: Un rotor de 2 kg·m² gira a 300 rad/s, mientras su eje se hace girar a 0,5 rad/s en torno a una recta perpendicular a él. ¿Cuánto vale el par giroscópico?
    right: 300 N·m
    wrong: [150 N·m, 600 N·m, 1200 N·m]
    none_of_these: true
    why:
      en: It is the angular momentum, 600 kg·m²/s, times the rate at which its direction turns.
      es: Es el momento cinético, 600 kg·m²/s, por la velocidad con que gira su dirección.
  axis-of-the-couple:
    topic: gyroscopes
    text:
      en: In right-handed axes, a rotor's spin points along $+x$ and its axis precesses about $+z$. Along which direction is the couple that the bearings exert on the rotor?
      es: En un triedro a derechas, la rotación propia de un rotor apunta según $+x$ y su eje precesiona en torno a $+z$. ¿Qué dirección y sentido tiene el par que los cojinetes ejercen sobre el rotor?
    right: {en: The positive $y$ axis., es: El del eje $y$ positivo.}
    wrong:
      - {en: The negative $y$ axis., es: El del eje $y$ negativo.}
      - {en: The positive $z$ axis., es: El del eje $z$ positivo.}
      - {en: The negative $z$ axis., es: El del eje $z$ negativo.}
    why:
      en: "The couple on the rotor is the rate of change of its angular momentum: the precession crossed with it. The rotor returns the opposite couple."
      es: "El par sobre el rotor es la derivada de su momento cinético: el producto vectorial de la precesión por él. El rotor devuelve el par opuesto."
  ship-with-no-couple:
    topic: gyroscopes
    text:
      en: A ship's turbine has its axis along the ship's length. Which motions of the ship give a gyroscopic couple?
      es: La turbina de un barco tiene su eje en la dirección de proa a popa. ¿Qué movimientos del barco producen un par giroscópico?
    right:
      - {en: "Pitching, as the bow rises and falls.", es: "El cabeceo, al subir y bajar la proa."}
      - {en: Turning to port or to starboard., es: La virada a babor o a estribor.}
    wrong:
      - {en: Rolling from side to side., es: El balance de un costado a otro.}
      - {en: Gaining speed on a straight course., es: La aceleración con rumbo fijo.}
    why:
      en: A couple appears only when the direction of the spin axis changes. Rolling is about that axis, and a translation does not turn it.
      es: Solo hay par cuando cambia la dirección del eje de giro. El balance se produce en torno a ese eje, y una traslación no lo hace girar.
  aircraft-turning-left:
    topic: gyroscopes
    text:
      en: Seen from behind, an aircraft's propeller turns clockwise. The aircraft makes a level turn to the left. What does the gyroscopic effect tend to do?
      es: Vista desde atrás, la hélice de un avión gira en sentido horario. El avión vira a la izquierda en un plano horizontal. ¿Qué tiende a hacer el efecto giroscópico?
    right: {en: Raise the nose., es: Levantar el morro.}
    wrong:
      - {en: Lower the nose., es: Bajar el morro.}
      - {en: Raise the left wing., es: Levantar el ala izquierda.}
      - {en: Lower the left wing., es: Bajar el ala izquierda.}
    why:
      en: The spin points forward and the turn upward, so the propeller needs a couple that points left. Its reaction points right, and pitches the nose up.
      es: La rotación propia apunta hacia delante y el viraje hacia arriba, así que la hélice necesita un par dirigido a la izquierda. Su reacción apunta a la derecha y levanta el morro.
  faster-spin-slower-precession:
    topic: gyroscopes
    text:
      en: A fast wheel on a horizontal axle, pivoted at one end, precesses steadily under its own weight. What happens to the rate of precession if the spin is doubled?
      es: Una rueda rápida, con su eje horizontal apoyado en un extremo, precesiona de forma estacionaria por su propio peso. ¿Qué le ocurre a la velocidad de precesión si se duplica la de rotación propia?
    right: {en: It is halved., es: Se divide por dos.}
    wrong:
      - {en: It is doubled., es: Se duplica.}
      - {en: It is unchanged., es: Queda igual.}
      - {en: It is quartered., es: Se divide por cuatro.}
    why:
      en: The moment of the weight is fixed, and equals $J*ω*Ω$.
      es: El momento del peso no cambia, y es igual a $J*ω*Ω$.
  wheels-in-a-bend:
    topic: gyroscopes
    text:
      en: A car drives forward round a level bend. Which wheels does the gyroscopic effect of its road wheels press harder on the road?
      es: Un coche toma marcha adelante una curva sin peralte. ¿Qué ruedas carga más contra el suelo el efecto giroscópico de sus propias ruedas?
    right: {en: The outer wheels., es: Las exteriores.}
    wrong:
      - {en: The inner wheels., es: Las interiores.}
      - {en: The front wheels., es: Las delanteras.}
      - {en: The rear wheels., es: Las traseras.}
    why:
      en: Their reaction couple is about the car's length, and tends to overturn it outwards, as the centrifugal force does.
      es: Su par de reacción actúa en torno al eje longitudinal del coche y tiende a volcarlo hacia fuera, igual que la fuerza centrífuga.
  counter-rotating-rotors:
    topic: gyroscopes
    text:
      en: Two equal rotors on parallel axes spin at equal speeds in opposite senses, in one rigid frame. The frame turns about a line normal to their axes. Where is there a gyroscopic couple?
      es: Dos rotores iguales de ejes paralelos giran con la misma rapidez y en sentidos opuestos en un mismo bastidor rígido. El bastidor gira en torno a una recta normal a sus ejes. ¿Dónde hay par giroscópico?
    right: {en: "On each rotor's bearings, but not on the frame's supports.", es: "En los cojinetes de cada rotor, pero no en los apoyos del bastidor."}
    wrong:
      - {en: "On the frame's supports, but not on each rotor's bearings.", es: "En los apoyos del bastidor, pero no en los cojinetes de cada rotor."}
      - {en: Both on each rotor's bearings and on the frame's supports., es: Tanto en los cojinetes de cada rotor como en los apoyos del bastidor.}
      - {en: Neither on each rotor's bearings nor on the frame's supports., es: Ni en los cojinetes de cada rotor ni en los apoyos del bastidor.}
    why:
      en: Each rotor still needs its own couple. The two are opposite, so they cancel inside the frame.
      es: Cada rotor sigue necesitando su propio par. Los dos son opuestos, así que se anulan dentro del bastidor.
  power-of-the-couple:
    topic: gyroscopes
    text:
      en: A rotor of inertia $J$ spins at a steady $ω$, and precesses at a steady $Ω$ about a line normal to its axis. What power does the gyroscopic couple deliver to it?
      es: Un rotor de inercia $J$ gira con $ω$ constante y precesiona con $Ω$ constante en torno a una recta normal a su eje. ¿Qué potencia le entrega el par giroscópico?
    right: $0$
    wrong: [$J*ω^2*Ω$, $J*ω*Ω^2$, $J*ω^2*Ω/2$]
    why:
      en: The couple is normal to both the spin and the precession, so it does no work, and the kinetic energy stays constant.
      es: El par es normal a la rotación propia y a la precesión, así que no trabaja, y la energía cinética se mantiene constante.
  rate-gyroscope:
    topic: gyroscopes
    text:
      en: A spinning rotor sits in a single gimbal, which springs hold near its centre. What does a small, steady deflection of the gimbal measure?
      es: Un rotor gira en un solo marco cardán, que unos muelles mantienen cerca de su posición central. ¿Qué mide una desviación pequeña y constante del marco?
    right: {en: The base's rate of turn about the axis normal to the spin and gimbal axes., es: La velocidad angular de la base según la normal a los ejes del rotor y del marco.}
    wrong:
      - {en: The base's angle of turn about the axis normal to the spin and gimbal axes., es: El ángulo girado por la base según la normal a los ejes del rotor y del marco.}
      - {en: The base's rate of turn about the axis on which the gimbal is pivoted., es: La velocidad angular de la base según el eje en torno al que bascula el marco.}
      - {en: The base's angle of turn about the axis on which the gimbal is pivoted., es: El ángulo girado por la base según el eje en torno al que bascula el marco.}
    why:
      en: Turning about that normal needs a couple about the gimbal's axis, in proportion to the rate, and the springs supply it.
      es: Girar en torno a esa normal exige un par según el eje del marco, proporcional a la velocidad angular, y lo dan los muelles.
