"""The routes that answer with a picture."""

import re
from typing import Any

from fastapi import APIRouter, Request, Response

from configurator.drawing.drawer import DrawingFormat, draw
from configurator.drawing.measuring import measuring_guide
from configurator.errors import InputError
from configurator.web.queries import Query

router = APIRouter(prefix="/api")

_DRAWING = Query(["code"], ["line", "format", "units", "against", "against_line"])
_GUIDE = Query(["housing"], ["bolts"])
_MEDIA_TYPES: dict[DrawingFormat, str] = {"svg": "image/svg+xml", "dxf": "image/vnd.dxf"}


def _picture_route(query: Query, *formats: DrawingFormat) -> dict[str, Any]:
    """The keywords for FastAPI's route decorator, for an answer that is not JSON."""
    route = query.route(None)
    content = {_MEDIA_TYPES[each]: {"schema": {"type": "string"}} for each in formats}
    route["responses"][200] = {"content": content}
    return route


@router.get("/drawing", **_picture_route(_DRAWING, "svg", "dxf"))
def mounting_drawing(request: Request) -> Response:
    """A unit's mounting drawing. With `against`, it is drawn over that old unit."""
    given = _DRAWING.read(request)
    drawing = draw(given.pop("code"), **given)
    if drawing.content is None:
        reasons = [each.message for each in drawing.findings if each.severity == "error"]
        raise InputError(" ".join(reasons), "code")
    name = re.sub(r"[^A-Za-z0-9.-]+", "_", drawing.code or "")
    disposition = "attachment" if drawing.format == "dxf" else "inline"
    headers = {"Content-Disposition": f'{disposition}; filename="{name}.{drawing.format}"'}
    return Response(drawing.content, media_type=_MEDIA_TYPES[drawing.format], headers=headers)


@router.get("/measuring-guide", **_picture_route(_GUIDE, "svg"))
def what_to_measure(request: Request) -> Response:
    """A picture of a kind of housing, labelled with the parameters of `/api/interchange`."""
    return Response(measuring_guide(**_GUIDE.read(request)).svg, media_type=_MEDIA_TYPES["svg"])
