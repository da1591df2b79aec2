"""Sort the stocked units into families, within which one may replace another."""

from collections.abc import Iterable, Iterator, Mapping, Set
from itertools import chain, islice

from configurator.lines.configuration import Configuration
from configurator.lists.stock.holdings import Holding
from configurator.lists.stock.stand_ins import Fit, Options, fit_of, options_of
from configurator.replacement.fit.footprint import mounting_fit
from configurator.replacement.fit.mounting import Mounting, mounting_of

_MOST_TRIED_WITH_OTHER_OPTIONS = 5


class Family:
    """The stocked units of one bore and one kind of housing.

    Grading every pair would take too long in a large family. So a unit is graded only against
    those with a housing that fits and with the same options, as no other can replace it.
    """

    def __init__(self, units: Mapping[Holding, Configuration]) -> None:
        self.units = units
        kind = next(iter(units.values()))["kind"]
        mountings: list[Mounting] = []
        self._place: dict[Holding, tuple[int, Options]] = {}
        self._by_housing: dict[int, dict[Options, list[Holding]]] = {}
        for holding, unit in units.items():
            if (mounting := mounting_of(unit)) not in mountings:
                mountings.append(mounting)
            housing, options = self._place[holding] = mountings.index(mounting), options_of(unit)
            self._by_housing.setdefault(housing, {}).setdefault(options, []).append(holding)
        # For each housing, those that fit in its place. One with too few known dimensions to show
        # a fit is still its own match, as two inserts may share it.
        self._fitting = [
            [
                number
                for number, new in enumerate(mountings)
                if new is old or mounting_fit(kind, old, new).likely
            ]
            for old in mountings
        ]

    def fits_for(self, old: Holding) -> dict[Holding, Fit]:
        """The units with the same options that mount in the old one's place."""
        housing, options = self._place[old]
        others = (self._by_housing[each].get(options, ()) for each in self._fitting[housing])
        return self._graded(old, chain.from_iterable(others))

    def some_with_other_options(self, old: Holding, without: Set[Holding]) -> dict[Holding, Fit]:
        """A few units that mount in its place but differ in an option, to tell the user of one."""
        housing, options = self._place[old]
        others = (
            new
            for each in self._fitting[housing]
            for other_options, holdings in self._by_housing[each].items()
            if other_options != options
            for new in holdings
            if new not in without
        )
        return self._graded(old, islice(others, _MOST_TRIED_WITH_OTHER_OPTIONS))

    def _graded(self, old: Holding, others: Iterable[Holding]) -> dict[Holding, Fit]:
        fits = {new: fit_of(self.units[old], self.units[new]) for new in others if new is not old}
        return {new: fit for new, fit in fits.items() if fit is not None}


def families_of(holdings: Iterable[Holding]) -> Iterator[Family]:
    """A unit that is alone in its bore and kind of housing is in no family."""
    families: dict[object, dict[Holding, Configuration]] = {}
    for holding in holdings:
        if (unit := holding.known_unit) is not None:
            families.setdefault((unit["shaft"], unit["kind"]), {})[holding] = unit
    return (Family(units) for units in families.values() if len(units) > 1)
