"""Find variants of a unit: the same unit with other caps, or as an expansion unit."""

from functools import lru_cache

from configurator.catalog.vocabulary import Caps
from configurator.lines.configuration import Configuration
from configurator.lines.findings import blamed_fields
from configurator.lines.form import Form
from configurator.solver.search import among, solve


def preference_order(unit: Configuration) -> list[int]:
    """A sort key that puts the standard unit first. A catalog lists its preferred values first.

    An unconfirmed code may have a value that the catalog does not list, and that comes last.
    """
    domains, fields = unit.form.domains, unit.fields
    return [
        domains[name].index(fields[name]) if fields[name] in domains[name] else len(domains[name])
        for name in unit.form.fields
    ]


def extras_of(unit: Configuration) -> list[str]:
    """The names of the optional fields in which a unit differs from the standard one."""
    defaults = unit.form.defaults
    return [
        name
        for name in unit.form.fields_with("extra")
        if unit.fields[name] != defaults.get(name, "")
    ]


def with_same_extras(old: Configuration, unit: Configuration) -> Configuration:
    """`unit` with each extra of `old` that its rules allow, if both are of one line."""
    if unit.catalog is old.catalog:
        for name in extras_of(old):
            if name in unit.form.fields:
                unit = with_extra(unit, name, old.fields[name])
    return unit


def with_extra(unit: Configuration, name: str, value: str) -> Configuration:
    """The unit with this value in a field, unless that breaks a further rule."""
    changed = unit.replace(**{name: value})
    return changed if _blocking_rules(changed) <= _blocking_rules(unit) else unit


def _blocking_rules(unit: Configuration) -> set[str]:
    """The ids of the broken rules that keep a code from being valid."""
    return {rule.id for rule in unit.broken_rules() if rule.severity_rank}


def cap_fields(form: Form) -> list[str]:
    return [name for name in form.scope_of(["caps"]) if name in form.fields_with("extra")]


def with_caps(unit: Configuration, caps: Caps) -> Configuration | None:
    """The unit with these caps in place of its own, if the rules allow them."""
    if unit["caps"] == caps:
        return unit
    return _with_caps(unit, caps)


@lru_cache(maxsize=4096)
def _with_caps(unit: Configuration, caps: Caps) -> Configuration | None:
    form = unit.form
    free = cap_fields(form)
    kept = {name: (unit.fields[name],) for name in form.fields if name not in free}
    capped = solve(form, kept, [among(form, "caps", caps)], unconfirmed=unit.is_unconfirmed)
    return min(
        capped, key=lambda each: (len(extras_of(each)), preference_order(each)), default=None
    )


def expansion_marks(form: Form) -> set[str]:
    """The fields, other than the housing, by which a code says that it is an expansion unit."""
    return set(form.scope_of(["expansion"])) & set(form.fields_with("choice"))


def only_expansion_mark_unconfirmed(unit: Configuration) -> bool:
    """Whether a code is not valid, and every rule that prevents it is about the expansion mark."""
    marks = expansion_marks(unit.form)
    blocking = [rule for rule in unit.broken_rules() if rule.severity_rank]
    return bool(blocking) and all(set(blamed_fields(rule, unit)) <= marks for rule in blocking)


def floating_counterpart(unit: Configuration) -> Configuration | None:
    """The expansion unit that goes with a fixed one, and is the same in everything else.

    If the maker builds one but the catalog does not print its code, the result is unconfirmed.
    """
    if unit["expansion"] != "no":
        return unit if unit["expansion"] else None
    return _floating_counterpart(unit)


def fixed_counterpart(unit: Configuration) -> Configuration | None:
    """The fixed unit whose floating counterpart is this expansion unit."""
    form = unit.form
    free = {*form.fields_with("housing"), *expansion_marks(form)}
    kept = {name: (unit.fields[name],) for name in form.fields if name not in free}
    fixed = solve(form, kept, [among(form, "expansion", "no")], unconfirmed=True)
    matching = [each for each in fixed if floating_counterpart(each) == unit]
    return min(
        matching, key=lambda each: (each.is_unconfirmed, preference_order(each)), default=None
    )


@lru_cache(maxsize=4096)
def _floating_counterpart(unit: Configuration) -> Configuration | None:
    form = unit.form
    housings, marks = form.fields_with("housing"), expansion_marks(form)
    kept = {name: (unit.fields[name],) for name in form.fields if name not in (*housings, *marks)}

    def has_matching_housing(other: Configuration) -> bool:
        return all(
            unit.fields[name] in (other.fields[name], other["fixed_housing"]) for name in housings
        )

    def is_certain_enough(other: Configuration) -> bool:
        if unit.is_unconfirmed or not other.is_unconfirmed:
            return True
        return only_expansion_mark_unconfirmed(other)

    floating = solve(form, kept, [among(form, "expansion", "yes")], unconfirmed=True)
    matching = [each for each in floating if has_matching_housing(each) and is_certain_enough(each)]
    return min(
        matching, key=lambda each: (each.is_unconfirmed, preference_order(each)), default=None
    )
