"""Say so when a unit meets a dimension only by a figure that its maker did not publish."""

from collections.abc import Iterable, Iterator
from typing import get_args

from configurator.catalog.facts import Fact
from configurator.catalog.vocabulary import as_number
from configurator.datasheet.figures import EVIDENCE_WORDS
from configurator.lines.configuration import Configuration
from configurator.quantities import format_quantity
from configurator.results import Finding
from configurator.selection.constraints import UNIT_CONSTRAINTS, ConstraintKey, LengthKey


def evidence_mark(unit: Configuration, key: ConstraintKey) -> str:
    """What follows a dimension in a message: " (second-hand)", or nothing for a published one."""
    words = dict.fromkeys(word for _, word in _unproven(unit, key))
    return f" ({' and '.join(words)})" if words else ""


def unproven_findings(unit: Configuration, keys: Iterable[ConstraintKey]) -> Iterator[Finding]:
    """One warning that gives each unpublished dimension by which the unit was selected."""
    words = dict(each for key in keys for each in _unproven(unit, key))
    if not words:
        return
    figures = [_marked_figure(unit, name, word) for name, word in words.items()]
    message = (
        f"{unit.code} is selected by figures that are not the maker's own: {'; '.join(figures)}. "
        "Check them before you order."
    )
    yield Finding("select.unproven-figure", "warning", message, unit.source_of(next(iter(words))))


def _marked_figure(unit: Configuration, name: Fact, word: str) -> str:
    inches = as_number(unit.facts[name])
    assert inches is not None, "only a known figure has evidence"
    inch, metric = (format_quantity(inches, "in", metric=each) for each in (False, True))
    return f"{unit.catalog.label(name).lower()} {inch} ({metric}, {word})"


def _unproven(unit: Configuration, key: ConstraintKey) -> Iterator[tuple[Fact, str]]:
    """The unpublished dimensions that a constraint reads, each with the word for its evidence."""
    if key not in get_args(LengthKey):
        return
    for name in UNIT_CONSTRAINTS[key].facts:
        evidence = unit.evidence_of(name)
        if evidence is not None and evidence != "published":
            yield name, EVIDENCE_WORDS[evidence]
