"""LaTeX, as equation editors and chatbots write it, in the plain spelling."""

import re

_HATS = {"x": "x\N{COMBINING CIRCUMFLEX ACCENT}", "y": "ŷ", "z": "ẑ"}
_SIGNS = [
    (re.compile(pattern), replacement)
    for pattern, replacement in [
        (r"\\begin\{(?:(?:[pbB]|small)?matrix\}|array\}\{[lcr| ]*\})\s*", "["),
        (r"(?:\\\\)?\s*\\end\{(?:(?:[pbB]|small)?matrix|array)\}", "]"),
        (r"\\(?:begin|end)\{(?:equation|align|aligned|gather|gathered|cases|math|displaymath)\*?\}", ""),
        (r"\\\\", "\n"),
        (r"&(?= ?=)", ""),
        (r"&", "\t"),
        (r"\$|\\[()\[\]!]|\\(?:left|right)(?:\.|(?![a-z]))", ""),
        (r"\\(?:[bB]igg?[lr]?|(?:display|text)style|rm|bf|it)(?![a-z])", ""),
        (r"\\[,;:> ]|\\(?:q?quad|(?:thin|en)?space)|\\hspace\{[^{}]*\}", " "),
        (r"\{([,.])\}", r"\1"),
        (r"(?:\{\})?\^(?:\{ ?\\circ ?\}|\\circ)|\\(?:text)?degree", "°"),
        (r"\^\{\\prime ?\\prime\}", "''"),
        (r"\^\{\\prime\}|\^?\\prime", "'"),
        (r"\^(?:\{\\(?:top|intercal)\}|\\(?:top|intercal))", "^T"),
        (r"\\[lc]?dots\b", "..."),
        (r"\\(?:cdot|times|ast)", "*"),
        (r"\\div", "/"),
        (r"\\(?:approx|simeq|sim|cong|doteq|Rightarrow|implies)", "="),
        (r"\\(?:pm|mp)", "±"),
        (r"\\(?:measured)?angle", "∠"),
        (r" ?\\r[vV]ert|\\(?:\||l?[vV]ert ?)", "|"),
        *((rf"\\hat(?: {axis}|\{{(?:{axis}|\\mathbf\{{{axis}\}})\}})", hat) for axis, hat in _HATS.items()),
        (r"\\langle", "<"),
        (r"\\rangle", ">"),
        (r"\\(?:\{|lbrace)", "("),
        (r"\\(?:\}|rbrace)", ")"),
        (r"\\([ij])math", r"{\1}"),
        (r"\\(?:circlearrowleft|curvearrowleft)", "↺"),
        (r"\\(?:circlearrowright|curvearrowright)", "↻"),
        (r"\\([%_])", r"\1"),
        (r"\\sqrt ?\[3\]", r"\\cbrt"),
        (r"\\sqrt ?\[(\d+)\]", r"\\root_\1 "),
        (r"\\(kilo|deci|centi|milli|micro|mega) ?\\", r"\\\1"),
        (r"\{([^{}]*)\\over(?![a-z])([^{}]*)\}", r"\\frac{\1}{\2}"),
    ]
]
_STYLES = (
    "text textrm textbf textit textnormal mbox mathrm mathbf mathit mathsf boldsymbol bm operatorname "
    "vec overrightarrow hat widehat boxed fbox underline num si unit"
)
# What each command becomes. It takes as many arguments as it has fields.
_COMMANDS = {
    **dict.fromkeys(_STYLES.split(), "{}"),
    **dict.fromkeys(["frac", "dfrac", "tfrac", "cfrac", "sfrac", "nicefrac"], "(({})/({}))"),
    **dict.fromkeys(["SI", "qty"], "{} {}"),
    "ang": "{}°",
    "dot": "{}'",
    "ddot": "{}''",
}
_COMMAND = re.compile(r"\\([A-Za-z]+)")
_ARGUMENT = re.compile(r"\s*(\\[A-Za-z]+|\S)")


def without_latex(text: str) -> str:
    """The text with each command replaced by what it shows. One that is not known stays as a word."""
    for pattern, replacement in _SIGNS:
        text = pattern.sub(replacement, text)
    # From the last to the first, so that a command's arguments are plain by the time that it is reached.
    for command in reversed(list(_COMMAND.finditer(text))):
        if command[1] in _COMMANDS:
            text = _expanded(text, command)
    text = re.sub(r"(?<=[\w)\]}°'])\\(?=[A-Za-z]{2})", " ", text)
    return re.sub(r"\\(?=[A-Za-z]{2})", "", text)


def _expanded(text: str, command: re.Match[str]) -> str:
    """The text with one command applied to its arguments, if it has them all."""
    template, end, arguments = _COMMANDS[command[1]], command.end(), []
    for _ in range(template.count("{}")):
        found = _ARGUMENT.match(text, end)
        if not found:
            return text
        end = _closing(text, found.end()) if found[1] == "{" else found.end()
        if not end:
            return text
        argument = text[found.end() : end - 1] if found[1] == "{" else found[1]
        arguments.append(re.sub(r"^\{(\w)\}$", r"\1", argument))
    before, shown = text[: command.start()], template.format(*arguments)
    apart = re.match(r"[\w)\]}°']", before[-1:]) and shown[:1] not in "(,."
    return f"{before}{' ' if apart else ''}{shown}{text[end:]}"


def _closing(text: str, start: int) -> int:
    """Where the braces that were opened just before `start` end, or 0 if they never do."""
    depth = 1
    for brace in re.finditer("[{}]", text[start:]):
        depth += 1 if brace[0] == "{" else -1
        if depth == 0:
            return start + brace.end()
    return 0
