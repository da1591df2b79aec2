"""What the measurements share."""

import os
import random
import subprocess
import sys
import time
from collections.abc import Callable, Iterable
from functools import cache
from pathlib import Path
from typing import Any, NamedTuple

from configurator.lines.registry import registry
from configurator.solver.search import solve, standard_domains

ROOT = Path(__file__).parent.parent


class Result(NamedTuple):
    work: str
    measured: str


class Process(NamedTuple):
    seconds: float
    peak_mib: float


def seconds_for(call: Callable[[Any], object], inputs: Iterable[Any]) -> float:
    start = time.perf_counter()
    for each in inputs:
        call(each)
    return time.perf_counter() - start


def run_python(*arguments: object, scratch: Path) -> Process:
    """A whole process, with its bytecode cached as an installed package's is."""
    environment = {k: v for k, v in os.environ.items() if k != "PYTHONDONTWRITEBYTECODE"}
    environment["PYTHONPYCACHEPREFIX"] = str(scratch / "bytecode")
    # A child's peak memory starts from its parent's, so a small process stands between.
    timer = (
        "import os, subprocess, sys, time; start = time.perf_counter();"
        "child = subprocess.Popen(sys.argv[1:], stdout=subprocess.DEVNULL);"
        "_, status, used = os.wait4(child.pid, 0);"
        "print(time.perf_counter() - start, used.ru_maxrss, os.waitstatus_to_exitcode(status))"
    )
    command = [sys.executable, "-c", timer, sys.executable, *map(str, arguments)]
    run = subprocess.run(command, env=environment, cwd=ROOT, capture_output=True, check=True)
    seconds, peak, status = run.stdout.split()
    assert int(status) in (0, 1), run.stderr
    assert b"Traceback" not in run.stderr, run.stderr
    return Process(float(seconds), int(peak) / (2**20 if sys.platform == "darwin" else 2**10))


def growth(usual: Process, tenfold: Process) -> str:
    memory = f"{tenfold.peak_mib:.0f} MiB against {usual.peak_mib:.0f} MiB"
    return f"{tenfold.seconds / usual.seconds:.1f}×; {memory}"


@cache
def standard_codes() -> list[str]:
    """Every line's units without extras, in a seeded random order."""
    forms = [form for line in registry().lines.values() for form in line.selectable_forms]
    units = [unit for form in forms for unit in solve(form, standard_domains(form))]
    codes = sorted({unit.code for unit in units if not unit.code.isdecimal()})
    random.Random(1).shuffle(codes)
    return codes


def mistyped(code: str, dice: random.Random) -> str:
    """The code with one digit changed."""
    place = dice.choice([n for n, each in enumerate(code) if each.isdigit()])
    return code[:place] + dice.choice("0123456789") + code[place + 1 :]
