"""A route for each operation, with its description for OpenAPI. `operations.api` does the work."""

from collections.abc import Awaitable, Callable, Mapping
from functools import partial
from itertools import count
from typing import Any

import anyio
from fastapi import FastAPI, Request, Response

from configurator.inputs.common import STYLE_INPUTS, TICKET
from configurator.inputs.declaration import Input
from configurator.operations.api import JSON, Problem, respond
from configurator.operations.jobs import JobOutput
from configurator.operations.operation import (
    Caller,
    Operation,
    Transport,
    http_method,
    operations,
    schema_of_input,
    schema_of_inputs,
)
from configurator.web.responses import SenderLeftError, response_of
from configurator.web.uploads import answer_upload

_CHECKPOINTS_BETWEEN_LOOKS = 10
_FILE = {"type": "string", "format": "binary"}


def add_routes(app: FastAPI) -> None:
    for operation in operations():
        for transport in operation.transports:
            app.add_api_route(
                f"/api/{operation.name}",
                _endpoint(operation, transport),
                methods=[http_method(transport)],
                name=operation.function.__name__,
                description=operation.description,
                responses=_responses(operation, transport),
                openapi_extra=_request(operation, transport),
            )


def _endpoint(
    operation: Operation, transport: Transport
) -> Callable[[Request], Awaitable[Response]]:
    async def endpoint(request: Request) -> Response:
        if transport == "upload":
            return await answer_upload(request, operation)
        body = b"" if transport == "query" else await request.body()
        caller = Caller(
            checkpoint=_checkpoint(request),
            progress_of=request.app.state.upload_queue.progress,
            shelf=request.app.state.shelf,
        )
        parameters = request.query_params.multi_items()
        work = partial(respond, request.method, operation.name, parameters, body, caller=caller)
        return response_of(await anyio.to_thread.run_sync(work))

    return endpoint


def _checkpoint(request: Request) -> Callable[[], None]:
    """A function for the working thread, which stops the work if the sender has left."""
    calls = count(1)

    def checkpoint() -> None:
        is_due = next(calls) % _CHECKPOINTS_BETWEEN_LOOKS == 0
        if is_due and anyio.from_thread.run(request.is_disconnected):
            raise SenderLeftError

    return checkpoint


def _request(operation: Operation, transport: Transport) -> dict[str, Any]:
    in_query: Mapping[str, Input] = STYLE_INPUTS
    schema = schema_of_inputs(operation.inputs, operation.required)
    content: dict[str, Any] = {JSON: {"schema": schema}}
    if transport == "upload":
        form = schema_of_inputs({**operation.inputs, "ticket": TICKET}, ("file",))
        form["properties"]["file"] = _FILE
        content = {"multipart/form-data": {"schema": form}}
    elif transport != "json":
        in_query = {**operation.inputs, **STYLE_INPUTS}
        content = {"application/octet-stream": {"schema": _FILE}}
    parameters = [
        {
            "name": key,
            "in": "query",
            "required": key in operation.required,
            "description": declared.help,
            "schema": schema_of_input(declared),
        }
        for key, declared in in_query.items()
    ]
    if transport == "query":
        return {"parameters": parameters}
    return {"parameters": parameters, "requestBody": {"required": True, "content": content}}


def _responses(operation: Operation, transport: Transport) -> dict[int | str, dict[str, Any]]:
    answer: dict[str, Any] = {
        "content": {each: {"schema": _FILE} for each in operation.media_types}
    }
    if (model := operation.answer_type) not in (None, JobOutput):
        answer["model"] = model
    responses: dict[int | str, dict[str, Any]] = {
        200: answer,
        422: {"model": Problem, "description": "Input that cannot be used"},
    }
    if transport != "query":
        responses[413] = {"model": Problem, "description": "The request is past a limit"}
    return responses
