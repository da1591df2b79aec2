"""The standard units of a form, grouped by housing and series, and then by bearing size."""

from collections.abc import Iterator
from fractions import Fraction
from functools import lru_cache
from typing import NamedTuple

from configurator.caching import cached_attribute
from configurator.catalog.facts import Fact
from configurator.catalog.vocabulary import KINDS, Kind, Value
from configurator.lines.catalog import Catalog
from configurator.lines.configuration import Configuration, cache_by_fields
from configurator.lines.field_cache import FieldCache, Key, key_getter
from configurator.lines.form import Form
from configurator.rating.limits import LIMIT_FACTS
from configurator.selection.constraints import solver_constraint
from configurator.solver.search import Constraint, among, restriction, solve, standard_domains
from configurator.solver.variants import preference_order
from configurator.units import Bore

# These facts settle a unit's life. Every other fact that a life method reads follows the size.
_STRENGTH_FACTS: tuple[Fact, ...] = ("rating", "slip_factor", "e", "x1", "y1", "x2", "y2")

# A form, and the values of its housing and series fields.
FamilyKey = tuple[Form, Key]
# A catalog, which settles the life method, and the values of the strength facts.
StrengthKey = tuple[Catalog, tuple[Value, ...]]
# The values of the facts that the speed, temperature and seal checks read.
LimitsKey = tuple[Value, ...]


class Variant(NamedTuple):
    """One unit of a size, with two keys that let a search skip units like it.

    Variants with equal `limits` pass or fail the speed, temperature and seal checks alike.
    Within one size, variants with equal `construction` carry a load alike.
    """

    unit: Configuration
    limits: LimitsKey
    construction: Key


class Size:
    """The units of one housing and series that share a bearing size."""

    def __init__(self, strength: StrengthKey, units: list[Configuration]) -> None:
        self.strength = strength
        self.units = tuple(units)
        bores = [bore_of(unit) for unit in units]
        self.smallest_bore, self.largest_bore = min(bores), max(bores)

    @cached_attribute
    def variants(self) -> tuple[Variant, ...]:
        """Printed codes come first, then the smallest bore, then the standard options."""
        form = self.units[0].form
        construction_of = key_getter(tuple(form.fields_with("choice", "follows")))
        _, key_of, limits = _limits(form)
        units = sorted(
            self.units,
            key=lambda unit: (unit["listed"] != "yes", bore_of(unit), preference_order(unit)),
        )
        return tuple(
            Variant(unit, limits[key_of(unit.fields)], construction_of(unit.fields))
            for unit in units
        )


class Family(NamedTuple):
    """The sizes of one housing and series, smallest first."""

    key: FamilyKey
    kind: Kind | None
    sizes: tuple[Size, ...]


def family_of(unit: Configuration) -> FamilyKey:
    names = unit.form.fields_with("housing", "series")
    return unit.form, tuple(unit.fields[name] for name in names)


def bore_of(unit: Configuration) -> float:
    """The bore in inches of a unit from `families`, which holds none whose bore is unknown."""
    bore = unit.bore_in
    assert bore is not None
    return bore


def families(
    form: Form, bore: Bore | None, kind: Kind | None, *, unconfirmed: bool = False
) -> Iterator[Family]:
    """The valid standard units with this bore and kind of housing, where None means any.

    With `unconfirmed`, it gives the unconfirmed units instead, as far as their ratings are known.
    """
    if bore:
        for family in _families_with_bore(form, bore.inches, unconfirmed):
            if kind in (None, family.kind):
                yield family
    elif kind:
        yield from _families_of_kind(form, kind, unconfirmed)
    else:
        # None stands for the units whose kind the catalog does not give.
        for each in (*KINDS, None):
            yield from _families_of_kind(form, each, unconfirmed)


@lru_cache(maxsize=4096)
def _families_with_bore(form: Form, inches: Fraction, unconfirmed: bool) -> tuple[Family, ...]:
    return _find_families(form, solver_constraint(form, "bore", Bore(inches)), unconfirmed)


@lru_cache(maxsize=512)
def _families_of_kind(form: Form, kind: Kind | None, unconfirmed: bool) -> tuple[Family, ...]:
    return _find_families(form, among(form, "kind", kind), unconfirmed)


def _find_families(form: Form, constraint: Constraint, unconfirmed: bool) -> tuple[Family, ...]:
    needed: tuple[Fact, ...] = ("shaft", "rating", "max_rpm") if unconfirmed else ("shaft",)
    constraints = [constraint, *[_is_known(form, fact) for fact in needed]]
    housing_and_series_of = key_getter(tuple(form.fields_with("housing", "series")))
    _, key_of, strengths = _strengths(form)
    groups: dict[Key, dict[StrengthKey, list[Configuration]]] = {}
    for unit in solve(form, standard_domains(form), constraints, unconfirmed=unconfirmed):
        if unconfirmed and not unit.is_unconfirmed:
            continue
        by_strength = groups.setdefault(housing_and_series_of(unit.fields), {})
        by_strength.setdefault(strengths[key_of(unit.fields)], []).append(unit)
    found = []
    for housing_and_series, by_strength in groups.items():
        sizes = [Size(strength, units) for strength, units in by_strength.items()]
        # Where two sizes start at the same bore, the stronger one is the usual choice.
        sizes.sort(key=lambda size: (size.smallest_bore, -(size.units[0]["rating"] or 0)))
        found.append(Family((form, housing_and_series), sizes[0].units[0]["kind"], tuple(sizes)))
    return tuple(found)


@lru_cache(maxsize=256)
def _is_known(form: Form, fact: Fact) -> Constraint:
    return restriction(form, [fact], lambda unit: unit.facts[fact] is not None)


@lru_cache(maxsize=256)
def _strengths(form: Form) -> FieldCache[StrengthKey]:
    def strength_of(unit: Configuration) -> StrengthKey:
        return form.catalog, tuple(unit.facts[name] for name in _STRENGTH_FACTS)

    return cache_by_fields(form, _STRENGTH_FACTS, strength_of)


@lru_cache(maxsize=256)
def _limits(form: Form) -> FieldCache[LimitsKey]:
    def limits_of(unit: Configuration) -> LimitsKey:
        # The bore matters only where the speed limit is given as bore times speed.
        bore = unit.bore_in if unit["max_dn"] else None
        return *[unit.facts[name] for name in LIMIT_FACTS], bore

    return cache_by_fields(form, [*LIMIT_FACTS, "shaft"], limits_of)
