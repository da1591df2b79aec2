"""What a check does when the catalog has no figure for it, or one that cannot be right.

There are two kinds of gap. A *lost* limit is printed by the maker, but our copy does not show it:
its cell is `?`. A duty then passes only under a bound that the catalog does give. A limit that the
maker *never states* has no cell at all, and the user gets a note. Either way the check is not made.

A `?` in a table that is not the maker's stands for a limit that is in no document at hand, as for a
unit that is known from a distributor's list. It is treated like a lost one, in other words.
"""

from functools import lru_cache
from typing import Literal, NamedTuple

from configurator.catalog.facts import TERMS, Fact, NumberFact
from configurator.catalog.vocabulary import as_number
from configurator.lines.configuration import Configuration
from configurator.lines.doubts import Doubt, doubts_about
from configurator.messages import Message, Quantity
from configurator.rating.checks import LifeCheck
from configurator.rating.worksheet import LimitKind, Worksheet
from configurator.solver.search import solve

# The sizes whose limit is no higher than a unit's own: smaller for a load, larger for a speed.
SafeSide = Literal["smaller", "larger"]

# A life or a limit rests on these, so one that is far too high would pass any duty.
_CAPACITIES = ("rating", "static_rating", "thrust_rating", "frame_load", "max_rpm")


class Bound(NamedTuple):
    """A figure that a lost limit is not under. `origin` says whose it is, for the user."""

    value: float
    origin: str


class _Distance(NamedTuple):
    """The difference between two sizes. The rating counts first."""

    rating: float
    bore: float


_SAME_SIZE = _Distance(0, 0)


class _OtherSize(NamedTuple):
    distance: _Distance
    limit: float
    code: str


def is_lost(unit: Configuration, fact: Fact) -> bool:
    """Whether a table marks the fact as lost. One that no table mentions is not lost."""
    return (
        unit.facts[fact] is None
        and unit.provider_of(fact) is not None
        and not unit.has_own_meaning(fact)
    )


def say_lost(unit: Configuration, what: str, fact: Fact) -> str:
    """The clause that says why a lost figure is missing. `what` names that figure."""
    table = unit.provider_of(fact)
    if table is not None and table.evidence != "published":
        return f"{what} is in no document that we have"
    return f"{what} is lost from our copy of the catalog"


def refuse_lost(worksheet: Worksheet, check: LifeCheck, what: str, fact: Fact) -> None:
    """Fail a check whose figure is lost and has no bound. `what` names that figure."""
    unit = worksheet.unit
    worksheet.consult_unchecked(check, say_lost(unit, what, fact), unit.source_of(fact))


def stated_number(worksheet: Worksheet, check: LifeCheck, fact: NumberFact) -> float | None:
    """A figure that only some units have. If it is lost, the check fails."""
    unit = worksheet.unit
    if is_lost(unit, fact):
        what = f"The figure '{unit.catalog.label(fact)}'"
        refuse_lost(worksheet, check, what, fact)
    return unit.number(fact)


def check_lost_limit(
    worksheet: Worksheet, kind: LimitKind, value: float, bound: Bound | None, fact: Fact
) -> None:
    """Pass a value against a lost limit only if it is within `bound`."""
    what = f"This unit's {kind.name.lower()} limit"
    if bound is None:
        refuse_lost(worksheet, kind.rule, what, fact)
        return
    lost, source = say_lost(worksheet.unit, what, fact), worksheet.unit.source_of(fact)
    worksheet.record_limit(kind, value, bound.value, source)
    parts = {
        "lost": lost,
        "value": Quantity(value, kind.unit),
        "bound": Quantity(bound.value, kind.unit, "down"),
        "origin": bound.origin,
    }
    if value <= bound.value:
        message = Message("{lost}, but {value} is within the {bound} of {origin}.", **parts)
        worksheet.not_made(kind.rule, message, source)
    else:
        cause = Message("{lost}, and {value} is over the {bound} of {origin}", **parts)
        worksheet.consult_unchecked(kind.rule, cause, source)


@lru_cache(maxsize=1024)
def bound_from_next_size(unit: Configuration, fact: NumberFact, side: SafeSide) -> Bound | None:
    """The limit of the nearest size on the safe side, among units that are otherwise alike.

    Where the catalog's figures do not follow the size, a lower one from another size is taken.
    """
    known = [
        _OtherSize(_distance(unit, other, side), limit, other.code)
        for other in _other_sizes(unit, fact)
        if (limit := other.number(fact)) is not None
    ]
    nearest = min((each.distance for each in known if each.distance > _SAME_SIZE), default=None)
    if nearest is None:
        return None
    lowest = min((each for each in known if each.distance <= nearest), key=lambda each: each.limit)
    return Bound(lowest.limit, lowest.code)


def _other_sizes(unit: Configuration, fact: NumberFact) -> list[Configuration]:
    """The unit in every size. Other series count too if they share the table of this fact."""
    form, table = unit.form, unit.provider_of(fact)
    in_table = form.scope_of(table.reads) if table else form.fields
    free = form.fields_with("bore", "follows")
    free = free + [name for name in form.fields_with("series") if name not in in_table]
    kept = {name: [value] for name, value in unit.choices.items() if name not in free}
    return list(solve(form, kept))


def _distance(unit: Configuration, other: Configuration, side: SafeSide) -> _Distance:
    """How far the other unit lies on the safe side, or `_SAME_SIZE` if it does not.

    Rating and bore have to agree, because a larger bore is sometimes made in a smaller bearing.
    """
    smaller, larger = (other, unit) if side == "smaller" else (unit, other)
    rating = (larger["rating"] or 0) - (smaller["rating"] or 0)
    bore = (larger.bore_in or 0) - (smaller.bore_in or 0)
    return _Distance(rating, bore) if rating >= 0 and bore >= 0 else _SAME_SIZE


def check_catalog_doubts(worksheet: Worksheet) -> None:
    """Keep a mistake in a user's catalog from passing a duty that the real unit would fail."""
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
