"""What to say of a key that does not belong where it stands: the key that was meant, or the section that takes it."""

import difflib
from collections.abc import Collection, Iterable, Iterator, Sequence
from typing import Any, get_args, get_origin

from pydantic import BaseModel

from grader.files.text import fold
from grader.messages.message import Message

# Keys are English, and short. By each, the words that an author may reach for first.
_OTHER_WORDS = {
    "given": "givens data datos dato variables",
    "steps": "pasos solution solucion",
    "ask": "asks answers preguntas respuestas",
    "answers": "answer respuestas resultados results ask",
    "examples": "example ejemplos ejemplo",
    "pictures": "picture image images figure figures imagen imagenes figura figuras",
    "tables": "table tabla tablas",
    "mistakes": "errores errors",
    "title": "titulo name nombre",
    "text": "texto enunciado statement label",
    "topic": "tema",
    "level": "nivel",
    "minutes": "minutos time tiempo",
    "language": "idioma lang",
    "from": "min desde de",
    "to": "max hasta a",
    "step": "paso",
    "one_of": "value values valor valores",
    "is": "formula value es equation",
    "unit": "units unidad unidades",
    "label": "etiqueta name nombre text texto description descripcion",
    "caption": "title titulo pie",
    "symbol": "simbolo",
    "points": "puntos",
    "sense": "sentido sign signo",
    "within": "tolerance tolerancia",
    "file": "src path archivo fichero",
    "rows": "filas",
    "columns": "columnas",
    "labels": "etiquetas",
    "width": "ancho",
    "at": "position posicion",
    "source": "fuente",
}
_MOST_LISTED = 16


def closest(name: str, known: Iterable[str]) -> str | None:
    """The known name that is most like this one, whatever their capitals and accents, if any is like it."""
    others = [other for other in known if other != name]
    alike = [other for other in others if fold(other) == fold(name)]
    close = (
        alike
        or difflib.get_close_matches(name, others, n=1)
        or difflib.get_close_matches(fold(name), others, n=1)
    )
    return close[0] if close else None


def keys_of(model: type[BaseModel]) -> list[str]:
    """The keys that a section takes."""
    return [info.alias or name for name, info in model.model_fields.items()]


def section_at(kind: Any, place: Sequence[str | int], data: Any) -> type[BaseModel] | None:
    """The model that reads what `data` has at `place`, when the whole is read as `kind`."""
    origin, members = get_origin(kind), get_args(kind)
    if isinstance(kind, type) and origin is None and issubclass(kind, BaseModel):
        model = _of_its_kind(kind, data)
        if not place:
            return model
        info = dict(zip(keys_of(model), model.model_fields.values(), strict=True)).get(str(place[0]))
        return section_at(info.annotation, place[1:], member_of(data, place[0])) if info else None
    if origin in (dict, list, tuple):
        member = members[-1 if origin is dict else 0]
        return section_at(member, place[1:], member_of(data, place[0])) if place else None
    return next(filter(None, (section_at(member, place, data) for member in members)), None)


def _of_its_kind(model: type[BaseModel], data: Any) -> type[BaseModel]:
    """A machine is read by the subclass that its `kind` names."""
    for subclass in model.__subclasses__():
        field = subclass.model_fields.get("kind")
        if field and get_args(field.annotation) == (member_of(data, "kind"),):
            return subclass
    return model


def member_of(data: Any, key: str | int) -> Any:
    """What a section or a list has under a key, or None."""
    if isinstance(key, int):
        # One member may stand for a list.
        return data[key] if isinstance(data, list) and key < len(data) else data
    return data.get(key) if isinstance(data, dict) else None


def meant_key(key: str, free: Collection[str]) -> str | None:
    """The key, among those that the section does not have yet, that this one was meant to be."""
    worded = (own for own in free if fold(key) in _OTHER_WORDS.get(own, "").split())
    close = closest(key, free)
    is_near = close and difflib.SequenceMatcher(None, fold(key), close).ratio() >= 0.7
    return next(worded, close if is_near else None)


def where_it_goes(key: str, value: Any, whole: type[BaseModel], section: type[BaseModel] | None) -> Message:
    """What to do with a key that is no misspelling. `whole` reads the file, and `section` the place of the key."""
    lists = dict(_lists_in(whole))
    fitting = [name for name, keys in lists.items() if isinstance(value, dict) and value.keys() <= set(keys)]
    if fitting and value:
        # What has a formula and a unit, and no label, is a step sooner than a given.
        return Message(
            "unknown-key",
            'If it belongs under "{section}", indent it like the others there.',
            section=fitting[-1],
        )
    if key in keys_of(whole) and section is not whole:
        return Message("unknown-key", "It goes at the very start of its line, with no indentation.")
    if owners := [name for name, keys in lists.items() if key in keys and section is not whole]:
        return Message("unknown-key", 'It is for the entries under "{section}".', section=owners[-1])
    if section and len(keys_of(section)) <= _MOST_LISTED:
        return Message("unknown-key", "Remove it, or use one of: {keys}.", keys=", ".join(keys_of(section)))
    return Message("unknown-key", "Remove it.")


def _lists_in(whole: type[BaseModel]) -> Iterator[tuple[str, list[str]]]:
    """Each section that lists things by name, with the keys that one of them takes."""
    for key in keys_of(whole):
        if entry := section_at(whole, (key, ""), None):
            yield key, keys_of(entry)
