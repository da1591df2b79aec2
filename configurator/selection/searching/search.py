"""Find the best variant of each housing and series that meets the criteria.

The answer is defined by `meets` and by the order in `variants`. All else here only saves
work, and a test holds it to the answer of a search that tries every unit.
"""

from collections.abc import Container, Iterator
from dataclasses import replace
from functools import lru_cache
from typing import Literal

from configurator.catalog.facts import Fact
from configurator.inputs.duty import Duty
from configurator.lines.configuration import Configuration
from configurator.lines.field_cache import Key
from configurator.lines.form import Form
from configurator.rating.checks import LifeCheck
from configurator.rating.cycle import Phase
from configurator.rating.temperature import TEMPERATURE_FACTS, stated_temperature_limit
from configurator.selection.constraints import lacks_figure, solver_constraint
from configurator.selection.criteria import Criteria
from configurator.selection.judging.arrangement import Arrangement, arrangement_for, may_be_arranged
from configurator.selection.judging.evaluation import Evaluation, evaluate
from configurator.selection.judging.seals import broken_limit
from configurator.selection.searching.families import (
    FamilyKey,
    Size,
    StrengthKey,
    UnitFamily,
    families,
    family_of,
)
from configurator.selection.searching.variants import (
    LimitsKey,
    Preferences,
    SizeOrder,
    Variant,
    bore_of,
    option_order,
    size_order,
)
from configurator.solver.search import Constraint, among, restriction

# What a search is for: the unit to offer from each family, or the smallest or largest bore of all.
Goal = Literal["offer", "smallest", "largest"]
# The bearings that are too weak, each with the bores at which it failed. None is for every bore.
Weaknesses = dict[StrengthKey, tuple[float | None, ...]]
# These checks fail on the kind of housing, so no other size of the same housing can mend them.
_FAMILY_CHECKS: tuple[LifeCheck, ...] = ("casting-shock",)
# These fail on the bearing's own strength, so no other housing or seal can mend them.
_STRENGTH_CHECKS: tuple[LifeCheck, ...] = (
    "hours",
    "load-limit",
    "heavy-load",
    "shock",
    "reliability",
    "oscillation",
)
# These fail on the housing, the lock or the type of bearing, so no other seal or bore of the same
# size can mend them. A check that is in neither list costs the search time, but never an answer.
_CONSTRUCTION_CHECKS: tuple[LifeCheck, ...] = (
    "abutment",
    "adapter-thrust",
    "cap-load",
    "casting-load",
    "casting-thrust",
    "expansion-thrust",
    "frame-load",
    "housing-thrust",
    "pure-thrust",
    "static",
    "static-load",
    "thrust-collar",
    "thrust-range",
    "thrust-ratio",
)
# These depend on the bore as well, so only another seal cannot mend them.
_BORE_CHECKS: tuple[LifeCheck, ...] = ("thrust", "velocity")
# These fail under any load, so a shaft of another weight cannot mend them.
_CONDITION_CHECKS: set[LifeCheck] = {"oscillation", "reliability", "shock"}
# These fail on the normal range of temperature, so every unit with the same limits fails them.
_RANGE_CHECKS: tuple[LifeCheck, ...] = ("cold", "heat-treatment")
_RANGE_FACTS: tuple[Fact, ...] = ("lowest_normal_temperature", "normal_temperature")
# These fail on the thrust alone, which the weight of a horizontal shaft does not change.
_THRUST_CHECKS: set[LifeCheck] = {"abutment", "adapter-thrust", "casting-thrust", "housing-thrust"}
# A shorter cycle is evaluated whole, as screening it would save too little.
_LONG_CYCLE = 8
# How many phases are kept for the wear that they cause.
_MOST_WEARING = 2


def first_fit(criteria: Criteria) -> Evaluation | None:
    """Any one unit that meets the criteria, or None if there is none."""
    return next(UnitSearch(criteria).fits(), None)


def meets(unit: Configuration, criteria: Criteria) -> bool:
    """Whether one standard unit meets the criteria."""
    constraints = _constraints_on(unit.form, criteria)
    return (
        unit.form in criteria.forms
        and all(each.result_for(unit.fields) for each in constraints)
        and evaluate(unit, criteria).passes
    )


def _constraints_on(form: Form, criteria: Criteria) -> list[Constraint]:
    asked = [
        solver_constraint(form, key, value, criteria.unknown_figures_pass)
        for key, value in criteria.constraints.items()
    ]
    return [*asked, among(form, "expansion", *criteria.expansion_types)]


@lru_cache(maxsize=1024)
def _may_run_at(form: Form, degrees: float) -> Constraint:
    def allows(unit: Configuration) -> bool:
        limit = stated_temperature_limit(unit, degrees)
        return limit is None or limit.holds

    return restriction(form, TEMPERATURE_FACTS, allows)


class UnitSearch:
    """One search. It remembers what failed, so that most units need not be evaluated.

    `too_weak` has the bearings that are known to be too weak for these criteria.
    """

    def __init__(
        self, criteria: Criteria, goal: Goal = "offer", too_weak: Weaknesses | None = None
    ) -> None:
        self._criteria = criteria
        self._goal = goal
        self._preferences = Preferences.of(criteria)
        self._screen = hardest_phases_of(criteria)
        self._loading = (self._screen or criteria).loading
        self._duties = self._for_any_bore(self._loading.duties)
        self._least_bore, self._most_bore = criteria.bore_range
        self._is_loaded = criteria.is_loaded
        self.too_weak = dict(too_weak or {})
        self._unfit_families: set[FamilyKey] = set()
        self._unfit_forms: set[Form] = set()
        self._within_limits: dict[LimitsKey, bool] = {}
        self._floats_within_limits: dict[LimitsKey, bool] = {}

    def _for_any_bore(self, duties: list[Duty]) -> list[Duty]:
        """The duties by which units are skipped. A shaft's weight may relieve a radial load."""
        if self._loading.depends_on_bore:
            return [replace(duty, radial=0.0) for duty in duties]
        return duties

    def _scope(
        self, evaluation: Evaluation, checks: tuple[LifeCheck, ...], bore: float
    ) -> float | None:
        """The one bore for which a failure of these checks holds, or None if it holds for all."""
        if not self._loading.depends_on_bore:
            return None
        for_any_weight = _CONDITION_CHECKS
        if not self._loading.duty.vertical:
            for_any_weight = _CONDITION_CHECKS | _THRUST_CHECKS
        return None if evaluation.fails_any(for_any_weight.intersection(checks)) else bore

    def fits(self) -> Iterator[Evaluation]:
        """The valid units that pass, and then the unconfirmed ones if the criteria allow them."""
        served = set()
        for evaluation in self.passing():
            served.add(family_of(evaluation.unit))
            yield evaluation
        if self._criteria.unconfirmed:
            yield from self.passing(unconfirmed=True, skip=served)

    def passing(
        self, *, unconfirmed: bool = False, skip: Container[FamilyKey] = ()
    ) -> Iterator[Evaluation]:
        """The best valid unit of each family, or the best unconfirmed one."""
        for family, constraints in self._families(skip, unconfirmed):
            form, _ = family.key
            if best := self._best_of_family(family, [*constraints, *self._shortcuts(form)]):
                self._narrow_range_to(bore_of(best.unit))
                yield best

    def _shortcuts(self, form: Form) -> Iterator[Constraint]:
        """Constraints that rule out only units which would fail, before those are listed."""
        loading = self._criteria.loading
        if loading.on_shaft:
            yield may_be_arranged(form, self._criteria)
        if loading.duty.temperature is not None:
            yield _may_run_at(form, loading.duty.temperature)

    def _narrow_range_to(self, bore: float) -> None:
        """In a search for the smallest or largest bore, a worse one than this is of no use."""
        if self._goal == "smallest":
            self._most_bore = bore
        elif self._goal == "largest":
            self._least_bore = bore

    def unrated(self, *, skip: Container[FamilyKey]) -> Iterator[Configuration]:
        """One unit of each family that fits the machine, but has no rating for the load."""
        if not self._is_loaded:
            return
        for family, constraints in self._families(skip, unconfirmed=False):
            units = (
                variant.unit
                for size in family.sizes
                if not size.is_rated and self._is_in_range(size) and size.may_meet(constraints)
                for _, variant in self._in_order(size, constraints)
            )
            if unit := next(units, None):
                yield unit

    def _families(
        self, skip: Container[FamilyKey], unconfirmed: bool
    ) -> Iterator[tuple[UnitFamily, list[Constraint]]]:
        criteria = self._criteria
        bore, housing = criteria.bore(), criteria.housing
        for form in criteria.forms:
            constraints = None
            for family in families(form, bore, housing, unconfirmed=unconfirmed):
                if family.key not in skip:
                    # Most forms have no family with this bore and housing, and need none.
                    constraints = constraints or _constraints_on(form, criteria)
                    yield family, constraints

    def _is_worth_opening(self, size: Size) -> bool:
        return (
            (size.is_rated or not self._is_loaded)
            and self._is_in_range(size)
            and None not in self.too_weak.get(size.strength, ())
        )

    def _is_too_weak(self, strength: StrengthKey, bore: float) -> bool:
        for failed in self.too_weak.get(strength, ()):
            if failed is None or failed == bore or self._loading.is_no_easier[bore, failed]:
                return True
        return False

    def _is_in_range(self, size: Size) -> bool:
        return self._least_bore <= size.largest_bore and size.smallest_bore <= self._most_bore

    def _best_of_family(
        self, family: UnitFamily, constraints: list[Constraint]
    ) -> Evaluation | None:
        """Open the sizes one by one, until none of the rest can hold a better variant."""
        best: tuple[SizeOrder, Evaluation] | None = None
        sizes = [size for size in family.sizes if self._is_worth_opening(size)]
        for size in sorted(sizes, key=self._best_possible):
            if family.key in self._unfit_families or family.key[0] in self._unfit_forms:
                break
            if best and best[0] < self._best_possible(size):
                break
            found = self._best_of_size(size, constraints, best[0] if best else None)
            if found and (best is None or self._is_better(found, best)):
                best = found
        return best[1] if best else None

    def _best_of_size(
        self, size: Size, constraints: list[Constraint], worst: SizeOrder | None
    ) -> tuple[SizeOrder, Evaluation] | None:
        """The first variant that passes, unless its place in the order is after `worst`."""
        if not size.may_meet(constraints):
            return None
        # The margin leaves a speed that is just at its limit to the check itself.
        needed = self._preferences.top_speed * 0.999
        if all(variant.top_speed < needed for variant in size.variants):
            return None
        unfit: set[tuple[Key, float | None]] = set()
        for order, variant in self._in_order(size, constraints):
            if worst and order > worst:
                break
            construction = variant.construction
            if self._is_too_weak(size.strength, variant.bore):
                continue
            if (construction, None) in unfit or (construction, variant.bore) in unfit:
                continue
            if self._criteria.unknown_figures_pass and not self._lacks_a_figure(variant.unit):
                continue
            if not self._is_within_limits(variant):
                continue
            arrangement = arrangement_for(variant.unit, self._criteria)
            if not self._has_partner(arrangement):
                continue
            evaluation = self._evaluate(variant.unit, arrangement)
            if evaluation.passes:
                return order, evaluation
            if evaluation.fails_any(_FAMILY_CHECKS):
                self._unfit_families.add(family_of(variant.unit))
                break
            if not evaluation.placed[0].life.ok and evaluation.fails_any(_RANGE_CHECKS):
                self._within_limits[variant.limits] = False
                if not variant.unit.form.scope_of(_RANGE_FACTS):
                    self._unfit_forms.add(variant.unit.form)
                    break
            if evaluation.fails_any(_STRENGTH_CHECKS):
                scope = self._scope(evaluation, _STRENGTH_CHECKS, variant.bore)
                self.too_weak[size.strength] = *self.too_weak.get(size.strength, ()), scope
            if evaluation.fails_any(_CONSTRUCTION_CHECKS):
                scope = self._scope(evaluation, _CONSTRUCTION_CHECKS, variant.bore)
                unfit.add((construction, scope))
            elif evaluation.fails_any(_BORE_CHECKS):
                unfit.add((construction, variant.bore))
        return None

    def _in_order(
        self, size: Size, constraints: list[Constraint]
    ) -> Iterator[tuple[SizeOrder, Variant]]:
        """The variants that meet the constraints. Only the bores that may pass get sorted."""
        by_order: dict[SizeOrder, list[Variant]] = {}
        for alike in size.by_shaft:
            if self._least_bore <= alike[0].bore <= self._most_bore:
                by_order.setdefault(self._order_of(alike[0]), []).extend(alike)
        for order, variants in sorted(by_order.items()):
            if self._is_too_weak(size.strength, variants[0].bore):
                continue
            for _, key_of, allowed in constraints:
                variants = [each for each in variants if allowed[key_of(each.unit.fields)]]
            for variant in sorted(variants, key=lambda each: option_order(each, self._preferences)):
                yield order, variant

    def _order_of(self, variant: Variant) -> SizeOrder:
        if self._goal == "offer":
            return size_order(variant, self._preferences)
        return SizeOrder(bore=-variant.bore if self._goal == "largest" else variant.bore)

    def _best_possible(self, size: Size) -> SizeOrder:
        bore = -size.largest_bore if self._goal == "largest" else size.smallest_bore
        is_too_thin = self._goal == "offer" and size.largest_bore < self._preferences.sound_bore
        return SizeOrder(thin_shaft=is_too_thin, bore=bore)

    def _is_better(
        self, one: tuple[SizeOrder, Evaluation], other: tuple[SizeOrder, Evaluation]
    ) -> bool:
        first, second = (
            (order, option_order(Variant(evaluation.candidate), self._preferences))
            for order, evaluation in (one, other)
        )
        return first < second

    def _evaluate(self, unit: Configuration, arrangement: Arrangement) -> Evaluation:
        """A unit that fails the hardest phases of a long cycle is not tried on the others."""
        if self._screen:
            screened = evaluate(unit, self._screen, arrangement, until_it_fails=True)
            if not screened.passes:
                return screened
        return evaluate(unit, self._criteria, arrangement, until_it_fails=True)

    def _lacks_a_figure(self, unit: Configuration) -> bool:
        """Any other unit has been tried already, by the search for the candidates."""
        return any(lacks_figure(unit, key) for key in self._criteria.constraints)

    def _has_partner(self, arrangement: Arrangement) -> bool:
        """Whether the floating unit exists, if one is needed, and is within its own limits."""
        floating, findings, _ = arrangement
        if any(finding.severity == "error" for finding in findings):
            return False
        if floating is None:
            return True
        limits = Variant(floating).limits
        if limits not in self._floats_within_limits:
            duties = self._for_any_bore([phase.duty for phase in self._loading.bearings[1].cycle])
            self._floats_within_limits[limits] = broken_limit(floating, duties) is None
        return self._floats_within_limits[limits]

    def _is_within_limits(self, variant: Variant) -> bool:
        limits = variant.limits
        within = self._within_limits.get(limits)
        if within is None:
            within = broken_limit(variant.unit, self._duties) is None
            self._within_limits[limits] = within
        return within


def hardest_phases_of(criteria: Criteria) -> Criteria | None:
    """The criteria with only a few phases, or None if the cycle is short.

    A unit that fails them fails the whole cycle: each limit must hold in each phase, and the
    phases keep their shares, so those that are left out could only shorten the life.
    """
    loading = criteria.loading
    cycle = loading.bearings[0].cycle
    if len(cycle) < _LONG_CYCLE:
        return None
    numbers = range(len(cycle))
    kept = {
        max(numbers, key=lambda number: cycle[number].duty.rpm or 0),
        *[bearing.heaviest_phase for bearing in loading.bearings],
        max(numbers, key=lambda number: cycle[number].duty.thrust),
        # A cycle of one phase would be taken to run all the time, so at least two are kept.
        *sorted(numbers, key=lambda number: _wear(cycle[number]))[-_MOST_WEARING:],
    }
    bearings = tuple(each.only_phases(sorted(kept)) for each in loading.bearings)
    return replace(criteria, loading=replace(loading, bearings=bearings))


def _wear(phase: Phase) -> float:
    """A rough measure of the fatigue that a phase causes. It only picks the phases to try first."""
    duty = phase.duty
    return phase.share * (duty.rpm or 0) * (duty.radial + duty.thrust) ** 3
