"""The figures of a fit as arguments of a message, and the change from one figure to another."""

from dataclasses import dataclass
from math import isclose

from configurator.catalog.facts import TERMS
from configurator.catalog.vocabulary import Evidence, Seat
from configurator.datasheet.figures import EVIDENCE_WORDS
from configurator.messages import Argument, Bolt, Hours, Message, Quantity, Style
from configurator.quantities import format_life, format_quantity
from configurator.quantities.formatting import is_inch_size
from configurator.results import Finding, Severity

SEAT_WORDS: dict[Seat | None, str] = {
    "cylinder": "a straight bore",
    "sphere": "a spherical seating",
    "tapped-base": "bolts from below",
    None: "the usual seat of its kind",
}
SEAT_NOT_PROVEN = (
    "Equal nominal sizes do not prove that one maker's insert seats in another's housing."
)
_FIT_LABELS = {
    "bolts": "bolt count",
    "spacing_min": "hole spacing",
    "spacing_max": "hole spacing",
    "guide_spacing": "distance between the slot floors",
}
_MORE_OR_LESS = {
    "centre_height": ("taller", "lower"),
    **dict.fromkeys(("length", "overall_length", "pilot_length"), ("longer", "shorter")),
    **dict.fromkeys(("foot_thickness", "flange_thickness"), ("thicker", "thinner")),
    **dict.fromkeys(("face_to_centre", "face_to_collar"), ("further out", "further in")),
}


def match_finding(
    rule: str, severity: Severity, template: str, source: str | None = None, /, **arguments: object
) -> Finding:
    """A finding under a rule of `interchange`, whose message is the template filled in."""
    return Finding(f"interchange.{rule}", severity, Message(template, **arguments), source)


@dataclass(frozen=True, slots=True)
class Span(Argument):
    """A catalog's length, or a range of hole spacings.

    >>> Message("{one}; {range}", one=Span(105 / 25.4), range=Span(6.875, 8.75))
    '4.134 in; 6-7/8 to 8-3/4 in'
    """

    least: float
    most: float | None = None

    def render(self, style: Style) -> str:
        least = _length(self.least, style)
        most = least if self.most is None else _length(self.most, style)
        return most if least == most else f"{least.rpartition(' ')[0]} to {most}"


def _length(inches: float, style: Style) -> str:
    # A figure in millimetres would otherwise show more decimals than it was printed with.
    is_exact = style.metric or is_inch_size(inches)
    return format_quantity(inches if is_exact else round(inches, 3), "in", metric=style.metric)


@dataclass(frozen=True, slots=True)
class Gap(Argument):
    """The size of a change. Rounded figures leave it a hair off the fraction that is meant.

    Packing is sold in both systems, so `with_mm` adds millimetres for a reader of inches.

    >>> Message("{a}; {b}", a=Gap(54 / 25.4 - 1.9375), b=Gap(0.0472, with_mm=True))
    '3/16 in; 0.047 in (1.2 mm)'
    """

    inches: float
    with_mm: bool = False

    def render(self, style: Style) -> str:
        if style.metric:
            return _length(self.inches, style)
        fraction = round(self.inches * 16) / 16
        is_meant = fraction and abs(fraction - self.inches) < 0.005
        text = _length(fraction if is_meant else self.inches, style)
        return f"{text} ({_length(self.inches, Style(metric=True))})" if self.with_mm else text


def fit_label(name: str) -> str:
    """What a sentence calls a fact. The two ends of a slot are one measurement."""
    return _FIT_LABELS.get(name) or TERMS[name].label.lower()


def value_in_words(
    name: str, value: float | str | None, unit: str, evidence: Evidence | None = None
) -> str:
    """The old or the new value of a difference.

    >>> value_in_words("centre_height", 2.75, "in", "in use")
    '2-3/4 in (from a distributor)'
    """
    if value is None or isinstance(value, str):
        return _marked(value, evidence) if value else "not known"
    if unit == "in":
        return _marked(Bolt(value) if name == "bolt_size" else Span(value), evidence)
    return _marked(Hours(value) if unit == "h" else Quantity(value, unit), evidence)


def _marked(value: str | Argument, evidence: Evidence | None) -> str:
    if evidence is None:
        return Message("{value}", value=value)
    return Message("{value} ({evidence})", value=value, evidence=EVIDENCE_WORDS[evidence])


def change_in_words(name: str, old: float | str | None, new: float | str | None, unit: str) -> str:
    """How much the new figure differs: as a length for a length, and otherwise in per cent.

    >>> change_in_words("centre_height", 2.75, 3.0, "in"), change_in_words("life", 10.0, 9.0, "h")
    ('1/4 in taller', '10% less')
    """
    if not isinstance(old, float) or not isinstance(new, float) or unit in ("", "°F"):
        return ""
    # Lives that are too long to be shown are too long to be compared.
    if not old or isclose(old, new) or (unit == "h" and format_life(old) == format_life(new)):
        return ""
    if unit != "in":
        share = f"{abs(new / old - 1):.0%}"
        return "" if share == "0%" else f"{share} {'less' if new < old else 'more'}"
    more, less = _MORE_OR_LESS.get(name, ("larger", "smaller"))
    return Message("{gap} {word}", gap=Gap(abs(new - old)), word=less if new < old else more)
