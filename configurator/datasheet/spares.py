"""What can be ordered for a unit, and the units that a part is a spare for."""

from collections.abc import Iterator
from dataclasses import dataclass
from functools import cache, lru_cache
from typing import NamedTuple

from configurator.catalog.conditions import Condition, compile_condition
from configurator.catalog.schema import SpareSpec
from configurator.catalog.vocabulary import Caps
from configurator.checking.checker import check, identify
from configurator.errors import CatalogError
from configurator.lines.configuration import Configuration
from configurator.lines.findings import advice_for
from configurator.lines.form import Form
from configurator.lines.registry import registry
from configurator.messages import Message, joined
from configurator.nomenclature.text import squeeze
from configurator.results import Finding
from configurator.solver.search import among, solve, standard_domains
from configurator.solver.variants import cap_fields, extras_of, with_same_extras


@dataclass(frozen=True, slots=True)
class Spare:
    """A spare part. `code` is a valid code of the unit's line.

    If the part has no code, `note` says how to order it.
    """

    name: str
    code: str | None
    note: str | None
    source: str


@dataclass(frozen=True, slots=True)
class CapOption:
    """The same unit with other caps."""

    caps: Caps
    meaning: str
    code: str
    findings: tuple[Finding, ...]


@dataclass(frozen=True, slots=True)
class Fit:
    """The standard units of one housing that take a part."""

    housing: str
    codes: tuple[str, ...]


class SpareRule(NamedTuple):
    """An entry of `spares` in line.yaml. `position` counts the entries from 0."""

    position: int
    spec: SpareSpec
    when: Condition


@lru_cache(maxsize=256)
def spare_rules(form: Form) -> tuple[SpareRule, ...]:
    """The spares that apply to a form. One that names no forms applies to the selectable ones."""
    rules = []
    for position, spec in enumerate(form.catalog.spec.spares):
        applies = form.name in spec.forms if spec.forms else form.spec.selectable
        if not applies:
            continue
        try:
            rules.append(SpareRule(position, spec, compile_condition(spec.when)))
        except ValueError as error:
            raise CatalogError(form.catalog.line_path, f"spares.{position}", str(error)) from None
    return tuple(rules)


def spares_of(unit: Configuration) -> tuple[Spare, ...]:
    rules = spare_rules(unit.form)
    return tuple(_spare(unit, rule.spec) for rule in rules if rule.when.test(unit.facts))


def _spare(unit: Configuration, spec: SpareSpec) -> Spare:
    catalog, code = unit.catalog, None
    notes = [unit.render(spec.note)] if spec.note else []
    if spec.code:
        verdict, part = identify(unit.render(spec.code), catalog.id)
        if verdict.status != "valid" or part is None:
            notes.append(f"The catalog has no code for this one; ask {catalog.spec.maker}.")
        else:
            if part.form is unit.form:
                # A spare that is a unit itself, such as a take-up's block, has the same options.
                part = with_same_extras(unit, part)
                notes += [
                    Message(
                        "It comes without {mark}, {meaning}.",
                        mark=unit.fields[name],
                        meaning=unit.meaning_of(name),
                    )
                    for name in extras_of(unit)
                    if part.fields[name] != unit.fields[name]
                ]
            code = part.code
            if check(code).line != catalog.id:
                notes.append(f"Write {catalog.spec.name} beside it: alone, the code is ambiguous.")
    return Spare(spec.name, code, joined(notes) or None, catalog.cite(spec))


def cap_options(unit: Configuration) -> tuple[CapOption, ...]:
    """Each cap that the rules allow on this unit, in place of those that it has."""
    form = unit.form
    fields = cap_fields(form)
    without_caps = {name: (value,) for name, value in unit.choices.items()}
    without_caps |= {name: (form.defaults.get(name, unit.fields[name]),) for name in fields}
    options = []
    for name in fields:
        for capped in solve(form, without_caps | {name: form.domains[name]}):
            is_another = capped.fields[name] not in (*without_caps[name], unit.fields[name])
            caps = capped["caps"]
            if is_another and caps and caps != "none":
                meaning = capped.meaning_of(name)
                options.append(CapOption(caps, meaning, capped.code, advice_for(capped)))
    return tuple(options)


def fits_of(part: Configuration) -> tuple[Fit, ...]:
    """The standard units whose spares include this code."""
    by_housing: dict[str, list[str]] = {}
    for form in registry().lines[part.catalog.id].forms.values():
        for unit in _units_that_take(form, part):
            housing = ", ".join(map(unit.meaning_of, form.fields_with("housing")))
            by_housing.setdefault(housing or form.spec.title, []).append(unit.code)
    return tuple(Fit(housing, tuple(codes)) for housing, codes in by_housing.items())


def _units_that_take(form: Form, part: Configuration) -> Iterator[Configuration]:
    rules = [(rule.when.test, rule.spec.code) for rule in spare_rules(form) if rule.spec.code]
    if not rules:
        return
    # A part that has an extra belongs to the units that have it too.
    extras = {
        name: (part.fields[name],)
        for name in form.fields_with("extra")
        if part.fields[name] in form.domains[name]
    }
    same_shaft = [among(form, "shaft", part["shaft"])] if part["shaft"] else []
    code, characters = part.code, sorted(squeeze(part.code.upper()))

    @cache
    def spells_the_part(text: str) -> bool:
        # A spare's template may order or separate the fields differently, so its code has to be
        # checked. Comparing the characters first avoids that cost for most codes.
        same_characters = sorted(squeeze(text.upper())) == characters
        return same_characters and check(text, part.catalog.id).code == code

    units = solve(form, standard_domains(form) | extras, same_shaft)
    matching = [
        unit
        for unit in units
        if any(
            when(unit.facts) and spells_the_part(unit.render(template)) for when, template in rules
        )
    ]
    yield from sorted(matching, key=catalog_order)


def catalog_order(unit: Configuration) -> tuple[float, ...]:
    """A sort key within one form: by housing, series and bore, then the preferred values."""
    form = unit.form
    ranks = {name: form.domains[name].index(unit.fields[name]) for name in form.fields}
    leading = [ranks[name] for role in ("housing", "series") for name in form.fields_with(role)]
    bore = 0.0 if unit.bore_in is None else unit.bore_in
    return (*leading, bore, *ranks.values())
