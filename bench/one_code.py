"""Time `check` against phonenumbers, for new and repeated codes, and its cost for mistyped ones."""

import json
import random
import subprocess
import sys
from collections.abc import Iterator
from itertools import islice
from pathlib import Path
from statistics import mean

import phonenumbers

from bench.measure import ROOT, Result, mistyped, seconds_for, standard_codes
from configurator import check

_WARM_UP = 1_000
_UNSEEN_CODES = 21_000
_BATCH = 500
_MISTYPED_CODES = 5_000


def _check_phone_number(text: str) -> bool:
    return phonenumbers.is_valid_number(phonenumbers.parse(text))


def _phone_numbers(count: int) -> list[str]:
    dice = random.Random(1)
    starts = ("+1 415 55", "+44 20 794", "+49 30 123", "+33 1 426", "+61 2 937")
    return [f"{dice.choice(starts)}{dice.randrange(10**5):05}" for _ in range(count)]


def _batches(codes: list[str]) -> list[tuple[float, float]]:
    """Our time and theirs for each batch. They take turns, so a busy machine slows both alike."""
    numbers = _phone_numbers(len(codes))
    return [
        (
            seconds_for(check, codes[start : start + _BATCH]),
            seconds_for(_check_phone_number, numbers[start : start + _BATCH]),
        )
        for start in range(0, len(codes), _BATCH)
    ]


def _mistyped_batches(codes: list[str]) -> list[tuple[float, float]]:
    """The time for mistyped codes that are not valid, and for as many valid codes, in turns."""
    dice = random.Random(1)
    half = len(codes) // 2
    unseen_valid = iter(codes[:half])
    typos = list(dict.fromkeys(mistyped(code, dice) for code in codes[half:]))
    batches = []
    for start in range(0, _MISTYPED_CODES, _BATCH):
        timed = [(seconds_for(check, [text]), text) for text in typos[start : start + _BATCH]]
        faulty = [seconds for seconds, text in timed if check(text).status != "valid"]
        others = seconds_for(check, islice(unseen_valid, _BATCH))
        batches.append((mean(faulty) * _BATCH, others))
    return batches


def measure(_: Path) -> Iterator[Result]:
    # The timing runs in a new process, because listing the codes fills this one's caches.
    command = [sys.executable, "-m", __name__]
    codes = "\n".join(standard_codes()[: _UNSEEN_CODES + 3 * _MISTYPED_CODES])
    run = subprocess.run(command, input=codes, text=True, capture_output=True, check=True, cwd=ROOT)
    unseen, repeated, typos = json.loads(run.stdout)
    yield _result("20,000 codes not seen before", unseen)
    yield _result("the same codes again", repeated)
    yield _result("distinct mistyped codes with suggestions, against unseen valid ones", typos)


def _result(work: str, batches: list[tuple[float, float]]) -> Result:
    timed = batches[_WARM_UP // _BATCH :]
    calls = len(timed) * _BATCH
    ours = sum(seconds for seconds, _ in timed) / calls * 1e6
    theirs = sum(seconds for _, seconds in timed) / calls * 1e6
    measured = f"{ours:.1f} µs against {theirs:.1f} µs: {ours / theirs:.2f}×"
    return Result(f"`check`, {work}", measured)


if __name__ == "__main__":
    listed = sys.stdin.read().splitlines()
    first, rest = listed[:_UNSEEN_CODES], listed[_UNSEEN_CODES:]
    print(json.dumps([_batches(first), _batches(first), _mistyped_batches(rest)]))
