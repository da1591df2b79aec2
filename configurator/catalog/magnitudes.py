"""The range in which a figure of a real mounted bearing lies, given its bore.

The ranges are wide. Most leave a factor of two or more beyond the smallest and the largest
figure of the built-in lines, whose bores run from 1/2 to 24 in. They catch a wrong unit or a
misplaced thousands mark, and cannot catch a wrong digit.
"""

from typing import NamedTuple

from configurator.catalog.facts import NumberFact


class Scale(NamedTuple):
    """A figure in its internal unit lies from `least` to `most`, times bore ** `power`."""

    least: float
    most: float
    power: float = 0

    def range_for(self, bore_in: float) -> tuple[float, float]:
        """The lowest and the highest plausible figure for a bore in inches.

        >>> Scale(0.5, 6, power=1).range_for(2)
        (1.0, 12)
        """
        size = bore_in**self.power
        return self.least * size, self.most * size


# A rating grows a little more slowly than the square of the bore.
_LOAD = 1.6
# The frame of a take-up is as long as its travel, whatever its bore, so these have much room.
_ALONG_BASE = Scale(0.4, 80, 1)
_ACROSS_FACE = Scale(0.6, 12, 1)

SCALES: dict[NumberFact, Scale] = {
    "shaft": Scale(0.1, 50),
    "rating": Scale(200, 40_000, _LOAD),
    "static_rating": Scale(100, 80_000, _LOAD),
    "thrust_rating": Scale(0, 40_000, _LOAD),
    "frame_load": Scale(50, 40_000, _LOAD),
    "max_rpm": Scale(50, 40_000, -1),
    "max_dn": Scale(2_000, 1_500_000),
    "min_temperature": Scale(-330, 100),
    "max_temperature": Scale(100, 1_500),
    "weight": Scale(0.03, 100, 2.5),
    "bolts": Scale(0, 24),
    "bolt_size": Scale(0.025, 1.6, 1),
    "centre_height": Scale(0.45, 8, 1),
    "overall_height": Scale(0.9, 16, 1),
    "length": Scale(0.1, 8, 1),
    "base_width": Scale(0.2, 8, 1),
    "cross_spacing": Scale(0.15, 8, 1),
    "slot_width": Scale(0.08, 2, 1),
    "axial_float": Scale(0, 1, 1),
    "travel_length": Scale(0.3, 80, 1),
    **dict.fromkeys(("spacing_min", "spacing_max", "inner_spacing", "base_length"), _ALONG_BASE),
    **dict.fromkeys(("bolt_square", "bolt_circle", "pilot_diameter"), _ACROSS_FACE),
    **dict.fromkeys(("outside_diameter", "guide_spacing"), _ACROSS_FACE),
    "slip_factor": Scale(0.1, 1),
    "e": Scale(0.05, 3),
    **dict.fromkeys(("x1", "x2"), Scale(0, 2)),
    **dict.fromkeys(("y1", "y2"), Scale(0, 15)),
    "cage_frequency": Scale(0.15, 0.95),
    **dict.fromkeys(("outer_frequency", "inner_frequency", "roller_frequency"), Scale(1, 60)),
}

# The figures that each of these cannot exceed.
NEVER_ABOVE: dict[NumberFact, tuple[NumberFact, ...]] = {
    "spacing_min": ("spacing_max", "base_length"),
    "centre_height": ("overall_height",),
    "min_temperature": ("max_temperature",),
}
