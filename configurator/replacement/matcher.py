"""`interchange`: the units that can take an old unit's place, best first.

>>> best = interchange("ZA-2315", to="usrb").matches[0]
>>> best.code, best.grade
('USRB5000-315', 'bolt-on')
"""

from collections.abc import Iterable
from dataclasses import replace
from typing import Unpack

from configurator.checking.checker import identify, product_line_for
from configurator.errors import InputError
from configurator.inputs.declaration import figure_warnings, read_record
from configurator.inputs.duty import parse_duty
from configurator.inputs.interchange import (
    MEASUREMENTS,
    InterchangeKeywords,
    InterchangeOptions,
    Measurements,
)
from configurator.lines.registry import Registry, registry
from configurator.replacement.measured import measured_original, on_standard_shaft
from configurator.replacement.original import Original, read_original
from configurator.replacement.report.differences import outline_of
from configurator.replacement.results import Interchange
from configurator.replacement.search.ranking import ranked, to_matches
from configurator.replacement.search.summary import reason_not_to_search, summary_findings
from configurator.replacement.search.tape_measure import answer_from_measurements, next_measurements
from configurator.replacement.search.targets import Target, targets_named
from configurator.replacement.search.variants import ReplacementSearch
from configurator.results import Finding


def interchange(
    text: str | None = None,
    line: str | None = None,
    *,
    same_housing: bool = False,
    metric: bool = False,
    inch: bool = False,
    to: str | Iterable[str] | None = None,
    bolt_spacing: str | None = None,
    limit: int | None = None,
    **keywords: Unpack[InterchangeKeywords],
) -> Interchange:
    """The replacements for the unit `text`, graded by the catalogs' dimensions.

    `text` may be another maker's code. `line` says which of our lines it is from. `to` names the
    lines or makers that the matches may come from; other makers' units are matches only then.
    `same_housing` lists other inserts for the unit's own housing instead. `metric` and `inch` do
    the same, but only for bores of that system. `bolt_spacing` is the distance between the holes
    in the machine. A `limit` of 0 or None gives all matches.

    The other keywords are a duty, as for `life`, and the measurements of `MeasurementKeywords`,
    which take the place of a code.
    """
    given = {name: value for name, value in keywords.items() if value is not None}
    warnings = figure_warnings(given)
    typed = {name: given.pop(name) for name in MEASUREMENTS if name in given}
    measured = read_record(Measurements, typed)
    duty = parse_duty(given) if given else None
    in_housing = {"same_housing": same_housing, "metric": metric, "inch": inch}
    options = read_record(
        InterchangeOptions, {**in_housing, "to": to, "bolt_spacing": bolt_spacing, "limit": limit}
    )
    installed = registry()
    targets = targets_named(list(options.to), installed)
    if text is None:
        if options.in_housing:
            raise InputError("code: other inserts for a housing need its code.", "code")
        old = on_standard_shaft(measured_original(measured, options.bolt_spacing))
        if line is not None:
            targets = targets or (Target(installed.line(line)),)
    elif clashing := [name for name in typed if getattr(measured, name) is not False]:
        raise InputError(f"{clashing[0]}: give a code or measurements, not both.", clashing[0])
    else:
        old, targets = _read_code(text, line, targets, installed)
        old = old.on_holes(options.bolt_spacing)
    search = ReplacementSearch(
        old=old,
        installed=installed,
        targets=targets,
        duty=duty,
        in_housing=options.in_housing,
        bore_system=options.bore_system,
        tolerance=measured.tolerance,
    )
    if text is None:
        answer = answer_from_measurements(search, options.limit)
    else:
        answer = _answer(text, search, options.limit)
    return replace(answer, findings=(*warnings, *answer.findings))


def _read_code(
    text: str, line: str | None, targets: tuple[Target, ...], installed: Registry
) -> tuple[Original, tuple[Target, ...]]:
    """The old unit, and the lines to search.

    If `line` cannot read the code, the user must mean it as the line to find matches in.
    """
    if isinstance(text, str):
        line = product_line_for(text, line, installed)
    if line is None or targets or identify(text, line, installed=installed)[0].status != "unknown":
        return read_original(text, line, installed), targets
    target = installed.line(line)
    old = read_original(text, None, installed)
    if old.unit is not None:
        message = f"This is no {target.catalog.spec.name} code, so the matches are from that line."
        old = old.with_findings(Finding("interchange.line", "note", message))
    return old, (Target(target),)


def _answer(text: str, search: ReplacementSearch, limit: int | None) -> Interchange:
    old = search.old
    answer = Interchange(text, old.status, findings=old.findings, suggestions=old.suggestions)
    if old.unit is None:
        return answer
    answer = replace(answer, code=old.unit.code, line=old.unit.catalog.id)
    if reason := reason_not_to_search(old, old.unit, in_housing=search.in_housing):
        return replace(answer, findings=(*old.findings, reason))
    duty = search.duty
    old_hours, duty_findings = old.life_under(duty)
    found = search.valid_candidates()
    passing = ranked(old, [each for each in found if each.passes], duty)
    failing = ranked(old, [each for each in found if not each.passes], duty)
    answer = replace(
        answer,
        life_hours=old_hours,
        outline=outline_of(old),
        rejected=to_matches(failing, duty, old_hours),
    )
    if old["expansion"] == "yes":
        floating = ranked(old, [u for u in search.unconfirmed_candidates() if u.passes], duty)
        answer = replace(answer, unconfirmed=to_matches(floating, duty, old_hours))
    if any(each.graded.compared for each in passing):
        passing = list(search.with_plain_twins(passing))
        matches = to_matches(passing[: limit or None], duty, old_hours)
        answer = replace(answer, matches=matches, total=len(passing))
    else:
        measure_next = next_measurements(old, [each.graded.unit for each in passing])
        uncompared = to_matches(passing, duty, old_hours)
        answer = replace(answer, uncompared=uncompared, measure_next=measure_next)
    summary = summary_findings(search, answer, [each.graded for each in passing])
    return replace(answer, findings=(*old.findings, *duty_findings, *summary))
