"""How other makers' codes are told from ours, and a user's own reference line."""

import subprocess
import sys

import pytest

from configurator import (
    InputError,
    OtherReading,
    check,
    check_file,
    find,
    lint,
    new_catalog,
    select,
    show,
    to_json,
    use_catalogs,
)
from configurator.lines.registry import registry

from support import ROOT


def rules(verdict):
    return [finding.rule for finding in verdict.findings]


def test_json_has_the_unit_or_null():
    assert to_json(check("ZA-2207"))["other_maker"] is None
    keys = to_json(check("UCP205-16"))["other_maker"].keys()
    assert list(keys) == ["maker", "code", "description", "kind", "bore_in"]


def test_check_names_a_replacement_but_find_does_not_search():
    [finding] = [each for each in check("P-B22439H").findings if each.rule == "code.replacement"]
    assert "2207" in finding.message or "-207" in finding.message
    assert "code.replacement" not in rules(find("P-B22439H")[0])


def test_an_unexplained_suffix_is_reported():
    verdict = check("UCP205-16MZ2")
    assert (verdict.other_maker.code, verdict.other_maker.bore_in) == ("UCP205-16MZ2", 1)
    assert "code.other-maker-suffix" in rules(verdict)


def test_a_code_that_we_share_is_ours_and_lists_the_other_without_a_warning():
    verdict = check("NP-20")
    assert (verdict.status, verdict.other_maker) == ("valid", None)
    assert verdict.other_readings == (OtherReading("rhp", "NP20"),)
    assert "warning" not in [finding.severity for finding in verdict.findings]
    assert check("Sealmaster NP-20").other_readings == check("NP-16").other_readings == ()


def test_a_code_that_two_others_share_lists_both_until_a_maker_is_named():
    assert [each.line for each in check("SAF 22517").other_readings] == ["saf"]
    assert check("SKF SAF 22517").other_readings == ()
    assert check("FAG SAF 22517").other_maker.maker == "FAG"


def test_a_code_is_not_read_beside_a_maker_who_does_not_use_it():
    assert check("INA SY 25 TF").other_maker is None
    assert check("Sealmaster SY 25 TF").other_maker is None


def test_find_gives_their_codes_and_ours_in_order():
    text = "Pillow block SKF SY 1-7/16 TF, was NP-23, or Link-Belt P3-U223N"
    found = [(each.input, each.status, each.aside) for each in find(text)]
    assert found == [
        ("SY 1-7/16 TF", "unknown", False),
        ("NP-23", "valid", True),
        ("P3-U223N", "unknown", False),
    ]


def test_a_code_that_a_text_only_refers_to_is_not_its_unit():
    assert check("grease for UCP205-16").other_maker is None


def test_a_list_takes_the_maker_from_its_column_and_the_code_from_a_description(tmp_path):
    path = tmp_path / "stock.csv"
    path.write_text(
        "Manufacturer,Part number,Description\n"
        "NTN,UCP205,Pillow block\n"
        "RHP,NP20,Pillow block\n"
        "Link-Belt,10000001,PILLOWBLK PE-U323\n"
        "SKF,6205-2RS,Insert like the one in SY 25 TF\n"
    )
    units = [row.other_maker for row in check_file(path)]
    named = [unit and (unit.maker, unit.code) for unit in units]
    assert named == [("NTN", "UCP205"), ("RHP", "NP20"), ("Link-Belt", "PE-U323"), None]


def test_a_reference_line_is_never_offered():
    assert "uc" in registry().reference_lines.keys() - registry().lines.keys()
    with pytest.raises(InputError, match="line"):
        select(bore="1in", line="uc")


def test_checking_our_own_code_loads_no_reference_line():
    program = (
        "from configurator import check; from configurator.lines.registry import registry;"
        "check('ZA2207'); check('NP-16');"
        "print([n for n, l in registry().reference_lines.items() if 'spec' in vars(l.catalog)])"
    )
    done = subprocess.run([sys.executable, "-c", program], capture_output=True, text=True, cwd=ROOT)
    assert done.stdout.strip() == "[]"


LINE = """
format: 1
name: Orbit
maker: Orbit Works
brand_words: [Orbit]
catalog: Orbit price list
reference:
  pairings:
    - {line: gold-line, ours: {housing: HOUSING}, source: Orbit price list, evidence: in use}
forms: {unit: {title: Pillow block, selectable: yes}}
fields:
  housing: {label: Housing, role: housing, values: {ORB: pillow block}}
  bore: {label: Bore, role: bore, encodes: inches-sixteenths, values: {"107": ""}}
defaults: {kind: pillow-block, element: ball, expansion: no, "centre_height [in]": 1-7/8}
"""


@pytest.fixture
def load(tmp_path):
    def load_orbit(housing="NP"):
        (tmp_path / "catalogs" / "orbit").mkdir(parents=True)
        (tmp_path / "grammar").mkdir()
        (tmp_path / "catalogs/orbit/line.yaml").write_text(LINE.replace("HOUSING", housing))
        grammar = 'unit: HOUSING "-" BORE\nHOUSING: "ORB"\nBORE: /\\d{3}/\n'
        (tmp_path / "grammar/orbit.lark").write_text(grammar)
        use_catalogs(tmp_path)

    yield load_orbit
    use_catalogs()


def test_a_user_adds_a_reference_line(load):
    load()
    unit = check("orbit orb 107").other_maker
    assert (unit.maker, unit.code, unit.bore_in) == ("Orbit Works", "ORB-107", 1.4375)
    assert show("ORB107").dimensions["centre_height"].value == 1.875
    assert lint("orbit", strict=True).ok


def test_lint_finds_a_pairing_with_a_housing_that_we_lack(load):
    load("NPX")
    [fault] = lint("orbit").findings
    assert "'NPX' is not a value of housing in gold-line" in fault.message


@pytest.mark.usefixtures("load")
def test_a_users_own_line_may_have_the_name_of_a_reference_line(tmp_path):
    new_catalog("skf", tmp_path / "own")
    use_catalogs(tmp_path / "own")
    assert "skf" in registry().lines.keys() - registry().reference_lines.keys()
