"""A real Chromium, and the page with the example line loaded, on each of its three hosts.

A test runs against `bearing serve`. One that is marked `everywhere` also runs against the static
site while it is offline, and against the single file.
"""

import os
import re
import shutil
import subprocess
import sys

import pytest
from filelock import FileLock
from playwright.sync_api import expect, sync_playwright

from static_site.preview import hosted

from browsing import DESKTOP, wait_until_kept
from support import ROOT

# The engine in a browser is slow to start while other tests share the processor.
expect.set_options(timeout=120_000)

CONTEXT = {"viewport": DESKTOP, "permissions": ["clipboard-read", "clipboard-write"]}


def pytest_generate_tests(metafunc):
    if metafunc.definition.get_closest_marker("everywhere"):
        metafunc.parametrize("host", ["server", "offline-site", "single-file"])


def program(*names):
    found = next(filter(None, map(shutil.which, names)), None)
    if found is None:
        refuse = pytest.fail if os.environ.get("BEARING_REQUIRE_BROWSER") else pytest.skip
        refuse(f"these tests need {names[0]} on the PATH")
    return found


@pytest.fixture(scope="module")
def browser():
    """One for each file, since Playwright holds the thread's event loop while it runs."""
    chromium = program("chromium", "chromium-browser")
    with sync_playwright() as playwright:
        yield playwright.chromium.launch(executable_path=chromium)


@pytest.fixture(scope="session")
def site():
    serve = ["-m", "configurator", "serve", "--port", "0", "--catalog", "examples/acme"]
    command = [sys.executable, *serve]
    with subprocess.Popen(command, cwd=ROOT, stderr=subprocess.PIPE, text=True) as server:
        try:
            yield re.search(r"http://127\.0\.0\.1:\d+", server.stderr.readline())[0]
        finally:
            server.terminate()


@pytest.fixture(scope="session")
def built_site(tmp_path_factory):
    """The folder that `make site` writes. The processes of one test run share it."""
    program("npm")
    base = tmp_path_factory.getbasetemp()
    folder = (base.parent if "PYTEST_XDIST_WORKER" in os.environ else base) / "bearings"
    with FileLock(f"{folder}.lock"):
        if not (folder / "bearing.html").exists():
            build = ["-m", "static_site", "--output", folder, "--catalog", "examples/acme"]
            subprocess.run([sys.executable, *build], cwd=ROOT, check=True)
    return folder


@pytest.fixture(scope="module")
def offline_site(browser, built_site):
    """A browser that has visited the site once, and the site's address. Its host is then gone."""
    context = browser.new_context(**CONTEXT)
    with hosted(built_site) as address:
        visit = context.new_page()
        visit.goto(address)
        wait_until_kept(visit)
        visit.close()
    yield context, address
    context.close()


@pytest.fixture
def host():
    return "server"


@pytest.fixture
def page(browser, host, request):
    """A page that may throw no error, run no injected script and ask no other site.

    Its `goto` takes an address as the server has it, such as `/select?rpm=100`, on any host.
    """
    if host == "offline-site":
        context, home = request.getfixturevalue("offline_site")
    elif host == "single-file":
        context = browser.new_context(**CONTEXT, offline=True)
        home = (request.getfixturevalue("built_site") / "bearing.html").as_uri()
    else:
        home = request.getfixturevalue("site")
        context = browser.new_context(**CONTEXT, base_url=home)
    opened, faults, own = context.new_page(), [], (home, "data:", "blob:")
    opened.on("pageerror", lambda error: faults.append(error))
    opened.on("request", lambda asked: asked.url.startswith(own) or faults.append(asked.url[:200]))
    opened.set_default_timeout(120_000)
    if host != "server":
        goto = opened.goto
        opened.goto = lambda url: goto(f"{home}#{url}" if url.startswith("/") else url)
    yield opened
    assert (faults, opened.evaluate("window.hacked")) == ([], None)
    if host == "offline-site":
        # The next test has the same browser, and must find nothing stored in it but the site.
        stores = {"origin": home.rsplit("/", 2)[0], "storageTypes": "local_storage,indexeddb"}
        context.new_cdp_session(opened).send("Storage.clearDataForOrigin", stores)
        for each in context.pages:
            each.close()
    else:
        context.close()
