"""Answer each row of a list of codes with its best replacement."""

from collections.abc import Callable, Mapping
from dataclasses import replace
from functools import lru_cache
from typing import Any

from configurator.lists.answers import Answer, RowStatus, needs_a_look, reason_text
from configurator.lists.row_verdict import RowVerdict
from configurator.replacement.matcher import read_inquiry
from configurator.replacement.results import Interchange

INTERCHANGE_HEADINGS = (
    "status",
    "canonical code",
    "replacement",
    "grade",
    "differences",
    "reason",
    "other matches",
)

_DEFAULT_MATCHES = 5
# Findings under these rules are about how the row was read, which `interchange` does not see.
_ROW_RULE_PREFIXES = ("file.", "text.", "code.collision")


def replacement_answerer(search: Mapping[str, Any]) -> Callable[[RowVerdict], Answer[Interchange]]:
    """Make the function that answers a row. `search` has the keywords for `interchange`."""
    keywords = {name: value for name, value in search.items() if value is not None}
    keywords.setdefault("limit", _DEFAULT_MATCHES)
    # A mistake in the keywords must stop the run before its first row.
    inquiry = read_inquiry(keywords)
    inquiry.for_text("", None)
    matches_for = lru_cache(maxsize=2048)(inquiry.for_text)

    def answer(checked: RowVerdict) -> Answer[Interchange]:
        verdict = checked.verdict
        if checked.unit is not None and verdict.code:
            result = matches_for(verdict.code, verdict.line, checked.material)
        elif checked.reference:
            result = matches_for(checked.reference.branded_code, None, checked.material)
        elif checked.description and not inquiry.options.in_housing:
            result = inquiry.for_description(checked.description, verdict.findings)
        else:
            result = Interchange(
                None, verdict.status, findings=verdict.findings, suggestions=verdict.suggestions
            )
        about_row = [each for each in verdict.findings if each.rule.startswith(_ROW_RULE_PREFIXES)]
        findings = tuple(dict.fromkeys([*about_row, *result.findings]))
        return _answer(checked, replace(result, input=verdict.input, findings=findings))

    return answer


def _answer(checked: RowVerdict, result: Interchange) -> Answer[Interchange]:
    verdict, findings = checked.verdict, result.findings
    status: RowStatus = "unknown" if verdict.status == "unknown" else "no match"
    code = grade = differences = ""
    if result.matches:
        best = result.matches[0]
        assert best.grade is not None  # Only `compare` gives a unit that does not fit.
        status = grade = best.grade
        code = best.code
        differences = " ".join(each.message for each in best.differences)
        findings += best.findings
    reason = reason_text(findings)
    others = ", ".join(f"{each.code} ({each.grade})" for each in result.matches[1:])
    return Answer(
        result=result,
        status=status,
        good=bool(result.matches),
        warned=checked.may_be_ours or needs_a_look(findings),
        input=verdict.input,
        reason=reason,
        added_cells=(verdict.status, verdict.code or "", code, grade, differences, reason, others),
        offered_code=code or None,
        part=checked.part,
        group=checked.group,
        is_described=verdict.described is not None,
        whose=checked.whose,
    )
