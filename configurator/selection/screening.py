"""Cut a long duty cycle down to its hardest phases, on which most units already fail."""

from dataclasses import replace

from configurator.rating.cycle import Phase
from configurator.selection.criteria import Criteria

# A shorter cycle is evaluated whole, as screening it would save too little.
_LONG_CYCLE = 8
# How many phases are kept for the wear that they cause.
_MOST_WEARING = 2


def hardest_phases_of(criteria: Criteria) -> Criteria | None:
    """The criteria with only a few phases, or None if the cycle is short.

    A unit that fails them fails the whole cycle: each limit must hold in each phase, and the
    phases keep their shares, so those that are left out could only shorten the life.
    """
    loading = criteria.loading
    cycle = loading.bearings[0].cycle
    if len(cycle) < _LONG_CYCLE:
        return None
    numbers = range(len(cycle))
    kept = {
        max(numbers, key=lambda number: cycle[number].duty.rpm or 0),
        *[bearing.heaviest_phase for bearing in loading.bearings],
        max(numbers, key=lambda number: cycle[number].duty.thrust),
        # A cycle of one phase would be taken to run all the time, so at least two are kept.
        *sorted(numbers, key=lambda number: _wear(cycle[number]))[-_MOST_WEARING:],
    }
    bearings = tuple(each.only_phases(sorted(kept)) for each in loading.bearings)
    return replace(criteria, loading=replace(loading, bearings=bearings))


def _wear(phase: Phase) -> float:
    """A rough measure of the fatigue that a phase causes. It only picks the phases to try first."""
    duty = phase.duty
    return phase.share * (duty.rpm or 0) * (duty.radial + duty.thrust) ** 3
