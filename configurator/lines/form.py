"""A form (one shape of code), and a configuration of it (one code, with its facts)."""

import re
from collections.abc import Callable, Iterable, Mapping
from functools import cached_property
from operator import itemgetter
from typing import Any, NamedTuple

from configurator.caching import Memo
from configurator.catalog.conditions import Condition, texts_of
from configurator.catalog.providers import Provider
from configurator.catalog.tables import Table
from configurator.catalog.vocabulary import TERMS, Value
from configurator.errors import CatalogError
from configurator.lines.catalog import Catalog
from configurator.lines.rules import Rule
from configurator.nomenclature.layout import Part, arrange, field_of, fields_in, required_fields
from configurator.nomenclature.text import squeeze
from configurator.units import format_number

Key = tuple[str, ...]
Getter = Callable[[Mapping[str, Any]], Key]
Lookup = tuple[Getter, Callable[[Key], Any]]

PLACEHOLDER = re.compile(r"\{(\w+)\}")
_UNKNOWN = (None, None)


def getter_of(names: Key) -> Getter:
    """`itemgetter`, but always giving a tuple."""
    if len(names) > 1:
        return itemgetter(*names)
    return (lambda values: (values[names[0]],)) if names else lambda values: ()


class FieldCache(NamedTuple):
    """Something that depends only on the fields in `scope`, remembered by their values."""

    scope: Key
    key_of: Getter
    memo: Memo[Key, Any]

    @property
    def lookup(self) -> Lookup:
        """For the hot paths: a subclass of dict or tuple is slow to index and to unpack."""
        return self.key_of, self.memo.__getitem__


class Form:
    def __init__(self, catalog: Catalog, name: str) -> None:
        self.catalog = catalog
        self.name = name
        self.spec = catalog.spec.forms[name]
        self.layout = catalog.grammar.layouts[name]
        self.fields: Key = tuple(fields_in(self.layout))
        for field in self.fields:
            if field not in catalog.spec.fields:
                cause = f"the grammar's terminal {field.upper()} needs a field {field}"
                raise CatalogError(catalog.line_path, "fields", cause)
        self.blank = dict.fromkeys(catalog.spec.fields, "") | {"form": name}
        self.key_of = getter_of(self.fields)
        self.facts = Memo(self._fact)
        self.lookup_of = Memo(self._lookup).__getitem__
        self.spell = Memo(self._spelling).__getitem__
        self.arrangements = Memo(self._arrangement)
        self._scopes: dict[str, frozenset[str] | None] = {}

    def __repr__(self) -> str:
        return f"<form {self.catalog.id} {self.name}>"

    def configure(
        self,
        values: Mapping[str, str] | Iterable[tuple[str, str]],
        others: Mapping[str, str] | None = None,
    ) -> "Configuration":
        """The configuration with these fields; the rest are as in `others`, or left out."""
        unit = Configuration(others or self.blank)
        unit.update(values)
        unit.form = self
        return unit

    def fields_with(self, *roles: str) -> list[str]:
        return [name for name in self.fields if self.catalog.spec.fields[name].role in roles]

    @cached_property
    def domains(self) -> dict[str, Key]:
        """Each field's values, the default first."""
        required = required_fields(self.layout)
        domains = {}
        for name in self.fields:
            values = self.spec.values.get(name) or self.catalog.values_of(name)
            values = [v for v in values if v] + ([] if name in required else [""])
            default = self.catalog.spec.fields[name].default
            domains[name] = tuple(sorted(values, key=(default or "").__ne__))
        return domains

    @cached_property
    def known_values(self) -> frozenset[tuple[str, str]]:
        return frozenset((name, value) for name, values in self.domains.items() for value in values)

    @cached_property
    def defaults(self) -> dict[str, str]:
        """The standard value of each field that has one; an extra's is to be left out."""
        specs = {name: self.catalog.spec.fields[name] for name in self.fields}
        wanted = {n: f.default or "" for n, f in specs.items() if f.default is not None}
        wanted = dict.fromkeys(self.fields_with("extra"), "") | wanted
        return {name: value for name, value in wanted.items() if value in self.domains[name]}

    @cached_property
    def unprinted_defaults(self) -> tuple[Getter, Key]:
        """A getter for the fields that the tables of listed units ignore, and their defaults."""
        printed = self.facts["listed"].scope
        getter = getter_of(tuple(name for name in self.defaults if name not in printed))
        return getter, getter(self.defaults)

    @cached_property
    def providers(self) -> dict[str, list[Provider]]:
        """For each fact, where this form looks for it."""
        found: dict[str, list[Provider]] = {}
        for provider in filter(self._may_apply, self.catalog.providers):
            for name in provider.columns:
                if name in self.blank:
                    cause = f"{name} is a field, so {provider.source} cannot give it as a fact"
                    raise CatalogError(self.catalog.line_path, "fields", cause)
                found.setdefault(name, []).append(provider)
        return found

    def _may_apply(self, provider: Provider) -> bool:
        forms = provider.spec.when.get("form") if isinstance(provider, Table) else None
        return forms is None or isinstance(forms, dict) or self.name in texts_of(forms, "form")

    def scope_of(self, names: Iterable[str]) -> Key:
        """The fields on which these fields and facts depend."""
        fields = frozenset().union(*map(self._fields_behind, names))
        return tuple(name for name in self.fields if name in fields)

    def _fields_behind(self, name: str, within: Key = ()) -> frozenset[str]:
        if name in self.blank:
            return frozenset([name])
        if name in within:
            cause = f"{name} depends on itself: {' > '.join([*within, name])}"
            raise CatalogError(self.catalog.line_path.parent, "tables", cause)
        found = self._scopes.get(name)
        if found is None:
            reads = {read for provider in self.providers.get(name, ()) for read in provider.reads}
            behind = [self._fields_behind(read, (*within, name)) for read in reads]
            found = self._scopes[name] = frozenset().union(*behind)
        return found

    def scoped(self, names: Iterable[str], compute: Callable[["Configuration"], Any]) -> FieldCache:
        """`compute`, which reads only `names`, worked out once for each case that it can tell."""
        scope = self.scope_of(names)
        configure = self.configure
        memo: Memo[Key, Any] = Memo(lambda key: compute(configure(zip(scope, key, strict=False))))
        return FieldCache(scope, getter_of(scope), memo)

    def _lookup(self, name: str) -> Lookup:
        return self.facts[name].lookup

    def _fact(self, name: str) -> FieldCache:
        providers = self.providers.get(name, [])

        def look_up(unit: Configuration) -> tuple[Value, Provider | None]:
            for provider in providers:
                row = provider.find(unit)
                if row and name in row:
                    return row[name], provider
            return _UNKNOWN

        return self.scoped([name], look_up)

    @cached_property
    def rules(self) -> list[Rule]:
        return [rule for rule in self.catalog.rules if self.name in rule.forms]

    @cached_property
    def rule_groups(self) -> list[FieldCache]:
        """The rules, grouped by scope. A group's memo gives the rules that are broken."""
        groups: dict[Key, list[Rule]] = {}
        for rule in self.rules:
            groups.setdefault(self.scope_of(rule.reads), []).append(rule)
        return [self._rule_group(scope, rules) for scope, rules in groups.items()]

    @cached_property
    def rule_screen(self) -> Lookup:
        """By all fields but the bore: the rules already broken, and the groups left to look up.

        Codes repeat those fields far more often than the bore, and most rules are about an option
        that a code does not have.
        """
        bore = set(self.fields_with("bore"))
        settled = [group for group in self.rule_groups if bore.isdisjoint(group.scope)]
        premises: dict[Key, list[list[Condition]]] = {}
        for rule in self.rules:
            known = [part for part in rule.premises if bore.isdisjoint(self.scope_of(part.names))]
            premises.setdefault(self.scope_of(rule.reads), []).append(known)
        of_bore = [group for group in self.rule_groups if not bore.isdisjoint(group.scope)]

        def screen(unit: Configuration) -> tuple[list[Rule], list[Lookup]]:
            broken = [rule for _, key_of, memo in settled for rule in memo[key_of(unit)]]
            left = [
                group.lookup
                for group in of_bore
                if any(all(part.test(unit) for part in known) for known in premises[group.scope])
            ]
            return broken, left

        return self.scoped(set(self.fields) - bore, screen).lookup

    def _rule_group(self, scope: Key, rules: list[Rule]) -> FieldCache:
        return self.scoped(scope, lambda unit: tuple([r for r in rules if r.is_broken(unit)]))

    def _spelling(self, read: tuple[str, str]) -> tuple[str, str]:
        """A field and its printed value, from the field and its text as the grammar read it."""
        name, text = read
        for pattern, replacement in self.catalog.spec.fields[name].respell:
            if match := re.fullmatch(pattern, text):
                text = match.expand(replacement)
                break
        if text in self.domains[name]:
            return name, text
        alike = (value for value in self.domains[name] if squeeze(value.upper()) == squeeze(text))
        return name, next(alike, text)

    def _arrangement(self, filled: tuple[bool, ...]) -> tuple[Part, ...]:
        present = frozenset(name for name, has in zip(self.fields, filled, strict=True) if has)
        return tuple(
            part._replace(text=field_of(part.text)) if part.kind == "field" else part
            for part in arrange(self.layout, present)
        )


class Configuration(dict[str, Any]):
    """A value for each field. Indexing also gives facts, and None for one that is unknown."""

    __slots__ = ("form",)
    form: Form

    def __missing__(self, name: str) -> Value:
        key_of, look_up = self.form.lookup_of(name)
        value: Value = look_up(key_of(self))[0]
        self[name] = value
        return value

    def __repr__(self) -> str:
        return f"<{self.form.catalog.id} {self.code}>"

    @property
    def catalog(self) -> Catalog:
        return self.form.catalog

    @property
    def choices(self) -> dict[str, str]:
        """The form's fields, without any facts."""
        return {name: self[name] for name in self.form.fields}

    def replace(self, **changes: str) -> "Configuration":
        return self.form.configure(self.choices | changes)

    @property
    def arrangement(self) -> tuple[Part, ...]:
        """The literals and fields of the code, in printed order."""
        return self.form.arrangements[tuple(map(bool, self.form.key_of(self)))]

    @property
    def code(self) -> str:
        """The canonical spelling."""
        return "".join([self[p.text] if p.kind == "field" else p.text for p in self.arrangement])

    @property
    def bore_in(self) -> float | None:
        return self.number("shaft")

    def number(self, name: str) -> float | None:
        value = self[name]
        return None if value is None or value == "" else float(value)

    def provider_of(self, name: str) -> Provider | None:
        """The table that gives a fact, or that marks it as lost."""
        _, key_of, memo = self.form.facts[name]
        provider: Provider | None = memo[key_of(self)][1]
        return provider

    def source_of(self, name: str) -> str:
        provider = self.provider_of(name)
        return provider.source if provider else self.catalog.cite(None)

    def unit_of(self, name: str) -> str:
        """The inside unit of a fact; "" for text."""
        provider = self.provider_of(name)
        if provider:
            return provider.columns[name].unit
        return TERMS[name].unit if name in TERMS else ""

    def broken_rules(self) -> list[Rule]:
        """Advice included, in the order of the rule file."""
        values = self.copy()  # a plain dict
        others_of, screen = self.form.rule_screen
        known, left = screen(others_of(values))
        broken: list[Rule] = known.copy()
        for key_of, rules_for in left:
            broken += rules_for(key_of(values))
        return sorted(broken, key=self.form.rules.index) if len(broken) > 1 else broken

    @property
    def is_unconfirmed(self) -> bool:
        """Whether a rule leaves this code for the maker to confirm."""
        return any(rule.status == "unconfirmed" for rule in self.broken_rules())

    @property
    def needs_floating(self) -> bool:
        """Whether the maker wants one floating unit on any shaft that has this one."""
        condition = self.catalog.needs_floating
        return condition is not None and bool(condition.test(self))

    @property
    def availability(self) -> str:
        """`listed` when a table prints this very code, else `derived`. For valid codes."""
        values_of, defaults = self.form.unprinted_defaults
        return "listed" if values_of(self) == defaults and self["listed"] == "yes" else "derived"

    def render(self, template: str, **extra: str) -> str:
        """A template with its `{field}` and `{fact}` placeholders filled in."""

        def fill(match: re.Match[str]) -> str:
            value = extra[match[1]] if match[1] in extra else self[match[1]]
            if value is None:
                return "unknown"
            return format_number(value) if isinstance(value, float) else str(value)

        return PLACEHOLDER.sub(fill, template)

    def meaning_of(self, name: str) -> str:
        """A field's value in words."""
        field = self.catalog.spec.fields[name]
        value = field.values.get(self[name])
        template = value.meaning if value and value.meaning else field.meaning if self[name] else ""
        if any(self[each] is None for each in PLACEHOLDER.findall(template)):
            template = ""
        return self.render(template) or ("not in the catalog" if self[name] else "none")
