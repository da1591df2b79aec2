"""A million-row CSV, beside the csv module copying it."""

import csv
import random
from collections.abc import Iterator
from pathlib import Path

from bench.measure import Process, Result, mistyped, run_python, standard_codes

_COPY = (
    "import csv, sys;"
    "rows = csv.reader(open(sys.argv[1], newline=''));"
    "csv.writer(open(sys.argv[2], 'w', newline='')).writerows(rows)"
)


def _write_stock_list(path: Path, rows: int) -> None:
    """5,000 distinct codes: 3,000 valid, 500 mistyped, and 1,500 of other makers."""
    dice, valid = random.Random(1), standard_codes()
    codes = [*valid[:3000], *[mistyped(code, dice) for code in valid[3000:3500]]]
    codes += [
        f"{start}{n}{end}"
        for start, end in (("6", "-2RS"), ("22", " CK"), ("UCP", ""))
        for n in range(200, 700)
    ]
    with path.open("w", newline="") as file:
        writer = csv.writer(file)
        writer.writerow(["Line", "Part number", "Description", "Qty"])
        for number in range(rows):
            writer.writerow(
                [f"{number:07}", dice.choice(codes), "Mounted bearing", dice.randint(1, 20)]
            )


def _best_of_three(rows: int, scratch: Path) -> tuple[Process, Process]:
    source, target = scratch / "stock.csv", scratch / "out.csv"
    _write_stock_list(source, rows)
    command = ("-m", "configurator", "check", "--file", source, "--output", target)
    runs = [
        (
            run_python(*command, scratch=scratch),
            run_python("-c", _COPY, source, target, scratch=scratch),
        )
        for _ in range(3)
    ]
    return min(run[0] for run in runs), min(run[1] for run in runs)


def measure(scratch: Path) -> Iterator[Result]:
    tenth, _ = _best_of_three(100_000, scratch)
    ours, copy = _best_of_three(1_000_000, scratch)
    ratio, growth = ours.seconds / copy.seconds, ours.seconds / tenth.seconds
    measured = f"{ours.seconds:.1f} s against {copy.seconds:.1f} s: {ratio:.1f}×"
    yield Result("A million-row CSV", measured)
    yield Result("Its peak memory", f"{ours.peak_mib:.0f} MiB")
    yield Result("Its time against 100,000 rows", f"{growth:.1f}×")
