"""The lint checks of a line's facts: unread, implausible, or needed and never given."""

from collections.abc import Iterator
from contextlib import suppress
from itertools import product

from configurator.catalog.facts import TERMS, Fact, NumberFact
from configurator.catalog.magnitudes import NEVER_ABOVE, SCALES
from configurator.catalog.reserved_names import UNRESERVED_FACTS
from configurator.catalog_tools.lint.faults import (
    Fault,
    and_more,
    fault,
    provider_fault,
    table_fault,
)
from configurator.catalog_tools.standard_codes import one_of_each_case
from configurator.datasheet.figures import cell_of
from configurator.inputs.duty import Duty
from configurator.lines.configuration import Configuration
from configurator.lines.construction import element_with_exponent
from configurator.lines.doubts import (
    Doubt,
    housing_tables,
    implausible_figure,
    missing_housing_row,
    unread_facts,
)
from configurator.lines.field_cache import key_getter
from configurator.lines.form import Form
from configurator.lines.product_line import ProductLine
from configurator.rating.methods import method_of
from configurator.rating.worksheet import Unrated, Worksheet


def columns_never_read(line: ProductLine) -> Iterator[Fault]:
    for column, provider, meant in unread_facts(line.catalog):
        advice = "To show it on the datasheet, give it a label and a section under `facts`."
        message = f"Nothing reads {column.name}. {f'Is {meant} meant?' if meant else advice}"
        yield provider_fault("unread", line.catalog, provider, message)


def misread_facts(line: ProductLine) -> Iterator[Fault]:
    """Report a fact that has one of the engine's names, but not its unit or one of its values.

    A label under `facts` says that the line means something else by the name, and is no fault.
    """
    catalog = line.catalog
    names = (UNRESERVED_FACTS & TERMS.keys()) - catalog.spec.facts.keys()
    reported = set()
    for form in line.forms.values():
        for name in sorted(names & form.facts.providers.keys()):
            for unit in one_of_each_case(form, [name]):
                provider = unit.provider_of(name)
                if provider and unit.has_own_meaning(name) and (name, provider) not in reported:
                    reported.add((name, provider))
                    term = TERMS[name]
                    wanted = " or ".join(term.choices) or f"a number in {term.unit or 'no unit'}"
                    message = (
                        f"{name} is {unit.facts[name]} for {unit.code}, but it is used only as "
                        f"{wanted}. If you mean something else, give it a label under `facts`."
                    )
                    yield provider_fault("unread", catalog, provider, message)


def implausible_magnitudes(line: ProductLine) -> Iterator[Fault]:
    """Report each column once, at its first implausible cell."""
    found: dict[object, dict[object, tuple[Doubt, Configuration]]] = {}
    for form, name in product(line.forms.values(), SCALES):
        if name not in form.facts.providers:
            continue
        for unit in one_of_each_case(form, [name, "shaft", *NEVER_ABOVE.get(name, ())]):
            for doubt in implausible_figure(unit, name):
                cell = next(cell_of(unit, doubt.fact), None)
                by_row = found.setdefault((doubt.provider, doubt.fact), {})
                by_row.setdefault(cell[1].number if cell else None, (doubt, unit))
    for by_row in found.values():
        doubt, unit = next(iter(by_row.values()))
        message = f"{unit.code}: {doubt.message}{and_more(len(by_row) - 1, 'row')}"
        if cell := next(cell_of(unit, doubt.fact), None):
            yield table_fault("magnitude", *cell, message)
        else:
            yield provider_fault("magnitude", line.catalog, doubt.provider, message)


def implausible_exponent(line: ProductLine) -> Iterator[Fault]:
    exponent = line.catalog.spec.life.exponent
    if element_with_exponent(exponent) is None:
        message = f"The exponent is {exponent:g}, but balls have 3 and rollers have 10/3."
        yield fault("magnitude", line.catalog.line_path, "life.exponent", message)


def sizes_without_housing(line: ProductLine) -> Iterator[Fault]:
    """Report each housing table once, with the first valid code that it lacks."""
    found: dict[object, list[Doubt]] = {}
    for form in line.selectable_forms:
        names = [name for table in housing_tables(form) for name in table.reads]
        for unit in one_of_each_case(form, names):
            for doubt in missing_housing_row(unit):
                found.setdefault(doubt.provider, []).append(doubt)
    for first, *others in found.values():
        message = (
            f"{first.message}{and_more(len(others), 'code')} Add the row, or a rule with "
            "`require: {listed: {known: yes}}` that refuses the code or warns of it."
        )
        yield provider_fault("no-housing-row", line.catalog, first.provider, message)


# What goes wrong without each fact that every selectable unit needs, and how to give it.
_NEEDED: dict[Fact, str] = {
    "shaft": "`select` and `interchange` never offer it. Give the bore field `encodes`, or add a "
    "column `shaft [bore]`",
    "kind": "`select` and `interchange` never offer it as a housing. Give each housing its `kind`",
    "expansion": "`select` never offers it. For fixed units, write `defaults: {expansion: no}`",
    "max_rpm": "its speed is never checked. Add a column `max_rpm [rpm]`",
}
# A method reads other facts for a radial load, a small thrust and a large thrust.
_TRIAL_DUTIES = [Duty(radial=100, thrust=thrust, rpm=100) for thrust in (0, 1, 500)]


class _TrialWorksheet(Worksheet):
    """Notes each unknown fact that a method needs, and lets the method go on to the next."""

    def __init__(self, unit: Configuration, duty: Duty, lacking: dict[Fact, None]) -> None:
        super().__init__(unit, duty)
        self._lacking = lacking

    def need(self, fact: NumberFact) -> float:
        number = self.unit.number(fact)
        if number is None:
            self._lacking[fact] = None
        # Any figure will do, since the life that comes of it is thrown away.
        return number or 1.0


def missing_facts(line: ProductLine) -> Iterator[Fault]:
    catalog = line.catalog
    for form in line.selectable_forms:
        size_of = key_getter(tuple(form.fields_with("bore")))
        # Facts that the same units lack, with the same outcome, share one finding.
        names_by_gap: dict[tuple[str, tuple[Configuration, ...]], list[Fact]] = {}
        for (name, outcome), lacking in _gaps(form).items():
            names_by_gap.setdefault((outcome, tuple(lacking)), []).append(name)
        for (outcome, units), names in names_by_gap.items():
            sizes = {size_of(unit.fields) for unit in units}
            message = (
                f"Nothing gives {', '.join(names)} for {units[0].code}, so {outcome}."
                f"{and_more(len(sizes) - 1, 'size')} Write `?` for what the maker does not publish."
            )
            yield fault("missing-fact", catalog.line_path, f"forms.{form.name}", message)
    is_rated = any("rating" in form.facts.providers for form in line.forms.values())
    if is_rated and not line.selectable_forms:
        message = "No form has `selectable: yes`, so `select` and `interchange` offer nothing."
        yield fault("missing-fact", catalog.line_path, "forms", message)


def _gaps(form: Form) -> dict[tuple[Fact, str], list[Configuration]]:
    """The units that lack a fact, by its name and by what goes wrong without it."""
    gaps: dict[tuple[Fact, str], list[Configuration]] = {}
    for name, outcome in _NEEDED.items():
        for unit in one_of_each_case(form, [name, "shaft"]):
            if _is_overlooked(unit, name):
                gaps.setdefault((name, outcome), []).append(unit)
    method = form.catalog.spec.life.method
    for unit in one_of_each_case(form, ["shaft", "rating", "kind", "expansion"]):
        for name in _lacked_by_method(unit):
            if name not in _NEEDED and _is_overlooked(unit, name):
                outcome = f"the life method {method} cannot rate every duty"
                gaps.setdefault((name, outcome), []).append(unit)
    return gaps


def _lacked_by_method(unit: Configuration) -> list[Fact]:
    # A unit whose rating is known to be lost has no life, whatever else is given.
    if unit["rating"] is None and not _is_overlooked(unit, "rating"):
        return []
    lacking: dict[Fact, None] = {}
    for duty in _TRIAL_DUTIES:
        with suppress(Unrated):
            method_of(unit.catalog).assess(_TrialWorksheet(unit, duty, lacking))
    return list(lacking)


def _is_overlooked(unit: Configuration, name: Fact) -> bool:
    """Whether the line neither gives a fact, nor marks it as lost, nor has a rule that says so."""
    if unit.provider_of(name) or unit.facts[name] is not None:
        return False
    return not any(name in rule.reads for rule in unit.broken_rules())
