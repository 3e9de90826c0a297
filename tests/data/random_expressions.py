"""Draws well-typed expressions and places from the variables and functions that are in scope."""

import syntax as s
from operations import LIBM
from random_types import SCALARS, routes_from
from syntax import BOOL, INT, REAL, TEXT

INTS = [0, 0, 1, 1, 1, 2, 2, 3, 4, 5, 7, 9, 17, 100]
EDGES = [-1, 255, 256, 32767, -32769, 2**31, 0xD800, 0x10FFFF, 2**62, 2**63 - 1]
REALS = [0.0, -0.0, 0.5, 1.0, -1.5, 0.1, 2.25, 1e16, 1e300]
KEYS = {INT: [0, 1, 1, 2, -7], TEXT: [b"a", b"a", b"b", b"", b"a key that is longer than most"]}
LONG_TEXT = b"a,b a\x1f,\x0b" * 18
TEXTS = [
    LONG_TEXT,
    *KEYS[TEXT],
    *[b",", b" ", b"ab", b"12", b"-3", b"2.5", b"a,b,,ab", b" To be\tor not\r\n", "né €😀".encode()],
    *[b'"q\\', b"\0\x01\x7f", b"\xff\xc3", b"fifteen letters", b"abababababababab,abababababababab,ab"],
]
LITERAL_DEPTH = -9  # a place that is selected at this depth has only literals as indexes
COMPARISONS = ["=", "<>", "<", "<=", ">", ">="]


def _needs_data(made):
    return any(s.needs_data(part) for tree in (made if isinstance(made, list) else [made]) for part in s.descendants(tree))


class Expressions:
    def __init__(self, random, types, has_data):
        self.random, self.types, self.has_data = random, types, has_data
        self.variables, self.functions = [], []
        self.focus = None  # a variable to prefer, so that one statement names it several times
        self.target = None  # or one that stays in focus, and that operands read, change and take
        self.meddlers = {}  # functions that return an int, each with the var or parameter that it changes
        self.changeable = None  # or the only variable that may be changed
        self.reads_lines = False
        self.is_constant = True
        self.reach = 3  # the most selectors in a place

    def chance(self, probability):
        return self.random.random() < probability

    def first_of(self, *makers):
        """Tries (weight, maker) pairs in a random order, until one makes something."""
        for _, make in sorted(makers, key=lambda maker: self.random.expovariate(maker[0])):
            variables = self.variables
            if (made := make()) and (self.has_data or not _needs_data(made)):
                return made
            self.variables = variables
        return None

    def any_type(self):
        if self.target and self.chance(0.7):
            return s.read_as(self.random.choice(routes_from(self.target.type, self.random.randint(0, 2)))[1])
        return self.random.choice(self.types if self.chance(0.65) else SCALARS)

    def type_where(self, suits):
        types = [type for type in self.types if suits(type)]
        return self.random.choice(types) if types else None

    # Places

    def place(self, suits, depth, is_changed=False, is_assigned=False):
        """One whose type suits, or None."""
        candidates, weights = [], []
        for variable in self.variables:
            is_fixed = variable.kind in ("const", "key", "counter") or self.changeable not in (None, variable)
            if is_fixed and (is_changed or is_assigned):
                continue
            if variable.kind == "var" and self.is_constant:
                continue
            is_reference = variable.kind == "parameter" and s.is_compound(variable.type)
            preference = 60 if variable is self.target else 12 if variable is self.focus else 1
            weight = (1 if variable.kind in ("var", "const") else 2.5) * preference
            for steps, end in routes_from(variable.type, self.reach):
                if suits(end) and (steps or not (is_assigned and is_reference)):
                    candidates.append((variable, steps))
                    weights.append(weight * 0.5 ** len(steps))
        if not candidates:
            return None
        variable, steps = self.random.choices(candidates, weights)[0]
        if not self.focus or (not self.target and self.chance(0.15)):
            self.focus = variable
        return self.select(s.name_of(variable), steps, depth)

    def select(self, base, steps, depth):
        for step in steps:
            if step:
                base = s.Field(base.type.fields[step], base, step)
            else:
                base = s.Index(base.type.element, base, self.index(base, depth - 1))
        return base

    def index(self, base, depth):
        if depth < LITERAL_DEPTH:
            if isinstance(base.type, s.Map):
                return s.Literal(base.type.key, self.random.choice(KEYS[base.type.key]))
            return s.integer(self.random.randint(0, 1))
        if isinstance(base.type, s.Map):
            return self.key(base.type.key, depth)
        if s.is_place(base) and self.chance(0.1):
            return s.Binary(INT, "-", s.length_of(base), s.integer(1))
        return self.small(depth, 1)

    def key(self, type, depth):
        in_loops = [variable for variable in self.variables if variable.kind in ("key", "counter") and variable.type == type]
        if in_loops and self.chance(0.6):
            return s.name_of(self.random.choice(in_loops))
        counters = [variable for variable in self.variables if variable.kind == "counter"]
        if type == TEXT and counters and self.chance(0.4):
            return self.numbered_text(s.name_of(counters[-1]))
        if self.target and depth >= -1 and self.chance(0.5):
            return self.value(type, -1)
        if depth >= 0 and self.chance(0.25):
            return self.value(type, depth)
        return s.Literal(type, self.random.choice(KEYS[type]))

    def numbered_text(self, number):
        """For the numbers from 0, texts of every length that all start alike."""
        length = s.Binary(INT, "&", s.Binary(INT, "*", number, s.integer(self.random.choice([1, 1, 23]))), s.integer(63))
        return s.Builtin(TEXT, "slice", [s.Literal(TEXT, LONG_TEXT), s.integer(0), length])

    def small(self, depth, mask):
        """An int that is seldom outside 0 to `mask`."""
        if self.chance(0.006):
            return s.integer(self.random.choice([-1, 21]))
        if self.target and depth >= -1 and self.chance(0.4) and (disturbing := self.meddling(INT, 0)):
            return s.Binary(INT, "&", disturbing, s.integer(0))
        if depth >= 0 and self.chance(0.3):
            return s.Binary(INT, "&", self.value(INT, max(depth, 1)), s.integer(mask))
        return s.integer(self.random.randint(0, mask) if self.chance(0.6) else 0)

    # Values of any type

    def wanted(self, type, depth):
        """For a context that fixes the type, which may be narrow."""
        if s.read_as(type) == REAL and self.chance(0.2):
            return s.Widen(REAL, self.value(INT, depth))
        if type in (s.BYTE, s.INT16, s.INT32) and self.chance(0.1):
            return s.integer(self.random.choice(EDGES[:6]))
        if s.is_container(type) and self.chance(0.9 if self.is_constant else 0.25):
            count = self.random.choice([0, 1, 2, 2, 3]) if isinstance(type, s.Array) and depth >= 0 else 0
            return s.ListOf(type, [self.wanted(type.element, depth - 1) for _ in range(count)])
        return self.value(s.read_as(type), depth) or s.ListOf(type, [])

    def value(self, type, depth):
        """One that has the type by itself. A constant map cannot, so a constant may be None."""

        def place():
            return self.place(lambda end: s.read_as(end) == type, depth)

        if depth <= 0:
            return self.first_of((3, place), (1, lambda: self.literal(type, depth)))
        depth -= 1
        return self.first_of(
            (6, place),
            (3, lambda: self.literal(type, depth + 1)),
            (5, lambda: self.call(lambda result: result == type, depth)),
            (1, lambda: self.choice(type, depth)),
            (8 if self.target else 2.5, lambda: self.meddling(type, depth)),
            (1, lambda: self.part_of_temporary(type, depth)),
            (1.2, lambda: self.taken(type, depth)),
            (1, lambda: self.looked_up(type, depth)),
            (2 if s.is_compound(type) else 8, lambda: self.computed(type, depth)),
        )

    def literal(self, type, depth):
        if isinstance(type, s.Record):
            return s.Construct(type, [self.wanted(field, depth - 1) for field in type.fields.values()])
        if isinstance(type, s.Map):
            return None
        if isinstance(type, s.Array):
            if not s.is_container(type.element) and (type.element in s.NARROW or depth < 0 or self.chance(0.15)):
                return s.NewArray(type, self.small(depth - 1, 3))
            items = [self.value(type.element, depth - 1) for _ in range(self.random.randint(1, 3 if depth >= 0 else 1))]
            if type.element == REAL and self.chance(0.3):
                items.insert(0, s.Widen(REAL, self.value(INT, depth - 1)))
            return s.ListOf(type, items) if all(items) else None
        choices = {INT: EDGES if self.chance(0.04) else INTS, REAL: REALS, BOOL: [False, True], TEXT: TEXTS}
        return s.Literal(type, self.random.choice(choices[type]))

    def call(self, suits, depth):
        functions = [function for function in self.functions if suits(function.result)]
        if not functions:
            return None
        function = self.random.choice(functions)
        return s.Call(function.result, function, [self.argument(parameter, depth) for parameter in function.parameters])

    def argument(self, parameter, depth):
        if parameter.kind == "counter":  # how deep the function recurses
            own = parameter in self.variables
            return s.Binary(INT, "-", s.name_of(parameter), s.integer(1)) if own else s.integer(self.random.randint(1, 2))
        place = self.chance(0.6) and self.place(lambda end: end == parameter.type, depth)
        if place and not self.target and self.chance(0.7):
            self.focus = s.root_of(place).variable
        return place or self.wanted(parameter.type, depth)

    def meddling(self, type, depth):
        """A value whose evaluation changes the variable in focus, or may move it. The statement is likely to have read it."""
        calls = []
        if self.target and self.target.kind == "local" and self.has_data and self.target in self.variables:
            calls += [s.length_of(s.ListOf(s.Array(self.target.type), [s.name_of(self.target)]))] * 2
        may_pop = self.target and self.has_data and self.chance(0.25)
        popped = may_pop and self.place(lambda end: isinstance(end, s.Array), -2, is_changed=True)
        if popped:
            element = s.read_as(popped.type.element)
            calls.append(s.length_of(s.ListOf(s.Array(element), [s.Builtin(element, "pop", [popped])])))
        for function, victim in self.meddlers.items():
            if victim is self.focus:
                calls.append(s.Call(INT, function, []))
            elif victim.kind == "parameter" and self.focus in self.variables:
                routes = [steps for steps, end in routes_from(self.focus.type, 1) if end == victim.type]
                calls += [s.Call(INT, function, [self.select(s.name_of(self.focus), steps, -1)]) for steps in routes]
        if not calls:
            return None
        call = self.random.choice(calls)
        if type == INT:
            return call
        if type == TEXT:
            return s.Builtin(TEXT, "text", [call])
        condition = s.Binary(BOOL, "=", call, s.integer(0))
        return condition if type == BOOL else s.Choice(type, condition, self.value(type, depth), self.value(type, 0))

    def choice(self, type, depth):
        condition, arms = self.value(BOOL, depth), [self.value(type, depth), self.value(type, depth + self.chance(0.3))]
        if type == REAL and self.chance(0.4):
            arms[self.random.randrange(2)] = s.Widen(REAL, self.value(INT, 0))
        return s.Choice(type, condition, *arms) if all(arms) else None

    def part_of_temporary(self, type, depth):
        ways = [(whole, steps) for whole in self.types for steps, end in routes_from(whole, 2) if steps and s.read_as(end) == type]
        if not ways:
            return None
        whole, steps = self.random.choice(ways)
        base = self.first_of(
            (3, lambda: self.call(lambda result: result == whole, depth)),
            (1, lambda: self.literal(whole, depth)),
            (1, lambda: self.choice(whole, depth)),
            (1, lambda: self.taken(whole, depth)),
            (1, lambda: self.looked_up(whole, depth)),
        )
        return base and self.select(base, steps, depth)

    def taken(self, type, depth):
        place = self.place(lambda end: isinstance(end, s.Array) and s.read_as(end.element) == type, depth, is_changed=True)
        if place and self.chance(0.6):
            return s.Builtin(type, "pop", [place])
        return place and s.Builtin(type, "remove", [place, self.index(place, depth)])

    def looked_up(self, type, depth):
        map = self.container(lambda whole: isinstance(whole, s.Map) and s.read_as(whole.element) == type, depth)
        if not map:
            return None
        otherwise = s.Literal(type, 1.0 if type == REAL else 1) if map.type.element in s.NARROW else self.wanted(type, depth)
        return s.Builtin(type, "get", [map, self.key(map.type.key, depth), otherwise])

    def container(self, suits, depth):
        type = self.type_where(suits)
        return type and self.value(type, depth)

    # Operators and built-in functions

    def builtin(self, result, name, depth, *parameters):
        """Each parameter is a type, or else the argument itself."""
        arguments = [given if isinstance(given, s.Expression) else given and self.value(given, depth) for given in parameters]
        return s.Builtin(result, name, arguments) if all(arguments) else None

    def binary(self, result, operators, depth, left, right):
        operands = [self.value(type, depth) for type in (left, right)]
        return s.Binary(result, self.random.choice(operators), *operands) if all(operands) else None

    def computed(self, type, depth):
        if isinstance(type, s.Array):
            return self.computed_array(type, depth)
        makers = {INT: self.computed_int, REAL: self.computed_real, BOOL: self.computed_bool, TEXT: self.computed_text}
        return makers[type](depth) if type in makers else None

    def slice(self, type, depth):
        whole = self.value(type, depth)
        if whole and s.is_place(whole) and self.chance(0.8):
            half = s.Binary(INT, "/", s.length_of(whole), s.integer(2))
            return s.Builtin(type, "slice", [whole, self.random.choice([s.integer(0), half]), half])
        return self.builtin(type, "slice", depth, whole, self.small(depth - 1, 0), self.small(depth, 1))

    def computed_array(self, type, depth):
        def keys():
            return self.builtin(type, "keys", depth, self.type_where(lambda map: isinstance(map, s.Map) and map.key == type.element))

        def split():
            return type.element == TEXT and self.builtin(type, "split", depth, TEXT, *[self.part(depth)][: self.chance(0.6)])

        return self.first_of((1, lambda: self.slice(type, depth)), (2, keys), (3, split))

    def part(self, depth):
        """A text that is likely to stand in another."""
        return self.value(TEXT, depth) if self.chance(0.3) else s.Literal(TEXT, self.random.choice([b"", b",", b"a", b"ab", b" "]))

    def numeral(self, type, depth):
        return self.value(TEXT, depth) if self.chance(0.1) else self.builtin(TEXT, "text", depth, type)

    def computed_int(self, depth):
        return self.first_of(
            (4, lambda: self.binary(INT, "+++--*", depth, INT, INT)),
            (0.2, lambda: self.binary(INT, "/", depth, INT, INT)),
            (4, lambda: self.builtin(INT, "len", depth, self.type_where(s.is_container))),
            (1, lambda: self.builtin(INT, "len", depth, TEXT)),
            (1, lambda: self.builtin(INT, "find", depth, TEXT, self.part(depth), *[self.small(depth, 1)][: self.chance(0.6)])),
            (0.7, lambda: self.builtin(INT, "int", depth, self.numeral(INT, depth))),
            (0.7, lambda: s.Index(INT, self.value(TEXT, depth), self.small(depth, 1))),
        )

    def computed_real(self, depth):
        name = self.random.choice(list(LIBM))
        return self.first_of(
            (3, lambda: self.binary(REAL, "+-*/", depth, REAL, REAL)),
            (4, lambda: self.builtin(REAL, name, depth, *[REAL] * LIBM[name])),
            (1, lambda: self.builtin(REAL, "real", depth, self.numeral(REAL, depth))),
        )

    def computed_bool(self, depth):
        def membership():
            whole = self.type_where(s.is_container)
            part = whole.key if isinstance(whole, s.Map) else s.read_as(whole.element)
            return self.binary(BOOL, ["in"], depth, part, whole)

        def among_literals():
            type = self.random.choice(SCALARS)
            literals = s.ListOf(s.Array(type), [self.literal(type, 0) for _ in range(self.random.randint(1, 4))])
            return s.Binary(BOOL, "in", self.value(type, depth), literals)

        def removal():
            map = self.place(lambda end: isinstance(end, s.Map), depth, is_changed=True)
            return map and s.Builtin(BOOL, "remove", [map, self.key(map.type.key, depth)])

        return self.first_of(
            (4, lambda: self.binary(BOOL, COMPARISONS[:2], depth, *[self.any_type()] * 2)),
            (3, lambda: self.binary(BOOL, COMPARISONS, depth, *[self.random.choice([INT, INT, TEXT, REAL])] * 2)),
            (2, lambda: self.binary(BOOL, ["and", "or"], depth + self.chance(0.5), BOOL, BOOL)),
            (1, lambda: s.Not(BOOL, self.value(BOOL, depth))),
            (3, membership),
            (1.5, among_literals),
            (1, removal),
            (1, lambda: s.Binary(BOOL, "in", self.part(depth), self.value(TEXT, depth))),
            (1, lambda: self.builtin(BOOL, self.random.choice(["starts_with", "ends_with"]), depth, TEXT, self.part(depth))),
            (1, lambda: self.builtin(BOOL, self.random.choice(["is_int", "is_real"]), depth, TEXT)),
            (1, lambda: self.reads_lines and s.Builtin(BOOL, "at_end", [])),
        )

    def computed_text(self, depth):
        return self.first_of(
            (7, lambda: self.binary(TEXT, "+", depth + self.chance(0.3), TEXT, TEXT)),
            (2, lambda: self.builtin(TEXT, "text", depth, self.any_type())),
            (2, lambda: self.slice(TEXT, depth)),
            (2, lambda: self.builtin(TEXT, self.random.choice(["trim", "lower", "upper"]), depth, TEXT)),
            (1, lambda: self.builtin(TEXT, "replace", depth, TEXT, self.part(depth), TEXT)),
            (1, lambda: self.builtin(TEXT, "join", depth + self.chance(0.5), s.Array(TEXT), self.part(depth))),
            (1.5, lambda: self.builtin(TEXT, self.random.choice(["repeat", "pad_left", "pad_right"]), depth, TEXT, self.small(depth, 7))),
            (0.5, lambda: self.builtin(TEXT, "fixed", depth, REAL, self.small(depth, 7))),
            (0.5, lambda: self.builtin(TEXT, "char", depth, INT)),
            (2, lambda: self.reads_lines and s.Builtin(TEXT, "read_line", [])),
        )
