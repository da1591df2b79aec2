"""Decide whether one unit of a shaft has to float, and whether it can float far enough."""

from functools import lru_cache
from typing import NamedTuple

from configurator.application.guide import guide
from configurator.lines.configuration import Configuration
from configurator.lines.field_cache import Key
from configurator.lines.form import Form
from configurator.quantities import format_quantity
from configurator.results import Finding
from configurator.selection.criteria import Criteria
from configurator.solver.search import among, restriction, solve, standard_domains
from configurator.solver.variants import floating_counterpart


class Arrangement(NamedTuple):
    """How a shaft is held. `floating_unit` is None when no unit floats.

    `float_unchecked` says that the shaft needs play which the catalog's figures cannot prove.
    """

    floating_unit: Configuration | None = None
    findings: tuple[Finding, ...] = ()
    float_unchecked: bool = False


def arrangement_for(unit: Configuration, criteria: Criteria) -> Arrangement:
    """Find the unit for the shaft's other end, with `unit` at the end that is held."""
    loading = criteria.loading
    if not loading.on_shaft:
        return Arrangement()
    source: str | None
    if loading.outgrows_fixed_units:
        cause = f"the shaft grows {format_quantity(loading.growth, 'in')}"
        source = guide().growth_without_float.source
    elif unit.needs_floating:
        cause = f"{unit.catalog.spec.maker} wants one on every shaft with this unit"
        source = unit.catalog.cite(None)
    elif criteria.floating:
        cause, source = "one is asked for", None
    else:
        return Arrangement()

    housing = tuple(unit.fields[name] for name in unit.form.fields_with("housing"))
    may_float = unit["expansion"] != "no" or _has_floating_version(unit.form, housing)
    floating = floating_counterpart(unit) if may_float else None
    if floating is None:
        return _without_floating_unit(unit, cause, source)
    reason = Finding("select.floating", "note", f"One unit floats, as {cause}.", source)
    if not loading.outgrows_fixed_units:
        return Arrangement(floating, (reason,))
    return Arrangement(
        floating,
        (reason, _check_float(floating, loading.growth)),
        float_unchecked=floating["axial_float"] is None,
    )


@lru_cache(maxsize=512)
def _has_floating_version(form: Form, housing: Key) -> bool:
    """Whether any floating unit goes with this housing. It saves a search for each of its units."""
    names = form.fields_with("housing")

    def goes_with_it(unit: Configuration) -> bool:
        pairs = zip(names, housing, strict=True)
        return all(value in (unit.fields[name], unit["fixed_housing"]) for name, value in pairs)

    matching = restriction(form, [*names, "fixed_housing"], goes_with_it)
    floats = among(form, "expansion", "yes")
    found = solve(form, standard_domains(form), [matching, floats], unconfirmed=True)
    return next(found, None) is not None


def _without_floating_unit(unit: Configuration, cause: str, source: str | None) -> Arrangement:
    message = f"A floating unit is needed, as {cause}, and {unit.code} has no floating twin."
    if unit["kind"] == "take-up":
        message += " Check that the play between its block and its guides is enough."
        warning = Finding("select.float-unknown", "warning", message, source)
        return Arrangement(findings=(warning,), float_unchecked=True)
    return Arrangement(findings=(Finding("select.no-floating", "error", message, source),))


def _check_float(unit: Configuration, growth: float) -> Finding:
    """Compare a floating unit's whole travel with the growth of the shaft, in inches."""
    travel, source = unit["axial_float"], unit.source_of("axial_float")
    needed = format_quantity(growth, "in")
    if travel is None:
        message = f"The float of {unit.code} is not at hand. Have the maker confirm {needed}."
        return Finding("select.float-unknown", "warning", message, source)
    floats = f"{unit.code} floats {format_quantity(travel, 'in')}"
    if growth > travel:
        message = f"{floats}, short of the growth of {needed}."
        return Finding("select.float", "error", message, source)
    if growth > travel / 2:
        message = (
            f"{floats} in all. Set it at the end of its travel, not centred, to take {needed}."
        )
        return Finding("select.float", "warning", message, source)
    return Finding("select.float", "note", f"{floats}, which is enough when centred.", source)
