"""Recognise a cell that holds a figure, a spreadsheet's error, or a formula without its value.

Only the text decides, so a list gives the same answers as a workbook and saved as CSV.
"""

import math
import re
from fractions import Fraction

from configurator.errors import quoted
from configurator.quantities import WrittenFigure, read_amount
from configurator.spreadsheets.table import TypedCell

# Excel's errors in English, then in German, French and Spanish, then LibreOffice's own.
_ERROR = re.compile(
    r"#(?:N/A|DIV/0!|VALUE!|REF!|NAME\?|NUM!|NULL!|SPILL!|CALC!|FIELD!|BLOCKED!|CONNECT!|BUSY!"
    r"|UNKNOWN!|PYTHON!|ERROR!|GETTING_DATA"
    r"|NV|WERT!|BEZUG!|ZAHL!|VALEUR!|NOM\?|NOMBRE!|N/D|¡\w+!|¡DIV/0!|¿NOMBRE\?)|Err:5\d\d"
)
# Our own CSV has an apostrophe before a formula. `="0123"` is no fault: it is how exports keep
# a text from becoming a number. `==` and `=>` begin ruled lines and remarks.
_FORMULA = re.compile(r"""'?=(?!"[^"]*"\Z)[^=>\s]""")


def cell_fault(cell: str) -> str | None:
    """What is wrong with a cell and how to mend it, as the end of a sentence about the cell.

    >>> cell_fault("#N/A"), cell_fault("#2207")
    ('holds the spreadsheet error #N/A. Correct the cell or its formula.', None)
    """
    text = cell.strip()
    if _ERROR.fullmatch(text):
        return f"holds the spreadsheet error {text}. Correct the cell or its formula."
    if _FORMULA.match(text):
        formula = quoted(text.removeprefix("'"))
        return (
            f"holds the formula {formula} without its value. "
            "Open the file in a spreadsheet and save it again."
        )
    return None


def figure_in_cell(cell: str) -> WrittenFigure | None:
    """A cell's count or amount of money. A number that a workbook stores has only one reading.

    >>> figure_in_cell("1.250").is_ambiguous, figure_in_cell(TypedCell.of(1.251)).is_ambiguous
    (True, False)
    """
    if not isinstance(cell, TypedCell):
        return read_amount(cell)
    if type(cell.value) not in (int, float) or not math.isfinite(float(cell)):
        return None
    return WrittenFigure(cell, {".": Fraction(cell), ",": Fraction(cell)})
