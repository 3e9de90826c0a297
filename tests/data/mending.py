"""Most random programs would soon meet a missing element. This lets them get further, but leaves some failures."""

import syntax as s
from evaluator import Run

MAX_ROUNDS = 20
MAX_GUARDS = 3  # for one statement


def mend(program, calls, random):
    spared, reindexed, guarded = [], [], []
    for _ in range(MAX_ROUNDS):
        run = Run(program)
        failures = [run.call(name).failure for name in calls]
        curable = {f.statement: f for f in failures if f and f.guard and f.statement not in spared and not f.statement.may_fail}
        if not curable:
            return
        for statement, failure in curable.items():
            if random.random() < 0.03 or guarded.count(statement) == MAX_GUARDS:
                spared.append(statement)
            elif failure.keys and isinstance(failure.selector.index, s.Literal) and failure.selector not in reindexed:
                reindexed.append(failure.selector)
                failure.selector.index = s.Literal(failure.selector.index.type, random.choice(failure.keys))
            else:
                guarded.append(statement)
                _guard(program, statement, failure.guard)


def _guard(program, statement, condition):
    block = next(block for block in s.blocks_of(program) if statement in block)
    position = block.index(statement)
    before, after = [], []
    match statement:
        case s.Declare(variable, value):
            before, statement = [s.Declare(variable, None, True)], s.Assign(s.name_of(variable), value)
        case s.Assign(s.Name(_, variable)) if variable.kind == "local" and _is_first_use(program, statement):
            before = [s.Declare(variable, None, True)]
        case s.Return(value):
            zero = s.Variable(f"zero{len(s.blocks_of(program))}", s.read_as(value.type), "local")
            after = [s.Declare(zero, None, True), s.Return(s.name_of(zero))]
        case s.Perform(s.Builtin(_, "fail")):
            after = [s.Perform(s.Builtin(None, "fail", [s.Literal(s.TEXT, b"")]))]
    block[position : position + 1] = [*before, s.If(condition, [statement], []), *after]


def _is_first_use(program, assignment):
    for body in [program.main, *(function.body for function in program.functions)]:
        for tree in (tree for statement in body for tree in s.descendants(statement)):
            if isinstance(tree, (s.Name, s.Declare)) and tree.variable is assignment.place.variable:
                return tree is assignment.place
