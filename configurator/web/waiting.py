"""Stop the work on a request whose sender has stopped waiting for it."""

from collections.abc import Callable, Sequence
from typing import TypeVar

import anyio
from fastapi import HTTPException, Request

Item = TypeVar("Item")
Result = TypeVar("Result")

_ITEMS_AT_A_TIME = 10


class SenderLeftError(HTTPException):
    def __init__(self) -> None:
        # Proxies log this status for a request that its sender gave up. Nobody receives it.
        super().__init__(499, "The request was given up.")


async def each_while_sender_waits(
    request: Request, work: Callable[[Item], Result], items: Sequence[Item]
) -> list[Result]:
    """Do the work on each item in a thread. Hundreds of mistyped codes take seconds."""

    def work_on(some: Sequence[Item]) -> list[Result]:
        return [work(each) for each in some]

    results: list[Result] = []
    for start in range(0, len(items), _ITEMS_AT_A_TIME):
        if start > 0 and await request.is_disconnected():
            raise SenderLeftError
        results += await anyio.to_thread.run_sync(work_on, items[start : start + _ITEMS_AT_A_TIME])
    return results
