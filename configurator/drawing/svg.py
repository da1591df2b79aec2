"""Write a sheet as SVG.

The SVG can stand inside a page whose policy forbids inline styles: its looks are presentation
attributes, which any rule of the page's own style sheet overrides. It has no ids, so that a page
can hold several.
"""

import math
from xml.etree.ElementTree import Element, SubElement, tostring

from configurator.drawing.layout import ARROW_LENGTH, ShapeGroup, Tone
from configurator.drawing.shapes import (
    Circle,
    Contour,
    Dimension,
    Layer,
    Leader,
    Position,
    Shape,
    Text,
    Vertex,
    arc_radius,
)
from configurator.drawing.sheet import DrawingSheet

# The size of the dimensions' text in the SVG's own units, which the strokes below go with.
_FONT_SIZE = 14
_STROKES: dict[Layer, dict[str, str]] = {
    "outline": {"stroke-width": "1.7"},
    "split": {"stroke-width": "2.6"},
    "holes": {"stroke-width": "1.7"},
    "indicative": {"stroke-width": "1.1", "stroke-opacity": "0.5"},
    "hidden": {"stroke-width": "0.7", "stroke-dasharray": "4 2.5"},
    "centre": {"stroke-width": "0.5", "stroke-dasharray": "12 2.5 2.5 2.5"},
    "dimensions": {"stroke-width": "0.7"},
    "border": {"stroke-width": "1"},
}
_COLOURS: dict[Tone, str] = {"plain": "#111111", "old": "#a84300", "new": "#0b57b0"}
_OLD_DASHES = "7 3.5"


def to_svg(sheet: DrawingSheet) -> str:
    return _Writer(sheet).document()


def _number(value: float) -> str:
    return f"{round(value, 2) + 0:g}"


class _Writer:
    def __init__(self, sheet: DrawingSheet) -> None:
        self._sheet = sheet
        self._scale = _FONT_SIZE / sheet.text_size

    def document(self) -> str:
        sheet = self._sheet
        width, height = self._length(sheet.box.width), self._length(sheet.box.height)
        root = Element(
            "svg",
            {
                "xmlns": "http://www.w3.org/2000/svg",
                "viewBox": f"0 0 {width} {height}",
                "class": "mounting-drawing",
                "role": "img",
                "font-family": "Arial, Helvetica, 'Liberation Sans', sans-serif",
                "stroke-linejoin": "round",
            },
        )
        SubElement(root, "title").text = sheet.title
        SubElement(root, "desc").text = sheet.description
        SubElement(root, "rect", {"class": "paper"}, width=width, height=height, fill="#ffffff")
        for part in sheet.parts:
            self._add_part(root, part)
        return tostring(root, encoding="unicode") + "\n"

    def _add_part(self, root: Element, part: ShapeGroup) -> None:
        group = SubElement(root, "g", color=_COLOURS[part.tone], fill="none", stroke="currentColor")
        classes: list[str] = [part.tone]
        if part.name:
            classes += ["measure", f"measure-{part.name}"]
            group.set("data-measure", part.name)
        if part.differs:
            classes.append("differs")
            group.set("font-weight", "bold")
        group.set("class", " ".join(classes))
        for shape in part.shapes:
            self._add_shape(group, shape, part.tone)

    def _add_shape(self, group: Element, shape: Shape, tone: Tone) -> None:
        match shape:
            case Contour():
                SubElement(group, "path", _stroke(shape.layer, tone), d=self._path(shape))
            case Circle():
                x, y = self._place(shape.centre)
                radius = self._length(shape.radius)
                SubElement(group, "circle", _stroke(shape.layer, tone), cx=x, cy=y, r=radius)
            case Text():
                self._add_text(group, shape)
            case Dimension():
                self._add_dimension(group, shape)
            case Leader(tip, elbow, text):
                self._add_thin_line(group, *shape.points)
                self._add_arrow(group, tip, _direction(tip, elbow))
                self._add_text(group, text)

    def _add_dimension(self, group: Element, dimension: Dimension) -> None:
        text, size = dimension.text, dimension.text.size
        for feature, end in zip((dimension.start, dimension.end), dimension.line, strict=True):
            outwards = _direction(feature, end)
            gap, overrun = feature.towards(outwards, size / 4), end.towards(outwards, size / 3)
            self._add_thin_line(group, gap, overrun)
        first, last = sorted(dimension.line)
        along, arrow = _direction(first, last), ARROW_LENGTH * size
        # Arrows that have no room between the extension lines point at them from outside.
        is_tight = math.dist(first, last) < 2.6 * arrow
        self._add_arrow(group, first, along + math.pi if is_tight else along)
        self._add_arrow(group, last, along if is_tight else along + math.pi)
        tail = 1.6 * arrow if is_tight else 0
        self._add_thin_line(group, first.towards(along, -tail), last.towards(along, tail))
        if dimension.shelf:
            self._add_thin_line(group, *dimension.shelf)
        self._add_text(group, text)

    def _add_thin_line(self, group: Element, *points: Position) -> None:
        SubElement(group, "path", _stroke("dimensions", "plain"), d=self._through(*points))

    def _add_arrow(self, group: Element, tip: Position, towards_tail: float) -> None:
        length = ARROW_LENGTH * self._sheet.text_size
        barbs = [tip.towards(towards_tail + spread, length) for spread in (-0.18, 0.18)]
        path = f"{self._through(tip, *barbs)}Z"
        SubElement(group, "path", d=path, fill="currentColor", stroke="none")

    def _add_text(self, group: Element, text: Text) -> None:
        x, y = self._place(text.at)
        element = SubElement(group, "text", x=x, y=y, fill="currentColor", stroke="none")
        element.set("font-size", self._length(text.size))
        element.set("text-anchor", text.anchor)
        if text.upright:
            element.set("transform", f"rotate(-90 {x} {y})")
        if text.bold:
            element.set("font-weight", "bold")
        element.text = text.words

    def _path(self, contour: Contour) -> str:
        steps = [f"M{' '.join(self._place(contour.vertices[0]))}"]
        for start, end in contour.edges():
            target = " ".join(self._place(end))
            if abs(start.bulge) < 1e-6:
                steps.append(f"L{target}")
            else:
                radius = self._length(arc_radius(start, end))
                is_large, is_clockwise = int(abs(start.bulge) > 1), int(start.bulge < 0)
                steps.append(f"A{radius} {radius} 0 {is_large} {is_clockwise} {target}")
        return "".join([*steps, "Z"] if contour.closed else steps)

    def _through(self, *points: Position) -> str:
        return "M" + "L".join(" ".join(self._place(point)) for point in points)

    def _place(self, point: Position | Vertex) -> tuple[str, str]:
        box = self._sheet.box
        return self._length(point.x - box.left), self._length(box.top - point.y)

    def _length(self, inches: float) -> str:
        return _number(inches * self._scale)


def _direction(start: Position, end: Position) -> float:
    return math.atan2(end.y - start.y, end.x - start.x)


def _stroke(layer: Layer, tone: Tone) -> dict[str, str]:
    attributes = {"class": layer, **_STROKES[layer]}
    if tone == "old":
        # The dashes tell the two units apart on a print without colour.
        attributes.setdefault("stroke-dasharray", _OLD_DASHES)
    return attributes
