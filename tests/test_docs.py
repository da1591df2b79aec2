"""The manual is true: its examples run, its links lead somewhere, and its tables are current.

A `console` block is run as commands, and a `pycon` block as a doctest.
"""

import doctest
import re
import shlex
import shutil

import pytest

import configurator
from configurator import use_catalogs
from tools.manual import generated

from support import ROOT, bearing

DOCS = ROOT / "docs"
MANUAL = sorted(DOCS.rglob("*.md"))
GUIDES = sorted((DOCS / "guides").glob("*.md"))
PAGES = [ROOT / "README.md", ROOT / "CONTRIBUTING.md", *MANUAL]


def name_of(page):
    return page.relative_to(ROOT).with_suffix("").as_posix()


def blocks(language):
    return [
        pytest.param(block, id=f"{name_of(page)}-{number}")
        for page in PAGES
        for number, block in enumerate(
            re.findall(rf"^```{language}\n(.*?)^```", page.read_text("utf-8"), re.S | re.M), 1
        )
    ]


@pytest.fixture(autouse=True)
def beside_the_examples(tmp_path, monkeypatch):
    if (ROOT / "examples").is_dir():
        shutil.copytree(ROOT / "examples", tmp_path / "examples")
    monkeypatch.chdir(tmp_path)
    monkeypatch.setenv("COLUMNS", "100")
    yield
    use_catalogs()


@pytest.mark.parametrize("block", blocks("console"))
def test_commands_print_what_the_page_shows(block):
    for example in re.split(r"^\$ ", block.replace("\\\n", " "), flags=re.M)[1:]:
        command, _, shown = example.partition("\n")
        program, *arguments = shlex.split(command)
        assert program == "bearing"
        run = bearing(*arguments)
        printed = run.out + run.err
        assert run.status != 2 or shown.startswith("Error"), printed
        flags = doctest.ELLIPSIS | doctest.NORMALIZE_WHITESPACE
        assert not shown.strip() or doctest.OutputChecker().check_output(shown, printed, flags), (
            printed
        )


@pytest.mark.parametrize("block", blocks("pycon"))
def test_python_examples(block):
    example = doctest.DocTestParser().get_doctest(block, {}, "example", None, 0)
    runner = doctest.DocTestRunner(optionflags=doctest.ELLIPSIS | doctest.NORMALIZE_WHITESPACE)
    assert runner.run(example).failed == 0


def linked_from(page):
    targets = re.findall(r"\]\((?!https?:|#)([^)#]+)", page.read_text("utf-8"))
    return {(page.parent / target).resolve() for target in targets}


@pytest.mark.parametrize("page", PAGES, ids=name_of)
def test_links_lead_somewhere(page):
    assert [target for target in linked_from(page) if not target.exists()] == []


def anchors_of(page):
    headings = re.findall(r"^#+ (.*)", page.read_text("utf-8"), re.M)
    return {re.sub(r"[^\w -]", "", heading.lower()).replace(" ", "-") for heading in headings}


@pytest.mark.parametrize("page", PAGES, ids=name_of)
def test_links_to_a_section_find_its_heading(page):
    for target, anchor in re.findall(r"\]\((?!https?:)([^)#]*)#([^)]+)", page.read_text("utf-8")):
        assert anchor in anchors_of(page.parent / target if target else page), target


def test_the_index_leads_to_every_page():
    index = DOCS / "README.md"
    assert set(MANUAL) - {index} - linked_from(index) - linked_from(DOCS / "tables.md") == set()


def test_the_pages_that_the_source_names_exist():
    sources = [*(ROOT / "configurator").rglob("*.py"), *(ROOT / "catalogs").rglob("*.yaml")]
    text = "".join(source.read_text("utf-8") for source in sources)
    pages = re.findall(r"docs/[\w/-]+\.md", text)
    assert [page for page in pages if not (ROOT / page).exists()] == []


def test_the_generated_files_are_current():
    stale = [path.name for path, text in generated().items() if path.read_text("utf-8") != text]
    assert stale == [], "run `make docs`"


def test_every_public_name_is_in_the_manual():
    text = (DOCS / "tables.md").read_text("utf-8") + (DOCS / "python.md").read_text("utf-8")
    assert set(configurator.__all__) - set(re.findall(r"[`*](\w+)", text)) == set()


@pytest.mark.parametrize("guide", GUIDES, ids=name_of)
def test_a_guide_has_an_example_and_names_only_what_the_page_has(guide):
    text = guide.read_text("utf-8")
    assert re.search(r"^```(console|pycon)$", text, re.M)
    static = ROOT / "configurator" / "web" / "static"
    page = "".join(
        file.read_text("utf-8") for file in [*static.rglob("*.js"), static / "index.html"]
    )
    labels = re.findall(r"\*\*(.+?)\*\*", text)
    assert [label for label in labels if not re.search(f'[">]{re.escape(label)}["<]', page)] == []
