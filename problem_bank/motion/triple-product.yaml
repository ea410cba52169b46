format: 1
id: triple-product
topic: motion
level: basic
minutes: 8
title: {en: Products of three vectors, es: Productos de tres vectores}
text:
  en: >-
    The vectors $a$, $b$ and $c$ are given in right-handed axes. The product $cross(a, cross(b, c))$ has the form of the
    centripetal acceleration, and the position of the brackets matters.
  es: >-
    Los vectores $a$, $b$ y $c$ están dados en un triedro directo. El doble producto vectorial $cross(a, cross(b, c))$ tiene
    la forma de la aceleración centrípeta, y en él importa dónde van los paréntesis.

given:
  a: {components: 3, from: -5, to: 5, step: 1, label: {en: First vector, es: Primer vector}}
  b: {components: 3, from: -5, to: 5, step: 1, label: {en: Second vector, es: Segundo vector}}
  c: {components: 3, from: -5, to: 5, step: 1, label: {en: Third vector, es: Tercer vector}}

require:
  - min(norm(a), norm(b), norm(c)) >= 3
  - abs(mixed) >= 0.15*norm(a)*norm(b)*norm(c)  # well out of one plane
  - norm(result) > 0 and norm(other_result) > 0

machine:
  kind: vectors
  vectors: {a: a, b: b, c: c}
  figure:
    caption: {en: The three vectors., es: Los tres vectores.}
    alt: {en: "Three vectors from the origin of the axes x, y, z.", es: "Tres vectores que parten del origen de los ejes x, y, z."}
    axes: {to: ["max(a.x, b.x, c.x, 0.5*norm(a))", "max(a.y, b.y, c.y, 0.5*norm(a))", "max(a.z, b.z, c.z, 0.5*norm(a))"]}
    vectors:
      - {value: a, components: true, label: $a$}
      - {value: b, components: true, label: $b$}
      - {value: c, components: true, label: $c$}

steps:
  inner:
    symbol: p
    is: "[b.y*c.z - b.z*c.y, b.z*c.x - b.x*c.z, b.x*c.y - b.y*c.x]"
    same_as: b.c.cross
    why:
      en: Start inside the brackets. Expand the determinant whose rows are the unit vectors, $b$ and $c$.
      es: Empieza por el paréntesis. Desarrolla el determinante cuyas filas son los vectores unitarios, $b$ y $c$.
  result:
    symbol: q
    is: "cross(a, inner)"
    same_as: a.b.c.triple
    why:
      en: The result lies in the plane of $b$ and $c$. You can check it with $result$ = ($dot(a, c)$) $b$ − ($dot(a, b)$) $c$.
      es: El resultado está en el plano de $b$ y $c$. Puedes comprobarlo con $result$ = ($dot(a, c)$) $b$ − ($dot(a, b)$) $c$.
  other_inner: {symbol: r, is: "cross(a, b)", same_as: a.b.cross}
  other_result:
    symbol: s
    is: "cross(other_inner, c)"
    same_as: -c.a.b.triple
    why:
      en: This one lies in the plane of $a$ and $b$, so the cross product is not associative.
      es: Este está en el plano de $a$ y $b$, así que el producto vectorial no es asociativo.
  mixed:
    symbol: V
    is: "dot(a, inner)"
    or: "dot(other_inner, c)"
    same_as: a.b.c.volume
    why:
      en: The scalar triple product is the volume of the parallelepiped on the three vectors, positive if they are right-handed.
      es: El producto mixto es el volumen del paralelepípedo de los tres vectores, positivo si forman un triedro directo.

parts:
  triple: {en: "Find $cross(a, cross(b, c))$.", es: "Calcula $cross(a, cross(b, c))$."}
  other:
    en: Find the same product with its brackets moved.
    es: Calcula el mismo producto con los paréntesis cambiados de sitio.
  mixed: {en: Find the scalar triple product., es: Calcula el producto mixto.}

ask:
  inner: {part: triple, points: 2, label: "$cross(b, c)$"}
  result: {part: triple, points: 2.5, label: "$cross(a, cross(b, c))$"}
  other_inner: {part: other, points: 2, label: "$cross(a, b)$"}
  other_result: {part: other, points: 2, label: "$cross(cross(a, b), c)$"}
  mixed: {part: mixed, points: 1.5, label: "$dot(a, cross(b, c))$", convention: {en: With its sign., es: Con su signo.}}

mistakes:
  middle-sign:
    instead: {inner: "[inner.x, -inner.y, inner.z]"}
    say:
      en: The $y$ component has the wrong sign. The middle term of the determinant is subtracted.
      es: La componente $y$ tiene el signo cambiado. El término central del determinante va restando.
  component-by-component:
    instead: {inner: "[b.x*c.x, b.y*c.y, b.z*c.z]"}
    say:
      en: A cross product does not multiply like components. Each of its components comes from the other two.
      es: El producto vectorial no multiplica componentes homólogas. Cada componente sale de las otras dos.
  brackets-moved:
    instead: {result: "cross(cross(a, b), c)"}
    say:
      en: That is $cross(cross(a, b), c)$. The cross product is not associative, so work out the brackets first.
      es: Eso es $cross(cross(a, b), c)$. El producto vectorial no es asociativo, así que calcula primero el paréntesis.
  taken-as-associative:
    instead: {other_result: result}
    say:
      en: That is $cross(a, cross(b, c))$ again. Moving the brackets changes a cross product.
      es: Eso es otra vez $cross(a, cross(b, c))$. Al mover los paréntesis, el producto vectorial cambia.
