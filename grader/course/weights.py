"""What each problem of an assignment is worth."""

from collections.abc import Sequence

from grader.bank.problem import Problem
from grader.course.assignment import TOTAL_BY_TIME, Assignment
from grader.messages.message import Message

# Points for each minute may differ this many times between two problems before the instructor is told.
_UNEVEN = 4
_OUT_OF_PROPORTION = Message(
    "points-ignore-time",
    "{long} takes about {long_minutes:.0f} minutes and is worth {long_points:g}, while {short} takes about "
    '{short_minutes:.0f} and is worth {short_points:g}. To share the points by time, add "weigh: time" to the assignment.',
)


def problem_points(assignment: Assignment, problems: Sequence[Problem]) -> list[float]:
    """Each problem's points: those that the assignment states, else its share by time, else its own."""
    entries = list(zip(assignment.problems, problems, strict=True))
    if assignment.weigh != "time":
        return [entry.points or sum(problem.points.values()) for entry, problem in entries]
    left = TOTAL_BY_TIME - sum(entry.points or 0 for entry in assignment.problems)
    shares = iter(_shared_out(left, [problem.minutes for entry, problem in entries if not entry.points]))
    return [entry.points or next(shares) for entry in assignment.problems]


def uneven_points(assignment: Assignment, problems: Sequence[Problem]) -> list[Message]:
    """A note if points that the instructor did not choose are far out of proportion to the work."""
    unweighed = [
        (sum(problem.points.values()), problem)
        for entry, problem in zip(assignment.problems, problems, strict=True)
        if not entry.points and not assignment.weigh and problem.first.spec.minutes
    ]
    if not unweighed:
        return []
    unweighed.sort(key=lambda pair: pair[0] / pair[1].minutes)
    (few, long), (many, short) = unweighed[0], unweighed[-1]
    if many / short.minutes <= _UNEVEN * few / long.minutes:
        return []
    return [
        _OUT_OF_PROPORTION.fill(
            long=long.id,
            long_minutes=long.minutes,
            long_points=few,
            short=short.id,
            short_minutes=short.minutes,
            short_points=many,
        )
    ]


def _shared_out(points: float, minutes: Sequence[float]) -> list[float]:
    """Shares in proportion to the minutes, which add up to the points, with one decimal unless one is under half a point."""
    if not minutes:
        return []
    exact = [points * own / sum(minutes) for own in minutes]
    steps = 10
    while min(exact) * steps < 5 or abs(points * steps - round(points * steps)) > 1e-6 * steps:
        steps *= 10
    whole = [int(share * steps + 1e-9) for share in exact]
    by_remainder = sorted(range(len(exact)), key=lambda n: round(whole[n] - exact[n] * steps, 6))
    for n in by_remainder[: round(points * steps) - sum(whole)]:
        whole[n] += 1
    return [share / steps for share in whole]
