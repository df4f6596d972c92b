"""The built site, page by page. Set SCREENSHOTS to a folder to keep a picture of each page at each width."""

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

    links = page.eval_on_selector_all("a[href]", "links => links.map(link => link.href)")
    assert [link for link in links if link.startswith(site) and not leads_somewhere(link)] == []
    assert page.eval_on_selector_all("img", "all => all.filter(img => !img.naturalWidth).map(img => img.src)") == []

    # KaTeX marks a formula that it cannot parse, and shows a command that it does not know in red.
    assert page.locator('.katex-error, .katex [style*="#cc0000"], .math:not(:has(.katex))').all_inner_texts() == []
    assert re.findall(r"\$\$|\\[a-z]{3,}|\$\S*[_^]\S*\$|:::", page.evaluate(PROSE)) == []


@pytest.mark.parametrize("name", ["envelopes", "search", "rational", "power"])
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
    page.locator("input[type=search]:visible").first.press_sequentially("swings")
    expect(page.locator("#quarto-header a[href*='rational']").first).to_be_visible()
