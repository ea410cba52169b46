format: 1
questions:
  centre-of-two-links:
    topic: instant-centres
    text:
      en: Two links move in a plane, and neither is the frame. What must be true at their relative instant centre?
      es: Dos eslabones se mueven en un plano y ninguno es el fijo. ¿Qué se cumple necesariamente en su centro instantáneo de rotación relativo?
    right: {en: The points of both links have the same velocity., es: Los puntos de ambos tienen la misma velocidad.}
    wrong:
      - {en: The points of both links have the same acceleration., es: Los puntos de ambos tienen la misma aceleración.}
      - {en: The points of both links are at rest on the frame., es: Los puntos de ambos están en reposo absoluto.}
      - {en: The points of both links have opposite velocities., es: Los puntos de ambos tienen velocidades opuestas.}
    why:
      en: Their relative velocity is zero there. Their absolute velocity and their relative acceleration need not be.
      es: Allí es nula su velocidad relativa. No tienen por qué serlo la velocidad absoluta ni la aceleración relativa.
  centres-of-six-links:
    topic: instant-centres
    text:
      en: How many instant centres has a planar mechanism of six links, counting the frame?
      es: ¿Cuántos centros instantáneos de rotación tiene un mecanismo plano de seis eslabones, contando el fijo?
    right: "15"
    wrong: ["30", "10", "7"]
    none_of_these: true
    why:
      en: "There is one for each pair of links: $6*5/2 = 15$."
      es: "Hay uno por cada pareja de eslabones: $6*5/2 = 15$."
  kennedy-theorem:
    topic: instant-centres
    text:
      en: Three bodies move in a plane. What does Kennedy's theorem say of their three relative instant centres?
      es: Tres sólidos se mueven en un plano. ¿Qué afirma el teorema de Kennedy sobre sus tres centros instantáneos relativos?
    right: {en: "They are collinear, however the bodies move.", es: "Están alineados, se muevan como se muevan."}
    wrong:
      - {en: They are collinear only if the bodies are joined by pairs., es: Solo están alineados si los sólidos están unidos por pares.}
      - {en: They are collinear only if one body is fixed., es: Solo están alineados si un sólido es fijo.}
      - {en: They are the corners of a right triangle., es: Forman un triángulo rectángulo.}
    why:
      en: Two bodies can share a velocity only on the line through their centres with the third. They need not touch.
      es: Dos sólidos solo pueden compartir velocidad sobre la recta que une sus centros con el tercero. No hace falta que se toquen.
  centre-of-a-slider:
    topic: instant-centres
    text:
      en: A block slides on a fixed straight guide. Where is its instant centre?
      es: Una deslizadera recorre una guía recta fija. ¿Dónde está su centro instantáneo de rotación?
    right: {en: "At infinity, normal to the guide.", es: "En el infinito, normal a la guía."}
    wrong:
      - {en: "At infinity, in the direction of the guide.", es: "En el infinito, en la misma dirección que la guía."}
      - {en: At the middle of its face of contact with the guide., es: En el centro de su cara de contacto con la guía.}
      - {en: At the centre of mass of the block itself., es: En el centro de masas de la propia deslizadera.}
    why:
      en: The centre is on the normal to each point's velocity, and these normals are all parallel.
      es: El centro está en la normal a la velocidad de cada punto, y todas esas normales son paralelas.
  centre-of-sliding-contact:
    topic: instant-centres
    text:
      en: Two plane profiles stay in contact while they roll and slide on each other. Where is their relative instant centre?
      es: Dos perfiles planos se mantienen en contacto mientras ruedan y deslizan entre sí. ¿Dónde está su centro instantáneo relativo?
    right: {en: "On the common normal, away from the contact.", es: "En la normal común, fuera del contacto."}
    wrong:
      - {en: "On the common tangent, away from the contact.", es: "En la tangente común, fuera del contacto."}
      - {en: At the point of contact itself., es: En el propio punto de contacto.}
      - {en: "At infinity, along the common tangent.", es: "En el infinito, según la tangente común."}
    why:
      en: The relative velocity at the contact is along the tangent and is not zero, so the centre is elsewhere on the normal.
      es: La velocidad relativa en el contacto es tangente y no es nula, así que el centro está en otro punto de la normal.
  centrodes-roll:
    topic: instant-centres
    text:
      en: In a general plane motion, how does the moving centrode move on the fixed one?
      es: En un movimiento plano general, ¿cómo se mueve la ruleta respecto de la base?
    right: {en: It always rolls on it without sliding., es: Siempre rueda sobre ella sin deslizar.}
    wrong:
      - {en: It always slides on it without any rolling., es: Siempre desliza sobre ella sin rodar nada.}
      - {en: It rolls on it and slides at the same time., es: Rueda y desliza sobre ella a la vez.}
      - {en: It crosses it at right angles at the centre., es: La corta en ángulo recto en el centro instantáneo.}
    why:
      en: The two curves are tangent at the instant centre, where the body's velocity is zero.
      es: Las dos curvas son tangentes en el centro instantáneo, donde la velocidad del sólido es nula.
  ladder-fixed-centrode:
    topic: instant-centres
    text:
      en: A ladder of length $L$ slides with its ends on a vertical wall and a level floor. On what curve does the fixed centrode of its motion lie?
      es: Una escalera de longitud $L$ desliza con sus extremos en una pared vertical y un suelo horizontal. ¿Sobre qué curva está la polar fija (base) de su movimiento?
    right: {en: A circle of radius $L$., es: Una circunferencia de radio $L$.}
    wrong:
      - {en: A circle of diameter $L$., es: Una circunferencia de diámetro $L$.}
      - {en: An ellipse with semi-axes $L$ and $L/2$., es: Una elipse de semiejes $L$ y $L/2$.}
      - {en: A straight line at 45°., es: Una recta a 45°.}
    why:
      en: The instant centre completes a rectangle with the two ends and the corner, so it stays at $L$ from the corner.
      es: El centro instantáneo forma un rectángulo con los dos extremos y el rincón, así que siempre dista $L$ del rincón.
  rolling-wheel-contact:
    topic: instant-centres
    text:
      en: A wheel of radius $R$ rolls without slipping along a level floor at constant $ω$. What is the acceleration of its lowest point?
      es: Una rueda de radio $R$ rueda sin deslizar por un suelo horizontal con $ω$ constante. ¿Qué aceleración tiene su punto más bajo?
    right: {en: "$ω^2*R$, upwards.", es: "$ω^2*R$, hacia arriba."}
    wrong:
      - {en: "$ω^2*R$, downwards.", es: "$ω^2*R$, hacia abajo."}
      - {en: "$ω^2*R$, forwards.", es: "$ω^2*R$, hacia delante."}
      - {en: "Zero, like its velocity.", es: "Nula, como su velocidad."}
    why:
      en: The hub does not accelerate, so what remains is the centripetal term towards it. Zero velocity does not mean zero acceleration.
      es: El centro de la rueda no acelera, y queda el término centrípeto hacia él. Velocidad nula no implica aceleración nula.
  acceleration-field:
    topic: instant-centres
    text:
      en: A body in plane motion has non-zero angular velocity and angular acceleration. Its acceleration centre is $Q$. What holds for the acceleration of its other points?
      es: Un sólido con movimiento plano tiene velocidad y aceleración angulares no nulas. Su polo de aceleraciones es $Q$. ¿Qué cumple la aceleración de sus demás puntos?
    right:
      - {en: Its size is proportional to the distance from $Q$., es: Su módulo es proporcional a la distancia a $Q$.}
      - {en: It makes the same angle at each with the line to $Q$., es: Forma en todos el mismo ángulo con la recta que va a $Q$.}
    wrong:
      - {en: It is at right angles to the line to $Q$ at each of them., es: Es en todos ellos perpendicular a la recta que va a $Q$.}
      - {en: It points straight at $Q$., es: Apunta directamente hacia $Q$.}
    why:
      en: At distance $r$ it has $ω^2*r$ towards $Q$ and $α*r$ across, so the tangent of the angle is $α/ω^2$ everywhere.
      es: A distancia $r$ tiene $ω^2*r$ hacia $Q$ y $α*r$ en perpendicular, así que la tangente del ángulo es $α/ω^2$ en todas partes.
  inflection-circle:
    topic: instant-centres
    text:
      en: In plane motion, what marks out the moving points that lie on the inflection circle?
      es: En un movimiento plano, ¿qué caracteriza a los puntos en movimiento que están en la circunferencia de inflexiones?
    right: {en: They have no normal acceleration., es: No tienen aceleración normal.}
    wrong:
      - {en: They have no tangential acceleration., es: No tienen aceleración tangencial.}
      - {en: They all have the same speed., es: Tienen todos la misma rapidez.}
      - {en: Their acceleration is zero., es: Su aceleración es nula.}
    why:
      en: Their paths have zero curvature at that instant. Zero tangential acceleration defines the other Bresse circle.
      es: Sus trayectorias tienen curvatura nula en ese instante. La aceleración tangencial nula define la otra circunferencia de Bresse, la de inversiones.
  three-circle-construction:
    topic: instant-centres
    text:
      en: The accelerations of points $A$ and $B$ of a link lie on lines that meet at a third point $K$. Which circle is sure to pass through the acceleration centre?
      es: Las aceleraciones de los puntos $A$ y $B$ de un eslabón están sobre rectas que se cortan en un tercer punto $K$. ¿Qué circunferencia pasa con seguridad por el polo de aceleraciones?
    right: {en: "The one through $A$, $B$ and $K$.", es: "La que pasa por $A$, $B$ y $K$."}
    wrong:
      - {en: The one with $A$ and $B$ as ends of a diameter., es: La que tiene $A$ y $B$ como extremos de un diámetro.}
      - {en: The one about $K$ through $A$., es: La de centro $K$ que pasa por $A$.}
      - {en: "The one inscribed in the triangle of $A$, $B$ and $K$.", es: "La inscrita en el triángulo de $A$, $B$ y $K$."}
    why:
      en: Both accelerations make the same angle with the lines to the centre, so the four points are concyclic. Three points of the link give three such circles, which meet at the centre.
      es: Las dos aceleraciones forman el mismo ángulo con las rectas que van al polo, así que los cuatro puntos son concíclicos. Tres puntos del eslabón dan tres circunferencias así, que se cortan en el polo.
  velocity-image:
    topic: instant-centres
    text:
      en: A triangular link rotates in plane motion. The velocities of its corners are drawn from one origin. What triangle do their tips form?
      es: Un eslabón triangular gira con movimiento plano. Se dibujan las velocidades de sus vértices desde un mismo origen. ¿Qué triángulo forman sus extremos?
    right: {en: "A similar one, turned through 90°.", es: "Uno semejante, girado 90°."}
    wrong:
      - {en: "A similar one, with its sides parallel to the link's.", es: "Uno semejante, de lados paralelos a los del eslabón."}
      - {en: "A similar one, but seen as in a mirror.", es: "Uno semejante, pero visto en un espejo."}
      - {en: One whose shape depends on the speed., es: Uno cuya forma depende de la velocidad.}
    why:
      en: Each relative velocity is $ω$ times a side and at right angles to it.
      es: Cada velocidad relativa vale $ω$ por un lado y es perpendicular a él.
  acceleration-image:
    topic: instant-centres
    text:
      en: A link in plane motion has angular velocity $ω$ and angular acceleration $α$. By what factor are its lengths scaled in its acceleration image?
      es: Un eslabón con movimiento plano tiene velocidad angular $ω$ y aceleración angular $α$. ¿Qué factor multiplica sus longitudes en su imagen de aceleraciones (cinema)?
    right: $sqrt(ω^4 + α^2)$
    wrong: [$ω^2 + α$, $sqrt(ω^2 + α^2)$, $sqrt(ω^4 - α^2)$]
    why:
      en: Two points at distance $r$ have relative accelerations $ω^2*r$ and $α*r$, at right angles to each other.
      es: Dos puntos a distancia $r$ tienen aceleraciones relativas $ω^2*r$ y $α*r$, perpendiculares entre sí.
