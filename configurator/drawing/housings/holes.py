"""Bolt holes and slots. One is drawn only where the figures give its position."""

import math

from configurator.drawing.shapes import ORIGIN, Circle, Position, line, rectangle, slot
from configurator.drawing.subject import FigureName, Subject
from configurator.drawing.view import Callout, View

# How much wider than its bolt an opening is drawn when its own size is not printed, in inches.
HOLE_CLEARANCE = 1 / 16
SLOT_CLEARANCE = 1 / 8

NO_POSITIONS = "The positions of the bolt holes are not known, so none is drawn."
_MOST_HOLES = 24


def is_slotted(subject: Subject) -> bool:
    least, most = spacings(subject)
    return most > least or (most > 0 and "slot_length" in subject)


def spacings(subject: Subject) -> tuple[float, float]:
    """The least and the most hole spacing of a base, which are 0 if neither is known."""
    known = [subject[name] for name in ("spacing_min", "spacing_max") if name in subject]
    return min(known, default=0), max(known, default=0)


def hole_width(subject: Subject) -> float:
    """The diameter of a hole or the width of a slot, as it is drawn."""
    if "bolt_hole" in subject:
        return subject["bolt_hole"]
    bolt = subject.get("bolt_size", 0.25 + 0.15 * subject.get("bore", 2))
    if subject.seat == "tapped-base":
        return bolt
    return bolt + (SLOT_CLEARANCE if is_slotted(subject) else HOLE_CLEARANCE)


def opening_length(subject: Subject) -> float:
    """A base's slot from end to end, or the diameter of its hole."""
    least, most = spacings(subject)
    width = hole_width(subject)
    return max(subject.get("slot_length", (most - least) / 2 + width), width)


def hole_columns(subject: Subject) -> list[float]:
    """The distances of the middles of a base's holes from the shaft, from left to right."""
    least, most = spacings(subject)
    halves = [(least + most) / 4, subject.get("inner_spacing", 0) / 2] if most else []
    return sorted(side * half for half in halves if half for side in (-1, 1))


def add_hidden_holes(view: View, depth: float) -> None:
    """Add a base's holes to the front view, where they are hidden inside the feet."""
    half = opening_length(view.subject) / 2
    for x in hole_columns(view.subject):
        view.add(*[line(edge, 0, edge, depth, "hidden") for edge in (x - half, x + half)])
        view.add(line(x, -0.15 * depth, x, 1.15 * depth, "centre"))


def likely_base_width(subject: Subject, radius: float) -> float:
    rows = subject.get("cross_spacing", 0) + 2.4 * hole_width(subject)
    return subject.get("base_width", max(rows, 0.9 * radius))


def base_view(subject: Subject, length_name: FigureName, length: float, width: float) -> View:
    """The underside of a base, with its holes or slots."""
    view = View("base", subject)
    layer = subject.layer_for(length_name, "base_width")
    view.add(rectangle(-length / 2, -width / 2, length / 2, width / 2, layer))
    view.add_centre_lines(length / 2 + 0.1 * width, 0.6 * width)
    view.measure_width(length_name, -width / 2)
    view.measure_height("base_width", length / 2, "right")
    columns = hole_columns(subject)
    if not columns:
        view.notes.append(NO_POSITIONS)
        return view
    row = subject.get("cross_spacing", 0) / 2
    if subject.bolts > 2 and not row:
        view.add(*[line(x, -0.6 * width, x, 0.6 * width, "centre") for x in columns])
        view.notes.append("The distance between the rows of bolts is not known: no hole is drawn.")
    else:
        _add_base_holes(view, columns, [row, -row] if row else [0])
    least, most = spacings(subject)
    view.measure_width(subject.first_known("spacing_min", "spacing_max"), -row)
    if most > least:
        view.measure_width("spacing_max", -row)
    view.measure_width("inner_spacing", -row)
    view.measure_height("cross_spacing", columns[-1], "right")
    return view


def _add_base_holes(view: View, columns: list[float], rows: list[float]) -> None:
    subject = view.subject
    length, width = opening_length(subject), hole_width(subject)
    for centre in [Position(x, y) for x in columns for y in rows]:
        view.add(slot(centre, length, width) if length > width else _hole(centre, width))
        view.add_centre_lines(length / 2 + width / 4, 0.75 * width, centre)
    first = Position(columns[0] + (length - width) / 2, rows[0])
    view.callouts.append(Callout("bolt_size", _hole(first, width)))
    if length > width:
        ends = [(columns[-1] + side * length / 2, rows[0]) for side in (-1, 1)]
        view.measure("slot_length", ends[0], ends[1], "above")
        if "slot_length" not in subject:
            view.notes.append("The length of the slots is indicative.")
    elif subject.seat != "tapped-base":
        view.notes.append("The holes may be slots.")
    if not subject.bolts:
        view.notes.append(
            "The number of bolts is not known: holes are drawn at the spacings given."
        )


def _hole(centre: Position, diameter: float) -> Circle:
    return Circle(centre, diameter / 2, "holes")


def circle_positions(subject: Subject) -> list[Position]:
    """The centres of a flange's holes, counterclockwise, or none if they are not known."""
    count = subject.bolts
    if "bolt_square" in subject and count in (0, 4):
        half = subject["bolt_square"] / 2
        return [
            Position(half, half),
            Position(-half, half),
            Position(-half, -half),
            Position(half, -half),
        ]
    if "bolt_circle" not in subject or not 2 <= count <= _MOST_HOLES:
        return []
    centres = evenly_spaced(count, subject["bolt_circle"] / 2)
    # No bolt can stand in the joint of a split flange.
    is_in_joint = subject.is_split and count % 4 == 2 and count > 2
    return [Position(-y, x) for x, y in centres] if is_in_joint else centres


def evenly_spaced(count: int, radius: float) -> list[Position]:
    """Points on a circle, with the two lowest ones level, as holes are usually drawn."""
    first = math.pi / count - math.pi / 2
    return [ORIGIN.towards(first + math.tau * index / count, radius) for index in range(count)]


def add_flange_holes(view: View, *, on_circle: bool) -> None:
    """Add a flange's holes. Those of a square flange are dimensioned by their square alone."""
    subject = view.subject
    centres = circle_positions(subject)
    is_square = len(centres) == 4 and "bolt_square" in subject
    if "bolt_circle" in subject and (on_circle or not is_square):
        if len(centres) != 2:
            view.add(Circle(ORIGIN, subject["bolt_circle"] / 2, "centre"))
        view.measure_width("bolt_circle", 0)
    if not centres:
        view.notes.append(NO_POSITIONS)
        return
    upper_left = min(centres, key=lambda centre: centre.x - 1.1 * centre.y)
    add_round_holes(view, centres, upper_left)
    if is_square:
        view.measure_width("bolt_square", centres[-1].y)
        view.measure_height("bolt_square", centres[1].x, "left")
    elif len(centres) > 2:
        view.notes.append("The holes are drawn evenly spaced: their angles are not known.")


def add_round_holes(view: View, centres: list[Position], noted: Position) -> None:
    """Add holes, with their callout on the one at `noted`."""
    width = hole_width(view.subject)
    for centre in centres:
        view.add(_hole(centre, width))
        view.add_centre_lines(0.75 * width, 0.75 * width, centre)
    view.callouts.append(Callout("bolt_size", _hole(noted, width)))
