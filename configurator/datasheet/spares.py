"""What can be ordered for a unit, and the units that a part is a spare for."""

import re
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from functools import cache, lru_cache
from typing import Literal, NamedTuple, get_args

from configurator.catalog.conditions import Condition, compile_condition
from configurator.catalog.schema import SpareSpec
from configurator.catalog.vocabulary import Caps
from configurator.checking.checker import identify, verdict_of
from configurator.errors import CatalogError
from configurator.lines.configuration import Configuration
from configurator.lines.findings import advice_for
from configurator.lines.form import Form
from configurator.lines.registry import Registry, registry
from configurator.matching.references import ReferenceReading, maker_field_of, reference_reader_for
from configurator.messages import Message, joined
from configurator.nomenclature.text import normalise, squeeze
from configurator.results import Finding
from configurator.solver.search import among, solve, standard_domains
from configurator.variants import cap_fields, extras_of, preference_order, with_same_extras

SparePart = Literal["insert", "housing"]

_BETWEEN_PARTS = re.compile(r"[\s+&,;]+")
# A housing and an insert, each with its maker and a suffix, and a word between them.
_MOST_WORDS_OF_A_PAIR = 9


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
    if spec.code and catalog.is_reference:
        named = _reference_part(unit, spec)
        code = without_maker(named).code if named else unit.render(spec.code).strip("- ")
    elif spec.code:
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
            if verdict_of(code).line != catalog.id:
                notes.append(f"Write {catalog.spec.name} beside it: alone, the code is ambiguous.")
    return Spare(spec.name, code, joined(notes) or None, catalog.cite(spec))


def part_of(unit: Configuration, part: SparePart) -> Configuration | None:
    """The insert or the housing of another maker's unit, if its line names one."""
    for rule in spare_rules(unit.form):
        if rule.spec.part == part and rule.when.test(unit.facts):
            return _reference_part(unit, rule.spec)
    return None


def _reference_part(unit: Configuration, spec: SpareSpec) -> Configuration | None:
    # A line whose codes many makers use needs no name beside them.
    brands = [] if maker_field_of(unit) else unit.catalog.spec.brand_words[:1]
    readings = _parts_read(" ".join([*brands, unit.render(spec.code or "")]), registry())
    parts = [each for each in readings if each.part_kind == spec.part]
    return min(parts, key=lambda each: each.catalog is not unit.catalog, default=None)


@lru_cache(maxsize=2048)
def _parts_read(text: str, installed: Registry) -> tuple[Configuration, ...]:
    readings = reference_reader_for(installed).read(normalise(text))
    return tuple(each.unit for each in readings)


def without_maker(unit: Configuration) -> Configuration:
    field = maker_field_of(unit)
    return unit.replace(**{field: ""}) if field else unit


def is_same_part(one: Configuration | None, other: Configuration) -> bool:
    """Whether two codes differ only in marks, such as a maker's name or a grease hole."""
    if one is None or one.catalog is not other.catalog or one.part_kind != other.part_kind:
        return False
    names = {*one.form.fields, *other.form.fields} - {
        *one.form.fields_with("extra"),
        *other.form.fields_with("extra"),
    }
    return all(one.fields[name] == other.fields[name] for name in names)


def units_made_with(insert: Configuration) -> tuple[Configuration, ...]:
    """The standard units that have this insert, or this spare of ours, the usual ones first."""
    return _units_made_with(insert, registry())


@lru_cache(maxsize=512)
def _units_made_with(insert: Configuration, installed: Registry) -> tuple[Configuration, ...]:
    if insert.catalog.is_reference:
        return tuple(_reference_units(insert, {}, installed))
    forms = installed.lines[insert.catalog.id].forms.values()
    return tuple(unit for form in forms for unit in _units_that_take(form, insert))


def _reference_units(
    insert: Configuration, of_housing: Mapping[str, str], installed: Registry
) -> Iterator[Configuration]:
    """A form may spell any insert in any housing, so a field that a part has too is kept fixed."""
    own = insert.form.fields_with("series", "bore", "choice", "follows")
    shared = {**{name: insert.fields[name] for name in own}, **of_housing}
    for form in installed.reference_lines[insert.catalog.id].forms.values():
        if not any(rule.spec.part == "insert" for rule in spare_rules(form)):
            continue
        kept = {
            name: (text,)
            for name, text in shared.items()
            if name in form.fields and text in form.domains[name]
        }
        on_shaft = solve(
            form, standard_domains(form) | kept, [among(form, "shaft", insert["shaft"])]
        )
        for unit in sorted(on_shaft, key=preference_order):
            if unit["kind"] and is_same_part(part_of(unit, "insert"), insert):
                yield unit


def assembled(housing: Configuration, insert: Configuration) -> Configuration | None:
    """The unit that a bare housing and an insert make, if a line names the two as its parts."""
    if housing.catalog is not insert.catalog or not insert.catalog.is_reference:
        return None
    marks = {name: housing.fields[name] for name in housing.form.fields_with("housing", "choice")}
    units = _reference_units(insert, marks, registry())
    unit = next((each for each in units if is_same_part(part_of(each, "housing"), housing)), None)
    field = maker_field_of(housing)
    if unit and field and housing.fields[field] == insert.fields[field]:
        return unit.replace(**{field: housing.fields[field]})
    return unit


def housing_and_insert(
    text: str, installed: Registry
) -> tuple[Configuration, Configuration] | None:
    """The two parts in a text such as `P208 + UC208-24`, in either order."""
    words = _BETWEEN_PARTS.split(text.strip())
    if len(words) > _MOST_WORDS_OF_A_PAIR:
        return None
    # One word, such as "with", may stand between the two.
    cuts = [(end, end + gap) for gap in (0, 1) for end in range(1, len(words) - gap)]
    pairs = []
    for end, start in cuts:
        first = _bare_part(words[:end], installed)
        second = first and _bare_part(words[start:], installed)
        if first and second and first.unit.part_kind != second.unit.part_kind:
            pairs.append((first, second) if first.unit.part_kind == "housing" else (second, first))
    best = min(pairs, key=lambda pair: len(pair[0].tail + pair[1].tail), default=None)
    return best and (best[0].unit, best[1].unit)


def _bare_part(words: list[str], installed: Registry) -> ReferenceReading | None:
    readings = reference_reader_for(installed).read(normalise(" ".join(words)))
    return next((each for each in readings if each.unit.part_kind in get_args(SparePart)), None)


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
    for unit in units_made_with(part):
        housing = ", ".join(map(unit.meaning_of, unit.form.fields_with("housing")))
        by_housing.setdefault(housing or unit.form.spec.title, []).append(unit.code)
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
        return same_characters and verdict_of(text, part.catalog.id).code == code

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
