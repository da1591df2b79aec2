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
    verdict = checker.check(text, line)
    if verdict.other_maker is None:
        return verdict
    installed = registry()
    best = _best_replacement(text, checker.product_line_for(text, line, installed), installed)
    return replace(verdict, findings=(*verdict.findings, best))


@lru_cache(maxsize=1024)
def _best_replacement(text: str, line: str | None, _installed: Registry) -> Finding:
    """Other catalogs give other answers, so the registry is part of the cache's key."""
    # Imported here because checking one of our own codes needs no search.
    from configurator.replacement.matcher import interchange

    matches = interchange(text, to=line, limit=1).matches
    if not matches:
        template = "No replacement is known for it. See {interchange} for the reason."
    elif matches[0].grade == "near":
        template = (
            "The nearest unit of ours is {code}, which may not bolt on. "
            "See {interchange} for the differences."
        )
    else:
        template = (
            "Its best replacement is {code}, graded {grade}. "
            "See {interchange} for the differences and the other matches."
        )
    best = {"code": matches[0].code, "grade": matches[0].grade} if matches else {}
    message = Message(template, interchange=OperationName("interchange"), **best)
    return Finding("code.replacement", "note", message)
