"""Search the lines for replacements, and choose the best variant of each.

A family is one housing with one series of insert. Its variants differ in seal, lock and other
choices. The user is offered one variant of each family.
"""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from typing import Literal, NamedTuple

from configurator.catalog.vocabulary import Value
from configurator.lines.configuration import Configuration
from configurator.lines.form import Form
from configurator.lines.registry import Registry
from configurator.rating.duty import Duty
from configurator.rating.life import Life, assess
from configurator.replacement.candidates import Required, unconfirmed_floating_units, valid_units
from configurator.replacement.features import lock_distance, seal_distance, with_extras_of
from configurator.replacement.grading import Graded, grade, housing_of, same_expansion_type
from configurator.replacement.measured import as_measured_on
from configurator.replacement.original import Original
from configurator.solver.variants import preference_order

BoreSystem = Literal["metric", "inch"]
_Family = tuple[Form, tuple[Value, ...]]


class Candidate(NamedTuple):
    """A graded unit, with its life if there is a duty.

    It has its own `old`, because the meaning of a measurement depends on the new housing.
    """

    old: Original
    graded: Graded
    life: Life | None

    @property
    def passes(self) -> bool:
        return self.life is None or self.life.ok


@dataclass(frozen=True)
class Search:
    """What the user is looking for.

    An empty `to_lines` means all lines. With `in_housing`, the search is for other inserts that
    go into the old unit's housing.
    """

    old: Original
    installed: Registry
    to_lines: list[str]
    duty: Duty | None
    in_housing: bool
    bore_system: BoreSystem | None

    def valid_candidates(self) -> list[Candidate]:
        return self._best_of_each_family(
            unit for form, required in self._forms() for unit in valid_units(form, required)
        )

    def unconfirmed_candidates(self) -> list[Candidate]:
        """Expansion units that exist, but whose code the maker has to confirm."""
        return self._best_of_each_family(
            unit
            for form, required in self._forms()
            for unit in unconfirmed_floating_units(form, required)
        )

    def _forms(self) -> Iterator[tuple[Form, Required]]:
        """The forms to search, and what a unit of each must have in common with the old one."""
        old = self.old
        if self.in_housing and old.unit is not None:
            forms, required = [old.unit.form], housing_of(old.unit)
        else:
            lines = self.installed.lines.values()
            forms = [form for line in lines for form in line.selectable_forms]
            shared = (("shaft", old["shaft"]), ("kind", old["kind"]))
            required = tuple((name, value) for name, value in shared if value)
        for form in forms:
            if not self.to_lines or form.catalog.id in self.to_lines:
                yield form, required

    def _best_of_each_family(self, units: Iterable[Configuration]) -> list[Candidate]:
        families: dict[_Family, list[Configuration]] = {}
        for unit in filter(self._is_suitable, units):
            families.setdefault(self._family_of(unit), []).append(unit)
        # A unit does not replace itself. But if its code cannot be ordered as it is written, the
        # valid code of its own family is worth offering.
        old = self.old
        skips_own_family = old.status == "valid" or (self.in_housing and not old.is_stand_in)
        if old.unit is not None and skips_own_family:
            families.pop(self._family_of(old.unit), None)
        return [best for best in map(self._best_variant, families.values()) if best]

    def _is_suitable(self, unit: Configuration) -> bool:
        old = self.old
        if old["expansion"] and not same_expansion_type(old["expansion"], unit["expansion"]):
            return False
        if self.in_housing:
            return self.bore_system in (None, _bore_system_of(unit))
        # A take-up block alone and a block in its frame do not replace one another.
        return (old["travel_length"] is None) == (unit["travel_length"] is None)

    def _family_of(self, unit: Configuration) -> _Family:
        names = unit.form.fields_with("housing", "series")
        if self.in_housing:
            # Within one housing, each bore and lock is offered separately.
            names += ["shaft", "lock"]
        if self.old["expansion"] is None:
            names.append("expansion")
        return unit.form, tuple([unit.facts[name] for name in names])

    def _best_variant(self, variants: list[Configuration]) -> Candidate | None:
        """The closest variant that passes the duty, or the closest of all if none passes."""
        options = []
        for unit in variants:
            old = self.old if self.old.unit is not None else as_measured_on(self.old, unit)
            if old is not None:
                options.append((old, grade(old, unit, in_housing=self.in_housing)))
        options.sort(key=lambda option: self._preference(option[1]))
        closest = None
        for old, graded in options:
            if old.unit is not None:
                with_extras = with_extras_of(old.unit, graded.unit)
                if with_extras is not graded.unit:
                    graded = grade(old, with_extras, in_housing=self.in_housing)
            life = assess(graded.unit, self.duty) if self.duty else None
            candidate = Candidate(old, graded, life)
            if candidate.passes:
                return candidate
            closest = closest or candidate
        return closest

    def _preference(self, graded: Graded) -> tuple[object, ...]:
        """A sort key that puts the variant closest to the old unit first."""
        old, unit = self.old, graded.unit
        changed_fields = 0
        if old.unit is not None and old.unit.catalog is unit.catalog:
            names = unit.form.fields_with("seal", "choice")
            changed_fields = sum(old.unit.fields[name] != unit.fields[name] for name in names)
        return (
            graded.standing,
            graded.distance,
            lock_distance(old["lock"], unit),
            seal_distance(old["seal_type"], unit),
            changed_fields,
            preference_order(unit),
        )


def _bore_system_of(unit: Configuration) -> BoreSystem:
    shaft = unit["shaft"]
    return "metric" if shaft and shaft.metric else "inch"
