"""What a program must do. Every read copies, nothing moves, and a reference is a path that is
followed anew at each use."""

from collections import Counter
from dataclasses import dataclass, field

import syntax as s
from operations import FUNCTIONS, OPERATORS, require
from values import Failure, Unsuitable, copy, fit, render, size, sort_key, zero

MAX_WORK = 30_000  # for one call from the host, in steps and copied values
MAX_SIZE = 1_500
MAX_DEPTH = 20
HOST_TEXT = b"the host's own, a,b"
BYTE_ORDER_MARK = "\ufeff".encode()


class Dangling(Exception):
    """An array or a map was resized or replaced while a loop or an argument referred to it."""


class Leave(Exception):
    def __init__(self, word, value=None):
        self.word, self.value = word, value


@dataclass(eq=False)
class Cell:
    value: object = None  # until it is assigned


@dataclass(eq=False)
class Reference:
    cell: Cell
    keys: tuple = ()
    holds: tuple = ()  # those of the arguments that it came through


@dataclass
class Outcome:
    code: str
    output: bytes
    steps: int
    failure: Failure = field(default=None, compare=False)


def _guard(selector):
    if isinstance(selector.base.type, s.Map):
        return s.Binary(s.BOOL, "in", selector.index, selector.base)
    return s.Binary(s.BOOL, "<", selector.index, s.length_of(selector.base))


class Run:
    def __init__(self, program):
        self.program = program
        self.globals, self.frame = {}, {}
        self.features = Counter()
        self.states = None  # or a set, which gets what `show` would print after each change
        self._start(None)
        for definition in program.definitions:
            self.define(definition)

    def _start(self, max_steps):
        self.max_steps, self.steps, self.work, self.depth = max_steps, 0, 0, 0
        self.output, self.input, self.holds = [], self.program.input.removeprefix(BYTE_ORDER_MARK), []

    def define(self, definition):
        value = self.value(definition.value) if definition.value else zero(definition.variable.type)
        self.globals[definition.variable] = Reference(Cell(value))

    def call(self, name, argument=HOST_TEXT, max_steps=None):
        """Executes a function that takes nothing, an int or a text, or the main block, as a host would."""
        self._start(max_steps)
        self._note_state()
        failure = None
        try:
            if name == "main":
                self.frame = {}
                self.block(self.program.main)
            else:
                function = self.program.function(name)
                self._enter(function, [Reference(Cell(argument))])
        except Failure as error:
            failure = error
        code = failure.code if failure else "none"
        self.features[code] += 1
        return Outcome(code, b"".join(self.output), self.steps, failure)

    def _note_state(self):
        if self.states is not None:
            shown = [item.variable for line in self.program.function("show").body for item in line.items]
            self.states.add(b"".join(render(self.globals[variable].cell.value) + b"\n" for variable in shown))

    def _spend(self, work):
        self.work += work
        if work > MAX_SIZE or self.work > MAX_WORK or self.depth > MAX_DEPTH:
            raise Unsuitable

    def _step(self):
        self._spend(10)
        require(self.steps != self.max_steps, "step-limit")
        self.steps += 1

    def _copy(self, value):
        self._spend(size(value))
        return copy(value)

    # Places

    def _variable(self, variable):
        return self.globals.get(variable) or self.frame.setdefault(variable, Reference(Cell()))

    def _locate(self, expression):
        """Evaluates the root and the indexes, and finds nothing yet."""
        root = s.root_of(expression)
        start = self._variable(root.variable) if isinstance(root, s.Name) else Reference(Cell(self.value(root)))
        require(start.cell.value is not None, "unassigned")
        selectors = s.selectors_of(expression)
        keys = [self.value(step.index) if isinstance(step, s.Index) else step.name for step in selectors]
        return start, list(zip(selectors, keys))

    def _follow(self, reference):
        value = reference.cell.value
        for key in reference.keys:
            value = value[key]
        return value

    def _find(self, located, adds_keys=False):
        found, steps = located
        for selector, key in steps:
            whole = self._follow(found)
            if isinstance(selector.base.type, s.Map):
                if key not in whole:
                    if not adds_keys:
                        raise Failure("missing-key", _guard(selector), selector, list(whole))
                    self._check_holds(found, only_grows=True)
                    whole[key] = zero(selector.type)
                    self._note_state()
            elif isinstance(selector, s.Index) and not 0 <= key < len(whole):
                raise Failure("out-of-bounds", _guard(selector), selector, range(len(whole)))
            found = Reference(found.cell, (*found.keys, key), found.holds)
        return found

    def _check_holds(self, changed, only_elements=False, only_grows=False):
        length = len(changed.keys)
        for held in self.holds:
            is_within = held.cell is changed.cell and held.keys[:length] == changed.keys
            is_spared = only_elements if len(held.keys) == length else only_grows
            if is_within and held not in changed.holds and not is_spared:
                raise Dangling

    def _store(self, place, evaluate):
        located = (self._variable(place.variable), []) if isinstance(place, s.Name) else self._locate(place)
        value = evaluate()
        target = self._find(located, adds_keys=True)
        value = fit(value, place.type, self.program.wraps)
        self._check_holds(target)
        if target.keys:
            self._follow(Reference(target.cell, target.keys[:-1]))[target.keys[-1]] = value
        else:
            target.cell.value = value
        self._note_state()

    # Expressions

    def value(self, expression):
        self.features[type(expression).__name__] += 1
        match expression:
            case s.Literal(_, value):
                return value
            case s.Name() | s.Index() | s.Field():
                return self._copy(self._follow(self._find(self._locate(expression))))
            case s.ListOf(s.Map()):
                return {}
            case s.ListOf(array, items):
                return [self._fitted(item, array.element) for item in items]
            case s.Construct(record, items):
                value = zero(record)
                value.update(zip(record.fields, map(self._fitted, items, record.fields.values())))
                return value
            case s.NewArray(array, length):
                return self._zeros(self.value(length), array.element)
            case s.Call(_, function, arguments):
                return self._call(function, arguments)
            case s.Builtin(_, name, arguments):
                self.features[name] += 1
                return self._builtin(name, arguments)
            case s.Binary(_, "and", left, right):
                return self.value(left) and self.value(right)
            case s.Binary(_, "or", left, right):
                return self.value(left) or self.value(right)
            case s.Binary(result, operator, left, right):
                self.features[operator] += 1
                value = OPERATORS[operator](self.value(left), self.value(right))
                self._spend(size(value))
                return fit(value, result, self.program.wraps, "overflow")
            case s.Not(_, operand):
                return not self.value(operand)
            case s.Widen(_, operand):
                return float(self.value(operand))
            case s.Choice(_, condition, chosen, otherwise):
                return self.value(chosen if self.value(condition) else otherwise)

    def _fitted(self, expression, type):
        return fit(self.value(expression), type, self.program.wraps)

    def _zeros(self, count, type):
        require(count >= 0, "negative-length")
        self._spend(count)
        return [zero(type) for _ in range(count)]

    def _argument(self, argument):
        if not s.is_compound(argument.type) or not s.is_place(argument):
            return Reference(Cell(self.value(argument)))
        found = self._find(self._locate(argument))
        keys, value = found.keys, self._follow(found)
        while keys and type(value) not in (list, dict):
            keys = keys[:-1]
            value = self._follow(Reference(found.cell, keys))
        if type(value) not in (list, dict):
            return found
        self.holds.append(Reference(found.cell, keys))
        return Reference(found.cell, found.keys, (*found.holds, self.holds[-1]))

    def _call(self, function, arguments):
        outer_holds = len(self.holds)
        references = [self._argument(argument) for argument in arguments]
        self._step()
        if function.is_extern:  # the host's own call is no step
            self.features["extern"] += 1
            function = function.body[0].value.function
        result = self._enter(function, references)
        del self.holds[outer_holds:]
        return result

    def _enter(self, function, references):
        caller, self.frame = self.frame, dict(zip(function.parameters, references))
        self.depth += 1
        try:
            self.block(function.body)
        except Leave as leave:
            return leave.value
        finally:
            self.frame = caller
            self.depth -= 1

    def _builtin(self, name, arguments):
        if name == "at_end":
            return not self.input
        if name == "read_line":
            require(self.input, "end-of-input", s.Not(s.BOOL, s.Builtin(s.BOOL, "at_end", [])))
            line, end, self.input = self.input.partition(b"\n")
            return line.removesuffix(b"\r") if end else line
        first, *others = arguments
        if not s.is_container(first.type):
            return self._copy(FUNCTIONS[name](*map(self.value, arguments)))
        located = self._locate(first) if s.is_place(first) else (Reference(Cell(self.value(first))), [])
        values = [self.value(other) for other in others]
        if name in FUNCTIONS:
            return self._copy(FUNCTIONS[name](self._follow(self._find(located)), *values))
        if name in ("push", "insert"):
            values[-1] = fit(values[-1], first.type.element, self.program.wraps)
        target = self._find(located, adds_keys=name == "push")
        result = self._change(name, first, self._follow(target), values)
        self._check_holds(target, only_elements=name in s.REORDERERS)
        self._note_state()
        return result

    def _change(self, name, place, whole, values):
        has_elements = s.Binary(s.BOOL, ">", s.length_of(place), s.integer(0))
        match name, *values:
            case "push", value:
                whole.append(value)
            case ("pop",):
                require(whole, "out-of-bounds", has_elements)
                return whole.pop()
            case "insert", index, value:
                require(0 <= index <= len(whole), "out-of-bounds", has_elements)
                whole.insert(index, value)
            case "remove", key if isinstance(whole, dict):
                return whole.pop(key, None) is not None
            case "remove", index:
                require(0 <= index < len(whole), "out-of-bounds", has_elements)
                return whole.pop(index)
            case "resize", length:
                whole[:] = (whole + self._zeros(length, place.type.element))[:length]
            case ("clear",):
                whole.clear()
            case ("sort",):
                whole.sort(key=sort_key)
            case ("reverse",):
                whole.reverse()

    # Statements

    def block(self, statements):
        for statement in statements:
            try:
                self._execute(statement)
            except Failure as failure:
                failure.statement = failure.statement or statement
                raise

    def _execute(self, statement):
        self.features[type(statement).__name__] += 1
        match statement:
            case s.Assign(place, value):
                self._store(place, lambda: self.value(value))
            case s.Declare(variable, value):
                self._store(s.name_of(variable), lambda: self.value(value) if value else zero(variable.type))
            case s.Perform(call):
                self.value(call)
            case s.Print(items, word):
                self.features[word] += 1
                for item in items:
                    self.output.append(render(self.value(item)))
                self.output.append(b"\n" * (word == "print"))
            case s.Read(place):
                self._store(place, lambda: self._read_number(place.type))
            case s.If(condition, body, otherwise):
                self.block(body if self.value(condition) else otherwise)
            case s.While(condition, body):
                while self.value(condition) and self._iterate(body):
                    pass
            case s.For(variable, last, body):
                last, counter = self.value(last), self._variable(variable).cell
                counter.value = 0
                while counter.value <= last and self._iterate(body):
                    counter.value += 1
            case s.ForIn(variable, subject, body):
                self._for_in(variable, subject, body)
            case s.Jump(word):
                self.features[word] += 1
                raise Leave(word)
            case s.Return(value):
                raise Leave("return", value and self.value(value))

    def _read_number(self, type):
        require(self.input.strip(), "end-of-input")
        word, *rest = self.input.split(maxsplit=1)
        self.input = b"".join(rest)
        return float(word) if s.read_as(type) == s.REAL else int(word)

    def _iterate(self, body):
        """Whether the loop goes on."""
        self._step()
        try:
            self.block(body)
        except Leave as leave:
            if leave.word == "return":
                raise
            return leave.word == "continue"
        return True

    def _for_in(self, variable, subject, body):
        found = self._find(self._locate(subject))
        whole = self._follow(found)
        if isinstance(whole, dict):
            meanings = [Reference(Cell(key)) for key in whole]
        else:
            meanings = [Reference(found.cell, (*found.keys, index), found.holds) for index in range(len(whole))]
        outer_holds = len(self.holds)
        self.holds.append(Reference(found.cell, found.keys))
        try:
            for self.frame[variable] in meanings:
                if not self._iterate(body):
                    break
        finally:
            del self.holds[outer_holds:]
