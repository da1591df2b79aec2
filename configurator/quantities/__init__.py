"""The one reader of numbers, units, ranges and dates, and the one table of units.

The internal units are inches, pounds-force, pounds, horsepower and °F. Input is converted to
them when it is read, and back only when it is shown to a person.
"""

from configurator.quantities.bore import Bore, BoreSystem
from configurator.quantities.dates import DATE, WrittenDate, date_of_serial, read_date
from configurator.quantities.figures import (
    FRACTION,
    NUMBER,
    SPACED_NUMBER,
    WrittenFigure,
    decimal_marks,
    figures_in,
    only_mark,
    read_amount,
    read_figure,
)
from configurator.quantities.formatting import (
    METRIC_SYMBOLS,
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
    LEAST_BARE_MM,
    Ambiguity,
    ambiguities,
    parse_bore,
    parse_count,
    parse_length,
    parse_quantity,
    parse_temperature,
    split_range,
)
from configurator.quantities.units import (
    FLOAT_NOISE,
    KG_PER_POUND,
    MM_PER_INCH,
    NEWTONS_PER_LBF,
    PLAIN_MARKS,
    UNITS,
    WATTS_PER_HP,
    DecimalMark,
    Unit,
    fahrenheit,
    split_unit,
    unit_named,
    unit_pattern,
)
