"""The demands on a shaft, and the least diameter that meets each.

A thicker shaft is also heavier, so each diameter is found for a shaft that carries its own weight.
"""

import math
from collections.abc import Callable, Mapping
from typing import Literal, NamedTuple

from configurator.caching import Memo, cached_attribute
from configurator.shaft.model import Section, Shaft, SizedShaft

Demand = Literal["strength", "hub-slope", "critical-speed", "deflection", "sag"]

# A rotor shakes well before its first critical speed. UFGS 15864N wants that of a fan at 1.33
# times the running speed, and we ask the same of every shaft.
SHARE_OF_CRITICAL_SPEED = 0.75
# This rule is our own. It is in inches for each foot of length.
SAG_PER_FOOT = 0.01

# The method has no factor for a shoulder, and that of a keyway stands in. We trust it down to a
# seat of this share of the body.
_SLIMMEST_SEAT = 1 / 4

# No diameter is sought outside these, in inches.
_THINNEST, _THICKEST = 1e-3, 1e5
_PRECISION = 1e-7
_MOST_ROUNDS = 60


class LeastSize(NamedTuple):
    """A least diameter in inches, and the demand that calls for it."""

    diameter: float
    demand: Demand


def demands_on(shaft: Shaft) -> list[Demand]:
    """The user's own limit on the deflection takes the place of our rule on sag."""
    demands: list[Demand] = ["strength"]
    if shaft.hubs:
        demands.append("hub-slope")
    if shaft.positions:
        demands += ["critical-speed", "sag" if shaft.max_deflection is None else "deflection"]
    return demands


def worst_sag(sized: SizedShaft) -> tuple[float, float]:
    """The sag that is greatest for its length, and the most that our rule allows there."""
    sag, length = max(sized.sags, key=lambda each: each[0] / each[1])
    return sag, SAG_PER_FOOT * length / 12


def excess(sized: SizedShaft, demand: Demand) -> float:
    """About how many times thicker the shaft must be for a demand. It is met at 1 or less."""
    shaft = sized.shaft
    match demand:
        case "strength":
            return sized.weakest_section.excess
        case "critical-speed":
            return math.sqrt(shaft.top_speed / (SHARE_OF_CRITICAL_SPEED * sized.critical_speed))
        case "hub-slope":
            value, most = max(map(sized.slope_at, shaft.hubs)), shaft.method.hub_slope
        case "deflection":
            value, most = max(sized.deflections), shaft.max_deflection or math.inf
        case "sag":
            value, most = worst_sag(sized)
    return math.pow(value / most, 1 / 4)


class Sizing:
    """How thick a shaft has to be. The figures are the same whichever unit is chosen."""

    def __init__(self, shaft: Shaft) -> None:
        self.shaft = shaft
        self.demands = demands_on(shaft)

    @cached_attribute
    def diameters(self) -> Mapping[Demand, float]:
        """For each demand, the least diameter of a plain shaft, or of a stepped one's body."""
        return {demand: self._least_plain(demand) for demand in self.demands}

    def _least_plain(self, demand: Demand) -> float:
        least = _least(lambda each: excess(self.shaft.plain(each), demand), _THINNEST, _THICKEST)
        return 0.0 if least == _THINNEST else least or _THICKEST

    @cached_attribute
    def bores(self) -> Mapping[Demand, float]:
        """For each demand, the least diameter at the bearings.

        A stepped shaft's seats have to be strong enough. They count towards its stiffness only
        if its body is thick enough, since thick seats cannot make up for a thin body.
        """
        body = self.shaft.body
        if body is None:
            return self.diameters
        strong = self._least_strong_seat(body)
        bores: dict[Demand, float] = {"strength": strong}
        for demand in self.demands[1:]:
            least = self._least_stiff_seat(demand, strong or _THINNEST, body)
            bores[demand] = least if least and least > strong else 0.0
        return bores

    def _least_strong_seat(self, body: float) -> float:
        def excess_of(bore: float) -> float:
            return self.shaft.with_bore[bore].weakest_seat.excess

        # The strength jumps where the seat reaches the body, as the shoulder is then gone.
        stepped = _least(excess_of, _THINNEST, body * (1 - _PRECISION))
        return stepped or _least(excess_of, body, _THICKEST) or _THICKEST

    def _least_stiff_seat(self, demand: Demand, thinnest: float, body: float) -> float | None:
        if body < max(self.diameters[demand], thinnest):
            return None
        return _least(lambda bore: excess(self.shaft.with_bore[bore], demand), thinnest, body)

    @cached_attribute
    def unmet(self) -> Memo[float, list[Demand]]:
        """For each bore, the demands that the shaft does not meet, the hardest first."""
        return Memo(self._unmet)

    def _unmet(self, bore: float) -> list[Demand]:
        sized = self.shaft.with_bore[bore]
        unmet = [demand for demand in self.demands if excess(sized, demand) > 1]
        return sorted(unmet, key=self.diameters.__getitem__, reverse=True)

    @cached_attribute
    def required(self) -> LeastSize:
        """The largest of all demands on a plain shaft, or on the body of a stepped one."""
        return _largest(self.diameters)

    @cached_attribute
    def required_bore(self) -> LeastSize:
        return _largest(self.bores)

    @property
    def slimmest_seat(self) -> float:
        return _SLIMMEST_SEAT * (self.shaft.body or 0.0) if self.shaft.positions else 0.0

    @property
    def critical_section(self) -> Section:
        """The section that sets the diameter for strength."""
        return self.shaft.plain(self.diameters["strength"] or _THINNEST).weakest_section

    @property
    def strong_diameter(self) -> float:
        """The diameter that CEMA's method alone asks for, by strength and by the slope at hubs."""
        return max(self.diameters["strength"], self.diameters.get("hub-slope", 0.0))

    @property
    def strong_bore(self) -> float:
        return max(self.bores["strength"], self.bores.get("hub-slope", 0.0))

    @cached_attribute
    def least_bore(self) -> LeastSize:
        """We offer no thinner shaft. Sag is only a warning, so it does not count here."""
        return _largest({demand: bore for demand, bore in self.bores.items() if demand != "sag"})


def _largest(diameters: Mapping[Demand, float]) -> LeastSize:
    demand = max(diameters, key=diameters.__getitem__)
    return LeastSize(diameters[demand], demand)


def _least(excess_of: Callable[[float], float], thin: float, thick: float) -> float | None:
    """The least diameter from `thin` to `thick` whose excess is at most 1, or None.

    On logarithmic scales the excess is nearly a straight line, so the Illinois form of the rule of
    false position needs few rounds. The end that passes is the answer.

    >>> round(_least(lambda diameter: 2 / diameter + 0.2, 1, 10), 4)
    2.5
    """

    def error_at(diameter: float) -> float:
        return math.log(max(excess_of(diameter), _PRECISION))

    over = error_at(thin)
    if over <= 0:
        return thin
    under = error_at(thick)
    if under > 0:
        return None
    passed_before = None
    for _ in range(_MOST_ROUNDS):
        # The step aims just past the root, so that the last trial is on the side that passes.
        trial = thin * math.pow(thick / thin, over / (over - under)) * (1 + _PRECISION / 10)
        error = error_at(trial)
        passes = error <= 0
        if passes:
            thick, under = trial, error
            over /= 2 if passed_before else 1
        else:
            thin, over = trial, error
            under /= 2 if passed_before is False else 1
        if passes and error > -_PRECISION:
            break
        passed_before = passes
    return thick
