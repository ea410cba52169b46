"""Draft an assignment on the topics in which a class did worst."""

from collections.abc import Sequence
from itertools import chain, zip_longest

from grader.bank.problem import Problem
from grader.bank.syllabus import course_order, topic_name
from grader.course.gradebook import Gradebook
from grader.messages.errors import GraderError
from grader.messages.language import Language
from grader.messages.message import Message, joined
from grader.reports.gradebook import by_problem, by_topic
from grader.workflows.compose.draft import Draft, start_draft
from grader.workflows.course_folder import CourseFolder, Place

_TOPICS, _MINUTES = 2, 60
_TITLE = Message("follow-up-title", "Follow-up: {topics}")
_NO_MARKS = Message("no-marks", "There are no marks yet on any topic of the bank.")


def weakest_topics(book: Gradebook, bank: Sequence[Problem]) -> list[str]:
    """The two topics with the lowest share of their points earned, of those that the bank has problems on."""
    earned, offered = by_topic(book.rows), {problem.first.spec.topic for problem in bank}
    return sorted(offered.intersection(earned), key=lambda topic: (earned[topic].share, topic))[:_TOPICS]


def draft_follow_up(
    course: CourseFolder, book: Gradebook, bank: Sequence[Problem], language: Language
) -> Place:
    """About an hour's work: in each topic the problem that went worst, with new numbers, and then unseen ones."""
    if not (topics := weakest_topics(book, bank)):
        raise GraderError(_NO_MARKS)
    shares = {name: earned.share for (_, name), earned in by_problem(book.rows).items()}
    queues = []
    for topic in topics:
        own = [one for one in course_order(bank) if one.first.spec.topic == topic and not one.questions]
        seen = sorted((one for one in own if one.id in shares), key=lambda one: shares[one.id])
        queues.append([*seen[:1], *(one for one in own if one.id not in shares)])
    chosen: list[Problem] = []
    for problem in filter(None, chain(*zip_longest(*queues))):
        if len(chosen) < len(topics) or problem.minutes + sum(one.minutes for one in chosen) <= _MINUTES:
            chosen.append(problem)
    title = _TITLE.fill(topics=joined(map(topic_name, topics), ", ")).say(language)
    place = start_draft(course, title, "", language)
    Draft(course, place).change({"problems": [problem.id for problem in course_order(chosen)]})
    return place
