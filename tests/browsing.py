"""What the tests of the web page share. Their fixtures are in web/conftest.py."""

import csv
import re

from axe_playwright_python.sync_playwright import Axe
from playwright.sync_api import expect

DESKTOP = {"width": 1280, "height": 900}
PHONE = {"width": 390, "height": 740}
INJECTED = "<script>window.hacked=1</script><img src=x onerror=window.hacked=1>"


def settle(page):
    """Wait until the view has its answer."""
    expect(page.locator("h1").first).to_be_attached()
    expect(page.locator("[aria-busy]")).to_have_count(0)


def assert_accessible(page):
    """axe-core finds nothing serious or critical in the page as it stands, in either theme."""
    settle(page)
    # Only the colours change with the theme.
    for theme, options in (("dark", {"runOnly": ["color-contrast"]}), ("light", {})):
        page.emulate_media(color_scheme=theme)
        found = Axe().run(page, options={"resultTypes": ["violations"], **options}).response
        serious = [
            (theme, each["id"], [node["html"][:200] for node in each["nodes"][:3]])
            for each in found["violations"]
            if each["impact"] in ("serious", "critical")
        ]
        assert serious == [], serious


def assert_on_first_screen(answer):
    """The answer's sentence and all its checks can be read without scrolling."""
    settle(answer.page)
    assert answer.page.evaluate("scrollY") == 0
    parts = answer.locator("> .title, > .lead, > .to-check > li").all()
    assert len(parts) > 1
    for part in parts:
        expect(part).to_be_in_viewport(ratio=0.99)


def pages_printed(page):
    return len(re.findall(rb"/Type /Page\b", page.pdf(format="A4")))


def downloaded_order(page, button="Download CSV"):
    with page.expect_download() as download:
        page.get_by_role("button", name=button).click()
    return list(csv.DictReader(download.value.path().read_text("utf-8-sig").splitlines()))


def copied_text(page):
    return page.evaluate("navigator.clipboard.readText()")


def wait_until_kept(page):
    """Wait until the browser has stored the static site for use offline."""
    page.evaluate("""() => new Promise((resolve) => {
      if (navigator.serviceWorker.controller) resolve();
      navigator.serviceWorker.addEventListener("controllerchange", () => resolve());
    })""")
