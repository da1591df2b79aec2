"""Find the best variant of each housing and series that meets the criteria."""

from collections.abc import Container, Iterator

from configurator.lines.field_cache import Key
from configurator.rating.limits import seal_conditions
from configurator.selection.constraints import solver_constraint
from configurator.selection.criteria import Criteria
from configurator.selection.evaluation import Evaluation, evaluate
from configurator.selection.families import (
    Family,
    FamilyKey,
    LimitsKey,
    Size,
    StrengthKey,
    Variant,
    bore_of,
    families,
    family_of,
)
from configurator.selection.seals import broken_limit, seal_rank
from configurator.solver.search import Constraint, among


def first_fit(criteria: Criteria) -> Evaluation | None:
    """Any one unit that meets the criteria, or None if there is none."""
    return next(Search(criteria).fits(), None)


class Search:
    """One search. It remembers what failed, so that most units need not be evaluated.

    In each family it takes the smallest size that passes, or with `largest_first` the largest.
    """

    def __init__(self, criteria: Criteria, *, largest_first: bool = False) -> None:
        self._criteria = criteria
        self._largest_first = largest_first
        self._seal_conditions = seal_conditions(criteria.loading.duty)
        self._duties = criteria.loading.duties
        self._too_weak: set[StrengthKey] = set()
        self._within_limits: dict[LimitsKey, bool] = {}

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
        criteria = self._criteria
        for form in criteria.forms:
            constraints = [
                solver_constraint(form, key, value) for key, value in criteria.constraints.items()
            ]
            constraints.append(among(form, "expansion", *criteria.expansion_types))
            for family in families(
                form, criteria.bore(), criteria.housing, unconfirmed=unconfirmed
            ):
                if family.key not in skip and (best := self._best_of_family(family, constraints)):
                    yield best

    def _best_of_family(self, family: Family, constraints: list[Constraint]) -> Evaluation | None:
        min_bore, max_bore = self._criteria.bore("min_bore"), self._criteria.bore("max_bore")
        sizes = reversed(family.sizes) if self._largest_first else family.sizes
        for size in sizes:
            too_small = min_bore is not None and size.largest_bore < float(min_bore)
            too_large = max_bore is not None and size.smallest_bore > float(max_bore)
            if too_small or too_large or size.strength in self._too_weak:
                continue
            if best := self._best_of_size(size, constraints):
                return best
        return None

    def _best_of_size(self, size: Size, constraints: list[Constraint]) -> Evaluation | None:
        overloaded: set[Key] = set()
        for variant in self._variants_to_try(size, constraints):
            if variant.construction in overloaded:
                continue
            evaluation = evaluate(variant.unit, self._criteria)
            if evaluation.passes:
                return evaluation
            if evaluation.bearing_is_too_weak:
                self._too_weak.add(size.strength)
                return None
            if evaluation.can_be_mounted:
                # It failed under the load, as every variant that is built the same way will.
                overloaded.add(variant.construction)
        return None

    def _variants_to_try(self, size: Size, constraints: list[Constraint]) -> list[Variant]:
        """The variants that meet the constraints and the limits, the preferred ones first."""
        variants = list(size.variants)
        for _, key_of, allowed in constraints:
            variants = [each for each in variants if allowed[key_of(each.unit.fields)]]
        variants = [each for each in variants if self._is_within_limits(each)]
        if self._largest_first:
            variants.sort(key=lambda each: -bore_of(each.unit))
        elif self._seal_conditions:
            variants.sort(key=lambda each: seal_rank(each.unit, self._seal_conditions))
        return variants

    def _is_within_limits(self, variant: Variant) -> bool:
        within = self._within_limits.get(variant.limits)
        if within is None:
            within = broken_limit(variant.unit, self._duties) is None
            self._within_limits[variant.limits] = within
        return within
