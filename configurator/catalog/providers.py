"""Where facts come from besides tables: a field's values, a bore's digits, the defaults."""

import re
from fractions import Fraction
from typing import Protocol

from configurator.catalog.cells import Column, read_facts
from configurator.catalog.conditions import Facts
from configurator.catalog.schema import FieldSpec
from configurator.catalog.vocabulary import Evidence, Value
from configurator.quantities import Bore


class Provider(Protocol):
    """Gives the facts in `columns` from the fields and facts in `reads`."""

    source: str
    evidence: Evidence
    columns: dict[str, Column]
    reads: frozenset[str]

    def find(self, facts: Facts) -> dict[str, Value] | None: ...


class FieldFacts:
    """The facts written beside each value of a field."""

    evidence: Evidence = "published"

    def __init__(self, name: str, field: FieldSpec, source: str) -> None:
        self._name = name
        given = {value: read_facts(spec.facts) for value, spec in field.values.items()}
        self._by_value: dict[Value, dict[str, Value]] = {
            value: {column.name: fact for column, fact in facts.items()}
            for value, facts in given.items()
        }
        self.source = source
        self.columns = {column.name: column for facts in given.values() for column in facts}
        self.reads = frozenset([name])

    def find(self, facts: Facts) -> dict[str, Value] | None:
        return self._by_value.get(facts[self._name])


class EncodedBore:
    """The bore that a field spells: 207 is 2-7/16 in, 060MM and 600/160mm end in millimetres."""

    evidence: Evidence = "published"

    _METRIC = re.compile(r"(?:.*\D)?(\d{1,4}) ?mm", re.IGNORECASE)
    _FRACTION = re.compile(r"(?:(\d\d?)-)?(\d\d?)/(2|4|8|16|32)")
    _INCH = re.compile(r"(?:.*\D)?(\d{1,2})(0\d|1[0-5])")

    def __init__(self, name: str, source: str) -> None:
        self._name = name
        self.source = source
        self.columns = {"shaft": Column("shaft", "bore")}
        self.reads = frozenset([name])

    def find(self, facts: Facts) -> dict[str, Value] | None:
        text = str(facts[self._name])
        if match := self._METRIC.fullmatch(text):
            return {"shaft": Bore.from_mm(int(match[1]))}
        if match := self._FRACTION.fullmatch(text):
            return {"shaft": Bore(int(match[1] or 0) + Fraction(int(match[2]), int(match[3])))}
        if match := self._INCH.fullmatch(text):
            return {"shaft": Bore(int(match[1]) + Fraction(int(match[2]), 16))}
        return None


class Defaults:
    """The facts that apply when no field or table gives them."""

    evidence: Evidence = "published"

    def __init__(self, defaults: dict[str, str], source: str) -> None:
        given = read_facts(defaults)
        self._facts = {column.name: value for column, value in given.items()}
        self.source = source
        self.columns = {column.name: column for column in given}
        self.reads: frozenset[str] = frozenset()

    def find(self, facts: Facts) -> dict[str, Value] | None:
        return self._facts
