"""A whole sheet: the views, the notes, and the title block."""

import textwrap
from collections.abc import Mapping, Sequence
from typing import NamedTuple

from configurator.drawing.layout import LabelledView, ShapeGroup, Tone, box_of, lay_out
from configurator.drawing.shapes import Box, Position, Shape, Text, line, rectangle, text_width
from configurator.drawing.view import ViewName
from configurator.quantities import MM_PER_INCH, format_quantity

_CAPTIONS: dict[ViewName, str] = {"front": "FRONT", "side": "SIDE", "base": "BASE, FROM BELOW"}
# These distances are in text sizes. The text is sized so that the views' own lines span about
# the same number of letters on every sheet, whatever the size of the unit.
_VIEWS_ACROSS = 36
_VIEWS_DOWN = 23
_NARROWEST_SHEET = 50
_MARGIN = 1.2
_SMALL_PRINT = 0.82
_SCALE_STEPS = (0.25, 0.5, 1, 2, 5, 10, 20, 50, 100, 200, 500, 1000)


class DrawingSheet(NamedTuple):
    """Everything that is written to a file. `text_size` and `box` are in inches."""

    title: str
    description: str
    parts: list[ShapeGroup]
    box: Box
    text_size: float


class Heading(NamedTuple):
    """A unit in the title block."""

    code: str
    description: str
    tone: Tone = "plain"


class TitleBlock(NamedTuple):
    title: str
    headings: Sequence[Heading]
    notes: Sequence[str]
    to_confirm: str
    sources: Sequence[str]
    # The drawing's figures in words, for a reader who cannot see it.
    summary: str


def compose(views: Sequence[LabelledView], block: TitleBlock, metric: bool) -> DrawingSheet:
    across, down = extent_of(views)
    size = max(across / _VIEWS_ACROSS, down / _VIEWS_DOWN)
    parts = arranged({view.name: _captioned(view, size) for view in views}, size)
    drawn = box_of(parts)
    margin = _MARGIN * size
    spare = max(_NARROWEST_SHEET * size - drawn.width, 0) / 2 + margin
    left, right = drawn.left - spare, drawn.right + spare
    footer = _Footer(left, right, drawn.bottom - margin, size)
    footer.write_block(block, metric)
    border = Box(left, footer.y, right, drawn.top + margin)
    parts += [*footer.parts, ShapeGroup([rectangle(*border, "border")])]
    edge = size / 2
    box = Box(left - edge, border.bottom - edge, right + edge, border.top + edge)
    return DrawingSheet(_printable(block.title), _printable(block.summary), parts, box, size)


def _printable(words: str) -> str:
    """A user's catalog may hold control characters, which neither XML nor DXF can carry."""
    return "".join(letter if letter.isprintable() else " " for letter in words)


def extent_of(views: Sequence[LabelledView]) -> tuple[float, float]:
    """The width and the height that the views' own lines take up on a sheet."""
    bodies = {view.name: box_of(view.lines) for view in views}
    across = sum(box.width for name, box in bodies.items() if name != "base")
    return across, sum(box.height for name, box in bodies.items() if name != "side")


def arranged(laid_out: Mapping[ViewName, list[ShapeGroup]], size: float) -> list[ShapeGroup]:
    """The front view stays at the origin, with the base straight below and the side level."""
    parts = laid_out["front"]
    front = box_of(parts)
    if side := laid_out.get("side"):
        shift = Position(front.right + 2 * size - box_of(side).left, 0)
        parts = [*parts, *[part.moved(shift) for part in side]]
    if base := laid_out.get("base"):
        shift = Position(0, box_of(parts).bottom - size - box_of(base).top)
        parts = [*parts, *[part.moved(shift) for part in base]]
    return parts


def _captioned(view: LabelledView, size: float) -> list[ShapeGroup]:
    parts, body = lay_out(view, size), box_of(view.lines)
    at = Position((body.left + body.right) / 2, box_of(parts).bottom - 1.6 * size)
    return [
        *parts,
        ShapeGroup([Text(at, _CAPTIONS[view.name], _SMALL_PRINT * size, "middle", bold=True)]),
    ]


class _Footer:
    """Writes rows of text down the sheet, from `y`."""

    def __init__(self, left: float, right: float, y: float, size: float) -> None:
        self._left, self._right, self._size = left, right, size
        self.y = y
        self.parts: list[ShapeGroup] = []

    def write_block(self, block: TitleBlock, metric: bool) -> None:
        self._rule()
        for note in block.notes:
            self._write(note, _SMALL_PRINT)
        self._close_row()
        for heading in block.headings:
            self._write(heading.code, 1.35, heading.tone, bold=True)
            self._write(heading.description, 0.92)
        self._close_row()
        self._write(block.to_confirm, _SMALL_PRINT)
        if block.sources:
            self._write(f"Source: {'; '.join(block.sources)}", _SMALL_PRINT)
        self._close_row()
        units = "millimetres" if metric else "inches"
        self._write(f"Dimensions in {units}.", _SMALL_PRINT)
        self._scale_bar(metric)
        self.y -= 0.7 * self._size

    def _rule(self) -> None:
        self.parts.append(ShapeGroup([line(self._left, self.y, self._right, self.y, "border")]))
        self.y -= 0.25 * self._size

    def _close_row(self) -> None:
        self.y -= 0.7 * self._size
        self._rule()

    def _write(self, words: str, scale: float, tone: Tone = "plain", *, bold: bool = False) -> None:
        size, indent = scale * self._size, 0.7 * self._size
        letter = text_width("n", size) * (1.2 if bold else 0.95)
        letters = int((self._right - self._left - 2 * indent) / letter)
        for row in textwrap.wrap(_printable(words), letters, break_on_hyphens=False):
            self.y -= 1.3 * size
            text = Text(Position(self._left + indent, self.y), row, size, bold=bold)
            self.parts.append(ShapeGroup([text], tone=tone))

    def _scale_bar(self, metric: bool) -> None:
        """A bar of a round length, which stays true however large the sheet is printed."""
        steps = [step / MM_PER_INCH if metric else step for step in _SCALE_STEPS]
        length = max((step for step in steps if step <= 12 * self._size), default=steps[0])
        right, tick = self._right - self._size, 0.5 * self._size
        size = _SMALL_PRINT * self._size
        words = format_quantity(length, "in", metric=metric)
        shapes: list[Shape] = [
            line(right - length, self.y, right, self.y, "border"),
            *[line(x, self.y, x, self.y + tick, "border") for x in (right - length, right)],
            Text(
                Position(right - length - text_width(words, size) - 2 * tick, self.y), words, size
            ),
        ]
        self.parts.append(ShapeGroup(shapes))
