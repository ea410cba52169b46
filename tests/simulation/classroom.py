"""An issued class, and the tolerances that its sheets print. GRADER_STUDENTS=1000 simulates larger classes."""

import os
from itertools import cycle
from random import Random

from tests.helpers import Course
from tests.simulation.student import ANGLES, ROUTES, Student

STUDENTS = int(os.environ.get("GRADER_STUDENTS", "192"))


class Classroom(Course):
    def __init__(self, folder, students, language="en", **options):
        super().__init__(folder, students, language=language, **options)
        self.language = language
        rotors = self.givens("P2")
        self.data = {who: pump | rotors[who] for who, pump in self.givens("P1").items()}
        self.truth = {who: Student(data).written for who, data in self.data.items()}
        self.key = self.keys()

    def deal(self, cases):
        """Give each student one of the cases, in turn."""
        return dict(zip(self.ids, cycle(cases)))


def any_routes(who):
    random = Random(f"routes of {who}")
    return {name: random.choice(ways) for name, ways in ROUTES.items()}


def band(component, vector):
    return max(0.01 * abs(component), 0.001 * max(abs(vector.real), abs(vector.imag)))


def miss(name, value, key):
    """How far a value is from the key, in tolerances."""
    if name in ANGLES:
        return abs((value - key + 180) % 360 - 180) / 0.5
    gap = value - key
    return max(abs(gap.real) / band(key.real, key), abs(gap.imag) / band(key.imag, key))


def lost(marks):
    """The items that were answered and did not earn all their points."""
    return {
        name
        for name, row in marks.items()
        if row["verdict"] != "blank" and float(row["points"]) < float(row["max_points"])
    }


def show(marks, names):
    columns = ("student_id", "item", "typed", "expected", "verdict", "reason")
    return [" | ".join(marks[name][column] for column in columns) for name in sorted(names)]
