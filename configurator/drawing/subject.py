"""What a drawing may say about one unit: its known figures, and how far each can be trusted."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Literal

from configurator.catalog.facts import EnvelopeLength, MountingFact
from configurator.catalog.vocabulary import Evidence, Kind, Seat
from configurator.datasheet.description import describe
from configurator.datasheet.figures import figures_of
from configurator.drawing.shapes import Layer
from configurator.lines.configuration import Configuration
from configurator.quantities import Bore
from configurator.replacement.fit.mounting import Mounting, envelope_of, mounting_of

FigureName = Literal["bore", "seat_diameter", MountingFact, EnvelopeLength]


@dataclass(frozen=True)
class Subject:
    """The unit that is drawn. Lengths are in inches, and an unknown figure is absent."""

    kind: Kind | None
    figures: Mapping[FigureName, float]
    seat: Seat | None = None
    code: str = ""
    description: str = ""
    shaft: Bore | None = None
    has_caps: bool = False
    is_split: bool = False
    # Whether the maker prints most of the unit's dimensions in millimetres.
    is_metric: bool = False
    # The evidence for each figure that the maker did not publish.
    unproven: Mapping[str, Evidence] = field(default_factory=dict)
    # The figures that may be misprinted, and those that our copy of the catalog has lost.
    doubtful: frozenset[str] = frozenset()
    lost: frozenset[str] = frozenset()
    # The unit of a measuring guide is no real one, so it may show what no catalog gives.
    is_typical: bool = False
    # What `compare` reads of a real unit.
    mounting: Mounting | None = None
    # The source of each figure that the maker published.
    sources: Mapping[str, str] = field(default_factory=dict)

    def __contains__(self, name: FigureName) -> bool:
        return name in self.figures

    def __getitem__(self, name: FigureName) -> float:
        return self.figures[name]

    def get(self, name: FigureName, likely: float) -> float:
        """A figure, or else a likely one, which may shape an outline but is never dimensioned."""
        return self.figures.get(name, likely)

    def first_known(self, *names: FigureName) -> FigureName:
        """The first name that has a figure. If none has, the first name."""
        return next((name for name in names if name in self), names[0])

    def layer_for(self, *names: FigureName) -> Layer:
        """The layer of a line whose size these figures decide."""
        return "outline" if all(name in self for name in names) else "indicative"

    @property
    def bolts(self) -> int:
        """The number of mounting bolts, or 0 if it is not known."""
        return round(self.get("bolts", 0))


def subject_to_draw(unit: Configuration) -> Subject:
    mounting, envelope = mounting_of(unit), envelope_of(unit)
    # The shaft of a bare housing is only the usual one of its size: the housing has no such bore.
    shaft = None if unit["bare_housing"] == "yes" else unit["shaft"]
    figures: dict[FigureName, float] = {} if shaft is None else {"bore": float(shaft)}
    if shaft is None and (seat := unit["seat_diameter"]):
        figures["seat_diameter"] = seat
    for name, figure in (*mounting.figures.items(), *envelope.figures.items()):
        # Only the bearing's middle can lie behind the mounting face. Any other such figure in a
        # user's catalog is no size that can be drawn.
        if figure > 0 or name == "face_to_centre":
            figures[name] = figure
    unproven: dict[str, Evidence] = dict((*mounting.unproven.items(), *envelope.unproven.items()))
    if "bolt_circle" in figures and unit["bolt_circle"] is None:
        unproven["bolt_circle"] = "inferred"
    printed = {name: each for name, each in figures_of(unit, "dimensions").items() if each.value}
    if "seat_diameter" in figures and (evidence := unit.evidence_of("seat_diameter")):
        unproven |= {} if evidence == "published" else {"seat_diameter": evidence}
    units = [each.printed_unit for each in printed.values()]
    return Subject(
        kind=unit["kind"],
        figures=figures,
        seat=mounting.seat,
        code=unit.code,
        description=describe(unit),
        shaft=shaft,
        mounting=mounting,
        has_caps=unit["caps"] not in (None, "none"),
        is_split="yes" in (unit["split"], unit["two_piece_housing"]),
        is_metric=units.count("mm") > units.count("in"),
        unproven=unproven,
        doubtful=frozenset(name for name, figure in printed.items() if figure.doubt),
        lost=frozenset(mounting.lost),
        sources={
            name: each.source for name, each in printed.items() if each.evidence == "published"
        },
    )
