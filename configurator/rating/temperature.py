"""The check of a duty's temperature against the unit's range. Temperatures are in °F."""

from typing import NamedTuple

from configurator.catalog.facts import Fact, NumberFact
from configurator.lines.configuration import Configuration
from configurator.messages import Message, Temperature
from configurator.quantities import FLOAT_NOISE
from configurator.rating.checks import LifeCheck
from configurator.rating.gaps import is_lost, refuse_lost, say_lost
from configurator.rating.methods import makers_bound
from configurator.rating.worksheet import Worksheet

_MAKERS_WARNINGS: tuple[LifeCheck, ...] = ("cold", "hot", "lubricant")
# Every unit runs at room temperature, so only the limit on the duty's side of it applies.
_ROOM = 68


class _Side(NamedTuple):
    """The hot or the cold end of the range.

    `normal` is the end of the range that needs no special design, which some makers state beside
    the limit. `ordinary` and `extreme` are our own, for a unit whose maker states neither.
    """

    sign: int
    word: str
    limit: NumberFact
    normal: NumberFact
    ordinary: float
    extreme: float

    def is_beyond(self, degrees: float, end: float) -> bool:
        return self.sign * (degrees - end) > FLOAT_NOISE

    def end(self, degrees: float) -> Temperature:
        """An end of the range for a message, rounded towards the inside."""
        return Temperature(degrees, "down" if self.sign > 0 else "up")


# The extremes are where the Rex seal guide ends. Beyond them, a maker who allows a unit says so.
HOTTEST_UNSTATED = 300
_HOT = _Side(
    1, "above", "max_temperature", "normal_temperature", ordinary=200, extreme=HOTTEST_UNSTATED
)
_COLD = _Side(-1, "below", "min_temperature", "lowest_normal_temperature", ordinary=0, extreme=-40)

TEMPERATURE_FACTS: tuple[Fact, ...] = (
    _HOT.limit,
    _HOT.normal,
    _COLD.limit,
    _COLD.normal,
    "range_is_for_life",
)


class StatedLimit(NamedTuple):
    """The end of a unit's range that faces a temperature, and whether that lies within it."""

    degrees: float
    holds: bool
    source: str


def stated_temperature_limit(unit: Configuration, degrees: float) -> StatedLimit | None:
    """The maker's limit. Without one, the normal range serves for a temperature within it."""
    side = _side_of(degrees)
    if (limit := unit.number(side.limit)) is not None:
        holds = not side.is_beyond(degrees, limit)
        # A range that only bounds the life formula says nothing for the grease and the seals.
        if not (holds and unit["range_is_for_life"] == "yes"):
            return StatedLimit(limit, holds, unit.source_of(side.limit))
    normal = _normal_end(unit, side)
    if normal is None or side.is_beyond(degrees, normal):
        return None
    return StatedLimit(normal, holds=True, source=unit.source_of(side.normal))


def _side_of(degrees: float) -> _Side:
    return _HOT if degrees >= _ROOM else _COLD


def _normal_end(unit: Configuration, side: _Side) -> float | None:
    # A user's line may have a fact of this name that is not a temperature.
    return unit.number(side.normal) if unit.unit_of(side.normal) == "°F" else None


def check_temperature(worksheet: Worksheet) -> None:
    unit, degrees = worksheet.unit, worksheet.duty.temperature
    if degrees is None:
        return
    side, limit = _side_of(degrees), stated_temperature_limit(unit, degrees)
    if limit is None:
        _check_without_limit(worksheet, degrees, side)
    elif not limit.holds:
        cause = Message(
            "A temperature of {asked} is {beyond} this unit's limit of {limit}",
            asked=Temperature(degrees),
            beyond=side.word,
            limit=side.end(limit.degrees),
        )
        worksheet.consult("temperature", cause, limit.source)


def _check_without_limit(worksheet: Worksheet, degrees: float, side: _Side) -> None:
    unit, asked = worksheet.unit, Temperature(degrees)
    source = unit.source_of(side.limit)
    if is_lost(unit, side.limit):
        _check_lost_limit(worksheet, degrees, side)
    elif side.is_beyond(degrees, side.extreme):
        cause = Message(
            "The catalog states no temperature limit for this unit, and {asked} is {beyond} our "
            "own bound of {bound}",
            asked=asked,
            beyond=side.word,
            bound=side.end(side.extreme),
        )
        worksheet.consult_unchecked("temperature", cause, source)
    elif side.is_beyond(degrees, side.ordinary) and not _has_makers_warning(worksheet):
        message = Message(
            "The catalog states no temperature limit for this unit's grease and seals, and {asked} "
            "may need special ones; ask the maker.",
            asked=asked,
        )
        worksheet.not_made("temperature", message, source, severity="warning")
    else:
        message = Message(
            "The catalog states no temperature limit for this unit, so {asked} is not checked.",
            asked=asked,
        )
        worksheet.not_made("temperature", message, source)


def _has_makers_warning(worksheet: Worksheet) -> bool:
    """Whether the life method has already said what this cold or heat calls for."""
    return any(map(worksheet.has_reported, _MAKERS_WARNINGS))


def _check_lost_limit(worksheet: Worksheet, degrees: float, side: _Side) -> None:
    unit, what = worksheet.unit, "This unit's temperature limit"
    bound, source = makers_bound(unit, side.limit), unit.source_of(side.limit)
    if bound is None:
        refuse_lost(worksheet, "temperature", what, side.limit)
        return
    parts = {
        "lost": say_lost(unit, what, side.limit),
        "asked": Temperature(degrees),
        "beyond": side.word,
        "bound": side.end(bound.value),
        "origin": bound.origin,
    }
    if side.is_beyond(degrees, bound.value):
        cause = Message("{lost}, and {asked} is {beyond} the {bound} of {origin}", **parts)
        worksheet.consult_unchecked("temperature", cause, source)
    else:
        message = Message("{lost}, but {asked} is within the {bound} of {origin}.", **parts)
        worksheet.not_made("temperature", message, source)
