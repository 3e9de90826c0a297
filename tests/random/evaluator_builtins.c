#include "random/evaluator_internal.h"

#include <math.h>
#include <string.h>

static double real_of(const evaluator *e, value v)
{
    return converted(e, v, IMP_TYPE_REAL, "converted built-in argument").real;
}

static value call_libm(const evaluator *e, const imp_node *call, value a, value b)
{
    static const struct {
        const char *name;
        double (*function)(double);
    } unary[] = {{"sqrt", sqrt}, {"floor", floor}, {"ceil", ceil}, {"round", round}, {"exp", exp},
                 {"log", log},   {"sin", sin},     {"cos", cos},   {"tan", tan}};
    for (size_t i = 0; i < LENGTH_OF(unary); i++) {
        if (is_named(call, unary[i].name))
            return real_value(unary[i].function(real_of(e, a)));
    }
    REQUIRE(is_named(call, "pow") || is_named(call, "atan2"));
    return real_value((is_named(call, "pow") ? pow : atan2)(real_of(e, a), real_of(e, b)));
}

static value absolute(evaluator *e, const imp_node *call, value a)
{
    if (a.type == IMP_TYPE_REAL)
        return real_value(fabs(a.real));
    return fitted(e, call, a.integer < 0 ? -(exact)a.integer : a.integer);
}

static value extreme(const evaluator *e, bool is_min, value a, value b)
{
    if (a.type == IMP_TYPE_INT && b.type == IMP_TYPE_INT)
        return (a.integer < b.integer) == is_min ? a : b;
    const double x = real_of(e, a);
    const double y = real_of(e, b);
    return real_value((is_min ? y < x : y > x) ? y : x);
}

static value truncated(evaluator *e, const imp_node *call, value a)
{
    if (a.type == IMP_TYPE_INT)
        return a;
    if (a.real >= -0x1p63 && a.real < 0x1p63)
        return int_value((int64_t)a.real);
    note(e, "int that fails", a.type);
    return fail(e, call, IMP_CODE_OUT_OF_RANGE);
}

static value slice(evaluator *e, const imp_node *call, value whole, exact start, exact count)
{
    if (start >= 0 && count >= 0 && start + count <= whole.length)
        return text_value(count > 0 ? (const char *)whole.data + start : "", (size_t)count);
    note(e, "slice that fails", whole.type);
    return fail(e, call, IMP_CODE_OUT_OF_BOUNDS);
}

static value find(value whole, value part)
{
    for (size_t at = 0; at + part.length <= whole.length; at++) {
        if (part.length == 0 || memcmp((const char *)whole.data + at, part.data, part.length) == 0)
            return int_value((int64_t)at);
    }
    return int_value(-1);
}

value call_built_in(evaluator *e, const imp_node *call)
{
    if (is_named(call, "array"))
        return new_array(e, call, type_of(e->model, e->routine, call), integer_at(e, call, 0));
    const value a = value_of(e, child_at(call, 0));
    const value b = child_at(call, 1) ? value_of(e, child_at(call, 1)) : (value){0};
    note(e, imp_node_name(call), a.type);
    if (is_named(call, "len")) {
        release(e, a);
        return int_value((int64_t)a.length);
    }
    if (is_named(call, "wrap"))
        return a;
    if (is_named(call, "abs"))
        return absolute(e, call, a);
    if (is_named(call, "min") || is_named(call, "max"))
        return extreme(e, is_named(call, "min"), a, b);
    if (is_named(call, "int"))
        return truncated(e, call, a);
    if (is_named(call, "real"))
        return real_value(real_of(e, a));
    if (is_named(call, "slice"))
        return slice(e, call, a, b.integer, integer_at(e, call, 2));
    return is_named(call, "find") ? find(a, b) : call_libm(e, call, a, b);
}
