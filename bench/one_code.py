"""`check` of a code that the process has not seen, beside phonenumbers."""

import json
import random
import subprocess
import sys
from collections.abc import Iterator
from pathlib import Path

import phonenumbers

from bench.measure import ROOT, Result, seconds_for, standard_codes
from configurator import check

_WARM_UP = 1_000
_BATCH = 500


def _check_phone_number(text: str) -> bool:
    return phonenumbers.is_valid_number(phonenumbers.parse(text))


def _phone_numbers(count: int) -> list[str]:
    dice = random.Random(1)
    starts = ("+1 415 55", "+44 20 794", "+49 30 123", "+33 1 426", "+61 2 937")
    return [f"{dice.choice(starts)}{dice.randrange(10**5):05}" for _ in range(count)]


def _batches(codes: list[str]) -> list[tuple[float, float]]:
    """Turn and turn about, so that a busy machine slows both alike."""
    numbers = _phone_numbers(len(codes))
    return [
        (
            seconds_for(check, codes[start : start + _BATCH]),
            seconds_for(_check_phone_number, numbers[start : start + _BATCH]),
        )
        for start in range(0, len(codes), _BATCH)
    ]


def measure(_: Path) -> Iterator[Result]:
    # In a new process, since listing the codes has filled this one's caches.
    command = [sys.executable, "-m", __name__]
    codes = "\n".join(standard_codes()[:21_000])
    run = subprocess.run(command, input=codes, text=True, capture_output=True, check=True, cwd=ROOT)
    unseen, again = (batches[_WARM_UP // _BATCH :] for batches in json.loads(run.stdout))
    for work, part in (("20,000 codes not seen before", unseen), ("the same codes again", again)):
        ours, theirs = (sum(side) / len(part) / _BATCH * 1e6 for side in zip(*part, strict=True))
        measured = f"{ours:.0f} µs against {theirs:.0f} µs: {ours / theirs:.2f}×"
        yield Result(f"`check`, {work}", measured)


if __name__ == "__main__":
    listed = sys.stdin.read().splitlines()
    print(json.dumps([_batches(listed), _batches(listed)]))
