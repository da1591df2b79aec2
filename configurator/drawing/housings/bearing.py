"""The bearing inside any housing, from the shaft's end and from the side."""

from collections.abc import Iterable
from typing import NamedTuple

from configurator.drawing.shapes import Circle, Layer, Position, crossings, line, rectangle
from configurator.drawing.subject import Subject
from configurator.drawing.view import Callout, View


class Barrel(NamedTuple):
    """A round part seen from the side, from `start` to `end` along the shaft."""

    start: float
    end: float
    radius: float
    layer: Layer = "indicative"


def likely_radius(subject: Subject) -> float:
    """The radius that a housing for this shaft commonly has."""
    if "seat_diameter" in subject:
        return 0.62 * subject["seat_diameter"]
    return 0.95 * subject.get("bore", subject.get("length", 3) / 1.5) + 0.45


def collar_radius(subject: Subject, housing_radius: float) -> float:
    shaft_radius = subject.get("bore", housing_radius) / 2
    return shaft_radius + 0.3 * max(housing_radius - shaft_radius, 0)


def add_bearing_end(view: View, centre: Position, housing_radius: float) -> None:
    """Add the bore, the collar and the seal. A bare housing has only its opening."""
    collar = collar_radius(view.subject, housing_radius)
    if "seat_diameter" in view.subject:
        seat = Circle(centre, view.subject["seat_diameter"] / 2, "outline")
        view.rings.append(seat)
        view.callouts.append(Callout("seat_diameter", seat))
        return
    view.rings.append(Circle(centre, (collar + housing_radius) / 2))
    if "bore" in view.subject:
        bore = Circle(centre, view.subject["bore"] / 2, "outline")
        view.rings.append(Circle(centre, collar))
        view.add(bore)
        view.callouts.append(Callout("bore", bore))


def add_joint(front: View) -> None:
    """Add the joint of a split housing, from the outline in to the shaft on either side."""
    (x, y), outline = front.rings[0].centre, front.shapes[0]
    inner = front.subject.get("bore", 2 * front.rings[-1].radius) / 2
    # A take-up's outline includes the eye for its screw, which the joint must not cut.
    edges = list(crossings(front.rings[0] if front.subject.kind == "take-up" else outline, y))
    front.add(
        line(min(edges), y, x - inner, y, "split"), line(x + inner, y, max(edges), y, "split")
    )
    # Only a base settles which way the joint lies.
    indicative = "" if front.subject.kind == "pillow-block" else " Its direction is indicative."
    front.notes.append(f"The heavy line through the shaft's centre is the split.{indicative}")


def has_lengths(subject: Subject) -> bool:
    """Whether a side view would have a figure of the bearing to show."""
    return "length" in subject or "centre_to_collar" in subject or "face_to_collar" in subject


def bearing_barrel(subject: Subject, middle: float, housing_radius: float) -> Barrel:
    """The bearing with its collar to the right. `middle` is where its rollers or balls are."""
    length = subject.get("length", 1.5 * subject.get("centre_to_collar", housing_radius * 0.75))
    if subject.has_caps:
        # The length is over the caps, and no figure says where they begin.
        end = middle + length / 2
    else:
        end = subject.get("face_to_collar", middle + subject.get("centre_to_collar", length / 2))
    radius = collar_radius(subject, housing_radius)
    return Barrel(end - length, end, radius, subject.layer_for("length"))


def add_bearing_side(
    view: View, bearing: Barrel, middle: float, housing: Iterable[Barrel], axis: float = 0
) -> None:
    """Add the bearing, hidden where the housing covers it, with its lengths above it."""
    subject, top, bottom = view.subject, axis + bearing.radius, axis - bearing.radius
    covers = list(housing)
    for start, end in _uncovered(bearing, covers):
        view.add(rectangle(start, bottom, end, top, bearing.layer))
    for end in (bearing.start, bearing.end):
        if any(each.start < end < each.end for each in covers):
            view.add(line(end, bottom, end, top, "hidden"))
    if "bore" in subject:
        for y in (axis - subject["bore"] / 2, axis + subject["bore"] / 2):
            view.add(line(bearing.start, y, bearing.end, y, "hidden"))
    left = min(each.start for each in (bearing, *covers))
    right = max(each.end for each in (bearing, *covers))
    overrun = 0.08 * (right - left)
    view.add(line(left - overrun, axis, right + overrun, axis, "centre"))
    view.measure("length", (bearing.start, top), (bearing.end, top), "above")
    if subject.has_caps:
        view.notes.append("Where the caps stand along the shaft is indicative.")
    elif "centre_to_collar" in subject and "face_to_collar" not in subject:
        view.add(line(middle, bottom, middle, top, "centre"))
        collar = middle + subject["centre_to_collar"]
        view.measure("centre_to_collar", (middle, top), (collar, top), "above")


def add_barrels(view: View, barrels: list[Barrel]) -> None:
    """Add the parts of a round housing, leaving out what a larger part covers."""
    for barrel in barrels:
        larger = [each for each in barrels if each.radius > barrel.radius]
        for start, end in _uncovered(barrel, larger):
            view.add(rectangle(start, -barrel.radius, end, barrel.radius, barrel.layer))


def _uncovered(barrel: Barrel, covers: list[Barrel]) -> list[tuple[float, float]]:
    stretches, start = [], barrel.start
    for cover in sorted(covers):
        stretches.append((start, min(cover.start, barrel.end)))
        start = max(start, cover.end)
    stretches.append((start, barrel.end))
    return [(start, end) for start, end in stretches if end > start]


def plain_side(subject: Subject, radius: float, bottom: float, top: float, axis: float = 0) -> View:
    """The side of a housing whose width is not known, for the sake of the bearing's lengths."""
    view = View("side", subject)
    bearing = bearing_barrel(subject, 0, radius)
    half = subject.get("housing_width", 0.6 * (bearing.end - bearing.start)) / 2
    view.add(rectangle(-half, bottom, half, top, subject.layer_for("housing_width")))
    add_bearing_side(view, bearing, 0, [Barrel(-half, half, radius)], axis)
    view.measure_width("housing_width", bottom)
    return view
