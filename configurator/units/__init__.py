"""Quantities and their units.

The internal units are inches, pounds-force, pounds, horsepower and °F. Input is converted to
them when it is read, and back only when it is shown to a person.
"""

from configurator.units.bore import Bore
from configurator.units.factors import (
    KG_PER_POUND,
    MM_PER_INCH,
    NEWTONS_PER_LBF,
    WATTS_PER_HP,
    fahrenheit,
)
from configurator.units.formatting import (
    format_inches,
    format_life,
    format_number,
    format_quantity,
)
from configurator.units.parsing import (
    parse_bore,
    parse_count,
    parse_length,
    parse_quantity,
    parse_temperature,
)
from configurator.units.prose import in_metric

__all__ = [
    "KG_PER_POUND",
    "MM_PER_INCH",
    "NEWTONS_PER_LBF",
    "WATTS_PER_HP",
    "Bore",
    "fahrenheit",
    "format_inches",
    "format_life",
    "format_number",
    "format_quantity",
    "in_metric",
    "parse_bore",
    "parse_count",
    "parse_length",
    "parse_quantity",
    "parse_temperature",
]
