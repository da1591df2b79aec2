"""`measuring_guide`: a picture of what to measure on a unit that has lost its tag.

>>> measuring_guide("flange", bolts=4).keywords
('bolt_square', 'bore', 'bolt_size')
"""

from dataclasses import dataclass

from configurator.catalog.vocabulary import KINDS, Kind
from configurator.drawing.housings.choice import views_of
from configurator.drawing.layout import Label, LabelledView, ShapeGroup, box_of, lay_out
from configurator.drawing.shapes import Box
from configurator.drawing.sheet import DrawingSheet, arranged, extent_of
from configurator.drawing.subject import FigureName, Subject
from configurator.drawing.svg import to_svg
from configurator.drawing.view import View
from configurator.errors import InputError, one_of
from configurator.inputs.interchange import MEASUREMENTS
from configurator.quantities import parse_count

Figures = dict[FigureName, float]

# The proportions of a typical unit of each kind, by its number of bolts, with the most common
# first. They only shape the picture, which shows no figure.
_BASE: Figures = {"centre_height": 2.25, "spacing_min": 6.4, "slot_length": 1, "bolt_size": 0.55}
_ROUND: Figures = {"bolt_circle": 5.6, "flange_diameter": 7, "bolt_size": 0.55}
_PILOTED: Figures = {**_ROUND, "pilot_diameter": 4.5}
_BRACKET: Figures = {"flange_width": 4, "bolt_size": 0.5}
_FRAME: Figures = {"centre_height": 3, "spacing_min": 17, "travel_length": 7, "bolt_size": 0.7}
_TYPICAL: dict[Kind, dict[int, Figures]] = {
    "pillow-block": {2: _BASE, 4: {**_BASE, "cross_spacing": 1.7}},
    "flange": {
        4: {"bolt_square": 4.4, "bolt_size": 0.55},
        2: {"bolt_circle": 6.2, "bolt_size": 0.55},
        3: _ROUND,
        6: _ROUND,
        8: _ROUND,
    },
    "piloted-flange": {4: _PILOTED, 3: _PILOTED, 6: _PILOTED},
    "flange-bracket": {3: _BRACKET, 4: _BRACKET},
    "cartridge": {0: {"outside_diameter": 4.5}},
    "duplex": {4: {"bolt_circle": 4.8, "outside_diameter": 3.6, "bolt_size": 0.45}},
    "take-up": {
        0: {"slot_width": 0.8, "guide_spacing": 4},
        2: _FRAME,
        4: {**_FRAME, "cross_spacing": 2.2},
    },
    "hanger": {0: {"centre_height": 4}},
    "rod-end": {2: {"spacing_min": 4.2, "bolt_size": 0.6}},
    "insert": {0: {"outside_diameter": 3.6}},
}
_TYPICAL_BORE = 2
# The views span this many text sizes, which keeps the text legible on a phone.
_VIEWS_ACROSS = 20
_NARROWEST = 26


@dataclass(frozen=True, slots=True)
class MeasuringGuide:
    """An SVG picture, and the keywords of `interchange` that its measurements fill."""

    housing: Kind
    bolts: int | None
    keywords: tuple[str, ...]
    svg: str


def measuring_guide(housing: str, bolts: int | str | None = None) -> MeasuringGuide:
    """What to measure on a kind of housing. A take-up with `bolts` is one in its frame."""
    kind = one_of(housing, KINDS, "housing")
    count = _bolt_count(kind, bolts)
    figures: Figures = {"bore": _TYPICAL_BORE, "bolts": count, **_TYPICAL[kind][count]}
    drawn = views_of(Subject(kind, figures, is_typical=True))
    assert drawn is not None
    views = [labelled for view in drawn.views if (labelled := _labelled(view)).labels]
    keywords = tuple(dict.fromkeys(label.part.name for view in views for label in view.labels))
    title = f"What to measure on this {kind.replace('-', ' ')}"
    description = f"Measure: {', '.join(_words(keyword) for keyword in keywords)}."
    svg = to_svg(_sheet(views, title, description))
    return MeasuringGuide(kind, count or None, keywords, svg)


def _bolt_count(kind: Kind, bolts: int | str | None) -> int:
    counts = list(_TYPICAL[kind])
    count = counts[0] if bolts is None else parse_count(bolts, "bolts")
    if count not in counts:
        known = " or ".join(str(each) for each in sorted(counts) if each) or "no"
        raise InputError(f"bolts: the pictures of this housing have {known} bolts.", "bolts")
    return count


def _words(keyword: str) -> str:
    return keyword.replace("_", " ")


def _labelled(view: View) -> LabelledView:
    # Nothing in the picture is a known figure, so no line is greyed for being unknown.
    shapes = [
        shape._replace(layer="outline") if shape.layer == "indicative" else shape
        for shape in view.shapes
    ]
    labelled = LabelledView(view.name, [ShapeGroup([*shapes, *view.rings])])
    for target in view.targets:
        keyword = "bolt_spacing" if target.name == "spacing_min" else target.name
        if keyword in (*MEASUREMENTS, "bolt_spacing"):
            labelled.labels.append(Label(target, _words(keyword), ShapeGroup([], keyword, "new")))
    return labelled


def _sheet(views: list[LabelledView], title: str, description: str) -> DrawingSheet:
    size = max(extent_of(views)) / _VIEWS_ACROSS
    parts = arranged({view.name: lay_out(view, size) for view in views}, size)
    left, bottom, right, top = box_of(parts)
    # A narrow picture gets margins, or it would be enlarged until it is taller than the screen.
    margin = max(size, (_NARROWEST * size - (right - left)) / 2)
    box = Box(left - margin, bottom - size, right + margin, top + size)
    return DrawingSheet(title, description, parts, box, size)
