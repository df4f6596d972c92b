"""The built site, page by page. Set SCREENSHOTS to a folder to keep a picture of each page at each width."""

import json
import os
import re
from functools import cache, partial
from http.server import SimpleHTTPRequestHandler, ThreadingHTTPServer
from pathlib import Path
from threading import Thread
from urllib.parse import unquote, urlsplit

import pytest
from playwright.sync_api import expect

SITE = Path("_docs")
PAGES = sorted(path.relative_to(SITE).as_posix() for path in SITE.rglob("*.html"))
WIDTHS = {"desktop": 1400, "phone": 390}
CLIPPED = "all => all.filter(code => code.scrollWidth > code.clientWidth + 1).map(code => code.textContent)"
PROSE = """() => {
    const main = document.querySelector('main').cloneNode(true);
    main.querySelectorAll('pre, code, style, .katex').forEach(element => element.remove());
    return main.textContent;
}"""


class QuietHandler(SimpleHTTPRequestHandler):
    def log_message(self, *args):
        pass


@pytest.fixture(scope="module")
def site():
    assert PAGES, "there is no site to check: run `make docs`"
    with ThreadingHTTPServer(("127.0.0.1", 0), partial(QuietHandler, directory=SITE)) as server:
        Thread(target=server.serve_forever, daemon=True).start()
        yield f"http://127.0.0.1:{server.server_port}/"
        server.shutdown()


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

    # A heading's link to itself may use an id that a script gave it, and that the file does not hold.
    links = page.eval_on_selector_all("a[href]:not(.anchorjs-link)", "links => links.map(link => link.href)")
    assert [link for link in links if link.startswith(site) and not leads_somewhere(link)] == []
    assert page.eval_on_selector_all("img", "all => all.filter(img => !img.naturalWidth).map(img => img.src)") == []

    # KaTeX marks a formula that it cannot parse, and shows a command that it does not know in red.
    assert page.locator('.katex-error, .katex [style*="#cc0000"], .math:not(:has(.katex))').all_inner_texts() == []
    assert re.findall(r"\$\$|\\[a-z]{3,}|\$\S*[_^]\S*\$|:::", page.evaluate(PROSE)) == []
    assert page.locator(".citation strong").all_inner_texts() == [], "not in references.bib"


@pytest.mark.parametrize("name", ["dinkelbach", "envelopes", "search", "rational", "power"])
def test_slider_changes_the_picture(page, site, name):
    page.goto(f"{site}explore/{name}.html")
    slider, picture = page.locator(".flipbook input"), page.locator(".flipbook img:visible")
    seen = {picture.get_attribute("src")}
    for key in ("ArrowRight", "End"):
        slider.press(key)
        seen.add(picture.get_attribute("src"))
    assert len(seen) == 3


def test_search_finds_a_page(page, site):
    page.goto(site)
    page.locator("#quarto-search button").click()
    page.locator("input.aa-Input").press_sequentially("SINR")
    expect(page.locator(".aa-Item a[href*='applications/power']").first).to_be_visible()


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


def test_download_holds_the_visible_cells(page, site):
    page.goto(site + "tours/engineer.html")
    with page.expect_download() as download:
        page.get_by_role("link", name="Download this notebook").click()
    cells = json.loads(download.value.path().read_text("utf-8"))["cells"]
    assert download.value.suggested_filename == "engineer.ipynb"
    assert sum(cell["cell_type"] == "code" for cell in cells) == page.locator("pre.sourceCode").count()
