"""The routes that review an uploaded storeroom list. Nothing is kept between two requests."""

import tempfile
from collections.abc import Iterable
from dataclasses import dataclass
from pathlib import Path
from typing import Annotated, Any

from fastapi import APIRouter, Depends, Form, Response, UploadFile
from fastapi.responses import FileResponse
from starlette.background import BackgroundTask

from configurator.stock.results import StockReview
from configurator.stock.reviewer import named_columns, open_for_review, review_and_save
from configurator.web.guards import STOCK_PATH, STOCK_WORKBOOK_PATH
from configurator.web.problems import answer
from configurator.web.queries import responses
from configurator.web.uploads import (
    TOO_LARGE,
    Field,
    findings_header,
    in_turn,
    refuse_long_list,
    stem_of,
)

router = APIRouter()

_XLSX = "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet"
_WORKBOOK: dict[str, Any] = {"content": {_XLSX: {"schema": {"type": "string", "format": "binary"}}}}


@dataclass
class _StockForm:
    file: UploadFile
    column: Field = None
    sheet: Field = None
    line: Field = None
    encoding: Field = None
    quantity_column: Field = None
    cost_column: Field = None
    value_column: Field = None

    def review(self, output: Path | None = None, accept: Iterable[str] = ()) -> StockReview:
        named = named_columns(self.quantity_column, self.cost_column, self.value_column)
        # A form sends its empty fields too.
        given = [each or None for each in (self.column, self.sheet, self.line, self.encoding)]
        with open_for_review(self.file.file, *given) as listing:
            refuse_long_list(listing)
            return review_and_save(listing, self.file.file, named, output, accept)


@router.post(STOCK_PATH, responses=responses(StockReview) | TOO_LARGE)
async def review_uploaded_stock(form: Annotated[_StockForm, Depends()]) -> Response:
    """The list's duplicates, interchangeable units, findings and proposed corrections."""
    return await in_turn(lambda: answer(form.review()))


@router.post(STOCK_WORKBOOK_PATH, responses=responses(None) | {200: _WORKBOOK} | TOO_LARGE)
async def corrected_stock_workbook(
    form: Annotated[_StockForm, Depends()], accept: Annotated[list[str] | None, Form()] = None
) -> Response:
    """The list with the review's sheets. `accept` has the ids of the corrections to apply."""

    def write() -> Response:
        folder = tempfile.TemporaryDirectory()
        path = Path(folder.name, "reviewed.xlsx")
        try:
            review = form.review(path, accept or ())
        except BaseException:
            folder.cleanup()
            raise
        return FileResponse(
            path,
            media_type=_XLSX,
            filename=f"{stem_of(form.file)}-{path.name}",
            headers=findings_header(review.file_findings),
            background=BackgroundTask(folder.cleanup),
        )

    return await in_turn(write)
