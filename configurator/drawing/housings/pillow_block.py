"""Pillow blocks, with feet or with a tapped base."""

import math

from configurator.drawing.housings import holes
from configurator.drawing.housings.bearing import (
    Barrel,
    add_bearing_end,
    add_bearing_side,
    bearing_barrel,
    has_lengths,
    likely_radius,
)
from configurator.drawing.shapes import Contour, Layer, Position, Vertex, line, polygon
from configurator.drawing.subject import Subject
from configurator.drawing.view import View, Views


def pillow_block(subject: Subject) -> Views:
    centre = subject.get("centre_height", subject.get("overall_height", 0) / 2)
    centre = centre or 1.05 * likely_radius(subject)
    height = max(subject.get("overall_height", 1.97 * centre), 1.2 * centre)
    least, most = holes.spacings(subject)
    hole, is_tapped = holes.hole_width(subject), subject.seat == "tapped-base"
    radius = height - centre
    if is_tapped:
        likely_length = max(most + 2.4 * hole, 2 * radius)
    else:
        likely_length = most + holes.opening_length(subject) + 1.5 * hole if most else 3.6 * radius
    length_name = subject.first_known("base_length", "overall_length")
    length = subject.get(length_name, likely_length)
    if is_tapped:
        foot, shoulder = 0.6 * centre, length / 2
    else:
        foot = subject.get("foot_thickness", 0.42 * centre)
        # The casting rises from the feet clear of the bolts' heads.
        clear = subject.get("inner_spacing", least or length) / 2 - 0.8 * hole
        shoulder = min(max(clear, 0.85 * radius), 1.2 * radius, length / 2)
    radius = min(radius, shoulder)

    front = View("front", subject)
    layer = subject.layer_for(length_name, "overall_height")
    front.add(_casting(length / 2, Position(shoulder, foot), height, radius, layer))
    bearing_radius = min(radius, 0.95 * centre)
    add_bearing_end(front, Position(0, centre), bearing_radius)
    front.add(line(0, -0.05 * height, 0, 1.05 * height, "centre"))
    front.add(line(-1.1 * radius, centre, 1.1 * radius, centre, "centre"))
    holes.add_hidden_holes(front, 0.7 * foot if is_tapped else foot)
    front.measure("centre_height", (-length / 2, 0), (-1.1 * radius, centre), "left")
    front.measure("overall_height", (-length / 2, 0), (0, height), "left")
    if not is_tapped:
        front.measure("foot_thickness", (length / 2, 0), (length / 2, foot), "right")

    width = holes.likely_base_width(subject, radius)
    views = [front, holes.base_view(subject, length_name, length, width)]
    if has_lengths(subject):
        views.append(_side(subject, centre, height, width, foot, bearing_radius))
    return Views("base", views)


def _casting(
    half: float, shoulder: Position, height: float, radius: float, layer: Layer
) -> Contour:
    """The feet, and a round crown whose flanks run down to the shoulder of each foot."""
    crown = Position(0, height - radius)
    rise = shoulder.y - crown.y
    angle = math.atan2(rise, shoulder.x) + math.acos(min(1, radius / math.hypot(shoulder.x, rise)))
    flank = crown.towards(angle, radius)
    right = [Vertex(half, 0), Vertex(half, shoulder.y), Vertex(*shoulder)]
    over_the_top = Vertex(*flank, math.tan((math.pi - 2 * angle) / 4))
    left = [Vertex(-x, y) for x, y, _ in (over_the_top, *reversed(right))]
    return Contour((*right, over_the_top, *left), layer)


def _side(
    subject: Subject, centre: float, height: float, width: float, foot: float, radius: float
) -> View:
    view = View("side", subject)
    bearing = bearing_barrel(subject, 0, radius)
    half = min(width, subject.get("housing_width", 0.62 * (bearing.end - bearing.start))) / 2
    ledge = min(foot, 0.9 * (centre - bearing.radius))
    right = [(width / 2, 0), (width / 2, ledge), (half, ledge), (half, height)]
    left = [(-x, y) for x, y in reversed(right)]
    view.add(polygon([*right, *left], subject.layer_for("base_width", "overall_height")))
    add_bearing_side(view, bearing, 0, [Barrel(-half, half, radius)], centre)
    return view
