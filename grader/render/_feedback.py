"""A student's feedback: what they typed, how it was read, the verdict and why, and the worked solution."""

from collections.abc import Iterator, Sequence
from itertools import groupby
from string import ascii_lowercase
from typing import Any

from grader._language import Phrase
from grader.answers._slot import CHOICE_KINDS
from grader.bank._problem import Item
from grader.course._assignment import Reveal
from grader.course._record import Record, item_id
from grader.course._results import Marked, Result
from grader.notation._numbers import printed
from grader.render._blocks import Page, Rich, notice, styled, table
from grader.render._math import amount, row
from grader.render._sheet import class_views, masthead, page, part_statements
from grader.render._solution import solution_section
from grader.render._statement import points_text, problem_heading, statement
from grader.render._view import View

VERDICTS = {
    "correct": Phrase("✓ Correct", "✓ Correcta"),
    "carried": Phrase("✓ Followed through", "✓ Bien arrastrada"),
    "mistake": Phrase("✗ Known mistake", "✗ Error conocido"),
    "wrong": Phrase("✗ Wrong", "✗ Incorrecta"),
    "blank": Phrase("– Blank", "– En blanco"),
    "unreadable": Phrase("? Could not be read", "? No se ha podido leer"),
    "overridden": Phrase("Set by the instructor", "Decidida por el profesor"),
}
_COLUMNS = [
    Phrase("Item", "Apartado"),
    Phrase("Your answer", "Tu respuesta"),
    Phrase("Verdict", "Corrección"),
    Phrase("Points", "Puntos"),
]
_READ_AS = Phrase("Read as ", "Leída como ")
_KEY = Phrase("Right answer: ", "Respuesta correcta: ")
_EXAMPLE = Phrase("One right answer: ", "Una respuesta correcta: ")
_FOLLOWS = Phrase("Worked correctly from your own ", "Bien calculada a partir de tu valor de ")
_ROUNDING = Phrase(
    "It follows from your own rounded values.", "Se deduce bien de tus propios valores redondeados."
)
_OUTSIDE = Phrase("It is outside the tolerance.", "Queda fuera de la tolerancia.")
_NOT_EQUAL = Phrase("It is not the formula asked for.", "No equivale a la fórmula pedida.")
_VOID = Phrase("This item does not count.", "Este apartado se ha anulado.")
_PROVISIONAL = Phrase(
    "This mark is provisional: the instructor has something to check.",
    "Esta nota es provisional: el profesor tiene algo pendiente de revisar.",
)
_LATE = Phrase(
    "Handed in late, on {when}: {share}% ({lost}) was taken off.",
    "Entregado con retraso, el {when}: se ha descontado un {share} % ({lost}).",
)
_GRADE = Phrase(
    "Grade: {grade} out of {top}, rounded to the nearest {step}, halves up.",
    "Calificación: {grade} sobre {top}, redondeada al múltiplo de {step} más próximo (al alza en caso de empate).",
)
_LONGEST_ECHO = 300


def class_feedback(record: Record, results: Sequence[Result], reveal: Reveal) -> Iterator[tuple[str, Page]]:
    for result, views in zip(
        results, class_views(record, [result.student.id for result in results]), strict=True
    ):
        yield result.student.id, _feedback(record, result, views, reveal)


def _feedback(record: Record, result: Result, views: Sequence[View], reveal: Reveal) -> Page:
    language = record.assignment.language

    def out_of(points: float, most: float) -> str:
        return f"{points_text(points, language)} / {points_text(most, language)}"

    blocks = masthead(record, result.student, out_of(result.score, result.max_score))
    if remarks := list(_remarks(record, result)):
        blocks.append(notice([[phrase.say(language)] for phrase in remarks]))
    header = [column.say(language) for column in _COLUMNS]
    for position, group in groupby(result.marked, lambda marked: marked.line.position):
        view, marks = views[position], list(group)
        total = out_of(result.problem_scores[position], sum(marked.max_points for marked in marks))
        blocks.append(problem_heading(view, position, total))
        blocks += [] if view.problem.questions else statement(view)
        for part, text in part_statements(view):
            rows: list[list[Rich]] = [
                [*_cells(view, marked, reveal), [out_of(marked.points, marked.max_points)]]
                for marked in marks
                if marked.line.item.part == part
            ]
            blocks += [*text, table("grid", (55, 42, -1, 19), header, rows)]
        if reveal == "solutions" and not view.problem.questions:
            blocks += solution_section(view)
    return page(record, result.student, blocks)


def _remarks(record: Record, result: Result) -> Iterator[Phrase]:
    assignment, language = record.assignment, record.assignment.language
    if result.status == "review":
        yield _PROVISIONAL
    if result.late_share and result.time:
        when = assignment.printed(result.time)
        share, lost = printed(100 * result.late_share, language), points_text(result.late_penalty, language)
        yield _LATE.fill(when=when, share=share, lost=lost)
    if scale := assignment.scale:
        grade, top, step = (
            printed(n, language) for n in (result.grade(scale), scale.to, 10.0**-scale.decimals)
        )
        yield _GRADE.fill(grade=grade, top=top, step=step)


def _cells(view: View, marked: Marked, reveal: Reveal) -> list[Rich]:
    line, mark, language = marked.line, marked.mark, view.language
    asked: Rich = [styled("code", line.id), styled("note", *view.rich(line.item.label))]
    typed = mark.typed[:_LONGEST_ECHO] + "…" * (len(mark.typed) > _LONGEST_ECHO)
    answer: Rich = [styled("code", typed)]
    if mark.read is not None:
        answer.append(styled("note", _READ_AS.say(language), *_shown(view, line.item, mark.read, 10)))
    verdict: Rich = [styled("strong", VERDICTS[mark.outcome.verdict].say(language))]
    notes: list[Rich] = [_why(view, marked), [marked.note] if marked.note else []]
    if reveal != "verdicts" and mark.outcome.verdict != "correct":
        notes.append(
            [
                (_EXAMPLE if line.item.slot.kind in ("design", "equations") else _KEY).say(language),
                *_shown(view, line.item, line.key),
            ]
        )
    if reveal == "solutions" and view.problem.questions:
        notes.append(view.rich(view.problem.questions[view.variant.questions[line.item.name]].why))
    return [asked, answer, verdict + [styled("note", *note) for note in notes if note]]


def _shown(view: View, item: Item, value: Any, figures: int = 5) -> Rich:
    """A key or a reading, for people."""
    if item.slot.kind in CHOICE_KINDS:
        return [
            span for n in value for span in (f"{ascii_lowercase[n]}) ", *view.rich(item.slot.options[n]), " ")
        ]
    if item.slot.kind == "equations":
        return [styled("line", row(view.formula(tree), ["o", "="], ["n", "0"])) for tree in value]
    if item.slot.symbols:
        return [view.formula(value)]
    return [
        amount(
            value, item.slot.unit, view.language, 10 if item.slot.kind in ("exact", "integer") else figures
        )
    ]


def _why(view: View, marked: Marked) -> Rich:
    outcome, slot = marked.mark.outcome, marked.line.item.slot
    if outcome.why:
        # A reader's message quotes the student's text, so it is never taken for markup.
        return view.rich(outcome.why) if outcome.verdict != "unreadable" else [outcome.why.say(view.language)]
    if outcome.used:
        sources = ", ".join(item_id(marked.line.position, name) for name in outcome.used)
        return [_FOLLOWS.say(view.language), styled("code", sources), "."]
    if outcome.verdict == "wrong" and slot.kind not in CHOICE_KINDS:
        return [(_NOT_EQUAL if slot.symbols else _OUTSIDE).say(view.language)]
    phrase = {"rounding": _ROUNDING, "void": _VOID}.get(outcome.reason)
    return [phrase.say(view.language)] if phrase else []
