"""A whole `bearing check`, beside importing its libraries."""

from collections.abc import Iterator
from pathlib import Path
from statistics import median

from bench.measure import Result, run_python

_RUNS = 15
_COMMANDS = (
    ("-m", "configurator", "check", "ZA2207"),
    ("-c", "import lark, yaml, constraint; from pydantic import BaseModel"),
)


def measure(scratch: Path) -> Iterator[Result]:
    runs = [
        [run_python(*each, scratch=scratch).seconds for each in _COMMANDS] for _ in range(_RUNS + 1)
    ]
    ours, theirs = (median(side) * 1000 for side in zip(*runs[1:], strict=True))
    measured = f"{ours:.0f} ms against {theirs:.0f} ms: {ours / theirs:.2f}×"
    yield Result("`bearing check ZA2207`, whole process", measured)
