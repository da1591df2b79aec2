"""The formulas of ISO 281:2007 for the modified life of a radial bearing: Lnm = a1 aISO L10.

They are taken from its adoption as GOST 18855-2013, whose numbers are cited. Diameters are in mm,
and viscosities in cSt (mm²/s). The doctests follow example 2-3 of JTEKT's catalog BS004RU: a 6308
ball bearing with a pitch diameter of 65 mm, under 3.78 kN at 800 rpm, in an oil of 20 cSt.
"""

import math

from configurator.catalog.vocabulary import Element
from configurator.inputs.duty import Cleanliness

# The standard has no factor below the least viscosity ratio, and gives no more above the greatest.
LEAST_KAPPA, GREATEST_KAPPA = 0.1, 4.0
LEAST_A_ISO, _GREATEST_A_ISO = 0.1, 50.0
GREATEST_RELIABILITY = 99.95

# Table 12, by reliability in per cent.
_RELIABILITY_FACTORS = {
    90: 1.0,
    95: 0.64,
    96: 0.55,
    97: 0.47,
    98: 0.37,
    99: 0.25,
    99.2: 0.22,
    99.4: 0.19,
    99.6: 0.16,
    99.8: 0.12,
    99.9: 0.093,
    99.92: 0.087,
    99.94: 0.08,
    99.95: 0.077,
}
# The constants c1 and c2 for grease, of figures A.10 to A.13. Our copy does not show the exponents
# and some digits, so they are model-recalled. The tests compare them with the figures' curves.
_GREASE_CONSTANTS: dict[Cleanliness, tuple[float, float]] = {
    "high": (0.0864, 0.6796),
    "normal": (0.0432, 1.141),
    "typical": (0.0177, 1.887),
    "severe": (0.0115, 2.662),
}
_TYPICAL_C2_FROM_500_MM = 1.677


def a1_factor(reliability: float) -> float:
    """a1 for a reliability in per cent, up to 99.95 (table 12).

    Between two rows the higher reliability is taken, as the cautious one. Under 90 % it is 1.

    >>> a1_factor(96), a1_factor(96.5)
    (0.55, 0.47)
    """
    return next(a1 for row, a1 in _RELIABILITY_FACTORS.items() if row >= reliability)


def required_viscosity(rpm: float, pitch_mm: float) -> float:
    """The viscosity ν1 at the running temperature that gives a full film (formulas 28 and 29).

    The speed must be above zero. The viscosity ratio κ is the real viscosity divided by ν1.

    >>> round(required_viscosity(800, 65), 1)
    21.7
    """
    by_speed = 45_000 * math.pow(rpm, -0.83) if rpm < 1000 else 4500 / math.sqrt(rpm)
    return by_speed / math.sqrt(pitch_mm)


def mineral_oil_at_100(cst_at_40: float) -> float:
    """The viscosity at 100 °C of a mineral oil whose viscosity index is about 95.

    This curve is our own. It runs through the 8.6 cSt of such an oil of ISO VG 68, and agrees with
    the 27 cSt at 70 °C that KRW's catalog gives for VG 100.

    >>> round(mineral_oil_at_100(220))
    19
    """
    return 8.6 * math.pow(cst_at_40 / 68, 0.665)


def viscosity_at(celsius: float, cst_at_40: float, cst_at_100: float) -> float:
    """An oil's viscosity by ASTM D341: log log (ν + 0.7) is linear in the log of the kelvins.

    It holds above 2 cSt, while the oil is liquid. An oil of ISO VG 68 has 20 cSt at 70 °C:

    >>> round(viscosity_at(70, 68, 8.6), 1)
    20.0
    """
    at_40, at_100 = (math.log(math.log(cst + 0.7)) for cst in (cst_at_40, cst_at_100))
    share = math.log((celsius + 273.15) / 313.15) / math.log(373.15 / 313.15)
    return math.exp(math.exp(at_40 + share * (at_100 - at_40))) - 0.7


def contamination_factor(cleanliness: Cleanliness, kappa: float, pitch_mm: float) -> float:
    """eC for grease, from 0 to 1: min(1, c1 κ^0.68 Dpw^0.55) (1 - c2 / Dpw^(1/3)) (annex A).

    Dirt harms a small bearing and a thin film most. Figure A.11 shows 0.41 here:

    >>> round(contamination_factor("normal", kappa=1, pitch_mm=100), 2)
    0.41
    """
    c1, c2 = _GREASE_CONSTANTS[cleanliness]
    if cleanliness == "typical" and pitch_mm >= 500:
        c2 = _TYPICAL_C2_FROM_500_MM
    film = min(1.0, c1 * math.pow(min(kappa, GREATEST_KAPPA), 0.68) * math.pow(pitch_mm, 0.55))
    return film * max(0.0, 1 - c2 / math.cbrt(pitch_mm))


def fatigue_limit(element: Element, static_rating: float, pitch_mm: float) -> float:
    """The load Cu under which a clean bearing does not tire, in the unit of C0 (B.18 to B.21).

    It is C0 / 22 for balls and C0 / 8.2 for rollers, and less above a pitch diameter of 100 mm.
    Our copy has 0.3 as the exponent for balls too. The more cautious 0.5 fits NKE's printed limits.

    >>> round(fatigue_limit("roller", 82_000, 100)), round(fatigue_limit("ball", 22_000, 400))
    (10000, 500)
    """
    divisor, exponent = (22, 0.5) if element == "ball" else (8.2, 0.3)
    return static_rating / divisor * math.pow(min(1.0, 100 / pitch_mm), exponent)


def a_iso_factor(element: Element, kappa: float, fatigue_ratio: float) -> float:
    """The factor aISO on the life, from 0.1 to 50 (formulas 31 to 36).

    `fatigue_ratio` is eC Cu / P, and κ must be at least 0.1. The example has eC = 0.5,
    Cu = 1.85 kN and κ = 0.92:

    >>> round(a_iso_factor("ball", 0.92, 0.5 * 1.85 / 3.78), 1)
    7.7
    """
    if element == "ball":
        film = math.pow(_film_term(kappa, 2.5671, 2.2649, 1.9987), 0.83)
        rest, exponent = 1 - film * math.cbrt(fatigue_ratio), -9.3
    else:
        film = _film_term(kappa, 1.5859, 1.3993, 1.2348)
        rest, exponent = 1 - film * math.pow(fatigue_ratio, 0.4), -9.185
    return min(_GREATEST_A_ISO, 0.1 * math.pow(rest, exponent)) if rest > 0 else _GREATEST_A_ISO


def _film_term(kappa: float, whole: float, thin: float, thick: float) -> float:
    """The part of aISO that depends on κ.

    The standard changes formula at κ = 0.4. Its constants are rounded, so we change where the two
    formulas cross, and a thinner oil never gives more life. For the same reason the term could
    be a trace under zero at κ = 0.1.
    """
    if kappa >= 1:
        return whole - thick / math.pow(min(kappa, GREATEST_KAPPA), 0.071739)
    lost = min(thin / math.pow(kappa, 0.054381), thick / math.pow(kappa, 0.19087))
    return max(0.0, whole - lost)
