"""Follow the series tables, which pair another maker's units with ours but prove no fit."""

from functools import lru_cache
from typing import NamedTuple

from configurator.catalog.conditions import Condition, compile_condition
from configurator.catalog.schema import Pairing
from configurator.lines.configuration import Configuration
from configurator.lines.registry import Registry, registry
from configurator.replacement.candidates import valid_units
from configurator.replacement.fit.footprint import MountingFit, mounting_fit
from configurator.replacement.fit.mounting import mounting_of, mounts_as
from configurator.variants import preference_order


class Counterpart(NamedTuple):
    """The units of ours that one source pairs with another maker's unit."""

    # Of those units for this shaft, the standard one. It has the series' usual footprint.
    usual: Configuration
    condition: Condition
    source: str

    def includes(self, unit: Configuration) -> bool:
        return unit.catalog is self.usual.catalog and bool(self.condition.test(unit.facts))


class SeriesLink(NamedTuple):
    """How a series table leads from one unit to the other."""

    source: str
    # The unit of ours through which it leads, or None if the table names the two series.
    by_way_of: Configuration | None
    # Whether neither unit is known to differ from the usual one of our series. In ours, another
    # lock may need a larger housing. And a variant with no figures must not hide a difference.
    has_usual_footprint: bool


def counterparts_of(unit: Configuration) -> tuple[Counterpart, ...]:
    """One for each pairing that holds for the unit. A unit of ours has none."""
    return _counterparts(unit, registry()) if unit.catalog.is_reference else ()


@lru_cache(maxsize=2048)
def _counterparts(unit: Configuration, installed: Registry) -> tuple[Counterpart, ...]:
    reference = unit.catalog.spec.reference
    found = [
        _counterpart(unit, pairing, installed)
        for pairing in (reference.pairings if reference else ())
        if pairing.line in installed.lines and compile_condition(pairing.when).test(unit.facts)
    ]
    return tuple(filter(None, found))


def _counterpart(unit: Configuration, pairing: Pairing, installed: Registry) -> Counterpart | None:
    ours = {name: [unit.render(text) for text in texts] for name, texts in pairing.ours.items()}
    condition = compile_condition(ours)
    paired = [
        each
        for form in installed.lines[pairing.line].selectable_forms
        for each in valid_units(form, (("shaft", unit["shaft"]), ("kind", mounts_as(unit))))
        if condition.test(each.facts)
    ]
    if not paired:
        return None
    inferred = " (inferred)" if pairing.evidence in ("inferred", "unsourced") else ""
    return Counterpart(min(paired, key=preference_order), condition, f"{pairing.source}{inferred}")


def link_between(old: Configuration, new: Configuration) -> SeriesLink | None:
    """The closest link between two units for one shaft, of which one or both are not ours."""
    theirs, other = (old, new) if old.catalog.is_reference else (new, old)
    counterparts = counterparts_of(theirs)
    if other.catalog.is_reference:
        for counterpart in counterparts:
            if any(counterpart.includes(each.usual) for each in counterparts_of(other)):
                return _link(counterpart, counterpart.usual, theirs, other)
        return None
    for counterpart in counterparts:
        if counterpart.includes(other):
            return _link(counterpart, None, theirs, other)
    for counterpart in counterparts:
        if _fit(counterpart.usual, other).likely:
            return _link(counterpart, counterpart.usual, theirs, other)
    return None


def _link(
    counterpart: Counterpart, by_way_of: Configuration | None, *units: Configuration
) -> SeriesLink:
    is_usual = not any(_fit(counterpart.usual, unit).differing for unit in units)
    return SeriesLink(counterpart.source, by_way_of, has_usual_footprint=is_usual)


def link_by_iron_housing(old: Configuration, new: Configuration) -> SeriesLink | None:
    """The link to a corrosion-resistant unit, by way of the cast iron one that it corresponds to.

    A known difference from that iron unit breaks the link: fewer figures must not hide it.
    """
    if new["iron_housing"] is None:
        return None
    for iron in [each.usual for each in counterparts_of(old)] or [old]:
        housings = [iron.fields[name] for name in iron.form.fields_with("housing")]
        is_twin = new["iron_housing"] in housings and iron["series"] == new["series"]
        if is_twin and _fit(old, iron).may_agree:
            return SeriesLink(new.source_of("iron_housing"), iron, has_usual_footprint=True)
    return None


def _fit(usual: Configuration, unit: Configuration) -> MountingFit:
    return mounting_fit(usual["kind"], mounting_of(usual), mounting_of(unit))
