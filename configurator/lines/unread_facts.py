"""The facts that a line's files give but that nothing reads. Most of them are misspelt."""

from contextlib import suppress
from difflib import get_close_matches
from functools import lru_cache
from typing import NamedTuple, get_args

from configurator.catalog.cells import Column
from configurator.catalog.conditions import compile_condition
from configurator.catalog.facts import DECLARED_FACTS, TERMS, MethodNumber, MethodText
from configurator.catalog.providers import Provider
from configurator.catalog.reserved_names import RESERVED_FACTS
from configurator.lines.catalog import Catalog
from configurator.lines.configuration import PLACEHOLDER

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
        templates += [field.meaning, *[value.meaning for value in field.values.values()]]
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
