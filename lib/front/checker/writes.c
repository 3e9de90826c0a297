/* Which variables a function may write to or resize, so that a host can pass the others as constant
 * data, and its own memory only where that keeps its size. A variable is changed where a part of it
 * is, or where it is passed for a parameter that is. */
#include "front/checker/summaries.h"

/* One place where a variable, or a part of it, is passed for a parameter. */
typedef struct passing {
    imp_variable *argument;
    size_t argument_number; /* among the variables of all functions */
    bool is_whole;
    size_t next; /* for the same parameter: its index plus one, or 0 */
} passing;

typedef struct search {
    imp_checker *checker;
    imp_ast *ast;
    size_t *first_numbers; /* by function */
    size_t *passings_for;  /* by number, as `next` is */
    passing *pending;      /* the changed variables whose passings are still to follow */
    size_t pending_count;
    IMP_VECTOR(passing) passings;
} search;

/* A variable comes to be pending at most twice. */
static void mark(search *s, passing place, bool resizes)
{
    imp_variable *variable = place.argument;
    resizes &= place.is_whole;
    const bool is_news = !variable->is_written || (resizes && !variable->is_resized);
    if (is_news && place.argument_number != SIZE_MAX)
        s->pending[s->pending_count++] = place;
    variable->is_written = true;
    variable->is_resized |= resizes;
}

/* A `var` has no number, and is never a parameter. */
static passing passing_of(const search *s, const imp_function *function, const imp_node *place)
{
    const imp_access_path path = imp_path_of(function, place);
    if (path.root_kind == IMP_GLOBAL_ROOT)
        return (passing){&s->ast->state->globals.items[path.root].variable, SIZE_MAX,
                         path.depth == 0, 0};
    return (passing){&function->variables.items[path.root],
                     s->first_numbers[function->index] + path.root, path.depth == 0, 0};
}

static bool add_passings(search *s, const imp_function *function, const imp_node *call)
{
    size_t parameter = s->first_numbers[imp_callee(s->ast, call)->index];
    for (const imp_node *argument = call->first; argument; argument = argument->next, parameter++) {
        if (!imp_is_aggregate(argument->type) || !imp_is_place(argument))
            continue;
        passing found = passing_of(s, function, argument);
        found.next = s->passings_for[parameter];
        if (!IMP_VECTOR_PUSH(&s->ast->allocator, &s->passings, found))
            return false;
        s->passings_for[parameter] = s->passings.count;
    }
    return true;
}

static void search_extern(search *s, imp_function *function)
{
    const imp_host_name *host = imp_options_host_name(s->checker->options, function->name);
    for (uint32_t i = 0; i < function->parameter_count; i++) {
        imp_variable *parameter = &function->variables.items[i];
        const bool only_reads = host && i < host->function.parameter_count &&
                                imp_bound_parameter(&host->function, i).is_read_only;
        if (imp_is_aggregate(parameter->type) && !only_reads)
            mark(s, (passing){parameter, s->first_numbers[function->index] + i, true, 0}, false);
    }
}

static bool search_function(search *s, const imp_function *function)
{
    for (const imp_node *node = function->body; node; node = imp_walk(node, function->body)) {
        const imp_node *place = imp_changed_place(node);
        const bool sets_variable =
            place && imp_kind_of(node)->assigns &&
            (place->kind == IMP_NODE_VARIABLE ||
             (place->kind == IMP_NODE_VAR_USE && !imp_is_aggregate(place->type)));
        if (place && !sets_variable)
            mark(s, passing_of(s, function, place),
                 imp_builtin_of(node)->effect != IMP_REORDERS && imp_is_container(place->type));
        if (imp_has(node, IMP_MAY_ADD_KEY))
            mark(s, passing_of(s, function, node->first), true);
        if (imp_calls_function(node) && !add_passings(s, function, node))
            return false;
    }
    return true;
}

static bool search_all(search *s)
{
    for (size_t i = 0; i < s->ast->functions.count; i++) {
        imp_function *function = &s->ast->functions.items[i];
        if (!function->body)
            search_extern(s, function);
        else if (!search_function(s, function))
            return false;
    }
    while (s->pending_count > 0 && s->passings.count > 0) {
        const passing changed = s->pending[--s->pending_count];
        for (size_t next = s->passings_for[changed.argument_number]; next > 0;) {
            const passing *each = &s->passings.items[next - 1];
            mark(s, *each, changed.argument->is_resized);
            next = each->next;
        }
    }
    return true;
}

/* Also through what a loop has borrowed. */
static bool is_read_only(const imp_function *function, const imp_node *place)
{
    while (place->kind != IMP_NODE_FIELD || !imp_field_of(place)->is_read_only) {
        if (!imp_is_selection(place) && imp_owner_of(function, place) == place)
            return false;
        place = imp_is_selection(place) ? place->first : imp_variable_of(function, place)->source;
    }
    return true;
}

static void refuse_to_resize(imp_checker *c, const imp_node *array)
{
    if (!imp_names_inline_array(array))
        return;
    imp_report_error(
        &c->reporter, IMP_CODE_TYPE_MISMATCH, array->span,
        "this array lies in a struct of the host's, so it cannot be resized or replaced");
    imp_report_help(&c->reporter, "assign its elements, or copy it to a variable and change that");
}

static void check_host_fields(imp_checker *c, const imp_function *function)
{
    for (const imp_node *node = function->body; node; node = imp_walk(node, function->body)) {
        const imp_node *changed = imp_changed_place(node);
        if (changed && imp_is_selection(changed) && is_read_only(function, changed))
            imp_report_error(&c->reporter, IMP_CODE_READ_ONLY, changed->span,
                             "the host lets a script only read this field");
        else if (changed && imp_builtin_of(node)->effect != IMP_REORDERS)
            refuse_to_resize(c, changed);
        const imp_variable *parameter =
            imp_calls_function(node) ? imp_callee(c->ast, node)->variables.items : NULL;
        for (const imp_node *argument = node->first; parameter && argument;
             argument = argument->next, parameter++) {
            if (parameter->is_written && is_read_only(function, argument))
                imp_report_error(
                    &c->reporter, IMP_CODE_READ_ONLY, argument->span,
                    "the host lets a script only read this field, but '%s' may write to it",
                    imp_quote(node->name).text);
            else if (parameter->is_resized)
                refuse_to_resize(c, argument);
        }
    }
}

static void check_host_arrays(imp_checker *c, const imp_function *main)
{
    for (size_t i = 0; i < main->variables.count; i++) {
        const imp_variable *variable = &main->variables.items[i];
        if (!variable->is_borrowed || !variable->is_resized)
            continue;
        imp_report_error(&c->reporter, IMP_CODE_TYPE_MISMATCH, variable->first_use,
                         "the host's array '%s' cannot be resized", imp_quote(variable->name).text);
        imp_report_help(&c->reporter, "copy it to another variable, and resize that");
    }
}

void imp_find_writes(imp_checker *c)
{
    imp_ast *ast = c->ast;
    search s = {.checker = c,
                .ast = ast,
                .first_numbers =
                    imp_allocate(&ast->allocator, ast->functions.count, sizeof(size_t))};
    size_t count = 0;
    for (size_t i = 0; s.first_numbers && i < ast->functions.count; i++) {
        s.first_numbers[i] = count;
        count += ast->functions.items[i].variables.count;
    }
    s.passings_for = imp_allocate(&ast->allocator, count, sizeof(size_t));
    s.pending = imp_allocate(&ast->allocator, 2 * count, sizeof *s.pending);
    c->reporter.out_of_memory |=
        !s.first_numbers || !s.passings_for || !s.pending || !search_all(&s);
    imp_deallocate(&ast->allocator, s.first_numbers);
    imp_deallocate(&ast->allocator, s.passings_for);
    imp_deallocate(&ast->allocator, s.pending);
    IMP_VECTOR_FREE(&ast->allocator, &s.passings);

    for (size_t i = 0; i < ast->functions.count && c->options->structs.types.count > 0; i++)
        check_host_fields(c, &ast->functions.items[i]);
    if (ast->main)
        check_host_arrays(c, ast->main);
}
