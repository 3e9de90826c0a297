#include "random/evaluator_internal.h"

#include "random/host.h"
#include "support/stack.h"

#include <errno.h>
#include <inttypes.h>
#include <stdlib.h>
#include <string.h>

static int64_t read_integer(evaluator *e, const imp_node *statement)
{
    static const char spaces[] = " \t\r\n";
    const char *word = e->input + strspn(e->input, spaces);
    e->input = word + strcspn(word, spaces);
    if (word == e->input)
        return fail(e, statement, IMP_CODE_END_OF_INPUT);
    char *end;
    errno = 0;
    const int64_t integer = strtoll(word, &end, 10);
    if (end != e->input)
        return fail(e, statement, IMP_CODE_NOT_AN_INTEGER);
    return errno == ERANGE ? fail(e, statement, IMP_CODE_INPUT_OUT_OF_RANGE) : integer;
}

/* What an assignment or a `read` stores. */
static value stored_by(evaluator *e, const imp_node *statement)
{
    const imp_node *source = child_at(statement, 1);
    if (!source)
        return (value){.integer = read_integer(e, statement)};
    const value original = value_of(e, source);
    if (!original.elements || original.is_owned)
        return original;
    const value copy = new_array(e, source, (int64_t)original.length);
    for (size_t i = 0; i < copy.length; i++)
        copy.elements[i] = original.elements[i];
    return copy;
}

static void store(evaluator *e, const imp_node *statement)
{
    const imp_node *target = child_at(statement, 0);
    if (imp_node_kind_of(target) == IMP_NODE_VARIABLE) {
        const value stored = stored_by(e, statement);
        assign(e, &e->variables, imp_node_name(target), stored);
        return;
    }
    const value array = borrow(e, child_at(target, 0));
    const int64_t index = integer_at(e, target, 1);
    const value stored = stored_by(e, statement);
    if (!e->error && check_index(e, target, array, index))
        array.elements[index] = stored.integer;
    release(e, stored);
}

static void print_value(FILE *file, value v)
{
    if (v.elements)
        print_elements(file, v.elements, v.length);
    else
        fprintf(file, "%" PRId64, v.integer);
}

/* An array that is made for an item lasts until the whole statement ends. */
static void print_items(evaluator *e, const imp_node *item)
{
    if (!item || e->error)
        return;
    const bool is_string = imp_node_kind_of(item) == IMP_NODE_STRING;
    const value v = is_string ? (value){0} : value_of(e, item);
    if (is_string)
        fputs(imp_node_name(item), e->output);
    else if (!e->error)
        print_value(e->output, v);
    print_items(e, imp_node_next_sibling(item));
    release(e, v);
}

static flow execute_if(evaluator *e, const imp_node *part)
{
    while (part && imp_node_kind_of(part) != IMP_NODE_BLOCK) {
        const imp_node *body = imp_node_next_sibling(part);
        if (value_of(e, part).integer)
            return execute(e, body);
        part = imp_node_next_sibling(body);
    }
    return part ? execute(e, part) : GOES_ON;
}

static flow execute_while(evaluator *e, const imp_node *loop)
{
    flow ending = GOES_ON;
    while (ending != BREAKS && ending != RETURNS && integer_at(e, loop, 0) && take_step(e, loop))
        ending = execute(e, child_at(loop, 1));
    return ending == RETURNS ? RETURNS : GOES_ON;
}

static bool has_not_passed(const evaluator *e, int64_t counter, int64_t step, int64_t last)
{
    if (e->sample->for_end == IMP_FOR_END_EXCLUSIVE)
        return step == 0 || (step > 0 ? counter < last : counter > last);
    return step == 0 || (step > 0 ? counter <= last : counter >= last);
}

static flow execute_for(evaluator *e, const imp_node *loop)
{
    const imp_node *counter = child_at(loop, 0);
    exact next = integer_at(e, loop, 1);
    const int64_t step = integer_at(e, loop, 2);
    const int64_t last = integer_at(e, loop, 3);
    while (next >= INT64_MIN && next <= INT64_MAX) {
        assign(e, &e->variables, imp_node_name(counter), (value){.integer = (int64_t)next});
        if (!has_not_passed(e, (int64_t)next, step, last) || !take_step(e, loop))
            break;
        const flow ending = execute(e, child_at(loop, 4));
        if (ending == BREAKS || ending == RETURNS)
            return ending == RETURNS ? RETURNS : GOES_ON;
        next = (exact)borrow(e, counter).integer + step;
    }
    return GOES_ON;
}

static flow execute_block(evaluator *e, const imp_node *block)
{
    EACH_CHILD(statement, block)
    {
        const flow ending = e->error ? RETURNS : execute(e, statement);
        if (ending != GOES_ON)
            return ending;
    }
    return GOES_ON;
}

flow execute(evaluator *e, const imp_node *node)
{
    const imp_node_kind kind = imp_node_kind_of(node);
    switch (kind) {
    case IMP_NODE_BLOCK:
        return execute_block(e, node);
    case IMP_NODE_ASSIGN:
    case IMP_NODE_READ:
        store(e, node);
        return GOES_ON;
    case IMP_NODE_PRINT:
    case IMP_NODE_WRITE:
        print_items(e, child_at(node, 0));
        fputs(kind == IMP_NODE_PRINT && !e->error ? "\n" : "", e->output);
        return GOES_ON;
    case IMP_NODE_IF:
        return execute_if(e, child_at(node, 0));
    case IMP_NODE_WHILE:
        return execute_while(e, node);
    case IMP_NODE_FOR:
        return execute_for(e, node);
    case IMP_NODE_BREAK:
        return BREAKS;
    case IMP_NODE_CONTINUE:
        return CONTINUES;
    case IMP_NODE_RETURN:
        e->result = child_at(node, 0) ? integer_at(e, node, 0) : 0;
        return RETURNS;
    default:
        call_function(e, node);
        return GOES_ON;
    }
}

static void *execute_start(void *data)
{
    evaluator *e = data;
    execute(e, e->start);
    return NULL;
}

/* Each step may be one more nested call, and deep recursion needs a stack to match. */
static void execute_with_enough_stack(evaluator *e)
{
    const size_t stack_per_call = 8192;
    const size_t for_nesting = (size_t)8 << 20;
    const size_t calls =
        e->sample->max_steps < IMP_MAX_CALL_DEPTH ? e->sample->max_steps : IMP_MAX_CALL_DEPTH;
    REQUIRE(call_on_stack_of(for_nesting + stack_per_call * calls, execute_start, e));
}

static void print_state(FILE *file, const evaluator *e)
{
    for (const variable *v = e->variables; v && !e->error; v = v->next) {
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
            imp_source_position(imp_ast_source(e->ast), e->call_offsets[i]);
        fprintf(out, "%" PRIu32 ":%" PRIu32 " ", position.line, position.column);
    }
    if (e->calls_left > LISTED_CALLS)
        fprintf(out, "+%" PRIu32, e->calls_left - LISTED_CALLS);
    text_close(calls);
}

static void evaluate_main(evaluator *e, const scenario *given, outcome *seen)
{
    for (size_t i = 0; i < PRESET_COUNT; i++)
        assign(e, &e->variables, preset_names[i], (value){.integer = given->presets[i]});
    e->start = imp_node_first_child(imp_ast_root(e->ast));
    while (imp_node_kind_of(e->start) != IMP_NODE_BLOCK)
        e->start = imp_node_next_sibling(e->start);
    execute_with_enough_stack(e);

    if (e->sample->prints_state && !e->error) {
        const text *printed = &seen->facets[FACET_OUTPUT];
        REQUIRE(fflush(e->output) == 0);
        fputs(printed->length > 0 && printed->bytes[printed->length - 1] != '\n' ? "\n" : "",
              e->output);
        print_state(e->output, e);
    }
    print_state(text_open(&seen->facets[FACET_STATE]), e);
    text_close(&seen->facets[FACET_STATE]);
}

/* A call from C is no step, and adds nothing to the depth. */
static void evaluate_call(evaluator *e, host_call call, outcome *seen)
{
    e->start = imp_node_first_child(function_named(e, call.function));
    for (size_t i = 0; i < call.count; i++) {
        const host_argument *given = &call.arguments[i];
        int64_t *elements = given->is_array ? call.cells + given->start : NULL;
        assign(e, &e->variables, imp_node_name(e->start),
               (value){given->value, elements, given->length, false});
        e->start = imp_node_next_sibling(e->start);
    }
    execute_with_enough_stack(e);
    outcome_set_call_state(seen, call.returns_value && !e->error ? e->result : 0, call.cells);
}

outcome evaluate(const sample *s, const imp_ast *ast, const scenario *given)
{
    outcome seen = {0};
    evaluator e = {.sample = s,
                   .ast = ast,
                   .input = given->input.bytes,
                   .output = text_open(&seen.facets[FACET_OUTPUT])};
    reset_ticks();
    if (given->call.function)
        evaluate_call(&e, given->call, &seen);
    else
        evaluate_main(&e, given, &seen);
    text_close(&seen.facets[FACET_OUTPUT]);
    outcome_set_steps(&seen, e.steps);
    list_calls(&e, &seen.facets[FACET_CALLS]);
    outcome_set_ending(&seen, e.error,
                       e.error ? imp_source_position(imp_ast_source(ast), e.error_offset)
                               : (imp_position){0});
    release_all(&e, e.variables);
    return seen;
}

imp_ast *parse_sample(const sample *s)
{
    imp_source *source;
    imp_tokens *tokens;
    imp_derivation *derivation;
    imp_ast *ast;
    REQUIRE(imp_source_from_bytes(NULL, NULL, s->source.bytes, s->source.length, NULL, &source) ==
            IMP_OK);
    REQUIRE(imp_scan(source, s->dialect, NULL, &tokens) == IMP_OK);
    if (imp_parse(tokens, NULL, &derivation) != IMP_OK)
        fputs(s->source.bytes, stderr);
    REQUIRE(derivation && imp_ast_build(derivation, &ast) == IMP_OK);
    imp_derivation_free(derivation);
    imp_tokens_free(tokens);
    imp_source_free(source);
    return ast;
}
