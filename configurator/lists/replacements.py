"""Each row's best replacement."""

from collections.abc import Callable, Mapping
from dataclasses import replace
from functools import lru_cache
from typing import Any

from configurator.lists.cells import Judged
from configurator.lists.listing import Answer, needs_a_look, reasons
from configurator.replacement.matcher import interchange
from configurator.replacement.results import Interchange

HEADINGS = (
    "status",
    "canonical code",
    "replacement",
    "grade",
    "differences",
    "reason",
    "other matches",
)

_MATCHES_KEPT = 5


def replacement_answers(search: Mapping[str, Any]) -> Callable[[Judged], Answer]:
    """`search` holds keywords of `interchange`, which serve for every row."""
    given: dict[str, Any] = {"limit": _MATCHES_KEPT} | {
        k: v for k, v in search.items() if v is not None
    }
    interchange("", **given)  # a mistake in the keywords stops the run before its first row

    @lru_cache(maxsize=2048)
    def matches_for(text: str, line: str | None) -> Interchange:
        return interchange(text, line, **given)

    def answer(judged: Judged) -> Answer:
        verdict = judged.verdict
        rules = {finding.rule for finding in verdict.findings}
        if judged.unit is not None and verdict.code:
            result = matches_for(verdict.code, verdict.line)
        elif "code.other-maker" in rules:
            result = matches_for(verdict.input, None)
        else:
            result = Interchange(
                None, verdict.status, findings=verdict.findings, suggestions=verdict.suggestions
            )
        of_row = [f for f in verdict.findings if f.rule.startswith(("file.", "text.", "code.coll"))]
        findings = tuple(dict.fromkeys([*of_row, *result.findings]))
        return _answer(judged, replace(result, input=verdict.input, findings=findings))

    return answer


def _answer(judged: Judged, result: Interchange) -> Answer:
    verdict = judged.verdict
    best = result.matches[0] if result.matches else None
    findings = (*result.findings, *(best.findings if best else ()))
    added = (
        verdict.status,
        verdict.code or "",
        best.code if best else "",
        (best.grade or "") if best else "",
        " ".join(each.message for each in best.differences) if best else "",
        reasons(findings),
        ", ".join(f"{each.code} ({each.grade})" for each in result.matches[1:]),
    )
    status = str(best.grade) if best else "unknown" if verdict.status == "unknown" else "no match"
    warned = needs_a_look(findings)
    return Answer(result, status, best is not None, added, verdict.input, judged.part, warned)
