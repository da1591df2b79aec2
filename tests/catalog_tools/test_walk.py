"""The manual's walk from a spreadsheet to a valid code gives the folder that it says it does."""

import re

from configurator import life, new_catalog, use_catalogs

from support import ROOT

PAGE = (ROOT / "docs" / "adding-a-line.md").read_text("utf-8")


def block(language):
    return re.search(rf"^```{language}\n(.*?)^```", PAGE, re.S | re.M)[1]


def follow_the_walk(root):
    new_catalog("brook", root)
    folder = root / "catalogs" / "brook"
    (folder / "sizes.csv").write_text(block("csv"), "utf-8")
    (folder / "pillow-blocks.csv").unlink()
    (folder / "tables.yaml").write_text(block("yaml"), "utf-8")
    (root / "grammar" / "brook.lark").write_text(block("lark"), "utf-8")
    line = (folder / "line.yaml").read_text("utf-8")
    for old, new in re.findall(r"^\| `(.+?)` \| `(.+?)` \|", PAGE.partition("**6.")[0], re.M):
        assert old in line
        line = line.replace(old, new)
    (folder / "line.yaml").write_text(line, "utf-8")


def texts_in(root):
    files = [path for path in root.rglob("*") if path.is_file()]
    return {path.relative_to(root): path.read_text("utf-8") for path in files}


def test_the_walk_ends_in_the_finished_example(tmp_path):
    follow_the_walk(tmp_path)
    assert texts_in(tmp_path) == texts_in(ROOT / "examples" / "brook")
    use_catalogs(tmp_path)
    # A tenth of the rating gives a ball bearing a thousand million revolutions.
    result = life("BKP-30", radial="1.95kN", rpm=1000, fit="press")
    assert round(result.life_hours) == round(1e9 / 60_000)
