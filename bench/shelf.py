"""Questions to a stock list of 20,000 mounted units, which is read once."""

import csv
import json
import random
import statistics
import time
from collections.abc import Callable, Iterable, Iterator
from pathlib import Path
from typing import Any

import configurator
from bench.measure import Result, standard_codes
from configurator.lists.shelf.sources import packed
from configurator.operations.api import respond

_ROWS, _OUR_UNITS, _QUESTIONS = 20_000, 4_000, 200
_INCH_UC = {204: 12, 205: 16, 206: 19, 207: 23, 208: 24, 209: 28, 210: 31, 211: 35, 212: 39}
_BORES = ("1", "1-3/16", "1-7/16", "1-1/2", "1-15/16", "2-3/16", "2-7/16", "2-15/16", "3-7/16")


def _other_makers_codes() -> list[str]:
    """Units, inserts and housings, so that some units have to be put together."""
    sizes = [f"{size}{bore}" for size, inch in _INCH_UC.items() for bore in ("", f"-{inch}")]
    codes = [f"{series}{size}" for series in ("UCP", "UCF", "UCFL", "UCT", "UC") for size in sizes]
    codes += [f"{housing}{size}" for housing in ("P", "F", "FL") for size in _INCH_UC]
    return [f"{maker} {code}" for maker in ("FYH", "NTN", "AMI") for code in codes]


def _write_list(path: Path, codes: list[str], dice: random.Random) -> None:
    with path.open("w", newline="") as file:
        writer = csv.writer(file)
        writer.writerow(["Stock no", "Part number", "Bin", "On hand", "Unit cost"])
        for number in range(_ROWS):
            place, cost = f"A{dice.randrange(99)}-{dice.randrange(9)}", dice.uniform(20, 900)
            code = codes[number % len(codes)]
            writer.writerow([f"W{number + 1000000}", code, place, dice.randrange(6), f"{cost:.2f}"])


def _cpu_times(call: Callable[[Any], object], questions: Iterable[Any]) -> str:
    """Each question is new, but another one has loaded the catalogs' tables for it."""
    times = []
    for each in questions:
        start = time.process_time()
        call(each)
        times.append(1000 * (time.process_time() - start))
    warm = times[len(times) // 2 :]
    slow = statistics.quantiles(warm, n=20)[-1]
    return f"median {statistics.median(warm):.0f} ms, 95th percentile {slow:.0f} ms"


def _duty(dice: random.Random) -> dict[str, Any]:
    radial, rpm = dice.randrange(200, 4000), dice.choice([60, 300, 900, 1750])
    return {"radial": f"{radial}lbf", "rpm": rpm, "hours": 30_000}


def measure(scratch: Path) -> Iterator[Result]:
    dice, path = random.Random(1), scratch / "shelf.csv"
    codes = standard_codes()[:_OUR_UNITS] + _other_makers_codes()
    _write_list(path, codes, dice)
    start = time.process_time()
    shelf = configurator.read_shelf(path)
    seconds, text = time.process_time() - start, packed(shelf)
    yield Result(
        f"`--stock`: reading {_ROWS:,} rows with {len(shelf.parts):,} distinct units, CPU time",
        f"{seconds:.1f} s; {len(text) / 1000:,.0f} kB when packed",
    )
    wanted = standard_codes()[: 2 * _OUR_UNITS] + _other_makers_codes()
    asked = dice.sample(wanted, 4 * _QUESTIONS)
    yield Result(
        "`interchange --stock`",
        _cpu_times(lambda code: configurator.interchange(code, stock=shelf), asked),
    )
    bodies = (json.dumps({"code": code, "stock": text}).encode() for code in asked[-_QUESTIONS:])
    yield Result(
        "The same as a request that brings the packed list",
        _cpu_times(lambda body: respond("POST", "/api/interchange", (), body), bodies),
    )
    for work, keys in (
        ("`select --stock` with a bore", lambda: {"bore": dice.choice(_BORES)}),
        ("The same with no bore, so that any unit may do", dict),
    ):
        duties = [_duty(dice) | keys() for _ in range(_QUESTIONS)]
        yield Result(
            work, _cpu_times(lambda duty: configurator.select(stock=shelf, **duty), duties)
        )
