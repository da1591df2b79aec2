"""An answer laid out on one screen: the answer, what to check, and then whatever else fits.

A writer offers every part of the answer, and says how much the reader needs each. The parts keep
their order. What is needed `ALWAYS` is shown even if the screen is then too full.

>>> screen = Screen()
>>> screen.heading("ZA-2207: valid")
>>> screen.text("Rex catalog, D-12", Need.DETAIL)
>>> print(screen)
ZA-2207: valid
`details=true` gives the whole answer.
"""

import re
from collections import Counter
from collections.abc import Container, Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from enum import IntEnum
from itertools import zip_longest

from configurator.cli.output import WIDEST, printable, wrapped
from configurator.messages import PLAIN, Argument, InputName, Style, render
from configurator.quantities import counted
from configurator.results import Finding

HEIGHT = 24
# So many rows of a table fit on the screen. Those that the user asks for beyond them lengthen it.
_USUAL_ROWS = 10
_COLOURS = {"error": "red", "warning": "yellow", "note": None}

# A line, its colour, and whether it is bold.
Line = tuple[str, str | None, bool]


class Need(IntEnum):
    ALWAYS = 0
    HIGH = 1
    MEDIUM = 2
    LOW = 3
    DETAIL = 4


# These notes tell of a check that was not made, or hold a part of the answer itself.
_NOT_MADE = (
    *("life.speed-unknown", "life.temperature-unknown", "life.seal-unrated", "life.cap-load"),
    *("life.frame-load", "life.housing-thrust", "life.vertical", "life.modified-life"),
    *("select.shaft-unchecked", "select.no-torque", "select.left-out", "select.no-dimensions"),
    *("interchange.ratings-not-compared", "interchange.heat-unstated", "show.no-dimensions"),
    *("code.replacement", "select.change"),
)
# These give the grounds of the answer, or repeat what the short answer says in its own words.
_BACKGROUND = (
    *("interchange.editions", "interchange.not-proven", "interchange.not-seen-on-sale"),
    *("interchange.no-old-life", "select.float", "life.dn"),
)
_NEED_OF_NOTE = {
    **dict.fromkeys(_NOT_MADE, Need.ALWAYS),
    **dict.fromkeys(("select.unknown-figure", "select.unconfirmed"), Need.LOW),
    **dict.fromkeys(_BACKGROUND, Need.DETAIL),
}


@dataclass(eq=False)
class _Part:
    lines: list[Line]
    need: Need
    # What the last line calls this part when it counts those that are not shown.
    noun: str = ""
    # The titles that are shown only if some part under them is.
    titles: "tuple[_Part, ...]" = ()
    # The same words in fewer lines, for a screen that is too full.
    tight: list[Line] | None = None


@dataclass
class Screen:
    """With `details`, every part is shown, and findings cite their rules and sources."""

    style: Style = PLAIN
    details: bool = False
    width: int = WIDEST
    _height: int = HEIGHT
    _parts: list[_Part] = field(default_factory=list)
    _sections: list[_Part] = field(default_factory=list)
    _left_out: Counter[str] = field(default_factory=Counter)

    def words(self, text: str | Argument) -> str:
        return render(text, self.style)

    def heading(self, text: str, colour: str | None = None) -> None:
        self._add(self._lines(text, 0, colour, bold=True), Need.ALWAYS)

    def section(self, title: str = "") -> None:
        """Start a group of parts. Its title is shown only if one of them is."""
        self._sections.append(_Part(self._lines(title, 0, None, bold=True), Need.DETAIL))
        self._parts.append(self._sections[-1])

    def text(
        self,
        text: str,
        need: Need = Need.ALWAYS,
        *,
        colour: str | None = None,
        indent: int = 2,
        noun: str = "",
        below: Iterable[str] = (),
    ) -> None:
        """A paragraph. Those in `below` are set further in, and are shown only with it."""
        lines = self._lines(text, indent, colour)
        lines += [line for each in below for line in self._lines(each, indent + 2)]
        if lines:
            self._add(lines, need, noun)

    def findings(self, findings: Iterable[Finding], unchecked: Sequence[str] = ()) -> None:
        """Errors and warnings, then the names of the checks that were not made, then the notes."""
        by_message = {self.words(each.message): each for each in findings}.values()
        grave = [f for kind in ("error", "warning") for f in by_message if f.severity == kind]
        if grave:
            lines = [n for f in grave for n in self._lines(self.cited(f), 2, _COLOURS[f.severity])]
            # Run together, and without the advice that an earlier warning has given.
            sentences = dict.fromkeys(re.split(r"(?<=\.) ", " ".join(map(self.cited, grave))))
            self._add(lines, Need.ALWAYS).tight = self._lines(" ".join(sentences), 2, lines[0][1])
        if any(each.source for each in by_message):
            self._add([], Need.DETAIL)  # The last line then says where the sources are.
        if unchecked:
            self.text(f"Not checked: {', '.join(unchecked).replace('-', ' ')}.", colour="yellow")
        for note in (each for each in by_message if each.severity == "note"):
            # A note on how a list was read says what the answer is about.
            is_on_reading = note.rule.startswith(("file.", "stock.", "order."))
            need = _NEED_OF_NOTE.get(note.rule, Need.HIGH if is_on_reading else Need.MEDIUM)
            if note.rule.startswith("life.") and unchecked and need is Need.ALWAYS:
                need = Need.MEDIUM  # The line above names the check, and this gives the cause.
            self.text(self.cited(note), need, noun="" if need is Need.DETAIL else "note")

    def cited(self, finding: Finding) -> str:
        text = f"{finding.severity.capitalize()}: {self.words(finding.message)}"
        source = "; ".join(filter(None, [finding.rule, finding.source]))
        return f"{text} [{source}]" if self.details else text

    def table(
        self,
        rows: Iterable[Sequence[str]],
        need: Need | Sequence[Need] = Need.ALWAYS,
        *,
        headings: Sequence[str] = (),
        right: Container[int] = (),
        noun: str = "",
    ) -> None:
        """Aligned columns, with one need for all rows or one for each. Empty ones are left out."""
        rows = [list(map(printable, row)) for row in rows]
        needs = [need] * len(rows) if isinstance(need, Need) else need
        # A row that cannot be shown widens no column, and keeps no empty one.
        seen = [row for row, n in zip(rows, needs, strict=True) if self.details or n < Need.DETAIL]
        widths = [max(map(len, cells)) for cells in zip(*seen, strict=True)]
        for column, heading in enumerate(headings if seen else ()):
            widths[column] = widths[column] and max(widths[column], len(heading))
        hang = sum([width + 2 for width in widths if width][:-1]) + 2

        def lines_of(row: Sequence[str], *, bold: bool = False) -> list[Line]:
            cells = [
                row[column].rjust(width) if column in right else row[column].ljust(width)
                for column, width in enumerate(widths)
                if width
            ]
            texts = wrapped("  ".join(cells).rstrip(), 2, hang, self.width)
            return [(text, None, bold) for text in texts]

        top = _Part(lines_of(headings, bold=True) if headings else [], Need.DETAIL)
        self._parts.append(top)
        for row, each in zip(rows, needs, strict=True):
            self._add(lines_of(row), each, noun).titles += (top,)

    def columns(
        self,
        columns: Mapping[str, Sequence[str]],
        need: Need | Sequence[Need] = Need.ALWAYS,
        *,
        right: Container[str] = (),
        noun: str = "",
    ) -> None:
        """A table from its columns by heading."""
        figures = [number for number, heading in enumerate(columns) if heading in right]
        rows = zip_longest(*columns.values(), fillvalue="")
        self.table(rows, need, headings=list(columns), right=figures, noun=noun)

    def ranking(self, rows: int, *, asked_for: bool, most: int = 5) -> list[Need]:
        """The needs of rows that stand best first. All are shown if the user gave their number."""
        if asked_for:
            self.lengthen(rows - _USUAL_ROWS)
            return [Need.ALWAYS] * rows
        return ([Need.HIGH] * 2 + [Need.LOW] * (most - 2) + [Need.DETAIL] * rows)[:rows]

    def next_best(self, given: int, total: int, noun: str) -> str:
        """The title for the rest of a ranking, of which a result has only the first few."""
        self.leave_out(total - given, noun)
        more = f" ({self.words(InputName('limit', '0'))} lists them all)" if total > given else ""
        return f"Next best, of {total:,} in all{more}"

    def lengthen(self, lines: int) -> None:
        """Make room for more than one answer."""
        self._height += max(0, lines)

    def leave_out(self, number: int, noun: str) -> None:
        """Count parts that the writer does not offer at all."""
        self._left_out[noun] += number

    def lines(self) -> list[Line]:
        shown = self._choose()
        hidden = [part for part in self._parts if part.titles and part not in shown]
        last = self._last_line(hidden)
        lines = sum(len(part.lines) for part in shown)
        if not self.details and lines + len(last) > self._height >= lines:
            last = []
        gaps = self._gaps(shown)
        if not self.details and lines + len(last) + len(gaps) > self._height:
            gaps = set()
        blank: list[Line] = [("", None, False)]
        parts = [part for part in self._parts if part in shown]
        return [line for part in parts for line in blank * (part in gaps) + part.lines] + last

    def __str__(self) -> str:
        return "\n".join(text for text, _, _ in self.lines())

    def _choose(self) -> set[_Part]:
        offered = sorted((part for part in self._parts if part.titles), key=lambda part: part.need)
        needed = [part for part in offered if self.details or part.need is Need.ALWAYS]
        shown = {each for part in needed for each in (part, *part.titles)}
        # One line is kept for saying what is left out.
        room = self._height - 1 - sum(len(part.lines) for part in shown)
        if room < 0 and not self.details:
            for part in needed:
                part.lines = part.tight or part.lines
            room = self._height - 1 - sum(len(part.lines) for part in shown)
        # A list ends at its first row that does not fit, or it would seem to have no such row.
        ended = set()
        for part in (each for each in offered[len(needed) :] if each.need is not Need.DETAIL):
            added = {part, *part.titles} - shown
            cost = sum(len(each.lines) for each in added)
            # A blank line between sections is worth more than a part of low need.
            gaps = len(self._gaps(shown | added)) if part.need is Need.LOW else 0
            if cost + gaps <= room and part.noun not in ended:
                shown |= added
                room -= cost
            elif part.noun not in ("", "note"):
                ended.add(part.noun)
        return shown

    def _gaps(self, shown: set[_Part]) -> set[_Part]:
        """The sections that have a blank line above them."""
        return shown.intersection(self._sections[1:])

    def _last_line(self, hidden: Sequence[_Part]) -> list[Line]:
        counts = self._left_out + Counter(part.noun for part in hidden if part.noun)
        told = ", ".join(counted(number, noun) for noun, number in counts.items())
        text = f"Not shown: {told}. " if told else ""
        if hidden:
            text += f"{self.words(InputName('details', 'true'))} gives the whole answer."
        return self._lines(text, 0)

    def _lines(
        self, text: str, indent: int, colour: str | None = None, *, bold: bool = False
    ) -> list[Line]:
        lines = wrapped(self.words(text), indent, indent + 2, self.width)
        return [(line, colour, bold) for line in lines]

    def _add(self, lines: list[Line], need: Need, noun: str = "") -> _Part:
        if not self._sections:
            self.section()
        self._parts.append(_Part(lines, need, noun, (self._sections[-1],)))
        return self._parts[-1]
