"""What is wrong with a row's code, and which code may be meant."""

from collections.abc import Iterator, Sequence
from functools import lru_cache
from typing import NamedTuple

from configurator.checking.checker import verdict_of
from configurator.lines.configuration import Configuration
from configurator.lists.reading.row_verdict import RowVerdict
from configurator.lists.stock.results import FindingKind
from configurator.matching.described import read_description
from configurator.matching.references import maker_field_of
from configurator.matching.statements import disagreements, unexplained_material
from configurator.messages import joined
from configurator.results import Finding, Status

_MOST_SUGGESTIONS = 3
_KIND_OF_STATUS: dict[Status, FindingKind] = {
    "invalid": "invalid",
    "obsolete": "obsolete",
    "incomplete": "incomplete",
    "unconfirmed": "unconfirmed",
    "unknown": "unclear",
}
_KIND_OF_RULE: dict[str, FindingKind] = {
    "text.bore": "contradicted",
    "text.bolts": "contradicted",
    "text.expansion": "contradicted",
    "text.special": "contradicted",
    "text.material": "contradicted",
    "code.other-brand": "contradicted",
    "file.maker-differs": "contradicted",
    "code.collision": "unclear",
    "file.several-codes": "unclear",
    "file.cell-error": "unclear",
}
# The fact that each of these rules finds to be stated otherwise.
_FACT_OF_RULE = {"text.bore": "shaft", "text.bolts": "bolts", "text.expansion": "expansion"}


class RowFault(NamedTuple):
    kind: FindingKind
    finding: Finding
    suggestions: tuple[str, ...] = ()

    @property
    def hides_the_part(self) -> bool:
        """Whether the row may hold another part than a second row with the same code does."""
        return self.kind in ("contradicted", "invalid", "incomplete", "unclear")


def faults_of(
    checked: RowVerdict, statements: Sequence[str], names: Sequence[str]
) -> Iterator[RowFault]:
    """`statements` are the row's other texts, and `names` those that say what its part is."""
    verdict, unit = checked.verdict, checked.unit or checked.other_unit
    if verdict.status != "valid" and not checked.reference:
        yield RowFault(_KIND_OF_STATUS[verdict.status], _main_reason(checked), verdict.suggestions)
    if checked.group == "other":
        return
    texts = (verdict.input, *statements)
    findings = {each.rule: each for each in verdict.findings}
    for rule, finding in findings.items():
        if rule in _KIND_OF_RULE:
            fact = _FACT_OF_RULE.get(rule)
            meant = _as_described(checked.unit, fact, texts) if checked.unit and fact else ()
            yield RowFault(_KIND_OF_RULE[rule], finding, meant)
    # Merged with a plain unit, another maker's stainless one whose code lacks its mark is lost.
    # A code that many makers use is sold in any material, so there the words decide.
    if unit and checked.reference and not checked.reference.tail and not maker_field_of(unit):
        for finding in unexplained_material(" ; ".join(names), unit):
            yield RowFault("contradicted", finding)


def _main_reason(checked: RowVerdict) -> Finding:
    """One finding with all the reasons for the row's status."""
    findings = [each for each in checked.verdict.findings if each.rule not in _KIND_OF_RULE]
    findings = findings or list(checked.verdict.findings)
    reasons = [each for each in findings if each.severity == "error"]
    if not reasons or checked.verdict.status == "unconfirmed":
        reasons = [each for each in findings if each.severity != "note"] or findings
    first = reasons[0]
    is_certain = checked.verdict.status in ("invalid", "obsolete", "incomplete")
    message = joined(each.message for each in reasons)
    return Finding(first.rule, "error" if is_certain else "warning", message, first.source)


@lru_cache(maxsize=1024)
def _as_described(unit: Configuration, fact: str, texts: tuple[str, ...]) -> tuple[str, ...]:
    """The valid codes that differ from the unit in one field, and agree with all the texts."""
    codes, stated = [], {read_description(text).bore for text in texts}
    for name in unit.form.scope_of([fact]):
        for value in unit.form.domains[name]:
            other = unit.replace(**{name: value})
            if other.facts[fact] in (None, unit.facts[fact]) or other["kind"] != unit["kind"]:
                continue
            if fact == "shaft" and other["shaft"] not in stated:
                continue
            if not any(any(disagreements(text, other)) for text in texts):
                verdict = verdict_of(other.code, unit.catalog.id)
                if verdict.status == "valid" and verdict.code:
                    codes.append(verdict.code)
    return tuple(dict.fromkeys(codes))[:_MOST_SUGGESTIONS]
