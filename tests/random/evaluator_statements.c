#include "random/evaluator_internal.h"

#include "random/reals.h"

#include <errno.h>
#include <math.h>
#include <stdlib.h>
#include <string.h>

static imp_code parse_word(const char *word, size_t length, value *number)
{
    errno = 0;
    if (number->type == IMP_TYPE_REAL) {
        number->real = strtod(word, NULL);
        const bool is_too_large = errno == ERANGE && isinf(number->real);
        if (!is_real_word(word, length))
            return IMP_CODE_NOT_A_REAL;
        return is_too_large ? IMP_CODE_INPUT_OUT_OF_RANGE : IMP_CODE_NONE;
    }
    char *end;
    number->integer = strtoll(word, &end, 10);
    if (end != word + length)
        return IMP_CODE_NOT_AN_INTEGER;
    return errno == ERANGE ? IMP_CODE_INPUT_OUT_OF_RANGE : IMP_CODE_NONE;
}

static value read_number(evaluator *e, const imp_node *statement, imp_type type)
{
    static const char spaces[] = " \t\r\n";
    const char *word = e->input + strspn(e->input, spaces);
    const size_t length = strcspn(word, spaces);
    e->input = word + length;
    if (length == 0)
        return fail(e, statement, IMP_CODE_END_OF_INPUT);
    value number = {.type = type};
    const imp_code code = parse_word(word, length, &number);
    note(e, code ? "read that fails" : "read", type);
    return code ? fail(e, statement, code) : number;
}

/* What an assignment or a `read` stores. */
static value stored_by(evaluator *e, const imp_node *statement, const char *conversion)
{
    const imp_type type = type_of(e->model, e->routine, child_at(statement, 0));
    const imp_node *source = child_at(statement, 1);
    if (!source)
        return read_number(e, statement, type);
    const value original = converted(e, value_of(e, source), type, conversion);
    if (!is_among(original.type, ARRAYS) || original.is_owned)
        return original;
    variable *giver = moved_variable(e, statement);
    if (giver) {
        note(e, "move", IMP_TYPE_NONE);
        const value moved = giver->value;
        giver->value = (value){.type = type};
        return moved;
    }
    note(e, "copy", type);
    const value copy = new_array(e, source, type, (int64_t)original.length);
    for (size_t i = 0; i < copy.length; i++)
        set_element(copy, i, element_at(original, i));
    return copy;
}

static void set_variable(evaluator *e, const imp_node *target, value v)
{
    const char *name = imp_node_name(target);
    const bool is_global = find_variable(e->model->globals, name) != NULL;
    note(e, is_global && e->depth > 0 ? "var assigned in a call" : "assignment", v.type);
    if (e->error)
        release(e, v);
    else
        assign(e, is_global ? &e->model->globals : &e->variables, name, v);
}

static bool fits(imp_type array, int64_t integer)
{
    if (array == IMP_TYPE_BYTE_ARRAY)
        return integer >= 0 && integer <= UINT8_MAX;
    if (array == IMP_TYPE_INT16_ARRAY)
        return integer >= INT16_MIN && integer <= INT16_MAX;
    return array != IMP_TYPE_INT32_ARRAY || (integer >= INT32_MIN && integer <= INT32_MAX);
}

static void store(evaluator *e, const imp_node *statement)
{
    const imp_node *target = child_at(statement, 0);
    if (imp_node_kind_of(target) == IMP_NODE_VARIABLE) {
        set_variable(e, target, stored_by(e, statement, "converted assignment"));
        return;
    }
    const value array = borrow(e, child_at(target, 0));
    const int64_t index = integer_at(e, target, 1);
    const value stored = stored_by(e, statement, "converted element");
    if (!check_index(e, target, array, index))
        return;
    const bool does_fit = fits(array.type, stored.integer);
    if (does_fit || e->sample->overflow == IMP_OVERFLOW_WRAP) {
        note(e, does_fit ? "store" : "store that wraps", array.type);
        set_element(array, (size_t)index, stored);
    } else {
        note(e, "store that fails", array.type);
        fail(e, target, IMP_CODE_OUT_OF_RANGE);
    }
}

static void print_fixed(evaluator *e, const imp_node *statement, const imp_node *call)
{
    const value given = value_of(e, child_at(call, 0));
    const double real = converted(e, given, IMP_TYPE_REAL, "converted built-in argument").real;
    const int64_t places = integer_at(e, call, 1);
    if (places < 0 || places > 20) {
        note(e, "fixed that fails", IMP_TYPE_REAL);
        fail(e, statement, IMP_CODE_OUT_OF_RANGE);
    } else if (!e->error) {
        note(e, "fixed", given.type);
        fprintf(e->output, "%.*f", (int)places, isnan(real) ? fabs(real) : real);
    }
}

static void print_items(evaluator *e, const imp_node *statement, const imp_node *item)
{
    if (!item || e->error)
        return;
    const bool is_fixed = is_built_in(e->model, item, "fixed");
    const value v = is_fixed ? (value){0} : value_of(e, item);
    note(e, "print", v.type);
    if (is_fixed)
        print_fixed(e, statement, item);
    else if (!e->error)
        print_value(e->output, v);
    release(e, v);
    print_items(e, statement, imp_node_next_sibling(item));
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
        set_variable(e, counter, int_value((int64_t)next));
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

static void execute_return(evaluator *e, const imp_node *returned)
{
    const value result = returned ? value_of(e, returned) : (value){0};
    e->result = converted(e, result, e->routine->result, "converted result");
    note(e, "result", e->result.type);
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
        print_items(e, node, child_at(node, 0));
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
        execute_return(e, child_at(node, 0));
        return RETURNS;
    default:
        value_of(e, node);
        return GOES_ON;
    }
}
