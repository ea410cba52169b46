"""What a kind's report is given, and what it gives back."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Generic, NamedTuple, TypeVar

from grader.drawing.scene import Drawing, Scene
from grader.files.yaml import Document
from grader.machines.spec import MachineSpec, Solved
from grader.messages.language import Language
from grader.messages.message import Message, Text
from grader.notation.numeric import Array
from grader.notation.units import Unit

Spec = TypeVar("Spec", bound=MachineSpec, covariant=True)
Model = TypeVar("Model", covariant=True)

# Words to translate, or a name or symbol that is the same in every language.
Printable = Text | str


@dataclass(frozen=True, eq=False)
class Analysis(Generic[Spec, Model]):
    """One machine of a user's file, solved. `analysis["B.velocity"]` is that output, in SI."""

    source: Document
    spec: Spec
    solved: Solved[Model]
    scene: Scene
    units: Sequence[Unit]
    """Those that it is written in."""
    length: Unit
    """What lengths are printed in."""
    notes: Sequence[Message]

    def __getitem__(self, output: str) -> Array:
        return self.scene.pick(self.solved.outputs[output])

    def __contains__(self, output: str) -> bool:
        return output in self.solved.outputs


class ResultTable(NamedTuple):
    """A table of results. Its header may be empty, and one with no rows is not shown."""

    title: Printable
    header: Sequence[Printable]
    rows: Sequence[Sequence[Printable]]

    def said(self, language: Language) -> tuple[str, list[str], list[list[str]]]:
        """The title, the header and the rows, in this language."""

        def words(entries: Sequence[Printable]) -> list[str]:
            return [entry if isinstance(entry, str) else entry.say(language) for entry in entries]

        return words([self.title])[0], words(self.header), [words(row) for row in self.rows]


class ChartRow(NamedTuple):
    """Plots that stand side by side under a heading, each with its words for those who cannot see it."""

    heading: Message
    plots: Sequence[tuple[Message, Drawing]]


class Charts(NamedTuple):
    """A section of plots on the page that `analyze` writes."""

    title: Message
    explanation: Message
    rows: Sequence[ChartRow]
