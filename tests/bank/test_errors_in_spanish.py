"""An author who reads Spanish is told the file, the line and the fix, with no English and no unfilled field."""

import json
import re

import pytest
import yaml

from grader.files import yaml as yaml_files
from tests.helpers import run
from tests.toy import TOY

ENGLISH = re.compile(r"(?<![\w.-])(the|is|not|should|must|of|with|has|give|be|it|for|an|needs)(?![\w:=-])")
LAST_LINE = TOY.count("\n") + 1

FOUR_BAR = (
    "kind: linkage, ground: {O: [0, 0], Q: [4, 0]}, drivers: {d: {link: crank, angle: 60°}}, "
    "links: {crank: {points: [O, A], length: 1}, rod: {points: [A, B], length: 4}, rocker: {points: [Q, B], length: 3}}, "
    "branch: {B: {left_of: [A, Q]}}"
)
SLIDER = (
    "kind: linkage, ground: {O: [0, 0]}, drivers: {d: {link: crank, angle: 60°}}, slides: {s: {link: block}}, "
    "links: {crank: {points: [O, A], length: 1}, rod: {points: [A, B], length: 4}, block: [B]}, "
    "branch: {B: {right_of: O}}"
)
TRAIN = (
    "kind: gear-train, members: {m: {speed: 1}, n: {}}, gears: {p: {member: m, teeth: 20}, q: {member: n, teeth: 40}}, "
    "meshes: [{kind: external, gears: [p, q]}]"
)
CAM = (
    "kind: cam, base_radius: 40 mm, follower: {kind: flat}, "
    "programme: {up: {motion: rise, law: harmonic, lift: 10 mm, angle: 180°}, down: {motion: return, law: cycloidal}}"
)
ROTOR = "kind: rotor, masses: {m: {mass: 1, radius: 1, angle: 0}}, corrections: {c: {radius: 2}}"
ENGINE = "kind: engine, speed: 1 rpm, mass: 1, crank: 1, rod: 4, cylinders: {one: {phase: 0}}"
FRAMES = "kind: frames, frames: {f: {omega: 1}}, points: {P: {on: f, at: [1, 0]}}"
PAIR = "kind: spur-pair, module: 2 mm, teeth: [20, 40]"
SEARCH = "kind: tooth-search, ratio: 1/3, teeth: [10, 60]"


@pytest.fixture(autouse=True)
def in_spanish(monkeypatch, tmp_path):
    monkeypatch.setenv("GRADER_LANGUAGE", "es")
    monkeypatch.chdir(tmp_path)


def assert_spanish(output):
    """What is between «» is the author's own, or the name of a key."""
    words = re.sub(r"«[^«»]*»", "", output)
    assert not ENGLISH.search(words), output
    assert not re.search(r"\{\w\w+(:[^ ]*)?\}|Message\(", words), output


def assert_told(output, place, words):
    assert place in output and words in output, output
    assert_spanish(output)


def changed(text, old, new):
    assert old in text
    return text.replace(old, new, 1)


def refusal(tmp_path, text, *command):
    (tmp_path / "p.yaml").write_text(text, "utf-8")
    return run(*(command or ["solve"]), "p.yaml", status=1).output


def line_of(old):
    return TOY[: TOY.index(old)].count("\n") + 1


@pytest.mark.parametrize("loader", ["SafeLoader", "CSafeLoader"])
@pytest.mark.parametrize(
    ("text", "line", "words"),
    [
        ("id: a\ntitle: uno: dos\n", 2, "dos puntos donde no puede haber una clave. Revisa la sangría"),
        ("given:\n\tx: 1\n", 2, "tiene un tabulador"),
        ("id: a\ntitle: @uno\n", 2, "empieza por un símbolo"),
        ("given:\n    x: 1\n  y: 2\n", 3, "no encaja con las anteriores"),
        ("id: - a\n", 1, "no encaja con las anteriores"),
        ("id: a\ntitle\ntopic: b\n", 3, "a la línea 2 le faltan los dos puntos"),
        ("id: [a, b\ntitle: c\n", 2, "se abre en la línea 1 no se cierra"),
        ("id: {a: b\ntitle: c\n", 2, "se abre en la línea 1 no se cierra"),
        ('id: a\ntitle: "uno\ntopic: b\n', 4, "las comillas que se abren en la línea 2 no se cierran"),
        ('pools: "C:\\datos"\n', 1, "barra invertida"),
        ('pools: "C:\\Users"\n', 1, "barra invertida"),
        ("id: [a, , b]\n", 1, "falta un valor"),
        ("id: a\ntitle: * uno\n", 2, "no se puede leer como YAML"),
        ("id: a\ntitle: *uno\n", 2, "*uno no está definido más arriba"),
        ("id: a\n---\nid: b\n", 3, "Quita la línea «---»"),
        ("id: a\nid: b\n", 2, "«id» está también en la línea 1"),
        ("id: a\n[x]: b\n", 2, "aquí se esperaba un nombre"),
        ("id: " + "[" * 50 + "]" * 50, 1, "demasiados niveles"),
    ],
)
def test_text_that_is_not_yaml(tmp_path, monkeypatch, loader, text, line, words):
    monkeypatch.setattr(yaml_files, "_LOADER", getattr(yaml, loader, yaml.SafeLoader))
    assert_told(refusal(tmp_path, text), f"p.yaml:{line}: ", words)


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ("id:a\n", "Deja un espacio después de los dos puntos"),
        ("id: a\x7f\n", "no es texto sin formato"),
        ("%PDF-1.7\n", "Escríbelo con un editor de texto"),
        (TOY[: TOY.index("ask:")], "necesita «ask» o «questions»"),
    ],
)
def test_a_fault_of_the_whole_file(tmp_path, text, words):
    assert_told(refusal(tmp_path, text), "p.yaml: ", words)


@pytest.mark.parametrize(
    ("old", "new", "words"),
    [
        # The kind of value.
        ("id: toy", "id: Mi Problema", "id: solo puede llevar minúsculas sin tilde"),
        ("  turn: {one", "  ángulo: {one", "given.ángulo: debe empezar por una letra"),
        ("few_variants: It is a toy.", "few_variants: [a]", "few_variants: debe ser un texto"),
        ("few_variants: It is a toy.", "few_variant: a", "¿Querías decir «few_variants»?"),
        ("few_variants: It is a toy.", "zzz: a", "zzz: no es una clave conocida. Quítala."),
        ("few_variants: It is a toy.", "draw: 2.5", "draw: debe ser un número entero"),
        ("few_variants: It is a toy.", "draw: [2]", "draw: debe ser un número entero"),
        ("few_variants: It is a toy.", "draw: 0", "draw: debe ser mayor o igual que 1."),
        ("few_variants: It is a toy.", "possible: x > 0", "possible: debe ser una lista"),
        ("few_variants: It is a toy.", "require: [{a: b}]", "require.1: escribe aquí una fórmula"),
        ("few_variants: It is a toy.", "parts: uno", "parts: debe contener claves"),
        ("few_variants: It is a toy.", "possible: [x]", "possible.1: debe contener claves"),
        ("few_variants: It is a toy.", "tolerance: 1", "«1» debe ser un porcentaje"),
        ("few_variants: It is a toy.", "cases: [a]", "pon el nombre de cada caso"),
        ("few_variants: It is a toy.", "topics: levas", "«levas» no es un tema. Los que hay son: ninguno."),
        ("few_variants: It is a toy.", "pools: nada", "ningún archivo con un nombre como"),
        ("one_of: [2]", "one_of: [2 m]", "one_of.1: debe ser un número sin unidad"),
        ("one_of: [2]", "one_of: [inf]", "one_of.1: debe ser un número sin unidad"),
        ("one_of: [2]", "from: 1, to: 2, step: 0", "step: debe ser mayor que 0."),
        ("one_of: [2]", "from: 1, to: 2, step: 0,5", "dentro de { }, una coma termina el valor"),
        ("one_of: [2]", "one_of: [2], components: 13", "debe ser menor o igual que 12."),
        ("one_of: [2]", "one_of: [2], hidden: quizá", "hidden: debe ser «true» (sí) o «false» (no)"),
        (
            "one_of: [2]",
            "one_of: [2], must_be: par",
            "uno de estos valores: positive, count, not-negative, not-zero.",
        ),
        ("{b: 3*a}", "{}", "instead: debe tener al menos 1 elemento."),
        (
            "{label: C,",
            "{label: C, options: [a, b, c, d, e, f, g, h, i, j, k, l, m],",
            "como mucho 12 elementos.",
        ),
        ("{label: C,", "{label: {},", "ask.c.label: escribe el texto"),
        ("format: 1", "format: 2", "Actualiza grader"),
        # Givens and units.
        ("one_of: [2], ", "", "pon una sola de estas opciones"),
        ("one_of: [2]", "from: 3, to: 2, step: 1", "«from» no puede ser mayor que «to»"),
        (", label: Length", "", "añade «label»"),
        ("  turn: {one", "  sin: {one", "ya está en uso"),
        ("b + a, unit: m", "b + a, unit: codos", "«codos» no es una unidad conocida (une los factores"),
        ("b + a, unit: m", "b + a, unit: RPM", "(¿querías decir rpm?)"),
        ("b + a, unit: m", "b + a, unit: mn", "(¿querías decir MN o mN?)"),
        ("b + a, unit: m", "b + a, unit: m+s", "escribe las unidades como N*m"),
        ("b + a, unit: m", "b + a, unit: m*m*m*m*m*m*m*m*m", "como mucho 8 factores"),
        ("b + a, unit: m", "b + a, units: [mm]", "una unidad del SI por cada componente"),
        # Formulas.
        ("is: b + a", "is: b + aa", "«aa» no es un nombre definido más arriba. ¿Querías decir «a»?"),
        ("is: b + a", "is: b + zzzz", "Corrige el nombre, o defínelo antes."),
        ("is: b + a", "is: b + (a", "falta un «)» de cierre"),
        ("is: b + a", "is: b +", "se queda a medias después de «+»"),
        ("is: b + a", 'is: ""', "la fórmula está vacía"),
        ("is: b + a", "is: b a", "no se esperaba «a» después de «b»; escribe * para multiplicar"),
        ("is: b + a", "is: b × a", "no se esperaba «×» después de «b»; escribe «*»"),
        ("is: b + a", "is: b = a", "o «==» para comparar"),
        ("is: b + a", "is: √b", "no se esperaba «√»; escribe sqrt(x)"),
        ("is: b + a", 'is: "1,5*b"', "los decimales se escriben con punto"),
        ("is: b + a", "is: raiz(b)", "«raiz» no es una función conocida"),
        ("is: b + a", "is: 2 b", "«b» no es una unidad conocida; escribe *"),
        ("is: b + a", "is: cos + b", "«cos» es una función; escribe cos(...)"),
        ("is: b + a", "is: cos()", "«cos» lleva 1 argumento, no 0"),
        ("is: b + a", "is: atan2(b)", "«atan2» lleva 2 argumentos, no 1"),
        ("is: b + a", "is: max(b)", "«max» lleva de 2 a 99 argumentos, no 1"),
        ("is: b + a", "is: a < b < x", "no se pueden encadenar"),
        ("is: b + a", "is: 1e999", "su exponente pasa de 100"),
        ("is: b + a", "is: " + "(" * 21 + "b" + ")" * 21, "divídela en pasos"),
        ("is: b + a", 'is: "b + [a, a]"', "«+» no se puede aplicar a un número y un vector de dimensión 2."),
        ("is: b + a", 'is: "norm([[a, a], [b, b]])"', "una matriz de 2×2"),
        ("is: b + a", 'is: b + a, or: "[a, b]"', "número de componentes"),
        ("is: turn,", "is: turn*pi/180,", "ya está en radianes. No lo conviertas."),
        # Second routes.
        (
            "is: b + a",
            "is: b - a",
            "con x=2m, turn=10deg, el paso da 4 y 6*x da 12 m. Corrige una de las dos.",
        ),
        ("same_as: 6*x", "same_as: b + a", "«b» no es un dato ni un resultado de la máquina."),
        ("same_as: 6*x", 'same_as: "[x, x]"', "el mismo número de componentes que el paso"),
        # Answers, mistakes and text.
        ("  c: {label", "  cc: {label", "«cc» no es un paso. ¿Querías decir «c»?"),
        ("C, sense: right", "C", "indica el sentido positivo"),
        ("C, sense: right", "C, kind: vector", "no da una respuesta del tipo «vector»"),
        ("C, sense: right", "C, part: a", "«a» no es una de las partes"),
        ("C, sense: right", "C, kind: direction", "necesita una unidad de ángulo"),
        ("C, sense: right", "C, kind: choice", "llevan «options»"),
        ("C, sense: right", "C, kind: formula", "llevan «symbols»"),
        ("C, sense: right", "C, symbols: [y], vary: [x]", "«y» no puede ser un símbolo"),
        ("C, sense: right", "C, symbols: [x]", "indica en «vary»"),
        ("C, sense: right", "C, symbols: [turn], vary: [turn]", "la solución usa también x"),
        ("carry: false", "kind: design", "llevan «conditions»"),
        ("carry: false", "symbols: [x], coordinates: [a]", "indican en «coordinates»"),
        ("within: 10%", "within: 10", "«10» necesita el signo % o una unidad"),
        ("within: 10%", "within: 1 kg", "no es de la misma magnitud"),
        ("kind: direction", "kind: direction, within: 1%", "da «within» en grados"),
        ("kind: integer", "kind: integer, within: 1%", "no lleva «within»"),
        ("{b: 3*a}", "{bb: 3*a}", "«bb» no es un dato ni un paso"),
        ("Start from $x$.", '{en: "From {x}", es: Desde}', "solo uno de los dos idiomas usa {x}"),
        ("Start from $x$.", '"Vale {b}"', "«b» no es un dato de los que se imprimen"),
        ("Start from $x$.", "Desde $x.", "hay un $ sin cerrar"),
        ("Start from $x$.", "Desde $2*(x$.", "$2*(x$: falta un «)» de cierre."),
    ],
)
def test_a_slip_in_a_problem(tmp_path, old, new, words):
    assert_told(refusal(tmp_path, changed(TOY, old, new)), f"p.yaml:{line_of(old)}: ", words)


@pytest.mark.parametrize(
    ("machine", "old", "new", "words"),
    [
        (FOUR_BAR, "Q: [4, 0]", "x: [4, 0]", "«x» tiene un significado propio"),
        (FOUR_BAR, "Q: [4, 0]", "Q: 4", "el punto Q debe ser un vector [x, y], no «4»"),
        (FOUR_BAR, "length: 4", "length: [4, 1]", "la longitud de rod debe ser un número"),
        (FOUR_BAR, "length: 4", "length: L", "usa «L», que no es un dato"),
        (FOUR_BAR, ", length: 4", "", "necesita «length»"),
        (FOUR_BAR, "[A, B]", "[A, B, C]", "los demás van en «carries»"),
        (FOUR_BAR, "[A, B]", "[A, A]", "hay un punto repetido"),
        (FOUR_BAR, "length: 4", "length: 4, inertia: 1", "indica también la masa"),
        (
            FOUR_BAR,
            "link: crank",
            "link: manivela",
            "d: «manivela» no es un eslabón móvil; elige entre: crank, rod",
        ),
        (FOUR_BAR, "link: crank", "slide: s", "«angle» y «relative_to» van con «link»"),
        (
            FOUR_BAR,
            "link: crank, angle: 60°",
            "slide: s",
            "«s» no es una deslizadera; elige entre: (ninguno)",
        ),
        (FOUR_BAR, "link: crank, ", "", "una, y solo una, de estas claves: link, slide, cylinder"),
        (FOUR_BAR, "angle: 60°", "distance: 1", "se da con «angle»"),
        (FOUR_BAR, ", angle: 60°", "", "grados de libertad (1), y hay 0"),
        (
            FOUR_BAR,
            "{d: {link: crank, angle: 60°}}",
            "{}",
            "accionamientos (0) no coincide con el de grados de libertad (1;",
        ),
        (FOUR_BAR, "{d: {", "{rod: {", "«rod» es el nombre de dos piezas"),
        (FOUR_BAR, "left_of: [A, Q]", "left_of: [A, Z]", "branch: «Z» no es un punto"),
        (
            FOUR_BAR,
            "left_of: [A, Q]",
            "left_of: [A, Q, O]",
            "branch.B.left_of: debe tener como mucho 2 elementos.",
        ),
        (FOUR_BAR, "left_of: [A, Q]", "ahead_of: A", "«ahead_of» y «along» van juntos"),
        (FOUR_BAR, "branch:", "loads: [{link: rod, at: A}], branch:", "su punto de aplicación"),
        (
            FOUR_BAR,
            "branch:",
            "loads: [{link: rod, at: Q, force: [1, 0]}], branch:",
            "«Q» no es un punto de rod",
        ),
        (
            FOUR_BAR,
            "branch:",
            "figure: {caption: a, alt: a, hidden: [Z]}, branch:",
            "no es un punto ni un eslabón",
        ),
        (FOUR_BAR, "links: {", "links: {lejos: [Z], ", "nada une Z a la bancada"),
        (FOUR_BAR, "branch:", "equations: {coordinates: {q: B.velocity.x}}, branch:", "no con «B.velocity»"),
        (SLIDER, "link: block", "link: block, along: guia", "deslizadera s: «guia» no es una guía"),
        (
            SLIDER,
            "link: block",
            "link: block, angle: [1, 2]",
            "«angle» en la deslizadera s debe ser un número",
        ),
        (SLIDER, "link: crank", "link: block", "el ángulo de «block» queda fijado dos veces"),
        (TRAIN, "member: n", "member: z", "«z» no está entre los elementos, que son: m, n"),
        (TRAIN, "[p, q]", "[p, z]", "«z» no está entre las ruedas"),
        (TRAIN, ", teeth: 40", "", "indica en cada rueda «teeth»"),
        (TRAIN, "external", "bevel", "necesita «sense: same» o «sense: opposite»"),
        (TRAIN, "external", "external, sense: same", "quita «sense»"),
        (TRAIN, "n: {}", "n: {}, o: {}", "el elemento «o» no tiene ninguna rueda"),
        (TRAIN, "n: {}", "n: {planets: 3}", "«n» no es un portasatélites"),
        (
            TRAIN,
            "meshes: [",
            "meshes: [{kind: external, gears: [q, p]}, ",
            "el engrane de «q» y «p» aparece dos veces",
        ),
        (TRAIN, "meshes:", "coaxial: [[m, n]], meshes:", "no son coaxiales"),
        (TRAIN, "teeth: 40", "teeth: [1, 2]", "«[1, 2]» debe ser un solo número"),
        (CAM, "law: harmonic, ", "", "la ley de la subida, una de estas: parabolic, harmonic, cycloidal"),
        (CAM, ", law: cycloidal", "", "la ley de la bajada"),
        (CAM, "lift: 10 mm, ", "", "la alzada de la subida"),
        (CAM, "law: harmonic", "law: suave", "«suave» no es un dato ni uno de estos valores"),
        (CAM, "kind: flat", "kind: roller", "lleva «radius»"),
        (CAM, ", angle: 180°", "", "indica el «angle» de «up»"),
        (ROTOR, "{c: {radius: 2}}", "{}", "pon un plano de corrección"),
        (ROTOR, "{c: {", "{m: {", "«m» es el nombre de una masa y de una corrección"),
        (ROTOR, "radius: 2", "radius: 2, z: 1", "indica la «z» de «m»"),
        (ENGINE, "rod: 4, ", "", "indica «rod», para todo el motor o para «one»"),
        (FRAMES, "on: f", "on: g", "«g» no está entre los sistemas de referencia"),
        (FRAMES, "at: [1, 0]", "at: 1", "un vector de dos o tres componentes"),
        (FRAMES, "at: [1, 0]", "path: [abs(t), 0]", "no se puede derivar"),
        (SEARCH, "[10, 60]", "[10]", "teeth.2: falta en el archivo"),
        (SEARCH, "[10, 60]", "10", "teeth: debe ser una lista"),
        (PAIR, "[20, 40]", "20", "los dientes de las dos ruedas"),
        (SEARCH, "ratio:", "figure: {caption: a, alt: a, layout: reverted}, ratio:", "necesita «stages: 2»"),
    ],
)
def test_a_slip_in_a_machine(tmp_path, machine, old, new, words):
    output = refusal(tmp_path, f"{TOY}machine: {{{changed(machine, old, new)}}}\n")
    assert_told(output, f"p.yaml:{LAST_LINE}: machine.1", words)
    assert output.count("p.yaml") == 1


@pytest.mark.parametrize(
    ("machine", "old", "new", "words"),
    [
        (FOUR_BAR, "length: 4", "length: 40", "la articulación B no se puede montar: los eslabones"),
        (FOUR_BAR, "length: 4", "length: -4", "la longitud de rod debe ser mayor que cero"),
        (FOUR_BAR, "angle: 60°", "angle: 60°/0", "la posición de crank no tiene valor"),
        (FOUR_BAR, "{B: {left_of: [A, Q]}}", "{}", "de más de una forma: indica cuál en «branch»"),
        (FOUR_BAR, "left_of: [A, Q]", "left_of: O", "no se puede montar como se indica en «branch»"),
        (SLIDER, "link: block", "link: block, least: 9", "antes del principio de la deslizadera «s»"),
        (SLIDER, "link: block", "link: block, most: -9", "más allá del final de la deslizadera «s»"),
        (TRAIN, "teeth: 40", "teeth: 40.5", "la rueda «q» tiene 40,5 dientes"),
        (TRAIN, "{speed: 1}", "{}", "necesita otra entrada: nada determina la velocidad de «m», «n»"),
        (TRAIN, "n: {}", "n: {speed: 1}", "el tren está bloqueado"),
        (TRAIN, "external, gears: [p, q]", "internal, gears: [q, p]", "la corona «p» tiene 20 dientes"),
        (CAM, "lift: 10 mm", "lift: -10 mm", "la alzada de «up» es negativa"),
        (CAM, "law: cycloidal", "law: cycloidal, angle: 90°", "los ángulos no suman 360°"),
        (CAM, "kind: flat", "offset: 50 mm", "el seguidor no toca la leva"),
        (CAM, "angle: 180°", "angle: 20°", "Usa una circunferencia base mayor"),
        (ROTOR, "mass: 1", "mass: -1", "la masa de «m» es negativa"),
        (ROTOR, "mass: 1", "mass: 1/0", "«m» tiene un valor que no es un número"),
        (ENGINE, "rod: 4", "rod: 1", "no es más larga que su manivela"),
        (FRAMES, "omega: 1", "axis: [0, 0, 0]", "el eje de «f» no tiene dirección"),
        (PAIR, "module: 2 mm", "module: 2 mm, centre_distance: 59 mm", "los dientes se acuñan"),
        (SEARCH, "[10, 60]", "[60, 10]", "números enteros de 1 a 500, en ese orden"),
        (
            "kind: hooke-joint, angle: 0, shaft_angle: 0",
            "shaft_angle: 0",
            "shaft_angle: 90°",
            "no puede girar",
        ),
    ],
)
def test_an_impossible_machine(tmp_path, machine, old, new, words):
    output = refusal(tmp_path, f"{TOY}machine: {{{changed(machine, old, new)}}}\n", "solve", "--set", "x=2")
    assert_told(output, "toy es imposible con estos valores: ", words)
    (tmp_path / "m.yaml").write_text(f"{{{changed(machine, old, new)}}}\n", "utf-8")
    assert_told(run("analyze", "m.yaml", status=1).output, "m.yaml: ", words)


@pytest.mark.parametrize(
    ("old", "new", "line", "words"),
    [
        ("b + a, unit: m", "b + a, unit: m/s", 13, "b + a no da un resultado en m/s. Corrige"),
        ("b + a, unit: m", "b + a", 13, "b + a no da un número adimensional"),
        ("few_variants: It is a toy.", "", 7, "solo hay 1 variante. Amplía los intervalos"),
        ("{b: 3*a}", "{b: 2.001*a}", 7, "el motivo más frecuente es «el error tripled no se nota en b»"),
        ("few_variants: It is a toy.", "require: [x > 3 m]", 7, "«no cumple x > 3 m»"),
        ("a/x + 1", "a/x + 1/0", None, "count no tiene valor con x=2m, turn=10deg. Descarta esos valores"),
        (
            "mistakes:",
            f"machine: {{{ENGINE.replace('4', '1')}}}\nmistakes:",
            None,
            "la máquina es imposible (la biela",
        ),
        ("{b: 3*a}", "{b: 3*a}", 21, "ask.b: una misma respuesta fija acierta en el 100% de las variantes"),
    ],
)
def test_what_the_check_finds(tmp_path, old, new, line, words):
    (tmp_path / "p.yaml").write_text(changed(TOY, old, new), "utf-8")
    output = run("bank", "check", "p.yaml", "--variants", 2, "--verbose", status=None).output
    assert_told(output, f"p.yaml:{line}: " if line else "p.yaml: require: ", words)


@pytest.mark.parametrize(
    ("line", "words"),
    [
        ("language: francés", "language: debe ser uno de estos valores: en, es."),
        ("reveal: todo", "solutions, keys, verdicts"),
        ("checks: muchas", "checks: debe ser un número entero."),
        ("scale: {to: 10, decimals: 9}", "scale.decimals: debe ser menor o igual que 6."),
        ("scale: diez", "scale.to: debe ser un número"),
        ("late: 10%", "late: debe contener claves"),
        ("follow_through: 150%", "«150%» debe ser un porcentaje de 0% a 100%"),
        ('banks: [" "]', "banks.1: no puede quedar en blanco."),
        ("tolerancia: 2%", "¿Querías decir «tolerance»?"),
    ],
)
def test_a_slip_in_an_assignment(tmp_path, line, words):
    (tmp_path / "a.yaml").write_text(f"id: a\ntitle: A\nproblems: [grashof]\n{line}\n", "utf-8")
    (tmp_path / "r.csv").write_text("student_id,name\ns1,Ana\n", "utf-8")
    output = run("generate", "a.yaml", "--roster", "r.csv", "--out", "out", status=1).output
    assert_told(output, "a.yaml:4: ", words)


@pytest.mark.parametrize(
    ("command", "status", "words"),
    [
        ("solve four-bars", 1, "No hay ningún problema «four-bars». ¿Querías decir «four-bar»?"),
        ("solve nada.yaml", 1, "nada.yaml: no se puede abrir ("),
        ("solve four-bar --set theta", 2, "como NOMBRE=VALOR"),
        ("solve four-bar --set radio=2", 1, "four-bar no tiene ningún dato «radio». Sus datos: ground"),
        ("solve four-bar --set case=otro", 1, "no tiene ningún caso «otro». Sus casos: ninguno."),
        (
            "solve four-bar --set branch=abierto",
            1,
            "branch=abierto: elige uno de estos valores: open, crossed.",
        ),
        ("solve four-bar --set crank=-1", 1, "crank=-1: debe ser mayor que cero."),
        ("solve four-bar --set crank=", 1, "crank=: indica un valor."),
        ("solve four-bar --set crank=2kg", 1, "crank=2kg: "),
        (
            "solve four-bar --set ground=900 --set crank=1 --set coupler=2 --set rocker=3",
            1,
            "es imposible con",
        ),
        ("solve rotor-single-plane", 0, "Datos\n"),
        ("bank show four-bar --out a.doc", 1, "a.doc: el nombre debe terminar en .pdf o .html."),
        ("bank show four-bar --out a.html", 0, "Se ha escrito a.html."),
        ("bank show four-bar", 0, ", en pasos de "),
        ("bank list", 0, "Cinemática de un cuadrilátero articulado"),
        ("bank new Ñu", 1, "«Ñu» no vale como identificador"),
        ("bank new con", 1, "no vale como nombre de archivo"),
        ("bank new grashof", 0, "«grashof» está también en el banco"),
        ("bank --help", 0, "Consulta, comprueba y escribe problemas."),
        ("bank check --help", 0, "[ID o ARCHIVO]..."),
        ("solve --help", 0, "--set NOMBRE=VALOR"),
    ],
)
def test_what_a_command_says(command, status, words):
    output = run(*command.split(), status=status).output
    assert words in output, output
    assert_spanish(output)


def test_an_authors_own_reason_follows_the_reader(tmp_path):
    step = (
        "  far: {is: x, unit: m, exists: {test: x > 9 m, else: {en: Too near., es: Demasiado cerca.}}}\nask:"
    )
    rules = "require: [x < 3 m]\npossible: [{test: x < 5 m, else: {en: Too long., es: Demasiado largo.}}]\n"
    (tmp_path / "p.yaml").write_text(changed(TOY, "ask:", step) + rules, "utf-8")
    output = run("solve", "p.yaml", "--set", "x=4").output
    assert re.search(r"far +sin valor +Demasiado cerca\.", output)
    assert "Estos valores no saldrían en ninguna hoja: no cumplen x < 3 m" in output
    assert "con estos valores: Demasiado largo." in run("solve", "p.yaml", "--set", "x=6", status=1).output


def test_two_conditions_with_the_same_reason_are_both_checked(tmp_path):
    rules = "possible: [{test: x < 5 m, else: No cabe.}, {test: x > 1 m, else: No cabe.}]\n"
    assert "No cabe." in refusal(tmp_path, TOY + rules, "solve", "--set", "x=6")


def test_json_has_the_same_keys_in_each_language(tmp_path, monkeypatch):
    text = changed(TOY, "one_of: [2]", "one_of: [2, 4]") + "require: [x < 3 m]\n"
    (tmp_path / "p.yaml").write_text(text, "utf-8")
    assert "no cumple x < 3 m" in run("bank", "check", "p.yaml", "--variants", 2, "--verbose").output
    (spanish,) = json.loads(run("bank", "check", "p.yaml", "--variants", 2, "--json").stdout)
    monkeypatch.setenv("GRADER_LANGUAGE", "en")
    (english,) = json.loads(run("bank", "check", "p.yaml", "--variants", 2, "--json").stdout)
    assert list(spanish["redraws"]) == ["fails x < 3 m"]
    assert "respuesta fija" in spanish.pop("warnings")[0] and "fixed guess" in english.pop("warnings")[0]
    assert len(spanish.pop("notes")) == len(english.pop("notes"))
    assert spanish == english
