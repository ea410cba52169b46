format: 1
questions:
  law-of-gearing:
    topic: gears
    text:
      en: Two toothed wheels turn on fixed parallel axes. What must the common normal at the contact do for the speed ratio to be constant?
      es: Dos ruedas dentadas giran sobre ejes paralelos fijos. ¿Qué debe cumplir la normal común en el contacto para que la relación de velocidades sea constante?
    right: {en: Cut the line of centres at a fixed point., es: Cortar la línea de centros en un punto fijo.}
    wrong:
      - {en: Stay at right angles to the line of centres., es: Mantenerse perpendicular a la línea de centros.}
      - {en: Pass through the centre of the driven wheel., es: Pasar por el centro de la rueda conducida.}
      - {en: Stay parallel to the line of centres., es: Ser paralela a la línea de centros.}
    why:
      en: The crossing is the relative instant centre, and divides the centre distance in inverse ratio to the speeds.
      es: El punto de corte es el centro instantáneo relativo, y divide la distancia entre centros en razón inversa de las velocidades.
  conjugate-profile:
    topic: gears
    text:
      en: One tooth profile and both pitch circles are given. How is the conjugate profile found?
      es: Se dan el perfil de un diente y las dos circunferencias primitivas. ¿Cómo se obtiene el perfil conjugado?
    right: {en: As its envelope while the circles roll together., es: Como su envolvente al rodar una circunferencia sobre otra.}
    wrong:
      - {en: As its mirror image in the tangent to the circles., es: Como su simétrico respecto de la tangente a las circunferencias.}
      - {en: "As a copy of it, scaled by the ratio of the radii.", es: "Como una copia suya, a la escala de la razón de los radios."}
      - {en: As the path of its tip while the circles roll., es: Como la trayectoria de su punta al rodar ambas.}
    why:
      en: The mate must touch every position that the given profile takes relative to it. Generating cutters work this way.
      es: El conjugado debe ser tangente a todas las posiciones que el perfil dado ocupa respecto de él. Así se talla por generación.
  involute-generation:
    topic: gears
    text:
      en: Which curve is the flank of an involute tooth?
      es: ¿Qué curva es el flanco de un diente de evolvente?
    right: {en: The path of a point of a line that rolls on the base circle., es: La que traza un punto de una recta que rueda sobre la circunferencia base.}
    wrong:
      - {en: The path of a point of a line that rolls on the pitch circle., es: La que traza un punto de una recta que rueda sobre la circunferencia primitiva.}
      - {en: The path of a point of a circle that rolls on the pitch circle., es: La que traza un punto de un círculo que rueda sobre la circunferencia primitiva.}
      - {en: An arc of a circle with its centre on the base circle., es: Un arco circular con centro sobre la circunferencia base.}
    why:
      en: It is the curve of the end of a taut string unwound from the base circle. A rolling circle gives cycloidal teeth.
      es: Es la curva del extremo de un hilo tenso que se desenrolla de la circunferencia base. Un círculo que rueda da dientes cicloidales.
  wider-centres:
    topic: gears
    text:
      en: Two external involute spur gears are moved slightly farther apart and stay in mesh. Which of these increase?
      es: Dos ruedas rectas exteriores de evolvente se separan un poco y siguen engranando. ¿Qué magnitudes aumentan?
    right:
      - {en: The working pressure angle., es: El ángulo de presión de funcionamiento.}
      - {en: The backlash., es: El juego entre dientes.}
    wrong:
      - {en: The speed ratio., es: La relación de velocidades.}
      - {en: The base radii., es: Los radios base.}
      - {en: The contact ratio., es: El grado de recubrimiento.}
    why:
      en: The base circles, and so the speed ratio, belong to the wheels. Their common tangent tilts more, the teeth loosen and the contact gets shorter.
      es: Las circunferencias base, y con ellas la relación, son propias de las ruedas. Su tangente común se inclina más, los dientes quedan más holgados y el contacto se acorta.
  cycloidal-teeth:
    topic: gears
    text:
      en: Which of these is true of cycloidal teeth?
      es: ¿Qué se cumple en los dientes cicloidales?
    right: {en: Their pressure angle varies during the mesh., es: Su ángulo de presión varía durante el engrane.}
    wrong:
      - {en: Their speed ratio varies during the mesh., es: Su relación de velocidades varía durante el engrane.}
      - {en: They are less sensitive than involute teeth to errors in centre distance., es: Son menos sensibles que los de evolvente a errores en la distancia entre centros.}
      - {en: Their path of contact is straight., es: Su línea de engrane es recta.}
    why:
      en: Their contact follows arcs of the generating circles, so the normal swings. The ratio is constant, but only at the exact centre distance.
      es: Su contacto recorre arcos de las circunferencias generadoras, así que la normal oscila. La relación es constante, pero solo con la distancia entre centros exacta.
  base-radius:
    topic: gears
    text:
      en: An involute gear has pitch radius $r$ and pressure angle $φ$. What is its base radius?
      es: Una rueda de evolvente tiene radio primitivo $r$ y ángulo de presión $φ$. ¿Cuál es su radio base?
    right: $r*cos(φ)$
    wrong: [$r*sin(φ)$, $r/cos(φ)$, $r*tan(φ)$]
    none_of_these: true
    why:
      en: The line of action is tangent to the base circle, and crosses the pitch circle at $φ$ to its tangent.
      es: La línea de acción es tangente a la circunferencia base, y corta la primitiva formando $φ$ con su tangente.
  contact-ratio-meaning:
    topic: gears
    text:
      en: A spur pair has a contact ratio of 1.6. What does that mean?
      es: Un engranaje recto tiene un grado de recubrimiento de 1,6. ¿Qué significa?
    right: {en: "Two pairs of teeth touch at times, and one otherwise.", es: "A ratos hay dos parejas de dientes en contacto, y el resto, una."}
    wrong:
      - {en: "Two pairs of teeth touch at all times, and share the load.", es: "Hay siempre dos parejas de dientes en contacto, que se reparten la carga."}
      - {en: Each tooth stays in contact for 1.6 turns of the pinion., es: "Cada diente sigue en contacto durante 1,6 vueltas del piñón."}
      - {en: The pinion turns 1.6 times as fast as the wheel., es: "El piñón gira 1,6 veces más deprisa que la rueda."}
    why:
      en: The arc of action is 1.6 pitches, so a new pair engages before the last one leaves.
      es: El arco de conducción mide 1,6 pasos, así que entra una pareja antes de que salga la anterior.
  sliding-of-teeth:
    topic: gears
    text:
      en: Where do two involute spur teeth in mesh have no sliding velocity?
      es: ¿Dónde es nula la velocidad de deslizamiento entre dos dientes rectos de evolvente que engranan?
    right: {en: Only at the pitch point., es: Solo en el punto primitivo.}
    wrong:
      - {en: Only where contact begins., es: Solo donde empieza el contacto.}
      - {en: All along the path of contact., es: En toda la línea de engrane.}
      - {en: Nowhere at all., es: En ningún punto.}
    why:
      en: Sliding is the relative angular velocity times the distance from the contact to the pitch point.
      es: El deslizamiento es la velocidad angular relativa por la distancia del contacto al punto primitivo.
  what-must-match:
    topic: gears
    text:
      en: Two standard involute spur gears are to mesh at their standard centre distance. What must be the same in both?
      es: Dos ruedas rectas de evolvente normalizadas deben engranar a su distancia entre centros nominal. ¿Qué deben tener igual?
    right:
      - {en: The module., es: El módulo.}
      - {en: The pressure angle., es: El ángulo de presión.}
      - {en: The base pitch., es: El paso base.}
    wrong:
      - {en: The base diameter., es: El diámetro base.}
      - {en: The angular pitch., es: El paso angular.}
    why:
      en: The teeth must be equally spaced along the pitch circles and along the line of action. Diameters and angular pitch depend on the number of teeth.
      es: Los dientes deben estar igual de espaciados en las primitivas y en la línea de acción. Los diámetros y el paso angular dependen del número de dientes.
  avoiding-undercut:
    topic: gears
    text:
      en: A 14-tooth pinion is undercut when generated by a standard 20° rack. Which change removes the undercut?
      es: Un piñón de 14 dientes sufre penetración al tallarlo con una cremallera normalizada de 20°. ¿Qué cambio la evita?
    right: {en: Using a 25° pressure angle., es: Usar un ángulo de presión de 25°.}
    wrong:
      - {en: Using a 14.5° pressure angle., es: "Usar un ángulo de presión de 14,5°."}
      - {en: Doubling the module., es: Duplicar el módulo.}
      - {en: Doubling the face width., es: Duplicar el ancho del diente.}
    why:
      en: "The least number of teeth is about $2/sin(φ)^2$: 17 at 20° and 11 at 25°. Size plays no part."
      es: "El número mínimo de dientes es aproximadamente $2/sin(φ)^2$: 17 con 20° y 11 con 25°. El tamaño no interviene."
  centre-distance:
    topic: gears
    text:
      en: Two standard external spur gears of module 4 mm have 20 and 50 teeth. What is their standard centre distance?
      es: Dos ruedas rectas exteriores normalizadas, de módulo 4 mm, tienen 20 y 50 dientes. ¿Cuál es su distancia entre centros nominal?
    wrong: [280 mm, 60 mm, 120 mm, 148 mm]
    none_of_these: true
    why:
      en: The pitch radii are 40 mm and 100 mm, which add up to 140 mm.
      es: Los radios primitivos son 40 mm y 100 mm, que suman 140 mm.
  helical-teeth:
    topic: gears
    text:
      en: Single helical gears replace spur gears on the same parallel shafts. What is the drawback?
      es: Se sustituyen unas ruedas rectas por helicoidales simples en los mismos árboles paralelos. ¿Cuál es el inconveniente?
    right: {en: They add an axial load., es: Añaden una carga axial.}
    wrong:
      - {en: Their speed ratio is no longer constant., es: Su relación de velocidades deja de ser constante.}
      - {en: Their teeth engage more abruptly., es: Sus dientes entran más bruscamente.}
      - {en: They can drive in one sense only., es: Solo transmiten en un sentido.}
    why:
      en: The tooth force is normal to the inclined tooth, so part of it is axial. In return the teeth engage gradually.
      es: La fuerza es normal al diente inclinado, así que tiene una parte axial. A cambio, los dientes entran gradualmente.
