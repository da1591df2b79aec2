"""The review as tables, one for each question.

Each line stands by itself, so that a sheet can be sorted or filtered. No figure is repeated in a
sheet, so that a column can be added up.
"""

from collections.abc import Iterator, Mapping
from typing import NamedTuple

from configurator.lists.answers import needs_a_look, reason_text
from configurator.lists.stock.results import GroupKind, StockGroup, StockReview, StockRow
from configurator.lists.stock.totals import labelled_totals
from configurator.spreadsheets.table import GREEN, LONGEST_CELL, RED, YELLOW, Row, TypedCell

_ROW_HEADINGS = [
    *("Row", "Stock number", "As listed", "Code", "Maker", "Description", "Location"),
    *("Quantity", "Unit cost", "Value", "Currency"),
]
_LEVEL_HEADINGS = ["Min", "Max", "Activity"]
_RATING_WORDS = {False: "no weaker", None: "not compared", True: "weaker"}


class SheetLine(NamedTuple):
    cells: Row
    colours: Mapping[int, str] = {}


class ReviewSheet(NamedTuple):
    title: str
    headings: Row
    lines: list[SheetLine]


def review_sheets(review: StockReview, outcomes: Mapping[str, str]) -> list[ReviewSheet]:
    """`outcomes` says what became of each accepted correction, by its id."""
    last = [*_LEVEL_HEADINGS, "Saving at Min"]
    group_headings = ["Group", "Action", "Keep", *_ROW_HEADINGS]
    unidentified = (
        SheetLine([*_row_cells(row), *_level_cells(row)]) for row in review.unidentified
    )
    sheets = [
        _sheet("Summary", ["What", "Count", "Quantity", "Value", "Currency"], _summary(review)),
        _sheet("Duplicates", [*group_headings, "Why", "To check", *last], _duplicates(review)),
        _sheet(
            "Interchangeable",
            [*group_headings, "Fit", "Kept unit's rating", "Why", "To check", *last],
            _interchangeable(review),
        ),
        _sheet(
            "Kept apart",
            [*_ROW_HEADINGS, "Would fit", "Its row", "Why not", "Its unit cost"],
            _apart(review),
        ),
        _sheet("Findings", ["Finding", *_ROW_HEADINGS, "Reason", "Suggestion"], _findings(review)),
        _sheet(
            "Corrections",
            ["Id", "Kind", "Row", "Column", "Old", "New", "Outcome", "Reason"],
            _corrections(review, outcomes),
        ),
    ]
    if review.unidentified:
        sheets.append(_sheet("Unidentified", [*_ROW_HEADINGS, *_LEVEL_HEADINGS], unidentified))
    return sheets


def _sheet(title: str, headings: Row, lines: Iterator[SheetLine]) -> ReviewSheet:
    """A column that is empty in every line is left out."""
    listed = list(lines)
    used = [n for n in range(len(headings)) if not listed or any(each.cells[n] for each in listed)]
    return ReviewSheet(
        title,
        [headings[n] for n in used],
        [
            SheetLine(
                [_cut(cells[n]) for n in used], {used.index(n): c for n, c in colours.items()}
            )
            for cells, colours in listed
        ],
    )


def _cut(cell: str) -> str:
    return cell if len(cell) <= LONGEST_CELL else cell[:LONGEST_CELL]


def _number(figure: float | None) -> str:
    return "" if figure is None else TypedCell.of(float(figure))


def _row_cells(row: StockRow, *, with_figures: bool = True) -> Row:
    description = "" if row.description == " ".join(row.input.split()) else row.description
    texts = [row.stock_number, row.input, row.code or "", row.maker, description, row.location]
    figures = [*map(_number, (row.quantity, row.unit_cost, row.value)), row.currency or ""]
    return [_number(row.row), *texts, *(figures if with_figures else [""] * len(figures))]


def _level_cells(row: StockRow) -> Row:
    has_levels = row.minimum is not None or row.maximum is not None or row.activity != "live"
    return [_number(row.minimum), _number(row.maximum), row.activity if has_levels else ""]


def _last_cells(group: StockGroup, row: StockRow) -> Row:
    return [*_level_cells(row), _number(group.saving if row.row == group.keep_row else None)]


def _summary(review: StockReview) -> Iterator[SheetLine]:
    totals, columns = review.totals, review.columns
    yield SheetLine(["Rows in the list", _number(totals.rows), "", "", ""])
    for label, total in labelled_totals(totals).items():
        figures = map(_number, (total.row_count, total.quantity, total.value))
        currency = total.currency if total.value is not None else None
        yield SheetLine([label, *figures, currency or ""])
    yield SheetLine(
        ["Stock items saved by merging every group", _number(totals.items_saved), "", "", ""]
    )
    if totals.saving:
        yield SheetLine(["Stock at Min that this frees", "", "", _number(totals.saving), ""])
    read = {
        "Codes": columns.code,
        "Stock numbers": columns.stock_number,
        "Quantities": columns.quantity,
        "Unit costs": columns.unit_cost,
        "Values": columns.value,
        "Mins": columns.minimum,
    }
    steps = [f"{n}. {each.message}" for n, each in enumerate(review.first_steps, 1)]
    remarks = [
        *(["", "Do these first:", *steps] if steps else []),
        "",
        "These sheets describe the list before any correction, by its own row numbers.",
        *(f"{what} are from the column {name}." for what, name in read.items() if name),
        *(each.message for each in review.file_findings),
    ]
    yield from (SheetLine([remark, "", "", "", ""]) for remark in remarks)


def _numbered(review: StockReview, kind: GroupKind) -> Iterator[tuple[str, StockGroup]]:
    groups = (each for each in review.groups if each.kind == kind)
    return ((_number(number), group) for number, group in enumerate(groups, 1))


def _duplicates(review: StockReview) -> Iterator[SheetLine]:
    for number, group in _numbered(review, "duplicate"):
        notes = reason_text(group.notes)
        for row in sorted(group.members, key=lambda each: each.row != group.keep_row):
            is_kept = row.row == group.keep_row
            action = "keep" if is_kept else f"merge into row {group.keep_row}"
            cells = [number, action, group.keep, *_row_cells(row), group.reason if is_kept else ""]
            yield SheetLine(
                [*cells, notes, *_last_cells(group, row)], {1: GREEN} if is_kept else {}
            )


def _interchangeable(review: StockReview) -> Iterator[SheetLine]:
    for number, group in _numbered(review, "interchangeable"):
        replaced = {row: each for each in group.replaces for row in each.rows}
        for row in group.members:
            if old := replaced.get(row.row):
                needs_checks = old.weaker is None or needs_a_look(old.to_check)
                action = "check, then replace" if needs_checks else "replace"
                answers = [old.grade, _RATING_WORDS[old.weaker], "", reason_text(old.to_check)]
                colours = {1: YELLOW} if needs_checks else {}
            else:
                action, colours = "keep", {1: GREEN}
                answers = ["", "", group.reason, reason_text(group.notes)]
            yield SheetLine(
                [number, action, group.keep, *_row_cells(row), *answers, *_last_cells(group, row)],
                colours,
            )


def _apart(review: StockReview) -> Iterator[SheetLine]:
    units = {each.row: each for each in review.units}
    for each in review.kept_apart:
        answers = [
            each.other,
            _number(each.other_rows[0]),
            each.reason,
            _number(each.other_unit_cost),
        ]
        yield from (SheetLine([*_row_cells(units[row]), *answers]) for row in each.rows)


def _findings(review: StockReview) -> Iterator[SheetLine]:
    seen = set()
    for each in review.findings:
        cells = _row_cells(each.listed, with_figures=each.row not in seen)
        seen.add(each.row)
        reason = f"{each.message} [{each.source}]" if each.source else each.message
        colour = RED if each.severity == "error" else YELLOW
        yield SheetLine([each.kind, *cells, reason, ", ".join(each.suggestions)], {0: colour})


def _corrections(review: StockReview, outcomes: Mapping[str, str]) -> Iterator[SheetLine]:
    for each in review.corrections:
        place = [_number(each.row), each.heading or each.column]
        outcome = outcomes.get(each.id, "proposed")
        yield SheetLine([each.id, each.kind, *place, each.old, each.new, outcome, each.reason])
