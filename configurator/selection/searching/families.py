"""The standard units of a form, grouped by housing and series, and then by bearing size."""

from collections.abc import Callable, Iterable, Iterator
from fractions import Fraction
from functools import lru_cache, partial
from itertools import groupby
from typing import NamedTuple

from configurator.caching import cached_attribute
from configurator.catalog.facts import Fact
from configurator.catalog.vocabulary import KINDS, Kind, Value
from configurator.lines.catalog import Catalog
from configurator.lines.configuration import Configuration, cache_by_fields
from configurator.lines.field_cache import FieldCache, Key, key_getter
from configurator.lines.form import Form
from configurator.quantities import Bore
from configurator.selection.constraints import solver_constraint
from configurator.selection.searching.variants import Variant, bore_of
from configurator.solver.search import (
    Constraint,
    Domains,
    among,
    is_possible,
    restriction,
    rule_constraints,
    satisfy,
    solve,
    standard_domains,
)

# These facts settle a unit's life. Every other fact that a life method reads follows the size.
_STRENGTH_FACTS: tuple[Fact, ...] = (
    "rating",
    "slip_factor",
    "press_factor",
    "e",
    "x1",
    "y1",
    "x2",
    "y2",
)

# A form, and the values of its housing and series fields.
FamilyKey = tuple[Form, Key]
# A catalog, which settles the life method, and the values of the strength facts.
StrengthKey = tuple[Catalog, tuple[Value, ...]]


class Size:
    """The units of one housing and series that share a bearing size.

    No unit has a bore outside `smallest_bore` and `largest_bore`. The units themselves are found
    when they are first asked for, since a search looks into few of the sizes. `domains` has
    the values that their fields may take, if finding the units needs a search.
    """

    def __init__(
        self,
        strength: StrengthKey,
        bores: list[float],
        find_units: Callable[[], Iterable[Configuration]],
        domains: Domains | None = None,
    ) -> None:
        self.strength, self.is_rated = strength, _is_rated(strength)
        self.smallest_bore, self.largest_bore = min(bores), max(bores)
        self._find_units = find_units
        self._domains = domains

    def may_meet(self, constraints: Iterable[Constraint]) -> bool:
        """False if no unit can meet one of the constraints, which is told without a search."""
        domains = self._domains
        return domains is None or all(is_possible(each, domains) for each in constraints)

    @cached_attribute
    def variants(self) -> tuple[Variant, ...]:
        # Once the units are known, it is quicker to test them than to test every possible value.
        self._domains = None
        return tuple(map(Variant, self._find_units()))

    @cached_attribute
    def by_shaft(self) -> list[list[Variant]]:
        """The variants in groups that are alike in all that `size_order` reads."""
        groups: dict[tuple[float, bool, bool], list[Variant]] = {}
        for each in self.variants:
            groups.setdefault((each.bore, each.metric, each.stock), []).append(each)
        return list(groups.values())


class UnitFamily(NamedTuple):
    """The sizes of one housing and series, smallest first."""

    key: FamilyKey
    sizes: tuple[Size, ...]


def family_of(unit: Configuration) -> FamilyKey:
    names = unit.form.fields_with("housing", "series")
    return unit.form, tuple(unit.fields[name] for name in names)


def families(
    form: Form, bore: Bore | None, kind: Kind | None, *, unconfirmed: bool = False
) -> Iterator[UnitFamily]:
    """The valid standard units with this bore and kind of housing, where None means any.

    With `unconfirmed`, it gives the unconfirmed units instead, as far as their ratings are known.
    """
    if bore:
        by_kind = _families_with_bore(form, bore.inches, unconfirmed)
        yield from (family for has, family in by_kind if kind in (None, has))
    elif kind:
        yield from _families_of_kind(form, kind, unconfirmed)
    else:
        # None stands for the units whose kind the catalog does not give.
        for each in (*KINDS, None):
            yield from _families_of_kind(form, each, unconfirmed)


@lru_cache(maxsize=4096)
def _families_with_bore(
    form: Form, inches: Fraction, unconfirmed: bool
) -> tuple[tuple[Kind | None, UnitFamily], ...]:
    """One bore has few units, so they are all found at once."""
    constraints = [solver_constraint(form, "bore", Bore(inches)), *_known(form, unconfirmed)]
    units = _solve(form, standard_domains(form), constraints, unconfirmed)
    found = []
    for key, by_strength in _grouped(form, units).items():
        sizes = [
            Size(strength, [float(inches)], members.copy)
            for strength, members in by_strength.items()
        ]
        kind = next(iter(by_strength.values()))[0]["kind"]
        found.append((kind, UnitFamily((form, key), tuple(sizes))))
    return tuple(found)


@lru_cache(maxsize=512)
def _families_of_kind(form: Form, kind: Kind | None, unconfirmed: bool) -> tuple[UnitFamily, ...]:
    """Find the sizes without their seals and other options, which multiply the units many times.

    The rules on those options wait until a size is opened, so a size may prove to have no units.
    """
    constraints = [among(form, "kind", kind), *_known(form, unconfirmed)]
    sizing = {
        *form.fields_with("housing", "series"),
        *form.scope_of(["kind", "shaft", *_STRENGTH_FACTS]),
    }
    domains = standard_domains(form)
    options = {name for name, values in domains.items() if name not in sizing and len(values) > 1}
    on_sizes = [
        each
        for each in (*constraints, *rule_constraints(form, unconfirmed))
        if options.isdisjoint(each.scope)
    ]
    outlines = satisfy(form, domains | {name: domains[name][:1] for name in options}, on_sizes)

    def units_of(strength: StrengthKey, within: Domains) -> list[Configuration]:
        units = _solve(form, within, constraints, unconfirmed)
        return [unit for unit in units if _strengths(form).result_for(unit.fields) == strength]

    def size_of(strength: StrengthKey, members: list[Configuration]) -> Size:
        within = domains | {
            name: list(dict.fromkeys(each.fields[name] for each in members)) for name in sizing
        }
        bores = list(map(bore_of, members))
        return Size(strength, bores, partial(units_of, strength, within), within)

    found = []
    for key, by_strength in _grouped(form, outlines).items():
        sizes = [
            size_of(strength, part)
            for strength, members in by_strength.items()
            for part in _in_parts(strength, members)
        ]
        sizes.sort(key=lambda size: size.smallest_bore)
        found.append(UnitFamily((form, key), tuple(sizes)))
    return tuple(found)


def _in_parts(strength: StrengthKey, members: list[Configuration]) -> list[list[Configuration]]:
    """Units without a rating all have one strength, so they are told apart by their bore."""
    if _is_rated(strength):
        return [members]
    return [list(alike) for _, alike in groupby(sorted(members, key=bore_of), key=bore_of)]


def _is_rated(strength: StrengthKey) -> bool:
    return strength[1][_STRENGTH_FACTS.index("rating")] is not None


def _solve(
    form: Form, domains: Domains, constraints: list[Constraint], unconfirmed: bool
) -> Iterator[Configuration]:
    """Only the valid units, or only the unconfirmed ones."""
    for unit in solve(form, domains, constraints, unconfirmed=unconfirmed):
        if not unconfirmed or unit.is_unconfirmed:
            yield unit


def _grouped(
    form: Form, units: Iterable[Configuration]
) -> dict[Key, dict[StrengthKey, list[Configuration]]]:
    """The units by housing and series, and then by strength."""
    housing_and_series_of = key_getter(tuple(form.fields_with("housing", "series")))
    _, key_of, strengths = _strengths(form)
    groups: dict[Key, dict[StrengthKey, list[Configuration]]] = {}
    for unit in units:
        by_strength = groups.setdefault(housing_and_series_of(unit.fields), {})
        by_strength.setdefault(strengths[key_of(unit.fields)], []).append(unit)
    return groups


@lru_cache(maxsize=256)
def _known(form: Form, unconfirmed: bool) -> tuple[Constraint, ...]:
    """The constraints that the facts are known without which a unit is never offered."""

    def is_known(fact: Fact) -> Constraint:
        return restriction(form, [fact], lambda unit: unit.facts[fact] is not None)

    needed: tuple[Fact, ...] = ("shaft", "rating", "max_rpm") if unconfirmed else ("shaft",)
    return tuple(map(is_known, needed))


def strength_of(unit: Configuration) -> StrengthKey:
    """Units with equal keys have the same life under one duty."""
    return _strengths(unit.form).result_for(unit.fields)


@lru_cache(maxsize=256)
def _strengths(form: Form) -> FieldCache[StrengthKey]:
    def key_of(unit: Configuration) -> StrengthKey:
        return form.catalog, tuple(unit.facts[name] for name in _STRENGTH_FACTS)

    return cache_by_fields(form, _STRENGTH_FACTS, key_of)
