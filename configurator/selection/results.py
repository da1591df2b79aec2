"""The answer of `select`."""

from collections.abc import Mapping
from dataclasses import KW_ONLY, dataclass
from typing import Literal

from configurator.application.diagram import ShaftDiagram
from configurator.application.shaft_checks import ShaftCheck
from configurator.catalog.vocabulary import Kind
from configurator.frozen_dict import FrozenDict
from configurator.inputs.application import BearingName
from configurator.lines.configuration import Configuration
from configurator.rating.checks import LifeCheck
from configurator.rating.modified_life import ModifiedLife
from configurator.rating.relubrication import Relubrication
from configurator.rating.shaft_tolerance import ShaftTolerance
from configurator.rating.worksheet import Limit, Step
from configurator.results import Availability, Finding

CandidateStatus = Literal["valid", "unconfirmed"]
PairRole = Literal["fixed", "floating"]
UncheckedName = Literal[LifeCheck, "float", "misalignment", "standstill"]
# The key of an application's input.
RequirementKey = str


@dataclass(frozen=True, slots=True)
class ConditionCheck:
    """What the duty needs, against what the maker rates the unit for.

    It is no `Limit`, because a temperature or a seal's score has no share that is used.
    """

    name: str
    needed: str
    available: str
    met: bool
    source: str


@dataclass(frozen=True, slots=True)
class PairedUnit:
    """The unit at `bearing` A or B of a shaft.

    Its loads are the highest of any phase, with its share of the shaft's own weight.
    """

    bearing: BearingName
    code: str
    role: PairRole
    status: CandidateStatus
    radial_lbf: float
    thrust_lbf: float
    life_hours: float | None
    limits: tuple[Limit, ...] = ()


@dataclass(frozen=True, slots=True)
class Candidate:
    """A unit that meets the requirements. Its `findings` are the notes for the order.

    On a shaft, `code` is the unit that holds the thrust and `pair` lists both units. The life,
    `steps` and `limits` are then those of the unit with the shorter life, and `system_life_hours`
    is the life until the first of the two fails. `unchecked` names the checks that apply but
    could not be made. `relubrication` is for the unit in `code`, and `no_relubrication_reason`
    says why it is None. `shaft_tolerance` serves both bearings. `conditions` has the checks of
    temperature and seal that were made. `modified_life` and `oil_advice` are as in `Life`, for the
    bearing whose modified life is shorter.
    """

    code: str
    line: str
    bore_in: float | None
    life_hours: float | None
    findings: tuple[Finding, ...]
    status: CandidateStatus
    availability: Availability | None
    description: str
    bore: str
    kind: Kind | None
    nearest_limit: Limit | None
    seal_reason: str
    pair: tuple[PairedUnit, ...]
    equivalent_load_lbf: float | None
    steps: tuple[Step, ...]
    limits: tuple[Limit, ...]
    unchecked: tuple[UncheckedName, ...] = ()
    system_life_hours: float | None = None
    shaft: ShaftCheck | None = None
    relubrication: Relubrication | None = None
    no_relubrication_reason: str = ""
    shaft_tolerance: ShaftTolerance | None = None
    conditions: tuple[ConditionCheck, ...] = ()
    modified_life: ModifiedLife | None = None
    no_modified_life_reason: str = ""
    oil_advice: str = ""


@dataclass(frozen=True, slots=True)
class Requirement:
    """Something that the user asked for: its key, and the same in words."""

    key: RequirementKey
    text: str


@dataclass(frozen=True, slots=True)
class Change:
    """A change to the requirements after which a unit fits. `example` is the code of one.

    `set` holds the keys to give new values, with None for a key to leave out. It is empty when
    no single key states the change, as when the loads come from drives.
    """

    message: str
    set: Mapping[str, str | None]
    example: str


def proved_change(example: Configuration, message: str, /, **keys: str | None) -> Change:
    """A change for which a search has found the unit `example`. `keys` become its `set`."""
    return Change(message, FrozenDict(keys), example.code)


@dataclass(frozen=True, slots=True)
class WhyNot:
    """Whether the code that the user asked about is among those shown, and if not, why."""

    code: str
    offered: bool
    findings: tuple[Finding, ...]


@dataclass(frozen=True, slots=True)
class Selection:
    """The candidates, best first.

    `total` counts them before any limit. `unconfirmed` counts the units that would do, but are
    left out because the maker has to confirm their codes, and `unknown_figure` those that are left
    out because we lack a figure that the user asks about. `why_first` explains the first place.

    `bearing_loads_lbf` is the radial load on A and on B, or on the one bearing without a shaft,
    from the given loads alone. `steps` shows how they were derived. `conflict` and `changes` are
    given when nothing fits. `shaft` has the shaft's loads and curves, with the first
    candidate's bore.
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
    # Later fields are keywords, so that the `row` of a SelectedRow keeps its position.
    _: KW_ONLY
    why_first: str = ""
    unknown_figure: int = 0
    shaft: ShaftDiagram | None = None
