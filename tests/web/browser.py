"""Chromium for the tests of any of our pages, and axe-core's opinion of a page."""

import os
import shutil
from contextlib import contextmanager

import pytest
from axe_playwright_python.sync_playwright import Axe
from playwright.sync_api import expect, sync_playwright

CHROMIUM = next(filter(None, map(shutil.which, ("chromium", "chromium-browser", "google-chrome"))), None)
QUIET = ["--disable-background-networking", "--disable-component-update", "--disable-sync", "--disable-quic"]
PHONE, DESKTOP = {"width": 360, "height": 740}, {"width": 1280, "height": 900}

needs_browser = pytest.mark.skipif(
    not CHROMIUM and not os.environ.get("GRADER_NEEDS_BROWSER"), reason="Chromium is not installed"
)


@contextmanager
def chromium(*switches):
    """A running browser. It is slow to start, so share one in a module's fixture."""
    assert CHROMIUM, "Chromium is not installed"
    expect.set_options(timeout=30_000)
    with sync_playwright() as playwright:
        browser = playwright.chromium.launch(executable_path=CHROMIUM, args=[*QUIET, *switches])
        try:
            yield browser
        finally:
            browser.close()


@contextmanager
def watched_page(browser, viewport=PHONE, **options):
    """A page with its own storage. A script's error, or a request that leaves this machine, fails the test.

    `options` are those of Playwright's `new_context`, such as `java_script_enabled=False`.
    """
    context, trouble = browser.new_context(viewport=viewport, **options), []
    context.set_default_timeout(120_000)
    page = context.new_page()
    page.on("pageerror", lambda error: trouble.append(error))
    page.on("console", lambda message: trouble.append(message.text) if _is_fault(message) else None)
    page.on(
        "request", lambda sent: None if sent.url.startswith("http://127.0.0.1") else trouble.append(sent.url)
    )
    try:
        yield page
    finally:
        context.close()
    assert trouble == []


def _is_fault(message):
    """A page that refuses something answers 422, and Chromium logs that as an error."""
    return message.type == "error" and "status of 422" not in message.text


def serious_findings(page):
    """axe-core's serious and critical findings on the page as it now stands, each with where it is."""
    return [
        f"{violation['id']}: {node['html'][:160]}"
        for violation in Axe().run(page).response["violations"]
        if violation["impact"] in ("serious", "critical")
        for node in violation["nodes"]
    ]


def fits(page):
    """Whether the page needs no scrolling sideways."""
    return page.evaluate("document.documentElement.scrollWidth <= innerWidth")


def tab_to(page, selector):
    """Press Tab until an element that matches has the focus."""
    for _ in range(120):
        page.keyboard.press("Tab")
        if page.evaluate("selector => document.activeElement.matches(selector)", selector):
            return
    pytest.fail(f"the keyboard never reaches {selector}")
