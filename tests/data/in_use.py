"""Says whether a program breaks the rule that no reference dangles.

A path is a variable followed by field names, with ANY for each index. A function's summary has the
paths that it resizes or assigns, and its hazards: pairs of a held and a changed path, which conflict
if a call makes them overlap."""

from dataclasses import dataclass, field
from enum import IntEnum

import syntax as s

ANY = "[]"
NEW_KEY = "+"  # ends the path of a map that only gains a key
LONGEST_PATH = 9  # in a summary, which recursion would otherwise make endless


class Verdict(IntEnum):
    SAFE = 0
    EITHER = 1  # the compiler may accept it or not
    IN_USE = 2


@dataclass
class Summary:
    changes: dict = field(default_factory=dict)  # each with the verdict of a conflict
    hazards: dict = field(default_factory=dict)
    verdict: Verdict = Verdict.SAFE


def verdict_of(program, follows_externs):
    """The compiler cannot follow externs. What they would break is refused when the host calls back."""
    summaries = {function: Summary() for function in program.functions}
    for function in program.functions:
        if follows_externs or not function.is_extern:
            summarize(function, summaries)
    return max(summary.verdict for summary in [summary_of(program.main, summaries), *summaries.values()])


def summarize(function, summaries):
    """Adds the function's summary to those of its callees."""
    trees = (tree for statement in function.body for tree in s.descendants(statement))
    recurses = any(isinstance(tree, s.Call) and tree.function is function for tree in trees)
    summaries[function] = Summary()
    while (summary := summary_of(function.body, summaries)) != summaries[function]:
        summaries[function] = summary
        if not recurses:
            break


def summary_of(statements, summaries):
    walk = _Walk(summaries)
    for statement in statements:
        walk.visit(statement)
    return walk.summary


def _is_shared(path):
    return path[0].kind in ("var", "parameter") and len(path) - (path[-1] == NEW_KEY) <= LONGEST_PATH


def _record(table, key, verdict):
    table[key] = max(verdict, table.get(key, verdict))


class _Walk:
    def __init__(self, summaries):
        self.summaries, self.summary = summaries, Summary()
        self.held = []
        self.loops = {}  # for each loop's variable, the path that the loop is over

    def path(self, place):
        root = s.root_of(place)
        if not isinstance(root, s.Name):
            return (s.Variable("", root.type, "local"),)
        start = (*self.loops[root.variable], ANY) if root.variable.kind == "element" else (root.variable,)
        return start + tuple(step.name if isinstance(step, s.Field) else ANY for step in s.selectors_of(place))

    def meet(self, held, changed, verdict):
        if held[0] is changed[0]:
            if held[: len(changed)] == changed or (*held, NEW_KEY) == changed:
                self.summary.verdict = max(self.summary.verdict, verdict)
        elif _is_shared(held) and _is_shared(changed) and "parameter" in (held[0].kind, changed[0].kind):
            _record(self.summary.hazards, (held, changed), verdict)

    def change(self, path, verdict=Verdict.IN_USE):
        for held in self.held:
            self.meet(held, path, verdict)
        if _is_shared(path):
            _record(self.summary.changes, path, verdict)

    def add_keys(self, place):
        for step in s.selectors_of(place):
            if isinstance(step.base.type, s.Map):
                path = self.path(step.base)
                key = step.index.variable if isinstance(step.index, s.Name) else None
                if not key or key.kind != "key" or self.loops[key] != path:
                    self.change((*path, NEW_KEY))
                elif ANY in path:  # perhaps another map than the loop's
                    self.change((*path, NEW_KEY), Verdict.EITHER)

    def visit(self, tree):
        if isinstance(tree, s.ForIn):
            self.visit(tree.subject)
            self.loops[tree.variable] = self.path(tree.subject)
            self.held.append(self.loops[tree.variable])
            for statement in tree.body:
                self.visit(statement)
            self.held.pop()
            return
        if isinstance(tree, s.Call):
            self.call(tree.function, tree.arguments)
            return
        for child in s.children(tree):
            self.visit(child)
        match tree:
            case s.Assign(place) | s.Read(place):
                self.add_keys(place)
                if s.is_compound(place.type):
                    self.change(self.path(place))
            case s.Builtin(_, name, [place, *_]) if name in s.RESIZERS:
                self.change(self.path(place))
                if name == "push":
                    self.add_keys(place)
            case s.Builtin(_, name, [place]) if name in s.REORDERERS:
                self.change((*self.path(place), ANY))

    def holds_of(self, argument, is_resized):
        """An array or a map holds its elements. A record, or what may be resized, holds whatever it lies in."""
        path = self.path(argument)
        holds = [path] if s.is_container(argument.type) else []
        if ANY in path and (is_resized or not holds):
            holds.append(path[: len(path) - 1 - path[::-1].index(ANY)])
        return holds

    def call(self, function, arguments):
        callee = self.summaries[function]
        outer_holds = len(self.held)
        paths, holds = {}, {}
        for parameter, argument in zip(function.parameters, arguments):
            self.visit(argument)
            paths[parameter] = self.path(argument)
            if s.is_compound(argument.type) and s.is_place(argument):
                is_resized = not function.is_extern and not callee.changes.keys().isdisjoint([(parameter,), (parameter, NEW_KEY)])
                holds[parameter] = self.holds_of(argument, is_resized)
                self.held += holds[parameter]
        del self.held[outer_holds:]

        def outside(path):
            return paths.get(path[0], path[:1]) + path[1:]

        for changed, verdict in callee.changes.items():
            self.change(outside(changed), verdict)
            for parameter in holds.keys() - {changed[0]}:
                for hold in holds[parameter]:
                    self.meet(hold, outside(changed), verdict)
        for (held, changed), verdict in callee.hazards.items():
            self.meet(outside(held), outside(changed), verdict)
