"""The demos in JupyterLab, on a live kernel that listens only on loopback."""

import os
import re
import time

import nbformat
import numpy as np
import openpyxl
import pytest
from playwright.sync_api import expect

from mlfp_nb import Problem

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


def upload(page, output, name, data):
    with page.expect_file_chooser() as chooser:
        output.get_by_role("button", name="Upload").click()
    chooser.value.set_files({"name": name, "mimeType": "application/octet-stream", "buffer": data})


def download(page, output, link):
    with page.expect_download() as started:
        output.get_by_role("link", name=link).click()
    return started.value


def test_workbench_shows_a_mistake_and_solves_an_upload_twice(open_demo, page):
    output = open_demo("workbench_demo")
    for _ in range(2):
        output.locator("textarea").fill(MODEL.replace("(x + 1) /", "(x * y) /"))
        expect(output.get_by_role("status")).to_contain_text("Out of date")
        expect(output.get_by_role("link", name="CSV")).to_be_hidden()
        output.get_by_role("button", name="Solve").click()
        expect(output.get_by_role("alert")).to_contain_text("line 2")

        upload(page, output, "model.mlfp", MODEL.encode("utf-16"))
        expect(output.locator("textarea")).to_have_value(MODEL)
        expect(output).to_contain_text(re.compile(r"optimal.*value\s*1\.(2|19999)", re.S))
        expect(output.get_by_role("alert")).to_have_count(0)


def test_workbench_gives_the_whole_plan_and_a_conflict(open_demo, page, tmp_path):
    names = [f"产品{i}" for i in range(14)]
    caps = np.c_[np.zeros(14), np.arange(1, 15)]
    Problem(np.eye(14), np.zeros((14, 14)), 0, 1, bounds=caps, sense="maxmin", variable_names=names).save(
        tmp_path / "plan.xlsx"
    )
    output = open_demo("workbench_demo")
    output.get_by_label("ties").select_option("leximin")
    upload(page, output, "plan.xlsx", (tmp_path / "plan.xlsx").read_bytes())
    expect(output.get_by_role("row", name="产品13 14")).to_be_visible()

    assert "产品13,variable,14" in download(page, output, "CSV").path().read_text("utf-8-sig")
    download(page, output, "Excel").save_as(tmp_path / "result.xlsx")
    rows = openpyxl.load_workbook(tmp_path / "result.xlsx").active.values
    assert [row[2] for row in rows if row[1] == "variable"] == pytest.approx(caps[:, 1])

    output.locator("textarea").fill(MODEL + " demand: x + y >= 4")
    output.get_by_role("button", name="Solve").click()
    expect(output).to_contain_text(re.compile(r"cannot hold together.*demand", re.S))


def test_workbench_is_busy_until_it_is_interrupted(open_demo, page, tmp_path):
    draw = np.random.default_rng(0).random
    hard = Problem(draw((60, 40)) - 0.5, draw((60, 40)), 0, 0.1, bounds=(0, 1), sense="minsum")
    hard.save(tmp_path / "hard.json")
    output = open_demo("workbench_demo")
    output.get_by_label("time limit").fill("600")
    upload(page, output, "hard.json", (tmp_path / "hard.json").read_bytes())
    expect(output.get_by_role("status")).to_contain_text("Solving, for at most 600 s")
    expect(output.get_by_role("button", name="Solve")).to_be_disabled()
    expect(output.locator("img.widget-image")).to_have_css("opacity", "0.4")

    page.get_by_role("button", name="Interrupt the kernel").click()
    expect(output).to_contain_text("interrupted")
    expect(output.get_by_role("button", name="Solve")).to_be_enabled()


def test_workbench_keeps_the_text_over_a_reload(open_demo, page):
    output = open_demo("workbench_demo")
    output.locator("textarea").fill(MODEL)
    expect(output.get_by_role("status")).to_contain_text("Out of date")
    page.on("dialog", lambda dialog: dialog.accept())  # the notebook has unsaved changes
    page.reload()
    expect(page.locator("#jp-main-statusbar")).to_contain_text("| Idle")
    page.locator(".jp-Cell .cm-content").press("Control+Enter")
    expect(output.get_by_role("status")).to_contain_text("last had here")
    expect(output.locator("textarea")).to_have_value(MODEL)
