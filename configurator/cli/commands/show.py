"""`bearing show`."""

from collections.abc import Mapping
from dataclasses import asdict
from typing import Annotated

import typer

from configurator.cli.commands.check import say_verdict
from configurator.cli.flags import Common, Keywords, argument, shared_flags
from configurator.cli.output import (
    finish,
    say,
    say_findings,
    say_json,
    say_table,
    say_wrapped,
)
from configurator.datasheet.figures import EVIDENCE_WORDS, SPIN_WORDS, Figure
from configurator.datasheet.show import Datasheet, show
from configurator.inputs.common import SHOW_OPTIONS
from configurator.quantities import MM_PER_INCH, counted, first_few, format_number, format_quantity

_LONGEST_CELL = 28
_CODES_PER_HOUSING = 4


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

    It has the dimensions, ratings, spares and maintenance data, each with its source.
    """
    datasheet = show(" ".join(code), common.line, **options)
    if common.json:
        say_json(datasheet)
    else:
        _say_datasheet(common.worded(datasheet), metric=common.metric, all_fits=all_fits)
    finish(datasheet.status == "valid")


def _say_datasheet(datasheet: Datasheet, *, metric: bool, all_fits: bool) -> None:
    """With `all_fits`, a kit or an insert lists every unit that it fits."""
    say_verdict(datasheet)
    if datasheet.description:
        _Page(metric, all_fits).say_sections(datasheet)


def _heading(text: str) -> None:
    say()
    say(text, bold=True)


class _Page:
    """A datasheet on a terminal, with its sources as numbered notes."""

    def __init__(self, metric: bool, all_fits: bool) -> None:
        self._metric = metric
        self._all_fits = all_fits
        self._sources: dict[str, str] = {}

    def say_sections(self, datasheet: Datasheet) -> None:
        _heading("Description")
        say(f"  {datasheet.description}")  # on one line, so that it can be copied into an ERP
        self._say_figures("Dimensions", datasheet.dimensions)
        self._say_figures("Ratings and limits", datasheet.ratings)
        self._say_spares(datasheet)
        self._say_fits(datasheet)
        self._say_figures("Maintenance", datasheet.maintenance)
        hertz = asdict(datasheet.frequencies_hz) if datasheet.frequencies_hz else {}
        if datasheet.rpm and any(hertz.values()):
            _heading(f"Defect frequencies at {format_quantity(datasheet.rpm, 'rpm')}")
            counted_as = {"roller": SPIN_WORDS[datasheet.roller_frequency_basis]}
            rows = [
                (part.capitalize(), f"{hz:,.2f} Hz" if hz else "unknown", counted_as.get(part, ""))
                for part, hz in hertz.items()
            ]
            say_table(rows, right=[1])
        if self._sources:
            _heading("Sources")
            say_table([(mark, source) for source, mark in self._sources.items()], right=[0])

    def _mark(self, source: str) -> str:
        return self._sources.setdefault(source, f"[{len(self._sources) + 1}]")

    def _source_of(self, figure: Figure) -> str:
        """The number of a figure's source, and a word if the maker did not publish the figure."""
        mark = self._mark(figure.source)
        if figure.evidence is None or figure.evidence == "published":
            return mark
        return f"{mark} {EVIDENCE_WORDS[figure.evidence]}"

    def _say_figures(self, title: str, figures: Mapping[str, Figure]) -> None:
        if figures:
            _heading(title)
        rows = [(f.label, self._text(f), self._source_of(f)) for f in figures.values()]
        say_table(row for row in rows if len(row[1]) <= _LONGEST_CELL)
        for label, text, mark in rows:
            if len(text) > _LONGEST_CELL:
                say_wrapped(f"{label}: {text} {mark}", 2)
        for figure in figures.values():
            if figure.doubt:
                say_wrapped(f"{figure.label} is in doubt: {figure.doubt}", 2, colour="yellow")

    def _text(self, figure: Figure) -> str:
        value = figure.value
        if value is None or isinstance(value, str):
            return value or "unknown"
        if figure.unit == "per rev":
            return f"{value:.3f} per rev"
        if figure.unit != "in":
            return format_quantity(value, figure.unit, metric=self._metric)
        text = _length(value, self._metric)
        # A bolt or a key is bought by the size that the catalog prints, not by its conversion.
        if figure.printed_unit == ("in" if self._metric else "mm"):
            text += f" ({_length(value, not self._metric)})"
        return text

    def _say_spares(self, datasheet: Datasheet) -> None:
        if datasheet.spares:
            _heading("Spares")
        say_table((s.name, s.code, self._mark(s.source)) for s in datasheet.spares if s.code)
        for spare in datasheet.spares:
            if spare.note:
                say_wrapped(f"{spare.name}: {spare.note} {self._mark(spare.source)}", 2)
        if datasheet.caps:
            _heading("This unit with caps")
            say_table((option.code, option.meaning) for option in datasheet.caps)
            advice = dict.fromkeys(each for option in datasheet.caps for each in option.findings)
            say_findings([a for a in advice if a not in datasheet.findings])

    def _say_fits(self, datasheet: Datasheet) -> None:
        if not datasheet.fits:
            return
        count = sum(len(fit.codes) for fit in datasheet.fits)
        _heading(f"Fits {counted(count, 'standard unit')}")
        most = count if self._all_fits else _CODES_PER_HOUSING
        for fit in datasheet.fits:
            say(f"  {fit.housing}: {first_few(fit.codes, most)}")
        if any(len(fit.codes) > most for fit in datasheet.fits):
            say("  --all lists every one.")


def _length(inches: float, metric: bool) -> str:
    """Format a length. A tolerance in millimetres needs more decimals than a dimension does."""
    if metric and abs(inches) < 0.04:
        return f"{format_number(inches * MM_PER_INCH)} mm"
    return format_quantity(inches, "in", metric=metric)
