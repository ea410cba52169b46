format: 1
on_request: true
questions:
  doubling-the-wrap:
    topic: belts
    text:
      en: A slow flat belt is about to slip when its tensions are in the ratio 3 to 1. What does that ratio become if the angle of wrap is doubled?
      es: Una correa plana lenta está a punto de patinar cuando sus tensiones están en relación de 3 a 1. ¿Cuál pasa a ser esa relación si se duplica el ángulo abrazado?
    right: {en: 9 to 1., es: 9 a 1.}
    wrong:
      - {en: 3 to 1., es: 3 a 1.}
      - {en: 5 to 1., es: 5 a 1.}
      - {en: 6 to 1., es: 6 a 1.}
    none_of_these: true
    why:
      en: The ratio is $exp(μ*θ)$, so doubling the angle squares it.
      es: La relación es $exp(μ*θ)$, así que al duplicar el ángulo se eleva al cuadrado.
  which-pulley-slips:
    topic: belts
    text:
      en: An open flat belt joins two pulleys of different sizes, with the same friction on both. On which does it slip first as the load grows?
      es: Una correa plana abierta une dos poleas de distinto tamaño, con el mismo rozamiento en ambas. ¿En cuál patina antes al aumentar la carga?
    right: {en: "On the smaller, whichever drives.", es: "En la menor, sea o no la motriz."}
    wrong:
      - {en: "On the larger, whichever drives.", es: "En la mayor, sea o no la motriz."}
      - {en: "On the driving one, whatever its size.", es: "En la motriz, sea o no la menor."}
      - {en: "On the driven one, whatever its size.", es: "En la conducida, sea o no la menor."}
    why:
      en: Both pulleys see the same two tensions, and the smaller has less wrap.
      es: Las dos poleas tienen las mismas dos tensiones, y en la menor el ángulo abrazado es más pequeño.
  crossing-a-belt:
    topic: belts
    text:
      en: An open belt between two unequal pulleys is replaced by a crossed one, with the same centres. Which of these follow?
      es: Una correa abierta entre dos poleas desiguales se sustituye por otra cruzada, con los mismos centros. ¿Qué ocurre?
    right:
      - {en: The driven pulley turns the other way., es: La polea conducida gira al revés.}
      - {en: The two angles of wrap become equal., es: Los dos ángulos abrazados pasan a ser iguales.}
    wrong:
      - {en: A shorter belt is needed., es: Hace falta una correa más corta.}
      - {en: The size of the speed ratio changes., es: Cambia el valor absoluto de la relación de velocidades.}
    why:
      en: A crossed belt wraps the same angle, over 180°, on both pulleys, and is longer. The diameters still fix the speed ratio.
      es: Una correa cruzada abraza el mismo ángulo, mayor de 180°, en las dos poleas, y es más larga. La relación de velocidades la siguen fijando los diámetros.
  why-a-vee-grips:
    topic: belts
    text:
      en: Why can a V-belt carry more torque than a flat belt of the same material, wrap and greatest tension?
      es: ¿Por qué una correa trapecial transmite más par que una plana del mismo material, con igual ángulo abrazado y tensión máxima?
    right: {en: The groove raises the normal force on it., es: La garganta aumenta la fuerza normal sobre ella.}
    wrong:
      - {en: It has a larger area in contact with the pulley., es: Tiene más superficie en contacto con la polea.}
      - {en: It also grips on the bottom of the groove., es: También se agarra al fondo de la garganta.}
      - {en: It is free of centrifugal tension., es: No tiene tensión centrífuga.}
    why:
      en: It wedges between the flanks, as if $μ$ were divided by the sine of half the groove's angle. It must not touch the bottom.
      es: Se acuña entre los flancos, como si $μ$ se dividiera por el seno del semiángulo de la garganta. No debe tocar el fondo.
  centrifugal-tension:
    topic: belts
    text:
      en: A belt of mass $q$ per unit length runs at speed $v$ round a pulley of radius $r$, with a wrap of $θ$. What is its centrifugal tension?
      es: Una correa de masa $q$ por unidad de longitud pasa con velocidad $v$ por una polea de radio $r$, y abraza un ángulo $θ$. ¿Cuál es su tensión centrífuga?
    right: $q*v^2$
    wrong: [$q*v^2/r$, $q*θ*v^2/r$, $q*θ*v^2$]
    why:
      en: A short arc has a mass in proportion to the radius and an acceleration in inverse proportion, so the radius cancels.
      es: Un arco pequeño tiene una masa proporcional al radio y una aceleración inversamente proporcional, así que el radio se cancela.
  best-belt-speed:
    topic: belts
    text:
      en: A belt works at its greatest allowed tension and on the point of slipping. At the speed that gives the most power, what share of that tension is centrifugal?
      es: Una correa trabaja con su tensión máxima admisible y a punto de patinar. A la velocidad que da la mayor potencia, ¿qué parte de esa tensión es centrífuga?
    right: 1/3
    wrong: [1/4, 1/2, 2/3]
    none_of_these: true
    why:
      en: The power goes as $(T - q*v^2)*v$, whose derivative is zero when $T = 3*q*v^2$.
      es: La potencia es proporcional a $(T - q*v^2)*v$, cuya derivada se anula cuando $T = 3*q*v^2$.
  power-of-a-belt:
    topic: belts
    text:
      en: A belt runs at 10 m/s, with 900 N in its tight side and 400 N in its slack side. What power does it carry?
      es: Una correa avanza a 10 m/s, con 900 N en el ramal tenso y 400 N en el flojo. ¿Qué potencia transmite?
    wrong:
      - {en: 4.0 kW, es: "4,0 kW"}
      - {en: 6.5 kW, es: "6,5 kW"}
      - {en: 9.0 kW, es: "9,0 kW"}
      - {en: 13.0 kW, es: "13,0 kW"}
    none_of_these: true
    why:
      en: It carries 5 kW, the difference of the tensions times the speed.
      es: "Transmite 5 kW: la diferencia de las tensiones por la velocidad."
  elastic-creep:
    topic: belts
    text:
      en: An elastic belt carries a load well below that at which it would slip bodily. How does the driven pulley's rim speed compare with the driver's?
      es: Una correa elástica transmite una carga muy inferior a la que la haría patinar. ¿Cómo es la velocidad periférica de la polea conducida, comparada con la de la motriz?
    right: {en: It is always slightly lower., es: Siempre es algo menor.}
    wrong:
      - {en: It is always slightly higher., es: Siempre es algo mayor.}
      - {en: It is exactly the same., es: Es exactamente igual.}
      - {en: It is lower only if that pulley is larger., es: Solo es menor si esa polea es la mayor.}
    why:
      en: The driver takes in stretched belt from the tight side, and the driven pulley takes in less stretched, slower belt from the slack side.
      es: La motriz recoge correa estirada del ramal tenso, y la conducida recoge del flojo correa menos estirada, que va más despacio.
