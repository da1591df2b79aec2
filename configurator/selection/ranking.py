"""The order in which candidates are offered."""

import math
from typing import NamedTuple

from configurator.catalog.vocabulary import KINDS
from configurator.rating.basis import comparable_rating
from configurator.selection.criteria import Criteria
from configurator.selection.evaluation import Evaluation
from configurator.selection.families import bore_of
from configurator.selection.seals import has_doubtful_seal
from configurator.solver.variants import preference_order


class Rank(NamedTuple):
    """A sort key. Its parts count in this order, and the lower value or False comes first."""

    bore: float
    unconfirmed: bool
    doubtful_seal: bool
    has_open_check: bool
    not_listed: bool
    housing_order: int
    rating: float
    line_order: float
    option_order: list[int]


def rank(evaluation: Evaluation, criteria: Criteria) -> Rank:
    """The smallest bore first, then the certain before the doubtful, then the lightest rating."""
    unit = evaluation.unit
    kind = unit["kind"]
    return Rank(
        bore=bore_of(unit),
        unconfirmed=unit.is_unconfirmed,
        doubtful_seal=has_doubtful_seal(unit, criteria.loading.duty),
        has_open_check=evaluation.has_open_check,
        not_listed=unit.availability != "listed",
        housing_order=KINDS.index(kind) if kind else len(KINDS),
        rating=comparable_rating(unit) or math.inf,
        line_order=unit.catalog.spec.order,
        option_order=preference_order(unit),
    )
