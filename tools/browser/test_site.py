"""The built site, page by page. Set SCREENSHOTS to a folder to keep a picture of each page at each width."""

import os
import re
from functools import cache
from pathlib import Path
from urllib.parse import unquote, urlsplit

import pytest
from playwright.sync_api import expect

SITE = Path("_docs")
PAGES = sorted(path.relative_to(SITE).as_posix() for path in SITE.rglob("*.html"))
WIDTHS = {"desktop": 1400, "phone": 390}
CLIPPED = "all => all.filter(code => code.scrollWidth > code.clientWidth + 1).map(code => code.textContent)"
SHRUNK = "all => all.filter(img => img.width && img.width < 0.55 * img.naturalWidth).map(img => img.alt)"
PROSE = """() => {
    const main = document.querySelector('main').cloneNode(true);
    main.querySelectorAll('pre, code, style, script, .katex').forEach(element => element.remove());
    return main.textContent;
}"""


@cache
def leads_somewhere(url: str) -> bool:
    parts = urlsplit(url)
    target = SITE / unquote(parts.path).lstrip("/")
    target = target / "index.html" if target.is_dir() else target
    return target.is_file() and (not parts.fragment or f'id="{unquote(parts.fragment)}"' in target.read_text("utf-8"))


@pytest.mark.parametrize("name", PAGES)
def test_page(page, site, name):
    page.goto(site + name)
    for device, width in WIDTHS.items():
        page.set_viewport_size({"width": width, "height": 900})
        if folder := os.environ.get("SCREENSHOTS"):
            page.screenshot(
                path=Path(folder, device, name.replace("/", "-")).with_suffix(".png"),
                full_page=True,
                animations="disabled",
            )
        assert page.evaluate("document.documentElement.scrollWidth") <= width
        assert page.locator("main").evaluate("main => main.scrollWidth - main.clientWidth") <= 16, (
            f"cut off on a {device}"
        )
        assert page.eval_on_selector_all("main pre, div.sourceCode", CLIPPED) == [], f"clipped on a {device}"

    assert page.eval_on_selector_all("main img", SHRUNK) == [], "its labels are too small for a phone"

    # A heading's link to itself may use an id that a script gave it, and that the file does not hold.
    links = page.eval_on_selector_all("a[href]:not(.anchorjs-link)", "links => links.map(link => link.href)")
    assert [link for link in links if link.startswith(site) and not leads_somewhere(link)] == []
    assert page.eval_on_selector_all("img", "all => all.filter(img => !img.naturalWidth).map(img => img.src)") == []

    # KaTeX marks a formula that it cannot parse, and shows a command that it does not know in red.
    assert page.locator('.katex-error, .katex [style*="#cc0000"], .math:not(:has(.katex))').all_inner_texts() == []
    assert re.findall(r"\$\$|\\[a-z]{3,}|\$\S*[_^]\S*\$|:::", page.evaluate(PROSE)) == []
    assert page.locator(".citation strong").all_inner_texts() == [], "not in references.bib"


@pytest.mark.parametrize("name", ["rational", "power"])
def test_slider_changes_the_picture(page, site, name):
    page.goto(f"{site}explore/{name}.html")
    book = page.locator(".flipbook").first
    slider, picture = book.locator("input"), book.locator("img:visible")
    seen = {picture.get_attribute("src")}
    for key in ("ArrowRight", "End"):
        slider.press(key)
        seen.add(picture.get_attribute("src"))
    assert len(seen) == 3


def test_rational_exercise_needs_no_kernel(page, site):
    page.goto(f"{site}explore/rational.html")
    page.locator("#exercise .flipbook input").press("ArrowRight")
    expect(page.locator("#exercise figcaption:visible")).to_contain_text("Type (3, 2) to abs(x)")


def test_sidebar_lists_each_page_once(page, site):
    page.goto(site)
    links = page.eval_on_selector_all("#quarto-sidebar li a[href]", "links => links.map(link => link.href)")
    assert sorted((link + "index.html" * link.endswith("/")).removeprefix(site) for link in links) == PAGES
    assert page.locator("#quarto-sidebar .menu-text", has_text=".ipynb").all_text_contents() == [], "no such notebook"
    expect(page.locator("#quarto-sidebar a[href$='reference/solve.html']")).to_be_visible()
    expect(page.locator("#quarto-sidebar a[href$='core/problem.html']")).to_be_hidden()
    expect(page.locator(".navbar")).to_have_css("background-color", "rgb(0, 114, 178)")


def test_public_name_leads_to_the_reference(page, site):
    page.goto(site + "tours/engineer.html")
    page.locator("main").get_by_role("link", name="solve_many").click()
    expect(page.locator("section:target .api")).to_contain_text("solve_many(problems")


def test_exported_code_is_folded(page, site):
    page.goto(site + "core/problem.html")
    source = page.locator("pre", has_text="class Problem")
    expect(source).to_be_hidden()
    page.locator("details", has=source).locator("summary").click()
    expect(source).to_be_visible()


def test_next_leads_from_the_students_tour_to_theorem_1(page, site):
    page.goto(site + "tours/student.html")
    while not page.url.endswith("paper/errors.html"):
        page.goto(page.locator(".nav-page-next a").evaluate("link => link.href"))
        assert "/paper/" in page.url
    headings = page.locator("main h2").all_inner_texts()
    assert headings.index("The proof") < headings.index("The largest error of the logarithm")


def test_solution_opens_by_keyboard(page, site):
    page.goto(site + "tours/student.html")
    solution = page.get_by_text("Each LP halves the width")
    expect(solution).to_be_hidden()
    page.locator("#exercise h2 a").focus()
    page.keyboard.press("Tab")
    expect(page.get_by_role("button", name="Solution")).to_be_focused()
    page.keyboard.press("Enter")
    expect(solution).to_be_visible()


def brightness(element, style: str) -> float:
    colour = element.evaluate("(element, style) => getComputedStyle(element)[style]", style)
    return sum(map(float, re.findall(r"[\d.]+", colour)[:3])) / (3 * 255)


def test_dark_theme_follows_the_system_and_the_switch(page, site):
    page.emulate_media(color_scheme="dark")
    page.goto(site + "tours/engineer.html")
    assert brightness(page.locator("body"), "backgroundColor") < 0.2
    for text in "main p", "main h2", ".cell-output-stdout code", ".cell-output td", "code.sourceCode > span":
        assert brightness(page.locator(text).first, "color") > 0.6, text
    page.locator(".quarto-color-scheme-toggle").click()
    expect(page.locator("body")).to_have_css("background-color", "rgb(255, 255, 255)")
