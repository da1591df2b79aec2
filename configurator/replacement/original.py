"""The unit that is to be replaced, as far as the user's text makes it known."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field, replace
from functools import partial

from configurator.caching import Memo, cached_attribute
from configurator.catalog.conditions import Facts
from configurator.catalog.facts import DECLARED_FACTS, MOUNTING
from configurator.catalog.reserved_names import UNRESERVED_FACTS
from configurator.catalog.vocabulary import Element, Value
from configurator.checking.checker import identify, read_references
from configurator.checking.reference_verdict import verdict_on_reference
from configurator.checking.verdict import Verdict
from configurator.datasheet.spares import assembled, housing_and_insert, part_of
from configurator.frozen_dict import FrozenDict
from configurator.inputs.duty import Duty
from configurator.lines.configuration import Configuration
from configurator.lines.construction import element_of
from configurator.lines.registry import Registry
from configurator.lines.typed_facts import TypedFacts
from configurator.matching.described import NamedMaterial, material_named, resists_corrosion
from configurator.matching.references import ReferenceReading, maker_field_of
from configurator.messages import Message, ShaftSize
from configurator.rating.life import assess
from configurator.replacement.fit.footprint import HOLE_TOLERANCE, agree
from configurator.replacement.fit.mounting import (
    UNKNOWN_ENVELOPE,
    Footprint,
    Mounting,
    OuterSize,
    envelope_of,
    footprint_of,
    mounting_of,
)
from configurator.replacement.wording import SEAT_NOT_PROVEN, Span, match_finding
from configurator.results import Finding, Severity, Status

_ALL_UNKNOWN: Facts = dict.fromkeys(DECLARED_FACTS)


def _fact_of(unit: Configuration | None, given: Mapping[str, Value], name: str) -> Value:
    """What the user gave, or else what the catalog gives in the engine's sense of the name."""
    if name in given:
        return given[name]
    if unit is None:
        return _ALL_UNKNOWN[name]
    return None if name in UNRESERVED_FACTS and unit.has_own_meaning(name) else unit.facts[name]


def is_of_other_material(unit: Configuration, material: str | None) -> bool:
    """Whether words make a unit resist corrosion, though its tables are for a plain one."""
    return material is not None and unit["corrosion_resistant"] != "yes"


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
    # A material that resists corrosion, if the words beside the code name one.
    material: NamedMaterial | None = None
    # Whether the text has no code, but names a mounted unit in words.
    is_described: bool = False
    facts: Facts = field(init=False, repr=False, compare=False)

    def __post_init__(self) -> None:
        # A search asks for the same few facts for each unit that it grades.
        object.__setattr__(self, "facts", Memo(partial(_fact_of, self.unit, self.given)))

    @property
    def is_earlier_design(self) -> bool:
        return self.earlier_code is not None

    @property
    def is_another_makers(self) -> bool:
        return self.unit is not None and self.unit.catalog.is_reference

    @property
    def is_of_other_material(self) -> bool:
        return self.unit is not None and is_of_other_material(self.unit, self.material)

    @property
    def element(self) -> Element | None:
        return self["element"] if self.unit is None else element_of(self.unit)

    @cached_attribute
    def mounting(self) -> Mounting:
        """The catalog's mounting, in which each given figure replaces the catalog's."""
        if self.unit is None:
            return Mounting(footprint_of(self), self["seat"], frozenset(), FrozenDict({}), None)
        printed = mounting_of(self.unit)
        if not self.given:
            return printed
        return replace(
            printed,
            figures=footprint_of(self),
            seat=self["seat"],
            lost=printed.lost.difference(self.given),
            unproven=FrozenDict({k: v for k, v in printed.unproven.items() if k not in self.given}),
            slot_reach=None if "spacing_min" in self.given else printed.slot_reach,
            has_uncertain_slots=printed.has_uncertain_slots and "spacing_min" not in self.given,
        )

    @property
    def footprint(self) -> Footprint:
        return self.mounting.figures

    @property
    def envelope(self) -> OuterSize:
        if self.unit is None or self.is_earlier_design:
            return UNKNOWN_ENVELOPE
        return envelope_of(self.unit)

    def with_findings(self, *findings: Finding) -> "Original":
        return replace(self, findings=(*self.findings, *findings))

    def made_of(self, material: NamedMaterial | None) -> "Original":
        """The same unit in a material that words name. Only one that resists corrosion counts."""
        if not resists_corrosion(material):
            return self
        return replace(self, material=material, given={**self.given, "corrosion_resistant": "yes"})

    def life_under(self, duty: Duty | None) -> tuple[float | None, tuple[Finding, ...]]:
        """The old unit's life in hours, and a warning for each way in which it fails the duty."""
        if duty is None or self.unit is None or self.is_stand_in:
            return None, ()
        if self.is_another_makers:
            message = "The old unit's life is not worked out, as its maker's method is not known."
            return None, (Finding("interchange.no-old-life", "note", message),)
        if self.is_of_other_material:
            message = "The old unit's life is not worked out, as its material has no rating."
            return None, (Finding("interchange.no-old-life", "note", message),)
        life = assess(self.unit, duty)
        return life.life_hours, tuple(
            replace(
                each,
                severity="warning",
                message=Message("The old unit fails: {why}", why=each.message),
            )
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
        outside = match_finding(
            "spacing-outside",
            "warning",
            "{code} takes holes {reach} apart, not {spacing}. "
            "Check the code and the measurement; the grades are for the holes as measured.",
            self.unit.source_of("spacing_min"),
            code=self.unit.code,
            reach=Span(least, most),
            spacing=Span(spacing),
        )
        return placed.with_findings(outside)


def read_original(text: str, line: str | None, installed: Registry) -> Original:
    """The unit that `text` names. If there is none, the findings of the result say why."""
    verdict, unit = identify(text, line, installed=installed)
    parts = housing_and_insert(text, installed) if verdict.status == "unknown" else None
    old = _of_two_parts(*parts) if parts else _of_code(text, verdict, unit, installed)
    return old.made_of(material_named(text))


def _of_code(
    text: str, verdict: Verdict, unit: Configuration | None, installed: Registry
) -> Original:
    if verdict.status == "valid":
        return Original(unit, findings=verdict.findings)
    if verdict.other_maker is not None:
        return _of_another_maker(read_references(text, installed)[0], verdict)
    old = Original(unit, verdict.status, verdict.findings, suggestions=verdict.suggestions)
    if unit is not None and verdict.status == "unconfirmed":
        return _unconfirmed(old, unit)
    if unit is not None and verdict.status == "incomplete":
        return _incomplete(old, unit, installed)
    if unit is not None and verdict.status == "obsolete":
        return _obsolete(old, unit, installed)
    return replace(old, unit=None, is_described=verdict.described is not None)


def _suggested(old: Original, unit: Configuration, installed: Registry) -> list[Configuration]:
    """The valid codes that `check` suggests for the same shaft."""
    units = [identify(code, unit.catalog.id, installed=installed)[1] for code in old.suggestions]
    return [each for each in units if each is not None and each["shaft"] == unit["shaft"]]


def _unconfirmed(old: Original, unit: Configuration) -> Original:
    """An unconfirmed seal or choice leaves the housing as it is, but anything else may not."""
    warnings = [finding for finding in old.findings if finding.severity == "warning"]
    unconfirmed_fields = {name for finding in warnings for name in finding.fields}
    if unconfirmed_fields <= set(unit.form.fields_with("seal", "choice")):
        return old
    message = (
        "The catalog does not confirm this code, so the unit may differ from the tables. "
        "No match is graded bolt-on; measure the unit, or ask its maker."
    )
    finding = Finding("interchange.special", "warning", message)
    return replace(old, may_be_special=True).with_findings(finding)


def _incomplete(old: Original, unit: Configuration, installed: Registry) -> Original:
    completions = [
        each
        for each in _suggested(old, unit, installed)
        if all(each.fields[name] == value for name, value in unit.choices.items() if value)
    ]
    old = _with_errors_as_warnings(old)
    if unit["earlier_design"] == "yes":
        return _of_earlier_design(old, unit.code, completions[0] if len(completions) == 1 else unit)
    if len(completions) != 1:
        return old
    message = f"The code is read as {completions[0].code}, its only completion."
    finding = Finding("interchange.completed", "note", message)
    return replace(old, unit=completions[0]).with_findings(finding)


def _of_earlier_design(old: Original, code: str, redesigned: Configuration) -> Original:
    """The code lacks the mark of a redesign, so the unit in hand may well be the older one."""
    message = (
        "As written, this is the unit from before a redesign, whose dimensions are not known. "
        "No match is graded above near: measure the unit, or ask its maker."
    )
    earlier = replace(old, unit=redesigned, earlier_code=code, given=dict.fromkeys(MOUNTING))
    return earlier.with_findings(Finding("interchange.earlier-design", "warning", message))


def _obsolete(old: Original, unit: Configuration, installed: Registry) -> Original:
    current = next(iter(_suggested(old, unit, installed)), None)
    if current is None:
        return replace(old, unit=None)
    message = (
        f"The matches are those of the current {current.code}. The earlier unit's dimensions and "
        "rating are not known, so none is graded above series."
    )
    finding = Finding("interchange.obsolete", "warning", message)
    return replace(_with_errors_as_warnings(old), unit=current, is_stand_in=True).with_findings(
        finding
    )


def _with_errors_as_warnings(old: Original) -> Original:
    """A fault that stops an order does not stop the search for a replacement."""
    findings = [
        replace(each, severity="warning") if each.severity == "error" else each
        for each in old.findings
    ]
    return replace(old, findings=tuple(findings))


def _of_another_maker(reading: ReferenceReading, verdict: Verdict) -> Original:
    """The verdict's error says that the code cannot be ordered from us, which is no news here."""
    unit = reading.unit
    findings = [each for each in verdict.findings if each.severity != "error"]
    findings += _parts_named(unit)
    if set(mounting_of(unit).figures) <= {"bolts"} and unit["kind"] != "insert":
        message = (
            "This is another maker's unit, and its dimensions are not known. No match is graded "
            "above series. Measure before you order."
        )
        findings.insert(0, Finding("interchange.other-maker", "warning", message))
    return Original(unit, "unknown", tuple(findings), has_unexplained_suffix=bool(reading.tail))


def _parts_named(unit: Configuration) -> Iterator[Finding]:
    insert, housing = part_of(unit, "insert"), part_of(unit, "housing")
    if insert:
        template = (
            "Its insert is {insert}, in the housing {housing}."
            if housing
            else "Its insert is {insert}."
        )
        yield match_finding(
            "parts", "note", template, insert=insert.code, housing=housing and housing.code
        )


def _of_two_parts(housing: Configuration, insert: Configuration) -> Original:
    """The unit that the two make. If none is known, the housing still shows the mounting."""
    unit, finding = assembled(housing, insert), assembly_finding(housing, insert)
    if finding.severity == "error":
        return Original(None, "unknown", (finding,))
    if unit is None:
        of_insert = ("shaft", "lock", "seal_type")
        given = {name: insert.facts[name] for name in of_insert} | {"bare_housing": "no"}
        return Original(housing, "unknown", (finding,), given)
    reading = ReferenceReading(unit)
    old = _of_another_maker(reading, verdict_on_reference(unit.code, [reading]))
    findings = [each for each in old.findings if each.rule != "interchange.parts"]
    return replace(old, findings=(finding, *findings))


def assembly_finding(housing: Configuration, insert: Configuration) -> Finding:
    """What a bare housing and an insert make together."""
    unit, seat, ring = (
        assembled(housing, insert),
        housing["seat_diameter"],
        insert["outside_diameter"],
    )
    severity: Severity = "warning"
    if unit and _maker_of(housing) == _maker_of(insert):
        template, severity = "The housing {housing} and the insert {insert} make {unit}.", "note"
    elif unit:
        template = "The housing {housing} and the insert {insert} make {unit}. {not_proven}"
    elif seat and ring and not agree("length", seat, ring):
        template = "The insert {insert} is {ring} across, and the housing {housing} takes {seat}."
        severity = "error"
    else:
        template = (
            "No known unit is made of the housing {housing} and the insert {insert}. {not_proven}"
        )
    message = Message(
        template,
        housing=housing.code,
        insert=insert.code,
        unit=unit and unit.code,
        seat=ShaftSize(seat or 0),
        ring=ShaftSize(ring or 0),
        not_proven=SEAT_NOT_PROVEN,
    )
    return Finding("code.assembly", severity, message)


def _maker_of(part: Configuration) -> str:
    field = maker_field_of(part)
    return part.fields[field] if field else part.catalog.spec.maker
