"""The unit that is to be replaced, as far as the user's text makes it known."""

from collections.abc import Mapping
from dataclasses import dataclass, field, replace

from configurator.caching import cached_attribute
from configurator.catalog.conditions import Facts
from configurator.catalog.facts import DECLARED_FACTS
from configurator.catalog.vocabulary import Value
from configurator.lines.configuration import Configuration
from configurator.lines.typed_facts import TypedFacts
from configurator.quantities import format_quantity
from configurator.rating.duty import Duty
from configurator.rating.life import assess
from configurator.replacement.envelope import UNKNOWN_ENVELOPE, Envelope, envelope_of
from configurator.replacement.footprint import HOLE_TOLERANCE
from configurator.replacement.mounting import Footprint, Mounting, footprint_of, mounting_of
from configurator.results import Finding, Status

_ALL_UNKNOWN: Facts = dict.fromkeys(DECLARED_FACTS)


@dataclass(frozen=True, slots=True)
class _LayeredFacts:
    """What the user gave, and for all other names what the catalog gives."""

    given: Mapping[str, Value]
    of_catalog: Facts

    def __getitem__(self, name: str) -> Value:
        return self.given[name] if name in self.given else self.of_catalog[name]


@dataclass(frozen=True)
class Original(TypedFacts):
    """The old unit. Its facts are read as a configuration's are, such as `old["centre_height"]`."""

    # Both are None for a unit that is known only by its measurements.
    unit: Configuration | None
    status: Status | None = "valid"
    findings: tuple[Finding, ...] = ()
    # Facts that were measured or read from the user's text. They override the catalog's.
    given: Mapping[str, Value] = field(default_factory=dict)
    # Whether `unit` is not the user's unit, but its successor.
    is_stand_in: bool = False
    # Whether the user's unit may have been built differently from what the tables say.
    may_be_special: bool = False
    # The code of the user's unit if it is an older design of `unit`, with unknown dimensions.
    earlier_code: str | None = None
    suggestions: tuple[str, ...] = ()
    # Whether another maker's code ends in a suffix that may, but seldom does, change the housing.
    has_unexplained_suffix: bool = False
    facts: Facts = field(init=False, repr=False, compare=False)

    def __post_init__(self) -> None:
        of_catalog = _ALL_UNKNOWN if self.unit is None else self.unit.facts
        object.__setattr__(self, "facts", _LayeredFacts(self.given, of_catalog))

    def has_own_meaning(self, name: str) -> bool:
        return name not in self.given and self.unit is not None and self.unit.has_own_meaning(name)

    @property
    def is_earlier_design(self) -> bool:
        return self.earlier_code is not None

    @property
    def is_another_makers(self) -> bool:
        return self.unit is not None and self.unit.catalog.is_reference

    @cached_attribute
    def mounting(self) -> Mounting:
        """The catalog's mounting, in which each given figure replaces the catalog's."""
        if self.unit is None:
            return Mounting(footprint_of(self), self["seat"], frozenset(), {}, None)
        printed = mounting_of(self.unit)
        if not self.given:
            return printed
        return replace(
            printed,
            figures=footprint_of(self),
            lost=printed.lost.difference(self.given),
            unproven={k: v for k, v in printed.unproven.items() if k not in self.given},
            has_uncertain_slots=printed.has_uncertain_slots and "spacing_min" not in self.given,
        )

    @property
    def footprint(self) -> Footprint:
        return self.mounting.figures

    @property
    def envelope(self) -> Envelope:
        if self.unit is None or self.is_earlier_design:
            return UNKNOWN_ENVELOPE
        return envelope_of(self.unit)

    def with_findings(self, *findings: Finding) -> "Original":
        return replace(self, findings=(*self.findings, *findings))

    def life_under(self, duty: Duty | None) -> tuple[float | None, tuple[Finding, ...]]:
        """The old unit's life in hours, and a warning for each way in which it fails the duty."""
        if duty is None or self.unit is None or self.is_stand_in:
            return None, ()
        if self.is_another_makers:
            message = "The old unit's life is not worked out, as its maker's method is not at hand."
            return None, (Finding("interchange.no-old-life", "note", message),)
        life = assess(self.unit, duty)
        return life.life_hours, tuple(
            replace(each, severity="warning", message=f"The old unit fails: {each.message}")
            for each in life.findings
            if each.severity == "error"
        )

    def on_holes(self, spacing: float | None) -> "Original":
        """The same unit on the holes that the user measured, which lie somewhere in its slots."""
        if spacing is None or self.unit is None:
            return self
        least, most = self["spacing_min"], self["spacing_max"]
        if self.mounting.slot_reach and least is not None:
            least, most = self.mounting.slot_reach
        if self["kind"] != "pillow-block" and least is None:
            message = f"{self.unit.code} has no slotted base, so the bolt spacing is not used."
            return self.with_findings(Finding("interchange.spacing-unused", "warning", message))
        placed = replace(self, given={**self.given, "spacing_min": spacing, "spacing_max": spacing})
        if least is None or most is None or self.mounting.has_uncertain_slots:
            return placed
        if least - HOLE_TOLERANCE <= spacing <= most + HOLE_TOLERANCE:
            return placed
        reach = " to ".join(dict.fromkeys(format_quantity(each, "in") for each in (least, most)))
        message = (
            f"{self.unit.code} takes holes {reach} apart, not {format_quantity(spacing, 'in')}. "
            "Check the code and the measurement; the grades are for the holes as measured."
        )
        source = self.unit.source_of("spacing_min")
        return placed.with_findings(
            Finding("interchange.spacing-outside", "warning", message, source)
        )
