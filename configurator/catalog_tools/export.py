"""`export`: the standard codes with their attributes, for the item master of an ERP."""

from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass, field, fields

from configurator.catalog.facts import TERMS
from configurator.catalog.reserved_names import RESERVED_FACTS
from configurator.catalog.vocabulary import Evidence, Expansion, Kind, Lock, SealType, as_number
from configurator.catalog_tools.standard_codes import standard_codes
from configurator.datasheet.description import describe
from configurator.frozen_dict import FrozenDict
from configurator.lines.configuration import Configuration, cache_by_fields
from configurator.lines.field_cache import FieldCache
from configurator.lines.form import Form
from configurator.lines.registry import registry
from configurator.quantities import METRIC_SYMBOLS, UNITS, Unit
from configurator.rating.basis import comparable_rating
from configurator.rating.limits import speed_limit
from configurator.results import Availability

_DIMENSIONS = [name for name, term in TERMS.items() if term.section == "dimensions"]
# The columns of format 1 keep their places, so the other dimensions follow the ratings.
_FIGURES = (
    *(name for name in _DIMENSIONS if name in RESERVED_FACTS),
    *("rating", "comparable_rating", "static_rating", "max_rpm"),
    *(name for name in _DIMENSIONS if name not in RESERVED_FACTS and TERMS[name].unit),
)
# The units that end a column's heading, as in `weight_lb` or `weight_kg`.
_IN_A_HEADING = ("in", "lb", "lbf")
_PLACES = 4


@dataclass(frozen=True, slots=True)
class Item:
    """One standard code.

    `figures` has what the catalog gives, in inches, pounds and rpm. A lost figure is None.
    `evidence` names those of them that the maker does not publish.
    """

    code: str
    line: str
    maker: str
    form: str
    availability: Availability
    description: str
    kind: Kind | None
    expansion: Expansion | None
    lock: Lock | None
    seal_type: SealType | None
    bore: str | None
    bore_in: float | None
    figures: Mapping[str, float | None]
    evidence: Mapping[str, Evidence] = field(default_factory=FrozenDict)


def export(line: str | None = None) -> tuple[Item, ...]:
    """Every standard code of every installed line, or of one: units, inserts and kits."""
    forms = [form for each in registry().narrowed(line) for form in each.forms.values()]
    return tuple(item for form in forms for item in _items(form))


def _items(form: Form) -> Iterator[Item]:
    units = standard_codes(form)
    by_key = {unit.key: unit for unit in units}
    _, key_of, figures = _cached_figures(form)
    evidence = _cached_evidence(form)
    for unit in units:
        if not _has_plainer_code(unit, by_key):
            yield Item(
                code=unit.code,
                line=form.catalog.id,
                maker=form.catalog.spec.maker,
                form=form.name,
                availability=unit.availability,
                description=describe(unit),
                kind=unit["kind"],
                # A line's defaults are about its units, and say nothing of a kit.
                expansion=unit["expansion"] if form.spec.selectable else None,
                lock=unit["lock"] if form.spec.selectable else None,
                seal_type=unit["seal_type"],
                bore=str(unit["shaft"]) if unit["shaft"] else None,
                bore_in=unit.bore_in,
                figures=figures[key_of(unit.fields)],
                evidence=evidence.result_for(unit.fields),
            )


def _has_plainer_code(unit: Configuration, units: Mapping[tuple[str, ...], Configuration]) -> bool:
    """Whether the code names the very same unit with one of its choices left out.

    Only the shorter code is then exported, so that an ERP gets one item for one unit.
    """
    form = unit.form
    for name in form.fields_with("choice"):
        plain = units.get(form.key_of(unit.choices | {name: ""})) if unit.fields[name] else None
        if plain and all(
            plain.facts[fact] == unit.facts[fact]
            for fact in form.facts.providers
            if fact != "listed"
        ):
            return True
    return False


def _cached_figures(form: Form) -> FieldCache[Mapping[str, float | None]]:
    names = [name for name in _FIGURES if name in form.facts.providers]

    def figures(unit: Configuration) -> Mapping[str, float | None]:
        given = {
            name: as_number(unit.facts[name])
            for name in names
            if unit.provider_of(name) and not unit.has_own_meaning(name)
        }
        if "rating" in given:
            given["comparable_rating"] = comparable_rating(unit)
        if "max_rpm" in given:
            given["max_rpm"] = speed_limit(unit)[0]
        return FrozenDict(given)

    return cache_by_fields(form, [*names, "max_dn", "shaft"], figures)


def _cached_evidence(form: Form) -> FieldCache[Mapping[str, Evidence]]:
    names = [name for name in _FIGURES if name in form.facts.providers]

    def unproven(unit: Configuration) -> Mapping[str, Evidence]:
        found = {name: unit.evidence_of(name) for name in names if not unit.has_own_meaning(name)}
        return FrozenDict(
            {name: each for name, each in found.items() if each and each != "published"}
        )

    return cache_by_fields(form, names, unproven)


def as_rows(items: Iterable[Item], *, metric: bool = False) -> Iterator[list[str]]:
    """A heading row, then a row for each item.

    `unknown` names the lost figures, and `unproven` those that the maker does not publish.
    """
    not_texts = ("bore_in", "figures", "evidence")
    texts = [each.name for each in fields(Item) if each.name not in not_texts]
    units = {"bore": "in"} | {name: TERMS.get(name, TERMS["rating"]).unit for name in _FIGURES}
    columns = {name: _column_unit(unit, metric) for name, unit in units.items()}
    headings = [f"{name}_{unit.symbol.lower()}" if unit else name for name, unit in columns.items()]
    yield [*texts, *headings, "unknown", "unproven"]
    for item in items:
        figures = {"bore": item.bore_in, **item.figures}
        yield [
            *[getattr(item, name) or "" for name in texts],
            *[_decimal(figures.get(name), unit) for name, unit in columns.items()],
            " ".join(name for name, value in item.figures.items() if value is None),
            " ".join(item.evidence),
        ]


def _column_unit(internal: str, metric: bool) -> Unit | None:
    if internal not in _IN_A_HEADING:
        return None
    return UNITS[METRIC_SYMBOLS[internal] if metric else internal]


def _decimal(value: float | None, unit: Unit | None) -> str:
    if value is None:
        return ""
    return f"{unit.from_internal(value) if unit else value:.{_PLACES}f}".rstrip("0").rstrip(".")
