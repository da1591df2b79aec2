"""Put a figure, or the change from one figure to another, into words."""

from math import isclose

from configurator.catalog.vocabulary import Evidence
from configurator.datasheet.figures import EVIDENCE_WORDS
from configurator.quantities import format_bolt, format_life, format_quantity
from configurator.replacement.results import DifferenceName

_MORE_OR_LESS = {
    "centre_height": ("taller", "lower"),
    **dict.fromkeys(("length", "overall_length", "pilot_length"), ("longer", "shorter")),
    **dict.fromkeys(("foot_thickness", "flange_thickness"), ("thicker", "thinner")),
    **dict.fromkeys(("face_to_centre", "face_to_collar"), ("further out", "further in")),
}


def cell(
    value: float | str | None, unit: str, *, metric: bool = False, evidence: Evidence | None = None
) -> str:
    """The old or the new value of a difference, as text for a table or a message.

    >>> cell(2.75, "in", evidence="in use")
    '2-3/4 in (second-hand)'
    """
    if value is None:
        return "not known"
    if isinstance(value, str):
        text = value
    elif unit == "in" and not metric and not float(value * 64).is_integer():
        # A figure in millimetres would otherwise show more decimals than it was printed with.
        text = format_quantity(round(value, 3), unit)
    else:
        text = format_life(value) if unit == "h" else format_quantity(value, unit, metric=metric)
    return f"{text} ({EVIDENCE_WORDS[evidence]})" if evidence else text


def side_of(
    name: DifferenceName,
    value: float | str | None,
    unit: str,
    *,
    metric: bool = False,
    evidence: Evidence | None = None,
) -> str:
    """Like `cell`, but a bolt keeps the name that it is bought by."""
    if name == "bolt_size" and isinstance(value, float):
        value = format_bolt(value)
    return cell(value, unit, metric=metric, evidence=evidence)


def amount_of(inches: float, *, metric: bool = False) -> str:
    """The size of a change. Rounded figures leave it a hair off the fraction that is meant.

    >>> amount_of(54 / 25.4 - 1.9375), amount_of(1.44 - 1.3125), amount_of(0.0472)
    ('3/16 in', '1/8 in', '0.047 in')
    """
    if not metric and not float(inches * 64).is_integer():
        fraction = round(inches * 16) / 16
        is_meant = fraction and abs(fraction - inches) < 0.005
        inches = fraction if is_meant else round(inches, 3)
    return format_quantity(inches, "in", metric=metric)


def in_inches_and_mm(inches: float) -> str:
    """An amount that must be exact in both systems of units, such as the thickness of a shim."""
    return f"{amount_of(inches)} ({amount_of(inches, metric=True)})"


def span(spacing: tuple[float, float], *, metric: bool = False) -> str:
    """A range of hole spacings, or one spacing if its ends are the same."""
    return " to ".join(dict.fromkeys(cell(each, "in", metric=metric) for each in spacing))


def change_of(
    name: str, old: float | str | None, new: float | str | None, unit: str, *, metric: bool = False
) -> str:
    """How much the new figure differs: as a length for a length, and otherwise in per cent.

    >>> change_of("centre_height", 2.75, 3.0, "in"), change_of("rating", 1000.0, 900.0, "lbf")
    ('1/4 in taller', '-10%')
    """
    if not isinstance(old, float) or not isinstance(new, float) or unit in ("", "°F"):
        return ""
    if unit == "h" and format_life(old) == format_life(new):
        # Lives that are too long to be shown are too long to be compared.
        return ""
    if unit != "in":
        return f"{new / old - 1:+z.0%}" if old else ""
    if isclose(old, new):
        return ""
    more, less = _MORE_OR_LESS.get(name, ("larger", "smaller"))
    word = less if new < old else more
    return f"{amount_of(abs(new - old), metric=metric)} {word}"
