"""Housings on the end of a rod or a pipe: hangers and rod ends."""

import math

from configurator.drawing.housings import holes
from configurator.drawing.housings.bearing import (
    add_bearing_end,
    has_lengths,
    likely_radius,
    plain_side,
)
from configurator.drawing.shapes import ORIGIN, Contour, Position, Vertex, line
from configurator.drawing.subject import Subject
from configurator.drawing.view import View, Views


def hanger(subject: Subject) -> Views:
    """A ring that hangs from a threaded boss."""
    radius = likely_radius(subject)
    reach = subject.get("centre_height", subject.get("overall_height", 2.7 * radius) - radius)
    radius = subject.get("overall_height", reach + radius) - reach
    radius = min(max(radius, 0.6 * subject.get("bore", reach)), 0.95 * reach)
    neck = 0.4 * radius
    front = View("front", subject)
    ring, joint = _ring(neck, radius)
    corners = (Vertex(-neck, joint, ring), Vertex(neck, joint), Vertex(neck, reach))
    front.add(Contour((*corners, Vertex(-neck, reach)), "indicative"))
    front.add(*[line(x, reach, x, (reach + joint) / 2, "hidden") for x in (-neck / 2, neck / 2)])
    add_bearing_end(front, ORIGIN, radius)
    front.add(line(-1.1 * radius, 0, 1.1 * radius, 0, "centre"))
    front.add(line(0, -1.1 * radius, 0, reach + 0.1 * radius, "centre"))
    front.measure("centre_height", (-1.1 * radius, 0), (-neck, reach), "left")
    if math.isclose(reach + radius, subject.get("overall_height", 0)):
        front.measure("overall_height", (0, -radius), (-neck, reach), "left")
    if not has_lengths(subject):
        return Views("shaft", [front])
    return Views("shaft", [front, plain_side(subject, radius, -radius, reach)])


def rod_end(subject: Subject) -> Views:
    """A ring on a neck, with a tee that bolts to the rod."""
    radius = likely_radius(subject)
    centre = subject.get("centre_height", 1.6 * radius)
    radius = min(radius, 0.85 * centre)
    least, most = holes.spacings(subject)
    hole = holes.hole_width(subject)
    length = subject.get("base_length", most + 2.4 * hole if most else 1.2 * radius)
    neck = min(0.45 * radius, max(least / 2 - hole, length / 8))
    foot = 0.45 * (centre - radius)
    ring, joint = _ring(neck, radius)
    right = [Vertex(length / 2, 0), Vertex(length / 2, foot), Vertex(neck, foot)]
    left = [Vertex(-neck, centre - joint), *[Vertex(-x, y) for x, y, _ in reversed(right)]]
    front = View("front", subject)
    front.add(Contour((*right, Vertex(neck, centre - joint, ring), *left), "indicative"))
    add_bearing_end(front, Position(0, centre), radius)
    front.add(line(-1.1 * radius, centre, 1.1 * radius, centre, "centre"))
    front.add(line(0, -0.1 * radius, 0, centre + 1.1 * radius, "centre"))
    holes.add_hidden_holes(front, foot)
    front.measure("centre_height", (-length / 2, 0), (-1.1 * radius, centre), "left")
    width = holes.likely_base_width(subject, 0.6 * radius)
    views = [front, holes.base_view(subject, "base_length", length, width)]
    if has_lengths(subject):
        views.append(plain_side(subject, radius, 0, centre + radius, centre))
    return Views("base", views)


def _ring(neck: float, radius: float) -> tuple[float, float]:
    """The bulge of a ring that a neck interrupts, and how far from its centre the two meet."""
    gap = math.asin(neck / radius)
    return math.tan((math.tau - 2 * gap) / 4), radius * math.cos(gap)
