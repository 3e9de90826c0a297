"""Writes a program's tree as impx."""

import syntax as s
from values import quote, render


def source_of(program):
    functions = [function for function in program.functions if not function.is_extern]
    return "\n".join(_definitions(program) + _declarations(program.records, functions) + _main(program)) + "\n"


def files_of(program):
    """The same in three files that import each other. The first is the one to compile. No host is needed."""
    declarations = _declarations(program.records, program.functions)
    files = {
        "p.impx": ['import "parts/a.impx"', 'import "b.impx"', *_definitions(program), *declarations[::3], *_main(program)],
        "parts/a.impx": [*declarations[1::3], 'import "../b.impx"', 'begin print("not run") end'],
        "b.impx": ['import "parts/a.impx"', *declarations[2::3]],
    }
    return {name: "\n".join(lines) + "\n" for name, lines in files.items()}


def _definitions(program):
    return [_statement(definition, "") for definition in program.definitions]


def _declarations(records, functions):
    return [*map(_record, records), *map(_function, functions)]


def _main(program):
    return ["begin" + _block(program.main, "") + "end"]


def _typed(name, type):
    return name if type == s.INT else f"{name}: {type}"


def _record(record):
    return f"record {record}({', '.join(_typed(*field) for field in record.fields.items())})"


def _function(function):
    parameters = ", ".join(_typed(parameter.name, parameter.type) for parameter in function.parameters)
    result = f": {function.result}" if function.result else ""
    return f"func {function.name}({parameters}){result}{_block(function.body, '')}endfunc"


def _block(statements, indent):
    inner = indent + "  "
    return "".join(f"\n{inner}{_statement(statement, inner)};" for statement in statements) + "\n" + indent


def _statement(statement, indent):
    match statement:
        case s.Assign(place, value):
            return f"{spell(place)} := {spell(value)}"
        case s.Declare(variable, value, shows_type):
            word = "const" if variable.kind == "const" else "var"
            type = f": {variable.type}" if shows_type else ""
            return f"{word} {variable.name}{type}" + (f" := {spell(value)}" if value else "")
        case s.Perform(call):
            return spell(call)
        case s.Print(items, word):
            return f"{word}({_list(items)})"
        case s.Read(place):
            return f"read({spell(place)})"
        case s.If(condition, body, [s.If() as other]):
            return f"if {spell(condition)} then{_block(body, indent)}el{_statement(other, indent)}"
        case s.If(condition, body, otherwise):
            rest = "else" + _block(otherwise, indent) if otherwise else ""
            return f"if {spell(condition)} then{_block(body, indent)}{rest}endif"
        case s.While(condition, body):
            return f"while {spell(condition)} do{_block(body, indent)}done"
        case s.For(variable, last, body):
            return f"for {variable.name} from 0 to {spell(last)} do{_block(body, indent)}done"
        case s.ForIn(variable, subject, body):
            return f"for {variable.name} in {spell(subject)} do{_block(body, indent)}done"
        case s.Jump(word):
            return word
        case s.Return(value):
            return f"return {spell(value)}" if value else "return"


def _list(expressions):
    return ", ".join(map(spell, expressions))


def _operand(expression):
    if isinstance(expression, s.Widen):
        return _operand(expression.operand)
    return f"({spell(expression)})" if isinstance(expression, (s.Binary, s.Not)) else spell(expression)


def spell(expression):
    match expression:
        case s.Literal(type, value):
            return (quote(value) if type == s.TEXT else render(value)).decode()
        case s.Name(_, variable):
            return variable.name
        case s.Index(_, base, index):
            return f"{_operand(base)}[{spell(index)}]"
        case s.Field(_, base, name):
            return f"{_operand(base)}.{name}"
        case s.ListOf(_, items):
            return f"[{_list(items)}]"
        case s.Construct(type, items):
            return f"{type}({_list(items)})"
        case s.NewArray(type, length):
            return f"array({spell(length)}, {type.element})"
        case s.Call(_, function, arguments):
            return f"{function.name}({_list(arguments)})"
        case s.Builtin(_, name, arguments):
            return f"{name}({_list(arguments)})"
        case s.Binary(_, operator, left, right):
            return f"{_operand(left)} {operator} {_operand(right)}"
        case s.Not(_, operand):
            return f"not {_operand(operand)}"
        case s.Widen(_, operand):
            return spell(operand)
        case s.Choice(_, condition, chosen, otherwise):
            rest = "el" + spell(otherwise) if isinstance(otherwise, s.Choice) else f"else {spell(otherwise)} endif"
            return f"if {spell(condition)} then {spell(chosen)} {rest}"
