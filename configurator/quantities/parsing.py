"""Reading the value of an input into its internal unit, with an error that names the cause.

>>> round(parse_quantity("5.3 kN", "force", "radial"))
1191
>>> print(parse_bore('2 7/16"'))
2-7/16 in
"""

import re
from collections.abc import Iterator, Mapping
from fractions import Fraction
from typing import NamedTuple

from configurator.errors import InputError, quoted
from configurator.quantities.bore import Bore
from configurator.quantities.figures import WrittenFigure, read_figure
from configurator.quantities.units import MM_PER_INCH, UNITS, unit_named

# No bearing meets a quantity outside these, and within them no life formula overflows.
_LARGEST = 1e12
_SMALLEST = 1e-9
# From here up, a size without a unit may be in millimetres.
LEAST_BARE_MM = 12
# No mounted bearing has a smaller bore in millimetres.
_LEAST_BORE_MM = 8

_NEED_NO_UNIT = ("speed", "time", "angle", "percentage", "viscosity", "number")
_EXAMPLES = {
    "force": "1200lbf or 5.3kN",
    "length": "24in or 600mm",
    "power": "10hp or 7.5kW",
    "torque": "3600in-lbf, 300ft-lbf or 400Nm",
    "speed": "1750 or 1750rpm",
    "time": "20000 or 20000h",
    "angle": "45 or 45deg",
    "percentage": "95 or 95%",
    "viscosity": "220 or 220cSt",
    "number": "1.5",
    "temperature": "180F or 80C",
    "bore": "2-7/16, 2.4375in or 60mm",
}


def _refuse(value: object, kind: str, field: str, cause: str) -> InputError:
    return InputError(f"{field}: {quoted(value)} {cause}; write it like {_EXAMPLES[kind]}.", field)


def _figure(value: object, kind: str, field: str) -> WrittenFigure:
    figure = read_figure(str(value).strip())
    if figure is None:
        raise _refuse(value, kind, field, "is not a finite number")
    if figure.number and not _SMALLEST <= abs(figure.number) <= _LARGEST:
        raise InputError(f"{field}: {quoted(value)} is out of any real range.", field)
    return figure


def parse_quantity(
    value: object, kind: str, field: str, *, zero: bool = False, signed: bool = False
) -> float:
    """A quantity of one kind, such as a force or a plain `number`, in its internal unit.

    It must be above zero, unless `zero` or `signed` allows more.
    """
    figure = _figure(value, kind, field)
    number, unit = float(figure.number), figure.unit
    if figure.label and (unit is None or unit.kind != kind):
        raise _refuse(value, kind, field, f"has the unknown unit {quoted(figure.label.lower())}")
    if unit is None and kind not in _NEED_NO_UNIT:
        raise _refuse(value, kind, field, "needs a unit")
    if not signed and (number < 0 or (number == 0 and not zero)):
        bound = "must not be negative" if zero else "must be above zero"
        raise InputError(f"{field}: {quoted(value)} {bound}.", field)
    return unit.to_internal(number) if unit else number


def _refuse_bare_size(size: float, field: str) -> None:
    if size >= LEAST_BARE_MM:
        raise InputError(f"{field}: {size:g} is ambiguous; write {size:g}mm or {size:g}in.", field)


def parse_length(value: object, field: str) -> float:
    """A length. A number without a unit is inches, but from 12 up it is refused as ambiguous."""
    if _figure(value, "length", field).label:
        return parse_quantity(value, "length", field)
    bare = parse_quantity(value, "number", field)
    _refuse_bare_size(bare, field)
    return bare


def parse_count(value: object, field: str, *, zero: bool = False) -> int:
    count = parse_quantity(value, "number", field, zero=zero)
    if not count.is_integer():
        raise InputError(f"{field}: {quoted(value)} is not a whole number.", field)
    return int(count)


def parse_temperature(value: object, field: str = "temperature", *, rise: bool = False) -> float:
    """A temperature in °F; with `rise`, a difference of temperatures."""
    figure = _figure(value, "temperature", field)
    if figure.unit is None or figure.unit.kind != "temperature":
        raise _refuse(value, "temperature", field, "needs the unit F or C")
    scale = figure.unit._replace(plus=0) if rise else figure.unit
    degrees = scale.to_internal(float(figure.number))
    if degrees < -459.67 and not rise:
        raise InputError(f"{field}: {quoted(value)} is below absolute zero.", field)
    return degrees


def parse_bore(value: object, field: str = "bore") -> Bore:
    """A bore such as `2-7/16`, `2 7/16"`, `2.4375in`, `2½` or `60mm`."""
    if isinstance(value, Bore):
        return value
    figure = _figure(value, "bore", field)
    if figure.number <= 0:
        raise InputError(f"{field}: {quoted(value)} must be above zero.", field)
    if figure.unit is UNITS["mm"]:
        return Bore.from_mm(figure.number)
    if not figure.label:
        _refuse_bare_size(float(figure.number), field)
    elif figure.unit is not UNITS["in"]:
        cause = f"has the unit {quoted(figure.label.lower())}, not in or mm"
        raise _refuse(value, "bore", field, cause)
    return Bore(figure.number)


_RANGE_MARK = re.compile(r"\.\.| to |(?<=^\d\d) ?[-–] ?(?=\d+ ?mm$)", re.IGNORECASE)


def split_range(value: object) -> tuple[str, str] | None:
    """The ends of a range of sizes, or None if it is no range. An open end is empty.

    An end without a unit is in the other's millimetres, unless it can only be inches.

    >>> split_range("50 to 60mm"), split_range("1-7/16 to 50mm"), split_range("2..")
    (('50mm', '60mm'), ('1-7/16in', '50mm'), ('2', ''))
    """
    ends = [end.strip() for end in _RANGE_MARK.split(str(value))]
    if len(ends) != 2:
        return None
    low, high = map(read_figure, ends)
    if low and high and not low.label and high.unit is UNITS["mm"]:
        could_be_inches = low.number < _LEAST_BORE_MM and low.number * MM_PER_INCH <= high.number
        ends[0] += "in" if low.is_fraction or could_be_inches else "mm"
    elif low and high and not high.label and low.unit is UNITS["mm"]:
        ends[1] += "in" if high.is_fraction or high.number < LEAST_BARE_MM else "mm"
    return ends[0], ends[1]


class Ambiguity(NamedTuple):
    """A typed figure that is `taken` as one number, and could mean the `other`.

    `field` is the input, and `key` the figure's own name, which differs inside a load or a phase.
    """

    field: str
    key: str
    text: str
    taken: Fraction
    other: Fraction
    unit: str


# Of the lengths, only those along a shaft reach thousands of millimetres.
_ALONG_A_SHAFT = {"span": 1000, "shaft_length": 1000, "at": 10}
_KEY = re.compile(r"(?:^|[,; ])\s*([\w-]+)\s*=")


def ambiguities(field: str, value: object, *, decimal_commas: bool = False) -> list[Ambiguity]:
    """The figures in an input's value whose mark may be for thousands or for decimals.

    The value may be a list or a mapping, or a text with keys such as `force=12.000N, at=1m`. A
    Python number is never in doubt. `decimal_commas` says that its file shows signs of them, which
    puts `1,300 lbf` in doubt too.

    >>> [len(ambiguities(*each)) for each in [("rpm", "1.750"), ("rpm", 1.75), ("bore", "1.750")]]
    [1, 0, 0]
    """
    found = []
    for key, text in _typed_values(field, value):
        figure = read_figure(text)
        if figure is None or not figure.is_ambiguous:
            continue
        # A bare number's unit is in the name of its input: rpm, hours or viscosity.
        unit = figure.unit or (UNITS["cSt"] if key == "viscosity" else unit_named(key))
        if unit is None:
            continue
        smaller = min(map(abs, figure.readings.values()))
        is_long = unit is UNITS["mm"] and smaller < _ALONG_A_SHAFT.get(key, 0)
        mark = "." if is_long else unit.doubtful_mark
        if mark and (decimal_commas or mark in figure.digits):
            taken, other = figure.readings.values()
            found.append(Ambiguity(field, key, text, taken, other, unit.symbol))
    return found


def _typed_values(key: str, value: object) -> Iterator[tuple[str, str]]:
    if isinstance(value, Mapping):
        for name, item in value.items():
            yield from _typed_values(str(name), item)
    elif isinstance(value, list | tuple):
        for item in value:
            yield from _typed_values(key, item)
    elif isinstance(value, str):
        parts = [key, *_KEY.split(value)]
        for name, text in zip(parts[::2], parts[1::2], strict=True):
            yield re.sub("[- ]", "_", name.strip().lower()), text.strip(" ,;")
