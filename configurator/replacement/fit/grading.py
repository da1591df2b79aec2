"""Grade a new unit as the replacement for an old one. docs/interchange.md defines the grades."""

from collections.abc import Mapping
from typing import NamedTuple

from configurator.catalog.facts import MountingFact
from configurator.catalog.vocabulary import Expansion
from configurator.lines.configuration import Configuration
from configurator.lines.findings import blamed_fields
from configurator.matching.described import NamedMaterial
from configurator.replacement.candidates import Required, valid_units
from configurator.replacement.fit.footprint import MINOR, MountingFit, mounting_fit
from configurator.replacement.fit.mounting import footprint_of, mounting_of, mounts_as
from configurator.replacement.fit.pairings import SeriesLink, link_between, link_by_iron_housing
from configurator.replacement.original import Original, is_of_other_material
from configurator.replacement.results import GRADES, Grade
from configurator.variants import preference_order


class Graded(NamedTuple):
    """A unit with its grade, which is None when it cannot replace the old one at all."""

    unit: Configuration
    grade: Grade | None
    mounting: MountingFit
    # False for a `near` unit about whose fit neither a figure nor a series table says anything.
    compared: bool
    # How a series table leads from the old unit to this one, where either is another maker's.
    link: SeriesLink | None = None
    # Whether one unit is fixed and the other an expansion unit, or it is not known.
    has_other_type: bool = False
    # How far each measured length is out, if the grade puts that down to the tape.
    tape_gaps: Mapping[MountingFact, float] | None = None
    # A material that resists corrosion, if the words beside the unit's code name one.
    material: NamedMaterial | None = None

    @property
    def is_of_other_material(self) -> bool:
        return is_of_other_material(self.unit, self.material)

    @property
    def resists_corrosion(self) -> bool:
        return self.material is not None or self.unit["corrosion_resistant"] == "yes"

    @property
    def is_paired(self) -> bool:
        return self.link is not None and self.link.by_way_of is None

    @property
    def standing(self) -> tuple[int, ...]:
        """A sort key, best first: the grade, and then what rules a `near` unit out at a glance."""
        if self.grade is None:
            return (len(GRADES),)
        if self.grade != "near":
            return (GRADES.index(self.grade),)
        differing = self.mounting.differing
        return (
            GRADES.index("near"),
            not self.compared,
            self.has_other_type,
            "seat" in differing,
            "bolts" in differing,
        )

    @property
    def distance(self) -> tuple[float, ...]:
        """A sort key among units of one standing. A known difference beats an unknown one."""
        mounting = self.mounting
        if self.grade != "near":
            return ()
        is_open = not mounting.provable or not MINOR.issuperset(mounting.unknown)
        return is_open, mounting.shim is None, round(mounting.total_difference, 1)


def grade(old: Original, new: Configuration, *, in_housing: bool = False) -> Graded:
    """With `in_housing`, another insert for the old housing is `same-housing` at any bore."""
    new_kind = mounts_as(new)
    kind = mounts_as(old) or new_kind
    mounting = mounting_fit(kind, old.mounting, mounting_of(new))
    same_housing = old.unit is not None and _shares_housing(old.unit, new)
    same_housing &= in_housing or not old.is_of_other_material
    same_bore = old["shaft"] == new["shaft"]
    found: Grade | None = None
    link = None
    if same_housing and (in_housing or not same_bore):
        found = "near" if old.is_earlier_design else "same-housing"
    elif same_bore and kind == new_kind:
        link = _link(old, new)
        found = _grade_by_figures(old, new, mounting, link, same_housing=same_housing)
    # The figures of a stand-in are not those of the user's unit, so they cannot show a fit.
    if old.is_stand_in and same_bore and found in ("bolt-on", "same-housing", "likely"):
        found = "series"
    compared = found != "near" or mounting.compared or same_housing or link is not None
    has_other_type = not same_expansion_type(old["expansion"], new["expansion"])
    return Graded(new, found, mounting, compared, link, has_other_type)


def grade_as_written(old: Original, new: Original) -> Graded:
    """The grade of a unit that is itself known from a text, with the doubts of that text."""
    assert new.unit is not None
    graded = grade(old, new.unit)._replace(material=new.material)
    if graded.grade is None:
        return graded
    if new.may_be_special or new.is_earlier_design or new.part_kind == "housing" != old.part_kind:
        return graded._replace(grade="near")
    if new.is_stand_in and graded.grade != "near":
        return graded._replace(grade="series")
    if graded.grade == "bolt-on" and (new.has_unexplained_suffix or new.is_of_other_material):
        return graded._replace(grade="likely")
    if graded.grade == "same-housing" and new.is_of_other_material:
        return grade(old.made_of(new.material), new.unit)._replace(material=new.material)
    return graded


def _link(old: Original, new: Configuration) -> SeriesLink | None:
    if old.unit is None:
        return None
    link = link_between(old.unit, new)
    if link is None and old["corrosion_resistant"] == "yes":
        return link_by_iron_housing(old.unit, new)
    return link


def _grade_by_figures(
    old: Original,
    new: Configuration,
    mounting: MountingFit,
    link: SeriesLink | None,
    *,
    same_housing: bool,
) -> Grade:
    same_type = same_expansion_type(old["expansion"], new["expansion"])
    if old.may_be_special or old.is_earlier_design or mounting.differing or not same_type:
        return "near"
    units = [new] if old.unit is None else [new, old.unit]
    fits = mounting.likely and not any(map(_housing_may_differ, units))
    # An insert is also held by the width of its ring and by any snap ring, which no figure proves.
    may_differ = old.has_unexplained_suffix or old.is_of_other_material or is_bare_ring(old, new)
    if fits and mounting.proven and not may_differ:
        return "bolt-on"
    if same_housing:
        return "same-housing"
    if fits:
        return "likely"
    if link and mounting.may_agree and (link.has_usual_footprint or mounting.compared):
        return "series"
    if old.unit is not None and _paired_by_name(old.unit, new, mounting):
        return "series"
    return "near"


def is_bare_ring(old: Original, new: Configuration) -> bool:
    return "insert" in (old["kind"], new["kind"])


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


def _paired_by_name(old: Configuration, new: Configuration, mounting: MountingFit) -> bool:
    """Whether both makers name the same footprint, and no figure speaks against it."""
    if old["pattern"] is None or old["pattern"] != new["pattern"]:
        return False
    if not mounting.may_agree or "bolts" in mounting.unknown:
        return False
    ours = [unit for unit in (old, new) if not unit.catalog.is_reference]
    return all(_has_usual_footprint(unit) for unit in ours if unit.provider_of("bolt_size"))


def _has_usual_footprint(unit: Configuration) -> bool:
    """Whether the unit has the footprint of the standard unit with its housing and bore.

    A named footprint has one size for each bore, but some inserts need the next larger housing.
    """
    names = ("shaft", "bolts", *unit.form.fields_with("housing"))
    family = valid_units(unit.form, tuple((name, unit.facts[name]) for name in names))
    usual = min(family, key=preference_order, default=unit)
    return not _housing_may_differ(unit) and footprint_of(usual) == footprint_of(unit)
