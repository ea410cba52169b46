"""What people and learning systems call each column. Earlier headings outrank later ones."""

from collections.abc import Mapping, Sequence
from functools import lru_cache

from grader.files.file_errors import FileError
from grader.files.text import squash
from grader.messages.excerpts import excerpt
from grader.messages.message import Message


def _names(listed: str) -> tuple[str, ...]:
    return tuple(squash(name) for name in listed.split(","))


STUDENT_ID = _names(
    "student_id, id_student, student number, student no, student code, id estudiante, id de estudiante,"
    "id del estudiante, id alumno, id de alumno, id del alumno, estudiante id, alumno id,"
    "número de estudiante, número de alumno, código de estudiante, código de alumno, código del alumno"
)
ID_NUMBER = _names(
    "id number, número de id, número id, sis user id, sis id, student sis id, id de sis, id de usuario de sis,"
    "org defined id, id definido por la organización, id definida por la organización,"
    "identificador definido por la organización, sid, display id, institution id, university id, banner id, emplid"
)
# What one university or another calls a student's number.
LOCAL_ID = _names(
    "boleta, cédula, rut, padrón, código del estudiante, código estudiante, código alumno"
) + tuple(
    number + of + noun
    for number in _names("número, nº, n, núm, nro")
    for of in ("", "de")
    for noun in _names("expediente, control, cuenta, carné, carnet, boleta, legajo, cédula, identificación")
)
OTHER_ID = (
    _names("nia, niu, nip, matrícula, número de matrícula, nº matrícula, nº de matrícula, expediente, carné")
    + _names("carnet, legajo")
    + LOCAL_ID
    + _names("id, código, dni, nif, dni/nie, identificación, identificador, identifier, user id")
    + _names("id de usuario, id usuario")
)
USERNAME = _names("username, nombre de usuario, sis login id, login, usuario, user, login id, netid")
EMAIL = _names(
    "email, email address, dirección de correo, dirección de correo electrónico, correo electrónico,"
    "correo, mail, correo institucional, student email"
)
PERSON = _names("student, estudiante, alumno, alumna, alumno/a")
FULL_NAME = _names(
    "full name, nombre completo, student name, nombre y apellidos, apellidos y nombre, apellidos nombre,"
    "apellidos y nombres, nombre y apellido, nombre del alumno, nombre del estudiante"
)
FIRST_NAME = _names(
    "first name, given name, name, nombre, nombres, primer nombre, nombre de pila, given names, forename, nom"
)
SECOND_FIRST_NAME = _names("segundo nombre")
LAST_NAME = _names(
    "last name, surname, family name, apellidos, apellido, apellido 1, primer apellido, apellido paterno, paterno,"
    "ap paterno, a paterno, 1er apellido, 1º apellido, surnames, first surname, surname 1, cognoms, primer cognom"
)
SECOND_LAST_NAME = _names(
    "apellido 2, segundo apellido, apellido materno, materno, ap materno, a materno, 2º apellido, 2do apellido,"
    "second surname, second last name, surname 2, segon cognom"
)
ROLE = _names("role, roles, rol")
ANY_ID = STUDENT_ID + ID_NUMBER + OTHER_ID + USERNAME + EMAIL + PERSON

ITEM = _names("item, item id, apartado, question id, pregunta, question, cuestión, variable, part, ejercicio")
# These head the items' short numbers, unless something shows that they count students or rows.
ITEM_NUMBER = _names("item number, número de apartado, number, número, nº, núm, problem, problema")
PROBLEM = _names("problem, problema, exercise, ejercicio")
ANSWER = _names(
    "answer, respuesta, your answer, tu respuesta, answers, respuestas, response, value, valor, result,"
    "resultado, solución"
)
UNIT = _names("unit, units, unidad, unidades, ud, uds")
ASSIGNMENT = _names("assignment, assignment id")
COMMENT = _names("note, notes, notas, comment, comments, comentario, comentarios, observaciones, reason")
NUMERIC = _names("points, puntos, score, max points, si, attempt, intento, time, date, fecha, timestamp")
ABOUT_STUDENT = frozenset(
    (ANY_ID + FULL_NAME + FIRST_NAME + SECOND_FIRST_NAME + LAST_NAME + SECOND_LAST_NAME)
    + _names("group, groups, grupo, grupos, section, sección")
)

_REPEATED = Message("repeated-column", 'Two columns are headed "{heading}". Remove or rename one.')


def heading_key(cell: str) -> str:
    """A heading in the form in which it is compared."""
    return _cached_key(cell[:200])


_cached_key = lru_cache(maxsize=4096)(squash)


def locate(header: Sequence[str], columns: Mapping[str, Sequence[str]]) -> dict[str, int]:
    """The position of each column that the header has. `columns` holds squashed headings."""
    positions = {heading_key(cell): index for index, cell in reversed(list(enumerate(header)))}
    found: dict[str, int] = {}
    for column, headings in columns.items():
        for heading in headings:
            if heading in positions:
                found[column] = positions.pop(heading)
                break
    return found


def refuse_repeats(header: Sequence[str], found: Mapping[str, int]) -> None:
    """Raise if a column in `found` shares its heading with another."""
    keys = [heading_key(cell) for cell in header]
    for index in found.values():
        if keys.count(keys[index]) > 1:
            raise FileError(_REPEATED.fill(heading=excerpt(header[index].strip())))
