"""The lint check for a fact that the life method or `select` needs, and that nothing gives."""

from collections.abc import Iterator
from contextlib import suppress

from configurator.catalog.facts import Fact, NumberFact
from configurator.catalog_tools.faults import Fault, and_more, fault
from configurator.catalog_tools.standard_codes import one_of_each_case
from configurator.inputs.duty import Duty
from configurator.lines.configuration import Configuration
from configurator.lines.field_cache import key_getter
from configurator.lines.form import Form
from configurator.lines.product_line import ProductLine
from configurator.rating.methods import method_of
from configurator.rating.worksheet import Unrated, Worksheet

# What goes wrong without each fact that every selectable unit needs, and how to give it.
_NEEDED: dict[Fact, str] = {
    "shaft": "`select` and `interchange` never offer it. Give the bore field `encodes`, or add a "
    "column `shaft [bore]`",
    "kind": "`select --housing` and `interchange` never offer it. Give each housing its `kind`",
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
