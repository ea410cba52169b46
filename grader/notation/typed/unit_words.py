"""The ways in which units are spelled, in Spanish and English."""

from grader.notation.units import UNITS, Unit, parse_unit

# In lower case and without accents. A word listed twice is told apart by the dimension that is asked for.
_SPELLINGS = {
    "1": "diente dientes tooth teeth vez veces times gdl dof adimensional dimensionless unitless "
    "eslabon eslabones link links barras par pares joint joints ecuaciones equations coordenadas coordinates",
    "%": "percent porciento pct",
    "m": "mt mts mtr mtrs",
    "km": "kms",
    "cm": "cms",
    "mm": "mms",
    "um": "μm micra micras micron microns",
    "in": 'inch inches pulg plg pulgada pulgadas "',
    "ft": "foot feet pie pies",
    "yd": "yard yards yarda yardas",
    "mi": "mile miles milla millas",
    "t": "tonne tonnes tonelada toneladas tn",
    "kg": "kgs kgr kilo kilos",
    "g": "gr grs",
    "lb": "lbs libra libras pound pounds",
    "oz": "ounce ounces onza onzas",
    "slug": "slugs",
    "s": "sg seg segs sec secs",
    "us": "μs",
    "min": "mins minuto minutos minute minutes",
    "h": "hr hrs hora horas hour hours",
    "rad": "rads rd radian radians radianes",
    "deg": "° degs degree degrees grado grados",
    "rev": "revs vuelta vueltas revolucion revoluciones revolution revolutions turn turns ciclo ciclos "
    "cycle cycles",
    "rpm": "rpms cpm",
    "rev/s": "rps cps",
    "N": "nw nt",
    "kp": "kps kilopondio kilopondios kilopond kiloponds",
    "kip": "kips",
    "knot": "knots kt kts nudo nudos",
    "bar": "bares bars",
    "atm": "atmosfera atmosferas atmosphere atmospheres",
    "kcal": "kilocaloria kilocalorias kilocalorie kilocalories",
    "cal": "caloria calorias calorie calories",
    "K": "kelvin kelvins",
    "degC": "celsius centigrado centigrados centigrade",
    "degF": "fahrenheit",
    "lbf": "lb lbs libra libras pound pounds",
    "CV": "caballos",
    "hp": "horsepower",
    "km/h": "kph kmh kmph",
    "mi/h": "mph",
    "m/s": "mps",
    "ft/s": "fps",
}
_PREFIXES = {
    "": "",
    "M": "mega",
    "k": "kilo",
    "h": "hecto",
    "da": "deca",
    "d": "deci",
    "c": "centi",
    "m": "mili milli",
    "u": "micro",
}
_FULL_NAMES = {
    "m": "metro metre meter",
    "g": "gramo gram gramme",
    "s": "segundo second",
    "N": "newton",
    "J": "julio joule",
    "W": "vatio watio watt",
    "Hz": "hercio hertz hertzio",
    "Pa": "pascal pascale",
}


def _words() -> dict[str, list[Unit]]:
    # A small k is the third axis, or a stiffness.
    pairs = [(name.lower(), name) for name in UNITS if name not in ("1", "K")]
    pairs += [(word, name) for name, words in _SPELLINGS.items() for word in words.split()]
    pairs += [
        (start + word + plural, prefix + name)
        for prefix, starts in _PREFIXES.items()
        for start in starts.split() or [""]
        for name, words in _FULL_NAMES.items()
        for word in words.split()
        for plural in ("", "s")
        if prefix + name in UNITS
    ]
    words: dict[str, list[Unit]] = {}
    for word, name in pairs:
        words.setdefault(word, []).append(UNITS.get(name) or parse_unit(name))
    return words


WORDS = _words()

# Phrases, rewritten in this order before a unit is split into its factors.
PHRASES = [
    (r"^(?:por ciento|per cent)$", "%"),
    (r"(?<=[(/]) | (?=\))", ""),
    (r"^(?:1 ?/|por |per )", "/"),
    (r"(?<=[Ng])x(?=[cdm]?m)", "*"),
    (r"\b[rc]\. ?p\. ?([ms])\b", r"rp\1"),
    (r"\br/(?=min)|\b(?:c|cyc) ?/ ?(?=min|s)", "rev/"),
    (r"\brev/m$", "rpm"),
    (r"\bc\.v\b|\bcaballos? (?:de )?vapor", "CV"),
    (r"\bh\.p\b", "hp"),
    (r"(?:°|\bdeg(?:rees?)? |\bgrados? ) ?(?=celsius|cent[ií]grad|fahrenheit|kelvin|(?-i:K)\b)", ""),
    (r"(?:°|\bdeg(?:rees?)? |\bgrados? ) ?(?=[CF]\b)", "deg"),
    (
        r"\bg\.d\.l\b|\bd\.o\.f\b|\bgrados? de libertad|\bdegrees? of freedom",
        "dof",
    ),
    (r"\bsin unidad(?:es)?|\bno units?", "unitless"),
    (r" sexagesimales\b", ""),
    (r"\b(?:kg|kilos?|kilogramos?|kilograms?)[- ](?:f|fuerza|force)\b", "kgf"),
    (r"\b(?:lb|libras?|pounds?)[- ](?:f|fuerza|force)\b", "lbf"),
    (r" (?:al )?(?:cuadrados?|squared)\b", "^2"),
    (r" (?:al cubo|cubicos?|cubed)\b", "^3"),
    (r"\b(?:square|sq) (\w+)", r"\1^2"),
    # "Por" is both "times" and "per": newton por metro, metros por segundo.
    (r" por ", "÷"),
    (r" (?:per|entre|cada|partido) ", "/"),
    (r"\^ ?\(([-+]?\d)\)", r"^\1"),
]
