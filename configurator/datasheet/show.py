"""`show`: everything that the catalog says about one code."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field, replace

from configurator.catalog.facts import MOUNTING
from configurator.catalog.vocabulary import SpinBasis
from configurator.checking.checker import identify, read_references
from configurator.checking.reference_verdict import description_of
from configurator.checking.verdict import Verdict
from configurator.datasheet.description import describe
from configurator.datasheet.figures import FREQUENCIES, Figure, figures_of
from configurator.datasheet.spares import CapOption, Fit, Spare, cap_options, fits_of, spares_of
from configurator.frozen_dict import FrozenDict
from configurator.inputs.declaration import figure_warnings
from configurator.lines.configuration import Configuration
from configurator.lines.registry import registry
from configurator.quantities import format_quantity, parse_quantity
from configurator.rating.limits import speed_limit
from configurator.results import Finding, attributes_of


@dataclass(frozen=True, slots=True)
class Frequencies:
    """Defect frequencies in Hz. One that the catalog does not give is None."""

    outer: float | None
    inner: float | None
    cage: float | None
    roller: float | None


def _no_figures() -> Mapping[str, Figure]:
    return FrozenDict({})


@dataclass(frozen=True)
class Datasheet(Verdict):
    """A verdict and, for a `valid` or `unconfirmed` code or another maker's unit, its data.

    `roller_frequency_basis` says whether the roller frequency is the spin of a ball or roller, or
    twice the spin, which is how often a defect on it strikes a race.
    """

    description: str | None = None
    dimensions: Mapping[str, Figure] = field(default_factory=_no_figures)
    ratings: Mapping[str, Figure] = field(default_factory=_no_figures)
    spares: tuple[Spare, ...] = ()
    caps: tuple[CapOption, ...] = ()
    fits: tuple[Fit, ...] = ()
    maintenance: Mapping[str, Figure] = field(default_factory=_no_figures)
    rpm: float | None = None
    frequencies_hz: Frequencies | None = None
    roller_frequency_basis: SpinBasis | None = None


def show(text: str, line: str | None = None, rpm: float | str | None = None) -> Datasheet:
    """The datasheet of the code `text`. With `rpm`, it has the defect frequencies at that speed.

    >>> height = show("ZA-2207").dimensions["centre_height"]
    >>> height.value, height.unit
    (2.75, 'in')
    """
    speed = None if rpm is None else parse_quantity(rpm, "speed", "rpm")
    verdict, unit = identify(text, line)
    if warnings := figure_warnings({"rpm": rpm}):
        verdict = replace(verdict, findings=(*verdict.findings, *warnings))
    checked = attributes_of(verdict)
    if verdict.other_maker:
        return _of_another_maker(verdict, speed)
    if unit is None or verdict.status not in ("valid", "unconfirmed"):
        return Datasheet(**checked, rpm=speed)
    valid = verdict.status == "valid"
    checked["findings"] += (*_caveats(unit, valid), *_speed_findings(unit, speed))
    return Datasheet(
        **checked,
        description=describe(unit),
        dimensions=figures_of(unit, "dimensions"),
        ratings=figures_of(unit, "ratings"),
        spares=spares_of(unit),
        caps=cap_options(unit) if valid else (),
        fits=fits_of(unit) if valid else (),
        maintenance=figures_of(unit, "maintenance"),
        rpm=speed,
        frequencies_hz=None if speed is None else _frequencies(unit, speed),
        roller_frequency_basis=unit["roller_frequency_basis"],
    )


def _of_another_maker(verdict: Verdict, rpm: float | None) -> Datasheet:
    """What the sources give for another maker's unit. Each figure carries its evidence."""
    reading = read_references(verdict.input, registry())[0]
    unit, checked = reading.unit, attributes_of(verdict)
    checked["findings"] += (*_caveats(unit, valid=True), *_speed_findings(unit, rpm))
    if unit["rating"] is not None and unit["rating_basis"] is None:
        message = "The source does not say how many revolutions C is for, so it is not compared."
        finding = Finding("show.rating-basis", "note", message, unit.source_of("rating"))
        checked["findings"] += (finding,)
    return Datasheet(
        **checked,
        description=f"{reading.code} ({reading.maker_in_words}): {description_of(reading)}",
        dimensions=figures_of(unit, "dimensions"),
        ratings=figures_of(unit, "ratings"),
        spares=spares_of(unit),
        maintenance=figures_of(unit, "maintenance"),
        rpm=rpm,
    )


def _frequencies(unit: Configuration, rpm: float) -> Frequencies:
    hertz: dict[str, float | None] = {}
    for part, fact in FREQUENCIES.items():
        per_revolution = unit[fact]
        hertz[part] = None if per_revolution is None else per_revolution * rpm / 60
    return Frequencies(**hertz)


def _caveats(unit: Configuration, valid: bool) -> Iterator[Finding]:
    maker = "its maker" if unit.catalog.is_reference else unit.catalog.spec.maker
    source = unit.catalog.cite(None)
    if not valid:
        message = (
            "These figures and spares are those of the nearest standard design, "
            f"and may not hold for this code. Confirm them with {maker}."
        )
        yield Finding("show.unconfirmed", "warning", message, source)
    mounted = unit.form.spec.selectable and unit["kind"] != "insert"
    if mounted and all(unit[name] is None for name in MOUNTING if name != "bolts"):
        message = f"No mounting dimensions are known for this unit; ask {maker} for a drawing."
        yield Finding("show.no-dimensions", "note", message, source)


def _speed_findings(unit: Configuration, rpm: float | None) -> Iterator[Finding]:
    if rpm is None:
        return
    top_speed, source = speed_limit(unit)
    if top_speed and rpm > top_speed:
        asked, allowed = format_quantity(rpm, "rpm"), format_quantity(top_speed, "rpm")
        message = f"{asked} is above this unit's speed limit of {allowed}."
        yield Finding("show.speed", "warning", message, source)
    if all(unit[fact] is None for fact in FREQUENCIES.values()):
        message = "No defect frequencies are known for this code."
        yield Finding("show.no-frequencies", "note", message, unit.source_of("outer_frequency"))
