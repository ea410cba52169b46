format: 1
id: power-screw
topic: friction
level: intermediate
minutes: 20
title: {en: Power screw, es: Tornillo de potencia}
text:
  en: >-
    The screw of a jack has a single-start square thread, and turns in a fixed nut. The load $load$ rests on a cap that does
    not turn, and the cap bears on the head of the screw through a thrust collar.

    The load moves at constant speed. Take the friction of the thread and that of the collar to act at their mean diameters, and
    neglect the weight of the screw.
  es: >-
    El husillo de un gato tiene rosca cuadrada de una entrada y gira en una tuerca fija. La carga $load$ descansa sobre un
    soporte que no gira y que se apoya en la cabeza del husillo mediante un collarín de empuje.

    La carga se mueve con velocidad constante. Supón que el rozamiento de la rosca y el del collarín actúan en sus diámetros
    medios, y desprecia el peso del husillo.

given:
  load: {symbol: W, from: 4, to: 30, step: 0.5, unit: kN, must_be: positive, label: {en: Load, es: Carga}}
  mean_diameter:
    {symbol: d_m, from: 22, to: 56, step: 1, unit: mm, must_be: positive, label: {en: Mean diameter of the thread, es: Diámetro medio de la rosca}}
  lead:
    {symbol: L, one_of: [4, 5, 6, 7, 8, 9, 10, 12], unit: mm, must_be: positive, label: {en: Lead (advance in one turn), es: Avance por vuelta}}
  pitch: {symbol: p, one_of: [4, 5, 6, 7, 8, 9, 10, 12], unit: mm, must_be: positive, label: {en: Pitch, es: Paso entre filetes}}
  starts: {symbol: z, from: 2, to: 4, step: 1, must_be: count, label: {en: Number of starts, es: Número de entradas}}
  flank_angle: {symbol: β, one_of: [14.5, 15], unit: deg, must_be: not-negative, label: {en: Flank angle, es: Ángulo de flanco}}
  mu:
    {symbol: μ, from: 0.08, to: 0.18, step: 0.01, must_be: not-negative, label: {en: Coefficient of friction of the thread, es: Coef. de rozamiento en la rosca}}
  collar_excess: {from: 8, to: 24, step: 1, unit: mm, hidden: true}
  collar_diameter:
    {symbol: d_c, is: mean_diameter + collar_excess, unit: mm, must_be: positive,
     label: {en: Mean diameter of the collar, es: Diámetro medio del collarín}}
  collar_mu:
    {symbol: μ_c, from: 0.02, to: 0.12, step: 0.01, must_be: not-negative,
     label: {en: Coefficient of friction of the collar, es: Coef. de rozamiento en el collarín}}

possible:
  - test: lead_angle + friction_angle < 90°
    else:
      en: the thread jams. Its lead angle and its angle of friction must add up to less than 90°.
      es: la rosca se acuña. El ángulo de hélice y el de rozamiento deben sumar menos de 90°.
require:
  - abs(friction_angle - lead_angle) >= 0.8° and abs(lowering_torque) >= 0.06*raising_torque
prefer:
  - mean_diameter >= 3.5*lead and mean_diameter <= 8*lead  # the proportions of standard threads
  - &strong-enough load <= (25 MPa)*mean_diameter^2

machine:
  kind: friction-faces
  force: load
  thread: {mean_diameter: mean_diameter, lead: lead, friction: mu}
  faces:
    collar: {inner_radius: 0.4*collar_diameter, outer_radius: 0.6*collar_diameter, friction: collar_mu}
  figure:
    caption: {en: "The screw, with the torque that raises the load. Not to scale.", es: "El husillo, con el par que sube la carga. No está a escala."}
    alt:
      en: A vertical screw in a fixed nut. The load W presses on a cap, which rests on a collar on the head of the screw.
      es: Un husillo vertical en una tuerca fija. La carga W actúa sobre un soporte, que se apoya en un collarín de la cabeza del husillo.
    pitch: $lead$

steps:
  lead:
    symbol: L
    is: starts*pitch
    unit: mm
    why: {en: In one turn the screw advances one pitch for each start., es: En una vuelta el husillo avanza un paso por cada entrada.}
  lead_angle:
    symbol: λ
    is: atan(lead/(pi*mean_diameter))
    unit: deg
    same_as: thread.lead_angle
    why:
      en: Unrolled, one turn of the thread is a slope that rises $lead$ in a length $pi*mean_diameter$.
      es: Desarrollada, una vuelta de la rosca es un plano inclinado que sube $lead$ en una longitud $pi*mean_diameter$.
  friction_angle:
    symbol: φ
    is: atan(mu)
    unit: deg
    why:
      en: While the thread slides, the nut's reaction leans from the normal by the angle of friction.
      es: Mientras la rosca desliza, la reacción de la tuerca se separa de la normal el ángulo de rozamiento.
  thread_torque:
    symbol: T_t
    is: load*mean_diameter/2*tan(lead_angle + friction_angle)
    unit: N*m
    same_as: thread.torque
    why:
      en: Raising the load is pushing it up that slope, with a horizontal force at the mean radius.
      es: Subir la carga equivale a empujarla por ese plano con una fuerza horizontal aplicada en el radio medio.
  collar_torque:
    symbol: T_c
    is: collar_mu*load*collar_diameter/2
    unit: N*m
    same_as: collar.torque
    why: {en: The collar carries the whole load., es: El collarín soporta toda la carga.}
  raising_torque: {symbol: T, is: thread_torque + collar_torque, unit: N*m, same_as: total.torque}
  lowering_torque:
    symbol: T_d
    is: load*mean_diameter/2*tan(friction_angle - lead_angle) + collar_torque
    unit: N*m
    same_as: total.lowering_torque
    why:
      en: On the way down the load helps, while both frictions still oppose the motion.
      es: Al bajar, la carga ayuda, y los dos rozamientos siguen oponiéndose al movimiento.
  efficiency:
    symbol: η_t
    is: tan(lead_angle)/tan(lead_angle + friction_angle)
    or: load*lead/(2*pi*thread_torque)
    unit: "%"
    same_as: thread.efficiency
    why:
      en: The efficiency is the torque that would do with no friction, over the torque that it takes.
      es: El rendimiento es el par que bastaría sin rozamiento, dividido por el que hace falta.
  overall_efficiency:
    symbol: η
    is: load*lead/(2*pi*raising_torque)
    or: efficiency*thread_torque/raising_torque
    unit: "%"
    same_as: total.efficiency
    why:
      en: In one turn the load gains $load*lead$, and the torque does the work $2*pi*raising_torque$.
      es: En una vuelta la carga gana $load*lead$, y el par realiza el trabajo $2*pi*raising_torque$.
  holding:
    symbol: K
    is: if(friction_angle > lead_angle, 1, if(lowering_torque > 0, 2, 3))
    same_as: if(thread.self_locking, 1, if(total.self_locking, 2, 3))
    why:
      en: The thread is self-locking if $friction_angle > lead_angle$. If it is not, the load still stays up while $lowering_torque$ is positive.
      es: La rosca es autoblocante (irreversible) si $friction_angle > lead_angle$. Si no lo es, la carga aún se sostiene mientras $lowering_torque$ sea positivo.

parts:
  raising: {en: The load is raised., es: Se sube la carga.}
  lowering:
    en: The load is lowered. Take the static and kinetic coefficients of friction to be equal.
    es: Se baja la carga. Supón iguales los coeficientes de rozamiento estático y dinámico.

ask:
  lead_angle: {part: raising, points: 1, sense: magnitude, label: {en: Lead angle at the mean diameter, es: Ángulo de hélice (o de avance) en el diámetro medio}}
  thread_torque:
    {part: raising, points: 2, sense: magnitude, label: {en: Torque taken by the thread alone, es: Par necesario solo en la rosca}}
  raising_torque: {part: raising, points: 1.5, sense: magnitude, label: {en: "Total torque to raise it, collar included", es: "Par total de subida, incluido el collarín"}}
  efficiency: {part: raising, points: 1.5, sense: magnitude, label: {en: Efficiency of the thread alone, es: Rendimiento de la rosca sola}}
  overall_efficiency: {part: raising, points: 1, sense: magnitude, label: {en: Overall efficiency, es: Rendimiento global}}
  lowering_torque:
    part: lowering
    points: 2
    label: {en: "Total torque to lower it, collar included", es: "Par total de bajada, incluido el collarín"}
    convention:
      en: Positive if it must drive the screw down, and negative if it must hold it back.
      es: Positivo si hay que forzar el descenso, y negativo si hay que retenerlo.
  holding:
    part: lowering
    points: 1
    label: {en: What happens if the screw is let go at rest, es: Qué ocurre si se suelta el husillo en reposo}
    options:
      - {en: "The load stays up: the thread alone is self-locking", es: "La carga se sostiene: la rosca es autoblocante por sí sola"}
      - {en: "The load stays up, but only with the collar's help", es: "La carga se sostiene, pero solo con la ayuda del collarín"}
      - {en: The load runs down, es: La carga baja sola}

mistakes:
  diameter-for-radius:
    instead: {thread_torque: 2*thread_torque}
    say:
      en: The force on the thread acts at the mean radius, which is half of $mean_diameter$.
      es: La fuerza sobre la rosca actúa en el radio medio, que es la mitad de $mean_diameter$.
  collar-helps-lowering:
    instead: {lowering_torque: lowering_torque - 2*collar_torque}
    say:
      en: The collar's friction opposes the motion both ways, so it adds to the torque for lowering too.
      es: El rozamiento del collarín se opone al movimiento en los dos sentidos, así que también se suma al par de bajada.
  collar-left-out:
    instead: {lowering_torque: lowering_torque - collar_torque}
    say:
      en: That is the thread alone. The collar rubs on the way down too.
      es: Ese es el par de la rosca sola. El collarín también roza al bajar.
  pitch-for-lead:
    instead: {lead: pitch}
    on: lead_angle
    say:
      en: With several starts the screw advances $starts*pitch$ in one turn, and the lead angle goes with that.
      es: Con varias entradas el husillo avanza $starts*pitch$ por vuelta, y el ángulo de hélice se calcula con ese avance.

cases:
  square:
    given: {pitch: null, starts: null, flank_angle: null}
    steps: {lead: null}
    mistakes: {pitch-for-lead: null}
  multi-start:
    text:
      en: >-
        The screw of a lifting table has a square thread with several starts, and turns in a fixed nut. The load $load$ rests on a
        cap that does not turn, and the cap bears on the head of the screw through a thrust collar.

        The load moves at constant speed. Take the friction of the thread and that of the collar to act at their mean diameters, and
        neglect the weight of the screw.
      es: >-
        El husillo de una mesa elevadora tiene rosca cuadrada de varias entradas y gira en una tuerca fija. La carga $load$ descansa
        sobre un soporte que no gira y que se apoya en la cabeza del husillo mediante un collarín de empuje.

        La carga se mueve con velocidad constante. Supón que el rozamiento de la rosca y el del collarín actúan en sus diámetros
        medios, y desprecia el peso del husillo.
    given: {lead: null, flank_angle: null, mu: {from: 0.06, to: 0.13}, collar_mu: {to: 0.08}}
    prefer: &by-pitch [mean_diameter >= 3.5*pitch and mean_diameter <= 7*pitch, *strong-enough]
    machine:
      thread: {lead: starts*pitch, starts: starts}
      figure: {pitch: $pitch$}
  trapezoidal:
    text:
      en: >-
        The screw of a lifting table has a trapezoidal thread with several starts, and turns in a fixed nut. Its flanks lean at
        $flank_angle$, which you may take as measured square to the helix. The load $load$ rests on a cap
        that does not turn, and the cap bears on the head of the screw through a thrust collar.

        The load moves at constant speed. Take the friction of the thread and that of the collar to act at their mean diameters, and
        neglect the weight of the screw.
      es: >-
        El husillo de una mesa elevadora tiene rosca trapecial de varias entradas y gira en una tuerca fija. Sus flancos están
        inclinados un ángulo $flank_angle$, que puedes suponer medido en la sección normal a la hélice. La carga $load$ descansa
        sobre un soporte que no gira y que se apoya en la cabeza del husillo mediante un collarín de empuje.

        La carga se mueve con velocidad constante. Supón que el rozamiento de la rosca y el del collarín actúan en sus diámetros
        medios, y desprecia el peso del husillo.
    given: {lead: null, starts: {to: 3}, collar_mu: {to: 0.08}}
    prefer: *by-pitch
    machine:
      thread: {lead: starts*pitch, starts: starts, flank_angle: flank_angle}
      figure: {pitch: $pitch$}
    steps:
      friction_angle:
        is: atan(mu/cos(flank_angle))
        why:
          en: A leaning flank presses harder for the same load, so it acts like a square thread with the friction $mu/cos(flank_angle)$.
          es: Un flanco inclinado aprieta más para la misma carga, así que equivale a una rosca cuadrada con rozamiento $mu/cos(flank_angle)$.
    ask: {thread_torque: {within: 0.5%}}
    mistakes:
      flank-left-out:
        instead: {friction_angle: atan(mu)}
        on: thread_torque
        say:
          en: That is for a square thread. With leaning flanks, divide $mu$ by $cos(flank_angle)$.
          es: Eso vale para una rosca cuadrada. Con flancos inclinados, divide $mu$ por $cos(flank_angle)$.
