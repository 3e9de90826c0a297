/* Checks the type of each value. */
#include "front/checker/typer.h"

#include "front/checker/known_values.h"
#include "front/checker/lost_fractions.h"

#include <string.h>

enum {
    /* A sum, a product and a call at each level. More would not fit the stack that is promised. */
    DEEPEST_VALUE = 3 * IMP_MAX_NESTING + 10
};

static imp_typed from_range(imp_type type, imp_range range)
{
    return (imp_typed){type, imp_range_is_exact(range), range.low};
}

/* A variable that nothing assigns takes the type of its first use. */
static imp_typed decide(imp_typer *t, imp_node *node, imp_typed found, imp_type type)
{
    if (found.type != IMP_TYPE_NONE || node->kind != IMP_NODE_VARIABLE)
        return found;
    imp_typing *typing = imp_typing_of(t->typings, node->variable);
    if (typing->is_in_doubt)
        return found;
    if (typing->type == IMP_TYPE_NONE)
        *typing = (imp_typing){typing->leader, type, node->span, false};
    imp_set_type(node, typing->type);
    return imp_of_type(typing->type);
}

/* Every later stage sees the conversion written out. */
IMP_NOINLINE static imp_typed convert(imp_typer *t, imp_node *node)
{
    imp_ast *ast = t->checker->ast;
    imp_warn_of_lost_fractions(t->reporter, node);
    if (node->kind == IMP_NODE_NUMBER) {
        imp_replace_by_constant(node, IMP_TYPE_REAL, imp_int_to_real(node->value));
        return imp_of_type(IMP_TYPE_REAL);
    }
    const char *text = imp_builtin_name(IMP_BUILTIN_REAL);
    const imp_name *name = imp_ast_intern(ast, text, strlen(text));
    imp_node *operand = name ? imp_ast_allocate_node(ast, IMP_NODE_CALL) : NULL;
    if (operand) {
        imp_push_down(node, operand, IMP_NODE_CALL);
        node->name = name;
        imp_set_builtin(node, IMP_BUILTIN_REAL);
        imp_set_type(node, IMP_TYPE_REAL);
        t->checker->has_added_nodes = true;
    }
    return imp_of_type(IMP_TYPE_REAL);
}

/* One operand that is wrong says enough, but each parameter and each arm has a cure of its own. */
static imp_typed refuse(imp_typer *t, const imp_node *node, imp_typed found, imp_type wanted)
{
    const imp_node *user = node->parent;
    if (found.type != IMP_TYPE_NONE && user != t->refused) {
        imp_report_mismatch(t, node, found.type, wanted);
        t->refused = imp_calls_function(user) || user->kind == IMP_NODE_IF ? NULL : user;
    }
    return imp_of_type(IMP_TYPE_NONE);
}

imp_typed imp_require(imp_typer *t, imp_node *node, imp_typed found, imp_type wanted)
{
    found = decide(t, node, found, wanted == IMP_TYPE_REAL ? IMP_TYPE_INT : wanted);
    if (found.type == wanted)
        return found;
    return imp_converts_to(found.type, wanted) ? convert(t, node) : refuse(t, node, found, wanted);
}

imp_typed imp_require_number(imp_typer *t, imp_node *node, imp_typed found)
{
    found = decide(t, node, found, IMP_TYPE_INT);
    return imp_converts_to(found.type, IMP_TYPE_REAL) ? found
                                                      : refuse(t, node, found, IMP_TYPE_NONE);
}

imp_typed imp_require_view(imp_typer *t, imp_node *node, imp_typed found)
{
    return imp_is_view(found.type) ? found : imp_require(t, node, found, IMP_TYPE_INT_ARRAY);
}

imp_type imp_check_numbers(imp_typer *t, imp_node *parent)
{
    bool has_real = false;
    bool has_error = false;
    IMP_EACH_CHILD (child, parent) {
        const imp_type type = imp_require_number(t, child, imp_check_value(t, child)).type;
        has_real |= type == IMP_TYPE_REAL;
        has_error |= type == IMP_TYPE_NONE;
    }
    if (has_error || !has_real)
        return has_error ? IMP_TYPE_NONE : IMP_TYPE_INT;
    IMP_EACH_CHILD (child, parent) {
        if (child->type == IMP_TYPE_INT)
            convert(t, child);
    }
    return IMP_TYPE_REAL;
}

void imp_use_libm(imp_typer *t, const imp_node *node, imp_libm_function function)
{
    if (t->function)
        t->checker->ast->libm_uses |= (uint16_t)(1U << function);
    if (!imp_libm_load())
        imp_report_error(t->reporter, IMP_CODE_MISSING_TOOL, imp_fault_span(node),
                         "this needs libm, which cannot be loaded");
}

IMP_NOINLINE static imp_typed check_on_ints(imp_typer *t, imp_node *node, imp_typed left,
                                            imp_typed right)
{
    const imp_operator operation = imp_node_operator(node);
    imp_set_fact(node, IMP_MAY_OVERFLOW, imp_family_of(node) != IMP_BITWISE);
    imp_set_fact(node, IMP_OVERFLOW_FAILS, !t->wraps && operation != IMP_OPERATOR_REMAINDER);
    imp_set_fact(node, IMP_MAY_DIVIDE_BY_ZERO, imp_divides(node));
    imp_set_fact(node, IMP_MAY_BE_OUT_OF_BOUNDS, imp_shifts(node));
    if (!t->function || !right.is_constant ||
        (!left.is_constant && right.value != 0 && !imp_shifts(node)))
        return imp_of_type(IMP_TYPE_INT);
    const imp_range_result result = imp_range_arithmetic(operation, imp_range_of_typed(left),
                                                         imp_range_of_typed(right), t->wraps);
    imp_warn_of_certain_failure(t->reporter, node, imp_range_of_typed(right), result);
    return left.is_constant ? from_range(IMP_TYPE_INT, result.range) : imp_of_type(IMP_TYPE_INT);
}

/* An operator on bits where one on conditions was meant, or the reverse, is one mistake. */
static bool confuses_bits_and_logic(const imp_node *link, imp_typed left, imp_typed right)
{
    if (imp_family_of(link) == IMP_LOGIC)
        return left.type == IMP_TYPE_INT && right.type == IMP_TYPE_INT;
    return imp_family_of(link) == IMP_BITWISE && !imp_shifts(link) &&
           (left.type == IMP_TYPE_BOOL || right.type == IMP_TYPE_BOOL);
}

static imp_typed report_confusion(imp_typer *t, const imp_node *operation)
{
    imp_report_bits_or_logic(t, operation);
    return imp_of_type(IMP_TYPE_NONE);
}

/* The type that both operands must have; IMP_TYPE_NONE for either kind of number. */
static imp_type operand_type(const imp_node *link, imp_type left, imp_type right)
{
    if (imp_family_of(link) != IMP_COMPARISON)
        return imp_family_of(link) == IMP_LOGIC     ? IMP_TYPE_BOOL
               : imp_family_of(link) == IMP_BITWISE ? IMP_TYPE_INT
                                                    : IMP_TYPE_NONE;
    if (left == IMP_TYPE_BOOL || (left == IMP_TYPE_NONE && right == IMP_TYPE_BOOL))
        return imp_operator_of(link)->orders ? IMP_TYPE_NONE : IMP_TYPE_BOOL;
    return left == IMP_TYPE_TEXT || right == IMP_TYPE_TEXT ? IMP_TYPE_TEXT : IMP_TYPE_NONE;
}

/* Gives both the same type, and returns it. */
IMP_NOINLINE static imp_type match_operands(imp_typer *t, imp_node *link, imp_typed *left,
                                            imp_typed *right)
{
    imp_type type = operand_type(link, left->type, right->type);
    if (type == IMP_TYPE_NONE) {
        *left = imp_require_number(t, link->first, *left);
        *right = imp_require_number(t, imp_second(link), *right);
        if (left->type == IMP_TYPE_NONE || right->type == IMP_TYPE_NONE)
            return IMP_TYPE_NONE;
        type = left->type == IMP_TYPE_REAL ? IMP_TYPE_REAL : right->type;
    }
    *left = imp_require(t, link->first, *left, type);
    *right = imp_require(t, imp_second(link), *right, type);
    return left->type == type && right->type == type ? type : IMP_TYPE_NONE;
}

static imp_typed check_link(imp_typer *t, imp_node *link, imp_typed left)
{
    imp_typed right = imp_check_value(t, imp_second(link));
    if (left.type == IMP_TYPE_NONE && imp_continues_chain(link))
        return left; /* the link before this one has been reported */
    if (confuses_bits_and_logic(link, left, right))
        return report_confusion(t, link);
    const imp_type type = match_operands(t, link, &left, &right);
    if (type == IMP_TYPE_REAL && link->operation == IMP_OPERATOR_REMAINDER)
        imp_use_libm(t, link, IMP_LIBM_FMOD);
    t->checker->ast->searches_text |= type == IMP_TYPE_TEXT && t->function;
    if (imp_family_of(link) == IMP_ARITHMETIC || imp_family_of(link) == IMP_BITWISE)
        return type == IMP_TYPE_INT ? check_on_ints(t, link, left, right) : imp_of_type(type);
    if (!left.is_constant || type == IMP_TYPE_NONE)
        return imp_of_type(IMP_TYPE_BOOL);
    if (imp_family_of(link) == IMP_LOGIC)
        return left.value == (link->operation == IMP_OPERATOR_OR) ? left : right;
    return from_range(IMP_TYPE_BOOL,
                      imp_range_compare(imp_node_operator(link), imp_range_of_typed(left),
                                        imp_range_of_typed(right)));
}

static imp_typed check_chain(imp_typer *t, imp_node *top)
{
    imp_node *link = imp_lowest_link(top);
    imp_typed value = imp_check_value(t, link->first);
    for (; link; link = imp_next_link(link, top)) {
        value = check_link(t, link, value);
        imp_set_type(link, value.type);
    }
    return value;
}

static imp_typed check_unary(imp_typer *t, imp_node *node)
{
    imp_typed operand = imp_check_value(t, node->first);
    if (node->operation == IMP_OPERATOR_NOT) {
        operand = imp_require(t, node->first, operand, IMP_TYPE_BOOL);
        return (imp_typed){IMP_TYPE_BOOL, operand.is_constant, !operand.value};
    }
    if (imp_family_of(node) == IMP_BITWISE && operand.type == IMP_TYPE_BOOL)
        return report_confusion(t, node);
    operand = imp_family_of(node) == IMP_BITWISE
                  ? imp_require(t, node->first, operand, IMP_TYPE_INT)
                  : imp_require_number(t, node->first, operand);
    if (operand.type != IMP_TYPE_INT)
        return operand;
    return check_on_ints(t, node, (imp_typed){IMP_TYPE_INT, true, 0}, operand);
}

static imp_typed check_variable(imp_typer *t, const imp_node *node)
{
    const imp_typing *typing = imp_typing_of(t->typings, node->variable);
    t->has_undecided_uses |= typing->type == IMP_TYPE_NONE;
    return imp_of_type(typing->is_in_doubt ? IMP_TYPE_NONE : typing->type);
}

static imp_typed check_var(const imp_typer *t, const imp_node *node)
{
    const bool is_known = node->type != IMP_TYPE_NONE &&
                          !t->checker->ast->state->vars.items[node->variable].variable.is_in_doubt;
    return imp_of_type(is_known ? imp_type_of(node) : IMP_TYPE_NONE);
}

static imp_typed check_element(imp_typer *t, imp_node *element)
{
    imp_set_fact(element, IMP_MAY_BE_OUT_OF_BOUNDS, true);
    const imp_type view =
        imp_require_view(t, element->first, imp_check_value(t, element->first)).type;
    imp_expect_type(t, imp_second(element), IMP_TYPE_INT);
    return imp_of_type(view == IMP_TYPE_NONE ? view : imp_element_type(view));
}

static imp_typed check_list(imp_typer *t, imp_node *list)
{
    const imp_type element = imp_check_numbers(t, list);
    if (element == IMP_TYPE_NONE)
        return imp_of_type(element);
    return imp_of_type(element == IMP_TYPE_REAL ? IMP_TYPE_REAL_ARRAY : IMP_TYPE_INT_ARRAY);
}

static imp_typed check_kind(imp_typer *t, imp_node *node)
{
    switch (imp_node_kind_of(node)) {
    case IMP_NODE_NUMBER:
    case IMP_NODE_BOOLEAN:
        return (imp_typed){imp_type_of_leaf(node), true, node->value};
    case IMP_NODE_VARIABLE:
        return check_variable(t, node);
    case IMP_NODE_VAR_USE:
        return check_var(t, node);
    case IMP_NODE_INDEX:
        return check_element(t, node);
    case IMP_NODE_ARRAY:
        return check_list(t, node);
    case IMP_NODE_CALL:
        return imp_check_arguments(t, node);
    case IMP_NODE_UNARY:
        return check_unary(t, node);
    case IMP_NODE_BINARY:
        return check_chain(t, node);
    default:
        return imp_of_type(imp_type_of_leaf(node));
    }
}

IMP_NOINLINE static imp_typed refuse_depth(imp_typer *t, const imp_node *node)
{
    if (t->reporter->error_count == 0)
        imp_report_error(t->reporter, IMP_CODE_NESTING_LIMIT, node->span,
                         "operators and calls are nested deeper than the limit of %d",
                         DEEPEST_VALUE);
    return imp_of_type(IMP_TYPE_NONE);
}

imp_typed imp_check_value(imp_typer *t, imp_node *node)
{
    const imp_typed result =
        t->value_depth++ < DEEPEST_VALUE ? check_kind(t, node) : refuse_depth(t, node);
    t->value_depth--;
    imp_set_type(node, result.type);
    return result;
}
