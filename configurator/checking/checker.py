"""`check`: the verdict on one code, which may have a description beside it.

>>> verdict = check("za 2207")
>>> verdict.status, verdict.code, verdict.bore_in
('valid', 'ZA-2207', 2.4375)
>>> check("SEALMASTER NP-32T 2in pillow block").code
'NP-32T'
"""

from collections.abc import Set
from functools import lru_cache

from configurator.caching import Memo
from configurator.checking.readings import reader_for
from configurator.checking.verdict import TextVerdict, Verdict, with_mentions
from configurator.checking.whole_code import LONGEST_CODE, read_whole, verdict_on
from configurator.errors import InputError, quoted
from configurator.lines.configuration import Configuration
from configurator.lines.registry import Registry, registry


def check(text: str, line: str | None = None) -> Verdict:
    """Say whether `text` is a code that can be ordered, why, and what it means.

    With `line`, the text is read only as a code of that product line. A text that is not a code
    gets the status `unknown`; it does not raise an error.
    """
    installed = registry()
    if isinstance(text, str) and len(text) <= LONGEST_CODE:
        return _cached_verdicts(installed)[text, installed.id_of(line)]
    return identify(text, line, installed=installed)[0]


@lru_cache(maxsize=2)
def _cached_verdicts(installed: Registry) -> Memo[tuple[str, str | None], Verdict]:
    """Verdicts by text and line. Other catalogs give other verdicts, so each has its own cache."""
    return Memo(lambda question: identify(*question, installed=installed)[0])


def identify(
    text: str,
    line: str | None = None,
    *,
    beside: Set[str] = frozenset(),
    installed: Registry | None = None,
) -> tuple[Verdict, Configuration | None]:
    """The verdict, and the configuration behind it if a line could read the text.

    `beside` holds the lines of a brand that is named outside the text, as in a maker column.
    A caller that has already taken the registry passes it as `installed`. Its whole answer then
    comes from one set of catalogs, even if another thread calls `use_catalogs` meanwhile.
    """
    if not isinstance(text, str):
        raise InputError(f"code: {quoted(text)} is not text.", "code")
    installed = installed or registry()
    judged = judge_text(text, installed.id_of(line), beside, installed)
    if judged.mentions:
        return with_mentions(judged.verdict, judged.mentions), None
    return judged.verdict, judged.unit


def judge_text(text: str, line: str | None, beside: Set[str], installed: Registry) -> TextVerdict:
    """The one reading of a text, which every command and every cell of a list gets."""
    reader = reader_for(installed)
    whole = read_whole(text, line, beside, reader)
    if whole.is_one_code(reader):
        return TextVerdict(*verdict_on(whole, installed))
    # Imported here because most texts are a code alone, and its patterns take time to compile.
    from configurator.checking.descriptions import judge_description

    return judge_description(whole, line, beside, installed)
