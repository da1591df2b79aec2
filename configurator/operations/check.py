"""The public `check`, which also names the best replacement for another maker's unit.

Lists and `find` call `checking` directly, as a search for each of their codes would be too slow.
"""

from dataclasses import replace
from functools import lru_cache

from configurator.checking import checker
from configurator.checking.verdict import Verdict
from configurator.lines.registry import Registry, registry
from configurator.messages import Message, OperationName
from configurator.results import Finding


def check(text: str, line: str | None = None) -> Verdict:
    """Say whether `text` is a code that can be ordered, why, and what it means.

    With `line`, the text is read only as a code of that product line. A text that is not a code
    gets the status `unknown`; it does not raise an error. So does another maker's unit, which is
    named in `other_maker`, and whose best replacement is in the finding `code.replacement`.
    """
    verdict = checker.verdict_of(text, line)
    if verdict.status != "unknown":
        return verdict
    # Imported here because checking one of our own codes needs no other maker's.
    from configurator.datasheet.spares import housing_and_insert

    installed = registry()
    if parts := housing_and_insert(text, installed):
        from configurator.replacement.original import assembly_finding

        verdict = replace(verdict, findings=(assembly_finding(*parts), *verdict.findings))
    if verdict.other_maker is None:
        return verdict
    best = _best_replacement(text, checker.product_line_for(text, line, installed), installed)
    return replace(verdict, findings=(*verdict.findings, *best))


@lru_cache(maxsize=1024)
def _best_replacement(text: str, line: str | None, _installed: Registry) -> tuple[Finding, ...]:
    """Other catalogs give other answers, so the registry is part of the cache's key."""
    # Imported here because checking one of our own codes needs no search.
    from configurator.operations.interchange import interchange

    answer = interchange(text, to=line, limit=1)
    by_rule = {each.rule: each for each in answer.findings}
    best = answer.matches[0] if answer.matches else None
    if best is None:
        template = "No replacement is known for it. See {interchange} for the reason."
    elif best.grade == "near":
        template = "The nearest unit of ours is {code}. {summary} See {interchange} for more."
    else:
        template = (
            "Its best replacement is {code}, graded {grade}. {summary} See {interchange} for more."
        )
    named = {"code": best.code, "grade": best.grade, "summary": best.summary} if best else {}
    message: str = Message(template, interchange=OperationName("interchange"), **named)
    if "interchange.none" in by_rule:
        message = by_rule["interchange.none"].message
    parts = [each for each in answer.findings if each.rule == "interchange.parts"]
    return (*parts, Finding("code.replacement", "note", message))
