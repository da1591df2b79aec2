"""Choose the variant of a housing and series for a duty: its size first, and then its options.

The search offers the first variant that passes, in the order of `size_order` and `option_order`.
A preference among the options that a standard code has, such as its seal or lock, belongs in
`option_order`. An extra that is added to a code for the duty, such as caps, belongs in
`evaluation.fitted`.
"""

import math
from functools import lru_cache
from typing import NamedTuple, Self

from configurator.caching import cached_attribute
from configurator.catalog.vocabulary import Value
from configurator.lines.configuration import Configuration, cache_by_fields
from configurator.lines.construction import is_stock_size
from configurator.lines.field_cache import FieldCache, Key
from configurator.lines.form import Form
from configurator.rating.limits import (
    LIMIT_FACTS,
    SealCondition,
    limits_key,
    seal_conditions,
    speed_limit,
)
from configurator.rating.mounting import is_shaken
from configurator.rating.running import FIRM_LOCKS, high_speed_of
from configurator.selection.criteria import Criteria
from configurator.selection.judging.seals import seal_rank
from configurator.variants import preference_order

# The values of the facts that the speed, temperature and seal checks read.
LimitsKey = tuple[Value, ...]


class Variant:
    """One standard unit, with what is needed to sort it and to skip units like it.

    Within one size, variants with equal `construction` differ only in their bore and seal. A
    variant is kept from search to search, so each figure is worked out once, when it is needed.
    """

    def __init__(self, unit: Configuration) -> None:
        shaft = unit["shaft"]
        assert shaft is not None
        self.unit = unit
        self.bore, self.metric = float(shaft), shaft.metric

    @cached_attribute
    def stock(self) -> bool:
        return _stock_sizes(self.unit.form).result_for(self.unit.fields)

    @cached_attribute
    def construction(self) -> Key:
        return tuple([self.unit.fields[name] for name in _construction_fields(self.unit.form)])

    @cached_attribute
    def limits(self) -> LimitsKey:
        """Units with equal keys pass or fail the speed, temperature and seal checks alike."""
        return _limits(self.unit.form).result_for(self.unit.fields)

    @cached_attribute
    def top_speed(self) -> float:
        """No faster duty can pass."""
        return speed_limit(self.unit)[0] or math.inf

    @cached_attribute
    def high_speed(self) -> float:
        return high_speed_of(self.unit)

    @cached_attribute
    def preference(self) -> list[int]:
        return preference_order(self.unit)


class SizeOrder(NamedTuple):
    """A sort key. Its parts count in this order, and the lower value or False comes first."""

    thin_shaft: bool = False
    other_system: bool = False
    not_stock: bool = False
    bore: float = 0.0


def bore_of(unit: Configuration) -> float:
    """The bore in inches of a unit from the search, which holds none whose bore is unknown."""
    bore = unit.bore_in
    assert bore is not None
    return bore


class Preferences(NamedTuple):
    """What a duty prefers among the units that pass it.

    `sound_bore` is the least bore whose shaft gets no warning, or 0.
    """

    metric: bool
    sound_bore: float
    seal_conditions: tuple[SealCondition, ...]
    top_speed: float
    is_shaken: bool

    @classmethod
    def of(cls, criteria: Criteria) -> Self:
        loading = criteria.loading
        return cls(
            metric=criteria.prefers_metric,
            sound_bore=loading.sound_bore,
            seal_conditions=tuple(seal_conditions(loading.duty)),
            top_speed=loading.top_speed,
            is_shaken=any(map(is_shaken, loading.duties)),
        )


def size_order(variant: Variant, preferences: Preferences) -> SizeOrder:
    """The smallest stock size in the user's system of units comes first, if its shaft is sound."""
    return SizeOrder(
        thin_shaft=variant.bore < preferences.sound_bore,
        other_system=variant.metric != preferences.metric,
        not_stock=not variant.stock,
        bore=variant.bore,
    )


def option_order(
    variant: Variant, preferences: Preferences
) -> tuple[float, tuple[int, ...], bool, int, list[int]]:
    """Among the variants of one bore: the best seal and lock for the duty, and else the standard.

    Where a bore is made in two bearing sizes, the stronger one is the usual choice.
    """
    unit, conditions = variant.unit, preferences.seal_conditions
    seal = seal_rank(unit, conditions) if conditions else ()
    is_fast = preferences.top_speed >= variant.high_speed
    lock = _firmness_rank(unit) if is_fast or preferences.is_shaken else 0
    return -(unit["rating"] or 0), seal, is_fast, lock, variant.preference


def _firmness_rank(unit: Configuration) -> int:
    lock = unit["lock"]
    return FIRM_LOCKS.index(lock) if lock in FIRM_LOCKS else len(FIRM_LOCKS)


@lru_cache(maxsize=256)
def _construction_fields(form: Form) -> list[str]:
    return form.fields_with("choice", "follows")


@lru_cache(maxsize=256)
def _stock_sizes(form: Form) -> FieldCache[bool]:
    return cache_by_fields(form, ["stock", "listed"], is_stock_size)


@lru_cache(maxsize=256)
def _limits(form: Form) -> FieldCache[LimitsKey]:
    return cache_by_fields(form, [*LIMIT_FACTS, "shaft"], limits_key)
