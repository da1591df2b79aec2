"""The life in service: the maker's life, modified by ISO 281 for the oil film and for dirt.

It is an estimate on another basis than the makers'. So it never replaces their life, and its
findings are never errors. It warns only when the user has stated the viscosity or the cleanliness.
"""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import NamedTuple

from configurator.catalog.vocabulary import Element, Environment
from configurator.inputs.duty import CLEANLINESSES, Cleanliness, Duty
from configurator.lines.configuration import Configuration
from configurator.lines.construction import element_of
from configurator.messages import (
    CalculatedLength,
    Hours,
    InputName,
    Message,
    Quantity,
    Temperature,
    joined,
    listed,
)
from configurator.quantities import MM_PER_INCH, UNITS
from configurator.rating import iso281
from configurator.rating.basis import comparable_rating
from configurator.rating.checks import rule_of
from configurator.rating.formulas import life_over_cycle
from configurator.rating.methods import method_of
from configurator.rating.worksheet import RatedPhase, Worksheet
from configurator.results import Finding, Severity

_SOURCE = "ISO 281:2007, modified rating life"
NO_MAKERS_LIFE = "There is no life by the maker's method to modify."
_NOT_WORKED_OUT = "The modified life cannot be worked out."
# The grades of ISO 3448 in which greases are made. Each is its viscosity in cSt at 40 °C.
_GRADES = (22, 32, 46, 68, 100, 150, 220, 320, 460, 680, 1000, 1500)

# What we assume when neither the user nor the catalog says. SKF fills its mounted units with
# mineral greases of 190 to 200 cSt, so this grade is the next below.
_USUAL_GRADE = 150
# A housing normally runs up to 60 °F above the air around it (Rex catalog, D-63), here 70 °F.
_USUAL_TEMPERATURE = 130
# Our own bounds in °F, beyond which a mineral oil sets or burns.
_COLDEST_OIL, _HOTTEST_OIL = -40, 302
# Dpw / d of the spherical roller bearings of series 222 is 1.37 to 1.43 from a bore of 50 mm up.
# It is higher below that, and too low a figure errs on the safe side.
_PITCH_PER_BORE = 1.4
_LIQUIDS: tuple[Environment, ...] = ("wet", "washdown", "chemicals")


@dataclass(frozen=True, slots=True)
class ModifiedLife:
    """The modified life of ISO 281. `assumed` says each assumption in a sentence.

    `viscosity_cst` is the base oil's at the running temperature, and `kappa` is its ratio to
    `required_viscosity_cst`. `contamination` is the factor eC, from 0 for filth to 1. In a duty
    cycle, these and `a_iso` are those of the phase that uses up most of the life.
    """

    hours: float
    a_iso: float
    kappa: float
    viscosity_cst: float
    required_viscosity_cst: float
    contamination: float
    fatigue_limit_lbf: float
    pitch_diameter_mm: float
    assumed: tuple[str, ...]


class ServiceEstimate(NamedTuple):
    """The modified life, or the reason why there is none, and what to tell the user."""

    life: ModifiedLife | None
    reason: str = ""
    oil_advice: str = ""
    findings: tuple[Finding, ...] = ()


class _Grease(NamedTuple):
    """`cst` is the viscosity of its base oil at 40 °C."""

    cst: float
    cleanliness: Cleanliness


class _PhaseLife(NamedTuple):
    share: float
    hours: float
    a_iso: float
    viscosity: float
    required_viscosity: float
    contamination: float


class _Bearing:
    """One unit in the loaded phases of its duty, for which any grease can be tried.

    The phases differ only in their loads and speeds, so `duty` gives the conditions of all.
    """

    def __init__(self, phases: Sequence[RatedPhase], element: Element, bore_in: float) -> None:
        self.phases, self.element = phases, element
        self.unit, self.duty = phases[0].worksheet.unit, phases[0].worksheet.duty
        self.stated_pitch = _stated_pitch(self.unit)
        self.pitch_mm = (self.stated_pitch or _PITCH_PER_BORE * bore_in) * MM_PER_INCH
        self.static_rating = self.unit.number("static_rating") or 0.0
        self.fatigue_limit = iso281.fatigue_limit(element, self.static_rating, self.pitch_mm)
        self.degrees = (
            _USUAL_TEMPERATURE if self.duty.temperature is None else self.duty.temperature
        )
        self.slowest = min(phase.worksheet.rpm for phase in phases)

    def viscosity(self, cst_at_40: float) -> float:
        celsius = UNITS["°C"].from_internal(self.degrees)
        return iso281.viscosity_at(celsius, cst_at_40, iso281.mineral_oil_at_100(cst_at_40))

    def least_kappa(self, cst_at_40: float) -> float:
        """The viscosity ratio in the slowest phase."""
        return self.viscosity(cst_at_40) / iso281.required_viscosity(self.slowest, self.pitch_mm)

    def lives(self, grease: _Grease) -> Iterator[_PhaseLife]:
        viscosity = self.viscosity(grease.cst)
        for share, worksheet in self.phases:
            required = iso281.required_viscosity(worksheet.rpm, self.pitch_mm)
            kappa = viscosity / required
            dirt = iso281.contamination_factor(grease.cleanliness, kappa, self.pitch_mm)
            ratio = dirt * self.fatigue_limit / _load_of(worksheet)
            a_iso = iso281.a_iso_factor(self.element, kappa, ratio)
            yield _PhaseLife(
                share, a_iso * _basic_life(worksheet), a_iso, viscosity, required, dirt
            )

    def hours(self, grease: _Grease) -> float:
        """The modified life, or 0 with a film too thin for the standard."""
        if self.least_kappa(grease.cst) < iso281.LEAST_KAPPA:
            return 0.0
        return life_over_cycle((each.share, each.hours) for each in self.lives(grease))


def states_grease(duty: Duty) -> bool:
    """Whether the user has said enough of the grease for a short modified life to be a warning."""
    return duty.viscosity is not None or duty.cleanliness is not None


def estimate_service(phases: Sequence[RatedPhase]) -> ServiceEstimate:
    """The modified life over the phases of a duty, each with its finished worksheet."""
    loaded = [phase for phase in phases if phase.worksheet.duty.loaded]
    if not loaded or not all(phase.worksheet.life for phase in loaded):
        return ServiceEstimate(None, NO_MAKERS_LIFE)
    unit, duty = loaded[0].worksheet.unit, loaded[0].worksheet.duty
    element = element_of(unit)
    if element is None or unit.bore_in is None:
        return _without_figure(loaded, "The catalog does not give the bore or the rolling element.")
    if duty.reliability > iso281.GREATEST_RELIABILITY:
        return ServiceEstimate(None, "ISO 281 has no factor for so high a reliability.")
    if duty.oscillation:
        return _without_figure(loaded, "ISO 281 does not cover a shaft that oscillates.")
    if duty.temperature is not None and not _COLDEST_OIL <= duty.temperature <= _HOTTEST_OIL:
        too_far = Message(
            "The estimate is for a mineral oil, which does not serve at {temperature}.",
            temperature=Temperature(duty.temperature),
        )
        return _without_figure(loaded, too_far)

    bearing = _Bearing(loaded, element, unit.bore_in)
    grease = _Grease(
        duty.viscosity or _makers_oil(unit) or _USUAL_GRADE,
        duty.cleanliness or _cleanliness_in(duty),
    )
    advice = _oil_advice(bearing, grease)
    if reason := _beyond_the_standard(bearing):
        return _without_figure(loaded, reason, advice)
    if (kappa := bearing.least_kappa(grease.cst)) < iso281.LEAST_KAPPA:
        reason = Message(
            "A base oil of {oil} gives a viscosity ratio of {kappa:.2g} at {speed} and {heat}, and "
            "ISO 281 has no factor under {least}.",
            oil=Quantity(grease.cst, "cSt"),
            kappa=min(kappa, 0.099),
            speed=Quantity(bearing.slowest, "rpm"),
            heat=Temperature(bearing.degrees),
            least=iso281.LEAST_KAPPA,
        )
        if not (states_grease(duty) and duty.hours):
            return ServiceEstimate(None, reason, advice)
        message = joined([_NOT_WORKED_OUT, reason, _remedy(bearing, grease, duty.hours)])
        return ServiceEstimate(None, reason, advice, _told(message, "warning"))

    life = _modified_life(bearing, grease)
    if not (states_grease(duty) and duty.hours and life.hours < duty.hours):
        return ServiceEstimate(life, oil_advice=advice)
    short = Message(
        "With a base oil of {oil} and {cleanliness} cleanliness, the modified life of ISO 281 is "
        "{reached}, short of the {required} required.",
        oil=Quantity(grease.cst, "cSt"),
        cleanliness=grease.cleanliness,
        reached=Hours(life.hours, short_of=duty.hours),
        required=Quantity(duty.hours, "h"),
    )
    message = joined([short, _remedy(bearing, grease, duty.hours)])
    return ServiceEstimate(life, "", advice, _told(message, "warning"))


def _modified_life(bearing: _Bearing, grease: _Grease) -> ModifiedLife:
    worst = max(bearing.lives(grease), key=lambda each: each.share / each.hours)
    return ModifiedLife(
        hours=bearing.hours(grease),
        a_iso=worst.a_iso,
        kappa=worst.viscosity / worst.required_viscosity,
        viscosity_cst=worst.viscosity,
        required_viscosity_cst=worst.required_viscosity,
        contamination=worst.contamination,
        fatigue_limit_lbf=bearing.fatigue_limit,
        pitch_diameter_mm=bearing.pitch_mm,
        assumed=tuple(_assumptions(bearing, grease)),
    )


def _basic_life(worksheet: Worksheet) -> float:
    """The maker's life with its deratings, but with the standard's factor for reliability."""
    hours = (worksheet.life or 0.0) / worksheet.reliability_factor
    return hours * iso281.a1_factor(worksheet.duty.reliability)


def _load_of(worksheet: Worksheet) -> float:
    assert worksheet.equivalent_load, "a life rests on a load"
    return worksheet.equivalent_load


def _stated_pitch(unit: Configuration) -> float | None:
    return unit.number("pitch_diameter") or method_of(unit.catalog).pitch_diameter(unit)


def _makers_oil(unit: Configuration) -> float | None:
    table = unit.catalog.greasing
    return table.spec.base_oil_cst if table else None


def _cleanliness_in(duty: Duty) -> Cleanliness:
    """Our own reading of an environment as one of the standard's grades."""
    if "abrasive" in duty.environment:
        return "severe"
    return "typical" if duty.environment else "normal"


def _beyond_the_standard(bearing: _Bearing) -> str:
    """Why no grease can give this bearing a modified life, or nothing."""
    if not bearing.static_rating:
        return "The catalog gives no static rating, from which the fatigue limit would follow."
    heaviest = max(_load_of(phase.worksheet) for phase in bearing.phases)
    if heaviest > min(bearing.static_rating, (comparable_rating(bearing.unit) or 0) / 2):
        return "ISO 281 does not hold for a load over the static rating, or over half of C."
    return ""


def _without_figure(phases: Sequence[RatedPhase], reason: str, advice: str = "") -> ServiceEstimate:
    """A unit must not look better than others because its life cannot be estimated.

    So there is a warning, unless even the standard's lowest factor would leave the hours required.
    """
    duty = phases[0].worksheet.duty
    if not states_grease(duty):
        return ServiceEstimate(None, reason, advice)
    lives = [(share, _basic_life(worksheet)) for share, worksheet in phases]
    is_doubtful = iso281.LEAST_A_ISO * life_over_cycle(lives) < (duty.hours or 0)
    message = joined([_NOT_WORKED_OUT, reason])
    if is_doubtful:
        message = joined([message, "Ask the maker how long it lasts in this grease."])
    return ServiceEstimate(
        None, reason, advice, _told(message, "warning" if is_doubtful else "note")
    )


def _oil_advice(bearing: _Bearing, grease: _Grease) -> Message:
    """The least grade that gives a full film, and EP additives for a thin one."""
    grade = next((each for each in _GRADES if bearing.least_kappa(each) >= 1), None)
    parts = {"speed": Quantity(bearing.slowest, "rpm"), "heat": Temperature(bearing.degrees)}
    if grade is None:
        return Message(
            "At {speed} and {heat}, no base oil up to ISO VG {grade} gives a full film. Use a "
            "grease with a thick base oil and EP additives.",
            grade=_GRADES[-1],
            **parts,
        )
    least = Message(
        "At {speed} and {heat}, a full oil film needs a base oil of at least ISO VG {grade}.",
        grade=grade,
        **parts,
    )
    if bearing.least_kappa(grease.cst) >= 1:
        return least
    thin = Message(
        "With the {given} {oil} the film is thin, so use a grease with EP additives.",
        given="assumed" if bearing.duty.viscosity is None else "stated",
        oil=Quantity(grease.cst, "cSt"),
    )
    return joined([least, thin])


def _remedy(bearing: _Bearing, grease: _Grease, required: float) -> str:
    """The least changes of oil or cleanliness that reach the hours. Each is worked out in full."""
    thicker = [grade for grade in _GRADES if grade > grease.cst]
    cleaner = CLEANLINESSES[: CLEANLINESSES.index(grease.cleanliness)][::-1]

    def first_to_last(greases: Iterator[_Grease]) -> list[_Grease]:
        return next(([each] for each in greases if bearing.hours(each) >= required), [])

    found = first_to_last(_Grease(grade, grease.cleanliness) for grade in thicker)
    found += first_to_last(_Grease(grease.cst, each) for each in cleaner)
    found = found or first_to_last(_Grease(grade, each) for each in cleaner for grade in thicker)
    if not found:
        return "No thicker or cleaner grease reaches those hours: take a larger bearing."
    changes = [_change_in_words(grease, each, bearing.hours(each)) for each in found]
    return Message("It would last {changes}.", changes=joined(changes, ", or "))


def _change_in_words(now: _Grease, then: _Grease, hours: float) -> Message:
    changes = []
    if then.cst != now.cst:
        changes.append(f"a base oil of ISO VG {then.cst:g}")
    if then.cleanliness != now.cleanliness:
        changes.append(f"{then.cleanliness} cleanliness (better seals, more frequent greasing)")
    return Message("{hours} with {changes}", hours=Hours(hours), changes=listed(changes))


def _assumptions(bearing: _Bearing, grease: _Grease) -> Iterator[str]:
    duty = bearing.duty
    if duty.viscosity is None:
        yield Message(
            "The base oil has {oil}, {origin}; give {name} for your own grease.",
            oil=Quantity(grease.cst, "cSt"),
            origin="the maker's figure"
            if _makers_oil(bearing.unit)
            else "a usual figure, as the maker names none",
            name=InputName("viscosity"),
        )
    if duty.cleanliness is None:
        yield Message(
            "The cleanliness is {grade}, judged from the environment; give {name} if you know it.",
            grade=grease.cleanliness,
            name=InputName("cleanliness"),
        )
    if duty.temperature is None:
        yield Message(
            "The bearing runs at {heat}; give {name} if you know it.",
            heat=Temperature(bearing.degrees),
            name=InputName("temperature"),
        )
    yield "The base oil is a mineral one, with a viscosity index of about 95."
    if bearing.stated_pitch is None:
        yield Message(
            "The pitch diameter is {pitch}, taken as {factor:g} times the bore.",
            pitch=CalculatedLength(bearing.pitch_mm / MM_PER_INCH),
            factor=_PITCH_PER_BORE,
        )
    elif not bearing.unit.number("pitch_diameter"):
        yield "The pitch diameter is the mean of the bore and the outside diameter."
    yield "The fatigue limit follows from the static rating, by the standard's simple method."
    yield "The maker's load and deratings hold, and the grease is renewed on time."
    if bearing.least_kappa(grease.cst) < 1:
        yield "No credit is taken for EP additives."
    if any(each in _LIQUIDS for each in duty.environment):
        yield "No water or chemical gets into the grease: the standard covers only solid dirt."


def _told(message: str, severity: Severity) -> tuple[Finding]:
    return (Finding(rule_of("modified-life"), severity, message, _SOURCE),)
