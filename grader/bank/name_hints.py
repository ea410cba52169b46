"""What an author most likely meant by a name that is not defined."""

import re
from collections.abc import Collection

from grader.bank.schema import Given, ProblemFile, Step
from grader.files.yaml_errors import did_you_mean
from grader.messages.message import Message

_CONSTANTS = {
    "e": Message("unknown-name", 'For e^x, write "exp(x)".'),
    "g": Message("unknown-name", 'For gravity, write "(9.81 m/s^2)", or add a given.'),
    "Pi": Message("unknown-name", 'Write "pi".'),
    "PI": Message("unknown-name", 'Write "pi".'),
}


def name_hint(name: str, usable: Collection[str], spec: ProblemFile) -> Message:
    """A sentence on how to mend a name that is not among the `usable` ones."""
    quantities: dict[str, Given | Step] = {**spec.given, **spec.steps}
    if name in spec.given and spec.given[name].hidden:
        return Message("unknown-name", 'It is "hidden", so no student could use it.')
    if name in _CONSTANTS and name not in quantities:
        return _CONSTANTS[name]
    for table_name, table in spec.tables.items():
        column = name.removeprefix(f"{table_name}.")
        if name == table_name or (column in table.columns and column != table.key):
            column = column if column in table.columns else list(table.columns)[-1]
            call = f"{table_name}.{column}({table.key})"
            return Message("unknown-name", 'To read it from the table, write "{call}".', call=call)
    by_symbol = [own for own in usable if own in quantities and quantities[own].symbol == name]
    if by_symbol:
        return Message("unknown-name", 'That is the symbol of "{name}". Use the name.', name=by_symbol[0])
    for first, second in ((name[:cut], name[cut:]) for cut in range(1, len(name))):
        if first != second and first in usable and second in usable:
            return Message("unknown-name", 'For a product, write "{product}".', product=f"{first}*{second}")
    return did_you_mean(name, usable) or Message("unknown-name", "Correct the name, or define it first.")


def decimal_comma_in(formula: str) -> str | None:
    """A number such as 0,5 in a formula that writes out no vector."""
    found = re.search(r"(?<![\w.,])\d+,\d+(?![.,\d])", formula)
    return found[0] if found and "[" not in formula else None
