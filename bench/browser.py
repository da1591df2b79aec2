"""The site that needs no server: its start beside Pyodide's own, its answers, and its memory."""

import shutil
import time
from collections.abc import Iterator
from pathlib import Path
from statistics import median
from urllib.parse import urlencode

from playwright.sync_api import Browser, sync_playwright

from bench.measure import Result, seconds_for, standard_codes
from bench.mixed_export import mixed_export
from bench.mixed_list import write_workbook
from configurator import check
from configurator.operations.api import respond
from static_site.downloads import node_package
from static_site.pages import SINGLE_FILE, build
from static_site.preview import hosted

_STARTS = 5
_CODES = 100
_ROWS = 20_000
_BARE_PAGE = """<script type="module">
new Worker("worker.js", { type: "module" }).onmessage = () => { document.title = "ready"; };
</script>"""
_BARE_WORKER = """import { loadPyodide } from "./pyodide.mjs";
postMessage((await loadPyodide()).runPython("1 + 1"));"""
_ASK = """async (urls) => {
  const start = performance.now();
  for (const url of urls) await (await bearing.send(url)).text();
  return (performance.now() - start) / 1000;
}"""
_UPLOAD = """async ({ files: [file] }) => {
  const body = new FormData();
  body.set("file", file);
  return (await bearing.send("api/file-report", { method: "POST", body })).status;
}"""


def _seconds_to_start(browser: Browser, address: str, *, bare: bool = False) -> float:
    """A first visit: each page has a new profile, with nothing cached."""
    page = browser.new_page()
    start = time.perf_counter()
    page.goto(address, wait_until="commit")
    if bare:
        page.wait_for_function("document.title === 'ready'")
    else:
        page.get_by_role("button", name="Add to order list").first.wait_for()
    seconds = time.perf_counter() - start
    page.close()
    return seconds


def _starts(browser: Browser, site: str, single: Path, scratch: Path) -> Iterator[Result]:
    folder = shutil.copytree(node_package("pyodide"), scratch / "bare")
    (folder / "index.html").write_text(_BARE_PAGE)
    (folder / "worker.js").write_text(_BARE_WORKER)
    homes = {"The site": site, "The single file": single.as_uri()}
    with hosted(folder) as bare_address:
        rounds = [
            [_seconds_to_start(browser, bare_address, bare=True)]
            + [_seconds_to_start(browser, f"{home}#/?code=ZA2207") for home in homes.values()]
            for _ in range(_STARTS)
        ]
    bare, *ours = map(median, zip(*rounds, strict=True))
    for name, seconds in zip(homes, ours, strict=True):
        measured = f"{seconds:.1f} s against {bare:.1f} s: {seconds / bare:.2f}×"
        yield Result(f"{name}, to its first datasheet, against a bare Pyodide start", measured)


def _warm_answers(browser: Browser, site: str) -> Result:
    """The first half of the questions warms both sides, and the second, which differs, is timed."""
    questions = []
    for code in standard_codes()[: 2 * _CODES]:
        duty = {"radial": "400lbf", "rpm": "500", "hours": "20000"}
        questions += [("show", {"code": code}), ("interchange", {"code": code})]
        questions += [("life", {"code": code, **duty})]
        questions += [("select", {"bore": f"{check(code).bore_in or 1}in", **duty})]
    page = browser.new_page()
    page.goto(site)
    for half in (questions[: 4 * _CODES], questions[4 * _CODES :]):
        native = seconds_for(lambda each: respond("GET", each[0], each[1].items()), half)
        ours = page.evaluate(_ASK, [f"api/{name}?{urlencode(given)}" for name, given in half])
    page.close()
    ours, native = (1000 * seconds / len(half) for seconds in (ours, native))
    measured = f"{ours:.1f} ms against {native:.1f} ms: {ours / native:.2f}×"
    return Result("A warm answer in the browser, against Python's own", measured)


def _workbook(browser: Browser, site: str, scratch: Path) -> Result:
    path = scratch / "browser.xlsx"
    write_workbook(path, list(mixed_export(_ROWS)))
    page = browser.new_page()
    page.goto(f"{site}#/file")
    page.wait_for_selector("[data-engine=ready]", state="attached")
    chooser = page.evaluate_handle("Object.assign(document.createElement('input'), {type: 'file'})")
    chooser.as_element().set_input_files(path)
    start = time.perf_counter()
    assert chooser.evaluate(_UPLOAD) == 200
    seconds = time.perf_counter() - start
    # This is the peak of each process that runs a page, as Linux has recorded it.
    processes = browser.new_browser_cdp_session().send("SystemInfo.getProcessInfo")["processInfo"]
    peak = max(
        int(Path(f"/proc/{each['id']}/status").read_text().split("VmHWM:")[1].split()[0])
        for each in processes
        if each["type"] == "renderer"
    )
    page.close()
    measured = f"{seconds:.1f} s; {peak / 1024:.0f} MiB for the whole tab"
    return Result(f"The report on a {_ROWS:,}-row workbook in the browser", measured)


def measure(scratch: Path) -> Iterator[Result]:
    folder = scratch / "site"
    build(folder)
    yield Result("The single file's size", f"{(folder / SINGLE_FILE).stat().st_size / 1e6:.1f} MB")
    with sync_playwright() as playwright, hosted(folder) as site:
        browser = playwright.chromium.launch(executable_path=shutil.which("chromium"))
        yield from _starts(browser, site, folder / SINGLE_FILE, scratch)
        yield _warm_answers(browser, site)
        yield _workbook(browser, site, scratch)
