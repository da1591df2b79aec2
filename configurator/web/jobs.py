"""What the server and its worker processes tell each other about the work on an upload.

A worker never imports the web framework, which would double the time that it needs to start.
"""

import json
from collections.abc import Callable
from dataclasses import dataclass
from pathlib import Path
from typing import Literal

from configurator.errors import InputError
from configurator.results import Finding, to_json

Stage = Literal["waiting", "opening", "checking", "summarising", "finishing"]


@dataclass(frozen=True, slots=True)
class Progress:
    """How far the work on an upload is. `rows` is None until the list is open."""

    stage: Stage
    rows_done: int = 0
    rows: int | None = None


@dataclass(frozen=True, slots=True)
class Workspace:
    """What a job works with. The server removes `folder`, however the job ends."""

    upload: Path
    folder: Path
    most_rows: int
    report: Callable[[Progress], None]


@dataclass(frozen=True, slots=True)
class Output:
    """A job's answer. It is a file, so that the server never holds a long one in memory."""

    path: Path
    findings: tuple[Finding, ...] = ()


# A job is pickled, so it is a function of a module, or a `partial` of one.
Job = Callable[[Workspace], Output]


class TooManyRowsError(InputError):
    """The list has more rows than `Workspace.most_rows`."""


def json_output(result: object, workspace: Workspace) -> Output:
    path = workspace.folder / "answer.json"
    text = json.dumps(to_json(result), allow_nan=False, separators=(",", ":"))
    path.write_text(text, encoding="ascii")
    return Output(path)
