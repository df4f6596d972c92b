"""Keep the Internals and all folded code out of the site's search. Quarto runs this after it renders."""

import html
import json
import os
import re
from functools import cache
from pathlib import Path

UNREAD = re.compile(r'<details class="code-fold">.*?</details>|<a [^>]*class="download".*?</a>', re.S)


@cache
def unread_texts(page: Path) -> list[str]:
    "The text of a page's folded cells and of its link to the notebook, the longest first."
    texts = (html.unescape(re.sub(r"<[^>]*>", "", part)).strip() for part in UNREAD.findall(page.read_text("utf-8")))
    return sorted(texts, key=len, reverse=True)


def without_unread(entry: dict, site: Path) -> dict:
    text = html.unescape(entry["text"])
    for unread in unread_texts(site / entry["href"].partition("#")[0]):
        text = text.replace(unread, "")
    return entry | {"text": html.escape(text.strip(), quote=False)}


def main() -> None:
    if ".html" not in os.environ["QUARTO_PROJECT_OUTPUT_FILES"]:
        return  # the README has no search
    site = Path(os.environ["QUARTO_PROJECT_OUTPUT_DIR"])
    entries = json.loads((site / "search.json").read_text("utf-8"))
    kept = [without_unread(entry, site) for entry in entries if "Internals" not in entry.get("crumbs", [])]
    (site / "search.json").write_text(json.dumps(kept), "utf-8")


if __name__ == "__main__":
    main()
