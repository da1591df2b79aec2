"""Quantities and their units.

The internal units are inches, pounds-force, pounds, horsepower and °F. Input is converted to
them when it is read, and back only when it is shown to a person.
"""

from configurator.quantities.bore import Bore, BoreSystem
from configurator.quantities.factors import (
    FLOAT_NOISE,
    KG_PER_POUND,
    MM_PER_INCH,
    NEWTONS_PER_LBF,
    WATTS_PER_HP,
    fahrenheit,
)
from configurator.quantities.formatting import (
    counted,
    first_few,
    format_bolt,
    format_inches,
    format_life,
    format_number,
    format_quantity,
    format_shaft_size,
    is_inch_size,
    is_metric_bolt,
)
from configurator.quantities.parsing import (
    parse_bore,
    parse_count,
    parse_length,
    parse_quantity,
    parse_temperature,
)
from configurator.quantities.prose import in_metric

__all__ = [
    "FLOAT_NOISE",
    "KG_PER_POUND",
    "MM_PER_INCH",
    "NEWTONS_PER_LBF",
    "WATTS_PER_HP",
    "Bore",
    "BoreSystem",
    "counted",
    "fahrenheit",
    "first_few",
    "format_bolt",
    "format_inches",
    "format_life",
    "format_number",
    "format_quantity",
    "format_shaft_size",
    "in_metric",
    "is_inch_size",
    "is_metric_bolt",
    "parse_bore",
    "parse_count",
    "parse_length",
    "parse_quantity",
    "parse_temperature",
]
