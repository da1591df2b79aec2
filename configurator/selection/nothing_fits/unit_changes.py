"""Changes to what is asked of the unit: another bore, housing, option or dimension."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace

from configurator.catalog.vocabulary import CAPS, KINDS, LOCKS, SEAL_TYPES, as_number
from configurator.messages import Message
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
from configurator.selection.results import Change, proved_change
from configurator.selection.searching.families import families
from configurator.selection.searching.search import first_fit
from configurator.selection.shaft_choice import bore_distance, nearest_fit

# The values to suggest, in the order in which they are tried.
_CHOICES: Mapping[ChoiceKey, Sequence[ConstraintValue]] = {
    "housing": KINDS,
    "bolts": (2, 4, 3, 6),
    "lock": LOCKS,
    "seal": tuple(reversed(SEAL_TYPES)),
    "element": ("roller", "ball"),
}


def nearest_bores(criteria: Criteria, key: BoreKey) -> Iterator[Change]:
    """The nearest bores above and below the one asked for that work, the nearer one first.

    A bore whose shaft would get a warning is named only if no other works.
    """
    asked = criteria.bore(key)
    if asked is None:
        return
    any_bore = criteria.without_constraint(key)
    as_our_choice = replace(any_bore, loading=any_bore.loading.with_given_bore(None))
    nearest = []
    for attempt in (as_our_choice, any_bore) if criteria.loading.shaft else (any_bore,):
        if key != "min_bore":
            nearest.append(
                nearest_fit(attempt.with_constraint("min_bore", asked), asked, "smallest")
            )
        if key != "max_bore":
            nearest.append(
                nearest_fit(attempt.with_constraint("max_bore", asked), asked, "largest")
            )
        if any(nearest):
            break
    for found in sorted(filter(None, nearest), key=lambda each: bore_distance(each, asked)):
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
