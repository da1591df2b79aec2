"""The limits on what a request may bring, and the headers that stop users' text from running."""

from starlette.datastructures import Headers, MutableHeaders
from starlette.types import ASGIApp, Message, Receive, Scope, Send

from configurator.operations.jobs import LARGEST_BODY, LARGEST_UPLOAD, too_large
from configurator.operations.operation import operations

# An upload also carries the form's other fields, which may name thousands of corrections.
_FORM_OVERHEAD = 1_000_000
_HEADERS = {
    "Content-Security-Policy": (
        "default-src 'self'; base-uri 'none'; object-src 'none'; frame-ancestors 'none'"
    ),
    "X-Content-Type-Options": "nosniff",
    "Referrer-Policy": "no-referrer",
    # The browser asks again each time, so that it never shows a page of an older release.
    "Cache-Control": "no-cache",
}


class Guards:
    """ASGI middleware that limits the size of each request and adds the headers to each answer."""

    def __init__(self, app: ASGIApp) -> None:
        self._app = app
        uploads = [each for each in operations() if "upload" in each.transports]
        self._upload_paths = tuple(f"/api/{each.name}" for each in uploads)
        self._body_limits = {each.name: each.with_stock for each in operations()}

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        if scope["type"] != "http":
            return await self._app(scope, receive, send)
        upload = scope["path"].endswith(self._upload_paths)
        field, limit = ("file", LARGEST_UPLOAD) if upload else ("body", LARGEST_BODY)
        name = scope["path"].rpartition("/")[2]
        allowed = limit + _FORM_OVERHEAD if upload else self._body_limits.get(name, limit)
        declared = Headers(scope=scope).get("content-length", "")
        received = 0

        async def receive_within_limit() -> Message:
            nonlocal received
            if declared.isdecimal() and float(declared) > allowed:
                raise too_large(field, limit, "bytes")
            message = await receive()
            received += len(message.get("body", b""))
            if received > allowed:
                raise too_large(field, limit, "bytes")
            return message

        async def send_guarded(message: Message) -> None:
            if message["type"] == "http.response.start":
                MutableHeaders(scope=message).update(_HEADERS)
            await send(message)

        await self._app(scope, receive_within_limit, send_guarded)
