format: 1
on_request: true
questions:
  what-a-flywheel-does:
    topic: flywheels
    text:
      en: A larger flywheel is fitted to an engine that drives a steady load. What does that reduce?
      es: Se monta un volante mayor en un motor que mueve una carga constante. ¿Qué se reduce con ello?
    right: {en: The swing of the shaft's speed within each cycle., es: La oscilación de la velocidad del eje en cada ciclo.}
    wrong:
      - {en: The mean torque that the load demands., es: El par medio que exige la carga.}
      - {en: The shaking force of the pistons on the frame., es: La fuerza de sacudida de los pistones.}
      - {en: The time that the engine takes to reach its speed., es: El tiempo que tarda el motor en alcanzar el régimen.}
    why:
      en: It stores the surplus energy of one part of the cycle and returns it in another. It supplies no net energy, and balances no force.
      es: Almacena la energía que sobra en una parte del ciclo y la devuelve en otra. No aporta energía neta ni equilibra ninguna fuerza.
  halving-the-fluctuation:
    topic: flywheels
    text:
      en: A machine's coefficient of speed fluctuation is to be halved, with the same mean speed and the same swing of energy. By what must its total inertia be multiplied?
      es: Se quiere reducir a la mitad el grado de irregularidad de una máquina, con la misma velocidad media y la misma fluctuación de energía. ¿Por cuánto hay que multiplicar su inercia total?
    right: $2$
    wrong: [$sqrt(2)$, $4$, $1/sqrt(2)$]
    why:
      en: The swing of energy is $J*ω^2*δ$, so the inertia goes inversely with the coefficient $δ$.
      es: La fluctuación de energía es $J*ω^2*δ$, así que la inercia es inversamente proporcional al grado de irregularidad $δ$.
  flywheel-on-a-faster-shaft:
    topic: flywheels
    text:
      en: A flywheel of 18 kg·m² is to be replaced by one on a shaft geared to turn three times as fast. What inertia gives the same smoothing?
      es: Un volante de 18 kg·m² se va a sustituir por otro montado en un eje engranado que gira tres veces más deprisa. ¿Qué inercia da la misma regularidad?
    right: 2 kg·m²
    wrong: [6 kg·m², 18 kg·m², 54 kg·m²]
    none_of_these: true
    why:
      en: It must store the same energy, which goes with the square of the speed, so a ninth of the inertia is enough.
      es: Debe almacenar la misma energía, que es proporcional al cuadrado de la velocidad, así que basta la novena parte de la inercia.
  where-speed-peaks:
    topic: flywheels
    text:
      en: An engine of constant inertia drives a constant load torque. At which point of its turning-moment diagram does its speed reach a peak?
      es: Un motor de inercia constante vence un par resistente constante. ¿En qué punto de su diagrama de par alcanza un máximo su velocidad?
    right: {en: Where the engine's torque falls through the load's., es: Donde el par motor cruza el resistente bajando.}
    wrong:
      - {en: Where the engine's torque rises through the load's., es: Donde el par motor cruza el resistente subiendo.}
      - {en: Where the engine's torque is furthest above the load's., es: Donde el par motor supera más al resistente.}
      - {en: Where the engine's torque is furthest below the load's., es: Donde el par motor queda más por debajo del resistente.}
    why:
      en: The shaft gains speed for as long as there is surplus torque, so it is fastest when the surplus ends.
      es: El eje gana velocidad mientras sobra par, así que va más deprisa cuando deja de sobrar.
  swing-from-areas:
    topic: flywheels
    text:
      en: Over one cycle, the areas between a turning-moment curve and its mean line are, in order, +300, −100, +300, −200, +100 and −400 J. What is the greatest fluctuation of energy?
      es: En un ciclo, las áreas entre una curva de par y su línea media son, por orden, +300, −100, +300, −200, +100 y −400 J. ¿Cuál es la máxima fluctuación de energía?
    right: 500 J
    wrong: [300 J, 400 J, 700 J]
    none_of_these: true
    why:
      en: The running totals are 0, 300, 200, 500, 300, 400 and 0 J. The fluctuation is the highest less the lowest.
      es: Las sumas acumuladas son 0, 300, 200, 500, 300, 400 y 0 J. La fluctuación es la mayor menos la menor.
  rim-against-disc:
    topic: flywheels
    text:
      en: A thin rim and a uniform solid disc have the same mass, outer radius and speed. How much energy does the rim store, compared with the disc?
      es: Una llanta delgada y un disco macizo homogéneo tienen la misma masa, el mismo radio exterior y la misma velocidad. ¿Cuánta energía almacena la llanta, comparada con el disco?
    right: {en: Twice as much., es: El doble.}
    wrong:
      - {en: Half as much., es: La mitad.}
      - {en: Just as much., es: La misma.}
      - {en: Four times as much., es: El cuádruple.}
    why:
      en: Their moments of inertia are $m*r^2$ and $m*r^2/2$.
      es: Sus momentos de inercia son $m*r^2$ y $m*r^2/2$.
  energy-given-up:
    topic: flywheels
    text:
      en: During a punching stroke a flywheel loses 20% of its speed. What share of its kinetic energy has it given up?
      es: Durante un punzonado, un volante pierde el 20 % de su velocidad. ¿Qué parte de su energía cinética ha cedido?
    wrong:
      - {en: 4%, es: 4 %}
      - {en: 20%, es: 20 %}
      - {en: 40%, es: 40 %}
      - {en: 64%, es: 64 %}
    none_of_these: true
    why:
      en: It keeps 0.8² = 0.64 of its energy, so it has given up 36%.
      es: Conserva 0,8² = 0,64 de su energía, así que ha cedido el 36 %.
  rim-stress:
    topic: flywheels
    text:
      en: A thin flywheel rim spins freely, and its spokes are ignored. Which changes, each made alone, raise its hoop stress?
      es: La llanta delgada de un volante gira libremente, y se desprecia el efecto de los brazos que la unen al cubo. ¿Qué cambios, cada uno por separado, aumentan su tensión circunferencial?
    right:
      - {en: A denser material., es: Un material más denso.}
      - {en: A higher speed at the rim., es: Una mayor velocidad periférica.}
    wrong:
      - {en: A greater width along the axis., es: Una mayor anchura según el eje.}
      - {en: A smaller cross-section., es: Una sección más pequeña.}
    why:
      en: The stress is $ρ*v^2$. The section cancels, since the load and the area that bears it grow together.
      es: La tensión es $ρ*v^2$. La sección se cancela, porque la carga y el área que la soporta crecen a la vez.
  motor-of-a-press:
    topic: flywheels
    text:
      en: A press with a large flywheel makes 20 strokes a minute. Each takes 6 kJ and lasts 0.2 s. Without losses, what is the least constant power that can drive it?
      es: Una prensa con un gran volante da 20 golpes por minuto. Cada uno consume 6 kJ y dura 0,2 s. Sin pérdidas, ¿cuál es la menor potencia constante que puede accionarla?
    right: {en: 2.0 kW, es: "2,0 kW"}
    wrong:
      - {en: 1.2 kW, es: "1,2 kW"}
      - 30 kW
      - 120 kW
    why:
      en: The motor has the whole cycle of 3 s in which to supply the 6 kJ. The flywheel covers the peak of 30 kW.
      es: El motor dispone de todo el ciclo, de 3 s, para aportar los 6 kJ. El volante cubre el pico de 30 kW.
