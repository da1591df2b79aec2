"""Keep a mistake in a user's catalog from passing a duty that the real unit would fail."""

from configurator.catalog.facts import TERMS
from configurator.catalog.vocabulary import as_number
from configurator.lines.doubts import Doubt, doubts_about
from configurator.rating.worksheet import Worksheet

# A life or a limit rests on these, so one that is far too high would pass any duty.
_CAPACITIES = ("rating", "static_rating", "thrust_rating", "frame_load", "max_rpm")


def check_catalog_doubts(worksheet: Worksheet) -> None:
    for doubt in doubts_about(worksheet.unit):
        if doubt.is_too_high and doubt.fact in _CAPACITIES:
            message = f"Your catalog's {doubt.fact} cannot be right, so it proves no duty."
            worksheet.report("error", "catalog", message, doubt.provider.source)
            if doubt.fact == "rating":
                worksheet.life = None
        elif _is_beyond_misspelt_limit(worksheet, doubt):
            message = (
                f"The duty is beyond the figure under {doubt.fact} in your catalog. "
                f"If that is the limit, head it {doubt.meant}; if not, give {doubt.meant} too."
            )
            worksheet.report("error", "catalog", message, doubt.provider.source)


def _is_beyond_misspelt_limit(worksheet: Worksheet, doubt: Doubt) -> bool:
    """Whether the unit lacks a limit, and the duty exceeds the column that seems to hold it."""
    unit, duty, meant = worksheet.unit, worksheet.duty, doubt.meant
    asked = {
        "max_rpm": worksheet.rpm,
        "max_temperature": duty.temperature,
        "min_temperature": duty.temperature,
        "frame_load": duty.radial,
    }.get(meant or "")
    if meant is None or asked is None or unit.facts[meant] is not None:
        return False
    # A speed has only one unit, so its column is understood even if its heading names none.
    if unit.unit_of(doubt.fact) != TERMS[meant].unit and meant != "max_rpm":
        return False
    try:
        limit = as_number(unit.facts[doubt.fact])
    except ValueError:
        return False
    if limit is None:
        return False
    return asked < limit if meant == "min_temperature" else asked > limit
