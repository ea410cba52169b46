"""The rows of a class list that are about the list itself: totals, dates, signatures and rules."""

import re
from collections.abc import Sequence

from grader.files.text import fold
from grader.lms.class_list import NAME_PARTS, Places

# No student's id or name starts like these. The words of the second pattern are also surnames and usernames.
_PHRASE = re.compile(
    r"(?:(?:sub|grand )?total(?:es|s)?|(?:numero|num|no|nro|cantidad|number|count|fin|end) (?:de|del|of|total)"
    r"|(?:numero|num|no|nro) (?:alumn|estudiant|student)\w*|(?:class|nota) (?:average|media)|media de|promedio"
    r"|average|(?:gener|export|actualiz|descarg|elabor)(?:ado|ada)|impreso|generated|exported|printed|downloaded"
    r"|listado|fecha de|(?:page|pagina|pag) \d+|\d+ (?:alumn[oa]s?|estudiantes?|students?|registros|records|rows|filas))\b"
)
_WORD = re.compile(
    r"count|recuento|suma?|mean|media|median|mediana|date|fecha|points|puntos|firma|signature"
    r"|alumn[oa]s|estudiantes|students|matriculados|inscritos"
)


def is_summary(cells: Sequence[str], found: Places) -> bool:
    """Whether a row is a total, a footer or the like. `found` has the places of the columns about people."""
    written = {at: text for at, cell in enumerate(cells) if (text := fold(cell))}
    first = next(iter(written.values()), "")
    if not re.search(r"\w", "".join(written.values())):
        return True
    if re.match(r"[^\W\d][^:@]*:(?: |\d|$)", first) and not re.fullmatch(r"\S+\d", first):
        return True
    own = {column: written[at] for column, at in found.items() if at in written}
    if "@" in own.get("email", ""):
        return False
    labels = {text for text in (first, *own.values()) if _is_label(text)}
    names = {own[part] for part in NAME_PARTS if part in own} - labels
    if labels:
        return (first in labels and " " in first) or not any(map(_could_be_name, names))
    # In any language: words where the id belongs, and a count where the name does.
    is_words = first not in names and not re.search(r"\d", first)
    return is_words and bool(names) and all(map(str.isdigit, names))


def _is_label(text: str) -> bool:
    words = " ".join(re.findall(r"\w+", text.replace("n.o", "no").replace("n°", "no ")))
    is_one_word = " " not in text and words != text.strip(".")
    return not is_one_word and bool(_PHRASE.match(words) or _WORD.fullmatch(words))


def _could_be_name(text: str) -> bool:
    return bool(re.match(r"[^\W\d]{2}|[^\W\d]\D*$", text))
