"""Lines pasted from a purchase order, each with its verdict and its quantity.

A mistyped code is never replaced here. Its verdict has suggestions for a person to choose from.

>>> [(each.quantity, each.verdict.code) for each in read_order("2 x za2207\\nNP-23, qty 6")]
[(2, 'ZA-2207'), (6, 'NP-23')]
"""

import csv
import re
from dataclasses import dataclass, replace

from configurator.checking.checker import check, read_references
from configurator.checking.verdict import Verdict
from configurator.errors import InputError, quoted
from configurator.lines.registry import registry
from configurator.lists.orders.numbers_on_line import GAP, Numbers, numbers_of, own_code
from configurator.lists.orders.quantities import are_line_numbers, quantity_of
from configurator.results import Finding

MOST_LINES = 500
_LONGEST_LINE = 500
_QUANTITY_HEADING = re.compile(r"(?i)(?:order(?:ed)? )?(?:qty|quantity|qnty)\.?(?: ord\w*\.?)?")
_COMMA_BETWEEN_CELLS = re.compile(r',[A-Za-z"]|[A-Za-z"],\S|^\S*[A-Za-z]\S*,\d')
_LEADING_NUMBERS = re.compile(r"^(?:[1-9]\d{0,3} )+")
_TRAILING_NUMBERS = re.compile(r"(?: \d\d?)+$")


@dataclass(frozen=True, slots=True)
class OrderLine:
    """One line as it was pasted. `quantity` is None if the line does not settle it.

    `findings` are about the reading of the line, and the verdict's own are about its code.
    `is_clear` says that the line can be ordered as read, without a person's decision.
    `article` is what the line orders: its code, or its words if it has no code.
    """

    text: str
    verdict: Verdict
    quantity: int | None
    findings: tuple[Finding, ...]
    is_clear: bool
    article: str


def read_order(text: str, line: str | None = None) -> tuple[OrderLine, ...]:
    """Each line that is not empty or the headings. `line` is the product line, as in `check`."""
    if not isinstance(text, str):
        raise InputError(f"text: {quoted(text)} is not text.", "text")
    pasted = [each for each in text.splitlines() if each.strip()]
    if len(pasted) > MOST_LINES:
        raise InputError(f"text: it has more than {MOST_LINES} lines. Check it as a file.", "text")
    if any(len(each) > _LONGEST_LINE for each in pasted):
        message = f"a line has more than {_LONGEST_LINE} characters. Give each item its own line."
        raise InputError(f"text: {message}", "text")
    rows = _rows_of(pasted)
    numbers = [numbers_of(cells, line) for _, cells in rows]
    is_numbered = are_line_numbers(numbers)
    return tuple(
        _order_line(written, each, line, is_numbered)
        for (written, _), each in zip(rows, numbers, strict=True)
    )


def _rows_of(pasted: list[str]) -> list[tuple[str, str]]:
    """Each line as written, and with its cells set apart. A heading marks its column's quantity."""
    rows: list[tuple[str, str]] = []
    column, width = None, 0
    for written in pasted:
        cells = _cells_of(written)
        named = [at for at, cell in enumerate(cells) if _QUANTITY_HEADING.fullmatch(cell)]
        if named and not re.search(r"\d", written):
            column, width = named[0], len(cells)
            continue
        if column is not None and len(cells) == width and re.match(r"-?\d", cells[column]):
            cells[column] = f"qty {cells[column]}"
        rows.append((written.strip(), GAP.join(cells)))
    return rows


def _cells_of(written: str) -> list[str]:
    if re.search(r"[\t|;]", written):
        cells = re.split(r"[\t|;]", written)
    elif _COMMA_BETWEEN_CELLS.search(written):
        cells = next(csv.reader([written]))
    else:
        cells = re.split(r"\s{3,}", written.strip())
    return [" ".join(cell.split()) for cell in cells]


def _order_line(written: str, numbers: Numbers, line: str | None, is_numbered: bool) -> OrderLine:
    verdict = _verdict_on(numbers.text, line)
    bore = verdict.other_maker.bore_in if verdict.other_maker else verdict.bore_in
    quantity = quantity_of(numbers, bore, is_numbered=is_numbered)
    findings = tuple(filter(None, [quantity.finding, _doubt_about_last_number(numbers.text, line)]))
    has_doubt = any(each.severity != "note" for each in (*findings, *verdict.findings))
    is_clear = verdict.status == "valid" and not has_doubt and not verdict.other_readings
    return OrderLine(written, verdict, quantity.pieces, findings, is_clear, _article_of(verdict))


def _article_of(verdict: Verdict) -> str:
    if verdict.other_maker and (readings := read_references(verdict.input, registry())):
        return readings[0].branded_code
    return verdict.code or " ".join(verdict.input.replace(";", " ").split())


def _verdict_on(text: str, line: str | None) -> Verdict:
    verdict = check(text.strip(" ;"), line)
    if verdict.status == "unknown" and verdict.other_maker is None:
        alone = [check(each, line) for each in _without_numbers(text)]
        read = [each for each in alone if each.code or each.other_maker]
        guessed = [each for each in (verdict, *alone) if each.suggestions]
        verdict = [*read, *guessed, *alone, verdict][0]
    # That the code stands among other words is no news on a line of an order.
    findings = tuple(each for each in verdict.findings if each.rule != "file.from-text")
    return replace(verdict, findings=findings)


def _without_numbers(text: str) -> list[str]:
    """The line's words without the numbers before them, and without those after them too.

    A short or faulty code is read only when it stands alone. Other words are never dropped, since
    they may show that the part is no bearing.
    """
    worded = [cell.strip() for cell in text.split(";") if re.search("[A-Za-z]", cell)]
    if len(worded) != 1:
        return []
    words = _LEADING_NUMBERS.sub("", worded[0])
    return [words, _TRAILING_NUMBERS.sub("", words)]


def _doubt_about_last_number(text: str, line: str | None) -> Finding | None:
    """Warn if a code is complete without the number that ends it, as in "ZA2207 72"."""
    code = own_code(text, line)
    if code is None:
        return None
    rest, _, last = code.input.rpartition(" ")
    if not last.isdecimal() or check(rest, line).status != "valid":
        return None
    message = f"{last} is read as a part of the code. If it is the quantity, write 'qty {last}'."
    return Finding("order.number-in-code", "warning", message)
