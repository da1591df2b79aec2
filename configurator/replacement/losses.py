"""Find what the old unit had or did that a replacement does not."""

from collections.abc import Iterator
from typing import get_args

from configurator.catalog.vocabulary import Caps, DutyClass
from configurator.lines.configuration import Configuration
from configurator.lines.construction import element_of
from configurator.rating.limits import speed_limit
from configurator.replacement.original import Original
from configurator.replacement.results import Loss
from configurator.solver.variants import extras_of

_CLOSED: tuple[Caps, ...] = ("closed", "end-cover", "open-and-closed")
_DUTIES: tuple[DutyClass, ...] = get_args(DutyClass)


def losses_between(old: Original, new: Configuration) -> tuple[Loss, ...]:
    """What is lost, the gravest first. A feature that `new` is not known to have counts as lost."""
    unit = old.unit
    is_lost: dict[Loss, bool] = {
        "through-shaft": new["caps"] in _CLOSED and old["caps"] not in _CLOSED,
        "expansion": old["expansion"] in ("yes", "either") and new["expansion"] in ("no", None),
        "location": old["expansion"] in ("no", "either") and new["expansion"] == "yes",
        "spring": loses_spring(old, new),
        "split": is_split(old) and not is_split(new),
        "corrosion-resistance": loses_corrosion_resistance(old, new),
        "duty": duty_steps(old, new) < 0,
        "frame-load": _is_lower(old["frame_load"], new["frame_load"]),
        "speed": unit is not None and _is_lower(speed_limit(unit)[0], speed_limit(new)[0]),
        "temperature": _is_lower(old["max_temperature"], new["max_temperature"]),
        "seal": old["seal_type"] not in (None, new["seal_type"]),
        "lock": old["lock"] not in (None, new["lock"]),
        "caps": old["caps"] not in (None, "none", new["caps"]),
        "option": unit is not None and any(lost_options(unit, new)),
    }
    return tuple(loss for loss, lost in is_lost.items() if lost)


def _is_lower(old: float | None, new: float | None) -> bool:
    return old is not None and new is not None and round(new) < round(old)


def loses_spring(old: Original, new: Configuration) -> bool:
    return old["spring_loaded"] == "yes" and new["spring_loaded"] != "yes"


def loses_corrosion_resistance(old: Original, new: Configuration) -> bool:
    return old["corrosion_resistant"] == "yes" and new["corrosion_resistant"] != "yes"


def is_split(unit: Original | Configuration) -> bool:
    """A line that does not say so is taken to be split if its bearing is held by clamping rings."""
    return unit["split"] == "yes" if unit["split"] else unit["lock"] == "clamp"


def has_other_element(old: Original, new: Configuration) -> bool:
    """Whether a ball unit stands for a roller unit, or the reverse."""
    return old.unit is not None and element_of(old.unit) not in (None, element_of(new))


def duty_steps(old: Original, new: Configuration) -> int:
    """How many duty classes heavier the new unit is. Only units with one element compare."""
    before, after = old["duty"], new["duty"]
    if before is None or after is None or has_other_element(old, new):
        return 0
    return _DUTIES.index(after) - _DUTIES.index(before)


def lost_options(old: Configuration, new: Configuration) -> Iterator[str]:
    """The fields of lost extras that no difference shows, and of a lost high-temperature seal."""
    if old.catalog.is_reference:
        # What another maker's mark stands for may well be standard in the new unit.
        return
    names = [name for name in extras_of(old) if name not in old.form.scope_of(["caps"])]
    if old["seal_type"] == new["seal_type"] and _has_high_temperature_seal(old):
        names += old.form.fields_with("seal")
    for name in names:
        if new.catalog is not old.catalog or new.fields[name] != old.fields[name]:
            yield name


def _has_high_temperature_seal(unit: Configuration) -> bool:
    seals = unit.form.fields_with("seal")
    standard = unit.replace(**{name: unit.form.domains[name][0] for name in seals})
    limit, standard_limit = unit["max_temperature"], standard["max_temperature"]
    return limit is not None and (standard_limit is None or limit > standard_limit)
