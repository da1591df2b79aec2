"""The answers of `interchange` and `compare`."""

from collections.abc import Mapping
from dataclasses import dataclass

from configurator.results import Finding

# From best to worst.
GRADES = ("bolt-on", "same-housing", "series", "near")


@dataclass(frozen=True, slots=True)
class Difference:
    """One fact, old beside new. A figure is in `unit`; None is unknown, or not there at all.

    `mounting` marks what keeps the new unit from being `bolt-on`.
    """

    name: str
    label: str
    old: float | str | None
    new: float | str | None
    unit: str
    mounting: bool
    message: str


@dataclass(frozen=True, slots=True)
class Outline:
    """A unit as a drawing needs it: `dimensions` holds the known ones, in inches."""

    code: str | None
    line: str | None
    description: str
    kind: str | None
    bore_in: float | None
    dimensions: Mapping[str, float]


@dataclass(frozen=True, slots=True)
class Match:
    """A replacement. `usable_spacing_in` is the range of hole spacings that both units reach."""

    code: str
    line: str
    grade: str | None
    differences: tuple[Difference, ...]
    findings: tuple[Finding, ...]
    bore_in: float | None
    weaker: bool
    usable_spacing_in: tuple[float, float] | None
    life_hours: float | None
    outline: Outline


@dataclass(frozen=True, slots=True)
class Interchange:
    """`code` is the unit that the matches are compared with, and `status` that of the input.

    `total` counts the matches before any limit. `unconfirmed` would match if the maker confirmed
    their codes; `rejected` fit but fail the duty.
    """

    input: str | None
    status: str | None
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


@dataclass(frozen=True, slots=True)
class Comparison:
    """`new` in the place of `old`. There is no grade when the bore or the housing kind differs."""

    grade: str | None
    old: Outline | None
    new: Outline | None
    differences: tuple[Difference, ...] = ()
    findings: tuple[Finding, ...] = ()
    weaker: bool = False
    usable_spacing_in: tuple[float, float] | None = None
    old_life_hours: float | None = None
    new_life_hours: float | None = None
