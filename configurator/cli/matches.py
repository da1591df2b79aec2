"""Print the answers of `interchange` for people."""

from collections.abc import Sequence

from configurator.cli.output import say, say_columns, say_findings, say_table, say_wrapped
from configurator.replacement.differences import cell, change_of
from configurator.replacement.results import Comparison, Difference, Interchange, Match, Outline
from configurator.units import format_life

_COLOURS = {"bolt-on": "green", "same-housing": "green", "series": "yellow", "near": "yellow"}
_NEAR_SHOWN = 6
_DETAILED = 2
_LONGEST_ECHO = 60


def say_interchange(result: Interchange, *, metric: bool = False, in_full: bool = False) -> None:
    """Print the matches, then compare the best with the old unit, or all with `in_full`."""
    say(_heading(result), bold=True)
    say_findings(result.findings, metric=metric)
    if result.suggestions and result.code is None:
        say_wrapped(f"Nearest valid codes: {', '.join(result.suggestions)}", 2)
    near = [match for match in result.matches if match.grade == "near"]
    hidden = 0 if in_full or result.code is None else max(len(near) - _NEAR_SHOWN, 0)
    shown = result.matches[: len(result.matches) - hidden]
    if shown:
        say()
        _say_overview(shown, metric)
    if len(shown) < result.total:
        say(f"  {result.total - len(shown)} more; --limit 0 shows all.")
    if result.rejected and not shown:
        shown = result.rejected
    for match in shown if in_full else shown[:_DETAILED]:
        say()
        failed = ", fails the duty" if match in result.rejected else ""
        heading = f"{match.code}: {match.grade}{failed}, {match.outline.description}"
        say(heading, colour="red" if failed else _COLOURS[match.grade or "near"], bold=True)
        _say_differences(match.differences, match.usable_spacing_in, metric)
        say_findings(match.findings, metric=metric)


def say_comparison(pair: Comparison, *, metric: bool = False) -> None:
    if pair.old and pair.new:
        heading = f"{pair.new.code} in place of {pair.old.code}: {pair.grade or 'no replacement'}"
        say(heading, colour=_COLOURS.get(pair.grade or "", "red"), bold=True)
    _say_differences(pair.differences, pair.usable_spacing_in, metric)
    say_findings(pair.findings, metric=metric)


def _heading(result: Interchange) -> str:
    typed = (result.input or "").strip()[:_LONGEST_ECHO] or '""'
    if result.outline is None:
        return f"{result.code or typed}: {result.status}"
    life = f", life {format_life(result.life_hours)}" if result.life_hours else ""
    return _named(result.outline, "" if result.status == "valid" else typed) + life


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
        "Rating": [_rating(match) for match in matches],
        "Life": [format_life(m.life_hours) if m.life_hours else "" for m in matches],
        "Fit": [_fit(match, metric) for match in matches],
    }
    say_columns(columns, right=["Life"])


def _change(each: Difference, metric: bool) -> str:
    return change_of(each.name, each.old, each.new, each.unit, metric=metric)


def _rating(match: Match) -> str:
    for each in match.differences:
        if each.name == "derated_rating":
            change = _change(each, metric=False) or "not known"
            return f"{change} weaker" if match.weaker else change
    return "weaker" if match.weaker else ""


def _span(spacing: tuple[float, float], metric: bool) -> str:
    return " to ".join(dict.fromkeys(cell(each, "in", metric=metric) for each in spacing))


def _fit(match: Match, metric: bool) -> str:
    """Say in a few words what keeps this unit from bolting on, or which holes it fits."""
    blocking = [each for each in match.differences if each.mounting]
    if blocking and blocking[0].name == "shaft":
        return f"shaft {_change(blocking[0], metric)}"
    if match.grade == "same-housing":
        return "same shaft"
    if match.grade == "near" and not blocking:
        return "not proven"
    notes = []
    for each in blocking:
        if each.old is None or each.new is None or each.name == "spacing_max":
            continue
        if each.name == "spacing_min":
            notes.append("holes do not line up")
        elif each.name == "centre_height":
            notes.append(_change(each, metric))
        elif each.name == "bolts":
            notes.append(f"{cell(each.new, '')} bolts")
        elif each.name == "bolt_size":
            notes.append(f"{cell(each.new, 'in', metric=metric)} bolts")
        else:
            notes.append(f"{each.label.lower()} {_change(each, metric) or each.new}")
    unknown = [each.label.lower() for each in blocking if each.old is None or each.new is None]
    if unknown:
        subject = " and ".join(unknown) if len(unknown) < 3 else "dimensions"
        notes.append(f"{subject} not known")
    if match.usable_spacing_in and not notes:
        holes = f"holes {_span(match.usable_spacing_in, metric)} apart"
        is_narrower = any(each.rule == "interchange.slot-range" for each in match.findings)
        notes.append(f"only {holes}" if is_narrower else holes)
    return ", ".join(notes)


def _say_differences(
    differences: Sequence[Difference], spacing: tuple[float, float] | None, metric: bool
) -> None:
    rows = [
        (
            f"{each.label} *" if each.mounting else each.label,
            cell(each.old, each.unit, metric=metric),
            cell(each.new, each.unit, metric=metric),
            _change(each, metric),
        )
        for each in differences
    ]
    if rows:
        say_table(rows, ("", "Old", "New", ""))
    if any(each.mounting for each in differences):
        say("  * decides the fit")
    if spacing:
        say(f"  Usable hole spacing: {_span(spacing, metric)}")
