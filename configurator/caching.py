"""A cache for the hot paths, where a hit has to cost one dict lookup."""

from collections.abc import Callable
from typing import TypeVar

Key = TypeVar("Key")
Value = TypeVar("Value")

# Keys come from users' text, so a long-running server must not keep them all.
_MOST_ENTRIES = 50_000


class Memo(dict[Key, Value]):
    """`memo[key]` is `compute(key)`, worked out once."""

    __slots__ = ("_compute",)

    def __init__(self, compute: Callable[[Key], Value]) -> None:
        self._compute = compute

    def __missing__(self, key: Key) -> Value:
        if len(self) >= _MOST_ENTRIES:
            self.clear()
        value = self[key] = self._compute(key)
        return value
