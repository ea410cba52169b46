"""The order in which a course meets the problems, and the names of their topics and levels."""

from collections.abc import Collection, Iterable

from grader.bank.problem import Problem
from grader.messages.message import Message

# Both are in the order of teaching.
TOPICS = {
    "linkages": Message("topic-name", "Planar mechanisms"),
    "motion": Message("topic-name", "Relative motion and motion in space"),
    "synthesis": Message("topic-name", "Synthesis of linkages"),
    "gears": Message("topic-name", "Gears"),
    "cams": Message("topic-name", "Cams"),
    "friction": Message("topic-name", "Friction in machines"),
    "dynamics": Message("topic-name", "Dynamics of machines"),
    "balancing": Message("topic-name", "Balancing"),
    "vibration": Message("topic-name", "Vibration"),
    "exam": Message("topic-name", "Exam practice"),
}
LEVELS = {
    "basic": Message("level-name", "basic"),
    "intermediate": Message("level-name", "intermediate"),
    "advanced": Message("level-name", "advanced"),
}
# The theory questions have finer topics than the problems.
_FINER = {
    "mobility": ("linkages", Message("topic-name", "Mobility")),
    "coordinates": ("linkages", Message("topic-name", "Coordinates and constraints")),
    "instant-centres": ("linkages", Message("topic-name", "Instant centres")),
    "statics": ("linkages", Message("topic-name", "Statics")),
    "rolling": ("linkages", Message("topic-name", "Rolling contact")),
    "relative-motion": ("motion", Message("topic-name", "Relative motion")),
    "space": ("motion", Message("topic-name", "Motion in space")),
    "gear-trains": ("gears", Message("topic-name", "Gear trains")),
    "gear-design": ("gears", Message("topic-name", "Gear design")),
    "screws": ("friction", Message("topic-name", "Power screws")),
    "clutches": ("friction", Message("topic-name", "Clutches")),
    "brakes": ("friction", Message("topic-name", "Brakes")),
    "belts": ("friction", Message("topic-name", "Belt drives")),
    "mass-properties": ("dynamics", Message("topic-name", "Mass properties")),
    "linkage-dynamics": ("dynamics", Message("topic-name", "Dynamics of linkages")),
    "equation-of-motion": ("dynamics", Message("topic-name", "The equation of motion")),
    "flywheels": ("dynamics", Message("topic-name", "Flywheels")),
    "gyroscopes": ("dynamics", Message("topic-name", "Gyroscopes")),
    "governors": ("dynamics", Message("topic-name", "Governors")),
}
_UNKNOWN_TOPIC = Message("own-topic", "{name}")


def course_order(problems: Iterable[Problem]) -> list[Problem]:
    """The problems by topic, then by level and time. Topics of the instructor's own come last, by name."""

    def rank(code: str | None, codes: Iterable[str]) -> int:
        return [*codes, code].index(code)

    def place(problem: Problem) -> tuple[int, str, int, float, str]:
        spec = problem.first.spec
        return rank(spec.topic, TOPICS), spec.topic, rank(spec.level, LEVELS), problem.minutes, spec.id

    return sorted(problems, key=place)


def topic_of(problem: Problem, question: str | None = None) -> str:
    """The topic of a problem, or of one of its questions."""
    topic = problem.questions[question].topic if question else problem.first.spec.topic
    return _broad(topic)


def question_topics(problem: Problem) -> list[str]:
    """The topics of all a problem's questions, in the order of teaching."""
    return in_teaching_order(dict.fromkeys(one.topic for one in problem.first.spec.questions.values()))


def in_teaching_order(topics: Iterable[str]) -> list[str]:
    """Topics of problems or of questions, as a course meets them. Any others come last."""
    order = [own for broad in TOPICS for own in (broad, *_FINER) if _broad(own) == broad]
    return sorted(topics, key=lambda topic: [*order, topic].index(topic))


def finer_topics(topic: str, known: Collection[str]) -> list[str]:
    """The known topics of questions that a name stands for: itself, or those within a topic such as `dynamics`."""
    within = [own for own in known if _broad(own) == topic]
    return within if within and topic not in known else [topic]


def _broad(topic: str) -> str:
    return _FINER[topic][0] if topic in _FINER else topic


def question_topic_name(topic: str) -> Message:
    """The topic of a theory question, as a heading."""
    return _FINER[topic][1] if topic in _FINER else topic_name(topic)


def topic_name(topic: str) -> Message:
    """A topic as a heading. One of the instructor's own is its code, made readable."""
    return TOPICS.get(topic) or _UNKNOWN_TOPIC.fill(name=topic.replace("-", " ").capitalize())


def level_name(level: str | None) -> Message | None:
    """A level in lower case, or None for a problem that states none."""
    return LEVELS.get(level or "")


def total_minutes(problems: Iterable[Problem]) -> int:
    """The time for all the problems, to the nearest five minutes."""
    return 5 * max(1, round(sum(problem.minutes for problem in problems) / 5))
