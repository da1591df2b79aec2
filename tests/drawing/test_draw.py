"""What a drawing says, and how the command and the routes give it."""

import subprocess
import sys
from xml.etree import ElementTree

import pytest
from fastapi.testclient import TestClient

from configurator import InputError, compare, draw, interchange, measuring_guide
from configurator.catalog.vocabulary import KINDS
from configurator.drawing.housings.choice import views_of
from configurator.drawing.sheet import compose
from configurator.drawing.subject import Subject
from configurator.drawing.svg import to_svg
from configurator.drawing.unit_sheet import labelled_views, title_block
from configurator.web.app import create_app

from support import ROOT, bearing, rules_of

SVG = "{http://www.w3.org/2000/svg}"


def measures(svg):
    """The texts of a picture's dimensions and callouts, by the name of their figure."""
    found = {}
    for group in ElementTree.fromstring(svg).iterfind(f"{SVG}g[@data-measure]"):
        found.setdefault(group.get("data-measure"), []).append(group.find(f"{SVG}text").text)
    return found


def svg_of(subject):
    views = views_of(subject).views
    return to_svg(compose(labelled_views(views, False), title_block(views, [], False), False))


@pytest.fixture(scope="module")
def client():
    with TestClient(create_app()) as started:
        yield started


def test_the_svg_is_to_scale():
    root = ElementTree.fromstring(draw("ZBR-2207").content)
    radii = sorted(
        float(c.get("r")) for c in root.iter(f"{SVG}circle") if c.get("class") == "outline"
    )
    assert radii[1] / radii[0] == pytest.approx(7.625 / 2.4375, rel=1e-3)


def test_a_metric_drawing_keeps_the_names_of_inch_shafts_and_bolts():
    found = measures(draw("ZA-2207", units="metric").content)
    assert found["centre_height"] == ["69.85"]
    assert found["bore"] == ["Ø61.91 bore (2-7/16 in)"]
    assert found["bolt_size"] == ["2 slots for 5/8 in bolts"]
    assert measures(draw("01 BCP 75mm GR").content)["bolt_size"] == ["2 holes for M20 bolts"]


@pytest.mark.parametrize(
    ("code", "units", "height"),
    [
        ("01 BCP 75mm GR", None, "95"),
        # Cooper's inch bores have the same metric castings.
        ("01 BCP 300 GR", None, "95"),
        ("LSM75BRHS", None, "95"),
        ("ZA-2207", None, "2-3/4"),
        ("01 BCP 75mm GR", "inch", "3.7402"),
    ],
)
def test_the_units_are_the_makers_own_unless_others_are_asked_for(
    client, tmp_path, code, units, height
):
    svg = draw(code, units=units).content
    assert measures(svg)["centre_height"] == [height]
    assert client.get("/api/drawing", params={"code": code, "units": units}).text == svg
    bearing("draw", code, "--output", tmp_path / "a.svg", *(["--units", units] if units else []))
    assert (tmp_path / "a.svg").read_text("utf-8") == svg


def test_the_title_block_says_what_to_confirm_and_names_no_repository():
    drawing = draw("RPB-207-2")
    assert "GitHub" not in drawing.content
    [line] = [note for note in drawing.notes if "Confirm" in note]
    assert "* (from a distributor's or a plant's list)" in line
    assert "Write the maker's name" not in draw("UCP205").content


def test_a_take_up_tells_its_actual_travel_from_the_nominal_one():
    svg = draw("ZHT8-5207-12").content
    assert measures(svg)["travel_length"] == ["15 actual travel"]
    assert "12 in nominal travel" in svg


def test_a_bare_housing_has_a_seat_and_no_bore():
    # A 208 insert is 80 mm in outside diameter.
    found = measures(draw("P208").content)
    assert ("bore" in found, found["seat_diameter"]) == (False, ["Ø80** bearing seat"])


def test_only_known_figures_are_dimensioned_and_second_hand_ones_are_marked():
    figures = {"bore": 1, "bolts": 2, "centre_height": 1.4375, "spacing_min": 4.125}
    unproven = {"centre_height": "in use", "spacing_min": "inferred"}
    svg = svg_of(Subject("pillow-block", figures, unproven=unproven))
    assert measures(svg) == {
        "bore": ["Ø1 bore"],
        "centre_height": ["1-7/16*"],
        "spacing_min": ["4-1/8**"],
        "bolt_size": ["2 holes, size not known"],
    }
    for note in ("centre height (* from a distributor", "hole spacing (** inferred"):
        assert note in svg


@pytest.mark.parametrize(
    ("kind", "figures"),
    [
        ("pillow-block", {"bolts": 2, "centre_height": 2}),
        ("pillow-block", {"bolts": 4, "centre_height": 2, "spacing_min": 7}),
        ("flange", {"bolt_circle": 5}),
        ("flange-bracket", {"bolts": 3, "bolt_size": 0.5, "length": 3}),
    ],
)
def test_a_hole_whose_position_is_unknown_is_not_drawn(kind, figures):
    svg = svg_of(Subject(kind, {"bore": 1.5, **figures}))
    assert 'class="holes"' not in svg
    assert "not known" in svg


def test_a_catalogs_text_stays_text_and_the_svg_needs_no_style():
    text = "<b>Smith & Sons</b>\x0b"
    svg = svg_of(Subject("cartridge", {"outside_diameter": 4}, code=text, description=text))
    root = ElementTree.fromstring(svg)
    assert "<b>Smith & Sons</b>" in root.find(f"{SVG}title").text
    assert "Outside diameter 4 in" in root.find(f"{SVG}desc").text
    tags = {each.tag.removeprefix(SVG) for each in root.iter()}
    assert tags == {"svg", "title", "desc", "rect", "g", "path", "circle", "text"}
    assert not {"style", "id", "href"} & {name for each in root.iter() for name in each.attrib}


@pytest.mark.parametrize(
    ("code", "against", "rule"),
    [
        ("01 BCRES 150mm", None, "draw.no-dimensions"),
        ("ZA-2207", "01 BCRES 150mm", "draw.no-dimensions"),
        ("no such thing", None, "draw.no-unit"),
        ("ZA-2207", "ZF-2207", "draw.different-kinds"),
    ],
)
def test_what_cannot_be_drawn_gets_a_reason(code, against, rule):
    drawing = draw(code, against=against)
    assert (drawing.content, rules_of(drawing)) == (None, [rule])


def test_a_doubt_about_a_code_is_about_what_was_typed():
    (finding,) = draw("ZA-2207X9").findings
    assert "'ZA-2207X9' is unconfirmed" in finding.message
    assert finding.message in draw("ZA-2207X9").notes
    assert "RPB-207-4" in draw("RPB 207").findings[0].message


def test_an_overlay_marks_what_differs():
    drawing = draw("ZP-2207-F", against="ZA-2207")
    found = measures(drawing.content)
    assert sorted(found["centre_height"]) == ["new 3", "old 2-3/4"]
    assert found["bore"] == ["Ø2-7/16 bore"]
    assert {"bolts", "centre_height", "spacing_min"} <= set(drawing.differing)
    assert "measure-centre_height differs" in drawing.content


def test_an_overlay_agrees_with_compare_that_overlapping_slots_fit():
    drawing = draw("USRB5000-207", against="ZA-2207")
    assert compare("ZA-2207", "USRB5000-207").grade == "bolt-on"
    assert drawing.differing == ()
    assert sorted(measures(drawing.content)["spacing_min"]) == ["new 6-13/16 min", "old 7-1/8"]


@pytest.mark.parametrize("kind", KINDS)
def test_interchange_takes_every_keyword_of_a_measuring_guide(kind):
    guide = measuring_guide(kind)
    assert set(measures(guide.svg)) == set(guide.keywords)
    answer = interchange(housing=kind, **dict.fromkeys(guide.keywords, "2in"))
    assert answer.findings
    # On a screen 390 px wide, the text is still at least 11 px high.
    width = float(ElementTree.fromstring(guide.svg).get("viewBox").split()[2])
    assert 14 * 390 / width >= 11


def test_a_measuring_guide_follows_the_number_of_bolts():
    assert "cross_spacing" in measuring_guide("pillow-block", 4).keywords
    assert "bolt_circle" in measuring_guide("flange", "2").keywords
    with pytest.raises(InputError, match="2 or 4 bolts"):
        measuring_guide("pillow-block", 3)


@pytest.mark.parametrize(("name", "opening"), [("a.svg", "<svg"), ("a.DXF", "  0\nSECTION")])
def test_the_command_writes_the_format_of_the_files_name(tmp_path, name, opening):
    run = bearing("draw", "ZA", "2207", "--output", tmp_path / name, "--units", "metric")
    written = (tmp_path / name).read_text("utf-8")
    assert (run.status, written.startswith(opening), "69.85" in written) == (0, True, True)


@pytest.mark.parametrize(
    ("code", "name", "status", "said"),
    [
        ("01 BCRES 150mm", "old.svg", 1, "No dimensions are known"),
        ("ZA-2207", "old.pdf", 2, "must end in .svg or .dxf"),
        ("ZA-2207", "missing/old.svg", 2, "cannot be written"),
    ],
)
def test_a_failed_command_leaves_the_folder_as_it_was(tmp_path, code, name, status, said):
    (tmp_path / "old.svg").write_text("kept")
    run = bearing("draw", code, "--output", tmp_path / name)
    assert (run.status, said in run.out + run.err) == (status, True)
    assert [(each.name, each.read_text()) for each in tmp_path.iterdir()] == [("old.svg", "kept")]


def test_an_svg_does_not_wait_for_ezdxf():
    program = (
        "import sys, configurator; configurator.draw('ZA-2207'); print('ezdxf' in sys.modules)"
    )
    run = subprocess.run([sys.executable, "-c", program], capture_output=True, text=True, cwd=ROOT)
    assert run.stdout.strip() == "False"


def test_the_routes_give_the_same_pictures(client):
    svg = client.get("/api/drawing?code=ZP-2207&against=ZA-2207&units=metric")
    assert svg.headers["content-type"] == "image/svg+xml"
    assert svg.text == draw("ZP-2207", against="ZA-2207", units="metric").content
    dxf = client.get("/api/drawing", params={"code": "01 BCP 75mm GR", "format": "dxf"})
    assert dxf.headers["content-disposition"] == 'attachment; filename="01_BCP_75mm_GR.dxf"'
    guide = client.get("/api/measuring-guide?housing=flange&bolts=2")
    assert guide.text == measuring_guide("flange", 2).svg


@pytest.mark.parametrize(
    ("address", "field"),
    [
        ("drawing?code=ZA-2207&format=pdf", "format"),
        ("drawing?code=ZA-2207&units=feet", "units"),
        ("drawing?code=nothing", "code"),
        ("measuring-guide?housing=wheel", "housing"),
    ],
)
def test_a_route_names_the_parameter_at_fault(client, address, field):
    answer = client.get(f"/api/{address}")
    assert (answer.status_code, answer.json()["field"]) == (422, field)
