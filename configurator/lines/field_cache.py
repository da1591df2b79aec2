"""A cache for anything that depends on only some of a code's fields."""

from collections.abc import Callable, Mapping
from operator import itemgetter
from typing import Generic, NamedTuple, TypeVar

from configurator.caching import Memo

Result = TypeVar("Result")
Derived = TypeVar("Derived")

# The values of some fields, in the order of their names.
Key = tuple[str, ...]
KeyGetter = Callable[[Mapping[str, str]], Key]


def key_getter(names: tuple[str, ...]) -> KeyGetter:
    """A function that picks these fields' values. Unlike `itemgetter`, it always gives a tuple.

    >>> key_getter(("seal",))({"seal": "K", "bore": "207"})
    ('K',)
    """
    if len(names) > 1:
        return itemgetter(*names)
    if names:
        return lambda fields: (fields[names[0]],)
    return lambda fields: ()


class FieldCache(NamedTuple, Generic[Result]):
    """Results by the values of the fields in `scope`.

    A line has millions of codes, but a rule or a fact depends on a few fields. It is computed
    once for each combination of those, and every code with that combination shares the result.
    """

    scope: tuple[str, ...]
    key_of: KeyGetter
    memo: Memo[Key, Result]

    def result_for(self, fields: Mapping[str, str]) -> Result:
        return self.memo[self.key_of(fields)]

    def derived(self, compute: Callable[[Result], Derived]) -> "FieldCache[Derived]":
        """A cache of what follows from each result. Many of them can share one cache's work."""
        scope, key_of, results = self
        return FieldCache(scope, key_of, Memo(lambda key: compute(results[key])))
