"""Column headings and cells: from the catalog's own units into the internal ones."""

import math
import re
from collections.abc import Container
from typing import NamedTuple

from configurator.catalog.reserved_names import PLAIN_NUMBER, RESERVED_TERMS
from configurator.catalog.vocabulary import Value
from configurator.errors import InputError
from configurator.quantities import UNITS, Bore, Unit, parse_bore, read_figure

LOST = "?"
_ANY = "*"
_LEFT_OUT = "-"

_HEADING = re.compile(r"([a-z][a-z0-9_]*)(?: *\[(.+)\])?")
_IN_A_HEADING = "in mm lbf N kN lb kg oz °F °C rpm in-lbf ft-lbf N·m"
# The units that a heading may have, as it must spell them on any keyboard.
_UNITS = {"": Unit("", "text"), "bore": Unit("bore", "length", "bore")} | {
    symbol.removeprefix("°").replace("·", "-"): UNITS[symbol]
    for symbol in (*_IN_A_HEADING.split(), "per rev", "Hz/rpm")
}


class Column(NamedTuple):
    """A fact's name and the unit that the catalog prints it in."""

    name: str
    printed_unit: str = ""

    @property
    def unit(self) -> str:
        """The internal unit of the values that `read` gives."""
        return _UNITS[self.printed_unit].internal

    @property
    def heading(self) -> str:
        return f"{self.name} [{self.printed_unit}]" if self.printed_unit else self.name

    def as_printed(self, figure: float) -> float:
        """A figure in the internal unit, converted back into the unit of the heading.

        >>> Column("max_temperature", "C").as_printed(212)
        100.0
        """
        return round(_UNITS[self.printed_unit].from_internal(figure), 9)

    def read(self, cell: str) -> Value:
        """The value of a cell; None when it is lost. Raises ValueError with the cause."""
        if cell == LOST:
            return None
        if self.printed_unit == "bore":
            return self._bore(cell)
        if self.printed_unit:
            return _UNITS[self.printed_unit].to_internal(self._number(cell))
        term = RESERVED_TERMS.get(self.name)
        if term and term.choices and cell not in term.choices:
            raise ValueError(f"{self.name}: {cell!r} is not one of {', '.join(term.choices)}")
        if term and term.numeric and not PLAIN_NUMBER.fullmatch(cell):
            raise ValueError(f"{self.name}: {cell!r} is not a number")
        return cell

    def _bore(self, cell: str) -> Bore:
        figure = read_figure(cell)
        try:
            return parse_bore(cell if figure and figure.label else f"{cell}in", self.name)
        except InputError:
            raise ValueError(
                f"{self.name}: {cell!r} is not a bore such as 2-7/16 or 60mm"
            ) from None

    def _number(self, cell: str) -> float:
        try:
            number = float(cell)  # Most cells are plain decimals, and there are thousands of them.
        except ValueError:
            figure = read_figure(cell)
            number = float(figure.number) if figure and not figure.label else math.nan
        if not math.isfinite(number):
            raise ValueError(f"{self.name}: {cell!r} is not a number")
        return number


def read_heading(heading: str, keys: Container[str] = ()) -> Column:
    """`centre_height [mm]` as a column. Raises ValueError with the cause."""
    match = _HEADING.fullmatch(heading)
    if not match:
        raise ValueError(f"{heading!r} is not a heading such as 'weight [lb]'")
    column = Column(match[1], match[2] or "")
    if column.printed_unit not in _UNITS:
        raise ValueError(f"{heading!r}: the units are {', '.join(filter(None, _UNITS))}")
    term = RESERVED_TERMS.get(column.name)
    if term and term.unit != column.unit and column.name not in keys:
        fitting = [f"[{name}]" for name, unit in _UNITS.items() if unit.internal == term.unit]
        wanted = " or ".join(fitting) if term.unit else "no unit"
        raise ValueError(f"{heading!r}: {column.name} takes {wanted}")
    return column


def printed_unit(text: str) -> str | None:
    """A unit as a heading must spell it, whatever its case. None if the text is no unit.

    >>> printed_unit("KN"), printed_unit("°C")
    ('kN', 'C')
    """
    wanted = text.removeprefix("°").lower()
    return next((unit for unit in _UNITS if unit.lower() == wanted), None)


def read_key(key: str, cell: str) -> tuple[str, ...] | None:
    """The values that a key cell matches, or None for any. Raises ValueError with the cause."""
    if cell == _ANY:
        return None
    values = [value.strip() for value in cell.split(",")]
    if not all(values):
        raise ValueError(f"a key cell is empty; write {_ANY} for any value or {_LEFT_OUT} for none")
    return tuple("" if value == _LEFT_OUT else as_key(key, value) for value in values)


def as_key(name: str, text: str) -> str:
    """A value to compare a field or fact with. Bores match however they are written."""
    return str(Column(name, "bore").read(text)) if name == "shaft" else text


def read_facts(facts: dict[str, str]) -> dict[Column, Value]:
    """Facts written as `heading: cell`."""
    columns = {read_heading(heading): cell for heading, cell in facts.items()}
    return {column: column.read(cell) for column, cell in columns.items()}
