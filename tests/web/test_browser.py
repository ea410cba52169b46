"""The pages in a real browser, on a phone's screen and with the keyboard."""

import pytest
from playwright.sync_api import expect

from tests.helpers import Course, solve
from tests.web.browser import chromium, fits, needs_browser, tab_to, watched_page
from tests.web.served import links, server

pytestmark = needs_browser


@pytest.fixture(scope="module")
def browser():
    with chromium() as browser:
        yield browser


@pytest.fixture
def page(browser):
    with watched_page(browser) as page:
        yield page


def test_practice(page):
    with server() as (_, address):
        page.goto(address)
        page.get_by_role("link", name="Español").click()
        page.get_by_role("link", name="Bomba de agua").click()
        seed = page.url.split("?")[0].split("/")[-1]
        page.get_by_label("Poner en movimiento").check()
        expect(page.locator(".moving svg")).to_be_visible()
        worm = solve("water-pump", "--seed", seed)["answers"]["worm_speed"]["value"]
        page.get_by_label("Respuesta de P1.worm_speed").fill(f"{worm / 2:g}*2 rad/s")
        expect(page.locator("#echo-P1\\.worm_speed")).to_have_text(f"Se lee {worm:g} rad/s")
        assert fits(page)
        page.get_by_role("button", name="Corregir").click()
        expect(page.get_by_text("✓ Correcta")).to_have_count(1)
        expect(page.get_by_role("heading", name="Resolución")).to_be_visible()
        assert fits(page)
        page.get_by_role("link", name="Otro con datos nuevos").first.click()
        expect(page.get_by_role("button", name="Corregir")).to_be_visible()
        assert seed not in page.url


def test_check_hand_in_and_grade_by_keyboard_alone(page, tmp_path):
    course = Course(tmp_path, 2)
    key = course.keys()["s1"]
    with server(course.out):
        page.goto(links(course)["s1"])
        for item, text in (
            ("P1.worm_speed", key["P1.worm_speed"]),
            ("P1.sun_speed", "1234"),
            ("P1.torque", "5 kg"),
        ):
            tab_to(page, f'[name="{item}"]')
            page.keyboard.type(text)
        expect(page.locator("#echo-P1\\.torque")).to_contain_text("N·dm")
        tab_to(page, '[name="P3.q1"]')
        for _ in range("abcd".index(key["P3.q1"]) + 1):
            page.keyboard.press("ArrowRight")
        tab_to(page, '[value="check"]')
        page.keyboard.press("Enter")
        expect(page.get_by_role("status")).to_contain_text("1 right, 1 wrong, 1 unreadable")
        expect(page.locator("#told-P1\\.sun_speed")).to_contain_text("✗ Wrong")
        assert fits(page)
        tab_to(page, '[name="P1.torque"]')
        page.keyboard.type(key["P1.torque"])
        tab_to(page, '[value="hand-in"]')
        page.keyboard.press("Enter")
        expect(page.get_by_role("status")).to_contain_text("receipt 1: 4 answers")
        course.grade()
    assert course.grades() == {"s1": ("graded", 0.5 + 0.75 + 0.1), "s2": ("missing", 0)}
