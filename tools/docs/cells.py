"""nbdev processors, named in settings.ini, that keep the exported code on the page: the chapters are literate."""

import ast
import re

from execnb.nbio import mk_cell
from nbdev.frontmatter import FrontmatterProc
from nbdev.process import Processor
from nbdev.processors import exec_show_docs

from tools.docs.api import card, public_objects

LONG = 40  # lines; a longer cell starts folded if its public names are described above it


class read_title(FrontmatterProc):
    "Make a page's title from its first cell, as nbdev does, but keep any prose after the title and the summary."

    def begin(self):
        super().begin()
        first = self.nb.cells[0]
        if parts := re.fullmatch(r"(# [^\n]*\s*(?:>[^\n]*)?)\n\n+([^>\s].*)", first.source, re.S):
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


class show_exports(Processor):
    "Drop hidden cells. Show each exported cell, after a card for each public name that it defines."

    def begin(self):
        cells = self.nb.cells
        self.module = next(
            (f"mlfp_nb.{c.directives_['default_exp'][0]}" for c in cells if "default_exp" in c.directives_), ""
        )
        self.imports = []  # they go last, so that a page opens with its prose
        self.nb.cells = [shown for cell in cells for shown in self.replace(cell)] + self.imports

    def replace(self, cell):
        if cell.directives_.keys() & {"hide", "default_exp"}:
            return []
        if not cell.directives_.keys() & {"export", "exporti", "exports"}:
            return [cell]
        statements = ast.parse(cell.source).body
        names = [node.name for node in statements if isinstance(node, ast.FunctionDef | ast.ClassDef)]
        cards = [card(value) for name in names if (value := public_objects().get((self.module, name)))]
        only_imports = "import " in cell.source and all(
            isinstance(node, ast.Import | ast.ImportFrom | ast.If | ast.Try) for node in statements
        )
        folded = only_imports or (cards and cell.source.count("\n") > LONG)
        summary = f"Imports of {self.module}" if only_imports else "Source"
        cell.source = f'#| code-fold: {"true" if folded else "show"}\n#| code-summary: "{summary}"\n{cell.source}'
        if only_imports:
            self.imports.append(cell)
            return []
        return [*(mk_cell(text, "markdown") for text in cards), cell]


def name_checks(cell):
    "The notebooks in nbs/checks/ are not pages, so a link to one becomes its path."
    if cell.cell_type == "markdown":
        cell.source = re.sub(r"\[([^][]*)\]\((?:\.\./)?(checks/\w+\.ipynb)\)", r"\1 (`nbs/\2`)", cell.source)
