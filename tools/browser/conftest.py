"""A headless Chromium that can reach only this machine, and whose errors fail the test."""

import os
import shutil
from urllib.parse import urlsplit

import pytest
from playwright.sync_api import sync_playwright


@pytest.fixture(scope="session")
def browser():
    installed = filter(None, map(shutil.which, ("chromium", "chromium-browser", "google-chrome")))
    executable = os.environ.get("CHROMIUM") or next(installed, None)
    if not executable:
        pytest.exit("Install Chromium, or set CHROMIUM to its path.", returncode=1)
    with sync_playwright() as playwright:
        yield playwright.chromium.launch(executable_path=executable, args=["--disable-quic"])


@pytest.fixture
def page(browser):
    page, faults = browser.new_page(viewport={"width": 1400, "height": 900}), []

    def refuse(route):
        faults.append(f"asked the network for {route.request.url}")
        route.abort()

    page.route(lambda url: urlsplit(url).scheme in ("http", "https") and urlsplit(url).hostname != "127.0.0.1", refuse)
    page.on("pageerror", lambda error: faults.append(str(error)))
    page.on("console", lambda line: line.type == "error" and faults.append(f"{line.text} at {line.location['url']}"))
    yield page
    page.close()
    assert not faults
