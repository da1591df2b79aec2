"""The answer of `check`."""

from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from typing import TYPE_CHECKING, NamedTuple

from configurator.catalog.vocabulary import Kind, PartKind
from configurator.lines.configuration import Configuration
from configurator.results import Availability, Finding, Status

if TYPE_CHECKING:
    from configurator.matching.references import ReferenceReading

MOST_CODES_NAMED = 5


@dataclass(frozen=True, slots=True)
class Segment:
    """One field of a code, in words. `start` and `end` are its place in the canonical code."""

    name: str
    label: str
    value: str
    meaning: str
    start: int
    end: int


@dataclass(frozen=True, slots=True)
class OtherReading:
    """A code of another line that the same text can also mean."""

    line: str
    code: str


@dataclass(frozen=True, slots=True)
class OtherMaker:
    """Another maker's unit. `code` is in its usual spelling, and `description` in plain words."""

    maker: str
    code: str
    description: str
    kind: PartKind
    bore_in: float


@dataclass(frozen=True, slots=True)
class Described:
    """A mounted unit that a text names without a code. What the text does not say is None."""

    housing: Kind | None
    bore_in: float | None
    bolts: int | None


@dataclass(frozen=True)
class Verdict:
    """Whether `input` is a code that can be ordered.

    `code` is its canonical spelling, which `fields` explains part by part. `findings` give the
    reasons for the status, and `suggestions` are valid codes near one that is not valid.
    `other_maker` names another maker's unit, whose status is always `unknown`. So is that of a
    unit that is only `described`, in a text with no code that we read.
    """

    input: str
    status: Status
    availability: Availability | None = None
    line: str | None = None
    code: str | None = None
    bore_in: float | None = None
    fields: tuple[Segment, ...] = ()
    findings: tuple[Finding, ...] = ()
    suggestions: tuple[str, ...] = ()
    other_readings: tuple[OtherReading, ...] = ()
    form: str | None = None
    # By keyword only, so that the fields of a subclass keep their positions.
    other_maker: OtherMaker | None = field(default=None, kw_only=True)
    described: Described | None = field(default=None, kw_only=True)


class TextVerdict(NamedTuple):
    """The verdict on a text, with the unit that its code stands for."""

    verdict: Verdict
    unit: Configuration | None = None
    # Whether the code was picked out of a description.
    is_described: bool = False
    # The codes that a text with no code of its own refers to, as in "grease for ZA2207".
    mentions: tuple[Verdict, ...] = ()
    # The readings of another maker's code, the most likely first. `unit` is then None.
    references: "tuple[ReferenceReading, ...]" = ()


def with_mentions(verdict: Verdict, mentioned: Sequence[Verdict]) -> Verdict:
    """Warn of the codes that an unknown text mentions, and suggest those that are valid."""
    codes = list(dict.fromkeys(each.code for each in mentioned if each.code))[:MOST_CODES_NAMED]
    if not codes:
        return verdict
    message = f"The text mentions {', '.join(codes)}, but not as its own part."
    valid = [each.code for each in mentioned if each.code in codes and each.status == "valid"]
    return replace(
        verdict,
        findings=(*verdict.findings, Finding("file.mention", "warning", message)),
        suggestions=tuple(dict.fromkeys([*filter(None, valid), *verdict.suggestions])),
    )
