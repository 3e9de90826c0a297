#include "workbench/stack_parser/machine.h"

bool imp_pushdown_start(imp_pushdown *machine, const imp_stack_parse *parse)
{
    const imp_grammar *grammar = parse->analysis->grammar;
    *machine = (imp_pushdown){.parse = parse, .grammar = grammar};
    return IMP_VECTOR_PUSH(&grammar->allocator, &machine->stack, imp_grammar_end_symbol(grammar)) &&
           IMP_VECTOR_PUSH(&grammar->allocator, &machine->stack, 0);
}

void imp_pushdown_free(imp_pushdown *machine)
{
    IMP_VECTOR_FREE(&machine->grammar->allocator, &machine->stack);
}

imp_grammar_symbol imp_pushdown_top(const imp_pushdown *machine)
{
    return machine->stack.items[machine->stack.count - 1];
}

size_t imp_pushdown_place(const imp_pushdown *machine)
{
    return machine->position - (machine->position == machine->parse->input.count);
}

imp_action imp_pushdown_action(const imp_pushdown *machine)
{
    const imp_grammar_symbol top = imp_pushdown_top(machine);
    if (imp_is_nonterminal(machine->grammar, top))
        return IMP_ACTION_EXPAND;
    if (top != machine->parse->input.items[imp_pushdown_place(machine)])
        return IMP_ACTION_ERROR;
    if (machine->stack.count == 1)
        return machine->parse->scanner_objected ? IMP_ACTION_ERROR : IMP_ACTION_ACCEPT;
    return machine->position < machine->parse->input.count ? IMP_ACTION_MATCH : IMP_ACTION_ERROR;
}

bool imp_pushdown_expand(imp_pushdown *machine, uint32_t rule)
{
    const imp_grammar_rule *chosen = &machine->grammar->rules[rule];
    if (!IMP_VECTOR_RESERVE(&machine->grammar->allocator, &machine->stack, chosen->length))
        return false;
    machine->stack.count--;
    for (uint32_t i = chosen->length; i-- > 0;)
        machine->stack.items[machine->stack.count++] = chosen->body[i];
    return true;
}

void imp_pushdown_match(imp_pushdown *machine)
{
    machine->stack.count--;
    machine->position++;
}
