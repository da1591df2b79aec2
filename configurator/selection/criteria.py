"""The criteria of one search: an application, turned into what each candidate has to meet."""

import math
from collections.abc import Mapping
from dataclasses import dataclass, replace
from typing import Self

from configurator.application.loading import Loading, loading_of
from configurator.catalog.vocabulary import KINDS, Caps, Expansion, Kind
from configurator.errors import one_of
from configurator.frozen_dict import FrozenDict
from configurator.inputs.application import Application
from configurator.lines.form import Form
from configurator.lines.product_line import ProductLine
from configurator.lines.registry import registry
from configurator.quantities import Bore
from configurator.selection.constraints import (
    BoreKey,
    ConstraintKey,
    ConstraintValue,
    constraints_of,
)


@dataclass(frozen=True)
class Criteria:
    """What a candidate has to meet.

    `floating` asks for an expansion unit, alone or as one of a shaft's pair. `unconfirmed` allows
    codes that the maker has to confirm. `unknown_figures_pass` is only for counting the units
    that are left out because a figure is unknown. `unit_is_given` means that the user already has
    the unit, so no caps or other extras may be added to it.
    """

    constraints: Mapping[ConstraintKey, ConstraintValue]
    lines: tuple[ProductLine, ...]
    loading: Loading
    caps: Caps | None
    floating: bool
    unconfirmed: bool
    unknown_figures_pass: bool = False
    unit_is_given: bool = False

    @classmethod
    def of(cls, application: Application) -> Self:
        return cls(
            constraints=FrozenDict(constraints_of(application)),
            lines=_lines_asked_for(application),
            loading=loading_of(application),
            caps=application.caps,
            floating=application.expansion or application.fixed_bearing is not None,
            unconfirmed=application.unconfirmed,
        )

    def bore(self, key: BoreKey = "bore") -> Bore | None:
        """The bore asked for, or one end of the range of bores."""
        value = self.constraints.get(key)
        return value if isinstance(value, Bore) else None

    @property
    def bore_range(self) -> tuple[float, float]:
        """No unit with a bore outside these two, in inches, can meet the criteria."""
        least, most = self.bore("min_bore"), self.bore("max_bore")
        return max(float(least or 0), self.loading.least_bore), float(most or math.inf)

    @property
    def prefers_metric(self) -> bool:
        """Whether the user thinks of shafts in millimetres, as far as the bores asked for show."""
        if system := self.constraints.get("bore_system"):
            return system == "metric"
        bores = [value for value in self.constraints.values() if isinstance(value, Bore)]
        return any(bore.metric for bore in bores)

    @property
    def is_loaded(self) -> bool:
        return any(duty.loaded for duty in self.loading.duties)

    @property
    def housing(self) -> Kind | None:
        asked = self.constraints.get("housing")
        return next((kind for kind in KINDS if kind == asked), None)

    @property
    def forms(self) -> list[Form]:
        """The forms of code in which to search."""
        return [form for line in self.lines for form in line.selectable_forms]

    @property
    def expansion_types(self) -> tuple[Expansion, ...]:
        """The values of `expansion` that a candidate may have.

        On a shaft the candidate is always the fixed unit, and the floating one is found from it.
        """
        if self.floating and not self.loading.on_shaft:
            return "yes", "either"
        return "no", "either"

    def with_constraint(self, key: ConstraintKey, value: ConstraintValue) -> Self:
        return replace(self, constraints=FrozenDict({**self.constraints, key: value}))

    def without_constraint(self, key: ConstraintKey) -> Self:
        others = {other: value for other, value in self.constraints.items() if other != key}
        return replace(self, constraints=FrozenDict(others))

    def with_conditions(self, **conditions: object) -> Self:
        return replace(self, loading=self.loading.with_conditions(**conditions))

    def with_loads_scaled(self, factor: float) -> Self:
        return replace(self, loading=self.loading.with_loads_scaled(factor))


def _lines_asked_for(application: Application) -> tuple[ProductLine, ...]:
    """The lines that the application names, or all of them, less those of other makers."""
    all_lines = list(registry().lines.values())
    named = [registry().line(name) for name in application.line]
    lines = tuple(dict.fromkeys(named or all_lines))
    if not application.maker:
        return lines
    known = sorted({name for line in all_lines for name in _maker_names(line)})
    makers = {one_of(name, known, "maker") for name in application.maker}
    return tuple(line for line in lines if _maker_names(line) & makers)


def _maker_names(line: ProductLine) -> set[str]:
    spec = line.catalog.spec
    return {name.lower().replace(" ", "-") for name in (spec.maker, *spec.brand_words)}
