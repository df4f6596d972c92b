"""The site's search: what it finds, what it leaves out, and what its marks do to a page."""

import json
from pathlib import Path

import pytest
from playwright.sync_api import expect

FORMULAS = "all => all.map(formula => formula.textContent)"


@pytest.mark.parametrize(
    "words, target",
    [
        ("time limit", "guide/results.html?q=time limit#time-limit"),
        ("timeout", "guide/results.html?q=timeout#time-limit"),
        ("shadow price", "guide/results.html"),
        ("power control", "power.html"),
    ],
)
def test_first_hit(page, site, words, target):
    page.goto(site)
    page.locator("#quarto-search button").click()
    page.locator("input.aa-Input").fill(words)
    expect(page.locator(f".aa-Item a[href*='{target}']").first).to_be_visible()
    first_hits = page.locator(".aa-Item a").all()[:2]  # the page, and then its section
    assert any(target in hit.get_attribute("href") for hit in first_hits)


def test_index_holds_no_internals_and_no_folded_code():
    entries = json.loads(Path("_docs/search.json").read_text("utf-8"))
    assert {entry["href"].split("/")[0] for entry in entries}.isdisjoint({"core", "solver", "formats", "apps"})
    text = " ".join(entry["text"] for entry in entries)
    assert "half the width, a quarter of the error" in text
    assert [words for words in ("Source of ", "Show the code", "_BERNOULLI", "Download this") if words in text] == []


@pytest.mark.parametrize("name, word", [("errors", "theta"), ("search", "LB")])
def test_marks_leave_formulas_whole(page, site, name, word):
    page.goto(f"{site}paper/{name}.html")
    formulas = page.eval_on_selector_all("main .math", FORMULAS)
    assert any(word.lower() in formula.lower() for formula in formulas)
    page.goto(f"{site}paper/{name}.html?q={word}")
    assert page.eval_on_selector_all("main .math", FORMULAS) == formulas
