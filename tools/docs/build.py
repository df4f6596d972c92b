"""Build the site in _docs/: with Quarto where it is installed, and otherwise with smalldocs."""

import shutil
import subprocess
import sys
from collections.abc import Iterator
from pathlib import Path

import yaml
from nbdev.quarto import refresh_quarto_yml
from nbdev.serve import proc_nbs

from tools.docs import katex, readme

NOTEBOOKS, PROCESSED, SITE = Path("nbs"), Path("_proc"), Path("_docs")
QUARTO_ONLY = ("output-file", "html-math-method")


def listed(entry: object) -> Iterator[str]:
    "The notebooks that a sidebar names, at any depth."
    if isinstance(entry, dict | list):
        for inner in entry.values() if isinstance(entry, dict) else entry:
            yield from listed(inner)
    elif isinstance(entry, str) and entry.endswith(".ipynb"):
        yield entry


def check_sidebar() -> None:
    "Stop unless the sidebar names exactly the notebooks outside nbs/checks/."
    sidebar = set(listed(yaml.safe_load(Path("_quarto.yml").read_text(encoding="utf-8"))["website"]["sidebar"]))
    paths = (path.relative_to(NOTEBOOKS) for path in NOTEBOOKS.rglob("*.ipynb"))
    pages = {path.as_posix() for path in paths if not {"checks", ".ipynb_checkpoints"} & set(path.parts)}
    faults = [f"nbs/{page} is missing from the sidebar in _quarto.yml" for page in sorted(pages - sidebar)]
    faults += [f"the sidebar in _quarto.yml names nbs/{page}, which does not exist" for page in sorted(sidebar - pages)]
    if faults:
        sys.exit("\n".join(faults))


def render_without_quarto() -> list[str]:
    "Render the site, and return smalldocs' warnings, such as broken links."
    # The nbdev_proc_nbs command would first try to install Quarto, so its two steps are called directly.
    refresh_quarto_yml()
    proc_nbs(skip_folder_re=r"^[_.]|^checks$")
    run = subprocess.run([sys.executable, "-m", "smalldocs.cli", "render", PROCESSED], capture_output=True, text=True)
    if run.returncode:
        sys.exit(run.stderr)
    shutil.move(PROCESSED / SITE, SITE)
    warnings = [line for line in run.stderr.splitlines() if line.startswith("warning")]
    return [line for line in warnings if not any(option in line for option in QUARTO_ONLY)]


def main() -> None:
    check_sidebar()
    readme.write()  # first, as nbdev_docs overwrites a README that is older than index.ipynb
    for stale in (PROCESSED, SITE):
        shutil.rmtree(stale, ignore_errors=True)
    faults = []
    if shutil.which("quarto"):
        subprocess.run(["nbdev_docs"], check=True)
    else:
        faults = render_without_quarto()
    katex.serve_from(SITE)
    if faults:
        sys.exit("\n".join(faults))
    print(f"To read the site: python3 -m http.server --bind 127.0.0.1 --directory {SITE}")


if __name__ == "__main__":
    main()
