"""Units that bolt to a wall: square, oval and round flanges, piloted flanges and brackets."""

import math

from configurator.drawing.housings import holes
from configurator.drawing.housings.bearing import (
    Barrel,
    add_barrels,
    add_bearing_end,
    add_bearing_side,
    bearing_barrel,
    has_lengths,
    likely_radius,
)
from configurator.drawing.shapes import (
    ORIGIN,
    Circle,
    Position,
    around,
    box_around,
    line,
    rectangle,
)
from configurator.drawing.subject import Subject
from configurator.drawing.view import View, Views


def flange(subject: Subject) -> Views:
    hole = holes.hole_width(subject)
    likely_circle = subject.get("flange_diameter", 3 * likely_radius(subject)) - 2 * hole
    circle = subject.get("bolt_circle", subject.get("bolt_square", 0) * math.sqrt(2))
    circle = circle or max(likely_circle, 2 * hole)
    boss = min(1.1 * likely_radius(subject), circle / 2 - 0.8 * hole)
    boss = max(boss, 0.62 * subject.get("bore", circle / 2))
    front = View("front", subject)
    is_round = (
        "flange_diameter" in subject
        or (
            subject.kind == "piloted-flange"
            and not (subject.bolts == 4 and "flange_width" in subject)
        )
        or (subject.bolts not in (2, 3, 4) and "bolt_square" not in subject)
    )
    if is_round:
        _add_round_plate(front, circle + 2.2 * hole)
    elif subject.bolts == 2:
        boss = _add_oval_plate(front, circle, boss)
    elif subject.bolts == 3:
        ears = [Circle(each, 1.1 * hole) for each in holes.evenly_spaced(3, circle / 2)]
        front.add(around(_with_boss_between(ears, 1.08 * boss), "indicative"))
    else:
        boss = _add_square_plate(front, circle / math.sqrt(2), boss)
    plate = box_around(front.shapes)
    front.rings.append(Circle(ORIGIN, boss))
    add_bearing_end(front, ORIGIN, boss)
    front.add_centre_lines(1.06 * plate.right, 1.06 * plate.top)
    holes.add_flange_holes(front, on_circle=is_round)
    has_side = has_lengths(subject) or "pilot_diameter" in subject or "flange_thickness" in subject
    views = [front, _side(subject, plate.bottom, plate.top, boss)] if has_side else [front]
    return Views("shaft", views)


def _with_boss_between(ears: list[Circle], boss: float) -> list[Circle]:
    """The circles that a plate's edge touches. The boss counts if it stands out between ears."""
    reach = math.hypot(*ears[0].centre) * math.cos(math.pi / len(ears)) + ears[0].radius
    if boss <= reach:
        return ears
    return [circle for ear in ears for circle in (ear, Circle(ORIGIN, boss))]


def _add_round_plate(view: View, likely_diameter: float) -> None:
    name = view.subject.first_known("flange_diameter", "flange_width", "overall_length")
    view.add(
        Circle(ORIGIN, view.subject.get(name, likely_diameter) / 2, view.subject.layer_for(name))
    )
    view.measure_width(name, 0)


def _add_oval_plate(view: View, spacing: float, boss: float) -> float:
    """Add the plate of a two-bolt flange, and return the radius of a boss that fits on it."""
    subject = view.subject
    length_name = subject.first_known("overall_length", "base_length")
    width_name = subject.first_known("flange_width", "overall_height")
    length = subject.get(length_name, spacing + 2.2 * holes.hole_width(subject))
    waist = min(subject.get(width_name, min(2.16 * boss, 0.6 * length)), 0.95 * length) / 2
    ear = min(max((length - spacing) / 2, 0.05 * length), 0.9 * waist)
    ears = [Circle(Position(side * (length / 2 - ear), 0), ear) for side in (1, -1)]
    view.add(around(_with_boss_between(ears, waist), subject.layer_for(length_name, width_name)))
    view.measure_width(length_name, 0)
    if 2 * waist == subject.get(width_name, 0):
        view.measure_height(width_name, 0, "left")
    return min(boss, 0.93 * waist)


def _add_square_plate(view: View, square: float, boss: float) -> float:
    """Add the plate of a four-bolt flange, and return the radius of a boss that fits on it."""
    subject, hole = view.subject, holes.hole_width(view.subject)
    name = subject.first_known("flange_width", "overall_length", "base_length", "overall_height")
    half = subject.get(name, square + 2.2 * hole) / 2
    corner = min(0.8 * hole, half / 2)
    centres = holes.evenly_spaced(4, (half - corner) * math.sqrt(2))
    view.add(around([Circle(each, corner) for each in centres], subject.layer_for(name)))
    view.measure_width(name, corner - half)
    return min(boss, 0.95 * half)


def flange_bracket(subject: Subject) -> Views:
    """A flange whose bolts are all on one side of the shaft."""
    boss = likely_radius(subject)
    height = max(subject.get("overall_height", 3.4 * boss), 2.5 * boss)
    half_width = subject.get("flange_width", 1.7 * boss) / 2
    ear = 0.33 * min(boss, half_width)
    low, spread = boss - height + ear, half_width - ear
    corners = [
        Position(-spread, low + 1.6 * ear),
        Position(0, low),
        Position(spread, low + 1.6 * ear),
    ]
    if subject.bolts == 4:
        corners = [Position(-spread, low), Position(spread, low)]
    front = View("front", subject)
    front.add(
        around([Circle(ORIGIN, boss), *[Circle(each, ear) for each in corners]], "indicative")
    )
    front.rings.append(Circle(ORIGIN, 0.92 * boss))
    add_bearing_end(front, ORIGIN, 0.92 * boss)
    front.add(line(-1.1 * boss, 0, 1.1 * boss, 0, "centre"))
    front.add(line(0, 1.1 * boss, 0, 0.9 * boss - height, "centre"))
    if height == subject.get("overall_height", 0):
        front.measure("overall_height", (0, boss - height), (0, boss), "left")
    front.measure_width("flange_width", corners[0].y)
    if subject.is_typical:
        holes.add_round_holes(front, corners, corners[-1])
    else:
        # No catalog fact says where a bracket's holes are, so only a measuring guide has them.
        front.notes.append(holes.NO_POSITIONS)
    if not has_lengths(subject):
        return Views("shaft", [front])
    return Views("shaft", [front, _side(subject, boss - height, boss, 0.92 * boss)])


def _side(subject: Subject, bottom: float, top: float, boss: float) -> View:
    """The mounting face is at x = 0, and the machine is to its left."""
    view = View("side", subject)
    is_piloted = subject.kind == "piloted-flange" or "pilot_diameter" in subject
    length = subject.get("length", subject.get("face_to_collar", 1.3 * boss))
    thickness = subject.get("flange_thickness", 0.22 * length)
    middle = subject.get("face_to_centre", 0 if is_piloted else _likely_middle(subject, length))
    if subject.has_caps and not is_piloted:
        bearing = bearing_barrel(subject, length / 2, boss)
    else:
        bearing = bearing_barrel(subject, middle, boss)
    housing = [Barrel(0, max(0.68 * bearing.end, 1.15 * thickness), boss)]
    if is_piloted:
        depth = subject.get("pilot_length", 0.3 * length)
        radius = subject.get("pilot_diameter", 2 * boss) / 2
        housing.append(Barrel(-depth, 0, radius, subject.layer_for("pilot_diameter")))
        view.measure_height("pilot_diameter", -depth, "left")
        view.measure("pilot_length", (-depth, -radius), (0, bottom), "below")
    add_barrels(view, [housing[0]._replace(start=thickness), *housing[1:]])
    view.add(rectangle(0, bottom, thickness, top, subject.layer_for("flange_thickness")))
    add_bearing_side(view, bearing, middle, housing)
    view.measure("flange_thickness", (0, bottom), (thickness, bottom), "below")
    if subject.get("face_to_centre", 0):
        view.add(line(middle, -bearing.radius, middle, bearing.radius, "centre"))
        view.measure("face_to_centre", (0, top), (middle, bearing.radius), "above")
    if not subject.has_caps:
        view.measure("face_to_collar", (0, bottom), (bearing.end, -bearing.radius), "below")
    return view


def _likely_middle(subject: Subject, length: float) -> float:
    """The place of the bearing's middle that puts its inner end at the mounting face."""
    return length - subject.get("centre_to_collar", length / 2)
