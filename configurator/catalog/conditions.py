"""The conditions of rules and tables, compiled into functions of a code's fields and facts.

A condition is True, False, or None when it depends on a fact that is unknown.

>>> condition = compile_condition({"seal": "K", "size_code": {"max": "11"}})
>>> condition.test({"seal": "K", "size_code": "12"})
False
>>> print(condition.test({"seal": "K", "size_code": None}))
None
"""

from collections.abc import Callable, Mapping
from typing import Any, NamedTuple, Protocol

from configurator.catalog.cells import as_key
from configurator.catalog.vocabulary import Value


class Facts(Protocol):
    """The fields and facts of one code, by name."""

    def __getitem__(self, name: str, /) -> Value: ...


Test = Callable[[Facts], bool | None]

# A bound written in inches has to admit the same size converted from millimetres.
_SLACK = 1e-9


class Condition(NamedTuple):
    """`names` are the fields and facts that `test` reads."""

    names: frozenset[str]
    test: Test


def compile_condition(spec: Mapping[str, Any]) -> Condition:
    """The condition that all of `spec` holds. Raises ValueError with the cause."""
    return all_of(compile_parts(spec))


def compile_parts(spec: Mapping[str, Any]) -> list[Condition]:
    """A condition for each test in `spec`. Raises ValueError with the cause."""
    return [part for name, wanted in spec.items() for part in _compile_entry(name, wanted)]


def all_of(parts: list[Condition]) -> Condition:
    return _combine(parts, decisive=False)


def texts_of(wanted: object, name: str) -> frozenset[str]:
    items = wanted if isinstance(wanted, list) else [wanted]
    if not all(isinstance(item, str) for item in items):
        raise ValueError(f"{name}: expected a value or a list of values")
    return frozenset(as_key(name, str(item)) for item in items)


def _combine(parts: list[Condition], *, decisive: bool) -> Condition:
    """Join conditions. The first part whose outcome is `decisive` settles the whole.

    So `decisive=False` means that all parts must hold, and `decisive=True` that any one must.
    """
    if len(parts) == 1:
        return parts[0]
    tests = [part.test for part in parts]

    def test(facts: Facts) -> bool | None:
        result: bool | None = not decisive
        for part in tests:
            outcome = part(facts)
            if outcome is decisive:
                return decisive
            if outcome is None:
                result = None
        return result

    return Condition(frozenset().union(*(part.names for part in parts)), test)


def _compile_entry(name: str, wanted: object) -> list[Condition]:
    if name == "any":
        if not isinstance(wanted, list) or not all(isinstance(item, dict) for item in wanted):
            raise ValueError("any: expected a list of conditions")
        return [_combine([compile_condition(item) for item in wanted], decisive=True)]
    if not isinstance(wanted, dict):
        return [_among(name, texts_of(wanted, name), inside=True)]
    return [_compile_test(name, word, operand) for word, operand in wanted.items()]


def _compile_test(name: str, word: str, operand: object) -> Condition:
    if word == "not":
        return _among(name, texts_of(operand, name), inside=False)
    if word == "known" and operand in ("yes", "no"):
        known = operand == "yes"
        return Condition(frozenset([name]), lambda facts: (facts[name] is not None) is known)
    if word == "same_as" and isinstance(operand, str):
        return _same(name, operand)
    if word in ("min", "max") and isinstance(operand, str):
        try:
            return _bounded(name, float(operand), 1 if word == "min" else -1)
        except ValueError:
            raise ValueError(f"{name}: {word} needs a number, not {operand!r}") from None
    raise ValueError(f"{name}: {word}: the tests are not, min, max, same_as, and known: yes or no")


def _among(name: str, texts: frozenset[str], *, inside: bool) -> Condition:
    def test(facts: Facts) -> bool | None:
        value = facts[name]
        if type(value) is str:
            return (value in texts) is inside
        if value is None:
            return None
        return ((f"{value:g}" if isinstance(value, float) else str(value)) in texts) is inside

    return Condition(frozenset([name]), test)


def _bounded(name: str, bound: float, sign: int) -> Condition:
    def test(facts: Facts) -> bool | None:
        value = facts[name]
        try:
            return None if value is None else sign * (float(value) - bound) >= -_SLACK
        except ValueError:  # The field is left out, or its text is not a number.
            return None

    return Condition(frozenset([name]), test)


def _same(name: str, other: str) -> Condition:
    def test(facts: Facts) -> bool | None:
        left, right = facts[name], facts[other]
        return None if left is None or right is None else left == right

    return Condition(frozenset([name, other]), test)
