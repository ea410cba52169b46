"""Which submissions the instructor's decisions about files are about."""

from collections import defaultdict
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
                if not (submission.fault or submission.page) and (
                    submission.paper.typed_id or submission.sender
                ):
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
    return _on_whole_spares(list(chain.from_iterable(deliveries)), found) | found


def _on_whole_spares(submissions: Sequence[Submission], claims: Mapping[str, Claim]) -> dict[str, Claim]:
    """Giving a student one page of a spare sheet gives them the rest, unless a page came twice: it may be a photocopy."""
    spares, found = defaultdict(list), dict[str, Claim]()
    for submission in submissions:
        is_withdrawn = submission.id in claims and not claims[submission.id].owner
        if submission.page and submission.page.is_spare and not (submission.fault or is_withdrawn):
            spares[submission.page.sheet].append((submission.page.number, submission.id))
    for pages in spares.values():
        given = [claims[name] for _, name in pages if name in claims]
        if len({claim.owner for claim in given}) == 1 and len(dict(pages)) == len(pages):
            found |= {name: given[0] for _, name in pages}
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
    if claim and claim.owner and submission.page and not submission.paper.student:
        return claim if submission.page.is_spare and _is_one_sheet(members) else None
    if not claim or not claim.owner or find(submission.paper.student) == claim.owner:
        return claim
    strangers = [other.id for other in members if not find(other.paper.typed_id)]
    return claim if strangers == [submission.id] else None


def _is_one_sheet(pages: Sequence[Submission]) -> bool:
    return len({own.page.sheet for own in pages if own.page and own.page.is_spare}) == 1


def _identity(submission: Submission) -> object:
    return submission.paper.content, submission.time, submission.sender and submission.sender.account
