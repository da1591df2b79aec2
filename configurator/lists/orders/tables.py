"""Find the items in the rows of a table, whose headings say where the quantity is."""

import re
from collections.abc import Iterator, Sequence

from configurator.checking.verdict import Verdict
from configurator.errors import InputError
from configurator.lists.codes import check_answer
from configurator.lists.orders.counts import NO_QUANTITY, asked, count_in_cells
from configurator.lists.orders.prose import WrittenItem, is_frame
from configurator.lists.orders.wording import (
    GAP,
    OrderColumn,
    WrittenLine,
    begins_with,
    column_headed,
    own_codes,
)
from configurator.lists.reading.columns import find_columns
from configurator.lists.reading.header import Header
from configurator.lists.reading.headings import role_of
from configurator.lists.reading.row_checker import RowChecker
from configurator.matching.subjects import subject_of
from configurator.quantities import only_mark
from configurator.results import Finding
from configurator.spreadsheets.cell_faults import figure_in_cell
from configurator.spreadsheets.table import Row, Table

POSITION = re.compile(r"\d{1,5}(?:\.\d{0,2})?")


class OrderColumns:
    """What each column of an order holds. Of several with one job, only the best count."""

    def __init__(self, headings: Sequence[str], rows: Sequence[Sequence[str]]) -> None:
        ranked = [column_headed(heading) for heading in headings]
        self.kinds: list[OrderColumn | None] = [
            "other" if rank > min(r for k, r in ranked if k == kind) else kind
            for kind, rank in ranked
        ]
        for column, heading in enumerate(headings):
            cells = [row[column].strip() for row in rows if row[column].strip()]
            has_numbers = sum(bool(POSITION.fullmatch(cell)) for cell in cells) * 2 >= len(cells)
            # "Item" and "No." head line numbers as often as parts, and "Units" may be a quantity.
            if self.kinds[column] == "position" or role_of(heading) == "item":
                self.kinds[column] = "position" if has_numbers else "part"
            elif self.kinds[column] == "unit" and has_numbers and "quantity" not in self.kinds:
                self.kinds[column] = "quantity"

    def cells(self, row: Sequence[str], *kinds: OrderColumn | None) -> list[str]:
        """The filled cells of these kinds."""
        pairs = zip(row, self.kinds, strict=True)
        return [cell for cell, kind in pairs if kind in kinds and cell.strip()]

    def words(self, row: Sequence[str]) -> str:
        """The cells that may say what the part is, as one text."""
        return GAP.join(self.cells(row, "part", "remark", None))


def items_in_table(
    headings: Sequence[str], lines: Sequence[WrittenLine], line: str | None
) -> tuple[list[WrittenItem], list[WrittenLine]]:
    """The items, and the rows that are none."""
    columns = OrderColumns(headings, [each.cells for each in lines])
    rows, others = _whole_rows(lines, columns, line)
    figures = (
        cell for each in rows for cell in columns.cells(each.cells, "quantity", "price", "total")
    )
    mark = only_mark(map(figure_in_cell, figures))
    verdicts = _verdicts(headings, [list(each.cells) for each in rows], columns, line)
    items = []
    for row, verdict in zip(rows, verdicts, strict=True):
        cells = row.cells
        position = "".join(columns.cells(cells, "position")[:1]).strip()
        item = WrittenItem(row.text, row, columns.words(cells), line, verdict, position=position)
        if stated := columns.cells(cells, "quantity"):
            unit = "".join(columns.cells(cells, "unit")[:1])
            prices = [*columns.cells(cells, "price")[:1], *columns.cells(cells, "total")[:1]]
            # "Unit" may also head a price or a part.
            item.count = count_in_cells(
                stated, "" if re.search(r"\d", unit) else unit, prices, mark
            )
        elif "quantity" in columns.kinds and not item.numbers.is_marked:
            item.count = NO_QUANTITY
        elif not item.numbers.is_marked and (
            item.numbers.bare
            or any(map(POSITION.fullmatch, columns.cells(cells, "total", "other")))
        ):
            likely = item.numbers.bare[0] if len(item.numbers.bare) == 1 else None
            item.count = asked("No column is headed as the quantity. Enter it.", likely)
        item.findings = tuple(_disagreement(columns.cells(cells, "part"), verdict, line))
        items.append(item)
    return items, others


def _disagreement(
    cells: Sequence[str], verdict: Verdict | None, line: str | None
) -> Iterator[Finding]:
    """Warn if the description orders another of our units than the column of codes does."""
    if verdict and verdict.code:
        found = (each for cell in cells if cell != verdict.input for each in own_codes(cell, line))
        for code in sorted({each.code for each in found if each.code} - {verdict.code}):
            message = f"The row also names {code}. Which of the two is wanted?"
            yield Finding("order.several-codes", "warning", message)


def _whole_rows(
    lines: Sequence[WrittenLine], columns: OrderColumns, line: str | None
) -> tuple[list[WrittenLine], list[WrittenLine]]:
    """Join each row that only goes on with a description to the one above, and set totals apart."""
    rows: list[WrittenLine] = []
    others: list[WrittenLine] = []
    may_go_on = False
    for each in lines:
        words, counts = columns.words(each.cells), columns.cells(each.cells, "quantity")
        is_numbered = any(map(POSITION.fullmatch, columns.cells(each.cells, "position")))
        has_figures = is_numbered or bool(counts or columns.cells(each.cells, "price"))
        is_total = not words and not is_numbered and bool(columns.cells(each.cells, "total"))
        if all(column_headed(cell)[0] not in (None, "part") for cell in each.cells if cell.strip()):
            # The row is empty, or has the lower halves of the headings.
            may_go_on = False
        elif (
            is_total
            or (is_frame(each.text) and not is_numbered and not _is_counted_part(each, columns))
        ) and not own_codes(words, line):
            others.append(each)
            may_go_on = False
        elif (
            has_figures
            or not may_go_on
            or _is_another_part(words, columns.words(rows[-1].cells), line)
        ):
            is_title = (
                not has_figures
                and not re.search(r"\d", words)
                and subject_of(words) != "other part"
            )
            (others if is_title else rows).append(each)
            may_go_on = not is_title
        else:
            above = rows[-1]
            cells = [joined_lines(pair) for pair in zip(above.cells, each.cells, strict=True)]
            rows[-1] = above._replace(text=f"{above.text} {each.text.strip()}", cells=cells)
    return rows, others


def _is_counted_part(row: WrittenLine, columns: OrderColumns) -> bool:
    """A part's name may begin like a label, as a "delivery chute" does."""
    counts = columns.cells(row.cells, "quantity")
    return any(map(figure_in_cell, counts)) and not begins_with(row.text, "totals")


def _is_another_part(words: str, above: str, line: str | None) -> bool:
    if own_codes(words, line):
        return bool(own_codes(above, line))
    is_named = subject_of(words) == "other part" and not words[:1].islower()
    return is_named or bool(re.fullmatch(r"\S*\d\S*", words.split(GAP)[0]))


def joined_lines(lines: Sequence[str]) -> str:
    """The lines of one cell. A word may be broken with a hyphen, and a code after its dash.

    >>> joined_lines(["Pillow block ZA-", "2207", ""])
    'Pillow block ZA-2207'
    """
    filled = [each for each in lines if each.strip()]
    # A single cell stays as it is, because a workbook's number must keep its type.
    if len(filled) == 1:
        return filled[0]
    return re.sub(r"(?<=[a-z])-\n(?=[a-z])|(?<=\w-)\n", "", "\n".join(filled)).replace("\n", " ")


def _verdicts(
    headings: Sequence[str], rows: Sequence[Row], columns: OrderColumns, line: str | None
) -> list[Verdict | None]:
    """Each row's verdict as in any list, or None if that finds nothing in the row."""
    used = [n for n, kind in enumerate(columns.kinds) if kind in ("part", "remark", None)]
    cells = [[row[n] for n in used] for row in (headings, *rows)]
    header = Header(1, cells[0], len(used))
    try:
        found = find_columns(Table(lambda: iter(cells), len(cells)), header, None, line)
    except InputError:
        return [None] * len(rows)
    answers = map(RowChecker(found, header.width, line, check_answer).answer, cells[1:])
    verdicts: list[Verdict | None] = []
    for row, answer in zip(rows, answers, strict=True):
        if answer and answer.group == "other":
            # Beside the buyer's own stock number, an order's description gives the code.
            is_told = (answer.suggestions or answer.warned) and not own_codes(
                columns.words(row), line
            )
            verdicts.append(answer.result if is_told else None)
        else:
            verdicts.append(answer.result if answer else None)
    return verdicts
