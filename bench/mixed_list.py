"""A mixed list: `check --file` beside python-calamine, and `find` beside phonenumbers."""

import time
from collections.abc import Callable, Iterable, Iterator, Sequence
from pathlib import Path

import openpyxl
import phonenumbers

from bench.measure import Process, Result, run_python
from bench.mixed_export import HEADINGS, ExportRow, mixed_export
from configurator import find

_ROWS = 20_000
_BATCH = 500
_READ = (
    "import sys; from python_calamine import CalamineWorkbook;"
    "CalamineWorkbook.from_path(sys.argv[1]).get_sheet_by_index(0).to_python()"
)


def write_workbook(path: Path, rows: Sequence[ExportRow]) -> None:
    book = openpyxl.Workbook(write_only=True)
    sheet = book.create_sheet("Storeroom")
    sheet.append(HEADINGS)
    for row in rows:
        sheet.append(row.cells)
    book.save(path)


def _best_runs(rows: Sequence[ExportRow], count: int, scratch: Path) -> tuple[Process, Process]:
    source, target = scratch / "storeroom.xlsx", scratch / "out.csv"
    write_workbook(source, rows)
    command = ("-m", "configurator", "check", "--file", source, "--output", target)
    runs = [
        (run_python(*command, scratch=scratch), run_python("-c", _READ, source, scratch=scratch))
        for _ in range(count)
    ]
    return min(run[0] for run in runs), min(run[1] for run in runs)


def _find_phone_numbers(text: str) -> object:
    return list(phonenumbers.PhoneNumberMatcher(text, "US"))


def _processor_seconds(call: Callable[[str], object], texts: Iterable[str]) -> float:
    start = time.process_time()
    for text in texts:
        call(text)
    return time.process_time() - start


def _microseconds_to_find(texts: list[str]) -> tuple[float, float]:
    """Our time and theirs for one text. They take turns, so a busy machine slows both alike."""
    ours = theirs = 0.0
    for start in range(0, len(texts), _BATCH):
        ours += _processor_seconds(find, texts[start : start + _BATCH])
        theirs += _processor_seconds(_find_phone_numbers, texts[start : start + _BATCH])
    return ours / len(texts) * 1e6, theirs / len(texts) * 1e6


def _finding(rows: Sequence[ExportRow]) -> Iterator[Result]:
    texts = [str(row.cells[1]) for row in rows]
    _microseconds_to_find(texts[-2 * _BATCH :])
    ours, theirs = _microseconds_to_find(texts[:_ROWS])
    measured = f"{ours:.0f} µs against {theirs:.0f} µs: {ours / theirs:.2f}×"
    yield Result("`find` in 20,000 distinct descriptions", measured)
    tenfold = _processor_seconds(find, texts[_ROWS : 11 * _ROWS]) * 1e6
    yield Result("Its time for ten times as many", f"{tenfold / (ours * _ROWS):.1f}×")


def measure(scratch: Path) -> Iterator[Result]:
    rows = list(mixed_export(11 * _ROWS + 2 * _BATCH))
    yield from _finding(rows)
    ours, theirs = _best_runs(rows[:_ROWS], 3, scratch)
    ratio = ours.seconds / theirs.seconds
    measured = f"{ours.seconds:.1f} s against {theirs.seconds:.2f} s: {ratio:.1f}×"
    yield Result("20,000 distinct mixed rows, xlsx to CSV", measured)
    tenfold, _ = _best_runs(rows[: 10 * _ROWS], 1, scratch)
    growth = f"{tenfold.seconds / ours.seconds:.1f}×"
    memory = f"{tenfold.peak_mib:.0f} MiB against {ours.peak_mib:.0f} MiB"
    yield Result("Its time and peak memory for ten times the rows", f"{growth}; {memory}")
