"""`bearing interchange`."""

from collections.abc import Sequence
from typing import Annotated

from configurator.cli.flags import (
    ColumnFlag,
    Common,
    FileFlags,
    Keywords,
    argument,
    option,
    shared_flags,
)
from configurator.cli.lists import answer_file
from configurator.cli.output import and_life, finish, life_cell, shortened
from configurator.cli.screen import Need, Screen
from configurator.cli.shelf import STOCK_FLAGS, shelf_named, write_from_stock
from configurator.cli.verdicts import SALE_WORDS, suggested
from configurator.datasheet.figures import EVIDENCE_WORDS
from configurator.errors import InputError
from configurator.inputs.declaration import inputs_of
from configurator.inputs.duty import Duty
from configurator.inputs.interchange import InterchangeOptions, Measurements
from configurator.lists.shelf.results import StockInterchange
from configurator.messages import InputName
from configurator.operations.interchange import interchange
from configurator.quantities import first_few
from configurator.replacement.comparer import compare
from configurator.replacement.results import (
    Comparison,
    Difference,
    Interchange,
    Match,
    MeasuredValue,
    NextMeasurement,
)
from configurator.replacement.wording import Gap, Span, value_in_words
from configurator.results import Finding

_COLOURS = {
    **dict.fromkeys(("bolt-on", "same-housing"), "green"),
    **dict.fromkeys(("likely", "series", "near"), "yellow"),
}
_CODES_NAMED = 5
_PARTS_OF_OLD = "interchange.parts"


@shared_flags
def interchange_command(
    search: Annotated[Keywords, {**inputs_of(InterchangeOptions), **inputs_of(Measurements)}],
    duty: Annotated[Keywords, inputs_of(Duty)],
    stock_flags: Annotated[Keywords, STOCK_FLAGS],
    common: Common,
    file_flags: FileFlags,
    code: Annotated[list[str] | None, argument("CODE")] = None,
    column: ColumnFlag = None,
    against: Annotated[str | None, option("Compare with this one replacement.", "CODE")] = None,
) -> None:
    """Find what replaces a unit.

    Give its code, which may be another maker's. For a unit without a tag, give --bore and what
    else you can measure. With a load and a speed, units that fail the duty are left out.
    """
    text = " ".join(code) if code else None
    stock = shelf_named(stock_flags, file_flags.output)
    if file_flags.file is not None:
        if text is not None or against is not None:
            raise InputError("file: give a code or --file, not both.", "file")
        search |= duty
        # Imported here because one question needs no reader of lists.
        from configurator.lists.replacements import open_for_interchange

        opening = open_for_interchange(
            file_flags.file,
            column,
            file_flags.sheet,
            common.line,
            file_flags.encoding,
            search,
            stock,
        )
        answer_file(opening, file_flags.file, file_flags.output, common)
    if against is not None:
        spacing, limit = search.pop("bolt_spacing", None), search.pop("limit", "0")
        if text is None or search or stock or limit != "0":
            message = "it takes the old unit's code, and no flag that searches or measures."
            raise InputError(f"against: {message}", "against")
        pair = compare(text, against, old_line=common.line, bolt_spacing=spacing, **duty)
        common.answer(pair, _write_comparison)
        finish(pair.grade is not None and all(f.severity != "error" for f in pair.findings))
    result = interchange(text, common.line, stock=stock, **search, **duty)
    common.answer(result, write_interchange, has_limit="limit" in search)
    finish(result.will_do if isinstance(result, StockInterchange) else bool(result.matches))


def write_interchange(screen: Screen, result: Interchange, has_limit: bool = False) -> None:
    """Write the best match with what to check, and then the others in a table."""
    screen.heading(_heading(result))
    if result.code is None:
        screen.text(suggested(result.suggestions, result.status))
    if isinstance(result, StockInterchange):
        return write_from_stock(screen, result, has_limit)
    # What is said of the old unit stands under its name, and notes on the search come later.
    later = [f for f in result.findings if f.severity == "note" and f.rule != _PARTS_OF_OLD]
    screen.findings(f for f in result.findings if f not in later or not result.matches)
    if result.matches:
        _write_match(screen, result.matches[0], later)
    others, title = result.matches[1:], screen.next_best(len(result.matches), result.total, "unit")
    if not result.matches:
        others = result.nearest or result.rejected
        title = "The nearest, none of which matches" if result.nearest else "These fail the duty"
    screen.section(title)
    _write_overview(screen, others, result, screen.ranking(len(others), asked_for=has_limit))
    for number, each in enumerate(result.measure_next):
        screen.section(
            f"To tell them apart: {each.label.lower()} ({screen.words(InputName(each.name))})"
        )
        need = Need.DETAIL if number else Need.HIGH
        screen.text(each.how, need)
        values = [(_value(screen, each, v), first_few(v.codes, _CODES_NAMED)) for v in each.values]
        screen.table(values, max(need, Need.MEDIUM), noun="" if number else "size")
    for match in others if screen.details else ():
        _write_match(screen, match)


def _heading(result: Interchange) -> str:
    typed = shortened(result.input or "") or '""'
    outline = result.outline
    if outline is None:
        return f"{result.code or typed}: {result.status}"
    text = outline.description + and_life(result.life_hours)
    if outline.code is None:
        return f"Described: {typed}" if result.input else text
    is_stand_in = result.status not in ("valid", "unknown") and typed != outline.code
    return (
        f"{typed}, by way of {outline.code}: {text}" if is_stand_in else f"{outline.code}: {text}"
    )


def _write_match(screen: Screen, match: Match, general: Sequence[Finding] = ()) -> None:
    """`general` are the notes on the search."""
    life = and_life(match.life_hours)
    screen.section()
    heading = f"{match.code}: {match.grade}, {match.outline.description}{life}"
    screen.heading(", ".join([heading, *_sale(match)]), _COLOURS[match.grade or "near"])
    if match.options:
        screen.text(f"It differs from the plain unit ({'; '.join(match.options)}).")
    _write_fit(screen, match, [*match.findings, *general], Need.DETAIL)


def _write_comparison(screen: Screen, pair: Comparison) -> None:
    if pair.old and pair.new:
        heading = f"{pair.new.code} in place of {pair.old.code}: {pair.grade or 'no replacement'}"
        screen.heading(heading, _COLOURS.get(pair.grade or "", "red"))
    findings = [f for f in pair.findings if screen.details or f.rule != _PARTS_OF_OLD]
    _write_fit(screen, pair, findings, Need.LOW)


def _write_fit(
    screen: Screen, match: Match | Comparison, findings: Sequence[Finding], table: Need
) -> None:
    """`table` is the need for the table of differences."""
    screen.text(match.summary)
    screen.findings(f for f in findings if screen.details or f.message != match.summary)
    known = [each for each in match.differences if (each.old, each.new) != (None, None)]
    rows = [_difference_row(each, in_full=screen.details) for each in known]
    needs = [Need.HIGH if each.mounting and table is Need.LOW else table for each in known]
    screen.section()
    noun = "difference" if table is Need.LOW else ""
    screen.table(rows, needs, headings=("", "Old", "New", ""), noun=noun)
    if table is Need.LOW and any(cell.endswith("*") for row in rows for cell in row):
        screen.text("* Not the maker's own figure: from a distributor, or inferred.", Need.HIGH)
    if missing := [each.label.lower() for each in match.differences if each not in known]:
        screen.text(f"Known for neither unit: {', '.join(missing)}.", table)
    if match.usable_spacing_in:
        screen.text(f"Usable hole spacing: {screen.words(Span(*match.usable_spacing_in))}", table)


def _difference_row(each: Difference, *, in_full: bool) -> list[str]:
    texts = [each.old_text, each.new_text]
    for word in () if in_full else EVIDENCE_WORDS.values():
        texts = [text.replace(f"({word})", "*") for text in texts]
    return [each.label, *texts, f"{each.change} {'(decides the fit)' * each.mounting}".strip()]


def _sale(match: Match) -> list[str]:
    return [SALE_WORDS["derived"]] if match.availability == "derived" else []


def _write_overview(
    screen: Screen, matches: Sequence[Match], result: Interchange, needs: Sequence[Need]
) -> None:
    gaps = [match.deviation_in for match in matches]
    columns: dict[str, list[str]] = {
        "Code": [match.code for match in matches],
        "Grade": [match.grade or "" for match in matches],
        "Life": [life_cell(match.life_hours) for match in matches],
        "Out by": ["" if gap is None else screen.words(Gap(gap)) for gap in gaps],
        "Bearing": [m.outline.element or "" for m in matches if result.tolerance_in is not None],
        "": [_remarks(match, result) for match in matches],
    }
    screen.columns(columns, needs, right=["Life"], noun="unit")


def _remarks(match: Match, result: Interchange) -> str:
    """What sets another match apart. The figures to check on it are among its details."""
    fit = match.summary.partition(" Check:")[0]
    # All the units that agree with a few measurements fit alike, as far as those tell.
    is_as_first = result.tolerance_in and any(m.summary.startswith(fit) for m in result.matches[:1])
    if is_as_first or match.grade in ("bolt-on", "likely"):
        fit = ""
    if match in result.rejected:
        return next((f.message for f in match.findings if f.severity == "error"), fit)
    return "; ".join(
        filter(None, [fit.rstrip("."), *match.cautions, *match.options, *_sale(match)])
    )


def _value(screen: Screen, measurement: NextMeasurement, value: MeasuredValue) -> str:
    if value.least is None or value.most is None:
        return value.text or ""
    if measurement.name in ("bolts", "bolt_size"):
        return value_in_words(measurement.name, value.least, measurement.unit)
    return screen.words(Span(value.least, value.most))
