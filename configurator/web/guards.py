"""The limits on what a request may bring, and the headers that stop users' text from running."""

from starlette.datastructures import Headers, MutableHeaders
from starlette.types import ASGIApp, Message, Receive, Scope, Send

from configurator.web.problems import TooLargeError

LARGEST_UPLOAD = 10_000_000
MOST_UPLOADED_ROWS = 200_000
LARGEST_BODY = 100_000
UPLOAD_PATH = "/api/check-file"
STOCK_PATH = "/api/stock"
STOCK_WORKBOOK_PATH = "/api/stock-workbook"
REPORT_PATH = "/api/file-report"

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

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        if scope["type"] != "http":
            return await self._app(scope, receive, send)
        upload = scope["path"].endswith((UPLOAD_PATH, STOCK_PATH, STOCK_WORKBOOK_PATH, REPORT_PATH))
        field, limit = ("file", LARGEST_UPLOAD) if upload else ("body", LARGEST_BODY)
        allowed = limit + _FORM_OVERHEAD if upload else limit
        declared = Headers(scope=scope).get("content-length", "")
        received = 0

        async def receive_within_limit() -> Message:
            nonlocal received
            if declared.isdecimal() and float(declared) > allowed:
                raise TooLargeError(field, limit, "bytes")
            message = await receive()
            received += len(message.get("body", b""))
            if received > allowed:
                raise TooLargeError(field, limit, "bytes")
            return message

        async def send_guarded(message: Message) -> None:
            if message["type"] == "http.response.start":
                MutableHeaders(scope=message).update(_HEADERS)
            await send(message)

        await self._app(scope, receive_within_limit, send_guarded)
