"""Caches that several threads may share.

Two threads can compute the same entry at once. Both then get the value that was stored first,
so objects that are compared by identity, such as forms and rules, exist only once.
"""

from collections.abc import Callable
from typing import Any, Generic, Self, TypeVar, overload

Key = TypeVar("Key")
Value = TypeVar("Value")

# Keys come from users' text, so a long-running server must not keep them all.
_MOST_ENTRIES = 50_000


def keep(cache: dict[Key, Value], key: Key, value: Value) -> Value:
    """Store a value in a cache, which is emptied when it is full, and give the stored value."""
    if len(cache) >= _MOST_ENTRIES:
        cache.clear()
    return cache.setdefault(key, value)


class Memo(dict[Key, Value]):
    """A dict that computes a missing value and keeps it. A hit costs one dict lookup.

    >>> squares = Memo(lambda number: number * number)
    >>> squares[12]
    144
    """

    __slots__ = ("_compute",)

    def __init__(self, compute: Callable[[Key], Value]) -> None:
        self._compute = compute

    def __missing__(self, key: Key) -> Value:
        return keep(self, key, self._compute(key))


class cached_attribute(Generic[Value]):
    """Like `functools.cached_property`, but every thread gets the same object.

    From Python 3.12 on, the standard one lets a second thread overwrite the first one's value.
    """

    def __init__(self, compute: Callable[[Any], Value]) -> None:
        self._compute = compute
        self.__doc__ = compute.__doc__

    def __set_name__(self, owner: type, name: str) -> None:
        self._name = name

    @overload
    def __get__(self, instance: None, owner: type) -> Self: ...

    @overload
    def __get__(self, instance: object, owner: type) -> Value: ...

    def __get__(self, instance: object, owner: type) -> Value | Self:
        if instance is None:
            return self
        value: Value = vars(instance).setdefault(self._name, self._compute(instance))
        return value
