"""The nbdev processors, named in settings.ini, that turn a notebook's cells into a page."""

import ast
import base64
import io
import os
import re
from pathlib import Path

from execnb.nbio import mk_cell
from nbdev.config import get_config
from nbdev.frontmatter import FrontmatterProc
from nbdev.process import Processor
from nbdev.processors import exec_show_docs
from PIL import Image

from tools.docs.api import addresses

# A name in backticks. The earlier alternatives match what must stay as it is: fenced code, a heading or a link.
NAME = re.compile(r"^```.*?^```|^#[^\n]*|\[[^][]*\]\([^)]*\)|`([\w.]+)(?:\(\))?`|`[^`]*`", re.M | re.S)
CHECK = re.compile(r"\[([^][]*)\]\((?:\.\./)*(checks/[\w/]+\.ipynb)\)")


def place(notebook) -> Path:
    "A notebook's path under nbs/."
    return Path(notebook.path_).resolve().relative_to(get_config().nbs_path.resolve())


class read_title(FrontmatterProc):
    "Make a page's title from its first cell, as nbdev does, but keep any prose after the title and the summary."

    def begin(self):
        super().begin()
        first = self.nb.cells[0]
        if parts := re.fullmatch(r"(# [^\n]*+(?:\s*>[^\n]*)?+(?:\s*- [\w-]+: [^\n]*)*+)\s+(\S.*)", first.source, re.S):
            first.source, prose = parts[1], mk_cell(parts[2], "markdown")
            prose.directives_ = {}
            self.nb.cells.insert(1, prose)


class run_doc_cells(exec_show_docs):
    "Run a page's `#| exec_doc` cells, whose output is too large, or too soon stale, to be saved."

    def begin(self):
        self.nb.has_docs_ = any("exec_doc" in cell.directives_ for cell in self.nb.cells)
        if self.nb.has_docs_:
            super().begin()

    def end(self):
        "nbdev would save the state of every widget here, which a static page cannot use."


class fold_exports(Processor):
    "Drop hidden cells, and fold each `#| export` cell under the names that it defines. `#| exports` stays open."

    def begin(self):
        cells, imports = [], []
        for cell in self.nb.cells:
            if cell.directives_.keys() & {"hide", "default_exp"}:
                continue
            summary = self.summary(cell) if cell.directives_.keys() & {"export", "exporti"} else None
            if summary and "code-fold:" not in cell.directives_:
                cell.source = f'#| code-fold: true\n#| code-summary: "{summary}"\n{cell.source}'
            (imports if summary == "The module's imports" else cells).append(cell)
        self.nb.cells = cells + imports  # so that a page opens with its prose

    @staticmethod
    def summary(cell) -> str:
        statements = ast.parse(cell.source).body
        if names := [f"`{node.name}`" for node in statements if isinstance(node, ast.FunctionDef | ast.ClassDef)]:
            return "Source of " + ", ".join(names)
        if any(isinstance(node, ast.Import | ast.ImportFrom) for node in statements):
            return "The module's imports"
        assigned = [node.targets[0] for node in statements if isinstance(node, ast.Assign)]
        assigned += [node.target for node in statements if isinstance(node, ast.AnnAssign)]
        names = dict.fromkeys(f"`{ast.unparse(target).partition('[')[0]}`" for target in assigned)
        return "Source of " + ", ".join(names) if names else "Source"


def is_set_up(statement: ast.stmt) -> bool:
    "Whether a statement is an import, or the call that sets the figures' style."
    return isinstance(statement, ast.Import | ast.ImportFrom) or ast.unparse(statement).endswith("use_style()")


def pictures(cell) -> list:
    return [output for output in cell.get("outputs", []) if "image/png" in output.get("data", {})]


class fold_imports(Processor):
    "Fold each cell of several imports that stands before the page's first picture."

    def begin(self):
        for cell in self.nb.cells:
            if pictures(cell):
                return
            if cell.cell_type == "code" and "code-fold:" not in cell.source:
                statements = cell.parsed_() or []
                if len(statements) > 1 and all(map(is_set_up, statements)):
                    cell.source = f"#| code-fold: true\n#| code-summary: Imports\n{cell.source}"


class lead_with_picture(Processor):
    "Show a lesson's first picture after its opening words too, if a screen of open code stands before it."

    SCREEN = 20  # lines, which with their prose fill one

    def begin(self):
        if place(self.nb).parts[0] not in ("applications", "paper"):
            return
        lines = 0
        for cell in self.nb.cells:
            if pictures(cell) or "live_figure(" in cell.source:
                if pictures(cell) and lines >= self.SCREEN:
                    self.lead_with(cell)
                return
            if cell.cell_type == "code" and "code-fold:" not in cell.source:
                lines += len(cell.source.splitlines())

    def lead_with(self, cell):
        lead = mk_cell("#| echo: false\n#| fig-alt: The picture that the first example below draws.\n")
        lead.outputs = pictures(cell)[:1]
        lead.directives_ = {}
        opening = next(i for i, other in enumerate(self.nb.cells) if other.cell_type == "markdown")
        self.nb.cells.insert(opening + 1, lead)


class link_names(Processor):
    "Link each public name in backticks to the reference. A link to nbs/checks/, which has no pages, becomes a path."

    def cell(self, cell):
        if cell.cell_type == "markdown":
            cell.source = NAME.sub(self.link, CHECK.sub(r"\1 (`nbs/\2`)", cell.source))

    def link(self, match: re.Match) -> str:
        if match[1] not in addresses():
            return match[0]
        address = Path(os.path.relpath(addresses()[match[1]], place(self.nb).parent))
        return f"[{match[0]}]({address.as_posix()}){{.api-link}}"


class inline_html(Processor):
    "Drop saved widgets, and pass HTML output as Markdown. Quarto would load scripts from a CDN for either."

    def begin(self):
        self.nb.metadata.pop("widgets", None)

    def cell(self, cell):
        for output in cell.get("outputs", []):
            data = output.get("data", {})
            if "application/vnd.jupyter.widget-view+json" in data:
                data.clear()
            elif "text/html" in data:
                html = "".join(data["text/html"])
                if "<script" in html:  # a table that a script writes is not Quarto's to restyle
                    html = f"<!--| quarto-html-table-processing: none -->\n{html}"
                output["data"] = {"text/markdown": ["```{=html}\n", html, "\n```"]}


class scroll_wide_pictures(Processor):
    "Mark each picture whose labels a phone would shrink too far. The style sheet lets it scroll sideways instead."

    WIDEST = 600  # pixels: one panel in the package's style is narrower, and two are wider

    def cell(self, cell):
        files = [io.BytesIO(base64.b64decode("".join(output["data"]["image/png"]))) for output in pictures(cell)]
        if any(Image.open(file).width > self.WIDEST for file in files):
            cell.source = f"#| classes: wide-picture\n{cell.source}"
