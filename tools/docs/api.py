"""The public names, and the Markdown that documents each from its signature and comments."""

import ast
import inspect
import re
import textwrap
from collections.abc import Mapping
from functools import cache
from importlib import import_module
from typing import Any, NamedTuple

from IPython.display import Markdown
from nbdev.config import get_config

# The pages in nbs/reference/. A name of `mlfp_nb` itself is listed here, and any other goes by its module.
TOP_LEVEL_PAGES = {
    "problem": ["Problem", "read"],
    "solve": ["solve", "solve_many", "conflict", "Conflict"],
    "result": ["Result", "Marginals", "Step", "Certificate", "verify", "Verification", "save_result", "read_result"],
}


class Public(NamedTuple):
    "A public name, the module to import it from, and the page of nbs/reference/ that documents it."

    name: str
    module: str
    page: str
    value: Any


class Parameter(NamedTuple):
    "A function's parameter, or a record's field."

    name: str
    annotation: str
    default: str
    comment: str


def public_modules() -> list[Any]:
    "The modules that settings.ini calls public. Their `__all__` are the public names."
    return [import_module(name) for name in get_config().public_modules.split()]


def _page_of(module: str) -> str:
    "A module's names go on the page of its folder. Each bridge has a `solve`, and so needs a page of its own."
    parts = module.split(".")
    return parts[-1] if parts[-1] in ("pyomo", "pulp") else parts[1]


@cache
def public_names() -> list[Public]:
    "Every public name, in the order of the reference."
    top, *others = public_modules()
    pages = {name: page for page, names in TOP_LEVEL_PAGES.items() for name in names}
    assert set(pages) == set(top.__all__), f"TOP_LEVEL_PAGES in {__file__} must list the names of {top.__name__}"
    return [Public(name, top.__name__, page, getattr(top, name)) for name, page in pages.items()] + [
        Public(name, module.__name__, _page_of(module.__name__), getattr(module, name))
        for module in others
        for name in sorted(module.__all__, key=str.lower)
    ]


def anchor(name: str) -> str:
    "The id of a name's heading. The prefix keeps Quarto from reading it as a cross-reference."
    return "api-" + name.replace(".", "-")


@cache
def addresses() -> dict[str, str]:
    "Where the reference documents each way of writing a public name or member, as a path under nbs/."
    found: dict[str, str] = {}
    for public in public_names():
        for name in [public.name, *(f"{public.name}.{member}" for member in members(public.value))]:
            parts = f"{public.module}.{name}".split(".")
            for start in range(public.module.count(".") + 2):
                found.setdefault(".".join(parts[start:]), f"reference/{public.page}.ipynb#{anchor(name)}")
    return found


def _parsed(value: Any) -> tuple[Any, list[str]]:
    source = textwrap.dedent(inspect.getsource(value))
    return ast.parse(source).body[0], source.splitlines()


def _declarations(node: Any) -> list[tuple[str, Any, Any]]:
    "The name, the node and the default of each parameter of a function, or of a class's constructor."
    if isinstance(node, ast.ClassDef):
        for inner in node.body:
            if isinstance(inner, ast.FunctionDef) and inner.name == "__init__":
                return _declarations(inner)
        fields = [field for field in node.body if isinstance(field, ast.AnnAssign)]
        return [
            (f.target.id, f, None if isinstance(f.value, ast.Call) else f.value) for f in fields
        ]  # not `field(...)`
    args = node.args
    positional = args.posonlyargs + args.args
    defaults = [None] * (len(positional) - len(args.defaults)) + args.defaults
    found = [(arg.arg, arg, default) for arg, default in zip(positional, defaults) if arg.arg not in ("self", "cls")]
    if args.vararg or args.kwonlyargs:
        found.append((f"*{args.vararg.arg}" if args.vararg else "*", args.vararg, None))
    found += [(arg.arg, arg, default) for arg, default in zip(args.kwonlyargs, args.kw_defaults)]
    return found + ([(f"**{args.kwarg.arg}", args.kwarg, None)] if args.kwarg else [])


def parameters(value: Any) -> list[Parameter]:
    "Each public parameter of a function or class, with the comment that ends its line."
    node, lines = _parsed(value)
    found = []
    for name, declared, default in _declarations(node):
        if declared and not name.startswith("_"):
            last = default or declared
            comment = lines[last.end_lineno - 1].encode()[last.end_col_offset :].decode().partition("#")[2].strip()
            found.append(
                Parameter(name, *(ast.unparse(n) if n else "" for n in (declared.annotation, default)), comment)
            )
    return found


def members(value: Any) -> dict[str, Any]:
    "A class's own public methods and properties, as functions."
    if not inspect.isclass(value):
        return {}
    defined = [node.name for node in _parsed(value)[0].body if isinstance(node, ast.FunctionDef)]
    found = {name: getattr(value, name) for name in defined if name == "__call__" or not name.startswith("_")}
    return {name: getattr(m, "fget", None) or getattr(m, "func", m) for name, m in found.items()}


def _default(node: Any, owner: Any) -> str:
    "A parameter's default as a signature shows it. A private constant is replaced by its value."
    if isinstance(node, ast.Name) and node.id.startswith("_"):
        return f"={getattr(inspect.getmodule(owner), node.id)!r}"
    return f"={ast.unparse(node)}" if node else ""


def _signature(name: str, value: Any) -> str:
    node = _parsed(value)[0]
    returns = f" -> {ast.unparse(node.returns)}" if getattr(node, "returns", None) else ""
    if any("property" in ast.unparse(decorator) for decorator in node.decorator_list):
        return name + returns.replace(" ->", ":")
    shown = (n + _default(default, value) for n, _, default in _declarations(node) if n[0] != "_")
    return f"{name}({', '.join(shown)}){returns}"


def _table(rows: list[Parameter]) -> str:
    def code(text: str) -> str:
        # A bar inside backticks splits a row for some Markdown readers, and an entity is safe for all.
        return "<code>" + re.sub(r"[^\w ]", lambda match: f"&#{ord(match[0])};", text) + "</code>"

    lines = [f"| {code(r.name)} | {code(r.annotation)} | {r.comment.replace('|', '&#124;')} |" for r in rows]
    return "\n".join(["| Name | Type | Meaning |", "|---|---|---|", *lines]) if rows else ""


def _description(value: Any) -> str:
    if isinstance(value, Mapping):
        return "A mapping with the keys " + ", ".join(f"`{key}`" for key in value) + "."
    return inspect.getdoc(value) or ""


def _card(name: str, value: Any, level: int) -> str:
    "A heading, then the signature, the docstring and a table of the parameters."
    parts = [_description(value)]
    if not isinstance(value, Mapping):
        parts = [f"```python\n{_signature(name, value)}\n```", *parts, _table(parameters(value))]
    return "\n\n".join([f"{'#' * level} `{name}` {{#{anchor(name)}}}", "::: api", *parts, ":::"])


def _source(value: Any) -> str:
    "A link to the notebook that exports a function or a class."
    if isinstance(value, Mapping):
        return ""
    notebook = re.search(r"File to edit: \S*nbs/(\S+\.ipynb)", inspect.getsource(inspect.getmodule(value)))[1]
    return f" · [source](../{notebook})"


def cards(page: str) -> Markdown:
    "The body of a page in nbs/reference/."
    blocks = []
    for name, module, _, value in (public for public in public_names() if public.page == page):
        heading, body = _card(name, value, 2).split("\n\n", 1)
        blocks += [heading, f"[`from {module} import {name}`{_source(value)}]{{.api-origin}}", body]
        blocks += [_card(f"{name}.{member}", function, 3) for member, function in members(value).items()]
    return Markdown("\n\n".join(blocks))


def index() -> Markdown:
    "A table of names for each public module."
    lines = []
    for module in public_modules():
        # A relative link in a module's summary works only on that module's own page.
        about = re.sub(r"\[([^][]*)\]\((?!\w+:)[^)]*\)", r"\1", inspect.getdoc(module))
        lines += ["", f"## {module.__name__}", "", about, "", "| Name | What it is |", "|---|---|"]
        for name, _, page, value in (public for public in public_names() if public.module == module.__name__):
            summary = _description(value).partition("\n\n")[0].replace("\n", " ").replace("|", "&#124;")
            lines.append(f"| [`{name}`](../reference/{page}.ipynb#{anchor(name)}) | {summary} |")
    return Markdown("\n".join(lines))
