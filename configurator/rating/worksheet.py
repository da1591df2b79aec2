"""The record of one life calculation: its figures, steps, limits and findings.

A life method gets its figures from pure formulas, and writes each on the worksheet with the words
that explain it. Those words are only for people to read. A figure that a later check needs is an
attribute of the worksheet, and is never looked up among the steps.
"""

from dataclasses import dataclass
from typing import Literal, NamedTuple

from configurator.catalog.facts import NumberFact
from configurator.catalog.schema import Cited
from configurator.inputs.duty import Duty
from configurator.lines.configuration import Configuration
from configurator.messages import Message, Quantity
from configurator.rating.checks import NOT_MADE_RULES, LifeCheck, rule_of
from configurator.results import Finding, Severity

# A value that is over its limit by less than this share is a rounding error, and passes.
_ROUNDING = 1e-9


@dataclass(frozen=True, slots=True)
class Step:
    """One figure of a calculation, with the formula and the source that it comes from."""

    label: str
    value: float
    unit: str
    formula: str
    source: str | None


@dataclass(frozen=True, slots=True)
class Limit:
    """A check that was made. `used` is the share of the limit taken: above 1 it fails."""

    name: str
    value: float
    limit: float
    unit: str
    used: float
    source: str | None


@dataclass(frozen=True, slots=True, eq=False)
class LimitKind:
    """A quantity that has an upper limit. Declare each kind once, as a constant of a module.

    A kind is equal only to itself, whatever its name, so the phases of a duty cycle are compared
    kind by kind. `rule` names the finding that is made when the limit is exceeded.
    """

    rule: LifeCheck
    name: str
    unit: str = "lbf"


LOAD = LimitKind(rule="load-limit", name="Load")
STATIC_LOAD = LimitKind(rule="static-load", name="Static load")
THRUST = LimitKind(rule="thrust", name="Thrust")


class Unrated(Exception):
    """Ends a method that cannot give a life. The worksheet has the finding that says why."""


class Worksheet:
    """The calculation for one unit under one duty. Loads are in lbf, and the life is in hours."""

    def __init__(self, unit: Configuration, duty: Duty) -> None:
        self.unit = unit
        self.duty = duty
        self.spec = unit.catalog.spec.life
        self.rpm = 0.0 if duty.rpm is None else duty.rpm
        self.equivalent_load: float | None = None
        # The equivalent load before any factor for shock or oscillation.
        self.steady_load = duty.radial
        self.life: float | None = None
        # The maker's factor a1, which is part of the life.
        self.reliability_factor = 1.0
        self.steps: list[Step] = []
        self.limits: list[tuple[LimitKind, Limit]] = []
        self.findings: list[Finding] = []
        self.unchecked: list[LifeCheck] = []

    def has_checked(self, *checks: LifeCheck) -> bool:
        """Whether a figure has been compared with a limit under any of these checks."""
        return any(kind.rule in checks for kind, _ in self.limits)

    def has_reported(self, check: LifeCheck) -> bool:
        return any(finding.rule == rule_of(check) for finding in self.findings)

    def cite(self, place: Cited | str | None = None) -> str:
        """Cite a place in the line's catalog. The default is its life formula."""
        return self.unit.catalog.cite(place or self.spec)

    def step(
        self, label: str, value: float, unit: str = "", formula: str = "", source: str | None = None
    ) -> None:
        """Show a figure in the calculation."""
        self.steps.append(Step(label, value, unit, formula, source or self.cite()))

    def report(
        self, severity: Severity, rule: LifeCheck, message: str, source: str | None = None
    ) -> None:
        """Add a finding. An `error` fails the check."""
        self.findings.append(Finding(rule_of(rule), severity, message, source or self.cite()))

    def consult(self, rule: LifeCheck, cause: str, source: str | None = None) -> None:
        """Fail the check for a condition that the catalog leaves to the maker's engineers."""
        maker = self.unit.catalog.spec.maker
        self.report(
            "error",
            rule,
            Message("{cause}: consult the maker, {maker}.", cause=cause, maker=maker),
            source,
        )

    def not_made(
        self,
        check: LifeCheck,
        message: str,
        source: str | None = None,
        *,
        severity: Literal["note", "warning"] = "note",
    ) -> None:
        """List a check that applies but cannot be made, without failing the duty."""
        self.unchecked.append(check)
        self.report(severity, NOT_MADE_RULES.get(check, check), message, source)

    def consult_unchecked(self, check: LifeCheck, cause: str, source: str | None = None) -> None:
        """List a check that cannot be made, and fail the duty because nothing bounds it."""
        self.unchecked.append(check)
        self.consult(check, cause, source)

    def need(self, fact: NumberFact) -> float:
        """A fact as a number. If it is unknown, report that and raise `Unrated`."""
        number = self.unit.number(fact)
        if number is None:
            label = self.unit.catalog.label(fact)
            cause = Message(
                "{label} is not known for {code}, so it has no life",
                label=label,
                code=self.unit.code,
            )
            self.consult("unrated", cause, self.unit.source_of(fact))
            raise Unrated
        return number

    def record_limit(self, kind: LimitKind, value: float, limit: float, source: str) -> None:
        """Show how much of a limit is used. The caller reports it if the value is too high."""
        entry = Limit(kind.name, value, limit, kind.unit, used=value / limit, source=source)
        self.limits.append((kind, entry))

    def check_limit(
        self, kind: LimitKind, value: float, limit: float, source: str, why: str = ""
    ) -> bool:
        """Whether `value` is at most `limit`. If not, fail with a message that ends in `why`."""
        self.record_limit(kind, value, limit, source)
        if value <= limit * (1 + _ROUNDING):
            return True
        message = Message(
            "{name} of {value} is over the limit of {limit}{why}.",
            name=kind.name,
            value=Quantity(value, kind.unit),
            limit=Quantity(limit, kind.unit, "down"),
            why=why,
        )
        self.report("error", kind.rule, message, source)
        return False


class RatedPhase(NamedTuple):
    """The worksheet of one duty, and that duty's share of the running time from 0 to 1."""

    share: float
    worksheet: Worksheet
