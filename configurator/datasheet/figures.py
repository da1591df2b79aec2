"""A unit's facts as the figures of a datasheet, each with its label, unit and source."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, replace

from configurator.catalog.errata import errata_on
from configurator.catalog.facts import TERMS, FrequencyFact
from configurator.catalog.tables import FactRow, FactTable
from configurator.catalog.templates import worded
from configurator.catalog.vocabulary import DatasheetSection, Evidence, SpinBasis
from configurator.frozen_dict import FrozenDict
from configurator.lines.configuration import Configuration
from configurator.messages import joined
from configurator.quantities import Bore
from configurator.rating.basis import comparable_rating
from configurator.rating.limits import speed_limit

FREQUENCIES: dict[str, FrequencyFact] = {
    "outer": "outer_frequency",
    "inner": "inner_frequency",
    "cage": "cage_frequency",
    "roller": "roller_frequency",
}

# How a figure is marked for people, by what it rests on.
EVIDENCE_WORDS: dict[Evidence, str] = {
    "published": "published",
    "in use": "from a distributor",
    "inferred": "inferred",
    "unsourced": "unsourced",
}
SPIN_WORDS: dict[SpinBasis | None, str] = {
    "spin": "spin",
    "twice-spin": "twice the spin",
    None: "spin or twice the spin: not stated",
}

_SECTIONS = (
    {name: term.section for name, term in TERMS.items()}
    | {"slip_factor": "ratings"}
    | dict.fromkeys(FREQUENCIES.values(), "maintenance")
)
# Every bearing has these, so they are shown as unknown even when a catalog never mentions them.
_EXPECTED = ("weight", "rating", "max_rpm")


@dataclass(frozen=True, slots=True)
class Figure:
    """One row of a datasheet.

    `value` is a number in `unit`, a text, or None when it is unknown. `printed_unit` is the unit
    of the catalog's table. `doubt` says why the value may be wrong. `evidence` is what a known
    value rests on; anything but `published` is from a distributor or a plant, or inferred.
    """

    label: str
    value: float | str | None
    unit: str
    source: str
    printed_unit: str = ""
    doubt: str | None = None
    evidence: Evidence | None = None


def figures_of(unit: Configuration, section: DatasheetSection) -> Mapping[str, Figure]:
    """The `dimensions`, `ratings` or `maintenance` figures, by the name of their fact."""
    own = {name: fact.section for name, fact in unit.catalog.spec.facts.items() if fact.section}
    sections = _SECTIONS | own
    # Most maintenance figures are the line's own, so there they come first.
    order = [*own, *_SECTIONS] if section == "maintenance" else list(sections)
    figures: dict[str, Figure] = {}
    for name in order:
        expected = name in _EXPECTED and unit.form.spec.selectable
        if sections[name] != section or not (expected or unit.provider_of(name)):
            continue
        if name in own or not unit.has_own_meaning(name):
            figures.update(_figures(unit, name))
    return FrozenDict(figures)


def _figures(unit: Configuration, name: str) -> Iterator[tuple[str, Figure]]:
    """A fact's figure. A rating that is not for one million revolutions is also converted."""
    figure = _as_printed(unit, name)
    basis = unit.catalog.spec.life.revolutions
    if name == "max_rpm":
        top_speed, source = speed_limit(unit)
        yield name, replace(figure, value=top_speed, source=source)
    elif name == "roller_frequency":
        counted = SPIN_WORDS[unit["roller_frequency_basis"]]
        yield name, replace(figure, label=f"{figure.label} ({counted})")
    elif name == "length" and unit["caps"] not in (None, "none") and _depends_on_caps(unit):
        yield name, replace(figure, label=f"{figure.label}, over the caps")
    elif name == "rating" and basis != 1:
        yield name, replace(figure, label=f"{figure.label} ({basis:g} million revolutions)")
        label = f"{figure.label} (converted to 1 million revolutions)"
        yield "comparable_rating", replace(figure, label=label, value=comparable_rating(unit))
    else:
        yield name, figure


def _depends_on_caps(unit: Configuration) -> bool:
    provider = unit.provider_of("length")
    return provider is not None and "caps" in provider.reads


def _as_printed(unit: Configuration, name: str) -> Figure:
    value, provider = unit.facts[name], unit.provider_of(name)
    is_numeric = name in TERMS and TERMS[name].numeric and not unit.has_own_meaning(name)
    if isinstance(value, Bore):
        value = str(value)
    elif isinstance(value, str) and is_numeric:
        value = int(value) if value.isdecimal() else float(value)
    elif isinstance(value, str):
        value = worded(value)
    return Figure(
        label=unit.catalog.label(name),
        value=value,
        unit="" if isinstance(value, str) else unit.unit_of(name),
        source=unit.source_of(name),
        printed_unit=provider.columns[name].printed_unit if provider else "",
        doubt=None if value is None else _doubt(unit, name),
        evidence=unit.evidence_of(name),
    )


def _doubt(unit: Configuration, name: str) -> str | None:
    errata = [each for cell in cell_of(unit, name) for each in errata_on(*cell, name)]
    return joined(worded(each.why) for each in errata if each.doubtful) or None


def cell_of(unit: Configuration, name: str) -> Iterator[tuple[FactTable, FactRow]]:
    """Yield the table and the row that give a fact, or nothing if no table gives it."""
    table = unit.provider_of(name)
    if isinstance(table, FactTable) and (row := table.row_for(unit.facts)):
        yield table, row
