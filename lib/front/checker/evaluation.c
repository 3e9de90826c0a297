/* Evaluates the first value of a `const` or a `var`, as a run would. */
#include "front/checker/checker.h"

#include "base/ranges/range.h"
#include "base/semantics/reals.h"
#include "base/support/texts.h"

enum {
    MOST_OPERANDS = 3
};

static imp_constant of_slot(const imp_node *node, int64_t slot)
{
    return (imp_constant){node->type, slot, NULL};
}

static imp_constant fail(imp_checker *c, const imp_node *node, imp_code code, const char *what)
{
    imp_report_error(&c->reporter, code, imp_fault_span(node), "%s in a constant value", what);
    return (imp_constant){0};
}

static imp_constant check_overflow(imp_checker *c, const imp_node *node, imp_range_result result)
{
    if (result.must_overflow && imp_has(node, IMP_OVERFLOW_FAILS))
        return fail(c, node, IMP_CODE_OVERFLOW, "integer overflow");
    return of_slot(node, result.range.low);
}

static imp_text view_of(imp_constant text)
{
    return (imp_text){text.text->text, text.text->length};
}

/* A short program could otherwise go over a long text a million times. */
static bool may_go_over(imp_checker *c, const imp_node *node, int64_t bytes)
{
    const bool was_within = c->text_work <= IMP_MAX_SOURCE_SIZE;
    c->text_work += bytes;
    if (was_within && c->text_work > IMP_MAX_SOURCE_SIZE)
        imp_report_error(&c->reporter, IMP_CODE_SOURCE_TOO_LARGE, imp_fault_span(node),
                         "the constants go over more than %d bytes of text", IMP_MAX_SOURCE_SIZE);
    return c->text_work <= IMP_MAX_SOURCE_SIZE;
}

static imp_constant apply(imp_checker *c, const imp_node *node, imp_constant left,
                          imp_constant right)
{
    const imp_operator operation = imp_node_operator(node);
    if (!right.type)
        return right;
    if (right.type == IMP_REAL)
        return of_slot(node, imp_apply_to_reals(operation, left.slot, right.slot));
    if (left.text && right.text) {
        if (!may_go_over(c, node, right.text->length))
            return (imp_constant){0};
        left.slot = imp_compare_texts(view_of(left), view_of(right));
    }
    const imp_range a = imp_exactly(left.slot);
    const imp_range b = imp_exactly(right.slot);
    if (imp_family_of(node) == IMP_LOGIC)
        return of_slot(node, operation == IMP_OPERATOR_NOT ? !right.slot : right.slot);
    if (imp_family_of(node) == IMP_COMPARISON)
        return of_slot(node, imp_range_compare(operation, a, b).low);
    if (imp_divides(node) && right.slot == 0)
        return fail(c, node, IMP_CODE_DIVISION_BY_ZERO, "division by zero");
    if (imp_shifts(node) && !imp_range_covers(IMP_SHIFT_COUNTS, b))
        return fail(c, node, IMP_CODE_SHIFT_COUNT, "a shift count outside 0 to 63");
    return check_overflow(c, node, imp_range_arithmetic(operation, a, b, true));
}

static imp_constant evaluate_chain(imp_checker *c, const imp_node *top)
{
    const imp_node *link = imp_lowest_link(top);
    imp_constant value = imp_evaluate_constant(c, link->first);
    for (; link && value.type != IMP_NO_TYPE; link = imp_next_link(link, top)) {
        if (imp_family_of(link) != IMP_LOGIC || value.slot != (link->operation == IMP_OPERATOR_OR))
            value = apply(c, link, value, imp_evaluate_constant(c, imp_second(link)));
    }
    return value;
}

IMP_NOINLINE static imp_constant apply_to_text(imp_checker *c, const imp_node *node,
                                               const imp_constant *operands)
{
    const imp_text text = view_of(operands[0]);
    const int64_t start = operands[1].slot;
    const int64_t count = node->kind == IMP_NODE_INDEX ? 1 : operands[2].slot;
    if (node->builtin == IMP_BUILTIN_LEN)
        return of_slot(node, text.length);
    if (node->builtin == IMP_BUILTIN_FIND)
        return may_go_over(c, node, text.length)
                   ? of_slot(node, imp_find_text(text, view_of(operands[1])))
                   : (imp_constant){0};
    if (start < 0 || count < 0 || count > text.length - start)
        return fail(c, node, IMP_CODE_OUT_OF_BOUNDS, "out of bounds for the text");
    if (node->kind == IMP_NODE_INDEX)
        return of_slot(node, (uint8_t)text.bytes[start]);
    const imp_name *part = may_go_over(c, node, count)
                               ? imp_ast_intern(c->ast, text.bytes + start, (size_t)count)
                               : NULL;
    return (imp_constant){part ? IMP_TEXT : IMP_NO_TYPE, 0, part};
}

IMP_NOINLINE static imp_constant call_builtin(imp_checker *c, const imp_node *call, int64_t first,
                                              int64_t second)
{
    const imp_builtin builtin = (imp_builtin)call->builtin;
    switch (builtin) {
    case IMP_BUILTIN_ARRAY:
        return first < 0 ? fail(c, call, IMP_CODE_NEGATIVE_LENGTH, "a negative length")
                         : of_slot(call, first);
    case IMP_BUILTIN_LEN:
    case IMP_BUILTIN_WRAP:
    case IMP_BUILTIN_IDENTITY:
        return of_slot(call, first);
    case IMP_BUILTIN_REAL:
        return of_slot(call, imp_int_to_real(first));
    case IMP_BUILTIN_INT:
        return imp_real_to_int(first, &first)
                   ? of_slot(call, first)
                   : fail(c, call, IMP_CODE_OUT_OF_RANGE, "a real out of range for an integer");
    default:
        if (call->type == IMP_REAL)
            return of_slot(call, imp_call_on_reals(builtin, first, second));
        if (builtin == IMP_BUILTIN_ABS)
            return check_overflow(c, call, imp_range_absolute(imp_exactly(first), true));
        return of_slot(call, (builtin == IMP_BUILTIN_MIN) == (second < first) ? second : first);
    }
}

/* A call, an element of a text, or a list. */
static imp_constant evaluate_operands(imp_checker *c, const imp_node *node)
{
    imp_constant operands[MOST_OPERANDS] = {{0}};
    int64_t count = 0;
    for (const imp_node *child = node->first; child && child->kind != IMP_NODE_TYPE;
         child = child->next) {
        imp_constant *operand = &operands[count++ % MOST_OPERANDS];
        *operand = imp_evaluate_constant(c, child);
        if (!operand->type)
            return *operand;
    }
    if (node->kind == IMP_NODE_ARRAY)
        return of_slot(node, count);
    return operands[0].text ? apply_to_text(c, node, operands)
                            : call_builtin(c, node, operands[0].slot, operands[1].slot);
}

imp_constant imp_evaluate_constant(imp_checker *c, const imp_node *node)
{
    if (!node->type) /* it uses a constant that has been reported */
        return (imp_constant){0};
    switch (imp_node_kind_of(node)) {
    case IMP_NODE_NUMBER:
    case IMP_NODE_REAL:
    case IMP_NODE_BOOLEAN:
        return of_slot(node, node->value);
    case IMP_NODE_STRING:
        return (imp_constant){IMP_TEXT, 0, node->name};
    case IMP_NODE_UNARY:
        return apply(c, node, of_slot(node, 0), imp_evaluate_constant(c, node->first));
    case IMP_NODE_BINARY:
        return evaluate_chain(c, node);
    default:
        return evaluate_operands(c, node);
    }
}
