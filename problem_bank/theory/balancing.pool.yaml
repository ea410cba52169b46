format: 1
questions:
  static-balance:
    topic: balancing
    text:
      en: A rigid rotor is statically balanced. What does that guarantee when it spins steadily?
      es: Un rotor rígido está equilibrado estáticamente. ¿Qué garantiza eso cuando gira uniformemente?
    right: {en: Its inertia forces add up to zero., es: Que sus fuerzas de inercia suman cero.}
    wrong:
      - {en: Neither bearing feels a rotating load., es: Que ningún apoyo sufre una carga giratoria.}
      - {en: Its inertia forces have no net moment., es: Que sus fuerzas de inercia no dan momento.}
      - {en: Its shaft does not bend., es: Que su eje no se flexiona.}
    why:
      en: The centre of mass is on the axis, so there is no resultant. A couple may remain and load the bearings.
      es: El centro de masas está sobre el eje, así que no hay resultante. Puede quedar un par que cargue los apoyos.
  correction-planes:
    topic: balancing
    text:
      en: A rigid rotor has unbalanced masses in five planes. What is the least number of correction planes that can balance any such rotor dynamically?
      es: Un rotor rígido tiene masas desequilibradas en cinco planos. ¿Cuál es el menor número de planos de corrección con el que se equilibra dinámicamente cualquier rotor así?
    right: "2"
    wrong: ["1", "3", "5"]
    why:
      en: Each unbalance can be split between two chosen planes, and one mass in each cancels its share.
      es: Cada desequilibrio se puede repartir entre dos planos elegidos, y una masa en cada uno anula su parte.
  balance-and-speed:
    topic: balancing
    text:
      en: A rigid rotor is perfectly balanced at 1000 rpm. What must be done to its correction masses to run at 2000 rpm?
      es: Un rotor rígido está perfectamente equilibrado a 1000 rpm. ¿Qué hay que hacer con sus masas de corrección para girar a 2000 rpm?
    right: {en: Leave them as they are., es: Dejarlas como están.}
    wrong:
      - {en: Double them., es: Duplicarlas.}
      - {en: Multiply them by four., es: Multiplicarlas por cuatro.}
      - {en: Divide them by four., es: Dividirlas por cuatro.}
    why:
      en: Every inertia force has the same factor $ω^2$, so forces that cancel at one speed cancel at all.
      es: Todas las fuerzas de inercia llevan el mismo factor $ω^2$, así que si se anulan a una velocidad, se anulan a todas.
  correction-mass:
    topic: balancing
    text:
      en: A thin disc has an unbalanced mass of 60 g at a radius of 100 mm. Which mass, added at a radius of 200 mm, balances it?
      es: Un disco delgado tiene una masa desequilibrada de 60 g a un radio de 100 mm. ¿Qué masa lo equilibra si se añade a un radio de 200 mm?
    right: {en: "30 g, on the opposite side.", es: "30 g, en el lado opuesto."}
    wrong:
      - {en: "15 g, on the opposite side.", es: "15 g, en el lado opuesto."}
      - {en: "120 g, on the opposite side.", es: "120 g, en el lado opuesto."}
      - {en: "30 g, on the same side.", es: "30 g, en el mismo lado."}
    why:
      en: The products of mass and radius must be equal and opposite.
      es: Los productos de masa por radio deben ser iguales y opuestos.
  couple-unbalance:
    topic: balancing
    text:
      en: A shaft on two bearings carries two equal masses at equal radii, 180° apart and in different planes. What rotating loads do the bearings feel?
      es: Un eje sobre dos apoyos lleva dos masas iguales a igual radio, a 180° y en planos distintos. ¿Qué cargas giratorias sufren los apoyos?
    right: {en: Equal loads in opposite senses., es: Cargas iguales de sentidos opuestos.}
    wrong:
      - {en: Equal loads in the same sense., es: Cargas iguales del mismo sentido.}
      - {en: A load on one bearing only., es: Una carga en un solo apoyo.}
      - {en: No rotating load at all., es: No sufren carga giratoria.}
    why:
      en: The two inertia forces form a couple, and the bearings must supply the opposite couple.
      es: Las dos fuerzas de inercia forman un par, y los apoyos deben aportar el par opuesto.
  secondary-force:
    topic: balancing
    text:
      en: An engine has crank radius $r$ and rod length $l$. How does a piston's secondary inertia force compare with its primary, in the two-harmonic model?
      es: Un motor tiene manivela de radio $r$ y biela de longitud $l$. En el modelo de dos armónicos, ¿cómo es la fuerza de inercia secundaria de un pistón respecto de la primaria?
    right:
      - {en: Its frequency is twice as high., es: Su frecuencia es el doble.}
      - {en: Its amplitude is $r/l$ times as large., es: Su amplitud queda multiplicada por $r/l$.}
    wrong:
      - {en: Its frequency is half as high., es: Su frecuencia es la mitad.}
      - {en: It acts across the cylinder's axis., es: Es perpendicular al eje del cilindro.}
    why:
      en: The force is $m*r*ω^2*(cos(θ) + (r/l)*cos(2*θ))$, all along the cylinder's axis.
      es: La fuerza es $m*r*ω^2*(cos(θ) + (r/l)*cos(2*θ))$, toda ella según el eje del cilindro.
  single-cylinder-counterweight:
    topic: balancing
    text:
      en: In a single-cylinder engine the rotating masses are balanced. More counterweight is then added to the crank, to cancel the piston's primary force. What is the result?
      es: En un motor monocilíndrico están equilibradas las masas rotativas. Se añade más contrapeso a la manivela para anular la fuerza primaria del pistón. ¿Qué resulta?
    right: {en: A force of the same amplitude appears across the cylinder., es: "Aparece una fuerza de igual amplitud, perpendicular al cilindro."}
    wrong:
      - {en: No primary force is left in any direction., es: No queda fuerza primaria en ninguna dirección.}
      - {en: The secondary force is cancelled along with the primary., es: La fuerza secundaria se anula junto con la primaria.}
      - {en: The secondary force is doubled., es: La fuerza secundaria se duplica.}
    why:
      en: The counterweight's force rotates, while the piston's acts along one line. Its cross component is left over.
      es: La fuerza del contrapeso gira, mientras que la del pistón actúa sobre una recta. Sobra su componente transversal.
  inline-four:
    topic: balancing
    text:
      en: An in-line four has equal, evenly spaced cylinders and cranks at 0°, 180°, 180° and 0°. With moments taken about its middle, what is left unbalanced?
      es: Un motor de cuatro cilindros en línea, iguales y equiespaciados, tiene las manivelas a 0°, 180°, 180° y 0°. Con los momentos tomados respecto de su centro, ¿qué queda sin equilibrar?
    right: {en: The secondary force., es: La fuerza secundaria.}
    wrong:
      - {en: The primary force., es: La fuerza primaria.}
      - {en: The primary moment., es: El momento primario.}
      - {en: The secondary moment., es: El momento secundario.}
    why:
      en: Doubling the crank angles puts all four in phase, so the secondary forces add. Symmetry cancels both moments.
      es: Al duplicar los ángulos las cuatro manivelas quedan en fase, y las fuerzas secundarias se suman. La simetría anula los dos momentos.
  inline-three:
    topic: balancing
    text:
      en: An in-line three has equal, evenly spaced cylinders and cranks 120° apart. Which of these cancel?
      es: Un motor de tres cilindros en línea, iguales y equiespaciados, tiene las manivelas a 120°. ¿Qué se anula?
    right:
      - {en: The primary force., es: La fuerza primaria.}
      - {en: The secondary force., es: La fuerza secundaria.}
    wrong:
      - {en: The primary moment., es: El momento primario.}
      - {en: The secondary moment., es: El momento secundario.}
    why:
      en: The cranks form a regular star both at their own angles and at double them. The end cylinders are out of phase, so both moments remain.
      es: Las manivelas forman una estrella regular tanto con sus ángulos como con los dobles. Los cilindros extremos están desfasados, y quedan los dos momentos.
