"""The notebook that each page offers for download. As a script, writes the standalone ones to a folder."""

import re
import sys
from pathlib import Path

import nbformat
from execnb.nbio import mk_cell
from nbdev.config import get_config
from nbdev.process import Processor

from tools.docs.cells import place

# These pages export nothing, and their visible cells need only the installed package. .ci/run checks that.
STANDALONE = ("index.ipynb", "tours/*.ipynb", "guide/*.ipynb", "applications/*.ipynb")
# A cell that writes part of the page, and whose code the reader never sees.
UNSEEN = re.compile(r"^#\| *(hide|echo: *false)\s*$", re.M)


def shows_code(cell) -> bool:
    return cell.cell_type == "code" and not UNSEEN.search(cell.source)


def standalone_pages() -> list[Path]:
    return sorted(path.resolve() for pattern in STANDALONE for path in get_config().nbs_path.glob(pattern))


def for_download(path: Path) -> nbformat.NotebookNode:
    "A standalone page as the reader sees it. Any other page comes whole, as it needs its hidden cells."
    notebook = nbformat.read(path, 4)
    if path.resolve() in standalone_pages():
        notebook.cells = [cell for cell in notebook.cells if cell.cell_type != "code" or shows_code(cell)]
    return notebook


class offer_notebook(Processor):
    "Put a link to the page's notebook under its title, unless the page shows no code."

    def begin(self):
        if not any(map(shows_code, self.nb.cells)):
            return
        page = place(self.nb)
        copy = get_config().config_path / "_proc/notebooks" / page
        copy.parent.mkdir(parents=True, exist_ok=True)
        nbformat.write(for_download(Path(self.nb.path_)), copy)
        link = f'[Download this notebook](/notebooks/{page.as_posix()}){{.download download="{page.name}"}}'
        self.nb.cells.insert(1, mk_cell(link, "markdown"))


if __name__ == "__main__":
    for path in standalone_pages():
        if any(map(shows_code, (notebook := for_download(path)).cells)):
            nbformat.write(notebook, Path(sys.argv[1], f"{path.parent.name}-{path.name}"))
