"""Users' catalogs of format 1 open whole: their own lines, and their additions to ours."""

import shutil

import pytest
import yaml

from configurator import (
    CatalogError,
    check,
    errata,
    life,
    lint,
    options,
    select,
    show,
    to_json,
    use_catalogs,
)

from release.interface import DATA, EXAMPLES, FIRST_LINES, LINES, SECOND, assert_shape, of_both
from support import bearing, rules_of

WORKS = DATA / "works"
# WP-207 has a rating of 10,000 lbf for 90 million revolutions.
LOAD = {"radial": "1000lbf", "rpm": 500, "fit": "press"}
HOURS = 10 ** (10 / 3) * 90e6 / (60 * 500)


@pytest.fixture(scope="class")
def _only_ours_afterwards():
    yield
    use_catalogs()


pytestmark = pytest.mark.usefixtures("_only_ours_afterwards")


def write(path, **keys):
    path.parent.mkdir(parents=True, exist_ok=True)
    path.write_text(yaml.safe_dump({"format": 1} | keys), "utf-8")


def figures_of(code):
    sheet = show(code)
    figures = {**sheet.dimensions, **sheet.ratings, **sheet.maintenance}
    return {name: figure.value for name, figure in figures.items()}


class TestOwnLine:
    @pytest.fixture(scope="class", autouse=True)
    @staticmethod
    def _loaded():
        use_catalogs(WORKS, str(EXAMPLES / "acme"))

    @pytest.mark.parametrize(
        ("typed", "code"),
        [
            ("wp207 f k", "WP-207-K-F"),
            ("Works WP-207", "WP-207"),
            ("WP060M", "WP-60mm"),
            ("WT-207 RED", "WT-207 RED"),
            ("WK2", "WK-2"),
            ("Works 90207", "90207"),
            ("qp208xw", "QP-208-W-X"),
            ("QK-2", "QK-2"),
        ],
    )
    def test_codes_are_read_and_written(self, typed, code):
        assert (check(typed).status, check(typed).code) == ("valid", code)

    @pytest.mark.parametrize(
        ("code", "status", "rule"),
        [
            ("WP-215-K", "invalid", "works.k-seal-size"),
            ("WF-207-F", "invalid", "works.four-bolts"),
            ("WO-207", "obsolete", "works.old-housing"),
            ("WP-207 BLUE", "unconfirmed", "works.blue"),
            ("WP-207-C", "incomplete", "works.cap-needs-seal"),
            ("WT-215", "valid", "works.heavy"),
            ("WT-207-V", "valid", "works.heavy"),
            ("WPX-207", "valid", "works.floating-pair"),
            ("QF-215", "invalid", "acme.flange-size"),
            ("QP-215-W", "invalid", "acme.washdown-seal-size"),
        ],
    )
    def test_rules_hold(self, code, status, rule):
        assert check(code).status == status
        assert rule in rules_of(check(code))

    def test_successors_narrowed_values_and_other_makers(self):
        assert check("WO-207-K").suggestions[0] == "WP-207-K"
        assert check("WK-3").status == "invalid"
        assert check("WP-205").status == "unknown"

    def test_own_facts_keep_their_names_and_units(self):
        expected = {
            "element": "needle",
            "split": "on request",
            "max_speed": "2 m/s",
            "min_load": "ask us",
            "cap_load": 100,
            "proof_load": 1000,
            "flange_thickness": "heavy",
            "pilot_length": "short",
            "center_height": 5,
            "packed_weight": 20,
            "grease_charge": 0.5,
            "grease_interval": "monthly",
            "screw_torque": 290,
            "cap_torque": 120,
            "foot_torque": 1000,
            "alarm": 212,
        }
        figures = figures_of("WP-207")
        assert {name: figures[name] for name in expected} == pytest.approx(expected)

    def test_tables_give_their_figures(self):
        assert figures_of("WP-207")["centre_height"] == 2.75
        assert figures_of("WP-207")["weight"] is None
        assert figures_of("WP-207-F")["weight"] == 15
        assert figures_of("WT-207")["guide_spacing"] == 5
        assert figures_of("QF-208")["bolt_square"] == pytest.approx(130 / 25.4)
        assert show("WP-207", rpm=600).frequencies_hz.cage == pytest.approx(4.5)
        assert len(errata("works")) == 3

    def test_spares(self):
        assert "WK-2" in [spare.code for spare in show("WP-207-K").spares]
        assert "Ask for caps of size 2." in [spare.note for spare in show("WP-207").spares]
        assert [spare.name for spare in show("WK-2").spares] == ["Grease"]

    @pytest.mark.parametrize(
        ("duty", "share"),
        [
            ({}, 1),
            ({"fit": "slip"}, 0.5),
            ({"reliability": 99}, 0.25),
            ({"shock": "light"}, 1.25 ** (-10 / 3)),
            ({"oscillation": 90}, 0.8 ** (-10 / 3)),
            ({"thrust": "100lbf"}, 1.2 ** (-10 / 3)),
            ({"thrust": "500lbf"}, 2 ** (-10 / 3)),
        ],
    )
    def test_life_factors(self, duty, share):
        assert life("WP-207", **LOAD | duty).life_hours == pytest.approx(HOURS * share)

    @pytest.mark.parametrize(
        "duty",
        [
            {"radial": "5001lbf"},
            {"rpm": 2501},
            {"temperature": "251F"},
            {"environment": "washdown"},
        ],
    )
    def test_limits(self, duty):
        assert life("WP-207", **LOAD).ok
        assert not life("WP-207", **LOAD | duty).ok

    @pytest.mark.parametrize(("line", "code"), [("works", "WP-207"), ("acme", "QP-207")])
    def test_units_are_selected(self, line, code):
        selection = select(line=line, bore="2-7/16", housing="pillow-block", **LOAD)
        assert code in [candidate.code for candidate in selection.candidates]


# The facts that each released life method reads for a plain radial load.
METHOD_FACTS = {
    "xy-factors": {},
    "rex": {},
    "pt-select": {},
    "cooper": {},
    "sealmaster-ball": {"load_cap [lbf]": 5000, "long_life_load_cap [lbf]": 4000},
    "sealmaster-spherical": {"x0": 1, "y0": 2},
    "sealmaster-tapered": {"single_row_rating [lbf]": 5750, "k": 1.5, "max_load [lbf]": 11000},
}


@pytest.mark.parametrize(("method", "facts"), METHOD_FACTS.items())
def test_an_own_line_may_use_the_life_method_of_one_of_ours(method, facts, tmp_path):
    folder = shutil.copytree(WORKS, tmp_path / "works") / "catalogs" / "works"
    line = (folder / "line.yaml").read_text("utf-8")
    line = line.replace("xy-factors", method).replace("revolutions: 90", "revolutions: 1")
    (folder / "line.yaml").write_text(line, "utf-16")
    table = {"id": "method", "source": "page 9", "gives": facts, "rows": "made\nyes"}
    write(folder / "3-method.yaml", tables=[table])
    use_catalogs(tmp_path / "works")
    assert life("WP-207", **LOAD).life_hours == pytest.approx(HOURS / 90, rel=0.001)


def test_a_fault_of_an_own_line_keeps_its_keys(tmp_path):
    rules = shutil.copytree(EXAMPLES / "acme", tmp_path / "acme") / "rules" / "acme.yaml"
    rules.write_text(
        rules.read_text("utf-8").replace("refuses: QF-215", "refuses: QF-208"), "utf-8"
    )
    assert bearing("catalog", "lint", "--line", "acme", "--catalog", tmp_path / "acme").status == 1
    use_catalogs(tmp_path / "acme")
    assert "Fault" in assert_shape(to_json(lint("acme")), "LintReport")


def test_the_example_with_a_spreadsheet_and_the_later_example_addition():
    use_catalogs(SECOND / "examples" / "brook", SECOND / "examples" / "additions")
    assert check("ZA-2114").status == "valid"
    (unit,) = select(line="brook", bore="30mm").candidates
    expected = {"rating": 19_500 / 4.448222, "max_rpm": 4500, "centre_height": 42.9 / 25.4}
    assert {name: figures_of(unit.code)[name] for name in expected} == pytest.approx(expected)


class TestAdditions:
    @pytest.fixture(scope="class", autouse=True)
    @staticmethod
    def _loaded():
        use_catalogs(DATA / "plant", EXAMPLES / "additions")

    @pytest.mark.parametrize(
        "code",
        ["HB-207-T", "P2B-206-C", "P2B-207-VE", "P2B-207-T-G9", "STOCK-P2B-207-T-S1", "ZA-2114"],
    )
    def test_added_values_and_fields_are_valid(self, code):
        assert (check(code).status, check(code).code) == ("valid", code)

    def test_rules_are_added_replaced_and_dropped(self):
        assert "plant.no-eccentric-collars" in rules_of(check("ZA-3207"))
        assert check("P2B-207", "pt-select").status == "invalid"
        assert "pt-select.dimensions-lost" not in rules_of(check("EP2B-111-T"))

    def test_added_tables_are_asked_first(self):
        figures = figures_of("P2B-207-T")
        assert (figures["weight"], figures["shelf"], figures["rating"]) == (99, "B-12", 38_400)

    def test_the_line_file_is_joined_to_ours(self):
        assert check("Plantstock P2B-207-T").status == "valid"
        assert "On shelf B-12." in [spare.note for spare in show("P2B-207-T-G9").spares]
        assert life("P2B-207-T", radial="3800lbf", rpm=100).ok
        assert not life("P2B-207-T", radial="3900lbf", rpm=100).ok


def write_additions(folder, line, names):
    """Additions that refer to every name in `names`. They load only if the line has them all."""
    grammar = [f'%extend {terminal}: "QQQ{n}"' for n, terminal in enumerate(names["terminals"])]
    grammar += [f"plant_{rule}: {rule}" for rule in names["grammar_rules"]]
    (folder / "grammar").mkdir(parents=True)
    (folder / "grammar" / f"{line}.lark").write_text("\n".join(grammar) + "\n", "utf-8")
    write(folder / "rules" / f"{line}.yaml", drop=names["rules"])
    write(
        folder / "catalogs" / line / "line.yaml",
        fields={name: {"values_from": tables} for name, tables in names["fields"].items()},
    )
    tables = [
        {
            "id": f"plant-{number}",
            "source": "plant standard",
            "when": {"form": names["forms"]},
            "keys": [key],
            "rows": f"{key} | plant_{number}\n* | yes",
        }
        for number, key in enumerate([*names["fields"], *names["facts"]])
    ]
    write(folder / "catalogs" / line / "plant.yaml", tables=tables)


@pytest.mark.parametrize(("line", "names"), of_both(FIRST_LINES, LINES))
def test_additions_may_refer_to_every_released_name(line, names, tmp_path):
    write_additions(tmp_path, line, names)
    use_catalogs(tmp_path)
    assert check("no code at all", line).status == "unknown"


@pytest.mark.parametrize(
    "missing",
    [
        {"terminals": ["GONE"]},
        {"grammar_rules": ["gone"]},
        {"rules": ["pt-select.gone"]},
        {"fields": {"gone": []}},
        {"fields": {"bore": ["gone"]}},
        {"forms": ["gone"]},
        {"facts": ["gone"]},
    ],
)
def test_additions_that_refer_to_a_missing_name_do_not_load(missing, tmp_path):
    """This shows that the test above would notice a name that was taken away."""
    write_additions(tmp_path, "pt-select", LINES["pt-select"] | missing)
    with pytest.raises(CatalogError, match=r"(?i)gone"):
        use_catalogs(tmp_path)


def test_a_table_with_one_of_our_ids_adds_values_to_its_field(tmp_path):
    added = {}
    for line, names in LINES.items():
        # The values that are added are numbers, which no grammar takes for a housing.
        fields = {name: ids for name, ids in names["values_from"].items() if name != "housing"}
        sources = [(name, each) for name, ids in fields.items() for each in ids]
        added[line] = [(name, each, f"{910 + n}") for n, (name, each) in enumerate(sources)]
        tables = [
            {
                "id": table,
                "source": "quotation",
                "keys": [name],
                "rows": f"{name} | quoted\n{v} | y",
            }
            for name, table, v in added[line]
        ]
        write(tmp_path / "catalogs" / line / "quoted.yaml", tables=tables)
    use_catalogs(tmp_path)
    for line, names in LINES.items():
        forms = [options(line, form=form).fields for form in names["forms"]]
        for name, table, value in added[line]:
            assert any(value in each[name].order for each in forms if name in each), (line, table)
