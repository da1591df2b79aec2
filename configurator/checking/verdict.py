"""The answer of `check`."""

from dataclasses import dataclass

from configurator.results import Availability, Finding, Status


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


@dataclass(frozen=True)
class Verdict:
    """Whether `input` is a code that can be ordered.

    `code` is its canonical spelling, which `fields` explains part by part. `findings` give the
    reasons for the status, and `suggestions` are valid codes near one that is not valid.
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
