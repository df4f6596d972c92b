"""A headless Chromium that can reach only this machine and whose errors fail the test, the site, and JupyterLab."""

import json
import os
import secrets
import shutil
import subprocess
import sys
import time
from functools import partial
from http.server import SimpleHTTPRequestHandler, ThreadingHTTPServer
from pathlib import Path
from threading import Thread
from urllib.parse import urlsplit

import nbformat
import pytest
from playwright.sync_api import expect, sync_playwright

expect.set_options(timeout=60_000)  # a kernel is slow to start on a busy machine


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
    page = browser.new_page(viewport={"width": 1400, "height": 900}, has_touch=True)
    faults = []

    def refuse(route):
        faults.append(f"asked the network for {route.request.url}")
        route.abort()

    page.route(lambda url: urlsplit(url).scheme in ("http", "https") and urlsplit(url).hostname != "127.0.0.1", refuse)
    page.on("pageerror", lambda error: faults.append(str(error)))
    page.on("console", lambda line: line.type == "error" and faults.append(f"{line.text} at {line.location['url']}"))
    yield page
    page.close()
    assert not faults


class QuietHandler(SimpleHTTPRequestHandler):
    def log_message(self, *args):
        pass


@pytest.fixture(scope="session")
def site():
    assert Path("_docs/index.html").exists(), "there is no site to check: run `make docs`"
    with ThreadingHTTPServer(("127.0.0.1", 0), partial(QuietHandler, directory="_docs")) as server:
        Thread(target=server.serve_forever, daemon=True).start()
        yield f"http://127.0.0.1:{server.server_port}/"
        server.shutdown()


@pytest.fixture(scope="session")
def lab(tmp_path_factory):
    "JupyterLab's folder, address and token. It keeps its settings in that folder, away from the user's."
    home, token = tmp_path_factory.mktemp("lab"), secrets.token_hex()
    env = os.environ | {f"JUPYTER_{name}_DIR": str(home / name) for name in ("CONFIG", "DATA", "RUNTIME")}
    options = (
        "--no-browser --allow-root --ip=127.0.0.1 --port=0 --LabApp.news_url=None --LabApp.extension_manager=readonly"
    )
    options += " --LabApp.check_for_updates_class=jupyterlab.NeverCheckForUpdate"
    server = subprocess.Popen(
        [sys.executable, "-m", "jupyterlab", *options.split()], cwd=home, env=env | {"JUPYTER_TOKEN": token}
    )
    try:
        deadline = time.monotonic() + 120
        while not list(home.glob("RUNTIME/jpserver-*-open.html")):  # written after the server's own record
            assert server.poll() is None and time.monotonic() < deadline, "JupyterLab did not start"
            time.sleep(0.2)
        yield home, json.loads(next(home.glob("RUNTIME/jpserver-*.json")).read_text())["url"], token
    finally:
        server.terminate()
        try:
            server.wait(15)
        except subprocess.TimeoutExpired:  # its kernels are down, but a request in flight can keep it from exiting
            server.kill()
            server.wait()


@pytest.fixture
def open_notebook(lab, page):
    "A function that opens a notebook in JupyterLab, alone in a new folder, and waits for its kernel."
    home, url, token = lab

    def open_notebook(name, notebook):
        folder = f"{name}-{secrets.token_hex(4)}"
        (home / folder).mkdir()
        nbformat.write(notebook, home / folder / f"{name}.ipynb")
        page.goto(f"{url}lab/workspaces/{folder}/tree/{folder}/{name}.ipynb?token={token}")
        expect(page.locator("#jp-main-statusbar")).to_contain_text("| Idle")

    return open_notebook
