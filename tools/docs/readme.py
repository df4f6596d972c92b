"""Write README.md and its picture from nbs/index.ipynb. With --check, only say whether they are current."""

import base64
import re
import sys
from pathlib import Path

import nbformat

INDEX, README, PICTURE = Path("nbs/index.ipynb"), Path("README.md"), Path("nbs/assets/readme.png")
RELATIVE_LINK = re.compile(r"\]\((?![a-z]+:|#)")


def contents() -> dict[Path, bytes]:
    "What each written file should hold."
    blocks, files = ["<!-- Written from nbs/index.ipynb by `make export`. Edit that notebook. -->"], {}
    for cell in nbformat.read(INDEX, 4).cells:
        if cell.cell_type == "markdown":
            blocks.append(RELATIVE_LINK.sub("](nbs/", cell.source))
            continue
        options = dict(re.findall(r"^#\| *([\w-]+):? *(.*)$", cell.source, re.M))
        if "hide" in options:
            continue
        if options.get("echo") != "false":
            code = re.sub(r"^#\|.*\n", "", cell.source, flags=re.M)
            blocks.append(f"```python\n{code}\n```")
        for output in cell.outputs:
            if "image/png" in output.get("data", {}):
                if files:
                    sys.exit(f"{INDEX} has more than one picture, and the README takes one")
                files[PICTURE] = base64.b64decode(output.data["image/png"])
                blocks.append(f"![{options.get('fig-alt', '')}]({PICTURE.as_posix()})")
            elif "text/markdown" in output.get("data", {}):
                blocks.append(output.data["text/markdown"])
            else:
                blocks.append(f"```text\n{(output.get('text') or output.data['text/plain']).rstrip()}\n```")
    return files | {README: ("\n\n".join(blocks) + "\n").encode()}


def write() -> None:
    for path, data in contents().items():
        path.write_bytes(data)


def check() -> None:
    for path, data in contents().items():
        if not path.exists() or path.read_bytes() != data:
            sys.exit(f"{path} differs from {INDEX}: run `make export`")


if __name__ == "__main__":
    check() if "--check" in sys.argv else write()
