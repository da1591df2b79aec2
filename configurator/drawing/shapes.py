"""The shapes that a drawing is made of. Lengths are in inches, and y points upwards."""

import math
from collections.abc import Iterable, Iterator, Sequence
from itertools import pairwise
from typing import Literal, NamedTuple

# An `outline` has known figures behind its size, and an `indicative` line has none.
Layer = Literal[
    "outline", "indicative", "split", "holes", "hidden", "centre", "dimensions", "notes", "border"
]

# A text's average letter width and its capitals' height, as shares of its size. The width is on
# the generous side for Arial and its like, as the reader's font is not known.
_LETTER_WIDTH = 0.56
CAPITAL_HEIGHT = 0.72


class Position(NamedTuple):
    x: float
    y: float

    def moved(self, by: "Position") -> "Position":
        return Position(self.x + by.x, self.y + by.y)

    def towards(self, angle: float, distance: float) -> "Position":
        """The point at a distance from this one. The angle is in radians."""
        return Position(self.x + distance * math.cos(angle), self.y + distance * math.sin(angle))


ORIGIN = Position(0, 0)


class Vertex(NamedTuple):
    """A corner of a contour.

    The edge that leaves it is an arc if `bulge` is not 0. As in DXF, the bulge is the tangent of a
    quarter of the arc's angle, counterclockwise.
    """

    x: float
    y: float
    bulge: float = 0


class Contour(NamedTuple):
    vertices: tuple[Vertex, ...]
    layer: Layer
    closed: bool = True

    def edges(self) -> Iterator[tuple[Vertex, Vertex]]:
        return pairwise((*self.vertices, self.vertices[0]) if self.closed else self.vertices)


class Circle(NamedTuple):
    centre: Position
    radius: float
    layer: Layer = "indicative"


class Text(NamedTuple):
    """One line of text. `at` is on its baseline. An `upright` text reads from bottom to top."""

    at: Position
    words: str
    size: float
    anchor: Literal["start", "middle"] = "start"
    upright: bool = False
    bold: bool = False


class Dimension(NamedTuple):
    """The distance between two features, shown on a line from `line[0]` to `line[1]`."""

    start: Position
    end: Position
    line: tuple[Position, Position]
    text: Text

    @property
    def shelf(self) -> tuple[Position, Position] | None:
        """The stroke that carries the line on under a text that stands beyond its ends."""
        text = self.text
        axis = 1 if text.upright else 0
        first, last = sorted(self.line, key=lambda end: end[axis])
        direction, half = axis * math.pi / 2, 0.45 * text_width(text.words, text.size)
        if text.at[axis] > last[axis]:
            return last, last.towards(direction, text.at[axis] - last[axis] + half)
        if text.at[axis] < first[axis]:
            return first, first.towards(direction, text.at[axis] - first[axis] - half)
        return None


class Leader(NamedTuple):
    """A text with an arrow that points at a feature."""

    tip: Position
    elbow: Position
    text: Text

    @property
    def points(self) -> tuple[Position, Position, Position]:
        """The line from the arrow's tip to the end of the stroke under the text."""
        end = self.text.at.x + 0.88 * text_width(self.text.words, self.text.size)
        return self.tip, self.elbow, Position(end, self.elbow.y)


Shape = Contour | Circle | Text | Dimension | Leader


class Box(NamedTuple):
    left: float
    bottom: float
    right: float
    top: float

    @property
    def width(self) -> float:
        return self.right - self.left

    @property
    def height(self) -> float:
        return self.top - self.bottom


def text_width(words: str, size: float) -> float:
    return len(words) * size * _LETTER_WIDTH


def line(x1: float, y1: float, x2: float, y2: float, layer: Layer) -> Contour:
    return Contour((Vertex(x1, y1), Vertex(x2, y2)), layer, closed=False)


def polygon(corners: Iterable[tuple[float, float]], layer: Layer) -> Contour:
    return Contour(tuple(Vertex(x, y) for x, y in corners), layer)


def rectangle(left: float, bottom: float, right: float, top: float, layer: Layer) -> Contour:
    return polygon([(left, bottom), (right, bottom), (right, top), (left, top)], layer)


def slot(centre: Position, length: float, width: float) -> Contour:
    """A level slot with round ends. Its length is from end to end."""
    reach, (x, y) = (length - width) / 2, centre
    ends = [Circle(Position(x + reach, y), width / 2), Circle(Position(x - reach, y), width / 2)]
    return around(ends, "holes")


def around(circles: Sequence[Circle], layer: Layer) -> Contour:
    """The path of a belt around circles, which are given in counterclockwise order."""
    normals = []
    for first, second in pairwise([*circles, circles[0]]):
        across, up = second.centre.x - first.centre.x, second.centre.y - first.centre.y
        taper = (first.radius - second.radius) / math.hypot(across, up)
        normals.append(math.atan2(up, across) - math.acos(max(-1, min(1, taper))))
    vertices = []
    for index, circle in enumerate(circles):
        arrival, departure = normals[index - 1], normals[index]
        # The remainder is a little under a whole turn where a circle barely reaches the belt.
        turn = (departure - arrival + math.pi / 2) % math.tau - math.pi / 2
        vertices.append(Vertex(*circle.centre.towards(arrival, circle.radius), math.tan(turn / 4)))
        vertices.append(Vertex(*circle.centre.towards(departure, circle.radius)))
    return Contour(tuple(vertices), layer)


def arc_radius(start: Vertex, end: Vertex) -> float:
    chord = math.hypot(end.x - start.x, end.y - start.y)
    return chord * (1 + start.bulge**2) / (4 * abs(start.bulge))


def crossings(shape: Contour | Circle, y: float) -> Iterator[float]:
    """Where a level line crosses an outline whose arcs run counterclockwise."""
    if isinstance(shape, Circle):
        half = math.sqrt(max(shape.radius**2 - (y - shape.centre.y) ** 2, 0))
        yield from (shape.centre.x - half, shape.centre.x + half)
        return
    for start, end in shape.edges():
        if start.bulge > 1e-6:
            circle, first, turn = _arc(start, end)
            for x in crossings(circle, y):
                angle = math.atan2(y - circle.centre.y, x - circle.centre.x)
                if abs(y - circle.centre.y) <= circle.radius and (angle - first) % math.tau <= turn:
                    yield x
        elif start.y != end.y and min(start.y, end.y) <= y <= max(start.y, end.y):
            yield start.x + (end.x - start.x) * (y - start.y) / (end.y - start.y)


def _arc(start: Vertex, end: Vertex) -> tuple[Circle, float, float]:
    """A counterclockwise arc's circle, the angle at which it starts, and how far it turns."""
    turn, radius = 4 * math.atan(start.bulge), arc_radius(start, end)
    first = math.atan2(end.y - start.y, end.x - start.x) - turn / 2 - math.pi / 2
    return Circle(Position(start.x, start.y).towards(first, -radius), radius), first, turn


def moved(shape: Shape, by: Position) -> Shape:
    match shape:
        case Contour():
            vertices = [Vertex(x + by.x, y + by.y, bulge) for x, y, bulge in shape.vertices]
            return shape._replace(vertices=tuple(vertices))
        case Circle():
            return shape._replace(centre=shape.centre.moved(by))
        case Text():
            return _moved_text(shape, by)
        case Dimension(start, end, (first, last), text):
            ends = (first.moved(by), last.moved(by))
            return Dimension(start.moved(by), end.moved(by), ends, _moved_text(text, by))
        case Leader(tip, elbow, text):
            return Leader(tip.moved(by), elbow.moved(by), _moved_text(text, by))


def _moved_text(text: Text, by: Position) -> Text:
    return text._replace(at=text.at.moved(by))


def box_around(shapes: Iterable[Shape]) -> Box:
    points = [point for shape in shapes for point in _extreme_points(shape)]
    xs, ys = [point.x for point in points], [point.y for point in points]
    return Box(min(xs), min(ys), max(xs), max(ys))


def _extreme_points(shape: Shape) -> Iterator[Position]:
    match shape:
        case Contour():
            yield from (Position(x, y) for x, y, _ in shape.vertices)
            for start, end in shape.edges():
                if start.bulge > 1e-6:
                    yield from _extremes_of_arc(start, end)
        case Circle((x, y), radius):
            yield from (Position(x - radius, y - radius), Position(x + radius, y + radius))
        case Text((x, y), words, size):
            width = text_width(words, size)
            before = width / 2 if shape.anchor == "middle" else 0
            for along, up in ((-before, -0.2 * size), (width - before, 0.8 * size)):
                yield Position(x - up, y + along) if shape.upright else Position(x + along, y + up)
        case Dimension():
            yield from (*shape.line, *_extreme_points(shape.text))
        case Leader():
            yield from (shape.elbow, *_extreme_points(shape.text))


def _extremes_of_arc(start: Vertex, end: Vertex) -> Iterator[Position]:
    """The points where a counterclockwise arc is furthest to the right, up, left or down."""
    (centre, radius, _), first, turn = _arc(start, end)
    for angle in (0, math.pi / 2, math.pi, 3 * math.pi / 2):
        if (angle - first) % math.tau <= turn:
            yield centre.towards(angle, radius)
