"""When a file that was saved over stops counting. Only the same student's work takes its place."""

from collections.abc import Callable, Sequence

from grader.course.record import Record
from grader.course.submission import Paper, Submission


def gives_way(
    record: Record, old: Submission, at_its_place: Sequence[Submission], whose: Callable[[Submission], str]
) -> bool:
    """Whether `old`, whose file has since been saved over, is replaced by something else that came from there.

    `whose` gives a submission's student, or "". For one that cannot be read, it gives the likely student.
    """
    later = [new for new in at_its_place if new.delivery.run > old.delivery.run or not new.delivery.replaced]
    owner = whose(old)
    if old.fault:
        return any(_mends(new, old, owner, whose(new)) for new in later)
    if old.paper.is_blank:
        return any(not owner or whose(new) == owner or _same_name(old, new) for new in later)
    later = [new for new in later if not new.paper.is_blank]
    if not owner:
        return any(_corrects(new.paper, old.paper) for new in later)
    return any(
        whose(new) == owner
        and (new.vouched_for or not old.vouched_for)
        and (record.other_assignment(old.paper) or not record.other_assignment(new.paper))
        for new in later
    )


def _mends(new: Submission, old: Submission, old_owner: str, new_owner: str) -> bool:
    """Whether a file that could not be read has come again. A photo or a lost copy may be anybody's only work."""
    if old_owner:
        return new_owner == old_owner or _same_name(old, new)
    code = old.fault.code if old.fault else ""
    if new.fault or code == "lost-copy":
        return False
    return code != "not-answers" or _same_name(old, new)


def _same_name(old: Submission, new: Submission) -> bool:
    return old.delivery.names == new.delivery.names


def _corrects(new: Paper, old: Paper) -> bool:
    """Whether a paper is one with no known student, sent again: it has mostly the same answers."""
    before, after = ({(one.item, one.text) for one in paper.answers if one.text} for paper in (old, new))
    return 2 * len(before & after) > len(before)


def covers(new: Paper, old: Paper) -> bool:
    """Whether a paper answers at least half of what the old one did. If not, it may be a postscript or a second part."""
    before, after = ({one.item for one in paper.answers if one.text and one.known} for paper in (old, new))
    return 2 * len(before & after) >= len(before)
