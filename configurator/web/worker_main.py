"""The program of a worker process. It takes tasks on standard input, and does them one by one.

For each it writes any number of `Progress` messages, and then a `JobOutput` or an `InputError`.
"""

import gc
import os
import pickle
import sys
import tempfile
import threading
import traceback
from dataclasses import dataclass
from pathlib import Path
from queue import SimpleQueue
from typing import IO

from configurator.errors import InputError
from configurator.lines.registry import use_catalogs
from configurator.messages import Style
from configurator.operations.jobs import Job, JobOutput, Progress, Workspace


@dataclass(frozen=True, slots=True)
class Task:
    job: Job
    upload: Path
    most_rows: int
    style: Style


def send(message: object, pipe: IO[bytes]) -> None:
    pipe.write(pickle.dumps(message))
    pipe.flush()


def _receive(tasks: SimpleQueue[Task]) -> None:
    """Pass the tasks on. The input ends when the server does, and then even a job must stop."""
    try:
        # Python could not exit cleanly while this thread held the lock of `sys.stdin`.
        with open(sys.stdin.fileno(), "rb", closefd=False) as pipe:
            while pipe.peek():
                tasks.put(pickle.load(pipe))
    except Exception:
        traceback.print_exc()
    os._exit(0)


def work() -> None:
    """The arguments are the folders of the user's own catalogs."""
    # As in the `bearing` process: loading makes many objects and no garbage.
    gc.set_threshold(200_000)
    # Whatever a library prints must not get between the messages.
    pipe = os.fdopen(os.dup(sys.stdout.fileno()), "wb")
    os.dup2(sys.stderr.fileno(), sys.stdout.fileno())
    tasks: SimpleQueue[Task] = SimpleQueue()
    threading.Thread(target=_receive, args=(tasks,), daemon=True).start()

    def tell(message: Progress | JobOutput | InputError) -> None:
        try:
            send(message, pipe)
        except OSError:
            os._exit(0)  # The server has ended.

    needs_catalogs = True
    while True:
        task = tasks.get()
        folder = task.upload.parent
        # A killed worker cannot remove its libraries' scratch files, so they go with the upload.
        tempfile.tempdir = str(folder)
        try:
            if needs_catalogs:
                use_catalogs(*sys.argv[1:])
                needs_catalogs = False
            tell(task.job(Workspace(task.upload, folder, task.most_rows, tell, task.style)))
        except InputError as error:
            tell(error)
