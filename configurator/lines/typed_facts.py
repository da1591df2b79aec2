"""Read the declared facts by name, each with its own type."""

from typing import Literal, overload

from configurator.catalog.conditions import Facts
from configurator.catalog.facts import NumberFact, QuantityFact, SealFact, TextFact, YesOrNoFact
from configurator.catalog.reserved_names import UNRESERVED_FACTS
from configurator.catalog.vocabulary import (
    Caps,
    DutyClass,
    Element,
    Expansion,
    Kind,
    Lock,
    Material,
    PartKind,
    RatingBasis,
    RollerType,
    SealScore,
    SealType,
    Seat,
    SpinBasis,
    Value,
    YesOrNo,
    as_number,
)
from configurator.quantities import Bore


class TypedFacts:
    """A base for classes that have `facts`. It lets mypy refuse a misspelt name or a wrong use."""

    __slots__ = ()

    facts: Facts

    @overload
    def __getitem__(self, name: Literal["shaft"]) -> Bore | None: ...
    @overload
    def __getitem__(self, name: Literal["kind"]) -> Kind | None: ...
    @overload
    def __getitem__(self, name: Literal["expansion"]) -> Expansion | None: ...
    @overload
    def __getitem__(self, name: Literal["lock"]) -> Lock | None: ...
    @overload
    def __getitem__(self, name: Literal["seal_type"]) -> SealType | None: ...
    @overload
    def __getitem__(self, name: Literal["caps"]) -> Caps | None: ...
    @overload
    def __getitem__(self, name: Literal["element"]) -> Element | None: ...
    @overload
    def __getitem__(self, name: Literal["roller_type"]) -> RollerType | None: ...
    @overload
    def __getitem__(self, name: Literal["duty"]) -> DutyClass | None: ...
    @overload
    def __getitem__(self, name: Literal["housing_material"]) -> Material | None: ...
    @overload
    def __getitem__(self, name: Literal["rating_basis"]) -> RatingBasis | None: ...
    @overload
    def __getitem__(self, name: YesOrNoFact) -> YesOrNo | None: ...
    @overload
    def __getitem__(self, name: Literal["seat"]) -> Seat | None: ...
    @overload
    def __getitem__(self, name: Literal["roller_frequency_basis"]) -> SpinBasis | None: ...
    @overload
    def __getitem__(self, name: SealFact) -> SealScore | None: ...
    @overload
    def __getitem__(self, name: QuantityFact) -> float | None: ...
    @overload
    def __getitem__(self, name: TextFact) -> str | None: ...
    def __getitem__(self, name: str) -> Value:
        value = self.facts[name]
        if value is not None and name in UNRESERVED_FACTS and self.has_own_meaning(name):
            return None
        return value

    @property
    def part_kind(self) -> PartKind | None:
        """The kind of unit, or `housing` for a housing that is sold without its bearing."""
        return "housing" if self["bare_housing"] == "yes" else self["kind"]

    def has_own_meaning(self, name: str) -> bool:
        """Whether the catalog uses one of the engine's unreserved names for something else."""
        return False

    def number(self, name: NumberFact) -> float | None:
        """A fact as a float, whether the catalog holds it as a quantity, a bore or plain text."""
        value = self.facts[name]
        if value is None or (name in UNRESERVED_FACTS and self.has_own_meaning(name)):
            return None
        return as_number(value)
