"""One table of awkward figures, which every way into the product must read alike."""

import io
import json
import shutil

import pytest

from configurator import (
    CatalogError,
    read_order,
    select,
    select_file,
    select_for,
    show,
    to_json,
    use_catalogs,
)
from configurator.operations.api import respond

from release.interface import SECOND
from support import bearing

CLEAR = {
    "1200": 1200,
    "1 200": 1200,
    "1\u00a0200": 1200,
    "1\u202f200": 1200,
    "1'200": 1200,
    "1’200": 1200,
    "1,200.00": 1200,
    "1.200,00": 1200,
    "1 200,0": 1200,
    "1200,00": 1200,
    "1.200,5": 1200.5,
    "0,750": 0.75,
    "12 1/2": 12.5,
    "12-1/2": 12.5,
    "12.1/2": 12.5,
    "12½": 12.5,
    "1.2E+03": 1200,
}
IN_DOUBT = {"1.200": 1.2, "12.000": 12}
NO_NUMBERS = ["1.2.3", "1,20,0", "12/0"]
DUTY = {"line": "pt-select", "bore": "2-7/16", "housing": "pillow-block", "rpm": "100"}


def flag(load, _folder):
    flags = [word for key, value in DUTY.items() for word in (f"--{key}", value)]
    run = bearing("select", *flags, "--radial", load, "--limit", 1, "--json")
    return run.json if run.out else None


def keyword(load, _folder):
    return to_json(select(**DUTY, radial=load, limit=1))


def parameter(load, _folder):
    reply = respond("GET", "/api/select", [*DUTY.items(), ("radial", load), ("limit", "1")])
    return json.loads(reply.content) if reply.status == 200 else None


def application_value(load, folder):
    lines = [f"{key}: {value}" for key, value in (DUTY | {"radial": load}).items()]
    (folder / "fan.yaml").write_text("\n".join(lines), "utf-8")
    return to_json(select_for(folder / "fan.yaml", limit=1))


def list_cell(load, _folder):
    content = f"Tag;Radial (lbf)\nfan;{load.removesuffix(' lbf')}\n".encode()
    return to_json(select_file(io.BytesIO(content), encoding="utf-8", limit=1, **DUTY)[0])


TYPED = [flag, keyword, parameter, application_value]


def reading(way, text, folder):
    """The load that was read, or None if it was refused, and whether a warning doubts it."""
    try:
        answer = way(f"{text} lbf", folder)
    except ValueError:
        answer = None
    if not answer or not answer["bearing_loads_lbf"]:
        return None, False
    rules = [finding["rule"] for finding in answer["findings"]]
    return answer["bearing_loads_lbf"][0], "figure.ambiguous" in rules


@pytest.fixture
def catalog_cell(tmp_path):
    folder = shutil.copytree(SECOND / "examples" / "brook", tmp_path / "brook")

    def read(text):
        rows = f"Bore;Shaft (mm);Rating (lbf)\n25;25;{text}\n"
        (folder / "catalogs" / "brook" / "sizes.csv").write_text(rows, "utf-8-sig")
        try:
            use_catalogs(folder)
        except CatalogError:
            return None
        return show(select(line="brook", bore="25mm").candidates[0].code).ratings["rating"].value

    yield read
    use_catalogs()


def ordered(text):
    """The quantities of some order lines. One that the buyer is asked about is None."""
    lines = read_order(f"ZA-2207 {text} pcs\nZA-2207 qty {text}\n{text} EA ZA-2207")
    return {line.quantity if line.is_clear else None for line in lines}


@pytest.mark.parametrize("way", [*TYPED, list_cell])
def test_a_clear_figure_is_read_and_no_number_is_refused(way, tmp_path):
    assert {text: reading(way, text, tmp_path) for text in [*CLEAR, *NO_NUMBERS]} == {
        text: (CLEAR.get(text), False) for text in [*CLEAR, *NO_NUMBERS]
    }


@pytest.mark.parametrize("way", TYPED)
def test_a_typed_figure_in_doubt_is_a_decimal_with_a_warning(way, tmp_path):
    for text, decimal in IN_DOUBT.items():
        assert reading(way, text, tmp_path) == (decimal, True)


def test_a_list_refuses_a_figure_in_doubt(tmp_path):
    assert {reading(list_cell, text, tmp_path) for text in IN_DOUBT} == {(None, False)}


def test_a_catalog_cell(catalog_cell):
    texts = [*CLEAR, *IN_DOUBT, *NO_NUMBERS]
    assert {text: catalog_cell(text) for text in texts} == {text: CLEAR.get(text) for text in texts}


def test_an_order_line():
    """Pieces are whole, which settles 1.200. A line may ask, but it never reads otherwise."""
    for text in [*CLEAR, *IN_DOUBT, *NO_NUMBERS]:
        assert ordered(text) <= {(CLEAR | {"1.200": 1200}).get(text), None}, text
    for text in ("1200", "1'200", "1,200", "1.200"):
        assert ordered(text) == {1200}, text
