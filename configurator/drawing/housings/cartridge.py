"""Round units that sit in a bore of the machine: cartridges, inserts and duplex units."""

import math

from configurator.drawing.housings import holes
from configurator.drawing.housings.bearing import (
    Barrel,
    add_barrels,
    add_bearing_end,
    add_bearing_side,
    bearing_barrel,
    likely_radius,
)
from configurator.drawing.shapes import ORIGIN, Circle, Contour, Vertex
from configurator.drawing.subject import Subject
from configurator.drawing.view import View, Views


def cartridge(subject: Subject) -> Views:
    """A cartridge or an insert."""
    likely = likely_radius(subject) * (0.8 if subject.kind == "insert" else 1)
    radius = subject.get("outside_diameter", 2 * likely) / 2
    layer = subject.layer_for("outside_diameter")
    front = View("front", subject)
    front.add(Circle(ORIGIN, radius, layer))
    add_bearing_end(front, ORIGIN, radius)
    front.add_centre_lines(1.08 * radius, 1.08 * radius)

    side = View("side", subject)
    bearing = bearing_barrel(subject, 0, radius)
    half = subject.get("housing_width", 0.55 * (bearing.end - bearing.start)) / 2
    seat = Barrel(-half, half, radius, layer)
    if subject.seat == "sphere":
        seat = seat._replace(start=-min(half, 0.5 * radius), end=min(half, 0.5 * radius))
        side.add(_spherical(seat))
        side.notes.append("The seat is spherical.")
    else:
        add_barrels(side, [seat])
    add_bearing_side(side, bearing, 0, [seat])
    side.measure_height("outside_diameter", 0, "right")
    side.measure_width("housing_width", -radius)
    return Views("shaft", [front, side])


def _spherical(seat: Barrel) -> Contour:
    angle = math.asin(seat.end / seat.radius)
    x, y, bulge = seat.end, seat.radius * math.cos(angle), math.tan(angle / 2)
    corners = (Vertex(x, y, bulge), Vertex(-x, y), Vertex(-x, -y, bulge), Vertex(x, -y))
    return Contour(corners, seat.layer)


def duplex(subject: Subject) -> Views:
    """A bearing between two covers, which bolt to either side of the machine's wall."""
    race = subject.get("outside_diameter", 1.6 * likely_radius(subject)) / 2
    cover = subject.get("bolt_circle", 2.5 * race) / 2 + holes.hole_width(subject)
    front = View("front", subject)
    front.add(Circle(ORIGIN, cover), Circle(ORIGIN, race, "hidden"))
    add_bearing_end(front, ORIGIN, race)
    front.add_centre_lines(1.08 * cover, 1.08 * cover)
    holes.add_flange_holes(front, on_circle=True)

    side = View("side", subject)
    bearing = bearing_barrel(subject, 0, race)
    inner, outer = [share * (bearing.end - bearing.start) for share in (0.17, 0.27)]
    parts = [
        Barrel(-outer, -inner, cover),
        Barrel(-inner, inner, race, subject.layer_for("outside_diameter")),
        Barrel(inner, outer, cover),
    ]
    add_barrels(side, parts)
    add_bearing_side(side, bearing, 0, parts)
    side.measure_height("outside_diameter", inner, "right")
    return Views("shaft", [front, side])
