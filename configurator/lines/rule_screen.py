"""Find the rules that a code breaks, without looking at those that cannot apply to it.

Most rules are about a housing or an option that a given code does not have. Codes repeat those
fields far more often than they repeat a whole code, so the rules that are left are worked out once
for each combination of them. The bore is not one of these fields, as it has so many values.
"""

from collections.abc import Mapping, Sequence, Set

from configurator.caching import Memo
from configurator.catalog.conditions import Condition
from configurator.lines.field_cache import FieldCache, Key, KeyGetter, key_getter
from configurator.lines.rules import Rule

# The rules that depend on the same fields, and a cache of those among them that a code breaks.
RuleGroup = tuple[Sequence[Rule], FieldCache[tuple[Rule, ...]]]
_Lookup = tuple[KeyGetter, Mapping[Key, tuple[Rule, ...]]]


class RuleScreen:
    """`options` names the fields by which rules may be set aside."""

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
