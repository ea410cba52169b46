format: 1
questions:
  compound-train:
    topic: gear-trains
    text:
      en: What makes a gear train with fixed axes compound rather than simple?
      es: ¿Qué hace que un tren de engranajes de ejes fijos sea compuesto y no simple?
    right: {en: Some shaft carries two gears that turn together., es: Algún árbol lleva dos ruedas que giran solidarias.}
    wrong:
      - {en: Some gear meshes with two others., es: Alguna rueda engrana con otras dos.}
      - {en: It has more than three shafts., es: Tiene más de tres árboles.}
      - {en: It includes an internal gear., es: Incluye una corona interior.}
    why:
      en: One gear of that shaft is driven and the other drives, so their teeth do not cancel out of the ratio.
      es: Una rueda de ese árbol es conducida y la otra conductora, así que sus dientes no se cancelan en la relación.
  reverted-condition:
    topic: gear-trains
    text:
      en: In a reverted train of standard external spur gears of one module, gear 1 meshes with 2 and gear 3 with 4. Gears 2 and 3 share a shaft. What must the teeth satisfy?
      es: En un tren recurrente de ruedas rectas exteriores normalizadas de igual módulo, la rueda 1 engrana con la 2, y la 3 con la 4. La 2 y la 3 comparten árbol. ¿Qué deben cumplir los dientes?
    right: $z_1 + z_2 = z_3 + z_4$
    wrong: [$z_1 + z_3 = z_2 + z_4$, $z_1 + z_4 = z_2 + z_3$, $z_1*z_2 = z_3*z_4$]
    why:
      en: Input and output are coaxial, so both meshes have the same centre distance.
      es: La entrada y la salida son coaxiales, así que los dos engranes tienen la misma distancia entre centros.
  two-stage-ratio:
    topic: gear-trains
    text:
      en: Two external stages on fixed parallel axes reduce the speed 3 times and 4 times. The input turns clockwise at 840 rpm. How does the output turn?
      es: Dos etapas exteriores de ejes paralelos fijos reducen la velocidad 3 y 4 veces. La entrada gira a 840 rpm en sentido horario. ¿Cómo gira la salida?
    right: {en: "At 70 rpm, clockwise.", es: "A 70 rpm, en sentido horario."}
    wrong:
      - {en: "At 70 rpm, counter-clockwise.", es: "A 70 rpm, en sentido antihorario."}
      - {en: "At 120 rpm, clockwise.", es: "A 120 rpm, en sentido horario."}
      - {en: "At 120 rpm, counter-clockwise.", es: "A 120 rpm, en sentido antihorario."}
    why:
      en: The reductions multiply to 12, and the two reversals cancel.
      es: Las reducciones se multiplican y dan 12, y las dos inversiones de sentido se compensan.
  willis-idea:
    topic: gear-trains
    text:
      en: Willis's formula treats a planetary set as an ordinary train. Relative to which member does it take the speeds?
      es: La fórmula de Willis trata un tren planetario como uno ordinario. ¿Respecto de qué elemento toma las velocidades?
    right: {en: The carrier., es: Del portasatélites.}
    wrong:
      - {en: The sun., es: Del sol.}
      - {en: The ring., es: De la corona.}
      - {en: The member that is held., es: Del elemento que esté frenado.}
    why:
      en: Seen from the carrier every axis is still, so the tooth ratios apply.
      es: Vistos desde el portasatélites todos los ejes están quietos, y valen las relaciones de dientes.
  ring-held:
    topic: gear-trains
    text:
      en: A simple planetary set has a 20-tooth sun and an 80-tooth ring, which is held. How many turns does the sun make for one turn of the carrier?
      es: Un tren planetario simple tiene un sol de 20 dientes y una corona de 80, que está frenada. ¿Cuántas vueltas da el sol por cada vuelta del portasatélites?
    right: "5"
    wrong:
      - "4"
      - "3"
      - {en: "1.25", es: "1,25"}
    none_of_these: true
    why:
      en: With the ring held, the sun makes $1 + 80/20 = 5$ turns.
      es: Con la corona frenada, el sol da $1 + 80/20 = 5$ vueltas.
  two-members-locked:
    topic: gear-trains
    text:
      en: The sun of a simple planetary set is clutched to the ring, and they turn together. What does the carrier do?
      es: El sol de un tren planetario simple se embraga a la corona, y giran juntos. ¿Qué hace el portasatélites?
    right: {en: "It turns with them, at their speed.", es: "Gira con ellos, a su misma velocidad."}
    wrong:
      - {en: "It turns with them, at half their speed.", es: "Gira con ellos, a la mitad de su velocidad."}
      - {en: "It turns against them, at their speed.", es: "Gira al revés que ellos, a su misma velocidad."}
      - {en: It stays still while the planets spin., es: Se queda quieto mientras giran los satélites.}
    why:
      en: The planets cannot turn on their pins, so the whole set turns as one body.
      es: Los satélites no pueden girar sobre sus ejes, y todo el tren gira como un bloque.
  differential-wheel-held:
    topic: gear-trains
    text:
      en: The carrier of a car's symmetric differential turns at 200 rpm while one wheel is held still. How does the other wheel turn?
      es: La caja del diferencial simétrico de un coche gira a 200 rpm mientras una rueda está parada. ¿Cómo gira la otra rueda?
    right: {en: "At 400 rpm, with the carrier.", es: "A 400 rpm, en el sentido de la caja."}
    wrong:
      - {en: "At 200 rpm, with the carrier.", es: "A 200 rpm, en el sentido de la caja."}
      - {en: "At 100 rpm, with the carrier.", es: "A 100 rpm, en el sentido de la caja."}
      - {en: "At 200 rpm, against the carrier.", es: "A 200 rpm, en sentido contrario a la caja."}
    why:
      en: The carrier's speed is the mean of the two wheels' speeds.
      es: La velocidad de la caja es la media de las de las dos ruedas.
  planet-teeth:
    topic: gear-trains
    text:
      en: A simple planetary set of standard gears has a 24-tooth sun and a 72-tooth ring. How many teeth has each planet?
      es: Un tren planetario simple de ruedas normalizadas tiene un sol de 24 dientes y una corona de 72. ¿Cuántos dientes tiene cada satélite?
    right: "24"
    wrong: ["48", "36", "96"]
    why:
      en: "The ring's diameter spans the sun and two planets: $(72 - 24)/2 = 24$."
      es: "El diámetro de la corona abarca el sol y dos satélites: $(72 - 24)/2 = 24$."
  more-planets:
    topic: gear-trains
    text:
      en: A planetary reducer gets three equally spaced planets in place of one, with the same teeth. What does that achieve?
      es: En un reductor planetario se montan tres satélites equiespaciados en lugar de uno, con los mismos dientes. ¿Qué se consigue?
    right: {en: The load is shared between more teeth., es: La carga se reparte entre más dientes.}
    wrong:
      - {en: The output turns the other way., es: La salida gira en sentido contrario.}
      - {en: The reduction is three times as large., es: La reducción se hace tres veces mayor.}
      - {en: The set gains two degrees of freedom., es: El tren gana dos grados de libertad.}
    why:
      en: The extra planets repeat the same kinematic constraint. They change the forces, not the motion.
      es: Los satélites añadidos repiten la misma restricción cinemática. Cambian las fuerzas, no el movimiento.
  worm-reduction:
    topic: gear-trains
    text:
      en: A two-start worm drives a 40-tooth wheel. How many turns does the worm make for one turn of the wheel?
      es: Un tornillo sin fin de dos entradas mueve una rueda de 40 dientes. ¿Cuántas vueltas da el tornillo por cada vuelta de la rueda?
    right: "20"
    wrong: ["40", "80", "10"]
    none_of_these: true
    why:
      en: Each turn of the worm advances the wheel by one tooth per start.
      es: Cada vuelta del tornillo hace avanzar la rueda un diente por entrada.
