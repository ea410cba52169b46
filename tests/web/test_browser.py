"""The pages in a real browser, on a phone's screen and with the keyboard."""

import numpy as np
import pytest
from playwright.sync_api import expect

from grader.storage.self_check_db import SelfCheckDb
from grader.web.student.app import create_app
from tests.helpers import Course, run, solve
from tests.web.browser import DESKTOP, chromium, fits, needs_browser, serious_findings, tab_to, watched_page
from tests.web.served import in_a_thread, links, server

pytestmark = needs_browser


@pytest.fixture(scope="module")
def browser():
    with chromium() as browser:
        yield browser


@pytest.fixture
def page(browser):
    with watched_page(browser) as page:
        yield page


@pytest.fixture(scope="module")
def practice_site():
    with in_a_thread(create_app()) as address:
        yield address


@pytest.fixture(scope="module")
def jacobian(tmp_path_factory):
    """A served course whose first item is a 7 × 7 matrix of formulas."""
    course = Course(tmp_path_factory.mktemp("jacobian"), 3, "  - quick-return\n  - four-bar", "checks: 0")
    with in_a_thread(create_app(course.out)) as address:
        run("links", course.out, "--public-url", address)
        yield course


def saved(course, who):
    return SelfCheckDb(course.out / "instructor" / "self-check.sqlite").draft(who).answers


def test_practice_keeps_work_and_progress_in_the_browser(page, practice_site):
    page.goto(practice_site)
    page.get_by_role("link", name="Español").click()
    page.get_by_role("searchbox").fill("equilibrado dos planos")
    card = page.locator("[data-problem=rotor-two-plane]")
    expect(page.locator("[data-problem=four-bar]")).to_be_hidden()
    assert (fits(page), serious_findings(page)) == (True, [])
    card.get_by_role("link").click()
    seed = page.url.split("?")[0].split("/")[-1]
    key = solve("rotor-two-plane", "--seed", seed)["answers"]
    page.locator('[name="P1.mass_4"]').fill(f"{key['mass_4']['value'] / 2:.7f}*2")
    expect(page.locator("#echo-P1\\.mass_4")).to_contain_text("Se lee")
    page.get_by_role("link", name="Todos los problemas").click()
    expect(card).to_contain_text("Empezado")
    card.get_by_role("link").click()
    page.get_by_role("button", name="Pista: 1b").click()
    expect(page.locator(".help > div")).to_be_focused()
    assert (fits(page), serious_findings(page)) == (True, [])
    for name in ("angle_4", "mass_3", "angle_3"):
        page.locator(f'[name="P1.{name}"]').fill(f"{key[name]['value']:.7f}")
    page.get_by_role("button", name="Comprobar").click()
    expect(page.get_by_role("status")).to_have_text("Todas las respuestas son correctas.")
    page.get_by_role("button", name="Corregir").click()
    expect(page.get_by_role("heading", name="Resolución")).to_be_visible()
    assert (fits(page), serious_findings(page)) == (True, [])
    page.get_by_role("link", name="Todos los problemas").click()
    expect(card).to_contain_text("✓ Resuelto")
    assert seed not in card.get_by_role("link").get_attribute("href")


# On the screen: the middle of the crank pin's path, the pin, and a point of the polygon's first side.
CRANK_AND_VELOCITY = """() => {
  const name = [...document.querySelectorAll(".machine text")].find((text) => text.textContent === "A");
  const middle = (shape) => {
    const box = shape.getBoundingClientRect();
    return [box.x + box.width / 2, box.y + box.height / 2];
  };
  const pin = name.parentNode.parentNode.querySelector("circle");
  const arrow = document.querySelector(".polygon path:has(animate)");
  const shaft = arrow.getPointAtLength(3);
  return [middle(document.querySelector(".machine path")), middle(pin), [shaft.x, shaft.y]];
}"""


def test_the_polygon_follows_the_mechanism_by_hand_and_by_keyboard(browser, practice_site):
    given = solve("four-bar", "--seed", "1")["givens"]
    theta, sense = given["theta"]["value"], np.sign(given["omega"]["value"])

    def shown():
        pivot, pin, velocity = (complex(x, -y) for x, y in page.evaluate(CRANK_AND_VELOCITY))
        return pivot, pin - pivot, velocity

    def is_at(degrees):
        _, crank, velocity = shown()
        turned = np.exp(1j * np.radians(degrees))
        return max(abs(np.angle([crank / turned, velocity / (1j * sense * turned)], deg=True))) < 3

    with watched_page(browser, DESKTOP) as page:
        page.goto(f"{practice_site}/practice/four-bar/1")
        slider = page.get_by_role("slider")
        slider.focus()
        assert is_at(theta)
        page.keyboard.press("PageUp")
        assert is_at(theta + 36 * sense)
        pivot, crank, _ = shown()
        for step, place in enumerate(pivot + crank * np.exp(1j * np.radians([0, -40, -80, -120]))):
            page.mouse.move(place.real, -place.imag)
            if not step:
                page.mouse.down()
        page.mouse.up()
        assert is_at(theta + 36 * sense - 120)
        assert page.evaluate("document.fonts.check('1em \"Page Math\"')")
        assert serious_findings(page) == []


def test_a_jacobian_is_typed_on_a_phone_and_saved_as_it_goes(page, jacobian):
    item = next(iter(jacobian.keys()["s1"]))
    page.goto(links(jacobian)["s1"])
    page.get_by_label("Answer to 1a. Row 1, column 1").focus()
    page.keyboard.type("2")
    for face in ("θ", "−", "cos", "θ"):
        page.locator(".keys").get_by_role("button", name=face, exact=True).click()
    page.keyboard.press("ArrowDown")
    page.keyboard.type("1,5 +")
    expect(page.locator(".echo").first).to_contain_text("Row 2, column 1")
    assert saved(jacobian, "s1")[item].startswith("[[2*θ-cos(θ); ?; ?; ?; ?; ?; ?]; [1,5 +; ?")
    assert (fits(page), serious_findings(page)) == (True, [])
    page.keyboard.type(" 1")
    page.get_by_role("button", name="Fill the empty entries with 0").click()
    expect(page.locator(".echo").first).to_contain_text("Read as")
    page.get_by_role("button", name="Hand in").click()
    expect(page.locator(".dock .sign")).to_have_text("Handed in")
    page.locator('[name="P2.v_P[1]"]').fill("3")
    expect(page.locator(".dock .sign")).to_have_text("Changed since you handed in")
    page.locator('[data-item="P2.v_P"] summary').click()
    page.locator('[name="P2.v_P"]').fill("(4, -5)")
    expect(page.locator('[name="P2.v_P[2]"]')).to_have_value("-5")
    page.reload()
    expect(page.get_by_label("Answer to 1a. Row 2, column 1")).to_have_value("1,5 + 1")
    assert saved(jacobian, "s1")["P2.v_P"] == "(4, -5)"


def test_what_is_typed_without_a_connection_is_saved_when_it_returns(browser, jacobian):
    with browser.new_context() as context:
        page = context.new_page()
        page.goto(links(jacobian)["s2"])
        context.set_offline(True)
        page.locator('[name="P2.theta_coupler"]').fill("12")
        expect(page.locator(".dock")).to_contain_text("Not saved yet")
        context.set_offline(False)
        expect(page.locator("#saving")).to_have_text("Draft saved")
    assert saved(jacobian, "s2")["P2.theta_coupler"] == "12"


def test_all_of_it_works_without_scripts(browser, jacobian, practice_site):
    with watched_page(browser, java_script_enabled=False) as page:
        page.goto(links(jacobian)["s3"])
        page.locator('[name="P2.v_P[1]"]').fill("1,5")
        page.locator('[name="P2.v_P[2]"]').fill("2")
        page.keyboard.press("Enter")
        expect(page.get_by_role("status")).to_contain_text("You have not handed in yet")
        expect(page.locator("#echo-P2\\.v_P")).to_have_text("Read as (1.5, 2) m/s")
        page.goto(f"{practice_site}/practice/four-bar/1")
        page.get_by_label("Answer to 1a").fill("0.001")
        page.keyboard.press("Enter")
        expect(page.locator(".told")).to_contain_text("Wrong")
        page.get_by_role("button", name="Hint: 1a").click()
        page.get_by_role("button", name="Show the next step").click()
        expect(page.locator(".help")).to_contain_text("Step 1")
        page.get_by_label("Set it moving").check()
        expect(page.locator(".polygon svg")).to_be_visible()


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
