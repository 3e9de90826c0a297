/* Which arrays a function may write to, so that a host can pass the others as constant data. An
 * array is written where an element is stored, or where it is passed for a parameter that is. */
#include "front/checker/checker.h"

/* One place where a variable is passed for a parameter. */
typedef struct passing {
    imp_variable *argument;
    size_t argument_number; /* among the variables of all functions */
    size_t next;            /* for the same parameter: its index plus one, or 0 */
} passing;

typedef struct search {
    imp_ast *ast;
    size_t *first_numbers; /* by function */
    size_t *passings_for;  /* by number, as `next` is */
    size_t *pending;       /* the numbers of written variables whose passings are still to follow */
    size_t pending_count;
    IMP_VECTOR(passing) passings;
} search;

static void mark(search *s, imp_variable *variable, size_t number)
{
    if (!variable->is_written)
        s->pending[s->pending_count++] = number;
    variable->is_written = true;
}

/* A `var` has no number, and is never a parameter. */
static passing passing_of(const search *s, const imp_function *function, const imp_node *array)
{
    if (array->kind == IMP_NODE_VAR_USE)
        return (passing){&s->ast->state->globals.items[array->variable].variable, SIZE_MAX, 0};
    return (passing){&function->variables.items[array->variable],
                     s->first_numbers[function->index] + array->variable, 0};
}

static bool add_passings(search *s, const imp_function *function, const imp_node *call)
{
    size_t parameter = s->first_numbers[imp_callee(s->ast, call)->index];
    for (const imp_node *argument = call->first; argument; argument = argument->next, parameter++) {
        if (!imp_is_array(argument->type) || imp_makes_array(argument))
            continue;
        passing found = passing_of(s, function, argument);
        found.next = s->passings_for[parameter];
        if (!IMP_VECTOR_PUSH(&s->ast->allocator, &s->passings, found))
            return false;
        s->passings_for[parameter] = s->passings.count;
    }
    return true;
}

static bool search_function(search *s, imp_function *function)
{
    for (uint32_t i = 0; !function->body && i < function->parameter_count; i++) {
        if (imp_is_array(function->variables.items[i].type))
            mark(s, &function->variables.items[i], s->first_numbers[function->index] + i);
    }
    for (const imp_node *node = function->body; node; node = imp_walk(node, function->body)) {
        if (node->kind == IMP_NODE_INDEX && imp_is_target(node)) {
            const passing store = passing_of(s, function, node->first);
            mark(s, store.argument, store.argument_number);
        } else if (imp_calls_function(node) && !add_passings(s, function, node)) {
            return false;
        }
    }
    return true;
}

static bool search_all(search *s)
{
    for (size_t i = 0; i < s->ast->functions.count; i++) {
        if (!search_function(s, &s->ast->functions.items[i]))
            return false;
    }
    while (s->pending_count > 0 && s->passings.count > 0) {
        const size_t number = s->pending[--s->pending_count];
        for (size_t next = number == SIZE_MAX ? 0 : s->passings_for[number]; next > 0;) {
            const passing *each = &s->passings.items[next - 1];
            mark(s, each->argument, each->argument_number);
            next = each->next;
        }
    }
    return true;
}

void imp_find_written_arrays(imp_checker *c)
{
    imp_ast *ast = c->ast;
    if (!ast->is_typed)
        return;
    search s = {.ast = ast,
                .first_numbers =
                    imp_allocate(&ast->allocator, ast->functions.count, sizeof(size_t))};
    size_t count = 0;
    for (size_t i = 0; s.first_numbers && i < ast->functions.count; i++) {
        s.first_numbers[i] = count;
        count += ast->functions.items[i].variables.count;
    }
    s.passings_for = imp_allocate(&ast->allocator, count, sizeof(size_t));
    s.pending = imp_allocate(&ast->allocator, count + (ast->state ? ast->state->globals.count : 0),
                             sizeof(size_t));
    c->reporter.out_of_memory |=
        !s.first_numbers || !s.passings_for || !s.pending || !search_all(&s);
    imp_deallocate(&ast->allocator, s.first_numbers);
    imp_deallocate(&ast->allocator, s.passings_for);
    imp_deallocate(&ast->allocator, s.pending);
    IMP_VECTOR_FREE(&ast->allocator, &s.passings);
}
