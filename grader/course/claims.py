"""Which submissions the instructor's decisions about files are about."""

from collections.abc import Callable, Mapping, Sequence
from itertools import chain

from grader.course.rulings import Claim
from grader.course.submission import Submission


def claims_by_submission(
    deliveries: Sequence[Sequence[Submission]], claims: Mapping[str, Claim], find: Callable[[str], str]
) -> dict[str, Claim]:
    """The claim on each submission that has one, by its id. `claims` are by label, and `find` gives an id's student.

    A claim also holds for the very same paper when it comes again later, as in a fresh download of the class.
    """
    if not claims:
        return {}
    found, decided = {}, {}
    for members in deliveries:
        for submission in members:
            if claim := _named(submission, members, claims, find):
                found[submission.id] = claim
                # Two students could send the same answers with no id.
                if not submission.fault and (submission.paper.typed_id or submission.sender):
                    decided[_identity(submission)] = (
                        claim,
                        max(claim.decision.seen_run, submission.delivery.run),
                    )
    earliest = min((run for _, run in decided.values()), default=None)
    for submission in chain.from_iterable(deliveries):
        if earliest is not None and submission.delivery.run > earliest and _identity(submission) in decided:
            claim, run = decided[_identity(submission)]
            if submission.delivery.run > run:
                found.setdefault(submission.id, claim)
    return found


def _named(
    submission: Submission,
    members: Sequence[Submission],
    claims: Mapping[str, Claim],
    find: Callable[[str], str],
) -> Claim | None:
    """Claiming a whole file of several papers takes only those that are not plainly someone else's."""
    if submission.label in claims:
        return claims[submission.label]
    claim = claims.get(submission.delivery.label)
    if not claim or not claim.owner or find(submission.paper.student) == claim.owner:
        return claim
    strangers = [other.id for other in members if not find(other.paper.typed_id)]
    return claim if strangers == [submission.id] else None


def _identity(submission: Submission) -> object:
    return submission.paper.content, submission.time, submission.sender and submission.sender.account
