"""The platform shows the tool in a frame, on another site, in a browser that blocks third-party cookies."""

from playwright.sync_api import expect

from tests.helpers import run
from tests.lti.conftest import TEACHER
from tests.web.browser import DESKTOP, chromium, needs_browser, serious_findings
from tests.web.served import in_a_thread

_SET_A_COOKIE = "() => { document.cookie = 'a=1; SameSite=None; Secure'; return document.cookie; }"


@needs_browser
def test_from_the_click_to_the_gradebook(hosted):
    with in_a_thread(hosted.app) as address, chromium("--test-third-party-cookie-phaseout") as browser:
        # To a browser, localhost and 127.0.0.1 are different sites.
        tool = address.replace("127.0.0.1", "localhost")
        run("lti", "setup", hosted.course, "--public-url", tool)
        page, errors = browser.new_page(viewport=DESKTOP), []
        page.on("pageerror", lambda error: errors.append(error))
        frame = page.frame_locator("iframe")

        page.goto(f"{hosted.platform.site}/view?account=19&tool={tool}")
        expect(frame.locator("main")).to_contain_text("Punctual Placeholder")
        assert page.frames[1].evaluate(_SET_A_COOKIE) == ""
        frame.locator('[name="P1.a"]').fill("4")
        expect(frame.locator("#saving")).to_have_text("Draft saved")
        frame.get_by_role("button", name="Hand in").click()
        expect(frame.locator("#standing")).to_contain_text("Handed in on")
        run("links", hosted.out, "--revoke", "L001")
        frame.locator('[name="P1.b"]').fill("8")
        expect(frame.locator("#trouble")).to_contain_text("this page has run out")
        page.close()

        page = browser.new_page(viewport=DESKTOP)
        frame = page.frame_locator("iframe")
        page.goto(f"{hosted.platform.site}/view?account={TEACHER}&tool={tool}")
        frame.get_by_text("See the marks").click()
        frame.get_by_role("button", name="Release the marks").click()
        expect(frame.locator("main")).to_contain_text("Marks delivered: 1.")
        assert hosted.platform.grades["19"][0] == 2.5 and page.context.cookies() == errors == []
        page.goto(f"{page.frames[1].url}?marks")
        assert serious_findings(page) == []
        assert page.evaluate(_SET_A_COOKIE) == "a=1", "outside the frame, the same cookie is allowed"
