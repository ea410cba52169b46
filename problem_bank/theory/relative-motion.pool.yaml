format: 1
questions:
  transport-velocity:
    topic: relative-motion
    text:
      en: A point $P$ moves relative to a frame that both translates and rotates. What is its transport velocity?
      es: Un punto $P$ se mueve respecto de un sistema que se traslada y gira a la vez. ¿Qué es su velocidad de arrastre?
    right: {en: The velocity it would have if it were fixed to the moving frame., es: La que tendría si estuviera rígidamente unido al sistema móvil.}
    wrong:
      - {en: The velocity of the origin of the moving frame., es: La que tiene el origen del sistema móvil.}
      - {en: The velocity that an observer on the moving frame measures., es: La que mide un observador del sistema móvil.}
      - {en: The velocity it would have if the moving frame stood still., es: La que tendría si el sistema móvil se quedara quieto.}
    why:
      en: The frame carries $P$ with the velocity of its own point that coincides with $P$, which includes the effect of its rotation.
      es: El sistema arrastra a $P$ con la velocidad del punto suyo que coincide con $P$, que incluye el efecto del giro.
  coriolis-size:
    topic: relative-motion
    text:
      en: A block slides outwards at 3 m/s along a radial arm that turns in a plane at a constant 4 rad/s. At 0.5 m from the pivot, how large is the component of its acceleration across the arm?
      es: Un bloque desliza hacia fuera a 3 m/s por un brazo radial que gira en un plano a 4 rad/s constantes. A 0,5 m de la articulación, ¿cuánto vale la componente de su aceleración perpendicular al brazo?
    right: 24 m/s²
    wrong: [12 m/s², 8 m/s², 0 m/s²]
    none_of_these: true
    why:
      en: "Only the Coriolis term acts across the arm: $2*ω*v$, twice 4 rad/s times 3 m/s."
      es: "Perpendicular al brazo solo actúa el término de Coriolis: $2*ω*v$, el doble de 4 rad/s por 3 m/s."
  coriolis-direction:
    topic: relative-motion
    text:
      en: A disc turns steadily, and a bead slides along one of its radii towards the centre. What is the component of the bead's absolute acceleration at right angles to that radius?
      es: Un disco gira uniformemente y una bolita desliza por uno de sus radios hacia el centro. ¿Cómo es la componente de su aceleración absoluta perpendicular a ese radio?
    right: {en: It points against the rotation., es: Va en contra del giro.}
    wrong:
      - {en: It points the way the disc turns., es: Va a favor del giro del disco.}
      - {en: "It is zero, as the disc turns steadily.", es: "Es nula, porque el giro es uniforme."}
      - {en: Its sense depends on the distance from the centre., es: Su sentido depende de la distancia al centro.}
    why:
      en: "It is the Coriolis term: the inward relative velocity, turned through 90° in the sense of the rotation, points backwards."
      es: "Es el término de Coriolis: la velocidad relativa, que va hacia dentro, girada 90° en el sentido de giro apunta hacia atrás."
  coriolis-on-earth:
    topic: relative-motion
    text:
      en: A train runs due north along a meridian of a spherical Earth. Where is its Coriolis acceleration zero?
      es: Un tren avanza hacia el norte por un meridiano de una Tierra esférica. ¿Dónde es nula su aceleración de Coriolis?
    right: {en: As it crosses the equator., es: Al cruzar el ecuador.}
    wrong:
      - {en: As it reaches the pole., es: Al llegar al polo.}
      - {en: As it crosses latitude 45°., es: Al cruzar los 45° de latitud.}
      - {en: "All along the way, if its speed is constant.", es: "En todo el viaje, si su rapidez es constante."}
    why:
      en: At the equator its velocity is parallel to the Earth's axis, so the cross product vanishes.
      es: En el ecuador su velocidad es paralela al eje terrestre, y el producto vectorial se anula.
  transport-terms:
    topic: relative-motion
    text:
      en: A point $P$ moves relative to a frame that translates and rotates. Which of these enter its transport acceleration?
      es: Un punto $P$ se mueve respecto de un sistema que se traslada y gira. ¿Qué magnitudes intervienen en su aceleración de arrastre?
    right:
      - {en: The acceleration of the frame's origin., es: La aceleración del origen del sistema.}
      - {en: The angular velocity of the frame., es: La velocidad angular del sistema.}
      - {en: The angular acceleration of the frame., es: La aceleración angular del sistema.}
    wrong:
      - {en: The velocity of $P$ relative to the frame., es: La velocidad de $P$ respecto del sistema.}
      - {en: The velocity of the frame's origin., es: La velocidad del origen del sistema.}
    why:
      en: "It is the acceleration of the frame's own point at $P$: that of the origin, plus a tangential and a centripetal term."
      es: "Es la aceleración del punto del sistema que coincide con $P$: la del origen, más un término tangencial y otro centrípeto."
  steady-on-a-curve:
    topic: relative-motion
    text:
      en: A point moves at constant speed along a fixed plane curve. What is its acceleration on a bend?
      es: Un punto recorre una curva plana fija con rapidez constante. ¿Cómo es su aceleración en un tramo curvo?
    right: {en: "Normal to the path, towards the inside.", es: "Normal a la trayectoria, hacia dentro."}
    wrong:
      - {en: "Normal to the path, towards the outside.", es: "Normal a la trayectoria, hacia fuera."}
      - {en: "Tangent to the path, in the sense of the motion.", es: "Tangente a la trayectoria, en el sentido de avance."}
      - {en: "Zero, as the speed does not change.", es: "Nula, porque la rapidez no cambia."}
    why:
      en: The tangential component is zero, but the velocity turns, which takes $v^2/ρ$ towards the centre of curvature.
      es: La componente tangencial es nula, pero la velocidad cambia de dirección, lo que exige $v^2/ρ$ hacia el centro de curvatura.
  radius-of-curvature:
    topic: relative-motion
    text:
      en: A point moves at 6 m/s and gains speed at 3 m/s². Its acceleration has magnitude 5 m/s². What is the radius of curvature of its path?
      es: Un punto se mueve a 6 m/s. Su aceleración tiene un módulo de 5 m/s² y su rapidez crece a razón de 3 m/s². ¿Cuál es el radio de curvatura de su trayectoria?
    wrong:
      - {en: 7.2 m, es: "7,2 m"}
      - 12 m
      - 18 m
      - {en: 1.5 m, es: "1,5 m"}
    none_of_these: true
    why:
      en: The normal component is $sqrt(5^2 - 3^2) = 4$ m/s², so the radius is $6^2/4 = 9$ m.
      es: La componente normal es $sqrt(5^2 - 3^2) = 4$ m/s², así que el radio es $6^2/4 = 9$ m.
  binormal-component:
    topic: relative-motion
    text:
      en: A point speeds up along a helix. Which intrinsic component of its acceleration is zero?
      es: Un punto recorre una hélice cada vez más deprisa. ¿Qué componente intrínseca de su aceleración es nula?
    right: {en: The binormal one., es: La binormal.}
    wrong:
      - {en: The tangential one., es: La tangencial.}
      - {en: The principal normal one., es: La normal principal.}
      - {en: "No component, as the path is not plane.", es: "No se anula ninguna, pues la curva no es plana."}
    why:
      en: On any path the acceleration lies in the osculating plane, that of the tangent and the principal normal.
      es: En cualquier trayectoria la aceleración está en el plano osculador, el de la tangente y la normal principal.
  two-points-of-a-body:
    topic: relative-motion
    text:
      en: $A$ and $B$ are two points of a rigid body in general motion. What do their velocities have in common?
      es: $A$ y $B$ son dos puntos de un sólido rígido con un movimiento cualquiera. ¿Qué tienen en común sus velocidades?
    right: {en: Their projections on the line through the points., es: Su proyección sobre la recta que los une.}
    wrong:
      - {en: Their components across the line joining them., es: Su componente normal a la recta que los une.}
      - {en: "Their magnitude, though not their direction.", es: "Su módulo, aunque no su dirección."}
      - {en: "Their direction, though not their magnitude.", es: "Su dirección, aunque no su módulo."}
    why:
      en: The distance between the points cannot change, so neither moves towards the other.
      es: La distancia entre los puntos no puede cambiar, así que ninguno se acerca al otro.
  circular-translation:
    topic: relative-motion
    text:
      en: A cabin of a big wheel stays level as the wheel turns. How does the cabin move relative to the ground?
      es: Una cabina de una noria se mantiene horizontal mientras la noria gira. ¿Cómo se mueve la cabina respecto del suelo?
    right: {en: "It translates, with each of its points going round a circle of its own.", es: "Se traslada, y cada uno de sus puntos describe su propia circunferencia."}
    wrong:
      - {en: "It rotates about the axle, at the wheel's angular velocity.", es: "Gira en torno al eje de la noria, con la velocidad angular de esta."}
      - {en: "It rotates about its hanger, against the wheel.", es: "Gira en torno a su enganche, al revés que la noria."}
      - {en: "It translates, each point on a straight line.", es: "Se traslada, y cada punto describe una recta."}
    why:
      en: Its orientation does not change, so its angular velocity is zero. A translation need not be straight.
      es: Su orientación no cambia, así que su velocidad angular es nula. Una traslación no tiene por qué ser rectilínea.
