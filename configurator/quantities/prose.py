"""The quantities inside a sentence, in metric units.

An inch bore or bolt keeps its name, because that is what it is sold under.

>>> in_metric("A shim 1/16 in thick is needed for a 2-7/16 in shaft at 1,200 lbf.")
'A shim 1.59 mm thick is needed for a 2-7/16 in shaft at 5.34 kN.'
"""

import re
from fractions import Fraction

from configurator.quantities.formatting import format_quantity

# A size is named by a whole number or a fraction. A decimal is a figure that was worked out.
_SIZE = r"\d+(?:-\d+/\d+|/\d+)?"
_SIZES = (
    rf"(?:{_SIZE} (?:to|and|or) )?{_SIZE} (?:in|mm)\b"
    rf"(?:(?: to| and| or| instead of|; it has) {_SIZE} in\b)*"
)
_BEFORE_A_SIZE = "of|is|read|as|size|changes|from|over|under|up|to|at|least|most"
_LEFT_AS_WRITTEN = (
    # The user's own words, which a message quotes.
    r"""(?<!\w)(?:'[^']*'|"[^"]*")(?!\w)""",
    rf"(?<![\w.,/-]){_SIZES} (?:shafts?|bores?|bolts?|hex|pipe|threads?)\b",
    rf"\b(?:[Bb]ores?|[Ss]hafts?|[Bb]olts?)(?: (?:{_BEFORE_A_SIZE}))* {_SIZES}",
    r"\b(?:Bore|Bolt size): [^.;]* now",
    rf"\bbolts and the old unit for {_SIZES}",
    r"mm \([\d./-]+ in\)",
)

_FIGURE = r"-?\d+(?:-\d+/\d+|/\d+|(?:,\d{3})*(?:\.\d+)?)"
_AFTER_A_LENGTH = (
    "to|and|or|of|from|at|on|is|has|apart|before|now|instead|against|along|less|more|further|"
    "thick|long|wide|high|deep|(?:larg|small|tall|low|long|short|thick|thinn|wid|high|near)er"
)
# "in" is a common word too, as in "size 20 in this family". After a whole number it is taken for
# the unit only where the sentence goes on as it does after a length.
_AFTER_A_PART = r"(?:(?<=[./]\d )|(?<=[./]\d{2} )|(?<=\.\d{3} )|(?<=\.\d{4} ))"
_INCH = (
    rf"{_AFTER_A_PART}in\b(?! (?:the|this|its|an?)\b)"
    rf"|in(?=$|[.,;:)]| [(×/=+]| (?:{_AFTER_A_LENGTH})\b)"
)
_QUANTITY = (
    rf"(?<![\w.,/-])(?:({_FIGURE}) to )?({_FIGURE}) (in-lbf|lbf|°F|(?:lb|oz|hp)\b|{_INCH})"
    r"(?: \(([\d.,]+ (?:mm|kN|N·m|kg|kW|°C))\))?"
)

# The web page converts with this same pattern, so it must mean the same in JavaScript. Its groups
# are the start of a range, the figure, its unit, and a metric figure that the sentence already
# gives. A match without a figure is left as written.
QUANTITY_IN_PROSE = "|".join([*_LEFT_AS_WRITTEN, _QUANTITY])


def in_metric(message: str, *, names_sizes: bool = False) -> str:
    """A message with its quantities in metric units.

    `names_sizes` is for a catalog's rule about the parts of a code, whose lengths all name sizes.
    """

    def converted(found: re.Match[str]) -> str:
        start, figure, unit, already_metric = found.groups()
        if figure is None or (names_sizes and unit == "in"):
            return found[0]
        end = already_metric or format_quantity(_number(figure), unit, metric=True)
        if start is None:
            return end
        return f"{format_quantity(_number(start), unit, metric=True)} to {end}"

    return re.sub(QUANTITY_IN_PROSE, converted, message)


def _number(figure: str) -> float:
    size = float(sum(map(Fraction, figure.lstrip("-").replace(",", "").split("-"))))
    return -size if figure.startswith("-") else size
