"""What is asked of the unit itself, apart from the duty: its bore, housing and dimensions."""

from collections.abc import Callable, Iterable, Iterator, Mapping
from functools import lru_cache
from typing import Literal, NamedTuple, get_args

from configurator.catalog.facts import Fact
from configurator.catalog.vocabulary import Kind, Value, as_number
from configurator.datasheet.figures import EVIDENCE_WORDS
from configurator.inputs.application import Application
from configurator.lines.configuration import Configuration, cache_by_fields
from configurator.lines.construction import element_of
from configurator.lines.field_cache import FieldCache
from configurator.lines.form import Form
from configurator.messages import Length, Message, joined
from configurator.quantities import Bore, BoreSystem
from configurator.results import Finding
from configurator.solver.search import Constraint, restriction

BoreKey = Literal["bore", "min_bore", "max_bore"]
ChoiceKey = Literal["housing", "bolts", "lock", "seal", "element"]
LengthKey = Literal[
    "travel", "min_centre_height", "max_centre_height", "bolt_spacing", "min_spacing", "max_spacing"
]
ConstraintKey = Literal[BoreKey, "bore_system", "split", ChoiceKey, LengthKey]
# A bore, a word of the vocabulary, a count of bolts, or a length in inches.
ConstraintValue = Bore | str | int | float

# A length rounded to two decimals of an inch differs from the exact one by this much at most.
_ROUNDING = 0.005

# The kinds of housing that have a figure even where no table mentions it.
_KINDS_WITH_FIGURE: Mapping[Fact, tuple[Kind, ...]] = {
    "bolts": ("pillow-block", "flange", "piloted-flange", "flange-bracket"),
    "centre_height": ("pillow-block",),
    "spacing_min": ("pillow-block",),
    "spacing_max": ("pillow-block",),
    "travel_length": (),
}


class UnitConstraint(NamedTuple):
    """How one key of an application is worded and checked.

    `wording` has a place for the value asked for. `allows` is called with the unit's `facts`,
    all of them known, and then with that value.
    """

    wording: str
    facts: tuple[Fact, ...]
    allows: Callable[..., bool]


def _equal(wording: str, fact: Fact) -> UnitConstraint:
    return UnitConstraint(wording, (fact,), lambda has, asked: str(has) == str(asked))


def _at_least(wording: str, fact: Fact, tolerance: float = _ROUNDING) -> UnitConstraint:
    return UnitConstraint(
        wording, (fact,), lambda has, asked: float(has) >= float(asked) - tolerance
    )


def _at_most(wording: str, fact: Fact, tolerance: float = _ROUNDING) -> UnitConstraint:
    return UnitConstraint(
        wording, (fact,), lambda has, asked: float(has) <= float(asked) + tolerance
    )


def _same_size(shaft: Bore, asked: Bore) -> bool:
    """Only the size counts, not the system of units: 63.5 mm is 2-1/2 in."""
    return shaft.inches == asked.inches


def _in_system(shaft: Bore, system: BoreSystem) -> bool:
    return shaft.metric == (system == "metric")


def _slots_reach(least: float, most: float, spacing: float) -> bool:
    return least - _ROUNDING <= spacing <= most + _ROUNDING


UNIT_CONSTRAINTS: Mapping[ConstraintKey, UnitConstraint] = {
    "bore": UnitConstraint("a bore of {value}", ("shaft",), _same_size),
    "min_bore": _at_least("a bore of at least {value}", "shaft", tolerance=0),
    "max_bore": _at_most("a bore of at most {value}", "shaft", tolerance=0),
    "bore_system": UnitConstraint("{value} bores", ("shaft",), _in_system),
    "housing": _equal("the housing {value}", "kind"),
    "bolts": _equal("{value} bolts", "bolts"),
    "lock": _equal("the lock {value}", "lock"),
    "seal": _equal("the seal {value}", "seal_type"),
    "element": _equal("{value} bearings", "element"),
    "split": _equal("a split bearing", "split"),
    "travel": _at_least("a travel of at least {value}", "travel_length"),
    "min_centre_height": _at_least("a centre height of at least {value}", "centre_height"),
    "max_centre_height": _at_most("a centre height of at most {value}", "centre_height"),
    "bolt_spacing": UnitConstraint(
        "holes {value} apart", ("spacing_min", "spacing_max"), _slots_reach
    ),
    "min_spacing": _at_least("holes at least {value} apart", "spacing_max"),
    "max_spacing": _at_most("holes at most {value} apart", "spacing_min"),
}


def constraints_of(application: Application) -> dict[ConstraintKey, ConstraintValue]:
    """The constraints that an application gives a value for."""
    values = {key: getattr(application, key) for key in UNIT_CONSTRAINTS}
    # A split bearing fits wherever a solid one does, so the flag asks for nothing when it is off.
    values["split"] = "yes" if application.split else None
    return {key: value for key, value in values.items() if value is not None}


def format_value(value: ConstraintValue) -> str:
    """A value as people read it. In the plain style it is also a spelling that `select` accepts."""
    return Message("{length}", length=Length(value)) if isinstance(value, float) else str(value)


def describe_constraint(key: ConstraintKey, value: ConstraintValue) -> str:
    """A constraint in words.

    >>> describe_constraint("bolts", 4)
    '4 bolts'
    """
    return Message(UNIT_CONSTRAINTS[key].wording, value=format_value(value))


def constrained_figures(unit: Configuration, key: ConstraintKey) -> list[Value]:
    """The unit's values of the facts that a constraint reads. None is an unknown one."""
    if key == "element":
        return [element_of(unit)]
    facts = UNIT_CONSTRAINTS[key].facts
    return [None if unit.has_own_meaning(name) else unit.facts[name] for name in facts]


def lacks_figure(unit: Configuration, key: ConstraintKey) -> bool:
    """Whether the unit has a figure that we do not know. A cartridge has no bolts to know of."""
    return any(
        figure is None
        and (
            name not in _KINDS_WITH_FIGURE
            or unit["kind"] in _KINDS_WITH_FIGURE[name]
            or unit.provider_of(name) is not None
        )
        for name, figure in zip(
            UNIT_CONSTRAINTS[key].facts, constrained_figures(unit, key), strict=True
        )
    )


@lru_cache(maxsize=2048)
def solver_constraint(
    form: Form, key: ConstraintKey, asked: ConstraintValue, unknown_passes: bool = False
) -> Constraint:
    """A constraint as the solver takes it. As a rule, an unknown figure does not meet it."""
    constraint = UNIT_CONSTRAINTS[key]
    if not unknown_passes:
        return _figures_of(form, key).derived(
            lambda figures: None not in figures and constraint.allows(*figures, asked)
        )
    known = solver_constraint(form, key, asked)
    return restriction(
        form,
        (*constraint.facts, "kind"),
        lambda unit: known.result_for(unit.fields) or lacks_figure(unit, key),
    )


@lru_cache(maxsize=512)
def _figures_of(form: Form, key: ConstraintKey) -> FieldCache[list[Value]]:
    """They are read once, whichever values are asked for."""
    facts = UNIT_CONSTRAINTS[key].facts
    return cache_by_fields(form, facts, lambda unit: constrained_figures(unit, key))


def evidence_mark(unit: Configuration, key: ConstraintKey) -> str:
    """What follows a dimension in a message: its evidence in brackets, unless it is published."""
    words = dict.fromkeys(word for _, word in _unproven(unit, key))
    return f" ({' and '.join(words)})" if words else ""


def unproven_findings(unit: Configuration, keys: Iterable[ConstraintKey]) -> Iterator[Finding]:
    """One warning that gives each unpublished dimension by which the unit was selected."""
    words = dict(each for key in keys for each in _unproven(unit, key))
    if not words:
        return
    figures = [_marked_figure(unit, name, word) for name, word in words.items()]
    message = Message(
        "{code} is selected by figures that are not the maker's own: {figures}. "
        "Check them before you order.",
        code=unit.code,
        figures=joined(figures, "; "),
    )
    yield Finding("select.unproven-figure", "warning", message, unit.source_of(next(iter(words))))


def _marked_figure(unit: Configuration, name: Fact, word: str) -> str:
    inches = as_number(unit.facts[name])
    assert inches is not None, "only a known figure has evidence"
    label = unit.catalog.label(name).lower()
    return Message(
        "{label} {length} ({evidence})", label=label, length=Length(inches), evidence=word
    )


def _unproven(unit: Configuration, key: ConstraintKey) -> Iterator[tuple[Fact, str]]:
    """The unpublished dimensions that a constraint reads, each with the word for its evidence."""
    if key not in get_args(LengthKey):
        return
    for name in UNIT_CONSTRAINTS[key].facts:
        evidence = unit.evidence_of(name)
        if evidence is not None and evidence != "published":
            yield name, EVIDENCE_WORDS[evidence]
