"""The processes that work on uploads.

A thread cannot be stopped inside a library's call, such as the one that reads a workbook. A
process can be killed at any moment, and all its memory is then given back.

`multiprocessing` is not used, because it would run the main script of a program that calls
`create_app` once more in each worker.
"""

import atexit
import os
import pickle
import subprocess
import sys
from collections.abc import Callable
from contextlib import suppress
from queue import Empty, Full, LifoQueue

import anyio

from configurator.errors import InputError
from configurator.lines.registry import CATALOG_VARIABLE, registry
from configurator.operations.jobs import JobOutput, Progress
from configurator.web.worker_main import Task, send

_PROGRAM = "from configurator.web.worker_main import work; work()"
_MOST_IDLE = 2
# Python keeps the memory that a large upload took, so its worker is not used again.
_LARGE_UPLOAD_BYTES = 1_000_000


class WorkerEndedError(Exception):
    """The worker ended without an answer, as when the system had no more memory for it."""


class _Worker:
    def __init__(self) -> None:
        self.installed = registry()
        own_catalogs = self.installed.roots[1:]
        environment = os.environ | {"PYTHONPATH": os.pathsep.join(sys.path), CATALOG_VARIABLE: ""}
        self._process = subprocess.Popen(
            [sys.executable, "-P", "-c", _PROGRAM, *own_catalogs],
            stdin=subprocess.PIPE,
            stdout=subprocess.PIPE,
            env=environment,
            # In a group of its own, the worker does not get the terminal's Ctrl-C.
            start_new_session=True,
            creationflags=getattr(subprocess, "CREATE_NEW_PROCESS_GROUP", 0),
        )

    @property
    def is_usable(self) -> bool:
        """Whether it still runs, and with the catalogs that are in use."""
        return self._process.poll() is None and self.installed is registry()

    def do(self, task: Task, report: Callable[[Progress], None]) -> JobOutput | InputError:
        """This blocks until the task is done or the worker has ended."""
        tasks, messages = self._process.stdin, self._process.stdout
        assert tasks is not None
        assert messages is not None
        try:
            send(task, tasks)
            while True:
                message: Progress | JobOutput | InputError = pickle.load(messages)
                if not isinstance(message, Progress):
                    return message
                report(message)
        except (EOFError, OSError, pickle.UnpicklingError):
            raise WorkerEndedError from None

    def kill(self) -> None:
        # Leaving the block closes the pipes, and waits until the process is gone.
        with suppress(OSError), self._process:
            self._process.kill()


# These have their catalogs loaded, which saves the next upload about a second.
_idle: LifoQueue[_Worker] = LifoQueue(_MOST_IDLE)


async def run_in_worker(task: Task, report: Callable[[Progress], None]) -> JobOutput:
    """If this is cancelled, the worker is killed before the cancellation goes on."""
    worker = _ready_worker()
    try:
        outcome = await anyio.to_thread.run_sync(worker.do, task, report, abandon_on_cancel=True)
    except BaseException:
        worker.kill()
        raise
    _keep_or_kill(worker, task)
    if isinstance(outcome, InputError):
        raise outcome
    return outcome


def _ready_worker() -> _Worker:
    with suppress(Empty):
        while not (worker := _idle.get_nowait()).is_usable:
            worker.kill()
        return worker
    return _Worker()


def _keep_or_kill(worker: _Worker, done: Task) -> None:
    if done.upload.stat().st_size < _LARGE_UPLOAD_BYTES:
        with suppress(Full):
            return _idle.put_nowait(worker)
    worker.kill()


@atexit.register
def _kill_idle_workers() -> None:
    while not _idle.empty():
        _idle.get_nowait().kill()
