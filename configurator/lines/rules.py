"""A rule: one statement that check, repair, select, options and interchange all obey."""

from functools import cached_property
from pathlib import Path

from configurator.catalog.conditions import Condition, Facts, compile_condition
from configurator.catalog.schema import RuleSpec
from configurator.errors import CatalogError
from configurator.results import Severity

# From good to grave. Where several apply to a code, the gravest is its status.
STATUSES = ("valid", "incomplete", "obsolete", "unconfirmed", "invalid")
SEVERITY_RANK = {status: rank for rank, status in enumerate(STATUSES)}

_SEVERITIES: dict[str, Severity] = {"unconfirmed": "warning", "warning": "warning", "note": "note"}


class Rule:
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
            self._when = compile_condition(spec.when)
            self._require = None if spec.require is None else compile_condition(spec.require)
        except ValueError as error:
            raise CatalogError(path, f"rule {spec.id}", str(error)) from None
        self.reads = self._when.names | (self._require.names if self._require else set())

    @cached_property
    def premises(self) -> list[Condition]:
        """The entries of `when`. Unless all hold, the rule does not apply."""
        return [compile_condition({name: wanted}) for name, wanted in self.spec.when.items()]

    def is_broken(self, facts: Facts) -> bool:
        if not self._when.test(facts):
            return False
        return self._require is None or self._require.test(facts) is False
