format: 1
on_request: true
questions:
  carrying-a-body:
    topic: synthesis
    text:
      en: A linkage must carry a bucket through three given positions, each with its own place and tilt. Which task of synthesis is that?
      es: Un mecanismo debe llevar un cazo por tres posiciones dadas, cada una con su situación y su inclinación. ¿Qué tipo de síntesis es?
    right: {en: Rigid-body guidance., es: Guiado de sólido rígido.}
    wrong:
      - {en: Path generation., es: Generación de trayectoria.}
      - {en: Function generation., es: Generación de función.}
      - {en: Structural synthesis., es: Síntesis estructural.}
    why:
      en: Guidance prescribes the place and the orientation of a whole link. A path is that of one point, and a function relates the input to the output.
      es: El guiado fija la situación y la orientación de todo un eslabón. Una trayectoria es la de un solo punto, y una función relaciona la entrada con la salida.
  pivot-for-two-positions:
    topic: synthesis
    text:
      en: A pin of a coupler must pass through two given points, $A_1$ and $A_2$. What is the locus of the fixed pivots of a crank that can carry it?
      es: Una articulación del acoplador debe pasar por dos puntos dados, $A_1$ y $A_2$. ¿Cuál es el lugar geométrico de los apoyos fijos de una manivela que pueda llevarla?
    right: {en: The perpendicular bisector of the segment between them., es: La mediatriz del segmento que une los dos puntos.}
    wrong:
      - {en: The straight line that passes through both of them., es: La recta que pasa por los dos puntos.}
      - {en: The circle whose diameter is the segment between them., es: La circunferencia cuyo diámetro es el segmento que los une.}
      - {en: The circle about the first that passes through the second., es: La circunferencia con centro en el primero que pasa por el segundo.}
    why:
      en: The crank has one length, so its pivot must be equally far from the two points.
      es: La manivela tiene una sola longitud, así que su apoyo debe equidistar de los dos puntos.
  pivot-for-three-positions:
    topic: synthesis
    text:
      en: A chosen pin of a coupler must pass through three given points, which are not in line. In how many places can the fixed pivot of its crank be?
      es: Una articulación ya elegida del acoplador debe pasar por tres puntos dados, no alineados. ¿En cuántos lugares puede estar el apoyo fijo de su manivela?
    right: {en: In exactly one., es: Exactamente en uno.}
    wrong:
      - {en: In exactly two., es: Exactamente en dos.}
      - {en: In exactly three., es: Exactamente en tres.}
      - {en: In infinitely many., es: En infinitos.}
    why:
      en: The pivot is the centre of a circle through the three points, and there is only one such circle.
      es: El apoyo es el centro de una circunferencia que pase por los tres puntos, y solo hay una.
  three-positions-in-line:
    topic: synthesis
    text:
      en: Three distinct positions of a coupler's pin lie on one straight line. Which single link, joined to the frame, can guide the pin through them?
      es: Tres posiciones distintas de una articulación del acoplador están alineadas. ¿Qué eslabón, unido directamente al bastidor, puede guiarla por las tres?
    right: {en: A slider whose guide runs along that line., es: Una deslizadera con su guía sobre esa recta.}
    wrong:
      - {en: A slider whose guide is normal to that line., es: Una deslizadera con su guía normal a esa recta.}
      - {en: A crank whose pivot is at the middle position., es: Una manivela con su apoyo en la posición central.}
      - {en: A crank whose pivot is further along that line., es: Una manivela con su apoyo sobre esa recta.}
    why:
      en: No circle passes through three points in line. Its centre goes to infinity, and the crank becomes a slider.
      es: Ninguna circunferencia pasa por tres puntos alineados. Su centro se va al infinito, y la manivela se convierte en una deslizadera.
  freudenstein-points:
    topic: synthesis
    text:
      en: The input and output angles of a four-bar are given at each precision point. How many such points fix the length ratios in Freudenstein's equation?
      es: Se dan los ángulos de entrada y de salida de un cuadrilátero en cada punto de precisión. ¿Cuántos de esos puntos determinan los cocientes de longitudes de la ecuación de Freudenstein?
    right: 3
    wrong: [2, 4, 6]
    none_of_these: true
    why:
      en: The equation is linear in three ratios of the four lengths, and each point gives one equation.
      es: La ecuación es lineal en tres cocientes de las cuatro longitudes, y cada punto da una ecuación.
  chebyshev-spacing:
    topic: synthesis
    text:
      en: Five precision points are placed in an interval by Chebyshev's spacing. How do they lie?
      es: Se sitúan cinco puntos de precisión en un intervalo con el espaciado de Chebyshev. ¿Cómo quedan?
    right: {en: "Closer together near the ends, with none on an end.", es: "Más juntos cerca de los extremos, sin ninguno en ellos."}
    wrong:
      - {en: "Closer together near the ends, with one on each end.", es: "Más juntos cerca de los extremos, con uno en cada uno."}
      - {en: "Closer together near the middle, with none on an end.", es: "Más juntos cerca del centro, sin ninguno en los extremos."}
      - {en: "Closer together near the middle, with one on each end.", es: "Más juntos cerca del centro, con uno en cada extremo."}
    why:
      en: They are the projections of points at 18°, 54°, 90°, 126° and 162° on a semicircle drawn over the interval.
      es: Son las proyecciones de los puntos a 18°, 54°, 90°, 126° y 162° de una semicircunferencia trazada sobre el intervalo.
  structural-error:
    topic: synthesis
    text:
      en: What causes the structural error of a four-bar function generator?
      es: ¿A qué se debe el error estructural de un cuadrilátero generador de función?
    right: {en: It has too few dimensions to fit the whole function., es: Tiene pocas dimensiones para ajustar toda la función.}
    wrong:
      - {en: Its links bend and stretch under the working loads., es: Sus barras se deforman con las cargas de trabajo.}
      - {en: Its pins have some clearance inside their bearings., es: Sus pasadores tienen cierta holgura en sus cojinetes.}
      - {en: Its links cannot be made to their exact design lengths., es: Sus barras no pueden fabricarse con sus medidas exactas.}
    why:
      en: Even a perfect, rigid linkage matches a general function only at a few precision points. The other three causes give mechanical error.
      es: Incluso un mecanismo perfecto y rígido solo coincide con una función cualquiera en unos pocos puntos de precisión. Las otras tres causas dan el error mecánico.
  crank-from-limits:
    topic: synthesis
    text:
      en: In the two limit positions of a crank-rocker, the pin that joins coupler and rocker is 140 mm and 60 mm from the crank's pivot. How long is the crank?
      es: En las dos posiciones límite de un mecanismo de manivela y balancín, la articulación entre acoplador y balancín dista 140 mm y 60 mm del apoyo de la manivela. ¿Cuánto mide la manivela?
    right: 40 mm
    wrong: [60 mm, 80 mm, 100 mm]
    none_of_these: true
    why:
      en: The distances are the coupler plus and minus the crank, so the crank is half their difference and the coupler is 100 mm.
      es: Las distancias son el acoplador más y menos la manivela, así que la manivela es la mitad de su diferencia y el acoplador mide 100 mm.
  angle-for-time-ratio:
    topic: synthesis
    text:
      en: A crank-rocker with a steady crank is to have a time ratio of 1.25. What angle must the two limit positions of the rocker's pin subtend at the crank's pivot?
      es: Un mecanismo de manivela y balancín, con la manivela a velocidad constante, debe tener una relación de tiempos de 1,25. ¿Bajo qué ángulo deben verse desde el apoyo de la manivela las dos posiciones límite de la articulación del balancín?
    wrong: [10°, 36°, 40°, 45°]
    none_of_these: true
    why:
      en: The crank turns 180° plus that angle in one stroke and 180° minus it in the other. The angle is 20°, since 200/160 = 1.25.
      es: La manivela gira 180° más ese ángulo en una carrera y 180° menos ese ángulo en la otra. El ángulo es de 20°, pues 200/160 = 1,25.
  scaling-a-generator:
    topic: synthesis
    text:
      en: All four lengths of a four-bar function generator are doubled. For the same swing of the input, what happens to the swing of the output?
      es: Se duplican las cuatro longitudes de un cuadrilátero generador de función. Para el mismo giro de la entrada, ¿qué le ocurre al giro de la salida?
    right: {en: It is unchanged., es: Queda igual.}
    wrong:
      - {en: It is doubled., es: Se duplica.}
      - {en: It is halved., es: Se reduce a la mitad.}
      - {en: It is quadrupled., es: Se cuadruplica.}
    why:
      en: The new linkage is similar to the old one, so all its angles are the same. Only the ratios of the lengths matter.
      es: El nuevo mecanismo es semejante al anterior, así que todos sus ángulos son los mismos. Solo importan los cocientes de las longitudes.
  defects-of-a-design:
    topic: synthesis
    text:
      en: A four-bar has been calculated to meet three precision positions exactly. Which faults may it still have?
      es: Se ha calculado un cuadrilátero para que cumpla exactamente tres posiciones de precisión. ¿Qué defectos puede tener todavía?
    right:
      - {en: The positions lie on different assembly branches., es: Que las posiciones estén en ramas de montaje distintas.}
      - {en: Its input link cannot make a complete turn., es: Que su barra de entrada no dé vueltas completas.}
    wrong:
      - {en: It cannot be assembled in one of the positions., es: Que no pueda montarse en una de las posiciones.}
      - {en: It has a structural error at one of the positions., es: Que tenga error estructural en una de las posiciones.}
    why:
      en: The equations only make the loop close at each position. They say nothing of the motion between them, which must be checked afterwards.
      es: Las ecuaciones solo hacen que el lazo cierre en cada posición. No dicen nada del movimiento entre ellas, que hay que comprobar después.
