/* Finds the values that are constant, by applying evaluation.h from the leaves up.
 *
 * In a `const` or a `var` that is every value, and what would fail a run is an error. In a body it
 * is the ints and bools that are made of literals and operators alone. Those say whether a loop
 * ends, and `1 / 0` gets its warning even in a branch that the folder removes. */
#include "front/checker/checker.h"

#include "base/support/real_text.h"
#include "front/checker/constant_data.h"
#include "front/checker/evaluation.h"

static const imp_constant unknown;

static imp_constant of_slot(const imp_node *node, int64_t slot)
{
    return (imp_constant){.type = node->type, .slot = slot};
}

static imp_constant of_text(const imp_name *text)
{
    return text ? (imp_constant){IMP_TEXT, text->length, text, NULL} : unknown;
}

static imp_range range_of(const imp_node *node, const imp_constant *value)
{
    return value->type ? imp_exactly(value->slot) : imp_range_of_type(node->type);
}

static imp_constant fail(imp_checker *c, imp_node *node, imp_code failure)
{
    if (c->function)
        imp_warn_of_failure(&c->reporter, node, failure);
    else
        imp_report_error(&c->reporter, failure, imp_fault_span(node), "%s in a constant value",
                         imp_describe_failure(failure));
    return unknown;
}

IMP_NOINLINE static imp_constant select_part(imp_checker *c, imp_node *node,
                                             const imp_constant *operands)
{
    const imp_datatype *whole = operands[0].type;
    if (imp_is_record(whole))
        return imp_load_constant(c, node, &operands[0], imp_field_of(node)->offset);
    if (imp_is_map(whole))
        return imp_call_on_constants(c, node, IMP_BUILTIN_LOOK_UP, operands);
    if ((uint64_t)operands[1].slot >= (uint64_t)operands[0].slot)
        return fail(c, node, IMP_CODE_OUT_OF_BOUNDS);
    return imp_load_constant(c, node, &operands[0], operands[1].slot * whole->element->size);
}

/* A byte or a slice of a text. */
IMP_NOINLINE static imp_constant take_part(imp_checker *c, imp_node *node,
                                           const imp_constant *operands)
{
    const imp_name *text = operands[0].text;
    const int64_t start = operands[1].slot;
    const int64_t count = node->kind == IMP_NODE_INDEX ? 1 : operands[2].slot;
    if (start < 0 || count < 0 || count > text->length - start)
        return fail(c, node, IMP_CODE_OUT_OF_BOUNDS);
    if (node->kind == IMP_NODE_INDEX)
        return of_slot(node, (uint8_t)text->text[start]);
    return imp_may_go_over(c, node, count)
               ? of_text(imp_ast_intern(c->ast, text->text + start, (size_t)count))
               : unknown;
}

/* Only the left operand can decide a value by itself, as in `false and x`. */
IMP_NOINLINE static imp_constant apply(imp_checker *c, imp_node *node, const imp_constant *first,
                                       const imp_constant *last)
{
    if (!node->type || (!first->type && !last->type) || (!c->function && !last->type))
        return unknown;
    if (!first->type && !imp_divides(node) && !imp_shifts(node)) /* so it need not fail */
        return unknown;
    const imp_node *last_node = imp_second(node) ? imp_second(node) : node->first;
    const imp_evaluation result =
        imp_apply(node, range_of(node->first, first), range_of(last_node, last));
    if (result.failure != IMP_CODE_NONE)
        return fail(c, node, result.failure);

    const bool is_known = first->type && (last->type || node->type == IMP_BOOL);
    return is_known && imp_range_is_exact(result.range) ? of_slot(node, result.range.low) : unknown;
}

IMP_NOINLINE static imp_constant call_for_operator(imp_checker *c, const imp_node *link,
                                                   const imp_constant *operands)
{
    if (c->function || !operands[1].type)
        return unknown;
    const imp_constant result = imp_call_on_constants(c, link, link->builtin, operands);
    if (link->builtin != IMP_BUILTIN_COMPARE || !result.type)
        return result;
    return of_slot(
        link, imp_range_compare(link->operation, imp_exactly(result.slot), imp_exactly(0)).low);
}

/* A body's operands are all visited, for their warnings. A definition stops where a run would. */
IMP_NOINLINE static imp_constant evaluate_chain(imp_checker *c, imp_node *top)
{
    imp_node *link = imp_lowest_link(top);
    imp_constant operands[2] = {imp_evaluate_constant(c, link->first)};
    for (; link && (c->function || operands[0].type); link = imp_next_link(link, top)) {
        const bool is_decided = imp_family_of(link) == IMP_LOGIC &&
                                operands[0].slot == imp_decisive_value(link->operation);
        if (is_decided && !c->function)
            continue;
        operands[1] = imp_evaluate_constant(c, imp_second(link));
        operands[0] = imp_calls_runtime(link) ? call_for_operator(c, link, operands)
                                              : apply(c, link, &operands[0], &operands[1]);
    }
    return operands[0];
}

static void check_places(imp_checker *c, const imp_node *fixed, const imp_constant *places)
{
    if (places->type == IMP_INT && (places->slot < 0 || places->slot > IMP_MOST_PLACES))
        imp_report_warning(&c->reporter, IMP_CODE_OUT_OF_RANGE, imp_second(fixed)->span,
                           "places outside 0 to %d, if this is reached", IMP_MOST_PLACES);
}

/* For any other node with children, which has `count` operands. */
IMP_NOINLINE static imp_constant combine(imp_checker *c, imp_node *node,
                                         const imp_constant *operands, uint32_t count)
{
    if ((node->builtin == IMP_BUILTIN_FIXED || node->builtin == IMP_BUILTIN_FIXED_TEXT) &&
        node->type)
        check_places(c, node, &operands[1]);
    if (c->function && node->kind != IMP_NODE_UNARY && node->builtin != IMP_BUILTIN_WRAP)
        return unknown;

    if (operands[0].text && (node->kind == IMP_NODE_INDEX || node->builtin == IMP_BUILTIN_SLICE))
        return take_part(c, node, operands);
    if (imp_is_selection(node))
        return select_part(c, node, operands);
    if (imp_calls_runtime(node))
        return imp_call_on_constants(c, node, node->builtin, operands);
    return count > 0 ? apply(c, node, &operands[0], &operands[count > 1]) : unknown;
}

IMP_NOINLINE static imp_constant evaluate_operands(imp_checker *c, imp_node *node)
{
    imp_constant operands[IMP_MOST_BUILTIN_ARGUMENTS] = {{0}};
    uint32_t count = 0;
    for (imp_node *child = node->first; child && child->kind != IMP_NODE_TYPE;
         child = child->next) {
        imp_constant *operand = &operands[count++ % IMP_MOST_BUILTIN_ARGUMENTS];
        *operand = imp_evaluate_constant(c, child);
        if (!operand->type && !c->function)
            return unknown;
    }
    return combine(c, node, operands, count);
}

IMP_NOINLINE static imp_constant choose(imp_checker *c, const imp_node *choice)
{
    const imp_constant condition = imp_evaluate_constant(c, choice->first);
    return condition.type ? imp_evaluate_constant(c, condition.slot ? imp_second(choice)
                                                                    : imp_second(choice)->next)
                          : unknown;
}

/* Its data is shared, but what copies or compares the result goes over it once for each use. */
IMP_NOINLINE static imp_constant use_earlier_constant(imp_checker *c, const imp_node *node)
{
    const imp_outer_name *outer = &c->outer_names[node->name->id];
    const imp_node *used = node;
    while (imp_is_selection(used->parent) && used == used->parent->first)
        used = used->parent;
    const bool is_shared = imp_is_aggregate(used->type) && used->parent->builtin != IMP_BUILTIN_LEN;
    return !is_shared || imp_may_go_over(c, node, outer->work) ? outer->value : unknown;
}

imp_constant imp_evaluate_constant(imp_checker *c, imp_node *node)
{
    if (!c->function && (imp_makes_array(node) || node->builtin == IMP_BUILTIN_CONSTRUCT ||
                         node->builtin == IMP_BUILTIN_ZERO))
        return imp_build_constant(c, node);
    switch (imp_value_kind_of(node)) {
    case IMP_NODE_NUMBER:
    case IMP_NODE_BOOLEAN:
        return of_slot(node, node->value);
    case IMP_NODE_REAL:
        return c->function ? unknown : of_slot(node, node->value);
    case IMP_NODE_STRING:
        return c->function ? unknown : of_text(node->name);
    case IMP_NODE_VARIABLE:
        return unknown;
    case IMP_NODE_VAR_USE:
        return c->function ? unknown : use_earlier_constant(c, node);
    case IMP_NODE_BINARY:
        return evaluate_chain(c, node);
    case IMP_NODE_CHOICE:
        return c->function ? evaluate_operands(c, node) : choose(c, node);
    case IMP_NODE_UNARY:
    case IMP_NODE_INDEX:
    case IMP_NODE_FIELD:
    case IMP_NODE_ARRAY:
    case IMP_NODE_CALL:
        return evaluate_operands(c, node);
    }
    IMP_UNREACHABLE();
}

static void find_in_operand(imp_checker *c, imp_node *value)
{
    imp_node *statement = value->parent;
    const imp_constant constant = imp_evaluate_constant(c, value);
    if (statement->kind == IMP_NODE_WHILE)
        imp_set_fact(statement, IMP_NEVER_ENDS, constant.type == IMP_BOOL && constant.slot);
    if (statement->kind == IMP_NODE_FOR && value == imp_for_parts_of(statement).step &&
        constant.type == IMP_INT)
        imp_note_step(&c->reporter, statement, imp_exactly(constant.slot));
}

void imp_find_constants(imp_checker *c)
{
    const imp_node *body = c->function->body;
    for (imp_node *node = body->first; node;) {
        const bool is_value =
            node->kind == IMP_NODE_CALL ||
            (node->parent->kind != IMP_NODE_BLOCK && node->kind != IMP_NODE_BLOCK);
        if (is_value)
            find_in_operand(c, node);
        node = is_value ? imp_walk_past(node, body) : imp_walk(node, body);
    }
}
