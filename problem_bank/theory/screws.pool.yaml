format: 1
on_request: true
questions:
  self-locking-screw:
    topic: screws
    text:
      en: A square thread has lead angle $λ$, measured from a plane normal to its axis, and friction angle $φ$. With no collar friction, when exactly does it hold its load without any torque?
      es: Una rosca cuadrada tiene ángulo de hélice $λ$, medido desde un plano normal a su eje, y ángulo de rozamiento $φ$. Sin rozamiento en el collarín, ¿cuándo exactamente sostiene su carga sin ningún par?
    right: $λ <= φ$
    wrong: [$λ >= φ$, $λ <= 2*φ$, $λ + φ <= pi/4$]
    why:
      en: Unrolled, the thread is a block on a slope, which stays put while the slope is no steeper than the friction angle.
      es: Desarrollada, la rosca es un bloque sobre un plano inclinado, que no desliza mientras la pendiente no supere el ángulo de rozamiento.
  travel-of-a-nut:
    topic: screws
    text:
      en: A two-start screw has a pitch of 5 mm between neighbouring threads. How far does its nut travel in 3 turns?
      es: Un husillo de dos entradas tiene un paso de 5 mm entre filetes contiguos. ¿Cuánto avanza su tuerca en 3 vueltas?
    right: 30 mm
    wrong:
      - {en: 7.5 mm, es: "7,5 mm"}
      - 10 mm
      - 15 mm
    none_of_these: true
    why:
      en: The lead is the pitch times the number of starts, 10 mm for each turn.
      es: "El avance es el paso por el número de entradas: 10 mm en cada vuelta."
  efficiency-of-a-thread:
    topic: screws
    text:
      en: A square thread with lead angle $λ$ and friction angle $φ$ raises a load. What is its efficiency?
      es: Una rosca cuadrada con ángulo de hélice $λ$ y ángulo de rozamiento $φ$ eleva una carga. ¿Cuál es su rendimiento?
    right: $tan(λ)/tan(λ + φ)$
    wrong: [$tan(λ - φ)/tan(λ)$, $tan(φ)/tan(λ + φ)$, $tan(λ)/tan(φ)$]
    why:
      en: It is the torque without friction, which goes as $tan(λ)$, over the real torque, which goes as $tan(λ + φ)$.
      es: Es el par sin rozamiento, proporcional a $tan(λ)$, dividido por el par real, proporcional a $tan(λ + φ)$.
  price-of-self-locking:
    topic: screws
    text:
      en: A square thread is self-locking by its own friction. What follows for its efficiency in raising the load?
      es: Una rosca cuadrada es irreversible por su propio rozamiento. ¿Qué se deduce de su rendimiento al elevar la carga?
    right: {en: It is below 50%., es: Es menor del 50 %.}
    wrong:
      - {en: It is above 50%., es: Es mayor del 50 %.}
      - {en: It is below 25%., es: Es menor del 25 %.}
      - {en: It is above 75%., es: Es mayor del 75 %.}
    why:
      en: At the limit of self-locking it is $tan(φ)/tan(2*φ)$, just under a half, and smaller lead angles give less.
      es: En el límite de irreversibilidad vale $tan(φ)/tan(2*φ)$, algo menos de un medio, y con ángulos de hélice menores es más bajo.
  sloping-flanks:
    topic: screws
    text:
      en: A square thread is replaced by a trapezoidal one, with the same lead, mean diameter and coefficient of friction. What changes?
      es: Una rosca cuadrada se sustituye por otra trapecial, con el mismo avance, diámetro medio y coeficiente de rozamiento. ¿Qué cambia?
    right: {en: "It is less efficient, and locks more readily.", es: Rinde menos y tiende más a ser irreversible.}
    wrong:
      - {en: "It is less efficient, and locks less readily.", es: Rinde menos y tiende menos a ser irreversible.}
      - {en: "It is more efficient, and locks more readily.", es: Rinde más y tiende más a ser irreversible.}
      - {en: "It is more efficient, and locks less readily.", es: Rinde más y tiende menos a ser irreversible.}
    why:
      en: The sloping flank raises the normal force, as if the coefficient were divided by the cosine of half the thread angle.
      es: El flanco inclinado aumenta la fuerza normal, como si el coeficiente se dividiera por el coseno del semiángulo del filete.
  collar-friction:
    topic: screws
    text:
      en: A self-locking screw jack gains friction at its thrust collar. What happens to the torques needed to raise and to lower the load?
      es: En un gato de husillo irreversible aparece rozamiento en el collarín de apoyo. ¿Qué les ocurre a los pares necesarios para subir y para bajar la carga?
    right: {en: Both torques become larger., es: Los dos pares aumentan.}
    wrong:
      - {en: "Raising takes more, and lowering less.", es: El de subida aumenta y el de bajada disminuye.}
      - {en: "Raising takes more, and lowering the same.", es: El de subida aumenta y el de bajada no cambia.}
      - {en: Both stay the same., es: Ninguno cambia.}
    why:
      en: The collar resists turning in either sense, so its torque is added both times.
      es: El collarín se opone al giro en los dos sentidos, así que su par se suma en ambos casos.
  frictionless-screw:
    topic: screws
    text:
      en: A frictionless screw of lead $L$ and mean diameter $d$ raises a load $F$. What torque does it need?
      es: Un husillo sin rozamiento, de avance $L$ y diámetro medio $d$, eleva una carga $F$. ¿Qué par necesita?
    right: $F*L/(2*pi)$
    wrong: [$F*L/pi$, $F*d/2$, $F*d/pi$]
    none_of_these: true
    why:
      en: In one turn the torque's work, $2*pi*M$, equals the load's, $F*L$.
      es: En una vuelta, el trabajo del par, $2*pi*M$, es igual al de la carga, $F*L$.
  adding-a-start:
    topic: screws
    text:
      en: A one-start screw has a lead angle of 4° and a friction angle of 6°. It is replaced by a two-start screw of the same pitch and mean diameter. With no collar friction, which of these follow?
      es: Un husillo de una entrada tiene un ángulo de hélice de 4° y un ángulo de rozamiento de 6°. Se sustituye por otro de dos entradas con el mismo paso y diámetro medio. Sin rozamiento en el collarín, ¿qué ocurre?
    right:
      - {en: Its efficiency rises., es: Su rendimiento aumenta.}
      - {en: It stops being self-locking., es: Deja de ser irreversible.}
    wrong:
      - {en: It raises the load with less torque., es: Eleva la carga con menos par.}
      - {en: It needs more turns for the same lift., es: Necesita más vueltas para la misma subida.}
    why:
      en: The lead doubles, and the lead angle becomes about 8°, above the friction angle. The torque rises, but by less than the lift of each turn.
      es: El avance se duplica, y el ángulo de hélice pasa a unos 8°, más que el de rozamiento. El par aumenta, pero menos que la subida por vuelta.
