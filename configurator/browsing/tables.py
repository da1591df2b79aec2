"""`browse`: size tables that are narrowed step by step, with a count for each next step."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass
from typing import Unpack

from configurator.browsing.sizes import (
    SizeRow,
    StandardUnit,
    narrowed,
    one_of_each_size,
    spellings_of_bore,
    units_of,
)
from configurator.catalog.vocabulary import KINDS, kind_in_words
from configurator.checking.checker import identify
from configurator.frozen_dict import FrozenDict
from configurator.inputs.browsing import BrowseKeywords, SizeFilters, TableOptions
from configurator.inputs.declaration import inputs_of, read_values
from configurator.lines.registry import registry
from configurator.messages import Message
from configurator.results import Finding

AVAILABILITY_WORDS = {
    "listed": "in the catalog",
    "sold": "sold by a distributor",
    "derived": "not seen on sale",
}
_SORTS: dict[str, Callable[[StandardUnit], float | str | None]] = {
    "bore": lambda each: float(each.shaft),
    "code": lambda each: each.spelling,
    "centre-height": lambda each: each.unit["centre_height"],
    "spacing": lambda each: (
        each.unit["spacing_min"] or each.unit["bolt_square"] or each.unit["bolt_circle"]
    ),
    "rating": lambda each: each.rating,
    "availability": lambda each: list(AVAILABILITY_WORDS).index(each.features["availability"]),
}


@dataclass(frozen=True, slots=True)
class FacetValue:
    """A value that a filter can take, and the number of rows that it would then give."""

    value: str
    label: str
    count: int


@dataclass(frozen=True, slots=True)
class SizeTable:
    """The answer of `browse`: one row for each size, in its standard form.

    `filters` are those in force. `facets` has, for each filter, the values that give any row
    beside the other filters. For a `code`, `smaller` and `larger` are its neighbours in its table.
    """

    rows: tuple[SizeRow, ...]
    total: int
    filters: Mapping[str, str]
    facets: Mapping[str, tuple[FacetValue, ...]]
    findings: tuple[Finding, ...] = ()
    smaller: SizeRow | None = None
    larger: SizeRow | None = None


def browse(code: str | None = None, **keywords: Unpack[BrowseKeywords]) -> SizeTable:
    """The sizes that pass the filters, or with `code` the table that this unit stands in.

    >>> table = browse("ZA-2207")
    >>> table.smaller.bore, table.larger.bore
    ('2-3/8 in', '2-1/2 in')
    """
    given = read_values({**inputs_of(SizeFilters), **inputs_of(TableOptions)}, keywords)
    filters = {
        key: _as_text(value) for key, value in given.items() if key in inputs_of(SizeFilters)
    }
    options = TableOptions(**{key: value for key, value in given.items() if key not in filters})
    lines = registry().narrowed(filters.get("line"))
    if code is not None:
        return _table_of(code, filters.get("line"), options)
    if "line" in filters:
        filters["line"] = lines[0].id
    wanted = {key: frozenset([value]) for key, value in filters.items()}
    if "bore" in given:
        wanted["bore"] = frozenset(spellings_of_bore(given["bore"]))
    units = units_of(registry().lines.values())
    found = one_of_each_size(narrowed(units, wanted))
    facets = {
        key: _facet(key, narrowed(units, {k: v for k, v in wanted.items() if k != key}))
        for key in inputs_of(SizeFilters)
    }
    none = Finding("browse.none", "warning", "No unit has all of these. Remove a filter.")
    return SizeTable(
        rows=_page(found, options),
        total=len(found),
        filters=FrozenDict(filters),
        facets=FrozenDict(facets),
        findings=() if found else (none,),
    )


def _as_text(value: object) -> str:
    return ("yes" if value else "no") if isinstance(value, bool) else str(value)


def _table_of(code: str, line: str | None, options: TableOptions) -> SizeTable:
    """This reads only the unit's own line, because every datasheet asks for it."""
    _, unit = identify(code, line)
    shaft = unit["shaft"] if unit and unit.form.spec.selectable else None
    if unit is None or shaft is None:
        none = Finding("browse.none", "note", f"{code[:60]} is in no size table.")
        return SizeTable((), 0, FrozenDict(), FrozenDict(), (none,))
    own = StandardUnit(unit, shaft).features
    filters = {key: own[key] for key in ("housing", "series") if own[key]}
    wanted = {"series": frozenset([own["series"]])}
    series = narrowed(units_of([registry().line(unit.catalog.id)]), wanted)
    # A neighbour is the same unit for the next shaft, so it keeps what it can of this one's build.
    kept = ("bolts", "lock", "expansion")

    def nearest(others: list[StandardUnit]) -> SizeRow | None:
        others = [each for each in others if each.features["bore_system"] == own["bore_system"]]
        best = min(
            others,
            key=lambda each: (
                abs(float(each.shaft) - float(shaft)),
                [each.features[key] != own[key] for key in kept],
            ),
            default=None,
        )
        return best.row if best else None

    found = one_of_each_size(series)
    return SizeTable(
        rows=_page(found, options),
        total=len(found),
        filters=FrozenDict(filters),
        facets=FrozenDict(),
        smaller=nearest([each for each in series if each.shaft.inches < shaft.inches]),
        larger=nearest([each for each in series if each.shaft.inches > shaft.inches]),
    )


def _page(units: list[StandardUnit], options: TableOptions) -> tuple[SizeRow, ...]:
    """The rows that are asked for. Those whose figure is unknown come last in either direction."""
    key = _SORTS[options.sort]
    units = sorted(
        units, key=lambda each: (float(each.shaft), each.features["availability"] == "derived")
    )
    known = [each for each in units if key(each) is not None]
    known.sort(key=lambda each: key(each) or 0, reverse=options.descending)
    ordered = [*known, *[each for each in units if key(each) is None]]
    return tuple(each.row for each in ordered[options.offset :][: options.limit or None])


def _facet(key: str, units: list[StandardUnit]) -> tuple[FacetValue, ...]:
    groups: dict[str, list[StandardUnit]] = {}
    for each in units:
        groups.setdefault(each.features[key], []).append(each)
    groups.pop("", None)
    if key == "expansion":
        groups.pop("either", None)
    values = list(groups)
    if key == "bore":
        values.sort(key=lambda value: float(groups[value][0].shaft))
    elif key == "housing":
        values = [kind for kind in KINDS if kind in groups]
    elif key not in ("line", "series"):
        values.sort()
    return tuple(
        FacetValue(value, _label(key, groups[value][0]), len({each.size for each in groups[value]}))
        for value in values
    )


def _label(key: str, example: StandardUnit) -> str:
    unit, value = example.unit, example.features[key]
    if key == "series":
        names = unit.form.fields_with("housing", "series")
        parts = [unit.meaning_of(name) for name in names if unit.fields[name]]
        marks = " ".join(filter(None, map(unit.fields.__getitem__, names)))
        title = ", ".join(parts) or unit.form.spec.title.lower()
        return Message(
            "{line} {marks}: {title}" if marks else "{line}: {title}",
            line=unit.catalog.spec.name,
            marks=marks,
            title=title,
        )
    if key == "line":
        return unit.catalog.spec.name
    if key == "housing":
        return kind_in_words(unit["kind"])
    return AVAILABILITY_WORDS[value] if key == "availability" else value
