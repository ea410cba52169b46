"""Numbers, kind by kind. Expected values are worked out here with the standard library."""

from math import atan, cos, degrees, e, log, pi, radians, sin, sqrt

import pytest

from grader.notation.typed.read import decimal_habit, read_number, read_vector, with_unit_column
from grader.notation.typed.reading import Habit
from grader.notation.units import parse_unit
from tests.notation.tables import each

RPM = pi / 30

# The unit asked for, the value, and ways of typing it with " | " between them.
READ = [
    (
        "m",
        1234.5,
        "1234,5 | 1.234,5 | 1,234.5 | 1 234.5 | 1\u202f234,5 | 1\u2009234,5 | 1.234'5 | 1'234.5 | 1234´5",
    ),
    ("m", 1234567, "1.234.567 | 1,234,567 | 1 234 567 | 1.234.567,00 | 1234567. | 1234567,"),
    (
        "m",
        0.5,
        ",5 | .5 | 0'5 | 0’5 | 0,500 | 00.5 | ½ | 1⁄2 | 1 / 2 | 1÷2 | (1/2) | 5e-1 | 5.E-1 | ５０ｃｍ | ٠٫٥",
    ),
    (
        "m",
        -5,
        '–5 | —5 | ‐5 | －5 | -\u00a05 | (-5) | -(5) | =-5 | \'-5 | "-5" | \ufeff-5\u200b | -5. | menos 5'
        " | x => -5 | x -> -5 | âˆ’5 | $-5$",
    ),
    (
        "m",
        1.5,
        "1 1/2 | 1½ | 1 ½ | 1 1/2 m | 1¹⁄₂ | 3/2 m | (3/2)m | 1+1/2 | \\frac{3}{2} | 1{,}5\\,\\text{m}",
    ),
    ("m", -1.5, "-1 1/2 | -1½ | -3/2 | 3/-2 | -(3/2) | -1,5 m."),
    (
        "m",
        1500,
        "1.5E+03 | 1,5 E3 | 1.5*10^3 | 1.5*10**3 | 1,5 x 10^3 | 1.5X10^(3) | 1.5⋅10³ | 1,500e3 | 1.5 km",
    ),
    (
        "m",
        1500,
        "1.5\\times10^{3} | 1,500·10^3 | 1.5 × 10^+3 m | 15·10²m | 1.5e3m | 1.5 10^3 | 1,5.10^3 | 15.10^2",
    ),
    (
        "m",
        0.042,
        "4.2*10^-2 | 4,2·10^(-2) | 4.2e−2 | 4.2 x 10-2 | 42 mm | 4.2×10¯² | 4.2 E-02 | 4.2×10 −2"
        " | 4.2*10(-2) | 4.2x10e-2 | 4.2 EXP -2 | 0,042 000",
    ),
    ("", sqrt(3) / 2, "raiz(3)/2 | RAÍZ(3)/2 | raíz de 3 / 2 | sqrt3/2 | √(3)/2 | 3^0.5/2 | 3^(1/2)/2 | ½√3"),
    (
        "",
        sqrt(3) / 2,
        "\\frac{\\sqrt{3}}{2} | cos 30° | cos30º | Cos(pi/6) | sen(60 grados) | sin(60 deg) | cos π/6",
    ),
    ("", sqrt(3) / 2, "=COS(RADIANES(30)) | =SENO(PI()/3) | math.sqrt(3)/2 | 0.5sqrt(3) | (1/2)(√3) | √0,75"),
    (
        "",
        2,
        "∛8 | |-2| | abs(-2) | ln(e^2) | log10(100) | 2:1 | 2 to 1 | 4 : 2 | 200 % | dos | Two | 2 gdl"
        " | 2 dientes | 2x1",
    ),
    ("", 0.25, "sin²(30°) | sen^2 30° | sin(30°)^2 | 1:4 | 25 por ciento | 2^-2 | i = 1/4 | w2/w1 = 0.25"),
    ("", -4, "-2^2 | -2² | 1-5+0"),
    ("%", 30, "30 | 30% | 30 %"),
    (
        "m",
        5,
        "x=5 | x_B = 5 m | |r| = 5 | d: 5 | R: 5 | Respuesta: 5 m | aprox. 5 | ~5 | x ≈ 5 | 5 m aprox"
        " | x := 5",
    ),
    (
        "m",
        5,
        "5 [m] | 5 (m) | 5m | 5 M | 5 mts | 5 metros | 5 meters | 500 cm | 5000 MM | 50 decímetros | 5*m",
    ),
    (
        "m",
        5,
        "x = 10/2 = 5 | x = a*b/2 = 5 m | 500 cm = 5 m | 5 m (500 cm) | the answer is 5 | Δx = 5 | r₂ = 5"
        " | cm = 5"
        " | 5. m | 10 sen 30° m | 5 (aprox.) | 10cos(120/2°)",
    ),
    ("mm", 25.4, '1 in | 1" | 1 pulgada | 25400 µm | 25400 micras | 2,54cm'),
    (
        "rad/s",
        60 * RPM,
        "60 RPM | 60rpm | 60 rev/min | 60 r/min | 60 min^-1 | 60 min⁻¹ | 60 1/min | 60 r.p.m | 1 hz"
        " | n (rpm) = 60 | rpm: 60 | w [Hz]: 1",
    ),
    (
        "rad/s",
        2 * pi,
        "1 rev/s | 1 rps | 1 vuelta por segundo | 60 revoluciones por minuto | 360°/s | 360 deg/s",
    ),
    (
        "rad/s",
        2 * pi,
        "2pi | 2 PI rad/s | 2·π rad/seg | 2πrad/s | 2π radianes/segundo | 360 grados/s | 360º/seg",
    ),
    (
        "rad/s",
        5,
        "5 s^-1 | 5 s-1 | 5/s | 5 1/s | 5 rad s-1 | 5 rad·s⁻¹ | 5 rad / s | 5 rads/sec | ω₂=5 | 5 Rad/S",
    ),
    ("rpm", 60, "1 Hz | 2π rad/s | 60 min-1 | 60 revolutions per minute | 60 vueltas/min"),
    ("Hz", 2, "2000 mHz | 2000 milihercios | 120 cpm | 120 c.p.m. | 2 c/s | 2 c/seg | 120 c/min | 2 cyc/s"),
    ("rad/s^2", 3, "3 rad/s2 | 3 rad/s/s | 3 s^-2 | 3 rad/seg² | 3 rad·s^(-2) | 3 rad/s**2"),
    (
        "m/s",
        10,
        "36 km/h | 36 kph | 36 Km/hr | 10 ms-1 | 10 m s^-1 | 10 m.s-1 | 600 m/min | 10 metros por segundo",
    ),
    (
        "m/s^2",
        2,
        "2 ms⁻² | 2 m/(s^2) | 2 m/(s·s) | 2 metros por segundo al cuadrado | 2 meters per second squared",
    ),
    (
        "N*m",
        5,
        "5 N m | 5 N.m | 5 N-m | 5 N*m | 5 nm | 5 NM | 5 mN | 5000 Nmm | 5 J | 0.005 kNm | 5 N x m | 5 N×m",
    ),
    ("N*m", 5, "5 newton metro | 5 newtons por metro | 5 newton-metres | 5 Nxm | 50 Ndm | 500 N·cm"),
    ("N*m", 0.3048 * 4.4482216152605, "1 lb·ft | 1 ft-lb | 1 lbf ft | 12 in·lbs"),
    ("N", 9.80665, "1 kgf | 1 kp | 1 kg-f | 1 kilopondio | 9.80665 kg·m/s² | 9.80665 Nw | 0.00980665 KN"),
    ("kg*cm^2", 10000, "1 kg m2 | 1 kgm² | 1 kg·m^2 | 1 Kg.m2"),
    ("kg*cm", 2, "2 kgcm | 20000 g·mm | 20000 gmm | 0.02 kg m"),
    ("W", 735.49875, "1 CV | 1 c.v. | 0.73549875 kW | 735.49875 vatios | 735.49875 J/s | 735.49875 w"),
    ("mm/rad", 5, "5 mm | 0.5 cm/rad"),
    ("1/m", 5, "5 m^-1 | 5/m | 0.005 1/mm | 5 m⁻¹"),
    (
        "deg",
        57.5,
        "57°30' | 57º 30′ | 57° 30' 0\" | 57,5 grados | 57.5deg | 57 grados 30 minutos | 57.5˚ | 57.5Â°"
        " | 57.5^\\circ",
    ),
    ("deg", -(10 + 1 / 60 + 30 / 3600), "-10°1'30\" | −10° 01′ 30″ | -10º1'30''"),
    (
        "deg",
        150,
        "180-30 | 180°-30° | 180 - 30° | (180-30)° | 150⁰ | 150^o | ∠150° | 150° (5π/6) | -210° = 150°"
        " | 5π/6 | 5pi/6 rad | θ = 150° | 150 (grados) | (5π/6)*180/π°",
    ),
    (
        "deg",
        degrees(atan(0.75)),
        "atan(3/4) | arctg(0,75) | tan^-1(0.75) | tg⁻¹(3/4) | tan-1(0.75) | tg-1 0,75 | atan(0.75)*180/pi"
        " | atan2(3, 4)",
    ),
    ("deg", 180 - degrees(atan(0.75)), "180 - atan(3/4) | 180° - arctan(3/4) | pi - atan(3/4)"),
    ("rad", pi / 6, "30° | 30 grados | π/6 | asin(0.5) | arcsen(1/2) | 1/12 rev"),
    ("m", 0, "0 | -0 | 0,0 | cero | 5cos(90°) | 0 m | sin(0)"),
]

REFUSED = [
    (
        "two-answers",
        "m",
        "2 3 | 5 or 6 | 5 ó 6 | 5 y 6 | 5; 6 | 5, 6 | 5-6 | 5 - 6 m | ±5 | +-5 | 5 +- 1 | 5 +/- 1"
        " | (5, 6) | 5\n6 | 5\t6",
    ),
    (
        "two-answers",
        "m",
        "5 m 6 m | 5 m o 6 m | 5 m, 6 m | 5 = 6 | 5 (6) | 5 m (5 mm) | x = 5, y = 6 | x=5 y=6 | 2 3/2",
    ),
    (
        "two-answers",
        "m",
        "2x = 10 | 1.5 2.5 | 12 34 | 5\n600 | 5 m / 6 m | -x = 5 | x<=5 | x != 5 | 1234 567",
    ),
    (
        "date",
        "",
        "1-Mar | mar-01 | 03-ene | 3 de marzo | 01/03/2026 | 1/3/26 | 2026-03-01 00:00:00 | 01/03 | 1.3.2026",
    ),
    (
        "date",
        "",
        "19:08 | 01:30 | 1:30:00 | 3:01 AM | 2026-03-01T00:00:00 | sept-25 | Mar 1, 2026 | 1 day, 0:01:00",
    ),
    (
        "spreadsheet-error",
        "m",
        "#DIV/0! | #¡DIV/0! | #N/A | #¿NOMBRE? | #NAME? | #REF! | ###### | Err:502 | #N/D",
    ),
    ("wrong-dimension", "m", "5 kg | 5° | 5% | 5 m/s | 5 m2 | 5 rad | 5 s | 5 min | 5 ms"),
    ("wrong-dimension", "rad/s", "5 rad | 5 m/s | 5 rad/s² | 5° | 5 rev | 5 s"),
    ("wrong-dimension", "N*m", "5 N | 5 N/m | 5 kg·m | 5 W"),
    ("wrong-dimension", "", "5 m | 5° | 5 rad | 5 rpm"),
    ("wrong-dimension", "m^2", "5 mm | 5 m"),
    ("unknown-unit", "m", "5 furlongs | 5k | 5 mil | 5 r/s | 1O | 5e | 5 x | 3i"),
    ("bad-number", "m", "1.2.3 | 1,2,3 | 1,,5 | 1.,5 | 12,34.5 | 1.234.56"),
    ("no-number", "m", "inf | NaN | None | TRUE | m | n/a | __import__('os') | ∞ | <5 | >5"),
    ("undefined", "m", "1/0 | 0/0 | sqrt(-1) | asin(2) | ln(0) | tan(90°) | (-8)^0.5"),
    ("too-large", "m", "1e101 | 1e-999 | 10^101 | 9^9^9 | exp(1000) | 1e100*1e100 | " + "9" * 300),
    (
        "too-deep",
        "m",
        " | ".join(
            ["(" * 21 + "1" + ")" * 21, "1+" * 200 + "1", "-" * 300 + "1", "1=" * 900 + "1", "√" * 300 + "2"]
        ),
    ),
    ("too-long", "m", "1" * 2001),
    ("brackets", "m", "(5 | 5) | (5] | sqrt(3"),
    ("syntax", "m", "5+ | 5- | 5*/2 | 5^ | 5! | 5? | 1:2 | π:3"),
    ("mixed-angles", "deg", "pi - 30° | 30°*pi/180"),
    ("ambiguous", "m", "1/2π | 3/2pi | 1/2√3 | 1,732 | -12,500 m | 1,000/3"),
]


def read(text, unit="m", habit=None, sense=None):
    return read_number(text, parse_unit(unit), habit or Habit(), sense)


@pytest.mark.parametrize(("unit", "value", "text"), each(READ))
def test_is_read(unit, value, text):
    reading = read(text, unit)
    assert reading.value == pytest.approx(value, rel=1e-10, abs=0), reading


@pytest.mark.parametrize(("code", "unit", "text"), each(REFUSED))
def test_is_refused_with_its_cause(code, unit, text):
    reading = read(text, unit)
    assert (reading.status, reading.code) == ("unreadable", code), reading
    assert reading.message.say("en") != reading.message.say("es")


@pytest.mark.parametrize("text", ["", " \t\n", "\u200b", "—", "--", "?", "...", "___", "no sé", "NS/NC"])
def test_blank(text):
    assert read(text).status == "blank"


@pytest.mark.parametrize(
    ("language", "decimal", "comma", "point"),
    [
        ("en", "comma", 1.732, None),
        ("es", "comma", 1.732, None),
        ("en", "point", 1732, 1.732),
        ("es", "point", 1.732, 1.732),
        ("en", None, None, 1.732),
        ("es", None, 1.732, 1.732),
    ],
)
def test_separator_rule_keeps_the_other_reading(language, decimal, comma, point):
    for text, value in [("1,732", comma), ("1.732", point), ("1,732 m", comma)]:
        reading = read(text, habit=Habit(language, decimal))
        assert reading.value == value
        assert reading.code == ("" if value else "ambiguous")
        assert {*reading.others, reading.value} - {None} == {1.732, 1732}


@pytest.mark.parametrize(
    ("text", "unit", "value", "other"),
    [
        ("10*sen(30)", "m", 5, 10 * sin(30)),
        ("cos(0.5)", "", cos(0.5), cos(radians(0.5))),
        ("pi/3", "deg", 60, pi / 3),
        ("5 s^-1", "rad/s", 5, 10 * pi),
        ("25 s^-1", "Hz", 25, 25 / (2 * pi)),
        ("3.18 Hz", "1/s", 3.18, 2 * pi * 3.18),
        ("2 Hz", "1/min", 120, 240 * pi),
        ("1/2 π", "", pi / 2, 1 / (2 * pi)),
        ("log(100)", "", 2, log(100)),
        ("0,1(6)", "", 0.6, 1 / 6),
        ("0.33(1/3)", "", 0.11, 1 / 3),
        ("3·5", "", 15, 3.5),
        ("1.5x103", "", 154.5, 1500),
        ("1/3 = 0.33", "", 0.33, 1 / 3),
        ("1'732", "", 1.732, 1732),
        ("e^1/2π", "", e / (2 * pi), e * pi / 2),
    ],
)
def test_a_reading_passed_over_is_kept(text, unit, value, other):
    reading = read(text, unit)
    assert reading.value == pytest.approx(value)
    assert reading.others[0] == pytest.approx(other)


@pytest.mark.parametrize(
    ("sense", "value", "text"),
    each(
        [
            (
                "ccw",
                5,
                "5 CCW | 5 anti-clockwise | 5 counter clockwise | 5↺ | ↺ 5 | 5 (sentido antihorario)"
                " | 5 levógiro",
            ),
            (
                "ccw",
                5,
                "5 rad/s en sentido contrario a las agujas del reloj | 5 rad/s, anti horario | w = 5 ccw",
            ),
            (
                "ccw",
                -5,
                "5 cw | 5 rad/s ↻ | horario 5 | 5 en sentido horario | -5 clockwise | 5, horaria"
                " | 5 - horario",
            ),
            (
                "ccw",
                -5,
                "5 rad/s en el sentido de las agujas del reloj | 5rad/s(cw) | 5 in the clockwise direction.",
            ),
            ("ccw", -5, "-5k rad/s | -5 rad/s k | ω = -5 k̂"),
            ("cw", 5, "5 horario | 5 | +5 CW"),
            ("cw", -5, "5 antihorario | -5 ccw | -5"),
            ("up", -5, "5 hacia abajo | 5 ↓ | 5 downwards | -5 (down)"),
            ("left", 5, "5 a la izquierda | 5 to the left | 5 ←"),
            ("outward", -5, "5 hacia dentro | 5 radially inward | 5 hacia el centro"),
            ("magnitude", 5, "5 horario | 5 up"),
            ("magnitude", -5, "-5 antihorario | -5"),
            ("ccw", "sense-conflict", "-5 ccw"),
            ("cw", "sense-conflict", "-5 horario"),
            ("ccw", "sense-unexpected", "5 hacia arriba | 5 →"),
            (None, "sense-unexpected", "5 horario"),
            ("ccw", "two-answers", "5 horario o antihorario | 5 cw ccw"),
            (
                "ccw",
                "unknown-unit",
                "5 no horario | 5 not clockwise | 5 (horario positivo) | 5 horario visto desde B",
            ),
            ("ccw", "no-number", "horario"),
        ]
    ),
)
def test_sense_words(sense, value, text):
    reading = read(text, "rad/s", sense=sense)
    assert (reading.code or reading.value) == value


@pytest.mark.parametrize(
    ("texts", "habit"),
    [
        (["3,14", "1.732", "b"], "comma"),
        (["0,125 m"], "comma"),
        (["1.234,5"], "comma"),
        (["(1,5; 2)"], "comma"),
        (["(1,5, 2,5) m/s"], "comma"),
        (["-43,3i − 25j"], "comma"),
        (["3.14", "1,732", "(0, -100)", "(3,4)", "[1,2; 3,4]", "17,67,13,15"], "point"),
        (["1,234.5"], "point"),
        (["(1.5,2.5)"], "point"),
        (["0.5*x"], "point"),
        (["3.14", "2,5"], None),
        (
            ["1,732", "1.732", "12", "", "(0, -100)", "(3,4)", "[[1,2],[3,4]]", "1,2\n3,4", "1.3.2026", "5."],
            None,
        ),
    ],
)
def test_decimal_habit(texts, habit):
    assert decimal_habit(texts) == habit


@pytest.mark.parametrize(
    ("answer", "cell", "expected"),
    [
        ("5", "mm", 0.005),
        ("5 mm", "mm", 0.005),
        ("5 milímetros", "[mm]", 0.005),
        ("1/2", "cm", 0.005),
        ("x = 5", "mm", 0.005),
        ("5", "-", 5),
        ("5 mm", "", 0.005),
        ("5 mm", "m", "unreadable"),
        ("5 m", "mm", "unreadable"),
        ("5", "kg", "unreadable"),
        ("1", "732", "unreadable"),
        ("5", "cw ccw", "unreadable"),
        ("", "m", "blank"),
        ("-", "m", "blank"),
    ],
)
def test_unit_column(answer, cell, expected):
    reading = read(with_unit_column(answer, cell))
    assert (reading.value or reading.status) == expected


@pytest.mark.parametrize("decimal", ["point", "comma", None])
@pytest.mark.parametrize("language", ["en", "es"])
def test_a_bare_number_reads_as_it_does_with_its_unit(language, decimal):
    metres, habit = parse_unit("m"), Habit(language, decimal)
    for text in ("1.732", "-12.125", "999.000", "0.125", "1,732", "1234.567"):
        bare, with_unit = (read_number(typed, metres, habit) for typed in (text, f"{text} m"))
        assert (bare.status, bare.value, bare.others) == (with_unit.status, with_unit.value, with_unit.others)


@pytest.mark.parametrize("decimal", ["point", "comma", None])
def test_a_bare_vector_reads_as_it_does_with_its_unit(decimal):
    metres, habit = parse_unit("m"), Habit("es", decimal)
    for text in (
        "(1.732, 0)",
        "(-12.125, 3.250)",
        "(0.125, 1.5)",
        "(1234.567, -1.000)",
        "(1.732, 2, 3)",
        "(007.125, 1.732)",
    ):
        bare, with_unit = (read_vector(typed, metres, habit, 2) for typed in (text, f"{text} m"))
        assert (bare.status, bare.value, bare.others) == (with_unit.status, with_unit.value, with_unit.others)
