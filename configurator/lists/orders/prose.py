"""Find the items in lines that stand under no headings: an e-mail, or text that was pasted.

An item may take several lines, and a sentence may hold several items. Greetings, addresses and
totals are no items. A line is left out only if it has no code and its words show what it is.
"""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import groupby, pairwise

from configurator.caching import cached_attribute
from configurator.checking.checker import verdict_of
from configurator.checking.verdict import Verdict
from configurator.lists.orders.counts import Count, Numbers, asked, numbers_of
from configurator.lists.orders.wording import (
    GAP,
    WrittenLine,
    begins_with,
    column_headed,
    own_codes,
    pattern_for,
    worded_cells,
)
from configurator.matching.subjects import subject_of
from configurator.matching.words import has_digit
from configurator.results import Finding

_QUOTE_MARKS = re.compile(r"^(?:\s*>)+")
_BULLET = re.compile(r"^\s*[-*•·–]\s+")
_OPENS_WITH_NUMBER = re.compile(r"(?i)\W*(?:(?:qty|line|item|pos)\W*)?\d+[.):x]?(?![\w/-]|[.,]\d)")
# A line that stops at one of these goes on in the next.
_OPEN_END = re.compile(
    rf"(?i)(?:(?<=\d) ?x|\b(?:qty|of|with|for)|\b{pattern_for('between_items')})$"
)
_SENTENCE = re.compile(rf"(?i)(?<![\w-]){pattern_for('sentences')}(?!-)")
_JOINING_WORD = rf",?\s(?:&|{pattern_for('between_items')})\s"
_BETWEEN_ITEMS = re.compile(rf"(?i){_JOINING_WORD}|[.;,?]\s")
_BEFORE_AN_ITEM = re.compile(
    rf"(?i){_JOINING_WORD}(?=\d+ ?x?\s+(?!bolts?\b|holes?\b|in\b|inch|mm\b)[a-z])"
    rf"|{_JOINING_WORD}(?=[a-z]{{2,4}}-?\d\d)"
    r"|[.,;]\s(?=\d+ ?x\s+[a-z])"
)
# A shorter line was ended by its writer, and not by the margin.
_SHORTEST_FULL_LINE = 50
_FROM_AN_EARLIER_MESSAGE = Finding(
    "order.quoted", "warning", "The line is quoted from an earlier message. Is it still wanted?"
)


@dataclass
class WrittenItem:
    """An item before it is judged. `start` is its first line, and `cells` the text to read.

    A table gives the `verdict` and the `count` from its columns, and the order's own `position`.
    """

    text: str
    start: WrittenLine
    cells: str
    line: str | None
    verdict: Verdict | None = None
    count: Count | None = None
    position: str = ""
    findings: tuple[Finding, ...] = ()

    @cached_attribute
    def numbers(self) -> Numbers:
        return numbers_of(self.cells, self.line)

    @cached_attribute
    def has_code(self) -> bool:
        text = self.numbers.text
        if own_codes(text, self.line):
            return True
        # A short code is read only where nothing else stands.
        cells = worded_cells(text)
        is_alone = len(cells) == 1 and len(cells[0].split()) <= 2 and has_digit(cells[0])
        return bool(is_alone) and verdict_of(cells[0], self.line).code is not None

    @property
    def indent(self) -> int:
        return len(self.text) - len(self.text.lstrip())

    @property
    def is_only_figures(self) -> bool:
        return not re.search(r"[^\W\d]", self.numbers.text)

    def joined_to(self, rest: "WrittenItem") -> "WrittenItem":
        cells = self.cells + (GAP if rest.is_only_figures else " ") + rest.cells
        text = f"{self.text} {rest.text.strip()}"
        return WrittenItem(text, self.start, cells, self.line, findings=self.findings)


def items_in_prose(
    lines: Sequence[WrittenLine], line: str | None, *, is_document: bool
) -> tuple[list[WrittenItem], list[WrittenLine]]:
    """The items, and the lines that are none. A document's sentence may give several items."""
    items: list[WrittenItem] = []
    others: list[WrittenLine] = []
    is_letter = is_document or any(
        begins_with(each.text, "greetings", "closings") for each in lines
    )
    for has_text, paragraph in groupby(lines, key=lambda each: bool(each.text.strip("> \t"))):
        if not has_text:
            continue
        found = list(_unwrapped([_item_of(each, line) for each in paragraph]))
        if is_document:
            found = [part for each in found for part in _parts_of_sentence(each)]
        is_item = _which_are_items(found, is_letter=is_letter)
        items += [each for each, keep in zip(found, is_item, strict=True) if keep]
        left = (each for each, keep in zip(found, is_item, strict=True) if not keep)
        others += [each.start._replace(text=each.text) for each in left]
    # A message that is forwarded whole has nothing but quoted lines.
    if all(each.findings for each in items):
        for each in items:
            each.findings = ()
    return items, others


def _item_of(written: WrittenLine, line: str | None) -> WrittenItem:
    text, is_quoted = _QUOTE_MARKS.subn("", written.text.rstrip())
    cells = GAP.join(written.cells) if len(written.cells) > 1 else text
    cells = _BULLET.sub("", _QUOTE_MARKS.sub("", cells)).strip().rstrip("?!")
    findings = (_FROM_AN_EARLIER_MESSAGE,) if is_quoted else ()
    return WrittenItem(text, written, cells, line, findings=findings)


def is_frame(text: str) -> bool:
    """Whether a line without a code is a greeting, a label, a total or a ruled line."""
    if not re.search(r"\w", text):
        return True
    return begins_with(text, "greetings", "closings", "totals", "labels")


def _unwrapped(lines: Sequence[WrittenItem]) -> Iterator[WrittenItem]:
    """Join the lines of each item. If it is not sure that two are one, ask for the quantity."""
    items = [lines[0]]
    for last_line, each in pairwise(lines):
        if _goes_on(items[-1], last_line, each):
            items[-1] = items[-1].joined_to(each)
        else:
            items.append(each)
    for before, item, after in zip([None, *items], items, [*items[1:], None], strict=False):
        if item.has_code and not item.numbers.is_marked and not item.numbers.bare:
            neighbours = [after] if item.numbers.has_count else [before, after]
            for other in filter(None, neighbours):
                if _may_count_for(item, other):
                    item.count = asked("The quantity may be on the line beside this one. Enter it.")
        yield item


def _goes_on(item: WrittenItem, last_line: WrittenItem, rest: WrittenItem) -> bool:
    """Whether `rest` is surely a further line of the item, which so far ends in `last_line`."""
    end = last_line.text.rstrip()
    if _BULLET.match(rest.text) or item.findings != rest.findings or len(item.cells) > 1000:
        return False
    if _OPEN_END.search(end) and not _OPENS_WITH_NUMBER.match(rest.text):
        return True
    is_full = len(end) >= _SHORTEST_FULL_LINE and end[-1] not in ".:!?" and GAP not in item.cells
    if is_full and _SENTENCE.search(item.text):
        return True
    if (item.has_code and rest.has_code) or (item.numbers.is_marked and rest.numbers.is_marked):
        return False
    if any(is_frame(each.text) and not each.has_code for each in (item, rest)):
        return False
    if rest.is_only_figures:
        return rest.numbers.is_marked and (item.has_code or not item.numbers.has_count)
    if item.is_only_figures:
        return item.numbers.is_marked and rest.has_code and not rest.numbers.has_count
    is_begun = item.has_code or item.numbers.has_count
    if _OPENS_WITH_NUMBER.match(rest.text) and rest.numbers.has_count:
        return False
    if is_begun and (rest.indent > item.indent + 1 or (end.endswith(",") and not item.has_code)):
        return True
    # An item that is written as a form has a label on each of its lines.
    label, colon, _ = rest.text.partition(":")
    return is_begun and bool(colon) and not rest.has_code and column_headed(label)[0] is not None


def _may_count_for(item: WrittenItem, other: WrittenItem) -> bool:
    """Whether a line beside an item's own may have the item's quantity."""
    numbers = other.numbers
    if other.has_code or is_frame(other.text) or not numbers.has_count:
        return False
    if item.numbers.has_count and not other.is_only_figures:
        # The item opens with a number, which may be its line's number.
        is_own_item = _OPENS_WITH_NUMBER.match(other.text)
        return not is_own_item and (numbers.is_marked or bool(numbers.prices))
    return True


def _parts_of_sentence(item: WrittenItem) -> list[WrittenItem]:
    """Cut a line with several items between them."""
    if not _BETWEEN_ITEMS.search(item.cells):
        return [item]
    pieces = _BEFORE_AN_ITEM.split(item.cells)
    texts = [text for piece in pieces for text in _cut_between_codes(piece, item.line)]
    parts = [
        WrittenItem(each, item.start, each, item.line, findings=item.findings) for each in texts
    ]
    # The cells of one row may name a part in two ways.
    is_one_row = GAP in item.cells and not all(each.numbers.has_count for each in parts)
    return [item] if len(parts) == 1 or is_one_row else parts


def _cut_between_codes(text: str, line: str | None) -> Iterator[str]:
    start = 0
    for code, following in pairwise(own_codes(text, line)):
        gaps = list(_BETWEEN_ITEMS.finditer(text, code.end, following.start))
        if not gaps or re.search(r"(?i)\bor\b", text[code.end : following.start]):
            continue
        # If the first item has its quantity before its code, the second is written like it.
        if numbers_of(text[start : code.start], line).has_count:
            counted = [
                each
                for each in gaps
                if numbers_of(text[each.end() : following.start], line).has_count
            ]
            gaps = counted or gaps
        gap = max(reversed(gaps), key=lambda each: each[0] != ", ")
        yield text[start : gap.start()].strip()
        start = gap.end()
    yield text[start:].strip()


def _which_are_items(paragraph: Sequence[WrittenItem], *, is_letter: bool) -> list[bool]:
    """In a letter, a line that shows nothing of an item is one only if it stands between items."""
    signs = [_is_item(each) for each in paragraph]
    sure = [place for place, sign in enumerate(signs) if sign]
    return [
        (not is_letter or (bool(sure) and sure[0] < place < sure[-1])) if sign is None else sign
        for place, sign in enumerate(signs)
    ]


def _is_item(item: WrittenItem) -> bool | None:
    """Whether a line is an item, or None if it shows neither."""
    if item.has_code:
        return True
    text, numbers = item.text.strip(), item.numbers
    if begins_with(text, "totals") or not re.search(r"\w", text):
        return False
    if numbers.is_marked or (
        re.search(r"\d", text) and verdict_of(numbers.text, item.line).suggestions
    ):
        return True
    words = text.split()
    is_headings = len(words) > 1 and all(column_headed(word)[0] for word in words)
    names_a_part = subject_of(text) not in ("unnamed", "neighbour")
    if (numbers.first or 0) in range(1, 1000) and not item.is_only_figures:
        return (
            None
            if re.search(r"(?i)\b(?:st|street|rd|road|ave|avenue|dr|drive)\W*$", text)
            else True
        )
    if names_a_part and re.search(r"\d", text) and not begins_with(text, "labels"):
        return True
    if (
        is_frame(text)
        or is_headings
        or text.endswith(":")
        or (_SENTENCE.search(text) and not (names_a_part and numbers.has_count))
    ):
        return False
    return None
