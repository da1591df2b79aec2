"""`bearing interchange`."""

from collections.abc import Sequence
from typing import Annotated

from configurator.cli.flags import (
    Column,
    Common,
    FileFlags,
    Keywords,
    argument,
    option,
    shared_flags,
)
from configurator.cli.lists import answer_file
from configurator.cli.output import (
    finish,
    say,
    say_columns,
    say_findings,
    say_json,
    say_table,
    say_wrapped,
)
from configurator.errors import InputError
from configurator.inputs.declaration import inputs_of
from configurator.inputs.duty import Duty
from configurator.inputs.interchange import InterchangeOptions, Measurements
from configurator.lists.files import open_for_interchange
from configurator.messages import Argument, Style, render
from configurator.quantities import first_few, format_life
from configurator.replacement.comparer import compare
from configurator.replacement.matcher import interchange
from configurator.replacement.results import (
    Comparison,
    Difference,
    Interchange,
    Match,
    MeasuredValue,
    NextMeasurement,
    Outline,
)
from configurator.replacement.wording import Gap, Span, value_in_words

_COLOURS = {
    **dict.fromkeys(("bolt-on", "same-housing"), "green"),
    **dict.fromkeys(("likely", "series", "near"), "yellow"),
}
_NEAR_SHOWN = 6
_DETAILED = 2
_NEXT = 2
_CODES_NAMED = 5
_LONGEST_ECHO = 60


@shared_flags
def interchange_command(
    search: Annotated[Keywords, {**inputs_of(InterchangeOptions), **inputs_of(Measurements)}],
    duty: Annotated[Keywords, inputs_of(Duty)],
    common: Common,
    file_flags: FileFlags,
    code: Annotated[list[str] | None, argument("CODE")] = None,
    column: Column = None,
    against: Annotated[str | None, option("Compare with this one replacement.", "CODE")] = None,
) -> None:
    """Find what replaces a unit.

    Give its code, which may be another maker's. For a unit without a tag, give --bore and what
    else you can measure. With a load and a speed, units that fail the duty are left out.
    """
    text = " ".join(code) if code else None
    if file_flags.file is not None:
        if text is not None or against is not None:
            raise InputError("file: give a code or --file, not both.", "file")
        search |= duty
        opening = open_for_interchange(
            file_flags.file, column, file_flags.sheet, common.line, file_flags.encoding, search
        )
        answer_file(opening, file_flags.file, file_flags.output, common)
    if against is not None:
        spacing, limit = search.pop("bolt_spacing", None), search.pop("limit", "0")
        if text is None or search or limit != "0":
            message = "it takes the old unit's code, and no flag that searches or measures."
            raise InputError(f"against: {message}", "against")
        pair = compare(text, against, old_line=common.line, bolt_spacing=spacing, **duty)
        if common.json:
            say_json(pair)
        else:
            _say_comparison(common.worded(pair), metric=common.metric)
        finish(pair.grade is not None and all(f.severity != "error" for f in pair.findings))
    result = interchange(text, common.line, **search, **duty)
    if common.json:
        say_json(result)
    else:
        _say_interchange(common.worded(result), metric=common.metric, in_full="limit" in search)
    finish(bool(result.matches))


def _say_interchange(result: Interchange, *, metric: bool, in_full: bool) -> None:
    """Print the matches, then compare the best with the old unit, or all with `in_full`."""
    say(_heading(result), bold=True)
    say_findings(result.findings)
    if result.suggestions and result.code is None:
        say_wrapped(f"Nearest valid codes: {', '.join(result.suggestions)}", 2)
    is_measured = result.tolerance_in is not None
    compared = [*result.matches[:1], *(match for match in result.matches[1:] if match.compared)]
    near = [match for match in compared if match.grade == "near"]
    hidden = [] if in_full or is_measured else near[_NEAR_SHOWN:]
    shown: Sequence[Match] = [match for match in compared if match not in hidden]
    if result.nearest:
        say()
        say("The nearest, none of which matches:", bold=True)
        _say_overview(result.nearest, metric)
    if shown:
        say()
        _say_overview(shown, metric)
    uncompared = [match.code for match in result.matches[1:] if not match.compared]
    if more := result.total - len(shown) - len(uncompared):
        say(f"  {more} more; --limit 0 shows all.")
    if uncompared:
        say_wrapped(f"No dimensions to compare: {', '.join(uncompared)}", 2)
    _say_next_measurements(result.measure_next if in_full else result.measure_next[:_NEXT], metric)
    if result.rejected and not shown:
        shown = result.rejected
    for match in shown if in_full else shown[: 1 if is_measured else _DETAILED]:
        say()
        failed = ", fails the duty" if match in result.rejected else ""
        heading = f"{match.code}: {match.grade}{failed}, {match.outline.description}"
        say(heading, colour="red" if failed else _COLOURS[match.grade or "near"], bold=True)
        _say_differences(match.differences, match.usable_spacing_in, metric)
        say_findings(match.findings)


def _say_comparison(pair: Comparison, *, metric: bool) -> None:
    if pair.old and pair.new:
        heading = f"{pair.new.code} in place of {pair.old.code}: {pair.grade or 'no replacement'}"
        say(heading, colour=_COLOURS.get(pair.grade or "", "red"), bold=True)
    _say_differences(pair.differences, pair.usable_spacing_in, metric)
    say_findings(pair.findings)


def _heading(result: Interchange) -> str:
    typed = (result.input or "").strip()[:_LONGEST_ECHO] or '""'
    if result.outline is None:
        return f"{result.code or typed}: {result.status}"
    life = f", life {format_life(result.life_hours)}" if result.life_hours else ""
    is_stand_in = result.status not in ("valid", "unknown")
    return _named(result.outline, typed if is_stand_in else "") + life


def _named(outline: Outline, typed: str) -> str:
    if outline.code is None:
        return outline.description
    name = outline.code if typed in ("", outline.code) else f"{typed}, by way of {outline.code}"
    return f"{name}: {outline.description}"


def _say_overview(matches: Sequence[Match], metric: bool) -> None:
    columns: dict[str, list[str]] = {
        "Code": [match.code for match in matches],
        "Line": [match.line for match in matches],
        "Grade": [match.grade or "" for match in matches],
        "Life": [format_life(m.life_hours) if m.life_hours else "" for m in matches],
        "Out by": [_out_by(match, metric) for match in matches],
        "Fit": [_fit(match) for match in matches],
    }
    say_columns(columns, right=["Life"])


def _fit(match: Match) -> str:
    notes = "; ".join([*match.cautions, *match.options])
    return f"{match.summary} ({notes})" if notes else match.summary


def _in_units(words: Argument, metric: bool) -> str:
    return render(words, Style(metric=metric))


def _out_by(match: Match, metric: bool) -> str:
    deviation = match.deviation_in
    return "" if deviation is None else _in_units(Gap(deviation), metric)


def _say_next_measurements(measurements: Sequence[NextMeasurement], metric: bool) -> None:
    for each in measurements:
        say()
        flag = each.name.replace("_", "-")
        say(f"To tell them apart: {each.label.lower()} (--{flag})", bold=True)
        say_wrapped(each.how, 2)
        say_table(
            [
                (_value(each, value, metric), first_few(value.codes, _CODES_NAMED))
                for value in each.values
            ]
        )


def _value(measurement: NextMeasurement, value: MeasuredValue, metric: bool) -> str:
    if value.least is None or value.most is None:
        return value.text or ""
    if measurement.name in ("bolts", "bolt_size"):
        return value_in_words(measurement.name, value.least, measurement.unit)
    return _in_units(Span(value.least, value.most), metric)


def _say_differences(
    differences: Sequence[Difference], spacing: tuple[float, float] | None, metric: bool
) -> None:
    missing = [each for each in differences if each.old is None and each.new is None]
    rows = [
        (
            f"{each.label} *" if each.mounting else each.label,
            each.old_text,
            each.new_text,
            each.change,
        )
        for each in differences
        # One line above the table says which of the figures that decide the fit are missing.
        if each not in missing
    ]
    if missing:
        labels = ", ".join(each.label.lower() for each in missing)
        say_wrapped(f"Known for neither unit: {labels}.", 2)
    if rows:
        say_table(rows, ("", "Old", "New", ""))
    if any(each.mounting and each not in missing for each in differences):
        say("  * decides the fit")
    if spacing:
        say(f"  Usable hole spacing: {_in_units(Span(*spacing), metric)}")
