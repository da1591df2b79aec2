"""The answers of `interchange` and `compare`."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Literal, get_args

from configurator.catalog.facts import EnvelopeLength, MountingFact, RatingFact
from configurator.catalog.vocabulary import Element, Evidence, Kind
from configurator.frozen_dict import FrozenDict
from configurator.results import Availability, Finding, Status

# From best to worst. Only an answer from a stock list has the `same-part`.
Grade = Literal["same-part", "bolt-on", "same-housing", "likely", "series", "near"]
GRADES: tuple[Grade, ...] = get_args(Grade)

# What a replacement may lack of the old unit. docs/interchange.md defines each.
Loss = Literal[
    "through-shaft",
    "expansion",
    "location",
    "spring",
    "split",
    "corrosion-resistance",
    "duty",
    "frame-load",
    "speed",
    "temperature",
    "seal",
    "lock",
    "caps",
    "option",
]

Feature = Literal[
    "element", "duty", "corrosion_resistant", "spring_loaded", "seal_type", "lock", "caps"
]
Capacity = Literal[RatingFact, "derated_rating", "life"]
DifferenceName = Literal[
    "shaft", "kind", "expansion", "seat", MountingFact, EnvelopeLength, Capacity, Feature
]
# The keywords of `interchange` that say what was seen or measured on a housing.
MeasurementName = Literal[
    "housing",
    "bolts",
    "centre_height",
    "bolt_spacing",
    "bolt_square",
    "bolt_circle",
    "cross_spacing",
    "outside_diameter",
    "slot_width",
    "guide_spacing",
    "pilot_diameter",
    "bolt_size",
    "element",
    "bore",
]


@dataclass(frozen=True, slots=True)
class Difference:
    """One fact in which the new unit differs from the old one.

    A figure is in `unit`. None means that it is unknown, or that the bearing has no such figure.
    `mounting` marks a figure that decides the fit, and that differs or is unknown.
    `old_evidence` and `new_evidence` are set for a dimension that its maker did not publish.
    `old_text`, `new_text` and `change` are the parts of `message`, for a table.
    """

    name: DifferenceName
    label: str
    old: float | str | None
    new: float | str | None
    unit: str
    mounting: bool
    message: str
    old_evidence: Evidence | None = None
    new_evidence: Evidence | None = None
    old_text: str = ""
    new_text: str = ""
    change: str = ""


@dataclass(frozen=True, slots=True)
class Outline:
    """What is needed to draw a unit. `dimensions` holds those that are known, in inches.

    `evidence` names those of them that the maker did not publish.
    """

    code: str | None
    line: str | None
    description: str
    kind: Kind | None
    bore_in: float | None
    dimensions: Mapping[str, float]
    evidence: Mapping[str, Evidence] = field(default_factory=FrozenDict)
    element: Element | None = None


@dataclass(frozen=True, slots=True)
class Match:
    """A replacement. `usable_spacing_in` is the range of hole spacings that both units reach.

    `compared` is False for a `near` unit if no figure and no series table ties it to the old one.
    `shim_in` is the packing under a lower unit that removes its only known difference in mounting.
    `paired` says that a series table names the two units, whatever their dimensions show.
    `deviation_in` is how far the worst of the user's measurements is from this unit's figure.

    `summary` says in a line whether it fits and what to check. `cautions` are a few words each for
    what else speaks against it, the gravest first. `options` say how it differs from the plain
    unit, such as "C: contact seal". `in_place_of` is set where the user gave only an insert: it is
    the whole unit that this one is compared with.
    """

    code: str
    line: str
    grade: Grade | None
    differences: tuple[Difference, ...]
    findings: tuple[Finding, ...]
    bore_in: float | None
    weaker: bool
    usable_spacing_in: tuple[float, float] | None
    life_hours: float | None
    outline: Outline
    compared: bool = True
    losses: tuple[Loss, ...] = ()
    shim_in: float | None = None
    paired: bool = False
    deviation_in: float | None = None
    summary: str = ""
    cautions: tuple[str, ...] = ()
    availability: Availability | None = None
    options: tuple[str, ...] = ()
    in_place_of: str | None = None


@dataclass(frozen=True, slots=True)
class MeasuredValue:
    """What a measurement gives on the units in `codes`. A slotted base has a range.

    For the kind of housing, the rolling element and the bore, `text` takes
    the place of the figures.
    """

    least: float | None
    most: float | None
    codes: tuple[str, ...]
    text: str | None = None


@dataclass(frozen=True, slots=True)
class NextMeasurement:
    """A measurement that tells some candidates apart. `name` is its keyword for `interchange`."""

    name: MeasurementName
    label: str
    unit: str
    how: str
    values: tuple[MeasuredValue, ...]


@dataclass(frozen=True, slots=True)
class Unsearched:
    """The units of one line that may be the measured one, but whose figures are not known."""

    line: str
    name: str
    codes: tuple[str, ...]


@dataclass(frozen=True, slots=True)
class Interchange:
    """The replacements for one unit, best first.

    `status` is that of the input, and `code` is the unit that the matches are compared with.
    `total` counts the matches before any limit. The units in `unconfirmed` would match if the
    maker confirmed their codes. Those in `rejected` fit, but fail the duty. When nothing is
    known about the fit of any unit, there are no matches, and those units are in `uncompared`.
    `measure_next` says what would tell those, or the matches of a measured unit, apart.

    When no unit is within `tolerance_in` of the measurements, `nearest` has the closest misses.
    """

    input: str | None
    status: Status | None
    code: str | None = None
    line: str | None = None
    matches: tuple[Match, ...] = ()
    findings: tuple[Finding, ...] = ()
    life_hours: float | None = None
    outline: Outline | None = None
    total: int = 0
    unconfirmed: tuple[Match, ...] = ()
    rejected: tuple[Match, ...] = ()
    suggestions: tuple[str, ...] = ()
    uncompared: tuple[Match, ...] = ()
    tolerance_in: float | None = None
    measure_next: tuple[NextMeasurement, ...] = ()
    nearest: tuple[Match, ...] = ()
    unsearched: tuple[Unsearched, ...] = ()


@dataclass(frozen=True, slots=True)
class Comparison:
    """`new` in the place of `old`. There is no grade when the bore or the housing kind differs."""

    grade: Grade | None
    old: Outline | None
    new: Outline | None
    differences: tuple[Difference, ...] = ()
    findings: tuple[Finding, ...] = ()
    weaker: bool = False
    usable_spacing_in: tuple[float, float] | None = None
    old_life_hours: float | None = None
    new_life_hours: float | None = None
    losses: tuple[Loss, ...] = ()
    shim_in: float | None = None
    summary: str = ""
    cautions: tuple[str, ...] = ()
