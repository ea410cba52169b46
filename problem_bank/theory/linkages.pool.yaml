format: 1
questions:
  shortest-link-fixed:
    topic: linkages
    text:
      en: A four-bar strictly meets Grashof's condition, and its shortest link is the frame. What is it?
      es: Un cuadrilátero articulado cumple estrictamente la condición de Grashof y su barra más corta es la fija. ¿De qué tipo es?
    right: {en: A double crank., es: De doble manivela.}
    wrong:
      - {en: A crank-rocker., es: De manivela y balancín.}
      - {en: A double rocker., es: De doble balancín.}
      - {en: A parallelogram., es: Un paralelogramo.}
    why:
      en: The shortest link turns fully relative to all the others, so both its neighbours turn fully round it.
      es: La barra más corta da vueltas completas respecto de todas las demás, así que sus dos vecinas las dan en torno a ella.
  classify-by-lengths:
    topic: linkages
    text:
      en: A four-bar has a frame of 100 mm, an input link of 40 mm, a coupler of 60 mm and an output link of 70 mm. Which of the two pivoted links can turn fully?
      es: Un cuadrilátero articulado tiene una barra fija de 100 mm, una de entrada de 40 mm, un acoplador de 60 mm y una barra de salida de 70 mm. ¿Cuál de las dos barras unidas a la fija puede dar vueltas completas?
    right: {en: Neither of them., es: No puede ninguna.}
    wrong:
      - {en: Only the input link., es: Solo la de entrada.}
      - {en: Only the output link., es: Solo la de salida.}
      - {en: Both of them., es: Pueden las dos.}
    why:
      en: The shortest and the longest add up to 140 mm and the others to 130 mm, so Grashof's condition fails.
      es: La más corta y la más larga suman 140 mm, y las otras, 130 mm, así que no se cumple la condición de Grashof.
  transmission-angle:
    topic: linkages
    text:
      en: Between which two links of a four-bar is the transmission angle measured?
      es: ¿Entre qué dos barras de un cuadrilátero articulado se mide el ángulo de transmisión?
    right: {en: The coupler and the output link., es: El acoplador y la barra de salida.}
    wrong:
      - {en: The coupler and the input link., es: El acoplador y la barra de entrada.}
      - {en: The input link and the output link., es: La barra de entrada y la de salida.}
      - {en: The frame and the output link., es: La barra fija y la de salida.}
    why:
      en: It tells how much of the coupler's force acts to turn the output link.
      es: Indica qué parte de la fuerza del acoplador sirve para hacer girar la barra de salida.
  rocker-limits:
    topic: linkages
    text:
      en: In a crank-rocker whose links never all line up, the crank turns steadily. What is true of the rocker at either end of its swing?
      es: En un mecanismo de manivela y balancín cuyas barras nunca quedan todas alineadas, la manivela gira uniformemente. ¿Qué cumple el balancín en cada extremo de su recorrido?
    right: {en: "Its angular velocity is zero, but not its acceleration.", es: "Su velocidad angular es nula, pero no su aceleración."}
    wrong:
      - {en: "Its angular acceleration is zero, but not its velocity.", es: "Su aceleración angular es nula, pero no su velocidad."}
      - {en: Its angular velocity and its acceleration are both zero., es: Su velocidad y su aceleración angulares son ambas nulas.}
      - {en: Its angular velocity equals that of the crank., es: Su velocidad angular es igual a la de la manivela.}
    why:
      en: Its velocity is changing sign, so it passes through zero while the acceleration does not.
      es: Su velocidad está cambiando de signo, así que pasa por cero sin que lo haga la aceleración.
  assembly-branches:
    topic: linkages
    text:
      en: The lengths of a four-bar and the angle of its input link are given. It can be assembled, and is not at a limit position. In how many ways?
      es: Se dan las longitudes de un cuadrilátero articulado y el ángulo de su barra de entrada. Se puede montar y no está en una posición límite. ¿De cuántas formas?
    right: "2"
    wrong: ["1", "4", "3"]
    why:
      en: The joint of coupler and output is where two circles cross, which gives the open and the crossed assembly.
      es: La articulación entre acoplador y salida está en el corte de dos circunferencias, que da el montaje abierto y el cruzado.
  offset-effects:
    topic: linkages
    text:
      en: The guide of a slider-crank is shifted so that its line misses the crank pivot, and the crank still turns fully at constant speed. What happens?
      es: La guía de un mecanismo de biela y manivela se descentra respecto del eje de giro, y la manivela sigue dando vueltas completas a velocidad constante. ¿Qué ocurre?
    right:
      - {en: The stroke exceeds twice the crank radius., es: La carrera supera el doble del radio de la manivela.}
      - {en: The two strokes take different times., es: La ida y la vuelta duran tiempos distintos.}
    wrong:
      - {en: The two strokes cover different distances., es: La ida y la vuelta recorren distancias distintas.}
      - {en: The dead centres stay half a crank turn apart., es: Los puntos muertos siguen a media vuelta uno de otro.}
    why:
      en: The two dead-centre lines no longer coincide. They form a triangle with the stroke, which exceeds the difference of its other two sides.
      es: Las rectas de los dos puntos muertos ya no coinciden. Forman un triángulo con la carrera, que supera la diferencia de los otros dos lados.
  piston-peak-acceleration:
    topic: linkages
    text:
      en: The crank of an in-line slider-crank turns steadily, and the rod is four crank radii long. Where is the piston's acceleration largest in magnitude?
      es: La manivela de un mecanismo de biela y manivela centrado gira uniformemente, y la biela mide cuatro veces su radio. ¿Dónde es máximo el módulo de la aceleración del pistón?
    right: {en: At the dead centre farther from the crankshaft., es: En el punto muerto más alejado del cigüeñal.}
    wrong:
      - {en: At the dead centre nearer to the crankshaft., es: En el punto muerto más cercano al cigüeñal.}
      - {en: At both dead centres equally., es: En los dos puntos muertos por igual.}
      - {en: At the middle of the stroke., es: En la mitad de la carrera.}
    why:
      en: It is $ω^2*r*(1 + r/l)$ at the far dead centre and $ω^2*r*(1 - r/l)$ at the near one.
      es: Vale $ω^2*r*(1 + r/l)$ en el punto muerto lejano y $ω^2*r*(1 - r/l)$ en el cercano.
  time-ratio:
    topic: linkages
    text:
      en: The crank of a quick-return mechanism turns steadily, through 216° during the working stroke. What is the working time divided by the return time?
      es: La manivela de un mecanismo de retorno rápido gira uniformemente, y recorre 216° en la carrera de trabajo. ¿Cuánto vale el tiempo de trabajo dividido por el de retorno?
    right: {en: "1.5", es: "1,5"}
    wrong:
      - {en: "1.2", es: "1,2"}
      - {en: "0.6", es: "0,6"}
      - {en: "2.5", es: "2,5"}
    none_of_these: true
    why:
      en: The return takes the other 144°, and $216/144 = 3/2$.
      es: El retorno ocupa los otros 144°, y $216/144 = 3/2$.
  slider-crank-inversions:
    topic: linkages
    text:
      en: Which of these are inversions of the chain with three revolute pairs and one prismatic pair?
      es: ¿Cuáles de estos mecanismos son inversiones de la cadena con tres pares de rotación y uno prismático?
    right:
      - {en: The oscillating-cylinder engine., es: El motor de cilindro oscilante.}
      - {en: The crank and slotted lever., es: La manivela con balancín ranurado.}
    wrong:
      - {en: The Scotch yoke., es: El yugo escocés.}
      - {en: The elliptic trammel., es: El compás de elipses.}
      - {en: Oldham's coupling., es: La junta de Oldham.}
    why:
      en: The yoke, the trammel and Oldham's coupling each have two prismatic pairs.
      es: El yugo, el compás de elipses y la junta de Oldham tienen dos pares prismáticos cada uno.
  doubling-crank-speed:
    topic: linkages
    text:
      en: A linkage with one freedom is driven at constant crank speed. That speed is doubled. At the same position, what happens to its points' velocities and accelerations?
      es: Un mecanismo de un grado de libertad se mueve con velocidad de manivela constante. Se duplica esa velocidad. En la misma posición, ¿qué les ocurre a las velocidades y aceleraciones de sus puntos?
    right: {en: Velocities double and accelerations quadruple., es: Las velocidades se duplican y las aceleraciones se cuadruplican.}
    wrong:
      - {en: Velocities and accelerations both double., es: Las velocidades y las aceleraciones se duplican.}
      - {en: Velocities and accelerations both quadruple., es: Las velocidades y las aceleraciones se cuadruplican.}
      - {en: Velocities double and accelerations stay put., es: Las velocidades se duplican y las aceleraciones no cambian.}
    why:
      en: With no crank acceleration, velocities go as $ω$ and accelerations as $ω^2$.
      es: Si la manivela no acelera, las velocidades son proporcionales a $ω$, y las aceleraciones, a $ω^2$.
