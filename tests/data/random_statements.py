"""Draws the statements of a function or of the main block."""

import itertools

import in_use
import syntax as s
from random_expressions import KEYS, Expressions
from random_types import routes_from
from syntax import BOOL, INT, REAL, TEXT

SPACE = s.Literal(TEXT, b" ")


class Statements(Expressions):
    def __init__(self, random, types, has_data):
        super().__init__(random, types, has_data)
        self.summaries = {}
        self.may_break_rule = False
        self.may_be_refused = False  # if so, the rule is kept only as far as the compiler can see
        self.exempt = []  # the statements, or a loop's subject, that break it
        self.overlap = None  # or a function, and a var that has a part for each of its parameters
        self.reads_numbers = False
        self.function = None  # in the main block
        self.loops = []  # the open ones: a ForIn with no body, or None for another kind
        self.numbers = itertools.count()

    def new_variable(self, type, kind):
        return s.Variable(f"{kind[0]}{next(self.numbers)}", type, kind)

    def depth(self):
        return self.random.choice([0, 1, 1, 2, 2, 3])

    def body(self, function, count):
        outer, self.function = self.variables, function
        self.variables = outer + (function.parameters if function else [])
        statements = self.keeping_rule(self.declaration) + self.block(count, 2, is_outermost=True)
        if function and function.parameters and function.parameters[0].kind == "counter":
            statements += self.recursion()
        statements += self.report()
        if function and function.result:
            statements += self.keeping_rule(self.ending)
        self.variables = outer
        return statements

    def block(self, count, nesting, is_outermost=False):
        outer = self.variables
        statements = [statement for _ in range(count) for statement in self.keeping_rule(lambda: self.statement(nesting))]
        if not is_outermost:
            # A variable outlasts its block, where it may be unassigned. One that hides a var must stay.
            names = {variable.name for variable in outer}
            self.variables = [v for v in self.variables if v.name in names or self.chance(0.08)]
        return statements

    def keeping_rule(self, make):
        """Draws again while the statements would be in-use, except once in a program that may be."""
        while True:
            variables = self.variables
            self.focus = self.target or (self.random.choice(variables[-3:]) if self.chance(0.4) else None)
            statements = nest = make()
            for loop in filter(None, reversed(self.loops)):
                nest = [s.ForIn(loop.variable, loop.subject, nest)]
            has_exempt = any(tree in self.exempt for statement in nest for tree in s.descendants(statement))
            if has_exempt or in_use.summary_of(nest, self.summaries).verdict == in_use.Verdict.SAFE:
                return statements
            if self.may_break_rule and self.chance(0.3):
                self.may_break_rule = False
                self.exempt = [statement.subject if isinstance(statement, s.ForIn) else statement for statement in statements]
                return statements
            self.variables = variables

    def statement(self, nesting):
        return self.first_of(*self.makers(nesting))

    def makers(self, nesting):
        nested = 1 if nesting > 0 else 1e-9
        return (
            (3, self.declaration),
            (6, self.assignment),
            (1.5, self.append),
            (6, self.change),
            (4, self.call_statement),
            (2.5, self.overlapping_call),
            (2.5, self.output),
            (1, self.read),
            (3 if self.loops else 0.4, self.exit),
            (2 * nested, lambda: self.branch(nesting - 1)),
            (3 * nested, lambda: self.for_in(nesting - 1)),
            (1.5 * nested, lambda: self.counted_loop(nesting - 1)),
        )

    def filling(self, place, depth):
        """Statements that give elements to the arrays and maps in a place, and memory of their own to its texts."""
        type = place.type
        if not self.has_data:
            return []
        if type == TEXT and self.chance(0.8):
            return [s.Assign(place, s.Binary(TEXT, "+", place, self.literal(TEXT, 0)))]
        if depth == 0 or not s.is_compound(type):
            return []
        if isinstance(type, s.Record):
            return [entry for name in type.fields for entry in self.filling(self.select(place, [name], 0), depth - 1)]
        if isinstance(type, s.Map):
            keys = dict.fromkeys(self.random.sample(KEYS[type.key], depth))
            parts = [s.Index(type.element, place, s.Literal(type.key, key)) for key in keys]
            entries = [s.Assign(part, self.wanted(type.element, 0)) for part in parts]
        else:
            parts = [s.Index(type.element, place, s.integer(0))]
            entries = [s.Perform(s.Builtin(None, "push", [place, self.wanted(type.element, 0)]))]
        return entries + (self.filling(parts[0], depth - 1) if self.chance(0.3) else [])

    def declaration(self, type=None):
        variable = self.new_variable(type or self.any_type(), "local")
        form = self.random.choice(["assigned", "assigned", "inferred", "typed"] + ["zero"] * self.has_data)
        if form == "zero":
            statement = s.Declare(variable, None, True)
        elif form == "typed":
            statement = s.Declare(variable, self.wanted(variable.type, self.depth()), True)
        elif form == "inferred":
            statement = s.Declare(variable, self.value(variable.type, self.depth()), False)
        else:
            statement = s.Assign(s.name_of(variable), self.value(variable.type, self.depth()))
        hidden = [v for v in self.variables if v.kind == "var" and v is not self.target and not isinstance(v.type, s.Map)]
        if form == "zero" and hidden and self.chance(0.3):
            variable.name = self.random.choice(hidden).name
        self.variables = [v for v in self.variables if v.name != variable.name] + [variable]
        return [statement]

    def assignment(self):
        is_scalar = self.chance(0.3)
        place = self.place(lambda type: is_scalar or s.is_compound(type) or type == TEXT, self.depth(), is_assigned=True)
        return place and [s.Assign(place, self.wanted(place.type, self.depth()))]

    def append(self):
        place = self.place(lambda type: type == TEXT, 1, is_assigned=True)
        if not place:
            return None
        value = place
        for _ in range(self.random.randint(1, 2)):
            value = s.Binary(TEXT, "+", value, self.value(TEXT, self.depth()))
        return [s.Assign(place, value)]

    def change(self):
        depth = self.depth()
        place = self.place(s.is_container, depth, is_changed=True)
        if not place:
            return None
        element = place.type.element

        def perform(name, *arguments):
            return [s.Perform(s.Builtin(None, name, [place, *arguments]))]

        if isinstance(place.type, s.Map):
            return self.first_of(
                (8, lambda: [s.Assign(self.select(place, [None], depth), self.wanted(element, depth))]),
                (2, lambda: perform("remove", self.key(place.type.key, depth))),
                (0.5, lambda: perform("clear")),
            )
        return self.first_of(
            (8, lambda: perform("push", self.wanted(element, depth))),
            (2, lambda: perform("insert", self.small(depth, 1), self.wanted(element, depth))),
            (0.7, lambda: perform("pop")),
            (0.7, lambda: perform("remove", self.index(place, depth))),
            (1.5, lambda: perform("resize", self.small(depth, 7))),
            (0.5, lambda: perform("clear")),
            (2, lambda: not isinstance(element, s.Map) and perform("sort")),
            (1, lambda: perform("reverse")),
        )

    def output(self):
        items = [self.value(self.any_type(), self.depth()) for _ in range(self.random.randint(1, 2))]
        return [s.Print(items, "write" if self.chance(0.2) else "print")]

    def call_statement(self):
        call = self.call(lambda result: True, self.depth())
        return call and [s.Perform(call)]

    def overlapping_call(self):
        if not self.overlap or self.overlap[1] not in self.variables:
            return None
        function, whole = self.overlap
        routes = [[steps for steps, end in routes_from(whole.type, 2) if end == p.type] for p in function.parameters]
        return [s.Perform(s.Call(None, function, [self.select(s.name_of(whole), self.random.choice(r), 0) for r in routes]))]

    def read(self):
        place = self.reads_numbers and self.place(lambda type: s.read_as(type) in (INT, REAL), 1, is_assigned=True)
        return place and [s.Read(place)]

    def failure(self):
        return [s.Perform(s.Builtin(None, "fail", [self.value(TEXT, 1)]))]

    def returning(self):
        result = self.function.result
        return [s.Return(result and self.wanted(result, self.depth()))]

    def ending(self):
        if self.chance(0.04):
            return [s.If(self.value(BOOL, 1), self.returning(), []), *self.failure()]
        return self.returning()

    def exit(self):
        condition = self.value(BOOL, 1)
        last = self.first_of(
            (6, lambda: self.loops and [s.Jump(self.random.choice(["break", "continue"]))]),
            (3, lambda: self.function and self.returning()),
            (0.5, self.failure),
        )
        before = self.assignment() if self.chance(0.4) else None
        return [s.If(condition, (before or []) + last, [])]

    def branch(self, nesting):
        condition, body = self.value(BOOL, 2), self.block(self.random.randint(1, 2), nesting)
        otherwise = self.branch(nesting) if self.chance(0.15) else self.block(self.random.randint(0, 2), nesting)
        return [s.If(condition, body, otherwise)]

    def loop_body(self, loop, variable, nesting):
        self.loops.append(loop)
        self.variables = [*self.variables, variable]
        body = self.block(self.random.randint(1, 3), nesting)
        self.variables = [v for v in self.variables if v is not variable]
        self.loops.pop()
        return body

    def loop_over(self, subject):
        is_map = isinstance(subject.type, s.Map)
        variable = self.new_variable(subject.type.key, "key") if is_map else self.new_variable(subject.type.element, "element")
        return s.ForIn(variable, subject, [])

    def for_in(self, nesting):
        def header():
            subject = self.chance(0.7) and self.place(s.is_container, 1)
            return [self.loop_over(subject or self.value(self.type_where(s.is_container), 2))]

        [loop] = self.keeping_rule(header)
        body = self.loop_body(loop, loop.variable, nesting)
        if self.chance(0.5):
            body.append(s.Print([s.name_of(loop.variable)]))
        return [s.ForIn(loop.variable, loop.subject, body)]

    def counted_loop(self, nesting):
        counter = self.new_variable(INT, "counter")
        if self.chance(0.6):
            # The long ones make arrays and maps outgrow their first blocks.
            last = s.integer(self.random.choice([9, 18, 35])) if not self.loops and self.chance(0.25) else self.small(1, 3)
            return [s.For(counter, last, self.loop_body(None, counter, nesting))]
        name = s.name_of(counter)
        condition = s.Binary(BOOL, "and", s.Binary(BOOL, "<", name, s.integer(3)), self.value(BOOL, 2))
        count = s.Assign(name, s.Binary(INT, "+", name, s.integer(1)))
        return [s.Assign(name, s.integer(0)), s.While(condition, [count, *self.loop_body(None, counter, nesting)])]

    def recursion(self):
        function = self.function

        def call():
            arguments = [self.argument(parameter, 1) for parameter in function.parameters]
            call = s.Call(function.result, function, arguments)
            return [s.Print([call]) if function.result else s.Perform(call)]

        self.summaries[function] = in_use.Summary()
        return [s.If(s.Binary(BOOL, ">", s.name_of(function.parameters[0]), s.integer(0)), self.keeping_rule(call), [])]

    def report(self):
        """Prints only some variables, so that the others have had their last use."""
        shown = [v for v in self.variables if v.kind in ("local", "parameter") and self.chance(0.5)]
        return [s.Print([item for variable in shown for item in (s.name_of(variable), SPACE)])] if shown else []
