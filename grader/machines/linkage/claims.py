"""What a problem's statement says of how a driver turns, read from its words in either language."""

import re
from collections.abc import Iterator
from enum import IntEnum

from grader.machines.linkage.parts import DriverSpec
from grader.machines.spec import ZERO, Statement


class Claim(IntEnum):
    """How firmly a statement says that a driver makes whole turns."""

    NONE = 0
    UNCLEAR = 1
    """It turns, and nothing says how far."""
    FULL_TURNS = 2


def _any_of(*patterns: str) -> re.Pattern[str]:
    return re.compile(rf"\b(?:{'|'.join(patterns)})\b", re.IGNORECASE)


_SENTENCE_END = re.compile(r"(?<=[.;?!])\s+|\n")
_CLAUSE_END = re.compile(r"(?:,| and| while| y| mientras) (?=(?:the|a|at|in|el|la|un|una|en) )")
_WHOLE_TURNS = _any_of(
    r"(?:full|whole|complete) (?:turn|revolution|rotation|circle)s?",
    r"(?:turn|rotat|revolv|spin)\w* (?:fully|completely|continuously|all the way|through 360)",
    r"(?:fully|continuously) (?:turn|rotat|revolv)\w*",
    r"(?:vueltas?|giros?|revoluci\w+|rotaci\w+) (?:complet|enter|continu)[ao]s?",
    r"(?:gir|rot)\w+ (?:continuamente|completamente|por completo|sin parar|de forma continua|360)",
)
_DENIED = _any_of("not|cannot|never|unable|no|nunca", r"\w+n't")
_ASKED = re.compile(r"\?|\b(?:whether|if|si)\b", re.IGNORECASE)
_TURNS = _any_of(r"turn(?:s|ing|ed)?|rotat\w+|revolv\w+|spin(?:s|ning)?|gir(?:a|an|ar|ando|o)|rota")
_CRANK = _any_of("crank|crankshaft|manivela|cigüeñal")
_STEADY = _any_of(
    r"(?:constant|steady|uniform) (?:\w+ )?(?:speed|rate|velocity)",
    r"(?:speed|rate|velocity)(?: \S+){0,4} is constant",
    "steadily|uniformly|uniformemente|rpm",
    r"(?:velocidad|régimen)(?: \S+){0,4} (?:constante|uniforme)",
)
_NAMED = re.compile(r"[${](\w+)[$}]")
_FOR_A_WHILE = _any_of(
    "instant|moment|momentarily|instante|momento|interval|intervalo|tramo",
    r"(?:this|the|esta|la) (?:position|posición)",
    r"(?:during|durante) (?:\w+ ){1,3}(?:stroke|swing|carrera|oscilación)",
)
_PART_OF_A_STROKE = _any_of(
    r"(?:instant|moment|part) (?:of|in|during) (?:\w+ ){1,2}(?:stroke|swing|turn|oscillation)",
    r"(?:instante|momento|parte|tramo) de (?:\w+ ){1,2}(?:carrera|recorrido|vuelta|oscilación)",
)
_ROCKS = "oscillates|rocks|swings|oscila|bascula|(?:cannot|does not|no) (?:make|turn|rotate|da|puede)"
_CAN = _any_of("can|could|puede|pueda|pueden")


def claim_about(driver: DriverSpec, statement: Statement) -> Claim:
    """What the driver's key or else the statement says. A plain "the crank makes whole turns" outweighs everything."""
    texts = [said for text in statement.texts for said in (text.en, text.es)]
    sentences = [sentence for text in texts for sentence in _SENTENCE_END.split(text)]
    name = f"(?:crank|manivela|{re.escape(driver.link or '')})"
    affirmed = list(filter(_affirms_whole_turns, sentences))
    if any(_any_of(name).search(sentence) and not _CAN.search(sentence) for sentence in affirmed):
        return Claim.FULL_TURNS
    if driver.turns_fully is not None:
        return Claim.FULL_TURNS if driver.turns_fully else Claim.NONE
    rocks = _any_of(rf"{name}(?: \S+){{0,2}} (?:{_ROCKS})")
    if any(rocks.search(text) or _PART_OF_A_STROKE.search(text) for text in texts):
        return Claim.NONE
    if affirmed and driver.speed != ZERO:
        return Claim.FULL_TURNS
    clauses = [clause for sentence in sentences for clause in _lasting_clauses(sentence)]
    return max((_claim_in(clause, driver, statement) for clause in clauses), default=Claim.NONE)


def _affirms_whole_turns(sentence: str) -> bool:
    """A question does not, nor a denial, nor a definition of what some links can do and others cannot."""
    turns, denial = _WHOLE_TURNS.search(sentence), _DENIED.search(sentence)
    if not turns or _ASKED.search(sentence):
        return False
    return not denial or (denial.start() > turns.start() and not _CAN.search(sentence))


def _lasting_clauses(sentence: str) -> Iterator[str]:
    """The clauses of a sentence, up to the first that speaks only of an instant."""
    for clause in _CLAUSE_END.split(sentence):
        if _FOR_A_WHILE.search(clause):
            return
        yield clause


def _claim_in(clause: str, driver: DriverSpec, statement: Statement) -> Claim:
    turns, crank, steady = (pattern.search(clause) for pattern in (_TURNS, _CRANK, _STEADY))
    if not (turns or (crank and steady)) or (driver.speed == ZERO and not (crank and steady)):
        return Claim.NONE
    if steady and _is_another_speed(clause[steady.start() :], driver, statement):
        return Claim.NONE
    return (
        Claim.FULL_TURNS
        if driver.acceleration == ZERO and not driver.effort and (steady or crank)
        else Claim.UNCLEAR
    )


def _is_another_speed(words: str, driver: DriverSpec, statement: Statement) -> bool:
    """Whether the speed that these words name is a given that the driver's does not come from, such as a platform's."""
    named, own = _NAMED.search(words), set(driver.speed.names)
    if not named or not own or not own <= set(statement.givens):
        return False
    return named[1] in statement.givens and named[1] not in own
