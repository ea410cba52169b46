format: 1
questions:
  lowest-peak-acceleration:
    topic: cams
    text:
      en: For the same lift, rise angle and cam speed, which of these laws gives the follower the lowest peak acceleration?
      es: Con la misma alzada, el mismo ángulo de subida y la misma velocidad de la leva, ¿cuál de estas leyes da al seguidor la menor aceleración máxima?
    right: {en: The symmetric parabolic law., es: La ley parabólica simétrica.}
    wrong:
      - {en: The simple harmonic law., es: La ley armónica simple.}
      - {en: The cycloidal law., es: La ley cicloidal.}
      - {en: The three laws all give the same., es: Las tres leyes dan la misma.}
    why:
      en: In units of $h*ω^2/β^2$, the peaks are 4 (parabolic), $pi^2/2$ (harmonic) and $2*pi$ (cycloidal).
      es: En unidades de $h*ω^2/β^2$, los máximos son 4 (parabólica), $pi^2/2$ (armónica) y $2*pi$ (cicloidal).
  finite-jerk:
    topic: cams
    text:
      en: A follower rises between two dwells. Which law keeps its jerk finite throughout, the two ends included?
      es: Un seguidor sube entre dos reposos. ¿Qué ley mantiene finita su sobreaceleración en todo momento, incluidos los dos extremos?
    right: {en: The cycloidal law., es: La ley cicloidal.}
    wrong:
      - {en: The harmonic law., es: La ley armónica.}
      - {en: The parabolic law., es: La ley parabólica.}
      - {en: The constant-velocity law., es: La ley de velocidad constante.}
    why:
      en: Its acceleration is a full sine wave that starts and ends at zero, so it has no jumps.
      es: Su aceleración es una onda senoidal completa que empieza y acaba en cero, así que no tiene saltos.
  equal-peak-velocity:
    topic: cams
    text:
      en: For the same lift, rise angle and cam speed, which laws have a peak velocity of exactly twice the mean velocity?
      es: Con la misma alzada, el mismo ángulo de subida y la misma velocidad de la leva, ¿qué leyes tienen una velocidad máxima de exactamente el doble de la media?
    right:
      - {en: The parabolic law., es: La ley parabólica.}
      - {en: The cycloidal law., es: La ley cicloidal.}
    wrong:
      - {en: The harmonic law., es: La ley armónica.}
      - {en: The linear law., es: La ley lineal.}
    why:
      en: The peak over the mean is 2 for the parabolic and cycloidal laws, $pi/2$ for the harmonic and 1 for the linear.
      es: La máxima entre la media vale 2 en las leyes parabólica y cicloidal, $pi/2$ en la armónica y 1 en la lineal.
  constant-velocity-rise:
    topic: cams
    text:
      en: Why is a rise at constant velocity, between two dwells, unfit for a fast cam?
      es: ¿Por qué no sirve para una leva rápida una subida a velocidad constante entre dos reposos?
    right: {en: The acceleration is unbounded at its ends., es: La aceleración no está acotada en sus extremos.}
    wrong:
      - {en: The acceleration is unbounded at its middle., es: La aceleración no está acotada en su punto medio.}
      - {en: Its peak velocity is the highest of any law., es: Su velocidad máxima es la mayor de todas las leyes.}
      - {en: The displacement jumps at its ends., es: El desplazamiento salta en sus extremos.}
    why:
      en: The velocity jumps on leaving and on reaching a dwell, which is an impact.
      es: La velocidad salta al salir del reposo y al llegar a él, lo que supone un choque.
  halving-rise-angle:
    topic: cams
    text:
      en: A cam keeps its law, lift and speed, but its rise angle is halved. By what is the follower's peak acceleration multiplied?
      es: Una leva conserva su ley, su alzada y su velocidad, pero su ángulo de subida se reduce a la mitad. ¿Por cuánto se multiplica la aceleración máxima del seguidor?
    right: "4"
    wrong: ["2", "8", "1"]
    none_of_these: true
    why:
      en: The same lift takes half the time, and acceleration goes as the inverse square of the time.
      es: La misma alzada se recorre en la mitad de tiempo, y la aceleración es inversamente proporcional a su cuadrado.
  cam-pressure-angle:
    topic: cams
    text:
      en: Between which two directions is the pressure angle of a cam with a translating roller follower measured?
      es: ¿Entre qué dos direcciones se mide el ángulo de presión de una leva con seguidor de rodillo de traslación?
    right: {en: The contact normal and the follower's travel., es: La normal en el contacto y el avance del seguidor.}
    wrong:
      - {en: The contact tangent and the follower's travel., es: La tangente en el contacto y el avance del seguidor.}
      - {en: The contact normal and the axis of the camshaft., es: La normal en el contacto y el eje del árbol de levas.}
      - {en: The contact tangent and the cam's radius., es: La tangente en el contacto y el radio de la leva.}
    why:
      en: Without friction the force is along the normal. The larger this angle, the harder it presses the follower against its guide.
      es: Sin rozamiento la fuerza va según la normal. Cuanto mayor es este ángulo, más aprieta al seguidor contra su guía.
  lowering-pressure-angle:
    topic: cams
    text:
      en: A disc cam drives a radial roller follower with a harmonic law. Which changes, each made alone, lower the peak pressure angle of the rise?
      es: Una leva de disco mueve un seguidor radial de rodillo con ley armónica. ¿Qué cambios, cada uno por separado, reducen el ángulo de presión máximo de la subida?
    right:
      - {en: A larger base circle., es: Una circunferencia base mayor.}
      - {en: A larger rise angle., es: Un ángulo de subida mayor.}
      - {en: A smaller lift., es: Una alzada menor.}
    wrong:
      - {en: A lower cam speed., es: Una velocidad de giro menor.}
      - {en: A stiffer spring., es: Un muelle más rígido.}
    why:
      en: Its tangent is the lift per radian over the distance from the cam's axis to the roller's centre. It depends on geometry alone.
      es: Su tangente es el desplazamiento por radián dividido por la distancia del eje de la leva al centro del rodillo. Depende solo de la geometría.
  flat-follower-limit:
    topic: cams
    text:
      en: Which feature of a disc cam can a flat-faced follower not follow?
      es: ¿Qué parte de una leva de disco no puede recorrer un seguidor de cara plana?
    right: {en: A concave stretch., es: Un tramo cóncavo.}
    wrong:
      - {en: A convex stretch of very large radius., es: Un tramo convexo de radio muy grande.}
      - {en: An arc centred on the cam's axis., es: Un arco con centro en el eje de la leva.}
      - {en: An eccentric circular arc., es: Un arco circular excéntrico.}
    why:
      en: The face bridges any hollow, so the profile must be convex all round.
      es: La cara plana salva cualquier hueco sin entrar en él, así que el perfil debe ser convexo.
  pitch-curve:
    topic: cams
    text:
      en: What is the pitch curve of a disc cam with a roller follower?
      es: ¿Qué es la curva primitiva de una leva de disco con seguidor de rodillo?
    right: {en: "The path of the roller's centre, seen from the turning cam.", es: "El recorrido del centro del rodillo, visto desde la leva que gira."}
    wrong:
      - {en: "The path of the contact point, seen from the turning cam.", es: "El recorrido del punto de contacto, visto desde la leva que gira."}
      - {en: "The roller centre's path, seen from the frame.", es: "El recorrido del centro del rodillo, visto desde el bastidor."}
      - {en: The graph of lift against cam angle., es: La gráfica del desplazamiento frente al ángulo.}
    why:
      en: The real profile lies one roller radius inside it, measured along the normal.
      es: El perfil real queda por dentro de ella a un radio del rodillo, medido sobre la normal.
  follower-jump:
    topic: cams
    text:
      en: A spring holds a follower down on a cam. As the speed is raised, in which part of the rise may the follower leave the cam?
      es: Un muelle aprieta un seguidor contra una leva. Al aumentar la velocidad, ¿en qué parte de la subida puede despegarse el seguidor?
    right: {en: Where the follower is slowing down., es: Donde el seguidor está frenando.}
    wrong:
      - {en: Where the follower is speeding up., es: Donde el seguidor está acelerando.}
      - {en: Where the follower's acceleration is zero., es: Donde la aceleración del seguidor es nula.}
      - {en: "At the very start, as it leaves the base circle.", es: "Justo al empezar, cuando deja la circunferencia base."}
    why:
      en: The cam can only push. The spring must supply the deceleration, which grows as the square of the speed.
      es: La leva solo puede empujar. El muelle debe aportar la deceleración, que crece con el cuadrado de la velocidad.
