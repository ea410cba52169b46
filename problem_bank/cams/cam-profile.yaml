format: 1
id: cam-profile
topic: cams
level: advanced
minutes: 25
title: {en: Profile of a disc cam, es: Perfil de una leva de disco}
text:
  en: >-
    A disc cam turns {rotation} about $O$ under a roller follower. The follower slides in a fixed vertical guide, offset by
    $offset$ from $O$. The cam's axes turn with it, and the figure shows them at the start of the rise, where $cam_angle = 0$.

    From there the follower rises by $lift$ over $rise_angle$, dwells over $dwell_angle$, returns over $return_angle$ and dwells
    on the base circle for the rest of the turn. The cam angle $cam_angle$ is the angle that the cam has turned since the rise began.

    When a fraction $fraction$ of the rise or the return has gone by, the follower has covered a fraction $risen$ of the lift.
    The motion is {law}
  es: >-
    Una leva de disco gira en sentido {rotation} en torno a $O$ bajo un seguidor de rodillo. El seguidor desliza por una guía
    vertical fija, con una excentricidad $offset$ respecto de $O$. Los ejes de la leva giran con ella, y la figura los muestra al
    comienzo de la subida, con $cam_angle = 0$.

    Desde ahí el seguidor sube una altura $lift$ durante $rise_angle$, reposa durante $dwell_angle$, desciende durante
    $return_angle$ y reposa sobre la circunferencia base el resto de la vuelta. El ángulo de leva $cam_angle$ es el que ha girado
    la leva desde que empezó la subida.

    Cuando ha pasado una fracción $fraction$ de la subida o del descenso, el seguidor ha recorrido una fracción $risen$ de la
    alzada. El movimiento es {law}

given:
  base_radius:
    {symbol: R_b, from: 35, to: 70, step: 5, unit: mm, must_be: positive, label: {en: Radius of the base circle, es: Radio de la circunferencia base}}
  roller_radius: {symbol: r, from: 8, to: 16, step: 1, unit: mm, must_be: not-negative, label: {en: Radius of the roller, es: Radio del rodillo}}
  offset:
    {symbol: e, from: 10, to: 20, step: 1, either_sign: true, unit: mm,
     label: {en: "Offset, positive to the right", es: "Excentricidad, positiva a la derecha"}}
  lift: {symbol: h, from: 16, to: 36, step: 2, unit: mm, must_be: positive, label: {en: Lift, es: Alzada}}
  rise_angle: {symbol: β_1, from: 90, to: 150, step: 10, unit: deg, must_be: positive, label: {en: Angle of the rise, es: Ángulo de subida}}
  dwell_angle:
    {symbol: β_2, from: 30, to: 60, step: 10, unit: deg, must_be: not-negative, label: {en: Angle of the upper dwell, es: Ángulo del reposo superior}}
  return_angle: {symbol: β_3, from: 90, to: 140, step: 10, unit: deg, must_be: positive, label: {en: Angle of the return, es: Ángulo de descenso}}
  law:
    words:
      harmonic:
        value: 2
        en: "harmonic:\n$risen = (1 - cos(pi*fraction))/2$"
        es: "armónico:\n$risen = (1 - cos(pi*fraction))/2$"
      cycloidal:
        value: 3
        en: "cycloidal:\n$risen = fraction - sin(2*pi*fraction)/(2*pi)$"
        es: "cicloidal:\n$risen = fraction - sin(2*pi*fraction)/(2*pi)$"
    label: {en: Motion in the rise and return, es: Movimiento de subida y descenso}
  rotation:
    words:
      ccw: {value: 1, en: counter-clockwise, es: antihorario}
      cw: {value: -1, en: clockwise, es: horario}
    label: {en: Sense of rotation, es: Sentido de giro}
  returning: {one_of: [0, 1], hidden: true}
  share: {from: 0.16, to: 0.84, step: 0.02, hidden: true}
  cam_angle:
    {symbol: θ, is: "if(returning == 1, rise_angle + dwell_angle + share*return_angle, share*rise_angle)", step: 5, unit: deg,
     label: {en: Angle turned by the cam, es: Ángulo girado por la leva}}

possible:
  - &one_turn
    test: rise_angle + dwell_angle + return_angle <= 360° + 1e-11
    else:
      en: the rise, the dwell and the return take more than one turn.
      es: la subida, el reposo y el descenso ocupan más de una vuelta.
  - test: abs(offset) < prime_radius
    else:
      en: the offset is so large that the follower misses the cam.
      es: la excentricidad es tan grande que el seguidor no toca la leva.

require:
  - rise_angle + dwell_angle + return_angle <= 330°
  - abs(fraction - 0.5) >= 0.01
  - pitch_pressure_angle >= 6° and pitch_pressure_angle <= 35°
prefer:
  - fraction >= 0.25 and fraction <= 0.75  # nearer an end, a follower that is taken to be at rest there would pass

machine:
  kind: cam
  base_radius: base_radius
  sense: rotation
  angle: cam_angle
  follower: {kind: roller, radius: roller_radius, offset: offset}
  programme:
    rise: {motion: rise, law: law, lift: lift, angle: rise_angle}
    top: {motion: dwell, angle: dwell_angle}
    fall: {motion: return, law: law, angle: return_angle}
    bottom: {motion: dwell}
  figure:
    caption: {en: The cam and its follower at the start of the rise., es: La leva y su seguidor al comienzo de la subida.}
    alt:
      en: >-
        A disc cam with its centre at O, x to the right and y up. The follower stands on the base circle, above the cam and to one side
        of the y axis. Arcs mark the rise, the dwell and the return, and an arrow shows the sense of rotation.
      es: >-
        Una leva de disco con centro en O, x hacia la derecha e y hacia arriba. El seguidor se apoya en la circunferencia base, encima de
        la leva y a un lado del eje y. Unos arcos marcan la subida, el reposo y el descenso, y una flecha indica el sentido de giro.
    segments: {rise: $rise_angle$, top: $dwell_angle$, fall: $return_angle$}
    base_radius: $base_radius$
    roller_radius: $roller_radius$
    offset: "|$offset$|"
    rotation: $cam_angle$

steps:
  fraction:
    symbol: u
    is: >-
      if(cam_angle >= 0 and cam_angle <= rise_angle, cam_angle/rise_angle,
      if(cam_angle > rise_angle + dwell_angle and cam_angle < rise_angle + dwell_angle + return_angle,
      (cam_angle - rise_angle - dwell_angle)/return_angle,
      if(mod(cam_angle, 360°) <= rise_angle + dwell_angle, min(1, mod(cam_angle, 360°)/rise_angle),
      min(1, (mod(cam_angle, 360°) - rise_angle - dwell_angle)/return_angle))))
    why:
      en: First see which part of the turn $cam_angle$ falls in, and measure it from the start of that part.
      es: Mira primero en qué tramo cae $cam_angle$ y mídelo desde el comienzo de ese tramo.
  risen: {symbol: f, is: "if(law == 2, (1 - cos(pi*fraction))/2, fraction - sin(2*pi*fraction)/(2*pi))"}
  displacement:
    symbol: s
    is: if(mod(cam_angle, 360°) <= rise_angle + dwell_angle, lift*risen, lift*(1 - risen))
    unit: mm
    same_as: follower.displacement
  part_radians:
    symbol: β_rad
    is: if(mod(cam_angle, 360°) <= rise_angle + dwell_angle, rise_angle, return_angle)*pi/(180°)
    unit: rad
    why:
      en: The derivative is given per radian, so put the angle of this part in radians.
      es: La derivada se da por radián, así que pasa el ángulo de este tramo a radianes.
  risen_slope:
    symbol: f′
    is: if(law == 2, pi/2*sin(pi*fraction), 1 - cos(2*pi*fraction))
    why:
      en: Differentiate with respect to $fraction$, and then divide by that angle.
      es: Deriva respecto de $fraction$ y divide después por ese ángulo.
  slope:
    symbol: s′
    is: if(mod(cam_angle, 360°) <= rise_angle + dwell_angle, lift*risen_slope/part_radians, -lift*risen_slope/part_radians)
    unit: mm/rad
    same_as: follower.slope
  prime_radius:
    symbol: R_p
    is: base_radius + roller_radius
    unit: mm
    why:
      en: At its lowest, the centre of the roller is on the prime circle.
      es: En su posición más baja, el centro del rodillo está sobre la circunferencia primaria.
  height:
    symbol: H
    is: sqrt(prime_radius^2 - offset^2) + displacement
    unit: mm
    why:
      en: Take fixed axes at $O$, with $X$ to the right and $Y$ up. In them $P$ is at $[offset, height]$.
      es: Toma unos ejes fijos en $O$, con $X$ hacia la derecha e $Y$ hacia arriba. En ellos $P$ está en $[offset, height]$.
  pitch_radius: {symbol: R, is: sqrt(offset^2 + height^2), unit: mm, same_as: pitch.radius}
  bearing: {symbol: δ_0, is: "direction([offset, height])", unit: deg}
  turned:
    symbol: γ
    is: if(rotation > 0, -cam_angle, cam_angle)
    unit: deg
    why:
      en: Hold the cam still and turn the follower round it the opposite way, through $turned$ (counter-clockwise positive).
      es: Deja la leva quieta y gira el seguidor a su alrededor en sentido contrario, un ángulo $turned$ (antihorario positivo).
  pitch_angle:
    symbol: δ
    is: >-
      if(abs(turned) > 360°, mod(bearing + turned, 360°),
      if(bearing + turned < 0, bearing + turned + 360°, if(bearing + turned < 360°, bearing + turned, bearing + turned - 360°)))
    or: mod(acos(offset/pitch_radius) + turned, 360°)
    unit: deg
    same_as: pitch.angle
  pitch_point: {symbol: P, is: "polar(pitch_radius, pitch_angle)", unit: mm, same_as: pitch.position}
  centre_x:
    symbol: X_I
    is: if(rotation > 0, slope, -slope)
    unit: mm
    why:
      en: >-
        The instant centre $I$ of cam and follower is the point of the cam that moves as the follower does, so it is level with $O$.
        Per radian of the cam, the follower rises at the rate $slope$. That point rises at the rate $centre_x$, its abscissa, if the cam
        turns counter-clockwise, and at $-centre_x$ if it turns clockwise. So here
      es: >-
        El centro instantáneo $I$ de la leva y el seguidor es el punto de la leva que se mueve como el seguidor, así que está a la altura
        de $O$. El seguidor sube a razón de $slope$ por radián de leva. Ese punto sube a razón de $centre_x$, su abscisa, si la leva
        gira en sentido antihorario, y de $-centre_x$ si gira en sentido horario. Por tanto, aquí
  pitch_pressure_angle:
    symbol: φ
    is: atan(abs(centre_x - offset)/height)
    or: atan(abs(centre_x - offset)/sqrt(pitch_radius^2 - offset^2))
    unit: deg
    same_as: abs(pitch.pressure_angle)
    why:
      en: The normal to the pitch curve at $P$ passes through $I$. The pressure angle lies between it and the vertical.
      es: La normal a la curva primitiva en $P$ pasa por $I$. El ángulo de presión es el que forma con la vertical.
  pressure_angle: {symbol: φ, is: pitch_pressure_angle, unit: deg, same_as: abs(contact.pressure_angle)}
  contact_x:
    symbol: X_C
    is: if(centre_x > offset, offset + roller_radius*sin(pitch_pressure_angle), offset - roller_radius*sin(pitch_pressure_angle))
    unit: mm
    same_as: contact.position.x
    why:
      en: The roller touches the cam one radius from $P$, on the way to $I$. In the fixed axes, that point is at
      es: El rodillo toca la leva a un radio de $P$, en dirección a $I$. En los ejes fijos, ese punto está en
  contact_y: {symbol: Y_C, is: height - roller_radius*cos(pitch_pressure_angle), unit: mm, same_as: contact.position.y}
  profile_point:
    symbol: C
    is: "[contact_x*cos(turned) - contact_y*sin(turned), contact_x*sin(turned) + contact_y*cos(turned)]"
    or: "pitch_point - polar(roller_radius, 90° + turned + sign(centre_x - offset)*pitch_pressure_angle)"
    unit: mm
    same_as: profile.position
    why:
      en: Turn it through $turned$ too, to put it in the cam's axes.
      es: Gíralo también el ángulo $turned$ para pasarlo a los ejes de la leva.

parts:
  motion:
    en: Find the follower's motion at the cam angle $cam_angle$.
    es: Calcula el movimiento del seguidor en el ángulo de leva $cam_angle$.
  pitch:
    en: The centre $P$ of the roller traces the pitch curve on the cam. Locate $P$ at that cam angle, in the cam's axes.
    es: El centro $P$ del rodillo traza sobre la leva la curva primitiva. Sitúa $P$ en ese ángulo de leva, en los ejes de la leva.
  profile:
    en: Find the pressure angle, and the point $C$ of the cam's profile that touches the roller.
    es: Calcula el ángulo de presión y el punto $C$ del perfil de la leva que toca el rodillo.

ask:
  displacement:
    part: motion
    points: 1.5
    sense: up
    label: {en: Displacement from the lowest position, es: Desplazamiento desde la posición más baja}
  slope:
    part: motion
    points: 1.5
    sense: up
    label: {en: Derivative of the displacement with respect to $cam_angle$, es: Derivada del desplazamiento respecto de $cam_angle$}
    convention: {en: Positive while the follower rises., es: Positiva mientras el seguidor sube.}
  pitch_radius: {part: pitch, points: 1.5, sense: magnitude, within: 0.5%, label: {en: Distance from $O$ to $P$, es: Distancia de $O$ a $P$}}
  pitch_angle:
    part: pitch
    points: 1.5
    kind: direction
    sense: ccw
    label: {en: Direction from $O$ to $P$, es: Dirección de $O$ a $P$}
    convention: {en: "From the cam's $+x$, counter-clockwise.", es: "Desde el eje $+x$ de la leva, en sentido antihorario."}
  pitch_pressure_angle: {part: profile, points: 2.5, sense: magnitude, within: 0.3 deg, label: {en: Pressure angle, es: Ángulo de presión}}
  profile_point:
    part: profile
    points: 1.5
    label: {en: Point of the profile, es: Punto del perfil}
    convention: {en: "Signed components $(x, y)$ in the cam's axes.", es: "Componentes $(x, y)$ en los ejes de la leva, con signo."}

mistakes:
  roller-taken-radially:
    instead: {profile_point: "polar(pitch_radius - roller_radius, pitch_angle)"}
    say:
      en: The roller touches the cam along the common normal, and not along the radius from $O$.
      es: El rodillo toca la leva según la normal común, y no según el radio que sale de $O$.
  turned-with-the-cam:
    instead: {turned: -turned}
    on: [pitch_angle]
    say:
      en: Seen from the cam, the follower goes round in the sense opposite to the cam's rotation.
      es: Visto desde la leva, el seguidor gira en sentido contrario al de la leva.
  offset-on-wrong-side:
    instead: {pitch_pressure_angle: atan(abs(centre_x + offset)/height)}
    say:
      en: The offset has the wrong sign in the pressure angle. Sketch the instant centre and see on which side of the follower it lies.
      es: La excentricidad lleva el signo cambiado en el ángulo de presión. Dibuja el centro instantáneo y mira a qué lado del seguidor queda.
  offset-left-out:
    instead: {pitch_pressure_angle: atan(abs(centre_x)/height)}
    say:
      en: That is the pressure angle of a follower in line with $O$. Measure to the instant centre from the follower's own line.
      es: Ese es el ángulo de presión de un seguidor centrado. Mide la distancia al centro instantáneo desde la recta del seguidor.
  roller-left-out:
    instead: {prime_radius: base_radius}
    on: [pitch_radius]
    say:
      en: The base circle belongs to the profile. The centre of the roller is one roller radius further out.
      es: La circunferencia base es la del perfil. El centro del rodillo queda un radio de rodillo más afuera.

cases:
  roller: {}
  knife:
    text:
      en: >-
        A disc cam turns {rotation} about $O$ under a knife-edge follower. The follower slides in a fixed vertical guide, offset
        by $offset$ from $O$. The cam's axes turn with it, and the figure shows them at the start of the rise, where $cam_angle = 0$.

        From there the follower rises by $lift$ over $rise_angle$, dwells over $dwell_angle$, returns over $return_angle$ and
        dwells on the base circle for the rest of the turn. The cam angle $cam_angle$ is the angle that the cam has turned since
        the rise began.

        When a fraction $fraction$ of the rise or the return has gone by, the follower has covered a fraction $risen$ of the
        lift. The motion is {law}
      es: >-
        Una leva de disco gira en sentido {rotation} en torno a $O$ bajo un seguidor de punta. El seguidor desliza por una guía
        vertical fija, con una excentricidad $offset$ respecto de $O$. Los ejes de la leva giran con ella, y la figura los
        muestra al comienzo de la subida, con $cam_angle = 0$.

        Desde ahí el seguidor sube una altura $lift$ durante $rise_angle$, reposa durante $dwell_angle$, desciende durante
        $return_angle$ y reposa sobre la circunferencia base el resto de la vuelta. El ángulo de leva $cam_angle$ es el que ha
        girado la leva desde que empezó la subida.

        Cuando ha pasado una fracción $fraction$ de la subida o del descenso, el seguidor ha recorrido una fracción $risen$ de
        la alzada. El movimiento es {law}
    given: {roller_radius: null}
    machine:
      follower: {kind: knife, radius: null}
      figure: {roller_radius: null}
    steps:
      prime_radius: {is: base_radius, why: {en: "At its lowest, the tip is on the base circle.", es: "En su posición más baja, la punta está sobre la circunferencia base."}}
      contact_x: null
      contact_y: null
      profile_point:
        is: polar(pitch_radius, pitch_angle)
        or: "[offset*cos(turned) - height*sin(turned), offset*sin(turned) + height*cos(turned)]"
        why:
          en: A knife edge touches the cam at $P$ itself, so the profile is the pitch curve.
          es: Un seguidor de punta toca la leva en el propio $P$, así que el perfil es la curva primitiva.
    parts:
      pitch:
        en: The tip $P$ of the follower traces the pitch curve on the cam. Locate $P$ at that cam angle, in the cam's axes.
        es: La punta $P$ del seguidor traza sobre la leva la curva primitiva. Sitúa $P$ en ese ángulo de leva, en los ejes de la leva.
      profile:
        en: Find the pressure angle, and the Cartesian coordinates of the point $C$ of the cam's profile that touches the follower.
        es: Calcula el ángulo de presión y las coordenadas cartesianas del punto $C$ del perfil de la leva que toca el seguidor.
    ask:
      profile_point: {carry: false}  # C is P, so it only restates its polar coordinates
    mistakes:
      roller-left-out: null
      roller-taken-radially: null
      offset-left-out-of-height:
        instead: {height: base_radius + displacement}
        on: [pitch_radius]
        say:
          en: The follower's line misses $O$, so the tip starts at a height $sqrt(base_radius^2 - offset^2)$, and not at $base_radius$.
          es: La recta del seguidor no pasa por $O$, así que la punta parte de una altura $sqrt(base_radius^2 - offset^2)$, y no de $base_radius$.
  flat:
    text:
      en: >-
        A disc cam turns {rotation} about $O$ under a follower with a flat, horizontal face. The follower slides in a fixed
        vertical guide, offset by $offset$ from $O$. The cam's axes turn with it, and the figure shows them at the start of the
        rise, where $cam_angle = 0$.

        From there the follower rises by $lift$ over $rise_angle$, dwells over $dwell_angle$, returns over $return_angle$ and
        dwells on the base circle for the rest of the turn. The cam angle $cam_angle$ is the angle that the cam has turned since
        the rise began.

        When a fraction $fraction$ of the rise or the return has gone by, the follower has covered a fraction $risen$ of the
        lift. The motion is {law}
      es: >-
        Una leva de disco gira en sentido {rotation} en torno a $O$ bajo un seguidor de plato horizontal. El seguidor desliza
        por una guía vertical fija, con una excentricidad $offset$ respecto de $O$. Los ejes de la leva giran con ella, y la
        figura los muestra al comienzo de la subida, con $cam_angle = 0$.

        Desde ahí el seguidor sube una altura $lift$ durante $rise_angle$, reposa durante $dwell_angle$, desciende durante
        $return_angle$ y reposa sobre la circunferencia base el resto de la vuelta. El ángulo de leva $cam_angle$ es el que ha
        girado la leva desde que empezó la subida.

        Cuando ha pasado una fracción $fraction$ de la subida o del descenso, el seguidor ha recorrido una fracción $risen$ de
        la alzada. El movimiento es {law}
    given:
      roller_radius: null
      base_radius: {from: 45, to: 80}
      lift: {from: 12, to: 28}
    possible: [*one_turn]
    machine:
      follower: {kind: flat, radius: null}
      figure: {roller_radius: null}
    steps:
      prime_radius: null
      height:
        is: base_radius + displacement
        why:
          en: At its lowest the face is tangent to the base circle, whatever the offset. In fixed axes at $O$, with $X$ to the right and $Y$ up, $P$ is at $[offset, height]$.
          es: En su posición más baja, el plato es tangente a la circunferencia base, sea cual sea la excentricidad. En unos ejes fijos en $O$, con $X$ hacia la derecha e $Y$ hacia arriba, $P$ está en $[offset, height]$.
      pitch_pressure_angle: {symbol: φ_P}
      pressure_angle: {is: "0"}
      contact_x:
        is: centre_x
        why:
          en: The common normal is square to the face and passes through $I$, so the contact is straight above $I$.
          es: La normal común es perpendicular al plato y pasa por $I$, así que el contacto está en la vertical de $I$.
      contact_y: {is: height}
      profile_point: {or: "pitch_point + polar(centre_x - offset, turned)"}
    parts:
      pitch:
        en: >-
          The point $P$, where the follower's line meets the face, traces the pitch curve on the cam. Locate $P$ at
          that cam angle, in the cam's axes.
        es: >-
          El punto $P$, donde la recta del seguidor corta al plato, traza sobre la leva la curva
          primitiva. Sitúa $P$ en ese ángulo de leva, en los ejes de la leva.
      profile:
        en: >-
          With a flat face, the pressure angle is zero. To compare, find the one that a knife edge at $P$ would have if it rode on
          the pitch curve. Then find the point $C$ of the cam's profile that touches the flat face.
        es: >-
          Con el plato, el ángulo de presión es nulo. Para comparar, calcula el que tendría un seguidor de punta en $P$ que se apoyara en
          la curva primitiva. Halla después el punto $C$ del perfil de la leva que toca el plato.
    ask:
      pitch_pressure_angle: {label: {en: Pressure angle of that knife edge, es: Ángulo de presión de ese seguidor de punta}}
    mistakes:
      roller-left-out: null
      roller-taken-radially: null
      contact-on-the-stem:
        instead: {contact_x: offset}
        say:
          en: A flat face does not touch the cam at $P$. The contact moves along the face, and stays above the instant centre.
          es: El plato no toca la leva en $P$. El contacto se desplaza sobre el plato y queda en la vertical del centro instantáneo.
