"""Place each dimension and note around its view, so that no two texts meet."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from typing import Literal, NamedTuple

from configurator.drawing.shapes import (
    Box,
    Dimension,
    Leader,
    Position,
    Shape,
    Text,
    box_around,
    moved,
    text_width,
)
from configurator.drawing.view import Callout, Measure, Side, ViewName

# What a part of an overlay belongs to. Everything on any other drawing is `plain`.
Tone = Literal["plain", "old", "new"]

# These distances are in text sizes.
ARROW_LENGTH = 0.75
_FIRST_TIER = 2.0
_TIER = 1.8
_TEXT_LIFT = 0.32
_LEADER_ANGLE = math.radians(68)


class ShapeGroup(NamedTuple):
    """Shapes that belong together. `name` is the figure that they show, if they show one."""

    shapes: Sequence[Shape]
    name: str = ""
    tone: Tone = "plain"
    differs: bool = False

    def moved(self, by: Position) -> "ShapeGroup":
        return self._replace(shapes=[moved(shape, by) for shape in self.shapes])


class Label(NamedTuple):
    """A measure or a callout with its words, and the part that it is to become."""

    target: Measure | Callout
    words: str
    part: ShapeGroup


@dataclass
class LabelledView:
    name: ViewName
    lines: list[ShapeGroup] = field(default_factory=list)
    labels: list[Label] = field(default_factory=list)


def box_of(parts: Sequence[ShapeGroup]) -> Box:
    return box_around(shape for part in parts for shape in part.shapes)


def lay_out(view: LabelledView, size: float) -> list[ShapeGroup]:
    """The view's lines with its dimensions and leaders. `size` is that of the text, in inches."""
    body, parts = box_of(view.lines), list(view.lines)
    side: Side
    for side in ("above", "right"):
        parts += _dimensions(view.labels, side, body, size)
    # The leaders lean to the right, so only those two sides can be in their way.
    parts += _leaders(view.labels, box_of(parts).top, size)
    for side in ("left", "below"):
        parts += _dimensions(view.labels, side, body, size)
    return parts


def _span(measure: Measure) -> tuple[float, float]:
    axis = 1 if measure.side in ("left", "right") else 0
    low, high = sorted((measure.start[axis], measure.end[axis]))
    return low, high


def _dimensions(labels: list[Label], side: Side, body: Box, size: float) -> Iterator[ShapeGroup]:
    """The dimensions of one side. Shorter ones stand nearer, so that few lines cross."""
    measures = [
        (label.target, label)
        for label in labels
        if isinstance(label.target, Measure) and label.target.side == side
    ]
    measures.sort(key=lambda each: _span(each[0])[1] - _span(each[0])[0])
    taken: list[tuple[int, float, float]] = []
    for index, (measure, label) in enumerate(measures):
        low, high = _span(measure)
        width = text_width(label.words, size)
        passing = [end for longer, _ in measures[index + 1 :] for end in _span(longer)]
        middle = _text_middle(low, high, width, passing, size, side)
        first, last = min(low, middle - width / 2) - size, max(high, middle + width / 2) + size
        tier = 1 + max((t for t, start, end in taken if start < last and first < end), default=-1)
        taken.append((tier, first, last))
        distance = (_FIRST_TIER + tier * _TIER) * size
        dimension = _dimension(measure, label.words, middle, body, distance, size)
        yield label.part._replace(shapes=[dimension])


def _text_middle(
    low: float, high: float, width: float, passing: list[float], size: float, side: Side
) -> float:
    """Where a text stands along its line, clear of the extension lines that pass it."""
    outside = width / 2 + 1.4 * ARROW_LENGTH * size
    # The last place of each list is beyond all the lines, so it is always free. A text that does
    # not fit goes clockwise around the view, so that two sides do not meet at a corner.
    if side in ("right", "below"):
        places = [low - outside, high + outside, min([low, *passing]) - outside]
    else:
        places = [high + outside, low - outside, max([high, *passing]) + outside]
    if width + 0.8 * size <= high - low:
        places.insert(0, (low + high) / 2)
    reach = width / 2 + 0.1 * size
    return next(each for each in places if all(abs(each - line) >= reach for line in passing))


def _dimension(
    measure: Measure, words: str, middle: float, body: Box, distance: float, size: float
) -> Dimension:
    start, end, lift = measure.start, measure.end, _TEXT_LIFT * size
    # A text stands above its line or to its left, so on those sides the line can be nearer.
    nearer = distance - 0.8 * size
    if measure.side in ("left", "right"):
        x = body.left - nearer if measure.side == "left" else body.right + distance
        text = Text(Position(x - lift, middle), words, size, "middle", upright=True)
        return Dimension(start, end, (Position(x, start.y), Position(x, end.y)), text)
    y = body.top + nearer if measure.side == "above" else body.bottom - distance
    text = Text(Position(middle, y + lift), words, size, "middle")
    return Dimension(start, end, (Position(start.x, y), Position(end.x, y)), text)


def _leaders(labels: list[Label], top: float, size: float) -> Iterator[ShapeGroup]:
    """The callouts, in rows above the view.

    The leaders are parallel and each text runs to the right. The leader that is furthest to the
    right gets the lowest row, so none crosses another's text.
    """
    slope = math.tan(_LEADER_ANGLE)
    tips = [
        (label.target.feature.centre.towards(_LEADER_ANGLE, label.target.feature.radius), label)
        for label in labels
        if isinstance(label.target, Callout)
    ]
    tips.sort(key=lambda each: each[0].y / slope - each[0].x)
    for row, (tip, label) in enumerate(tips):
        y = top + (0.7 + 1.6 * row) * size
        elbow = Position(tip.x + (y - tip.y) / slope, y)
        text = Text(Position(elbow.x + 0.7 * size, y + _TEXT_LIFT * size), label.words, size)
        yield label.part._replace(shapes=[Leader(tip, elbow, text)])
