"""A catalog's texts for people, whose marked quantities are shown in the reader's units.

>>> from configurator.messages import Style, render
>>> text = worded("Clean, {125 to 175 °F}, for a 2 in shaft")
>>> print(text, "/", render(text, Style(metric=True)))
Clean, 125 to 175 °F, for a 2 in shaft / Clean, 52 to 79 °C, for a 2 in shaft
"""

import re
from collections.abc import Callable
from dataclasses import dataclass

from configurator.catalog.vocabulary import Value
from configurator.messages import Argument, Style, joined
from configurator.quantities import (
    METRIC_SYMBOLS,
    UNITS,
    format_number,
    format_quantity,
    read_figure,
)

_UNIT = "|".join(sorted(METRIC_SYMBOLS, key=len, reverse=True))
# A field or a fact, as `{seal}`. A field that holds a figure can name its unit, as `{travel:in}`.
PLACEHOLDER = re.compile(rf"\{{(\w+)(?::(?:{_UNIT}))?\}}")
_MARKED = re.compile(
    rf"\{{(?P<name>\w+)(?::(?P<named>{_UNIT}))?\}}(?: (?P<after>{_UNIT})(?![\w-]))?"
    rf"|\{{(?P<figures>[^{{}}]+) (?P<unit>{_UNIT})\}}"
)

# Gives the value of a name, and its internal unit or "".
Lookup = Callable[[str], tuple[Value, str]]


@dataclass(frozen=True, slots=True)
class _Printed(Argument):
    """A figure or a range, which in inch units stays as the catalog writes it."""

    text: str
    numbers: tuple[float, ...]
    unit: str

    def render(self, style: Style) -> str:
        if not style.metric:
            return f"{self.text} {self.unit}"
        ends = [self._in_metric(number) for number in self.numbers]
        return f"{' to '.join(ends)} {METRIC_SYMBOLS[self.unit]}"

    def _in_metric(self, number: float) -> str:
        if self.unit == "in" and self.text[-5:-4] == ".":
            # A fit to a ten-thousandth of an inch needs thousandths of a millimetre.
            return f"{UNITS['mm'].from_internal(number):.3f}"
        return format_quantity(number, self.unit, metric=True).split()[0]


def worded(template: str, lookup: Lookup | None = None) -> str:
    """A text with its placeholders filled in. It is a `Message` if it holds a quantity."""
    if "{" not in template:
        return template
    parts: list[str | Argument] = []
    start = 0
    for found in _MARKED.finditer(template):
        parts += template[start : found.start()], _filled(found, lookup)
        start = found.end()
    parts.append(template[start:])
    texts = [part for part in parts if isinstance(part, str)]
    return "".join(texts) if len(texts) == len(parts) else joined(parts, "")


def _filled(found: re.Match[str], lookup: Lookup | None) -> str | Argument:
    if found["figures"]:
        return _printed(found["figures"], found["unit"]) or found[0]
    if lookup is None:
        return found[0]
    value, unit = lookup(found["name"])
    named, after = found["named"], found["after"]
    if isinstance(value, float):
        if after == unit or (named == unit and not after):
            return _Printed(format_number(value), (value,), unit)
        text = format_number(value)
    else:
        text = "unknown" if value is None else str(value)
        if named and not after and (figure := _printed(text, named)):
            return figure
    return " ".join([text, *filter(None, (named, after))])


def _printed(text: str, unit: str) -> _Printed | None:
    ends = [read_figure(end) for end in text.split(" to ")]
    numbers = tuple(float(end.number) for end in ends if end and not end.label)
    return _Printed(text, numbers, unit) if len(numbers) == len(ends) else None
