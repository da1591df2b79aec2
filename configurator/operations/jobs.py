"""The work on an upload: what it is given, how it reports its progress, and what it gives back.

A server does this work in another process, so all of it can be pickled.
"""

from collections.abc import Callable
from dataclasses import dataclass
from pathlib import Path
from typing import Literal

from configurator.errors import InputError
from configurator.messages import PLAIN, Style
from configurator.results import Finding, json_text

LARGEST_UPLOAD = 10_000_000
MOST_UPLOADED_ROWS = 200_000
# The limit on any other body of a request.
LARGEST_BODY = 100_000
# A question may also bring a packed stock list of this size.
LARGEST_PACKED_STOCK = 5_000_000

XLSX = "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet"

Stage = Literal["waiting", "opening", "checking", "summarising", "finishing"]


@dataclass(frozen=True, slots=True)
class Progress:
    """How far the work on an upload is. `rows` is None until the list is open."""

    stage: Stage
    rows_done: int = 0
    rows: int | None = None


@dataclass(frozen=True, slots=True)
class Workspace:
    """What a job works with. Its caller removes `folder`, however the job ends."""

    upload: Path
    folder: Path
    most_rows: int
    report: Callable[[Progress], None]
    style: Style = PLAIN


@dataclass(frozen=True, slots=True)
class JobOutput:
    """A job's answer. It is a file, so that the server never holds a long one in memory."""

    path: Path
    findings: tuple[Finding, ...] = ()


# A job is pickled, so it is a function of a module, or a `partial` of one.
Job = Callable[[Workspace], JobOutput]


class TooLargeError(InputError):
    """A request or a file is past one of the limits."""


def too_large(field: str, limit: int, unit: str) -> TooLargeError:
    return TooLargeError(f"{field}: it has more than {limit:,} {unit}, the limit.", field)


def json_output(result: object, workspace: Workspace) -> JobOutput:
    path = workspace.folder / "answer.json"
    path.write_text(json_text(result, workspace.style), encoding="ascii")
    return JobOutput(path)
