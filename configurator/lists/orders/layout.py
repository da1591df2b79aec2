"""Find the rows and columns of a printed table, in a PDF or in text that is set out with spaces.

The headings give the columns. Each row has one line with its number or its quantity, which is
called its anchor here. The other lines of a wrapped row may stand above that one, or below it.
"""

import re
from bisect import bisect_right
from collections import Counter
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, field
from itertools import pairwise
from typing import Literal, get_args

from configurator.caching import Memo
from configurator.lists.orders.prose import is_frame
from configurator.lists.orders.tables import POSITION, OrderColumns, joined_lines
from configurator.lists.orders.wording import (
    WrittenLine,
    are_headings,
    begins_with,
    column_headed,
    is_single_piece,
    own_codes,
)
from configurator.lists.reading.headings import role_of
from configurator.matching.subjects import subject_of
from configurator.quantities import read_amount
from configurator.spreadsheets.table import Page, PlacedWord

# Where a row's anchor stands among its lines. The usual one comes first.
_Alignment = Literal["top", "middle", "bottom"]

# These are shares of the font's size.
_SAME_LINE = 0.35
_WIDEST_SPACE = 0.42
_WIDEST_STRETCHED_SPACE = 2.5
_WIDEST_LINE_STEP = 2.2
_MOST_LINES_OF_A_ROW = 8
_WIDEST_INDENT = 500  # points
_PAGE_NUMBER = re.compile(r"(?i)\W*\d{1,3}(?: ?(?:/|of) ?\d{1,3})?\W*")
_FIGURE_COLUMNS = ("quantity", "position", "unit", "price", "total")
# A second line of headings is put this far to the right of the first, and so are its figures.
_SECOND_TIER = 100_000


@dataclass(eq=False)
class _Line:
    """`phrases` are its runs of words, between which there is more than a space."""

    phrases: list[list[PlacedWord]]
    place: str
    # The distance from the line above, and whether a rule is between them.
    step: float
    is_ruled_off: bool
    # The line as it was written, if it comes from a text.
    original: WrittenLine | None = None
    cells: list[str] = field(default_factory=list)

    @property
    def size(self) -> float:
        return self.phrases[0][0].size

    @property
    def is_close(self) -> bool:
        """Whether it may belong to the same row as the line above."""
        return self.step <= _WIDEST_LINE_STEP * self.size and not self.is_ruled_off

    @property
    def written(self) -> WrittenLine:
        if self.original:
            return self.original
        cells = [_spanning(each).text for each in self.phrases]
        indent = " " * round(2 * min(max(self.phrases[0][0].left, 0), _WIDEST_INDENT) / self.size)
        return WrittenLine(indent + "  ".join(cells), self.place, cells)


def lines_of_pages(pages: Sequence[Page], line: str | None) -> Iterator[WrittenLine]:
    lines = [
        each for number, page in enumerate(pages, 1) for each in _lines_on(page, f"page {number}")
    ]
    return _with_tables(lines, line)


def lines_of_text(written: Sequence[WrittenLine], line: str | None) -> Iterator[WrittenLine]:
    """The same lines, but each row of a table that is set out with spaces as one line."""
    lines, step = [], 0.0
    for each in written:
        step += 1.5
        found = re.finditer(r"\S+", each.text.expandtabs())
        if words := [PlacedWord(word[0], word.start() / 2, word.end() / 2, 0, 1) for word in found]:
            lines.append(_Line(_phrases(words, widest_space=0.5), each.place, step, False, each))
            step = 0
    return _with_tables(lines, line)


def _lines_on(page: Page, place: str) -> Iterator[_Line]:
    rows: list[list[PlacedWord]] = []
    for word in sorted(page.words, key=lambda each: each.y):
        if not rows or word.y - rows[-1][0].y > _SAME_LINE * word.size:
            rows.append([])
        rows[-1].append(word)
    for edge, inner in ((0, 1), (-1, -2)):
        is_apart = (
            len(rows) > 1
            and abs(rows[edge][0].y - rows[inner][0].y) > _WIDEST_LINE_STEP * rows[edge][0].size
        )
        if is_apart and _PAGE_NUMBER.fullmatch(_spanning(rows[edge]).text):
            del rows[edge]
    # In a typewriter's font every letter has one width, and a space is as wide as they are.
    widths = Counter(
        round((w.right - w.left) / len(w.text) / w.size, 2) for w in page.words if w.text.isalpha()
    )
    is_fixed = widths.total() > 0 and max(widths.values()) > 0.8 * widths.total()
    space = 1.5 * widths.most_common(1)[0][0] if is_fixed else _WIDEST_SPACE
    above = -1e9
    for words in rows:
        y, size = words[0].y, words[0].size or 1
        # A rule just below a line only underlines it.
        is_ruled = bisect_right(page.rules, above + 0.2 * size) < bisect_right(
            page.rules, y - size / 2
        )
        words = sorted((each._replace(size=size) for each in words), key=lambda each: each.left)
        yield _Line(_phrases(words, space), place, y - above, is_ruled)
        above = y


def _phrases(words: Sequence[PlacedWord], widest_space: float) -> list[list[PlacedWord]]:
    phrases = [[words[0]]]
    for before, word in pairwise(words):
        widest = _WIDEST_STRETCHED_SPACE if word.follows_space else widest_space
        if word.left - before.right > widest * word.size:
            phrases.append([])
        phrases[-1].append(word)
    return [each for each in phrases if _spanning(each).text.strip("|")] or phrases


def _spanning(words: Sequence[PlacedWord]) -> PlacedWord:
    """Some words as one."""
    left, right = min(each.left for each in words), max(each.right for each in words)
    return words[0]._replace(text=" ".join(each.text for each in words), left=left, right=right)


def _overlap(one: PlacedWord, other: PlacedWord) -> float:
    """How far two words stand over one another. Below zero, it is the gap between them."""
    return min(one.right, other.right) - max(one.left, other.left)


def _is_figure_or_unit(word: PlacedWord) -> bool:
    return (
        read_amount(word.text) is not None
        or is_single_piece(word.text)
        or begins_with(word.text, "packs")
    )


def _in_second_tier(word: PlacedWord) -> PlacedWord:
    return word._replace(left=word.left + _SECOND_TIER, right=word.right + _SECOND_TIER)


def _with_tables(lines: Sequence[_Line], line: str | None) -> Iterator[WrittenLine]:
    tables: list[tuple[list[PlacedWord], range]] = []
    for at, each in enumerate(lines):
        if _may_have_headings(each) and not (tables and at in tables[-1][1]):
            headings, taken = _headings_around(lines, at)
            is_apart = len(each.phrases) > 1 or len(taken) > 1
            if is_apart and are_headings([word.text for word in headings]):
                tables.append((headings, taken))
    yield from _as_prose(lines[: tables[0][1].start] if tables else lines)
    for (headings, taken), following in zip(tables, [*tables[1:], None], strict=False):
        texts = [each.text for each in headings]
        yield WrittenLine("  ".join(texts), lines[taken.start].place, texts, is_row=True)
        body = lines[taken.stop : following[1].start if following else None]
        yield from _PrintedTable(headings, body, line).rows()


def _as_prose(lines: Iterable[_Line]) -> Iterator[WrittenLine]:
    for each in lines:
        if not each.is_close:
            yield WrittenLine("", each.place)
        yield each.written


def _may_have_headings(line: _Line) -> bool:
    if (line.original and line.original.is_row) or re.search(r"\d\d", line.written.text):
        return False
    return any(column_headed(each.text)[0] for each in _headings_in(line))


def _headings_in(line: _Line) -> Iterator[PlacedWord]:
    """Two headings may stand as close as two words do."""
    for words in line.phrases:
        while words:
            sizes = range(len(words), 0, -1)
            size = next((n for n in sizes if _can_cut(words, n)), len(words))
            yield _spanning(words[:size])
            words = words[size:]


def _can_cut(words: Sequence[PlacedWord], size: int) -> bool:
    """Whether the first words are a heading, and another begins after them."""
    column = column_headed(_spanning(words[:size]).text)[0] if size <= 4 else None
    # Almost any heading with "qty" in it is known as something, but "LN QTY" is two.
    if column is None or (column == "other" and column_headed(words[0].text)[0] == "position"):
        return False
    rest = words[size : size + 3]
    return not rest or any(
        column_headed(_spanning(rest[:n]).text)[0] for n in range(1, len(rest) + 1)
    )


def _headings_around(lines: Sequence[_Line], at: int) -> tuple[list[PlacedWord], range]:
    """The headings, and the lines that they take. A heading may be wrapped like any cell."""
    headings, start, stop = list(_headings_in(lines[at])), at, at + 1
    below = list(_headings_in(lines[stop])) if stop < len(lines) else []
    if _are_two_tiers(headings, below):
        return [*headings, *map(_in_second_tier, below)], range(at, stop + 1)
    if (
        at > 0
        and lines[at].is_close
        and (both := _stacked(list(_headings_in(lines[at - 1])), headings))
    ):
        headings, start = both, at - 1
    while stop < len(lines) and lines[stop].is_close:
        if not (both := _stacked(headings, list(_headings_in(lines[stop])))):
            break
        headings, stop = both, stop + 1
    return headings, range(start, stop)


def _are_two_tiers(upper: Sequence[PlacedWord], lower: Sequence[PlacedWord]) -> bool:
    """Whether each row has its part on one line and its figures on the next, as SAP prints it."""
    if not are_headings([each.text for each in upper]) or not are_headings(
        [each.text for each in lower]
    ):
        return False
    kinds = [{column_headed(each.text)[0] for each in line} for line in (upper, lower)]
    return "quantity" in kinds[1] - kinds[0] and "part" not in kinds[1]


def _stacked(upper: Sequence[PlacedWord], lower: Sequence[PlacedWord]) -> list[PlacedWord] | None:
    """Two lines as one line of headings, or None if they are not that."""
    if any(
        re.search(r"\d\d|^\d|:$", each.text) or len(each.text.split()) > 4
        for each in (*upper, *lower)
    ):
        return None
    headings, is_better = list(upper), False
    for word in lower:
        above = [n for n, each in enumerate(headings) if _overlap(each, word) > 0]
        if len(above) > 1:
            return None
        for n in above:
            headings[n] = both = _spanning([headings[n], word])
            if column_headed(whole := both.text.replace(" ", ""))[0] and len(word.text) <= 2:
                # A narrow column breaks even a word.
                headings[n] = both = both._replace(text=whole)
            is_known = column_headed(both.text)[0] and role_of(both.text) != "description"
            is_better |= bool(is_known) and subject_of(word.text) == "unnamed"
        if not above:
            headings.append(word)
    alone = [each for each in headings if each in upper or each in lower]
    is_better |= len(alone) == len(headings) and all(column_headed(each.text)[0] for each in alone)
    return sorted(headings, key=lambda each: each.left) if is_better else None


class _PrintedTable:
    """The lines below some headings, up to the next headings."""

    def __init__(
        self, headings: Sequence[PlacedWord], lines: Sequence[_Line], line: str | None
    ) -> None:
        self._headings, self._lines = headings, lines
        self._is_figures = [column_headed(each.text)[0] in _FIGURE_COLUMNS for each in headings]
        self._extents = list(headings)
        self._has_cells = [False] * len(headings)
        if headings[-1].left >= _SECOND_TIER / 2:
            for each in lines:
                if len(each.phrases) > 1 and all(
                    _is_figure_or_unit(w) for words in each.phrases for w in words
                ):
                    each.phrases = [list(map(_in_second_tier, words)) for words in each.phrases]
        phrases = {
            each: [part for words in each.phrases for part in self._parts(words)] for each in lines
        }
        for phrase in (
            phrase for each in lines if len(phrases[each]) > 1 for phrase in phrases[each]
        ):
            self._widen_column(phrase)
        for each in lines:
            each.cells = self._cells(phrases[each])
        texts = [each.text for each in headings]
        self._columns = OrderColumns(texts, [each.cells for each in lines if len(each.phrases) > 1])
        self._code_counts: Memo[str, int] = Memo(lambda text: len(own_codes(text, line)))

    def _under(self, phrase: PlacedWord, spans: Sequence[PlacedWord]) -> list[int]:
        return [n for n, each in enumerate(spans) if _overlap(each, phrase) > 0]

    def _parts(self, words: Sequence[PlacedWord]) -> Iterator[PlacedWord]:
        """Cut a phrase where a figure at one of its ends stands flush with its own heading."""

        def is_cell(word: PlacedWord) -> bool:
            return _is_figure_or_unit(word) and any(
                is_figures
                and min(abs(word.left - each.left), abs(word.right - each.right)) < 0.3 * word.size
                for each, is_figures in zip(self._headings, self._is_figures, strict=True)
            )

        if len(words) > 1 and len(self._under(_spanning(words), self._headings)) > 1:
            if is_cell(words[0]):
                return iter([words[0], *self._parts(words[1:])])
            if is_cell(words[-1]):
                return iter([*self._parts(words[:-1]), words[-1]])
        return iter([_spanning(words)])

    def _widen_column(self, phrase: PlacedWord) -> None:
        """A cell under one heading shows how far that column reaches."""
        under = self._under(phrase, self._headings)
        if len(under) == 1 and self._may_hold(under[0], phrase):
            self._extents[under[0]] = _spanning([self._extents[under[0]], phrase])._replace(text="")
            self._has_cells[under[0]] = True

    def _may_hold(self, column: int, phrase: PlacedWord) -> bool:
        if not self._is_figures[column]:
            return True
        return len(phrase.text) <= 12 or read_amount(phrase.text) is not None

    def _cells(self, phrases: Sequence[PlacedWord]) -> list[str]:
        cells: list[list[PlacedWord]] = [[] for _ in self._headings]
        for phrase in phrases:
            cells[self._column_of(phrase, cells)].append(phrase)
        return [" ".join(each.text for each in cell) for cell in cells]

    def _column_of(self, phrase: PlacedWord, cells: Sequence[Sequence[PlacedWord]]) -> int:
        """`cells` have the line's phrases to the left of this one."""
        columns = [n for n in range(len(cells)) if self._may_hold(n, phrase)] or [0]
        for spans in (self._headings, self._extents):
            if under := [n for n in self._under(phrase, spans) if n in columns]:
                return max(under, key=lambda n: _overlap(self._extents[n], phrase))
        left = [n for n in columns if self._headings[n].left < phrase.left][-1:]
        right = [n for n in columns if self._headings[n].left >= phrase.left][:1]
        for n in left:
            if (
                cells[n]
                and -_overlap(cells[n][-1], phrase) < _WIDEST_STRETCHED_SPACE * phrase.size
                and not self._is_figures[n]
                and all(self._has_cells[r] for r in right)
            ):
                return n
        is_figure = read_amount(phrase.text) is not None
        return min(
            left + right,
            key=lambda n: (
                bool(cells[n]),
                self._has_cells[n],
                self._is_figures[n] != is_figure,
                -_overlap(self._extents[n], phrase),
            ),
        )

    def rows(self) -> Iterator[WrittenLine]:
        anchors = self._anchors()
        choices = [self._grouped(anchors, each) for each in get_args(_Alignment)]
        groups = max(choices, key=lambda each: self._score(each, anchors))
        last_place = ""
        for group, following in zip(groups, [*groups[1:], None], strict=False):
            # The rest of a row stands at the top of the next page's part of the table.
            is_at_top = group[0].place != last_place and not group[0].original
            is_in_table = group[0] is self._lines[0] or (following and following[0].is_close)
            if not anchors.isdisjoint(group):
                last_place = group[0].place
            elif not (is_at_top and is_in_table) or is_frame(group[0].written.text):
                yield from _as_prose(group)
                continue
            for lines in self._one_for_each_code(group):
                cells = self._joined(lines)
                original = lines[0].original if len(lines) == 1 else None
                text = original.text if original else "  ".join(filter(None, cells))
                yield WrittenLine(text, lines[0].place, cells, is_row=True)

    def _joined(self, lines: Sequence[_Line]) -> list[str]:
        return [joined_lines(cell) for cell in zip(*(each.cells for each in lines), strict=True)]

    def _codes_in(self, lines: Sequence[_Line]) -> int:
        return self._code_counts[self._columns.words(self._joined(lines))]

    def _anchors(self) -> set[_Line]:
        """The lines with a quantity, or those with a line number if there are as many of them."""
        counted, numbered, ended_on = set(), set(), None
        for each in self._lines:
            text = each.written.text
            if begins_with(text, "totals") and not self._codes_in([each]):
                ended_on = each.place
            if each.place == ended_on or re.search(r"(?i)\bpage \d", text):
                continue
            if any(map(read_amount, self._columns.cells(each.cells, "quantity"))):
                counted.add(each)
            if any(map(POSITION.fullmatch, self._columns.cells(each.cells, "position"))):
                numbered.add(each)
        return numbered if len(numbered) >= len(counted) else counted

    def _grouped(self, anchors: set[_Line], alignment: _Alignment) -> list[list[_Line]]:
        """Cut the lines into groups that have at most one anchor."""
        groups: list[list[_Line]] = []
        last_place = ""
        for block in self._blocks(anchors):
            first = next((at for at, each in enumerate(block) if each in anchors), None)
            if first is None or block[0].place == last_place:
                groups += _cut(block, anchors, alignment, 0)
                continue
            # The first lines on a page may be the rest of a row, or a title.
            last_place = block[0].place
            rests = [first] if alignment == "top" else range(min(first, _MOST_LINES_OF_A_ROW) + 1)
            choices = (_cut(block, anchors, alignment, rest) for rest in rests)
            groups += max(choices, key=lambda each: self._score(each, anchors))
        return groups

    def _blocks(self, anchors: set[_Line]) -> Iterator[list[_Line]]:
        """The runs of lines that no rule, wide gap, total or label parts."""
        block: list[_Line] = []
        for each in self._lines:
            text = each.written.text
            is_apart = each not in anchors and (
                begins_with(text, "totals") or not re.search(r"\w", text)
            )
            if block and (is_apart or not each.is_close):
                yield block
                block = []
            if is_apart:
                yield [each]
            else:
                block.append(each)
        if block:
            yield block

    def _score(self, groups: Sequence[Sequence[_Line]], anchors: set[_Line]) -> int:
        """At best each row has one code and one quantity, and its cells begin with capitals."""
        score = 0
        for group in groups:
            if anchors.isdisjoint(group):
                score -= 1
                continue
            counts = [
                cell for each in group for cell in self._columns.cells(each.cells, "quantity")
            ]
            is_cut_off = any(
                cell[:1].islower() for cell in self._columns.cells(self._joined(group), "part")
            )
            score += 4 * (self._codes_in(group) == 1) + 4 * (len(counts) == 1) - 2 * is_cut_off
        return score

    def _one_for_each_code(self, group: list[_Line]) -> Iterator[list[_Line]]:
        """A row that lacks its quantity has no anchor, but its code stands below the last one."""
        start = 0
        if len(group) > 1 and self._codes_in(group) > 1:
            columns = [n for n, each in enumerate(self._headings) if role_of(each.text) == "code"]
            for column in columns[:1]:
                coded = [
                    at for at, each in enumerate(group) if self._code_counts[each.cells[column]]
                ]
                for at in coded[1:]:
                    yield group[start:at]
                    start = at
        yield group[start:]


def _cut(
    block: list[_Line], anchors: set[_Line], alignment: _Alignment, start: int
) -> list[list[_Line]]:
    """Give each anchor of a block its lines. Those before `start` belong to none of them."""
    cuts = [0, start] if start else [0]
    for upper, lower in pairwise(at for at, each in enumerate(block) if each in anchors):
        steps = {at: block[at].step for at in range(upper + 1, lower + 1)}
        # Rows are seldom closer to one another than the lines inside them are.
        least = max(steps.values()) - 0.1 * block[upper].size
        wanted = {"top": lower, "middle": 2 * upper - cuts[-1] + 1, "bottom": upper + 1}[alignment]
        cuts.append(min((at for at in steps if steps[at] > least), key=lambda at: abs(at - wanted)))
    return [block[start:stop] for start, stop in pairwise([*cuts, len(block)])]
