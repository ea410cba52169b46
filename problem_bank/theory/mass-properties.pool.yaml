format: 1
on_request: true
questions:
  least-inertia-axis:
    topic: mass-properties
    text:
      en: A flat plate has an irregular outline. Of all the axes normal to it, through which point does the one with the least moment of inertia pass?
      es: Una placa plana tiene un contorno irregular. De todos los ejes normales a ella, ¿por qué punto pasa el de menor momento de inercia?
    right: {en: The point at which it balances on a pin., es: Por el punto en que se sostiene sobre una punta.}
    wrong:
      - {en: The middle of its longest chord., es: Por el centro de su cuerda más larga.}
      - {en: The centre of the largest circle inside it., es: Por el centro del mayor círculo que contiene.}
      - {en: The centre of the least circle round it., es: Por el centro del menor círculo que la contiene.}
    why:
      en: That point is its centre of mass. By the parallel-axis theorem, an axis at a distance $d$ from it adds $m*d^2$.
      es: Ese punto es su centro de masas. Por el teorema de Steiner, un eje a distancia $d$ de él añade $m*d^2$.
  between-parallel-axes:
    topic: mass-properties
    text:
      en: A body of mass $m$ has moment of inertia $J$ about an axis at a distance $a$ from its centre of mass. What is it about a parallel axis at a distance $b$ from the centre of mass?
      es: Un cuerpo de masa $m$ tiene momento de inercia $J$ respecto de un eje que dista $a$ de su centro de masas. ¿Cuánto vale respecto de un eje paralelo que dista $b$ del centro de masas?
    right: $J + m*(b^2 - a^2)$
    wrong: [$J + m*(b - a)^2$, $J + m*(b^2 + a^2)$, $J + m*(a^2 - b^2)$]
    why:
      en: "The parallel-axis theorem starts from the centre of mass: subtract $m*a^2$ to get there, and then add $m*b^2$."
      es: "El teorema de Steiner parte del centro de masas: se resta $m*a^2$ para llegar a él y después se suma $m*b^2$."
  radius-of-gyration:
    topic: mass-properties
    text:
      en: A wheel of 8 kg has a moment of inertia of 2 kg·m² about its axis. What is its radius of gyration?
      es: Una rueda de 8 kg tiene un momento de inercia de 2 kg·m² respecto de su eje. ¿Cuál es su radio de giro?
    right: {en: 0.50 m, es: "0,50 m"}
    wrong:
      - {en: 0.25 m, es: "0,25 m"}
      - {en: 0.71 m, es: "0,71 m"}
      - {en: 2.00 m, es: "2,00 m"}
    none_of_these: true
    why:
      en: The moment of inertia is $m*k^2$, so $k$ is the square root of 2/8.
      es: El momento de inercia es $m*k^2$, así que $k$ es la raíz cuadrada de 2/8.
  doubling-every-size:
    topic: mass-properties
    text:
      en: Every dimension of a solid steel part is doubled. By what is its moment of inertia about the corresponding axis multiplied?
      es: Se duplican todas las dimensiones de una pieza maciza de acero. ¿Por cuánto se multiplica su momento de inercia respecto del eje homólogo?
    wrong: [4, 8, 16, 64]
    none_of_these: true
    why:
      en: "By 32: the mass is 8 times as large, and the square of each distance 4 times."
      es: "Por 32: la masa se multiplica por 8, y el cuadrado de cada distancia, por 4."
  drilling-a-hole:
    topic: mass-properties
    text:
      en: An off-centre hole is drilled through a uniform disc. What happens to its centre of mass, and to its moment of inertia about the original axis?
      es: Se taladra un agujero descentrado en un disco homogéneo. ¿Qué les ocurre a su centro de masas y a su momento de inercia respecto del eje original?
    right: {en: "It moves away from the hole, and the inertia falls.", es: "Se aleja del agujero, y la inercia disminuye."}
    wrong:
      - {en: "It moves away from the hole, and the inertia rises.", es: "Se aleja del agujero, y la inercia aumenta."}
      - {en: "It moves towards the hole, and the inertia falls.", es: "Se acerca al agujero, y la inercia disminuye."}
      - {en: "It moves towards the hole, and the inertia rises.", es: "Se acerca al agujero, y la inercia aumenta."}
    why:
      en: A hole counts as a negative mass, both in the sum of static moments and in the sum of moments of inertia.
      es: Un agujero cuenta como una masa negativa, tanto en la suma de momentos estáticos como en la de momentos de inercia.
  two-equivalent-masses:
    topic: mass-properties
    text:
      en: A link has radius of gyration $k$ about its centre of mass. Two point masses in line with that centre, at distances $a$ and $b$ on either side, are dynamically equivalent to it. What must hold?
      es: Una barra tiene radio de giro $k$ respecto de su centro de masas. Dos masas puntuales alineadas con ese centro, a distancias $a$ y $b$ a uno y otro lado, son dinámicamente equivalentes a ella. ¿Qué debe cumplirse?
    right: $a*b = k^2$
    wrong: [$a + b = 2*k$, $a^2 + b^2 = k^2$, $a*b = 2*k^2$]
    why:
      en: Masses that keep the total $m$ and its centre have a moment of inertia $m*a*b$, which must equal $m*k^2$.
      es: Unas masas que conservan la masa total $m$ y su centro tienen un momento de inercia $m*a*b$, que debe ser igual a $m*k^2$.
  centre-of-percussion:
    topic: mass-properties
    text:
      en: A thin uniform bar of length $L$ hangs from a pin at one end. How far from the pin must a horizontal blow land for the pin to feel no impact?
      es: Una barra delgada y homogénea de longitud $L$ cuelga de un pasador por un extremo. ¿A qué distancia del pasador debe recibir un golpe horizontal para que este no sufra percusión?
    right: $2*L/3$
    wrong: [$L/2$, $L/3$, $L/sqrt(3)$]
    none_of_these: true
    why:
      en: The centre of percussion lies at the inertia about the pin, $m*L^2/3$, divided by the static moment, $m*L/2$.
      es: El centro de percusión está a una distancia igual al momento de inercia respecto del pasador, $m*L^2/3$, dividido por el momento estático, $m*L/2$.
  pendulum-test:
    topic: mass-properties
    text:
      en: A connecting rod of mass $m$ swings with a small amplitude and period $T$ on a knife edge, at a distance $d$ from its centre of mass. What is $m*g*d*T^2/(4*pi^2)$?
      es: Una biela de masa $m$ oscila con amplitud pequeña y periodo $T$ sobre una cuchilla, que dista $d$ de su centro de masas. ¿Qué es $m*g*d*T^2/(4*pi^2)$?
    right: {en: Its moment of inertia about the edge on which it swings., es: Su momento de inercia respecto de la cuchilla en que oscila.}
    wrong:
      - {en: Its moment of inertia about its centre of mass., es: Su momento de inercia respecto del centro de masas.}
      - {en: Its moment of inertia about its centre of percussion., es: Su momento de inercia respecto del centro de percusión.}
      - {en: The term that the parallel-axis theorem adds., es: El término que añade el teorema de Steiner.}
    why:
      en: The rod turns about the knife edge, so the period gives the inertia about it. Subtract $m*d^2$ for that about the centre of mass.
      es: La biela gira en torno a la cuchilla, así que el periodo da la inercia respecto de ella. Hay que restar $m*d^2$ para tener la del centro de masas.
  race-down-a-slope:
    topic: mass-properties
    text:
      en: Four uniform bodies start from rest together and roll without slipping down one slope. Which arrives first?
      es: Cuatro cuerpos homogéneos parten a la vez del reposo y bajan rodando sin deslizar por una misma rampa. ¿Cuál llega antes?
    right: {en: "A small, light solid sphere.", es: Una esfera maciza pequeña y ligera.}
    wrong:
      - {en: "A large, heavy solid cylinder.", es: Un cilindro macizo grande y pesado.}
      - {en: "A small, light hollow cylinder.", es: Un cilindro hueco pequeño y ligero.}
      - {en: "A large, heavy hollow sphere.", es: Una esfera hueca grande y pesada.}
    why:
      en: Mass and size cancel. The least $J/(m*r^2)$ wins, and that is the solid sphere's 2/5.
      es: La masa y el tamaño se cancelan. Gana el menor $J/(m*r^2)$, que es el 2/5 de la esfera maciza.
