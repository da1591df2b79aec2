"""Decide when each upload is worked on, and know how far each one is.

Two uploads of any size are worked on at once, and a third place is kept for small ones. So the
memory is bounded, and an order of a few lines never waits for a plant's whole storeroom.
"""

from collections.abc import Callable

import anyio

from configurator.operations.jobs import JobOutput, Progress
from configurator.web.worker_main import Task
from configurator.web.workers import run_in_worker

_MAIN_PLACES = 2
_SMALL_UPLOAD_BYTES = 250_000
# A small file can still be long work. It must then give the quick place up, and begin again.
_QUICK_SECONDS = 15.0


class _Tracker:
    latest = Progress("waiting")

    def report(self, progress: Progress) -> None:
        self.latest = progress


class UploadQueue:
    def __init__(self) -> None:
        self._main_places = anyio.Semaphore(_MAIN_PLACES, fast_acquire=True)
        self._quick_place = anyio.Semaphore(1)
        self._by_ticket: dict[str, _Tracker] = {}

    def progress(self, ticket: str) -> Progress | None:
        """None if no upload with this ticket is waiting or being worked on."""
        tracker = self._by_ticket.get(ticket)
        return tracker.latest if tracker else None

    async def run(self, task: Task, ticket: str | None) -> JobOutput:
        """Do the task in its turn. `ticket` is the caller's own name for it, for `progress`."""
        tracker = _Tracker()
        if ticket:
            self._by_ticket[ticket] = tracker
        try:
            return await self._run_in_turn(task, tracker.report)
        finally:
            if ticket:
                self._by_ticket.pop(ticket, None)

    async def _run_in_turn(self, task: Task, report: Callable[[Progress], None]) -> JobOutput:
        is_small = task.upload.stat().st_size <= _SMALL_UPLOAD_BYTES
        if is_small and self._main_places.value == 0:
            async with self._quick_place:
                with anyio.move_on_after(_QUICK_SECONDS):
                    report(Progress("opening"))
                    return await run_in_worker(task, report)
            report(Progress("waiting"))
        async with self._main_places:
            report(Progress("opening"))
            return await run_in_worker(task, report)
