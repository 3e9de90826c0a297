"""Makes a failing program smaller, for as long as it still fails."""

import syntax as s
from generator import CALLS
from spelling import source_of
from values import zero

NEEDED = {*CALLS, "restart", "again"}


def shrink(program, still_fails):
    """Changes the program in place."""

    def attempt(items, start, count, replacement):
        original = items[:]
        items[start : start + count] = replacement
        if _is_well_formed(program) and still_fails(program):
            return True
        items[:] = original
        return False

    before = None
    while before != (before := source_of(program)):
        _remove_statements(program, attempt)
        for body in _bodies(program, with_externs=False):
            for statement in body:
                _simplify(statement, attempt)
    for record in reversed(program.records[:]):
        if source_of(program).count(record.name) == 1:
            program.records.remove(record)


def _bodies(program, with_externs=True):
    functions = [function for function in program.functions if with_externs or not function.is_extern]
    return [program.definitions, program.main, *(function.body for function in functions)]


def _remove_statements(program, attempt):
    for block in s.blocks_of(program):
        if not block or block not in s.blocks_of(program) or attempt(block, 0, len(block), []):
            continue
        for position, statement in reversed(list(enumerate(block))):
            parts = [getattr(statement, name) for name in ("body", "otherwise") if getattr(statement, name, None)]
            any(attempt(block, position, 1, replacement) for replacement in [[], *parts])
    for items in program.functions, program.definitions:
        for position in reversed(range(len(items))):
            if getattr(items[position], "name", None) not in NEEDED:
                attempt(items, position, 1, [])


def _simpler(expression):
    """Other expressions of its type."""
    type = expression.type
    if type is None or isinstance(expression, (s.Literal, s.Name)):
        return []
    parts = [part for part in s.descendants(expression) if part is not expression and part.type == type]
    literals = [s.Literal(type, zero(type))] if type in (s.INT, s.REAL, s.BOOL, s.TEXT) else []
    shorter = [s.ListOf(type, expression.items[:-1])] if isinstance(expression, s.ListOf) and expression.items else []
    return [part for part in literals + parts + shorter if s.needs_context(expression) or not s.needs_context(part)]


class _Slot:
    """An attribute of a node, as a list of one."""

    def __init__(self, tree, name):
        self.tree, self.name = tree, name

    def __getitem__(self, where):
        return [getattr(self.tree, self.name)][where]

    def __setitem__(self, _where, items):
        setattr(self.tree, self.name, *items)


def _simplify(tree, attempt):
    if isinstance(tree, s.Print) and len(tree.items) > 1:
        for position in reversed(range(len(tree.items))):
            attempt(tree.items, position, 1, [])
    for name, part in vars(tree).items():
        items = part if isinstance(part, list) else _Slot(tree, name)
        for position, child in enumerate(items[:]):
            if isinstance(child, s.Expression) and name not in ("call", "place"):
                any(attempt(items, position, 1, [simpler]) for simpler in _simpler(child))
    for child in s.children(tree):
        _simplify(child, attempt)


def _is_well_formed(program):
    """Whether each name still means what it did. The compiler finds the other faults, and so fails in another way."""
    known = set()

    def visit(tree):
        match tree:
            case s.Name(_, variable):
                return variable in known
            case s.Call(_, function) if function not in program.functions:
                return False
            case s.Declare(variable, value) | s.Assign(s.Name(_, s.Variable(kind="local" | "counter") as variable), value):
                is_typed = variable in known or not value or getattr(tree, "shows_type", False) or not s.needs_context(value)
                is_sound = is_typed and (not value or visit(value))
                is_hidden = isinstance(tree, s.Assign) and any(v.name == variable.name and v is not variable for v in known)
                known.add(variable)
                return is_sound and not (is_hidden and variable not in declared)
            case s.For(variable) | s.ForIn(variable):
                known.add(variable)
        return all(map(visit, s.children(tree)))

    declared = {x.variable for block in s.blocks_of(program) for x in block if isinstance(x, s.Declare)}
    known.update(parameter for function in program.functions for parameter in function.parameters)
    return all(visit(statement) for body in _bodies(program) for statement in body)
