"""A configuration: one code, as a value for each field, with the facts that follow from them.

>>> from configurator.lines.registry import registry
>>> form = registry().line("pt-select").forms["unit"]
>>> unit = Configuration(form, {"housing": "P2B", "bore": "207", "seal": "T"})
>>> unit.code, unit["kind"], unit["centre_height"]
('P2B-207-T', 'pillow-block', 2.75)
>>> unit.replace(seal="C").replace(seal="T") == unit
True
"""

from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass, field
from types import MappingProxyType
from typing import TypeVar

from configurator.caching import Memo
from configurator.catalog.facts import TERMS
from configurator.catalog.providers import Provider
from configurator.catalog.templates import PLACEHOLDER, worded
from configurator.catalog.vocabulary import Evidence, Value
from configurator.lines.catalog import Catalog
from configurator.lines.fact_lookup import FactsOfCode
from configurator.lines.field_cache import FieldCache, Key, key_getter
from configurator.lines.form import Form
from configurator.lines.rules import Rule
from configurator.lines.typed_facts import TypedFacts
from configurator.results import Availability

Result = TypeVar("Result")


@dataclass(frozen=True, slots=True, init=False)
class Configuration(TypedFacts):
    """An immutable value, equal to another of the same form with the same fields.

    There are three ways to read one:

    - `unit["centre_height"]` is a fact that the engine declares, with its type. It is None when
      the catalog does not give it, or uses that name in a sense of its own.
    - `unit.fields["seal"]` is a field's text, which is "" when the code leaves it out.
    - `unit.facts[name]` is any field or fact, for a name that comes from a catalog's files.
    """

    form: Form
    fields: Mapping[str, str]
    facts: FactsOfCode = field(compare=False)

    def __init__(self, form: Form, values: Mapping[str, str]) -> None:
        """A field that `values` does not name is left out, and so is one that the form lacks."""
        fields = form.facts.all_fields(values)
        object.__setattr__(self, "form", form)
        object.__setattr__(self, "fields", MappingProxyType(fields))
        object.__setattr__(self, "facts", form.facts.facts_of(fields))

    def __hash__(self) -> int:
        return hash((self.form, self.key))

    def __repr__(self) -> str:
        return f"<{self.form.catalog.id} {self.code}>"

    @property
    def catalog(self) -> Catalog:
        return self.form.catalog

    @property
    def key(self) -> Key:
        """The values of the form's fields, in printed order."""
        return self.form.key_of(self.fields)

    @property
    def choices(self) -> dict[str, str]:
        """The form's own fields, without those that only other forms of the line have."""
        return dict(zip(self.form.fields, self.key, strict=True))

    def replace(self, **changes: str) -> "Configuration":
        return Configuration(self.form, self.choices | changes)

    @property
    def code(self) -> str:
        """The canonical spelling."""
        fields = self.fields
        parts = self.form.parts_to_print(fields)
        return "".join([fields[part.text] if part.kind == "field" else part.text for part in parts])

    @property
    def bore_in(self) -> float | None:
        return self.number("shaft")

    def provider_of(self, name: str) -> Provider | None:
        """The table that gives a fact, or that marks it as lost."""
        return self.facts.find(name).provider

    def has_own_meaning(self, name: str) -> bool:
        return self.facts.find(name).has_own_meaning

    def evidence_of(self, name: str) -> Evidence | None:
        """What a fact rests on, or None when it is unknown. Only `published` is proof.

        A table that states no evidence is taken from its line's catalog, so it is `published`.
        """
        value, provider, _ = self.facts.find(name)
        return None if value is None or provider is None else provider.evidence

    def source_of(self, name: str) -> str:
        provider = self.provider_of(name)
        return provider.source if provider else self.catalog.cite(None)

    def unit_of(self, name: str) -> str:
        """The internal unit of a fact, or "" for text."""
        provider = self.provider_of(name)
        if provider:
            return provider.columns[name].unit
        return TERMS[name].unit if name in TERMS else ""

    def broken_rules(self) -> list[Rule]:
        """The rules that this code breaks, advice included, in the order of the rule file."""
        broken = self.form.rule_screen.broken_by(self.fields)
        return sorted(broken, key=self.form.rules.index) if len(broken) > 1 else broken

    def broken_rules_with(self, name: str, value: str) -> list[Rule]:
        """The rules that this code would break with another value in one field, in no order."""
        return self.form.rule_screen.broken_by(self.facts.fields | {name: value})

    @property
    def is_unconfirmed(self) -> bool:
        """Whether a rule leaves this code for the maker to confirm."""
        return any(rule.status == "unconfirmed" for rule in self.broken_rules())

    @property
    def needs_floating(self) -> bool:
        """Whether the maker wants one floating unit on any shaft that has this one."""
        condition = self.catalog.needs_floating
        return condition is not None and bool(condition.test(self.facts))

    @property
    def availability(self) -> Availability:
        """How well it is known that a valid code can be had.

        It is `listed` when the catalog prints this very code, `sold` when a distributor's or a
        plant's list has it, and `derived` when only the rules allow it.
        """
        fields = self.fields.items()
        if self.form.unprinted_defaults.items() <= fields and self["listed"] == "yes":
            return "listed"
        if self.form.unsold_defaults.items() <= fields and self["sold"] == "yes":
            return "sold"
        return "derived"

    def render(self, template: str, **extra: str) -> str:
        """A template with its `{field}` and `{fact}` placeholders filled in."""

        def lookup(name: str) -> tuple[Value, str]:
            value = extra[name] if name in extra else self.facts[name]
            return value, self.unit_of(name) if isinstance(value, float) else ""

        return worded(template, lookup)

    def known_meaning_of(self, name: str) -> str | None:
        """A field's value in words, or None when the catalog does not explain it."""
        spec, text = self.catalog.spec.fields[name], self.fields[name]
        value = spec.values.get(text)
        general = spec.meaning if text else ""
        template = value.meaning if value and value.meaning else general
        if any(self.facts[each] is None for each in PLACEHOLDER.findall(template)):
            template = ""
        return self.render(template) or (None if text else "none")

    def meaning_of(self, name: str) -> str:
        """A field's value in words, for people to read."""
        return self.known_meaning_of(name) or "not in the catalog"


def cache_by_fields(
    form: Form, names: Iterable[str], compute: Callable[[Configuration], Result]
) -> FieldCache[Result]:
    """Cache `compute` by the fields that it reads. `names` lists those, or facts made of them."""
    scope = form.scope_of(names)

    def compute_for(key: Key) -> Result:
        return compute(Configuration(form, dict(zip(scope, key, strict=True))))

    return FieldCache(scope, key_getter(scope), Memo(compute_for))
