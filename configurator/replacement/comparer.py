"""`compare`: grade one given unit as the replacement for another.

>>> compare("ZA-2315", "USRB5000-315").grade
'bolt-on'
"""

from typing import Unpack

from configurator.inputs.declaration import figure_warnings
from configurator.inputs.duty import DutyKeywords, parse_duty
from configurator.lines.registry import registry
from configurator.quantities import parse_length
from configurator.replacement.original import read_original
from configurator.replacement.report.differences import outline_of
from configurator.replacement.report.match import match_of
from configurator.replacement.results import Comparison
from configurator.replacement.search.variants import contender_as_written
from configurator.results import Finding


def compare(
    old: str,
    new: str,
    *,
    old_line: str | None = None,
    new_line: str | None = None,
    bolt_spacing: str | None = None,
    **keywords: Unpack[DutyKeywords],
) -> Comparison:
    """The grade of `new` in the place of `old`, and their differences.

    `old` is any code that `interchange` reads. `new` is a current code of ours, or another
    maker's. The other keywords are a duty, as for `life`.
    """
    given = {name: value for name, value in keywords.items() if value is not None}
    duty = parse_duty(given) if given else None
    spacing = None if bolt_spacing is None else parse_length(bolt_spacing, "bolt_spacing")
    installed = registry()
    before = read_original(old, old_line, installed).on_holes(spacing)
    after = read_original(new, new_line, installed)
    old_outline = None if before.unit is None else outline_of(before)
    if after.unit is None:
        return Comparison(None, old_outline, None, findings=(*before.findings, *after.findings))
    if after.is_stand_in:
        message = f"The new unit is in none of the catalogs. Compare with {after.unit.code}."
        not_current = Finding("interchange.not-current", "error", message)
        return Comparison(None, old_outline, None, findings=(*before.findings, not_current))
    new_outline = outline_of(after)
    if before.unit is None:
        return Comparison(None, None, new_outline, findings=(*before.findings, *after.findings))

    contender = contender_as_written(before, after, duty)
    assert contender is not None  # Only a measured unit can lack a dimension of another.
    old_hours, duty_findings = before.life_under(duty)
    match = match_of(before, contender.graded, duty, old_hours, contender.life)
    findings = (*before.findings, *duty_findings, *after.findings, *match.findings)
    findings = (*figure_warnings(given), *findings)
    return Comparison(
        grade=match.grade,
        old=old_outline,
        new=new_outline,
        differences=match.differences,
        findings=tuple(dict.fromkeys(findings)),
        weaker=match.weaker,
        usable_spacing_in=match.usable_spacing_in,
        old_life_hours=old_hours,
        new_life_hours=match.life_hours,
        losses=match.losses,
        shim_in=match.shim_in,
        summary=match.summary,
        cautions=match.cautions,
    )
