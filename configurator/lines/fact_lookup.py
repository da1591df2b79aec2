"""Finding the facts that follow from a code's fields, in the tables of its line."""

from collections.abc import Callable, Iterable, Mapping
from typing import NamedTuple, TypeVar

from configurator.caching import Memo, cached_attribute
from configurator.catalog.conditions import Facts, texts_of
from configurator.catalog.facts import DECLARED_FACTS, TERMS
from configurator.catalog.providers import Provider
from configurator.catalog.reserved_names import UNRESERVED_FACTS, is_as_declared
from configurator.catalog.tables import Table
from configurator.catalog.vocabulary import Value
from configurator.errors import CatalogError
from configurator.frozen_dict import FrozenDict
from configurator.lines.catalog import Catalog
from configurator.lines.field_cache import FieldCache, Key, key_getter

Result = TypeVar("Result")


class UndeclaredFactError(LookupError):
    """Code asked for a name that neither the engine nor the line declares: a misspelling."""


class FoundFact(NamedTuple):
    """A lost value has a provider but no value. One that no table mentions has neither."""

    value: Value
    provider: Provider | None
    # Whether the engine declares this name, but the catalog means something else by it.
    has_own_meaning: bool = False


class FactLookup:
    """The facts of one form of code. `fields` are those that its codes spell."""

    def __init__(self, catalog: Catalog, form: str, fields: tuple[str, ...]) -> None:
        self._catalog = catalog
        self._form = form
        self._fields = fields
        # A field of the line that this form lacks counts as left out.
        self.blank_fields = FrozenDict(dict.fromkeys(catalog.spec.fields, "") | {"form": form})
        self._caches = Memo(self._cache_for)
        self._dependencies: dict[str, frozenset[str]] = {}

    def find(self, name: str, fields: Mapping[str, str]) -> FoundFact:
        _, key_of, memo = self._caches[name]
        return memo[key_of(fields)]

    def facts_of(self, fields: Mapping[str, str]) -> Facts:
        """The fields and facts of one code, by name. `fields` has every field of the line."""
        facts = _FactsOfCode(fields)
        facts.lookup, facts.fields = self, fields
        return facts

    @cached_attribute
    def providers(self) -> dict[str, list[Provider]]:
        """For each fact, the places where this form looks for it, in order."""
        found: dict[str, list[Provider]] = {}
        for provider in filter(self._may_apply, self._catalog.providers):
            for name in provider.columns:
                if name not in self.blank_fields:
                    found.setdefault(name, []).append(provider)
                elif name not in UNRESERVED_FACTS:
                    cause = f"{name} is a field, so {provider.source} cannot give it as a fact"
                    raise CatalogError(self._catalog.line_path, "fields", cause)
        return found

    def _may_apply(self, provider: Provider) -> bool:
        forms = provider.spec.when.get("form") if isinstance(provider, Table) else None
        return forms is None or isinstance(forms, dict) or self._form in texts_of(forms, "form")

    def scope_of(self, names: Iterable[str]) -> tuple[str, ...]:
        """The fields on which these fields and facts depend, in printed order."""
        fields = frozenset().union(*map(self._fields_behind, names))
        return tuple(name for name in self._fields if name in fields)

    def _fields_behind(self, name: str, within: tuple[str, ...] = ()) -> frozenset[str]:
        if name in self.blank_fields:
            return frozenset([name])
        if name in within:
            cause = f"{name} depends on itself: {' > '.join([*within, name])}"
            raise CatalogError(self._catalog.line_path.parent, "tables", cause)
        found = self._dependencies.get(name)
        if found is None:
            reads = {read for provider in self.providers.get(name, ()) for read in provider.reads}
            behind = [self._fields_behind(read, (*within, name)) for read in reads]
            found = self._dependencies[name] = frozenset().union(*behind)
        return found

    def cached(
        self, names: Iterable[str], compute: Callable[[Mapping[str, str]], Result]
    ) -> FieldCache[Result]:
        """Cache `compute`, which takes a code's fields, by those that `names` depend on."""
        scope = self.scope_of(names)

        def compute_for(key: Key) -> Result:
            return compute(self.blank_fields | dict(zip(scope, key, strict=True)))

        return FieldCache(scope, key_getter(scope), Memo(compute_for))

    def _cache_for(self, name: str) -> FieldCache[FoundFact]:
        providers = self.providers.get(name, [])
        if not providers and name not in DECLARED_FACTS and name not in self._catalog.own_names:
            raise UndeclaredFactError(f"{name!r} is no field or fact of {self._catalog.id}")

        # A line labels only its own facts, since the engine has the labels of those in TERMS.
        is_labelled = name in TERMS and name in self._catalog.spec.facts
        is_unreserved = name in UNRESERVED_FACTS
        is_own = is_unreserved and (is_labelled or name in self.blank_fields)

        def look_up(fields: Mapping[str, str]) -> FoundFact:
            facts = self.facts_of(fields)
            for provider in providers:
                row = provider.find(facts)
                if row and name in row:
                    value, unit = row[name], provider.columns[name].unit
                    differs = is_unreserved and not is_as_declared(name, unit, value)
                    return FoundFact(value, provider, is_own or differs)
            return FoundFact(None, None, is_own)

        return self.cached([name], look_up)


class _FactsOfCode(FrozenDict[str, Value]):
    """Starts with a code's fields, and keeps each fact when it is first asked for."""

    __slots__ = ("fields", "lookup")
    fields: Mapping[str, str]
    lookup: FactLookup

    def __missing__(self, name: str) -> Value:
        value = self.lookup.find(name, self.fields).value
        dict.__setitem__(self, name, value)
        return value
