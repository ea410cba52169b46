"""What calculators, programming languages and chatbots print around a value."""

import re

_NUMBER = r"[-+]?[\d.]+(?:[eE][-+]?\d+)?"
_PRINTED = [
    (re.compile(pattern), replacement)
    for pattern, replacement in [
        # Markdown: code, bold and italics. A power, as in x**2, has an operand straight before it.
        (r"(?s)^'''(?:[a-z]+\n)?(.*)'''$", r"\1"),
        (r"(?<![\w)\]*])(\*\*|__)(?=\S)(.+?)(?<=\S)\1(?![\w(])", r"\2"),
        (r"^\*([^*]+)\*$", r"\1"),
        # Prompts, and the size that MATLAB prints over an array.
        (r"^(?:>>+|Out ?\[\d+\] ?[=:]|\(%o\d+\))\s*", ""),
        (r"(?<==)\s*\d+[*x]\d+(?: double| single)? *\n(?=\s*[-\d])", " "),
        # The names of types.
        (
            rf"\b(?:(?:np|numpy)\.)?(?:(?:[fF]loat|int)\d*|double|Decimal|mpf|array|tensor)\([\['\"]?({_NUMBER})[\]'\"]?\)",
            r"\1",
        ),
        (r"\b(?:Fraction|Rational)[(\[](-?\d+), ?(\d+)[)\]]", r"(\1/\2)"),
        (r", ?dtype=[\w.]+", ""),
        # Powers of ten, from Wolfram, Fortran and a calculator's key.
        (r"(?<=[\d.])(?:'?\*\^|[dD](?=[-+]\d\d\b)| ?EE ?)(?=[-+]?\d)", "e"),
        # A calculator's fractions.
        (r"(?<!\d)(\d+)┘(\d+)┘(\d+)", r"(\1+\2/\3)"),
        (r"┘", "/"),
    ]
]
# Each of those has one of these. Most answers have none, and are spared the search.
_MAY_BE_PRINTED = re.compile(r"['*>\n┘]|__|Out|%o|[a-z\d][(\[]|dtype|[dD][-+]|EE")
_COMMON_FACTOR = re.compile(r"(?<![^\s=])(1\.0+e[-+]\d\d+|1e[-+]?\d+(?![^,]*,)) ?\*\s*([^][()]+)$")
_NO_IMAGINARY_PART = re.compile(rf"(?<![\d.])(\()?({_NUMBER}) ?[-+] ?0(?:\.0*)?[ij](?(1)\))$")


def without_printing(text: str) -> str:
    """The text without the marks of the program that it was copied from."""
    if _MAY_BE_PRINTED.search(text):
        for pattern, replacement in _PRINTED:
            text = pattern.sub(replacement, text)
    return text


def without_imaginary_zero(text: str) -> str:
    """A number without the `+ 0.0000i` that follows it in a complex array."""
    return _NO_IMAGINARY_PART.sub(r"\2", text)


def with_list_brackets(text: str) -> str:
    """A list of numbers in ordinary brackets, from R's `c(3, 4)` or MATLAB's `1.0e+03 * 1.2 0.4`.

    MATLAB's factor belongs to every entry.
    """
    text = re.sub(r"(?<![^\s=])(?:c|list|tensor)(?=\()", "", text)
    return _COMMON_FACTOR.sub(r"\1*[\2]", text)
