format: 1
questions:
  lower-pairs:
    topic: mobility
    text:
      en: Which of these are lower pairs?
      es: ¿Cuáles de estos son pares inferiores?
    right:
      - {en: A screw in its nut., es: Un tornillo en su tuerca.}
      - {en: A ball in its socket., es: Una rótula en su alojamiento.}
      - {en: A piston in its cylinder., es: Un pistón en su cilindro.}
    wrong:
      - {en: Two gear teeth in mesh., es: Dos dientes que engranan.}
      - {en: A wheel on its rail., es: Una rueda sobre su carril.}
    why:
      en: In a lower pair the parts touch over a surface. Teeth and wheels touch along a line or at a point.
      es: En un par inferior el contacto es superficial. Los dientes y las ruedas se tocan en una línea o en un punto.
  one-freedom-pairs:
    topic: mobility
    text:
      en: Which of these pairs allow exactly one degree of freedom in space?
      es: ¿Cuáles de estos pares permiten exactamente un grado de libertad en el espacio?
    right:
      - {en: The prismatic pair., es: El par prismático.}
      - {en: The helical pair., es: El par helicoidal.}
    wrong:
      - {en: The cylindrical pair., es: El par cilíndrico.}
      - {en: The spherical pair., es: El par esférico.}
      - {en: The planar pair., es: El par plano.}
    why:
      en: A screw's turn and advance are tied by its lead. The cylindrical pair has two freedoms, and the spherical and planar pairs three.
      es: El giro y el avance de un tornillo están ligados por el paso. El par cilíndrico tiene dos grados de libertad, y el esférico y el plano, tres.
  multiple-joint:
    topic: mobility
    text:
      en: Four links of a planar mechanism share one pin. How many revolute pairs does that joint count as?
      es: Cuatro eslabones de un mecanismo plano comparten un mismo pasador. ¿Por cuántos pares de rotación cuenta esa articulación?
    right: "3"
    wrong: ["1", "4", "6"]
    why:
      en: "Take one link as the base: each of the other three makes one pair with it."
      es: Si se toma un eslabón como base, cada uno de los otros tres forma un par con él.
  five-bar-inputs:
    topic: mobility
    text:
      en: Five links, one of them the frame, are pinned into a single planar loop. How many independent inputs does the mechanism need?
      es: Cinco eslabones, uno de ellos fijo, se articulan en un único lazo plano. ¿Cuántas entradas independientes necesita el mecanismo?
    wrong: ["1", "3", "4", "5"]
    none_of_these: true
    why:
      en: Four moving links have 12 freedoms and five pins remove 10, which leaves 2.
      es: Cuatro eslabones móviles tienen 12 grados de libertad y cinco articulaciones quitan 10, así que quedan 2.
  inversion-keeps:
    topic: mobility
    text:
      en: A different link of a kinematic chain is fixed, to give another inversion. What is sure to stay the same?
      es: Se fija otro eslabón de una cadena cinemática para obtener otra inversión. ¿Qué se conserva con seguridad?
    right: {en: The relative motion of its links., es: El movimiento relativo entre eslabones.}
    wrong:
      - {en: Which of its links can turn fully on the frame., es: Qué eslabones dan vueltas completas respecto del fijo.}
      - {en: The paths that its points trace on the frame., es: Las trayectorias de sus puntos respecto del bastidor.}
      - {en: The absolute angular velocity of each link., es: La velocidad angular absoluta de cada eslabón.}
    why:
      en: Inversion changes the observer, not the links or the pairs.
      es: La inversión cambia el observador, no los eslabones ni los pares.
  chain-to-mechanism:
    topic: mobility
    text:
      en: What turns a movable closed kinematic chain into a mechanism?
      es: ¿Qué convierte una cadena cinemática cerrada y móvil en un mecanismo?
    right: {en: Taking one of its links as the frame., es: Tomar uno de sus eslabones como fijo.}
    wrong:
      - {en: Opening one of its loops., es: Abrir uno de sus lazos.}
      - {en: Removing its higher pairs., es: Quitarle los pares superiores.}
      - {en: Locking one of its pairs., es: Bloquear uno de sus pares.}
    why:
      en: A chain is just links and pairs. It becomes a mechanism when motion is referred to one link.
      es: Una cadena es solo un conjunto de eslabones y pares. Pasa a ser un mecanismo cuando el movimiento se refiere a un eslabón.
  negative-mobility:
    topic: mobility
    text:
      en: Grübler's count for a planar pin-jointed assembly gives −1, and the assembly cannot move. What is it?
      es: El criterio de Grübler da −1 para un conjunto plano articulado, que no puede moverse. ¿Qué es ese conjunto?
    right: {en: A statically indeterminate structure., es: Una estructura hiperestática.}
    wrong:
      - {en: A statically determinate structure., es: Una estructura isostática.}
      - {en: A mechanism at a dead point of its input., es: Un mecanismo en un punto muerto de su entrada.}
      - {en: A mechanism that lacks one input link., es: Un mecanismo al que le falta una entrada.}
    why:
      en: It has one constraint more than it needs to be rigid, so equilibrium alone does not give its forces.
      es: Tiene una restricción más de las necesarias para ser rígido, y el equilibrio no basta para hallar sus fuerzas.
  three-parallel-cranks:
    topic: mobility
    text:
      en: Three equal, parallel cranks join the frame to one coupler. Grübler's count gives 0, yet the linkage moves. Why?
      es: Tres manivelas iguales y paralelas unen el bastidor con un mismo acoplador. El criterio de Grübler da 0, pero el mecanismo se mueve. ¿Por qué?
    right: {en: Its dimensions make one constraint redundant., es: Sus dimensiones hacen redundante una restricción.}
    wrong:
      - {en: The count is valid only for a single loop., es: El criterio solo vale si hay un único lazo.}
      - {en: The frame should not be counted as a link., es: El bastidor no debe contarse como eslabón.}
      - {en: One of its pins acts as a higher pair., es: Una articulación actúa como par superior.}
    why:
      en: The third crank imposes what the other two already ensure. The count knows nothing of lengths.
      es: La tercera manivela impone lo que ya aseguran las otras dos. El criterio no tiene en cuenta las longitudes.
  idle-roller:
    topic: mobility
    text:
      en: A disc cam drives a pivoted follower through a round roller. If the roller may slip on the cam, the count gives two freedoms. What is the second?
      es: Una leva de disco mueve un seguidor oscilante mediante un rodillo. Si el rodillo puede deslizar sobre la leva, se cuentan dos grados de libertad. ¿Cuál es el segundo?
    right: {en: The roller's spin about its own pin., es: El giro del rodillo sobre su eje.}
    wrong:
      - {en: The follower's swing while the cam is held., es: La oscilación del seguidor con la leva parada.}
      - {en: The roller's lifting off the surface of the cam., es: El despegue del rodillo de la superficie de la leva.}
      - {en: The sliding of the cam along its shaft., es: El deslizamiento de la leva por su árbol.}
    why:
      en: "It is an idle freedom: a round roller can turn without moving the follower."
      es: "Es un grado de libertad pasivo: un rodillo redondo puede girar sin mover el seguidor."
  adding-a-dyad:
    topic: mobility
    text:
      en: Two new links are pinned to each other, and each is pinned to a different link of a planar mechanism, in a general position. What happens to its mobility?
      es: Dos eslabones nuevos se articulan entre sí, y cada uno a un eslabón distinto de un mecanismo plano, en una posición cualquiera. ¿Qué ocurre con sus grados de libertad?
    right: {en: It stays as it was., es: Quedan igual.}
    wrong:
      - {en: It falls by one., es: Bajan en uno.}
      - {en: It rises by one., es: Suben en uno.}
      - {en: It rises by two., es: Suben en dos.}
    why:
      en: The two links bring six freedoms and the three pins take six away.
      es: Los dos eslabones aportan seis grados de libertad y las tres articulaciones quitan seis.
