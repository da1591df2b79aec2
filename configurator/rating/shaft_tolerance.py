"""The tolerance of the shaft under a unit, for its fit and its duty."""

import re
from collections.abc import Iterable
from dataclasses import dataclass

from configurator.catalog.facts import Fact
from configurator.inputs.duty import ShaftFit
from configurator.lines.configuration import Configuration
from configurator.quantities import MM_PER_INCH, NUMBER, read_figure
from configurator.rating.checks import rule_of
from configurator.results import Finding

# A cell that gives an ISO class with its limits, such as "h7, +0 / -0.030 mm".
_ISO_CLASS = re.compile(rf"(\w+), \+0 / -({NUMBER}) mm")


@dataclass(frozen=True, slots=True)
class ShaftTolerance:
    """The limits of the shaft's diameter, as differences from the bore.

    `iso_class` is a class such as `h7`, if the maker names one.
    """

    upper_in: float
    lower_in: float
    iso_class: str | None
    source: str


def shaft_tolerance_for(
    unit: Configuration, fit: ShaftFit, findings: Iterable[Finding]
) -> ShaftTolerance | None:
    """None if the catalog has no figure. The life method's `findings` may call for a closer one."""
    # An adapter or a clamp closes on the shaft, so it is never pressed on.
    if fit == "press" and unit["lock"] not in ("adapter", "clamp"):
        upper, lower = _inches(unit, "press_fit_max"), _inches(unit, "press_fit_min")
        if upper is None or lower is None:
            return None
        return ShaftTolerance(upper, lower, None, unit.source_of("press_fit_max"))
    facts: list[Fact] = ["shaft_undersize", "shaft_tolerance"]
    if any(finding.rule == rule_of("shafting") for finding in findings):
        facts = ["shaft_undersize_severe", "close_shaft_tolerance", *facts]
    return next(filter(None, (_under_nominal(unit, fact) for fact in facts)), None)


def _under_nominal(unit: Configuration, fact: Fact) -> ShaftTolerance | None:
    source = unit.source_of(fact)
    if undersize := _inches(unit, fact):
        return ShaftTolerance(0.0, -undersize, None, source)
    found = _ISO_CLASS.fullmatch(str(unit.facts[fact]))
    if found and (figure := read_figure(found[2])) and not figure.is_ambiguous:
        return ShaftTolerance(0.0, -float(figure.number) / MM_PER_INCH, found[1], source)
    return None


def _inches(unit: Configuration, fact: Fact) -> float | None:
    """A user's line may have a fact of this name that is not a length."""
    value = unit.facts[fact]
    return value if isinstance(value, float) and unit.unit_of(fact) == "in" else None
