"""Take-up blocks, alone and in their frames."""

from configurator.drawing.housings import holes
from configurator.drawing.housings.bearing import (
    Barrel,
    add_bearing_end,
    add_bearing_side,
    bearing_barrel,
    has_lengths,
    likely_radius,
    plain_side,
)
from configurator.drawing.shapes import ORIGIN, Circle, Position, line, polygon, rectangle
from configurator.drawing.subject import Subject
from configurator.drawing.view import View, Views

_TRAVEL_NOTE = "The block is drawn at mid-travel. Where the travel lies in the frame is indicative."


def take_up(subject: Subject) -> Views:
    if "travel_length" not in subject and "spacing_min" not in subject:
        return _block(subject)
    # A frame whose shaft moves away from its base has no one height, for the shaft or overall.
    has_height = any(
        name in subject or name in subject.lost for name in ("centre_height", "overall_height")
    )
    if "spacing_min" in subject and not has_height:
        return _upright_frame(subject)
    return _level_frame(subject)


def _block(subject: Subject) -> Views:
    likely_guides = subject.get("overall_height", 2.4 * likely_radius(subject)) / 1.17
    floor = subject.get("guide_spacing", likely_guides) / 2
    top = subject.get("overall_height", 2.34 * floor) / 2
    radius = 0.93 * floor
    length_name = subject.first_known("overall_length", "base_length")
    length = subject.get(length_name, 2.9 * floor)
    nose = min(floor, 0.4 * length)
    tail, neck = nose - length, 0.55 * floor

    front = View("front", subject)
    upper = [(nose, top), (-nose, top), (-nose, neck), (tail, neck)]
    lower = [(x, -y) for x, y in reversed(upper)]
    front.add(polygon([*upper, *lower], subject.layer_for(length_name, "overall_height")))
    # The eye holds the nut of the adjusting screw.
    eye = -nose - tail
    front.add(rectangle(tail + 0.4 * eye, -0.6 * neck, tail + 0.85 * eye, 0.6 * neck, "indicative"))
    front.add(*[line(-nose, y, nose, y, "hidden") for y in (floor, -floor)])
    front.rings.append(Circle(ORIGIN, min(radius, 0.95 * nose)))
    add_bearing_end(front, ORIGIN, min(radius, 0.95 * nose))
    front.add(line(tail - 0.1 * nose, 0, 1.1 * nose, 0, "centre"))
    front.add(line(0, -1.08 * top, 0, 1.08 * top, "centre"))
    front.measure(length_name, (tail, -neck), (nose, -top), "below")
    front.measure_height("overall_height", -nose, "left")
    front.notes.append("Where the shaft lies along the block is indicative.")
    return Views("shaft", [front, _block_side(subject, floor, top, radius)])


def _block_side(subject: Subject, floor: float, top: float, radius: float) -> View:
    view = View("side", subject)
    bearing = bearing_barrel(subject, 0, radius)
    groove = subject.get("slot_width", 0.3 * floor) / 2
    half = subject.get("housing_width", max(3 * groove, 0.55 * (bearing.end - bearing.start))) / 2
    upper = [(half, top), (groove, top), (groove, floor)]
    upper += [(-x, y) for x, y in reversed(upper)]
    lower = [(x, -y) for x, y in reversed(upper)]
    view.add(polygon([*upper, *lower], subject.layer_for("slot_width", "guide_spacing")))
    add_bearing_side(view, bearing, 0, [Barrel(-half, half, radius)])
    view.measure_width("slot_width", -top)
    view.measure_width("housing_width", -top)
    view.measure_height("guide_spacing", groove, "right")
    return view


def _level_frame(subject: Subject) -> Views:
    likely_centre = subject.get("overall_height", 3.4 * likely_radius(subject)) / 2.1
    centre = subject.get("centre_height", likely_centre)
    height = max(subject.get("overall_height", 2.05 * centre), 1.3 * centre)
    block = 0.72 * min(centre, height - centre)
    travel = subject.get("travel_length", 0)
    least, most = holes.spacings(subject)
    hole = holes.hole_width(subject)
    inside = travel / 2 + 1.1 * block
    end = max(least / 2 - 1.5 * hole, inside) if most else inside + 0.6 * block
    length = subject.get("base_length", max(most + 3 * hole, 2 * end))
    end = min(end, length / 2)
    foot, post = 0.4 * (centre - block), end - 0.25 * block

    front = View("front", subject)
    right = [(length / 2, 0), (length / 2, foot), (end, foot), (end, height)]
    left = [(-x, y) for x, y in reversed(right)]
    front.add(polygon([*right, *left], subject.layer_for("base_length", "overall_height")))
    front.add(rectangle(-post, centre - block, post, centre + block, "indicative"))
    screw = 0.12 * block
    front.add(rectangle(block, centre - screw, post, centre + screw, "indicative"))
    _add_sliding_block(front, Position(0, centre), block)
    front.add(line(-end - block / 4, centre, end + block / 4, centre, "centre"))
    for x in dict.fromkeys((-travel / 2, 0, travel / 2)):
        front.add(line(x, centre - 1.1 * block, x, centre + 1.1 * block, "centre"))
    holes.add_hidden_holes(front, foot)
    front.measure_width("travel_length", centre - block)
    front.measure("centre_height", (-length / 2, 0), (-end, centre), "left")
    front.measure("overall_height", (-length / 2, 0), (-end, height), "left")
    return _frame_views(front, length, block, height, centre)


def _upright_frame(subject: Subject) -> Views:
    least, most = holes.spacings(subject)
    hole, travel = holes.hole_width(subject), subject.get("travel_length", 0)
    length = subject.get("base_length", most + 3 * hole)
    side = max(least / 2 - 1.5 * hole, least / 4)
    block, foot = 0.75 * side, 0.15 * side
    centre = foot + 1.1 * block + travel / 2
    height = 2 * centre

    front = View("front", subject)
    right = [(length / 2, 0), (length / 2, foot), (side, foot), (side, height)]
    front.add(polygon([*right, *[(-x, y) for x, y in reversed(right)]], "indicative"))
    front.add(rectangle(-block, foot, block, height - foot, "indicative"))
    front.add(rectangle(-0.12 * block, centre + block, 0.12 * block, height - foot, "indicative"))
    _add_sliding_block(front, Position(0, centre), block)
    front.add(line(0, -foot, 0, height + foot, "centre"))
    low, high = centre - travel / 2, centre + travel / 2
    front.add(*[line(-side, y, side, y, "centre") for y in dict.fromkeys((low, centre, high))])
    holes.add_hidden_holes(front, foot)
    front.measure("travel_length", (-side, low), (-side, high), "left")
    return _frame_views(front, length, block, height, centre)


def _add_sliding_block(view: View, centre: Position, half: float) -> None:
    view.add(rectangle(-half, centre.y - half, half, centre.y + half, "indicative"))
    add_bearing_end(view, centre, half)
    view.notes.append(_TRAVEL_NOTE)


def _frame_views(front: View, length: float, block: float, height: float, centre: float) -> Views:
    subject, views = front.subject, [front]
    if "spacing_min" in subject or "base_length" in subject:
        width = holes.likely_base_width(subject, block)
        views.append(holes.base_view(subject, "base_length", length, width))
    else:
        front.notes.append(holes.NO_POSITIONS)
    if has_lengths(subject):
        views.append(plain_side(subject, block, 0, height, centre))
    return Views("base", views)
