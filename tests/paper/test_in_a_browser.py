"""The queue of handwriting, with the keyboard alone."""

from playwright.sync_api import expect

from tests.app.driver import overrides
from tests.app.test_in_a_browser import running_app
from tests.web.browser import DESKTOP, PHONE, chromium, fits, needs_browser, serious_findings, watched_page

pytestmark = needs_browser


def test_one_key_settles_each_card(graded):
    x = graded.x("s2")
    with running_app(graded.folder) as address, chromium() as browser, watched_page(browser, DESKTOP) as page:
        page.goto(address)
        page.goto(address.partition("/?")[0] + "/a/week/handwriting")
        expect(page.locator("[name='text.0']")).to_be_focused()
        assert serious_findings(page) == []
        page.keyboard.type("\n1..2\n12,5\n")
        expect(page.get_by_role("alert")).to_contain_text("s2, 1b")
        page.locator("[name='text.1']").fill(str(6 * x))
        page.keyboard.press("Enter")
        expect(page.locator(".handwriting li[tabindex]")).to_be_focused()
        page.set_viewport_size(PHONE)
        assert fits(page)
        page.keyboard.press("2")
        expect(page.get_by_text("Falta una página")).to_be_visible()
    assert [row.get("answer") or row["points"] for row in overrides(graded)] == [
        str(2 * x),
        "12,5",
        str(6 * x),
        "50%",
    ]
