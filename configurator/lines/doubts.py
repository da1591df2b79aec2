"""Signs that a line's files are wrong about one unit, although they load.

`catalog lint` looks for these in every line. For a user's own catalog they also go with each
answer about the unit, because its author may never run lint.
"""

from collections.abc import Iterator
from contextlib import suppress
from difflib import get_close_matches
from functools import lru_cache
from typing import Literal, NamedTuple, get_args

from configurator.catalog.cells import Column
from configurator.catalog.conditions import compile_condition
from configurator.catalog.errata import errata_on
from configurator.catalog.facts import (
    DECLARED_FACTS,
    MOUNTING,
    TERMS,
    MethodNumber,
    MethodText,
    NumberFact,
)
from configurator.catalog.magnitudes import NEVER_ABOVE, SCALES
from configurator.catalog.providers import Provider
from configurator.catalog.reserved_names import RESERVED_FACTS
from configurator.catalog.tables import FactTable
from configurator.catalog.templates import PLACEHOLDER
from configurator.lines.catalog import Catalog
from configurator.lines.configuration import Configuration
from configurator.lines.form import Form
from configurator.messages import Message, OperationName
from configurator.quantities import FLOAT_NOISE, format_number
from configurator.results import Finding

# What makers' tables call our facts, where the spelling alone would not lead to them.
_OTHER_NAMES = {
    "max_rpm": "max_speed maximum_speed speed speed_limit limiting_speed rpm rpm_max top_speed",
    "rating": "c cr dynamic dynamic_rating dynamic_load dynamic_capacity load_rating capacity",
    "static_rating": "c0 co c0r cor static static_load static_capacity",
    "thrust_rating": "ca axial_rating",
    "max_temperature": "max_temp temp_max temperature_max temperature temperature_limit",
    "min_temperature": "min_temp temp_min temperature_min",
    "centre_height": "center_height shaft_height base_to_center base_to_centre",
    "spacing_min": "spacing bolt_spacing hole_spacing bolt_centers bolt_centres min_spacing",
    "spacing_max": "max_spacing",
    "bolt_size": "bolt bolt_diameter",
    "bolts": "bolt_count holes",
    "outside_diameter": "od outer_diameter",
    "travel_length": "travel",
    "weight": "mass wt",
    "shaft": "bore shaft_size shaft_diameter",
    "expansion": "floating",
}
_MEANT_BY = {other: name for name, others in _OTHER_NAMES.items() for other in others.split()}
# Only a maker's own life method reads these, and the standard method reads none of them.
_METHOD_FACTS = RESERVED_FACTS.intersection([*get_args(MethodNumber), *get_args(MethodText)])
_STANDARD_METHOD = "xy-factors"


class UnreadFact(NamedTuple):
    """`meant` is the name that the author probably had in mind, if there is one."""

    column: Column
    provider: Provider
    meant: str | None


@lru_cache(maxsize=64)
def unread_facts(catalog: Catalog) -> tuple[UnreadFact, ...]:
    """Each fact that no rule, template, key, datasheet or calculation reads, where it is given."""
    read = _names_read(catalog)
    return tuple(
        UnreadFact(column, provider, _name_meant(column, read - provider.columns.keys()))
        for provider in catalog.providers
        for column in provider.columns.values()
        if column.name not in read
    )


def _names_read(catalog: Catalog) -> set[str]:
    spec = catalog.spec
    names = set(DECLARED_FACTS)
    if spec.life.method == _STANDARD_METHOD:
        names -= _METHOD_FACTS
    names.update(name for name, fact in spec.facts.items() if fact.section)
    names.update(spec.same_housing)
    names.update(*[reader.reads for reader in catalog.providers])
    names.update(*[rule.reads for rule in catalog.rules])
    pairings = spec.reference.pairings if spec.reference else []
    conditions = [spare.when for spare in spec.spares] + [pairing.when for pairing in pairings]
    for condition in (spec.needs_floating or {}, *conditions):
        # A faulty condition is reported where it is used, and must not stop other answers.
        with suppress(ValueError):
            names.update(compile_condition(condition).names)
    templates = [text or "" for spare in spec.spares for text in (spare.code, spare.note)]
    for pairing in pairings:
        templates += [text for values in pairing.ours.values() for text in values]
    for field in spec.fields.values():
        templates += field.meanings
    for rule in catalog.rules:
        successor = rule.spec.successor
        templates += [rule.spec.message, *(successor.set.values() if successor else ())]
    return names.union(PLACEHOLDER.findall(" ".join(templates)))


def _name_meant(column: Column, names: set[str]) -> str | None:
    """The one of `names` that is most like the column's, among those that its unit suits."""
    suitable = {
        name
        for name in names
        if name not in TERMS or not column.unit or TERMS[name].unit == column.unit
    }
    spellings = {other: name for other, name in _MEANT_BY.items() if name in suitable}
    spellings |= {name: name for name in suitable}
    for near in get_close_matches(column.name, sorted(spellings), cutoff=0.75):
        # The words `min` and `max` are spelled much alike, but one is no typo for the other.
        if not {"min", "max"} <= {*column.name.split("_"), *spellings[near].split("_")}:
            return spellings[near]
    return None


DoubtKind = Literal["misspelt", "magnitude", "no-housing-row"]

_MOUNTING_LENGTHS = MOUNTING.keys() - {"bolts"}


class Doubt(NamedTuple):
    """`fact` is the name in doubt, and `provider` is where it is given or should be."""

    kind: DoubtKind
    fact: str
    provider: Provider
    message: str
    is_too_high: bool = False
    meant: str | None = None


def doubts_about(unit: Configuration) -> list[Doubt]:
    """The doubts about what a user's files say of a unit. Built-in data is linted instead."""
    catalog = unit.catalog
    if catalog.is_built_in:
        return []
    figures = [doubt for name in SCALES for doubt in implausible_figure(unit, name)]
    doubts = [*misspelt_facts(unit), *figures, *missing_housing_row(unit)]
    return [doubt for doubt in doubts if catalog.is_from_user(doubt.provider)]


def doubt_findings(unit: Configuration) -> list[Finding]:
    return [
        Finding(f"catalog.{doubt.kind}", "warning", doubt.message, doubt.provider.source)
        for doubt in doubts_about(unit)
    ]


def misspelt_facts(unit: Configuration) -> Iterator[Doubt]:
    """The facts of the unit that nothing reads, and whose name is close to one that is read."""
    for column, provider, meant in unread_facts(unit.catalog):
        if meant and unit.provider_of(column.name) is provider:
            message = Message(
                "Your catalog gives {name}, which nothing reads. Is {meant} meant? Run {lint}.",
                name=column.name,
                meant=meant,
                lint=OperationName("lint"),
            )
            yield Doubt("misspelt", column.name, provider, message, meant=meant)


def implausible_figure(unit: Configuration, name: NumberFact) -> Iterator[Doubt]:
    """A doubt if a figure is out of scale with the bore, or above one that must be larger."""
    figure, provider = _given_figure(unit, name), unit.provider_of(name)
    scale, bore = SCALES[name], unit.bore_in
    if figure is None or provider is None or (scale.power and not bore):
        return
    least, most = scale.range_for(bore or 1)
    problems = []
    if not least <= figure <= most:
        for_bore = f" for a {unit['shaft']} bore" if scale.power else ""
        problems.append(
            f"is far too {'high' if figure > most else 'low'}{for_bore}. "
            "Check the unit in its heading, and any comma or point in the figure"
        )
    for larger in NEVER_ABOVE.get(name, ()):
        bound = _given_figure(unit, larger)
        if bound is not None and figure > bound + FLOAT_NOISE:
            problems.append(f"is above {_as_printed(unit, larger)}")
    if problems and not _has_erratum(unit, name):
        message = f"{_as_printed(unit, name)} {problems[0]}."
        yield Doubt("magnitude", name, provider, message, is_too_high=figure > most)


def _given_figure(unit: Configuration, name: NumberFact) -> float | None:
    """A line may have a field of the same name, whose text is no figure."""
    return unit.number(name) if unit.provider_of(name) else None


def _has_erratum(unit: Configuration, name: str) -> bool:
    """An erratum on a cell shows that its author has looked at the figure."""
    table = unit.provider_of(name)
    if isinstance(table, FactTable) and (row := table.row_for(unit.facts)):
        return any(errata_on(table, row, name, blanket=False))
    return False


def _as_printed(unit: Configuration, name: NumberFact) -> str:
    """A known fact as its catalog writes it, such as `rating [kN] of 14,000`."""
    provider, figure = unit.provider_of(name), unit.number(name)
    assert provider is not None
    assert figure is not None
    column = provider.columns[name]
    return f"{column.heading} of {format_number(column.as_printed(figure))}"


def housing_tables(form: Form) -> list[FactTable]:
    """The tables whose rows give a form's mounting dimensions."""
    providers = [each for name in _MOUNTING_LENGTHS for each in form.facts.providers.get(name, ())]
    return [table for table in form.catalog.tables if table in providers and table.spec.keys]


def missing_housing_row(unit: Configuration) -> Iterator[Doubt]:
    """A doubt if no housing table has this unit, although one has its other sizes."""
    form = unit.form
    if not form.spec.selectable:
        return
    tables = housing_tables(form)
    if any(table.find(unit.facts) is not None for table in tables):
        return
    # A rule that the unit breaks may already say that it is not made, or has no dimensions.
    explained = {*_MOUNTING_LENGTHS, "listed"}
    if any(rule.severity_rank or rule.reads & explained for rule in unit.broken_rules()):
        return
    for table in tables:
        if table.when.test(unit.facts) and _has_another_size(table, unit):
            keys = ", ".join(f"{key} {unit.facts[key] or '-'}" for key in table.spec.keys)
            message = (
                f"The table {table.spec.id} has no row for {keys}, so {unit.code} has no mounting "
                "dimensions and may not be made."
            )
            yield Doubt("no-housing-row", table.spec.keys[0], table, message)
            return


def _has_another_size(table: FactTable, unit: Configuration) -> bool:
    return any(
        table.find(unit.replace(**{name: value}).facts) is not None
        for name in unit.form.fields_with("bore")
        for value in unit.form.domains[name]
    )
