"""A rule: one statement that check, repair, select, options and interchange all obey."""

from collections.abc import Mapping, Sequence, Set
from pathlib import Path

from configurator.caching import Memo
from configurator.catalog.conditions import (
    Condition,
    Facts,
    all_of,
    compile_condition,
    compile_parts,
)
from configurator.catalog.schema import RuleSpec, RuleStatus
from configurator.errors import CatalogError
from configurator.lines.field_cache import FieldCache, Key, KeyGetter, key_getter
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


# The rules that depend on the same fields, and a cache of those among them that a code breaks.
RuleGroup = tuple[Sequence[Rule], FieldCache[tuple[Rule, ...]]]
_Lookup = tuple[KeyGetter, Mapping[Key, tuple[Rule, ...]]]


class RuleScreen:
    """Finds the rules that a code breaks, without looking at those that cannot apply to it.

    Most rules are about a housing or an option that a given code does not have. Codes repeat those
    fields, the `options`, far more often than they repeat a whole code. So the rules that are left
    are worked out once for each combination of them. The bore has too many values to be one.
    """

    def __init__(self, groups: Sequence[RuleGroup], options: Set[str]) -> None:
        self._groups: list[tuple[list[list[Condition]], _Lookup]] = []
        read: set[str] = set()
        for rules, broken in groups:
            premises = [rule.premises_within(options) for rule in rules]
            self._groups.append((premises, (broken.key_of, broken.memo)))
            read.update(name for parts in premises for part in parts for name in part.names)
        self._names = tuple(sorted(read))
        self._key_of = key_getter(self._names)
        self._lookups = Memo(self._groups_that_may_apply)

    def broken_by(self, fields: Mapping[str, str]) -> list[Rule]:
        """The rules that a code with these fields breaks, group by group."""
        broken: list[Rule] = []
        for key_of, memo in self._lookups[self._key_of(fields)]:
            broken += memo[key_of(fields)]
        return broken

    def _groups_that_may_apply(self, key: Key) -> tuple[_Lookup, ...]:
        options = dict(zip(self._names, key, strict=True))
        return tuple(
            [lookup for premises, lookup in self._groups if _any_rule_applies(premises, options)]
        )


def _any_rule_applies(premises_by_rule: list[list[Condition]], options: Mapping[str, str]) -> bool:
    for premises in premises_by_rule:
        for premise in premises:
            if not premise.test(options):
                break
        else:
            return True
    return False
