"""Read CSV, TSV and plain lists line by line, without holding the file in memory.

The csv module parses the quoted cells. It is given one row at a time, because a single stray
quote, such as an inch mark, would otherwise make it swallow the rows that follow.
"""

import csv
import re
from collections import Counter, deque
from collections.abc import Iterable, Iterator
from itertools import chain, islice
from typing import IO

from configurator.spreadsheets.reading.encoding import Decoding
from configurator.spreadsheets.table import MOST_ROWS, Row, Table, limit_error

# The first wins a tie, so those that are rarest in ordinary text come first.
_DELIMITERS = "\t;,|"
# A list of one column is split at a control character that text does not hold.
_NO_DELIMITER = "\x1f"
# Excel lets a first line such as `sep=;` declare the delimiter.
_DECLARATION = re.compile(r'"?sep=(.)"?\s*', re.IGNORECASE)
# A size at the end of a text, such as 2 or 2-7/16, but not the digits of a code such as NP-39.
_INCHES = re.compile(r"(?:(?<![\w-])|(?<=\d[xX]))\d{1,2}(?:[-./]\d+)*\Z")
_SAMPLE_LINES = 500
_MOST_LINES_PER_ROW = 200
# The last of these is the end-of-file mark that old DOS programs write.
_LINE_ENDS = "\r\n\x1a"


def read_delimited(stream: IO[bytes], decoding: Decoding) -> Table:
    height = 0
    for block in decoding.blocks(stream):
        height += len(block)
        if height > MOST_ROWS:
            raise limit_error("rows", MOST_ROWS)

    def lines() -> Iterator[str]:
        return chain.from_iterable(decoding.blocks(stream))

    sample = list(islice(filter(str.strip, lines()), _SAMPLE_LINES))
    declared = _DECLARATION.fullmatch(next(lines(), ""))
    skipped = 1 if declared else 0
    delimiter, width = _detect_delimiter(sample[skipped:], declared[1] if declared else _DELIMITERS)

    def rows() -> Iterator[Row]:
        return _split_rows(islice(lines(), skipped, None), delimiter, width)

    return Table(
        rows, height, delimiter=delimiter if width > 1 else None, findings=decoding.findings
    )


def _detect_delimiter(sample: list[str], delimiters: str) -> tuple[str, int]:
    """The delimiter that splits the most rows, and most evenly, with the rows' usual width.

    >>> _detect_delimiter(["Part;Price", "A1;1,50", "B2;2,75"], ";,")
    (';', 2)
    """
    best, best_score = (_NO_DELIMITER, 1), 0.0
    for delimiter in delimiters:
        widths = [len(row) for row in _split_rows(sample, delimiter, width=0)]
        rows_by_width = Counter(width for width in widths if width > 1)
        if not rows_by_width:
            continue
        usual_width, usual_rows = rows_by_width.most_common(1)[0]
        below_title = widths[widths.index(usual_width) :]
        split_rows = sum(width > 1 for width in below_title)
        splits_most_rows = split_rows * 2 > len(below_title)
        # A comma in one line of a longer list is only a comma.
        is_chance = split_rows == 1 and len(widths) >= 3
        score = split_rows + usual_rows / 2
        if splits_most_rows and not is_chance and score > best_score:
            best, best_score = (delimiter, usual_width), score
    return best


def _split_rows(lines: Iterable[str], delimiter: str, width: int) -> Iterator[Row]:
    """The rows in `lines`. `width` is the usual number of cells, or 0 if it is not yet known."""
    source = iter(lines)
    ahead: deque[str] = deque()
    dialect = csv.reader((), delimiter=delimiter, strict=True).dialect
    while line := (ahead.popleft() if ahead else next(source, "")):
        text = line.rstrip(_LINE_ENDS)
        if '"' not in text:
            yield text.split(delimiter)
            continue
        try:
            row = next(csv.reader((text,), dialect))
            # A person who types a list puts a space before the quote: `a, "b, c"`.
            if len(row) > width and f'{delimiter} "' in text:
                row = next(csv.reader((text,), dialect, skipinitialspace=True))
        except csv.Error:
            ahead.extend(islice(source, _MOST_LINES_PER_ROW - len(ahead)))
            multiline_row = _take_multiline_row(line, ahead, delimiter, width)
            row = multiline_row or _split_with_stray_quotes(text, delimiter)
        yield row


def _take_multiline_row(line: str, ahead: deque[str], delimiter: str, width: int) -> Row | None:
    """Read a row whose quoted cell goes on in the next lines, and remove those from `ahead`.

    The result is None if the quote is a stray one.
    """
    reader = csv.reader(chain([line], ahead), delimiter=delimiter, strict=True)
    try:
        row = next(reader)
    except csv.Error:
        return None
    lines = [line, *islice(ahead, reader.line_num - 1)]
    if width and _are_separate_rows(lines, row, delimiter, width):
        return None
    for _ in lines[1:]:
        ahead.popleft()
    return row


def _are_separate_rows(lines: list[str], row: Row, delimiter: str, width: int) -> bool:
    """Whether the `lines` that the csv module joins into `row` are joined by two stray quotes.

    That takes two signs. Most of the lines must be whole rows by themselves. And either the
    joined row has the wrong width, or the closing quote can be an inch mark or a ditto mark.
    """
    widths = [
        len(_split_with_stray_quotes(line.rstrip(_LINE_ENDS), delimiter))
        for line in lines
        if line.strip()
    ]
    if len(row) != width:
        whole_rows = sum(each >= width for each in widths)
    elif any(_ends_before_stray_quote(cell, delimiter) for cell in row):
        whole_rows = widths.count(width)
    else:
        return False
    return whole_rows > max(1, len(widths) / 2)


def _ends_before_stray_quote(cell: str, delimiter: str) -> bool:
    has_line_break = "\n" in cell or "\r" in cell
    return has_line_break and (cell.endswith(delimiter) or bool(_INCHES.search(cell[-20:])))


def _split_with_stray_quotes(text: str, delimiter: str) -> Row:
    """Split a line that is not valid CSV. Only properly quoted cells lose their quotes.

    >>> _split_with_stray_quotes('"a, b","2" shaft","urgent', ",")
    ['a, b', '2" shaft', '"urgent']
    """
    separator = re.escape(delimiter)
    inch_mark = rf'(?<=\d)"(?!{separator}|$)'
    quoted_cell = rf'"(?P<quoted>(?:[^"]|""|{inch_mark})*+)"(?={separator}|$)'
    plain_cell = rf"(?P<plain>[^{separator}]*)"
    cells = re.finditer(rf"{separator}(?:{quoted_cell}|{plain_cell})", delimiter + text)
    return [
        cell["plain"] if cell["quoted"] is None else cell["quoted"].replace('""', '"')
        for cell in cells
    ]
