"""Print the answers of `interchange` for people."""

from collections.abc import Sequence

from configurator.cli.output import say, say_columns, say_findings, say_table, say_wrapped
from configurator.datasheet.figures import EVIDENCE_WORDS
from configurator.replacement.differences import cell, change_of, span
from configurator.replacement.results import Comparison, Difference, Interchange, Match, Outline
from configurator.units import format_life

_COLOURS = {
    **dict.fromkeys(("bolt-on", "same-housing"), "green"),
    **dict.fromkeys(("likely", "series", "near"), "yellow"),
}
# The warnings that a row of the overview mentions, because they can rule a match out.
_CAUTIONS = {
    "interchange.closes-shaft": "closed on one side",
    "interchange.no-spring": "no spring",
    "interchange.adds-spring": "spring-loaded",
    "interchange.not-split": "not split",
    "interchange.moves": "bearing moves",
    "interchange.more-room": "larger",
}
_NEAR_SHOWN = 6
_DETAILED = 2
_LONGEST_ECHO = 60


def say_interchange(result: Interchange, *, metric: bool = False, in_full: bool = False) -> None:
    """Print the matches, then compare the best with the old unit, or all with `in_full`."""
    say(_heading(result), bold=True)
    say_findings(result.findings, metric=metric)
    if result.suggestions and result.code is None:
        say_wrapped(f"Nearest valid codes: {', '.join(result.suggestions)}", 2)
    compared = [match for match in result.matches if match.compared]
    near = [match for match in compared if match.grade == "near"]
    hidden = 0 if in_full or result.code is None else max(len(near) - _NEAR_SHOWN, 0)
    shown: Sequence[Match] = compared[: len(compared) - hidden]
    if shown:
        say()
        _say_overview(shown, metric)
    uncompared = [match.code for match in result.matches if not match.compared]
    if more := result.total - len(shown) - len(uncompared):
        say(f"  {more} more; --limit 0 shows all.")
    if uncompared:
        say_wrapped(f"No dimensions to compare: {', '.join(uncompared)}", 2)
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
        "Fit": [_fit_and_cautions(match, metric) for match in matches],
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


def _fit_and_cautions(match: Match, metric: bool) -> str:
    """A `near` unit is described by what does not fit, and any other also by its warnings."""
    cautions = [_CAUTIONS[each.rule] for each in match.findings if each.rule in _CAUTIONS]
    words = [_fit(match, metric), *([] if match.grade == "near" else cautions)]
    return "; ".join(filter(None, words))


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
        if each.name == "seat":
            notes.append(f"{each.new} seat")
        elif each.name == "spacing_min":
            notes.append("holes do not line up")
        elif each.name == "centre_height":
            notes.append(_change(each, metric))
        elif each.name == "bolts":
            notes.append(f"{cell(each.new, '')} bolts")
        elif each.name == "bolt_size":
            notes.append(f"{cell(each.new, 'in', metric=metric)} bolts")
        else:
            notes.append(f"{each.label.lower()} {_change(each, metric) or each.new}")
    sources = [source for each in blocking for source in (each.old_evidence, each.new_evidence)]
    marks = " and ".join(dict.fromkeys(EVIDENCE_WORDS[each] for each in sources if each))
    if notes and marks:
        notes[-1] += f" ({marks})"
    unknown = [each.label.lower() for each in blocking if each.old is None or each.new is None]
    if unknown and match.grade != "likely":
        subject = " and ".join(unknown) if len(unknown) < 3 else "dimensions"
        notes.append(f"{subject} not known")
    if match.usable_spacing_in and not notes:
        holes = f"holes {span(match.usable_spacing_in, metric=metric)} apart"
        is_narrower = any(each.rule == "interchange.slot-range" for each in match.findings)
        notes.append(f"only {holes}" if is_narrower else holes)
    if match.grade == "likely":
        notes.append("not proven")
    return ", ".join(notes)


def _say_differences(
    differences: Sequence[Difference], spacing: tuple[float, float] | None, metric: bool
) -> None:
    missing = [each for each in differences if each.old is None and each.new is None]
    rows = [
        (
            f"{each.label} *" if each.mounting else each.label,
            cell(each.old, each.unit, metric=metric, evidence=each.old_evidence),
            cell(each.new, each.unit, metric=metric, evidence=each.new_evidence),
            _change(each, metric),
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
        say(f"  Usable hole spacing: {span(spacing, metric=metric)}")
