"""The notebooks that the pages offer, as JupyterLab shows them. `.ci/pages.py` runs each one."""

import re
from pathlib import Path

import nbformat
import pytest
from playwright.sync_api import expect

FOR_QUARTO = re.compile(r"^:::|^#\||(?<![\w`'\"])@[a-z]{4}|\]\((?:[\w./]+\.ipynb|#)|\{#[a-z]|^- order:", re.M)


@pytest.fixture
def download(page, site):
    def download(name):
        page.goto(f"{site}{name}.html")
        with page.expect_download() as offered:
            page.get_by_role("link", name="Download this notebook").click()
        assert offered.value.suggested_filename == f"{Path(name).name}.ipynb"
        return nbformat.read(offered.value.path(), 4)

    return download


def test_downloads_name_their_install_and_hold_nothing_for_quarto():
    paths = list(Path("_docs/notebooks").rglob("*.ipynb"))
    assert len(paths) > 30
    for path in paths:
        cells = nbformat.read(path, 4).cells
        assert 'pip install ".[notebooks]"' in cells[0].source, path
        assert [
            FOR_QUARTO.findall(c.source) for c in cells if c.cell_type == "markdown" and FOR_QUARTO.search(c.source)
        ] == [], path
        assert not re.search(r'"#\||children=\(', path.read_text("utf-8")), path


def test_downloads_keep_their_commands_and_pictures(download):
    assert any("mlfp solve plan.xlsx" in cell.source for cell in download("guide/files").cells if "outputs" in cell)
    outputs = [output for cell in download("index").cells for output in cell.get("outputs", [])]
    assert any("image/png" in output.get("data", {}) for output in outputs)


def test_theorem_1_reads_and_runs_in_jupyterlab(download, open_notebook, page):
    notebook = download("paper/errors")
    open_notebook("errors", notebook)
    expect(page.locator(".jp-Notebook")).to_contain_text("Theorem 1 of Jiao and Liu (2013)")
    page.get_by_role("menuitem", name="Run", exact=True).click()
    page.locator(".lm-Menu").get_by_text("Run All Cells", exact=True).click()
    last = sum(cell.cell_type == "code" for cell in notebook.cells)
    expect(page.locator(".jp-CodeCell .jp-InputPrompt").last).to_have_text(f"[{last}]:")
    expect(page.locator("[data-mime-type='application/vnd.jupyter.stderr']")).to_have_count(0)
    expect(page.get_by_role("slider", name="lower end")).to_be_visible()

    solution = page.locator(".jp-RenderedMarkdown p", has_text="a little under 6%")
    expect(solution).to_be_hidden()
    page.locator(".jp-RenderedMarkdown summary").last.press("Enter")
    expect(solution).to_be_visible()
