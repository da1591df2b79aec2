"""Compare the load ratings of two units, where both are on a known basis."""

from collections.abc import Iterator

from configurator.lines.configuration import Configuration
from configurator.quantities import format_quantity
from configurator.rating.basis import comparable_rating
from configurator.rating.duty import ShaftFit
from configurator.results import Finding

# Ratings are printed to three figures, so a loss of less than half a per cent may be rounding.
_WEAKER_BELOW = 0.995


def both_state_fits(old: Configuration, new: Configuration) -> bool:
    """Whether both ratings can be reduced for the shaft fit. A reference line's never is."""
    return not (old.catalog.is_reference or new.catalog.is_reference)


def _ratings(old: Configuration, new: Configuration, fit: ShaftFit) -> tuple[float, float] | None:
    used_fit = fit if both_state_fits(old, new) else None
    before, after = comparable_rating(old, used_fit), comparable_rating(new, used_fit)
    return (before, after) if before and after else None


def is_weaker(old: Configuration, new: Configuration, fit: ShaftFit = "slip") -> bool | None:
    """Whether the new unit has the lower rating, or None if the two cannot be compared."""
    ratings = _ratings(old, new, fit)
    return None if ratings is None else ratings[1] < ratings[0] * _WEAKER_BELOW


def strength_findings(old: Configuration, new: Configuration, fit: ShaftFit) -> Iterator[Finding]:
    ratings = _ratings(old, new, fit)
    if ratings is None:
        yield _not_compared(old, new, fit)
        return
    before, after = ratings
    if is_weaker(old, new, fit):
        with_fit = f" with a {fit} fit" if both_state_fits(old, new) else ""
        message = (
            f"Weaker: its load rating{with_fit} is {format_quantity(after, 'lbf')} against "
            f"{format_quantity(before, 'lbf')}, {1 - after / before:.0%} less."
        )
        yield Finding("interchange.weaker", "warning", message, new.source_of("rating"))
    states_edition = old["rating_edition"] or new["rating_edition"]
    if (states_edition or not both_state_fits(old, new)) and _edition(old) != _edition(new):
        message = (
            f"The ratings are from different editions. Old: {_edition(old)}. "
            f"New: {_edition(new)}. Makers revise their ratings, so part of a difference "
            "may be on paper only."
        )
        yield Finding("interchange.editions", "note", message)


def _edition(unit: Configuration) -> str:
    source = unit.source_of("rating") if unit.catalog.is_reference else unit.catalog.cite(None)
    return unit["rating_edition"] or source


def _not_compared(old: Configuration, new: Configuration, fit: ShaftFit) -> Finding:
    whose, unit = ("the old unit", old) if not comparable_rating(old, fit) else ("this unit", new)
    if unit.catalog.is_reference and unit["rating"]:
        cause = f"the source does not say what life the rating of {whose} is for"
    else:
        cause = f"that of {whose} is not at hand"
    message = f"The load ratings are not compared, as {cause}."
    return Finding("interchange.ratings-not-compared", "note", message)
