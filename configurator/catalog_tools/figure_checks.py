"""The lint checks of a line's facts: unread, implausible, or absent from a housing table."""

from collections.abc import Iterator
from itertools import product

from configurator.catalog.facts import TERMS
from configurator.catalog.magnitudes import NEVER_ABOVE, SCALES
from configurator.catalog.reserved_names import UNRESERVED_FACTS
from configurator.catalog_tools.faults import Fault, and_more, fault, provider_fault, table_fault
from configurator.catalog_tools.standard_codes import one_of_each_case
from configurator.datasheet.figures import cell_of
from configurator.lines.configuration import Configuration
from configurator.lines.construction import element_with_exponent
from configurator.lines.doubts import (
    Doubt,
    housing_tables,
    implausible_figure,
    missing_housing_row,
)
from configurator.lines.product_line import ProductLine
from configurator.lines.unread_facts import unread_facts


def unread_columns(line: ProductLine) -> Iterator[Fault]:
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
