"""The answer to one row of a list, whether the list is checked, interchanged or selected for."""

import re
from collections.abc import Iterable
from dataclasses import dataclass
from typing import TYPE_CHECKING, Generic, Literal, Self, TypeVar, Union

from configurator.lists.reading.headings import is_total
from configurator.messages import Message, joined
from configurator.results import SEVERITIES_WORST_FIRST, Finding, Status

if TYPE_CHECKING:
    from configurator.replacement.results import Grade

# A `Verdict`, an `Interchange` or a `Selection`.
Result = TypeVar("Result", covariant=True)
Item = TypeVar("Item")
RowStatus = Union[Status, "Grade", Literal["no match", "selected", "no candidate", "error"]]
# A product line's id and a canonical code, which all spellings of one part share.
PartKey = tuple[str, str]
# Our units, other makers' units whose codes we read, and everything else.
Group = Literal["ours", "other_makers", "other"]
GROUPS: tuple[Group, ...] = ("ours", "other_makers", "other")

# An unknown row is usually just another maker's part. With one of these rules it may be ours.
_RULES_THAT_NEED_A_LOOK = ("file.date", "file.cell-length", "file.cell-error")
_COMMENT = r"#(?:\s|$|#)"
_RULED_LINE = r"[-=_* ]+$"
_FILLER = re.compile(rf"\s*(?:{_COMMENT}|{_RULED_LINE})", re.IGNORECASE)


@dataclass(eq=False, kw_only=True, slots=True)
class Answer(Generic[Result]):
    """An answer and how it is shown. Rows that ask the same thing share one, so never change it.

    It is not frozen, because that makes it three times as slow to build for each row of a list.
    """

    result: Result
    status: RowStatus
    # Whether the row got what it asked for: a valid code, a replacement or a selection.
    good: bool
    # Whether a person should read the reason, even if the row is good or unknown.
    warned: bool
    input: str
    reason: str
    # The cells of the columns that are added to the list.
    added_cells: tuple[str, ...]
    # The code of the best replacement or candidate.
    offered_code: str | None = None
    suggestions: tuple[str, ...] = ()
    # Rows with the same part are duplicates of one another.
    part: PartKey | None = None
    # This is None in a list of requirements.
    group: Group | None = None
    # Whether the row names a mounted unit without a code that we read. Its group is `other`.
    is_described: bool = False
    # What a workbook shows for the status `unknown`, if the row is another maker's unit.
    whose: str = ""
    # What `reason` is made of.
    findings: tuple[Finding, ...] = ()


class Rows(tuple[Item, ...]):
    """A tuple of a file's answers, in the order of its rows."""

    _findings: tuple[Finding, ...]

    def __new__(cls, rows: Iterable[Item] = (), findings: Iterable[Finding] = ()) -> Self:
        self = super().__new__(cls, rows)
        self._findings = tuple(findings)
        return self

    @property
    def findings(self) -> tuple[Finding, ...]:
        """What there is to say about the file itself, such as a sheet that was not read."""
        return self._findings


def reason_text(findings: Iterable[Finding]) -> str:
    """Join the findings into the text of one cell, with the most severe first.

    >>> reason_text([Finding("a", "note", "Rare."), Finding("b", "error", "Too big.", "Table 2")])
    'Too big. [Table 2] Rare.'
    """
    ordered = sorted(findings, key=lambda each: SEVERITIES_WORST_FIRST.index(each.severity))
    texts = list(map(with_source, ordered))
    return texts[0] if len(texts) == 1 else joined(texts)


def with_source(finding: Finding) -> str:
    if not finding.source:
        return finding.message
    return Message("{text} [{source}]", text=finding.message, source=finding.source)


def needs_a_look(findings: Iterable[Finding]) -> bool:
    return any(
        each.severity == "warning" or each.rule in _RULES_THAT_NEED_A_LOOK for each in findings
    )


def is_filler(cell: str) -> bool:
    """Whether a cell is a comment, a total or a ruled line, and so needs no answer.

    >>> [is_filler(cell) for cell in ("# spares", "Subtotal: 43", "-----", "#2207")]
    [True, True, True, False]
    """
    return bool(_FILLER.match(cell)) or is_total(cell)
