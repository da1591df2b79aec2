"""Grade a new unit as the replacement for an old one. docs/interchange.md defines the grades."""

from typing import NamedTuple

from configurator.catalog.vocabulary import Expansion
from configurator.lines.configuration import Configuration
from configurator.lines.findings import blamed_fields
from configurator.replacement.candidates import Required, valid_units
from configurator.replacement.footprint import MountingFit, footprint_of, mounting_fit
from configurator.replacement.original import Original
from configurator.replacement.results import GRADES, Grade
from configurator.solver.variants import preference_order


class Graded(NamedTuple):
    """A unit with its grade, which is None when it cannot replace the old one at all."""

    unit: Configuration
    grade: Grade | None
    mounting: MountingFit

    @property
    def closeness(self) -> tuple[float, ...]:
        """A sort key, best first. Among `near` units, a known difference beats an unknown one."""
        if self.grade is None:
            return (len(GRADES),)
        if self.grade != "near":
            return (GRADES.index(self.grade),)
        mounting = self.mounting
        return (
            GRADES.index("near"),
            "bolts" in mounting.differing,
            bool(mounting.unknown) or not mounting.provable,
            round(mounting.total_difference, 1),
        )


def grade(old: Original, new: Configuration, *, in_housing: bool = False) -> Graded:
    """With `in_housing`, another insert for the old housing is `same-housing` at any bore."""
    mounting = mounting_fit(old["kind"] or new["kind"], old.footprint, footprint_of(new))
    found = _grade_by_figures(old, new, mounting, in_housing=in_housing)
    # The figures of a stand-in are not those of the user's unit, so they cannot prove a fit.
    if old.is_stand_in and found in ("bolt-on", "same-housing") and old["shaft"] == new["shaft"]:
        found = "series"
    return Graded(new, found, mounting)


def _grade_by_figures(
    old: Original, new: Configuration, mounting: MountingFit, *, in_housing: bool
) -> Grade | None:
    same_housing = old.unit is not None and _shares_housing(old.unit, new)
    same_bore = old["shaft"] == new["shaft"]
    if same_housing and (in_housing or not same_bore):
        return "same-housing"
    if not same_bore or old["kind"] not in (None, new["kind"]):
        return None
    same_type = same_expansion_type(old["expansion"], new["expansion"])
    if old.may_be_special or mounting.differing or not same_type:
        return "near"
    units = [new] if old.unit is None else [new, old.unit]
    if mounting.proven and not any(map(_housing_may_differ, units)):
        return "bolt-on"
    if same_housing:
        return "same-housing"
    if old.unit is not None and _paired_by_name(old.unit, new):
        return "series"
    return "near"


def same_expansion_type(old: Expansion | None, new: Expansion | None) -> bool:
    """Whether both are fixed or both are expansion units. Some cartridges serve as either."""
    return None not in (old, new) and (old == new or "either" in (old, new))


def housing_of(unit: Configuration) -> Required:
    """The fields and facts that, as its line declares, all units in this housing have in common."""
    return tuple((name, unit.facts[name]) for name in unit.catalog.spec.same_housing)


def _shares_housing(old: Configuration, new: Configuration) -> bool:
    if old.form is not new.form:
        return False
    housing = housing_of(old)
    return any(value for _, value in housing) and housing == housing_of(new)


def _housing_may_differ(unit: Configuration) -> bool:
    """Whether a rule warns that the housing may not be the one in the tables."""
    housing = set(unit.form.fields_with("housing"))
    return any(
        rule.status == "warning" and not housing.isdisjoint(blamed_fields(rule, unit))
        for rule in unit.broken_rules()
    )


def _paired_by_name(old: Configuration, new: Configuration) -> bool:
    """Whether both makers name the same footprint, and at least one prints no figures for it."""
    if old["pattern"] is None or old["pattern"] != new["pattern"] or old["bolts"] != new["bolts"]:
        return False
    with_figures = [unit for unit in (old, new) if unit.provider_of("bolt_size")]
    return len(with_figures) < 2 and all(map(_has_usual_footprint, with_figures))


def _has_usual_footprint(unit: Configuration) -> bool:
    """Whether the unit has the footprint of the standard unit with its housing and bore.

    A named footprint has one size for each bore, but some inserts need the next larger housing.
    """
    names = ("shaft", "bolts", *unit.form.fields_with("housing"))
    family = valid_units(unit.form, tuple((name, unit.facts[name]) for name in names))
    usual = min(family, key=preference_order, default=unit)
    return not _housing_may_differ(unit) and footprint_of(usual) == footprint_of(unit)
