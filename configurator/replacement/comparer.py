"""`compare`: any two codes, one in the place of the other."""

from configurator.rating.duty import parse_duty
from configurator.rating.life import assess
from configurator.replacement.differences import outline_of
from configurator.replacement.grading import grade
from configurator.replacement.original import read_original
from configurator.replacement.report import match_of
from configurator.replacement.results import Comparison
from configurator.results import Finding
from configurator.units import parse_length


def compare(
    old: str,
    new: str,
    *,
    old_line: str | None = None,
    new_line: str | None = None,
    bolt_spacing: object = None,
    **duty: object,
) -> Comparison:
    """The grade of `new` in the place of `old`, and their differences.

    `old` is anything that `interchange` reads. `new` must be a current code of these lines.
    """
    duty = {name: value for name, value in duty.items() if value is not None}
    parsed = parse_duty(duty) if duty else None
    spacing = None if bolt_spacing is None else parse_length(bolt_spacing, "bolt_spacing")
    before, after = read_original(old, old_line).on_holes(spacing), read_original(new, new_line)
    outlines = [None if side.unit is None else outline_of(side) for side in (before, after)]
    if before.unit is None or after.unit is None or after.stand_in:
        findings = (*before.findings, *after.findings)
        if after.unit is not None and after.stand_in:
            message = f"The new unit is in none of the catalogs. Compare with {after.unit.code}."
            findings = (*before.findings, Finding("interchange.not-current", "error", message))
        return Comparison(None, outlines[0], None if after.stand_in else outlines[1], (), findings)
    graded = grade(before, after.unit)
    if after.special and graded.grade:
        graded = graded._replace(grade="near")
    hours, of_duty = before.life_under(parsed)
    life = assess(after.unit, parsed) if parsed else None
    match = match_of(before, graded, parsed.fit if parsed else "slip", hours, life)
    return Comparison(
        match.grade,
        outlines[0],
        outlines[1],
        match.differences,
        tuple(dict.fromkeys((*before.findings, *of_duty, *after.findings, *match.findings))),
        match.weaker,
        match.usable_spacing_in,
        hours,
        match.life_hours,
    )
