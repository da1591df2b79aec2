"""Which views a unit gets."""

from collections.abc import Callable

from configurator.catalog.vocabulary import Kind
from configurator.drawing.housings.bearing import add_joint
from configurator.drawing.housings.cartridge import cartridge, duplex
from configurator.drawing.housings.flange import flange, flange_bracket
from configurator.drawing.housings.hanger import hanger, rod_end
from configurator.drawing.housings.pillow_block import pillow_block
from configurator.drawing.housings.take_up import take_up
from configurator.drawing.subject import FigureName, Subject
from configurator.drawing.view import Views

_BY_KIND: dict[Kind, Callable[[Subject], Views]] = {
    "pillow-block": pillow_block,
    "flange": flange,
    "piloted-flange": flange,
    "flange-bracket": flange_bracket,
    "cartridge": cartridge,
    "duplex": duplex,
    "take-up": take_up,
    "hanger": hanger,
    "rod-end": rod_end,
    "insert": cartridge,
}
# A bare casting states no kind, but some figures belong to one kind only.
_KIND_BY_FIGURE: dict[FigureName, Kind] = {
    "travel_length": "take-up",
    "guide_spacing": "take-up",
    "centre_height": "pillow-block",
    "bolt_circle": "flange",
    "outside_diameter": "cartridge",
}


def views_of(subject: Subject) -> Views | None:
    """The views of a unit, or None if they would have no dimension but the bore."""
    implied = (kind for name, kind in _KIND_BY_FIGURE.items() if name in subject)
    kind = subject.kind or next(implied, None)
    if kind is None:
        return None
    drawn = _BY_KIND[kind](subject)
    if not any(view.measures for view in drawn.views):
        return None
    if subject.is_split:
        add_joint(drawn.views[0])
    return drawn
