"""CSV, TSV and plain lists, streamed."""

import csv
import re
from collections import Counter, deque
from collections.abc import Iterable, Iterator
from itertools import chain, islice
from typing import IO

from configurator.spreadsheets.encoding import Decoding
from configurator.spreadsheets.table import MOST_ROWS, Row, Table, past_limit

# Where two serve equally, the one that is rarer in prose is the delimiter.
_DELIMITERS = "\t;,|"
_NO_DELIMITER = "\x1f"
_DECLARED = re.compile(r'"?sep=(.)"?\s*', re.IGNORECASE)
_SAMPLE_LINES = 500
_MOST_LINES_IN_A_ROW = 200
_LINE_END = "\r\n\x1a"


def read_delimited(stream: IO[bytes], decoding: Decoding) -> Table:
    height = 0
    for block in decoding.blocks(stream):
        height += len(block)
        if height > MOST_ROWS:
            raise past_limit("rows", MOST_ROWS)

    def lines() -> Iterator[str]:
        return chain.from_iterable(decoding.blocks(stream))

    sample = list(islice(filter(str.strip, lines()), _SAMPLE_LINES))
    declared = _DECLARED.fullmatch(next(lines(), ""))
    skipped = 1 if declared else 0
    delimiter, width = _dialect(sample[skipped:], declared[1] if declared else _DELIMITERS)

    def rows() -> Iterator[Row]:
        return _split(islice(lines(), skipped, None), delimiter, width)

    return Table(rows, height, None, delimiter if width > 1 else None, decoding.findings)


def _dialect(sample: list[str], delimiters: str) -> tuple[str, int]:
    """The delimiter that gives the most rows one width, and that width."""
    best = (0.0, _NO_DELIMITER, 1)
    for delimiter in delimiters:
        widths = [len(row) for row in _split(sample, delimiter, 0)]
        for width, count in Counter(each for each in widths if each > 1).most_common(1):
            body = widths[widths.index(width) :]  # without any title
            split = sum(each > 1 for each in body)
            score = split + count / 2
            if split * 2 > len(body) and (split > 1 or len(widths) < 3) and score > best[0]:
                best = (score, delimiter, width)
    return best[1:]


def _split(lines: Iterable[str], delimiter: str, width: int) -> Iterator[Row]:
    source = iter(lines)
    ahead: deque[str] = deque()
    dialect = csv.reader((), delimiter=delimiter, strict=True).dialect
    while line := (ahead.popleft() if ahead else next(source, "")):
        text = line.rstrip(_LINE_END)
        if '"' not in text:
            yield text.split(delimiter)
            continue
        try:
            row = next(csv.reader((text,), dialect))
            if len(row) > width and f'{delimiter} "' in text:  # `a, "b, c"`, as typed by hand
                row = next(csv.reader((text,), dialect, skipinitialspace=True))
        except csv.Error:
            ahead.extend(islice(source, _MOST_LINES_IN_A_ROW - len(ahead)))
            row = _over_lines(line, ahead, delimiter, width) or _leniently(text, delimiter)
        yield row


def _over_lines(line: str, ahead: deque[str], delimiter: str, width: int) -> Row | None:
    """The row whose quoted cell runs on into the lines ahead, which are then used up.

    None for a stray quote, which a later inch mark would close with whole rows inside it.
    """
    reader = csv.reader(chain([line], ahead), delimiter=delimiter, strict=True)
    try:
        row = next(reader)
    except csv.Error:
        return None
    taken = [line, *islice(ahead, reader.line_num - 1)]
    whole_rows = [each.count(delimiter) >= width - 1 for each in taken if each.strip()]
    if width and sum(whole_rows) > max(1, len(whole_rows) / 2):
        return None
    for _ in taken[1:]:
        ahead.popleft()
    return row


def _leniently(text: str, delimiter: str) -> Row:
    """Well-quoted cells lose their quotes, and any other quote is an ordinary character."""
    mark = re.escape(delimiter)
    quoted = rf'"((?:[^"]|""|(?<=\d)"(?!{mark}|$))*+)"(?={mark}|$)'
    cells = re.finditer(rf"{mark}(?:{quoted}|([^{mark}]*))", delimiter + text)
    return [each[2] if each[1] is None else each[1].replace('""', '"') for each in cells]
