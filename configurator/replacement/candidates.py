"""The units worth comparing, with the old one's seal, lock and extras carried over."""

from collections.abc import Callable, Iterable
from functools import lru_cache
from typing import Any

from configurator.catalog.vocabulary import LOCKS, SEAL_TYPES
from configurator.lines.configuration import Configuration
from configurator.lines.form import Form
from configurator.solver.search import among, solve, standard_domains
from configurator.solver.variants import (
    expansion_marks,
    extras_of,
    only_expansion_mark_unconfirmed,
    with_caps,
)

Wanted = tuple[tuple[str, Any], ...]

# What stands in for a cap, best first. A shaft that ran through never gets a closed one.
_NEAREST_CAPS = {
    "open": ("open", "open-pair"),
    "open-pair": ("open-pair", "open"),
    "closed": ("closed", "end-cover", "open-and-closed"),
    "end-cover": ("end-cover", "closed"),
    "open-and-closed": ("open-and-closed", "closed", "end-cover"),
}


@lru_cache(maxsize=512)
def valid_units(form: Form, wanted: Wanted) -> tuple[Configuration, ...]:
    """The valid units with these fields and facts. Other extras stay at their defaults."""
    return tuple(_search(form, wanted, unconfirmed=False))


@lru_cache(maxsize=128)
def unconfirmed_floating_units(form: Form, wanted: Wanted) -> tuple[Configuration, ...]:
    """Expansion units of which nothing is in doubt but the mark that makes them so."""
    marks = expansion_marks(form)
    if not any(r.status == "unconfirmed" and marks.intersection(r.spec.blame) for r in form.rules):
        return ()
    floating = _search(form, (*wanted, ("expansion", "yes")), unconfirmed=True)
    return tuple(filter(only_expansion_mark_unconfirmed, floating))


def _search(form: Form, wanted: Wanted, *, unconfirmed: bool) -> Iterable[Configuration]:
    fixed = {name: (value,) for name, value in wanted if name in form.fields}
    restrictions = [among(form, name, value) for name, value in wanted if name not in fixed]
    domains = standard_domains(form) | {
        name: values if values[0] in form.domains[name] else () for name, values in fixed.items()
    }
    return solve(form, domains, restrictions, unconfirmed=unconfirmed)


def unlikeness(fact_of: Callable[[str], Any], unit: Configuration) -> tuple[float, float]:
    """How far the lock and the seal lie from the old ones. A tie goes to the tighter of two."""

    def steps(name: str, scale: tuple[str, ...]) -> float:
        old, new = fact_of(name), unit.facts[name]
        if old is None or old == new:
            return 0
        if new is None:
            return len(scale)
        rise = scale.index(new) - scale.index(old)
        return rise if rise > 0 else 0.5 - rise

    return steps("lock", LOCKS), steps("seal_type", SEAL_TYPES)


def with_extras_of(old: Configuration, unit: Configuration) -> Configuration:
    """`unit` with as many of the old extras as stay valid, and the nearest caps that it takes."""
    if unit.catalog is old.catalog:
        for name in extras_of(old):
            if name in unit.form.fields:
                dressed = unit.replace(**{name: old.fields[name]})
                unit = dressed if _grave_rules(dressed) <= _grave_rules(unit) else unit
    if unit["caps"] != "none" or old["caps"] not in _NEAREST_CAPS:
        return unit
    capped = (with_caps(unit, caps) for caps in _NEAREST_CAPS[old["caps"]])
    return next(filter(None, capped), unit)


def _grave_rules(unit: Configuration) -> set[str]:
    return {rule.id for rule in unit.broken_rules() if rule.severity_rank}
