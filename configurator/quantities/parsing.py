"""Reading quantities as people write them, into the internal units.

>>> round(parse_quantity("5.3 kN", "force", "radial"))
1191
>>> print(parse_bore('2 7/16"'))
2-7/16 in
"""

import re
import unicodedata
from fractions import Fraction

from configurator.errors import InputError, quoted
from configurator.quantities.bore import Bore
from configurator.quantities.factors import (
    KG_PER_POUND,
    MM_PER_INCH,
    NEWTONS_PER_LBF,
    WATTS_PER_HP,
    fahrenheit,
)

# No bearing meets a quantity outside these, and within them no life formula overflows.
_LARGEST = 1e12
_SMALLEST = 1e-9

# A torque is a force times a length, written in either order: lbf-in, ft·lb, N m or kNm.
_TORQUE_FACTORS = (
    (("lbf", "lb", "lbs"), "in", 1.0),
    (("lbf", "lb", "lbs"), "ft", 12.0),
    (("n",), "m", 1000 / MM_PER_INCH / NEWTONS_PER_LBF),
    (("kn",), "m", 1_000_000 / MM_PER_INCH / NEWTONS_PER_LBF),
)
_TORQUE_SCALES = {
    mark.join(order): scale
    for forces, length, scale in _TORQUE_FACTORS
    for force in forces
    for order in ((force, length), (length, force))
    for mark in ("", " ", "-", ".", "*", "·")
    # Without a mark between them, m and N would be a millinewton.
    if mark or order[0] != "m"
}

_SCALES: dict[str, dict[str, float]] = {
    "force": {
        **dict.fromkeys(("lbf", "lb", "lbs", "pounds"), 1.0),
        "kn": 1000 / NEWTONS_PER_LBF,
        "n": 1 / NEWTONS_PER_LBF,
        **dict.fromkeys(("kgf", "kg"), 1 / KG_PER_POUND),
        **dict.fromkeys(("kip", "kips"), 1000.0),
    },
    "length": {
        **dict.fromkeys(("in", '"', "inch", "inches"), 1.0),
        "mm": 1 / MM_PER_INCH,
        "cm": 10 / MM_PER_INCH,
        "m": 1000 / MM_PER_INCH,
        "ft": 12.0,
    },
    "power": {"hp": 1.0, "kw": 1000 / WATTS_PER_HP, "w": 1 / WATTS_PER_HP},
    "torque": _TORQUE_SCALES,
    "speed": dict.fromkeys(("", "rpm", "r/min", "/min"), 1.0),
    "time": dict.fromkeys(("", "h", "hr", "hrs", "hours"), 1.0),
    "angle": dict.fromkeys(("", "°", "deg", "degrees"), 1.0),
    "percentage": {"": 1.0, "%": 1.0},
    "number": {"": 1.0},
}
_EXAMPLES = {
    "force": "1200lbf or 5.3kN",
    "length": "24in or 600mm",
    "power": "10hp or 7.5kW",
    "torque": "3600in-lbf, 300ft-lbf or 400Nm",
    "speed": "1750 or 1750rpm",
    "time": "20000 or 20000h",
    "angle": "45 or 45deg",
    "percentage": "95 or 95%",
    "number": "1.5",
    "temperature": "180F or 80C",
    "bore": "2-7/16, 2.4375in or 60mm",
}

_FRACTION = r"(?:(?P<whole>\d+)[- ]+)?(?P<top>\d+)/(?P<bottom>\d+)"
_GROUPED = r"(?P<grouped>[1-9]\d{0,2}(?:[, ]\d{3})+(?:\.\d+)?)"
_DECIMAL = r"(?P<decimal>(?:\d+(?:[.,]\d*)?|\.\d+)(?:e[-+]?\d{1,3})?)"
_QUANTITY = re.compile(
    rf"(?P<sign>[-+]?)(?:{_FRACTION}|{_GROUPED}|{_DECIMAL}) ?(?P<unit>\D*)", re.ASCII
)
_VULGAR = re.compile("(?=[\u00bc-\u00be\u2150-\u215e])")
_MARKS = str.maketrans(
    {"\u2044": "/", "\u2033": '"', "\u201d": '"', "\u201c": '"', "\u00ba": "°", "\u2212": "-"}
    | dict.fromkeys("\u2010\u2011\u2012\u2013\u2014", "-")
)


def _refuse(value: object, kind: str, field: str, cause: str) -> InputError:
    return InputError(f"{field}: {quoted(value)} {cause}; write it like {_EXAMPLES[kind]}.", field)


def _split(value: object, kind: str, field: str) -> tuple[Fraction, str]:
    """The exact number in `value`, and its unit in lower case."""
    text = _VULGAR.sub(" ", str(value)[:100]).translate(_MARKS)
    text = unicodedata.normalize("NFKC", text).translate(_MARKS).replace("''", '"')
    match = _QUANTITY.fullmatch(" ".join(text.lower().split()))
    if not match or (match["bottom"] and not int(match["bottom"])):
        raise _refuse(value, kind, field, "is not a finite number")
    if match["top"]:
        number = int(match["whole"] or 0) + Fraction(int(match["top"]), int(match["bottom"]))
    elif match["grouped"]:
        number = Fraction(re.sub("[, ]", "", match["grouped"]))
    else:
        number = Fraction(match["decimal"].replace(",", "."))
    if number and not _SMALLEST <= number <= _LARGEST:
        raise InputError(f"{field}: {quoted(value)} is out of any real range.", field)
    return -number if match["sign"] == "-" else number, match["unit"].rstrip(".")


def parse_quantity(
    value: object, kind: str, field: str, *, zero: bool = False, signed: bool = False
) -> float:
    """A force, length, power, torque, speed, time, angle, percentage or number, in internal units.

    It must be above zero, unless `zero` or `signed` allows more.
    """
    number, unit = _split(value, kind, field)
    scale = _SCALES[kind].get(unit)
    if scale is None:
        cause = f"has the unknown unit {quoted(unit)}" if unit else "needs a unit"
        raise _refuse(value, kind, field, cause)
    if not signed and (number < 0 or (number == 0 and not zero)):
        bound = "must not be negative" if zero else "must be above zero"
        raise InputError(f"{field}: {quoted(value)} {bound}.", field)
    return float(number) * scale


def parse_length(value: object, field: str) -> float:
    """A length. A number without a unit is inches, but from 12 up it is refused as ambiguous."""
    try:
        bare = parse_quantity(value, "number", field)
    except InputError:
        return parse_quantity(value, "length", field)
    if bare >= 12:
        raise InputError(f"{field}: {bare:g} is ambiguous; write {bare:g}mm or {bare:g}in.", field)
    return bare


def parse_count(value: object, field: str, *, zero: bool = False) -> int:
    count = parse_quantity(value, "number", field, zero=zero)
    if not count.is_integer():
        raise InputError(f"{field}: {quoted(value)} is not a whole number.", field)
    return int(count)


def parse_temperature(value: object, field: str = "temperature", *, rise: bool = False) -> float:
    """A temperature in °F; with `rise`, a difference of temperatures."""
    number, unit = _split(value, "temperature", field)
    scale = unit.replace("°", "").replace("deg", "").strip()
    if scale not in ("f", "c"):
        raise _refuse(value, "temperature", field, "needs the unit F or C")
    if rise:
        return float(number) * (1.8 if scale == "c" else 1)
    degrees = fahrenheit(float(number)) if scale == "c" else float(number)
    if degrees < -459.67:
        raise InputError(f"{field}: {quoted(value)} is below absolute zero.", field)
    return degrees


def parse_bore(value: object, field: str = "bore") -> Bore:
    """A bore such as `2-7/16`, `2 7/16"`, `2.4375in`, `2½` or `60mm`."""
    if isinstance(value, Bore):
        return value
    number, unit = _split(value, "bore", field)
    if number <= 0:
        raise InputError(f"{field}: {quoted(value)} must be above zero.", field)
    if unit == "mm":
        return Bore.from_mm(number)
    if unit and _SCALES["length"].get(unit) != 1:
        raise _refuse(value, "bore", field, f"has the unit {quoted(unit)}, not in or mm")
    if not unit and number >= 12:
        bare = f"{float(number):g}"
        raise InputError(f"{field}: {bare} is ambiguous; write {bare}mm or {bare}in.", field)
    return Bore(number)
