format: 1
on_request: true
questions:
  where-interference-starts:
    topic: gear-design
    text:
      en: A small involute pinion meshes with a large wheel, with equal addenda. If there is interference, where does it appear first?
      es: Un piñón pequeño de evolvente engrana con una rueda grande, y los dos tienen la misma altura de cabeza. Si hay interferencia, ¿dónde aparece primero?
    right: {en: Between the wheel's tip and the pinion's root., es: Entre la cabeza de la rueda y el pie del piñón.}
    wrong:
      - {en: Between the pinion's tip and the wheel's root., es: Entre la cabeza del piñón y el pie de la rueda.}
      - {en: "Between the two flanks, at the pitch point.", es: "Entre los dos flancos, en el punto primitivo."}
      - {en: Between the tip of the pinion and that of the wheel., es: Entre la cabeza del piñón y la cabeza de la rueda.}
    why:
      en: The wheel's tip carries the contact past the point where the line of action touches the pinion's base circle, inside which there is no involute.
      es: La cabeza de la rueda lleva el contacto más allá del punto en que la línea de engrane toca la circunferencia base del piñón, dentro de la cual no hay evolvente.
  larger-pressure-angle:
    topic: gear-design
    text:
      en: A spur pair is redesigned with a pressure angle of 25° in place of 20°, with the same module, teeth, addenda and torque. Which of these decrease?
      es: Un engranaje recto se rediseña con un ángulo de presión de 25° en vez de 20°, con el mismo módulo, dientes, alturas de cabeza y par. ¿Qué disminuye?
    right:
      - {en: The least number of teeth free of undercut., es: El número mínimo de dientes sin penetración.}
      - {en: The contact ratio., es: El grado de recubrimiento.}
    wrong:
      - {en: The radial force on the shafts., es: La fuerza radial sobre los ejes.}
      - {en: The tangential force at the pitch circle., es: La fuerza tangencial en la circunferencia primitiva.}
    why:
      en: The least number is $2/sin(φ)^2$, and the path of contact shortens. The tangential force is fixed by the torque, and the radial one grows as $tan(φ)$.
      es: El número mínimo es $2/sin(φ)^2$, y el segmento de engrane se acorta. La fuerza tangencial la fija el par, y la radial crece con $tan(φ)$.
  sliding-speed-of-teeth:
    topic: gear-design
    text:
      en: Two external spur gears turn with speeds of size $ω_1$ and $ω_2$. Their teeth touch at a distance $s$ from the pitch point. How fast do they slide on each other?
      es: Dos ruedas rectas exteriores giran con velocidades angulares de valor absoluto $ω_1$ y $ω_2$. Sus dientes se tocan a una distancia $s$ del punto primitivo. ¿Con qué velocidad deslizan uno sobre otro?
    right: $(ω_1 + ω_2)*s$
    wrong: [$abs(ω_1 - ω_2)*s$, $(ω_1 + ω_2)*s/2$, $abs(ω_1 - ω_2)*s/2$]
    why:
      en: The pitch point is their relative instant centre, and since they turn in opposite senses the relative speed is the sum.
      es: El punto primitivo es su centro instantáneo relativo y, como giran en sentidos opuestos, la velocidad angular relativa es la suma.
  what-shift-keeps:
    topic: gear-design
    text:
      en: A spur gear is cut with the same rack and number of teeth as before, but with a positive profile shift. Which of these stay the same?
      es: Una rueda recta se talla con la misma cremallera y el mismo número de dientes que antes, pero con desplazamiento positivo. ¿Qué no cambia?
    right:
      - {en: The diameter of its base circle., es: El diámetro de su circunferencia base.}
      - {en: Its pitch along the base circle., es: Su paso sobre la circunferencia base.}
    wrong:
      - {en: The diameter of its root circle., es: El diámetro de su circunferencia de pie.}
      - {en: Its tooth thickness on the reference circle., es: El espesor del diente en la circunferencia de referencia.}
    why:
      en: The flank is the same involute, of which a part further out is used. The root moves outwards, and the tooth gets thicker on the reference circle.
      es: El flanco es la misma evolvente, de la que se usa un tramo más exterior. El pie se desplaza hacia fuera, y el diente engrosa en la circunferencia de referencia.
  opposite-shifts:
    topic: gear-design
    text:
      en: An external spur pair has shift coefficients of +0.3 and −0.3, and meshes without backlash. How do its centre distance and working pressure angle compare with those of the unshifted pair?
      es: Un engranaje recto exterior tiene coeficientes de desplazamiento de +0,3 y −0,3, y engrana sin juego. ¿Cómo son su distancia entre ejes y su ángulo de presión de funcionamiento, comparados con los del engranaje sin desplazar?
    right: {en: Both are the same as before., es: Los dos son iguales que antes.}
    wrong:
      - {en: Both are larger than before., es: Los dos son mayores que antes.}
      - {en: "The distance is the same, and the angle larger.", es: "La distancia es igual, y el ángulo, mayor."}
      - {en: "The distance is larger, and the angle the same.", es: "La distancia es mayor, y el ángulo, igual."}
    why:
      en: One tooth gains the thickness that the other loses, so the reference circles still roll on each other.
      es: Un diente gana el espesor que pierde el otro, así que las circunferencias de referencia siguen rodando una sobre otra.
  positive-sum-of-shifts:
    topic: gear-design
    text:
      en: An external spur pair of module $m$ has shift coefficients with a positive sum $x$. By how much does its centre distance without backlash exceed the standard one?
      es: Un engranaje recto exterior de módulo $m$ tiene coeficientes de desplazamiento de suma positiva $x$. Si engrana sin juego, ¿en cuánto supera su distancia entre ejes a la del engranaje sin desplazar?
    right: {en: By something less than $x*m$., es: En algo menos de $x*m$.}
    wrong:
      - {en: By something more than $x*m$., es: En algo más de $x*m$.}
      - {en: By exactly $x*m$., es: Exactamente en $x*m$.}
      - {en: It does not exceed it at all., es: No la supera en absoluto.}
    why:
      en: Moved apart by the whole $x*m$, the teeth would have backlash. The exact distance comes from the involute of the working pressure angle.
      es: Si se separasen todo $x*m$, los dientes tendrían juego. La distancia exacta sale de la función evolvente del ángulo de presión de funcionamiento.
  helical-diameter:
    topic: gear-design
    text:
      en: A helical gear has $z$ teeth, normal module $m_n$ and helix angle $β$, measured from its axis. What is its pitch diameter?
      es: Una rueda helicoidal tiene $z$ dientes, módulo normal $m_n$ y ángulo de hélice $β$, medido desde su eje. ¿Cuál es su diámetro primitivo?
    right: $z*m_n/cos(β)$
    wrong: [$z*m_n*cos(β)$, $z*m_n*sin(β)$, $z*m_n/sin(β)$]
    none_of_these: true
    why:
      en: The pitch round the circle is longer than the pitch normal to the teeth, so the transverse module is $m_n/cos(β)$.
      es: El paso sobre la circunferencia es mayor que el normal a los dientes, así que el módulo transversal es $m_n/cos(β)$.
  helical-thrust:
    topic: gear-design
    text:
      en: A helical gear has helix angle $β$, measured from its axis, and normal pressure angle $φ$. Its tangential force is $F$. What is its axial force?
      es: Una rueda helicoidal tiene ángulo de hélice $β$, medido desde su eje, y ángulo de presión normal $φ$. Su fuerza tangencial es $F$. ¿Cuál es su fuerza axial?
    right: $F*tan(β)$
    wrong: [$F*sin(β)$, $F*tan(φ)/cos(β)$, $F*tan(φ)*sin(β)$]
    why:
      en: In the plane tangent to the pitch cylinder the force is normal to the tooth, so its two components are in the ratio $tan(β)$.
      es: En el plano tangente al cilindro primitivo la fuerza es normal al diente, así que sus dos componentes están en la relación $tan(β)$.
  hands-of-a-helical-pair:
    topic: gear-design
    text:
      en: Two external helical gears of different sizes mesh on parallel shafts. What is true of their helices on the pitch cylinders?
      es: Dos ruedas helicoidales exteriores de distinto tamaño engranan con ejes paralelos. ¿Cómo son sus hélices en los cilindros primitivos?
    right: {en: They have equal angles and opposite hands., es: De igual ángulo y de sentidos opuestos.}
    wrong:
      - {en: They have equal angles and the same hand., es: De igual ángulo y del mismo sentido.}
      - {en: They have equal leads and opposite hands., es: De igual paso de hélice y de sentidos opuestos.}
      - {en: They have equal leads and the same hand., es: De igual paso de hélice y del mismo sentido.}
    why:
      en: The teeth must lie along one line where the cylinders touch from opposite sides. The leads go with the diameters.
      es: Los dientes deben quedar sobre una misma recta donde los cilindros se tocan por lados opuestos. Los pasos de hélice son proporcionales a los diámetros.
  torque-on-the-ring:
    topic: gear-design
    text:
      en: A lossless planetary set runs steadily, with a 20-tooth sun and a held 80-tooth ring. The sun is driven with 10 N·m. What torque holds the ring?
      es: Un tren planetario sin pérdidas gira en régimen permanente, con un sol de 20 dientes y una corona fija de 80. El sol recibe 10 N·m. ¿Qué par hace falta para sujetar la corona?
    right: 40 N·m
    wrong: [0 N·m, 30 N·m, 50 N·m]
    none_of_these: true
    why:
      en: A planet pushes equally on the sun and the ring, so their torques go with their teeth. The carrier takes the sum, 50 N·m.
      es: Un satélite empuja por igual al sol y a la corona, así que sus pares son proporcionales a sus dientes. El portasatélites recibe la suma, 50 N·m.
  sums-in-an-epicyclic:
    topic: gear-design
    text:
      en: A planetary set with friction in its meshes runs steadily, with all three shafts turning. Taken with their signs, which of the shafts' quantities add up to zero?
      es: Un tren planetario con rozamiento en sus engranes gira en régimen permanente, con sus tres ejes en movimiento. Tomadas con su signo, ¿qué magnitudes de los ejes suman cero?
    right: {en: "The torques, but not the powers.", es: "Los pares, pero no las potencias."}
    wrong:
      - {en: "The powers, but not the torques.", es: "Las potencias, pero no los pares."}
      - {en: Both the torques and the powers., es: Tanto los pares como las potencias.}
      - {en: Neither the torques nor the powers., es: Ni los pares ni las potencias.}
    why:
      en: Friction inside the set does not upset the balance of the outside torques. The powers add up to what is lost.
      es: El rozamiento interior no altera el equilibrio de los pares exteriores. Las potencias suman lo que se pierde.
