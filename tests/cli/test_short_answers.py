"""Every answer fits one screen, and none loses a warning to do so."""

import csv
import re
from unicodedata import east_asian_width

import pytest

from configurator.cli import flags
from configurator.cli.screen import Need, Screen
from configurator.results import Finding, rendered

from cli.questions import Questions
from support import ROOT, bearing

EXAMPLES = ROOT / "examples"
SWEEPS = {
    **dict.fromkeys(["check", "show", "life"], 40),
    **dict.fromkeys(["interchange", "against", "measured", "options", "search", "select"], 12),
    "shaft": 8,
}
NOT_FOR_BUYERS = re.compile(r"second-hand|at hand|of a later edition|floats less|\bderived\b")
CITED = re.compile(r"\[[a-z-]+\.[a-z-]+[;\]]")
HOT_SHAFT = [
    *("select", "--span", "96in", "--load", "force, force=900lbf, at=40in", "--rpm", "1200"),
    *("--temperature", "300F", "--hours", "30000", "--environment", "dust"),
]


@pytest.fixture(autouse=True)
def wide_terminal(monkeypatch):
    monkeypatch.setenv("COLUMNS", "160")


@pytest.fixture
def results(monkeypatch):
    """The results that were printed, with their messages in the words of the screen."""
    seen = []
    monkeypatch.setattr(flags, "rendered", lambda *given: seen.append(rendered(*given)) or seen[-1])
    return seen


def words(text):
    return " ".join(text.split())


def one_screen(*arguments):
    run = bearing(*arguments)
    printed = run.out + run.err
    lines = printed.splitlines()
    widths = [sum(1 + (east_asian_width(each) in "WF") for each in line) for line in lines]
    assert run.status != 2, (arguments, printed)
    assert len(lines) <= 24, (arguments, printed)
    assert max(widths) <= 100, (arguments, printed)
    assert not NOT_FOR_BUYERS.search(words(printed)), (arguments, printed)
    assert not CITED.search(printed), (arguments, printed)
    return words(printed)


def assert_nothing_grave_is_folded(result, printed):
    result = result[0] if isinstance(result, list) else result
    first = getattr(result, "candidates", getattr(result, "matches", ()))[:1]
    for each in (result, *first):
        for finding in each.findings:
            is_in_heading = finding.rule in ("code.other-maker", "code.unknown")
            if finding.severity != "note" and not is_in_heading:
                # A sentence that two warnings share may be given once.
                for sentence in words(finding.message).split(". "):
                    assert sentence in printed
        for check in getattr(each, "unchecked", ()):
            assert check.replace("-", " ") in printed.partition("Not checked:")[2]
    for each in first:
        assert each.code in printed
        assert words(getattr(each, "summary", "")) in printed


@pytest.mark.parametrize(("kind", "count"), SWEEPS.items())
def test_any_question_gets_one_screen_with_all_its_warnings(kind, count, results):
    ask = getattr(Questions(seed=24), kind)
    for _ in range(count):
        printed = one_screen(*ask())
        assert_nothing_grave_is_folded(results[-1], printed)


def test_a_hot_shaft_keeps_its_warnings_its_pair_and_its_diameter(results):
    printed = one_screen(*HOT_SHAFT)
    assert sum(each.severity == "warning" for each in results[0].candidates[0].findings) >= 4
    assert_nothing_grave_is_folded(results[0], printed)
    assert re.search(r"Order for A .* Order for B .* The shaft needs \d\.\d\d in against", printed)


@pytest.mark.parametrize(
    "arguments",
    [
        ["check", "--file", EXAMPLES / "order.xlsx"],
        ["interchange", "--file", EXAMPLES / "order.csv"],
        ["select", "--file", EXAMPLES / "requirements.csv"],
        ["stock", EXAMPLES / "storeroom.csv"],
        ["order", EXAMPLES / "order.csv"],
        ["select", "--bore", "1", "--radial", "20000lbf", "--rpm", "3000", "--hours", "50000"],
    ],
)
def test_a_summary_is_as_short(arguments):
    assert one_screen(*arguments)


@pytest.mark.parametrize("command", [["check", "--file"], ["order"], ["stock"]])
def test_a_long_list_says_how_much_is_not_shown(command, tmp_path):
    with (path := tmp_path / "list.csv").open("w", newline="") as file:
        rows = [(f"KP-5407Y-F (bin {number})", 2) for number in range(70)]
        csv.writer(file).writerows([("Part number", "Quantity"), *rows])
    printed = one_screen(*command, path)
    if command == ["stock"]:
        assert "70 findings" in printed
    else:
        hidden = int(re.search(r"Not shown: (\d+)", printed)[1])
        assert printed.count("The K seal is made up to") + hidden == 70


def test_a_drawing_is_announced_on_one_screen(tmp_path):
    printed = one_screen("draw", "NP-16", "--against", "P2B-SC-100", "--output", tmp_path / "a.svg")
    assert "NP-16 over P2B-SC-100" in printed


@pytest.mark.parametrize(
    "question",
    [
        "interchange P2B-SC-100",
        "select --bore 2-7/16 --radial 1300lbf --rpm 1000 --limit 3",
        "life ZA-2207 --radial 1300lbf --rpm 1000 --temperature 230F",
    ],
)
def test_the_details_have_every_finding_with_its_rule_and_source(question, results):
    printed = words(bearing(*question.split(), "--details").out)
    others = getattr(results[0], "candidates", getattr(results[0], "matches", ()))
    findings = [finding for each in (results[0], *others) for finding in each.findings]
    assert findings
    for each in findings:
        assert words(each.message) in printed
        assert each.rule in printed
        assert words(each.source or "") in printed


@pytest.mark.parametrize(
    ("question", "key"),
    [
        ("select --bore 2-7/16 --limit 30", "candidates"),
        ("interchange ZA2207 --limit 0", "matches"),
        ("search 2 inch pillow block --limit 40", "units"),
    ],
)
def test_a_limit_is_obeyed(question, key):
    codes = [each["code"] for each in bearing(*question.split(), "--json").json[key]]
    printed = bearing(*question.split()).out
    assert len(codes) > 24
    assert [c for c in codes if not re.search(rf"^ *{re.escape(c)}[ :]", printed, re.M)] == []


def test_a_caveat_is_stated_once_with_its_figures():
    printed = one_screen("interchange", "P2B-SC-100")
    assert printed.count("Should fit") == 1
    assert "Should fit. Check: height 1-7/16 in, holes 3-7/8 to 4-3/8 in apart" in printed
    assert "plain unit (C: contact seal)" in printed


@pytest.mark.parametrize(
    ("text", "start"),
    [
        ("P2B-SC-107", "Dodge: P2B-SC-107"),
        ("4 bolt flange 1-7/16", "Described: 4-bolt flange, 1-7/16 in shaft"),
    ],
)
def test_a_unit_that_is_not_ours_is_headed_by_what_it_is(text, start):
    printed = one_screen("check", text)
    assert printed.startswith(start)
    assert "unknown" not in printed


def test_suggestions_have_their_shaft_sizes():
    assert "ZA-2215 (2-15/16 in)" in one_screen("check", "ZA-2216")


def test_a_screen_grows_rather_than_lose_a_warning():
    screen = Screen()
    screen.text("A remark.", Need.HIGH)
    screen.findings(Finding("a.b", "warning", f"{'word ' * 30}{number}.") for number in range(30))
    assert str(screen).count("Warning") == 30
    assert "remark" not in str(screen)
