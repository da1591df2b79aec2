"""One view of a unit, before its dimensions are laid out."""

from dataclasses import dataclass, field
from typing import Literal, NamedTuple

from configurator.drawing.shapes import ORIGIN, Circle, Contour, Position, line
from configurator.drawing.subject import FigureName, Subject

Side = Literal["left", "right", "above", "below"]
ViewName = Literal["front", "side", "base"]
# What the origin of the front view is: the middle of the base's underside, or the shaft's centre.
Datum = Literal["base", "shaft"]


class Measure(NamedTuple):
    """A figure that lies between two points, and the side of the view where it is to stand."""

    name: FigureName
    start: Position
    end: Position
    side: Side


class Callout(NamedTuple):
    """A round feature that gets a note: the bore, a bare housing's seat, or a bolt hole."""

    name: Literal["bore", "seat_diameter", "bolt_size"]
    feature: Circle


@dataclass
class View:
    """The lines of one view. A measure is kept only if the subject has its figure."""

    name: ViewName
    subject: Subject
    shapes: list[Contour | Circle] = field(default_factory=list)
    # The circles that stand for a seal, a collar or a boss. They only make the unit recognisable.
    rings: list[Circle] = field(default_factory=list)
    measures: list[Measure] = field(default_factory=list)
    callouts: list[Callout] = field(default_factory=list)
    notes: list[str] = field(default_factory=list)

    @property
    def targets(self) -> list[Measure | Callout]:
        """Everything in the view that gets a text."""
        return [*self.measures, *self.callouts]

    def add(self, *shapes: Contour | Circle) -> None:
        self.shapes += shapes

    def measure(
        self, name: FigureName, start: tuple[float, float], end: tuple[float, float], side: Side
    ) -> None:
        if name in self.subject:
            self.measures.append(Measure(name, Position(*start), Position(*end), side))

    def measure_width(self, name: FigureName, y: float, side: Side = "below") -> None:
        """Measure a figure that lies evenly to the left and right of the origin."""
        half = self.subject.get(name, 0) / 2
        self.measure(name, (-half, y), (half, y), side)

    def measure_height(self, name: FigureName, x: float, side: Side) -> None:
        """Measure a figure that lies evenly above and below the origin."""
        half = self.subject.get(name, 0) / 2
        self.measure(name, (x, -half), (x, half), side)

    def add_centre_lines(
        self, half_width: float, half_height: float, at: Position = ORIGIN
    ) -> None:
        self.add(
            line(at.x - half_width, at.y, at.x + half_width, at.y, "centre"),
            line(at.x, at.y - half_height, at.x, at.y + half_height, "centre"),
        )


class Views(NamedTuple):
    datum: Datum
    views: list[View]
