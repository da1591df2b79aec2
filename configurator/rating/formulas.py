"""The formulas that the life methods share. Each takes numbers and returns a number.

They know nothing of catalogs, steps or findings. The formulas of a single maker are beside its
method, in `methods/`.
"""

import math
from collections.abc import Iterable, Sequence
from typing import NamedTuple

from configurator.quantities import MM_PER_INCH


class LoadPeriod(NamedTuple):
    """A share of the running time from 0 to 1, with its speed and its equivalent load."""

    share: float
    rpm: float
    load: float


def rating_life(
    rating: float, load: float, rpm: float, *, exponent: float, million_revolutions: float = 1
) -> float:
    """The life in hours that 90 % of bearings reach: L10 = (C / P)^p x R x 10^6 / (60 n).

    The rating C and the equivalent load P are in one unit of force, and the speed n is in rpm.
    The exponent p is 3 for balls and 10/3 for rollers. C is stated for R million revolutions.
    P and n must be above zero. The formula knows only fatigue, so each maker also limits P.

    Source: the life calculation of each catalog. In the first application example of the Rex
    catalog, C is 40,600 lbf x 0.85, and the life is 16,643 h:

    >>> round(rating_life(40_600 * 0.85, 7044, 200, exponent=10 / 3))
    16643

    In example 1 of the Sealmaster engineering catalog, an RPB-207-2 lasts 959,000 h:

    >>> round(rating_life(9030, 1300, 1000, exponent=10 / 3, million_revolutions=90), -3)
    959000.0
    """
    return math.pow(rating / load, exponent) * million_revolutions * 1e6 / (60 * rpm)


def rating_for_one_million(rating: float, million_revolutions: float, exponent: float) -> float:
    """Convert a rating for R million revolutions to one million: C1 = C x R^(1 / p).

    The result is in the unit of C. It follows from `rating_life`: both give the same life.

    >>> round(rating_for_one_million(1, 90, 10 / 3), 3)
    3.857
    """
    return rating * math.pow(million_revolutions, 1 / exponent)


def load_factor_for(life_factor: float, exponent: float) -> float:
    """The factor on the load that has the effect of a factor a on the life: a^(-1 / p).

    It follows from `rating_life`. The Sealmaster engineering catalog gives its slip fit both ways,
    as 0.456 on the life and as 1.3 on the load:

    >>> round(load_factor_for(0.456, exponent=3), 2)
    1.3
    """
    return math.pow(life_factor, -1 / exponent)


def combined_load(radial: float, thrust: float, *, x: float, y: float) -> float:
    """The one load that stands for a radial load and a thrust together: P = X Fr + Y Fa.

    The loads are in one unit of force. X and Y are the maker's, and hold only for the range of
    Fa / Fr that its table gives. With the factors X0 and Y0, the result is the static load P0.

    Source: the thrust table of each catalog. The first application example of the Rex catalog
    uses its formula 12:

    >>> round(combined_load(1200, 2400, x=0.67, y=2.60))
    7044
    """
    return x * radial + y * thrust


def mean_load(periods: Sequence[LoadPeriod], exponent: float) -> float:
    """The steady load that gives the life of a cycle: P^p = sum(t n P^p) / sum(t n).

    Each period has a share t of the time, a speed n in rpm and a load P. The result is in the
    unit of the loads. The shaft must turn in at least one period.

    Source: the variable load formula of the Sealmaster engineering catalog, here with a speed
    for each period. Its idler roll has a mean load of 278.4 lbf:

    >>> day = [LoadPeriod(0.90, 750, 75), LoadPeriod(0.09, 750, 575), LoadPeriod(0.01, 750, 742)]
    >>> round(mean_load(day, exponent=3), 1)
    278.4
    """
    revolutions = sum(period.share * period.rpm for period in periods)
    fatigue = sum(period.share * period.rpm * period.load**exponent for period in periods)
    return math.pow(fatigue / revolutions, 1 / exponent)


def life_over_cycle(shares_and_lives: Iterable[tuple[float, float]]) -> float:
    """The life in hours under a cycle: L = 1 / sum(t / L of the phase).

    Each phase has a share t of the time, from 0 to 1, and a life in hours above zero. This is
    `mean_load` in terms of lives, so it also holds when the phases have different life factors.

    >>> round(life_over_cycle([(0.5, 10_000), (0.5, 40_000)]))
    16000
    """
    return 1 / sum(share / hours for share, hours in shares_and_lives)


def dn_value(bore_in: float, rpm: float) -> float:
    """The bore in mm times the speed in rpm, by which makers limit seals and lubricants.

    >>> round(dn_value(100 / 25.4, 1500))
    150000
    """
    return bore_in * MM_PER_INCH * rpm


def speed_at_dn(dn: float, bore_in: float) -> float:
    """The highest whole rpm at which a bore, in inches, stays within a dn limit.

    >>> speed_at_dn(150_000, 90 / 25.4)
    1666.0
    """
    # A metric bore is held in inches, so an exact quotient can come out a trace too low.
    return float(math.floor(dn / (bore_in * MM_PER_INCH) + 1e-6))
