"""What can be ordered for a unit, and the units that a part is a spare for."""

from collections.abc import Iterator
from dataclasses import dataclass
from functools import cache, lru_cache
from typing import NamedTuple

from configurator.catalog.conditions import Condition, compile_condition
from configurator.catalog.schema import SpareSpec
from configurator.checking.checker import check
from configurator.errors import CatalogError
from configurator.lines.configuration import Configuration
from configurator.lines.findings import advice_for
from configurator.lines.form import Form
from configurator.lines.registry import registry
from configurator.nomenclature.text import squeeze
from configurator.results import Finding
from configurator.solver.search import among, solve, standard_domains
from configurator.solver.variants import cap_fields


@dataclass(frozen=True, slots=True)
class Spare:
    """`code` is valid in the unit's line. Without one, `note` says how to order the part."""

    name: str
    code: str | None
    note: str | None
    source: str


@dataclass(frozen=True, slots=True)
class CapOption:
    """The same unit with other caps."""

    caps: str
    meaning: str
    code: str
    findings: tuple[Finding, ...]


@dataclass(frozen=True, slots=True)
class Fit:
    """The standard units of one housing that take a part."""

    housing: str
    codes: tuple[str, ...]


class SpareRule(NamedTuple):
    """An entry of `spares` in line.yaml, counted from 0."""

    position: int
    spec: SpareSpec
    when: Condition


@lru_cache(maxsize=256)
def spare_rules(form: Form) -> list[SpareRule]:
    rules = []
    for position, spec in enumerate(form.catalog.spec.spares):
        if form.name in spec.forms if spec.forms else form.spec.selectable:
            try:
                rules.append(SpareRule(position, spec, compile_condition(spec.when)))
            except ValueError as error:
                place = f"spares.{position}"
                raise CatalogError(form.catalog.line_path, place, str(error)) from None
    return rules


def spares_of(unit: Configuration) -> tuple[Spare, ...]:
    rules = spare_rules(unit.form)
    return tuple(_spare(unit, rule.spec) for rule in rules if rule.when.test(unit.facts))


def _spare(unit: Configuration, spec: SpareSpec) -> Spare:
    catalog, code = unit.catalog, None
    notes = [unit.render(spec.note)] if spec.note else []
    if spec.code:
        verdict = check(unit.render(spec.code), catalog.id)
        if verdict.status != "valid" or verdict.code is None:
            notes.append(f"The catalog has no code for this one; ask {catalog.spec.maker}.")
        else:
            code = verdict.code
            if check(code).line != catalog.id:
                notes.append(f"Write {catalog.spec.name} beside it: alone, the code is ambiguous.")
    return Spare(spec.name, code, " ".join(notes) or None, catalog.cite(spec))


def cap_options(unit: Configuration) -> tuple[CapOption, ...]:
    """Each cap that the rules allow on this unit, in place of those that it has."""
    form = unit.form
    fields = cap_fields(form)
    bare = {name: (value,) for name, value in unit.choices.items()}
    bare |= {name: (form.defaults.get(name, unit.fields[name]),) for name in fields}
    return tuple(
        CapOption(caps, capped.meaning_of(name), capped.code, advice_for(capped))
        for name in fields
        for capped in solve(form, bare | {name: form.domains[name]})
        if capped.fields[name] not in (*bare[name], unit.fields[name])
        and (caps := capped["caps"])
        and caps != "none"
    )


def fits_of(part: Configuration) -> tuple[Fit, ...]:
    """The standard units whose spares include this code."""
    by_housing: dict[str, list[str]] = {}
    for form in registry().lines[part.catalog.id].forms.values():
        for unit in _takers(form, part):
            housing = ", ".join(map(unit.meaning_of, form.fields_with("housing")))
            by_housing.setdefault(housing or form.spec.title, []).append(unit.code)
    return tuple(Fit(housing, tuple(codes)) for housing, codes in by_housing.items())


def _takers(form: Form, part: Configuration) -> Iterator[Configuration]:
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
    def names_part(text: str) -> bool:
        # A template may order and part the fields otherwise; this spares reading every spare.
        alike = sorted(squeeze(text.upper())) == characters
        return alike and check(text, part.catalog.id).code == code

    units = solve(form, standard_domains(form) | extras, same_shaft)
    takers = [
        unit
        for unit in units
        if any(when(unit.facts) and names_part(unit.render(template)) for when, template in rules)
    ]
    yield from sorted(takers, key=catalog_order)


def catalog_order(unit: Configuration) -> tuple[float, ...]:
    """A sort key within one form: by housing, series and bore, then the preferred values."""
    form = unit.form
    ranks = {name: form.domains[name].index(unit.fields[name]) for name in form.fields}
    leading = [ranks[name] for role in ("housing", "series") for name in form.fields_with(role)]
    return (*leading, unit.bore_in or 0, *ranks.values())
