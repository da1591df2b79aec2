"""What speaks against a candidate that passes, and how much.

Every warning in an evaluation is a caution, so a new check counts in the order as soon as it
reports one. A note never counts.
"""

from enum import IntEnum

from configurator.selection.criteria import Criteria
from configurator.selection.evaluation import Evaluation
from configurator.selection.seals import has_doubtful_seal


class Caution(IntEnum):
    """A candidate is ranked by the highest of its cautions."""

    NONE = 0
    # The maker's guide does not vouch for the seal in this environment.
    DOUBTFUL_SEAL = 1
    # The unit will serve, but there is advice to follow.
    WARNING = 2
    # There is a warning, and also a check that the catalog's figures do not settle.
    OPEN_QUESTION = 3
    # The maker has to confirm the code itself, or that of the unit for the shaft's other end.
    UNCONFIRMED_CODE = 4


def cautions_of(evaluation: Evaluation, criteria: Criteria) -> list[Caution]:
    units = {each.unit for each in evaluation.placed}
    warnings = {each.rule for each in evaluation.findings() if each.severity == "warning"}
    warnings |= {
        rule.id for unit in units for rule in unit.broken_rules() if rule.severity == "warning"
    }
    cautions = [Caution.WARNING for _ in warnings]
    if has_doubtful_seal(evaluation.unit, criteria.loading.duty):
        cautions.append(Caution.DOUBTFUL_SEAL)
    # A limit that the maker never states is unchecked too, but it comes with only a note.
    if evaluation.unchecked and warnings:
        cautions.append(Caution.OPEN_QUESTION)
    if any(unit.is_unconfirmed for unit in units):
        cautions.append(Caution.UNCONFIRMED_CODE)
    return cautions
