"""Compare the shaft that a code names with other shafts, so that a suggestion stays near it."""

from functools import lru_cache

from configurator.lines.configuration import Configuration, cache_by_fields
from configurator.lines.field_cache import FieldCache
from configurator.lines.form import Form
from configurator.quantities import Bore

# A shaft that is this many times larger or smaller belongs to another machine.
FAR_SHAFT_RATIO = 1.25


def shaft_ratio(one: Bore | None, other: Bore | None) -> float:
    """The larger of two shafts over the smaller. It is 1 if either is unknown."""
    if one is None or other is None:
        return 1.0
    smaller, larger = sorted((float(one), float(other)))
    return larger / smaller if smaller else 1.0


def is_far_shaft(one: Bore | None, other: Bore | None) -> bool:
    return shaft_ratio(one, other) > FAR_SHAFT_RATIO


def has_listed_bore(unit: Configuration) -> bool:
    """Whether a code names a shaft that its line is made for, in any housing."""
    form = unit.form
    listed = all(unit.fields[name] in form.domains[name] for name in form.fields_with("bore"))
    return listed and unit["shaft"] is not None


def is_within_range(unit: Configuration) -> bool:
    """Whether a code names a shaft, and its line is made for that one or for one near it."""
    if unit["shaft"] is None:
        return False
    return all(near_bores(unit, name) for name in unit.form.fields_with("bore"))


def near_bores(unit: Configuration, name: str) -> tuple[str, ...]:
    """The values of a bore field that are not far from the code's shaft, the nearest first."""
    return _near_bores_cache(unit.form, name).result_for(unit.fields)


@lru_cache(maxsize=512)
def _near_bores_cache(form: Form, name: str) -> FieldCache[tuple[str, ...]]:
    def near(unit: Configuration) -> tuple[str, ...]:
        shaft, shafts = unit["shaft"], shafts_of(unit, name)
        ratios = {value: shaft_ratio(shaft, other) for value, other in shafts.items()}
        values = [value for value, ratio in ratios.items() if ratio <= FAR_SHAFT_RATIO]
        return tuple(sorted(values, key=ratios.__getitem__))

    return cache_by_fields(form, ["shaft"], near)


def shafts_of(unit: Configuration, name: str) -> dict[str, Bore | None]:
    """The shaft that a code would have with each value of one bore field."""
    return _shafts_cache(unit.form, name).result_for(unit.fields)


@lru_cache(maxsize=512)
def _shafts_cache(form: Form, name: str) -> FieldCache[dict[str, Bore | None]]:
    def shafts(unit: Configuration) -> dict[str, Bore | None]:
        return {value: unit.replace(**{name: value})["shaft"] for value in form.domains[name]}

    others = [other for other in form.scope_of(["shaft"]) if other != name]
    return cache_by_fields(form, others, shafts)
