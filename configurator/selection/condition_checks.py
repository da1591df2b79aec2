"""The checks of temperature and seal in words, for a calculation that lists every check.

They are no `Limit`, because a temperature or a seal's score has no share that is used.
"""

from collections.abc import Iterator
from dataclasses import dataclass

from configurator.lines.configuration import Configuration
from configurator.quantities import format_quantity
from configurator.rating.duty import Duty
from configurator.rating.limits import CONDITIONS, seal_conditions, seal_score, seal_score_source
from configurator.rating.temperature import stated_temperature_limit
from configurator.selection.seals import ASK_THE_MAKER, SCORE_WORDS


@dataclass(frozen=True, slots=True)
class ConditionCheck:
    """What the duty needs, against what the maker rates the unit for."""

    name: str
    needed: str
    available: str
    met: bool
    source: str


def condition_checks(unit: Configuration, duty: Duty) -> Iterator[ConditionCheck]:
    """A condition that the catalog does not rate is left out, since no check was made."""
    degrees = duty.temperature
    if degrees is not None and (limit := stated_temperature_limit(unit, degrees)):
        needed, available = format_quantity(degrees, "°F"), format_quantity(limit.degrees, "°F")
        yield ConditionCheck("Temperature", needed, available, limit.holds, limit.source)
    for condition in seal_conditions(duty):
        score = seal_score(unit, condition)
        if score is not None:
            yield ConditionCheck(
                name=f"Seal for {CONDITIONS[condition]}",
                needed=SCORE_WORDS[ASK_THE_MAKER + 1],
                available=SCORE_WORDS[score],
                met=score > ASK_THE_MAKER,
                source=seal_score_source(unit, condition),
            )
