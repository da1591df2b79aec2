"""`bearing show`."""

from collections.abc import Mapping
from dataclasses import asdict
from itertools import zip_longest
from typing import Annotated

import typer

from configurator.catalog.facts import MOUNTING
from configurator.catalog.vocabulary import Evidence
from configurator.cli.flags import Common, Keywords, argument, shared_flags
from configurator.cli.output import finish
from configurator.cli.screen import Need, Screen
from configurator.cli.verdicts import write_verdict
from configurator.datasheet.figures import EVIDENCE_WORDS, SPIN_WORDS, Figure
from configurator.datasheet.show import Datasheet, show
from configurator.inputs.common import SHOW_OPTIONS
from configurator.quantities import MM_PER_INCH, counted, first_few, format_number, format_quantity

_LONGEST_CELL = 28
_LONGEST_PAIR = 38
_CODES_PER_HOUSING = 3
_MARKS: dict[Evidence | None, str] = {"in use": " *", "inferred": " ~", "unsourced": " ?"}


@shared_flags
def show_command(
    code: Annotated[list[str], argument("CODE")],
    common: Common,
    options: Annotated[Keywords, SHOW_OPTIONS],
    all_fits: Annotated[
        bool, typer.Option("--all", help="List every unit that a part fits.")
    ] = False,
) -> None:
    """Print a code's datasheet.

    It has the dimensions, ratings and spares. --details adds the maintenance data and the sources.
    """
    datasheet = show(" ".join(code), common.line, **options)
    common.answer(datasheet, write_datasheet, all_fits=all_fits)
    finish(datasheet.status == "valid")


def write_datasheet(screen: Screen, datasheet: Datasheet, all_fits: bool = False) -> None:
    """With `all_fits`, a kit or an insert lists every unit that it fits."""
    write_verdict(screen, datasheet, Need.DETAIL if datasheet.description else Need.HIGH)
    if datasheet.description:
        screen.text(datasheet.description, Need.DETAIL if datasheet.other_maker else Need.HIGH)
        _Page(screen, datasheet).write(all_fits)


class _Page:
    """A datasheet's figures. In the details, their sources are numbered notes."""

    def __init__(self, screen: Screen, datasheet: Datasheet) -> None:
        self._screen, self._sheet = screen, datasheet
        self._metric = screen.style.metric
        self._sources: dict[str, str] = {}

    def write(self, all_fits: bool) -> None:
        screen, sheet = self._screen, self._sheet
        if screen.details:
            self._write_figures("Dimensions", sheet.dimensions)
            self._write_figures("Ratings and limits", sheet.ratings)
        else:
            self._write_side_by_side()
        self._write_spares()
        self._write_fits(all_fits)
        self._write_figures("Maintenance", sheet.maintenance)
        screen.section()
        hertz = asdict(sheet.frequencies_hz) if sheet.frequencies_hz else {}
        if sheet.rpm and any(hertz.values()):
            named = [f"{part} {f'{hz:,.2f} Hz' if hz else 'unknown'}" for part, hz in hertz.items()]
            speed, spin = (
                format_quantity(sheet.rpm, "rpm"),
                SPIN_WORDS[sheet.roller_frequency_basis],
            )
            screen.text(f"Defect frequencies at {speed}: {', '.join(named)} ({spin}).")
        asked_for = {**sheet.dimensions, **sheet.ratings, **(sheet.maintenance if hertz else {})}
        for name, figure in {**sheet.maintenance, **asked_for}.items():
            if figure.doubt:
                need = Need.ALWAYS if name in asked_for else Need.DETAIL
                screen.text(f"{figure.label} is in doubt: {figure.doubt}", need, colour="yellow")
        screen.section("Sources")
        screen.table([(mark, source) for source, mark in self._sources.items()], Need.DETAIL)

    def _write_side_by_side(self) -> None:
        """The figures in two columns, with those that decide the fit and the ratings on top."""
        screen, sheet = self._screen, self._sheet
        mounting = [each for name, each in sheet.dimensions.items() if name in MOUNTING]
        figures = [*mounting, *sheet.ratings.values(), *sheet.dimensions.values()]
        cells = {
            (each.label, self._text(each) + _MARKS.get(each.evidence, "")): None for each in figures
        }
        short = [cell for cell in cells if len(cell[0]) + len(cell[1]) <= _LONGEST_PAIR]
        half = (len(short) + 1) // 2
        rows = zip_longest(short[:half], short[half:], fillvalue=("", ""))
        screen.section()
        screen.table([(*left, "", *right) for left, right in rows], Need.HIGH, noun="row")
        for label, text in (cell for cell in cells if cell not in short):
            screen.text(f"{label}: {text}", Need.HIGH)
        if kinds := [kind for kind in _MARKS if any(each.evidence == kind for each in figures)]:
            key = "; ".join(
                f"{_MARKS[kind]} {EVIDENCE_WORDS[kind]}".strip() for kind in kinds if kind
            )
            screen.text(f"{key}: not the maker's own figure, so confirm it.")

    def _mark(self, source: str) -> str:
        mark = self._sources.setdefault(source, f"[{len(self._sources) + 1}]")
        return mark if self._screen.details else ""

    def _write_figures(self, title: str, figures: Mapping[str, Figure]) -> None:
        rows = []
        for each in figures.values():
            word = (
                EVIDENCE_WORDS[each.evidence] if each.evidence and each.evidence in _MARKS else ""
            )
            rows.append((each.label, self._text(each), f"{self._mark(each.source)} {word}"))
        self._screen.section(title)
        self._screen.table((row for row in rows if len(row[1]) <= _LONGEST_CELL), Need.DETAIL)
        for label, text, mark in rows:
            if len(text) > _LONGEST_CELL:
                self._screen.text(f"{label}: {text} {mark}", Need.DETAIL)

    def _text(self, figure: Figure) -> str:
        value = figure.value
        if value is None or isinstance(value, str):
            return value or "unknown"
        if figure.unit == "per rev":
            return f"{value:.3f} per rev"
        if figure.unit != "in":
            return format_quantity(value, figure.unit, metric=self._metric)
        is_converted = figure.printed_unit == "mm" and not self._metric and value > 0.1
        text = _length(round(value, 2) if is_converted else value, self._metric)
        # A bolt or a key is bought by the size that the catalog prints, not by its conversion.
        if figure.printed_unit == ("in" if self._metric else "mm"):
            text += f" ({_length(value, not self._metric)})"
        return text

    def _write_spares(self) -> None:
        screen, sheet = self._screen, self._sheet
        screen.section()
        spares = [
            f"{s.name} {s.code} {self._mark(s.source)}".strip() for s in sheet.spares if s.code
        ]
        screen.text(f"Spares: {', '.join(spares)}" if spares else "", Need.HIGH)
        for spare in sheet.spares:
            if spare.note:
                screen.text(f"{spare.name}: {spare.note} {self._mark(spare.source)}", Need.HIGH)
        screen.section("This unit with caps")
        screen.table(((option.code, option.meaning) for option in sheet.caps), Need.DETAIL)
        if screen.details:
            screen.findings(
                f for cap in sheet.caps for f in cap.findings if f not in sheet.findings
            )

    def _write_fits(self, all_fits: bool) -> None:
        screen, fits = self._screen, self._sheet.fits
        count = sum(len(fit.codes) for fit in fits)
        screen.section(f"Fits {counted(count, 'standard unit')}")
        most = count if all_fits or screen.details else _CODES_PER_HOUSING
        for fit in fits:
            need = Need.ALWAYS if all_fits else Need.LOW
            screen.text(f"{fit.housing}: {first_few(fit.codes, most)}", need, noun="housing")
        screen.lengthen(count if all_fits else 0)


def _length(inches: float, metric: bool) -> str:
    """Format a length. A tolerance in millimetres needs more decimals than a dimension does."""
    if metric and abs(inches) < 0.04:
        return f"{format_number(inches * MM_PER_INCH)} mm"
    return format_quantity(inches, "in", metric=metric)
