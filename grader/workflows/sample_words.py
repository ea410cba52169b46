"""The words in the sample files that a user is given to edit.

Each sample is kept once, in English, as a file that works. Its comments and its free text are found here by their
English, so a phrase that is changed in a sample must be changed here too.
"""

import re
from pathlib import Path

from grader.messages.language import Language
from grader.messages.message import Message

SAMPLES = Path(__file__).parent / "samples"

_PHRASES = (
    Message("sample", "Mechanisms exam"),
    Message("sample", "Balancing"),
    Message("sample", "Cams"),
    Message("sample", "Gears"),
    Message("sample", "Planar mechanisms"),
    Message("sample", "Relative motion and motion in space"),
    Message("sample", "Theory questions"),
    Message("sample", "Mechanisms and their mobility"),
    Message("sample", "Velocities and accelerations"),
    Message("sample", "Relative motion and Coriolis"),
    Message("sample", "Instant centres and rolling"),
    Message("sample", "Synthesis of linkages"),
    Message("sample", "Gear teeth"),
    Message("sample", "Gear trains"),
    Message("sample", "Cams and intermittent motion"),
    Message("sample", "Static forces in linkages and gears"),
    Message("sample", "Inertia forces"),
    Message("sample", "The equation of motion, flywheels and governors"),
    Message("sample", "Friction in machines"),
    Message("sample", "Balancing and gyroscopes"),
    Message("sample", "Vibration"),
    Message("sample", "Dynamics of machines"),
    Message("sample", "Gear design"),
    Message("sample", "Rolling contact"),
    Message("sample", "Flywheels and governors"),
    Message("sample", "Gyroscopes"),
    Message("sample", "The gradebook of this folder. Each of its folders is one assignment."),
    Message("sample", "Only the proportions matter. Add a line for each exam."),
    Message("sample", "leaves out each student's lowest marks"),
    Message("sample", "Edit this file and roster.csv, then run:"),
    Message("sample", "A line that starts with # is ignored. Remove the # to use a setting."),
    Message("sample", "a short name, which goes in every answer file"),
    Message("sample", "es or en"),
    Message("sample", "false if it only rocks"),
    Message("sample", 'shares 10 points by time; a problem with its own "points" keeps them'),
    Message("sample", "basic, intermediate or advanced"),
    Message("sample", "how long a prepared student takes, by hand"),
    Message("sample", '"grader bank list" shows every id'),
    Message(
        "sample",
        "These head each sheet. If you change them later, generate prints the sheets again with the same numbers.",
    ),
    Message("sample", "School of Engineering"),
    Message("sample", "Theory of Machines"),
    Message("sample", "the day of an exam; for a deadline, use due"),
    Message("sample", "in place of a4"),
    Message(
        "sample",
        'For a logo, put a PNG, JPEG or SVG file beside this one, and add a line like "logo: logo.png".',
    ),
    Message("sample", "Show your working on paper too."),
    Message("sample", "printed at the top of each sheet"),
    Message("sample", "in place of 1%"),
    Message("sample", "These only steer marking. You can change them later and run generate again."),
    Message("sample", "halves are rounded up"),
    Message("sample", "credit for right working from an earlier slip; 100% if left out"),
    Message("sample", "credit for named mistakes; none if left out"),
    Message("sample", "the most that feedback shows: solutions, keys or verdicts"),
    Message("sample", 'on the page of "grader serve": how often each answer can be checked'),
    Message("sample", "when that page shows solutions: never, after-due or a date"),
    Message("sample", "A problem that works as it is. Change it a little at a time, and try it:"),
    Message(
        "sample",
        'To set it, name this folder under "banks:" in assignment.yaml. docs/authoring.md describes every key.',
    ),
    Message(
        "sample",
        'Inside { } or [ ], put "quotes" round anything with a comma. Put them round any text that holds ": " too.',
    ),
    Message("sample", "the same as the name of the file"),
    Message(
        "sample",
        "$theta$ prints that quantity's symbol, and {theta} its value. The table of data is printed for you.",
    ),
    Message("sample", "Each student gets their own draw of these."),
    Message("sample", "A draw that fails one of these tests is made again."),
    Message("sample", "near 45°, a sine in place of a cosine would pass"),
    Message(
        "sample", "The solver works this out by itself, to check your steps, and the figure is drawn from it."
    ),
    Message(
        "sample", "Links that share a point are pinned there. docs/machines describes each kind of machine."
    ),
    Message("sample", "for those who cannot see it"),
    Message("sample", "The hand solution. In formulas every name is in SI, whatever unit it is printed in."),
    Message(
        "sample",
        '"same_as" checks a step against the machine. With no machine, leave it out and rely on "examples".',
    ),
    Message(
        "sample",
        "Answers that you know from a book or an old exam. The steps must give them, to the last figure.",
    ),
    Message("sample", "One language is enough: write {es: ...} alone, or {en: ...} alone."),
    Message(
        "sample",
        "With no machine, put your own picture beside this file, and write ![](picture.png) in the text.",
    ),
    Message("sample", 'The steps that are answers. "sense" says which way is positive.'),
    Message("sample", "Wrong formulas that you expect. A student who uses one is told what happened."),
)
_BY_ENGLISH = {phrase.english: phrase for phrase in _PHRASES}
# A whole comment, or the whole value of a setting.
_PHRASE = re.compile(rf"(?m)(?:(?<=# )|(?<=: ))(?:{'|'.join(map(re.escape, _BY_ENGLISH))})(?=$| +#)")


def sample_text(name: str, language: Language) -> str:
    """One of the sample files, with its comments and its title in this language."""
    english = (SAMPLES / name).read_text("utf-8")
    return _PHRASE.sub(lambda found: _BY_ENGLISH[found[0]].say(language), english)
