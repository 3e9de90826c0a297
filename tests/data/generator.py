"""The program of a seed. Besides its random functions, each has these for the host to call:

first           random, like the main block
second(t)       the same, with a text whose bytes last only for the call
restart         gives each var its first value, and fills its arrays and maps
show            prints each var on a line
again(n)        calls restart and first n times

It may call the externs relay0, relay1 and so on, in which the host calls meddle0, meddle1 and so on."""

import itertools
from random import Random

import in_use
import syntax as s
from aimed_statements import AimedStatements
from evaluator import BYTE_ORDER_MARK, Dangling, Run
from mending import mend
from random_expressions import LITERAL_DEPTH, TEXTS
from random_types import SCALARS, arrays_of_numbers, random_types, routes_from
from values import Failure, Unsuitable

CALLS = ["main", "show", "first", "show", "second", "show", "first", "show"]


def program_of(seed):
    for attempt in itertools.count():
        random = Random(f"{seed} {attempt}")
        program = _Generator(random).program()
        try:
            mend(program, [name for name in CALLS if name != "show"], random)
            run = Run(program)
            for name in CALLS:
                run.call(name)
        except Unsuitable:
            continue
        except Dangling:
            pass
        return program


def _perform(function):
    return s.Perform(s.Call(None, function, []))


class _Generator(AimedStatements):
    def __init__(self, random):
        has_data = random.random() < 0.9
        records, types = random_types(random) if has_data else ([], arrays_of_numbers(random))
        super().__init__(random, types, has_data)
        self.made = s.Program(records, [], [], [], b"", wraps=self.chance(0.3))

    def program(self):
        self.define_state()
        self.is_constant, self.reach = False, 0
        restart = self.add(s.Function("restart", [], None, self.restart()))
        self.reach = 3
        self.choose_input()
        self.may_be_refused = self.chance(0.2)
        for number in range(self.random.randint(2, 5)):
            self.add_meddler(number)
        self.may_break_rule = self.chance(0.18)
        compounds = [variable for variable in self.variables if s.is_compound(variable.type)]
        if compounds and self.chance(0.5):
            whole = self.random.choice(compounds)
            self.functions.append(self.overlapping_function(whole))
            self.overlap = self.functions[-1], whole
        for number in range(self.random.randint(1, 4)):
            self.functions.append(self.random_function(f"f{number}"))
        first = self.add(s.Function("first", [], None, []), self.random.randint(2, 5))
        second = self.add(s.Function("second", [self.new_variable(s.TEXT, "parameter")], None, []), self.random.randint(2, 5))
        show = self.add(s.Function("show", [], None, [s.Print([s.name_of(v)]) for v in self.variables if v.kind == "var"]))
        count, counter = self.new_variable(s.INT, "parameter"), self.new_variable(s.INT, "counter")
        last = s.Binary(s.INT, "-", s.name_of(count), s.integer(1))
        self.add(s.Function("again", [count], None, [s.For(counter, last, [_perform(restart), _perform(first)])]))
        self.made.main = [_perform(restart), *self.body(None, self.random.randint(3, 6)), _perform(show)]
        if self.has_data and self.chance(0.2):
            kept = self.place(lambda type: type == s.TEXT, LITERAL_DEPTH, is_assigned=True)
            second.body.insert(0, s.Assign(kept, s.name_of(second.parameters[0])))
        return self.made

    def add(self, function, statements=0):
        """Draws the body, unless it has one. Recursion may break the rule where no one statement does."""
        while True:
            may_break_rule = self.may_break_rule
            if statements:
                function.body = self.body(function, statements)
            in_use.summarize(function, self.summaries)
            if function.is_extern and self.may_be_refused:
                self.summaries[function] = in_use.Summary()
            if may_break_rule or not statements or self.summaries[function].verdict == in_use.Verdict.SAFE:
                self.made.functions.append(function)
                return function

    def statements_on(self, variable, make):
        """With no other variable to change."""
        outer = self.variables
        self.variables = [v for v in outer if v is not variable] + [variable]
        self.changeable = variable
        statements = self.keeping_rule(make)
        self.variables, self.changeable = outer, None
        return statements

    def any_change(self):
        return self.first_of((1, self.assignment), (1, self.append), (2, self.change)) or []

    def add_meddler(self, number):
        parameters = [self.new_variable(self.random.choice(self.types), "parameter")] if self.chance(0.5) else []
        victim = self.random.choice(parameters or [v for v in self.variables if v.kind == "var"])
        body = [*self.statements_on(victim, self.any_change), s.Return(s.integer(self.random.randint(0, 1)))]
        function = self.add(s.Function(f"meddle{number}", parameters, s.INT, body))
        if not parameters and self.chance(0.6 if self.may_be_refused else 0.2):
            function = self.add(s.Function(f"relay{number}", [], s.INT, [s.Return(s.Call(s.INT, function, []))], is_extern=True))
        self.meddlers[function] = victim

    def overlapping_function(self, whole):
        """It reads one parameter while it changes another, or a var. Whether that is in-use depends on the call."""
        parts = [type for _, type in routes_from(whole.type, 2) if s.is_compound(type)]
        read, changed = (self.new_variable(self.random.choice(parts), "parameter") for _ in range(2))
        parameters = [read] if self.chance(0.3) else self.random.sample([read, changed], 2)
        body = self.statements_on(changed if changed in parameters else whole, self.any_change)
        routes = [steps for steps, type in routes_from(read.type, 2) if s.is_container(type)]
        if routes and self.chance(0.6):
            loop = self.loop_over(self.select(s.name_of(read), self.random.choice(routes), -1))
            loop.body = [*body, s.Print([s.name_of(loop.variable)])]
            body = [loop]
        return self.add(s.Function("overlap", parameters, None, [*body, s.Print([s.name_of(read)])]))

    def makers(self, nesting):
        return (
            *super().makers(nesting),
            (40 if self.may_break_rule else 1, self.conflict),
            (40 if self.may_break_rule else 2, self.growth_around_value),
            (1, self.clearing_at_a_distance),
        )

    def clearing_at_a_distance(self):
        place = self.has_data and self.place(s.is_container, -2, is_changed=True)
        return place and [*self.change_by_recursion("clear", place), s.Print([place])]

    def conflict(self):
        """A loop or an argument refers to a part of a var, while something on the way to that part is changed."""
        wholes = [variable for variable in self.variables if variable.kind == "var" and s.is_compound(variable.type)]
        if not self.has_data:
            return self.conflict_without_data()
        if not wholes:
            return None
        whole = s.name_of(self.random.choice(wholes))
        route = self.random.choice([steps for steps, type in routes_from(whole.type, 3) if s.is_compound(type)])
        changed = self.select(whole, route[: self.random.randint(0, len(route))], LITERAL_DEPTH)
        names = ["clear"] * s.is_container(changed.type) + ["reverse"] * 2 * isinstance(changed.type, s.Array)
        name = self.random.choice([None, *names])
        if name and self.chance(0.25):
            change = self.change_by_recursion(name, changed)
        else:
            change = [s.Perform(s.Builtin(None, name, [changed])) if name else s.Assign(changed, changed)]
        return self.holding(whole, route, change)

    def growth_around_value(self):
        """A map gains so many keys that it moves, while a loop or an argument refers to a part of one of its values."""
        cases = [
            (s.name_of(variable), steps, steps + inner)
            for variable in self.variables
            if variable.kind == "var"
            for steps, type in routes_from(variable.type, 1)
            if isinstance(type, s.Map)
            for inner, end in routes_from(type, 2)
            if inner and s.is_container(end)
        ]
        if not cases:
            return None
        whole, to_map, route = self.random.choice(cases)
        grown, counter = self.select(whole, to_map, LITERAL_DEPTH), self.new_variable(s.INT, "counter")
        key = s.Binary(s.INT, "+", s.name_of(counter), s.integer(1000))
        part = s.Index(grown.type.element, grown, key if grown.type.key == s.INT else self.numbered_text(s.name_of(counter)))
        leaves = [steps for steps, type in routes_from(part.type, 2) if type in SCALARS or type in map(s.Array, SCALARS)]
        if not leaves:
            return None
        leaf = self.select(part, self.random.choice(leaves), LITERAL_DEPTH)
        if isinstance(leaf.type, s.Array):
            store = s.Perform(s.Builtin(None, "push", [leaf, self.literal(leaf.type.element, 0)]))
        else:
            store = s.Assign(leaf, self.literal(leaf.type, 0))
        return self.holding(whole, route, [s.For(counter, s.integer(8), [store])], resizes=self.may_break_rule)

    def holding(self, whole, route, change, resizes=False):
        """Makes the change while something refers to the end of the route. A callee that `resizes` it needs its address."""

        def around_change(held):
            if not s.is_container(held.type):
                return [*change, s.Print([held])]
            loop = self.loop_over(held)
            loop.body = [*change, s.Print([s.name_of(loop.variable)])]
            return [loop]

        if self.chance(0.25):
            return around_change(self.select(whole, route, LITERAL_DEPTH))
        passed = self.random.choice([len(route), self.random.randint(0, len(route))])
        argument = self.select(whole, route[:passed], LITERAL_DEPTH)
        parameter = self.new_variable(argument.type, "parameter")
        body = around_change(self.select(s.name_of(parameter), route[passed:], LITERAL_DEPTH))
        if resizes and s.is_container(parameter.type):
            body.append(s.Perform(s.Builtin(None, "clear", [s.name_of(parameter)])))
        function = self.add(s.Function(f"hold{next(self.numbers)}", [parameter], None, body))
        return [s.Perform(s.Call(None, function, [argument]))]

    def conflict_without_data(self):
        array = s.name_of(self.new_variable(self.random.choice(self.types), "local"))
        first, second = (s.Assign(array, self.literal(array.type, 0)) for _ in range(2))
        loop = self.loop_over(array)
        loop.body = [second, s.Print([s.name_of(loop.variable)])]
        return [first, loop]

    def change_by_recursion(self, name, place):
        """The function changes its first array or map, but has called itself with the two exchanged."""
        first, second = (s.name_of(self.new_variable(place.type, "parameter")) for _ in range(2))
        is_outer = s.name_of(self.new_variable(s.BOOL, "parameter"))
        function = s.Function(f"turn{next(self.numbers)}", [first.variable, second.variable, is_outer.variable], None, [])
        inner = s.Perform(s.Call(None, function, [second, first, s.Literal(s.BOOL, False)]))
        function.body = [s.If(is_outer, [inner], [s.Perform(s.Builtin(None, name, [first]))])]
        spare = self.new_variable(place.type, "local")
        call = s.Call(None, self.add(function), [s.name_of(spare), place, s.Literal(s.BOOL, True)])
        return [s.Declare(spare, None, True), s.Perform(call)]

    def random_function(self, name):
        types = [self.any_type() for _ in range(self.random.randint(0, 3))]
        if types and self.chance(0.3):
            types.append(self.random.choice(routes_from(types[0], 2))[1])  # so that the arguments may overlap
        parameters = [self.new_variable(s.read_as(type), "parameter") for type in types]
        if self.chance(0.2):
            parameters.insert(0, self.new_variable(s.INT, "counter"))
        result = self.random.choice([None, s.INT, s.TEXT, self.any_type(), self.any_type(), self.any_type()])
        if not self.has_data and s.is_compound(result):
            result = s.BOOL
        return self.add(s.Function(name, parameters, result, []), self.random.randint(1, 3))

    def define_state(self):
        """Each type of map gets a var, since no expression has such a type by itself."""
        if self.chance(0.3):
            self.define(self.new_variable(self.random.choice(SCALARS), "const"))
        types = [type for type in self.types if isinstance(type, s.Map) or self.chance(0.6)]
        for type in [*types, s.TEXT, self.any_type()] if self.has_data else [*types, s.INT]:
            self.define(self.new_variable(type, "var"))

    def define(self, variable):
        while True:
            inferred = self.value(variable.type, 2) if variable.kind == "const" or self.chance(0.3) else None
            value = inferred or (self.wanted(variable.type, 2) if self.chance(0.85) or not self.has_data else None)
            definition = s.Declare(variable, value, not inferred)
            try:
                Run(self.made).define(definition)
            except (Failure, Unsuitable):
                continue
            self.made.definitions.append(definition)
            self.variables = [*self.variables, variable]
            return

    def restart(self):
        resets, entries = [], []
        for definition in self.made.definitions:
            variable, name = definition.variable, s.name_of(definition.variable)
            if variable.kind == "const":
                continue
            if not self.has_data and s.is_compound(variable.type):
                loop = self.loop_over(name)
                loop.body = [s.Assign(s.name_of(loop.variable), self.literal(s.read_as(loop.variable.type), 0))]
                resets.append(loop)
                continue
            zero = self.new_variable(variable.type, "local")
            resets += [] if definition.value else [s.Declare(zero, None, True)]
            resets.append(s.Assign(name, definition.value or s.name_of(zero)))
            entries += self.filling(name, 3)
        return resets + entries

    def choose_input(self):
        """Lines or numbers: the manual does not say how much white space `read` takes."""
        count = self.random.randint(0, 12)
        if self.chance(0.25):
            self.reads_lines = True
            lines = [self.random.choice(TEXTS) + self.random.choice([b"\n", b"\r\n"]) for _ in range(count)]
            start = BYTE_ORDER_MARK if lines and self.chance(0.3) else b""
            self.made.input = start + b"".join(lines) + self.random.choice([b"", b"last"])
        elif self.chance(0.25):
            self.reads_numbers = True
            self.made.input = b" ".join(b"%d" % self.random.choice([0, 1, 2, 3, 200, 300]) for _ in range(count))
