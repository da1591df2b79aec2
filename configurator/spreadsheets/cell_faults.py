"""Recognise a cell that holds a spreadsheet's error, or a formula in place of its value.

Only the text decides, so a list gives the same answers as a workbook and saved as CSV.
"""

import re

from configurator.errors import quoted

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
