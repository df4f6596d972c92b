"""The notebook that each page offers for download. As a script, writes those outside the Internals to a folder."""

import re
import sys
from pathlib import Path

import nbformat
from execnb.nbio import mk_cell
from nbdev.config import get_config
from nbdev.process import Processor
from nbformat import NotebookNode
from nbformat.v4 import new_markdown_cell

from tools.docs.cells import place
from tools.docs.needs import Needs
from tools.docs.prose import Prose

INSTALL = 'To run this notebook, first run `pip install ".[notebooks]"` in a clone of mlfp_nb.'
SLOW = "# This cell takes long. The rest of the notebook runs without it.\n"
DIRECTIVE = re.compile(r"^#\| *([\w-]+).*\n?", re.M)
FOLDED = {"export", "exporti", "code-fold", "echo", "hide"}  # directives whose code the site does not show open
LONGEST_OPEN = 3  # lines: folding saves no room on a shorter cell
WIDGET = "application/vnd.jupyter.widget-view+json"


def directives(cell) -> set[str]:
    return set(DIRECTIVE.findall(cell.source)) if cell.cell_type == "code" else set()


def is_worth_running(cell) -> bool:
    "Whether the site shows a cell's code, or the cell draws a live figure."
    shown = not directives(cell) & {"hide", "echo", "default_exp"}
    return cell.cell_type == "code" and (shown or "live_figure(" in cell.source)


def _as_markdown(cell: NotebookNode) -> str:
    "A cell of a solution, with its text and its pictures."
    if cell.cell_type == "markdown":
        return cell.source
    if "hide" in directives(cell):
        return ""
    parts = [f"```python\n{DIRECTIVE.sub('', cell.source)}\n```"]
    for output in cell.outputs:
        data = output.get("data", {"text/plain": output.get("text")})
        if "image/png" in data:
            parts.append(f"![The solution's picture](data:image/png;base64,{data['image/png'].strip()})")
        else:
            parts.append(data.get("text/markdown") or f"```text\n{data['text/plain'].rstrip()}\n```")
    return "\n\n".join(parts)


def _join_solutions(cells: list[NotebookNode]) -> list[NotebookNode]:
    "JupyterLab folds only within one Markdown cell, so a callout that spans several cells becomes one."
    joined = cells[:1]
    for cell in cells[1:]:
        if joined[-1].cell_type == "markdown" and len(re.findall(r"^:::", joined[-1].source, re.M)) % 2:
            joined[-1].source += f"\n\n{_as_markdown(cell)}"
        else:
            joined.append(cell)
    return joined


def _written_prose(cell: NotebookNode) -> NotebookNode:
    "An unseen cell that only writes part of the page, as what it wrote. Any other cell is unchanged."
    texts = [output.get("data", {}).get("text/markdown") for output in cell.get("outputs", [])]
    if "echo" in directives(cell) and texts and all(texts):
        return new_markdown_cell("\n\n".join(texts), id=cell.id)
    return cell


def _tidy_code(cell: NotebookNode, needs: Needs) -> None:
    found = directives(cell)
    is_test = "hide" in found or "flipbook(explore" in cell.source  # saved frames stand in for a kernel
    cell.source = needs.keep(DIRECTIVE.sub("", cell.source), whole=not is_test).strip()
    cell.outputs = [output for output in cell.outputs if not is_test and WIDGET not in output.get("data", {})]
    if found & FOLDED and len(cell.source.splitlines()) > LONGEST_OPEN:
        cell.metadata["jupyter"] = {"source_hidden": True}
    if "notest" in found and "exec_doc" not in found:
        cell.source = SLOW + cell.source
        cell.metadata["tags"] = ["skip-execution"]


def for_download(page: Path) -> NotebookNode:
    "A page under nbs/ as a notebook that stands alone: it holds no tests, and nothing that only Quarto reads."
    notebook = nbformat.read(get_config().nbs_path / page, 4)
    cells = [_written_prose(cell) for cell in _join_solutions(notebook.cells) if cell.cell_type != "raw"]
    needs = Needs()
    for cell in reversed(cells):
        if cell.cell_type == "code":
            _tidy_code(cell, needs)
    prose = Prose(page)
    for cell in cells:
        if cell.cell_type == "markdown":
            cell.source = prose(cell.source)
    cells[0].source += f"\n\n{INSTALL}"
    if prose.cited:
        cells.append(new_markdown_cell(prose.references(), id="references"))
    notebook.cells = [cell for cell in cells if cell.source]
    notebook.metadata.pop("widgets", None)
    return notebook


def main_pages() -> list[Path]:
    "The pages that the sidebar lists before the Internals, and that offer a notebook."
    folder = get_config().nbs_path
    sidebar = (folder / "_quarto.yml").read_text().partition("sidebar:")[2].partition("section: Internals")[0]
    pages = map(Path, re.findall(r"[\w/]+\.ipynb", sidebar))
    return [page for page in pages if any(map(is_worth_running, nbformat.read(folder / page, 4).cells))]


class offer_notebook(Processor):
    "Put a link to the page's notebook under its title, unless there is nothing in it to run."

    def begin(self):
        page = place(self.nb)
        if page.parts[0] == "checks" or not any(map(is_worth_running, self.nb.cells)):
            return
        copy = get_config().config_path / "_proc/notebooks" / page
        copy.parent.mkdir(parents=True, exist_ok=True)
        nbformat.write(for_download(page), copy)
        link = f'[Download this notebook](/notebooks/{page.as_posix()}){{.download download="{page.name}"}}'
        self.nb.cells.insert(1, mk_cell(link, "markdown"))


if __name__ == "__main__":
    for page in main_pages():
        nbformat.write(for_download(page), Path(sys.argv[1], "-".join(page.parts)))
