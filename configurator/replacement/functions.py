"""Warn where a replacement does not do something that the old unit did."""

from collections.abc import Iterator

from configurator.catalog.vocabulary import Caps
from configurator.lines.configuration import Configuration
from configurator.replacement.original import Original
from configurator.results import Finding

_CLOSED: tuple[Caps, ...] = ("closed", "end-cover", "open-and-closed")


def loses_spring(old: Original, new: Configuration) -> bool:
    return old["spring_loaded"] == "yes" and new["spring_loaded"] != "yes"


def is_split(unit: Original | Configuration) -> bool:
    """A line that does not say so is taken to be split if its bearing is held by clamping rings."""
    return unit["split"] == "yes" if unit["split"] else unit["lock"] == "clamp"


def function_findings(old: Original, new: Configuration) -> Iterator[Finding]:
    if new["caps"] in _CLOSED and old["caps"] not in _CLOSED:
        message = (
            "It is closed on one side, so the shaft has to end in it. "
            "A shaft that runs through the old unit does not fit."
        )
        yield Finding("interchange.closes-shaft", "warning", message, new.source_of("caps"))
    if loses_spring(old, new):
        message = (
            "The old take-up is spring-loaded and this one is rigid: "
            "it neither absorbs shock nor keeps up the tension."
        )
        yield Finding("interchange.no-spring", "warning", message)
    elif old.unit is not None and new["spring_loaded"] == "yes" != old["spring_loaded"]:
        message = (
            "This take-up is spring-loaded and the old one is rigid: the shaft gives way under "
            "load, and the spring needs room at the end of the frame."
        )
        yield Finding("interchange.adds-spring", "warning", message, new.source_of("spring_loaded"))
    if is_split(old) and not is_split(new):
        message = (
            "The old bearing is split and this one is not: it has to go on over the shaft end."
        )
        yield Finding("interchange.not-split", "warning", message)
    floating_was_optional = old.unit is not None and not old.unit.needs_floating
    if floating_was_optional and new["expansion"] == "no" and new.needs_floating:
        message = "With this unit fixed, its maker wants the shaft's other bearing to float."
        yield Finding("interchange.needs-floating", "note", message, new.catalog.cite(None))
