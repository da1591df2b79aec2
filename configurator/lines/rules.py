"""A rule: one statement that check, repair, select, options and interchange all obey."""

from collections.abc import Set
from pathlib import Path

from configurator.catalog.conditions import (
    Condition,
    Facts,
    all_of,
    compile_condition,
    compile_parts,
)
from configurator.catalog.schema import RuleSpec, RuleStatus
from configurator.errors import CatalogError
from configurator.results import Severity, Status

# From best to worst. When several apply to a code, the worst one is its status.
STATUSES: tuple[Status, ...] = ("valid", "incomplete", "obsolete", "unconfirmed", "invalid")
SEVERITY_RANK: dict[Status | RuleStatus, int] = {
    status: rank for rank, status in enumerate(STATUSES)
}

_SEVERITIES: dict[RuleStatus, Severity] = {
    "unconfirmed": "warning",
    "warning": "warning",
    "note": "note",
}


class Rule:
    """`severity_rank` is the place of its status in `STATUSES`, and 0 for a rule that advises."""

    def __init__(self, spec: RuleSpec, forms: list[str], source: str, path: Path) -> None:
        self.spec = spec
        self.id = spec.id
        self.status = spec.status
        self.severity = _SEVERITIES.get(spec.status, "error")
        self.severity_rank = SEVERITY_RANK.get(spec.status, 0)
        self.forms = spec.forms or forms
        self.source = source
        self.path = path
        try:
            self._premises = compile_parts(spec.when)
            self._require = None if spec.require is None else compile_condition(spec.require)
        except ValueError as error:
            raise CatalogError(path, f"rule {spec.id}", str(error)) from None
        self._when = all_of(self._premises)
        self.reads = self._when.names | (self._require.names if self._require else set())

    def premises_within(self, names: Set[str]) -> list[Condition]:
        """The tests of `when` that read only these names. If one fails, the rule is not broken."""
        return [premise for premise in self._premises if premise.names <= names]

    def is_broken(self, facts: Facts) -> bool:
        if not self._when.test(facts):
            return False
        return self._require is None or self._require.test(facts) is False
