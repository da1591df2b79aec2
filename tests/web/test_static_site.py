"""What only the site and the single file do. The jobs marked `everywhere` run on them too."""

import json
import random
import shutil
from urllib.parse import urlencode

import pytest
from playwright.sync_api import expect

from configurator import use_catalogs
from configurator.operations.api import respond
from configurator.plain_yaml import parsed_ahead, read_yaml
from static_site.downloads import PINS, BuildError
from static_site.pages import build
from static_site.preview import hosted

from browsing import settle, wait_until_kept
from support import LINES, OTHER_MAKERS, ROOT, standard_units

on_the_single_file = pytest.mark.parametrize("host", ["single-file"])

ASK = """async (urls) => {
  const answers = [];
  for (const url of urls) {
    const response = await bearing.send(url);
    answers.push([response.status, await response.text()]);
  }
  return answers;
}"""
UPLOAD = """async ([route, text, copies, cancelAtRow]) => {
  const body = new FormData(), stop = new AbortController();
  const rows = Array.from({ length: copies }, (_, row) => text.replaceAll("#", row));
  body.set("file", new File(["Code\\n", ...rows], "list.csv"));
  body.set("ticket", "1");
  const watch = setInterval(async () => {
    const progress = await (await bearing.send("api/progress?ticket=1")).json();
    if (cancelAtRow && progress?.rows_done >= cancelAtRow) stop.abort();
  }, 50);
  return bearing.send(`api/${route}`, { method: "POST", body, signal: stop.signal })
    .then(async (response) => [response.status, await response.json()], (error) => error.name)
    .finally(() => clearInterval(watch));
}"""


def seeded_questions():
    dice = random.Random(25)
    pools = filter(None, map(standard_units, LINES))
    units = [unit for pool in pools for unit in dice.sample(pool, 3)]
    for unit in units:
        duty = {"radial": f"{dice.randrange(100, 900)}lbf", "rpm": dice.randrange(50, 900)}
        style = {"units": dice.choice(["inch", "metric"])}
        yield "check", {"code": unit.code[:-1] + dice.choice("0123456789")}
        yield "show", {"code": unit.code, **style}
        yield "life", {"code": unit.code, "hours": 20_000, **duty, **style}
        yield "interchange", {"code": unit.code, **style}
        if dice.random() < 0.4:
            yield "select", {"bore": str(unit["shaft"]), "hours": 20_000, **duty, **style}
            yield "options", {"line": unit.catalog.id}
    for text in OTHER_MAKERS:
        yield "find", {"text": f"Chumacera {text} 2 pcs"}
        yield "interchange", {"code": text}
    loads = "weight, weight=900lbf, at=14in"
    yield "select", {"span": "40in", "loads": loads, "rpm": 300, "hours": 40_000, "bore": "2-7/16"}
    yield "life", {"code": "ZA-2207", "radial": "heavy", "rpm": 100}


def parsed(text):
    """The two C libraries may round the last digit of a power or a sine differently."""
    return json.loads(text, parse_float=lambda figure: pytest.approx(float(figure), rel=1e-12))


@on_the_single_file
def test_the_browser_gives_the_same_json_as_python(page):
    questions = list(seeded_questions())
    page.goto("/")
    answers = page.evaluate(ASK, [f"api/{name}?{urlencode(given)}" for name, given in questions])
    use_catalogs(ROOT / "examples/acme")
    try:
        for (name, given), (status, text) in zip(questions, answers, strict=True):
            native = respond("GET", name, [(key, str(value)) for key, value in given.items()])
            assert (status, json.loads(text)) == (native.status, parsed(native.content)), given
    finally:
        use_catalogs()


@on_the_single_file
def test_a_long_file_reports_its_progress_and_is_cancelled_and_a_large_one_refused(page):
    page.goto("/")
    assert page.evaluate(UPLOAD, ["check-file", "ZA-2#\n", 100_000, 1]) == "AbortError"
    status, rows = page.evaluate(UPLOAD, ["check-file", "ZA-2207\n", 1, None])
    assert (status, rows[0]["status"]) == (200, "valid")
    status, problem = page.evaluate(UPLOAD, ["check-file", "x" * 1000, 11_000, None])
    assert (status, problem["field"]) == (413, "file")


def test_the_single_file_is_small_and_carries_the_licences(browser, built_site):
    single = built_site / "bearing.html"
    assert single.stat().st_size <= 25_000_000
    page = browser.new_page(offline=True)
    page.goto(single.as_uri())
    expect(page.locator("footer")).to_contain_text("never leave it")
    page.get_by_text("Licences", exact=True).click()
    expect(page.locator("#licences pre")).to_contain_text("Mozilla Public License")
    shown = page.locator("#licences pre").text_content()
    assert shown.split() == (built_site / "licences.txt").read_text("utf-8").split()
    for packages in PINS["parts"].values():
        assert all(f"{name} {version}\n" in shown for name, version in packages.items())
    page.close()


def test_a_browser_that_is_too_old_is_told_so(browser, built_site):
    page = browser.new_page(offline=True)
    page.add_init_script("delete window.DecompressionStream")
    page.goto((built_site / "bearing.html").as_uri())
    expect(page.get_by_role("alert")).to_contain_text("too old")
    page.close()


def test_the_page_takes_typing_while_it_starts_and_explains_a_failed_start(browser, built_site):
    page, held = browser.new_page(), []
    page.route("**/assets/runtime-*", lambda route: held.append(route))
    with hosted(built_site) as address, page.expect_request("**/assets/runtime-*"):
        page.goto(address)
        expect(page.locator(".notices")).to_contain_text("Getting ready")
        box = page.locator("main input").first
        box.fill("ZA-22")
        while not held:
            page.wait_for_timeout(50)
        held[0].abort()
        expect(page.locator(".notices [role=alert]")).to_contain_text("could not be loaded")
    expect(box).to_have_value("ZA-22")
    page.get_by_role("link", name="Browse", exact=True).click()
    expect(page.get_by_role("link", name="Two-bolt pillow block")).to_contain_text("sizes")
    page.close()


def test_a_new_release_is_offered_and_keeps_the_order_list(browser, built_site, tmp_path):
    folder = shutil.copytree(built_site, tmp_path / "site")
    page = browser.new_page()
    with hosted(folder) as address:
        page.goto(f"{address}#/?code=ZA2207")
        page.get_by_role("button", name="Add to order list").first.click()
        wait_until_kept(page)
        for name, old, new in [
            ("index.html", "<footer>", "<footer>The next release. "),
            ("offline.js", '{"name": "', '{"name": "next-'),
        ]:
            text = (folder / name).read_text("utf-8")
            (folder / name).write_text(text.replace(old, new), "utf-8")
        page.reload()
        page.get_by_role("button", name="Use it").click()
        expect(page.locator("footer")).to_contain_text("The next release.")
    settle(page)
    expect(page.locator("#order-count")).to_have_text("1")
    page.close()


def test_the_build_leaves_another_site_alone(tmp_path):
    (tmp_path / "index.html").write_text("The company's home page")
    with pytest.raises(BuildError, match="holds another site"):
        build(tmp_path)
    assert (tmp_path / "index.html").read_text() == "The company's home page"


def test_every_catalog_file_reads_the_same_when_it_is_parsed_ahead():
    for path in [*ROOT.glob("catalogs/**/*.yaml"), *ROOT.glob("rules/*.yaml")]:
        text = path.read_text("utf-8")
        ahead = parsed_ahead(text)
        assert read_yaml(ahead) == read_yaml(text), path
        assert ("\nreference:" in ahead) == ("\nreference:" in text), path
