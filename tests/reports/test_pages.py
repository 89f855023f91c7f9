"""The pages, in a real browser."""

import math
import os
import shutil
from contextlib import contextmanager
from itertools import combinations

import pytest
from playwright.sync_api import sync_playwright

import emreg
from tests.reports.inbox import HOSTILE_ID, HOSTILE_SOURCE, MARKUP

A4_TEXT_PX = 703
PAGES = {
    "plant": {"facility_id": "PLANT"},
    "works": {"facility_id": "WORKS"},
    "works in English": {"facility_id": "WORKS", "language": "en"},
    "bare": {"facility_id": "BARE"},
    "only mobile": {"facility_id": "DEPOT"},
    "Belarus": {"facility_id": "GOMEL"},
    "hostile": {"facility_id": HOSTILE_ID},
    "region": {"region": "RU-TUL"},
    "region with no coordinates": {"region": "BY-HO"},
}
OVERFLOWING = """selector => [...document.querySelectorAll(selector)]
    .filter(e => e.scrollWidth > e.clientWidth + 1).map(e => e.innerText.slice(0, 40))"""
CENTRES = """marks => marks.map(mark => mark.getBoundingClientRect())
    .map(box => [box.x + box.width / 2, box.y + box.height / 2])"""


@pytest.fixture(scope="module")
def browser():
    chromium = shutil.which("chromium") or shutil.which("chromium-browser")
    if not chromium:
        stop = pytest.fail if os.environ.get("CI") == "true" else pytest.skip
        stop("chromium is not on PATH, so the HTML reports are not tested in a browser")
    with sync_playwright() as playwright:
        yield playwright.chromium.launch(executable_path=chromium)


@pytest.fixture
def opened(browser, reports):
    @contextmanager
    def open_page(**subject):
        [path] = reports(**subject).glob("*.html")
        page, requests, complaints = browser.new_page(offline=True), [], []
        page.on("request", lambda request: requests.append(request.url))
        for event in ("console", "pageerror", "dialog"):
            page.on(event, lambda happened: complaints.append(happened))
        page.goto(path.as_uri())
        yield page
        page.close()
        assert (requests, complaints) == ([path.as_uri()], [])

    return open_page


def text_of(page):
    return page.inner_text("body").replace("\u00a0", " ")


@pytest.mark.parametrize("subject", PAGES.values(), ids=PAGES)
def test_a_page_is_inert_and_nothing_overflows(opened, subject):
    with opened(**subject) as page:
        assert page.locator("script, img, iframe, a, b, i, [onerror], [src]").count() == 0
        for media, width in (("screen", 1280), ("screen", 375), ("print", A4_TEXT_PX)):
            page.emulate_media(media=media)
            page.set_viewport_size({"width": width, "height": 800})
            assert page.evaluate(OVERFLOWING, "html, section, .card, .table") == [], (media, width)


def test_users_text_stays_text(opened):
    with opened(facility_id=HOSTILE_ID) as page:
        assert page.title().startswith(f"=1+2 {MARKUP}")
        assert page.inner_text("h1").startswith(f"=1+2 {MARKUP} \\x07")
        assert HOSTILE_SOURCE in page.locator("svg text").all_text_contents()


def test_the_plan_is_to_scale_and_every_label_can_be_read(opened):
    with opened(facility_id="PLANT") as page:
        centres = page.eval_on_selector_all("svg .role-mark.mark-symbol path", CENTRES)
        xs, ys = zip(*centres, strict=True)
        # The sources span 70 to 236 m across and 68 to 173 m up.
        assert (max(xs) - min(xs)) / 166 == pytest.approx((max(ys) - min(ys)) / 105, rel=0.01)
        labels = page.locator("svg .role-mark.mark-text").last.locator("text").all()
        assert sorted(label.text_content() for label in labels) == [f"{number:04}" for number in range(1, 14)]
        for a, b in combinations([label.bounding_box() for label in labels], 2):
            assert abs(a["x"] - b["x"]) >= a["width"] - 1 or abs(a["y"] - b["y"]) >= a["height"] - 2


def test_a_region_across_the_180th_meridian_is_in_one_piece(opened):
    with opened(region="RU-CHU") as page:
        west, east = page.eval_on_selector_all("svg .role-mark.mark-symbol path", CENTRES)
        assert west[0] < east[0]
        outline, district = (
            path.bounding_box() for path in page.locator("svg .mark-shape.role-mark path").all()
        )
        assert outline["x"] < district["x"] < west[0] < east[0] < district["x"] + district["width"]
        assert math.isclose(west[1], east[1], abs_tol=0.5)


def test_a_circle_lies_on_its_outline_and_its_district(opened):
    under = """mark => { const box = mark.getBoundingClientRect();
        return document.elementsFromPoint(box.x + box.width / 2, box.y + box.height / 2)
            .filter(e => e.closest('.mark-shape.role-mark')).length }"""
    with opened(region="RU-TUL") as page:
        circles = page.locator("svg .role-mark.mark-symbol path").all()
        circles[0].scroll_into_view_if_needed()
        # The town lies in a district too.
        assert sorted(circle.evaluate(under) for circle in circles) == [2, 2, 3]
        assert "Natural Earth" in text_of(page)
        assert page.locator("h2").all_inner_texts()[:2] == [
            "На проверку",
            "Не отчитались или отчитались не полностью",
        ]


def test_the_links_to_each_facility_fit_a_phone_and_open(browser, registry_folder, tmp_path):
    with emreg.open_registry(registry_folder) as registry:
        registry.report(tmp_path, 2026, region="RU-TUL", each=True, files=["facility", "charge"])
    page = browser.new_page(offline=True, viewport={"width": 375, "height": 800})
    page.goto((tmp_path / "region.html").as_uri())
    assert page.evaluate(OVERFLOWING, "html, section, .card, .table") == []
    page.locator(".links tr", has_text=HOSTILE_ID).get_by_text("страница").click()
    assert page.inner_text("h1").startswith(f"=1+2 {MARKUP}")
    page.close()


def test_what_is_missing_is_said(opened):
    with opened(facility_id="BARE") as page:
        for words in ("Схемы нет", "Нормативы на этот год не заданы", "нет суммы", "не указана категория"):
            assert words in text_of(page)
    with opened(facility_id="WORKS") as page:
        for words in ("без координат: 0002, 0003", "Предварительные данные", "много", "≥ 1,3500"):
            assert words in text_of(page)


def test_the_page_of_a_region(opened):
    with opened(region="RU-TUL") as page:
        assert page.locator("svg").count() == 2
        for words in (
            "Тульская область",
            "2 из 3",
            "Закрытый цех",
            "без координат: 1.",
            "Без суммы: 2,000 т",
        ):
            assert words in text_of(page)
        assert (
            "Завод (WORKS)"
            in page.locator("section", has_text="Крупнейшие").locator("tbody tr").first.inner_text()
        )
