#include "random/evaluator_internal.h"

#include <math.h>

value converted(const evaluator *e, value v, imp_type wanted, const char *feature)
{
    if (v.type != IMP_TYPE_INT || wanted != IMP_TYPE_REAL)
        return v;
    note(e, feature, wanted);
    return real_value((double)v.integer);
}

static bool wraps(const evaluator *e, const imp_node *node)
{
    while (node && !is_built_in(e->model, node, "wrap"))
        node = imp_node_parent(node);
    return node || e->sample->overflow == IMP_OVERFLOW_WRAP;
}

value fitted(evaluator *e, const imp_node *node, exact result)
{
    if ((result < INT64_MIN || result > INT64_MAX) && !wraps(e, node))
        return fail(e, node, IMP_CODE_OVERFLOW);
    return int_value((int64_t)(uint64_t)result);
}

/* By arithmetic, which is not how any engine does it. */
static value shifted(evaluator *e, const imp_node *node, exact a, exact count)
{
    if (count < 0 || count > 63)
        return fail(e, node, IMP_CODE_SHIFT_COUNT);
    exact power = 1;
    while (count-- > 0)
        power *= 2;
    if (imp_node_operator(node) == IMP_OPERATOR_SHIFT_LEFT)
        return int_value((int64_t)(uint64_t)(a * power));
    if (imp_node_operator(node) == IMP_OPERATOR_SHIFT_RIGHT_UNSIGNED)
        a = (uint64_t)a;
    return int_value((int64_t)(uint64_t)(a / power - (a % power < 0)));
}

/* With a NaN, none of the three holds. */
static value compared(const imp_node *node, bool is_less, bool is_equal, bool is_greater)
{
    switch (imp_node_operator(node)) {
    case IMP_OPERATOR_EQUAL:
        return bool_value(is_equal);
    case IMP_OPERATOR_NOT_EQUAL:
        return bool_value(!is_equal);
    case IMP_OPERATOR_LESS:
        return bool_value(is_less);
    case IMP_OPERATOR_LESS_EQUAL:
        return bool_value(is_less || is_equal);
    case IMP_OPERATOR_GREATER:
        return bool_value(is_greater);
    default:
        return bool_value(is_greater || is_equal);
    }
}

static value on_ints(evaluator *e, const imp_node *node, exact a, exact b)
{
    switch (imp_node_operator(node)) {
    case IMP_OPERATOR_ADD:
        return fitted(e, node, a + b);
    case IMP_OPERATOR_SUBTRACT:
        return fitted(e, node, a - b);
    case IMP_OPERATOR_MULTIPLY:
        return fitted(e, node, a * b);
    case IMP_OPERATOR_DIVIDE:
        return b == 0 ? fail(e, node, IMP_CODE_DIVISION_BY_ZERO) : fitted(e, node, a / b);
    case IMP_OPERATOR_REMAINDER:
        return b == 0 ? fail(e, node, IMP_CODE_DIVISION_BY_ZERO) : fitted(e, node, a % b);
    case IMP_OPERATOR_BIT_AND:
        return int_value((int64_t)(a & b));
    case IMP_OPERATOR_BIT_OR:
        return int_value((int64_t)(a | b));
    case IMP_OPERATOR_BIT_XOR:
        return int_value((int64_t)(a ^ b));
    case IMP_OPERATOR_SHIFT_LEFT:
    case IMP_OPERATOR_SHIFT_RIGHT:
    case IMP_OPERATOR_SHIFT_RIGHT_UNSIGNED:
        return shifted(e, node, a, b);
    default:
        return compared(node, (a < b), a == b, (a > b));
    }
}

static value on_reals(const evaluator *e, const imp_node *node, double a, double b)
{
    switch (imp_node_operator(node)) {
    case IMP_OPERATOR_ADD:
        return real_value(a + b);
    case IMP_OPERATOR_SUBTRACT:
        return real_value(a - b);
    case IMP_OPERATOR_MULTIPLY:
        return real_value(a * b);
    case IMP_OPERATOR_DIVIDE:
        return real_value(a / b);
    case IMP_OPERATOR_REMAINDER:
        return real_value(fmod(a, b));
    default:
        if (!isfinite(a))
            note(e, isnan(a) ? "NaN compared" : "infinity compared", IMP_TYPE_REAL);
        else if (a == 0 && signbit(a))
            note(e, "-0.0 compared", IMP_TYPE_REAL);
        return compared(node, (a < b), a == b, (a > b));
    }
}

static int64_t byte_or_end(value t, size_t index)
{
    return index < t.length ? element_at(t, index).integer : -1;
}

static value on_texts(evaluator *e, const imp_node *node, value a, value b)
{
    size_t i = 0;
    while (i < a.length && byte_or_end(a, i) == byte_or_end(b, i))
        i++;
    return on_ints(e, node, byte_or_end(a, i), byte_or_end(b, i));
}

value operate(evaluator *e, const imp_node *node)
{
    value a = value_of(e, child_at(node, 0));
    switch (imp_node_operator(node)) {
    case IMP_OPERATOR_NEGATE:
        return a.type == IMP_TYPE_REAL ? real_value(-a.real) : fitted(e, node, -(exact)a.integer);
    case IMP_OPERATOR_BIT_NOT:
        return int_value((int64_t)(-(exact)a.integer - 1));
    case IMP_OPERATOR_NOT:
        return bool_value(!a.integer);
    case IMP_OPERATOR_AND:
        return bool_value(a.integer && integer_at(e, node, 1));
    case IMP_OPERATOR_OR:
        return bool_value(a.integer || integer_at(e, node, 1));
    default:
        break;
    }
    const value b = converted(e, value_of(e, child_at(node, 1)), a.type, "converted operand");
    a = converted(e, a, b.type, "converted operand");
    note(e, imp_operator_symbol(imp_node_operator(node)), a.type);
    if (a.type == IMP_TYPE_REAL)
        return on_reals(e, node, a.real, b.real);
    if (a.type == IMP_TYPE_TEXT)
        return on_texts(e, node, a, b);
    return on_ints(e, node, a.integer, b.integer);
}
