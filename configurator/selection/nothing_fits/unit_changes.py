"""Changes to what is asked of the unit: another bore, housing, option or dimension."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace

from configurator.catalog.vocabulary import CAPS, KINDS, LOCKS, SEAL_TYPES, as_number
from configurator.messages import (
    Message,
)
from configurator.quantities import Bore
from configurator.selection.constraints import (
    UNIT_CONSTRAINTS,
    BoreKey,
    ChoiceKey,
    ConstraintKey,
    ConstraintValue,
    LengthKey,
    describe_constraint,
    evidence_mark,
    format_value,
)
from configurator.selection.criteria import Criteria
from configurator.selection.judging.evaluation import Evaluation
from configurator.selection.ranking import in_order
from configurator.selection.results import Change, proved_change
from configurator.selection.searching.families import StrengthKey, families
from configurator.selection.searching.search import Goal, UnitSearch, first_fit
from configurator.selection.searching.variants import bore_of

# The values to suggest, in the order in which they are tried.
_CHOICES: Mapping[ChoiceKey, Sequence[ConstraintValue]] = {
    "housing": KINDS,
    "bolts": (2, 4, 3, 6),
    "lock": LOCKS,
    "seal": tuple(reversed(SEAL_TYPES)),
    "element": ("roller", "ball"),
}


def nearest_bores(criteria: Criteria, key: BoreKey) -> Iterator[Change]:
    """The nearest bores above and below the one asked for that work, the nearer one first."""
    asked = criteria.bore(key)
    if asked is None:
        return
    any_bore = criteria.without_constraint(key)
    nearest = []
    if key != "min_bore":
        above = any_bore.with_constraint("min_bore", asked)
        nearest.append(_nearest_fit(above, asked, "smallest"))
    if key != "max_bore":
        below = any_bore.with_constraint("max_bore", asked)
        nearest.append(_nearest_fit(below, asked, "largest"))
    for found in sorted(filter(None, nearest), key=lambda each: _distance(each, asked)):
        yield _instead(criteria, key, str(found.unit["shaft"]), found)


def other_choices(criteria: Criteria, key: ChoiceKey) -> Iterator[Change]:
    for value in _CHOICES[key]:
        if found := first_fit(criteria.with_constraint(key, value)):
            yield _instead(criteria, key, value, found)


def nearest_length(criteria: Criteria, key: LengthKey) -> Iterator[Change]:
    """Of the lengths that units really have, the nearest to the one asked for that works."""
    asked = float(criteria.constraints[key])
    lengths = {
        length
        for form in criteria.forms
        for family in families(form, criteria.bore(), criteria.housing)
        for size in family.sizes
        for variant in size.variants
        for fact in UNIT_CONSTRAINTS[key].facts
        if (length := as_number(variant.unit.facts[fact]))
    }
    for length in sorted(lengths, key=lambda each: abs(each - asked)):
        if found := first_fit(criteria.with_constraint(key, length)):
            yield _instead(criteria, key, length, found)
            return


def other_caps(criteria: Criteria) -> Iterator[Change]:
    for caps in CAPS:
        if caps != "none" and (found := first_fit(replace(criteria, caps=caps))):
            message = f"the caps {caps} instead of {criteria.caps}"
            yield proved_change(found.unit, message, caps=caps)


def _nearest_fit(criteria: Criteria, bore: Bore, goal: Goal) -> Evaluation | None:
    """The fit nearest to `bore`. One in the same system, inch or metric, is preferred."""
    own_system = "metric" if bore.metric else "inch"
    system = criteria.constraints.get("bore_system", own_system)
    too_weak: set[StrengthKey] = set()
    for attempt in (criteria.with_constraint("bore_system", system), criteria):
        search = UnitSearch(attempt, goal, too_weak)
        if fits := list(search.fits()):
            least = min(_distance(each, bore) for each in fits)
            nearest = [each for each in fits if _distance(each, bore) == least]
            return in_order(nearest, criteria)[0].evaluation
        too_weak = search.too_weak
    return None


def _distance(evaluation: Evaluation, bore: Bore) -> float:
    return abs(bore_of(evaluation.unit) - float(bore))


def _instead(
    criteria: Criteria, key: ConstraintKey, value: ConstraintValue, found: Evaluation
) -> Change:
    message = Message(
        "{offered}{evidence} instead of {asked}",
        offered=describe_constraint(key, value),
        evidence=evidence_mark(found.unit, key),
        asked=format_value(criteria.constraints[key]),
    )
    return proved_change(found.unit, message, **{key: str(format_value(value))})
