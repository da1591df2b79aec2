"""Warn where a replacement moves the bearing along the shaft, or needs more room."""

from collections.abc import Iterator, Mapping

from configurator.catalog.facts import EnvelopeLength
from configurator.lines.configuration import Configuration
from configurator.messages import Message, joined
from configurator.replacement.fit.mounting import OuterSize, envelope_of
from configurator.replacement.original import Original
from configurator.replacement.wording import Gap, match_finding
from configurator.results import Finding

# Units of one footprint differ by this much as a rule, in inches, with a little for rounding. A
# warning for less would be on almost every match.
_ORDINARY_GROWTH = 1 / 4 + 0.006
_ORDINARY_SHIFT = 1 / 8 + 0.006

_LARGER: dict[EnvelopeLength, str] = {
    "length": "longer along the shaft",
    "overall_length": "longer in the line of travel",
    "base_length": "longer in the base",
    "base_width": "wider in the base",
    "overall_height": "higher overall",
    "housing_width": "wider in the housing",
    "pilot_length": "longer in the pilot",
    "face_to_collar": "further out from the mounting face at the collar",
}
_UNDER_BOLT_HEAD: dict[EnvelopeLength, str] = {
    "foot_thickness": "foot",
    "flange_thickness": "flange",
}


def clearance_findings(old: Original, new: Configuration) -> Iterator[Finding]:
    before, after = old.envelope, envelope_of(new)
    growth = {
        name: after.figures[name] - figure
        for name, figure in before.figures.items()
        if name in after.figures
    }
    shift = growth.get("face_to_centre", 0)
    if abs(shift) > _ORDINARY_SHIFT:
        yield match_finding(
            "moves",
            "warning",
            "The bearing moves {gap} along the shaft, {way} the machine. Check the shaft's length, "
            "its shoulders, and the overhang of whatever it carries.",
            new.source_of("face_to_centre"),
            gap=_gap(shift, before, after, "face_to_centre"),
            way="away from" if shift > 0 else "towards",
        )
    if larger := list(_larger(old, new, growth)):
        ways = joined(larger, "; ")
        yield match_finding("more-room", "warning", "It needs more room: {ways}.", ways=ways)
    for name, part in _UNDER_BOLT_HEAD.items():
        if growth.get(name, 0) > _ORDINARY_SHIFT:
            gap = _gap(growth[name], before, after, name)
            template = "Its {part} is {gap} thicker, so the old bolts may be too short."
            yield match_finding("longer-bolts", "note", template, part=part, gap=gap)
    if growth.get("axial_float", 0) < -1 / 32:
        gap = _gap(growth["axial_float"], before, after, "axial_float")
        template = "It lets the shaft expand {gap} less."
        yield match_finding(
            "less-float", "warning", template, new.source_of("axial_float"), gap=gap
        )


def _larger(
    old: Original, new: Configuration, growth: Mapping[EnvelopeLength, float]
) -> Iterator[str]:
    """Each way in which the new unit is larger than is ordinary, in words."""
    before, after = old.envelope, envelope_of(new)
    for name, words in _LARGER.items():
        if growth.get(name, 0) > _ORDINARY_GROWTH:
            yield joined([_gap(growth[name], before, after, name), words])
    if "face_to_collar" not in growth:
        # A pillow block of the same length may still reach further on its collar's side.
        reach = growth.get("centre_to_collar", 0)
        if reach > _ORDINARY_GROWTH >= growth.get("length", 0):
            yield joined([_gap(reach, before, after, "centre_to_collar"), "longer at the collar"])
    elif "length" in growth and old["caps"] == new["caps"] == "none":
        behind = min(
            growth["length"] - growth["face_to_collar"],
            after.figures["length"] - after.figures["face_to_collar"],
        )
        if behind > _ORDINARY_GROWTH:
            gap = _gap(behind, before, after, "face_to_collar")
            yield Message("{gap} deeper behind the mounting face", gap=gap)
    old_flange, new_flange = _across_flange(before), _across_flange(after)
    if old_flange and new_flange and new_flange - old_flange > _ORDINARY_GROWTH:
        gap = _gap(new_flange - old_flange, before, after, "flange_width", "flange_diameter")
        yield Message("{gap} wider across the flange", gap=gap)
    if "length" not in growth and old["caps"] == "none" and new["caps"] not in (None, "none"):
        yield "its caps or shield add a length that is not known"


def _across_flange(envelope: OuterSize) -> float | None:
    return envelope.figures.get("flange_diameter") or envelope.figures.get("flange_width")


def _gap(change: float, old: OuterSize, new: OuterSize, *names: EnvelopeLength) -> str:
    """The size of a change. It is only "about" so if a figure is not published."""
    gap = Gap(abs(change) if (change * 64).is_integer() else round(abs(change), 2))
    is_proven = not any(name in side.unproven for side in (old, new) for name in names)
    return Message("{gap}" if is_proven else "about {gap}", gap=gap)
