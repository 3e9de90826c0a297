#include "random/evaluator_internal.h"

#include "random/host.h"
#include "support/stack.h"

#include <inttypes.h>
#include <stdlib.h>
#include <string.h>

static bool is_declaration(const imp_node *node)
{
    return imp_node_kind_of(node) == IMP_NODE_CONST || imp_node_kind_of(node) == IMP_NODE_VAR;
}

/* Gives each `const` and each `var` its first value. */
static void reset(model *m)
{
    evaluator e = {.model = m, .sample = m->sample, .memory = m->global_memory};
    EACH_CHILD(node, imp_ast_root(m->ast))
    {
        if (!is_declaration(node))
            continue;
        const value first = value_of(&e, child_at(node, 0));
        assign(&e, &m->globals, imp_node_name(node), first)->declaration = node;
    }
    m->global_memory = e.memory;
    m->error = e.error;
    m->error_offset = e.error_offset;
}

model *model_new(const sample *s)
{
    model *m = calloc(1, sizeof *m);
    REQUIRE(m);
    *m = (model){s, .ast = sample_parse(s, NULL)};
    if (!m->ast)
        fputs(s->source.bytes, stderr);
    REQUIRE(m->ast);
    routine **last = &m->routines;
    EACH_CHILD(node, imp_ast_root(m->ast))
    {
        if (!is_declaration(node)) {
            *last = new_routine(m, node);
            last = &(*last)->next;
        }
    }
    reset(m);
    if (m->error)
        usage_note(s->used, "const that fails", IMP_TYPE_NONE);
    for (routine *r = m->routines; r; r = r->next)
        declare_variables(m, r, r->node);
    return m;
}

void model_free(model *m)
{
    if (!m)
        return;
    evaluator e = {.model = m, .memory = m->global_memory};
    release_all(&e, m->globals);
    while (m->routines) {
        routine *r = m->routines;
        m->routines = r->next;
        release_all(&e, r->declared);
        free(r);
    }
    imp_ast_free(m->ast);
    free(m);
}

static void see_ending(const model *m, outcome *seen)
{
    outcome_set_ending(seen, m->error,
                       m->error ? imp_source_position(imp_ast_source(m->ast), m->error_offset)
                                : (imp_position){0});
}

outcome model_rejection(const model *m)
{
    outcome seen = {0};
    see_ending(m, &seen);
    return seen;
}

value model_var(model *m, const char *name)
{
    const variable *found = find_variable(m->globals, name);
    REQUIRE(found);
    return found->value;
}

static void *execute_routine(void *data)
{
    evaluator *e = data;
    if (e->memory > e->sample->max_memory) {
        note(e, "vars over the memory limit", IMP_TYPE_NONE);
        fail(e, e->routine->node, IMP_CODE_MEMORY_LIMIT);
    }
    execute(e, e->routine->body);
    return NULL;
}

/* Each step may be one more nested call. In a large program, one may lie at the far end of a chain
 * of hundreds of operators. */
static void execute_with_enough_stack(evaluator *e)
{
    const size_t calls =
        e->sample->max_steps < IMP_MAX_CALL_DEPTH ? e->sample->max_steps : IMP_MAX_CALL_DEPTH;
    const size_t stack_per_call = e->sample->is_large ? 1 << 20 : 1 << 14;
    const size_t for_nesting = (size_t)8 << 20;
    REQUIRE(call_on_stack_of(for_nesting + stack_per_call * calls, execute_routine, e));
}

static void print_variables(FILE *file, const variable *list)
{
    for (const variable *v = list; v; v = v->next) {
        if (v->declaration && imp_node_kind_of(v->declaration) == IMP_NODE_CONST)
            continue;
        fprintf(file, "%s\t-> ", v->name);
        print_value(file, v->value);
        fputc('\n', file);
    }
}

static void list_calls(const evaluator *e, text *calls)
{
    FILE *out = text_open(calls);
    for (uint32_t i = 0; i < e->calls_left && i < LISTED_CALLS; i++) {
        const imp_position position =
            imp_source_position(imp_ast_source(e->model->ast), e->call_offsets[i]);
        fprintf(out, "%" PRIu32 ":%" PRIu32 " ", position.line, position.column);
    }
    if (e->calls_left > LISTED_CALLS)
        fprintf(out, "+%" PRIu32, e->calls_left - LISTED_CALLS);
    text_close(calls);
}

static void evaluate_main(evaluator *e, const scenario *given, outcome *seen)
{
    for (size_t i = 0; i < PRESET_COUNT; i++)
        assign(e, &e->variables, preset_names[i], int_value(given->presets[i]));
    execute_with_enough_stack(e);

    if (e->sample->prints_state && !e->error) {
        const text *printed = &seen->facets[FACET_OUTPUT];
        REQUIRE(fflush(e->output) == 0);
        fputs(printed->length > 0 && printed->bytes[printed->length - 1] != '\n' ? "\n" : "",
              e->output);
        print_variables(e->output, e->variables);
    }
    print_variables(text_open(&seen->facets[FACET_STATE]), e->error ? NULL : e->variables);
    text_close(&seen->facets[FACET_STATE]);
}

/* A call from C is no step, and adds nothing to the depth. */
static void evaluate_call(evaluator *e, host_call call, outcome *seen)
{
    const variable *parameter = e->routine->declared;
    for (size_t i = 0; i < call.count; i++, parameter = parameter->next) {
        const value argument = host_value_in(call.arguments[i], &call.cells);
        note(e, "argument from C", argument.type);
        assign(e, &e->variables, parameter->name,
               converted(e, argument, parameter->value.type, "converted argument"));
    }
    execute_with_enough_stack(e);
    note(e, "result to C", call.result);
    outcome_set_call_state(seen, call.result && !e->error ? e->result : (value){0}, &call.cells);
}

static void set_var(evaluator *e, host_setting setting)
{
    const value old = model_var(e->model, setting.name);
    const value given = host_value_in(setting.given, &setting.cells);
    if (is_among(old.type, ARRAYS)) {
        note(e, "var array set by the host", IMP_TYPE_NONE);
        for (size_t i = 0; i < old.length; i++)
            set_element(old, i, element_at(given, i));
    } else {
        note(e, "var set by the host", old.type);
        assign(e, &e->model->globals, setting.name,
               converted(e, given, old.type, "converted assignment"));
    }
}

outcome evaluate(model *m, const scenario *given)
{
    outcome seen = {0};
    evaluator e = {.model = m,
                   .sample = m->sample,
                   .routine = routine_named(m, given->call.function),
                   .input = given->input.bytes,
                   .output = text_open(&seen.facets[FACET_OUTPUT])};
    if (given->keeps_vars)
        note(&e, m->error ? "vars kept after an error" : "vars kept", IMP_TYPE_NONE);
    else
        reset(m);
    if (given->setting.name)
        set_var(&e, given->setting);
    e.memory = m->global_memory;
    reset_host();
    if (given->call.function)
        evaluate_call(&e, given->call, &seen);
    else
        evaluate_main(&e, given, &seen);
    m->error = e.error;
    m->error_offset = e.error_offset;

    text_close(&seen.facets[FACET_OUTPUT]);
    const bool vars_exist = m->global_memory <= m->sample->max_memory;
    print_variables(text_open(&seen.facets[FACET_VARS]), vars_exist ? m->globals : NULL);
    text_close(&seen.facets[FACET_VARS]);
    outcome_set_steps(&seen, e.steps);
    list_calls(&e, &seen.facets[FACET_CALLS]);
    see_ending(m, &seen);
    release_all(&e, e.variables);
    return seen;
}
