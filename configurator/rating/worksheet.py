"""The sheet on which a life method works: its steps, limits and findings.

A method is a module in `methods/` with `assess(sheet)`. It finds the equivalent load and calls
`sheet.rate(load)`, or, where its maker departs from that path, the parts that `rate` is made of.
"""

from dataclasses import dataclass

from configurator.catalog.facts import NumberFact
from configurator.catalog.schema import Cited, FactorTable
from configurator.lines.configuration import Configuration
from configurator.rating.duty import Duty
from configurator.results import Finding, Severity
from configurator.units import format_quantity

# The life factors of ABMA 9 and 11, for an estimate where a catalog names a1 but prints none.
_ABMA_RELIABILITY: dict[float, float] = {95: 0.62, 96: 0.53, 97: 0.44, 98: 0.33, 99: 0.21}
_ABMA_SOURCE = "ABMA life adjustment factors for reliability"
_ROUNDING = 1e-9


@dataclass(frozen=True, slots=True)
class Step:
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


class Unrated(Exception):
    """Ends a method that cannot give a life. The sheet already has the finding that says why."""


class Worksheet:
    def __init__(self, unit: Configuration, duty: Duty) -> None:
        self.unit = unit
        self.duty = duty
        self.spec = unit.catalog.spec.life
        self.rpm = duty.rpm or 0.0
        self.equivalent_load: float | None = None
        self.life: float | None = None
        self.steps: list[Step] = []
        self.limits: list[Limit] = []
        self.findings: list[Finding] = []

    def cite(self, place: Cited | str | None = None) -> str:
        """A place in the line's catalog; by default its life formula."""
        return self.unit.catalog.cite(place or self.spec)

    def step(
        self, label: str, value: float, unit: str = "", formula: str = "", source: str | None = None
    ) -> float:
        self.steps.append(Step(label, value, unit, formula, source or self.cite()))
        return value

    def report(
        self, severity: Severity, rule: str, message: str, source: str | None = None
    ) -> None:
        """Add a finding. An `error` fails the check."""
        self.findings.append(Finding(f"life.{rule}", severity, message, source or self.cite()))

    def consult(self, rule: str, cause: str, source: str | None = None) -> None:
        """Fail the check for a condition that the catalog leaves to its engineers."""
        maker = self.unit.catalog.spec.maker
        self.report("error", rule, f"{cause}: consult the maker, {maker}.", source)

    def need(self, fact: NumberFact) -> float:
        """A fact as a number. Without it there is no life."""
        number = self.unit.number(fact)
        if number is None:
            label = self.unit.catalog.label(fact)
            cause = f"{label} is not at hand for {self.unit.code}, so it has no life"
            self.consult("unrated", cause, self.unit.source_of(fact))
            raise Unrated
        return number

    def limit(
        self,
        rule: str,
        name: str,
        value: float,
        limit: float,
        unit: str,
        source: str,
        why: str = "",
    ) -> bool:
        """Check that `value` is at most `limit`, and fail if not. `why` ends the message."""
        self.limits.append(Limit(name, value, limit, unit, value / limit, source))
        if value <= limit * (1 + _ROUNDING):
            return True
        over = f"{format_quantity(value, unit)} is over the limit of {format_quantity(limit, unit)}"
        self.report("error", rule, f"{name} of {over}{why}.", source)
        return False

    def rate(self, load: float, rating: float | None = None) -> None:
        """The usual path from an equivalent load in lbf to the life."""
        load = self.equivalent_load = self.modified_load(load)
        self.check_load_limit(load)
        hours = self.basic_life(self.mounted_rating(rating), load)
        self.life = self.adjusted_life(hours)

    def modified_load(self, load: float) -> float:
        """The load with the factors that this maker puts on the load."""
        factor = self._factors("load")
        if factor == 1:
            return load
        return self.step("Modified load P", load * factor, "lbf", "equivalent load x factors")

    def check_load_limit(self, load: float) -> None:
        if bound := self.spec.load_limit:
            why = f" ({bound.fraction:g} C): consult the maker"
            most = bound.fraction * self.need("rating")
            self.limit("load-limit", "Load", load, most, "lbf", self.cite(bound), why)

    def mounted_rating(self, rating: float | None = None) -> float:
        """C (or `rating`), less the slip-fit derating where this maker puts it on the rating."""
        if rating is None:
            rating = self.need("rating")
            self.step("Dynamic rating C", rating, "lbf", source=self.unit.source_of("rating"))
        factor = self._slip_factor("rating")
        if factor == 1:
            return rating
        return self.step("Derated rating", rating * factor, "lbf", "C x slip-fit factor")

    def basic_life(self, rating: float, load: float) -> float:
        """L10 in hours = (C / P)^exponent x revolutions of the rating / (60 x rpm)."""
        exponent, millions = self.spec.exponent, self.spec.revolutions
        power = "(10/3)" if abs(exponent - 10 / 3) < _ROUNDING else f"{exponent:g}"
        formula = f"(C / P)^{power} x {millions * 1e6:,.0f} / (60 x {self.rpm:g} rpm)"
        hours = (rating / load) ** exponent * millions * 1e6 / (60 * self.rpm)
        return self.step("Rating life L10", hours, "h", formula)

    def adjusted_life(self, hours: float) -> float:
        """The life with the factors that this maker puts on the life.

        Where the maker has no factor for the shock or oscillation, there is no life to give.
        """
        factor = self._slip_factor("life") * self._factors("life") * self._reliability_factor()
        if factor == 1:
            return hours
        return self.step("Adjusted life", hours * factor, "h", "L10 x factors")

    def _slip_factor(self, side: str) -> float:
        factor = self.unit.number("slip_factor")
        if self.duty.fit == "press" or self.spec.slip_factor_on != side or factor in (None, 1):
            return 1.0
        return self.step("Slip-fit factor", factor or 1, source=self.unit.source_of("slip_factor"))

    def _factors(self, side: str) -> float:
        factor = 1.0
        shock, swing = self.spec.shock, self.spec.oscillation
        if (shock.applies_to if shock else "life") == side:
            factor *= self.shock_factor()
        if self.duty.oscillation and (swing.applies_to if swing else "life") == side:
            factor *= self._oscillation_factor(self.duty.oscillation, swing)
        return factor

    def shock_factor(self) -> float:
        """The maker's factor, keyed `moderate`, or `moderate frequent` where frequency counts."""
        level, table = self.duty.shock, self.spec.shock
        if level == "none":
            return 1.0
        for key in (f"{level} {self.duty.shock_frequency}", level):
            if table and key in table.factors:
                return self.step("Shock factor", table.factors[key], "", key, self.cite(table))
        self.consult("shock", f"The catalog has no factor for {level} shock", self.cite(table))
        raise Unrated

    def _oscillation_factor(self, degrees: float, table: FactorTable | None) -> float:
        factors = _by_number(table)
        larger = [angle for angle in factors if angle >= degrees]
        if not larger or degrees < min(factors):
            cause = f"The catalog has no factor for oscillation through {degrees:g}°"
            self.consult("oscillation", cause, self.cite(table))
            raise Unrated
        angle = min(larger)  # between columns, the wider swing is the cautious one
        return self.step("Oscillation factor", factors[angle], "", f"{angle:g}°", self.cite(table))

    def _reliability_factor(self) -> float:
        wanted, table = self.duty.reliability, self.spec.reliability
        factors = {90.0: 1.0} | (_by_number(table) or _ABMA_RELIABILITY)
        higher = [percent for percent in factors if percent >= wanted]
        if not higher or (table is None and wanted > 90):
            cause = f"The catalog has no factor for {wanted:g} % reliability"
            estimate = ", and the life given is an estimate by the ABMA factor" if higher else ""
            self.consult("reliability", cause + estimate, self.cite(table))
            if not higher:
                raise Unrated
        percent = min(higher)  # between rows, the higher reliability is the cautious one
        if percent == 90:
            return 1.0
        source = self.cite(table) if table else _ABMA_SOURCE
        return self.step("Reliability factor", factors[percent], "", f"{percent:g} %", source)


def _by_number(table: FactorTable | None) -> dict[float, float]:
    return {float(key): factor for key, factor in table.factors.items()} if table else {}
