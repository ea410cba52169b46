format: 1
on_request: true
questions:
  four-times-the-mass:
    topic: vibration
    text:
      en: A mass on a light spring vibrates freely at 8 Hz, with no damping. At what frequency does four times the mass vibrate on the same spring?
      es: Una masa unida a un muelle ligero vibra libremente a 8 Hz, sin amortiguamiento. ¿A qué frecuencia vibra una masa cuatro veces mayor con el mismo muelle?
    right: 4 Hz
    wrong: [2 Hz, 8 Hz, 16 Hz]
    why:
      en: The natural frequency goes as $sqrt(k/m)$.
      es: La frecuencia natural es proporcional a $sqrt(k/m)$.
  springs-on-both-sides:
    topic: vibration
    text:
      en: A block slides between two walls, and is tied to each by a spring of stiffness $k$ along its line of motion. What is the equivalent stiffness?
      es: Un bloque desliza entre dos paredes, y está unido a cada una por un muelle de rigidez $k$ en la dirección de su movimiento. ¿Cuál es la rigidez equivalente?
    right: $2*k$
    wrong: [$k/2$, $k$, $0$]
    none_of_these: true
    why:
      en: Both springs deform by the block's displacement, and both push it back, so they are in parallel.
      es: Los dos muelles se deforman lo que se desplaza el bloque, y los dos lo devuelven, así que están en paralelo.
  spring-on-a-lever:
    topic: vibration
    text:
      en: A light lever carries a mass at its tip. A spring of stiffness $k$ acts at right angles to it, a third of the way from the pivot to the tip. What is the equivalent stiffness at the tip?
      es: Una palanca ligera lleva una masa en su extremo. Un muelle de rigidez $k$ actúa perpendicular a ella, a un tercio de la distancia del apoyo al extremo. ¿Cuál es la rigidez equivalente en el extremo?
    wrong: [$k/3$, $2*k/3$, $3*k$, $9*k$]
    none_of_these: true
    why:
      en: It is $k/9$. The spring moves a third as far as the tip, and its energy goes with the square of that.
      es: Es $k/9$. El muelle se desplaza un tercio de lo que lo hace el extremo, y su energía es proporcional al cuadrado.
  viscous-decay:
    topic: vibration
    text:
      en: A system with light viscous damping vibrates freely. What is the same from each positive peak to the next?
      es: Un sistema con poco amortiguamiento viscoso vibra libremente. ¿Qué se mantiene igual de cada máximo al siguiente?
    right: {en: The ratio of their heights., es: El cociente de sus alturas.}
    wrong:
      - {en: The difference of their heights., es: La diferencia de sus alturas.}
      - {en: The energy lost between them., es: La energía perdida entre ellos.}
      - {en: The distance travelled., es: La distancia recorrida.}
    why:
      en: The envelope is an exponential, and the logarithm of that ratio is the logarithmic decrement. A constant difference is the mark of dry friction.
      es: La envolvente es una exponencial, y el logaritmo de ese cociente es el decremento logarítmico. Una diferencia constante es propia del rozamiento seco.
  critical-damping:
    topic: vibration
    text:
      en: A mass $m$ is held by a spring of stiffness $k$ and a viscous damper. What is the least damping coefficient at which it returns to rest without oscillating?
      es: Una masa $m$ está sujeta por un muelle de rigidez $k$ y un amortiguador viscoso. ¿Cuál es el menor coeficiente de amortiguamiento con el que vuelve al reposo sin oscilar?
    right: $2*sqrt(k*m)$
    wrong: [$sqrt(k*m)$, $sqrt(2*k*m)$, $2*sqrt(k/m)$]
    why:
      en: The roots of $m*s^2 + c*s + k = 0$ become real when $c^2 = 4*k*m$.
      es: Las raíces de $m*s^2 + c*s + k = 0$ pasan a ser reales cuando $c^2 = 4*k*m$.
  steady-frequency:
    topic: vibration
    text:
      en: A damped linear system is driven by a harmonic force. At what frequency does it vibrate once the transient has died away?
      es: Un sistema lineal amortiguado se excita con una fuerza armónica. ¿A qué frecuencia vibra cuando se ha extinguido el transitorio?
    right: {en: At the frequency of the force., es: A la frecuencia de la fuerza.}
    wrong:
      - {en: At its undamped natural frequency., es: A su frecuencia natural sin amortiguar.}
      - {en: At its damped natural frequency., es: A su frecuencia natural amortiguada.}
      - {en: At the beat frequency., es: A la frecuencia de batido.}
    why:
      en: The natural frequency belongs to the transient. In the steady state it only helps to set the amplitude and the phase.
      es: La frecuencia natural es la del transitorio. En régimen permanente solo influye en la amplitud y el desfase.
  phase-at-resonance:
    topic: vibration
    text:
      en: A mass with a spring and a viscous damper is driven by a harmonic force at its undamped natural frequency. In the steady state, by how much does its displacement lag the force?
      es: Una masa con muelle y amortiguador viscoso se excita con una fuerza armónica a su frecuencia natural sin amortiguar. En régimen permanente, ¿cuánto se retrasa su desplazamiento respecto de la fuerza?
    right: {en: "By 90°, however light or heavy the damping.", es: "90°, sea grande o pequeño el amortiguamiento."}
    wrong:
      - {en: "By 180°, whatever the damping.", es: "180°, con cualquier amortiguamiento."}
      - {en: "By less than 90°, as the damping decides.", es: "Menos de 90°, según el amortiguamiento."}
      - {en: "By more than 90°, as the damping decides.", es: "Más de 90°, según el amortiguamiento."}
    why:
      en: The spring and inertia forces cancel, so the force only works against the damper, in phase with the velocity.
      es: Las fuerzas elástica y de inercia se anulan, así que la fuerza solo vence al amortiguador y va en fase con la velocidad.
  when-mounts-isolate:
    topic: vibration
    text:
      en: A machine stands on springs and viscous dampers. As its speed rises, at what ratio of forcing frequency to natural frequency does the force passed to the floor drop below the exciting force?
      es: Una máquina se apoya en muelles y amortiguadores viscosos. Al subir su velocidad, ¿con qué cociente entre la frecuencia de excitación y la natural pasa la fuerza transmitida al suelo a ser menor que la excitadora?
    right: $sqrt(2)$
    wrong: [$1$, $2$, $1/sqrt(2)$]
    none_of_these: true
    why:
      en: Every curve of transmissibility passes through 1 at that ratio, whatever the damping.
      es: Todas las curvas de transmisibilidad pasan por 1 para ese cociente, sea cual sea el amortiguamiento.
  damping-an-isolator:
    topic: vibration
    text:
      en: A machine on springs runs at four times its natural frequency. More viscous damping is added. What happens to the force on the floor at that speed, and while it runs slowly up through resonance?
      es: Una máquina sobre muelles gira a cuatro veces su frecuencia natural. Se añade amortiguamiento viscoso. ¿Qué le ocurre a la fuerza sobre el suelo a esa velocidad, y al pasar despacio por la resonancia?
    right: {en: "It rises at that speed, and falls at resonance.", es: Aumenta a esa velocidad y disminuye en la resonancia.}
    wrong:
      - {en: "It falls at that speed, and rises at resonance.", es: Disminuye a esa velocidad y aumenta en la resonancia.}
      - {en: It falls both at that speed and at resonance., es: Disminuye tanto a esa velocidad como en la resonancia.}
      - {en: It rises both at that speed and at resonance., es: Aumenta tanto a esa velocidad como en la resonancia.}
    why:
      en: Damping limits the resonant peak, but where the mounts isolate, the damper is one more path for the force.
      es: El amortiguamiento limita el pico de resonancia, pero en la zona de aislamiento el amortiguador es un camino más para la fuerza.
  unbalance-at-high-speed:
    topic: vibration
    text:
      en: A machine of total mass $M$ on springs has an unbalanced mass $m$ at radius $r$. To what does its amplitude tend far above resonance?
      es: Una máquina de masa total $M$ sobre muelles tiene una masa desequilibrada $m$ a un radio $r$. ¿A qué tiende su amplitud muy por encima de la resonancia?
    right: $m*r/M$
    wrong: [$M*r/m$, $r$, $0$]
    why:
      en: The exciting force and the machine's inertia force both grow with the square of the speed. The machine moves so that the common centre of mass stays still.
      es: La fuerza excitadora y la de inercia de la máquina crecen las dos con el cuadrado de la velocidad. La máquina se mueve de modo que el centro de masas del conjunto quede quieto.
  above-the-critical-speed:
    topic: vibration
    text:
      en: A slightly eccentric disc turns on a flexible shaft, far above its critical speed. Which point lies almost on the line between the bearings?
      es: Un disco algo excéntrico gira en un eje flexible, muy por encima de su velocidad crítica. ¿Qué punto queda casi sobre la recta que une los cojinetes?
    right: {en: The centre of mass of the whole disc., es: El centro de masas de todo el disco.}
    wrong:
      - {en: The centre of the shaft at the disc., es: El centro del eje en el disco.}
      - {en: The heaviest point of the disc's rim., es: El punto más pesado de la llanta.}
      - {en: The lightest point of the disc's rim., es: El punto más ligero de la llanta.}
    why:
      en: The shaft bends by just the eccentricity, and opposite to it, so the disc centres itself.
      es: El eje flecta justo lo que vale la excentricidad, y en sentido opuesto, de modo que el disco se autocentra.
  dunkerley-and-rayleigh:
    topic: vibration
    text:
      en: The first critical speed of a shaft with several discs is estimated by Dunkerley's method and by Rayleigh's. On which side of the true value does each lie?
      es: La primera velocidad crítica de un eje con varios discos se estima por los métodos de Dunkerley y de Rayleigh. ¿A qué lado del valor exacto queda cada uno?
    right: {en: "Dunkerley's below, and Rayleigh's above.", es: Dunkerley por debajo y Rayleigh por encima.}
    wrong:
      - {en: "Dunkerley's above, and Rayleigh's below.", es: Dunkerley por encima y Rayleigh por debajo.}
      - {en: "Dunkerley's below, and Rayleigh's below too.", es: Dunkerley por debajo y Rayleigh también.}
      - {en: "Dunkerley's above, and Rayleigh's above too.", es: Dunkerley por encima y Rayleigh también.}
    why:
      en: Dunkerley's sum also counts the flexibility of the higher modes. Rayleigh's assumed shape acts as a constraint, which stiffens the shaft.
      es: La suma de Dunkerley incluye la flexibilidad de los modos superiores. La deformada supuesta por Rayleigh actúa como una restricción, que rigidiza el eje.
  node-of-two-rotors:
    topic: vibration
    text:
      en: Two rotors, of inertias $J$ and $3*J$, vibrate freely in torsion at the ends of a light, uniform shaft. What share of its length lies between the node and the larger rotor?
      es: Dos rotores, de inercias $J$ y $3*J$, vibran libremente a torsión en los extremos de un eje ligero y uniforme. ¿Qué fracción de su longitud queda entre el nodo y el rotor mayor?
    right: 1/4
    wrong: [1/3, 1/2, 3/4]
    why:
      en: The total angular momentum stays zero, so the larger rotor swings a third as far as the other, and the twist is linear along the shaft.
      es: El momento cinético total se mantiene nulo, así que el rotor mayor oscila un tercio que el otro, y el giro varía linealmente a lo largo del eje.
