"""The marking behind the page's checks. It imports little, so that a helper process can start on it quickly."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import Any

from grader.bank.problem import Problem
from grader.marking.hint_policy import hint_policy_for
from grader.marking.mark import mark_problem
from grader.marking.marks import Outcome, Policy, Script

Scripts = Mapping[int, Script]  # one student's, by the problem's position
Outcomes = dict[int, dict[str, Outcome]]  # of one student's answers, by position and item


@dataclass(frozen=True)
class Examiner:
    """The work that checks need. It is copied to a helper process, if the computer has a core for one."""

    problems: Sequence[Problem]
    policy: Policy

    def __call__(self, job: int | Sequence[Scripts]) -> Any:
        """The hint policy of the problem at a position, or else the outcomes of some students' scripts."""
        return hint_policy_for(self.problems[job]) if isinstance(job, int) else self._mark(job)

    def _mark(self, students: Sequence[Scripts]) -> list[Outcomes]:
        outcomes: list[Outcomes] = [{} for _ in students]
        for position, problem in enumerate(self.problems):
            if scripts := {row: own[position] for row, own in enumerate(students) if position in own}:
                marked = mark_problem(problem, list(scripts.values()), self.policy, doubting=False)
                for (row, script), marks in zip(scripts.items(), marked, strict=True):
                    outcomes[row][position] = {name: marks[name].outcome for name in script.answers}
        return outcomes
