"""A real Chromium, and `bearing serve` with the example line loaded."""

import os
import re
import shutil
import subprocess
import sys

import pytest
from playwright.sync_api import expect, sync_playwright

from browsing import DESKTOP
from support import ROOT

expect.set_options(timeout=30_000)


@pytest.fixture(scope="module")
def browser():
    """One for each file, since Playwright holds the thread's event loop while it runs."""
    chromium = shutil.which("chromium") or shutil.which("chromium-browser")
    if chromium is None:
        refuse = pytest.fail if os.environ.get("BEARING_REQUIRE_BROWSER") else pytest.skip
        refuse("the browser tests need Chromium on the PATH")
    with sync_playwright() as playwright:
        yield playwright.chromium.launch(executable_path=chromium)


@pytest.fixture(scope="session")
def site():
    command = [
        sys.executable,
        "-m",
        "configurator",
        "serve",
        "--port",
        "0",
        "--catalog",
        "examples/acme",
    ]
    with subprocess.Popen(command, cwd=ROOT, stderr=subprocess.PIPE, text=True) as server:
        try:
            yield re.search(r"http://127\.0\.0\.1:\d+", server.stderr.readline())[0]
        finally:
            server.terminate()


@pytest.fixture
def page(browser, site):
    """A page that may throw no error, run no injected script and ask no other site."""
    context = browser.new_context(
        base_url=site, viewport=DESKTOP, permissions=["clipboard-read", "clipboard-write"]
    )
    opened, faults = context.new_page(), []
    opened.on("pageerror", lambda error: faults.append(error))
    opened.on("request", lambda request: site in request.url or faults.append(request.url))
    yield opened
    assert (faults, opened.evaluate("window.hacked")) == ([], None)
    context.close()
