/* Drives the machine by the action table, and says what was expected where it gets stuck. */
#include "workbench/stack_parser/machine.h"

enum {
    MOST_RULES_SEARCHED = 8, /* a nonterminal with more has its row of the table written out */
    MOST_TERMINALS_NAMED = 16,
};

_Static_assert(IMP_MAX_GRAMMAR_RULES <= UINT16_MAX, "a rule must fit a cell");

typedef struct driver {
    imp_stack_parse *parse;
    const imp_sets *sets;
    imp_reporter *reporter;
    imp_pushdown machine;
    imp_arena arena;
    uint16_t **rows;       /* by nonterminal; each by terminal, from the first one */
    size_t rules_at_match; /* how many had been applied at the latest match */
    size_t node_count;
} driver;

static void *take(driver *run, size_t count, size_t size)
{
    void *memory = imp_arena_allocate(&run->sets->grammar->allocator, &run->arena, count * size);
    run->reporter->out_of_memory |= !memory;
    return memory;
}

static uint16_t *write_row(driver *run, const imp_symbol_entry *head)
{
    const imp_grammar *grammar = run->sets->grammar;
    uint16_t *row = take(run, grammar->symbol_count - grammar->nonterminal_count, sizeof *row);
    for (uint32_t i = 0; row && i < head->rule_count; i++) {
        const uint64_t *set = imp_set_of(run->sets, IMP_SET_DIRECTOR, head->rules[i]);
        IMP_EACH_TERMINAL (terminal, run->sets, set)
            row[terminal - grammar->nonterminal_count] = (uint16_t)head->rules[i];
    }
    return row;
}

/* 0 for an empty cell. */
static uint32_t look_up(driver *run, imp_grammar_symbol nonterminal, imp_grammar_symbol terminal)
{
    const imp_grammar *grammar = run->sets->grammar;
    const imp_symbol_entry *head = &grammar->symbols[nonterminal];
    if (terminal == IMP_GRAMMAR_NO_SYMBOL)
        return 0;
    if (head->rule_count > MOST_RULES_SEARCHED) {
        uint16_t **row = &run->rows[nonterminal];
        *row = *row ? *row : write_row(run, head);
        return *row ? (*row)[terminal - grammar->nonterminal_count] : 0;
    }
    for (uint32_t i = 0; i < head->rule_count; i++) {
        if (imp_set_has(run->sets, imp_set_of(run->sets, IMP_SET_DIRECTOR, head->rules[i]),
                        terminal))
            return head->rules[i];
    }
    return 0;
}

/* The ε-rules since the latest match were chosen for a token that turned out wrong. Taking them
 * back leaves a stack whose FIRST set is all that could have stood there. */
static void find_expected(driver *run, uint64_t *expected)
{
    imp_pushdown *machine = &run->machine;
    for (size_t step = run->parse->rules.count; step-- > run->rules_at_match;) {
        const imp_grammar_rule *rule = &machine->grammar->rules[run->parse->rules.items[step]];
        machine->stack.count -= rule->length;
        machine->stack.items[machine->stack.count++] = rule->head;
    }
    size_t depth = machine->stack.count;
    while (imp_sets_add_first(run->sets, &machine->stack.items[depth - 1], 1, expected))
        depth--;
}

typedef struct name_list {
    char text[(MOST_TERMINALS_NAMED + 1) * IMP_PHRASE_SIZE];
} name_list;

static const char *separator_before(size_t index, size_t count)
{
    if (index == 0)
        return "";
    return index + 1 == count ? " or " : ", ";
}

static name_list list_terminals(const imp_sets *sets, const uint64_t *set)
{
    const size_t count = imp_bits_count(set, sets->words);
    name_list list = {"nothing"};
    size_t used = 0;
    size_t index = 0;
    IMP_EACH_TERMINAL (terminal, sets, set) {
        char *end = list.text + used;
        const size_t room = sizeof list.text - used;
        const char *name = sets->grammar->symbols[terminal].name;
        if (index == MOST_TERMINALS_NAMED && count > index + 1) {
            (void)snprintf(end, room, " or one of %zu more", count - index);
            break;
        }
        const char *separator = separator_before(index++, count);
        used += (size_t)(terminal == imp_grammar_end_symbol(sets->grammar)
                             ? snprintf(end, room, "%sthe end of the input", separator)
                             : snprintf(end, room, "%s'%s'", separator,
                                        imp_abbreviate(name, strlen(name)).text));
    }
    return list;
}

static void report_mistake(driver *run)
{
    const imp_stack_parse *parse = run->parse;
    const size_t place = imp_pushdown_place(&run->machine);
    const imp_span span = parse->spans.items[place];
    const char *text = imp_source_text(parse->source) + span.start;
    if (run->machine.position == parse->input.count) {
        imp_report_error(run->reporter, IMP_CODE_SYNTAX, span,
                         "the grammar asks for more after '$', which ends the input");
        return;
    }
    uint64_t *expected = take(run, run->sets->words, sizeof *expected);
    if (!expected)
        return;
    find_expected(run, expected);
    const name_list names = list_terminals(run->sets, expected);
    const bool at_end = place + 1 == parse->input.count;
    if (at_end || text[0] == '\n')
        imp_report_error(run->reporter, IMP_CODE_SYNTAX, span,
                         "expected %s, found the end of the %s", names.text,
                         at_end ? "input" : "line");
    else
        imp_report_error(run->reporter, IMP_CODE_SYNTAX, span, "expected %s, found '%s'",
                         names.text, imp_abbreviate(text, span.end - span.start).text);
    if (parse->input.items[place] == IMP_GRAMMAR_NO_SYMBOL)
        imp_report_note(run->reporter, IMP_NOWHERE, "no terminal of the grammar matches it");
}

/* Forty rules can make a tree for ε that would fill any memory. */
static bool apply(driver *run, uint32_t rule)
{
    const imp_grammar *grammar = run->sets->grammar;
    run->node_count += grammar->rules[rule].length > 0 ? grammar->rules[rule].length : 1;
    if (run->node_count >= IMP_MAX_TREE_NODES) {
        imp_report_error(run->reporter, IMP_CODE_GRAMMAR_LIMIT,
                         run->parse->spans.items[imp_pushdown_place(&run->machine)],
                         "the parse tree passes the limit of %d nodes", IMP_MAX_TREE_NODES);
        return false;
    }
    run->reporter->out_of_memory |= !imp_pushdown_expand(&run->machine, rule) ||
                                    !IMP_VECTOR_PUSH(&grammar->allocator, &run->parse->rules, rule);
    return !run->reporter->out_of_memory;
}

static void drive(driver *run)
{
    imp_pushdown *machine = &run->machine;
    imp_action action = imp_pushdown_action(machine);
    for (; action != IMP_ACTION_ACCEPT && action != IMP_ACTION_ERROR;
         action = imp_pushdown_action(machine)) {
        if (action == IMP_ACTION_MATCH) {
            imp_pushdown_match(machine);
            run->rules_at_match = run->parse->rules.count;
            continue;
        }
        const uint32_t rule = look_up(run, imp_pushdown_top(machine),
                                      run->parse->input.items[imp_pushdown_place(machine)]);
        if (rule == 0)
            break;
        if (!apply(run, rule))
            return;
    }
    run->parse->accepted = action == IMP_ACTION_ACCEPT;
    if (!run->parse->accepted && !run->parse->scanner_objected)
        report_mistake(run);
}

void imp_run_stack_parser(imp_stack_parse *parse, imp_reporter *reporter)
{
    driver run = {.parse = parse, .sets = &parse->analysis->sets, .reporter = reporter};
    const imp_grammar *grammar = run.sets->grammar;
    run.rows = take(&run, grammar->nonterminal_count, sizeof *run.rows);
    if (imp_pushdown_start(&run.machine, parse) && run.rows)
        drive(&run);
    else
        reporter->out_of_memory = true;
    imp_pushdown_free(&run.machine);
    imp_arena_free(&grammar->allocator, &run.arena);
}
