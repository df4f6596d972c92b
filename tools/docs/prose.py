"""Quarto's Markdown, rewritten for JupyterLab, which knows neither callouts nor citations nor the other pages."""

import posixpath
import re
import unicodedata
from functools import cache
from pathlib import Path

from nbdev.config import get_config

CALLOUT = re.compile(r"^::: *\{(\.callout[^\n]*)\}\n(?:#+ ([^\n]*)\n)?(.*?)^:::$", re.M | re.S)
CODE_OR_MATHS = re.compile(r"(^```.*?^```|`[^`\n]*`|\$\$.*?\$\$|\$[^$\n]*\$)", re.M | re.S)
CITATION = re.compile(r"\[(@\w+(?:; @\w+)*)\]|(?<![\w.])@(\w+)")
LOCAL_LINK = re.compile(r"\[((?:[^][]|\[[^][]*\])*)\]\(((?:[\w./-]+\.ipynb)?(?:#[\w-]+)?)\)")
PAGE_OPTION = re.compile(r"\n+- order: .*| *\{#[\w-]+\}$", re.M)
ACCENTS = {'"': "\u0308", "'": "\u0301", "`": "\u0300", "^": "\u0302"}


def _plain(tex: str) -> str:
    accented = re.sub(r"""\\(["'`^])(\w)""", lambda match: match[2] + ACCENTS[match[1]], tex)
    return unicodedata.normalize("NFC", re.sub(r"[{}\\]", "", accented))


@cache
def bibliography() -> dict[str, dict[str, str]]:
    "The fields of each entry of references.bib, which has one field to a line."
    entries = re.findall(r"^@\w+\{(\w+),(.*?)^\}", (get_config().nbs_path / "references.bib").read_text(), re.M | re.S)
    return {
        key: {name: _plain(value) for name, value in re.findall(r"(\w+) = \{(.*)\}", body)} for key, body in entries
    }


def _authors(entry: dict[str, str]) -> str:
    surnames = [author.partition(",")[0] for author in entry["author"].split(" and ")]
    return " and ".join(surnames) if len(surnames) < 3 else f"{surnames[0]} et al."


class Prose:
    "Rewrites the Markdown cells of one page, and remembers what they cite."

    def __init__(self, page: Path) -> None:
        self.page = page
        self.cited: dict[str, dict[str, str]] = {}

    def __call__(self, text: str) -> str:
        text = CALLOUT.sub(self._callout, PAGE_OPTION.sub("", text))
        parts = CODE_OR_MATHS.split(LOCAL_LINK.sub(self._link, text))
        parts[::2] = [CITATION.sub(self._citation, part) for part in parts[::2]]
        return "".join(parts)

    @staticmethod
    def _callout(match: re.Match) -> str:
        options, heading, body = match.groups()
        named = re.search(r'title="([^"]*)"', options)
        title = named[1] if named else heading or "Note"
        state = "" if 'collapse="true"' in options else " open"
        return f"<details{state}><summary>{title}</summary>\n\n{body.strip()}\n\n</details>"

    def _link(self, match: re.Match) -> str:
        "A link to the site if settings.ini gives its address, and otherwise the link's words alone."
        words, target = match.groups()
        config = get_config()
        if not target:
            return match[0]
        if not config.doc_host or "checks/" in target:
            return words
        if target.startswith("#"):
            target = self.page.name + target
        path = posixpath.normpath(f"/{config.doc_baseurl}/{self.page.parent.as_posix()}/{target}").lstrip("/")
        return f"[{words}]({config.doc_host}/{path.replace('.ipynb', '.html')})"

    def _citation(self, match: re.Match) -> str:
        entries = {key: bibliography()[key] for key in re.findall(r"@(\w+)", match[0])}
        self.cited |= entries
        if match[2]:
            return f"{_authors(entries[match[2]])} ({entries[match[2]]['year']})"
        return "(" + "; ".join(f"{_authors(entry)} {entry['year']}" for entry in entries.values()) + ")"

    def references(self) -> str:
        "A list of the works cited so far."
        lines = []
        for entry in self.cited.values():
            source = entry.get("journal") or entry.get("booktitle") or entry.get("publisher", "")
            lines.append(f"- {entry['author']} ({entry['year']}). *{entry['title']}*. {source}".strip())
        return "\n".join(["## References\n", *sorted(lines)])
