"""Tell the buyer what a replacement loses, and where it behaves differently."""

from collections.abc import Iterator
from typing import assert_never

from configurator.lines.configuration import Configuration
from configurator.rating.limits import speed_limit
from configurator.replacement.losses import has_other_element, lost_options
from configurator.replacement.original import Original
from configurator.replacement.results import Loss
from configurator.replacement.wording import cell
from configurator.results import Finding, Severity
from configurator.solver.variants import extras_of


def loss_findings(old: Original, new: Configuration, losses: tuple[Loss, ...]) -> Iterator[Finding]:
    for loss in losses:
        yield from _findings_for(loss, old, new)
    yield from _other_changes(old, new)
    if old.unit is not None and old.unit.catalog.is_reference:
        yield from _marks_not_compared(old.unit, new)


def _findings_for(loss: Loss, old: Original, new: Configuration) -> Iterator[Finding]:
    def finding(rule: str, message: str, fact: str | None = None) -> Finding:
        source = new.source_of(fact) if fact else None
        severity: Severity = "note" if loss in ("seal", "lock", "caps") else "warning"
        return Finding(f"interchange.{rule}", severity, message, source)

    match loss:
        case "through-shaft":
            message = (
                "It is closed on one side, so the shaft has to end in it. "
                "A shaft that runs through the old unit does not fit."
            )
            yield finding("closes-shaft", message, "caps")
        case "expansion":
            this_one = "is fixed" if new["expansion"] == "no" else "is not known to"
            message = (
                f"The old unit can let the shaft expand, and this one {this_one}. "
                "Unless the shaft's other bearing floats, heat will load both with thrust."
            )
            yield finding("no-expansion", message, "expansion")
        case "location":
            message = "The old unit can hold the shaft in place, and this one lets it float."
            yield finding("no-location", message, "expansion")
        case "spring":
            message = (
                "The old take-up is spring-loaded and this one is rigid: "
                "it neither absorbs shock nor keeps up the tension."
            )
            yield finding("no-spring", message)
        case "split":
            message = (
                "The old bearing is split and this one is not: it has to go on over the shaft end."
            )
            yield finding("not-split", message)
        case "corrosion-resistance":
            message = "The old unit is made to resist corrosion, and this one is not."
            yield finding("not-corrosion-resistant", message)
        case "duty":
            message = f"It is a {new['duty']}-duty unit, and the old one is {old['duty']}-duty."
            yield finding("lighter-duty", message, "duty")
        case "frame-load":
            figures = _against(new["frame_load"], old["frame_load"], "lbf")
            yield finding("weaker-frame", f"Its frame carries less: {figures}.", "frame_load")
        case "speed":
            assert old.unit is not None
            figures = _against(speed_limit(new)[0], speed_limit(old.unit)[0], "rpm")
            yield finding("slower", f"Its speed limit is lower: {figures}.", "max_rpm")
        case "temperature":
            figures = _against(new["max_temperature"], old["max_temperature"], "°F")
            message = f"Its temperature limit is lower: {figures}."
            yield finding("less-heat", message, "max_temperature")
        case "seal" | "lock" | "caps":
            fact = "seal_type" if loss == "seal" else loss
            message = (
                f"Not carried over: {old.facts[fact]} {loss}. "
                f"This unit's {loss}: {new.facts[fact] or 'not known'}."
            )
            yield finding("not-carried", message, fact)
        case "option":
            assert old.unit is not None
            yield from _options_not_carried(old.unit, new)
        case _:
            assert_never(loss)


def _against(new: float | None, old: float | None, unit: str) -> str:
    return f"{cell(new, unit)} against {cell(old, unit)}"


def _options_not_carried(old: Configuration, new: Configuration) -> Iterator[Finding]:
    for name in lost_options(old, new):
        message = f"Not carried over: {old.fields[name]}, {old.meaning_of(name)}."
        source = old.catalog.cite(old.catalog.spec.fields[name].source)
        yield Finding("interchange.not-carried", "warning", message, source)


def _marks_not_compared(old: Configuration, new: Configuration) -> Iterator[Finding]:
    """Another maker's optional marks, which have no counterpart in the new unit's code."""
    reference = old.catalog.spec.reference
    marks = [
        f"{old.fields[name]} ({old.meaning_of(name)})"
        for name in extras_of(old)
        if reference and name != reference.maker_field and old.fields[name]
    ]
    if marks and new.catalog is not old.catalog:
        message = f"Check that this unit has what you need of the old one's {', '.join(marks)}."
        yield Finding("interchange.marks", "warning", message)


def _other_changes(old: Original, new: Configuration) -> Iterator[Finding]:
    if old.unit is None:
        return
    if has_other_element(old, new) and new["element"] == "roller":
        message = (
            "This is a roller unit in place of a ball unit. Rollers need more load to keep from "
            "skidding, and allow less speed: give the duty to check both."
        )
        yield Finding("interchange.other-element", "warning", message)
    elif has_other_element(old, new) and new["element"] == "ball":
        message = (
            "This is a ball unit in place of a roller unit. Balls take less load and shock: "
            "give the duty to check it."
        )
        yield Finding("interchange.other-element", "warning", message)
    if new["spring_loaded"] == "yes" != old["spring_loaded"]:
        message = (
            "This take-up is spring-loaded and the old one is rigid: the shaft gives way under "
            "load, and the spring needs room at the end of the frame."
        )
        yield Finding("interchange.adds-spring", "warning", message, new.source_of("spring_loaded"))
    if not old.unit.needs_floating and new["expansion"] == "no" and new.needs_floating:
        message = "With this unit fixed, its maker wants the shaft's other bearing to float."
        yield Finding("interchange.needs-floating", "note", message, new.catalog.cite(None))
