"""Which statements of a page's hidden cells its other cells need. The rest are tests, and a reader needs none."""

import ast
import symtable


def _globals_read(table: symtable.SymbolTable) -> set[str]:
    own = {symbol.get_name() for symbol in table.get_symbols() if symbol.is_referenced() and symbol.is_global()}
    return own.union(*map(_globals_read, table.get_children()))


def names(statement: ast.stmt) -> tuple[set[str], set[str]]:
    "The global names that a statement binds, and those that it needs from earlier statements."
    table = symtable.symtable(ast.unparse(statement), "<cell>", "exec")
    bound = {symbol.get_name() for symbol in table.get_symbols() if symbol.is_assigned() or symbol.is_imported()}
    if isinstance(statement, ast.Assign):
        return bound, _globals_read(table)
    if isinstance(statement, ast.AugAssign):
        return bound, _globals_read(table) | bound
    return bound, _globals_read(table) - bound


class Needs:
    "The names that later cells need. Give it a page's code cells from the last to the first."

    def __init__(self) -> None:
        self.needed: set[str] = set()

    def keep(self, source: str, whole: bool) -> str:
        "A cell's source: whole, or only what binds a needed name or sets the figures' style."
        lines = source.splitlines()
        kept: list[str] = []
        for statement in reversed(ast.parse(source).body):
            bound, read = names(statement)
            if whole or bound & self.needed or ast.unparse(statement).endswith("use_style()"):
                self.needed = (self.needed - bound) | read
                first = min(node.lineno for node in [statement, *getattr(statement, "decorator_list", [])])
                kept[:0] = lines[first - 1 : statement.end_lineno]
        return source if whole else "\n".join(kept)
