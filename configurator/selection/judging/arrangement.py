"""Decide whether one unit of a shaft has to float, and whether it can float far enough."""

from functools import lru_cache
from typing import NamedTuple

from configurator.application.guide import guide
from configurator.application.loading import Loading
from configurator.lines.configuration import Configuration
from configurator.lines.field_cache import Key
from configurator.lines.form import Form
from configurator.messages import CalculatedLength, Length, Message, joined
from configurator.results import Finding, Severity
from configurator.selection.criteria import Criteria
from configurator.solver.search import Constraint, among, restriction, solve, standard_domains
from configurator.variants import floating_counterpart

NO_FLOATING = "select.no-floating"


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
        change = "grows" if loading.rise > 0 else "shrinks"
        if loading.given_rise is None:
            change = "may grow" if loading.rise > 0 else "may shrink"
        cause = _growth_in_words(change, loading.growth)
        source = guide().growth_without_float.source
    elif unit.needs_floating:
        cause = f"{unit.catalog.spec.maker} wants one on every shaft with this unit"
        source = unit.catalog.cite(None)
    elif criteria.floating:
        cause, source = "one is asked for", None
    else:
        return Arrangement()

    floating = floating_counterpart(unit) if _may_float(unit) else None
    if floating is None:
        is_required = unit.needs_floating or _one_must_float(criteria)
        return _without_floating_unit(unit, cause, source, "error" if is_required else "warning")
    message = Message("One unit floats, as {cause}.", cause=cause)
    reason = Finding("select.floating", "note", message, source)
    if not loading.outgrows_fixed_units:
        return Arrangement(floating, (reason,))
    return Arrangement(
        floating,
        (reason, _check_float(floating, loading)),
        float_unchecked=floating["axial_float"] is None,
    )


def may_be_arranged(form: Form, criteria: Criteria) -> Constraint:
    """Rules out the housings for which `arrangement_for` is sure to find no floating unit."""
    return _may_be_arranged(form, _one_must_float(criteria))


@lru_cache(maxsize=512)
def _may_be_arranged(form: Form, one_must_float: bool) -> Constraint:
    def allows(unit: Configuration) -> bool:
        is_required = one_must_float or unit.needs_floating
        return not is_required or unit["kind"] == "take-up" or _may_float(unit)

    condition = form.catalog.needs_floating
    names = [*form.fields_with("housing"), "kind", "expansion"]
    return restriction(form, [*names, *(condition.names if condition else ())], allows)


def _one_must_float(criteria: Criteria) -> bool:
    return criteria.floating or _growth_is_certain(criteria.loading)


def _may_float(unit: Configuration) -> bool:
    housing = tuple(unit.fields[name] for name in unit.form.fields_with("housing"))
    return unit["expansion"] != "no" or _has_floating_version(unit.form, housing)


@lru_cache(maxsize=16)
def _growth_in_words(change: str, inches: float) -> str:
    return Message("the shaft {change} {by}", change=change, by=CalculatedLength(inches))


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


def _growth_is_certain(loading: Loading) -> bool:
    """Growth that only follows from the running temperature fails no unit: the frame may follow."""
    return loading.outgrows_fixed_units and loading.given_rise is not None


def _without_floating_unit(
    unit: Configuration, cause: str, source: str | None, severity: Severity
) -> Arrangement:
    message = Message(
        "A floating unit is needed, as {cause}, and {code} has no floating twin.",
        cause=cause,
        code=unit.code,
    )
    if unit["kind"] == "take-up":
        message = joined(
            [message, "Check that the play between its block and its guides is enough."]
        )
        warning = Finding("select.float-unknown", "warning", message, source)
        return Arrangement(findings=(warning,), float_unchecked=True)
    if severity == "warning":
        message = joined(
            [message, "Let the shaft slide in one unit, or make sure that the frame gives."]
        )
    return Arrangement(findings=(Finding(NO_FLOATING, severity, message, source),))


def _check_float(unit: Configuration, loading: Loading) -> Finding:
    """Compare a floating unit's whole travel with the growth of the shaft."""
    travel, source = unit["axial_float"], unit.source_of("axial_float")
    growth = CalculatedLength(loading.growth)
    if travel is None:
        template = "We do not know how far {code} floats. Have the maker confirm {growth}."
        message = Message(template, code=unit.code, growth=growth)
        return Finding("select.float-unknown", "warning", message, source)
    severity: Severity = "warning"
    if loading.growth > travel:
        template = "{code} floats {travel}, short of the growth of {growth}."
        severity = "error" if _growth_is_certain(loading) else "warning"
    elif loading.growth > travel / 2:
        template = (
            "{code} floats {travel} in all. "
            "Set it at the end of its travel, not centred, to take {growth}."
        )
    else:
        template, severity = "{code} floats {travel}, which is enough when centred.", "note"
    message = Message(template, code=unit.code, travel=Length(travel), growth=growth)
    return Finding("select.float", severity, message, source)
