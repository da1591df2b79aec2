"""The solver's units, sorted as a stockroom would: by housing and series, then by size."""

from collections.abc import Iterator
from fractions import Fraction
from functools import lru_cache
from typing import Any, NamedTuple

from configurator.caching import cached_attribute
from configurator.catalog.vocabulary import KINDS
from configurator.lines.configuration import Configuration, cache_by_fields
from configurator.lines.field_cache import FieldCache, Key, key_getter
from configurator.lines.form import Form
from configurator.rating.limits import LIMIT_FACTS
from configurator.selection.constraints import meeting
from configurator.solver.search import Constraint, among, restriction, solve, standard_domains
from configurator.solver.variants import preference_order
from configurator.units import Bore

# With the rating, these settle the life; every other fact that a method reads follows the size.
_STRENGTH = ("rating", "slip_factor", "e", "x1", "y1", "x2", "y2")


class Variant(NamedTuple):
    """Variants with equal `limits` pass or fail the speed, heat and seal checks alike.

    Within a size, those with equal `build` carry a load alike.
    """

    unit: Configuration
    limits: tuple[Any, ...]
    build: Key


class Size:
    """The units of one housing and series that share a bearing size."""

    def __init__(self, strength: tuple[Any, ...], units: list[Configuration]) -> None:
        self.strength = strength
        self.units = units
        bores = [unit.bore_in or 0 for unit in units]
        self.least_bore, self.most_bore = min(bores), max(bores)

    @cached_attribute
    def variants(self) -> list[Variant]:
        """Printed codes first, then the smallest bore, then the standard options."""
        form = self.units[0].form
        build_of = key_getter(tuple(form.fields_with("choice", "follows")))
        _, key_of, limits = _limits(form)
        units = sorted(
            self.units, key=lambda u: (u["listed"] != "yes", u.bore_in or 0, preference_order(u))
        )
        return [Variant(unit, limits[key_of(unit.fields)], build_of(unit.fields)) for unit in units]


class Family(NamedTuple):
    """One housing and series, smallest size first."""

    name: tuple[Any, ...]
    kind: str | None
    sizes: list[Size]


def family_of(unit: Configuration) -> tuple[Any, ...]:
    return unit.form, *[unit.fields[name] for name in unit.form.fields_with("housing", "series")]


def families(
    form: Form, bore: Bore | None, kind: str | None, *, in_doubt: bool = False
) -> Iterator[Family]:
    """The valid standard units; with `in_doubt`, the unconfirmed ones whose ratings are known."""
    if bore:
        shelf = _for_bore(form, bore.inches, in_doubt)
        yield from (family for family in shelf if kind in (None, family.kind))
    else:
        for each in [kind] if kind else [*KINDS, None]:
            yield from _of_kind(form, each, in_doubt)


@lru_cache(maxsize=4096)
def _for_bore(form: Form, inches: Fraction, in_doubt: bool) -> list[Family]:
    return _shelve(form, meeting(form, "bore", Bore(inches)), in_doubt)


@lru_cache(maxsize=512)
def _of_kind(form: Form, kind: str | None, in_doubt: bool) -> list[Family]:
    return _shelve(form, among(form, "kind", kind), in_doubt)


def _shelve(form: Form, asked: Constraint, in_doubt: bool) -> list[Family]:
    needed = ("shaft", "rating", "max_rpm") if in_doubt else ("shaft",)
    restrictions = [asked, *[_known(form, fact) for fact in needed]]
    units = solve(form, standard_domains(form), restrictions, unconfirmed=in_doubt)
    name_of = key_getter(tuple(form.fields_with("housing", "series")))
    _, key_of, strengths = _strengths(form)
    shelf: dict[Key, dict[tuple[Any, ...], list[Configuration]]] = {}
    for unit in units:
        if not in_doubt or unit.is_unconfirmed:
            shelf.setdefault(name_of(unit.fields), {}).setdefault(
                strengths[key_of(unit.fields)], []
            ).append(unit)
    found = []
    for name, by_strength in shelf.items():
        sizes = [Size(*each) for each in by_strength.items()]
        # Of two sizes for one bore, the stronger is the usual one.
        sizes.sort(key=lambda size: (size.least_bore, -(size.units[0]["rating"] or 0)))
        found.append(Family((form, *name), sizes[0].units[0]["kind"], sizes))
    return found


@lru_cache(maxsize=256)
def _known(form: Form, fact: str) -> Constraint:
    return restriction(form, [fact], lambda unit: unit.facts[fact] is not None)


@lru_cache(maxsize=256)
def _strengths(form: Form) -> FieldCache[tuple[Any, ...]]:
    return cache_by_fields(
        form, _STRENGTH, lambda unit: (form.catalog, *[unit.facts[n] for n in _STRENGTH])
    )


@lru_cache(maxsize=256)
def _limits(form: Form) -> FieldCache[tuple[Any, ...]]:
    def limits(unit: Configuration) -> tuple[Any, ...]:
        return *[unit.facts[name] for name in LIMIT_FACTS], unit["max_dn"] and unit.bore_in

    return cache_by_fields(form, [*LIMIT_FACTS, "shaft"], limits)
