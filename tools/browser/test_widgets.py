"""The demos in JupyterLab, on a live kernel that listens only on loopback."""

import os
import re
import time

import nbformat
import pytest
from playwright.sync_api import expect

MODEL = "minimize max\n (x + 1) / (y + 1)\n (y + 2) / (x + 1)\nsubject to\n x + y = 3\n"


@pytest.fixture
def open_demo(open_notebook, page):
    "A function that runs a demo's one call in a new notebook, and returns the cell's output."

    def open_demo(name):
        cell = nbformat.v4.new_code_cell(f"from mlfp_nb.explore import {name}\n{name}()")
        kernel = {"name": "python3", "display_name": "Python 3"}
        open_notebook(name, nbformat.v4.new_notebook(cells=[cell], metadata={"kernelspec": kernel}))
        page.locator(".jp-Cell .cm-content").press("Control+Enter")
        output = page.locator(".jp-OutputArea-output")
        expect(output.locator("img.widget-image")).to_be_visible()
        if folder := os.environ.get("SCREENSHOTS"):
            output.screenshot(path=f"{folder}/live/{name}.png")
        return output

    return open_demo


def expect_new_picture(output, act):
    picture = output.locator("img.widget-image")
    address, before = picture.get_attribute("src"), picture.screenshot()
    act()
    expect(picture).not_to_have_attribute("src", address)
    expect(picture).to_have_js_property("complete", True)
    deadline = time.monotonic() + 15  # the browser may go on showing the old frame for a moment
    while picture.screenshot() == before:
        assert time.monotonic() < deadline, "the picture did not change"


@pytest.mark.parametrize("name", ["dinkelbach_demo", "envelope_demo", "search_demo", "rational_demo", "power_demo"])
def test_slider_changes_the_picture(open_demo, name):
    output = open_demo(name)
    expect_new_picture(output, lambda: output.get_by_role("slider").first.press("ArrowRight"))
    expect(output.get_by_role("alert")).to_have_count(0)


@pytest.mark.parametrize("name, ending", [("dinkelbach_demo", "the method stops"), ("search_demo", "search is over")])
def test_plays_to_the_end(open_demo, name, ending):
    output = open_demo(name)
    expect_new_picture(output, output.locator(".widget-play button").first.click)
    expect(output).to_contain_text(ending)


def test_search_follows_the_relaxation(open_demo):
    output = open_demo("search_demo")
    expect_new_picture(output, lambda: output.get_by_label("relaxation").select_option("termwise"))
    output.locator(".noUi-base").click()  # the middle of the track, far beyond the end of the first run
    expect(output).to_contain_text(re.compile(r"Iteration (9\d|10\d) of 200"))


def test_workbench_shows_a_mistake_and_solves_an_upload(open_demo, page):
    output = open_demo("workbench_demo")
    output.locator("textarea").fill(MODEL.replace("(x + 1) /", "(x * y) /"))
    output.get_by_role("button", name="Solve").click()
    expect(output.get_by_role("alert")).to_contain_text("line 2")

    with page.expect_file_chooser() as chooser:
        output.get_by_role("button", name="Upload").click()
    chooser.value.set_files({"name": "model.mlfp", "mimeType": "text/plain", "buffer": MODEL.encode("utf-16")})
    expect(output.locator("textarea")).to_have_value(MODEL)
    expect(output).to_contain_text(re.compile(r"optimal.*value\s*1\.(2|19999)", re.S))
    expect(output.get_by_role("alert")).to_have_count(0)
