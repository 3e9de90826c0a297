"""Adds statements that are aimed at the ownership rules and at the runtime's special cases. Chance alone seldom makes them."""

import syntax as s
from random_expressions import LITERAL_DEPTH
from random_statements import Statements
from random_types import routes_from
from syntax import BOOL, INT, TEXT


class AimedStatements(Statements):
    def makers(self, nesting):
        return (
            *super().makers(nesting),
            (12 if self.target else 0.5, self.overlapping_operands),
            (6, lambda: not self.target and self.aimed(nesting)),
            (3, self.call_back_in_loop),
            (2.5, self.swap),
            (6, self.taking_in_loop),
            (0.7, lambda: not self.loops and self.in_bulk()),
        )

    def aimed(self, nesting):
        """Statements on one variable: a var that some function changes, or a new one that has its last use in them."""
        names = {variable.name for variable in self.variables}
        victims = [victim for victim in self.meddlers.values() if victim in self.variables]
        if victims and self.chance(0.4):
            statements, self.target = [], self.random.choice(victims)
        else:
            statements = self.declaration(TEXT if self.chance(0.35) else self.random.choice(self.types))
            self.target = self.variables[-1]
            statements += self.filling(s.name_of(self.target), 2)
        if self.chance(0.2) and (loop := self.taking_from_subject()):
            statements += loop
        else:
            statements += self.block(self.random.randint(1, 2), max(nesting, 1))
            statements += [s.Print([s.name_of(self.target)])] * self.chance(0.4)
        self.variables = [v for v in self.variables if v is not self.target or v.name in names]
        self.target = None
        return statements

    def overlapping_operands(self):
        """One operand borrows a place, and a later one changes or takes it."""
        place = self.place(lambda type: s.is_compound(type) or type == TEXT, 0)
        if not place:
            return None
        borrowed = s.Builtin(TEXT, "slice", [place, s.integer(0), s.length_of(place)]) if place.type == TEXT and self.chance(0.5) else place

        def compared():
            if self.has_data:
                later = self.meddling(place.type, 0)
            else:
                item = s.read_as(place.type) != TEXT and self.meddling(INT, 0)
                later = item and place.type.element == INT and s.ListOf(place.type, [item])
            return later and [s.Print([s.Binary(BOOL, "=", borrowed, later)])]

        def as_key():
            map = place.type == TEXT and self.place(lambda type: isinstance(type, s.Map) and type.key == TEXT, 0, is_changed=True)
            later = map and self.meddling(s.read_as(map.type.element), 0)
            return later and [s.Assign(s.Index(map.type.element, map, borrowed), later), s.Print([s.Builtin(s.Array(TEXT), "keys", [map])])]

        def as_text():
            later = place.type == TEXT and self.meddling(TEXT, 0)
            return later and [s.Print([s.Builtin(TEXT, "replace", [borrowed, later, later])])]

        def as_target():
            later = isinstance(place.type, s.Array) and self.meddling(s.read_as(place.type.element), 0)
            return later and [s.Assign(self.select(place, [None], -2), later)]

        return self.first_of((1, compared), (4, as_key), (2, as_text), (1.5, as_target))

    def taking_from_subject(self):
        """Only the loop's name still needs the target, a part of which the loop goes over."""
        routes = [steps for steps, type in routes_from(self.target.type, 2) if steps and s.is_container(type)]
        if not routes or self.target.kind != "local":
            return None
        name = s.name_of(self.target)
        loop = self.loop_over(self.select(name, self.random.choice(routes), LITERAL_DEPTH))
        taking = s.length_of(s.ListOf(s.Array(name.type), [name]))
        loop.body = [s.Print([taking, s.name_of(loop.variable)]), s.Jump("break")]
        return [loop]

    def taking_in_loop(self):
        """Whether the target may move depends on the way out of the round."""
        if not self.target or self.target.kind != "local" or self.target not in self.variables:
            return None
        name, counter = s.name_of(self.target), self.new_variable(INT, "counter")
        taking, earlier = (s.Assign(s.name_of(self.new_variable(name.type, "local")), name) for _ in range(2))
        renewal = s.Assign(name, self.wanted(name.type, 0))
        jump = s.If(s.Binary(BOOL, "=", s.name_of(counter), s.integer(1)), [s.Jump(self.random.choice(["break", "continue"]))], [])
        shown = s.Print([name])
        bodies = [self.random.sample([taking, renewal, jump, shown], self.random.randint(1, 4)), [shown, taking, jump, renewal], [renewal]]
        body, before = self.random.choice(bodies), [earlier] * self.chance(0.6)
        if self.chance(0.25):
            return [earlier, s.For(counter, s.integer(-1), [renewal]), shown]
        if self.chance(0.6):
            return [*before, s.For(counter, s.integer(2), body), *[s.Print([name])] * self.chance(0.5)]
        count = s.name_of(counter)
        is_early = s.Binary(BOOL, "<", count, s.integer(3))
        condition = s.Binary(BOOL, "and", is_early, s.Binary(BOOL, "=", name, earlier.place))
        loop = s.While(condition, [s.Assign(count, s.Binary(INT, "+", count, s.integer(1))), *body])
        return [earlier, s.Assign(count, s.integer(0)), loop, s.Print([count])]

    def swap(self):
        """Or nearly one. The second place may be missing."""
        array = self.place(lambda type: isinstance(type, s.Array) and s.is_compound(type.element), -2, is_changed=True)
        if array and self.chance(0.7):
            one, other, third = (self.select(array, [None], LITERAL_DEPTH) for _ in range(3))
            third.index = s.integer(1 - other.index.value)
            pushes = [s.Perform(s.Builtin(None, "push", [array, self.wanted(one.type, 1)])) for _ in range(self.random.randint(1, 2))]
        else:
            one, pushes = self.place(s.is_compound, -2, is_assigned=True), []
            if not one or isinstance(one, s.Name):
                return None
            routes = [steps for steps, end in routes_from(s.root_of(one).type, 3) if steps and end == one.type]
            other, third = (self.select(s.root_of(one), self.random.choice(routes), -2) for _ in range(2))
        holder = s.name_of(self.new_variable(one.type, "local"))
        places = [one, other, other]
        if self.chance(0.4):
            places[self.random.choice([0, 1, 2, 2])] = third
        swap = [s.Assign(holder, one), s.Assign(places[0], places[1]), s.Assign(places[2], holder)]
        if pushes and self.chance(0.2):
            other.index, swap[1].may_fail = s.integer(21), True
        return [*pushes, *swap, s.Print([s.root_of(one)])]

    def in_bulk(self):
        """Enough elements for a sort to merge and for a map to be rebuilt, with keys that go and come back."""
        place = self.place(s.is_container, -2, is_changed=True)
        if not place:
            return None
        counter, element = self.new_variable(INT, "counter"), place.type.element
        self.variables = [*self.variables, counter]
        value = self.key(element, 0) if element in (INT, TEXT) else self.wanted(element, 1)
        if isinstance(place.type, s.Map):
            keys = [self.key(place.type.key, -2) for _ in range(2)]
            body, after = [s.Assign(s.Index(element, place, keys[0]), value), s.Perform(s.Builtin(None, "remove", [place, keys[1]]))], []
        else:
            body = [s.Perform(s.Builtin(None, "push", [place, value]))]
            after = [s.Perform(s.Builtin(None, "reverse" if isinstance(element, s.Map) else "sort", [place]))]
        self.variables = self.variables[:-1]
        return [s.For(counter, s.integer(40), body), *after, s.Print([place])]

    def call_back_in_loop(self):
        """The compiler accepts this, and the run refuses the host's call if that would break the rule."""
        relays = [(function, victim) for function, victim in self.meddlers.items() if function.is_extern and victim in self.variables]
        if not relays or not self.may_be_refused:
            return None
        function, victim = self.random.choice(relays)
        routes = [steps for steps, type in routes_from(victim.type, 1) if s.is_container(type)]
        if not routes:
            return None
        loop = self.loop_over(self.select(s.name_of(victim), self.random.choice(routes), -1))
        loop.body = [s.Perform(s.Call(INT, function, [])), s.Print([s.name_of(loop.variable)])]
        return [loop]
