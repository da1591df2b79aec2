"""The check of the shaft in words: its steps, what was assumed, and whether it is too thin."""

import math
from collections.abc import Iterator

from configurator.application.forces import Running, effects_of
from configurator.application.guide import guide
from configurator.application.shaft_setup import drives_among
from configurator.inputs.application import Application
from configurator.quantities import MM_PER_INCH, Bore, format_inches, format_number
from configurator.rating.worksheet import Step
from configurator.results import Finding
from configurator.shaft.model import Section, Shaft
from configurator.shaft.torque import largest_feeds_the_rest

NOT_CHECKED = Finding(
    "select.shaft-unchecked",
    "note",
    "The shaft is not checked, as only the bearing's load is given. Give --span and --load.",
)


def strength_steps(shaft: Shaft, steel: str) -> Iterator[Step]:
    """The loads at the section that governs, and the least diameters."""
    section, source = shaft.critical_section, guide().shaft.source
    if section.moment:
        yield Step("Bending moment", section.moment, "in-lbf", _place(section, shaft), None)
    if section.torque:
        formula = "at the same section" if section.moment else ""
        yield Step("Torque", section.torque, "in-lbf", formula, None)
    label = "Least shaft diameter" if shaft.body is None else "Least body diameter"
    formula = "against fatigue" if section.turning else "against yield at standstill"
    formula += f", in {steel} steel"
    if section.notched and section.turning:
        formula += " with a keyway"
    if shaft.diameter_for_hubs > section.diameter:
        yield Step("Diameter for strength", _rounded_up(section.diameter), "in", formula, source)
        formula = f"for a slope of {guide().shaft.hub_slope:g} at the pulley's hubs"
    yield Step(label, _rounded_up(shaft.least_diameter), "in", formula, source)
    if shaft.body is not None:
        formula = "at the bearings, the shoulders and any overhang"
        yield Step("Least seat diameter", _rounded_up(shaft.least_bore), "in", formula, source)


def _place(section: Section, shaft: Shaft) -> str:
    if section.at in (0, shaft.span):
        return f"at bearing {'B' if section.at else 'A'}"
    return f"at {format_number(section.at)} in ({format_number(section.at * MM_PER_INCH)} mm)"


def _rounded_up(inches: float) -> float:
    return math.ceil(inches * 100) / 100


def shaft_findings(application: Application, shaft: Shaft) -> Iterator[Finding]:
    """What holds for the shaft whichever unit is chosen."""
    yield from too_thin_findings(shaft, shaft.given_bore)
    if not shaft.positions:
        message = (
            "The shaft is checked for its torque alone, and not for bending. "
            "Give --span and --load."
        )
        yield Finding(NOT_CHECKED.rule, "note", message)
        return
    drives = drives_among(effects_of(application, Running(application.rpm or 0.0)))
    if not drives and not application.torque:
        message = "No drive or torque is given, so the shaft is checked for bending alone."
        yield Finding("select.no-torque", "note", message)
    elif len(drives) > 1:
        path = "A coupling is taken to feed all the drives"
        if largest_feeds_the_rest(drives):
            path = "The torque is taken to run between the largest drive and the others"
        message = f"{path}. If any part of the shaft carries more, give --torque."
        yield Finding("select.torque-path", "note", message)
    for load in application.loads:
        if load.type == "pulley" and load.width is None:
            message = (
                f"{load.label} has no width, so it is taken as one load at its middle, "
                "and the slope at its hubs is not checked."
            )
            yield Finding("select.pulley-width", "note", message, guide().shaft.source)


def too_thin_findings(shaft: Shaft, bore: float | None) -> Iterator[Finding]:
    """Say which parts of the shaft are too thin with this bore, and what would do."""
    if shaft.body is not None and shaft.body < shaft.least_diameter:
        yield _too_thin("The shaft's body", shaft.body, shaft.least_diameter)
    if bore is not None and bore < shaft.least_bore:
        part = "The shaft" if shaft.body is None else "The bearing seat"
        yield _too_thin(part, bore, shaft.least_bore)


def _too_thin(part: str, diameter: float, least: float) -> Finding:
    message = f"{part} is too thin at {as_written(diameter)}: it needs {in_both_units(least)}."
    if sizes := usual_sizes_from(least):
        message += f" {' or '.join(map(str, sizes))} would do."
    return Finding("select.shaft-too-thin", "warning", message, guide().shaft.source)


def usual_sizes_from(least: float) -> list[Bore]:
    """The first usual inch size, and the first metric one, that are at least this thick."""
    return [
        thick_enough[0]
        for sizes in guide().usual_shafts.values()
        if (thick_enough := [size for size in sizes if float(size) >= least])
    ]


def in_both_units(least: float) -> str:
    """A least diameter, rounded up.

    >>> in_both_units(1.2671)
    '1.27 in (32.2 mm)'
    """
    return f"{_rounded_up(least):,.2f} in ({math.ceil(least * MM_PER_INCH * 10) / 10:,.1f} mm)"


def as_written(diameter: float) -> str:
    """A diameter in the system of units in which it is a round figure.

    >>> as_written(2.4375), as_written(60 / 25.4)
    ('2-7/16 in', '60 mm')
    """
    millimetres = round(diameter * MM_PER_INCH, 6)
    if millimetres.is_integer() and not (diameter * 64).is_integer():
        return f"{millimetres:.0f} mm"
    return f"{format_inches(diameter)} in"
