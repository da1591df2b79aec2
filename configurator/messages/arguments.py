"""The typed arguments of a message. Each figure is given in its internal unit."""

import math
from dataclasses import dataclass
from decimal import Decimal

from configurator.messages.message import Argument, Style
from configurator.quantities import MM_PER_INCH
from configurator.quantities.formatting import (
    Rounding,
    format_bolt,
    format_life,
    format_quantity,
    format_shaft_size,
)


@dataclass(frozen=True, slots=True)
class Quantity(Argument):
    """A figure and its internal unit.

    Advice must still hold when it is followed as printed. So an upper limit is rounded `down` and
    a lower limit `up`, in the units that the reader sees.

    >>> Quantity(2808, "lbf", "down").render(Style(metric=True))
    '12.4 kN'
    """

    number: float
    unit: str
    rounding: Rounding = "nearest"

    def render(self, style: Style) -> str:
        return format_quantity(self.number, self.unit, metric=style.metric, rounding=self.rounding)


class Length(Quantity):
    __slots__ = ()

    def __init__(self, inches: float, rounding: Rounding = "nearest") -> None:
        super().__init__(inches, "in", rounding)


class CalculatedLength(Length):
    """A length that was worked out, such as a sag. It has three figures, and is never a fraction.

    >>> [CalculatedLength(1.271, "up").render(Style(metric=each)) for each in (False, True)]
    ['1.28 in', '32.3 mm']
    """

    __slots__ = ()

    def render(self, style: Style) -> str:
        number, unit = (self.number * MM_PER_INCH, "mm") if style.metric else (self.number, "in")
        figure = format_quantity(number, "", rounding=self.rounding)
        # A very small figure would else have an exponent.
        return f"{Decimal(figure):f} {unit}" if "e" in figure else f"{figure} {unit}"


class Force(Quantity):
    __slots__ = ()

    def __init__(self, pounds: float, rounding: Rounding = "nearest") -> None:
        super().__init__(pounds, "lbf", rounding)


class Temperature(Quantity):
    __slots__ = ()

    def __init__(self, fahrenheit: float, rounding: Rounding = "nearest") -> None:
        super().__init__(fahrenheit, "°F", rounding)


@dataclass(frozen=True, slots=True)
class TemperatureRise(Argument):
    """A difference of temperatures, which is converted without the offset of the scales.

    >>> TemperatureRise(90).render(Style(metric=True))
    '50 °C'
    """

    fahrenheit: float

    def render(self, style: Style) -> str:
        if style.metric:
            return format_quantity(self.fahrenheit * 5 / 9, "°C")
        return format_quantity(self.fahrenheit, "°F")


@dataclass(frozen=True, slots=True)
class Hours(Argument):
    """A calculated life, to three figures. It is never rounded up to one that it is `short_of`."""

    hours: float
    short_of: float = math.inf

    def render(self, style: Style) -> str:
        return format_life(self.hours, self.short_of)


@dataclass(frozen=True, slots=True)
class ShaftSize(Argument):
    """A bore, which keeps the name that it is sold under. A `Bore` can be passed as it is."""

    inches: float

    def render(self, style: Style) -> str:
        return format_shaft_size(self.inches)


@dataclass(frozen=True, slots=True)
class Bolt(Argument):
    """A bolt, which keeps the name that it is sold under."""

    inches: float

    def render(self, style: Style) -> str:
        return format_bolt(self.inches)


@dataclass(frozen=True, slots=True)
class InputName(Argument):
    """An input by its keyword, and perhaps a value to give it."""

    name: str
    value: str | None = None

    def render(self, style: Style) -> str:
        return style.name_input(self.name, self.value)


@dataclass(frozen=True, slots=True)
class OperationName(Argument):
    """A public operation, such as `select`."""

    name: str

    def render(self, style: Style) -> str:
        return style.name_operation(self.name)
