"""The inputs that several operations share: codes, product lines, and how to read a list."""

from dataclasses import replace
from typing import Literal

from configurator.inputs.declaration import Input
from configurator.inputs.readers import LIMIT, NAMES, SWITCH, TEXT, choice, figure

_CODE, _NAME = replace(TEXT, placeholder="CODE"), replace(TEXT, placeholder="NAME")

CODE = Input(_CODE, "Code", "An order code, as it is written.")
LINE = Input(
    replace(TEXT, placeholder="LINE"),
    "Product line",
    "Only this product line, such as rex or cooper.",
)

# The inputs of `select` that are no keys of an application.
SELECT_OPTIONS = {
    "why_not": Input(_CODE, "Your code", "Say why this code is left out."),
    "limit": Input(LIMIT, "Show all", "Give this many candidates; 0 gives all."),
}
SHOW_OPTIONS = {"rpm": Input(figure("speed"), "Speed", "Shaft speed, for the defect frequencies.")}
DRAWING_OPTIONS = {
    "against": Input(_CODE, "Old unit", "Draw it over this old unit, to one scale."),
    "against_line": replace(LINE, help="The product line of the old unit."),
}
FORM = Input(replace(TEXT, placeholder="FORM"), "Form", "Another form of code, such as a kit.")

COLUMN = Input(_NAME, "Column with the codes", "The codes' column: heading, letter or number.")
SHEET_READING = {
    "sheet": Input(_NAME, "Sheet", "The workbook's sheet, by name or number."),
    "encoding": Input(
        _NAME, "Encoding", "The text file's encoding, if letters look wrong: cp1250."
    ),
}
LIST_READING = {"column": COLUMN, **SHEET_READING, "line": LINE}
STOCK_COLUMNS = {
    "quantity_column": Input(_NAME, "Quantity column", "The column of quantities on hand."),
    "cost_column": Input(_NAME, "Unit cost column", "The column with the cost of one piece."),
    "value_column": Input(_NAME, "Value column", "The column with each row's value."),
}
# How to read the list that `stock` gives. A question may have a list of its own beside it.
SHELF_READING = {
    "stock_column": Input(_NAME, "Column with the codes", "The stock list's column of codes."),
    "stock_sheet": Input(_NAME, "Sheet", "The stock list's sheet, by name or number."),
    "stock_encoding": Input(_NAME, "Encoding", "The stock list's encoding, such as cp1250."),
    **{key: STOCK_COLUMNS[key] for key in ("quantity_column", "cost_column")},
}
# How a packed list begins. A browser keeps one for years, so later releases must go on reading it.
PACKED_STOCK = "shelf1:"
STOCK = Input(
    TEXT,
    "Stock list",
    "A server's own stock list answers, unless this is no. It may also be a list that "
    "pack-stock has packed. It is never a path.",
)
ACCEPT = Input(
    replace(NAMES, placeholder="ID"),
    "Accept",
    "Apply a correction in the workbook that is written: its id, or spelling.",
)

DETAILS = Input(SWITCH, "Details", "The whole answer, with its steps, sources and rule ids.")

TICKET = Input(TEXT, "Ticket", "A random text that names an upload, to ask how far it is.")

Surface = Literal["program", "terminal", "page"]
# These change only how messages are worded. No figure of an answer depends on them.
STYLE_INPUTS = {
    "units": Input(
        choice(Literal["inch", "metric"]), "Units", "The units of the figures in messages."
    ),
    "surface": Input(
        choice(Surface), "Surface", "How messages name an input: by keyword, flag or label."
    ),
}
