"""`python -m bench [NAME…]` prints the table of docs/benchmark.md."""

import sys
import tempfile
from importlib import import_module
from pathlib import Path

_MEASUREMENTS = (
    "one_code",
    "start_up",
    "enumeration",
    "queries",
    "long_file",
    "mixed_list",
    "stock",
    "shelf",
    "orders",
    "browser",
)

if unknown := set(sys.argv[1:]) - set(_MEASUREMENTS):
    sys.exit(f"{', '.join(unknown)}: the measurements are {', '.join(_MEASUREMENTS)}.")
print("| Work | Measured |\n|---|---|")
with tempfile.TemporaryDirectory() as scratch:
    for name in sys.argv[1:] or _MEASUREMENTS:
        for work, measured in import_module(f"bench.{name}").measure(Path(scratch)):
            print(f"| {work} | {measured} |", flush=True)
