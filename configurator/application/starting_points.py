"""The commented application files that a user can start from, one for each kind of machine."""

from dataclasses import dataclass
from functools import cache

from configurator.inputs.application_files import keys_in
from configurator.lines.catalog import data_root

# The files of examples/applications, in the order in which they are offered.
_MACHINES = (
    "belt-conveyor-head",
    "belt-conveyor-tail",
    "bucket-elevator",
    "screw-conveyor",
    "overhung-fan",
    "between-bearing-fan",
    "vertical-mixer",
)


@dataclass(frozen=True, slots=True)
class StartingPoint:
    """One machine's application file. `text` is the whole file, with its comments."""

    id: str
    name: str
    text: str


@cache
def starting_points() -> tuple[StartingPoint, ...]:
    """The starting files. They come with the package, so they need no clone and no server.

    >>> starting_points()[0].name
    'Belt conveyor, head shaft'
    """
    return tuple(map(_starting_point, _MACHINES))


def _starting_point(machine: str) -> StartingPoint:
    path = data_root() / "examples" / "applications" / f"{machine}.yaml"
    text = path.read_text("utf-8")
    return StartingPoint(machine, str(keys_in(text, path)["name"]), text)
