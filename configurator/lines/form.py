"""A form: one shape of code in a product line, such as a mounted unit or a seal kit."""

import re
from collections.abc import Iterable, Mapping

from configurator.caching import Memo, cached_attribute
from configurator.catalog.schema import FieldRole
from configurator.errors import CatalogError
from configurator.lines.catalog import Catalog
from configurator.lines.fact_lookup import FactLookup
from configurator.lines.field_cache import FieldCache, Key, key_getter
from configurator.lines.rules import Rule, RuleScreen
from configurator.nomenclature.layout import Part, arrange, field_of, fields_in, required_fields
from configurator.nomenclature.text import squeeze


class Form:
    """The fields that a code of this shape has, the values they take, and the rules on them."""

    def __init__(self, catalog: Catalog, name: str) -> None:
        self.catalog = catalog
        self.name = name
        self.spec = catalog.spec.forms[name]
        self.layout = catalog.grammar.layouts[name]
        self.fields = tuple(fields_in(self.layout))
        for field in self.fields:
            if field not in catalog.spec.fields:
                cause = f"the grammar's terminal {field.upper()} needs a field {field}"
                raise CatalogError(catalog.line_path, "fields", cause)
        self.key_of = key_getter(self.fields)
        self.facts = FactLookup(catalog, name, self.fields)
        self._fields_by_roles = Memo(self._fields_with)
        self._spellings = Memo(self._spelling)
        self._arrangements = Memo(self._arrangement)

    def __repr__(self) -> str:
        return f"<form {self.catalog.id} {self.name}>"

    def fields_with(self, *roles: FieldRole) -> list[str]:
        return list(self._fields_by_roles[roles])

    def _fields_with(self, roles: tuple[FieldRole, ...]) -> list[str]:
        return [name for name in self.fields if self.catalog.spec.fields[name].role in roles]

    def scope_of(self, names: Iterable[str]) -> tuple[str, ...]:
        """The fields on which these fields and facts depend, in printed order."""
        return self.facts.scope_of(names)

    @cached_attribute
    def domains(self) -> dict[str, tuple[str, ...]]:
        """The values that each field can take, with the default first."""
        required = required_fields(self.layout)
        domains = {}
        for name in self.fields:
            values = self.spec.values.get(name) or self.catalog.values_of(name)
            values = [value for value in values if value] + ([] if name in required else [""])
            default = self.catalog.spec.fields[name].default or ""
            domains[name] = tuple(sorted(values, key=lambda value: value != default))
        return domains

    @cached_attribute
    def known_values(self) -> frozenset[tuple[str, str]]:
        return frozenset((name, value) for name, values in self.domains.items() for value in values)

    @cached_attribute
    def defaults(self) -> dict[str, str]:
        """The standard value of each field that has one. An extra is left out by default."""
        wanted = dict.fromkeys(self.fields_with("extra"), "")
        for name in self.fields:
            default = self.catalog.spec.fields[name].default
            if default is not None:
                wanted[name] = default
        return {name: value for name, value in wanted.items() if value in self.domains[name]}

    @cached_attribute
    def unprinted_defaults(self) -> dict[str, str]:
        """The defaults of the fields that the catalog's tables of units do not mention."""
        return self._defaults_outside("listed")

    @cached_attribute
    def unsold_defaults(self) -> dict[str, str]:
        """The defaults of the fields that the tables of sold codes do not mention."""
        return self._defaults_outside("sold")

    def _defaults_outside(self, fact: str) -> dict[str, str]:
        scope = self.scope_of([fact])
        return {name: value for name, value in self.defaults.items() if name not in scope}

    @cached_attribute
    def rules(self) -> list[Rule]:
        return [rule for rule in self.catalog.rules if self.name in rule.forms]

    @cached_attribute
    def rule_groups(self) -> list[FieldCache[tuple[Rule, ...]]]:
        """The rules, grouped by the fields that they depend on. A group gives its broken rules."""
        return [self._rule_group(scope, rules) for scope, rules in self._rules_by_scope.items()]

    @cached_attribute
    def rule_screen(self) -> RuleScreen:
        groups = list(zip(self._rules_by_scope.values(), self.rule_groups, strict=True))
        return RuleScreen(groups, set(self.fields).difference(self.fields_with("bore")))

    @cached_attribute
    def _rules_by_scope(self) -> dict[tuple[str, ...], list[Rule]]:
        groups: dict[tuple[str, ...], list[Rule]] = {}
        for rule in self.rules:
            groups.setdefault(self.scope_of(rule.reads), []).append(rule)
        return groups

    def _rule_group(
        self, scope: tuple[str, ...], rules: list[Rule]
    ) -> FieldCache[tuple[Rule, ...]]:
        def broken(key: Key) -> tuple[Rule, ...]:
            fields = dict(self.facts.blank_fields)
            fields.update(zip(scope, key, strict=True))
            facts = self.facts.facts_of(fields)
            return tuple([rule for rule in rules if rule.is_broken(facts)])

        return FieldCache(scope, key_getter(scope), Memo(broken))

    @cached_attribute
    def respellings(self) -> list[tuple[re.Pattern[str], str]]:
        """Other spellings of a whole packed code, each with the one that the grammar reads."""
        return [(re.compile(pattern), usual) for pattern, usual in self.spec.respell]

    def printed_value(self, name: str, text: str) -> str:
        """A field's value as the catalog prints it, from the text that the grammar read."""
        return self._spellings[name, text]

    def _spelling(self, read: tuple[str, str]) -> str:
        name, text = read
        for pattern, replacement in self.catalog.spec.fields[name].respell:
            if match := re.fullmatch(pattern, text):
                text = match.expand(replacement)
                break
        if text in self.domains[name]:
            return text
        specs = self.catalog.spec.fields[name].values
        for value in self.domains[name]:
            aliases = specs[value].aliases if value in specs else []
            if squeeze(text) in [squeeze(each.upper()) for each in (value, *aliases)]:
                return value
        return text

    def parts_to_print(self, fields: Mapping[str, str]) -> tuple[Part, ...]:
        """The literals and fields of a code with these values, in printed order."""
        return self._arrangements[tuple(map(bool, self.key_of(fields)))]

    def _arrangement(self, filled: tuple[bool, ...]) -> tuple[Part, ...]:
        present = frozenset(name for name, has in zip(self.fields, filled, strict=True) if has)
        return tuple(
            part._replace(text=field_of(part.text)) if part.kind == "field" else part
            for part in arrange(self.layout, present)
        )
