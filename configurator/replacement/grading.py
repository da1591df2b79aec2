"""The grade of one unit in another's place."""

from typing import NamedTuple

from configurator.lines.configuration import Configuration
from configurator.lines.findings import blamed_fields
from configurator.replacement.candidates import valid_units
from configurator.replacement.footprint import Fit, fit_of, footprint_of
from configurator.replacement.original import Original
from configurator.replacement.results import GRADES
from configurator.solver.variants import preference_order


class Graded(NamedTuple):
    unit: Configuration
    grade: str | None
    fit: Fit

    @property
    def closeness(self) -> tuple[float, ...]:
        """Best first. Among near misses, a known small gap beats a housing that is not known."""
        if self.grade != "near":
            return (GRADES.index(self.grade) if self.grade else len(GRADES),)
        fit = self.fit
        blind = bool(fit.unknown) or not fit.provable
        return GRADES.index("near"), "bolts" in fit.differing, blind, round(fit.gap, 1)


def grade(old: Original, new: Configuration, *, in_housing: bool = False) -> Graded:
    """With `in_housing`, another insert in the old housing is `same-housing` at any bore."""
    fit = fit_of(old["kind"] or new["kind"], old.footprint, footprint_of(new))
    housed = old.unit is not None and shares_housing(old.unit, new)
    if housed and (in_housing or old["shaft"] != new["shaft"]):
        found: str | None = "same-housing"
    elif old["shaft"] != new["shaft"] or (old["kind"] != new["kind"] and old["kind"]):
        found = None
    elif old.special or fit.differing or not same_type(old["expansion"], new["expansion"]):
        found = "near"
    elif fit.proven and not (_in_doubt(new) or (old.unit is not None and _in_doubt(old.unit))):
        found = "bolt-on"
    elif housed:
        found = "same-housing"
    else:
        found = "series" if old.unit is not None and _paired(old.unit, new) else "near"
    if old.stand_in and found in ("bolt-on", "same-housing"):
        found = "series" if old["shaft"] == new["shaft"] else found
    return Graded(new, found, fit)


def same_type(old: str | None, new: str | None) -> bool:
    """Fixed for fixed and expansion for expansion; some cartridges serve as either."""
    return None not in (old, new) and (old == new or "either" in (old, new))


def housing_of(unit: Configuration) -> tuple[tuple[str, object], ...]:
    """What the line says that inserts of one housing share."""
    return tuple((name, unit.facts[name]) for name in unit.catalog.spec.same_housing)


def shares_housing(old: Configuration, new: Configuration) -> bool:
    if old.form is not new.form:
        return False
    housing = housing_of(old)
    return any(value for _, value in housing) and housing == housing_of(new)


def _in_doubt(unit: Configuration) -> bool:
    """Whether a rule warns that the housing may not be the one in the tables."""
    housing = set(unit.form.fields_with("housing"))
    return any(
        rule.status == "warning" and not housing.isdisjoint(blamed_fields(rule, unit))
        for rule in unit.broken_rules()
    )


def _paired(old: Configuration, new: Configuration) -> bool:
    """Both makers name one footprint, and at least one of them prints no figures for it."""
    if old["pattern"] is None or old["pattern"] != new["pattern"] or old["bolts"] != new["bolts"]:
        return False
    drawn = [unit for unit in (old, new) if unit.provider_of("bolt_size")]
    return len(drawn) < 2 and all(map(_usual_for_bore, drawn))


def _usual_for_bore(unit: Configuration) -> bool:
    """A named footprint goes by the bore, but other inserts can need a larger housing."""
    names = ("shaft", "bolts", *unit.form.fields_with("housing"))
    family = valid_units(unit.form, tuple((name, unit.facts[name]) for name in names))
    usual = min(family, key=preference_order, default=unit)
    return not _in_doubt(unit) and footprint_of(usual) == footprint_of(unit)
