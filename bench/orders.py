"""Reading an order from a PDF and from an e-mail's text, at a usual size and at ten times that."""

import random
from collections.abc import Iterator
from pathlib import Path

from reportlab.platypus import SimpleDocTemplate, Table

from bench.measure import Result, growth, run_python, standard_codes

_ITEMS = 100


def _write_pdf(path: Path, items: int) -> None:
    dice, rows = random.Random(1), [["Line", "Part number", "Description", "Qty", "Unit price"]]
    for number, code in enumerate(standard_codes()[:items], 1):
        words = f"Mounted bearing, drawing D{number}\nwith certificate"
        rows.append([str(number), code, words, str(dice.randint(1, 40)), "412.50"])
    SimpleDocTemplate(str(path)).build([Table(rows, repeatRows=1)])


def _write_text(path: Path, items: int) -> None:
    dice = random.Random(1)
    lines = [f"{dice.randint(1, 40)} x {code}" for code in standard_codes()[:items]]
    path.write_text("\n".join(["Hello,", "please quote:", *lines, "Regards"]))


def measure(scratch: Path) -> Iterator[Result]:
    for kind, write in (("a PDF", _write_pdf), ("an e-mail's text", _write_text)):
        runs = []
        # The first run only fills the cache of bytecode.
        for items in (1, _ITEMS, 10 * _ITEMS):
            write(path := scratch / "order", items)
            runs.append(run_python("-m", "configurator", "order", path, scratch=scratch))
        _, usual, tenfold = runs
        yield Result(f"`order`, {_ITEMS} distinct items in {kind}", f"{usual.seconds:.1f} s")
        yield Result("Its time and peak memory for ten times the items", growth(usual, tenfold))
