"""Search the lines for replacements, and choose the best variant of each.

A family is one housing with one series of insert. Its variants differ in seal, lock and other
choices. The user is offered one variant of each family.
"""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from typing import NamedTuple

from configurator.catalog.vocabulary import LOCKS, SEAL_TYPES, Caps, Lock, SealType, Value
from configurator.inputs.duty import Duty
from configurator.inputs.interchange import DEFAULT_TOLERANCE
from configurator.lines.configuration import Configuration
from configurator.lines.construction import element_of
from configurator.lines.form import Form
from configurator.lines.registry import Registry
from configurator.quantities import BoreSystem
from configurator.rating.life import Life, assess
from configurator.replacement.candidates import Required, unconfirmed_floating_units, valid_units
from configurator.replacement.fit.closeness import Closeness, as_measured_on
from configurator.replacement.fit.grading import (
    Graded,
    grade,
    grade_as_written,
    housing_of,
    same_expansion_type,
)
from configurator.replacement.fit.mounting import mounts_as
from configurator.replacement.fit.pairings import counterparts_of
from configurator.replacement.losses import with_plain_seal
from configurator.replacement.original import Original
from configurator.replacement.search.targets import Target
from configurator.variants import preference_order, with_caps, with_same_extras

_Family = tuple[Form, tuple[Value, ...]]


class Contender(NamedTuple):
    """A graded unit, with its life if there is a duty.

    It has its own `old`, because the meaning of a measurement depends on the new housing.
    """

    old: Original
    graded: Graded
    life: Life | None
    # How close the housing is to the measurements, if the old unit is known only by them.
    closeness: Closeness | None = None

    @property
    def passes(self) -> bool:
        return self.life is None or self.life.ok


@dataclass(frozen=True)
class ReplacementSearch:
    """What the user is looking for.

    With no `targets`, all of our own lines are searched. With `in_housing`, the search is for
    other inserts that go into the old unit's housing.
    """

    old: Original
    installed: Registry
    targets: tuple[Target, ...]
    duty: Duty | None
    in_housing: bool
    bore_system: BoreSystem | None
    tolerance: float = DEFAULT_TOLERANCE

    @property
    def where(self) -> str:
        """The lines that the user named, as words to follow a noun."""
        named = dict.fromkeys(target.line.id for target in self.targets)
        return f" in {' or '.join(named)}" if named else ""

    def agrees(self, candidate: Contender) -> bool:
        """Whether no measurement rules the candidate out."""
        return candidate.closeness is None or candidate.closeness.is_within(self.tolerance)

    def valid_candidates(self) -> list[Contender]:
        return self._best_of_each_family(
            unit for form, required in self._forms() for unit in valid_units(form, required)
        )

    def unconfirmed_candidates(self) -> list[Contender]:
        """Expansion units that exist, but whose code the maker has to confirm."""
        return self._best_of_each_family(
            unit
            for form, required in self._forms()
            for unit in unconfirmed_floating_units(form, required)
        )

    def with_plain_twins(self, ordered: Iterable[Contender]) -> Iterator[Contender]:
        """The same contenders, with the plain unit right after one that has an optional seal.

        The plain unit is the one that distributors stock. It follows the first contender, and any
        other that is as good a choice but for not being seen on sale.
        """
        for position, each in enumerate(ordered):
            yield each
            twin = self._plain_twin(each) if position == 0 or self._is_scarce(each) else None
            if twin and (position == 0 or twin.graded.unit.availability != "derived"):
                yield twin

    def _is_scarce(self, contender: Contender) -> bool:
        old, unit = self.old, contender.graded.unit
        is_alike = old["lock"] in (None, unit["lock"]) and old.element in (None, element_of(unit))
        return is_alike and contender.graded.grade != "near" and unit.availability == "derived"

    def _plain_twin(self, sealed: Contender) -> Contender | None:
        unit = sealed.graded.unit
        plain = with_plain_seal(unit)
        if self.in_housing or unit.catalog.is_reference or plain in (unit, self.old.unit):
            return None
        if any(rule.severity_rank for rule in plain.broken_rules()):
            return None
        twin = Contender(self.old, grade(self.old, plain), life_of(plain, self.duty))
        return twin if twin.passes and twin.graded.standing == sealed.graded.standing else None

    def _forms(self) -> Iterator[tuple[Form, Required]]:
        """The forms to search, and what a unit of each must have in common with the old one."""
        old = self.old
        targets = self.targets or [Target(line) for line in self.installed.lines.values()]
        if self.in_housing and old.unit is not None:
            if any(target.line.catalog is old.unit.catalog for target in targets):
                yield old.unit.form, housing_of(old.unit)
            return
        shared = (("shaft", old["shaft"]), ("kind", mounts_as(old)))
        required = tuple((name, value) for name, value in shared if value)
        for target in targets:
            for form in target.line.selectable_forms:
                yield form, (*required, *target.required)
                if mounts_as(old) == "cartridge" and target.line.catalog.is_reference:
                    ring = ("shaft", old["shaft"]), ("kind", "insert"), ("seat", "cylinder")
                    yield form, (*ring, *target.required)
                # Within its own line, the old unit's mark is carried over like any other extra.
                is_own_line = old.unit is not None and old.unit.catalog is form.catalog
                if old["corrosion_resistant"] == "yes" and not is_own_line:
                    yield form, (*required, *target.required, ("corrosion_resistant", "yes"))

    def _best_of_each_family(self, units: Iterable[Configuration]) -> list[Contender]:
        families: dict[_Family, list[Configuration]] = {}
        for unit in filter(self._is_suitable, units):
            families.setdefault(self._family_of(unit), []).append(unit)
        # A unit does not replace itself. But if its code cannot be ordered as it is written, the
        # valid code of its own family is worth offering.
        old = self.old
        skips_own_family = old.status == "valid" or (self.in_housing and not old.is_stand_in)
        if old.unit is not None and skips_own_family:
            families.pop(self._family_of(old.unit), None)
        best = filter(None, map(self._best_variant, families.values()))
        return [each for each in best if _is_worth_naming(each.graded)]

    def _is_suitable(self, unit: Configuration) -> bool:
        old = self.old
        is_other_type = not same_expansion_type(old["expansion"], unit["expansion"])
        if old["expansion"] and is_other_type and not self._is_paired_fixed_unit(unit):
            return False
        if unit.catalog.is_reference and unit["kind"] is None:
            return False
        if unit.catalog.is_reference and unit.part_kind == "housing" != old.part_kind:
            return False
        if old.unit is None and old.element not in (None, element_of(unit)):
            return False
        if self.in_housing:
            return self.bore_system in (None, _bore_system_of(unit))
        # A take-up block alone and a block in its frame do not replace one another.
        return (old["travel_length"] is None) == (unit["travel_length"] is None)

    def _is_paired_fixed_unit(self, unit: Configuration) -> bool:
        """Series tables pair floating units with fixed ones. The user is shown what that loses."""
        old = self.old.unit
        if old is None or unit["expansion"] != "no":
            return False
        return any(counterpart.includes(unit) for counterpart in counterparts_of(old))

    def _family_of(self, unit: Configuration) -> _Family:
        # A field that follows the bore, such as the R of NP-20R, may put it in another casting.
        names = unit.form.fields_with("housing", "series", "follows")
        if self.in_housing:
            # Within one housing, each bore and lock is offered separately.
            names += ["shaft", "lock"]
        if self.old["expansion"] is None:
            names.append("expansion")
        if self.old["corrosion_resistant"] == "yes" and not self.in_housing:
            names.append("corrosion_resistant")
        return unit.form, tuple([unit.facts[name] for name in names])

    def _best_variant(self, variants: list[Configuration]) -> Contender | None:
        """The closest variant that passes the duty, or the closest of all if none passes."""
        options = [option for unit in variants if (option := self._graded(unit))]
        options = list(filter(self.agrees, options)) or options
        options.sort(key=self._preference)
        closest = None
        for option in options:
            old, graded = option.old, option.graded
            if old.unit is not None:
                with_extras = with_extras_of(old.unit, graded.unit)
                if with_extras is not graded.unit:
                    graded = grade(old, with_extras, in_housing=self.in_housing)
            candidate = option._replace(graded=graded, life=life_of(graded.unit, self.duty))
            if candidate.passes:
                return candidate
            closest = closest or candidate
        return closest

    def _graded(self, unit: Configuration) -> Contender | None:
        if self.old.unit is not None:
            return Contender(self.old, grade(self.old, unit, in_housing=self.in_housing), None)
        measured = as_measured_on(self.old, unit)
        if measured is None:
            return None
        old, closeness = measured
        return Contender(old, grade(old, unit), None, closeness)

    def _preference(self, option: Contender) -> tuple[object, ...]:
        """A sort key that puts the variant closest to the old unit first."""
        old, graded, unit = self.old, option.graded, option.graded.unit
        changed_fields = 0
        if old.unit is not None and old.unit.catalog is unit.catalog:
            names = unit.form.fields_with("seal", "choice")
            changed_fields = sum(old.unit.fields[name] != unit.fields[name] for name in names)
        return (
            option.closeness.order if option.closeness else (),
            graded.standing,
            graded.grade != "near" and old["lock"] not in (None, unit["lock"]),
            not graded.is_paired,
            graded.distance,
            unit.catalog.is_reference and unit["sold"] != "yes",
            lock_distance(old["lock"], unit),
            seal_distance(old["seal_type"], unit),
            changed_fields,
            old.unit is not None and unit.availability == "derived",
            preference_order(unit),
        )


def contender_as_written(old: Original, new: Original, duty: Duty | None) -> Contender | None:
    """A given unit in the place of the old one, or None if it lacks a measured dimension."""
    assert new.unit is not None
    closeness = None
    if old.unit is None:
        measured = as_measured_on(old, new.unit)
        if measured is None:
            return None
        old, closeness = measured
    life = None if new.is_of_other_material else life_of(new.unit, duty)
    return Contender(old, grade_as_written(old, new), life, closeness)


def life_of(unit: Configuration, duty: Duty | None) -> Life | None:
    """The unit under the duty, if there is one. Another maker's life method is not known."""
    return assess(unit, duty) if duty and not unit.catalog.is_reference else None


def _is_worth_naming(graded: Graded) -> bool:
    """Another maker's grammar also spells units that nobody makes, so one needs some evidence."""
    unit = graded.unit
    return not unit.catalog.is_reference or graded.compared or unit["sold"] == "yes"


def _bore_system_of(unit: Configuration) -> BoreSystem:
    shaft = unit["shaft"]
    return "metric" if shaft and shaft.metric else "inch"


# The caps that can replace each kind, best first. A shaft that ran through the old unit is never
# given a closed cap.
_NEAREST_CAPS: dict[Caps, tuple[Caps, ...]] = {
    "open": ("open", "open-pair"),
    "open-pair": ("open-pair", "open"),
    "closed": ("closed", "end-cover", "open-and-closed"),
    "end-cover": ("end-cover", "closed"),
    "open-and-closed": ("open-and-closed", "closed", "end-cover"),
}


def lock_distance(old: Lock | None, unit: Configuration) -> float:
    """How far the unit's shaft lock is from the old one. It is 0 when they are the same."""
    return _steps_between(old, unit["lock"], LOCKS)


def seal_distance(old: SealType | None, unit: Configuration) -> float:
    """How far the unit's seal is from the old one. It is 0 when they are of the same type."""
    return _steps_between(old, unit["seal_type"], SEAL_TYPES)


def _steps_between(old: str | None, new: str | None, scale: Sequence[str]) -> float:
    """The distance on a scale from loose to tight. Of two equally far, the tighter is nearer."""
    if old is None or old == new:
        return 0
    if new is None:
        return len(scale)
    steps = scale.index(new) - scale.index(old)
    return steps if steps > 0 else abs(steps) + 0.5


def with_extras_of(old: Configuration, unit: Configuration) -> Configuration:
    """`unit` with each old extra that it can take, and with the caps nearest to the old ones."""
    unit = with_same_extras(old, unit)
    old_caps = old["caps"]
    if old_caps is not None and unit["caps"] == "none":
        for caps in _NEAREST_CAPS.get(old_caps, ()):
            if capped := with_caps(unit, caps):
                return capped
    return unit
