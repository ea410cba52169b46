format: 1
questions:
  lowest-peak-acceleration:
    topic: cams
    text:
      en: For the same lift, rise angle and cam speed, which law gives the follower the lowest peak acceleration?
      es: Con la misma alzada, el mismo ángulo de subida y la misma velocidad de la leva, ¿qué ley da al seguidor la menor aceleración máxima?
    right: {en: The parabolic law., es: La ley parabólica.}
    wrong:
      - {en: The harmonic law., es: La ley armónica.}
      - {en: The cycloidal law., es: La ley cicloidal.}
      - {en: All three give the same., es: Las tres dan la misma.}
    why:
      en: In units of $h*ω^2/β^2$, the peaks are 4 (parabolic), $pi^2/2$ (harmonic) and $2*pi$ (cycloidal).
      es: En unidades de $h*ω^2/β^2$, los máximos son 4 (parabólica), $pi^2/2$ (armónica) y $2*pi$ (cicloidal).
