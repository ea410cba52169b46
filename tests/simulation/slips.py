"""Measure the search for slips over the whole bank, on simulated answers.

    python -m tests.simulation.slips [--students N] [--seed S] [--only GROUP] [--show] [PROBLEM...]

Each problem is issued and graded as an assignment of its own, to N students of each group. Honest students make one
slip. "The answers determine it" when the evidence is plain or confirmed: see `Solver.evidence`.
"""

import argparse
import tempfile
from collections import defaultdict
from dataclasses import dataclass
from pathlib import Path
from random import Random

import numpy as np

from grader.answers.slot import NUMERIC_KINDS
from grader.bank.catalogue import find_problem, problem_files
from grader.bank.load import load_problem
from grader.storage.folder import Folder
from grader.storage.record import open_record
from tests.helpers import Course
from tests.simulation.slipping_student import Solver, as_text, rounded

SHARE_WRONG = {"quarter-wrong": 0.25, "half-wrong": 0.5, "all-wrong": 1.0}
RANDOM = (*SHARE_WRONG, "any-numbers", "small-whole-numbers")
GROUPS = ("honest", *RANDOM, "copier")
PLACES = ("given", "hidden step", "asked step")


@dataclass
class Outcome:
    """What grading made of one student's answers to one problem."""

    problem: str
    who: str
    group: str
    solver: Solver
    marks: dict
    row: dict | None
    """Their row of slips.csv."""
    held: bool
    evidence: str

    @property
    def cost(self):
        return sum(float(mark["points"]) < float(mark["max_points"]) for mark in self.marks.values())

    @property
    def named(self):
        return self.row["quantity"] if self.row else ""

    @property
    def determined(self):
        return self.evidence != "open"

    @property
    def misnamed(self):
        return bool(self.named) and self.named != self.solver.slip.quantity

    @property
    def failed(self):
        if self.group != "honest":
            return self.row is not None
        return (self.determined and self.cost != 1) or self.misnamed or self.held


def random_number(group, slot, right, random):
    sign = random.choice((1, 1, 1, -1))
    if group == "small-whole-numbers":
        return sign * random.randint(1, 12)
    if slot.kind == "direction":
        return random.uniform(0, 360)
    if group == "any-numbers":
        return sign * 10 ** random.uniform(-1, 3)
    return sign * right * (1.05 * 3 ** random.random()) ** random.choice((-1, 1))


def random_answers(group, solver):
    """Right answers, but for a share of the numeric ones. Each number of those is drawn on its own."""
    random, answers = solver.random, solver.answers()
    numeric = [name for name, item in solver.items.items() if item.slot.kind in NUMERIC_KINDS]
    for name in random.sample(numeric, int(np.ceil(SHARE_WRONG.get(group, 1) * len(numeric)))):
        slot, right = solver.items[name].slot, solver.key[name]
        drawn = np.reshape([random_number(group, slot, x, random) for x in right.flat], right.shape)
        wrong = np.round(drawn) if slot.kind == "integer" else rounded(drawn, solver.answer_figures)
        answers[name] = as_text(slot, wrong)
    return answers


def answers_of(group, solver, classmates):
    """None for a student who cannot play their part."""
    if group == "honest":
        solver.make_a_slip()
        return solver.answers() if solver.slip else None
    if group == "copier":
        others = [other for other in classmates if other.variant.keys != solver.variant.keys]
        return solver.random.choice(others).answers() if others else None
    return random_answers(group, solver)


def simulate(name, folder, students, seed, groups=GROUPS):
    """Issue one problem, answer it and grade it."""
    group_of = {f"{group}-{n}": group for group in groups for n in range(students)}
    course = Course(folder, list(group_of), f"  - {name}", seed=seed)
    record = open_record(Folder(course.out))
    solvers = {
        who: Solver(record.problems[0], record.variants[who][0], Random(f"{seed} {name} {who}"))
        for who in group_of
    }
    sources = [solver for who, solver in solvers.items() if group_of[who] != "honest"]
    answers = {who: answers_of(group_of[who], solver, sources) for who, solver in solvers.items()}
    answers = {who: {f"P1.{item}": own[item] for item in own} for who, own in answers.items() if own}
    if not answers:
        return []
    marks, grades = course.mark(answers), course.grades()
    reported = (course.out / "reports" / "slips.csv").exists()
    rows = {row["student_id"]: row for row in course.report("slips")} if reported else {}
    return [
        Outcome(
            name,
            who,
            group_of[who],
            solvers[who],
            marks[who],
            rows.get(who),
            held=grades[who][0] == "review",
            evidence=solvers[who].evidence() if solvers[who].slip else "",
        )
        for who in answers
    ]


def share(flags):
    flags = list(flags)
    return f"{sum(flags) / len(flags):6.1%} of {len(flags):<5}" if flags else f"{'-':^15}"


def print_honest(honest):
    print(f"{'Slips that cost one item':28}", *(f"{place:>15}" for place in ("anywhere", *PLACES)))
    for title, kinds in {
        "all": ("plain", "confirmed", "open"),
        "determined (aim: 95%)": ("plain", "confirmed"),
        "  plain": ("plain",),
        "  confirmed": ("confirmed",),
        "not determined": ("open",),
    }.items():
        these = [each for each in honest if each.evidence in kinds]
        columns = [these, *([each for each in these if each.solver.slip.place == place] for place in PLACES)]
        print(f"  {title:26}", *(share(each.cost == 1 for each in column) for column in columns))
    print("Slips that cost nothing     ", share(each.cost == 0 for each in honest))
    print("A quantity is named         ", share(bool(each.named) for each in honest))
    print("  rightly (aim: 90%)        ", share(not each.misnamed for each in honest if each.named))
    print("Held for review (aim: 5%)   ", share(each.held for each in honest))


def print_explained(outcomes):
    print("Explained as a slip (aim: under 1 in 1,000, and no copier)")
    for title, groups in {**{group: [group] for group in GROUPS[1:]}, "all random": RANDOM}.items():
        if found := [each.row is not None for each in outcomes if each.group in groups]:
            print(f"  {title:22}{sum(found):5} of {len(found):<6}{1000 * np.mean(found):6.1f} in 1,000")


def print_worst(outcomes, most=12):
    by_problem = defaultdict(list)
    for each in outcomes:
        by_problem[each.problem].append(each)
    print(f"{'Worst problems':28}{'one item, determined':22}{'misnamed':10}{'held':6}{'random':8}copiers")
    for name, own in sorted(by_problem.items(), key=lambda pair: -sum(e.failed for e in pair[1]))[:most]:
        honest = [each for each in own if each.group == "honest"]
        print(
            f"  {name:26}{share(each.cost == 1 for each in honest if each.determined):22}"
            f"{sum(each.misnamed for each in honest):<10}{sum(each.held for each in honest):<6}"
            f"{sum(each.failed for each in own if each.group in RANDOM):<8}"
            f"{sum(each.failed for each in own if each.group == 'copier')}"
        )


def print_case(outcome):
    print(f"{outcome.problem} {outcome.who}: cost {outcome.cost}" + (", held" if outcome.held else ""))
    if slip := outcome.solver.slip:
        change = f"{slip.true.round(6).tolist()} as {slip.slipped.round(6).tolist()}"
        print(f"  {slip.place} {slip.quantity}: {change} ({slip.kind}; {outcome.evidence})")
    if outcome.row:
        print(
            "  reported:",
            *(f"{key}={outcome.row[key]}" for key in ("quantity", "component", "found", "item")),
        )
    for item, mark in outcome.marks.items():
        if mark["verdict"] != "correct":
            print(
                f"    {item} {mark['verdict']} {mark['reason']}: {mark['typed'][:70]} | {mark['expected'][:70]}"
            )


def main():
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawTextHelpFormatter)
    parser.add_argument("problems", nargs="*", metavar="PROBLEM")
    parser.add_argument("--students", type=int, default=20, help="in each group, for each problem")
    parser.add_argument("--seed", default="1")
    parser.add_argument(
        "--only", action="append", choices=GROUPS, help="simulate this group; may be repeated"
    )
    parser.add_argument("--show", action="store_true", help="list the cases that fail")
    options, outcomes = parser.parse_args(), []
    for name in options.problems or problem_files():
        if not load_problem(find_problem(name)).questions:
            with tempfile.TemporaryDirectory() as folder, np.errstate(all="ignore"):
                outcomes += simulate(
                    name, Path(folder), options.students, options.seed, options.only or GROUPS
                )
    for outcome in outcomes:
        if options.show and outcome.failed:
            print_case(outcome)
    print_honest([each for each in outcomes if each.group == "honest"])
    print_explained(outcomes)
    print_worst(outcomes)


if __name__ == "__main__":
    main()
