"""`check`: the verdict on one code, which may have a description beside it.

>>> verdict = verdict_of("za 2207")
>>> verdict.status, verdict.code, verdict.bore_in
('valid', 'ZA-2207', 2.4375)
>>> verdict_of("SEALMASTER NP-32T 2in pillow block").code
'NP-32T'
"""

from collections.abc import Set
from functools import lru_cache
from typing import TYPE_CHECKING

from configurator.caching import Memo
from configurator.checking.verdict import TextVerdict, Verdict, with_mentions
from configurator.checking.whole_code import lines_that_may_share, read_whole, verdict_on
from configurator.errors import require_text
from configurator.lines.configuration import Configuration
from configurator.lines.registry import Registry, registry
from configurator.matching.readings import LONGEST_CODE, reader_for

if TYPE_CHECKING:
    from configurator.matching.references import ReferenceReading


def verdict_of(text: str, line: str | None = None) -> Verdict:
    """The cached verdict on a text. The public `check` adds another maker's best replacement."""
    installed = registry()
    if isinstance(text, str) and len(text) <= LONGEST_CODE:
        return _cached_verdicts(installed)[text, product_line_for(text, line, installed)]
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
    require_text(text, "code")
    installed = installed or registry()
    judged = judge_text(text, product_line_for(text, line, installed), beside, installed)
    if judged.mentions:
        return with_mentions(judged.verdict, judged.mentions), None
    return judged.verdict, judged.unit


def judge_text(
    text: str,
    line: str | None,
    beside: Set[str],
    installed: Registry,
    maker: str | None = None,
    *,
    suggest: bool = True,
    vouched: bool | None = None,
) -> TextVerdict:
    """The one reading of a text, which every command and every cell of a list gets.

    `maker` is the name of another maker that stands outside the text, as in a maker column.
    Without `suggest`, the verdict is the same but has no suggestions, which saves most of the time.

    `vouched` says whether the text's row or list is about bearings, which a weak code needs. It is
    None for a question by itself, in which a weak code counts if it is the whole text.
    """
    reader = reader_for(installed)
    whole = read_whole(text, line, beside, reader)
    if not suggest:
        whole = whole._replace(suggest=False)
    if whole.is_plausible and not maker and not lines_that_may_share(whole, installed):
        return TextVerdict(*verdict_on(whole, installed))
    # Imported here because most texts are one of our codes alone, which needs no more than that.
    from configurator.checking.whose_code import judge_as_one_code, makers_named

    if judged := judge_as_one_code(whole, maker, installed, weak=vouched is not False):
        return judged
    # Imported here because its patterns take time to compile.
    from configurator.checking.descriptions import judge_description

    makers = makers_named(whole, maker, installed)
    return judge_description(whole, line, beside, makers, installed, vouched=bool(vouched))


def product_line_for(text: str, line: str | None, installed: Registry) -> str | None:
    """The id of the product line to which the argument `line` holds the reading of a text.

    An answer about another maker's unit names its reference line. A program may pass that name
    back with the code, and it then holds the reading to none of our lines.
    """
    if isinstance(line, str) and line in installed.reference_lines:
        readings = read_references(text, installed)
        if any(reading.unit.catalog.id == line for reading in readings):
            return None
    return installed.id_of(line)


def read_references(text: str, installed: Registry) -> "tuple[ReferenceReading, ...]":
    """The readings of a text that `check` takes for another maker's unit, the most likely first.

    >>> [reading.maker for reading in read_references("SAF 22517", registry())]
    ['SKF', 'Timken and others']
    """
    return judge_text(text, None, frozenset(), installed).references
