"""The answer of `select`."""

from collections.abc import Mapping
from dataclasses import dataclass

from configurator.rating.worksheet import Limit, Step
from configurator.results import Finding


@dataclass(frozen=True, slots=True)
class PairedUnit:
    """One of a shaft's two units. `role` is `fixed` or `floating`; loads are the highest."""

    bearing: str
    code: str
    role: str
    status: str
    radial_lbf: float
    thrust_lbf: float
    life_hours: float | None


@dataclass(frozen=True, slots=True)
class Candidate:
    """On a shaft, `code` is the unit that holds it, and the calculation the shorter-lived one's.

    `findings` are the order notes.
    """

    code: str
    line: str
    bore_in: float | None
    life_hours: float | None
    findings: tuple[Finding, ...]
    status: str
    availability: str | None
    description: str
    bore: str
    kind: str | None
    nearest_limit: Limit | None
    seal_reason: str
    pair: tuple[PairedUnit, ...]
    equivalent_load_lbf: float | None
    steps: tuple[Step, ...]
    limits: tuple[Limit, ...]


@dataclass(frozen=True, slots=True)
class Requirement:
    """Something that the user asked for: its key, and the same in words."""

    key: str
    text: str


@dataclass(frozen=True, slots=True)
class Change:
    """A change after which something fits, such as `example`.

    `set` holds the keys to give anew, with None for those to leave out. It is empty where no
    one key says it, as when loads are derived.
    """

    message: str
    set: Mapping[str, str | None]
    example: str


@dataclass(frozen=True, slots=True)
class WhyNot:
    code: str
    offered: bool
    findings: tuple[Finding, ...]


@dataclass(frozen=True, slots=True)
class Selection:
    """`total` counts the candidates before any limit, and `unconfirmed` those left out as such.

    `bearing_loads_lbf` is the radial load on A and on B, or on the one bearing without a shaft;
    `steps` shows how they were derived. `conflict` and `changes` are given when nothing fits.
    """

    candidates: tuple[Candidate, ...]
    findings: tuple[Finding, ...]
    total: int
    unconfirmed: int
    bearing_loads_lbf: tuple[float, ...]
    shaft_growth_in: float
    steps: tuple[Step, ...]
    conflict: tuple[Requirement, ...]
    changes: tuple[Change, ...]
    why_not: WhyNot | None
