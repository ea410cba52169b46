"""An assignment as a bank of Moodle cloze questions, with a category for each problem."""

import math
import secrets
from collections.abc import Sequence
from pathlib import Path

from grader.bank.draw import draw_variants, signature
from grader.bank.problem import Problem, Variant
from grader.course.assignment import Assignment, check_partial_credit
from grader.course.record import Line, Record, item_id
from grader.files.writing import write_files
from grader.files.yaml import read_yaml
from grader.lms.moodle.cloze import ClozeQuestion, import_steps, quiz_xml
from grader.lms.moodle.fields import obstacle
from grader.lms.moodle.mistakes import known_mistakes
from grader.lms.moodle.question import cloze_question, problem_title
from grader.messages.errors import GraderError
from grader.messages.message import Message, located
from grader.render.view import View, views_of
from grader.workflows.export.exported import Exported, ExportedFile, refuse_overwriting
from grader.workflows.find_problems import load_problems, own_folders
from grader.workflows.progress import Track, silently

_LIMITS = Message(
    "moodle-limits", "Moodle gives no follow-through marks, and reads no units or arithmetic in an answer."
)
_IN_PARTS = Message(
    "part-marks",
    "Moodle gives part marks for some of the components or letters, where grade gives all or nothing",
)
_FEW = Message(
    "few-variants",
    "{item} ({problem}) gave only {count} different variant.",
    "{item} ({problem}) gave only {count} different variants.",
)
_LEFT_OUT = Message("left-out", "{item} ({problem}) was left out: Moodle can mark none of it.")
_NONE = Message("nothing-to-mark", "Moodle can mark none of its answers. Use generate and grade instead.")
_CONTENT = Message("exported", "Moodle XML, {megabytes:.1f} MB. Questions: {count}")


def export_questions(
    assignment: Path, out: Path, variants: int, seed: str | None = None, track: Track = silently
) -> Exported:
    """Write `out`: up to this many different variants of each problem, as Moodle XML."""
    refuse_overwriting(out, assignment)
    record, exported = _new_record(assignment, seed), Exported(notes=[_LIMITS])
    categories, maxima = {}, {}
    for position, problem in enumerate(track(record.problems, Message("progress", "Writing questions"))):
        drawn = _distinct(problem, record.seeds(position, [str(number) for number in range(variants)]))
        if len(drawn) < variants:
            exported.notes.append(_FEW.fill(item=item_id(position), problem=problem.id, count=len(drawn)))
        views = views_of(problem, drawn, record.assignment.language)
        questions, points = _questions(record, position, views, exported)
        if questions:
            categories[f"{item_id(position)} {problem_title(views[0])}"] = questions
            maxima[item_id(position)] = points
    if not categories:
        raise GraderError(located(assignment, _NONE))
    data = quiz_xml(record.assignment.title, categories)
    write_files({out: data})
    content = _CONTENT.fill(megabytes=len(data) / 1e6, count=sum(map(len, categories.values())))
    exported.files.append(ExportedFile(out, content, import_steps(maxima)))
    return exported


def _new_record(path: Path, seed: str | None) -> Record:
    source = read_yaml(path)
    assignment = source.validate(Assignment)
    problems = load_problems(source, assignment, own_folders(assignment, path.parent))
    check_partial_credit(source, assignment, problems)
    return Record(
        secrets.token_hex(16) if seed is None else f"moodle/{assignment.id}/{seed}", source, problems
    )


def _distinct(problem: Problem, seeds: Sequence[bytes]) -> list[Variant]:
    drawn = draw_variants(problem, seeds).variants
    if problem.questions:
        return drawn
    return list({signature(problem.cases[v.case], v.givens): v for v in drawn}.values())


def _questions(
    record: Record, position: int, views: Sequence[View], exported: Exported
) -> tuple[list[ClozeQuestion], float]:
    """The questions, and the points of the assignment that one of them can mark."""
    problem, questions, points = record.problems[position], list[ClozeQuestion](), 0.0
    mistakes = known_mistakes(problem, [view.variant for view in views], record.policy)
    for view, own in zip(views, mistakes, strict=True):
        lines = []
        for name, item in problem.items(view.variant).items():
            key, why_not = item_id(position, name), obstacle(view.case, item)
            worth = 0.0 if why_not else record.points[key]
            lines.append(
                Line(key, position, item, worth, problem.key(view.variant, item), record.item_numbers[key])
            )
            if why_not or item.slot.kind == "choices" or math.prod(item.slot.shape) > 1:
                listed = exported.lists.setdefault(why_not or _IN_PARTS, [])
                if key not in listed:
                    listed.append(key)
        if total := sum(line.points for line in lines):
            questions.append(cloze_question(view, lines, own, len(questions) + 1))
            points = max(points, total)
    if not questions:
        exported.notes.append(_LEFT_OUT.fill(item=item_id(position), problem=problem.id))
    return questions, points
