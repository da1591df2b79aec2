"""The routes that mirror the commands. Each does its work in a thread."""

from functools import partial
from typing import Annotated, Any

from fastapi import APIRouter, Body, Request, Response

from configurator.application.diagram import ShaftDiagram, shaft_diagram
from configurator.checking.descriptions import Found, find
from configurator.checking.options import Options, options
from configurator.checking.verdict import Verdict
from configurator.datasheet.show import Datasheet, show
from configurator.errors import InputError
from configurator.inputs.duty import DUTY_KEYS
from configurator.inputs.interchange import MEASUREMENTS
from configurator.quantities import parse_count
from configurator.rating.life import Life, life
from configurator.replacement.best_replacement import check
from configurator.replacement.comparer import compare
from configurator.replacement.matcher import interchange
from configurator.replacement.results import Comparison, Interchange
from configurator.selection.curve import LifeCurve, life_curve
from configurator.selection.results import Selection
from configurator.selection.selector import select_for
from configurator.web.applications import APPLICATION_KEYS
from configurator.web.problems import answer
from configurator.web.queries import Query, responses
from configurator.web.vocabulary import Vocabulary, vocabulary
from configurator.web.waiting import each_while_sender_waits

router = APIRouter(prefix="/api")

_CHECK = Query(["code"], ["line"], repeatable=["code"])
_FIND = Query(["text"], ["line"])
_SHOW = Query(["code"], ["line", "rpm"])
_LIFE = Query(["code"], ["line", *DUTY_KEYS])
_SELECT = Query([], [*APPLICATION_KEYS, "limit", "why_not"], repeatable=["line"])
_SHAFT = Query([], APPLICATION_KEYS, repeatable=["line"])
_CURVE = Query(["code"], APPLICATION_KEYS)
_OPTIONS = Query(["line"], ["form"], open_ended=True)
_SEARCH = ["same_housing", "metric", "inch", "to", "bolt_spacing", "limit"]
_INTERCHANGE = Query([], ["code", "line", *_SEARCH, *MEASUREMENTS, *DUTY_KEYS])
_COMPARE = Query(["old", "new"], ["old_line", "new_line", "bolt_spacing", *DUTY_KEYS])


@router.get("/check", **_CHECK.route(list[Verdict]))
async def check_codes(request: Request) -> Response:
    """One verdict for each `code`, in order."""
    given = _CHECK.read(request)
    check_code = partial(check, line=given.get("line"))
    return answer(await each_while_sender_waits(request, check_code, given["code"]))


@router.get("/find", **_FIND.route(list[Found]))
def find_codes(request: Request) -> Response:
    """The codes inside a description."""
    return answer(find(**_FIND.read(request)))


@router.get("/show", **_SHOW.route(Datasheet))
def show_datasheet(request: Request) -> Response:
    """A code's verdict, dimensions, ratings, spares and maintenance data."""
    given = _SHOW.read(request)
    return answer(show(given.pop("code"), **given))


@router.get("/life", **_LIFE.route(Life))
def work_out_life(request: Request) -> Response:
    """The life by the maker's method. A load needs its unit: `radial=1200lbf&rpm=900`."""
    given = _LIFE.read(request)
    return answer(life(given.pop("code"), **given))


@router.get("/select", **_SELECT.route(Selection))
def select_units(request: Request) -> Response:
    """The units that meet the requirements, best first."""
    return _selection(_SELECT.read(request))


@router.post("/select", responses=responses(Selection))
def select_for_application(application: Annotated[dict[str, Any], Body()]) -> Response:
    """The same, for the keys of an application file as a JSON object."""
    return _selection(application)


def _selection(given: dict[str, Any]) -> Response:
    limit, why_not = given.pop("limit", None), given.pop("why_not", None)
    if not given:
        raise InputError("bore: give it or another requirement, such as a load.", "bore")
    return answer(select_for(given, limit=limit, why_not=why_not))


@router.get("/shaft", **_SHAFT.route(ShaftDiagram))
def draw_shaft(request: Request) -> Response:
    """A shaft's loads, reactions and curves. No unit is searched for, so it answers at once."""
    return answer(shaft_diagram(_SHAFT.read(request)))


@router.post("/shaft", responses=responses(ShaftDiagram))
def draw_shaft_of_application(application: Annotated[dict[str, Any], Body()]) -> Response:
    """The same, for the keys of an application file as a JSON object."""
    return answer(shaft_diagram(application))


@router.get("/life-curve", **_CURVE.route(LifeCurve))
def life_against_load(request: Request) -> Response:
    """A unit's life from a quarter of an application's loads to four times them."""
    given = _CURVE.read(request)
    code, line = given.pop("code"), given.pop("line", None)
    return answer(life_curve(code, given, line))


@router.get("/options", **_OPTIONS.route(Options))
def field_options(request: Request) -> Response:
    """The values still possible. Any other parameter is a choice, such as `seal=K`."""
    given = _OPTIONS.read(request)
    line, form = given.pop("line"), given.pop("form", None)
    return answer(options(line, given, form=form))


@router.get("/interchange", **_INTERCHANGE.route(Interchange))
def find_replacements(request: Request) -> Response:
    """What replaces a unit, from its `code` or from its measured dimensions."""
    given = _INTERCHANGE.read(request)
    if "limit" in given:
        given["limit"] = parse_count(given["limit"], "limit", zero=True)
    return answer(interchange(given.pop("code", None), **given))


@router.get("/compare", **_COMPARE.route(Comparison))
def compare_units(request: Request) -> Response:
    """The unit `new` in the place of `old`."""
    return answer(compare(**_COMPARE.read(request)))


@router.get("/vocabulary", responses={200: {"model": Vocabulary}})
def known_words() -> Response:
    """The product lines, the words that each requirement takes, and the upload limits."""
    return answer(vocabulary())
