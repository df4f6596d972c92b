"""The public names, and the Markdown that documents each from its signature and comments."""

import ast
import inspect
import pkgutil
import re
import sys
import textwrap
from collections.abc import Mapping
from functools import cache
from importlib import import_module
from typing import Any, NamedTuple

from nbdev.config import get_config


class Parameter(NamedTuple):
    "A function's parameter, or a record's field."

    name: str
    annotation: str
    default: str
    comment: str


def public_modules() -> list[Any]:
    "The modules that settings.ini calls public. Their `__all__` are the public names."
    names = []
    for entry in get_config().public_modules.split():
        if entry.endswith(".*"):
            inner = pkgutil.iter_modules(import_module(entry[:-2]).__path__)
            names += [entry[:-1] + module.name for module in inner if not module.name.startswith("_")]
        else:
            names.append(entry)
    return [import_module(name) for name in names]


@cache
def public_objects() -> dict[tuple[str, str], Any]:
    "The public functions and classes, by the module that defines each and its name."
    values = (getattr(module, name) for module in public_modules() for name in module.__all__)
    return {(v.__module__, v.__name__): v for v in values if inspect.isfunction(v) or inspect.isclass(v)}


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


def _signature(name: str, value: Any) -> str:
    node = _parsed(value)[0]
    returns = f" -> {ast.unparse(node.returns)}" if getattr(node, "returns", None) else ""
    if any("property" in ast.unparse(decorator) for decorator in node.decorator_list):
        return name + returns.replace(" ->", ":")
    shown = (
        n + (f"={ast.unparse(default)}" if default else "") for n, _, default in _declarations(node) if n[0] != "_"
    )
    return f"{name}({', '.join(shown)}){returns}"


def _table(rows: list[Parameter]) -> str:
    def code(text: str) -> str:
        # A bar inside backticks splits a row for some Markdown readers, and an entity is safe for all.
        return "<code>" + re.sub(r"[^\w ]", lambda match: f"&#{ord(match[0])};", text) + "</code>"

    lines = [f"| {code(r.name)} | {code(r.annotation)} | {r.comment.replace('|', '&#124;')} |" for r in rows]
    return "\n".join(["| Name | Type | Meaning |", "|---|---|---|", *lines]) if rows else ""


def _entry(name: str, value: Any) -> list[str]:
    return [f"```python\n{_signature(name, value)}\n```", inspect.getdoc(value) or "", _table(parameters(value))]


def card(value: Any) -> str:
    "A public function or class: its signature, its docstring and a table of its parameters, then its members'."
    name = value.__name__
    parts = _entry(name, value)
    for member, function in members(value).items():
        parts += _entry(f"{name}.{member}", function)
    return "\n\n".join([f"::: {{.api #api-{name}}}", *filter(None, parts), ":::"])


def _page(name: str, value: Any) -> str:
    "The notebook, under nbs/, that exports `value` as `name`."
    for module in [module for key, module in sys.modules.items() if key.startswith("mlfp_nb.")]:
        if name in getattr(module, "__all__", ()) and getattr(module, name) is value:
            if header := re.search(r"File to edit: \S*nbs/(\S+\.ipynb)", inspect.getsource(module)):
                return header[1]
    raise LookupError(f"no notebook exports {name}")


def index(root: str) -> str:
    "A table of names for each public module. `root` leads from the page that shows it to nbs/."
    lines = []
    for module in public_modules():
        lines += ["", f"## {module.__name__}", "", inspect.getdoc(module), "", "| Name | What it is |", "|---|---|"]
        for name in sorted(module.__all__, key=str.lower):
            value = getattr(module, name)
            if isinstance(value, Mapping):
                anchor, summary = "", "A mapping with the keys " + ", ".join(f"`{key}`" for key in value) + "."
            else:
                anchor, summary = f"#api-{name}", inspect.getdoc(value).partition("\n")[0]
            lines.append(f"| [`{name}`]({root}{_page(name, value)}{anchor}) | {summary} |")
    return "\n".join(lines)
