"""The live figures by mouse, touch and keyboard: on the site, and in JupyterLab. What they show is the package's."""

import re

import nbformat
import numpy as np
import pytest
from playwright.sync_api import expect

from mlfp_nb import paper, solve
from mlfp_nb.explore.geometry import ONE_RATIO, THREE_RATIOS

PAGES = {"envelopes": "paper/errors", "search": "paper/search", "level": "explore/dinkelbach"}
DEVICES = ["mouse", "touch", "keyboard"]


@pytest.fixture
def open_figure(page, site):
    def open_figure(name, device="mouse"):
        if device == "touch":
            page.set_viewport_size({"width": 390, "height": 800})
        page.goto(f"{site}{PAGES[name]}.html")
        return page.locator(f"mlfp-{name}")

    return open_figure


def centre(element):
    element.evaluate("element => element.scrollIntoView({block: 'center', behavior: 'instant'})")
    frame = element.bounding_box()
    return np.array([frame["x"] + frame["width"] / 2, frame["y"] + frame["height"] / 2])


def drag(handle, device, right=0, down=0):
    "Move a handle by some pixels, or by a key press for every five of them."
    page = handle.page
    path = np.linspace(centre(handle), centre(handle) + [right, down], 6).tolist()
    if device == "mouse":
        page.mouse.move(*path[0])
        page.mouse.down()
        page.mouse.move(*path[-1], steps=5)
        page.mouse.up()
    elif device == "touch":
        session = page.context.new_cdp_session(page)
        for kind, (x, y) in zip(["touchStart", *["touchMove"] * 5], path):
            session.send("Input.dispatchTouchEvent", {"type": kind, "touchPoints": [{"x": x, "y": y}]})
        session.send("Input.dispatchTouchEvent", {"type": "touchEnd", "touchPoints": []})
    else:
        for key, pixels in {"ArrowRight": right, "ArrowLeft": -right, "ArrowDown": down, "ArrowUp": -down}.items():
            for _ in range(pixels // 5):
                handle.press(key)


def place(handle):
    return np.array(re.findall(r"[\d.]+", handle.get_attribute("aria-valuetext")), float)


def bold_numbers(figure):
    return [float(text) for text in figure.get_by_role("status").locator("b").all_inner_texts()]


@pytest.mark.parametrize("device", DEVICES)
def test_ends_of_the_interval_move_the_terms(open_figure, device):
    figure = open_figure("envelopes", device)
    lower, upper = figure.get_by_role("slider").all()
    drag(lower, device, right=40)
    drag(upper, device, right=-60)
    ends = [float(end.get_attribute("aria-valuenow")) for end in (lower, upper)]
    assert 0.8 < ends[0] < ends[1] < 3

    most = paper.error_bounds(paper.reformulate(ONE_RATIO["(3x + 1) / (x + 1)"]).box(*ends))
    shown = np.array(figure.locator("td:last-child").all_inner_texts(), float)
    assert np.allclose(
        shown, np.ravel([most.numerator, most.numerator, most.denominator, *most[1:]]), rtol=0.005, atol=0
    )


def test_ends_cannot_cross_and_each_term_has_its_formulas_colour(open_figure):
    figure = open_figure("envelopes")
    lower, upper = figure.get_by_role("slider").all()
    drag(lower, "mouse", right=400)
    assert 0 < place(upper) - place(lower) < 0.02
    assert "NaN" not in figure.locator(".panels").inner_html()
    colour = "element => getComputedStyle(element).getPropertyValue('--colour')"
    for term, panel, band in ("2", "total", 0), ("1", "total", 1), ("1.2", "num", 0), ("1.3", "den", 1):
        symbol = figure.locator(".formula .tinted").filter(has_text=re.compile(f"^Θ{term}$")).first
        assert symbol.evaluate(colour) == figure.locator(f"#{panel} .band").nth(band).evaluate(colour) != "currentColor"


@pytest.mark.parametrize("device", DEVICES)
def test_reader_splits_a_box_that_the_rule_would_not(open_figure, device):
    figure = open_figure("search", device)
    figure.get_by_role("button", name="Split the lowest").click()
    halves = paper.branch_and_bound(THREE_RATIOS, max_iter=1).nodes[1:]
    higher = f"{max(half.bound for half in halves):.4f}"
    if device == "keyboard":
        figure.get_by_role("application").press("ArrowRight")
        figure.get_by_role("application").press("Enter")
    else:
        point = centre(figure.locator("#boxes text", has_text=higher))
        (figure.page.mouse.click if device == "mouse" else figure.page.touchscreen.tap)(*point)
    expect(figure.get_by_role("status")).to_contain_text(f"The box with the bound {higher} gave")
    figure.get_by_role("button", name="Undo").click()
    assert bold_numbers(figure) == [1, 2]


def test_rule_plays_the_packages_search(open_figure, page):
    page.clock.install()
    figure = open_figure("search")
    figure.get_by_role("button", name="Play").click()
    page.clock.run_for(60_000)
    search = paper.branch_and_bound(THREE_RATIOS, eps=0.001)
    assert bold_numbers(figure) == [search.branchings, 0]
    expect(figure.locator(".formula")).to_contain_text(f"UB = {search.fun:.4f}")
    expect(figure.get_by_role("button", name="Play")).to_be_visible()


@pytest.mark.parametrize("device", DEVICES)
def test_start_and_constraint_move_the_levels(open_figure, device):
    figure = open_figure("level", device)
    start, constraint = (figure.get_by_role("slider", name=name) for name in ("starting point", "constraint"))
    drag(start, device, right=-25, down=90)
    assert (place(start) < [0.8, 1.6]).all()
    assert bold_numbers(figure)[0] == pytest.approx(THREE_RATIOS.objective(place(start)), rel=0.01)

    drag(constraint, device, right=-90, down=90)
    foot = place(constraint)
    optimum = solve(THREE_RATIOS.replace(A_ub=[foot], b_ub=[foot @ foot])).fun
    assert optimum > 1.02 * solve(THREE_RATIOS).fun, "the constraint cuts off the first optimum"
    figure.get_by_role("slider", name="step").press("End")
    expect(figure.get_by_role("status")).to_contain_text("the method stops")
    assert bold_numbers(figure) == pytest.approx([optimum, optimum], rel=0.01)


@pytest.mark.parametrize("name", PAGES)
def test_labels_keep_their_size_on_a_phone(open_figure, name):
    heights = (
        open_figure(name, "touch").locator("text").evaluate_all("all => all.map(t => t.getBoundingClientRect().height)")
    )
    assert min(height for height in heights if height) >= 11


def test_same_figures_in_jupyter(open_notebook, page):
    calls = ", ".join(f"live_figure({name!r})" for name in PAGES)
    cells = [nbformat.v4.new_code_cell(f"from mlfp_nb.explore import live_figure\ndisplay({calls})")]
    kernel = {"name": "python3", "display_name": "Python 3"}
    open_notebook("figures", nbformat.v4.new_notebook(cells=cells, metadata={"kernelspec": kernel}))
    page.locator(".jp-Cell .cm-content").press("Control+Enter")

    end = page.get_by_role("slider", name="lower end")
    drag(end, "mouse", right=40)
    dragged = place(end)
    assert dragged > 0.8
    page.keyboard.press("ArrowRight")
    assert place(end) > dragged

    for key in "Enter", "ArrowDown", "Enter":
        page.locator("mlfp-search").get_by_role("application").press(key)
    assert bold_numbers(page.locator("mlfp-search"))[0] == 2

    start = page.get_by_role("slider", name="starting point")
    drag(start, "keyboard", down=25)
    assert list(place(start)) == [1, 2]
