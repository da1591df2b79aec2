"""`draw`: the mounting drawing of a code, alone or over another.

>>> drawing = draw("ZA-2207")
>>> drawing.content.startswith("<svg"), "centre_height" in drawing.dimensioned
(True, True)
"""

from dataclasses import dataclass, replace
from typing import Literal, NamedTuple, get_args

from configurator.checking.checker import read_references
from configurator.checking.reference_verdict import description_of, doubts_about_reading
from configurator.drawing import overlay, unit_sheet, wording
from configurator.drawing.housings.choice import views_of
from configurator.drawing.sheet import DrawingSheet, compose
from configurator.drawing.subject import Subject, subject_to_draw
from configurator.drawing.svg import to_svg
from configurator.drawing.view import Views
from configurator.errors import one_of, quoted
from configurator.lines.registry import Registry, registry
from configurator.matching.references import ReferenceReading
from configurator.messages import Style, joined, render
from configurator.replacement.original import Original, read_original
from configurator.results import Finding

DrawingFormat = Literal["svg", "dxf"]
FORMATS: tuple[DrawingFormat, ...] = get_args(DrawingFormat)


@dataclass(frozen=True, slots=True)
class Drawing:
    """A drawing as the text of a file. If `content` is None, the findings say why.

    `dimensioned` names the figures that it states, and `notes` are those printed on it. For an
    overlay, `against` is the other unit, and `differing` names the figures that are not the same.
    """

    code: str | None
    format: DrawingFormat
    content: str | None = None
    dimensioned: tuple[str, ...] = ()
    notes: tuple[str, ...] = ()
    findings: tuple[Finding, ...] = ()
    against: str | None = None
    differing: tuple[str, ...] = ()


class _Reading(NamedTuple):
    code: str | None
    drawn: Views | None
    findings: tuple[Finding, ...] = ()


def draw(
    text: str,
    line: str | None = None,
    *,
    format: str = "svg",
    units: str | None = None,
    against: str | None = None,
    against_line: str | None = None,
) -> Drawing:
    """The dimensioned drawing of the code `text`, as `svg` or `dxf`, in `inch` or `metric` units.

    Without `units`, it is in those in which the unit's maker prints its dimensions. With
    `against`, the unit is drawn as the new one over that old one, to one scale.
    """
    file_format = one_of(format, FORMATS, "format")
    system = None if units is None else one_of(units, ("inch", "metric"), "units")
    installed = registry()
    new = _read(text, line, installed)
    old = None if against is None else _read(against, against_line, installed)
    findings = (*new.findings, *(old.findings if old else ()))
    result = Drawing(new.code, file_format, findings=findings, against=old.code if old else None)
    if new.drawn is None:
        return result
    views, shown = new.drawn.views, wording.names_shown(new.drawn.views)
    metric = views[0].subject.is_metric if system is None else system == "metric"
    style = Style(metric)
    if old is None:
        labelled = unit_sheet.labelled_views(views, metric)
        block = unit_sheet.title_block(views, [_on_sheet(each, style) for each in findings], metric)
    elif old.drawn is None:
        return result
    elif old.drawn.datum != new.drawn.datum:
        message = f"{old.code} and {new.code} mount in different ways, so they have no overlay."
        return replace(result, findings=(Finding("draw.different-kinds", "error", message),))
    else:
        labelled = overlay.overlaid_views(old.drawn.views, views, metric)
        warnings = [
            f"{side.code}: {_on_sheet(each, style)}"
            for side in (old, new)
            for each in side.findings
        ]
        block = overlay.overlay_title_block(old.drawn.views, views, warnings, metric)
        shown = [label.target.name for view in labelled for label in view.labels]
        different = overlay.differing(old.drawn.views[0].subject, views[0].subject)
        result = replace(result, differing=tuple(different))
    content = _written(compose(labelled, block, metric), file_format, metric)
    dimensioned = tuple(dict.fromkeys(shown))
    notes = (*block.notes, block.to_confirm)
    return replace(result, content=content, dimensioned=dimensioned, notes=notes)


def _on_sheet(finding: Finding, style: Style) -> str:
    """A sheet is forwarded, so it gives no advice on how to use this program."""
    if finding.rule == "code.any-maker":
        return "Many makers use this code, and their figures may differ."
    return render(finding.message, style)


def _written(sheet: DrawingSheet, file_format: DrawingFormat, metric: bool) -> str:
    if file_format == "svg":
        return to_svg(sheet)
    from configurator.drawing.dxf import to_dxf

    return to_dxf(sheet, metric)


def _read(text: str, line: str | None, installed: Registry) -> _Reading:
    for reference in read_references(text, installed):
        if line in (None, reference.line):
            return _of_another_maker(reference)
    original = read_original(text, line, installed)
    unit = original.unit
    if unit is None:
        return _Reading(None, None, (_not_a_unit(text, original),))
    if original.is_stand_in or original.is_earlier_design:
        message = (
            f"The dimensions of {quoted(text)} are not known, so it is not drawn. "
            f"{unit.code} takes its place, and its dimensions may differ."
        )
        return _Reading(None, None, (Finding("draw.no-dimensions", "error", message),))
    if original.status == "incomplete" and views_of(subject_to_draw(unit)) is None:
        # The part that is missing may be the one that decides the housing.
        return _Reading(None, None, (_not_a_unit(text, original),))
    if original.status in ("unconfirmed", "incomplete"):
        message = (
            f"The code {quoted(text)} is {original.status}. These are the figures of the nearest "
            f"standard design, {unit.code}; confirm them with {unit.catalog.spec.maker}."
        )
        return _with_views(subject_to_draw(unit), Finding("draw.unconfirmed", "warning", message))
    return _with_views(subject_to_draw(unit))


def _of_another_maker(reading: ReferenceReading) -> _Reading:
    description = f"{reading.maker}: {description_of(reading)}"
    subject = replace(subject_to_draw(reading.unit), code=reading.code, description=description)
    return _with_views(subject, *doubts_about_reading(reading))


def _with_views(subject: Subject, *doubts: Finding) -> _Reading:
    drawn = views_of(subject)
    if drawn is None:
        message = f"No dimensions are known for {subject.code}; ask its maker for a drawing."
        return _Reading(subject.code, None, (Finding("draw.no-dimensions", "error", message),))
    return _Reading(subject.code, drawn, doubts)


def _not_a_unit(text: str, original: Original) -> Finding:
    reasons = [each.message for each in original.findings if each.severity != "note"]
    sentences = [f"{quoted(text)} cannot be drawn.", *reasons]
    if original.suggestions:
        sentences.append(f"Did you mean {' or '.join(original.suggestions)}?")
    return Finding("draw.no-unit", "error", joined(sentences))
