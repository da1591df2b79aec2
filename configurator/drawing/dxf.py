"""Write a sheet as full-size DXF. Importing this module imports ezdxf, which is slow."""

import io
from typing import Any

from ezdxf import units, zoom
from ezdxf.enums import TextEntityAlignment
from ezdxf.filemanagement import new
from ezdxf.math import Vec2

from configurator.drawing.layout import ARROW_LENGTH, Tone
from configurator.drawing.shapes import (
    CAPITAL_HEIGHT,
    Circle,
    Contour,
    Dimension,
    Layer,
    Leader,
    Position,
    Shape,
    Text,
    Vertex,
)
from configurator.drawing.sheet import DrawingSheet
from configurator.quantities import MM_PER_INCH

# Each layer's colour by AutoCAD's index, its line type, and its line weight in 0.01 mm.
_LAYERS: dict[Layer, tuple[int, str, int]] = {
    "outline": (7, "Continuous", 50),
    "indicative": (8, "Continuous", 25),
    "split": (7, "Continuous", 70),
    "holes": (7, "Continuous", 50),
    "hidden": (7, "HIDDEN", 18),
    "centre": (1, "CENTER", 13),
    "dimensions": (7, "Continuous", 18),
    "notes": (7, "Continuous", 18),
    "border": (7, "Continuous", 35),
}
_TONE_COLOURS: dict[Tone, int] = {"old": 30, "new": 150}
# The dashes of each line type, in text sizes. A gap is negative.
_DASHES = {"HIDDEN": (0.3, -0.18), "CENTER": (0.9, -0.18, 0.18, -0.18), "DASHED": (0.5, -0.25)}
_STYLE = "MOUNTING"


def to_dxf(sheet: DrawingSheet, metric: bool) -> str:
    return _Writer(sheet, metric).document()


class _Writer:
    def __init__(self, sheet: DrawingSheet, metric: bool) -> None:
        self._sheet = sheet
        self._scale = MM_PER_INCH if metric else 1
        self._file = new("R2010", units=units.MM if metric else units.IN)
        self._file.header["$MEASUREMENT"] = int(metric)
        self._space = self._file.modelspace()
        self._add_styles(sheet.text_size * self._scale)

    def document(self) -> str:
        for part in self._sheet.parts:
            for shape in part.shapes:
                self._add_shape(shape, part.tone)
        left, bottom, right, top = self._sheet.box
        zoom.window(
            self._space, self._place(Position(left, bottom)), self._place(Position(right, top))
        )
        stream = io.StringIO()
        self._file.write(stream)
        return stream.getvalue()

    def _add_styles(self, size: float) -> None:
        for name, dashes in _DASHES.items():
            lengths = [dash * size for dash in dashes]
            self._file.linetypes.add(name, [sum(map(abs, lengths)), *lengths])
        self._file.styles.add(_STYLE, font="arial.ttf")
        style = {
            "dimtxsty": _STYLE,
            "dimtxt": CAPITAL_HEIGHT * size,
            "dimasz": ARROW_LENGTH * size,
            "dimexo": size / 4,
            "dimexe": size / 3,
            "dimgap": size / 8,
            "dimtad": 1,
            "dimtih": 0,
            "dimtoh": 0,
            "dimtofl": 1,
            "dimlfac": 1,
        }
        self._file.dimstyles.new(_STYLE, dxfattribs=style)

    def _on_layer(self, layer: Layer, tone: Tone) -> dict[str, Any]:
        """The attributes that put an entity on its layer, which is made at its first use."""
        name = layer.upper() if tone == "plain" else f"{tone}-{layer}".upper()
        if name not in self._file.layers:
            colour, line_type, weight = _LAYERS[layer]
            if tone == "old" and layer in ("outline", "indicative", "split", "holes"):
                line_type = "DASHED"
            colour = _TONE_COLOURS.get(tone, colour)
            self._file.layers.add(name, color=colour, linetype=line_type, lineweight=weight)
        return {"layer": name}

    def _add_shape(self, shape: Shape, tone: Tone) -> None:
        match shape:
            case Contour((start, end), layer, False):
                attributes = self._on_layer(layer, tone)
                self._space.add_line(self._place(start), self._place(end), dxfattribs=attributes)
            case Contour(vertices, layer, closed):
                corners = [(*self._place(each), each.bulge) for each in vertices]
                attributes = self._on_layer(layer, tone)
                self._space.add_lwpolyline(corners, "xyb", close=closed, dxfattribs=attributes)
            case Circle(centre, radius, layer):
                attributes = self._on_layer(layer, tone)
                self._space.add_circle(self._place(centre), radius * self._scale, attributes)
            case Text():
                self._add_text(shape, self._on_layer("notes", tone))
            case Dimension():
                self._add_dimension(shape, self._on_layer("dimensions", tone))
            case Leader():
                attributes = self._on_layer("dimensions", tone)
                points = [self._place(each) for each in shape.points]
                self._space.add_leader(points, dimstyle=_STYLE, dxfattribs=attributes)
                self._add_text(shape.text, attributes)

    def _add_text(self, text: Text, attributes: dict[str, Any]) -> None:
        # In DXF, "%%" and "^" open control sequences. These are their spellings as plain signs.
        words = text.words.replace("%%", "%%%%%%").replace("^", "^ ")
        height = CAPITAL_HEIGHT * text.size * self._scale
        entity = self._space.add_text(
            words, height=height, dxfattribs=attributes | {"style": _STYLE}
        )
        align = TextEntityAlignment.CENTER if text.anchor == "middle" else TextEntityAlignment.LEFT
        entity.set_placement(self._place(text.at), align=align)

    def _add_dimension(self, dimension: Dimension, attributes: dict[str, Any]) -> None:
        text, line = dimension.text, dimension.line[0]
        # DXF places a dimension's text by its middle, not by its baseline.
        lift = CAPITAL_HEIGHT * text.size / 2
        middle = text.at.moved(Position(-lift, 0) if text.upright else Position(0, lift))
        self._space.add_linear_dim(
            base=self._place(line),
            p1=self._place(dimension.start),
            p2=self._place(dimension.end),
            location=self._place(middle),
            text=text.words,
            angle=90 if text.upright else 0,
            dimstyle=_STYLE,
            dxfattribs=attributes,
        ).render()
        if dimension.shelf:
            start, end = dimension.shelf
            self._space.add_line(self._place(start), self._place(end), dxfattribs=attributes)

    def _place(self, point: Position | Vertex) -> Vec2:
        return Vec2(point.x * self._scale, point.y * self._scale)
