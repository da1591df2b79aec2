"""The review of a storeroom list, beside `check --file` on the same list."""

import csv
import random
from collections.abc import Iterator
from pathlib import Path

from bench.measure import Process, Result, growth, run_python, standard_codes
from bench.mixed_export import HEADINGS, mixed_export

_ROWS_PER_DISTINCT_UNIT = 20
_ROWS_PER_UNIT = 10


def _write_list(path: Path, rows: int) -> None:
    """A plant's export in which every tenth row is a unit, and each unit is listed twice."""
    dice, codes = random.Random(1), standard_codes()[: rows // _ROWS_PER_DISTINCT_UNIT]
    with path.open("w", newline="") as file:
        writer = csv.writer(file)
        writer.writerow(HEADINGS)
        for number, row in enumerate(mixed_export(rows)):
            cells = row.cells
            if number % _ROWS_PER_UNIT == 0:
                code = codes[number // _ROWS_PER_UNIT % len(codes)]
                spelling = dice.choice([code, code.lower()])
                cells[1:4] = [f"MOUNTED BEARING, DWG {number}", "", spelling]
            writer.writerow(cells)


def _best_of_two(scratch: Path, *arguments: object) -> Process:
    return min(run_python("-m", "configurator", *arguments, scratch=scratch) for _ in range(2))


def measure(scratch: Path) -> Iterator[Result]:
    source, output = scratch / "storeroom.csv", scratch / "review.xlsx"
    _write_list(source, 20_000)
    review = _best_of_two(scratch, "stock", source)
    checked = _best_of_two(scratch, "check", "--file", source)
    written = _best_of_two(scratch, "stock", source, "--output", output)
    _write_list(source, 200_000)
    longer = run_python("-m", "configurator", "stock", source, scratch=scratch)
    ratio = review.seconds / checked.seconds
    yield Result(
        "`stock`, 20,000 mixed rows with 1,000 distinct units, against `check --file`",
        f"{review.seconds:.1f} s against {checked.seconds:.1f} s: {ratio:.1f}×",
    )
    yield Result("The same with its workbook", f"{written.seconds:.1f} s")
    yield Result(
        "Its time and peak memory for ten times the rows and units", growth(review, longer)
    )
