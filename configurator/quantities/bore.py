"""A shaft size, held exactly."""

from dataclasses import dataclass
from fractions import Fraction
from functools import cached_property
from typing import Literal

from configurator.quantities.formatting import format_inches
from configurator.quantities.units import MM_PER_INCH

BoreSystem = Literal["inch", "metric"]


@dataclass(frozen=True, order=True)
class Bore:
    """An exact shaft size. 2-3/8 in is not 60 mm, however close."""

    inches: Fraction
    metric: bool = False

    @classmethod
    def from_mm(cls, millimetres: Fraction | int) -> "Bore":
        return cls(Fraction(millimetres) * Fraction(10, 254), metric=True)

    @cached_property
    def _float(self) -> float:
        return float(self.inches)

    @cached_property
    def _text(self) -> str:
        if self.metric:
            return f"{self._float * MM_PER_INCH:g} mm"
        return f"{format_inches(self._float)} in"

    def __float__(self) -> float:
        return self._float

    def __str__(self) -> str:
        return self._text
