"""`bearing show`."""

from collections.abc import Mapping
from dataclasses import asdict
from typing import Annotated

import typer

from configurator.cli.flags import Common, shared_flags
from configurator.cli.output import finish, say, say_findings, say_json, say_table, say_wrapped
from configurator.cli.verdicts import say_verdict
from configurator.datasheet.figures import Figure
from configurator.datasheet.show import Datasheet, show
from configurator.units import MM_PER_INCH, format_number, format_quantity

_LONGEST_CELL = 28
_CODES_PER_HOUSING = 4


@shared_flags
def _show(
    code: Annotated[list[str], typer.Argument(metavar="CODE")],
    common: Common,
    rpm: Annotated[
        str | None, typer.Option(metavar="N", help="Shaft speed, for the defect frequencies.")
    ] = None,
    every: Annotated[bool, typer.Option("--all", help="List every unit that a part fits.")] = False,
) -> None:
    """Print a code's datasheet: dimensions, ratings, spares and maintenance data."""
    sheet = show(" ".join(code), common.line, rpm)
    if common.json:
        say_json(sheet)
    else:
        say_verdict(sheet, metric=common.metric)
        if sheet.description:
            _Page(common.metric, every).say_sheet(sheet)
    finish(sheet.status == "valid")


def _heading(text: str) -> None:
    say()
    say(text, bold=True)


class _Page:
    """A datasheet on a terminal, with its sources as numbered notes."""

    def __init__(self, metric: bool, every: bool) -> None:
        self._metric = metric
        self._every = every
        self._sources: dict[str, str] = {}

    def say_sheet(self, sheet: Datasheet) -> None:
        _heading("Description")
        say(f"  {sheet.description}")  # unwrapped, to be pasted
        self._say_figures("Dimensions", sheet.dimensions)
        self._say_figures("Ratings and limits", sheet.ratings)
        self._say_spares(sheet)
        self._say_fits(sheet)
        self._say_figures("Maintenance", sheet.maintenance)
        hertz = asdict(sheet.frequencies_hz) if sheet.frequencies_hz else {}
        if sheet.rpm and any(hertz.values()):
            _heading(f"Defect frequencies at {format_quantity(sheet.rpm, 'rpm')}")
            say_table(
                [(p.capitalize(), f"{hz:,.2f} Hz" if hz else "unknown") for p, hz in hertz.items()],
                right=[1],
            )
        if self._sources:
            _heading("Sources")
            say_table([(mark, source) for source, mark in self._sources.items()], right=[0])

    def _mark(self, source: str) -> str:
        return self._sources.setdefault(source, f"[{len(self._sources) + 1}]")

    def _say_figures(self, title: str, figures: Mapping[str, Figure]) -> None:
        if figures:
            _heading(title)
        rows = [(f.label, self._text(f), self._mark(f.source)) for f in figures.values()]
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

    def _say_spares(self, sheet: Datasheet) -> None:
        if sheet.spares:
            _heading("Spares")
        say_table((s.name, s.code, self._mark(s.source)) for s in sheet.spares if s.code)
        for spare in sheet.spares:
            if spare.note:
                say_wrapped(f"{spare.name}: {spare.note} {self._mark(spare.source)}", 2)
        if sheet.caps:
            _heading("This unit with caps")
            say_table((option.code, option.meaning) for option in sheet.caps)
            advice = dict.fromkeys(each for option in sheet.caps for each in option.findings)
            say_findings([a for a in advice if a not in sheet.findings], metric=self._metric)

    def _say_fits(self, sheet: Datasheet) -> None:
        if not sheet.fits:
            return
        count = sum(len(fit.codes) for fit in sheet.fits)
        _heading(f"Fits {count:,} standard unit{'s' * (count > 1)}")
        most = count if self._every else _CODES_PER_HOUSING
        for fit in sheet.fits:
            rest = len(fit.codes) - most
            codes = ", ".join(fit.codes[:most]) + (f" and {rest:,} more" if rest > 0 else "")
            say(f"  {fit.housing}: {codes}")
        if any(len(fit.codes) > most for fit in sheet.fits):
            say("  --all lists every one.")


def _length(inches: float, metric: bool) -> str:
    """Tolerances need more places than dimensions do."""
    if metric and abs(inches) < 0.04:
        return f"{format_number(inches * MM_PER_INCH)} mm"
    return format_quantity(inches, "in", metric=metric)


def register(app: typer.Typer) -> None:
    app.command("show")(_show)
