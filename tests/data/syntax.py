"""The types and the trees of the random programs."""

from dataclasses import dataclass, field


@dataclass(frozen=True)
class Scalar:
    name: str

    def __str__(self):
        return self.name


@dataclass(frozen=True)
class Array:
    element: object

    def __str__(self):
        return f"{self.element}[]"


@dataclass(frozen=True)
class Map:
    element: object
    key: Scalar

    def __str__(self):
        return f"{self.element}[{self.key}]"


@dataclass(eq=False)
class Record:
    name: str
    fields: dict = field(default_factory=dict, repr=False)

    def __str__(self):
        return self.name


INT, REAL, BOOL, TEXT = map(Scalar, ["int", "real", "bool", "text"])
BYTE, INT16, INT32, REAL32 = map(Scalar, ["byte", "int16", "int32", "real32"])
NARROW = {BYTE: INT, INT16: INT, INT32: INT, REAL32: REAL}


def read_as(type):
    return NARROW.get(type, type)


def is_container(type):
    return isinstance(type, (Array, Map))


def is_compound(type):
    return not isinstance(type, Scalar)


node = dataclass(eq=False)


@node
class Variable:
    name: str
    type: object
    kind: str  # const, var, parameter, local, counter, or a loop's element or key


@node
class Function:
    name: str
    parameters: list
    result: object
    body: list
    is_extern: bool = False  # the host does what the body says


@node
class Program:
    records: list
    definitions: list  # a Declare for each const and var
    functions: list  # none calls a later one
    main: list
    input: bytes
    wraps: bool

    def function(self, name):
        return next(function for function in self.functions if function.name == name)


@node
class Expression:
    type: object  # that of a place may be narrow


@node
class Literal(Expression):
    value: object


@node
class Name(Expression):
    variable: Variable


@node
class Index(Expression):
    base: Expression
    index: Expression


@node
class Field(Expression):
    base: Expression
    name: str


@node
class ListOf(Expression):
    items: list


@node
class Construct(Expression):
    items: list


@node
class NewArray(Expression):
    length: Expression


@node
class Call(Expression):
    function: Function
    arguments: list


@node
class Builtin(Expression):
    name: str
    arguments: list


@node
class Binary(Expression):
    operator: str
    left: Expression
    right: Expression


@node
class Not(Expression):
    operand: Expression


@node
class Widen(Expression):
    """An int where a real is wanted. The source shows only the int."""

    operand: Expression


@node
class Choice(Expression):
    condition: Expression
    chosen: Expression
    otherwise: Expression


class Statement:
    may_fail = False  # so it is not mended


@node
class Assign(Statement):
    place: Expression
    value: Expression


@node
class Declare(Statement):
    variable: Variable
    value: Expression  # or None
    shows_type: bool


@node
class Perform(Statement):
    call: Expression


@node
class Print(Statement):
    items: list
    word: str = "print"  # or write


@node
class Read(Statement):
    place: Expression


@node
class If(Statement):
    condition: Expression
    body: list
    otherwise: list


@node
class While(Statement):
    condition: Expression
    body: list


@node
class For(Statement):
    variable: Variable
    last: Expression
    body: list


@node
class ForIn(Statement):
    variable: Variable
    subject: Expression
    body: list


@node
class Jump(Statement):
    word: str


@node
class Return(Statement):
    value: Expression  # or None


RESIZERS = ("push", "pop", "insert", "remove", "resize", "clear")
REORDERERS = ("sort", "reverse")


def name_of(variable):
    return Name(variable.type, variable)


def integer(value):
    return Literal(INT, value)


def length_of(subject):
    return Builtin(INT, "len", [subject])


def root_of(expression):
    while isinstance(expression, (Index, Field)):
        expression = expression.base
    return expression


def is_place(expression):
    return isinstance(root_of(expression), Name)


def selectors_of(expression):
    """The Index and Field nodes, from the root outwards."""
    return [*selectors_of(expression.base), expression] if isinstance(expression, (Index, Field)) else []


def children(tree):
    """In the order of the text."""
    for part in vars(tree).values():
        for child in part if isinstance(part, list) else [part]:
            if isinstance(child, (Expression, Statement)):
                yield child


def descendants(tree):
    yield tree
    for child in children(tree):
        yield from descendants(child)


def blocks_of(program):
    """Every list of statements, the outer ones first."""
    blocks = [program.main, *(function.body for function in reversed(program.functions) if not function.is_extern)]
    for block in blocks:
        for statement in block:
            blocks += [getattr(statement, name) for name in ("body", "otherwise") if hasattr(statement, name)]
    return blocks


def needs_data(tree):
    """Whether this node makes its program one with data. The others are compiled as they were before records and maps."""

    def is_view(type):
        return type == TEXT or isinstance(type, Array)

    match tree:
        case Expression(Record() | Map()):
            return True
        case Expression(Array(element)) if read_as(element) not in (INT, REAL):
            return True
        case Builtin(type, name):
            return name in RESIZERS + REORDERERS or (is_view(type) and (type, name) != (TEXT, "slice"))
        case Choice(type) | Binary(type) | Declare(Variable(type=type), None) | Assign(Name(type, Variable(kind="var"))):
            return is_view(type)
        case ForIn(_, subject):
            return not is_place(subject)
    return False


def needs_context(expression):
    """Whether it has its type only where that type is wanted."""
    match expression:
        case Widen():
            return True
        case ListOf(type, items):
            if isinstance(type, Map) or type.element in NARROW:
                return True
            if type.element == REAL:
                return all(map(needs_context, items))
            return not items or any(map(needs_context, items))
        case Choice(type, _, chosen, otherwise):
            return (all if type == REAL else any)(map(needs_context, [chosen, otherwise]))
    return False
