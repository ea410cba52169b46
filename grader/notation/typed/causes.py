"""Why an answer cannot be read, and what to type instead."""

from grader.messages.language import Phrase
from grader.notation.typed.reading import Reading

_MOST_QUOTED = 40

CAUSES = {
    "too-long": Phrase(
        "The answer is longer than {most} characters. Give only the result.",
        "La respuesta pasa de {most} caracteres. Escribe solo el resultado.",
    ),
    "too-deep": Phrase(
        "The answer has too many nested brackets or operations. Simplify it.",
        "La respuesta tiene demasiados paréntesis u operaciones. Simplifícala.",
    ),
    "too-large": Phrase(
        "A number or an exponent is too large. Check the powers.",
        "Un número o un exponente es demasiado grande. Revisa las potencias.",
    ),
    "undefined": Phrase(
        "The expression has no real value: it divides by zero or goes outside a function's domain.",
        "La expresión no tiene valor real: divide por cero o se sale del dominio de una función.",
    ),
    "spreadsheet-error": Phrase(
        '"{text}" is a spreadsheet error. Format the cell as text and type the answer again.',
        "«{text}» es un error de la hoja de cálculo. Da formato de texto a la celda y vuelve a escribirla.",
    ),
    "date": Phrase(
        '"{text}" looks like a date or a time made by a spreadsheet. Format the cell as text and retype it.',
        "«{text}» parece una fecha o una hora creada por la hoja de cálculo. "
        "Da formato de texto a la celda y vuelve a escribirla.",
    ),
    "bad-number": Phrase(
        'The points and commas of "{text}" do not make a number. Use one decimal mark, as in 1234.5.',
        "Los puntos y comas de «{text}» no forman un número. Usa un solo signo decimal, como en 1234,5.",
    ),
    "two-answers": Phrase(
        "There seems to be more than one answer. Give only one.",
        "Parece haber más de una respuesta. Escribe solo una.",
    ),
    "no-number": Phrase(
        '"{text}" is not a number. Type one, such as 12.5 or 1/3.',
        "«{text}» no es un número. Escribe uno, como 12,5 o 1/3.",
    ),
    "brackets": Phrase(
        "The brackets do not match. Close each one that you open.",
        "Los paréntesis no casan. Cierra todos los que abras.",
    ),
    "syntax": Phrase(
        'The answer cannot be followed at "{text}". Check the operators and brackets there.',
        "La respuesta no se entiende al llegar a «{text}». Revisa ahí los operadores y los paréntesis.",
    ),
    "unknown-name": Phrase(
        '"{text}" is not a function or one of the symbols allowed here ({symbols}).',
        "«{text}» no es una función ni uno de los símbolos permitidos aquí ({symbols}).",
    ),
    "unclear-symbol": Phrase(
        '"{text}" could be more than one symbol. Write it as the sheet does ({symbols}).',
        "«{text}» puede ser más de un símbolo. Escríbelo como en el enunciado ({symbols}).",
    ),
    "unknown-unit": Phrase(
        '"{text}" is not a known unit. Give only the value, {wanted}.',
        "«{text}» no es una unidad conocida. Escribe solo el valor, {wanted}.",
    ),
    "wrong-dimension": Phrase(
        '"{text}" measures a different kind of quantity. Give the answer {wanted}.',
        "«{text}» mide otro tipo de magnitud. Da la respuesta {wanted}.",
    ),
    "two-units": Phrase(
        'The answer has two different units, "{text}" and "{other}". Give only one.',
        "La respuesta lleva dos unidades distintas, «{text}» y «{other}». Deja solo una.",
    ),
    "mixed-angles": Phrase(
        "The answer mixes degrees and radians. Use only one of them.",
        "La respuesta mezcla grados y radianes. Usa solo una de las dos unidades.",
    ),
    "sense-unexpected": Phrase(
        '"{text}" does not fit the sign convention of this answer. Give a signed number.',
        "«{text}» no encaja con el criterio de signos de esta respuesta. Escribe un número con su signo.",
    ),
    "sense-conflict": Phrase(
        'The minus sign and "{text}" contradict each other. Give either the sign or the word.',
        "El signo menos y «{text}» se contradicen. Indica el sentido con el signo o con la palabra.",
    ),
    "not-a-vector": Phrase(
        "A list of components is wanted. Write it like (3; -4.5).",
        "Se pide una lista de componentes. Escríbela como (3; -4,5).",
    ),
    "wrong-length": Phrase(
        "{wanted} components are wanted, not {found}. Separate them with semicolons.",
        "Se piden {wanted} componentes, no {found}. Sepáralas con punto y coma.",
    ),
    "not-a-matrix": Phrase(
        "A matrix with rows of equal length is wanted. Write it row by row, like [[1; 2]; [3; 4]].",
        "Se pide una matriz con filas de igual longitud. Escríbela por filas, como [[1; 2]; [3; 4]].",
    ),
    "wrong-shape": Phrase(
        "A {rows}×{columns} matrix is wanted. Write it row by row, like [[1; 2]; [3; 4]].",
        "Se pide una matriz de {rows}×{columns}. Escríbela por filas, como [[1; 2]; [3; 4]].",
    ),
    "not-an-equation": Phrase(
        'Each equation takes one "=". Separate equations with semicolons.',
        "Cada ecuación lleva un solo «=». Separa las ecuaciones con punto y coma.",
    ),
    "not-solved": Phrase(
        'Only a name may stand before "=". Solve for it, and give the formula alone.',
        "Antes del «=» solo puede ir un nombre. Despéjalo y escribe solo la fórmula.",
    ),
    "not-an-option": Phrase(
        '"{text}" is not one of the options. Give a letter from a to {last}.',
        "«{text}» no es ninguna de las opciones. Escribe una letra de la a a la {last}.",
    ),
    "option-conflict": Phrase(
        "The text is not that of option {text}. Give only the letter.",
        "El texto no es el de la opción {text}. Escribe solo la letra.",
    ),
}


class Refusal(Exception):
    """Raised anywhere inside a reader, and turned into its unreadable result."""

    def __init__(self, code: str, **fields: object) -> None:
        self.code, self.fields = code, fields

    def reading(self) -> Reading:
        fields = {name: _shortened(value) if name == "text" else value for name, value in self.fields.items()}
        return Reading("unreadable", code=self.code, message=CAUSES[self.code].fill(**fields))


def _shortened(value: object) -> str:
    text = " ".join("".join(c if c.isprintable() else " " for c in str(value)).split())
    return text if len(text) <= _MOST_QUOTED else text[:_MOST_QUOTED] + "…"
