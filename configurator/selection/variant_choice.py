"""Choose the variant of a housing and series for a duty: its size first, and then its options.

The search offers the first variant that passes, in the order of `size_order` and `option_order`.
A preference among the options that a standard code has, such as its seal or lock, belongs in
`option_order`. An extra that is added to a code for the duty, such as caps, belongs in
`evaluation.fitted`.
"""

from collections.abc import Sequence
from functools import lru_cache
from typing import NamedTuple

from configurator.catalog.vocabulary import Value
from configurator.lines.configuration import Configuration, cache_by_fields
from configurator.lines.construction import is_stock_size
from configurator.lines.field_cache import FieldCache, Key
from configurator.lines.form import Form
from configurator.rating.limits import LIMIT_FACTS, SealCondition, limits_key
from configurator.selection.seals import seal_rank
from configurator.solver.variants import preference_order

# The values of the facts that the speed, temperature and seal checks read.
LimitsKey = tuple[Value, ...]


class Variant(NamedTuple):
    """One standard unit, with what is needed to sort it and to skip units like it.

    Within one size, variants with equal `construction` differ only in their bore and seal.
    """

    unit: Configuration
    bore: float
    metric: bool
    stock: bool
    construction: Key


class SizeOrder(NamedTuple):
    """A sort key. Its parts count in this order, and the lower value or False comes first."""

    other_system: bool
    not_stock: bool
    bore: float


def bore_of(unit: Configuration) -> float:
    """The bore in inches of a unit from the search, which holds none whose bore is unknown."""
    bore = unit.bore_in
    assert bore is not None
    return bore


def variant_of(unit: Configuration) -> Variant:
    form, fields, shaft = unit.form, unit.fields, unit["shaft"]
    assert shaft is not None
    return Variant(
        unit=unit,
        bore=float(shaft),
        metric=shaft.metric,
        stock=_stock_sizes(form).result_for(fields),
        construction=tuple([fields[name] for name in _construction_fields(form)]),
    )


def limits_of(unit: Configuration) -> LimitsKey:
    """Units with equal keys pass or fail the speed, temperature and seal checks alike."""
    return _limits(unit.form).result_for(unit.fields)


def size_order(variant: Variant, *, metric: bool) -> SizeOrder:
    """The smallest stock size in the user's system of units comes first."""
    return SizeOrder(variant.metric != metric, not variant.stock, variant.bore)


def option_order(
    unit: Configuration, seal_conditions: Sequence[SealCondition]
) -> tuple[float, tuple[int, ...], list[int]]:
    """Among the variants of one bore: the best seal for the duty, and else the standard options.

    Where a bore is made in two bearing sizes, the stronger one is the usual choice.
    """
    seal = seal_rank(unit, seal_conditions) if seal_conditions else ()
    return -(unit["rating"] or 0), seal, preference_order(unit)


@lru_cache(maxsize=256)
def _construction_fields(form: Form) -> list[str]:
    return form.fields_with("choice", "follows")


@lru_cache(maxsize=256)
def _stock_sizes(form: Form) -> FieldCache[bool]:
    return cache_by_fields(form, ["stock", "listed"], is_stock_size)


@lru_cache(maxsize=256)
def _limits(form: Form) -> FieldCache[LimitsKey]:
    return cache_by_fields(form, [*LIMIT_FACTS, "shaft"], limits_key)
