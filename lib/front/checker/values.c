/* Checks the type of each value. */
#include "front/checker/typer.h"

#include "base/semantics/libm.h"
#include "front/checker/known_values.h"
#include "front/checker/lost_fractions.h"

#include <string.h>

enum {
    /* A sum, a product and a call at each level. More would not fit the stack that is promised. */
    DEEPEST_VALUE = 3 * IMP_MAX_NESTING + 10
};

static imp_typed from_range(const imp_datatype *type, imp_range range)
{
    return (imp_typed){type, imp_range_is_exact(range), range.low};
}

/* A variable that nothing assigns takes the type of its first use. */
static imp_typed decide(imp_typer *t, imp_node *node, imp_typed found, const imp_datatype *type)
{
    if (found.type || node->kind != IMP_NODE_VARIABLE)
        return found;
    imp_typing *typing = imp_typing_of(t->typings, node->variable);
    if (typing->is_in_doubt)
        return found;
    if (!typing->type)
        *typing = (imp_typing){typing->leader, type, node->span, false};
    node->type = typing->type;
    return imp_of_type(typing->type);
}

/* Every later stage sees the conversion written out. */
IMP_NOINLINE static imp_typed convert(imp_typer *t, imp_node *node)
{
    imp_ast *ast = t->checker->ast;
    imp_warn_of_lost_fractions(t->reporter, node);
    if (node->kind == IMP_NODE_NUMBER) {
        imp_replace_by_constant(node, IMP_REAL, imp_int_to_real(node->value));
        return imp_of_type(IMP_REAL);
    }
    const char *text = imp_builtins[IMP_BUILTIN_REAL].name;
    const imp_name *name = imp_ast_intern(ast, text, strlen(text));
    imp_node *operand = name ? imp_ast_allocate_node(ast, IMP_NODE_CALL) : NULL;
    if (operand) {
        imp_push_down(node, operand, IMP_NODE_CALL);
        node->name = name;
        node->builtin = IMP_BUILTIN_REAL;
        node->type = IMP_REAL;
        t->checker->has_added_nodes = true;
    }
    return imp_of_type(IMP_REAL);
}

/* One operand that is wrong says enough, but each parameter and each arm has a cure of its own. */
static imp_typed refuse(imp_typer *t, const imp_node *node, imp_typed found,
                        const imp_datatype *wanted)
{
    const imp_node *user = node->parent;
    if (found.type && user != t->refused) {
        imp_report_mismatch(t, node, found.type, wanted);
        t->refused = imp_calls_function(user) || user->kind == IMP_NODE_IF ? NULL : user;
    }
    return imp_of_type(IMP_NO_TYPE);
}

imp_typed imp_require(imp_typer *t, imp_node *node, imp_typed found, const imp_datatype *wanted)
{
    found = decide(t, node, found, wanted == IMP_REAL ? IMP_INT : wanted);
    if (found.type == wanted)
        return found;
    return imp_converts_to(found.type, wanted) ? convert(t, node) : refuse(t, node, found, wanted);
}

imp_typed imp_require_number(imp_typer *t, imp_node *node, imp_typed found)
{
    found = decide(t, node, found, IMP_INT);
    return imp_converts_to(found.type, IMP_REAL) ? found : refuse(t, node, found, IMP_NO_TYPE);
}

imp_typed imp_require_view(imp_typer *t, imp_node *node, imp_typed found)
{
    return imp_is_view(found.type) ? found : imp_require(t, node, found, IMP_INT->array);
}

const imp_datatype *imp_check_numbers(imp_typer *t, imp_node *parent)
{
    bool has_real = false;
    bool has_error = false;
    IMP_EACH_CHILD (child, parent) {
        const imp_datatype *type = imp_require_number(t, child, imp_check_value(t, child)).type;
        has_real |= type == IMP_REAL;
        has_error |= !type;
    }
    if (has_error || !has_real)
        return has_error ? IMP_NO_TYPE : IMP_INT;
    IMP_EACH_CHILD (child, parent) {
        if (child->type == IMP_INT)
            convert(t, child);
    }
    return IMP_REAL;
}

void imp_use_builtin(imp_typer *t, const imp_node *node, imp_builtin builtin)
{
    t->checker->ast->uses_builtin[builtin] |= t->function != NULL;
    if (imp_builtins[builtin].form == IMP_FORM_LIBM && !imp_libm_load())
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
        return imp_of_type(IMP_INT);
    const imp_range_result result = imp_range_arithmetic(operation, imp_range_of_typed(left),
                                                         imp_range_of_typed(right), t->wraps);
    imp_warn_of_certain_failure(t->reporter, node, imp_range_of_typed(right), result);
    return left.is_constant ? from_range(IMP_INT, result.range) : imp_of_type(IMP_INT);
}

/* An operator on bits where one on conditions was meant, or the reverse, is one mistake. */
static bool confuses_bits_and_logic(const imp_node *link, imp_typed left, imp_typed right)
{
    if (imp_family_of(link) == IMP_LOGIC)
        return left.type == IMP_INT && right.type == IMP_INT;
    return imp_family_of(link) == IMP_BITWISE && !imp_shifts(link) &&
           (left.type == IMP_BOOL || right.type == IMP_BOOL);
}

static imp_typed report_confusion(imp_typer *t, const imp_node *operation)
{
    imp_report_bits_or_logic(t, operation);
    return imp_of_type(IMP_NO_TYPE);
}

/* The type that both operands must have; IMP_NO_TYPE for either kind of number. */
static const imp_datatype *operand_type(const imp_node *link, const imp_datatype *left,
                                        const imp_datatype *right)
{
    if (imp_family_of(link) != IMP_COMPARISON)
        return imp_family_of(link) == IMP_LOGIC     ? IMP_BOOL
               : imp_family_of(link) == IMP_BITWISE ? IMP_INT
                                                    : IMP_NO_TYPE;
    if (left == IMP_BOOL || (!left && right == IMP_BOOL))
        return imp_operator_of(link)->orders ? IMP_NO_TYPE : IMP_BOOL;
    return left == IMP_TEXT || right == IMP_TEXT ? IMP_TEXT : IMP_NO_TYPE;
}

/* Gives both the same type, and returns it. */
IMP_NOINLINE static const imp_datatype *match_operands(imp_typer *t, imp_node *link,
                                                       imp_typed *left, imp_typed *right)
{
    const imp_datatype *type = operand_type(link, left->type, right->type);
    if (!type) {
        *left = imp_require_number(t, link->first, *left);
        *right = imp_require_number(t, imp_second(link), *right);
        if (!left->type || !right->type)
            return IMP_NO_TYPE;
        type = left->type == IMP_REAL ? IMP_REAL : right->type;
    }
    *left = imp_require(t, link->first, *left, type);
    *right = imp_require(t, imp_second(link), *right, type);
    return left->type == type && right->type == type ? type : IMP_NO_TYPE;
}

static imp_typed check_link(imp_typer *t, imp_node *link, imp_typed left)
{
    imp_typed right = imp_check_value(t, imp_second(link));
    if (!left.type && imp_continues_chain(link))
        return left; /* the link before this one has been reported */
    if (confuses_bits_and_logic(link, left, right))
        return report_confusion(t, link);
    const imp_datatype *type = match_operands(t, link, &left, &right);
    if (type == IMP_REAL && link->operation == IMP_OPERATOR_REMAINDER)
        imp_use_builtin(t, link, IMP_BUILTIN_FMOD);
    if (type == IMP_TEXT)
        imp_use_builtin(t, link, IMP_BUILTIN_COMPARE);
    if (imp_family_of(link) == IMP_ARITHMETIC || imp_family_of(link) == IMP_BITWISE)
        return type == IMP_INT ? check_on_ints(t, link, left, right) : imp_of_type(type);
    if (!left.is_constant || !type)
        return imp_of_type(IMP_BOOL);
    if (imp_family_of(link) == IMP_LOGIC)
        return left.value == (link->operation == IMP_OPERATOR_OR) ? left : right;
    return from_range(IMP_BOOL, imp_range_compare(imp_node_operator(link), imp_range_of_typed(left),
                                                  imp_range_of_typed(right)));
}

static imp_typed check_chain(imp_typer *t, imp_node *top)
{
    imp_node *link = imp_lowest_link(top);
    imp_typed value = imp_check_value(t, link->first);
    for (; link; link = imp_next_link(link, top)) {
        value = check_link(t, link, value);
        link->type = value.type;
    }
    return value;
}

static imp_typed check_unary(imp_typer *t, imp_node *node)
{
    imp_typed operand = imp_check_value(t, node->first);
    if (node->operation == IMP_OPERATOR_NOT) {
        operand = imp_require(t, node->first, operand, IMP_BOOL);
        return (imp_typed){IMP_BOOL, operand.is_constant, !operand.value};
    }
    if (imp_family_of(node) == IMP_BITWISE && operand.type == IMP_BOOL)
        return report_confusion(t, node);
    operand = imp_family_of(node) == IMP_BITWISE ? imp_require(t, node->first, operand, IMP_INT)
                                                 : imp_require_number(t, node->first, operand);
    if (operand.type != IMP_INT)
        return operand;
    return check_on_ints(t, node, (imp_typed){IMP_INT, true, 0}, operand);
}

static imp_typed check_variable(imp_typer *t, const imp_node *node)
{
    const imp_typing *typing = imp_typing_of(t->typings, node->variable);
    t->has_undecided_uses |= !typing->type;
    return imp_of_type(typing->is_in_doubt ? IMP_NO_TYPE : typing->type);
}

static imp_typed check_var(const imp_typer *t, const imp_node *node)
{
    const bool is_known =
        node->type && !t->checker->ast->state->vars.items[node->variable].variable.is_in_doubt;
    return imp_of_type(is_known ? node->type : IMP_NO_TYPE);
}

static imp_typed check_element(imp_typer *t, imp_node *element)
{
    imp_set_fact(element, IMP_MAY_BE_OUT_OF_BOUNDS, true);
    const imp_datatype *view =
        imp_require_view(t, element->first, imp_check_value(t, element->first)).type;
    imp_expect_type(t, imp_second(element), IMP_INT);
    return imp_of_type(imp_element_type(view));
}

static imp_typed check_list(imp_typer *t, imp_node *list)
{
    const imp_datatype *element = imp_check_numbers(t, list);
    return imp_of_type(element ? element->array : IMP_NO_TYPE);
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
    return imp_of_type(IMP_NO_TYPE);
}

imp_typed imp_check_value(imp_typer *t, imp_node *node)
{
    const imp_typed result =
        t->value_depth++ < DEEPEST_VALUE ? check_kind(t, node) : refuse_depth(t, node);
    t->value_depth--;
    node->type = result.type;
    return result;
}
