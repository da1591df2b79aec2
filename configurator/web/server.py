"""Run the application with uvicorn, so that one Ctrl-C ends it at once and quietly."""

import asyncio
import logging
import socket
from contextlib import suppress

import uvicorn
from starlette.types import ASGIApp, Message, Receive, Scope, Send

from configurator.operations.api import Problem, json_reply
from configurator.web.responses import response_of

# When this time is over, uvicorn cancels the requests that are left, which kills their workers.
_SECONDS_TO_FINISH = 1


def serve(app: ASGIApp, listener: socket.socket) -> None:
    config = uvicorn.Config(
        _answering_when_cancelled(app),
        log_level="warning",
        lifespan="off",
        timeout_graceful_shutdown=_SECONDS_TO_FINISH,
    )
    server = uvicorn.Server(config)
    # uvicorn logs it as an error that it cancels requests, but that is what the user asked for.
    logging.getLogger("uvicorn.error").addFilter(lambda _: not server.should_exit)
    with suppress(KeyboardInterrupt):
        server.run([listener])


def _answering_when_cancelled(app: ASGIApp) -> ASGIApp:
    async def answering(scope: Scope, receive: Receive, send: Send) -> None:
        has_answered = False

        async def send_and_note(message: Message) -> None:
            nonlocal has_answered
            has_answered = True
            await send(message)

        try:
            await app(scope, receive, send_and_note)
        except asyncio.CancelledError:
            if not has_answered:
                problem = Problem("The server was stopped before it could answer.", None)
                await response_of(json_reply(problem, status=503))(scope, receive, send)

    return answering
