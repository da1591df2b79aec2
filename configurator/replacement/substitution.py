"""Say quickly whether one unit can stand in for another, without the wording of a match.

>>> from configurator.checking.checker import identify
>>> old, new = identify("USRB5000-207-C")[1], identify("ZA-2207")[1]
>>> found = substitution(old, new)
>>> found.grade, found.weaker, "seal" in found.losses
('bolt-on', True, True)
"""

from typing import NamedTuple

from configurator.lines.configuration import Configuration
from configurator.replacement.fit.grading import grade
from configurator.replacement.losses import is_weaker, losses_between
from configurator.replacement.original import Original
from configurator.replacement.results import Grade, Loss


class Substitution(NamedTuple):
    """`weaker` is None where the two load ratings cannot be compared."""

    grade: Grade
    weaker: bool | None
    losses: tuple[Loss, ...]


def substitution(old: Configuration, new: Configuration) -> Substitution | None:
    """`new` in the place of `old`, or None if it is for another shaft or of another kind.

    Either unit may be another maker's. The codes are taken as they are, so the caller has to
    allow for one that is not valid.
    """
    if old["shaft"] is None or old["shaft"] != new["shaft"] or old["kind"] is None:
        return None
    original = Original(old)
    found = grade(original, new).grade
    if found is None:
        return None
    return Substitution(found, is_weaker(old, new), losses_between(original, new))
