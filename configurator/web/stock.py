"""The routes that review an uploaded storeroom list. Nothing is kept between two requests."""

from functools import partial
from typing import Annotated, Any

from fastapi import APIRouter, Depends, Form, Response

from configurator.lists.stock.results import StockReview
from configurator.lists.stock.reviewer import named_columns
from configurator.web.file_report import FileReport
from configurator.web.guards import REPORT_PATH, STOCK_PATH, STOCK_WORKBOOK_PATH
from configurator.web.lists import ReadingFields, UploadFields
from configurator.web.queries import responses
from configurator.web.stock_jobs import StockReading, correct_list, report_on_list, review_list
from configurator.web.uploads import TOO_LARGE, XLSX, Field

router = APIRouter()

_WORKBOOK: dict[str, Any] = {"content": {XLSX: {"schema": {"type": "string", "format": "binary"}}}}


async def _stock_reading(
    codes: ReadingFields,
    quantity_column: Field = None,
    cost_column: Field = None,
    value_column: Field = None,
) -> StockReading:
    return StockReading(codes, named_columns(quantity_column, cost_column, value_column))


_StockFields = Annotated[StockReading, Depends(_stock_reading)]


@router.post(STOCK_PATH, responses=responses(StockReview) | TOO_LARGE)
async def review_uploaded_stock(upload: UploadFields, reading: _StockFields) -> Response:
    """The list's duplicates, interchangeable units, findings and proposed corrections."""
    return await upload.answered_by(partial(review_list, reading))


@router.post(STOCK_WORKBOOK_PATH, responses=responses(None) | {200: _WORKBOOK} | TOO_LARGE)
async def corrected_stock_workbook(
    upload: UploadFields, reading: _StockFields, accept: Annotated[list[str] | None, Form()] = None
) -> Response:
    """The list with the review's sheets. `accept` has the ids of the corrections to apply."""
    return await upload.answered_by(partial(correct_list, reading, accept or ()))


@router.post(REPORT_PATH, responses=responses(FileReport) | TOO_LARGE)
async def report_on_uploaded_file(upload: UploadFields, reading: _StockFields) -> Response:
    """The list's summary and its stock review in one answer, cut to what a page can show."""
    return await upload.answered_by(partial(report_on_list, reading))
