"""Variants of one unit: the plainest, the same with caps, and its floating twin."""

from functools import lru_cache

from configurator.lines.configuration import Configuration
from configurator.lines.findings import blamed_fields
from configurator.lines.form import Form
from configurator.solver.search import among, solve


def preference_order(unit: Configuration) -> list[int]:
    """Each field's place among its values, which the catalog lists in order of preference."""
    domains = unit.form.domains
    return [domains[name].index(unit.fields[name]) for name in unit.form.fields]


def extras_of(unit: Configuration) -> list[str]:
    defaults = unit.form.defaults
    return [
        name
        for name in unit.form.fields_with("extra")
        if unit.fields[name] != defaults.get(name, "")
    ]


def cap_fields(form: Form) -> list[str]:
    return [name for name in form.scope_of(["caps"]) if name in form.fields_with("extra")]


def with_caps(unit: Configuration, caps: str) -> Configuration | None:
    """The unit with these caps in place of its own, if the rules allow them."""
    if unit["caps"] == caps:
        return unit
    return _with_caps(unit, caps)


@lru_cache(maxsize=4096)
def _with_caps(unit: Configuration, caps: str) -> Configuration | None:
    form = unit.form
    free = cap_fields(form)
    kept = {name: (unit.fields[name],) for name in form.fields if name not in free}
    capped = solve(form, kept, [among(form, "caps", caps)], unconfirmed=unit.is_unconfirmed)
    return min(
        capped, key=lambda each: (len(extras_of(each)), preference_order(each)), default=None
    )


def expansion_marks(form: Form) -> set[str]:
    """The choices in a code that make a unit float."""
    return set(form.scope_of(["expansion"])) & set(form.fields_with("choice"))


def only_expansion_mark_unconfirmed(unit: Configuration) -> bool:
    """Whether nothing keeps an expansion unit from being valid but how its code says so."""
    marks = expansion_marks(unit.form)
    grave = [rule for rule in unit.broken_rules() if rule.severity_rank]
    return bool(grave) and all(set(blamed_fields(rule, unit)) <= marks for rule in grave)


def floating_counterpart(unit: Configuration) -> Configuration | None:
    """The expansion unit that goes with a fixed one: the same in all else.

    Where a maker makes one but its code is not at hand, this is the unconfirmed code.
    """
    if unit["expansion"] != "no":
        return unit if unit["expansion"] else None
    return _floating_counterpart(unit)


@lru_cache(maxsize=4096)
def _floating_counterpart(unit: Configuration) -> Configuration | None:
    form = unit.form
    housings, marks = form.fields_with("housing"), expansion_marks(form)
    kept = {name: (unit.fields[name],) for name in form.fields if name not in (*housings, *marks)}
    twins = [
        other
        for other in solve(form, kept, [among(form, "expansion", "yes")], unconfirmed=True)
        if all(
            unit.fields[name] in (other.fields[name], other["fixed_housing"]) for name in housings
        )
        and (
            unit.is_unconfirmed
            or not other.is_unconfirmed
            or only_expansion_mark_unconfirmed(other)
        )
    ]
    return min(twins, key=lambda each: (each.is_unconfirmed, preference_order(each)), default=None)
